section:
  title: {de: Rahmenwirkung der Decken, en: Frame action of the slabs}
  applies: has_masonry_walls
  document: DIN EN 1996-1-1/NA
  source: ziegel-guide
  clause: via Butenweg 6.4.1.2

attest.slabs_designed_for_frame_action:
  title:
    de: Die Decken sind für die Zusatzmomente aus der Rahmenwirkung bemessen
    en: The slabs are designed for the extra moments from frame action
  clause: NA.K.1 (2)
  input: yes-no

slabs_designed:
  title: {de: Decken für die Rahmenwirkung bemessen, en: Slabs designed for frame action}
  help:
    de: Für Biegung aus Delta_M und n_Delta_M und für Durchstanzen aus V_punch.
    en: For bending from Delta_M and n_Delta_M, and for punching from V_punch.
  clause: NA.K.1 (2)
  part_of: masonry_walls
  applies: analysis.frame_action
  require: attest.slabs_designed_for_frame_action

is_restrained:
  title: {de: Die Decken spannen die Wand ein, en: The slabs restrain the wall}
  clause: NA.K.2
  for: wall
  value: analysis.frame_action and method in ["lateral-force", "modal"] and is_masonry_material and is_shear_wall

psi:
  title: {de: Momentenverteilungsfaktor, en: Moment distribution factor}
  clause: NA.K.2
  readings: Z5
  for: storey, wall
  value: wall_forces[storey, wall].psi

lambda_v:
  title: {de: Schubschlankheit, en: Shear slenderness}
  clause: NA.K.2
  for: storey, wall
  applies: is_restrained
  value: psi * h_clear / wall.length

M_Ed:
  amends: yes
  cases_first:
    - {when: is_restrained, clause: NA.K.2, then: V_Ed * lambda_v * wall.length}

M_foot:
  title: {de: Wandmoment in Höhe der Decke darunter, en: Wall moment at the slab below}
  symbol: M_u
  eq: 6.8
  for: storey, wall
  unit: kN*m
  applies: is_restrained
  value: V_Ed * storey.height * psi

M_top:
  title: {de: Wandmoment in Höhe der Decke darüber, en: Wall moment at the slab above}
  symbol: M_o
  eq: 6.9
  for: storey, wall
  unit: kN*m
  applies: is_restrained
  value: V_Ed * storey.height * (psi - 1)

Delta_M:
  title: {de: Zusatzmoment der Decke, en: Extra moment in the slab}
  symbol: ΔM
  eq: 6.10
  for: storey, wall
  unit: kN*m
  applies: is_restrained
  cases:
    - {when: storey == top_storey or not has_counterpart(next(storey)), then: abs(M_top)}
    - {when: "stands_in[next(storey)]", then: "abs(M_top - M_foot[next(storey)])"}
    - then: >-
        abs(M_top - sum(M_foot[next(storey), w] for w in shear_walls[next(storey), wall.direction]
        if abs(station[w] - station) <= wall.thickness / 2
        and abs(offset[w] - offset) <= max(w.thickness, wall.thickness) / 2))

n_Delta_M:
  title: {de: Ordinate der Dreieckslast auf die Decke, en: Peak of the triangular load on the slab}
  symbol: n_ΔM
  eq: 6.11
  for: storey, wall
  unit: kN/m
  output: yes
  value: 6 * Delta_M / wall.length^2

V_punch:
  title: {de: Durchstanzkraft am Wandende, en: Punching force at the wall's end}
  symbol: V_ΔM
  eq: 6.12
  for: storey, wall
  unit: kN
  output: yes
  value: Delta_M / wall.length

walls.gap_start:
  title: {de: Abstand zur Nachbarwand am Wandanfang, en: Distance to the next wall at the start}
  help: {de: "In der Wandachse; 0, wo eine Wand anschließt.", en: "Along the wall's axis; 0 where a wall adjoins."}
  symbol: a_1
  input: number
  unit: m
  sign: non-negative
  plausible: [0 m, 10 m]

walls.gap_end:
  title: {de: Abstand zur Nachbarwand am Wandende, en: Distance to the next wall at the end}
  symbol: a_2
  input: number
  unit: m
  sign: non-negative
  plausible: [0 m, 10 m]

walls.bearing_depth:
  title: {de: Auflagertiefe der Decke, en: Bearing depth of the slab}
  help: {de: Ohne Angabe liegt die Decke voll auf., en: Without it the slab bears on the whole thickness.}
  symbol: a
  input: number
  unit: mm
  plausible: [80 mm, 1200 mm]

walls.beside_slab_opening:
  title: {de: Wand grenzt an eine Deckenöffnung, en: Wall borders an opening in the slab}
  input: yes-no

walls.slab_width_limit:
  title: {de: Verfügbare Plattenbreite, en: Width of slab available}
  help:
    de: Nur nötig, wo Deckenrand oder Nachbarwand die mitwirkende Breite begrenzen.
    en: Needed only where the slab's edge or the next wall limits the effective width.
  symbol: b_1
  input: number
  unit: m

l_FL:
  title: {de: Freie Länge der Decke, en: Free length of the slab}
  clause: via Butenweg 7.2.5.1
  for: wall
  unit: m
  output: yes
  value: max(wall.gap_start, wall.gap_end) / 2

l_0:
  title: {de: Abstand der Momentennullpunkte, en: Distance between the points of zero moment}
  clause: via Butenweg 7.2.5.1
  for: wall
  unit: m
  value: wall.length + (wall.gap_start + wall.gap_end) / 2

b_m_free:
  title: {de: Mitwirkende Plattenbreite ohne Begrenzung, en: Effective slab width before its limit}
  symbol: b_m,0
  readings: N12
  for: wall
  unit: m
  cases:
    - when: wall.exterior or wall.beside_slab_opening
      then: min(otherwise(wall.bearing_depth, wall.thickness), wall.thickness) + l_0 / 6
    - then: min(otherwise(wall.bearing_depth, wall.thickness), wall.thickness) + l_0 / 3

b_m:
  title: {de: Mitwirkende Plattenbreite, en: Effective slab width}
  for: wall
  unit: m
  output: yes
  cases:
    - {when: stated(wall.slab_width_limit), then: "min(b_m_free, wall.slab_width_limit)"}
    - {then: b_m_free}
