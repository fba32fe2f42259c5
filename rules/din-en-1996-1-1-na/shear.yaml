section:
  title: {de: "Mauerwerk: Schub", en: "Masonry: shear"}
  applies: has_masonry_walls
  document: DIN EN 1996-1-1/NA
  source: ziegel-guide
  clause: via Butenweg 7.2.4.3

compressed_length:
  title: {de: Überdrückte Länge, en: Compressed length}
  symbol: l_c,lin
  for: wall
  takes: {e_w: m}
  unit: m
  value: min(1.5 * max(1 - 2 * e_w / wall.length, 0) * wall.length, wall.length)

sliding_strength:
  title: {de: Schubfestigkeit bei Reibungsversagen, en: Shear strength for sliding}
  clause: 3.6.2
  symbol: f_vlt1
  for: wall
  takes: {sigma: N/mm^2}
  unit: N/mm^2
  cases:
    - {when: 'otherwise(wall.material.head_joints, "unfilled") == "unfilled"', then: 0.5 * f_vk0 + 0.4 * sigma}
    - {readings: N11, then: 0.5 * f_vk0 + 0.4 * sigma}
  safe_side: Unknown head joints count as unfilled, which is the weaker.

cracking_strength:
  title: {de: Schubfestigkeit bei Steinzugversagen, en: Shear strength for tension in the units}
  clause: 3.6.2
  symbol: f_vlt2
  for: wall
  takes: {sigma: N/mm^2}
  unit: N/mm^2
  value: 0.45 * f_bt_cal * sqrt(1 + sigma / f_bt_cal)

c:
  title: {de: Verteilung der Schubspannung, en: Distribution of the shear stress}
  for: storey, wall
  cases:
    - {when: is_restrained, clause: NA.K.3, then: "between(lambda_v, 1, 1.0, 2, 1.5)"}
    - {then: "between(h_clear / wall.length, 1, 1.0, 2, 1.5)"}

l_c:
  title: {de: Überdrückte Länge, en: Compressed length}
  symbol: l_cal
  for: storey, wall, combination
  unit: m
  value: compressed_length(e)

sigma_Dd:
  title: {de: Druckspannung im überdrückten Bereich, en: Stress on the compressed length}
  clause: 3.6.2
  for: storey, wall, combination
  unit: N/mm^2
  value: N_Ed / (l_c * wall.thickness)

f_vk_friction:
  title: {de: Schubfestigkeit bei Reibungsversagen, en: Shear strength for sliding}
  clause: 3.6.2
  symbol: f_vlt1
  for: storey, wall, combination
  unit: N/mm^2
  value: sliding_strength(sigma_Dd)

f_vk_tension:
  title: {de: Schubfestigkeit bei Steinzugversagen, en: Shear strength for tension in the units}
  clause: 3.6.2
  symbol: f_vlt2
  for: storey, wall, combination
  unit: N/mm^2
  value: cracking_strength(sigma_Dd)

f_vk:
  title: {de: Charakteristische Schubfestigkeit, en: Characteristic shear strength}
  clause: 3.6.2
  for: storey, wall, combination
  unit: N/mm^2
  value: min(f_vk_friction, f_vk_tension)

has_small_overlap:
  title: {de: Geringes Überbindemaß, en: Small overlap of the units}
  clause: [NCI 8.1.4.1, via Butenweg 4.2.8]
  private: yes
  value: not otherwise(attest.bond_overlap, true)
  safe_side: While the overlap is unknown, bond_for_shear keeps the calculation open.

bond_for_shear:
  title: {de: Überbindemaß der Schubwände, en: Overlap of the units in the shear walls}
  clause: [NCI 8.1.4.1, via Butenweg 4.2.8]
  readings: Q60
  part_of: masonry_walls
  for: material
  applies: >-
    not has_small_overlap and material.unit != "concrete"
    and any(w.material == material and is_shear_wall[w] for w in walls)
  require: has_full_bond

V_Rd:
  replaces: yes
  title: {de: Aufnehmbare Querkraft, en: Shear resistance}
  for: storey, wall, combination
  unit: kN
  cases:
    - when: has_small_overlap
      then: not_held
      note:
        de: Die Schubtragfähigkeit bei geringem Überbindemaß ist nicht hinterlegt.
        en: The shear resistance with a small overlap is not included.
    - {when: l_c > 0, then: l_c * f_vk / gamma_M * wall.thickness / c}
    - then: 0[kN]
      note: {de: Die Resultierende liegt außerhalb der Wand., en: The resultant lies outside the wall.}

