section:
  title: {de: Gegenprobe der Berechnung, en: Cross-check of the analysis}

walls_can_brace:
  title: {de: Wände als einzige Aussteifung, en: Walls as the only bracing}
  help:
    de: Der Fall führt Stützen oder ein Stahltragwerk auf, aber keine Wand. Wirken Rahmen oder Verbände mit,
      sind die Richtungen zu überlagern.
    en: The case lists columns or a steel structure, but no wall. Where frames or braces take part, the
      directions must be combined.
  role: evidence
  clause: 6.2.4.1 (5)
  doubts: attest.walls_only
  applies: rc_has_columns or not bracings_are_walls or building.structure == "steel"
  require: (has_wall_model or rc_has_walls) and bracings_are_walls

damping_is_reference:
  title: {de: Viskose Dämpfung und Referenzwert, en: Viscous damping and the reference value}
  help:
    de: Eine andere Dämpfung als 5 % ist besonders zu begründen.
    en: A damping other than 5 % needs a special reason.
  role: evidence
  clause: 5.4.2 (3)
  doubts: analysis.damping
  require: analysis.damping == 5[%]

design_force_fits_wind:
  title: {de: Bemessungskraft und Wind, en: Design force and the wind}
  help:
    de: Die Bemessungskraft ist viel größer, als der Wind auf diese Ansichtsfläche ergibt, und lässt das
      Erdbeben harmlos erscheinen. Prüfen Sie Richtung und Teilsicherheitsbeiwert.
    en: The design force is much larger than the wind on this facade gives, and makes the earthquake look
      harmless. Check the direction and the partial factor.
  role: evidence
  clause: 7.1 (3) a)
  readings: Q35
  doubts: [wind.design_force_x, wind.design_force_y]
  for: direction
  applies: stated(wind.design_force_x) if direction == "x" else stated(wind.design_force_y)
  required_when: stated(building.length_x) or stated(building.length_y) or has_outlines
  require: >-
    H_d <= 1.75 * otherwise(wind.force_x if direction == "x" else wind.force_y, 1.5[kN/m^2] * A_facade)
    and H_d <= 1.75 * 1.5[kN/m^2] * A_facade
  safe_side: Without a wind force the largest one that the facade allows stands in for it.

design_forces_agree:
  title: {de: Bemessungskräfte beider Richtungen, en: Design forces of the two directions}
  help:
    de: Auf die schmale Seite wirkt je Quadratmeter viel mehr als auf die breite. Prüfen Sie, ob die
      Richtungen vertauscht sind oder eine Kraft für beide eingetragen ist.
    en: The narrow side takes much more for each square metre than the wide one. Check whether the directions
      are swapped, or one force was entered for both.
  role: evidence
  clause: 7.1 (3) a)
  readings: Q35
  doubts: [wind.design_force_x, wind.design_force_y]
  for: direction
  applies: stated(wind.design_force_x) and stated(wind.design_force_y) and A_facade < A_facade[across]
  require: H_d / A_facade <= 1.4 * H_d[across] / A_facade[across]
  safe_side: Where a design force is not stated, the wind force stands in for it and has its own evidence.
