section:
  title: {de: "Beton: Randelemente der Wände", en: "Concrete: boundary elements of the walls"}
  applies: rc_has_walls and rc_in_class_2

rc_boundary_elements:
  title: {de: Umschnürte Randelemente, en: Confined boundary elements}
  clause: [8.3.8.5 (2), 8.3.8.6 (3)]
  readings: B13
  for: concrete_wall
  applies: not rc_wall_is_flanged
  all:
    - rc_boundary_confinement
    - rc_boundary_least_confinement
    - rc_boundary_hoops
    - rc_boundary_held_bars
    - rc_boundary_multiple_hoops
    - rc_boundary_ratio
    - rc_boundary_height
    - rc_boundary_length
    - rc_boundary_thickness

rc_b_w:
  title: {de: Dicke des Randelements, en: Thickness of the boundary element}
  clause: 8.3.8.6 (2)
  symbol: b_w
  safe_side: A wall end that is not stated as thickened is as thick as the web.
  for: concrete_wall
  unit: mm
  value: otherwise(concrete_wall.boundary_thickness, rc_b_w0)

rc_boundary_core:
  title: {de: Kerndicke des Randelements, en: Core thickness of the boundary element}
  clause: 8.3.8.5 (3)
  symbol: b_0
  readings: B9
  for: concrete_wall
  unit: mm
  value: rc_b_w - 2 * concrete_wall.cover - concrete_wall.hoop_diameter

rc_wall_base_ratio:
  title: {de: Ausnutzung des Wandfußes auf Biegung, en: Utilisation of the wall's foot in bending}
  clause: 8.3.8.5 (1)
  symbol: M_Ed/M_Rd
  readings: B10
  for: concrete_wall
  value: >-
    max(rc_wall_M_Ed[rc_wall_base], rc_wall_M[rc_wall_base]) / rc_wall_M_Rd[rc_wall_base]

rc_wall_q_0:
  title: {de: Mit der Ausnutzung abgeminderter Grundwert, en: Basic factor reduced by the utilisation}
  clause: 8.3.8.5 (1)
  symbol: q_0,W
  readings: B10
  for: concrete_wall
  value: max(rc_q_0[rc_wall_direction] * min(rc_wall_base_ratio, 1), 1)

rc_c_w:
  title: {de: Beiwert für die Schlankheit der Wand, en: Factor for the wall's slenderness}
  clause: 8.3.8.5 (1)
  symbol: c_w
  readings: B10
  for: concrete_wall
  value: max(1 + 0.08 * (rc_H_w / rc_l_w - 2), 1)

rc_wall_mu_phi:
  title: {de: Erforderliche Krümmungsduktilität der Wand, en: Required curvature ductility of the wall}
  clause: 8.3.8.5 (1)
  symbol: mu_Phi,W
  for: concrete_wall
  value: rc_c_w * rc_curvature_ductility(rc_wall_q_0, T_1[rc_wall_direction])

rc_rho_v:
  title: {de: Vertikaler Bewehrungsgrad des Randelements, en: Vertical reinforcement ratio of the boundary element}
  clause: 8.3.8.5 (5)
  symbol: rho_v
  for: concrete_wall
  value: concrete_wall.A_s / rc_A_wb

rc_omega_v:
  title: {de: Mechanischer Bewehrungsgrad der Vertikalbewehrung, en: Mechanical ratio of the vertical bars}
  clause: 8.3.8.5 (3)
  symbol: omega_v
  readings: B13
  for: concrete_wall
  value: rc_rho_v * rc_wall_grade.f_yd / rc_wall_grade.f_cd

rc_boundary_omega_wd:
  title: {de: Mechanischer Bewehrungsgrad der Umschnürung, en: Mechanical ratio of the confinement}
  clause: [8.3.8.5 (3), 8.3.7.3 (5)]
  symbol: omega_wd
  eq: 56
  for: concrete_wall
  value: >-
    pi * concrete_wall.hoop_diameter^2 / 4 * concrete_wall.hoop_length
    / (rc_boundary_core * concrete_wall.boundary_length * concrete_wall.hoop_spacing)
    * rc_wall_grade.f_ywd / rc_wall_grade.f_cd

rc_boundary_squares:
  title: {de: Abstandsquadrate der gehaltenen Stäbe, en: Squared distances between the held bars}
  clause: 8.3.7.3 (5)
  symbol: Σ(b_i)²
  safe_side: The fallback is an upper bound, which lowers the confinement.
  for: concrete_wall
  unit: cm^2
  cases:
    - {when: stated(concrete_wall.held_bar_squares), then: concrete_wall.held_bar_squares}
    - {then: "rc_held_bar_squares(concrete_wall.held_bar_spacing, rc_boundary_core, concrete_wall.boundary_length)"}

rc_boundary_alpha_n:
  title: {de: Wirksamkeit der Umschnürung im Querschnitt, en: Effectiveness of the confinement within the section}
  clause: 8.3.7.3 (5)
  symbol: alpha_n
  eq: 58
  for: concrete_wall
  value: max(1 - rc_boundary_squares / (6 * rc_boundary_core * concrete_wall.boundary_length), 0)

rc_boundary_alpha:
  title: {de: Wirksamkeit der Umschnürung, en: Effectiveness of the confinement}
  clause: [8.3.8.5 (3), 8.3.7.3 (5)]
  symbol: alpha
  eq: 57
  for: concrete_wall
  value: >-
    rc_boundary_alpha_n * rc_alpha_s(concrete_wall.hoop_spacing, rc_boundary_core, concrete_wall.boundary_length)

rc_boundary_demand:
  title: {de: Erforderliche wirksame Umschnürung, en: Required effective confinement}
  clause: 8.3.8.5 (3)
  symbol: αω_wd,erf
  eq: 69
  for: concrete_wall
  value: >-
    30 * rc_wall_mu_phi * (rc_critical_nu_d + rc_omega_v) * rc_epsilon_sy[rc_wall_grade]
    * rc_b_w / rc_boundary_core - 0.035

rc_boundary_confinement:
  title: {de: Umschnürung des Randelements, en: Confinement of the boundary element}
  clause: [8.3.8.5 (3), 8.3.8.5 (2)]
  eq: 69
  for: concrete_wall
  require: rc_boundary_alpha * rc_boundary_omega_wd >= rc_boundary_demand
  utilisation: max(rc_boundary_demand, 0) / (rc_boundary_alpha * rc_boundary_omega_wd)

rc_boundary_least_confinement:
  title: {de: Mindestumschnürung des Randelements, en: Least confinement of the boundary element}
  clause: [8.3.8.5 (4), 8.3.7.3 (5)]
  for: concrete_wall
  require: rc_boundary_omega_wd >= 0.05

rc_boundary_s_max:
  title: {de: Größter Bügelabstand des Randelements, en: Largest hoop spacing of the boundary element}
  clause: [8.3.8.5 (4), 8.3.7.3 (6) a)]
  symbol: s_max
  for: concrete_wall
  unit: mm
  value: rc_hoop_spacing_limit(min(rc_boundary_core, concrete_wall.boundary_length), concrete_wall.bar_diameter_min)

rc_boundary_hoops:
  title: {de: Bügel des Randelements, en: Hoops of the boundary element}
  clause: [8.3.8.5 (4), 8.3.7.3 (6) a)]
  for: concrete_wall
  require: concrete_wall.hoop_diameter >= 6[mm] and concrete_wall.hoop_spacing <= rc_boundary_s_max

