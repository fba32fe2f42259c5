standard: din-4149
case:
  site: {zone: 2, subsoil: C-S}
  building: {importance: II}
examples:
  - name: Design spectrum on the rising branch
    working: 0.6 · 1.0 · 0.75 · (1 + 0.05/0.1 · (2.5/1.5 − 1)) = 0.6
    set: {"T_1[x]": 0.05 s, "q[x]": 1.5}
    expect: {"S_d[x]": 0.6 m/s^2}
