# Constructed example, not a real building: three storeys of frames on a 6 m grid, in ductility class 1.
# Periods, displacements, forces and bending resistances follow from the plan. Design strengths, shear
# resistances and anchorage lengths stand in for a design to DIN 1045-1.
format: 1
project: {name: Bürogebäude aus dem Grundriss (konstruiertes Beispiel)}
standard: din-4149

site: {zone: 2, subsoil: C-T}

building:
  {importance: II, use: office, structure: concrete, ductility_class: 1, basement: none, storey_use: related}

outline:
  - {x: 0 m, y: 0 m}
  - {x: 18 m, y: 0 m}
  - {x: 18 m, y: 12 m}
  - {x: 0 m, y: 12 m}

storeys:  # the loads leave out columns and the beams' webs
  - {name: EG, height: 3.4 m, g_k: 7 kN/m^2, q_k: 3 kN/m^2, load_category: B, slab_span: two-way}
  - {name: OG1, height: 3.4 m, g_k: 7 kN/m^2, q_k: 3 kN/m^2, load_category: B, slab_span: two-way}
  - {name: OG2, height: 3.4 m, g_k: 7 kN/m^2, q_k: 1 kN/m^2, load_category: B, slab_span: two-way}

roof: none

bracings:  # from the axis of the first column to that of the last
  - {name: A, x_1: 0 m, y_1: 0 m, x_2: 18 m, y_2: 0 m, concrete_bays: 3}
  - {name: B, x_1: 0 m, y_1: 6 m, x_2: 18 m, y_2: 6 m, concrete_bays: 3}
  - {name: C, x_1: 0 m, y_1: 12 m, x_2: 18 m, y_2: 12 m, concrete_bays: 3}
  - {name: R1, x_1: 0 m, y_1: 0 m, x_2: 0 m, y_2: 12 m, concrete_bays: 2}
  - {name: R2, x_1: 6 m, y_1: 0 m, x_2: 6 m, y_2: 12 m, concrete_bays: 2}
  - {name: R3, x_1: 12 m, y_1: 0 m, x_2: 12 m, y_2: 12 m, concrete_bays: 2}
  - {name: R4, x_1: 18 m, y_1: 0 m, x_2: 18 m, y_2: 12 m, concrete_bays: 2}

concrete: {partial_factors: persistent}

concrete_grades:
  - {name: C35/45 B500B, f_cd: 19.8 N/mm^2, f_yd: 435 N/mm^2}

columns:
  - {name: S1, width_x: 500 mm, width_y: 500 mm, bars_per_side: 4, bar_diameter_min: 20 mm, hoop_diameter: 8 mm,
     cover: 30 mm, V_Rd_x: 250 kN, V_Rd_y: 250 kN, anchorage: 700 mm, anchorage_required: 650 mm}

beams:
  - {name: Riegel x, direction: x, width: 300 mm, height: 600 mm, flange_thickness: 200 mm, effective_depth: 550 mm,
     A_s_top: 15.7 cm^2, A_s_bottom: 9.4 cm^2, V_Rd: 280 kN}
  - {name: Riegel y, direction: y, width: 300 mm, height: 600 mm, flange_thickness: 200 mm, effective_depth: 530 mm,
     A_s_top: 15.7 cm^2, A_s_bottom: 9.4 cm^2, V_Rd: 270 kN}

attest:
  design_principles: yes
  no_special_ground_risk: yes
  rigid_diaphragms: yes
  nearly_symmetric: yes
  regular_in_elevation: yes
  model_complete: yes
  parts_and_joints_verified: yes
  foundations_verified: yes
  rc_code_met: yes
  rc_members_complete: yes
