# Magnitudes: the greatest among like members of a storey, for either sense of the earthquake.
section:
  title: {de: "Stahl: Stabkräfte der Verbände und Rahmen", en: "Steel: member forces of braced bays and frames"}
  clause: 9.1.3 (1)
  source: mechanics
  private: yes

steel_line_load:
  title: {de: Streckenlast des Riegels mit Eigengewicht, en: Line load on the beam with its weight}
  symbol: p
  readings: SP3
  safe_side: Without a span the load is asked for, and with one the greater load holds.
  for: storey, bracing
  unit: kN/m
  cases:
    - when: stated(storey.slab_span)
      then: max(P_bracing / l_bracing, otherwise(steel_type_in.line_load, 0)) + steel_unit_weight * steel_A_beam
    - then: steel_type_in.line_load + steel_unit_weight * steel_A_beam

steel_point_load:
  title: {de: Weitere Last je Stütze mit Eigengewicht, en: Further load on each column with self-weight}
  symbol: P
  readings: SP3
  safe_side: With a span the whole slab is handed to the listed members. Without one the load is bounded or asked for.
  for: storey, bracing
  unit: kN
  cases:
    - {when: stated(storey.slab_span), then: "otherwise(steel_type_in.column_load, 0) + steel_column_weight"}
    - {when: steel_load_is_bounded, then: steel_column_load_most + steel_column_weight}
    - then: steel_type_in.column_load + steel_column_weight

steel_column_weight:
  title: {de: Eigengewicht je Stütze ohne den Riegel, en: Self-weight on each column without the beam}
  symbol: G_S
  for: storey, bracing
  unit: kN
  value: (G_bracing - steel_unit_weight * steel_A_beam * l_bracing) / (bracing.bays + 1)

steel_frame:
  title: {de: Schnittgrößen des Rahmens, en: Forces in the frame}
  readings: SP1
  for: bracing
  procedure: skeleton.member_forces
  with:
    bays: "[steel_bay for n in numbers(bracing.bays)]"
    storeys: steel_skeleton
    fixed: steel_is_fixed
    forces: "[V_Ed_bracing[s] - (0 if s == last(steel_levels) else V_Ed_bracing[next(s)]) for s in steel_levels]"
    line_loads: "[steel_line_load[s] for s in steel_levels]"

steel_brace_N:
  title: {de: Normalkraft des Verbandstabs, en: Normal force of the brace}
  symbol: N_D
  readings: SP1
  for: storey, bracing
  unit: kN
  cases:
    - when: steel_is_v
      then: V_Ed_bracing / (2 * cos(steel_alpha)) + 5 / 16 * steel_line_load * l_bracing / sin(steel_alpha)
    - then: V_Ed_bracing / cos(steel_alpha)

