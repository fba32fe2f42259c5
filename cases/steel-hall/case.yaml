# Constructed example, not a real building: a hall with two braced bays of 6 m × 6 m each way.
# Forces by hand: a bay takes 1.3 · F_b / 2 = 18.3 kN with torsion, and its diagonal 25.9 kN.
# The resistances of the rolled sections and the connections are assumed.
format: 1
project: {name: Stahlhalle mit Verbänden (konstruiertes Beispiel)}
standard: din-4149

site: {zone: 3, subsoil: C-R}

building:
  importance: II
  use: industrial
  structure: steel
  ductility_class: 2
  length_x: 30 m
  length_y: 18 m
  floor_area: 540 m^2
  basement: none

storeys:
  - {name: Halle, height: 6 m, mass: 80 t, d_e_x: 3.6 mm, d_e_y: 3.6 mm}

roof: none  # its mass is the storey's
wind: {force_x: 55 kN, force_y: 90 kN}
analysis: {T_1_x: 0.64 s, T_1_y: 0.64 s}

steel: {system_x: diagonal-bracing, system_y: diagonal-bracing, q_x: 4, q_y: 4}

steel_grades:
  - {name: S235, f_yk: 235 N/mm^2, f_y_max: 300 N/mm^2, impact_energy: 27 J, test_temperature: -30}

braces: braces.csv  # round bars of 20 mm with welded ends
steel_columns: columns.csv
steel_beams: beams.csv
steel_connections: connections.csv

attest:
  design_principles: yes
  no_special_ground_risk: yes
  rigid_diaphragms: {holds: yes, note: Dachverband in beiden Richtungen}
  compact_plan: yes
  nearly_symmetric: yes
  torsionally_stiff: yes
  regular_in_elevation: yes
  own_analysis_conforms: yes
  model_complete: yes
  parts_and_joints_verified: yes
  foundations_verified: yes
  steel_code_met: yes
  steel_bolts_secured: yes
  steel_fabrication_controlled: yes
  steel_mechanism: yes
  steel_bracing_layout: yes
