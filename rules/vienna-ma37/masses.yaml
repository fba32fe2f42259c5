section:
  title: {de: Massen und Erdbebenkräfte, en: Masses and seismic forces}
  source: vienna-example

states:
  title: {de: Zustand, en: State}
  index: state
  members: [existing, altered]
  choices:
    existing: {de: Bestand, en: existing}
    altered: {de: nach dem Ausbau, en: altered}

actions:
  title: {de: Einwirkung, en: Action}
  index: action
  members: [full, adopted]
  first_unnamed: yes
  choices:
    full: {de: volles Normbeben, en: full design earthquake}
    adopted: {de: Niveau des Bestands, en: at the adopted level}

g:
  title: {de: Erdbeschleunigung, en: Acceleration of gravity}
  clause: "6"
  readings: V1
  unit: m/s^2
  value: 9.81[m/s^2]

psi_2:
  title: {de: Kombinationsbeiwert der Nutzlast, en: Combination factor of the imposed load}
  clause: "4"
  cases:
    - {when: 'building.use in ["residential", "office"]', then: 0.3}
    - {then: not_held}

g_group:
  title: {de: Gewicht der Wandgruppe je Meter Höhe, en: Weight of the group per metre of height}
  clause: "6"
  symbol: g_L
  for: wall_group
  unit: kN/m
  value: wall_group.length * wall_group.weight * (1 - wall_group.openings)

group_storeys:
  title: {de: Die Wandgruppe steht in Geschossen, en: The group stands in storeys}
  clause: "6"
  source: mechanics
  for: wall_group
  value: stated(wall_group.storeys) or not stated(wall_group.loft_height)
  safe_side: A group that names neither storeys nor a loft height is asked for its storeys.

groups_in:
  title: {de: Wandgruppen des Geschosses, en: Groups of walls in the storey}
  clause: "6"
  for: storey
  value: "[w for w in wall_weights if group_storeys[w] and storey in w.storeys]"

has_wall_groups:
  title: {de: Wandgruppen sind angegeben, en: Groups of walls are listed}
  clause: "6"
  source: mechanics
  private: yes
  value: otherwise(count(wall_weights) > 0, false)
  safe_side: Without groups the weights follow from the drawing, or are asked for.

