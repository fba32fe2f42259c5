standard: din-en-1998-1-na
case:
  building: {importance: II, use: office, structure: steel}
  storeys: [{name: EG, height: 4 m, mass: 100 t, d_e_x: 50 mm}]
examples:
  - name: Germany demands no serviceability after an earthquake
    expect: {"damage_limitation[EG,x]": not_applicable}
