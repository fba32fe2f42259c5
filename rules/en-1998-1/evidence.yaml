section:
  title: {de: Gegenproben zu Bauwerk und Berechnung, en: Evidence on the building and its analysis}
  source: ziegel-guide

importance_fits_use:
  title: {de: Bedeutungskategorie und Nutzung, en: Importance class and use}
  help:
    de: Für diese Nutzung ist eine höhere Kategorie genannt, IV für Krankenhäuser und III für Schulen,
      Versammlungsräume und Kaufhäuser. I gilt nur bei geringem Personenverkehr.
    en: A higher class is named for this use, IV for hospitals and III for schools, assembly rooms and
      department stores. I is only for buildings that few people enter.
  role: evidence
  clause: via Butenweg 3.2
  readings: Q61
  doubts: building.importance
  require:
    - {when: building.use == "hospital", then: building.importance == "IV"}
    - when: building.use in ["school", "assembly", "department-store"]
      then: building.importance in ["III", "IV"]
    - then: building.importance != "I" or building.use in ["agricultural", "storage", "other"]

given_torsion_adds:
  title: {de: Größe des vorgegebenen Torsionsansatzes, en: Size of the given torsion}
  help:
    de: Die vorgegebenen Faktoren oder Exzentrizitäten lassen keinen Raum für zufällige Torsion. Prüfen Sie
      die Vorgaben.
    en: The given factors or eccentricities leave no room for accidental torsion. Check the given values.
  role: evidence
  clause: via Butenweg 6.4.4
  readings: Q62
  for: plan, direction
  applies: has_wall_model
  require:
    - when: torsion_method == "factor"
      then: min(delta[w] for w in shear_walls) >= 1 and max(delta[w] for w in shear_walls) > 1
    - then: e_max > e_0 and e_min < e_0

directions_uncoupled:
  title: {de: Grundriss bei getrennten Richtungen, en: Plan under separate directions}
  help:
    de: Im unregelmäßigen Grundriss beansprucht jedes Beben auch die Wände quer dazu. Überlagern Sie die
      Richtungen.
    en: In an irregular plan each earthquake also loads the walls across it. Combine the directions.
  role: evidence
  clause: via Butenweg 6.1.2.2
  readings: Q62
  applies: direction_combination == "separate"
  required_when: has_wall_model
  require: regular_in_plan
