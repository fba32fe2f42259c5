# tests/standards/vienna_ma37/test_drawn_house.py holds this case against the publication.
- expect: {verdict: pass}
- set: {attic.load: 7 kN/m^2}
  expect: {verdict: fail}
