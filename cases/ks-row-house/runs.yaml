# Figures and outcomes printed in the calcium silicate industry's guide to DIN 4149, section 5.1.
- figures: printed.csv
  expect: {verdict: pass, constructive_rules: pass}
- set: {site.zone: "2"}
  expect: {"shear_wall_area[x]": fail, "shear_wall_area[y]": pass, constructive_rules: fail}
