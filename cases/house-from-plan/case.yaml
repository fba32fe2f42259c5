# A constructed case: no area, centre or normal force is stated. They all follow from the plan.
format: 1
project: {name: "Konstruiertes Beispiel: Lasten aus dem Grundriss"}
standard: din-4149

site: {zone: 1, subsoil: B-T, S_apR: 1.5 m/s^2}

building:
  importance: II
  use: residential
  structure: unreinforced-masonry
  basement: rigid-box
  storey_use: related

outline: outline.csv  # 12 m by 9 m, less a corner of 3 m by 2 m and the stairwell

storeys:  # from the bottom up; the loads are those of the slab above the storey
  - {name: EG, height: 2.8 m, g_k: 6 kN/m^2, q_k: 2 kN/m^2, load_category: A, slab_span: two-way}
  - {name: OG, height: 2.8 m, g_k: 6 kN/m^2, q_k: 2 kN/m^2, load_category: A, slab_span: y}

roof: {g_k: 1 kN/m^2, snow: 0.8 kN/m^2}

materials:
  - name: KS20
    unit: calcium-silicate
    unit_form: solid
    strength_class: 20
    f_k: 10 N/mm^2
    E: 9500 N/mm^2
    mortar: thin-layer
    head_joints: filled
    density: 2 t/m^3

walls: walls.csv

attest:
  design_principles: yes
  no_special_ground_risk: yes
  approved_materials: yes
  masonry_code_met: yes
  rigid_diaphragms: yes
  nearly_symmetric: no
  regular_in_elevation: yes
  well_distributed_walls: yes
  centres_in_line: yes
  model_complete: yes
  parts_and_joints_verified: yes
  foundations_verified: yes
