# Areas in cm²: Rd 20 3.142, HEA 140 31.42, HEA 200 53.83, IPE 400 84.46.
# I_y in cm⁴ and W_pl in cm³: HEB 300 25170 and 1869, IPE 400 23130 and 1307.
standard: din-4149
case:
  site: {zone: 3, subsoil: C-R}
  building:
    {importance: II, use: industrial, structure: steel, ductility_class: 1, length_x: 30 m, length_y: 18 m,
     floor_area: 540 m^2, mass_centre_x: 15 m, mass_centre_y: 9 m, basement: none}
  storeys:
    - {name: EG, height: 6 m, mass: 80 t}
  roof: none
  bracings:
    - {name: S, kind: braced-bay, x_1: 12 m, y_1: 0 m, x_2: 18 m, y_2: 0 m, steel_types: X}
    - {name: N, kind: braced-bay, x_1: 12 m, y_1: 18 m, x_2: 18 m, y_2: 18 m, steel_types: X}
    - {name: W, kind: braced-bay, x_1: 0 m, y_1: 6 m, x_2: 0 m, y_2: 12 m, steel_types: X}
    - {name: O, kind: braced-bay, x_1: 30 m, y_1: 6 m, x_2: 30 m, y_2: 12 m, steel_types: X}
  steel_grades: [{name: S235}]
  steel_types:
    - {name: X, pattern: x, column: HEA 200, beam: HEA 140, brace: Rd 20, grade: S235, section_class: 1, holes: no,
       line_load: 0 kN/m, column_load: 70 kN, column_N_Rd: 420 kN, beam_N_Rd: 150 kN, brace_end_N_Rd: 110 kN,
       beam_end_N_Rd: 90 kN, beam_end_V_Rd: 60 kN, base_N_Rd: 300 kN, base_V_Rd: 85 kN, base_Z_Rd: 80 kN}
    - {name: R, fixed_base: no, column: HEB 300, beam: IPE 400, grade: S235, section_class: 1, line_load: 5 kN/m,
       column_load: 0 kN, beam_end_M_Rd: 300 kNm, base_M_Rd: 500 kNm, V_wp_Rd: 1000 kN}
  attest:
    {rigid_diaphragms: yes, compact_plan: yes, nearly_symmetric: yes, torsionally_stiff: yes, regular_in_elevation: yes}
