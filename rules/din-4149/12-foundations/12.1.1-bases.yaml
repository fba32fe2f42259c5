# What the members of the plan put on their foundations. Seismic parts are magnitudes without overstrength.
section:
  title: {de: Kräfte auf die Gründung, en: Forces on the foundations}
  clause: 7.2.5 (2)
  source: mechanics
  private: yes

base_bracings:
  title: {de: Aussteifungselemente auf der Gründung, en: Bracing elements on the foundations}
  value: "[b for b in bracings if first(storeys) in b.storeys]"

base_walls:
  title: {de: Stahlbetonwände auf der Gründung, en: Concrete walls on the foundations}
  value: "[w for w in walls if not is_masonry_material[w] and first(storeys) in w.storeys]"

has_base_walls:
  title: {de: Stahlbetonwände stehen auf der Gründung, en: Concrete walls stand on the foundations}
  value: rc_applies and rc_has_walls and rc_has_model_walls and count(base_walls) > 0

# Walls with stated resistances alone feed only the foundations that name them.
has_bases:
  title: {de: Der Grundriss liefert Kräfte auf die Gründung, en: The plan gives forces on the foundations}
  value: has_bracings or (rc_applies and has_base_walls and count(rc_reinforced_walls) > 0)

base_factor:
  title: {de: Erhöhung der Erdbebenkräfte ohne bekannte Überfestigkeit, en: Increase of the seismic forces without a known overstrength}
  symbol: k_F,max
  cases:
    - when: max(q[d] for d in directions) <= 1.5
      clause: 7.2.5 (3)
      steps: Up to q = 1.5, paragraph (3) waives the capacity design altogether.
      then: 1.0
    - then: max(q[d] for d in directions)

base_shear_of_both:
  title: {de: Resultierende Horizontalkraft, en: Resultant horizontal force}
  readings: GF1
  symbol: H
  takes: {H_x: kN, H_y: kN}
  unit: kN
  value: sqrt(max(H_x, H_y)^2 + (share_30 * min(H_x, H_y))^2)

base_has_columns:
  title: {de: Das Element steht auf Stützen, en: The element stands on columns}
  for: bracing
  value: bracing.kind != "timber-panel"

base_load_is_bounded:
  title: {de: Von der Auflast sind nur Schranken bekannt, en: Only bounds of the vertical load are known}
  for: bracing
  cases:
    - when: base_has_columns
      then: steel_rules_apply and is_steel_bracing and steel_load_is_bounded[first(storeys)]
    - readings: GF1
      then: all(stated(s.mass) and not stated(s.slab_span) for s in storeys) and not known(N_Ed_bracing[first(storeys)])
  safe_side: The upper bound loads the ground, and a panel puts no pull on its foundation that it could hold down.

base_far_edge:
  title: {de: Fernerer Rand des Grundrisses, en: Farther edge of the plan}
  symbol: a_R
  for: bracing, direction
  unit: m
  value: >-
    origin[first(storeys)]
    + (L[first(storeys)] if base_position < origin[first(storeys)] + L[first(storeys)] / 2 else 0[m])

base_position:
  title: {de: Lage des Elements, en: Position of the element}
  symbol: a
  for: bracing, direction
  unit: m
  value: x_bracing if direction == "x" else y_bracing

base_panel_N_most:
  title: {de: Größte Auflast der Tafel nach dem Momentengleichgewicht, en: Greatest load on the panel by the balance of moments}
  readings: GF1
  symbol: N_G,max
  for: bracing, direction
  unit: kN
  value: >-
    min(P_tot[first(storeys)],
    g * sum(m[s] * abs((x_M[s] if direction == "x" else y_M[s]) - base_far_edge) for s in storeys)
    / abs(base_position - base_far_edge))

base_steel_loads:
  title: {de: Auflasten der Stahlstützen aus dem Element, en: Loads on the steel columns from the element}
  for: bracing
  cases:
    # The upper bound of the load holds nothing down.
    - when: base_load_is_bounded
      readings: SP10
      then: "[steel_line_load[first(storeys)] * l_bracing / 2 + steel_column_weight[first(storeys)] for n in numbers(2)]"
    - when: bracing.kind == "frame"
      then: >-
        [c.N_G + sum(steel_point_load[s] for s in steel_levels) for c in steel_frame.columns[first(storeys)]]
    - then: "[steel_own_N_G[first(storeys)] for n in numbers(2)]"

base_N_G:
  title: {de: Auflast des ganzen Elements, en: Vertical load of the whole element}
  symbol: N_G
  for: bracing
  applies: bracing in base_bracings and not base_load_is_bounded
  unit: kN
  cases:
    - {when: rc_applies and rc_is_frame, then: "sum(c.N_foot for c in rc_frame_forces.normal[first(storeys), bracing])"}
    - {when: steel_rules_apply and is_steel_bracing, then: sum(N for N in base_steel_loads)}
    - then: N_Ed_bracing[first(storeys)]

