# Figures and outcomes printed in Butenweg and Kubalski's guide, section 7.2.
- figures: printed.csv
  expect: {verdict: fail, calculation: fail, regular_in_plan: fail, regular_in_elevation: pass, method_permitted: pass}
  failing:
    wall_shear[EG,: ["8", "9", "12", "13", "18", "20", "21"]
    wall_compression[EG,: ["8", "9", "12", "13", "20", "21"]
- figures: printed-frame-action.csv
  set: {analysis.frame_action: "yes"}
  # The guide gives no normal forces for the upper floor.
  expect: {verdict: open, "wall_shear[OG,8]": open}
  failing:
    wall_shear[EG,: []
    wall_shear_mid[EG,: []
    wall_compression[EG,: []
    wall_compression_head[EG,: []
    wall_buckling[EG,: []
