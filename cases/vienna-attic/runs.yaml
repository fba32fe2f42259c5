# Figures and outcomes printed by Krakora et al. (2008), sections 6 to 9.
- figures: printed.csv
  expect:
    verdict: pass
    full_shear_with_friction[W1]: pass
    joint_closed[existing,W1]: pass
    joint_closed[altered,W1]: pass
- figures: printed-second-split.csv
  set: {attic.upper_share: "0.6667"}
  expect: {verdict: pass}
# Without the stiff slab the added mass overloads every partition.
- set: {attic.stiff_slab: "no"}
  expect: {verdict: fail}
  failing:
    wall_keeps_level[: [W5.1, W5.2, W6, W7, W8.1, W8.2, W9, W10, W11, W12]
