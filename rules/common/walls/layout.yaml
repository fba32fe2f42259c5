# The edition supplies is_shear_wall[wall].
section:
  title: {de: Anordnung der Wände, en: Layout of the walls}
  document: ""
  source: mechanics

has_wall_model:
  title: {de: Die aufgeführten Wände steifen das Bauwerk aus, en: The listed walls brace the building}
  value: known(walls) or is_masonry or has_bracings
  safe_side: A masonry building is asked for its walls, any other without walls for its own analysis.

stands_in:
  title: {de: Wand steht im Geschoss, en: Wall stands in the storey}
  for: storey, wall
  restricts: yes
  value: not stated(wall.storeys) or storey in wall.storeys
  safe_side: An empty cell is the way to say that the wall stands in every storey.

stands_in_plan:
  title: {de: Wand steht im Grundriss, en: Wall stands in the plan}
  for: plan, wall
  restricts: yes
  value: stands_in

walls_in:
  title: {de: Wände des Geschosses, en: Walls of the storey}
  for: storey
  cases:
    - when: has_only_bracings
      then: "[]"
    - then: "[w for w in walls if stands_in[w]]"

shear_walls:
  title: {de: Schubwände, en: Shear walls}
  for: plan, direction
  value: "[w for w in walls_in if w.direction == direction and is_shear_wall[w]]"

is_masonry_material:
  title: {de: Mauerwerk, en: Masonry}
  for: material
  value: material.unit != "concrete"

A:
  title: {de: Wandquerschnitt, en: Cross-section of the wall}
  for: wall
  unit: m^2
  value: wall.length * wall.thickness

A_net:
  title: {de: Wandquerschnitt ohne Schlitze, en: Cross-section of the wall less its chases}
  private: yes
  for: wall
  unit: m^2
  cases:
    - belongs_to: common/masonry/net-section
      when: has_chases
      readings: ZG2
      then: >-
        min(max(A - A_chases[s] - t_horizontal[s] * wall.length, 0[m^2]) if is_chased[s] else A for s in wall.storeys)
    - then: A

offset:
  title: {de: Lage der Wandachse, en: Position of the wall's axis}
  symbol: a
  for: wall
  unit: m
  value: wall.y if wall.direction == "x" else wall.x

station:
  title: {de: Lage der Wandmitte längs der Achse, en: Position of the wall's centre along its axis}
  symbol: b
  for: wall
  unit: m
  value: wall.x if wall.direction == "x" else wall.y

beta:
  title: {de: Winkel zur nächsten Achse des Grundrisses, en: Angle to the nearer axis of the plan}
  private: yes
  for: wall
  unit: deg
  safe_side: Only a wall that is drawn along an axis has no angle.
  value: wall.skew if stated(wall.skew) else 0

has_skew_walls:
  title: {de: Schubwände stehen schräg, en: Shear walls stand at an angle}
  private: yes
  safe_side: Without the list of walls nothing that needs it is decided.
  value: known(walls) and any(is_shear_wall[w] for w in walls if stated(w.skew))

walls.bracing:
  title: {de: Steift aus, en: Bracing}
  aliases: [aussteifend]
  help:
    de: Nein für eine Wand, die nur trägt. Sonst entscheidet die Norm, ob sie als Schubwand zählt.
    en: No for a wall that only bears. Otherwise the standard decides whether it is a shear wall.
  input: yes-no

only_bears:
  title: {de: Als nicht aussteifend angegeben, en: Stated as not bracing}
  private: yes
  for: wall
  safe_side: Without the entry the wall takes its share of the earthquake and is checked for it.
  value: stated(wall.bracing) and not wall.bracing

wall_angle:
  title: {de: Winkel der Wand zur x-Achse, en: Angle of the wall from the x axis}
  private: yes
  symbol: alpha
  for: wall
  unit: deg
  value: beta if wall.direction == "x" else pi / 2 - beta
