# The wall model takes each leg alone. Joined to its flanges it is stiffer, and attracts more of the load.
section:
  title: {de: "Beton: Kerne", en: "Concrete: cores"}
  applies: rc_has_walls
  clause: 8.3.8.2.1 (1)
  source: mechanics
  private: yes

rc_reinforced_walls:
  title: {de: Wände mit genannter Bewehrung, en: Walls that name their reinforcement}
  value: "[w for w in walls if stated(w.reinforcement) and not is_masonry_material[w]]"
  safe_side: Any other concrete wall states its resistances, and its analysis is attested.

rc_leg_flanges:
  title: {de: Anschließende Querwände, en: Cross walls that join it}
  readings: CP6
  for: storey, wall
  value: >-
    [row(A=w.length * w.thickness, e=w.x - wall.x if wall.direction == "x" else w.y - wall.y)
    for w in rc_reinforced_walls if stands_in[w] and w.direction != wall.direction
    and abs(w.x - wall.x) <= (wall.length / 2 + w.thickness if wall.direction == "x" else w.length / 2 + wall.thickness)
    and abs(w.y - wall.y) <= (w.length / 2 + wall.thickness if wall.direction == "x" else wall.length / 2 + w.thickness)]

rc_has_core:
  title: {de: Das Wandmodell trennt die Schenkel eines Kerns, en: The wall model parts the legs of a core}
  value: >-
    rc_has_model_walls and count(rc_reinforced_walls) > 0 and not is_shell and not forces_are_imported
    and any(count(rc_leg_flanges[s, w]) > 0 for w in rc_reinforced_walls for s in w.storeys)

rc_leg_stiffening:
  title: {de: Biegesteifigkeit mit Flanschen durch die ohne, en: Bending stiffness with flanges over that without}
  symbol: r_K
  readings: CP6
  for: storey, wall
  value: >-
    1 + 12 / (wall.thickness * wall.length^3) * (sum(f.A * f.e^2 for f in rc_leg_flanges)
    - sum(f.A * f.e for f in rc_leg_flanges)^2 / (wall.thickness * wall.length + sum(f.A for f in rc_leg_flanges)))

rc_storey_stiffening:
  title: {de: Versteifung des Geschosses durch die Flansche, en: Stiffening of the storey by the flanges}
  symbol: r_G
  readings: CP6
  for: storey, direction
  value: >-
    1 + sum((rc_leg_stiffening[w] - 1) * rc_model_V[w] for w in rc_reinforced_walls if stands_in[w] and w.direction == direction)
    / max(V_tot, sum(rc_model_V[w] for w in walls if stands_in[w] and w.direction == direction))

rc_k_core:
  title: {de: Zuschlag für den Schenkel eines Kerns, en: Increase for the leg of a core}
  symbol: k_K
  readings: CP6
  for: storey, concrete_wall
  value: >-
    max(1, max(rc_leg_stiffening[s, rc_wall_part[s]] / rc_storey_stiffening[s, rc_wall_direction]
    for s in rc_wall_storeys if position(s) >= position(storey)))