rc_boundary_held_bars:
  title: {de: Abstand gehaltener Stäbe im verstärkten Wandende, en: Distance between held bars in the thickened end}
  clause: [8.3.8.5 (4), 8.3.8.5 (6), 8.3.7.3 (6) b)]
  for: concrete_wall
  applies: rc_b_w > rc_b_w0
  require: concrete_wall.held_bar_spacing <= 250[mm]

rc_boundary_multiple_hoops:
  title: {de: Mehrfachbügel in dicken Randelementen, en: Multiple hoops in thick boundary elements}
  clause: 8.3.8.5 (6)
  role: advice
  for: concrete_wall
  applies: rc_b_w > 250[mm]
  require: concrete_wall.multiple_hoops

rc_boundary_ratio:
  title: {de: Vertikale Bewehrung des Randelements, en: Vertical bars of the boundary element}
  clause: [8.3.8.5 (5), 8.3.8.5 (4), 8.3.7.3 (8)]
  for: concrete_wall
  require: 0.005 <= rc_rho_v <= 0.04

rc_boundary_height:
  title: {de: Höhe der Umschnürung, en: Height of the confinement}
  clause: 8.3.8.5 (7)
  for: concrete_wall
  require: concrete_wall.boundary_height >= rc_h_cr

rc_epsilon_cu2c:
  title: {de: Bruchstauchung des umschnürten Betons, en: Ultimate strain of the confined concrete}
  clause: 8.3.8.5 (7)
  symbol: epsilon_cu2,c
  eq: 71
  for: concrete_wall
  value: 0.0035 + 0.1 * rc_boundary_alpha * rc_boundary_omega_wd

rc_x_u:
  title: {de: Länge der Druckzone, en: Depth of the compression zone}
  clause: 8.3.8.5 (7)
  symbol: x_u
  eq: 72
  for: concrete_wall
  unit: mm
  value: (rc_critical_nu_d + rc_omega_v) * rc_l_w * rc_b_w / rc_boundary_core

rc_l_c:
  title: {de: Erforderliche Länge des Randelements, en: Required length of the boundary element}
  clause: 8.3.8.5 (7)
  symbol: l_c
  eq: 70
  for: concrete_wall
  unit: mm
  value: max(rc_x_u * (1 - 0.0035 / rc_epsilon_cu2c), 0.15 * rc_l_w, 1.50 * rc_b_w)

rc_boundary_length:
  title: {de: Länge des Randelements, en: Length of the boundary element}
  clause: 8.3.8.5 (7)
  for: concrete_wall
  require: concrete_wall.boundary_length >= rc_l_c

rc_boundary_thickness:
  title: {de: Dicke des Randelements, en: Thickness of the boundary element}
  clause: 8.3.8.6 (2)
  readings: D4
  for: concrete_wall
  require:
    - when: concrete_wall.boundary_length >= max(2 * rc_b_w, 0.2 * rc_l_w)
      eq: 74
      then: rc_b_w >= max(200[mm], rc_h_s / 10)
    - eq: 75
      then: rc_b_w >= max(200[mm], rc_h_s / 15)
