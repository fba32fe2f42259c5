# A constructed example. by-hand.csv was worked from the truss and the standard's formulas.
- figures: by-hand.csv
  expect: {verdict: pass, calculation: pass}
- set: {"steel_types[Kreuz].brace": Rd 12}
  expect: {verdict: fail, "steel_brace_axial[W]": fail}
- set: {"steel_types[Kreuz].column": HEA 200}
  expect: {verdict: open, "steel_column_axial[W]": open}
- set: {"steel_types[Kreuz].column": HEA 200, "steel_types[Kreuz].column_load": 70 kN}
  expect: {verdict: pass}
- set: {"steel_types[Kreuz].base_Z_Rd": ""}
  expect: {verdict: open, "steel_connection_axial[W.Z]": open}
- set:
    {building.ductility_class: 2, "steel_grades[S235].f_y_max": 300 N/mm^2, "steel_grades[S235].impact_energy": 27 J,
     "steel_grades[S235].test_temperature": "-30", attest.steel_fabrication_controlled: "yes", attest.steel_mechanism: "yes",
     attest.steel_bracing_layout: "yes"}
  expect: {verdict: pass, "steel_brace_connection[W]": pass, "steel_capacity_axial[W.Z]": pass}
