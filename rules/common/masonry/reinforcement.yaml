# As DIN 4149 describes it. Under the Eurocode these entries are optional, and serve as evidence.
section:
  title: {de: Bewehrtes Mauerwerk, en: Reinforced masonry}
  applies: building.structure == "reinforced-masonry"
  document: "DIN 4149:2005-04"

reinforced_masonry:
  title: {de: Bewehrtes Mauerwerk, en: Reinforced masonry}
  help: {de: Jeweils der ungünstigste Wert aller Wände., en: In each case the worst value of all walls.}
  fields:
    horizontal_spacing:
      title: {de: Größter Abstand der Horizontalbewehrung, en: Largest spacing of the horizontal bars}
      clause: 11.5 (1)
      symbol: s_h
      input: number
      unit: mm
      plausible: [50 mm, 3000 mm]
    vertical_area:
      title: {de: Kleinster Querschnitt einer Vertikalbewehrung, en: Least area of a vertical reinforcement}
      clause: 11.5 (5)
      symbol: A_s,v
      input: number
      unit: cm^2
      sign: non-negative
      plausible: [0.2 cm^2, 50 cm^2]
    vertical_spacing:
      title: {de: Größter Abstand der Vertikalbewehrung, en: Largest spacing of the vertical bars}
      help: {de: Ohne Angabe gilt die größte Wandlänge., en: Without it the longest wall counts.}
      clause: 11.5 (5)
      symbol: s_v
      input: number
      unit: m
      plausible: [0.1 m, 30 m]
      default: max(w.length for w in walls if is_masonry_material[w])
      safe_side: Bars lie at each free end, as attested, so no spacing exceeds the longest wall.

attest.reinforced_masonry_detailed:
  title:
    de: Die Bewehrung des Mauerwerks ist nach 11.5 bemessen und angeordnet
    en: The masonry's reinforcement is sized and placed to 11.5
  help:
    de: Sie erreicht den Mindestgehalt der DIN 1053-3 und fließt, bevor die Steine versagen. Vertikale
      Stäbe liegen in Aussparungen, an jedem freien Wandende und jeder Kreuzung. Bügel und Verankerung
      folgen DIN 1045-1, der Stahl DIN 488 oder einer Zulassung.
    en: It reaches the minimum of DIN 1053-3 and yields before the units crush. Vertical bars lie in
      pockets, at each free end and each crossing. Stirrups and anchorage follow DIN 1045-1, and the
      steel DIN 488 or an approval.
  clause: 11.5 (2)
  input: yes-no
  untestable:
    de: Der Fall enthält weder die Lage der Stäbe noch Bügel und Verankerung.
    en: The case holds neither the places of the bars nor stirrups and anchorage.
