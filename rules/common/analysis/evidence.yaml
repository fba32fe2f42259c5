section:
  title: {de: Gegenprobe von Schwingzeit und Lasten, en: Cross-check of period and loads}
  document: ""
  source: mechanics

period_is_stated:
  title: {de: Die Schwingzeit ist angegeben, en: The period is stated}
  private: yes
  for: direction
  value: stated(analysis.T_1_x) if direction == "x" else stated(analysis.T_1_y)
  safe_side: A period that is not stated follows from the walls or stays open.

period_fits_walls:
  title: {de: Schwingzeit und Steifigkeit der Wände, en: Period and the walls' stiffness}
  help:
    de: Die angegebene Schwingzeit passt nicht zu Wänden und Massen und mindert die Erdbebenkraft. Mit
      Rahmenwirkung muss sie kürzer sein als die der Kragarme. Prüfen Sie Richtung und Modell.
    en: The stated period does not fit the walls and masses, and lowers the seismic force. With frame action
      it must be shorter than that of the cantilevers. Check the direction and the model.
  role: evidence
  readings: Q34
  doubts: [analysis.T_1_x, analysis.T_1_y]
  for: direction
  applies: period_is_stated and has_wall_model and not T_B <= T_1 <= T_C
  required_when: period_is_stated and has_wall_model
  require:
    - when: has_bracings and T_1 < T_B
      then: T_1 >= T_braced
    - when: has_bracings
      then: T_1 <= T_braced
    # On the rising branch the elastic ordinate goes with T_B + 1.5 T.
    - when: T_1 < T_B
      then: T_1 >= T_unrestrained / 3 and T_B + 1.5 * T_1 >= 0.85 * (T_B + 1.5 * min(T_unrestrained, T_B))
    - {when: analysis.frame_action, then: T_1 <= 0.9 * T_unrestrained}
    - {then: T_1 <= 1.5 * T_unrestrained}

period_fits_height:
  title: {de: Schwingzeit und Höhe, en: Period and height}
  help:
    de: Die Schwingzeit ist für diese Höhe sehr lang und mindert die Erdbebenkraft. Prüfen Sie sie, oder
      belegen Sie sie mit den Verschiebungen der Decken.
    en: The period is very long for this height, and lowers the seismic force. Check it, or back it with the
      slabs' displacements.
  role: evidence
  readings: Q34
  doubts: [analysis.T_1_x, analysis.T_1_y]
  for: direction
  applies: period_is_stated and T_1 > T_C and not has_wall_model and not known(T_rayleigh)
  require: T_1 <= 0.2[s] * (H / 1[m])^0.75
  safe_side: Where the displacements are known, period_fits_displacements tests the period instead.

T_rayleigh:
  title: {de: Schwingzeit aus den angegebenen Verschiebungen, en: Period from the stated displacements}
  symbol: T_R
  private: yes
  for: direction
  unit: s
  value: >-
    2 * pi * sqrt(sum(m[s] * d_e_stated[s]^2 for s in storeys) / sum(F[s] * d_e_stated[s] for s in storeys))

period_fits_displacements:
  title: {de: Schwingzeit und Verschiebungen, en: Period and displacements}
  help:
    de: Die Verschiebungen gehören zu einem steiferen Bauwerk als die Schwingzeit. Entweder ist die
      Erdbebenkraft zu klein oder die Verschiebung. Nehmen Sie beide aus demselben Modell, unter den
      Bemessungskräften.
    en: The displacements belong to a stiffer building than the period does. Either the seismic force or the
      displacement is too small. Take both from one model, under the design forces.
  role: evidence
  readings: Q34
  doubts: [analysis.T_1_x, analysis.T_1_y, storeys.d_e_x, storeys.d_e_y]
  for: direction
  require:
    - when: period_is_stated or (T_1 > T_C and method == "lateral-force")
      then: T_1 <= 1.3 * T_rayleigh
    - then: T_1 <= 3 * T_rayleigh

displacements_grow_upwards:
  title: {de: Verlauf der Verschiebungen, en: Course of the displacements}
  help:
    de: Die Decke verschiebt sich nicht weiter als die darunter. Gemeint ist die Verschiebung gegen den
      Fußpunkt des Bauwerks, nicht gegen die Decke darunter.
    en: The slab moves no further than the one below. The displacement is measured from the building's base,
      not from the slab below.
  role: evidence
  readings: Q34
  doubts: [storeys.d_e_x, storeys.d_e_y]
  for: storey, direction
  applies: position(storey) > 1
  require: d_e_stated > d_e_stated[previous(storey)]

d_r_model:
  title: {de: Geschossverschiebung des Modells neben der angegebenen, en: Storey drift of the model beside the stated one}
  symbol: d_r,mod
  private: yes
  for: storey, direction
  unit: mm
  applies: has_wall_model and not has_modal_displacements
  cases:
    - {when: is_static_model, then: "q * static_response.drift[storey]"}
    - {when: is_modal, then: "q * modal_response.drift[storey, direction]"}
    - {when: position(storey) == 1, then: "q * bending_line.deflection[storey]"}
    - then: q * (bending_line.deflection[storey] - bending_line.deflection[previous(storey)])

displacements_fit_bracings:
  title: {de: Verschiebungen und Steifigkeit der Aussteifung, en: Displacements and the stiffness of the bracing}
  help:
    de: Die Aussteifungselemente geben viel weiter nach als angegeben. Prüfen Sie die Verschiebungen, oder lassen Sie sie weg,
      damit die des Modells gelten.
    en: The bracing elements give much further than stated. Check the displacements, or leave them out so that the
      model's count.
  role: evidence
  readings: Q34
  doubts: [storeys.d_e_x, storeys.d_e_y]
  for: storey, direction
  applies: has_bracings and not has_modal_displacements
  require:
    - when: P_tot * d_r_model > 0.1 * V_tot * storey.height
      then: d_r >= 0.9 * d_r_model
    - then: d_r >= 0.5 * d_r_model

# The shear of a linear shape, since V_tot depends on the regularity that this tests.
storey_give:
  title: {de: Angegebene Geschossverschiebung je Anteil der Querkraft, en: Stated storey drift per share of the shear}
  symbol: d_1
  private: yes
  for: storey, direction
  unit: mm
  applies: not has_modal_displacements
  value: >-
    (d_e_stated - (d_e_stated[previous(storey)] if position(storey) > 1 else 0[mm]))
    * sum(z[s] * m[s] for s in storeys) / sum(z[s] * m[s] for s in storeys if position(s) >= position(storey))

drifts_without_jump:
  title: {de: Steifigkeit der Geschosse nach den Verschiebungen, en: Stiffness of the storeys by their displacements}
  help:
    de: Nach den angegebenen Verschiebungen ist das Geschoss darunter viel weicher. Prüfen Sie sie, oder verneinen Sie die
      Regelmäßigkeit im Aufriss.
    en: By the stated displacements the storey below is much softer. Check them, or deny the regularity in elevation.
  role: evidence
  readings: Q34
  doubts: attest.regular_in_elevation
  for: storey, direction
  applies: position(storey) > 1 and not has_modal_displacements and storey_give > 0
  require: storey_give[previous(storey)] <= 1.5 * storey_give

A_facade:
  title: {de: Ansichtsfläche quer zum Wind, en: Area that faces the wind}
  symbol: A_W
  readings: Q35
  private: yes
  for: direction
  unit: m^2
  value: >-
    sum(L[s, across] * s.height for s in storeys)
    + (L[top_storey, across] * (H_total - H) if has_roof_shape
    else 0[m^2] if roof.kind == "none" and not has_attic else L[top_storey, across] * 3[m])

wind_fits_facade:
  title: {de: Windkraft und Ansichtsfläche, en: Wind force and the facade}
  help:
    de: Die Windkraft ist für diese Ansichtsfläche sehr groß und lässt das Erdbeben harmlos erscheinen. Geben
      Sie den charakteristischen Wert an, und prüfen Sie die Richtung.
    en: The wind force is very large for this facade, and makes the earthquake look harmless. State the
      characteristic value, and check the direction.
  role: evidence
  readings: Q35
  doubts: [wind.force_x, wind.force_y]
  for: direction
  required_when: stated(building.length_x) or stated(building.length_y) or has_outlines
  require: (wind.force_x if direction == "x" else wind.force_y) <= 1.5[kN/m^2] * A_facade
  applies: stated(wind.force_x) if direction == "x" else stated(wind.force_y)
  safe_side: A wind force that is not stated waives nothing.

wind_directions_agree:
  title: {de: Windkräfte beider Richtungen, en: Wind forces of the two directions}
  help:
    de: Auf die schmale Seite wirkt je Quadratmeter viel mehr als auf die breite. Prüfen Sie, ob die
      Richtungen vertauscht sind oder eine Kraft für beide eingetragen ist.
    en: The narrow side takes much more for each square metre than the wide one. Check whether the directions
      are swapped, or one force was entered for both.
  role: evidence
  readings: Q35
  doubts: [wind.force_x, wind.force_y]
  for: direction
  applies: stated(wind.force_x) and stated(wind.force_y) and A_facade < A_facade[across]
  require:
    - {when: direction == "x", then: 'wind.force_x / A_facade <= 1.4 * wind.force_y / A_facade["y"]'}
    - {then: 'wind.force_y / A_facade <= 1.4 * wind.force_x / A_facade["x"]'}
  safe_side: The comparison with the wind needs a force in each direction.
