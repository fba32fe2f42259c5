# A constructed example. by-hand.csv was worked from the standard's formulas.
- figures: by-hand.csv
  expect: {verdict: pass, calculation: pass, wind_governs: fail, constructive_rules: fail}
- set: {attest.regular_in_elevation: "no"}
  expect: {verdict: fail, "steel_q_permitted[x]": fail}
- set: {"steel_connections[A1].N_Rd": 80 kN}
  expect: {verdict: fail, "steel_connection_axial[A1]": pass, "steel_brace_connection[D1]": fail}
- set: {steel.system_y: eccentric-bracing}
  expect: {verdict: open, "steel_links_listed[Halle,y]": open}
