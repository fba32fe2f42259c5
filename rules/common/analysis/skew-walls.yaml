# A skew wall resists along itself, and so couples x with y. Its `direction` is the nearer axis.
section:
  title: {de: Schräge Wände, en: Skew walls}
  applies: has_skew_walls
  document: ""
  source: mechanics
  private: yes

bracing_walls_in:
  title: {de: Schubwände beider Richtungen, en: Shear walls of both directions}
  for: plan
  value: concat(shear_walls["x"], shear_walls["y"])

n_wall:
  title: {de: Richtungskosinus der Wand, en: Direction cosine of the wall}
  symbol: n
  for: wall, direction
  value: cos(beta) if direction == wall.direction else sin(beta)

K_axis:
  title: {de: Steifigkeit in Achsrichtung, en: Stiffness along the axis}
  symbol: K
  for: plan, direction
  unit: kN*m^2
  value: sum(EI[w] * n_wall[w]^2 for w in bracing_walls_in)

K_coupled:
  title: {de: Koppelsteifigkeit der Achsen, en: Stiffness that couples the axes}
  symbol: K_xy
  for: plan
  unit: kN*m^2
  value: sum(EI[w] * n_wall[w, "x"] * n_wall[w, "y"] for w in bracing_walls_in)

K_spread:
  title: {de: Halbe Differenz der Hauptsteifigkeiten, en: Half the difference of the principal stiffnesses}
  symbol: ΔK
  for: plan
  unit: kN*m^2
  value: sqrt(((K_axis["x"] - K_axis["y"]) / 2)^2 + K_coupled^2)

K_principal:
  title: {de: Hauptsteifigkeit nächst der Achse, en: Principal stiffness nearer to the axis}
  symbol: K_H
  readings: L3
  for: plan, direction
  unit: kN*m^2
  cases:
    - when: K_axis > K_axis[across] or (K_axis == K_axis[across] and direction == "x")
      then: (K_axis + K_axis[across]) / 2 + K_spread
    - then: max((K_axis + K_axis[across]) / 2 - K_spread, 0)

s_sway:
  title: {de: Anteil der Wand ohne Torsion, en: Share of the wall without torsion}
  symbol: s_0
  for: plan, wall, direction
  applies: is_shear_wall
  value: >-
    EI * (n_wall * K_axis[across] - n_wall[across] * K_coupled) / (K_axis * K_axis[across] - K_coupled^2)

lever_origin:
  title: {de: Hebelarm der Wand um den Ursprung, en: Lever of the wall about the origin}
  symbol: r_0
  for: wall
  unit: m
  value: wall.x * n_wall["y"] - wall.y * n_wall["x"]

k_skew:
  title: {de: Zuschlag für gedrehte Hauptachsen, en: Increase for turned principal axes}
  symbol: k_β
  readings: L3
  for: direction
  cases:
    - {when: "F_b <= F_b[across]", then: 1}
    - then: sqrt(1 + max(principal_turn[p] for p in plans)^2 * (1 - (F_b[across] / F_b)^2))

principal_turn:
  title: {de: Neigung der Hauptachsen, en: Slope of the principal axes}
  symbol: t_H
  for: plan
  cases:
    - {when: K_spread == 0, then: 0}
    - then: abs(K_coupled) / (abs(K_axis["x"] - K_axis["y"]) / 2 + K_spread)

A_along:
  title: {de: Querschnitt in der Richtung der nächsten Achse, en: Cross-section towards the nearer axis}
  symbol: A_∥
  readings: L3
  for: wall
  unit: m^2
  value: A_net * cos(beta)^2

l_along:
  title: {de: Länge in der Richtung der nächsten Achse, en: Length towards the nearer axis}
  symbol: l_∥
  readings: [L3, L41]
  for: wall
  unit: m
  value: wall.length * cos(beta)

A_weak_axis:
  title: {de: Schubwandfläche in der schwächsten Richtung, en: Area of shear walls in the weakest direction}
  help:
    de: Der kleinste Wert von ΣA·cos²φ, wobei φ der Winkel der Wand zur betrachteten Richtung ist.
    en: The least value of ΣA·cos²φ, where φ is the angle between a wall and the direction considered.
  symbol: A_S,2
  readings: L41
  for: plan
  unit: m^2
  value: >-
    (sum(A_net[w] for w in bracing_walls_in if is_masonry_material[w])
    - sqrt(sum(A_net[w] * cos(2 * wall_angle[w]) for w in bracing_walls_in if is_masonry_material[w])^2
    + sum(A_net[w] * sin(2 * wall_angle[w]) for w in bracing_walls_in if is_masonry_material[w])^2)) / 2
