standard: din-4149
case_from: ../08-concrete/walls/walls.examples.yaml
set: {"rc_wall_V[EG,S]": 50 kN, "rc_wall_M[EG,S]": 200 kN*m, "rc_wall_V[EG,N]": 40 kN, "rc_wall_M[EG,N]": 160 kN*m,
  "rc_wall_V[EG,W]": 30 kN, "rc_wall_M[EG,W]": 120 kN*m, "rc_wall_V[EG,O]": 20 kN, "rc_wall_M[EG,O]": 80 kN*m}
examples:
  - name: Without foundations, the forces to design for
    working: 3 · 50 and 3 · 200; the wall carries 54 + 78.48 kN
    set: {"q[x]": 3}
    expect: {"base_wall_H_Ed[S]": 150 kN, "base_wall_M_Ed[S]": 600 kN*m, "base_wall_N_max[S]": 132.48 kN,
      "base_wall_N_min[S]": 132.48 kN, foundations_carry_bases: not_applicable}
  - name: A strip that names nothing takes the walls that are left
    working: F takes S, and G the worst of N, W and O. 132.48 + 40 = 172.48 kN
    case: {foundations: [{name: F, kind: strip, walls: S}, {name: G, kind: strip, weight: 40 kN, M_Rd: 159 kN*m}]}
    expect: {"foundation_H_Ed[F]": 50 kN, "foundation_H_Ed[G]": 40 kN, "foundation_N_Ed[G]": 172.48 kN,
      "foundation_bending[G]": fail, "foundation_sliding[F]": open, foundations_carry_bases: pass}
  - name: A wall on no foundation
    case: {foundations: [{name: F, kind: strip, walls: S}]}
    expect: {foundations_carry_bases: open}
  - name: Stated forces count only where they are greater
    working: 10 + 60 exceeds 50; 0 + 100 is below 200; 100 + 0 is below 132.48 + 40
    case:
      foundations:
        - {name: F, kind: strip, weight: 40 kN, H_G: 10 kN, H_E: 60 kN, M_G: 0 kN*m, M_E: 100 kN*m, N_G: 100 kN, N_E: 0 kN}
    expect: {"foundation_H_Ed[F]": 70 kN, "foundation_M_Ed[F]": 200 kN*m, "foundation_N_Ed[F]": 172.48 kN}
  - name: An overstrength below the wall's reserve
    working: 500 / 200 = 2.5
    case: {foundations: [{name: F, kind: strip, walls: S, overstrength: 1.2}]}
    set: {"q[x]": 3, "rc_wall_M_Rd[EG,S]": 500 kN*m}
    expect: {"foundation_factor[F]": 2.5, "foundation_M_Ed[F]": 500 kN*m}
  - name: A raft beneath two walls takes their sum
    working: √(50² + (0.3 · 30)²) = 50.80 kN, and 2 · 132.48 + 100 = 364.96 kN
    case: {foundations: [{name: F, kind: raft, walls: "S, W", weight: 100 kN}, {name: G, kind: strip}]}
    expect: {"foundation_H_Ed[F]": 50.80 kN, "foundation_N_Ed[F]": 364.96 kN, "foundation_M_Ed[F]": 200 kN*m}
  - name: The only raft takes the building
    working: 4 · 132.48 + 100 = 629.92 kN, and 200 + 160 = 360 kNm
    case: {foundations: [{name: F, kind: raft, weight: 100 kN}]}
    expect: {"foundation_N_Ed[F]": 629.92 kN, "foundation_M_Ed[F]": 360 kN*m}
  - name: A masonry wall that a strip names
    working: Its overstrength is unknown, so q counts. 2 · 10 and 2 · 40
    case:
      materials:
        - {name: B, unit: concrete, E: 30000 N/mm^2, density: 2.5 t/m^3}
        - {name: Z, unit: clay, E: 5000 N/mm^2, density: 1 t/m^3}
      walls:
        - {name: S, x_1: 1 m, y_1: 0 m, x_2: 5 m, y_2: 0 m, thickness: 200 mm, material: B, reinforcement: R}
        - {name: N, x_1: 1 m, y_1: 6 m, x_2: 5 m, y_2: 6 m, thickness: 200 mm, material: B, reinforcement: R}
        - {name: W, x_1: 0 m, y_1: 1 m, x_2: 0 m, y_2: 5 m, thickness: 200 mm, material: B, reinforcement: R}
        - {name: O, x_1: 6 m, y_1: 1 m, x_2: 6 m, y_2: 5 m, thickness: 200 mm, material: B, reinforcement: R}
        - {name: M, x_1: 2 m, y_1: 3 m, x_2: 4 m, y_2: 3 m, thickness: 240 mm, material: Z}
      foundations: [{name: F, kind: masonry-strip, walls: M, overstrength: 1.2}]
    set: {"q[x]": 2, "q[y]": 2, "rc_model_V[EG,M]": 10 kN, "rc_model_M[EG,M]": 40 kN*m}
    expect: {"foundation_H_Ed[F]": 20 kN, "foundation_M_Ed[F]": 80 kN*m}
