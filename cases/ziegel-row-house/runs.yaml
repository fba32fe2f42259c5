# Figures and outcomes printed in Butenweg and Kubalski's guide, section 7.1.
- figures: printed.csv
  expect: {verdict: pass, constructive_rules: pass, "shear_wall_area[x]": pass, "least_wall_length[x]": pass}
- set: {building.importance: III}
  expect: {constructive_rules: fail}
