# One storey on four walls of 4 m × 200 mm.
standard: din-4149
case:
  site: {zone: 2, subsoil: C-T}
  building:
    {importance: II, use: office, structure: concrete, ductility_class: 1, basement: none, storey_use: related,
     length_x: 6 m, length_y: 6 m, floor_area: 36 m^2, mass_centre_x: 3 m, mass_centre_y: 3 m}
  storeys:
    - {name: EG, height: 4 m, g_k: 6 kN/m^2, q_k: 0 kN/m^2, load_category: B, slab_span: two-way}
  roof: none
  materials: [{name: B, unit: concrete, E: 30000 N/mm^2, density: 2.5 t/m^3}]
  walls:
    - {name: S, x_1: 1 m, y_1: 0 m, x_2: 5 m, y_2: 0 m, thickness: 200 mm, material: B, reinforcement: R}
    - {name: N, x_1: 1 m, y_1: 6 m, x_2: 5 m, y_2: 6 m, thickness: 200 mm, material: B, reinforcement: R}
    - {name: W, x_1: 0 m, y_1: 1 m, x_2: 0 m, y_2: 5 m, thickness: 200 mm, material: B, reinforcement: R}
    - {name: O, x_1: 6 m, y_1: 1 m, x_2: 6 m, y_2: 5 m, thickness: 200 mm, material: B, reinforcement: R}
  wall_reinforcements:
    - {name: R, A_s: 10 cm^2, boundary_length: 400 mm, web_bars: 5 cm^2/m, v_Rd: 250 kN/m}
  concrete: {flat_slabs: none, partial_factors: persistent}
  concrete_grades: [{name: C30/37 B500B, f_cd: 17 N/mm^2, f_yd: 435 N/mm^2}]
  attest:
    {design_principles: yes, no_special_ground_risk: yes, rigid_diaphragms: yes, compact_plan: yes, nearly_symmetric: yes,
     regular_in_elevation: yes, model_complete: yes, parts_and_joints_verified: yes, foundations_verified: yes,
     rc_code_met: yes, rc_members_complete: yes}
examples:
  - name: Walls that name their reinforcement need no second row
    working: 216 / 4 + 2.5 · 9.81 · 0.8 · 4 = 132.48 kN, and 250 · 4 = 1000 kN
    expect: {verdict: pass, "rc_wall_N_least[EG,S]": 132.48 kN, "rc_wall_V_Rd[EG,S]": 1000 kN, "rc_wall_bars_fit[EG,S]": pass,
      "rc_wall_described_once[EG,S]": pass, rc_analysis_conforms: not_applicable, "rc_core_period_is_safe[x]": not_applicable}
  - name: Bending with a compression zone of 0.8 m
    working: >-
      Concrete gives 1165.7 kN at 0.171 m and 777.1 kN at 0.495 m, the compressed end 407.7 kN at 0.196 m, the web 31.7 kN at
      0.527 m, −54.1 kN at 1.131 m and −500.9 kN at 2.449 m, the far end −435 kN at 3.8 m. That is 1392 kN, and 5044 kNm about 2 m.
    case: {wall_forces: [{storey: EG, wall: S, N_Ed: 1392.3 kN}]}
    expect: {"rc_wall_M_Rd[EG,S]": 5044 kN*m}
  - name: Columns without a place leave the wall's load unknown
    case: {columns: [{name: C, primary: no}]}
    expect: {"rc_wall_bending[EG,S]": open}
  - name: Coupled walls state their resistance
    case: {beams: [{name: K, direction: x, joint: coupling}]}
    expect: {"rc_wall_bending[EG,S]": open}
  - name: Two reinforcements in one storey
    case: {wall_reinforcements: [{name: R, v_Rd: 250 kN/m}, {name: Q, v_Rd: 250 kN/m}]}
    set: {"walls[S].reinforcement": "R, Q"}
    expect: {"rc_wall_shear[EG,S]": open}
  - name: Boundary elements that touch
    set: {"wall_reinforcements[R].boundary_length": 2 m}
    expect: {"rc_wall_bars_fit[EG,S]": pass}
  - name: Boundary elements that overlap
    set: {"wall_reinforcements[R].boundary_length": 2.01 m}
    expect: {"rc_wall_bars_fit[EG,S]": fail, calculation: open}
  - name: A second row with other bars
    case: {concrete_walls: [{name: S, A_s: 12 cm^2}]}
    expect: {"rc_wall_described_once[EG,S]": fail, calculation: open}
  - name: Shear on the limit of the web bars
    working: 3 · 5 · 43.5 = 652.5 kN/m
    set: {"wall_reinforcements[R].v_Rd": 652.5 kN/m}
    expect: {"rc_wall_shear_fits_bars[EG,S]": pass}
  - name: Shear beyond it
    set: {"wall_reinforcements[R].v_Rd": 653 kN/m}
    expect: {"rc_wall_shear_fits_bars[EG,S]": fail, calculation: open}
  - name: Stated bending resistances on the limit and beyond it
    working: 1.25 · 2000 = 2500
    case:
      concrete_wall_forces:
        [{storey: EG, concrete_wall: S, M_Rd: 2500 kN*m}, {storey: EG, concrete_wall: N, M_Rd: 2501 kN*m}]
    set: {"rc_wall_M_section[EG,S]": 2000 kN*m, "rc_wall_M_section[EG,N]": 2000 kN*m}
    expect: {"rc_wall_bending_fits_bars[EG,S]": pass, "rc_wall_bending_fits_bars[EG,N]": fail}
  - name: Legs that meet, at the plateau's end and beyond it
    set: {"walls[S].x_1": 0 m, "walls[W].y_1": 0 m, "T_1[x]": 0.4 s, "T_1[y]": 0.41 s}
    expect: {"rc_core_period_is_safe[x]": pass, "rc_core_period_is_safe[y]": fail}
  - name: A leg with a flange at its end attracts more of the load
    working: >-
      The flange of 0.8 m² at 2 m adds 3.2 − 1.6² / 1.6 = 1.6 m⁴ to 1.067 m⁴, so r = 2.5. The leg had half of the load,
      and now has 2.5 / 3.5 of it. That is 1.4286 times as much, and the other wall keeps its share.
    set: {"walls[S].x_1": 0 m, "walls[S].x_2": 4 m, "walls[W].y_1": 0 m, "walls[W].y_2": 4 m, "V_tot[EG,x]": 100 kN,
      "rc_model_V[EG,S]": 50 kN, "rc_model_V[EG,N]": 50 kN, "rc_model_M[EG,S]": 200 kN*m}
    expect: {"rc_wall_V[EG,S]": 71.43 kN, "rc_wall_M[EG,S]": 285.7 kN*m, "rc_wall_V[EG,N]": 50 kN}
