# A in cm² and I_z in cm⁴: HEA 140 31.42 and 389.3, HEA 200 53.83 and 1336, HEA 240 76.84 and 2769.
# Over 6 m, Euler's load is 0.5757 kN for each cm⁴.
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
    - {name: S, x_1: 12 m, y_1: 0 m, x_2: 18 m, y_2: 0 m, steel_types: X}
    - {name: N, x_1: 12 m, y_1: 18 m, x_2: 18 m, y_2: 18 m, steel_types: X}
    - {name: W, x_1: 0 m, y_1: 6 m, x_2: 0 m, y_2: 12 m, steel_types: X}
    - {name: O, x_1: 30 m, y_1: 6 m, x_2: 30 m, y_2: 12 m, steel_types: X}
  steel_types:
    - {name: X, pattern: x, column: HEA 240, beam: HEA 140, brace: Rd 20, grade: S235, holes: no, line_load: 0 kN/m,
       base_N_Rd: 500 kN}
  attest: {rigid_diaphragms: yes, compact_plan: yes, nearly_symmetric: yes, torsionally_stiff: yes}
set: {"V_Ed_bracing[EG,W]": 40 kN, "M_Ed_bracing[EG,W]": 240 kNm}
examples:
  - name: The bounds of a bay at the edge
    working: >-
      Column: λ² = 1806 / 1594 = 1.133, η = 0.8514, χ = 2 / (2.984 + 2.092) = 0.3940, and 0.3940 · 1806 / 1.2 = 592.9 kN.
      Beam: λ² = 738.4 / 224.1 = 3.294, χ = 0.1961, so 120.7 kN. I_t = (2 · 134.6 · 8.5³ + 116 · 5.5³) / 3 = 6.156 cm⁴,
      M_cr = √(224.1 · 4.972) = 33.38 kNm and M_el = 36.51 kNm, so χ = 0.4016 and
      M = 0.4016 · 36.51 / 1.2 · (1 − 40 / 120.7)² = 5.46 kNm. A column carries at most 784.8 / 2 kN.
    set: {"F_Ed_bracing[EG,W]": 40 kN}
    expect: {"steel_columns[W].N_Rd": 592.9 kN, "steel_beams[W].N_Rd": 120.7 kN, "steel_beams[W].M_Rd": 5.46 kNm,
      "steel_column_load_most[EG,W]": 392.4 kN, "steel_column_axial[W]": pass, "steel_columns[W].section_class": 3,
      "q[y]": 1.5, "bracings[W].kind": braced-bay, elevation_gradual: pass, "steel_column_weak_axis[W]": pass,
      "steel_beam_weak_axis[W]": pass}
  - name: A base that just carries the bound of the load
    working: 392.4 + 40 + (78.5 · 0.11639) / 2 = 436.97 kN
    set: {"steel_types[X].base_N_Rd": 437 kN}
    expect: {"steel_columns[W].N_Ed": 436.97 kN, "steel_base_held_axial[W]": pass}
  - name: A base that does not is open, not failed
    set: {"steel_types[X].base_N_Rd": 436.9 kN}
    expect: {"steel_base_held_axial[W]": open}
  - name: A bay in the middle may carry everything
    working: Its columns stand at y = 6 m and 12 m, so 784.8 · 9 / 12 = 588.6 kN.
    set: {"bracings[W].x_1": 15 m, "bracings[W].x_2": 15 m}
    expect: {"steel_column_load_most[EG,W]": 588.6 kN, "steel_column_axial[W]": open}
  - name: Members beyond their bounds are open, not failed
    set: {"steel_types[X].column_load": 550 kN, "steel_types[X].beam": HEA 100}
    expect: {"steel_column_axial[W]": open, "steel_beam_bending[W]": open}
  - name: The forces at yield count in class 2
    working: 1.2 · (397.0 + 73.83 · cos 45°) = 539.0 kN
    set: {building.ductility_class: 2}
    expect: {"steel_column_N_demand[W]": 539.0 kN, "steel_bracing_column[W]": pass, "steel_bracing_beam[W]": pass}
  - name: A column that carries the bound in class 1 only
    set: {building.ductility_class: 2, "steel_types[X].column": HEB 200}
    expect: {"steel_bracing_column[W]": open}
  - name: Slender webs have no bound and no class
    working: IPE 300 has c/t = 248.6 / 7.1 = 35.0, beyond 34.1.
    set: {"steel_types[X].column": IPE 300, "steel_types[X].beam": IPE 300, "steel_types[X].brace": IPE 300}
    expect: {"steel_column_N_least[EG,W]": 0 kN, "steel_beam_N_least[EG,W]": 0 kN, "steel_brace_N_least[EG,W]": 0 kN,
      "steel_listed_members_ductile[y]": open}
  - name: A stated class 4 leaves no bound
    working: The bound of the normal force is 0, and so is that of the moment.
    set: {"steel_types[X].section_class": 4, "steel_types[X].beam_M_Rd": 12 kNm}
    expect: {"steel_beam_M_least[W]": 0 kNm, "steel_beams[W].M_Rd": 12 kNm, "steel_column_axial[W]": open}
  - name: A web just within the limit
    working: IPE 270 has c/t = 219.6 / 6.6 = 33.3.
    set: {"steel_types[X].beam": IPE 270}
    expect: {"steel_beams[W].section_class": 3}
  - name: The brace of a V
    working: λ² = 738.4 / 179.3 = 4.118, η = 1.623, χ = 0.1650, and 0.1650 · 738.4 / 1.2 = 101.5 kN.
    set: {"steel_types[X].pattern": v, "steel_types[X].brace": HEA 140}
    expect: {"braces[W].N_Rd": 101.5 kN}
  - name: Resistances that only the strong axis has
    working: >-
      HEA 200 has λ² = 1265 / 769.2 = 1.645 and η = 0.2165, so χ = 0.4841 and 612.4 kN, against 613.5 kN.
      HEA 140 has η = 0.3230, χ = 0.2678 and 197.7 kN.
    set: {"steel_types[X].column": HEA 200, "steel_types[X].column_N_Rd": 900 kN, "steel_types[X].column_load": 570 kN,
      "steel_types[X].beam_N_Rd": 400 kN, "F_Ed_bracing[EG,W]": 199 kN}
    expect: {"steel_column_weak_axis[W]": fail, "steel_beam_weak_axis[W]": fail}
  - name: Forces that the weak axis may carry
    set: {"steel_types[X].column": HEA 200, "steel_types[X].column_N_Rd": 900 kN, "steel_types[X].column_load": 568 kN,
      "steel_types[X].beam_N_Rd": 400 kN, "F_Ed_bracing[EG,W]": 197 kN}
    expect: {"steel_column_weak_axis[W]": pass, "steel_beam_weak_axis[W]": pass}
  - name: Members that are held halfway
    set: {"steel_types[X].column": HEA 200, "steel_types[X].column_N_Rd": 900 kN, "steel_types[X].column_load": 570 kN,
      "steel_types[X].beam_N_Rd": 400 kN, "F_Ed_bracing[EG,W]": 199 kN, "steel_types[X].column_l_z": 3 m,
      "steel_types[X].beam_l_z": 3 m}
    expect: {"steel_column_weak_axis[W]": pass, "steel_beam_weak_axis[W]": pass}
  - name: A typed column with a named section
    case:
      steel_columns:
        - {name: A, storey: EG, direction: x, section: HEA 200, grade: S235, N_Ed: 700 kN, N_Rd: 900 kN}
        - {name: B, storey: EG, direction: x, section: HEA 200, grade: S235, N_Ed: 700 kN, N_Rd: 900 kN, l_z: 3 m}
    expect: {"steel_column_weak_axis[A]": fail, "steel_column_weak_axis[B]": pass}
  - name: With a span the slab is handed to the beams
    working: 78.5 · (2 · 6 · 76.84e-4 + 2 · 8.485 · 3.142e-4) / 2 = 3.828 kN
    set: {"storeys[EG].slab_span": two-way}
    expect: {"steel_point_load[EG,W]": 3.828 kN}
  - name: A soft basement leaves the elevation to the engineer
    set: {building.basement: flexible}
    expect: {elevation_gradual: open}
  - name: A type that could be a frame too
    set: {"steel_types[X].fixed_base": yes}
    expect: {"steel_bracing_described[W]": open}
  - name: Masonry on the beams at the edge
    working: >-
      The wall weighs 20 · 0.24 = 4.8 kN/m². Under the ridge it is 0.5 + 9 · tan 10° = 2.087 m high, which gives
      10.02 kN/m, and at the eaves 2.4 kN/m. The beam's own weight is 0.25 kN/m.
    case:
      roof: {shape: gable, pitch: 10 deg, ridge: x, knee_wall: 0.5 m, material: M, thickness: 240 mm}
      materials: [{name: M, density: 20 kN/m^3}]
    set: {"steel_types[X].line_load": 9.7 kN/m}
    expect: {"steel_beam_carries_roof_wall[W,west]": fail, "steel_beam_carries_roof_wall[S,south]": pass,
      "steel_beam_carries_roof_wall[S,west]": not_applicable}
  - name: A gable rests on the bay beneath it
    working: Over the middle 6 m the wall is 0.5 + 7.5 · tan 10° = 1.822 m high on average, and 4.8 · 1.822 · 6 = 52.49 kN.
    case:
      roof: {shape: gable, pitch: 10 deg, ridge: x, knee_wall: 0.5 m, material: M, thickness: 240 mm}
      materials: [{name: M, density: 20 kN/m^3}]
    set: {"p_floor[EG]": 1 kN/m^2, "p_slab[EG]": 1 kN/m^2}
    expect: {"G_roof_bracing[EG,W]": 52.49 kN, "p_slab_bracings[EG]": 1 kN/m^2}