examples:
  - name: Crossed diagonals
    working: >-
      GA = 210e6 / (1 / (3.142e-4 · 0.3536) + 1 / (3 · 53.83e-4)) = 23166 kN and EI = 2.035e7 kNm², so a bay sways
      2.625e-4 m/kN. T = 2π·√(40 · 2.625e-4) = 0.6439 s, F_b = 80 · 2 · 0.3 / 0.6439 = 74.55 kN, and a bay in y takes
      74.55 · (0.5 + 1.5 · 15 / 612) = 40.02 kN. It weighs 78.5 · 0.08878 = 6.969 kN. A column has 70 + 3.485 + 40.02.
    expect: {"T_1[y]": 0.6439 s, "q[y]": 1.5, "braces[W].N_Ed": 56.59 kN, "braces[W].N_Rd": 73.83 kN,
      "steel_columns[W].N_Ed": 113.5 kN, "steel_beams[W].M_Ed": 1.11 kNm, "steel_connections[W.Z].N_Ed": 40.02 kN,
      steel_members_held: pass, "steel_columns[W].V_Ed": 0 kN, steel_model: pass, "steel_loads_suit_mass[EG,W]": pass,
      "steel_column_within_euler[W]": pass, "steel_beam_within_euler[W]": pass, "steel_q_shared[y]": pass}
  - name: A net section, and anchors that are too weak
    working: The net section's 50 kN is less than 73.83 kN.
    set: {"steel_types[X].holes": yes, "steel_types[X].N_u_Rd": 50 kN, "steel_types[X].base_Z_Rd": 40 kN}
    expect: {"braces[W].N_Rd": 50 kN, "steel_brace_axial[W]": fail, "steel_connection_axial[W.Z]": fail,
      "steel_connection_axial[S.Z]": pass}
  - name: Crossed diagonals in class 2
    working: >-
      1.2 · 73.83 · cos 45° = 62.64 kN, and 73.48 + 62.64 = 136.1 kN. With l_k = 2121 mm and i = 5 mm,
      λ = 424.3 / 93.91 = 4.518.
    set: {building.ductility_class: 2}
    expect: {"q[x]": 4, "steel_base_V_held[W]": 62.64 kN, "steel_connections[W.Z].N_dy": 62.64 kN,
      "steel_connections[W.F].N_dy": 136.1 kN, "steel_connections[W.R].N_dy": 62.64 kN, "braces[W].slenderness": 4.518,
      steel_capacity_design: pass}
  - name: V bracing
    working: >-
      α = atan 2, and GA = 2 · 210e6 · 31.42e-4 · 0.2 · 0.8944 = 236060 kN. With p = 10.25 kN/m a brace has
      100 / 0.8944 + 5/16 · 61.48 / 0.8944 = 133.3 kN, and the beam 100 + 5/16 · 61.48 / 2 = 109.6 kN.
      Euler's load is π² · 210e6 · 389.3e-8 / 45 = 179.3 kN.
    set: {"steel_types[X].pattern": v, "steel_types[X].brace": HEA 140, "steel_types[X].line_load": 10 kN/m,
      "steel_types[X].brace_N_Rd": 179 kN, "V_Ed_bracing[EG,W]": 100 kN}
    expect: {"GA_bracing[EG,W]": 236060 kN, "braces[W].N_Ed": 133.3 kN, "steel_beams[W].N_Ed": 109.6 kN,
      "braces[W].N_Rd": 179 kN, "steel_brace_within_euler[W]": pass, "steel_plan_system[y]": v-bracing}
  - name: V bracing in class 2
    working: 2 · 282e3 · 31.42e-4 · 0.4472 = 792.5 kN, and λ = 670.8 / 3.52 / 93.91 = 2.029.
    set: {"steel_types[X].pattern": v, "steel_types[X].brace": HEA 140, "steel_types[X].brace_N_Rd": 180 kN,
      "steel_types[X].holes": yes, "steel_types[X].N_u_Rd": 600 kN, building.ductility_class: 2}
    expect: {"q[y]": 2, "steel_base_V_held[W]": 792.5 kN, "braces[W].slenderness": 2.029, "steel_v_slenderness[W]": fail,
      "braces[W].N_Rd": 180 kN, "steel_brace_within_euler[W]": fail}
  - name: Two storeys of V bracing
    working: >-
      The forces go as 6 : 12, so r = (6 · 6 + 12 · 12) / (12 · 6) = 2.5, and EI = 2.035e7 · (1 + 2.5 + 6.25) / 3.
    case:
      storeys: [{name: EG, height: 6 m, mass: 80 t}, {name: OG, height: 6 m, mass: 80 t}]
    set: {"steel_types[X].pattern": v}
    expect: {"EI_bracing[EG,W]": 66130000 kN*m^2}
  - name: A portal frame on pins
    working: >-
      p = 5.663 kN/m and k = 23130 / 25170 / 2 = 0.4595, so the knee has 5.663 · 144 / (4 · 3.919) + 20 · 6 = 172.0 kNm.
      The beam's shear is 33.98 + 20. In the span, 67.98 + 13.98² / 11.33 = 85.23 kNm is less.
      A column of 149.1 cm² weighs 7.02 kN, and carries 61.00 kN. The thrust is 52.02 / 6.
    set: {"bracings[W].kind": frame, "bracings[W].steel_types": R, "bracings[W].y_1": 3 m, "bracings[W].y_2": 15 m,
      "V_Ed_bracing[EG,W]": 40 kN}
    expect: {"steel_beam_M_held[W]": 172.0 kNm, "steel_beams[W].M_Ed": 172.0 kNm, "steel_beams[W].V_Ed": 53.98 kN,
      "steel_columns[W].M_Ed": 172.0 kNm, "steel_base_V_held[W]": 28.67 kN, "steel_plan_system[y]": dual,
      "steel_beam_held_bending[W]": pass, "steel_columns[W].N_Ed": 61.00 kN, "steel_beams[W].N_G": 8.67 kN}
  - name: A portal frame whose shear keeps its sign
    working: 52.02 + 50 · 6 = 352.0 kNm, and the shear of 50 kN exceeds the 33.98 kN of gravity.
    set: {"bracings[W].kind": frame, "bracings[W].steel_types": R, "bracings[W].y_1": 3 m, "bracings[W].y_2": 15 m,
      "V_Ed_bracing[EG,W]": 100 kN}
    expect: {"steel_beams[W].M_Ed": 352.0 kNm}
  - name: A portal frame on pins in class 2
    working: >-
      The beam yields at 282 · 1.307 = 368.6 kNm. The base has 368.6 / 6 = 61.44 kN and an uplift of
      2 · 368.6 / 11.7 = 63.01 kN, and the web panel 368.6 / 0.3865 = 953.7 kN.
    set: {"bracings[W].kind": frame, "bracings[W].steel_types": R, "bracings[W].y_1": 3 m, "bracings[W].y_2": 15 m,
      "V_Ed_bracing[EG,W]": 40 kN, building.ductility_class: 2}
    expect: {"steel_base_V_held[W]": 61.44 kN, "steel_connections[W.Z].N_dy": 63.01 kN, "steel_joints[W].V_wp_Ed": 953.7 kN,
      "steel_web_panel[W]": pass, "steel_beam_connection[W]": fail}
  - name: Fixed frames of two storeys in class 2
    working: A column yields at 282 · 1.869 = 527.0 kNm, with a shear of 2 · 527.0 / 6 = 175.7 kN.
    case:
      storeys: [{name: EG, height: 6 m, mass: 20 t}, {name: OG, height: 6 m, mass: 20 t}]
    set: {"bracings[W].kind": frame, "bracings[W].steel_types": R, "bracings[O].kind": frame, "bracings[O].steel_types": R,
      "steel_types[R].fixed_base": yes, building.ductility_class: 2, analysis.method: modal}
    expect: {"steel_base_V_held[W/EG]": 175.7 kN, "steel_connections[W.F].M_dy": 527.0 kNm, "steel_column_base[W/EG]": fail,
      "steel_base_held_bending[W/EG]": pass, "steel_hinge_axial[W/EG]": pass, "steel_plan_system[y]": frame}
  - name: Two bays share a corner column
    working: 2 · 73.48 + 30 + 40 = 217.0 kN
    set: {"bracings[S].x_1": 0 m, "bracings[S].x_2": 6 m, "bracings[W].y_1": 0.3 m, "bracings[W].y_2": 6.3 m,
      "M_Ed_bracing[EG,S]": 180 kNm, "M_Ed_bracing[EG,W]": 240 kNm}
    expect: {"steel_columns[W].N_Ed": 217.0 kN, "steel_columns[S].N_Ed": 217.0 kN, "steel_connections[W.Z].N_Ed": 70 kN}
  - name: The span hands a wide roof to the bays
    working: 60 / 6 + 0.2466 = 10.25 kN/m
    set: {"storeys[EG].slab_span": two-way, "P_bracing[EG,W]": 60 kN}
    expect: {"steel_line_load[EG,W]": 10.25 kN/m, "slab_is_supported[EG]": not_applicable}
  - name: Loads and resistances that do not suit
    working: >-
      The load is less than 1.453 · 6 = 8.72 kN. Euler's loads are 57572 · 0.03692 = 2126 kN and 57572 · 0.01033 = 594.8 kN.
    set: {"steel_types[X].column_load": 0 kN, "steel_types[X].column_N_Rd": 2130 kN, "steel_types[X].beam_N_Rd": 596 kN}
    expect: {"steel_loads_suit_mass[EG,W]": fail, "steel_column_within_euler[W]": fail, "steel_beam_within_euler[W]": fail}
  - name: Loads just within the storey's weight
    working: 8 · 70 + 4 · 6.97 = 587.9 kN, and 1.5 · 9.81 · 40 = 588.6 kN.
    set: {"storeys[EG].mass": 40 t}
    expect: {"steel_mass_suits_loads[EG]": pass}
  - name: Loads beyond the storey's weight
    set: {"storeys[EG].mass": 39.9 t}
    expect: {"steel_mass_suits_loads[EG]": fail}
  - name: What the type cannot describe
    set: {"bracings[W].stiffness": 9000 kN/m, "bracings[O].bays": 2, steel.system_x: v-bracing}
    expect: {"steel_bracing_described[W]": open, "steel_bracing_described[O]": open, "steel_bracing_described[S]": fail}
  - name: A bay that skips a storey
    case:
      storeys: [{name: EG, height: 3 m, mass: 9 t}, {name: OG, height: 3 m, mass: 9 t}, {name: DG, height: 3 m, mass: 9 t}]
    set: {"bracings[W].storeys": "EG, DG"}
    expect: {"steel_bracing_described[W]": open, "steel_bracing_described[O]": pass}
  - name: Two types in one storey
    set: {"bracings[W].steel_types": "X, R"}
    expect: {"steel_brace_axial[W]": open}
  - name: Two frames on one corner column
    set: {"bracings[S].kind": frame, "bracings[S].steel_types": R, "bracings[S].x_1": 0 m, "bracings[S].x_2": 6 m,
      "bracings[W].kind": frame, "bracings[W].steel_types": R, "bracings[W].y_1": 0 m, "bracings[W].y_2": 6 m,
      "bracings[O].kind": frame, "bracings[O].steel_types": R}
    expect: {"steel_frames_stand_apart[EG,S]": fail, "steel_frames_stand_apart[EG,O]": pass}
  - name: Moment beside normal force in named sections
    working: >-
      HEA 200 has N_pl = 1265 kN and h = 190 mm, so 66.5 kNm remain beside 565 kN. HEA 140 has 738.4 kN and 133 mm, so
      26.6 kNm remain beside 338.4 kN.
    case:
      steel_columns:
        - {name: A, storey: EG, direction: x, section: HEA 200, grade: S235, N_Ed: 565 kN, M_Ed: 66 kNm}
        - {name: B, storey: EG, direction: x, section: HEA 200, grade: S235, N_Ed: 565 kN, M_Ed: 67 kNm}
        - {name: C, storey: EG, direction: x, N_pl: 200 kN, M_pl: 40 kNm, N_Ed: 100 kN, M_Ed: 30 kNm}
      steel_beams:
        - {name: A, storey: EG, direction: x, section: HEA 140, grade: S235, N_Ed: 338.4 kN, M_Ed: 26 kNm}
        - {name: B, storey: EG, direction: x, section: HEA 140, grade: S235, N_Ed: 338.4 kN, M_Ed: 27 kNm}
        - {name: C, storey: EG, direction: x, N_pl: 200 kN, M_pl: 40 kNm, N_Ed: 100 kN, M_Ed: 30 kNm}
    expect: {"steel_column_bends_under_N[A]": pass, "steel_column_bends_under_N[B]": fail,
      "steel_column_bends_under_N[C]": pass, "steel_beam_bends_under_N[A]": pass, "steel_beam_bends_under_N[B]": fail,
      "steel_beam_bends_under_N[C]": pass}
