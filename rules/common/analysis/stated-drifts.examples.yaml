standard: din-4149
case:
  site: {zone: 3, subsoil: C-R}
  building: {importance: II, use: office, structure: steel, length_x: 10 m, length_y: 10 m, floor_area: 100 m^2,
    mass_centre_x: 5 m, mass_centre_y: 5 m, basement: none}
  roof: none
  storeys:
    - {name: EG, height: 3 m, mass: 100 t, d_e_x: 9 mm, d_e_y: 9 mm}
    - {name: OG, height: 3 m, mass: 100 t, d_e_x: 13 mm, d_e_y: 12.9 mm}
  bracings:
    - {name: S, kind: frame, x_1: 0 m, y_1: 0 m, x_2: 10 m, y_2: 0 m, stiffness: 10000 kN/m}
    - {name: N, kind: frame, x_1: 0 m, y_1: 10 m, x_2: 10 m, y_2: 10 m, stiffness: 10000 kN/m}
    - {name: W, kind: frame, x_1: 0 m, y_1: 0 m, x_2: 0 m, y_2: 10 m, stiffness: 10000 kN/m}
    - {name: O, kind: frame, x_1: 10 m, y_1: 0 m, x_2: 10 m, y_2: 10 m, stiffness: 10000 kN/m}
  attest: {rigid_diaphragms: yes}
set: {"q[x]": 1.5, "q[y]": 1.5}
examples:
  - name: A soft ground storey on and beyond its bound
    working: The upper storey has 2/3 of the shear, so 9 = 1.5 · 4 / (2/3).
    expect: {"drifts_without_jump[OG,x]": pass, "drifts_without_jump[OG,y]": fail}
  - name: Half of the model's drift, and less
    working: 1.5 · 300 / 20000 = 22.5 mm, and 13.5 ≥ 11.25. With 400 kN it is 30 mm, and 13.5 < 15.
    set: {method: lateral-force, "F_b[x]": 300 kN, "F_b[y]": 400 kN}
    expect: {"d_r_model[EG,x]": 22.5 mm, "displacements_fit_bracings[EG,x]": pass, "displacements_fit_bracings[EG,y]": fail}
  - name: Where second-order effects count, 90 %
    working: 1962 · 0.015 / (90 · 3) = 0.109, and 13.5 = 0.9 · 15
    set: {"d_r_model[EG,x]": 15 mm, "d_r_model[EG,y]": 15.1 mm, "V_tot[EG,x]": 90 kN, "V_tot[EG,y]": 90 kN}
    expect: {"displacements_fit_bracings[EG,x]": pass, "displacements_fit_bracings[EG,y]": fail}
  - name: The drift from the modes
    set: {method: modal, "storeys[EG].d_e_x": 1 mm}
    expect: {"displacements_fit_bracings[EG,x]": fail}
  - name: The drift of cantilever walls
    working: EI = 1e6 kNm² with 100 kN at 6 m gives 100 · 3² · (18 − 3)/6e6 = 2.25 mm and 100 · 6³/3e6 = 7.2 mm, times 1.5.
    case: {bracings: []}
    set: {building.structure: unreinforced-masonry, method: lateral-force, "F[EG,x]": 0 kN, "F[OG,x]": 100 kN,
      "EI_sum[x]": 1000000 kN*m^2}
    expect: {"d_r_model[EG,x]": 3.375 mm, "d_r_model[OG,x]": 7.425 mm}
