standard: din-4149
case_from: ../../example-houses/square-masonry-house.yaml
examples:
  - name: Half of the average
    working: 200 · 100 / 1000 / 2
    case:
      foundations: [{name: a, kind: pad, N_G: 200 kN, H_E: 10 kN}]
    set: {"F_b[x]": 100 kN, "F_b[y]": 100 kN, "P_tot[EG]": 1000 kN}
    expect: {foundation_shear_fits: pass}
  - name: Less than that
    case:
      foundations: [{name: a, kind: pad, N_G: 200 kN, H_E: 9.9 kN}]
    set: {"F_b[x]": 100 kN, "F_b[y]": 100 kN, "P_tot[EG]": 1000 kN}
    expect: {foundation_shear_fits: fail}
  - name: Without a vertical load the sliding resistance stands in
    working: 120 · 100 / 1000 / 2 = 6 kN
    case:
      foundations: [{name: a, kind: pad, sliding_resistance: 120 kN, H_E: 6 kN}]
    set: {"F_b[x]": 100 kN, "F_b[y]": 100 kN, "P_tot[EG]": 1000 kN}
    expect: {foundation_shear_fits: pass}
  - name: Too little for that sliding resistance
    case:
      foundations: [{name: a, kind: pad, sliding_resistance: 120 kN, H_E: 5.9 kN}]
    set: {"F_b[x]": 100 kN, "F_b[y]": 100 kN, "P_tot[EG]": 1000 kN}
    expect: {foundation_shear_fits: fail}
  - name: A raft with too little shear and no vertical load
    case:
      foundations: [{name: a, kind: raft, H_E: 79 kN}]
    set: {"F_b[x]": 100 kN, "F_b[y]": 100 kN, "P_tot[EG]": 1000 kN}
    expect: {"raft_takes_building[a]": fail}
  - name: A raft with 80 % of both
    case:
      foundations: [{name: a, kind: raft, N_G: 800 kN, H_E: 80 kN}]
    set: {"F_b[x]": 100 kN, "F_b[y]": 100 kN, "P_tot[EG]": 1000 kN}
    expect: {"raft_takes_building[a]": pass}
  - name: With less shear
    case:
      foundations: [{name: a, kind: raft, N_G: 800 kN, H_E: 79 kN}]
    set: {"F_b[x]": 100 kN, "F_b[y]": 100 kN, "P_tot[EG]": 1000 kN}
    expect: {"raft_takes_building[a]": fail}
  - name: With less weight
    case:
      foundations: [{name: a, kind: raft, N_G: 799 kN, H_E: 80 kN}]
    set: {"F_b[x]": 100 kN, "F_b[y]": 100 kN, "P_tot[EG]": 1000 kN}
    expect: {"raft_takes_building[a]": fail}
  - name: Earth pressure on and below its bound
    working: 0.75 · 0.5 / 1.5
    case:
      retaining_walls: [{name: a, k: 0.25, friction_angle: 30 deg}, {name: b, k: 0.24, friction_angle: 30 deg}]
    expect: {"earth_pressure_fits[a]": pass, "earth_pressure_fits[b]": fail}
  - name: Friction on and beyond its bound
    working: 0.8 · (150 − 50) = 80 kN
    case:
      foundations:
        - {name: a, kind: pad, N_G: 150 kN, N_E: 50 kN, H_G: 0 kN, H_E: 80 kN, sliding_resistance: 100 kN}
        - {name: b, kind: pad, N_G: 150 kN, N_E: 50 kN, H_G: 0 kN, H_E: 81 kN, sliding_resistance: 100 kN}
    set: {"q[x]": 1.5, "q[y]": 1.5}
    expect: {"foundation_friction_fits[a]": pass, "foundation_friction_fits[b]": fail}
