section:
  title: {de: Mitwirkende Plattenbreite, en: Effective slab width}
  document: ""
  source: ziegel-guide

walls.gap_start:
  title: {de: Abstand zur Nachbarwand am Wandanfang, en: Distance to the next wall at the start}
  help:
    de: In der Wandachse; 0, wo eine Wand anschließt. Ohne Angabe folgt er aus dem Grundriss, und mehr zählt nie.
    en: Along the wall's axis; 0 where a wall adjoins. Without it, it follows from the plan, and more never counts.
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

slab_corners:
  title: {de: Ecken aller Decken, en: Corners of all slabs}
  source: mechanics
  private: yes
  value: "[row(storey=s, x=c.x, y=c.y, opening=c.opening) for s in storeys if has_outline[s] for c in polygon[s]]"

plan_gaps:
  title: {de: Abstände der Wände im Grundriss, en: Distances of the walls in plan}
  source: mechanics
  private: yes
  procedure: neighbours.gaps
  with: {piers: placed_piers, corners: slab_corners}

gaps_are_stated:
  title: {de: Die angegebenen Abstände gelten, en: The stated distances count}
  readings: [R3, L52]
  private: yes
  for: wall
  cases:
    - {when: not (stated(wall.x) and stated(wall.y)), then: "true"}
    - {when: not (stated(wall.gap_start) and stated(wall.gap_end)), then: "false"}
    - then: wall.gap_start + wall.gap_end < 2 * (min(l_0_plan[s] for s in wall.storeys) - wall.length)
  safe_side: The distances follow from the plan, or else are asked for.

l_FL:
  title: {de: Freie Länge der Decke, en: Free length of the slab}
  for: wall
  unit: m
  output: yes
  cases:
    - {when: gaps_are_stated, then: "max(wall.gap_start, wall.gap_end) / 2"}
    - then: min(max(plan_gaps.gap_start[s, wall], plan_gaps.gap_end[s, wall]) for s in wall.storeys) / 2

l_0:
  title: {de: Abstand der Momentennullpunkte, en: Distance between the points of zero moment}
  for: wall
  unit: m
  output: yes
  cases:
    - {when: gaps_are_stated, then: wall.length + (wall.gap_start + wall.gap_end) / 2}
    - then: min(l_0_plan[s] for s in wall.storeys)

l_0_plan:
  title: {de: Abstand der Momentennullpunkte nach dem Grundriss, en: Distance between the points of zero moment in the plan}
  symbol: l_0
  private: yes
  for: storey, wall
  unit: m
  value: wall.length + (plan_gaps.gap_start[storey, wall] + plan_gaps.gap_end[storey, wall]) / 2

has_slab_on_both_sides:
  title: {de: Die Decke liegt beiderseits der Wand, en: The slab lies on both sides of the wall}
  readings: [N12, R3]
  private: yes
  for: storey, wall
  cases:
    - {when: "otherwise(is_exterior, false) or otherwise(wall.beside_slab_opening, false)", then: "false"}
    - {when: has_outline and stated(wall.x) and stated(wall.y), then: "plan_gaps.to_edge[storey, wall] >= l_0_plan / 6"}
    - then: known(is_exterior) and stated(wall.beside_slab_opening)
  safe_side: A wall whose situation is unknown counts as one at the slab's edge.

b_m_storey:
  title: {de: Mitwirkende Plattenbreite im Geschoss, en: Effective slab width in the storey}
  symbol: b_m,G
  private: yes
  for: storey, wall
  unit: m
  value: a_bearing + (l_0 if gaps_are_stated else l_0_plan) / (3 if has_slab_on_both_sides else 6)

b_m_free:
  title: {de: Mitwirkende Plattenbreite ohne Begrenzung, en: Effective slab width before its limit}
  symbol: b_m,0
  for: wall
  unit: m
  output: yes
  value: min(b_m_storey[s] for s in wall.storeys)

b_m:
  title: {de: Mitwirkende Plattenbreite, en: Effective slab width}
  for: wall
  unit: m
  output: yes
  cases:
    - {when: stated(wall.slab_width_limit), then: "min(b_m_free, wall.slab_width_limit)"}
    - {then: b_m_free}
  safe_side: The attestation on the slabs covers that the strip has the width that is counted.

strip_width:
  title: {de: Breite eines Streifens an der Wand, en: Width of a strip at the wall}
  symbol: b
  readings: R3
  private: yes
  for: storey, wall
  takes: {core: m, right: m, left: m}
  unit: m
  cases:
    - belongs_to: din-4149/11-masonry/11.7.2-frame-action
      when: stated(analysis.strip_width)
      then: min(analysis.strip_width, core + right + left, otherwise(wall.slab_width_limit, analysis.strip_width))
    # b_m is that of the wall's narrowest storey, so it binds the others only where it is limited or given.
    - then: >-
        min(b_m if b_m < b_m_free else b_m_storey, otherwise(wall.slab_width_limit, b_m_storey),
        a_bearing + l_0_plan / (3 if has_slab_on_both_sides else 6),
        min(core, a_bearing) + min(right, l_0_plan / 6) + min(left, l_0_plan / 6))
  safe_side: A width that is not stated follows from the plan.
