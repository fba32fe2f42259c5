# A constructed example has no printed figures; the outcomes follow from the text.
- expect: {verdict: pass, calculation: pass, rc_class_2: pass, rc_flat_slabs: pass}
# Class 1 halves q, which doubles the wall model's moments.
- set: {building.ductility_class: "1", concrete.q_used_x: "1.5", concrete.q_used_y: "1.5"}
  expect: {verdict: fail, "rc_wall_bending[EG,W1]": fail}
