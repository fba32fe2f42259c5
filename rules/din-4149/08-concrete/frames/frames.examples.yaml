# One bay of 6 m each way, on four columns that two frames share.
standard: din-4149
case:
  site: {zone: 2, subsoil: C-T}
  building:
    {importance: II, use: office, structure: concrete, ductility_class: 1, basement: none, storey_use: related,
     length_x: 6 m, length_y: 6 m, floor_area: 36 m^2, mass_centre_x: 3 m, mass_centre_y: 3 m}
  storeys:
    - {name: EG, height: 4 m, g_k: 6 kN/m^2, q_k: 0 kN/m^2, load_category: B, slab_span: two-way}
  roof: none
  bracings:
    - {name: S, kind: concrete-frame, x_1: 0 m, y_1: 0 m, x_2: 6 m, y_2: 0 m, concrete_bays: 1, storeys: EG}
    - {name: N, kind: concrete-frame, x_1: 0 m, y_1: 6 m, x_2: 6 m, y_2: 6 m, concrete_bays: 1}
    - {name: W, kind: concrete-frame, x_1: 0 m, y_1: 0 m, x_2: 0 m, y_2: 6 m, concrete_bays: 1}
    - {name: O, kind: concrete-frame, x_1: 6 m, y_1: 0 m, x_2: 6 m, y_2: 6 m, concrete_bays: 1}
  concrete: {flat_slabs: none, partial_factors: persistent}
  concrete_grades:
    - {name: C30/37 B500B, f_cd: 17 N/mm^2, f_yd: 435 N/mm^2, E_c: 30000 N/mm^2}
  columns:
    - {name: C, width_x: 400 mm, width_y: 400 mm, bars_per_side: 2, bar_diameter_min: 20 mm, hoop_diameter: 10 mm,
       cover: 30 mm, V_Rd_x: 150 kN, V_Rd_y: 150 kN, anchorage: 700 mm, anchorage_required: 700 mm}
  beams:
    - {name: X, direction: x, width: 300 mm, height: 600 mm, flange_thickness: 0 mm, effective_depth: 550 mm,
       A_s_top: 10 cm^2, A_s_bottom: 10 cm^2, V_Rd: 200 kN}
    - {name: Y, direction: y, width: 300 mm, height: 600 mm, flange_thickness: 0 mm, effective_depth: 550 mm,
       A_s_top: 10 cm^2, A_s_bottom: 10 cm^2, V_Rd: 200 kN}
  attest:
    {design_principles: yes, no_special_ground_risk: yes, rigid_diaphragms: yes, compact_plan: yes, nearly_symmetric: yes,
     regular_in_elevation: yes, model_complete: yes, parts_and_joints_verified: yes, foundations_verified: yes,
     rc_code_met: yes, rc_members_complete: yes}
