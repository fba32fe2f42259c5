standard: din-4149
case:
  site: {zone: 3, subsoil: C-R}
  building: {importance: II, use: industrial, structure: steel, ductility_class: 2, basement: none}
  storeys: [{name: EG, height: 6 m, mass: 80 t}]
  steel: {system_x: diagonal-bracing, system_y: diagonal-bracing}
  steel_columns: [{name: S, storey: EG, direction: x, connection: A, N_Ed: 90 kN, N_G: 70 kN, M_Ed: 50 kN*m, V_Ed: 0 kN, fixed_base: yes}]
  braces: [{name: D, storey: EG, direction: x, grade: S235, N_Ed: 40 kN, N_pl: 100 kN}]
  steel_grades: [{name: S235, f_yk: 235 N/mm^2, f_y_max: 300 N/mm^2}]
  steel_connections: [{name: A, direction: x, V_Ed: 20 kN}]
  foundations: [{name: F, kind: pad, overstrength: 2.7, N_G: 56 kN, N_E: 16 kN, H_G: 0 kN, H_E: 16 kN, M_G: 0 kN*m, M_E: 20 kN*m}]
set: {"q[x]": 4, "q[y]": 4}
examples:
  - name: A pad on all bounds
    working: 0.9 · 1.2 · 100/40 = 2.7; 0.8 · 20 = 16; 0.8 · 90 = 56 + 16; 0.4 · 50 = 20
    expect: {"foundation_overstrength_fits[F]": pass, foundation_shear_fits_feet: pass, foundation_load_fits_feet: pass,
      foundation_moment_fits_feet: pass}
  - name: Just below them
    set: {"foundations[F].overstrength": 2.69, "foundations[F].N_G": 70 kN, "foundations[F].N_E": 15.9 kN,
      "foundations[F].H_E": 15.9 kN, "foundations[F].M_E": 19.9 kN*m}
    expect: {"foundation_overstrength_fits[F]": fail, foundation_shear_fits_feet: fail, foundation_load_fits_feet: fail,
      foundation_moment_fits_feet: fail}
  - name: Tied pads share the shear, but not the weight
    set: {"foundations[F].tied": yes, "foundations[F].H_E": 8 kN, "foundations[F].N_G": 55 kN}
    expect: {foundation_shear_fits_feet: pass, foundation_load_fits_feet: fail}
  - name: Concrete columns
    working: The reserve is 300 / 100 = 3.
    case:
      steel: {}
      steel_columns: []
      braces: []
      steel_connections: []
      columns: [{name: C, M_Ed_x: 100 kN*m, M_Ed_y: 100 kN*m, M_Rd_x: 300 kN*m, M_Rd_y: 400 kN*m, V_Ed_x: 40 kN, V_Ed_y: 40 kN,
        N_Ed_min: 60 kN}]
    set: {building.structure: concrete}
    expect: {"foundation_overstrength_fits[F]": pass, foundation_shear_fits_feet: fail, foundation_moment_fits_feet: fail}
  - name: Concrete walls
    working: The reserve is 400 / 100 = 4, and 0.9 · 4 > 2.7.
    case:
      steel: {}
      steel_columns: []
      braces: []
      steel_connections: []
      concrete_walls: [{name: W, direction: x}]
      concrete_wall_forces: [{storey: EG, concrete_wall: W, N_Ed: 60 kN, V_Ed: 20 kN, M_Ed: 100 kN*m, M_Rd: 400 kN*m}]
    set: {building.structure: concrete}
    expect: {"foundation_overstrength_fits[F]": fail, foundation_shear_fits_feet: pass}
  - name: Timber panels
    working: The reserve is 60 / 20 = 3.
    case:
      steel: {}
      steel_columns: []
      braces: []
      steel_connections: []
      panels: [{name: W, kind: wall, storey: EG, direction: x, V_Ed: 20 kN, V_Rd: 60 kN}]
    set: {building.structure: timber}
    expect: {"foundation_overstrength_fits[F]": pass, foundation_shear_fits_feet: pass}
  - name: A timber frame
    working: The reserve is 40 / 10 = 4.
    case:
      steel: {}
      steel_columns: []
      braces: []
      steel_connections: []
      timber_members: [{name: R, storey: EG, direction: x, V_Ed: 20 kN}]
      timber_connections: [{name: E, direction: x, F_Ed: 10 kN, F_Rd: 40 kN}]
    set: {building.structure: timber}
    expect: {"foundation_overstrength_fits[F]": fail}
  - name: Masonry has no such members
    case: {steel: {}, steel_columns: [], braces: [], steel_connections: []}
    set: {building.structure: unreinforced-masonry}
    expect: {"foundation_overstrength_fits[F]": not_applicable}
  - name: Nor has a timber house that lists none
    case: {steel: {}, steel_columns: [], braces: [], steel_connections: []}
    set: {building.structure: timber}
    expect: {"foundation_overstrength_fits[F]": not_applicable}
