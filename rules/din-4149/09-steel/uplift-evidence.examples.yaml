standard: din-4149
case:
  site: {zone: 3, subsoil: C-R}
  building: {importance: II, use: office, structure: steel, ductility_class: 1, length_x: 24 m, length_y: 18 m}
  storeys:
    - {name: EG, height: 4 m, mass: 100 t}
  analysis: {method: lateral-force, T_1_x: 0.2 s, T_1_y: 0.2 s}
  attest: {regular_in_elevation: yes}
  steel: {system_x: frame, system_y: diagonal-bracing, q_x: 1.5, q_y: 1.5}
  steel_grades: [{name: S235, f_yk: 235 N/mm^2}]
  steel_beams:
    - {name: R, storey: EG, direction: x, grade: S235, connection: E, N_Ed: 20 kN, M_Ed: 80 kNm, V_Ed: 50 kN,
       M_pl: 100 kNm}
    - {name: P, storey: EG, direction: y, N_Ed: 60 kN, N_G: 0 kN, M_Ed: 30 kNm, V_Ed: 10 kN}
  steel_columns:
    - {name: S, storey: EG, direction: x, grade: S235, connection: F, N_Ed: 100 kN, M_Ed: 80 kNm, V_Ed: 20 kN,
       M_Rd: 200 kNm, M_pl: 200 kNm}
    - {name: T, storey: EG, direction: y, connection: G, N_Ed: 130 kN, N_G: 70 kN, M_Ed: 0 kNm, V_Ed: 0 kN}
  braces:
    - {name: D, storey: EG, direction: y, grade: S235, connection: A, N_Ed: 90 kN, N_pl: 150 kN}
  steel_connections:
    - {name: E, direction: x}
    - {name: F, direction: x}
    - {name: G, direction: y, V_Ed: 60 kN}
    - {name: A, direction: y, N_Ed: 90 kN}
    - {name: Z, direction: y, N_Rd: 30 kN}
examples:
  - name: Uplift, on the limit
    working: (130 − 50) − 50 = 30
    set: {"steel_columns[T].N_G": 50 kN}
    expect: {"steel_uplift_anchored[T]": pass}
  - name: Uplift, beyond the limit
    working: (130 − 49) − 49 = 32
    set: {"steel_columns[T].N_G": 49 kN}
    expect: {"steel_uplift_anchored[T]": fail}
  - name: The only loaded row belongs to the beam
    set: {"steel_columns[T].N_G": 50 kN, "steel_connections[Z].N_Ed": 60 kN, "steel_connections[Z].N_Rd": 90 kN,
          "steel_connections[Z].V_Rd": 20 kN}
    expect: {"steel_uplift_anchored[T]": fail}
  - name: Without N_G the brace bounds the uplift
    working: The base's 60 kN leave √(90² − 60²) = 67.08 kN upright, and 2 · 67.08 − 130 = 4.164 kN.
    set: {"steel_columns[T].N_G": ""}
    expect: {"steel_base_uplift_most[T]": 4.164 kN, "steel_uplift_anchored[T]": pass}
  - name: Without N_G and with too weak an anchor, N_G is asked for
    set: {"steel_columns[T].N_G": "", "steel_connections[Z].N_Rd": 4 kN}
    expect: {"steel_uplift_anchored[T]": open}
  - name: A frame whose weight just holds it down
    working: 2 · 50 − 100 = 0, from the beam's shear or from N_G.
    expect: {"steel_base_uplift_most[S]": 0 kN, "steel_uplift_anchored[S]": pass}
  - name: A frame that lifts
    working: (100 − 49) − 49 = 2
    set: {"steel_columns[S].N_G": 49 kN}
    expect: {"steel_base_uplift[S]": 2 kN, "steel_uplift_anchored[S]": fail}
  - name: A frame that may lift
    set: {"steel_beams[R].V_Ed": 51 kN}
    expect: {"steel_uplift_anchored[S]": open}
  - name: A frame whose span rules out uplift
    working: 2 · 80 / 8 = 20, and 2 · 20 − 100 = −60.
    set: {"steel_beams[R].V_Ed": 90 kN, "steel_beams[R].hinge_distance": 8 m}
    expect: {"steel_base_uplift_most[S]": -60 kN, "steel_uplift_anchored[S]": pass}
  - name: A frame that lifts only at yield
    working: The beam yields at 1.2 · 100 / 80 = 1.5 times the load, and 1.5 · 45 − 55 = 12.5.
    set: {building.ductility_class: 2, "steel_columns[S].N_G": 55 kN, "steel_columns[S].fixed_base": no}
    expect: {"steel_base_uplift[S]": 12.5 kN, "steel_uplift_anchored[S]": fail}
