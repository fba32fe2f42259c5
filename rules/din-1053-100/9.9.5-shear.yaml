section:
  title: {de: "Mauerwerk: Schub", en: "Masonry: shear"}
  applies: has_masonry_walls
  source: ks-guide

l_c:
  title: {de: Überdrückte Länge, en: Compressed length}
  clause: DIN 1053-100, 9.9.5
  readings: K2
  for: storey, wall, combination
  unit: m
  value: min(1.5 * max(wall.length - 2 * e, 0), wall.length)

sigma_Dd:
  title: {de: Druckspannung im überdrückten Bereich, en: Stress on the compressed length}
  clause: DIN 1053-100, 9.9.5
  for: storey, wall, combination
  unit: N/mm^2
  value: N_Ed / (l_c * wall.thickness)

f_vk_friction:
  title: {de: Schubfestigkeit bei Reibungsversagen, en: Shear strength for sliding}
  clause: DIN 1053-100, 9.9.5
  symbol: f_vk,1
  for: storey, wall, combination
  unit: N/mm^2
  value: f_vk0 + 0.4 * sigma_Dd

f_vk_tension:
  title: {de: Schubfestigkeit bei Steinzugversagen, en: Shear strength for tension in the units}
  clause: DIN 1053-100, 9.9.5
  symbol: f_vk,2
  for: storey, wall, combination
  unit: N/mm^2
  value: 0.45 * f_bz * sqrt(1 + sigma_Dd / f_bz)

f_vk:
  title: {de: Charakteristische Schubfestigkeit, en: Characteristic shear strength}
  clause: DIN 1053-100, 9.9.5
  for: storey, wall, combination
  unit: N/mm^2
  value: min(f_vk_friction, f_vk_tension)

alpha_s:
  title: {de: Schubtragfähigkeitsbeiwert, en: Length that resists shear}
  clause: DIN 1053-100, 9.9.5
  for: storey, wall, combination
  unit: m
  value: min(1.125 * wall.length, 1.333 * l_c)

c:
  title: {de: Verteilung der Schubspannung, en: Distribution of the shear stress}
  clause: DIN 1053-100, 9.9.5
  readings: C4
  for: wall
  cases:
    - {when: H / wall.length <= 1, then: 1.0}
    - {when: H / wall.length >= 2, then: 1.5}
    - {then: 1.0 + 0.5 * (H / wall.length - 1)}

V_Rd:
  title: {de: Aufnehmbare Querkraft, en: Shear resistance}
  clause: DIN 1053-100, 9.9.5
  for: storey, wall, combination
  unit: kN
  cases:
    - when: by_stresses
      clause: 11.7.3 (2)
      source: standard
      readings: G8
      then: tau_limit * l_c * wall.thickness / c
    - {when: l_c > 0, then: alpha_s * f_vk / gamma_M * wall.thickness / c}
    - then: 0[kN]
      note: {de: Die Resultierende liegt außerhalb der Wand., en: The resultant lies outside the wall.}

wall_shear:
  title: {de: Schub am Wandfuß, en: Shear at the foot}
  clause: [11.7.3 (2), 7.2.2 (1)]
  for: storey, wall, combination
  applies: is_masonry_material and is_shear_wall
  require: V_Ed <= V_Rd
  utilisation: yes
  fails_because:
    - when: N_Ed <= 0
      de: "{wall} hebt ab, sie steht nicht unter Druck: {N_Ed}"
      en: "{wall} lifts off, as nothing presses it down: {N_Ed}"
      shortfall: 1 + (2 * (abs(M_Ed) + M_G) / wall.length - N_Ed) / max(N_Ed, G_wall)
    - when: e >= wall.length / 2
      de: "{wall} kippt: {e >= wall.length / 2}"
      en: "{wall} overturns: {e >= wall.length / 2}"
      shortfall: 1 + (2 * (abs(M_Ed) + M_G) / wall.length - N_Ed) / max(N_Ed, G_wall)
    - when: f_vk_friction <= f_vk_tension
      de: "{wall} gleitet in der Lagerfuge (Reibungsversagen): {V_Ed > V_Rd}, mit {l_c}"
      en: "{wall} slides on its bed joint: {V_Ed > V_Rd}, with {l_c}"
    - when: f_vk_tension < f_vk_friction
      de: "{wall} reißt schräg durch die Steine (Steinzugversagen): {V_Ed > V_Rd}, mit {l_c}"
      en: "{wall} cracks diagonally through its units: {V_Ed > V_Rd}, with {l_c}"
    - de: "{wall} versagt am Fuß auf Schub: {V_Ed > V_Rd}"
      en: "{wall} fails in shear at its foot: {V_Ed > V_Rd}"
