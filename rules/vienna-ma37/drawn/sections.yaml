section:
  title: {de: Querschnitte mit Gurten, en: Sections with flanges}
  source: vienna-example
  clause: "9"
  private: yes

b_flange:
  title: {de: Größte Breite als Gurt je Seite, en: Greatest width as a flange on each side}
  readings: V17
  symbol: b_G
  takes: {t: m}
  unit: m
  cases:
    - {when: stated(building.flange_width), then: building.flange_width}
    - {then: 6 * t}
  safe_side: Wide flanges overestimate the partitions' stiffness, as section 9 demands in doubt.

flanged:
  title: {de: Querschnitte im untersten Geschoss, en: Sections in the lowest storey}
  readings: V17
  procedure: flanges.sections
  with:
    piers: >-
      [row(storey=first(storeys), wall=w, direction=w.direction, offset=offset[w], station=station[w], skew=beta[w],
      length=w.length, thickness=w.thickness, reach=b_flange(w.thickness)) for w in walls_in[first(storeys)]]

I_flanged:
  title: {de: Trägheitsmoment mit allen Gurten, en: Second moment of area with all flanges}
  symbol: I_G
  for: wall
  unit: m^4
  value: flanged.I[wall.pier]

I_drawn:
  title: {de: Trägheitsmoment nach dem Grundriss, en: Second moment of area by the plan}
  readings: V17
  symbol: I_gez
  for: wall
  unit: m^4
  cases:
    - {when: "is_bearing and wall.pier.thickness > 0.25[m]", then: wall.pier.thickness * wall.pier.length^3 / 12}
    - {then: I_flanged}
