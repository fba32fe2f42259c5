# As DIN 4149 describes it. Under the Eurocode these entries are optional, and serve as evidence.
section:
  title: {de: Eingefasstes Mauerwerk, en: Confined masonry}
  applies: building.structure == "confined-masonry"
  document: "DIN 4149:2005-04"

confined_masonry:
  title: {de: Eingefasstes Mauerwerk, en: Confined masonry}
  help: {de: Jeweils der ungünstigste Wert aller Wände., en: In each case the worst value of all walls.}
  fields:
    column_spacing:
      title: {de: Größter Abstand vertikaler Einfassungen in einer Wand, en: Largest spacing of vertical ties in a wall}
      help:
        de: Auch über Öffnungen hinweg gemessen, die keine Einfassung haben.
        en: Measured across openings that have no ties, too.
      clause: 11.4 (4)
      symbol: a_v
      input: number
      unit: m
      plausible: [0.5 m, 30 m]
    unconfined_opening:
      title: {de: Größte Öffnung ohne Einfassung zu beiden Seiten, en: Largest opening without a tie on both sides}
      clause: 11.4 (4)
      symbol: A_o
      input: number
      unit: m^2
      sign: non-negative
      plausible: [0 m^2, 20 m^2]
    crossing_distance:
      title:
        de: Größter Abstand einer Wandkreuzung von der nächsten Einfassung
        en: Largest distance from a crossing of walls to the nearest tie
      clause: 11.4 (4)
      symbol: a_k
      input: number
      unit: m
      sign: non-negative
      plausible: [0 m, 15 m]
    beam_spacing:
      title: {de: Größter Abstand horizontaler Einfassungen, en: Largest spacing of horizontal ties}
      help: {de: Ohne Angabe gilt die größte Geschosshöhe., en: Without it the tallest storey counts.}
      clause: 11.4 (5)
      symbol: a_h
      input: number
      unit: m
      plausible: [0.5 m, 15 m]
      default: max(s.height for s in storeys)
      safe_side: A beam lies at each slab, as attested, so no spacing exceeds the tallest storey.

confining_members:
  title: {de: Einfassungselemente, en: Confining members}
  member: {de: Einfassung, en: tie}
  help:
    de: Jeder vertikale und horizontale Querschnitt einmal.
    en: Each vertical and horizontal cross-section once.
  index: confining_member
  limit: 1000
  fields:
    name:
      title: {de: Einfassung, en: Tie}
      aliases: [Nr., Pos., Position, Bezeichnung]
      input: text
    width:
      title: {de: Breite, en: Width}
      symbol: b
      input: number
      unit: mm
      plausible: [50 mm, 1000 mm]
    depth:
      title: {de: Höhe des Querschnitts, en: Depth}
      symbol: h
      input: number
      unit: mm
      plausible: [50 mm, 1500 mm]
    A_s:
      title: {de: Längsbewehrung, en: Longitudinal reinforcement}
      input: number
      unit: cm^2
      sign: non-negative
      plausible: [0.5 cm^2, 100 cm^2]

attest.confined_masonry_detailed:
  title:
    de: Die Einfassungen sind nach 11.4 angeordnet, verbunden und ausgeführt
    en: The confining members are placed, connected and built to 11.4
  help:
    de: Sie stehen an jedem freien Wandende und liegen in Höhe jeder Decke, sind untereinander verbunden,
      im Tragwerk verankert und nach dem Mauern betoniert. Bügel und Verankerung folgen DIN 1045-1, der
      Stahl DIN 488 oder einer Zulassung.
    en: They stand at each free end of a wall and lie at each slab, are joined to each other, anchored in
      the structure and cast after the masonry. Stirrups and anchorage follow DIN 1045-1, and the steel
      DIN 488 or an approval.
  clause: 11.4 (1)
  input: yes-no
  untestable:
    de: Der Fall enthält weder die Lage der Einfassungen noch Bügel, Verankerung und Bauablauf.
    en: The case holds neither the places of the ties nor stirrups, anchorage and the order of work.
