standard: din-4149
case_from: ../../example-houses/square-masonry-house.yaml
examples:
  - name: The vertical load's moment at foot, middle and head
    working: >-
      M_G = 500 · 0.4 = 200 kNm; e = (300 + 200) / 500 = 1 m; l_c = 1.5 · (4 − 2) = 3 m; N_Rd = 0.5 · 1 · 5000.
      The wall weighs 58.86 kN. Middle: (1 − 2 · (210 + 200) / (470.57 · 4)) · 0.7 · 5000 = 1975.2 kN.
      Head: (1 − 2 · (120 + 200) / (441.14 · 4)) · 5000 = 3186.5 kN.
    set:
      wall_forces[EG,1].e_N: -0.4 m
      M_Ed[EG,1]: 300 kN*m
      V_Ed[EG,1]: 60 kN
      f_d[A]: 5 N/mm^2
      Phi_2[1]: 0.7
    expect:
      M_G[EG,1]: 200 kN*m
      e[EG,1]: 1 m
      l_c[EG,1]: 3 m
      N_Rd[EG,1]: 2500 kN
      N_Rd_mid[EG,1]: 1975.2 kN
      N_Rd_head[EG,1]: 3186.5 kN
      M_G[OG,1]: 0 kN*m
      eccentric_load_covered[EG,1]: pass
  - name: It overturns the wall at mid-height
    set: {"wall_forces[EG,1].e_N": 1.2 m, "M_Ed[EG,1]": 500 kN*m, "V_Ed[EG,1]": 60 kN}
    expect: {"wall_buckling[EG,1]": fail, "wall_compression[EG,1]": fail}
  - name: The moment runs on into the wall below
    working: 200 · 0.5 = 100 kNm
    set: {"wall_forces[OG,1].e_N": 0.5 m}
    expect: {"M_G[EG,1]": 100 kN*m, "M_G[EG,2]": 0 kN*m}
  - name: And into another wall on which it stands
    working: Wall U alone stands on wall 1, so that takes all of 200 · 0.5 kNm. Nothing stands on P.
    case:
      walls:
        - {name: 1, direction: x, length: 4 m, thickness: 250 mm, x: 5 m, y: 0 m, material: A, storeys: [EG]}
        - {name: U, direction: x, length: 3 m, thickness: 250 mm, x: 5 m, y: 0 m, material: A, storeys: [OG]}
        - {name: P, direction: x, length: 0.5 m, thickness: 250 mm, x: 5 m, y: 5 m, material: A, storeys: [EG]}
        - {name: 2, direction: x, length: 4 m, thickness: 250 mm, x: 5 m, y: 10 m, material: A}
        - {name: 3, direction: y, length: 4 m, thickness: 250 mm, x: 0 m, y: 5 m, material: A}
        - {name: 4, direction: y, length: 4 m, thickness: 250 mm, x: 10 m, y: 5 m, material: A}
      wall_forces: [{storey: OG, wall: U, N_Ed: 200 kN, e_N: 0.5 m}]
    expect: {"M_G[EG,1]": 100 kN*m, "M_G[EG,P]": 0 kN*m}
  - name: Without an entry there is no moment
    working: The load is centred.
    expect: {"M_G[EG,1]": 0 kN*m}
  - name: On a sixth and a third of the length
    set: {"walls[*].length": 3 m, "wall_forces[EG,1].e_N": 0.5 m, "wall_forces[EG,2].e_N": 1 m}
    expect: {"advice_centred_load[EG,1]": pass, "advice_centred_load[EG,2]": fail, "joint_closed_at_rest[EG,2]": pass}
  - name: Beyond a third, and at the wall's end
    set: {"walls[*].length": 3 m, "wall_forces[EG,1].e_N": -1.01 m, "wall_forces[EG,2].e_N": 1.5 m}
    expect: {"joint_closed_at_rest[EG,1]": fail, "eccentric_load_covered[EG,2]": fail}
  - name: A concrete wall does not take it
    set: {"materials[A].unit": concrete, "wall_forces[EG,1].e_N": 0.4 m}
    expect: {"eccentric_load_covered[EG,1]": open}
