# A constructed case: a square house whose wall forces come from a table, laid out as a
# finite-element program exports it. The forces are made up.
format: 1
project: {name: "Konstruiertes Beispiel: übernommene Schnittgrößen"}
standard: din-4149

site: {zone: 2, subsoil: B-T, S_apR: 1.5 m/s^2}

building:
  importance: II
  use: residential
  structure: unreinforced-masonry
  length_x: 10 m
  length_y: 10 m
  floor_area: 100 m^2
  mass_centre_x: 5 m
  mass_centre_y: 5 m
  basement: none
  storey_use: related

storeys:  # from the bottom up; the loads are those of the slab above the storey
  - {name: EG, height: 3 m, g_k: 6 kN/m^2, q_k: 2 kN/m^2, load_category: A}
  - {name: OG, height: 3 m, g_k: 6 kN/m^2, q_k: 2 kN/m^2, load_category: A}

roof: none

materials:
  - name: KS12
    unit: calcium-silicate
    unit_form: solid
    strength_class: 12
    f_k: 6 N/mm^2
    E: 6000 N/mm^2
    mortar: thin-layer
    head_joints: filled
    density: 2 t/m^3

walls:
  - {name: 1, direction: x, length: 5 m, thickness: 250 mm, x: 5 m, y: 0.125 m, material: KS12}
  - {name: 2, direction: x, length: 5 m, thickness: 250 mm, x: 5 m, y: 9.875 m, material: KS12}
  - {name: 3, direction: y, length: 5 m, thickness: 250 mm, x: 0.125 m, y: 5 m, material: KS12}
  - {name: 4, direction: y, length: 5 m, thickness: 250 mm, x: 9.875 m, y: 5 m, material: KS12}
  - {name: P, direction: x, length: 0.6 m, thickness: 250 mm, x: 5 m, y: 5 m, material: KS12}

analysis: {method: imported, compression_sign: negative, q_used_x: 1.5, q_used_y: 1.5}
imported_forces: forces.csv

attest:
  design_principles: yes
  no_special_ground_risk: yes
  approved_materials: yes
  masonry_code_met: yes
  rigid_diaphragms: yes
  compact_plan: yes
  nearly_symmetric: yes
  regular_in_elevation: yes
  own_analysis_conforms: yes
  wall_moments_fall_upwards: yes
  model_complete: yes
  parts_and_joints_verified: yes
  foundations_verified: yes
