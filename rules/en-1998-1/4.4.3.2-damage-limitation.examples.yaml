# One storey of 4 m with q = 2, so d_r = 2 · d_e.
standard: en-1998-1
case:
  site: {a_gR: 2 m/s^2, ground_class: B, spectrum_type: 1}
  building: {importance: II, use: office, structure: steel}
  storeys: [{name: EG, height: 4 m, mass: 100 t, d_e_x: 20 mm}]
set: {"q[x]": 2, "amplification[x]": 1}
examples:
  - name: On the strictest limit nothing is asked
    working: 0.5 · 2 · 20/4000
    expect: {"damage_drift[EG,x]": 0.5 %, "damage_limitation[EG,x]": pass}
  - name: Beyond it the elements decide
    set: {"storeys[EG].d_e_x": 20.1 mm}
    expect: {"damage_limitation[EG,x]": open}
  - name: Brittle elements
    set: {"storeys[EG].d_e_x": 20.1 mm, building.attached_elements: brittle}
    expect: {"damage_limitation[EG,x]": fail}
  - name: Ductile elements on their limit
    set: {"storeys[EG].d_e_x": 30 mm, building.attached_elements: ductile}
    expect: {"damage_limitation[EG,x]": pass, nothing_brittle_is_listed: pass}
  - name: Ductile elements beyond it
    set: {"storeys[EG].d_e_x": 30.1 mm, building.attached_elements: ductile}
    expect: {"damage_limitation[EG,x]": fail}
  - name: Separated elements on their limit
    set: {"storeys[EG].d_e_x": 40 mm, building.attached_elements: separated}
    expect: {"damage_limitation[EG,x]": pass}
  - name: Beyond the mildest limit nothing is asked either
    set: {"storeys[EG].d_e_x": 40.1 mm}
    expect: {"damage_limitation[EG,x]": fail}
  - name: A higher class, and the increase of the action effects
    working: 0.4 · 1.25 · 2 · 20/4000
    set: {building.importance: III, "amplification[x]": 1.25}
    expect: {"damage_drift[EG,x]": 0.5 %}
  - name: A listed partition speaks against separated elements
    set: {building.attached_elements: separated}
    case: {parts: [{name: T, kind: partition}]}
    expect: {nothing_brittle_is_listed: fail}
  - name: So does masonry
    set: {building.attached_elements: ductile, building.structure: unreinforced-masonry}
    expect: {nothing_brittle_is_listed: fail}
  - name: Displacements that are small for the period, on the limit
    working: 0.125 % · (1.1 / (1.1 · 0.5))² = 0.5 %
    set: {"storeys[EG].d_e_x": 5 mm, analysis.T_1_x: 1.1 s, "T_rayleigh[x]": 0.5 s, method: lateral-force}
    expect: {"damage_drift_fits_period[EG,x]": pass}
  - name: Beyond it
    set: {"storeys[EG].d_e_x": 5.1 mm, analysis.T_1_x: 1.1 s, "T_rayleigh[x]": 0.5 s, method: lateral-force}
    expect: {"damage_drift_fits_period[EG,x]": fail}
  - name: Ductile elements bear that
    set: {"storeys[EG].d_e_x": 7.5 mm, analysis.T_1_x: 1.1 s, "T_rayleigh[x]": 0.5 s, method: lateral-force,
      building.attached_elements: ductile}
    expect: {"damage_drift_fits_period[EG,x]": pass}
  - name: Separated elements bear up to twice as much
    set: {"storeys[EG].d_e_x": 10.1 mm, analysis.T_1_x: 1.1 s, "T_rayleigh[x]": 0.5 s, method: lateral-force,
      building.attached_elements: separated}
    expect: {"damage_drift_fits_period[EG,x]": fail}
  - name: The displacements of one's own analysis are held against the period too
    set: {"storeys[EG].d_e_x": 5.1 mm, analysis.T_1_x: 1.1 s, "T_rayleigh[x]": 0.5 s, method: imported}
    expect: {"damage_drift_fits_period[EG,x]": fail}
