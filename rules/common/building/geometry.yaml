section:
  title: {de: Geometrie, en: Geometry}
  document: ""
  source: mechanics

top_storey:
  title: {de: Oberstes Geschoss, en: Top storey}
  value: last(storeys)

z:
  title: {de: Höhe der Decke über der Einspannung, en: Height of the slab above the base}
  for: storey
  unit: m
  value: sum(s.height for s in storeys if position(s) <= position(storey))

H:
  title: {de: Bauwerkshöhe, en: Height of the building}
  unit: m
  value: sum(s.height for s in storeys)

across:
  title: {de: Querrichtung, en: Crosswise direction}
  for: direction
  value: first([d for d in directions if d != direction])

# Storeys with the same walls and outline share one plan, named after the lowest of them.
plans:
  title: {de: Grundrisse, en: Plans}
  index: plan
  of: storeys
  members: "[s for s in storeys if plan_of[s] == s]"
  implied: plan_of[storey]
  first_unnamed: yes

has_own_outline:
  title: {de: Eigener Umriss, en: Has an outline of its own}
  for: storey
  value: >-
    stated(storey.length_x) or stated(storey.length_y) or stated(storey.floor_area)
    or stated(storey.mass_centre_x) or stated(storey.mass_centre_y)
    or stated(storey.origin_x) or stated(storey.origin_y)
  safe_side: A storey that states no measures of its own has the building's, and its walls are held against
    them.

plan_of:
  title: {de: Grundriss wie Geschoss, en: Plan as in storey}
  for: storey
  value: >-
    first([s for s in storeys if s == storey or (not has_bracings and not has_own_outline[s] and not has_own_outline
    and otherwise(walls_in[s] == walls_in, true)
    and (not has_outlines or otherwise(polygon[s] == polygon, false)))])
  safe_side: Storeys share a plan only where nothing that the case states tells them apart.

L:
  title: {de: Grundrissabmessung, en: Plan dimension}
  for: plan, direction
  unit: m
  cases:
    - when: >-
        has_outline and direction == "x" and not stated(plan.length_x)
        and (not stated(building.length_x) or outline_differs)
      then: shape.x_max - shape.x_min
    - when: >-
        has_outline and direction == "y" and not stated(plan.length_y)
        and (not stated(building.length_y) or outline_differs)
      then: shape.y_max - shape.y_min
    - {when: direction == "x", then: "otherwise(plan.length_x, building.length_x)"}
    - {then: "otherwise(plan.length_y, building.length_y)"}
  safe_side: It chooses between stated and measured figures, and is open where there is neither.

L_greatest:
  title: {de: Größte Grundrissabmessung, en: Greatest plan dimension}
  private: yes
  symbol: L_max
  for: direction
  unit: m
  value: max(L[p] for p in plans)

origin:
  title: {de: Rand des Grundrisses, en: Edge of the plan}
  symbol: x_0
  for: plan, direction
  unit: m
  cases:
    - {when: has_outline and direction == "x" and not stated(plan.origin_x), then: shape.x_min}
    - {when: has_outline and direction == "y" and not stated(plan.origin_y), then: shape.y_min}
    - {when: direction == "x" and (stated(plan.origin_x) or L != building.length_x), then: plan.origin_x}
    - {when: direction == "y" and (stated(plan.origin_y) or L != building.length_y), then: plan.origin_y}
    - {then: "0[m]"}
  safe_side: It chooses between stated and measured figures, and is open where there is neither.

A_floor:
  title: {de: Geschossfläche, en: Floor area}
  symbol: A_G
  for: plan
  unit: m^2
  cases:
    - {when: area_is_measured, then: shape.A_net}
    - {when: stated(plan.floor_area) or is_set_back, then: plan.floor_area}
    - {then: building.floor_area}
  safe_side: It chooses between stated and measured figures, and is open where there is neither.

area_is_measured:
  title: {de: Die Geschossfläche folgt aus dem Umriss, en: The floor area follows from the outline}
  for: plan
  value: has_outline and not stated(plan.floor_area) and (not stated(building.floor_area) or is_set_back)
  safe_side: It chooses between stated and measured figures, and is open where there is neither.

A_plan:
  title: {de: Grundfläche mit den Deckenöffnungen, en: Plan area with the slab's openings}
  symbol: A_G,ges
  for: plan
  unit: m^2
  cases:
    - {when: area_is_measured, readings: P2, then: shape.A_gross}
    - {then: A_floor}

is_set_back:
  title: {de: Umriss weicht ab, en: Outline differs}
  for: plan
  value: >-
    outline_differs or (stated(plan.length_x) and plan.length_x != building.length_x)
    or (stated(plan.length_y) and plan.length_y != building.length_y)
    or (stated(plan.origin_x) and plan.origin_x != 0) or (stated(plan.origin_y) and plan.origin_y != 0)
  safe_side: A storey that states no measures of its own has the building's, and its walls are held against
    them.

x_M:
  title: {de: "Massenschwerpunkt, x", en: "Centre of mass, x"}
  for: plan
  unit: m
  cases:
    - when: has_outline and not stated(plan.mass_centre_x) and (not stated(building.mass_centre_x) or is_set_back)
      readings: P1
      then: shape.x_c
    - {when: stated(plan.mass_centre_x) or is_set_back, then: plan.mass_centre_x}
    - {then: building.mass_centre_x}
  safe_side: It chooses between stated and measured figures, and is open where there is neither.

y_M:
  title: {de: "Massenschwerpunkt, y", en: "Centre of mass, y"}
  for: plan
  unit: m
  cases:
    - when: has_outline and not stated(plan.mass_centre_y) and (not stated(building.mass_centre_y) or is_set_back)
      readings: P1
      then: shape.y_c
    - {when: stated(plan.mass_centre_y) or is_set_back, then: plan.mass_centre_y}
    - {then: building.mass_centre_y}
  safe_side: It chooses between stated and measured figures, and is open where there is neither.

l_s:
  title: {de: Trägheitsradius des Grundrisses, en: Radius of gyration of the plan}
  for: plan
  unit: m
  cases:
    - {when: has_outline, readings: P1, then: sqrt(shape.I_p / shape.A_net)}
    - {then: 'sqrt((L["x"]^2 + L["y"]^2) / 12)'}

set_back:
  title: {de: Rücksprung gegenüber dem Geschoss darunter, en: Set-back from the storey below}
  symbol: ΔL
  for: storey, direction
  unit: m
  cases:
    - {when: position(storey) == 1, then: "0[m]"}
    - when: known(origin[storey]) and known(origin[previous(storey)])
      then: >-
        abs(origin[storey] - origin[previous(storey)])
        + abs(origin[storey] + L[storey] - origin[previous(storey)] - L[previous(storey)])
    - {then: "abs(L[previous(storey)] - L[storey])"}
  safe_side: Without its edge, a storey lies within the larger one; whatever needs its position asks for the
    edge.

set_back_ratio:
  title: {de: Bezogener Rücksprung, en: Relative set-back}
  symbol: ΔL/L
  for: storey, direction
  cases:
    - {when: position(storey) == 1, then: 0}
    - {then: "set_back / L[previous(storey)]"}

set_backs_symmetric:
  title: {de: Rücksprünge wahren die Symmetrie, en: Set-backs keep the symmetry}
  for: direction
  value: all(abs(origin[p] + L[p] / 2 - origin - L / 2) <= 1[cm] for p in plans)
