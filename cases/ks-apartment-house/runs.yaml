# Figures and outcomes printed in the calcium silicate industry's guide to DIN 4149, section 5.2.
- figures: printed.csv
  expect: {verdict: fail, calculation: fail}
  failing:
    wall_shear[EG,: ["2", "3", "4"]
    wall_compression[EG,: []
- figures: printed-pinned-e2.csv
  set: {"e_2[y]": 0.131 m, "e_2[x]": 2.698 m}
