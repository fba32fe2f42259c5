section:
  title: {de: Verschiebungen, en: Displacements}

edge_distance:
  title: {de: Abstand bis zum ferneren Rand des Grundrisses, en: Distance to the farther edge of the plan}
  clause: 6.3 (2)
  symbol: r_R
  for: plan, direction
  takes: {a: m}
  unit: m
  value: max(abs(a - origin[across]), abs(origin[across] + L[across] - a))

edge_factor:
  title: {de: Verschiebung am Rand zur mittleren, en: Displacement at the edge over the mean}
  clause: 6.3 (2)
  symbol: k_R
  for: plan, direction
  value: 1 + e_max * edge_distance(y_S if direction == "x" else x_S) / r_T^2

edge_factor_across:
  title: {de: Randverschiebung aus dem Beben quer dazu, en: Displacement of the edge from the crosswise earthquake}
  help:
    de: Bezogen auf die mittlere Verschiebung in dessen Richtung.
    en: Relative to the mean displacement in that earthquake's direction.
  clause: 6.3 (2)
  symbol: k_R,⊥
  for: plan, direction
  value: e_max[across] * edge_distance(y_S if direction == "x" else x_S) / r_T[across]^2

d_s_max:
  title: {de: Größte Verschiebung mit Torsion, en: Largest displacement with torsion}
  readings: G12
  clause: [6.3 (2), 6.3 (1)]
  for: storey, direction
  unit: mm
  output: yes
  value: >-
    d_s_both(d_s * amplification * max(edge_factor[p] for p in plans),
    d_s[across] * amplification[across] * max(edge_factor_across[p] for p in plans))

k_cracked:
  title: {de: Zuschlag auf Verschiebungen für gerissenen Beton, en: Increase of displacements for cracked concrete}
  clause: [6.1 (3), 6.3 (1)]
  symbol: k_cr
  for: direction
  cases:
    - when: rc_is_main_structure and has_wall_model and not any(known(d_e_stated[s]) for s in storeys)
      readings: G17
      then: 1 / 50[%]
    - then: 1.0
