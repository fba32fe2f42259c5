section:
  title: {de: Gegenproben zu den Wänden, en: Evidence on the walls}
  document: DIN EN 1996-1-1/NA
  source: ziegel-guide

overlap_sufficient:
  title: {de: Überbindemaß des Baustoffs, en: Overlap in the material}
  help:
    de: Das Überbindemaß liegt unter 40 % der Steinhöhe. Dafür ist die Schubtragfähigkeit nicht hinterlegt.
    en: The overlap is below 40 % of the units' height. The shear resistance is not included for that.
  role: evidence
  clause: [NCI 8.1.4.1, via Butenweg 4.2.8]
  for: material
  applies: any(w.material == material for w in walls)
  require: material.overlap >= 40[%]

f_k_fits_table:
  title: {de: Angegebene Druckfestigkeit und Tabelle, en: Stated strength and the table}
  help:
    de: f_k liegt über dem Tabellenwert für diesen Stein und Mörtel. Prüfen Sie die Angabe, oder nennen Sie
      die Zulassung.
    en: f_k exceeds the table's value for this unit and mortar. Check it, or name the approval.
  role: evidence
  clause: f_k
  source: ec6-figures
  readings: Q66
  doubts: materials.f_k
  for: material
  applies: >-
    material.unit in ["clay", "calcium-silicate"] and material.mortar in ["NM-II", "NM-IIa", "NM-III", "NM-IIIa"]
  require:
    - when: material.unit_form in ["solid", "solid-with-grip-holes"]
      then: material.f_k <= 1.1 * table_f_k_solid(material.strength_class, material.mortar)
    - then: material.f_k <= 1.1 * table_f_k_perforated(material.strength_class, material.mortar)

clear_height_fills_storey:
  title: {de: Lichte Höhe und Geschosshöhe, en: Clear height and storey height}
  help:
    de: Die lichte Höhe ist viel kleiner als die Geschosshöhe ohne Decke. Gemeint ist das Rohbaumaß, ohne
      Fußbodenaufbau und abgehängte Decke.
    en: The clear height is much less than the storey height without the slab. It is measured between the
      structural slabs, without floor build-up or suspended ceiling.
  role: evidence
  clause: 5.5.1.2
  readings: Q68
  doubts: storeys.clear_height
  for: storey
  require: storey.height - storey.clear_height <= otherwise(storey.slab_thickness, 0.3[m]) + 0.25[m]
  safe_side: A slab of unknown thickness is allowed 30 cm, and a thicker one must be stated.

buckling_length_fits:
  title: {de: Angegebene Knicklänge und Wandhöhe, en: Stated buckling length and the height of the wall}
  help:
    de: Die Knicklänge ist kürzer, als die Halterung der Wand erklärt. Geben Sie die gehaltenen Ränder an,
      oder lassen Sie die Knicklänge weg.
    en: The buckling length is shorter than the wall's supports explain. State the edges that are held, or
      leave the length out.
  role: evidence
  clause: 5.5.1.2
  readings: Q66
  for: wall
  require:
    - {when: wall.side_supports >= 1, then: wall.h_k >= 0.25 * h_wall}
    - {then: wall.h_k >= 0.65 * h_wall}

slabs_restrain_wall:
  title: {de: Knicklängenbeiwert und Decken, en: Buckling factor and the slabs}
  help:
    de: Ein Beiwert unter 1 setzt einspannende Decken voraus, der Fall hat aber keine aufliegenden
      Stahlbetondecken.
    en: A factor below 1 presumes slabs that restrain the wall, but the case has no concrete slabs that bear
      on it.
  role: evidence
  clause: 5.5.1.2
  readings: Q66
  for: wall
  require: wall.rho_2 >= 1 or building.concrete_slabs

side_support_bonded:
  title: {de: Anschluss der haltenden Querwände, en: Connection of the supporting cross walls}
  help:
    de: Die Wandstöße sind weder verzahnt noch verankert, die Querwand hält den Rand also nicht.
    en: The junctions are neither toothed nor tied, so the cross wall does not hold the edge.
  role: evidence
  clause: 5.5.1.2
  readings: Q66
  require: attest.wall_junctions_bonded or all(w.side_supports == 0 for w in walls)

side_support_stands:
  title: {de: Lage der haltenden Querwände, en: Position of the supporting cross walls}
  help:
    de: Eine Wand gilt als seitlich gehalten, aber keine aufgeführte Querwand stößt an sie. Prüfen Sie die
      Lage, oder nennen Sie das Bauteil, das sie hält.
    en: A wall counts as held at its edge, but no listed cross wall meets it. Check the positions, or name
      the member that holds it.
  role: evidence
  clause: 5.5.1.2
  readings: Q66
  applies: any(w.side_supports >= 1 and not is_cut_pier[w] for w in walls) and walls_are_placed
  require: all(w in walls_at_cross_walls for w in walls if w.side_supports >= 1 and not is_cut_pier[w])

side_support_unchased:
  title: {de: Seitliche Halterung und lotrechte Schlitze, en: Side supports and vertical chases}
  help:
    de: Ein abgezogener lotrechter Schlitz kann die Wand von der haltenden Querwand trennen. Setzen Sie keinen
      gehaltenen Rand an.
    en: A vertical chase that is taken off may cut the wall from the cross wall that holds it. Count no held edge.
  clause: via Butenweg 4.2.7
  role: evidence
  readings: ZG2
  doubts: walls.side_supports
  for: wall
  applies: has_chases and wall.side_supports > 0
  require: all(A_chases[s] == 0 for s in wall.storeys)
