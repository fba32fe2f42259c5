section:
  title: {de: Gegenproben zu einfachen Mauerwerksbauten, en: Evidence on simple masonry buildings}
  applies: is_masonry
  source: ziegel-guide

recess_area_fits:
  title: {de: Vor- und Rücksprünge und Geschossfläche, en: Recesses and the floor area}
  help:
    de: Der Geschossfläche fehlt zum umschriebenen Rechteck weit mehr als die angegebene Fläche. Prüfen Sie
      beide.
    en: The floor area lacks far more of its bounding rectangle than the stated area. Check both.
  role: evidence
  clause: 9.7.2 (2) c)
  readings: Q64
  for: plan
  applies: plan in full_storeys
  require: building.recess_area >= L["x"] * L["y"] - 1.15 * A_floor

house_long_walls:
  title: {de: Wände über fast die ganze Haustiefe, en: Walls along most of the house}
  clause: 9.7.2 (3) b)
  private: yes
  for: direction
  value: "[w for w in through_walls if w.length >= 2 / 3 * L]"

party_walls_long:
  title: {de: Länge der Gebäudetrennwände, en: Length of the party walls}
  help:
    de: In keiner Richtung laufen zwei Schubwände über zwei Drittel des Hauses. Führen Sie jede Trennwand
      ungeteilt auf.
    en: In neither direction do two shear walls run along two thirds of the house. List each party wall in
      one piece.
  role: evidence
  clause: 9.7.2 (3) b)
  readings: Q64
  require: any(count(house_long_walls[d]) >= 2 for d in directions)

party_walls_apart:
  title: {de: Abstand der Gebäudetrennwände, en: Distance between the party walls}
  help:
    de: Die langen Wände stehen nicht an beiden Seiten des Hauses. Prüfen Sie ihre Lage.
    en: The long walls do not stand at both sides of the house. Check their positions.
  role: evidence
  clause: 9.7.2 (3) b)
  readings: Q64
  applies: party_walls_long
  required_when: walls_are_placed
  require: >-
    any(count(house_long_walls[d]) >= 2
    and max(offset[w] for w in house_long_walls[d]) - min(offset[w] for w in house_long_walls[d])
    >= 2 / 3 * L[across[d]] for d in directions)

storey_mass_difference:
  title: {de: Massen aufeinanderfolgender Geschosse, en: Masses of successive storeys}
  help:
    de: Die Massen unterscheiden sich um mehr als 20 %. Führen Sie den rechnerischen Nachweis.
    en: The masses differ by more than 20 %. Use the proof by calculation.
  role: evidence
  clause: 9.7.2 (5)
  readings: N6
  for: storey
  applies: storey in full_storeys and position(storey) > 1
  required_when: states_storey_loads
  require: abs(m - m[previous(storey)]) / min(m, m[previous(storey)]) <= 20[%]

cross_wall_spacing:
  title: {de: Querwände an langen Schubwänden, en: Cross walls at long shear walls}
  help:
    de: An einer langen Schubwand steht auf mehr als 7 m keine Querwand. Ergänzen Sie sie, oder nennen Sie
      die nicht aufgeführte Wand, die sie hält.
    en: A long shear wall has no cross wall for more than 7 m. Add one, or name the unlisted wall that holds
      it.
  role: evidence
  clause: 9.7.2 (6)
  readings: Q64
  for: plan, direction
  required_when: walls_are_placed
  require: >-
    all(any(abs(offset[k] - station[w]) <= 3.75[m] for k in walls_in if k.direction != direction)
    for w in shear_walls if w.length > 7.5[m])

junctions_bonded:
  title: {de: Ausführung der Wandstöße, en: Construction of the junctions}
  help:
    de: Die Wandstöße sind weder verzahnt noch verankert. Nennen Sie, was die Wände sonst verbindet.
    en: The junctions are neither toothed nor tied. Name what else joins the walls.
  role: evidence
  clause: 9.7.2 (6)
  require: attest.wall_junctions_bonded

slabs_take_moments:
  title: {de: Bemessung der Decken für Wandmomente, en: Design of the slabs for wall moments}
  help:
    de: Die Decken sind nicht für Momente aus den Wänden bemessen, die Tabellen setzen das aber voraus.
    en: The slabs are not designed for moments from the walls, yet the tables presume it.
  role: evidence
  clause: NA.H.2
  require: attest.slabs_designed_for_frame_action

