section:
  title: {de: Schubwandflächen und Einspannmomente, en: Shear wall areas and restraint moments}
  applies: is_masonry
  source: ziegel-guide
  clause: NA.H.2

building.slab_restraint:
  title: {de: Deckeneinspannung, en: Restraint by the slabs}
  help:
    de: Wählt die Tabellen des Anhangs NA.H. Decken und Gründung sind für deren Einspannmomente zu bemessen.
    en: Chooses the tables of Annex NA.H. Slabs and foundation must be designed for their moments.
  input: choice
  choices:
    large: {de: groß, en: large}
    small: {de: gering, en: small}

masonry_shear_walls:
  title: {de: Ansetzbare Schubwände, en: Shear walls that count}
  for: direction
  cases:
    - {when: count(starting_walls) == 0, then: "[w for w in through_walls if is_masonry_material[w]]"}
    - {readings: Q67, then: "[w for w in through_walls if is_masonry_material[w] and not is_stepped[w]]"}

is_stepped:
  title: {de: Wand ist nach oben abgestuft, en: Wall is stepped upwards}
  readings: Q67
  private: yes
  for: wall
  value: >-
    wall in partial_walls and any(r.wall.thickness < wall.thickness
    or (r.wall.material != wall.material and r.wall.material.strength_class < wall.material.strength_class)
    for r in risers.covers[wall] if r.storey in full_storeys)