examples:
  - name: Stiffness and weight of a portal
    working: >-
      EI is 64 000 for a column and 162 000 kNm² for a beam. With the columns' stretching, ρ = 27 000 / 16 000 / 1.015 = 1.6626,
      and k = 24 · 64 000 / 4³ · (1 + 6ρ) / (4 + 6ρ) = 18 848 kN/m. A frame weighs 16 + 27 kN.
      The slab has 216 + 4 · 27 + 4 · 8 = 356 kN.
    expect: {"GA_bracing[EG,S]": 75392 kN, "G_bracing[EG,S]": 43 kN, "m[EG]": 36.29 t, "q[x]": 1.5, verdict: pass,
      "rc_frame_is_held[S]": pass, "rc_frames_loaded_evenly[EG]": pass, "rc_flange_within_beam[X]": pass,
      "rc_column_bars_within_area[C]": pass, rc_analysis_conforms: not_applicable}
  - name: The beams hang at their own slab
    working: 216 + 108 + 4 · 16 = 388 kN at the lower slab.
    case:
      storeys:
        - {name: EG, height: 4 m, g_k: 6 kN/m^2, q_k: 0 kN/m^2, load_category: B, slab_span: two-way}
        - {name: OG, height: 4 m, g_k: 6 kN/m^2, q_k: 0 kN/m^2, load_category: B, slab_span: two-way}
    set: {"bracings[S].storeys": ""}
    expect: {"m[EG]": 39.55 t}
  - name: Forces in a portal
    working: >-
      40 kN give 80 · 3ρ / (1 + 6ρ) = 36.36 kNm at the knee. Gravity gives (4.5 + 1.25 · 9) · 3 · 64 / 118 = 25.63 kNm there.
      The beam's shear is 40.5 + 36.36 / 3.
    set: {"V_Ed_bracing[EG,S]": 40 kN}
    expect: {"beams[X].M_Ed_hogging": 61.98 kNm, "beams[X].V_Ed": 52.62 kN, "columns[C].M_Ed_x": 61.98 kNm}
  - name: A beam's resistance
    working: x = 435 kN / (0.7143 · 17 · 300) = 119.4 mm, and 435 · (0.55 − 0.3762 x) = 219.7 kNm.
    set: {"beams[X].N_Ed": 0 kN}
    expect: {"beams[X].M_Rd_hogging": 219.7 kNm, "rc_beam_forces_fit_frames[X]": fail}
  - name: A column's resistance
    working: >-
      At x = 50 mm the near bars have no stress. Then N = 0.7143 · 17 · 400 · 50 − 273.3 kN = −30.46 kN, and
      M = 242.9 · (0.2 − 0.0188) + 273.3 · 0.15 = 85.0 kNm.
    set: {"columns[C].N_Ed_min": -30.46 kN, "columns[C].N_Ed_max": 200 kN}
    expect: {"columns[C].M_Rd_x": 85.0 kNm, "rc_column_loads_fit_frames[C]": pass, "rc_column_forces_fit_frames[C,x]": pass}
  - name: Stated forces on and below nine tenths
    set: {"rc_column_M_model[C,x]": 100 kNm, "rc_column_M_model[C,y]": 100 kNm, "columns[C].M_Ed_x": 90 kNm,
      "columns[C].M_Ed_y": 89 kNm, "columns[C].N_Ed_min": 95 kN, "beams[X].V_Ed": 100 kN}
    expect: {"rc_column_forces_fit_frames[C,x]": pass, "rc_column_forces_fit_frames[C,y]": fail,
      "rc_column_loads_fit_frames[C]": fail, "rc_beam_forces_fit_frames[X]": pass, rc_analysis_conforms: open}
  - name: Stated forces meet the storey's balance
    set: {"beams[X].V_Ed": 100 kN}
    expect: {"rc_storey_shear_carried[EG,x]": pass, "rc_storey_moment_carried[EG,x]": pass}
  - name: Frames that are described twice or skew
    set: {"bracings[S].stiffness": 100 kN/m, "bracings[N].y_2": 5 m}
    expect: {"rc_frame_is_held[S]": open, "rc_frame_is_held[N]": open}
  - name: Columns that touch
    set: {"bracings[S].concrete_bays": 15, "bracings[N].concrete_bays": 14}
    expect: {"rc_frame_is_held[S]": fail, "rc_frame_is_held[N]": pass}
  - name: Frames without a column or a beam
    set: {"columns[C].frames": "S, N, W", "beams[X].frames": N}
    expect: {"rc_frame_is_held[O]": open, "rc_frame_is_held[S]": open, "rc_frame_is_held[N]": pass}
  - name: A column outside the frames needs its place
    set: {"columns[C].primary": no}
    expect: {"rc_frame_load[EG,S]": open}
  - name: Joints in class 2
    set: {building.ductility_class: 2, "beams[X].joint": exterior, "bracings[S].concrete_bays": 2}
    expect: {"rc_joint_fits_frames[X]": fail, "rc_joint_fits_frames[Y]": pass}
  - name: Sections that cannot be
    set: {"beams[X].flange_thickness": 600 mm, "columns[C].A_s": 12 cm^2}
    expect: {"rc_flange_within_beam[X]": fail, "rc_column_bars_within_area[C]": fail}
  - name: A girder on the beams
    case:
      girders: [{name: U, x_1: 3 m, y_1: 0 m, x_2: 3 m, y_2: 6 m}]
    expect: {"rc_frames_loaded_evenly[EG]": fail}
  - name: The floor's load holds its slab, on the limit
    working: 0.9 · 25 · 0.2 = 4.5
    set: {"beams[X].flange_thickness": 200 mm, "beams[Y].flange_thickness": 200 mm, "storeys[EG].g_k": 4.5 kN/m^2}
    expect: {"rc_floor_load_holds_slab[EG]": pass}
  - name: The floor's load leaves out its slab
    set: {"beams[X].flange_thickness": 200 mm, "beams[Y].flange_thickness": 200 mm, "storeys[EG].g_k": 4.4 kN/m^2}
    expect: {"rc_floor_load_holds_slab[EG]": fail, verdict: open}
  - name: A stated mass that the loads cover
    working: 388 kN / 0.8 / 9.81 = 49.4 t
    set: {"storeys[EG].mass": 49.4 t}
    expect: {"rc_loads_cover_masses[EG]": pass}
  - name: A stated mass beyond the loads
    set: {"storeys[EG].mass": 49.5 t}
    expect: {"rc_loads_cover_masses[EG]": fail}
  - name: A wall that the plan lacks
    case: {concrete_walls: [{name: K, direction: y, length: 4 m, thickness: 250 mm}]}
    expect: {"rc_wall_stands_in_plan[K]": fail}
  - name: A wall that stands in the plan
    case:
      materials: [{name: B, unit: concrete, E: 30000 N/mm^2, density: 2.5 t/m^3}]
      walls: [{name: K, direction: y, length: 4 m, thickness: 250 mm, x: 3 m, y: 3 m, material: B}]
      concrete_walls: [{name: K}]
    expect: {"rc_wall_stands_in_plan[K]": pass}
