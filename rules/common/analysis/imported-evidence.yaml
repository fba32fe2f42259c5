section:
  title: {de: Gegenprobe der übernommenen Schnittgrößen, en: Cross-check of the imported forces}
  document: ""
  source: mechanics

# The walls are proved with other forces then, so this only warns.
imported_forces_used:
  title: {de: Verwendung der übernommenen Schnittgrößen, en: Use of the imported forces}
  help:
    de: "Die Tabelle bleibt ungenutzt. Setzen Sie 'analysis.method: imported'."
    en: "The table goes unused. Set 'analysis.method: imported'."
  role: warning
  part_of: plausibility
  applies: known(imported_forces)
  require: forces_are_imported

imported_rows_fit_walls:
  title: {de: Zeilen und Wände der Geschosse, en: Rows and the storeys' walls}
  help:
    de: Die Tabelle nennt Kräfte für eine Wand, die in diesem Geschoss nicht steht. Sie werden nicht geprüft.
    en: The table has forces for a wall that does not stand in that storey. They are not checked.
  role: evidence
  readings: P8
  doubts: imported_forces
  answered_by: attest.imported_forces_complete
  applies: forces_are_imported
  require: all(stands_in[r.storey, r.wall] for r in imported_forces)

N_imported_mean:
  title: {de: "Summe der übernommenen Druckkräfte, Mittel der Kombinationen", en: "Sum of the imported compression, mean of the combinations"}
  symbol: ΣN_FE
  unit: kN
  applies: forces_are_imported
  value: N_imported_storey[first(storeys)]

N_imported_storey:
  title: {de: Mittlere Summe der übernommenen Druckkräfte im Geschoss, en: Mean sum of the imported compression in the storey}
  symbol: ΣN_FE
  private: yes
  for: storey
  unit: kN
  value: mean(sum(N_imported[w, c] for w in walls_in) for c in combinations)

imported_sign_fits:
  title: {de: Vorzeichen der übernommenen Normalkräfte, en: Sign of the imported normal forces}
  help:
    de: Das ganze Gebäude stünde unter Zug. Prüfen Sie, mit welchem Vorzeichen die Tabelle Druck angibt.
    en: The whole building would be in tension. Check which sign the table gives to compression.
  role: evidence
  readings: P8
  refutes: imported_forces
  applies: forces_are_imported
  require: N_imported_mean > 0

imported_weight_fits:
  title: {de: Übernommene Normalkräfte und Gesamtgewicht, en: Imported normal forces and the total weight}
  help:
    de: Die Wände tragen deutlich mehr als das Gewicht, was den Schubnachweis begünstigt. Prüfen Sie die
      Einheit und ob die Tabelle nur Erdbebenkombinationen enthält.
    en: The walls carry clearly more than the weight, which favours the shear check. Check the unit, and that
      the table holds seismic combinations only.
  role: evidence
  readings: P8
  doubts: imported_forces
  answered_by: attest.imported_forces_complete
  applies: forces_are_imported
  required_when: forces_are_imported
  # A stated mass may leave out the lower half of the lowest walls, which still weighs on their feet.
  require: N_imported_mean <= 1.25 * g * M or otherwise(N_imported_mean <= 1.1 * W_expected[first(storeys)], false)
  safe_side: Without the weight of the walls, the narrower bound counts.

imported_storey_weight:
  title: {de: Übernommene Normalkräfte je Geschoss, en: Imported normal forces in each storey}
  help:
    de: Die Normalkräfte des Geschosses passen nicht zum Gewicht darüber. Prüfen Sie Teilsicherheitsbeiwerte,
      die Zuordnung der Geschosse und ob die ständigen Lasten enthalten sind.
    en: The storey's normal forces do not fit the weight above. Check for partial factors, which storey the
      rows belong to, and that the permanent loads are included.
  role: evidence
  readings: Q30
  doubts: imported_forces
  for: storey
  applies: forces_are_imported
  require: (0.6 * W_expected if walls_carry_all else 0[kN]) <= N_imported_storey <= 1.1 * W_expected

imported_shear_suffices:
  title: {de: Die übernommene Geschossquerkraft ist groß genug, en: The imported storey shear is large enough}
  readings: Q170
  private: yes
  for: storey, direction
  cases:
    # Forces of the lateral force method cannot claim the relief of a modal analysis.
    - when: otherwise(imported_as_lateral_forces, false)
      then: >-
        sum(V_imported_wall[w] for w in walls_in if w.direction == direction)
        >= 0.92 * k_q_used * otherwise(k_torsion_least, 1) * V_tot and V_imported >= 0.95 * k_q_used * V_tot
    - {when: "V_imported >= 0.95 * k_q_used * V_tot", then: "true"}
    # A single storey has all its mass in one mode, so a modal analysis gains nothing.
    - {when: count(storeys) == 1, then: V_imported >= 0.9 * k_q_used * V_tot}
    - {when: V_imported < 0.75 * k_q_used * V_tot, then: "false"}
    - then: otherwise(V_imported >= 0.95 * k_q_used * V_reference, false)
  safe_side: Where the walls give no modal analysis, the higher bound of the lateral force method counts.

k_q_used:
  title: {de: Zuwachs der Kräfte durch ein kleineres q der eigenen Berechnung, en: Gain of the forces from a smaller q in your analysis}
  symbol: k_q
  readings: Q170
  private: yes
  for: direction
  value: >-
    max(otherwise(design_spectrum(T_1, analysis.q_used_x if direction == "x" else analysis.q_used_y)
    / design_spectrum(T_1, q), 1), 1)
  safe_side: The behaviour factor of the analysis is asked for, and the permitted one gives the least forces.

imported_as_lateral_forces:
  title: {de: Die Querkräfte verlaufen wie im vereinfachten Verfahren, en: The shears run as in the lateral force method}
  readings: Q170
  private: yes
  for: direction
  value: >-
    count(storeys) > 1
    and all(abs(V_imported[s] / V_tot[s] - V_imported[first(storeys)] / V_tot[first(storeys)])
    <= 2[%] * V_imported[s] / V_tot[s] for s in storeys)
    and V_reference[top_storey] / V_tot[top_storey] >= 1.05 * V_reference[first(storeys)] / V_tot[first(storeys)]

reference_modes:
  title: {de: Eigenformen der Vergleichsrechnung, en: Modes of the comparative analysis}
  readings: Q170
  private: yes
  applies: forces_are_imported
  procedure: modal.modes
  with: {floors: model_floors, piers: model_walls, shells: "[]", bracings: model_bracings, spatial: "false"}

reference_mode_numbers:
  title: {de: Angeregte Formen der Vergleichsrechnung, en: Excited modes of the comparative analysis}
  private: yes
  for: direction
  value: "[k for k in numbers(2 * count(storeys)) if reference_modes.mass[k, direction] > 0]"

reference_period_factor:
  title: {de: Angegebene zu berechneter Schwingzeit, en: Stated over computed period}
  readings: Q170
  private: yes
  for: direction
  cases:
    - when: period_is_stated
      then: T_1 / reference_modes.period[argmax(reference_modes.mass[k, direction] for k in reference_mode_numbers)]
    - then: 1

reference_response:
  title: {de: Modale Vergleichsrechnung, en: Comparative modal analysis}
  readings: Q170
  private: yes
  for: direction
  applies: forces_are_imported
  procedure: modal.response
  with:
    floors: model_floors
    piers: model_walls
    shells: "[]"
    bracings: model_bracings
    spatial: "false"
    direction: direction
    ordinates: >-
      [row(mode=k, acceleration=design_spectrum(reference_period_factor * reference_modes.period[k], q))
      for k in reference_mode_numbers]
    correlated: "true"
    damping: xi_modal
    raised: "[row(storey=s, shear=k_V_roof[s], moment=k_M_roof[s]) for s in storeys if has_roof_shape]"

# The ratio is 1 unless the case gives S_d.
V_reference:
  title: {de: Geschossquerkraft der modalen Vergleichsrechnung, en: Storey shear of the comparative modal analysis}
  symbol: V_mod
  readings: Q170
  private: yes
  for: storey, direction
  unit: kN
  value: reference_response.storey_shear[storey] * S_d / design_spectrum(T_1, q)

imported_shear_fits:
  title: {de: Übernommene Querkräfte und Gesamterdbebenkraft, en: Imported shear and the base shear}
  help:
    de: Jede Kombination bleibt unter der Erdbebenkraft, die Standort, Massen und Wände erwarten lassen. Prüfen
      Sie Untergrund, Bedeutungsbeiwert, q, Torsion und Massen Ihres Modells, Einheit und Spalte, und ob das Beben dieser
      Richtung in der Tabelle steht. Hat Ihr Modell eine andere Schwingzeit, geben Sie sie an.
    en: Every combination stays below the base shear that the site, masses and walls imply. Check your model's
      subsoil, importance factor, q, torsion and masses, the unit and the column, and that the table holds the earthquake
      in this direction. If your model has another period, state it.
  role: evidence
  readings: Q170
  doubts: imported_forces
  answered_by: attest.imported_forces_complete
  for: direction
  applies: forces_are_imported
  require: imported_shear_suffices[first(storeys)]

imported_storey_fits:
  title: {de: Übernommene Querkräfte und Momente je Geschoss, en: Imported shear and moments in each storey}
  help:
    de: Querkräfte oder Fußmomente des Geschosses sind auffällig klein. Prüfen Sie Einheiten und Spalten; V
      und M wirken in der Wandebene.
    en: The storey's shear forces or moments at the foot are suspiciously small. Check the units and columns;
      V and M act in the wall's plane.
  role: evidence
  readings: [P8, Q170]
  doubts: imported_forces
  answered_by: attest.imported_forces_complete
  for: storey, direction
  applies: forces_are_imported
  required_when: forces_are_imported
  require: imported_shear_suffices and M_imported >= V_imported * storey.height / 4

imported_overturning:
  title: {de: Übernommene Schnittgrößen und Kippmoment, en: Imported forces and the overturning moment}
  help:
    de: Wandmomente und wechselnde Normalkräfte halten dem Kippmoment der Querkräfte nicht das Gleichgewicht. Prüfen Sie, ob
      die Momente am Wandfuß gelten und die Normalkräfte den Erdbebenanteil enthalten.
    en: The walls' moments and changing normal forces do not balance the overturning moment of the shear forces.
      Check that the moments are those at the foot, and that the normal forces include the seismic part.
  role: evidence
  readings: Q33
  doubts: imported_forces
  for: storey, direction
  applies: forces_are_imported and walls_carry_all
  require: M_imported >= M_imported_least or M_imported + N_imported_swing * L / 2 >= M_imported_least
  required_when: forces_are_imported and walls_carry_all

imported_in_both_senses:
  title: {de: Übernommene Normalkräfte in beiden Richtungssinnen, en: Imported normal forces in both senses}
  help:
    de: Wo die Wand ihre großen Querkräfte erhält, wird sie immer zusätzlich gedrückt und nie entlastet, oder die
      Tabelle nennt nur eine Normalkraft, obwohl das Erdbeben sie ändert. Übernehmen Sie auch die Kombinationen mit
      umgekehrtem Erdbeben, oder je eine Zeile mit der kleinsten und der größten Druckkraft.
    en: Wherever the wall takes its large shear forces, it is pressed and never lifted, or the table has one
      normal force although the earthquake changes it. Import the combinations with the earthquake reversed too, or
      a row each with the least and the greatest compression.
  role: evidence
  readings: Q33
  doubts: imported_forces
  for: storey, wall
  applies: forces_are_imported and is_shear_wall and is_masonry_material
  require: >-
    N_imported_sheared <= 1.05 * mean(N_imported[c] for c in combinations)
    and (N_imported_swing > 0 or imported_as_cantilevers[wall.direction])

# Only cantilevers keep their normal force in an earthquake, so only they can do with one value of it.
imported_as_cantilevers:
  title: {de: Die übernommenen Schnittgrößen sind die von Kragarmen, en: The imported forces are those of cantilevers}
  readings: Q33
  private: yes
  for: storey, direction
  value: M_imported >= 0.9 * M_of_imported_shears and N_imported_storey <= 1.05 * W_expected

M_of_imported_shears:
  title: {de: Moment der übernommenen Querkräfte, en: Moment of the imported shear forces}
  symbol: ΣV_FE·h
  readings: Q33
  private: yes
  for: storey, direction
  unit: kN*m
  value: sum(V_imported[s] * s.height for s in storeys if position(s) >= position(storey))

N_imported_sheared:
  title: {de: Kleinste Normalkraft bei großer Querkraft, en: Least normal force under a large shear force}
  symbol: N_FE,V
  readings: Q33
  private: yes
  for: storey, wall
  unit: kN
  value: min(N_imported[c] for c in combinations if V_table[c] >= V_imported_wall / 2)

M_imported_least:
  title: {de: Mindestens erwartetes Kippmoment, en: Least overturning moment that is expected}
  symbol: M_FE,min
  readings: Q33
  private: yes
  for: storey, direction
  unit: kN*m
  value: max(M_tot / 2, 0.7 * M_of_imported_shears)

N_imported_swing:
  title: {de: Summe der Spannweiten der übernommenen Normalkräfte, en: Sum of the ranges of the imported normal forces}
  symbol: ΣΔN_FE
  private: yes
  for: storey
  unit: kN
  value: >-
    sum(max(N_imported[w, c] for c in combinations) - min(N_imported[w, c] for c in combinations)
    for w in walls_in)

V_imported_wall:
  title: {de: Größte übernommene Querkraft der Wand, en: Greatest imported shear of the wall}
  symbol: max V_FE
  private: yes
  for: storey, wall
  unit: kN
  value: max(V_table[c] for c in combinations)

k_torsion_least:
  title: {de: Zuwachs der Wandquerkräfte durch zufällige Torsion, en: Gain of the walls' shears from accidental torsion}
  symbol: k_T,min
  readings: Q170
  private: yes
  for: plan, direction
  value: 1 + 0.05 * L[across] * sum(EI[w] * abs(r_S[w]) for w in shear_walls) / k_T

imported_wall_takes_share:
  title: {de: Übernommene Schnittgrößen der einzelnen Wand, en: Imported forces of the single wall}
  help:
    de: Querkraft oder Fußmoment dieser steifen Wand sind auffällig klein. Prüfen Sie ihre lokalen Achsen, die
      Einheit und ob Wandnamen vertauscht sind.
    en: The shear or the moment at the foot of this stiff wall is suspiciously small. Check its local axes, the
      unit, and whether names of walls are swapped.
  role: evidence
  readings: Q33
  doubts: imported_forces
  for: storey, wall
  applies: forces_are_imported and is_shear_wall and stiffness_share >= 15[%]
  require: >-
    V_imported_wall >= stiffness_share * V_tot[wall.direction] / 3
    and max(M_table[c] for c in combinations) >= V_imported_wall * storey.height / 5

stiffness_share:
  title: {de: Anteil der Wand an der Steifigkeit, en: Share of the wall in the stiffness}
  symbol: EI/ΣEI
  private: yes
  for: plan, wall
  unit: "%"
  value: (EI[wall] if known(EI_sum["x"]) and known(EI_sum["y"]) else EI_estimate) / EI_layout[wall.direction]
  safe_side: The estimate serves evidence alone, which could otherwise not object at all.

imported_wall_within_reach:
  title: {de: Übernommene Normalkraft der einzelnen Wand, en: Imported normal force of the single wall}
  help:
    de: Die Wand trägt in jeder Kombination mehr als die Last der Decken in ihrer Reichweite; das begünstigt den
      Schubnachweis. Prüfen Sie die Einheit und ob Wandnamen vertauscht sind.
    en: In every combination the wall carries more than the load of the slabs within its reach, which favours the
      shear check. Check the unit, and whether names of walls are swapped.
  role: evidence
  readings: Q31
  doubts: imported_forces
  for: storey, wall
  applies: forces_are_imported
  require: min(N_imported[c] for c in combinations) <= n_reach * (wall.length + 4[m])
