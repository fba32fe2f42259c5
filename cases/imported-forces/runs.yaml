- expect: {verdict: pass, calculation: pass, "wall_shear[EG,P]": not_applicable}
- set: {"imported_forces[EG,2,LK2].V": -400 kN}
  expect: {verdict: fail, "wall_shear[EG,2]": fail, "wall_shear[EG,2,LK1]": pass, "wall_shear[EG,2,LK2]": fail}
- standard: din-en-1998-1-na
  expect: {"wall_shear[EG,2]": pass, "wall_compression[OG,P]": pass}
