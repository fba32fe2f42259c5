# A constructed example, so there are no printed figures. The normal forces come from tributary areas of
# 12.5 m² (walls 1 to 4), 30 m² (wall 5) and 10 m² (walls 6 to 9), and the walls' own weight.
- expect: {verdict: pass, calculation: pass, constructive_rules: fail, storey_limit: fail}
- set: {confined_masonry.unconfined_opening: 2 m^2}
  expect: {verdict: fail, confined_openings: fail}
- set: {attest.parts_and_joints_verified: ""}
  expect: {verdict: open, unlisted_parts_and_joints: open}