wall_shear:
  replaces: yes
  title: {de: Schub am Wandfuß, en: Shear at the foot}
  part_of: masonry_walls
  for: storey, wall, combination
  applies: not is_pushover and is_masonry_material and is_shear_wall
  require: abs(V_Ed) <= V_Rd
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
      de: "{wall} gleitet in der Lagerfuge (Reibungsversagen): {abs(V_Ed) > V_Rd}, mit {l_c}"
      en: "{wall} slides on its bed joint: {abs(V_Ed) > V_Rd}, with {l_c}"
    - when: f_vk_tension < f_vk_friction
      de: "{wall} reißt schräg durch die Steine (Steinzugversagen): {abs(V_Ed) > V_Rd}, mit {l_c}"
      en: "{wall} cracks diagonally through its units: {abs(V_Ed) > V_Rd}, with {l_c}"
    - de: "{wall} versagt am Fuß auf Schub: {abs(V_Ed) > V_Rd}"
      en: "{wall} fails in shear at its foot: {abs(V_Ed) > V_Rd}"

section_resistance:
  title: {de: Aufnehmbare Querkraft in einem Schnitt, en: Shear resistance of a section}
  symbol: V_Rd
  for: storey, wall
  takes: {N: kN, l_cal: m}
  unit: kN
  cases:
    - when: l_cal > 0
      then: >-
        l_cal * min(sliding_strength(N / (l_cal * wall.thickness)),
        cracking_strength(N / (l_cal * wall.thickness))) / gamma_M * wall.thickness / c
    - then: 0[kN]

V_Rd_mid:
  title: {de: Aufnehmbare Querkraft in halber Höhe, en: Shear resistance at mid-height}
  symbol: V_Rd,m
  for: storey, wall, combination
  governed_by: wall_shear_mid
  unit: kN
  cases:
    - {when: has_small_overlap, then: not_held}
    - then: section_resistance(N_Ed_mid, compressed_length(e_mid))

wall_shear_mid:
  title: {de: Schub in halber Wandhöhe, en: Shear at mid-height}
  part_of: masonry_walls
  for: storey, wall, combination
  applies: not is_pushover and is_masonry_material and is_shear_wall
  require: abs(V_Ed) <= V_Rd_mid
  utilisation: yes
  fails_because:
    - when: N_Ed_mid <= 0
      de: "{wall} steht in halber Höhe nicht unter Druck: {N_Ed_mid}"
      en: "{wall} is not in compression at mid-height: {N_Ed_mid}"
      shortfall: 1 + (2 * (M_Ed_mid + M_G) / wall.length - N_Ed_mid) / max(N_Ed_mid, G_wall)
    - when: e_mid >= wall.length / 2
      de: "{wall} kippt in halber Höhe: {e_mid >= wall.length / 2}"
      en: "{wall} overturns at mid-height: {e_mid >= wall.length / 2}"
      shortfall: 1 + (2 * (M_Ed_mid + M_G) / wall.length - N_Ed_mid) / max(N_Ed_mid, G_wall)
    - de: "{wall} versagt in halber Höhe auf Schub: {abs(V_Ed) > V_Rd_mid}"
      en: "{wall} fails in shear at mid-height: {abs(V_Ed) > V_Rd_mid}"

V_Rd_head:
  title: {de: Aufnehmbare Querkraft am Wandkopf, en: Shear resistance at the head}
  symbol: V_Rd,o
  for: storey, wall, combination
  governed_by: wall_shear_head
  unit: kN
  cases:
    - {when: has_small_overlap, then: not_held}
    - then: section_resistance(N_Ed_head, compressed_length(e_head))

head_governs_shear:
  title: {de: Die Ausmitte am Kopf ist größer als am Fuß, en: The eccentricity at the head exceeds that at the foot}
  private: yes
  for: storey, wall, combination
  value: >-
    ((is_loaded_off_centre and not is_pushover)
    or ((is_restrained or method != "lateral-force") and M_Ed_head > 0.001[N*m])) and e_head > e

wall_shear_head:
  title: {de: Schub am Wandkopf, en: Shear at the head}
  readings: Z5
  part_of: masonry_walls
  for: storey, wall, combination
  applies: is_masonry_material and is_shear_wall and head_governs_shear
  require: abs(V_Ed) <= V_Rd_head
  utilisation: yes
  fails_because:
    - when: N_Ed_head <= 0
      de: "{wall} trägt am Kopf ein Moment ohne Auflast: {M_Ed_head}"
      en: "{wall} has a moment at its head but no load: {M_Ed_head}"
      shortfall: 1 + (2 * (M_Ed_head + M_G) / wall.length - N_Ed_head) / max(N_Ed_head, G_wall)
    - when: e_head >= wall.length / 2
      de: "{wall} kippt am Kopf: {e_head >= wall.length / 2}"
      en: "{wall} overturns at its head: {e_head >= wall.length / 2}"
      shortfall: 1 + (2 * (M_Ed_head + M_G) / wall.length - N_Ed_head) / max(N_Ed_head, G_wall)
    - when: abs(V_Ed) > V_Rd_head
      de: "{wall} versagt am Kopf auf Schub: {abs(V_Ed) > V_Rd_head}"
      en: "{wall} fails in shear at its head: {abs(V_Ed) > V_Rd_head}"