G_walls:
  title: {de: Gewicht der Wände des Geschosses, en: Weight of the storey's walls}
  clause: "6"
  symbol: G_St
  for: storey
  unit: kN
  cases:
    - {when: is_drawn and not has_wall_groups, then: G_walls_drawn}
    - {when: count(groups_in) > 0, then: "storey.height * sum(g_group[w] for w in groups_in)"}
    - then: not_held
      note:
        de: Unter 'wall_weights' steht für dieses Geschoss keine Wand.
        en: No wall is listed for this storey under wall_weights.

G_loft:
  title: {de: Gewicht der Wände im Dachboden, en: Weight of the walls in the loft}
  clause: "6"
  symbol: G_DG
  unit: kN
  cases:
    - {when: is_drawn and not has_wall_groups, then: G_loft_drawn}
    - then: sum(g_group[w] * w.loft_height for w in wall_weights if stated(w.loft_height))
  safe_side: A lighter existing house makes the added mass count for more.

G_W:
  title: {de: Wandlast auf Höhe der Decke, en: Wall load at the floor}
  clause: "6"
  for: storey
  unit: kN
  cases:
    - {when: storey == last(storeys), then: G_walls / 2 + G_loft}
    - {then: "(G_walls + G_walls[next(storey)]) / 2"}

G_D:
  title: {de: Ständige Last der Decke, en: Permanent load of the floor}
  clause: "6"
  for: storey
  unit: kN
  cases:
    - {when: storey == last(storeys), then: (storey.g_k + building.roof_load) * building.floor_area}
    - {then: storey.g_k * building.floor_area}

P:
  title: {de: Mitschwingende Nutzlast, en: Imposed load that counts as mass}
  clause: "6"
  for: storey
  unit: kN
  value: psi_2 * storey.q_k * building.floor_area

N_attic:
  title: {de: Volle Zusatzlast, en: Full added load}
  clause: "9"
  symbol: N_voll
  unit: kN
  value: attic.load * building.floor_area

m_added:
  title: {de: Zusatzmasse, en: Added mass}
  clause: "9"
  symbol: Δm
  unit: t
  value: N_attic * (1 - attic.variable_share + psi_2 * attic.variable_share) / g

m_existing:
  title: {de: Masse des Geschosses im Bestand, en: Existing mass of the storey}
  clause: "6"
  symbol: m_0
  for: storey
  unit: t
  cases:
    - {when: stated(storey.mass), then: storey.mass}
    - {then: (G_D + P + G_W) / g}
  safe_side: Without a stated mass the loads are asked for.

m:
  title: {de: Masse auf Höhe der Decke, en: Mass at the floor}
  clause: "6"
  for: state, storey
  unit: t
  cases:
    - {when: state == "altered" and storey == last(storeys), then: m_existing + (1 - attic.upper_share) * m_added, clause: "9"}
    - {then: m_existing}

m_attic:
  title: {de: Masse der neuen Ebene, en: Mass of the new level}
  clause: "9"
  symbol: m_DG
  unit: t
  value: attic.upper_share * m_added

z:
  title: {de: Höhe der Decke, en: Level of the floor}
  clause: "6"
  for: storey
  unit: m
  value: sum(s.height for s in storeys if position(s) <= position(storey))

z_attic:
  title: {de: Höhe der neuen Ebene, en: Level of the new floor}
  clause: "9"
  symbol: z_DG
  unit: m
  value: z[last(storeys)] + attic.height

M:
  title: {de: Gesamtmasse, en: Total mass}
  clause: "6"
  for: state
  unit: t
  cases:
    - {when: state == "existing", then: "sum(m[s] for s in storeys)"}
    - {then: "sum(m[s] for s in storeys) + m_attic", clause: "9"}

mass_moment:
  title: {de: Summe von Masse mal Höhe, en: Sum of mass times height}
  clause: "7"
  symbol: S_mz
  for: state
  unit: t*m
  cases:
    - {when: state == "existing", then: "sum(m[s] * z[s] for s in storeys)"}
    - {then: "sum(m[s] * z[s] for s in storeys) + m_attic * z_attic", clause: "9"}

gamma_I:
  title: {de: Bedeutungsbeiwert, en: Importance factor}
  clause: "7"
  cases:
    - {when: building.importance == "II", then: 1.0}
    - {then: not_held}

a_g:
  title: {de: Bodenbeschleunigung, en: Ground acceleration}
  clause: "7"
  unit: m/s^2
  value: gamma_I * site.a_gR

q:
  title: {de: Verhaltensbeiwert, en: Behaviour factor}
  clause: "7"
  value: 1.5

lambda:
  title: {de: Korrekturbeiwert, en: Correction factor}
  clause: "7"
  cases:
    - {when: count(storeys) > 2, then: 0.85}
    - {then: 1.0, clause: "EN 1998-1, 4.3.3.2.2", source: en-1998-1-lambda, readings: V6}

S_d:
  title: {de: Bemessungsspektrum am Plateau, en: Design spectrum on the plateau}
  clause: "7"
  for: action
  unit: m/s^2
  cases:
    - {when: action == "full", then: a_g * site.S * 2.5 / q}
    - {then: a_g * site.S * 2.5 / q * kappa_adopted, clause: "8 b)"}

F_b:
  title: {de: Gesamterdbebenkraft, en: Base shear}
  clause: "7"
  for: state, action
  unit: kN
  value: S_d * M * lambda

F:
  title: {de: Erdbebenkraft auf Höhe der Decke, en: Seismic force at the floor}
  clause: "7"
  for: state, storey, action
  unit: kN
  value: F_b * m * z / mass_moment

F_attic:
  title: {de: Erdbebenkraft der neuen Ebene, en: Seismic force of the new level}
  clause: "9"
  symbol: F_DG
  for: action
  unit: kN
  value: F_b["altered"] * m_attic * z_attic / mass_moment["altered"]

V_floors:
  title: {de: Summe der Kräfte der bestehenden Decken, en: Sum of the existing floors' forces}
  clause: "7"
  symbol: V_D
  for: state, action
  unit: kN
  value: sum(F[s] for s in storeys)

M_floors:
  title: {de: Moment der Kräfte der bestehenden Decken, en: Moment of the existing floors' forces}
  clause: "8 a)"
  symbol: M_D
  for: state, action
  unit: kN*m
  value: sum(F[s] * z[s] for s in storeys)