bearing_gives_restraint:
  title: {de: Auflagertiefe und Deckeneinspannung, en: Bearing depth and slab restraint}
  help:
    de: Die Decke liegt auf weniger als zwei Dritteln einer angesetzten Schubwand auf oder belastet sie außerhalb
      des Kerns. Belegen Sie, dass die Tabellen dafür gelten, oder führen Sie den rechnerischen Nachweis.
    en: The slab bears on less than two thirds of a shear wall that is counted, or loads it outside its core.
      Show that the tables cover this, or verify by calculation.
  role: evidence
  clause: NA.H.2
  readings: Q68
  doubts: building.slab_restraint
  for: direction
  require: >-
    all(a_bearing[w] + 1[mm] >= 2 / 3 * w.thickness and not is_loaded_beyond_core[w]
    for w in masonry_shear_walls if is_loaded_aside[w])

mildest_level:
  title: {de: Beschleunigung der Vergleichstabelle, en: Acceleration of the table for comparison}
  clause: NA.H
  readings: Q64
  private: yes
  unit: m/s^2
  value: min(S_aP, 1.25[m/s^2])

area_share_fits_table:
  title: {de: Flächenanteil und Vergleichstabelle, en: Share of the area and the table for comparison}
  help:
    de: Der Wert ist kleiner, als Anhang NA.H schon bei geringer Einwirkung und großer Einspannung verlangt. Lesen
      Sie ihn für diese Geschosszahl und diesen Baustoff neu ab.
    en: The value is less than Annex NA.H asks even for a low action and large restraint. Look it up again for
      this number of storeys and this material.
  role: evidence
  clause: NA.H
  readings: Q64
  doubts: p_A_min
  for: direction, material
  applies: material in wall_materials
  require: p_A_min >= table_NA_H_area("large", mildest_level, n_storeys, material.strength_class)

mean_length_fits_table:
  title: {de: Mittlere Wandlänge und Vergleichstabelle, en: Mean length and the table for comparison}
  help:
    de: Der Wert ist kleiner, als Anhang NA.H schon bei geringer Einwirkung und großer Einspannung verlangt. Lesen
      Sie ihn für diese Geschosszahl und diesen Baustoff neu ab.
    en: The value is less than Annex NA.H asks even for a low action and large restraint. Look it up again for
      this number of storeys and this material.
  role: evidence
  clause: NA.H
  readings: Q64
  doubts: l_av_min
  for: direction
  require: l_av_min >= table_NA_H_walls("large", mildest_level, n_storeys).l_av

least_length_fits_table:
  title: {de: Mindestlänge und Vergleichstabelle, en: Least length and the table for comparison}
  help:
    de: Der Wert ist kleiner, als Anhang NA.H schon bei geringer Einwirkung und großer Einspannung verlangt. Lesen
      Sie ihn für diese Geschosszahl und diesen Baustoff neu ab.
    en: The value is less than Annex NA.H asks even for a low action and large restraint. Look it up again for
      this number of storeys and this material.
  role: evidence
  clause: NA.H
  readings: Q64
  doubts: l_star
  for: direction
  require: l_star >= table_NA_H_walls("large", mildest_level, n_storeys).l_star * max(h_clear_min[s] for s in full_storeys)

moment_factors_fit_table:
  title: {de: Momentenfaktoren und Vergleichstabelle, en: Moment factors and the table for comparison}
  help:
    de: Der Wert ist kleiner, als Anhang NA.H schon bei geringer Einwirkung und großer Einspannung verlangt. Lesen
      Sie ihn für diese Geschosszahl und diesen Baustoff neu ab.
    en: The value is less than Annex NA.H asks even for a low action and large restraint. Look it up again for
      this number of storeys and this material.
  role: evidence
  clause: NA.H
  readings: Q64
  doubts: [beta_M_F, beta_M_D1]
  for: direction
  require: >-
    beta_M_F >= table_NA_H_walls("large", mildest_level, n_storeys).beta_F
    and beta_M_D1 >= table_NA_H_walls("large", mildest_level, n_storeys).beta_D1

