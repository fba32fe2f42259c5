section:
  title: {de: Schlitze und Aussparungen, en: Chases and recesses}
  applies: has_chases
  document: ""
  source: ziegel-guide

chases:
  title: {de: Schlitze, en: Chases}
  member: {de: Schlitz, en: chase}
  help:
    de: Schlitze und Aussparungen in Mauerwerkswänden. Was nicht vernachlässigt werden darf, wird vom Querschnitt
      abgezogen.
    en: Chases and recesses in masonry walls. What may not be neglected is taken off the section.
  index: chase
  key: number
  optional: yes
  safe_side: Chases that are not listed are covered by the attestation on the masonry code.
  limit: 2000
  fields:
    storey:
      title: {de: Geschoss, en: Storey}
      input: storeys
    wall:
      title: {de: Wand, en: Wall}
      input: walls
    course:
      title: {de: Verlauf, en: Course}
      help: {de: Ein schräger Schlitz gilt als waagerecht., en: An inclined chase counts as horizontal.}
      input: choice
      choices:
        vertical: {de: lotrecht, en: vertical, aliases: [vertikal, senkrecht]}
        horizontal: {de: waagerecht, en: horizontal, aliases: [schräg, inclined]}
    depth:
      title: {de: Tiefe, en: Depth}
      aliases: [Schlitztiefe]
      symbol: t_S
      input: number
      unit: mm
      plausible: [8 mm, 300 mm]
    width:
      title: {de: Breite eines lotrechten Schlitzes, en: Width of a vertical chase}
      aliases: [Breite, Schlitzbreite]
      symbol: b_S
      input: number
      unit: mm
      plausible: [15 mm, 1500 mm]
    offset:
      title: {de: Abstand vom Anfang des Pfeilers, en: Offset from the start of the pier}
      aliases: [Abstand]
      help:
        de: Bis zum näheren Rand eines lotrechten Schlitzes. Ohne Angabe liegt er im selben Meter wie alle anderen.
        en: To the near edge of a vertical chase. Without it, it lies in the same metre as all others.
      symbol: a_S
      input: number
      unit: m
      sign: non-negative
    keeps:
      title: {de: Eingehaltene Grenzen der Mauerwerksnorm, en: Limits of the masonry code that it keeps}
      help:
        de: Nach Ihrem Exemplar; in DIN EN 1996-1-1/NA sind es die Tabellen NA.19 und NA.20. Ohne Angabe keine.
        en: From your copy; in DIN EN 1996-1-1/NA they are Tables NA.19 and NA.20. Unless stated, none.
      input: choice
      choices:
        all: {de: alle, en: all}
        distances: {de: Restwanddicke und Abstände, en: remaining thickness and distances}
        none: {de: keine, en: none}
      default: '"none"'
      safe_side: The chase is then taken off the section.
      doubted_by: [chase_is_small, chases_are_few]

has_chases:
  title: {de: Schlitze sind aufgeführt, en: Chases are listed}
  private: yes
  value: count(chases) > 0

chases_in:
  title: {de: Schlitze der Wand, en: Chases of the wall}
  private: yes
  for: storey, wall
  value: "[c for c in chases if c.wall == wall and c.storey == storey]"

# At most this much of the other chase lies in a metre that holds all of this one.
chase_width_near:
  title: {de: Breite eines Schlitzes im selben Meter, en: Width of a chase within the same metre}
  symbol: b_S,1
  private: yes
  for: chase
  takes: {other: chases}
  unit: mm
  cases:
    - when: stated(chase.offset) and stated(other.offset)
      then: >-
        max(min(other.offset + other.width, chase.offset + 1[m])
        - max(other.offset, chase.offset + chase.width - 1[m]), 0[m])
    - then: other.width
  safe_side: A chase without a place counts in full.

chase_share:
  title: {de: Schwächung des Querschnitts je Meter Wand, en: Loss of section in a metre of wall}
  symbol: ΔA/A
  readings: ZG1
  private: yes
  for: chase
  unit: "%"
  value: >-
    sum(c.depth * (c.width if c == chase else chase_width_near(c))
    for c in chases_in[chase.storey, chase.wall] if c.course == "vertical")
    / (chase.wall.thickness * min(chase.wall.length, 1[m]))

chase_counts:
  title: {de: Der Schlitz wird abgezogen, en: The chase is taken off}
  readings: ZG1
  private: yes
  for: chase
  cases:
    - {when: chase.keeps == "all", then: "false"}
    - belongs_to: ziegel-guide-2023/4.2-detailing-advice
      when: chase.keeps == "distances" and chase.course == "vertical"
      clause: 4.2.7
      then: chase_share >= 6[%]
    - then: "true"

chase_is_small:
  title: {de: Größe eines vernachlässigten Schlitzes, en: Size of a neglected chase}
  help:
    de: Der Schlitz ist zu groß, um die Grenzen der Mauerwerksnorm einzuhalten. Prüfen Sie seine Maße, oder lassen
      Sie ihn abziehen.
    en: The chase is too large to keep the masonry code's limits. Check its measures, or have it taken off.
  role: evidence
  readings: ZG1
  for: chase
  applies: chase.keeps != "none"
  required_when: chase.keeps != "none"
  require:
    - {when: chase.course == "horizontal", then: "chase.depth <= 30[mm] and chase.wall.thickness - chase.depth >= 100[mm]"}
    - then: chase.width <= 400[mm] and chase.wall.thickness - chase.depth >= max(100[mm], 0.45 * chase.wall.thickness)

chases_neglected:
  title: {de: Vernachlässigte lotrechte Schlitze, en: Vertical chases that are neglected}
  private: yes
  for: storey, wall
  value: '[c for c in chases_in if c.course == "vertical" and not chase_counts[c]]'

chases_are_few:
  title: {de: Summe der vernachlässigten Schlitze, en: Sum of the neglected chases}
  help:
    de: Die vernachlässigten Schlitze nehmen zusammen mehr als 12 % des Wandquerschnitts. Prüfen Sie ihre
      Gesamtbreite, besonders in kurzen Wänden, oder lassen Sie sie abziehen.
    en: Together the neglected chases take more than 12 % of the wall's section. Check their total width,
      above all in short walls, or have them taken off.
  role: evidence
  readings: ZG1
  for: storey, wall
  applies: count(chases_neglected) > 0
  required_when: has_chases
  require: sum(c.depth * c.width for c in chases_neglected) <= 0.12 * A

chase_lies_in_wall:
  title: {de: Lage des Schlitzes, en: Place of the chase}
  help:
    de: Der Schlitz passt nicht in seine Wand, sie steht nicht in diesem Geschoss, oder sie ist nicht aus
      Mauerwerk. Tragen Sie einen Durchbruch als Öffnung ein.
    en: The chase does not fit its wall, or that wall does not stand in this storey or is not of masonry. Enter
      a breach as an opening.
  role: evidence
  readings: ZG1
  refutes: attest.masonry_code_met
  for: chase
  required_when: has_chases
  require: >-
    chase.storey in chase.wall.storeys and chase.wall.material.unit != "concrete" and chase.depth < chase.wall.thickness
    and (chase.course == "horizontal" or otherwise(chase.offset, 0[m]) + chase.width <= chase.wall.length)
  safe_side: A chase without a place is taken to lie at the worst one.
