# One storey of 4 m with q = 2.
standard: en-1998-1
case:
  site: {a_gR: 2 m/s^2, ground_class: B, spectrum_type: 1}
  building: {importance: II, use: office, structure: steel}
  storeys: [{name: EG, height: 4 m, mass: 100 t, d_e_x: 10 mm}]
  bracings: [{name: S, kind: frame, x_1: 0 m, y_1: 0 m, x_2: 6 m, y_2: 0 m}]
set: {"q[x]": 2, "amplification[x]": 1, "V_tot[EG,x]": 300 kN}
examples:
  - name: The model's drift on the limit, and twice the stated one
    working: 0.5 · 40/4000 = 0.5 %; 2 · 10 = 0.5 · 40
    set: {"d_r_model[EG,x]": 40 mm}
    expect: {"damage_drift_fits_model[EG,x]": pass, "displacements_fit_bracings[EG,x]": pass}
  - name: Beyond both
    set: {"d_r_model[EG,x]": 40.1 mm}
    expect: {"damage_drift_fits_model[EG,x]": fail, "displacements_fit_bracings[EG,x]": fail}
