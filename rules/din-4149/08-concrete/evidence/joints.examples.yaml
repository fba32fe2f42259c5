standard: din-4149
case:
  site: {zone: 2, subsoil: C-T}
  building: {importance: II, structure: concrete, ductility_class: 1, length_x: 6 m, length_y: 6 m}
  storeys: [{name: EG, height: 3 m, mass: 50 t}, {name: OG, height: 3 m, mass: 50 t}]
  roof: none
  columns:
    - {name: S, number: 4, N_Ed_max: 100 kN, N_Ed_min: 100 kN, M_Ed_x: 60 kN*m, V_Ed_x: 16 kN}
  beams:
    - {name: A, direction: x, joint: exterior, M_Ed_hogging: 150 kN*m, M_Ed_sagging: 0 kN*m}
    - {name: I, direction: x, joint: interior, M_Ed_hogging: 100 kN*m, M_Ed_sagging: 0 kN*m, V_Ed: 70 kN, clear_span: 5 m}
set: {method: lateral-force}
examples:
  - name: On the limits
    working: 2 · 60 = 0.8 · 150; 16 · 3 = 0.8 · 60; 0.5 · 2 · 2 · (70 − 100 / 5) = 100; 4 · 16 = 64
    set: {"V_tot[EG,x]": 64 kN}
    expect: {"rc_columns_balance_beam[A]": pass, "rc_column_shears_fit_moments[x]": pass, rc_columns_carry_beams: pass,
      "rc_storey_shear_carried[EG,x]": pass}
  - name: Beyond them
    set: {"beams[A].M_Ed_hogging": 151 kN*m, "columns[S].V_Ed_x": 15.9 kN, "beams[I].V_Ed": 70.1 kN, "V_tot[EG,x]": 64 kN}
    expect: {"rc_columns_balance_beam[A]": fail, "rc_column_shears_fit_moments[x]": fail, rc_columns_carry_beams: fail,
      "rc_storey_shear_carried[EG,x]": fail}
  - name: A beam's shear on its limit
    working: 54 · 5 = 0.9 · 3 · 100
    set: {"beams[I].V_Ed": 54 kN}
    expect: {"rc_beam_shear_fits_moments[I]": pass}
  - name: A beam's shear below it
    set: {"beams[I].V_Ed": 53.9 kN}
    expect: {"rc_beam_shear_fits_moments[I]": fail}
  - name: Uncounted columns that just carry their bay
    working: Each span is 4 · 100 / 80 = 5 m, and 0.8 · 900 · 25 / 36 = 500 kN. Unless stated, a beam spans at most the 6 m of the plan.
    case:
      columns: [{name: S, N_Ed_max: 500 kN, N_Ed_min: 500 kN}]
      beams:
        - {name: X, direction: x, joint: interior, M_Ed_hogging: 100 kN*m, M_Ed_sagging: 0 kN*m, V_Ed: 80 kN}
        - {name: Y, direction: y, joint: interior, M_Ed_hogging: 100 kN*m, M_Ed_sagging: 0 kN*m, V_Ed: 80 kN}
    set: {"P_tot[EG]": 900 kN}
    expect: {rc_columns_carry_bay: pass, "rc_beam_shear_fits_moments[X]": pass}
  - name: And that just do not
    working: Each span is 4 · 100 / 80 = 5 m, and 0.8 · 900 · 25 / 36 = 500 kN. Unless stated, a beam spans at most the 6 m of the plan.
    case:
      columns: [{name: S, N_Ed_max: 499 kN, N_Ed_min: 499 kN}]
      beams:
        - {name: X, direction: x, joint: interior, M_Ed_hogging: 100 kN*m, M_Ed_sagging: 0 kN*m, V_Ed: 80 kN}
        - {name: Y, direction: y, joint: interior, M_Ed_hogging: 100 kN*m, M_Ed_sagging: 0 kN*m, V_Ed: 80 kN}
    set: {"P_tot[EG]": 900 kN}
    expect: {rc_columns_carry_bay: fail, "rc_beam_shear_fits_moments[X]": pass}
  - name: A single bay may span the whole plan
    working: 67.5 · 6 = 0.9 · 3 · 150
    case: {beams: [{name: A, direction: x, joint: exterior, M_Ed_hogging: 150 kN*m, M_Ed_sagging: 0 kN*m, V_Ed: 67.5 kN}]}
    expect: {"rc_beam_shear_fits_moments[A]": pass}
