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
# The pushover of section 7.2.6, with ψ of Table 7.16. The guide passes with a capacity of 1.06 cm and a
# demand of 0.09 cm, up to S_aP,R = 1.61 m/s². These figures are compared in docs/pushover.md and not
# tested (reading Z8). The upper floor's forces come from the plan, with walls 2 and 15 placed by guess.
- set:
    analysis.method: pushover
    analysis.frame_action: "yes"
    storeys[*].slab_span: two-way
    walls[2].x: 0.18 m
    walls[2].y: 7.15 m
    walls[15].x: 4.05 m
    walls[15].y: 0.98 m
    wall_forces[OG,1].psi: "0.77"
    wall_forces[OG,3].psi: "0.72"
    wall_forces[OG,4].psi: "0.62"
    wall_forces[OG,5].psi: "0.62"
    wall_forces[OG,6].psi: "0.78"
    wall_forces[OG,7].psi: "0.66"
    wall_forces[OG,8].psi: "0.70"
    wall_forces[OG,9].psi: "0.70"
    wall_forces[OG,10].psi: "0.60"
    wall_forces[OG,11].psi: "0.53"
    wall_forces[OG,12].psi: "0.70"
    wall_forces[OG,13].psi: "0.67"
    wall_forces[OG,14].psi: "0.81"
    wall_forces[OG,16].psi: "0.65"
    wall_forces[OG,17].psi: "0.71"
    wall_forces[OG,18].psi: "0.78"
    wall_forces[OG,19].psi: "0.60"
    wall_forces[OG,20].psi: "0.73"
    wall_forces[OG,21].psi: "0.67"
  expect: {"pushover_displacement[x]": pass, "pushover_displacement[y]": pass, masonry_walls: pass}
# As it stands, the case lacks the upper floor's forces.
- set: {analysis.method: pushover}
  expect: {verdict: open, "pushover_displacement[x]": open, "wall_compression[EG,8]": pass}
