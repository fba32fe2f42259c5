# Constructed example, not a real building: three storeys on four walls and a core of three legs, in
# ductility class 1. Periods, forces and bending resistances follow from the plan. Design strengths, shear
# resistances and those of the foundations stand in for a design to DIN 1045-1 and DIN 1054.
format: 1
project: {name: Wandbau mit Kern aus dem Grundriss (konstruiertes Beispiel)}
standard: din-4149

site: {zone: 2, subsoil: C-T}

building:
  {importance: II, use: office, structure: concrete, ductility_class: 1, basement: none, storey_use: related}

outline:
  - {x: 0 m, y: 0 m}
  - {x: 14 m, y: 0 m}
  - {x: 14 m, y: 10 m}
  - {x: 0 m, y: 10 m}

storeys:
  - {name: EG, height: 3.2 m, g_k: 7 kN/m^2, q_k: 3 kN/m^2, load_category: B, slab_span: two-way}
  - {name: OG1, height: 3.2 m, g_k: 7 kN/m^2, q_k: 3 kN/m^2, load_category: B, slab_span: two-way}
  - {name: OG2, height: 3.2 m, g_k: 7 kN/m^2, q_k: 1 kN/m^2, load_category: B, slab_span: two-way}

roof: none

materials:
  - {name: Beton, unit: concrete, E: 30000 N/mm^2, density: 2.5 t/m^3}

walls:
  - {name: S, x_1: 4.5 m, y_1: 0 m, x_2: 9.5 m, y_2: 0 m, thickness: 200 mm, material: Beton, reinforcement: Wand}
  - {name: N, x_1: 4.5 m, y_1: 10 m, x_2: 9.5 m, y_2: 10 m, thickness: 200 mm, material: Beton, reinforcement: Wand}
  - {name: W, x_1: 0 m, y_1: 2.5 m, x_2: 0 m, y_2: 7.5 m, thickness: 200 mm, material: Beton, reinforcement: Wand}
  - {name: O, x_1: 14 m, y_1: 2.5 m, x_2: 14 m, y_2: 7.5 m, thickness: 200 mm, material: Beton, reinforcement: Wand}
  - {name: K1, x_1: 5.5 m, y_1: 3.5 m, x_2: 5.5 m, y_2: 6 m, thickness: 200 mm, material: Beton, reinforcement: Kern}
  - {name: K2, x_1: 5.5 m, y_1: 6 m, x_2: 8.5 m, y_2: 6 m, thickness: 200 mm, material: Beton, reinforcement: Kern}
  - {name: K3, x_1: 8.5 m, y_1: 3.5 m, x_2: 8.5 m, y_2: 6 m, thickness: 200 mm, material: Beton, reinforcement: Kern}

wall_reinforcements:
  - {name: Wand, A_s: 12.3 cm^2, boundary_length: 600 mm, web_bars: 5.1 cm^2/m, v_Rd: 250 kN/m}
  - {name: Kern, A_s: 4.5 cm^2, boundary_length: 300 mm, web_bars: 5.1 cm^2/m, v_Rd: 250 kN/m}

concrete: {flat_slabs: none, partial_factors: persistent}

concrete_grades:
  - {name: C30/37 B500B, f_cd: 17 N/mm^2, f_yd: 435 N/mm^2}

foundations:
  - {name: Sohlplatte, kind: raft, level: -0.5 m, ground: Kies, weight: 1750 kN, bearing_resistance: 20000 kN,
     sliding_resistance: 2800 kN, M_Rd: 20000 kNm}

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
