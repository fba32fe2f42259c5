# A constructed case; tests/standards/sia_269_8/test_drawn_house.py holds it against a hand calculation.
- expect: {verdict: pass, as_existing: pass, "measure_helps[West]": pass, "measure_helps[Ost]": pass}
- set: {attest.measures_disproportionate: "no"}
  expect: {verdict: fail, "full_compliance_after[West]": pass, "full_compliance[Süd]": fail}
