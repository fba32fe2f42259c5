# A constructed example has no printed figures; the outcomes follow from the text.
- expect: {verdict: pass, calculation: pass, constructive_rules: fail, rc_class_2: pass}
# Irregular in elevation, q is 2.4, so forces found with 3.0 are too low.
- set: {attest.regular_in_elevation: "no"}
  expect: {verdict: fail, "rc_q_of_forces[x]": fail}
# In class 1 only the lower inner columns exceed the axial load ratio of 0.25: 1600 kN > 1062.5 kN.
- set: {building.ductility_class: "1", concrete.q_used_x: "1.5", concrete.q_used_y: "1.5"}
  expect: {verdict: fail}
  failing:
    rc_class_1_column_axial[: [Innen unten]