base_N_G_most:
  title: {de: Größte Auflast des ganzen Elements, en: Greatest vertical load of the whole element}
  symbol: N_G,max
  for: bracing
  unit: kN
  cases:
    - when: base_load_is_bounded and not base_has_columns
      then: base_panel_N_most[across[bracing_direction]] if beta_bracing == 0 else P_tot[first(storeys)]
    - when: steel_rules_apply and base_load_is_bounded
      readings: SP10
      then: 2 * steel_own_N_G[first(storeys)]
    - then: base_N_G

base_steel_H_E:
  title: {de: Horizontalkraft aus Erdbeben an einem Stahlfuß, en: Seismic shear at one steel base}
  symbol: H_E
  for: bracing
  unit: kN
  cases:
    - {when: bracing.kind == "frame", then: "max(abs(c.V_1_E) for c in steel_frame.columns[first(storeys)])"}
    - then: V_Ed_bracing[first(storeys)]

base_steel_H_G:
  title: {de: Horizontalkraft aus Vertikallast an einem Stahlfuß, en: Thrust at one steel base}
  symbol: H_G
  for: bracing
  unit: kN
  value: steel_thrust[first(storeys)] if bracing.kind == "frame" else steel_beam_N_G[first(storeys)]

base_steel_H_shared:
  title: {de: Horizontalkraft an einem geteilten Stahlfuß, en: Shear at a shared steel base}
  symbol: H_E,a
  for: bracing, direction
  unit: kN
  value: >-
    (base_steel_H_E if bracing_direction == direction else 0)
    + max(sum(base_steel_H_E[b] for b in steel_sharing[first(storeys)](a.x, a.y) if bracing_direction[b] == direction)
    for a in steel_axes)

base_steel_is_fixed:
  title: {de: Der Stahlfuß ist eingespannt, en: The steel base is fixed}
  for: bracing
  value: bracing.kind == "frame" and steel_is_fixed

base_feet:
  title: {de: Kräfte an den Stützenfüßen, en: Forces at the column bases}
  readings: GF1
  for: bracing
  cases:
    - when: rc_applies and rc_is_frame
      then: >-
        [row(N_G=f.N_G, N_E=force_of_both(f.N_x, f.N_y), H_G=f.H_G, H_E=base_shear_of_both(f.H_x, f.H_y),
        M_G=f.M_G, M_E=f.M_E) for f in rc_frame_forces.feet[bracing]]
    - when: steel_rules_apply and is_steel_bracing
      then: >-
        [row(N_G=N, N_E=steel_column_N_E[first(storeys)], H_G=base_steel_H_G,
        H_E=base_shear_of_both(base_steel_H_shared["x"], base_steel_H_shared["y"]),
        M_G=max(abs(c.M_1_G) for c in steel_frame.columns[first(storeys)]) if base_steel_is_fixed else 0[kN*m],
        M_E=max(abs(c.M_1_E) for c in steel_frame.columns[first(storeys)]) if base_steel_is_fixed else 0[kN*m])
        for N in [min(n for n in base_steel_loads), steel_column_N_G[first(storeys)]]]
    - then: >-
        [row(N_G=base_N_G / 2, N_E=M_Ed_bracing[first(storeys)] / l_bracing, H_G=0[kN], H_E=V_Ed_bracing[first(storeys)],
        M_G=0[kN*m], M_E=V_Ed_bracing[first(storeys)] * first(storeys).height / 2 if bracing.kind == "frame" else 0[kN*m])]

base_reserve:
  title: {de: Widerstand des Elements durch seine Beanspruchung, en: Resistance of the element over its demand}
  readings: GF1
  symbol: R_d/E_d
  for: bracing
  cases:
    - when: rc_applies and rc_is_frame
      then: >-
        (rc_frame_column[first(storeys)].M_Rd_x if bracing_direction == "x" else rc_frame_column[first(storeys)].M_Rd_y)
        / rc_frame_M_column[first(storeys)]
    - {when: steel_rules_apply and is_steel_bracing, then: "steel_k_dy[first(storeys)]"}
    - {when: timber_has_plan and timber_is_built_up, then: "timber_v_Rd_fasteners[bracing.panel] / v_Ed_panel[first(storeys)]"}
    - then: min(bracing.V_Rd / V_Ed_bracing[first(storeys)], bracing.M_Rd / M_Ed_bracing[first(storeys)])

base_wall_reserve:
  title: {de: Widerstand der Wand durch ihre Beanspruchung, en: Resistance of the wall over its demand}
  readings: GF1
  symbol: R_d/E_d
  for: wall
  cases:
    - when: rc_applies and not is_masonry_material
      then: max(rc_wall_M_Rd[first(storeys), c] for c in base_wall_rows) / base_wall_M_E
    - then: base_factor

