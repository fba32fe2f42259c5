section:
  title: {de: Eingefasstes Mauerwerk, en: Confined masonry}
  applies: building.structure == "confined-masonry"

confined_masonry_rules:
  title: {de: Regeln für eingefasstes Mauerwerk, en: Rules for confined masonry}
  clause: 11.1 (2)
  all:
    - confining_details
    - confining_size
    - confined_openings
    - confining_column_spacing
    - confined_crossings
    - confining_beam_spacing
    - confining_steel

confining_details:
  title: {de: "Anordnung, Verbund und Bewehrungsführung", en: "Layout, bond and detailing"}
  clause: [11.4 (1), 11.4 (2), 11.4 (4), 11.4 (5), 11.4 (7), 11.4 (8), 11.4 (9)]
  require: attest.confined_masonry_detailed

confining_size:
  title: {de: Querschnitt der Einfassung, en: Size of the tie}
  clause: 11.4 (3)
  for: confining_member
  require: min(confining_member.width, confining_member.depth) >= 100[mm]

confined_openings:
  title: {de: Große Öffnungen eingefasst, en: Large openings confined}
  clause: 11.4 (4)
  require: confined_masonry.unconfined_opening <= 1.5[m^2]

confining_column_spacing:
  title: {de: Abstand vertikaler Einfassungen, en: Spacing of vertical ties}
  clause: 11.4 (4)
  require: confined_masonry.column_spacing <= 5[m]

confined_crossings:
  title: {de: Wandkreuzungen eingefasst, en: Crossings of walls confined}
  clause: 11.4 (4)
  require: confined_masonry.crossing_distance <= 1.5[m]

confining_beam_spacing:
  title: {de: Abstand horizontaler Einfassungen, en: Spacing of horizontal ties}
  clause: 11.4 (5)
  require: confined_masonry.beam_spacing <= 4[m]

confining_steel:
  title: {de: Mindestbewehrung der Einfassung, en: Minimum reinforcement of the tie}
  clause: 11.4 (6)
  readings: G7
  for: confining_member
  require: confining_member.A_s >= max(1[cm^2], 1[%] * confining_member.width * confining_member.depth)
