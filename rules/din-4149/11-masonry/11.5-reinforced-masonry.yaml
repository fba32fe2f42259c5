section:
  title: {de: Bewehrtes Mauerwerk, en: Reinforced masonry}
  applies: building.structure == "reinforced-masonry"

reinforced_masonry_rules:
  title: {de: Regeln für bewehrtes Mauerwerk, en: Rules for reinforced masonry}
  clause: 11.1 (2)
  all: [bed_joint_bars, masonry_bar_details, vertical_masonry_bars, vertical_masonry_bar_spacing]

bed_joint_bars:
  title: {de: Abstand der Horizontalbewehrung, en: Spacing of the horizontal bars}
  clause: 11.5 (1)
  require: reinforced_masonry.horizontal_spacing <= 625[mm]

masonry_bar_details:
  title: {de: Gehalt und Führung der Bewehrung, en: Amount and detailing of the reinforcement}
  clause: [11.5 (2), 11.5 (3), 11.5 (4), 11.5 (5), 11.5 (6)]
  require: attest.reinforced_masonry_detailed

vertical_masonry_bars:
  title: {de: Querschnitt der Vertikalbewehrung, en: Area of the vertical bars}
  clause: 11.5 (5)
  require: reinforced_masonry.vertical_area >= 1[cm^2]

vertical_masonry_bar_spacing:
  title: {de: Abstand der Vertikalbewehrung, en: Spacing of the vertical bars}
  clause: 11.5 (5)
  require: reinforced_masonry.vertical_spacing <= 5[m]