alpha_m_W:
  title: {de: Wandmassenverhältnis, en: Ratio of the walls' masses}
  symbol: alpha_m,W
  readings: Z3
  for: direction
  cases:
    - when: has_skew_walls
      readings: L3
      then: >-
        sum(A[w] * w.material.density for w in walls_in[first(storeys)] if w.direction != direction) /
        sum(A[w] * cos(beta[w])^2 * w.material.density for w in masonry_shear_walls)
    - then: >-
        sum(A[w] * w.material.density for w in walls_in[first(storeys)] if w.direction != direction) / sum(A[w]
        * w.material.density for w in masonry_shear_walls)

alpha_m:
  title: {de: Zuschlag für das Wandmassenverhältnis, en: Factor for the ratio of the walls' masses}
  for: direction
  cases:
    - {when: alpha_m_W <= 1.2, then: 1.0}
    - then: not_held
      note:
        de: Die Regel des Anhangs NA.H für ein Wandmassenverhältnis über 1,2 ist nicht hinterlegt.
        en: The rule of Annex NA.H for a ratio of the walls' masses above 1.2 is not included.

action_level:
  title: {de: Referenzbeschleunigung der Tabellen, en: Reference acceleration of the tables}
  symbol: S_ref
  for: direction
  unit: m/s^2
  value: S_aP * alpha_m

l_a:
  title: {de: Mittlere Länge der Schubwände, en: Mean length of the shear walls}
  symbol: l_av
  for: direction
  unit: m
  cases:
    - when: has_skew_walls
      readings: L3
      then: mean(l_along[w] for w in masonry_shear_walls)
    - then: mean(w.length for w in masonry_shear_walls)

l_av_min:
  title: {de: Erforderliche mittlere Wandlänge, en: Required mean length of the walls}
  symbol: l_av,min
  for: direction
  unit: m
  value: table_NA_H_walls(building.slab_restraint, action_level, n_storeys).l_av

mean_wall_length:
  title: {de: Mittlere Wandlänge, en: Mean length of the walls}
  for: direction
  require: l_a >= l_av_min

l_star:
  title: {de: Mindestlänge der Wände, en: Least length of the walls}
  symbol: l*
  for: direction
  unit: m
  value: >-
    table_NA_H_walls(building.slab_restraint, action_level, n_storeys).l_star
    * max(h_clear[s] for s in full_storeys)

l_min:
  title: {de: Kürzeste Schubwand, en: Shortest shear wall}
  for: direction
  unit: m
  cases:
    - when: has_skew_walls
      readings: L3
      then: min(l_along[w] for w in masonry_shear_walls)
    - then: min(w.length for w in masonry_shear_walls)

least_wall_length:
  title: {de: Kleinste Wandlänge, en: Least length of the walls}
  readings: Z7
  for: direction
  require: l_min >= l_star or l_min >= 0.4 * max(w.length for w in masonry_shear_walls)

A_S:
  title: {de: Vorhandene Schubwandfläche, en: Area of shear walls}
  for: plan, direction
  unit: m^2
  cases:
    - when: has_skew_walls
      readings: L3
      then: sum(A_along[w] for w in shear_walls if is_masonry_material[w])
    - then: sum(A_net[w] for w in shear_walls if is_masonry_material[w])

A_S_through:
  title: {de: Fläche der durchgehenden Schubwände, en: Area of the shear walls that run through}
  symbol: A_S,vorh
  for: direction
  unit: m^2
  cases:
    - {when: count(plans) == 1, then: A_S}
    - {when: has_skew_walls, readings: L3, then: "sum(A_along[w] for w in masonry_shear_walls)"}
    - then: sum(A_net[w] for w in masonry_shear_walls)

wall_materials:
  title: {de: Baustoffe der Schubwände, en: Materials of the shear walls}
  for: direction
  value: distinct(w.material for w in masonry_shear_walls)

p_A:
  title: {de: Vorhandener Flächenanteil, en: Share of the floor area}
  symbol: p_A,vorh
  for: direction, material
  unit: "%"
  applies: material in wall_materials
  cases:
    - when: has_skew_walls
      readings: L3
      then: >-
        sum(A_along[w] for w in masonry_shear_walls if w.material == material) / max(A_plan[s] for s in
        full_storeys)
    - then: >-
        sum(A_net[w] for w in masonry_shear_walls if w.material == material) / max(A_plan[s] for s in full_storeys)

p_A_min:
  title: {de: Erforderlicher Flächenanteil, en: Required share of the floor area}
  symbol: p_A,min
  readings: Z3
  for: direction, material
  unit: "%"
  applies: material in wall_materials
  value: table_NA_H_area(building.slab_restraint, action_level, n_storeys, material.strength_class)

area_ratio:
  title: {de: Vorhandene zu erforderlicher Fläche, en: Area present over area required}
  symbol: v
  for: direction
  value: sum(p_A[b] / p_A_min[b] for b in wall_materials)

A_S_min:
  title: {de: Erforderliche Schubwandfläche bei gleicher Mischung, en: Required area of shear walls in the same mix}
  for: direction
  unit: m^2
  value: A_S_through / area_ratio

shear_wall_area:
  title: {de: Schubwandfläche, en: Area of shear walls}
  clause: [NA.H.2, 9.7.2 (1)]
  readings: Z3
  for: direction
  require:
    - {when: count(masonry_shear_walls) == 0, then: "false"}
    - {then: A_S_through >= A_S_min}
  utilisation: yes
  fails_because:
    - de: "In {direction} steht zu wenig Schubwandfläche: {A_S_through < A_S_min}"
      en: "The {direction} has too little area of shear walls: {A_S_through < A_S_min}"

f_k_p_A_min:
  title: {de: Schwelle der Fußnoten a und b, en: Threshold of notes a and b}
  symbol: (f_k·p_A)_min
  for: direction
  value: >-
    max(table_NA_H_notes(building.slab_restraint, action_level, n_storeys, b.strength_class)
    for b in wall_materials)

k_beta:
  title: {de: Zuschlag auf die Einspannmomente, en: Increase of the restraint moments}
  readings: Z3
  for: direction
  cases:
    - when: >-
        f_k_p_A_min == 0 or min(f_k[b] for b in wall_materials) / 1[N/mm^2]
        * sum(p_A[b] for b in wall_materials) / 1[%] >= f_k_p_A_min
      then: 1.0
    - {steps: The footnote raises the factors by a flat quarter., then: 1.25}

beta_M_F:
  title: {de: Momentenfaktor der Gründung, en: Moment factor of the foundation}
  symbol: beta_M,F
  for: direction
  value: table_NA_H_walls(building.slab_restraint, action_level, n_storeys).beta_F * k_beta

beta_M_D1:
  title: {de: Momentenfaktor der untersten Decke, en: Moment factor of the lowest slab}
  symbol: beta_M,D1
  for: direction
  value: table_NA_H_walls(building.slab_restraint, action_level, n_storeys).beta_D1 * k_beta

beta_M_D:
  title: {de: Momentenfaktor der Decke, en: Moment factor of the slab}
  symbol: beta_M,D
  for: storey, direction
  applies: storey in full_storeys
  cases:
    - {when: position(storey) == 1, then: beta_M_D1}
    - {when: n_storeys == 2, readings: Z3, then: 0.4 * beta_M_D1}
    - then: not_held
      note:
        de: Die Faktoren des Anhangs NA.H für die oberen Decken höherer Gebäude sind nicht hinterlegt.
        en: The factors of Annex NA.H for the upper slabs of taller buildings are not included.

M_F:
  title: {de: Einspannmoment der Gründung, en: Restraint moment of the foundation}
  for: direction
  unit: kN*m
  value: beta_M_F * S_aP * M * 1[m]

M_D:
  title: {de: Einspannmoment der Decke, en: Restraint moment of the slab}
  for: storey, direction
  unit: kN*m
  applies: storey in full_storeys
  value: beta_M_D * S_aP * M * 1[m]

restraint_share:
  title: {de: Anteil der Wand an den Einspannmomenten, en: Wall's share of the restraint moments}
  symbol: s_M
  for: wall
  applies: wall in masonry_shear_walls[wall.direction]
  value: EI / sum(EI[w] for w in masonry_shear_walls[wall.direction])

M_F_wall:
  title: {de: Einspannmoment der Gründung an der Wand, en: Restraint moment of the foundation at the wall}
  symbol: M_F,i
  for: wall
  unit: kN*m
  output: yes
  value: restraint_share * M_F[wall.direction]

M_D_wall:
  title: {de: Einspannmoment der Decke an der Wand, en: Restraint moment of the slab at the wall}
  symbol: M_D,i
  for: storey, wall
  unit: kN*m
  output: yes
  value: restraint_share * M_D[wall.direction]

attest.restraint_moments_carried:
  title:
    de: Decken und Gründung sind für die Einspannmomente des Anhangs NA.H bemessen
    en: Slabs and foundation are designed for the restraint moments of Annex NA.H
  help:
    de: Die Momente je Wand stehen unter M_F_wall und M_D_wall.
    en: The moments at each wall are M_F_wall and M_D_wall.
  input: yes-no
  refuted_by: slabs_take_moments

M_F_wall_max:
  title: {de: Größtes Einspannmoment einer Wand an der Gründung, en: Largest restraint moment of a wall at the foundation}
  symbol: M_F,max
  unit: kN*m
  value: max(M_F_wall[w] for d in directions for w in masonry_shear_walls[d])

M_D_wall_max:
  title: {de: Größtes Einspannmoment einer Wand an einer Decke, en: Largest restraint moment of a wall at a slab}
  symbol: M_D,max
  unit: kN*m
  value: max(M_D_wall[s, w] for s in full_storeys for d in directions for w in masonry_shear_walls[d])

restraint_carried:
  title: {de: Einspannmomente aufgenommen, en: Restraint moments carried}
  require:
    - {when: known(M_F_wall_max) and known(M_D_wall_max), then: attest.restraint_moments_carried}
    - then: attest.restraint_moments_carried
      note:
        de: Nicht alle Momente ließen sich hier berechnen; sie sind dem Anhang NA.H zu entnehmen.
        en: Not all of the moments could be computed here; take them from Annex NA.H.
  safe_side: The attestation is asked for in either case.

skew_wall_area:
  title: {de: Schubwandfläche in der schwächsten Richtung, en: Area of shear walls in the weakest direction}
  readings: L41
  private: yes
  for: plan
  applies: has_skew_walls and plan in full_storeys
  require: A_weak_axis >= min(A_S_min["x"], A_S_min["y"])
  utilisation: yes
  fails_because:
    - de: 'In der schwächsten Richtung steht zu wenig Schubwandfläche: {A_weak_axis < min(A_S_min["x"], A_S_min["y"])}'
      en: 'The weakest direction has too little area of shear walls: {A_weak_axis < min(A_S_min["x"], A_S_min["y"])}'
