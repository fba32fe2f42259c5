# A mechanism turns about a pivot z_p, moves furthest at its control point z_k and ends at z_t,
# all measured from the wall's foot. A wall that overturns has z_k = z_t = H_w.
section:
  title: {de: Bruchmechanismen, en: Mechanisms}
  document: BAFU 2021
  source: bafu-guide

mechanisms:
  title: {de: Bruchmechanismen, en: Mechanisms}
  index: mechanism
  members: [base, worst, strengthened]
  first_unnamed: yes
  choices:
    base: {de: ab Wandfuss oder wie angegeben, en: from the foot or as stated}
    worst: {de: ungünstigster Mechanismus, en: worst mechanism}
    strengthened: {de: nach der Massnahme, en: after the measure}

examined:
  title: {de: Mechanismus wird untersucht, en: The mechanism is examined}
  clause: "6.4"
  for: wall, mechanism
  restricts: yes
  value: mechanism != "strengthened" or has_measure

top_held:
  title: {de: Wandkopf gehalten, en: The top is held}
  clause: ["4.6", "4.7"]
  for: wall, mechanism
  value: (mechanism == "strengthened" and top_to_be_held) or wall.support == "held-top"

anchors:
  title: {de: Wirksame neue Anker, en: New anchors that act}
  clause: "6.4"
  for: wall, mechanism
  value: '[m for m in planned_anchors if mechanism == "strengthened"]'

levels:
  title: {de: "Höhen von Fuss, Kopf, Decken und Ankern", en: "Levels of the foot, top, floors and anchors"}
  clause: "4.1"
  for: wall, mechanism
  value: distinct(concat(listed_levels, unlisted_levels, shape_levels, [m.level for m in anchors]))

held_levels:
  title: {de: Höhen mit Halterung, en: Levels with a restraint}
  clause: "4.1"
  for: wall, mechanism
  value: distinct(concat([z for z in [wall.height] if top_held],
    [f.level for f in loads if F_r[f] > 0], [m.level for m in anchors]))

# A floor on the hinge rests on the lower body, so the result jumps just below each level. The
# hinge is therefore searched for in each stretch, from its lower level to 0.1 mm below its upper.
stretches:
  title: {de: Wandabschnitte zwischen diesen Höhen, en: Stretches of wall between these levels}
  clause: "4.1"
  for: wall, mechanism
  value: "[row(low=low, high=high) for low in levels for high in levels
    if high > low + 0.2[mm] and not any(low < z < high for z in levels)]"

overturning_trials:
  title: {de: Kippen ab jeder Höhe, en: Overturning from each level}
  clause: ["4.1", "4.5"]
  readings: B7
  for: wall, mechanism
  applies: mechanism != "base"
  tries: alpha
  value: "[row(z_p=pivot, z_k=wall.height, z_t=wall.height)
    for pivot in levels if not top_held and pivot < wall.height]"

bulging_trials:
  title: {de: Ausbrechen unter jeder Halterung, en: Bulging below each restraint}
  clause: ["4.1", "4.6"]
  readings: B7
  for: wall, mechanism
  applies: mechanism != "base"
  tries: alpha
  value: "[row(z_p=pivot, z_k=[max(s.low, pivot + 0.1[mm]), s.high - 0.1[mm]], z_t=top)
    for top in held_levels for pivot in levels for s in stretches if pivot <= s.low < top]"

first_hinge_trials:
  title: {de: Gelenk mit der kleinsten Abhebegrenze, en: Hinge with the least uplift factor}
  clause: "4.1"
  for: wall, mechanism
  applies: mechanism == "base" and top_held and not stated(wall.hinge_level)
  tries: alpha_0
  value: "[row(z_p=0[m], z_k=[max(s.low, 0.1[mm]), s.high - 0.1[mm]], z_t=wall.height)
    for s in stretches if s.low < wall.height]"
  safe_side: A stated hinge only adds a mechanism; the search for the worst runs with or without it.

worst_trial:
  title: {de: Mechanismus mit dem kleinsten Erfüllungsfaktor, en: Mechanism with the least compliance factor}
  clause: "4.1"
  for: wall, mechanism
  applies: mechanism != "base"
  value: argmin(trial.alpha for trial in concat(overturning_trials, bulging_trials))

z_p:
  title: {de: Drehpunkt über dem Wandfuss, en: Pivot above the wall's foot}
  clause: "4.1"
  for: wall, mechanism
  unit: m
  cases:
    - {when: mechanism != "base", then: worst_trial.z_p}
    - {when: not top_held and stated(wall.hinge_level), then: wall.hinge_level}
    - {then: 0}
  safe_side: A stated hinge only adds a mechanism; the search for the worst runs with or without it.

z_k:
  title: {de: Kontrollpunkt über dem Wandfuss, en: Control point above the wall's foot}
  help:
    de: Beim Kippen der Wandkopf, beim Ausbrechen das Gelenk. Ohne Auflast rückt es bis an die Halterung.
    en: The top in overturning, the hinge in bulging. Without a load above, it moves right up to the restraint.
  clause: "4.1"
  for: wall, mechanism
  unit: m
  cases:
    - {when: mechanism != "base", then: worst_trial.z_k}
    - {when: not top_held, then: wall.height, clause: 4.5.1, eq: 8}
    - {when: stated(wall.hinge_level), then: wall.hinge_level, clause: 4.6.1, eq: 33}
    - {then: first(first_hinge_trials).z_k}
  safe_side: A stated hinge only adds a mechanism; the search for the worst runs with or without it.

z_t:
  title: {de: Oberes Ende des Mechanismus, en: Upper end of the mechanism}
  clause: "4.1"
  for: wall, mechanism
  unit: m
  cases:
    - {when: mechanism != "base", then: worst_trial.z_t}
    - {then: wall.height}

bulges:
  title: {de: Ausbrechen mit zwei Starrkörpern, en: Bulging with two rigid bodies}
  clause: "4.6"
  for: wall, mechanism
  value: z_k < z_t

h_1:
  title: {de: Höhe des unteren Starrkörpers, en: Height of the lower rigid body}
  clause: 4.5.1
  for: wall, mechanism
  unit: m
  value: z_k - z_p

h_2:
  title: {de: Höhe des oberen Starrkörpers, en: Height of the upper rigid body}
  clause: 4.6.1
  for: wall, mechanism
  applies: bulges
  unit: m
  value: z_t - z_k

z_a:
  title: {de: Drehpunkt über dem Einbindungshorizont, en: Pivot above the level of fixity}
  clause: 4.5.1
  for: wall, mechanism
  unit: m
  value: wall.base_level + z_p
