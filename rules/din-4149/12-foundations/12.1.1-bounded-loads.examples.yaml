standard: din-4149
case:
  site: {zone: 3, subsoil: B-R}
  building: {importance: II, use: residential, structure: timber, ductility_class: 1, basement: none}
  outline: [{x: 0 m, y: 0 m}, {x: 10 m, y: 0 m}, {x: 10 m, y: 8 m}, {x: 0 m, y: 8 m}]
  storeys: [{name: EG, height: 3 m, mass: 20 t}]
  bracings:
    - {name: S, kind: timber-panel, x_1: 2 m, y_1: 0 m, x_2: 7 m, y_2: 0 m}
    - {name: N, kind: timber-panel, x_1: 2 m, y_1: 6 m, x_2: 7 m, y_2: 6 m}
  foundations: [{name: F, kind: strip, bracings: S, weight: 20 kN, bearing_resistance: 118.1 kN}]
set: {"q[x]": 1.5, "q[y]": 1.5, "V_Ed_bracing[EG,S]": 10 kN, "M_Ed_bracing[EG,S]": 30 kN*m}
examples:
  - name: The balance of moments bounds a panel's load
    working: 196.2 · 4/8 + 20 = 118.1 kN at the edge, and 196.2 · 4/6 = 130.8 kN further in
    expect: {"foundation_bearing[F]": pass, "foundation_N_Ed[F]": 118.1 kN, "base_N_G_most[N]": 130.8 kN}
  - name: A bound that overloads the ground decides nothing
    set: {"foundations[F].bearing_resistance": 118 kN}
    expect: {"foundation_bearing[F]": open}
  - name: The foundation's own weight does
    set: {"foundations[F].bearing_resistance": 19 kN}
    expect: {"foundation_bearing[F]": fail}
  - name: Nor does the bound of a steel column's load
    set: {"bracings[S].kind": braced-bay, "base_load_is_bounded[S]": yes, "base_N_G_most[S]": 99 kN}
    expect: {"foundation_bearing[F]": open}
  - name: Even the upper bound gives too little friction
    working: 0.8 · 118.1 = 94.48 kN
    set: {"foundations[F].sliding_resistance": 100 kN, "V_Ed_bracing[EG,S]": 95 kN}
    expect: {"foundation_friction_fits[F]": fail}
