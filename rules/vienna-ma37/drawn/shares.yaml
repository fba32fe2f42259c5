section:
  title: {de: Massenanteile aus dem Grundriss, en: Shares of mass from the plan}
  source: vienna-example
  clause: "8 a)"
  private: yes

influence:
  title: {de: Einflussflächen, en: Areas of influence}
  readings: V16
  for: direction
  procedure: tributary.areas
  with:
    storey: first(storeys)
    corners: polygon[first(storeys)]
    span: '"y" if direction == "x" else "x"'
    walls: >-
      [row(name=w, direction=w.direction, skew=beta[w], x=w.x, y=w.y, length=w.length, thickness=w.thickness)
      for w in walls_in[first(storeys)] if w.direction == direction]
    lintel: l_lintel
    posts: "[]"
    girders: "[]"

A_influence:
  title: {de: Einflussfläche der Wand, en: The wall's area of influence}
  symbol: A_E
  for: wall
  unit: m^2
  value: influence[wall.pier.direction].A_i[wall.pier]

area_share:
  title: {de: Flächenanteil der Wand, en: The wall's share of the area}
  symbol: mu_A
  for: wall
  value: A_influence / shape[first(storeys)].A_gross

G_own:
  title: {de: Mitschwingendes Gewicht der Wand selbst, en: The wall's own weight that counts as mass}
  symbol: G_e
  for: wall
  unit: kN
  value: N_walls - G_pier[first(storeys), wall.pier] / 2

G_spread:
  title: {de: Gewicht der Decken und der quer stehenden Wände, en: Weight of the floors and the crosswise walls}
  symbol: G_A
  for: sway
  unit: kN
  value: G_drawn - sum(G_own[w] for w in resisting)

G_drawn:
  title: {de: Mitschwingendes Gewicht nach dem Grundriss, en: Weight that counts as mass by the plan}
  symbol: G_gez
  unit: kN
  value: sum(G_D[s] + P[s] + G_walls_drawn[s] for s in storeys) + G_loft_drawn - G_walls_drawn[first(storeys)] / 2

mass_share_drawn:
  title: {de: Massenanteilsfaktor nach dem Grundriss, en: Share of the mass by the plan}
  symbol: mu_gez
  for: wall
  cases:
    - {when: building.mass_split == "by-area", then: area_share}
    - {then: (G_own + area_share * G_spread) / G_drawn}

x_floor:
  title: {de: Schwerpunkt der Decke, en: Centroid of the floor}
  clause: "9"
  source: mechanics
  symbol: x_D
  for: storey, sway
  unit: m
  value: shape.y_c if sway == "x" else shape.x_c

S_walls:
  title: {de: Statisches Moment der Wandgewichte, en: First moment of the walls' weights}
  clause: "9"
  source: mechanics
  symbol: S_W
  for: storey, sway
  unit: kN*m
  value: sum(G_pier[w] * (w.y if sway == "x" else w.x) for w in walls_in)

x_storey:
  title: {de: Schwerpunkt auf Höhe der Decke, en: Centre of mass at the floor}
  clause: "9"
  source: mechanics
  symbol: x_m
  for: storey, sway
  unit: m
  cases:
    - when: storey == last(storeys)
      then: >-
        ((G_D + P) * x_floor + S_walls / 2 + sum(G_pier_loft[w] * (w.y if sway == "x" else w.x) for w in walls_in))
        / (G_D + P + G_walls_drawn / 2 + G_loft_drawn)
    - then: >-
        ((G_D + P) * x_floor + (S_walls + S_walls[next(storey)]) / 2)
        / (G_D + P + (G_walls_drawn + G_walls_drawn[next(storey)]) / 2)

x_M_drawn:
  title: {de: Angriffspunkt der Erdbebenkraft nach dem Ausbau, en: Where the seismic force acts after the conversion}
  clause: "9"
  source: mechanics
  symbol: x_M,gez
  for: sway
  unit: m
  value: >-
    x_floor[last(storeys)]
    + sum(m_existing[s] * z[s] * (x_storey[s] - x_floor[last(storeys)]) for s in storeys) / mass_moment["altered"]
