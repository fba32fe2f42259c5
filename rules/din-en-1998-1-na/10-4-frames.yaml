section:
  title: {de: Deckenstreifen der Rahmen, en: Slab strips of the frames}
  applies: has_frames
  source: ziegel-guide
  clause: via Butenweg 6.4.2

strip_width:
  title: {de: Mitwirkende Plattenbreite an der Wand, en: Effective slab width at the wall}
  clause: DIN EN 1996-1-1/NA, via Butenweg 6.4.1.2
  symbol: b_m
  for: wall
  takes: {gap: m}
  unit: m
  cases:
    - {when: known(b_m), then: b_m}
    - readings: R3
      then: >-
        min(otherwise(wall.bearing_depth, wall.thickness), wall.thickness)
        + (wall.length + gap / 2) / (6 if otherwise(wall.exterior or wall.beside_slab_opening, true) else 3)

strip_gap:
  title: {de: Lichter Abstand zur nächsten Wand, en: Clear distance to the next wall}
  source: mechanics
  symbol: a_R
  for: storey, wall
  unit: m
  applies: has_strip
  value: max(station[next_wall] - station - (wall.length + next_wall.length) / 2, 0[m])

b_strip:
  title: {de: Breite des Deckenstreifens zur nächsten Wand, en: Width of the slab strip to the next wall}
  symbol: b_R
  for: storey, wall
  unit: m
  applies: has_strip
  value: >-
    min(min(strip_width[w](strip_gap), otherwise(w.slab_width_limit, strip_width[w](strip_gap)))
    for w in [wall, next_wall])

M_Ed_mid:
  amends: yes
  cases_first:
    - {when: has_frames and in_frame, clause: via Butenweg 6.4.2, source: mechanics, then: abs(M_foot + M_top) / 2}

M_Ed_head:
  amends: yes
  cases_first:
    - {when: has_frames and in_frame, clause: via Butenweg 6.4.2, source: mechanics, then: abs(M_top)}

alpha_u_1:
  amends: yes
  cases_first:
    - when: >-
        has_frames and otherwise(all(in_frame[s, w] and not (has_strip[s, w] and b_strip[s, w] > 0)
        for s in storeys for w in shear_walls[s]), false)
      clause: Tab. NA.7
      then: 1.0
      note:
        de: In dieser Richtung ist keine Wand gekoppelt oder eingespannt.
        en: No wall of this direction is coupled or restrained.