base_wall_N_G:
  title: {de: Auflast der Wand, en: Vertical load of the wall}
  symbol: N_G
  for: wall
  applies: wall in base_walls or any(wall in foundation_walls[f] for f in foundations)
  unit: kN
  value: (rc_model_N[first(storeys)] + rc_model_N_least[first(storeys)]) / 2

base_wall_N_E:
  title: {de: Wechsel der Normalkraft der Wand, en: Change of the wall's normal force}
  symbol: N_E
  for: wall
  unit: kN
  value: (rc_model_N[first(storeys)] - rc_model_N_least[first(storeys)]) / 2

base_H_Ed:
  title: {de: "Horizontalkraft des ganzen Elements", en: "Horizontal force of the whole element"}
  symbol: H_Ed
  for: bracing
  applies: bracing in base_bracings
  unit: kN
  value: base_factor * V_Ed_bracing[first(storeys)]

base_M_Ed:
  title: {de: "Kippmoment des ganzen Elements", en: "Overturning moment of the whole element"}
  symbol: M_Ed
  for: bracing
  applies: bracing in base_bracings
  unit: kN*m
  value: base_factor * M_Ed_bracing[first(storeys)]

foot_N_max:
  title: {de: "Größte Druckkraft am Stützenfuß", en: "Greatest compression at a column base"}
  symbol: N_Ed,max
  for: bracing
  applies: bracing in base_bracings and base_has_columns
  unit: kN
  value: max(f.N_G + base_factor * f.N_E for f in base_feet)

foot_N_min:
  title: {de: "Kleinste Druckkraft am Stützenfuß", en: "Least compression at a column base"}
  symbol: N_Ed,min
  for: bracing
  applies: bracing in base_bracings and base_has_columns
  unit: kN
  value: min(f.N_G - base_factor * f.N_E for f in base_feet)

foot_H_Ed:
  title: {de: "Horizontalkraft am Stützenfuß", en: "Horizontal force at a column base"}
  symbol: H_Ed
  for: bracing
  applies: bracing in base_bracings and base_has_columns
  unit: kN
  value: max(f.H_G + base_factor * f.H_E for f in base_feet)

foot_M_Ed:
  title: {de: "Moment am Stützenfuß", en: "Moment at a column base"}
  symbol: M_Ed
  for: bracing
  applies: bracing in base_bracings and base_has_columns
  unit: kN*m
  value: max(f.M_G + base_factor * f.M_E for f in base_feet)

base_wall_N_max:
  title: {de: "Größte Druckkraft am Wandfuß", en: "Greatest compression at the wall's foot"}
  symbol: N_Ed,max
  for: wall
  applies: wall in base_walls
  unit: kN
  value: base_wall_N_G + base_factor * base_wall_N_E

base_wall_N_min:
  title: {de: "Kleinste Druckkraft am Wandfuß", en: "Least compression at the wall's foot"}
  symbol: N_Ed,min
  for: wall
  applies: wall in base_walls
  unit: kN
  value: base_wall_N_G - base_factor * base_wall_N_E

base_wall_H_Ed:
  title: {de: "Horizontalkraft am Wandfuß", en: "Horizontal force at the wall's foot"}
  symbol: H_Ed
  for: wall
  applies: wall in base_walls
  unit: kN
  value: base_factor * base_wall_H_E

base_wall_M_Ed:
  title: {de: "Moment am Wandfuß", en: "Moment at the wall's foot"}
  symbol: M_Ed
  for: wall
  applies: wall in base_walls
  unit: kN*m
  value: base_factor * base_wall_M_E

base_wall_rows:
  title: {de: Zeilen der Stahlbetonwand, en: Rows of the concrete wall}
  for: wall
  value: "[c for c in concrete_walls if wall in rc_wall_parts[c]]"

base_wall_H_E:
  title: {de: Querkraft am Wandfuß, en: Shear at the wall's foot}
  symbol: H_E
  for: wall
  unit: kN
  cases:
    - when: rc_applies and not is_masonry_material
      then: max(rc_wall_V[first(storeys), c] * max(1, 1 + c.redistribution) for c in base_wall_rows)
    - then: rc_model_V[first(storeys)]

base_wall_M_E:
  title: {de: Erdbebenmoment am Wandfuß, en: Seismic moment at the wall's foot}
  symbol: M_E
  for: wall
  unit: kN*m
  cases:
    - when: rc_applies and not is_masonry_material
      then: max(rc_wall_M[first(storeys), c] * max(1, 1 + c.redistribution) for c in base_wall_rows)
    - then: rc_model_M[first(storeys)]
