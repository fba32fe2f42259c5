# A held top is never taken on trust: the forces that the case shows must keep the wall from overturning.
section:
  title: {de: Halterung des Wandkopfs, en: What holds the top}
  document: BAFU 2021
  source: bafu-guide
  clause: "4.6"

top_zone:
  title: {de: Unterkante des Wandkopfs, en: Lower edge of the wall's top}
  readings: B21
  private: yes
  symbol: z_K
  for: wall
  unit: m
  value: wall.height - min(0.5[m], 0.2 * wall.height)

top_loads:
  title: {de: Decken und Halterungen am Wandkopf, en: Floors and restraints at the top}
  private: yes
  for: wall
  value: "[f for f in loads if f.level >= top_zone]"

top_forces:
  title: {de: Bestehende Kräfte am Wandkopf, en: Existing forces at the top}
  private: yes
  for: wall
  cases:
    - when: any(stated(f.F_h) or stated(f.friction) or G_h[f] > 0 for f in top_loads)
      then: "[row(level=f.level, F=F_r[f]) for f in top_loads]"
    - {then: "[row(level=f.level, F=k_r * 0.4 * G_v[f]) for f in top_loads]", readings: B21}
  safe_side: Without a stated force only the friction of a floor counts that bears on the top and is itself held.

planned_holds:
  title: {de: Geplante Kopfhalterungen, en: Planned holds of the top}
  clause: "6.4"
  private: yes
  for: wall
  value: '[m for m in measures if m.wall == wall and m.kind == "hold-top"]'

pivot_acceleration:
  title: {de: Beschleunigung an einem Drehpunkt, en: Acceleration at a pivot}
  clause: "4.7"
  readings: B21
  private: yes
  symbol: a_D
  for: wall
  takes: {z: m}
  unit: m/s^2
  cases:
    - when: wall.base_level + z > 0 and has_own_acceleration
      then: max(a_own, gamma_f * a_gd * S / q * wall_amplification(wall.base_level + z))
    - {then: gamma_f * a_gd * S / q * wall_amplification(wall.base_level + z)}

tilting_moments:
  title: {de: Kipp- und Standmomente der ungehaltenen Wand, en: Overturning and resisting moments of the unheld wall}
  clause: 4.5.1
  readings: B21
  private: yes
  for: wall, mechanism
  applies: top_held and mechanism != "base"
  value: "[row(z=z,
    overturning=gamma_m * pivot_acceleration(z) / g
    * (M_above(z) + sum(G_h[f] * (f.level - z) for f in loads if f.level > z)),
    resisting=N_at(z) * t_at(z) / 2 - abs(M_e(z))
    + sum(F_r[f] * (f.level - z) for f in loads if z < f.level < top_zone)
    + sum(m.F_h * (m.level - z) for m in anchors if m.level > z))
    for z in levels if z < top_zone]"

alpha_hold_entered:
  title: {de: "Faktor, bis zu dem der Wandkopf gehalten ist", en: Factor up to which the top is held}
  private: yes
  symbol: alpha_K
  for: wall
  applies: wall.support == "held-top"
  value: min((pivot.resisting + sum(f.F * (f.level - pivot.z) for f in top_forces)) / pivot.overturning
    for pivot in tilting_moments["worst"])

alpha_hold_trials:
  title: {de: Halterung des Wandkopfs je Kombination, en: Hold of the top for each combination}
  private: yes
  for: wall
  applies: is_ranged and wall.support == "held-top"
  tries: alpha_hold_entered
  value: corners

top_restraint_suffices:
  title: {de: Rückhaltekraft am gehaltenen Wandkopf, en: Restraining force at a held top}
  help:
    de: Der Fall zeigt keine Kraft, die den Wandkopf festhält, oder eine zu kleine. Führen Sie am Wandkopf
      die Rückhaltekraft oder den Reibungsbeiwert auf, oder nehmen Sie die Wand als oben frei an.
    en: The case shows no force that keeps the top in place, or too small a one. List the restraining
      force or the friction at the top, or take the top as free.
  readings: B21
  role: evidence
  for: wall
  applies: wall.support == "held-top" and calculated
  required_when: wall.support == "held-top"
  require:
    - {when: is_ranged, then: "first(alpha_hold_trials).alpha_hold_entered >= alpha_held"}
    - {then: alpha_hold_entered >= alpha_held}

alpha_held:
  title: {de: "Faktor, der auf dem gehaltenen Wandkopf beruht", en: Factor that rests on the held top}
  private: yes
  symbol: alpha_erf
  for: wall
  applies: wall.support == "held-top" and calculated
  value: min(alpha_searched if hinge_chosen else alpha_eff, 1)

hold_to_be_designed:
  title: {de: Die Kopfhalterung ist noch zu bemessen, en: The hold of the top is yet to be designed}
  clause: "6.4"
  private: yes
  for: wall
  value: top_to_be_held and not any(stated(m.F_h) for m in planned_holds)
  safe_side: A planned hold without a force is designed for F_top, which leads the output.

alpha_hold_after:
  title: {de: "Faktor, bis zu dem der Wandkopf nachher gehalten ist", en: Factor up to which the top is held afterwards}
  clause: ["4.6", "6.4"]
  private: yes
  symbol: alpha_K,int
  for: wall
  applies: has_measure and top_held["strengthened"]
  value: min((pivot.resisting + sum(f.F * (f.level - pivot.z) for f in top_forces)
    + sum(m.F_h * (wall.height - pivot.z) for m in planned_holds if stated(m.F_h))) / pivot.overturning
    for pivot in tilting_moments["strengthened"])
  safe_side: A hold that states no force adds none.

