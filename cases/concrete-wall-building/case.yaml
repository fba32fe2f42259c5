# Constructed example, not a real building: six storeys of flat slabs braced by four walls of ductility
# class 2. The wall model gives the seismic forces. The resistances stand in for a design to DIN 1045-1.
format: 1
project: {name: Wohnhaus mit Stahlbetonwänden (konstruiertes Beispiel)}
standard: din-4149

site: {zone: 3, subsoil: C-T}

building:
  importance: II
  use: residential
  structure: concrete
  ductility_class: 2
  length_x: 24 m
  length_y: 15 m
  mass_centre_x: 12 m
  mass_centre_y: 7.5 m
  basement: rigid-box

storeys:
  - {name: EG, height: 3 m, clear_height: 2.76 m, mass: 400 t}
  - {name: OG1, height: 3 m, clear_height: 2.76 m, mass: 400 t}
  - {name: OG2, height: 3 m, clear_height: 2.76 m, mass: 400 t}
  - {name: OG3, height: 3 m, clear_height: 2.76 m, mass: 400 t}
  - {name: OG4, height: 3 m, clear_height: 2.76 m, mass: 400 t}
  - {name: OG5, height: 3 m, clear_height: 2.76 m, mass: 350 t}

roof: none

materials:
  - {name: Beton, unit: concrete, E: 30000 N/mm^2, density: 2.5 t/m^3}

walls:
  - {name: W1, direction: x, length: 5 m, thickness: 300 mm, x: 12 m, y: 0.15 m, material: Beton}
  - {name: W2, direction: x, length: 5 m, thickness: 300 mm, x: 12 m, y: 14.85 m, material: Beton}
  - {name: W3, direction: y, length: 5 m, thickness: 300 mm, x: 0.15 m, y: 7.5 m, material: Beton}
  - {name: W4, direction: y, length: 5 m, thickness: 300 mm, x: 23.85 m, y: 7.5 m, material: Beton}

concrete:
  system_x: wall
  system_y: wall
  flat_slabs: not-bracing
  partial_factors: persistent
  q_used_x: 3.0
  q_used_y: 3.0
  hook_angle: 135 deg
  hook_length_ratio: 10

concrete_grades:
  - name: C30/37 B500B
    f_ck: 30 N/mm^2
    f_cd: 17 N/mm^2
    f_yd: 435 N/mm^2
    f_ywd: 435 N/mm^2
    E_s: 200000 N/mm^2
    steel_ductility: B
    ribbed: yes

concrete_walls: concrete-walls.csv  # linked to the walls above by name
concrete_wall_forces: concrete-wall-forces.csv

columns:
  - {name: Innenstütze EG, primary: no, shape: rectangular, width_x: 400 mm, width_y: 400 mm,
     N_Ed_max: 1500 kN, N_Ed_min: 1400 kN, M_Ed_x: 45 kN*m, M_Rd_x: 210 kN*m, M_Ed_y: 45 kN*m,
     M_Rd_y: 210 kN*m, V_Ed_x: 30 kN, V_Rd_x: 190 kN, V_Ed_y: 30 kN, V_Rd_y: 190 kN}

flat_slabs:
  - {name: Innenstütze, thickness: 240 mm, V_Ed: 260 kN, V_Rd: 620 kN, A_s_bottom: 8.0 cm^2,
     A_s_bottom_required: 5.5 cm^2, rho_w: 0.15 %, rho_w_min: 0.093 %, link_spacing: 150 mm,
     link_extent: 900 mm}

concrete_splices:
  - {name: Wandfuß, kind: lap, member: wall, in_critical_region: yes, least_dimension: 300 mm,
     bar_diameter: 14 mm, hoop_diameter: 10 mm, hoop_spacing: 75 mm}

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
  rc_detailing: yes
  rc_wall_model: yes
