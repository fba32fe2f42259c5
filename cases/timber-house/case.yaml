# Constructed example, not a real building: three storeys of nailed timber panels in zone 3,
# one storey more than Table 8 allows without a calculation. Forces by hand: each of four like
# walls takes 1.3/4 of the storey shear with torsion. The resistances are assumed.
format: 1
project: {name: Wohnhaus in Holztafelbauart (konstruiertes Beispiel)}
standard: din-4149

site: {zone: 3, subsoil: B-R}

building:
  importance: II
  use: residential
  structure: timber
  ductility_class: 3
  length_x: 10 m
  length_y: 9 m
  floor_area: 90 m^2
  basement: rigid-box

storeys:  # from the bottom up
  - {name: EG, height: 2.8 m, mass: 32 t, d_e_x: 0.7 mm, d_e_y: 0.7 mm}
  - {name: 1.OG, height: 2.8 m, mass: 32 t, d_e_x: 1.4 mm, d_e_y: 1.4 mm}
  - {name: 2.OG, height: 2.8 m, mass: 22 t, d_e_x: 1.8 mm, d_e_y: 1.8 mm}

roof: none
wind: {force_x: 50 kN, force_y: 56 kN}
analysis: {T_1_x: 0.35 s, T_1_y: 0.35 s}

timber: {system_x: fastened-panels, system_y: fastened-panels, q_x: 4, q_y: 4}

panels: panels.csv

timber_connections:
  - {name: Zuganker-x, direction: x, kind: anchorage, F_Ed: 26.3 kN, F_Rd: 58 kN}
  - {name: Zuganker-y, direction: y, kind: anchorage, F_Ed: 26.3 kN, F_Rd: 58 kN}
  - {name: Schwelle-x, direction: x, kind: anchorage, F_Ed: 10.6 kN, F_Rd: 24 kN}
  - {name: Schwelle-y, direction: y, kind: anchorage, F_Ed: 10.6 kN, F_Rd: 24 kN}
  - {name: Decke-x, direction: x, kind: diaphragm, F_Ed: 8.5 kN, F_Rd: 22 kN}
  - {name: Decke-y, direction: y, kind: diaphragm, F_Ed: 8.5 kN, F_Rd: 22 kN}

attest:
  design_principles: yes
  no_special_ground_risk: yes
  rigid_diaphragms: yes
  compact_plan: yes
  nearly_symmetric: yes
  torsionally_stiff: yes
  regular_in_elevation: yes
  own_analysis_conforms: yes
  model_complete: yes
  parts_and_joints_verified: yes
  foundations_verified: yes
  timber_code_met: yes
  timber_resistances: yes
  timber_reserve: yes
  timber_cyclic_details: yes
  timber_no_reliefs: yes
