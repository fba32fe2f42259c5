# Constructed example, not a real building: a five-storey frame of ductility class 2 on a 6 m grid.
# Periods, displacements, forces and resistances stand in for an analysis and a design to DIN 1045-1.
format: 1
project: {name: Bürogebäude als Stahlbetonrahmen (konstruiertes Beispiel)}
standard: din-4149

site: {zone: 3, subsoil: C-T}

building:
  importance: II
  use: office
  structure: concrete
  ductility_class: 2
  length_x: 18.5 m
  length_y: 18.5 m
  basement: rigid-box

storeys:
  - {name: EG, height: 3.4 m, mass: 300 t, d_e_x: 2.1 mm, d_e_y: 2.1 mm}
  - {name: OG1, height: 3.4 m, mass: 300 t, d_e_x: 4.4 mm, d_e_y: 4.4 mm}
  - {name: OG2, height: 3.4 m, mass: 300 t, d_e_x: 6.4 mm, d_e_y: 6.4 mm}
  - {name: OG3, height: 3.4 m, mass: 300 t, d_e_x: 7.8 mm, d_e_y: 7.8 mm}
  - {name: OG4, height: 3.4 m, mass: 250 t, d_e_x: 8.6 mm, d_e_y: 8.6 mm}

roof: none

analysis: {T_1_x: 0.8 s, T_1_y: 0.8 s}

concrete:
  system_x: frame
  system_y: frame
  flat_slabs: none
  partial_factors: persistent
  q_used_x: 3.0
  q_used_y: 3.0
  hook_angle: 135 deg
  hook_length_ratio: 10

concrete_grades:
  - name: C30/37 B500B
    f_ck: 30 N/mm^2
    f_cd: 17 N/mm^2
    f_ctm: 2.9 N/mm^2
    f_yk: 500 N/mm^2
    f_yd: 435 N/mm^2
    f_ywd: 435 N/mm^2
    E_s: 200000 N/mm^2
    steel_ductility: B
    ribbed: yes

# Each row stands for the members of its kind, with their worst forces.
columns: columns.csv
beams: beams.csv

concrete_splices:
  - {name: Stützenfuß, kind: lap, member: column, in_critical_region: yes, least_dimension: 500 mm,
     bar_diameter: 20 mm, hoop_diameter: 10 mm, hoop_spacing: 100 mm}

attest:
  design_principles: yes
  no_special_ground_risk: yes
  rigid_diaphragms: yes
  compact_plan: yes
  nearly_symmetric: yes
  torsionally_stiff: yes
  regular_in_elevation: yes
  model_complete: yes
  parts_and_joints_verified: yes
  foundations_verified: yes
  rc_code_met: yes
  rc_members_complete: yes
  rc_analysis_conforms: yes
  rc_columns_evenly_spread: yes
  rc_detailing: yes
