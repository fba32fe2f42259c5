# Figures and outcomes printed in Butenweg and Kubalski's guide, section 7.2.
- figures: printed.csv
  expect: {verdict: fail, calculation: fail, regular_in_plan: fail, regular_in_elevation: pass, method_permitted: pass}
  failing:
    wall_shear[EG,: ["8", "9", "12", "13", "18", "20", "21"]
    wall_compression[EG,: ["8", "9", "12", "13", "20", "21"]
- figures: printed-frame-action.csv
  set: {analysis.frame_action: "yes"}
  # The guide gives no normal forces for the upper floor.
  expect: {verdict: open, "wall_shear[OG,8]": open}
  failing:
    wall_shear[EG,: []
    wall_shear_mid[EG,: []
    wall_compression[EG,: []
    wall_compression_head[EG,: []
    wall_buckling[EG,: []
# The text gives the supports of wall 8 alone. Its tables fit walls held at head and foot with ρ_2 = 0.75.
# Wall 9 takes the printed forces, since its resistance magnifies their rounding (reading N14).
- figures: printed-mid-height.csv
  set: {"walls[*].rho_2": "0.75", "M_Ed[EG,9]": 177.33 kN*m, "V_Ed[EG,9]": 38.72 kN}
  failing:
    wall_buckling[EG,: ["9", "20"]
- figures: printed-mid-height-frame-action.csv
  set: {"walls[*].rho_2": "0.75", analysis.frame_action: "yes"}
- figures: printed-wall-8.csv
  set:
    walls[8].rho_2: "0.75"
    walls[8].side_supports: "1"
    attest.bond_overlap: "yes"
    walls[8].exterior: "yes"
    walls[8].bearing_depth: 243.3 mm
    walls[8].gap_start: 0 m
    walls[8].gap_end: 1.25 m
# The same file under the other German edition.
- standard: din-4149
  set: {site.zone: "2"}
  expect: {verdict: fail, "wall_shear[EG,8]": fail, "wall_shear[EG,16]": not_applicable}
# For a pushover the case lacks the upper floor's forces; ziegel-house-pushover has them.
- set: {analysis.method: pushover}
  expect: {verdict: open, "pushover_displacement[x]": open, "wall_compression[EG,8]": pass}
