section:
  title: {de: Grundriss, en: Plan}
  clause: "6"
  source: mechanics
  private: yes

is_drawn:
  title: {de: Das Haus ist gezeichnet, en: The house is drawn}
  value: count(walls) > 0

stands_in:
  title: {de: Wand steht im Geschoss, en: Wall stands in the storey}
  for: storey, pier
  restricts: yes
  value: not stated(pier.storeys) or storey in pier.storeys
  safe_side: An empty cell is the way to say that the wall stands in every storey.

walls_in:
  title: {de: Wände des Geschosses, en: Walls of the storey}
  for: storey
  value: "[w for w in walls if stands_in[w]]"

beta:
  title: {de: Winkel zur nächsten Achse des Grundrisses, en: Angle to the nearer axis of the plan}
  for: pier
  unit: deg
  value: pier.skew if stated(pier.skew) else 0
  safe_side: Only a wall that is drawn along an axis has no angle.

offset:
  title: {de: Lage der Wandachse, en: Position of the wall's axis}
  symbol: a
  for: pier
  unit: m
  value: pier.y if pier.direction == "x" else pier.x

station:
  title: {de: Lage der Wandmitte längs der Achse, en: Position of the wall's centre along its axis}
  symbol: b
  for: pier
  unit: m
  value: pier.x if pier.direction == "x" else pier.y

wall_ring:
  title: {de: Außenflächen der Wände, en: Outer faces of the walls}
  readings: V16
  for: storey
  procedure: wall_ring.outer_faces
  with:
    walls: >-
      [row(name=w, direction=w.direction, skew=beta[w], x=otherwise(w.whole_x, w.x), y=otherwise(w.whole_y, w.y),
      length=otherwise(w.whole_length, w.length), thickness=w.thickness) for w in walls_in]
    piers: "[]"
    above: "[]"
  safe_side: A wall that is listed as a pier is whole as it stands.

polygon:
  title: {de: Umriss der Decke, en: Outline of the floor}
  for: storey
  cases:
    - {when: count(wall_ring.corners) > 0, then: wall_ring.corners}
    - then: not_held
      asks: walls
      note:
        de: Die Außenwände des Geschosses schließen sich nicht, oder eine Wand steht außerhalb. Prüfen Sie
          die Enden der Wände und ihre Geschosse.
        en: The storey's outer walls close no ring, or a wall stands outside it. Check the walls' ends and
          their storeys.

shape:
  title: {de: Maße des Umrisses, en: Measures of the outline}
  for: storey
  procedure: outline.measures
  with: {storey: storey, corners: polygon}

A_drawn:
  title: {de: Gezeichnete Grundrissfläche, en: Plan area as drawn}
  symbol: A_gez
  unit: m^2
  value: shape[last(storeys)].A_gross

l_lintel:
  title: {de: "Größte Öffnung, die ein Sturz überspannt", en: Widest opening that a lintel bridges}
  symbol: l_St
  readings: V16
  unit: m
  value: 4[m]
