# A constructed example. by-hand.csv was worked from the standard's formulas.
- figures: by-hand.csv
  expect: {verdict: pass, calculation: pass, wind_governs: fail, storey_limit: fail}
- set: {"panels[D1].glued": "yes"}
  expect: {verdict: fail, "timber_class_permitted[x]": fail, "timber_class_permitted[y]": fail}
- set: {site.zone: "1", "panels[W1].fastener_diameter": 4 mm}
  expect: {verdict: pass, constructive_rules: pass, calculation: fail}
- set: {timber.system_y: skeleton}
  expect: {verdict: open, "timber_bracing_listed[EG,y]": open}