alpha_hold_after_trials:
  title: {de: Halterung nach der Massnahme je Kombination, en: Hold after the measure for each combination}
  private: yes
  for: wall
  applies: is_ranged and has_measure and top_held["strengthened"]
  tries: alpha_hold_after
  value: corners

top_restraint_suffices_after:
  title: {de: Rückhaltekraft am Wandkopf nach der Massnahme, en: Restraining force at the top after the measure}
  help:
    de: Die Kraft am Wandkopf reicht für den Erfüllungsfaktor nach der Massnahme nicht. Verstärken Sie die
      Halterung, planen Sie auch dort einen Anker, oder nehmen Sie die Wand als oben frei an.
    en: The force at the top is too small for the compliance factor after the measure. Strengthen the hold,
      plan an anchor there too, or take the top as free.
  clause: ["4.6", "6.4"]
  readings: B21
  role: evidence
  doubts: measures.kind
  for: wall
  applies: has_measure and top_held["strengthened"] and not hold_to_be_designed and not method_barred
    and anchors_within_wall
  required_when: has_measure
  require:
    - {when: is_ranged, then: "first(alpha_hold_after_trials).alpha_hold_after >= min(alpha_int, 1)"}
    - {then: "alpha_hold_after >= min(alpha_int, 1)"}

F_top:
  title: {de: Nötige Haltekraft am Wandkopf, en: Force needed to hold the top}
  help:
    de: Sie verhindert das Kippen beim ausgewiesenen Erfüllungsfaktor, höchstens 1; mit Massnahmen gilt sie für danach.
    en: It prevents overturning at the compliance factor shown, at most 1; with measures it is that after them.
  readings: B21
  output: yes
  symbol: F_K
  for: wall
  applies: (wall.support == "held-top" or top_to_be_held) and calculated and anchors_within_wall
  unit: kN/m
  cases:
    - when: has_measure
      then: max(max(min(alpha_int, 1) * pivot.overturning - pivot.resisting, 0) / (wall.height - pivot.z)
        for pivot in tilting_moments["strengthened"])
    - then: max(max(alpha_held * pivot.overturning - pivot.resisting, 0) / (wall.height - pivot.z)
        for pivot in tilting_moments["worst"])

top_has_support:
  title: {de: Gehaltener Wandkopf und Aussteifung, en: Held top against the bracing}
  help:
    de: Laut Angabe steifen die Decken nicht aus. Rechnen Sie die Wand oben frei, oder begründen
      Sie, was ihren Kopf hält.
    en: Bracing through the floors is denied. Take the top as free, or say what holds it.
  role: evidence
  for: wall
  applies: wall.support == "held-top" and stated(attest.braced_building)
  require: attest.braced_building

planned_hold_at_top:
  title: {de: Höhe der geplanten Kopfhalterung, en: Level of a planned hold of the top}
  help:
    de: Die Halterung liegt unter dem Wandkopf, und die Wand darüber kann kippen. Geben Sie sie als Anker
      mit Höhe und Kraft ein.
    en: The hold lies below the top, and the wall above it may overturn. Enter it as an anchor with its
      level and force.
  clause: ["4.6", "6.4"]
  readings: B21
  role: evidence
  for: measure
  applies: measure.kind == "hold-top" and stated(measure.level)
  require: measure.level >= top_zone[measure.wall]

floors_tie_held_wall:
  title: {de: Decken an der oben gehaltenen Wand, en: Floors at a wall with a held top}
  help:
    de: Die Rückhaltekraft am Wandkopf oder an einer Decke, die die Wand halten muss, fehlt oder ist klein. Das
      erfasst die Grenzschlankheit nicht; führen Sie die Kraft auf, oder ergänzen Sie die Angaben für die Berechnung.
    en: The restraining force at the top, or at a floor that the wall must hold, is missing or small. The
      slenderness limit does not cover that; list the force, or complete the entries for the calculation.
  clause: ["3.2", "4.6"]
  readings: B22
  role: evidence
  for: wall
  applies: wall.support == "held-top" and not calculated and not method_barred
  required_when: wall.support == "held-top"
  require:
    - {when: is_ranged, then: "first(alpha_ties_trials).alpha_ties >= alpha_min"}
    - {then: alpha_ties >= alpha_min}

alpha_ties:
  title: {de: "Faktor, bis zu dem die Decken die Wand halten", en: Factor up to which the floors hold the wall}
  clause: ["3.2", "4.6"]
  readings: B22
  private: yes
  symbol: alpha_R
  for: wall
  applies: wall.support == "held-top"
  value: >-
    g / a_foot * min(concat([sum(f.F for f in top_forces) / (sum(G_h[f] for f in top_loads) + G_heavy / 2)],
    [sum(F_r[other] for other in loads if other.level == f.level)
    / (sum(G_h[other] for other in loads if other.level == f.level) + G_heavy / 2)
    for f in loads if f.level < top_zone and G_h[f] > 0]))

alpha_ties_trials:
  title: {de: Halt durch die Decken je Kombination, en: Hold of the floors for each combination}
  private: yes
  for: wall
  applies: is_ranged and wall.support == "held-top"
  tries: alpha_ties
  value: corners
