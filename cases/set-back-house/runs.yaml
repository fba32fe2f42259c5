# A constructed case. As in the guide's example 3, it is irregular in elevation, needs the
# spatial model, and its walls hold.
- expect: {verdict: pass, regular_in_elevation: fail, lateral_force_permitted: fail, modal_analysis: pass}
  failing:
    wall_shear[EG,: []
    wall_shear[SG,: []
- standard: din-4149
  expect: {verdict: pass, regular_in_elevation: fail, constructive_rules: fail, calculation: pass, modal_analysis: pass}
  failing:
    wall_shear[EG,: []
- set: {analysis.model: planar}
  expect: {verdict: fail, method_permitted: fail}
- set: {analysis.method: lateral-force}
  expect: {verdict: fail, method_permitted: fail}
