# A constructed example has no printed figures; tests/standards/din_4149/test_concrete_walls.py holds it against hand calculations.
- expect: {verdict: pass, calculation: pass, rc_class_1: pass}
# On the plateau the base shear is 0.6 · 1.25 · 2.5 / 1.5 · 0.85 · 430 t, about 457 kN.
- set: {"foundations[Sohlplatte].sliding_resistance": 450 kN}
  expect: {verdict: fail, "foundation_sliding[Sohlplatte]": fail}
