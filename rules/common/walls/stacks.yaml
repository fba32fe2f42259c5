# What stands on what follows from the walls' places. Walls in every storey need none for that.
section:
  title: {de: Wand auf Wand, en: Stacks of walls}
  document: ""
  source: mechanics

lies_outside:
  title: {de: Wand liegt außerhalb des zurückgesetzten Geschosses, en: Wall lies outside the set-back storey}
  for: wall
  takes: {level: storeys}
  value: >-
    is_set_back[level] and otherwise(
      wall.x < origin[level, "x"] or wall.x > origin[level, "x"] + L[level, "x"]
      or wall.y < origin[level, "y"] or wall.y > origin[level, "y"] + L[level, "y"], false)
  safe_side: A wall whose position is unknown counts as interrupted.

partial_walls:
  title: {de: "Schubwände, die nicht in jedem Geschoss stehen", en: Shear walls that are not in every storey}
  cases:
    - when: has_only_bracings
      then: "[]"
    - then: "[w for w in walls if stated(w.storeys) and count(w.storeys) < count(storeys) and is_shear_wall[w]]"
  safe_side: An empty cell is the way to say that the wall stands in every storey.

partial_walls_in:
  title: {de: "Schubwände des Geschosses, die nicht in allen stehen", en: Shear walls of the storey that are not in all}
  private: yes
  for: storey
  value: "[w for w in partial_walls if stands_in[w]]"

starting_walls:
  title: {de: "Schubwände, die über dem untersten Geschoss beginnen", en: Shear walls that start above the lowest storey}
  private: yes
  value: "[w for w in partial_walls if any(not stands_in[previous(s), w] for s in w.storeys if position(s) > 1)]"

partial_piers:
  title: {de: Lage dieser Wände, en: Places of these walls}
  private: yes
  value: >-
    [row(storey=s, wall=w, direction=w.direction, offset=offset[w], station=station[w], skew=beta[w],
    length=w.length, thickness=w.thickness) for s in storeys for w in partial_walls_in[s]]

least_contact:
  title: {de: "Anteil der Länge, mit dem eine durchgehende Wand aufsteht", en: Share of its length on which a continuous wall rests}
  private: yes
  symbol: k_A
  readings: L1
  value: 2 / 3

stacks:
  title: {de: Durchgehende Wände, en: Walls that run through}
  private: yes
  readings: L1
  procedure: stacks.continuity
  with: {storeys: storeys, piers: partial_piers, least_contact: least_contact}

has_counterpart:
  title: {de: Die Wand setzt sich bis in das Geschoss fort, en: The wall continues into the storey}
  for: wall
  takes: {level: storeys}
  cases:
    - {when: "stands_in[level]", then: "true"}
    - {when: "count(starting_walls) == 0 or count(partial_walls_in[level]) == 0", then: "false"}
    - when: position(level) < min(position(s) for s in wall.storeys) and stacks.overhangs[wall]
      then: stacks.reaches[level, wall] and attest.walls_on_slabs_carried
    - then: stacks.reaches[level, wall]

reaches_base:
  title: {de: Wand steht auf einer Wand, en: Wall stands on a wall}
  for: wall
  value: all(has_counterpart(previous(s)) for s in wall.storeys if position(s) > 1)

reaches_top:
  title: {de: Wand reicht bis unter die oberste Decke über ihr, en: Wall reaches the top slab above it}
  for: wall
  value: >-
    all(has_counterpart(next(s)) or lies_outside(next(s)) for s in wall.storeys if s != top_storey)

walls_continuous:
  title: {de: Schubwände laufen ohne Unterbrechung durch, en: Shear walls run through without a break}
  value: all(reaches_base[w] and reaches_top[w] for w in partial_walls)

walls_on_slabs:
  title: {de: "Schubwände, die ganz oder teilweise auf der Decke stehen", en: Shear walls that stand wholly or partly on a slab}
  procedure: stacks.on_slabs
  with: {storeys: storeys, piers: partial_piers}

attest.walls_on_slabs_carried:
  title:
    de: Wo eine Schubwand auf der Decke steht, sind Decke und Auflager für ihre Fußkräfte bemessen
    en: Where a shear wall stands on the slab, slab and supports are designed for the forces at its foot
  help:
    de: Die Abfangung muss steif sein, und N_Ed der Wände darunter muss ihre Auflagerkräfte enthalten.
      Betroffen ist etwa eine Wand über einer Öffnung, die nur das Geschoss darunter hat.
    en: The transfer structure must be stiff, and N_Ed of the walls below must include its reactions.
      An example is a wall above an opening that only the storey below has.
  input: yes-no
  untestable:
    de: Der Fall enthält weder Bewehrung noch Widerstand der Abfangung.
    en: The case holds neither the reinforcement nor the resistance of the transfer structure.

slabs_carry_walls:
  title: {de: Schubwände auf einer Abfangung, en: Shear walls on a transfer structure}
  part_of: calculation
  applies: has_wall_model and count(starting_walls) > 0 and count(walls_on_slabs) > 0
  require: attest.walls_on_slabs_carried