steel_own_N_G:
  title: {de: Stützenkraft des Elements ohne Erdbeben, en: The element's column force without earthquake}
  symbol: N_G,0
  for: storey, bracing
  unit: kN
  cases:
    - when: bracing.kind == "frame"
      then: >-
        max(c.N_G for c in steel_frame.columns[storey])
        + sum(steel_point_load[s] for s in steel_levels if position(s) >= position(storey))
    - then: >-
        sum(steel_line_load[s] * l_bracing / 2 + steel_point_load[s]
        for s in steel_levels if position(s) >= position(storey))

steel_own_N_E:
  title: {de: Stützenkraft des Elements aus Erdbeben, en: The element's column force from the earthquake}
  symbol: N_E,0
  readings: SP1
  for: storey, bracing
  unit: kN
  cases:
    - when: bracing.kind == "frame"
      then: max(abs(c.N_E) for c in steel_frame.columns[storey]) + steel_N_raised
    - then: M_Ed_bracing / l_bracing

steel_N_raised:
  title: {de: Stützenkraft aus Massen über dem obersten Riegel, en: Column force from masses above the top beam}
  symbol: ΔN_E
  for: bracing
  unit: kN
  value: M_head_bracing[last(steel_levels)] / l_bracing

steel_axes:
  title: {de: Orte der Stützen, en: Places of the columns}
  for: bracing
  value: >-
    [row(x=bracing.x_1 + share * (bracing.x_2 - bracing.x_1), y=bracing.y_1 + share * (bracing.y_2 - bracing.y_1))
    for share in steps(0, 1, bracing.bays)]

steel_sharing:
  title: {de: Andere Elemente an derselben Stütze, en: Other elements on the same column}
  takes: {x: m, y: m}
  readings: SP3
  for: storey, bracing
  value: >-
    [b for b in bracings_in if b != bracing and is_steel_bracing[b]
    and any((a.x - x)^2 + (a.y - y)^2 <= 0.3[m]^2 for a in steel_axes[b])]

steel_shares_column:
  title: {de: Das Element teilt eine Stütze, en: The element shares a column}
  for: storey, bracing
  value: any(count(steel_sharing(a.x, a.y)) > 0 for a in steel_axes)

steel_column_N_G:
  title: {de: Druckkraft der Stütze ohne Erdbeben, en: Compression in the column without earthquake}
  symbol: N_SG
  readings: SP3
  for: storey, bracing
  unit: kN
  cases:
    - when: steel_shares_column
      then: steel_own_N_G + max(sum(steel_own_N_G[b] for b in steel_sharing(a.x, a.y)) for a in steel_axes)
    - then: steel_own_N_G

steel_column_N_E:
  title: {de: Druckkraft der Stütze aus Erdbeben, en: Compression in the column from the earthquake}
  symbol: N_SE
  readings: SP3
  for: storey, bracing
  unit: kN
  cases:
    - when: steel_shares_column
      then: steel_own_N_E + max(sum(steel_own_N_E[b] for b in steel_sharing(a.x, a.y)) for a in steel_axes)
    - then: steel_own_N_E

steel_column_N:
  title: {de: Druckkraft der Stütze, en: Normal force of the column}
  symbol: N_S
  for: storey, bracing
  unit: kN
  value: steel_column_N_G + steel_column_N_E

steel_column_V:
  title: {de: Querkraft der Stütze, en: Shear in the column}
  symbol: V_S
  for: storey, bracing
  unit: kN
  cases:
    - when: bracing.kind == "frame"
      then: max(abs(c.V_1_G) + abs(c.V_1_E) for c in steel_frame.columns[storey])
    - then: 0[kN]

steel_foot_M:
  title: {de: Moment am Stützenfuß, en: Moment at the foot of the column}
  symbol: M_u
  for: storey, bracing
  unit: kN*m
  cases:
    - when: bracing.kind == "frame" and (steel_is_fixed or storey != first(steel_levels))
      then: max(abs(c.M_1_G) + abs(c.M_1_E) for c in steel_frame.columns[storey])
    - then: 0[kN*m]

steel_column_M:
  title: {de: Größtes Moment der Stütze, en: Greatest moment in the column}
  symbol: M_S
  for: storey, bracing
  unit: kN*m
  cases:
    - when: bracing.kind == "frame"
      then: max(steel_foot_M, max(abs(c.M_2_G) + abs(c.M_2_E) for c in steel_frame.columns[storey]))
    - then: 0[kN*m]

steel_thrust:
  title: {de: Rahmenschub ohne Erdbeben, en: Thrust of the frame without earthquake}
  symbol: H_G
  for: storey, bracing
  unit: kN
  value: max(abs(c.V_1_G) for c in steel_frame.columns[storey])

steel_beam_N_G:
  title: {de: Normalkraft des Riegels ohne Erdbeben, en: Normal force of the beam without earthquake}
  symbol: N_RG
  for: storey, bracing
  unit: kN
  cases:
    - when: steel_is_v
      then: 5 / 16 * steel_line_load * l_bracing / tan(steel_alpha)
    - when: bracing.kind != "frame"
      then: 0[kN]
    - when: storey == last(steel_levels)
      then: steel_thrust
    - then: max(steel_thrust, steel_thrust[next(storey)])

steel_beam_N_E:
  title: {de: Normalkraft des Riegels aus Erdbeben, en: Normal force of the beam from the earthquake}
  symbol: N_RE
  readings: SP1
  for: storey, bracing
  unit: kN
  cases:
    - when: bracing.kind == "frame"
      then: F_Ed_bracing
    - then: max(V_Ed_bracing, F_Ed_bracing)

steel_beam_N:
  title: {de: Normalkraft des Riegels, en: Normal force of the beam}
  symbol: N_R
  for: storey, bracing
  unit: kN
  value: steel_beam_N_G + steel_beam_N_E

steel_beam_V:
  title: {de: Querkraft des Riegels, en: Shear in the beam}
  symbol: V_R
  for: storey, bracing
  unit: kN
  cases:
    - when: bracing.kind == "frame"
      then: max(max(abs(b.V_1_G), abs(b.V_2_G)) + abs(b.V_1_E) for b in steel_frame.beams[storey])
    - then: steel_line_load * l_bracing / 2

steel_knee_M:
  title: {de: Moment an der Rahmenecke, en: Moment at the knee}
  symbol: M_Eck
  for: storey, bracing
  unit: kN*m
  cases:
    - when: bracing.kind == "frame"
      then: >-
        max(max(abs(b.M_1_G) + abs(b.M_1_E), abs(b.M_2_G) + abs(b.M_2_E)) for b in steel_frame.beams[storey])
    - then: 0[kN*m]

steel_span_M:
  title: {de: Feldmoment des Riegels, en: Moment in the span of the beam}
  symbol: M_F
  takes: {M_1: kN*m, V_1: kN}
  for: storey, bracing
  unit: kN*m
  cases:
    - when: 0 < V_1 < steel_line_load * steel_bay
      steps: Without a peak inside the span, the end moments govern.
      then: M_1 + V_1^2 / (2 * steel_line_load)
    - then: 0[kN*m]

steel_beam_M:
  title: {de: Größtes Moment des Riegels, en: Greatest moment in the beam}
  symbol: M_R
  for: storey, bracing
  unit: kN*m
  cases:
    - when: bracing.kind == "frame"
      then: >-
        max(steel_knee_M, max(steel_span_M(b.M_1_G + sense * b.M_1_E, b.V_1_G + sense * b.V_1_E)
        for b in steel_frame.beams[storey] for sense in [-1, 1]))
    - then: steel_line_load * l_bracing^2 / 8