describes_ties:
  title: {de: Der Fall beschreibt Einfassungen, en: The case describes ties}
  source: mechanics
  readings: N5
  private: yes
  value: >-
    stated(confined_masonry.column_spacing) or stated(confined_masonry.unconfined_opening)
    or stated(confined_masonry.crossing_distance) or stated(confined_masonry.beam_spacing) or known(confining_members)
  safe_side: An entry that is absent contradicts nothing.

describes_bars:
  title: {de: Der Fall beschreibt eine Bewehrung des Mauerwerks, en: The case describes bars in the masonry}
  source: mechanics
  readings: N5
  private: yes
  value: >-
    stated(reinforced_masonry.horizontal_spacing) or stated(reinforced_masonry.vertical_area)
    or stated(reinforced_masonry.vertical_spacing)
  safe_side: An entry that is absent contradicts nothing.

masonry_kind_as_described:
  title: {de: Art des Mauerwerks und ihre Beschreibung, en: Kind of masonry and its description}
  help:
    de: Eingefasstes und bewehrtes Mauerwerk haben verschiedene Verhaltensbeiwerte, und der Fall beschreibt nur die
      Art, die nicht gewählt ist. Berichtigen Sie die Bauart, oder beschreiben Sie auch die gewählte.
    en: Confined and reinforced masonry have different behaviour factors, and the case describes only the kind that
      is not chosen. Correct the structure, or describe the chosen kind too.
  role: evidence
  readings: N5
  applies: building.structure in ["confined-masonry", "reinforced-masonry"]
  require:
    - when: building.structure == "reinforced-masonry"
      then: describes_bars or not (describes_ties or otherwise(attest.confined_masonry_detailed, false))
    - then: describes_ties or not (describes_bars or otherwise(attest.reinforced_masonry_detailed, false))
  safe_side: An attestation that is absent contradicts nothing.

ties_as_described:
  title: {de: Anordnung der Einfassungen, en: Layout of the ties}
  help:
    de: Die beschriebenen Einfassungen verfehlen schon die Regeln der DIN 4149. Berichtigen Sie die Angaben,
      oder rechnen Sie mit unbewehrtem Mauerwerk.
    en: The ties as described miss even the rules of DIN 4149. Correct the entries, or treat the
      masonry as unreinforced.
  role: evidence
  readings: N5
  applies: building.structure == "confined-masonry"
  require: >-
    attest.confined_masonry_detailed and confined_masonry.column_spacing <= 5[m]
    and confined_masonry.unconfined_opening <= 1.5[m^2] and confined_masonry.crossing_distance <= 1.5[m]
    and (not stated(confined_masonry.beam_spacing) or confined_masonry.beam_spacing <= 4[m])
  safe_side: The attestation covers a spacing that is not stated.

tie_as_described:
  title: {de: Querschnitte der Einfassungen, en: Sections of the ties}
  help:
    de: Ein Querschnitt oder seine Bewehrung verfehlt schon die Regeln der DIN 4149. Berichtigen Sie die Angaben,
      oder rechnen Sie mit unbewehrtem Mauerwerk.
    en: A section or its reinforcement misses even the rules of DIN 4149. Correct the entries, or treat the
      masonry as unreinforced.
  role: evidence
  readings: N5
  applies: building.structure == "confined-masonry"
  require: >-
    all(min(c.width, c.depth) >= 100[mm] and c.A_s >= max(1[cm^2], 1[%] * c.width * c.depth) for c in confining_members)

bars_as_described:
  title: {de: Bewehrung des Mauerwerks, en: Reinforcement of the masonry}
  help:
    de: Die beschriebene Bewehrung verfehlt schon die Regeln der DIN 4149. Berichtigen Sie die Angaben,
      oder rechnen Sie mit unbewehrtem Mauerwerk.
    en: The reinforcement as described misses even the rules of DIN 4149. Correct the entries, or treat the
      masonry as unreinforced.
  role: evidence
  readings: N5
  applies: building.structure == "reinforced-masonry"
  require: >-
    attest.reinforced_masonry_detailed and reinforced_masonry.horizontal_spacing <= 625[mm]
    and reinforced_masonry.vertical_area >= 1[cm^2]
    and (not stated(reinforced_masonry.vertical_spacing) or reinforced_masonry.vertical_spacing <= 5[m])
  safe_side: The attestation covers a spacing that is not stated.
