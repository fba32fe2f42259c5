section:
  title: {de: Wände im Abgleich, en: Walls held against the case}
  document: ""
  source: mechanics

wall_within_plan:
  title: {de: Lage der Wand im Grundriss, en: Position of the wall in the plan}
  help:
    de: Die Wand ragt über die Außenmaße hinaus. Prüfen Sie Länge, Richtung und Einheit; x und y
      sind die Wandmitte, gemessen von der linken unteren Ecke.
    en: The wall reaches beyond the overall lengths. Check its length, direction and unit; x and y
      are the wall's centre, measured from the lower left corner.
  role: evidence
  readings: Q1
  doubts: walls
  for: wall
  applies: >-
    known(walls) and known(plan_end["x"]) and known(plan_end["y"])
    and stated(wall.length) and stated(wall.direction)
  require:
    - when: not (stated(wall.x) and stated(wall.y))
      then: wall.length <= plan_end[wall.direction] - plan_start[wall.direction]
    - when: stated(wall.skew)
      then: >-
        all(plan_start[d] <= (wall.x if d == "x" else wall.y) - abs(n_wall[d]) * wall.length / 2
        and (wall.x if d == "x" else wall.y) + abs(n_wall[d]) * wall.length / 2 <= plan_end[d] for d in directions)
    - when: wall.direction == "x"
      then: >-
        plan_start["x"] + wall.length / 2 <= wall.x <= plan_end["x"] - wall.length / 2
        and plan_start["y"] <= wall.y <= plan_end["y"]
    - then: >-
        plan_start["y"] + wall.length / 2 <= wall.y <= plan_end["y"] - wall.length / 2
        and plan_start["x"] <= wall.x <= plan_end["x"]

# The margin allows for lengths that are measured between wall axes.
plan_start:
  title: {de: Kleinste plausible Koordinate, en: Least plausible coordinate}
  symbol: a_min
  for: direction
  unit: m
  value: min(otherwise(origin[p], 0[m]) for p in plans) - 0.25[m]

plan_end:
  title: {de: Größte plausible Koordinate, en: Greatest plausible coordinate}
  symbol: a_max
  for: direction
  unit: m
  value: max(origin[p] + L[p] for p in plans) + 0.25[m]

placed_walls:
  title: {de: Wände mit bekannter Lage, en: Walls whose position is known}
  for: plan, direction
  value: "[w for w in walls_in if w.direction == direction and stated(w.x) and stated(w.y)]"

walls_are_placed:
  title: {de: Der Fall nennt Wandlagen, en: The case gives positions of walls}
  private: yes
  safe_side: One position demands the others. With none, the roof asks which walls are outer walls.
  value: known(walls) and known(storeys) and any(stated(w.x) or stated(w.y) for w in walls)

footprints:
  title: {de: Wände im Grundriss, en: Walls in plan}
  private: yes
  for: plan, direction
  applies: walls_are_placed
  value: >-
    [row(name=w.name, x=w.x, y=w.y, length=w.length, thickness=w.thickness, angle=wall_angle[w])
    for w in walls_in if w.direction == direction and ((stated(w.x) and stated(w.y)) or
    (count(placed_walls) > 0 and is_shear_wall[w]))]

overlapping_walls:
  title: {de: "Wände, die sich überdecken", en: Walls that overlap}
  private: yes
  for: plan, direction
  applies: walls_are_placed
  procedure: footprints.overlapping
  with: {walls: footprints, tolerance: "2[cm]", junction_angle: pi / 6}

walls_listed_once:
  title: {de: Überdeckung von Wänden, en: Overlap of walls}
  help:
    de: Wände dieser Richtung liegen ineinander, und ihr Mauerwerk zählt doppelt. Suchen Sie nach einer
      kopierten Zeile oder einer neu gezeichneten Wand.
    en: Walls of this direction lie inside one another, and their masonry counts twice. Look for a copied
      row or a redrawn wall.
  role: evidence
  readings: Q1
  refutes: walls
  for: plan, direction
  applies: walls_are_placed and count(placed_walls) > 0
  required_when: walls_are_placed
  require: count(overlapping_walls) == 0

has_walls_without_station:
  title: {de: Wände nennen nur ihre Achse, en: Walls give their axis alone}
  private: yes
  for: plan, direction
  value: walls_are_placed and count(placed_walls) == 0

l_on_axis:
  title: {de: Größte Wandlänge auf einer Achse, en: Greatest length of wall on one axis}
  private: yes
  symbol: Σl
  for: plan, direction
  unit: m
  applies: has_walls_without_station
  procedure: footprints.fullest_line
  with: 
    walls: >-
      [row(offset=offset[w], length=w.length) for w in walls_in if w.direction == direction and
      known(offset[w])]

walls_fit_axis:
  title: {de: Wandlängen auf einer Achse, en: Lengths of the walls on one axis}
  help:
    de: Die Wände einer Achse sind zusammen länger als das Gebäude. Suchen Sie nach einer doppelten Zeile.
    en: The walls of one axis are together longer than the building. Look for a row that stands twice.
  role: evidence
  readings: Q1
  doubts: walls
  for: plan, direction
  applies: has_walls_without_station
  require: l_on_axis <= L + 0.5[m]

