section:
  title: {de: Gewichte und Normalkräfte aus dem Grundriss, en: Weights and normal forces from the plan}
  source: vienna-example
  clause: "6"
  private: yes

g_pier:
  title: {de: Gewicht je Wandfläche, en: Weight per area of wall}
  clause: "4"
  symbol: g_W
  for: pier
  unit: kN/m^2
  value: masonry.unit_weight * pier.thickness + masonry.plaster

openings_beside:
  title: {de: Öffnungen neben dem Pfeiler, en: Openings beside the pier}
  source: mechanics
  for: storey, pier
  value: "[o for o in pier.openings if storey in o.storeys]"

b_shared:
  title: {de: Breite der Öffnung je Pfeiler, en: Width of the opening for each pier}
  source: mechanics
  symbol: b_P
  takes: {gap: openings, level: storeys}
  unit: m
  value: gap.width / count(p for p in gap.piers if stands_in[level, p])

A_face:
  title: {de: Ansichtsfläche samt Stürzen und Brüstungen, en: Area of the face with lintels and parapets}
  source: mechanics
  symbol: A_W
  for: storey, pier
  unit: m^2
  cases:
    - when: stated(pier.openings)
      then: pier.length * storey.height + sum(b_shared(o, storey) * (storey.height - o.height) for o in openings_beside)
    - {when: stated(pier.voids), then: pier.length * storey.height * (1 - pier.voids)}
    - {then: pier.length * storey.height}
  safe_side: A wall without openings is whole, as the list of walls says.

G_pier:
  title: {de: Gewicht der Wand, en: Weight of the wall}
  symbol: G_i
  for: storey, pier
  unit: kN
  value: g_pier * A_face

G_pier_loft:
  title: {de: Gewicht der Wand im Dachboden, en: Weight of the wall in the loft}
  symbol: G_i,DG
  for: pier
  unit: kN
  cases:
    - when: stated(pier.loft_height) and stated(pier.openings)
      then: >-
        g_pier * pier.loft_height
        * (pier.length + sum(b_shared(o, last(storeys)) for o in openings_beside[last(storeys)]))
    - {when: stated(pier.loft_height), then: g_pier * pier.loft_height * pier.length}
    - {then: "0[kN]"}
  safe_side: Lighter walls have less normal force, and make the added mass count for more.

G_walls_drawn:
  title: {de: Gewicht der gezeichneten Wände, en: Weight of the walls as drawn}
  symbol: G_St,gez
  for: storey
  unit: kN
  value: sum(G_pier[w] for w in walls_in)

G_loft_drawn:
  title: {de: Gewicht der gezeichneten Wände im Dachboden, en: Weight of the drawn walls in the loft}
  symbol: G_DG,gez
  unit: kN
  value: sum(G_pier_loft[w] for w in walls_in[last(storeys)])

weighed_walls:
  title: {de: Wände mit ihrem Gewicht, en: Walls with their weights}
  source: mechanics
  value: >-
    [row(storey=s, name=w, direction=w.direction, skew=beta[w], x=w.x, y=w.y, length=w.length, thickness=w.thickness,
    force=G_pier[s, w] + (G_pier_loft[w] if s == last(storeys) else 0)) for s in storeys for w in walls_in[s]]

weightless_walls:
  title: {de: Wände unter den Decken, en: Walls under the floors}
  source: mechanics
  value: >-
    [row(storey=s, name=w, direction=w.direction, skew=beta[w], x=w.x, y=w.y, length=w.length, thickness=w.thickness,
    force=0[kN]) for s in storeys for w in walls_in[s]]

from_walls:
  title: {de: Normalkräfte aus dem Gewicht der Wände, en: Normal forces from the walls' weight}
  clause: "8 a)"
  readings: V16
  procedure: takedown.foot_forces
  with:
    storeys: "[row(name=s, corners=polygon[s], span=s.slab_span, load=0[kN]) for s in storeys]"
    walls: weighed_walls
    lintel: l_lintel

from_floors:
  title: {de: Normalkräfte aus Decken und Dach, en: Normal forces from floors and roof}
  clause: "8 a)"
  readings: V16
  procedure: takedown.foot_forces
  with:
    storeys: "[row(name=s, corners=polygon[s], span=s.slab_span, load=G_D[s] + P[s]) for s in storeys]"
    walls: weightless_walls
    lintel: l_lintel

from_attic:
  title: {de: Normalkräfte aus dem Ausbau, en: Normal forces from the conversion}
  clause: "9"
  readings: V16
  procedure: takedown.foot_forces
  with:
    storeys: >-
      [row(name=s, corners=polygon[s], span=attic.slab_span if s == last(storeys) else s.slab_span,
      load=m_added * g if s == last(storeys) else 0[kN]) for s in storeys]
    walls: weightless_walls
    lintel: l_lintel

N_walls:
  title: {de: Normalkraft aus dem Gewicht der Wände, en: Normal force from the walls' weight}
  clause: "8 a)"
  symbol: N_W
  for: wall
  unit: kN
  value: from_walls.N[wall.pier]

N_floors:
  title: {de: Normalkraft aus Decken und Dach, en: Normal force from floors and roof}
  clause: "8 a)"
  symbol: N_D
  for: wall
  unit: kN
  value: from_floors.N[wall.pier]

N_drawn:
  title: {de: Normalkraft nach dem Grundriss, en: Normal force by the plan}
  clause: "8 a)"
  symbol: N_gez
  for: wall
  unit: kN
  value: N_walls + N_floors

N_added_drawn:
  title: {de: Normalkraft aus dem Ausbau nach dem Grundriss, en: Normal force from the conversion by the plan}
  clause: "9"
  symbol: ΔN_gez
  for: wall
  unit: kN
  cases:
    - {when: is_drawn and stated(attic.slab_span), then: "from_attic.N[wall.pier]"}
    - {then: "0[kN]"}
  safe_side: The added load's favourable normal force is not counted.
