# Figures printed by Jamali and Kölz (BAFU, 2021), section 5.3. The guide gives no verdict.
- figures: printed.csv
  expect: {verdict: open, "minimum_compliance[partition]": pass}
- figures: printed-case-b.csv
  set: {building.T_1: 1.2 s}
  expect: {verdict: fail}
- figures: printed-steps.csv
- figures: printed-steps-case-b.csv
  set: {building.T_1: 1.2 s}
- figures: printed-finer.csv
  set: {"out_of_plane_walls[partition].pieces": "20"}
- figures: printed-finer-case-b.csv
  set: {"out_of_plane_walls[partition].pieces": "20", building.T_1: 1.2 s}
