# A wall of any shape, for the same virtual work. Offsets run outwards from the axis at the foot.
section:
  title: {de: "Absätze, Giebel und Ausmitten", en: "Steps, gables and eccentricities"}
  document: BAFU 2021
  source: bafu-guide
  clause: "4.5"
  private: yes

own_steps:
  title: {de: Absätze der Wand, en: Steps of the wall}
  for: wall
  value: "[s for s in wall_steps if s.wall == wall]"

is_plain:
  title: {de: "Gleichbleibende Wand, mittig belastet, ohne Bandbreiten", en: "A uniform wall, centrally loaded, without ranges"}
  for: wall
  value: count(own_steps) == 0 and not stated(wall.gable_height) and not is_ranged
    and all(f.eccentricity == 0 for f in loads)
  safe_side: Without a gable the wall is a full rectangle, whose centre of mass lies higher.

z_eaves:
  title: {de: Fuss des Giebeldreiecks, en: Base of the gable's triangle}
  symbol: z_T
  for: wall
  unit: m
  cases:
    - {when: stated(wall.gable_height), then: "max(wall.height - wall.gable_height, 0[m])"}
    - {then: wall.height}
  safe_side: Without a gable the wall is a full rectangle, whose centre of mass lies higher.

width_at:
  title: {de: Breite der Wand zur Breite am Fuss, en: Width of the wall to that at its foot}
  symbol: b
  for: wall
  takes: {z: m}
  cases:
    - {when: z <= z_eaves, then: 1}
    - {then: (wall.height - z) / (wall.height - z_eaves)}

sections:
  title: {de: Querschnitte der Wand, en: Sections of the wall}
  for: wall
  value: "concat([row(level=z, t=wall.thickness, x=0[m], gamma=wall.unit_weight, piers=1)
    for z in [0[m]] if all(s.level > 0 for s in own_steps)],
    [row(level=s.level, t=s.thickness, x=s.offset, gamma=s.unit_weight * s.masonry_share, piers=s.pier_share)
    for s in own_steps])"

shape_levels:
  title: {de: "Höhen, in denen sich die Wand ändert", en: Levels at which the wall changes}
  for: wall
  value: distinct(concat([0[m], z_eaves, wall.height], [s.level for s in own_steps if s.level < wall.height]))

# The weight per height is w at a part's upper end, and grows downwards by `rate`.
parts:
  title: {de: Abschnitte der Wand, en: Parts of the wall}
  readings: B23
  for: wall
  value: "[row(low=low, high=high, t=k_t * s.t, x=s.x, piers=s.piers, w=w * width_at(high),
    rate=w * (width_at(low) - width_at(high)) / (high - low))
    for low in shape_levels for high in shape_levels for s in sections for w in [k_gamma * s.gamma * k_t * s.t]
    if high > low and not any(low < z < high for z in shape_levels)
    and s.level <= low and not any(s.level < other.level <= low for other in sections)]"

parts_above:
  title: {de: Abschnitte über einer Höhe, en: Parts above a level}
  for: wall
  takes: {z: m}
  value: "[row(G=p.w * h + p.rate * h^2 / 2, x=p.x,
    M=(p.w * h + p.rate * h^2 / 2) * (p.high - z) - p.w * h^2 / 2 - p.rate * h^3 / 3)
    for p in parts for h in [p.high - max(z, p.low)] if p.high > z]"

G_above:
  title: {de: Gewicht der Wand über einer Höhe, en: Weight of the wall above a level}
  symbol: G_o
  for: wall
  takes: {z: m}
  unit: kN/m
  value: sum(p.G for p in parts_above(z))

M_above:
  title: {de: Dieses Gewicht mal Höhe seines Schwerpunkts, en: That weight times the height of its centre}
  symbol: S_o
  for: wall
  takes: {z: m}
  unit: kN*m/m
  value: sum(p.M for p in parts_above(z))

joint_at:
  title: {de: Lagerfuge in einer Höhe, en: Bed joint at a level}
  for: wall
  takes: {z: m}
  value: "first([row(t=outer - inner, x=(outer + inner) / 2, share=min(p.piers for p in touching) * max(width_at(z), 0.1))
    for touching in [[p for p in parts if p.low <= z <= p.high]]
    for outer in [min(p.x + p.t / 2 for p in touching)] for inner in [max(p.x - p.t / 2 for p in touching)]])"

t_at:
  title: {de: Dicke der Lagerfuge, en: Thickness of the bed joint}
  symbol: t
  for: wall
  takes: {z: m}
  unit: m
  value: joint_at(z).t

f_at:
  title: {de: "Druckfestigkeit, auf die Breite am Fuss bezogen", en: "Compressive strength, spread over the width at the foot"}
  symbol: f_b
  for: wall
  takes: {z: m}
  unit: N/mm^2
  value: k_f * wall.f_xd * joint_at(z).share

N_at:
  title: {de: Normalkraft in einer Höhe, en: Normal force at a level}
  symbol: "N"
  for: wall
  takes: {z: m}
  unit: kN/m
  value: G_above(z) + sum(G_v[f] for f in loads if f.level > z)

x_load:
  title: {de: Lage der Deckenlast, en: Place of the floor's load}
  symbol: x_i
  for: load
  unit: m
  value: load.eccentricity + sum(p.x for p in parts[load.wall] if p.low < load.level <= p.high)

M_e:
  title: {de: Moment der Vertikallasten um die Mitte der Fuge, en: Moment of the vertical loads about the joint's middle}
  for: wall
  takes: {z: m}
  unit: kN*m/m
  value: sum(p.G * p.x for p in parts_above(z)) + sum(G_v[f] * x_load[f] for f in loads if f.level > z)
    - N_at(z) * joint_at(z).x

t_least:
  title: {de: Kleinste Wanddicke, en: Least thickness of the wall}
  symbol: t_w,min
  for: wall
  unit: m
  value: min(concat([wall.thickness], [s.thickness for s in own_steps])) * (share_low["thickness"] if is_ranged else 1)

wall_pieces:
  title: {de: Teilstücke mit Gewicht und Schwerpunkt, en: Pieces with their weight and centre}
  clause: 4.5.1
  for: wall, mechanism
  applies: not is_plain
  value: "[row(G=G, z=low + (M_above(low) - M_above(low + h) - G_above(low + h) * h) / G)
    for n in [min(wall.pieces, 20)] for body in [row(low=z_p, high=z_k), row(low=z_k, high=z_t)]
    for h in [(body.high - body.low) / n] for i in steps(0, n, n) for low in [body.low + i * h]
    for G in [G_above(low) - G_above(low + h)] if i < n and G > 0]"
