- figures: by-hand.csv
  expect: {verdict: pass, calculation: pass, "normal_forces_balance[EG]": pass}
- standard: din-en-1998-1-na
  figures: by-hand.csv
  expect: {"normal_forces_balance[EG]": pass}