unplaced_walls_fit_plan:
  title: {de: Wandlängen und Größe des Grundrisses, en: Lengths of the walls and size of the plan}
  help:
    de: Für diesen Grundriss sind die Wände zusammen sehr lang. Suchen Sie nach doppelten Zeilen und nach Wänden
      mehrerer Geschosse ohne Geschossangabe, oder geben Sie die Lage der Wände an.
    en: The walls are together very long for this plan. Look for rows that stand twice and for walls of several
      storeys that do not name them, or state the walls' positions.
  role: evidence
  readings: Q1
  doubts: walls
  for: plan
  applies: known(walls) and not walls_are_placed
  require: >-
    sum(w.length for w in walls_in) <= 2 * (L["x"] + L["y"]) + otherwise(A_floor, L["x"] * L["y"]) / 3[m]
    and all(sum(w.length for w in walls_in if w.direction == d) <= L[d] * (1 + max(L[across[d]] / 2.5[m], 1))
    for d in directions)
  safe_side: Walls with a place are tested by walls_listed_once, and no floor is larger than its rectangle.

unplaced_wall_names:
  title: {de: Wände ohne Lage und Geschosse, en: Walls without a place or storeys}
  private: yes
  value: "[w.name for w in walls if not stated(w.storeys) and not (stated(w.x) and stated(w.y))]"
  safe_side: Walls with a place are tested by walls_listed_once.

storeys_in_wall_names:
  title: {de: "Geschosse, nach denen solche Wände heißen", en: Storeys that such walls are named after}
  private: yes
  procedure: storey_names.named_in
  with: {names: unplaced_wall_names, storeys: "[s.name for s in storeys]"}

wall_names_fit_storeys:
  title: {de: Namen und Geschosse der Wände, en: Names and storeys of the walls}
  help:
    de: Wände heißen nach verschiedenen Geschossen, zählen aber in jedem, also vermutlich mehrfach. Geben Sie
      bei jeder Wand ihre Geschosse an.
    en: Walls are named after different storeys but count in every one, so probably more than once. State
      each wall's storeys.
  role: evidence
  readings: Q1
  doubts: walls
  applies: known(walls) and known(storeys) and count(unplaced_wall_names) > 1
  require: count(storeys_in_wall_names) <= 1

walls_off_slab:
  title: {de: Wände außerhalb des Umrisses, en: Walls outside the outline}
  private: yes
  for: plan
  applies: walls_are_placed and has_outline
  procedure: footprints.outside
  with: 
    storey: plan
    corners: polygon
    walls: concat(footprints["x"], footprints["y"])
    margin: 0.25[m]

walls_under_slab:
  title: {de: Wände und Rand ihrer Decke, en: Walls and the edge of their slab}
  help:
    de: Eine Wand steht außerhalb der Decke ihres Geschosses und kann sie nicht aussteifen. Prüfen Sie ihre
      Lage, ihre Geschosse und den Umriss.
    en: A wall stands outside the slab of its storey and cannot brace it. Check its position, its storeys
      and the outline.
  role: evidence
  readings: Q1
  doubts: walls
  for: plan
  applies: walls_are_placed and (has_outline or is_set_back)
  require:
    - {when: has_outline, then: count(walls_off_slab) == 0}
    - then: >-
        all(origin[d] - 0.25[m] <= station[w] - w.length / 2 and station[w] + w.length / 2 <= origin[d] + L[d] + 0.25[m]
        and origin[across[d]] - 0.25[m] <= offset[w] <= origin[across[d]] + L[across[d]] + 0.25[m]
        for d in directions for w in placed_walls[d])

walls_leave_room:
  title: {de: Wandquerschnitte und Geschossfläche, en: Wall sections and floor area}
  help:
    de: Die Wände bedecken mehr als die halbe Geschossfläche. Prüfen Sie Dicken und Einheiten.
    en: The walls cover more than half of the floor. Check the thicknesses and their units.
  role: evidence
  readings: Q1
  doubts: [walls, A_floor]
  for: plan
  applies: known(storeys) and known(A_floor) and known(sum(A[w] for w in walls_in))
  require: sum(A[w] for w in walls_in) <= A_floor / 2

bearing_walls_thick_enough:
  title: {de: Dicke tragender Mauerwerkswände, en: Thickness of load-bearing masonry walls}
  help:
    de: Eine Mauerwerkswand ist dünner als 115 mm. Prüfen Sie Dicke und Einheit, und führen Sie nur tragende
      Wände auf.
    en: A masonry wall is thinner than 115 mm. Check the thickness and its unit, and list load-bearing walls
      only.
  role: evidence
  readings: Q2
  applies: known(walls)
  require: all(w.thickness >= 115[mm] or not is_masonry_material[w] for w in walls)
