# Figures printed by Jamali and Kölz (BAFU, 2021), section 5.1. The guide gives no verdict.
- figures: printed.csv
  expect: {verdict: open, "minimum_compliance[facade]": pass}
- figures: printed-steps.csv
- figures: printed-finer.csv
  set: {"out_of_plane_walls[facade].pieces": "20"}
- set: {attest.measures_disproportionate: "yes"}
  expect: {verdict: pass}
- set: {attest.measures_disproportionate: "no"}
  expect: {verdict: fail}
