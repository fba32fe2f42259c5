# A row stands for the worst of its kind, so each bound takes the rows that favour the case most.
section:
  title: {de: "Beton: Gleichgewicht angegebener Rahmenkräfte", en: "Concrete: equilibrium of stated frame forces"}
  clause: 7.2.2 (1)

rc_is_typed_frame:
  title: {de: Nur Rahmen mit angegebenen Kräften steifen aus, en: Only frames with stated forces brace the building}
  private: yes
  value: rc_is_main_structure and rc_has_frame_columns and rc_has_beams and not rc_has_walls and not has_wall_model

rc_columns_M_most:
  title: {de: Größtes Moment der aussteifenden Stützen, en: Greatest moment of the bracing columns}
  symbol: M_S,max
  private: yes
  for: direction
  unit: kN*m
  value: max(c.M_Ed_x if direction == "x" else c.M_Ed_y for c in columns if c.primary)

rc_columns_balance_beam:
  title: {de: Stützenmomente am Außenknoten, en: Column moments at the exterior joint}
  help:
    de: Die Stützen über und unter dem Außenknoten halten dem Stützmoment des Riegels nicht das Gleichgewicht. Prüfen Sie
      die Momente, oder nennen Sie den Kragarm, der es aufnimmt.
    en: The columns above and below the exterior joint do not balance the beam's hogging moment. Check the moments, or name
      the cantilever that takes it.
  role: evidence
  readings: Q108
  doubts: [columns.M_Ed_x, columns.M_Ed_y]
  for: beam
  applies: rc_is_typed_frame and beam.primary and beam.joint == "exterior"
  require: min(count(storeys), 2) * rc_columns_M_most[beam.direction] >= 0.8 * beam.M_Ed_hogging

rc_column_shears_fit_moments:
  title: {de: Querkräfte und Momente der Stützen, en: Shears and moments of the columns}
  help:
    de: Keine Stütze hat eine Querkraft, die das größte Stützenmoment erklärt. Prüfen Sie beide und die freien Längen.
    en: No column has a shear that explains the greatest column moment. Check both, and the clear lengths.
  role: evidence
  readings: Q108
  doubts: [columns.V_Ed_x, columns.V_Ed_y]
  safe_side: It only bounds a stated shear, and a column longer than a storey has to state its length.
  for: direction
  applies: rc_is_typed_frame and count(rc_typed_frame_beams) > 0
  require: >-
    max(rc_column_V[c] * otherwise(c.clear_length, max(s.height for s in storeys)) for c in columns)
    >= 0.8 * rc_columns_M_most

rc_interior_beam_load:
  title: {de: Kleinste Auflagerlast eines Riegels am Innenknoten, en: Least support load of a beam at an interior joint}
  symbol: V_G,min
  readings: Q108
  private: yes
  safe_side: The closest grid leaves most of the shear to the earthquake, and a direction without such beams adds nothing.
  for: direction
  unit: kN
  cases:
    - when: any(b.joint == "interior" for b in rc_typed_frame_beams)
      then: >-
        max(0[kN], min(b.V_Ed - (b.M_Ed_hogging + b.M_Ed_sagging) / otherwise(b.clear_span, rc_closest_grid)
        for b in rc_typed_frame_beams if b.joint == "interior"))
    - then: 0[kN]

rc_columns_carry_beams:
  title: {de: Druckkraft der Stützen und Querkraft der Riegel, en: Compression of the columns and shear of the beams}
  help:
    de: Selbst die schwerste Stütze trägt weit weniger, als die Riegel in allen Geschossen auf eine Innenstütze legen.
      Prüfen Sie die Normalkräfte.
    en: Even the heaviest column carries far less than the beams of all storeys put on an interior column. Check the
      normal forces.
  role: evidence
  readings: Q108
  doubts: columns.N_Ed_max
  applies: rc_is_typed_frame
  require: rc_heaviest_column >= 0.5 * count(storeys) * 2 * sum(rc_interior_beam_load[d] for d in directions)

rc_widest_span:
  title: {de: Größte zu erwartende Spannweite der Riegel, en: Widest span that is expected of the beams}
  symbol: l_max
  readings: Q108
  private: yes
  safe_side: Without the least force the greatest counts, which gives the wider span and the milder bound.
  for: direction
  unit: m
  cases:
    - when: any(b.joint == "interior" for b in rc_typed_frame_beams)
      then: >-
        min(L_greatest, 1.25 * sqrt(rc_plan_area / P_tot[first(storeys)]
        * max(1[kN], max((c.N_Ed_max + otherwise(c.N_Ed_min, c.N_Ed_max)) / 2 for c in columns))))
    - then: L_greatest

# A load at midspan gives the least shear for a support moment: V = 4 · M_G / l + 2 · M_E / l.
rc_beam_shear_fits_moments:
  title: {de: Querkraft und Momente des Riegels, en: Shear and moments of the beam}
  help:
    de: Die Querkraft ist zu klein für die Momente des Riegels. Prüfen Sie, ob sie Vertikallast und Erdbeben enthält, oder
      geben Sie die lichte Länge an.
    en: The shear is too small for the beam's moments. Check that it holds both vertical load and earthquake, or state
      the clear span.
  role: evidence
  readings: Q108
  doubts: beams.V_Ed
  safe_side: It only bounds a stated shear, and a beam longer than the fallback has to state its span.
  for: beam
  applies: rc_is_typed_frame and beam in rc_typed_frame_beams[beam.direction]
  require: >-
    beam.V_Ed * otherwise(beam.clear_span, rc_widest_span[beam.direction])
    >= 0.9 * max(3 * beam.M_Ed_hogging - beam.M_Ed_sagging, beam.M_Ed_hogging + beam.M_Ed_sagging)

# Moment over shear stays the same when all forces are lowered alike.
rc_span_from_forces:
  title: {de: Spannweite aus Momenten und Querkraft der Innenriegel, en: Span from the moments and shear of the interior beams}
  symbol: l_R
  readings: Q108
  private: yes
  for: direction
  unit: m
  value: >-
    min(max(4 * b.M_Ed_hogging - 2 * b.M_Ed_sagging, 0[kN*m]) / max(b.V_Ed, 1[kN])
    for b in rc_typed_frame_beams if b.joint == "interior")

rc_columns_carry_bay:
  title: {de: Druckkraft ungezählter Stützen und Feldgröße, en: Compression of uncounted columns and size of the bay}
  help:
    de: Die schwerste Stütze trägt weit weniger, als auf ein Feld mit den Spannweiten der Riegel entfällt. Prüfen Sie alle
      Kräfte, oder geben Sie die Anzahl der Stützen an.
    en: The heaviest column carries far less than falls on a bay with the beams' spans. Check all forces, or state
      the number of columns.
  role: evidence
  readings: Q108
  doubts: columns.N_Ed_max
  applies: >-
    rc_is_typed_frame and not rc_columns_counted
    and all(any(b.joint == "interior" for b in rc_typed_frame_beams[d]) for d in directions)
  require: >-
    max(c.N_Ed_max + c.N_Ed_min for c in columns) / 2
    >= 0.8 * P_tot[first(storeys)] * rc_span_from_forces["x"] * rc_span_from_forces["y"] / rc_plan_area
