section:
  title: {de: Abhebende Stützen, en: Columns in uplift}
  clause: 9.1.3 (2)
  applies: steel_rules_apply

steel_base_uplift:
  title: {de: Zugkraft am Stützenfuß, en: Uplift at the column base}
  readings: SP7
  symbol: Z_F
  private: yes
  for: steel_column
  unit: kN
  value: (steel_uplift_rise + 1) * max(steel_column.N_Ed - steel_column.N_G, 0) - steel_column.N_Ed

steel_uplift_rise:
  title: {de: Laststeigerung bis zum Fließen, en: Rise of the load until yield}
  readings: SP7
  symbol: k_dy
  private: yes
  for: steel_column
  cases:
    - {when: steel_column_is_braced, then: "steel_bracing_at_yield[steel_column.direction]"}
    - then: steel_column_at_yield

steel_storey_lift_most:
  title: {de: Größte Vertikalkraft aus Erdbeben je Geschoss, en: Greatest vertical force from the earthquake in a storey}
  readings: SP7
  symbol: ΔN_E,max
  private: yes
  for: storey, direction
  unit: kN
  value: >-
    (max(concat([0[kN]], [b.N_Ed * otherwise(sin(b.inclination), steel_sine_most) for b in braces
    if b.storey == storey and b.direction == direction])) if steel_has_bracing else 0)
    + (max(concat([0[kN]], [steel_beam_V_seismic_most[b] for b in steel_beams
    if b.storey == storey and b.direction == direction and steel_beam_is_rigid[b]])) if steel_has_frames else 0)
  safe_side: A brace without an inclination is as steep as the shear at the bases allows.

steel_sine_most:
  title: {de: Sinus der steilsten Neigung der Verbandstäbe, en: Sine of the braces' steepest inclination}
  readings: SP7
  symbol: s_max
  private: yes
  for: direction
  value: >-
    sqrt(1 - min(0.5, (min(otherwise(max(c.connection.V_Ed - c.V_Ed, 0), 0) for c in steel_columns
    if c.direction == direction and steel_column_is_lowest[c] and steel_column_is_braced[c])
    / max(b.N_Ed for b in braces if b.direction == direction))^2))
  safe_side: Without a shear at the base the braces count as upright.

steel_beam_V_seismic_most:
  title: {de: Größte Querkraft des Riegels aus Erdbeben, en: Greatest shear in the beam from the earthquake}
  readings: SP7
  symbol: V_E,max
  private: yes
  for: steel_beam
  unit: kN
  value: >-
    min(max(steel_beam.V_Ed - otherwise(steel_beam.V_G, 0), 0),
    otherwise(2 * steel_beam.M_Ed / steel_beam.hinge_distance, steel_beam.V_Ed))
  safe_side: Without the entries the whole shear counts.

steel_base_uplift_most:
  title: {de: Größte mögliche Zugkraft am Stützenfuß, en: Greatest possible uplift at the column base}
  readings: SP7
  symbol: Z_F,max
  private: yes
  for: steel_column
  unit: kN
  value: >-
    (steel_uplift_rise + 1) * min(steel_column.N_Ed, sum(steel_storey_lift_most[s, steel_column.direction] for s in storeys))
    - steel_column.N_Ed

steel_anchor_N_Rd:
  title: {de: Tragfähigkeit der stärksten Zugverankerung, en: Resistance of the strongest anchorage against uplift}
  readings: SP7
  symbol: Z_Rd
  private: yes
  for: direction
  unit: kN
  value: >-
    max(concat([0[kN]], [otherwise(c.N_Rd, 0[kN]) for c in steel_connections
    if c.direction == direction and steel_connection_may_anchor[c]]))
  safe_side: A row without a resistance counts as nothing.

steel_connection_may_anchor:
  title: {de: Der Anschluss kann eine Zugverankerung sein, en: The connection may be an anchorage against uplift}
  readings: SP7
  private: yes
  for: steel_connection
  cases:
    - {when: steel_connection_in_plan or steel_connection_is_named, then: "false"}
    # A beam without a reference needs one loaded row for itself.
    - when: >-
        steel_connection_is_spare and lists_steel_beams
        and any(b.direction == steel_connection.direction and steel_beam_on_spare[b] for b in steel_beams)
      then: count(c for c in steel_connections if c.direction == steel_connection.direction and steel_connection_is_spare[c]) > 1
    - then: "true"

steel_uplift_anchored:
  title: {de: Zugverankerung der Stütze, en: Anchorage of the column against uplift}
  help:
    de: Bei umgekehrter Bebenrichtung hebt die Stütze ab, doch kein Anschluss trägt diese Zugkraft. Tragen Sie die
      Zugverankerung als eigenen Anschluss ein.
    en: With the earthquake reversed the column lifts, but no connection carries that tension. List the anchorage
      against uplift as a connection of its own.
  role: evidence
  readings: SP7
  doubts: steel_connections.N_Rd
  for: steel_column
  applies: >-
    not steel_column_in_plan and steel_column_is_lowest
    and (steel_column_is_braced or steel_has_frames[steel_column.direction])
  required_when: lists_steel_columns and lists_steel_connections
  require:
    - when: not stated(steel_column.N_G) and steel_base_uplift_most <= steel_anchor_N_Rd[steel_column.direction]
      then: steel_base_uplift_most <= steel_anchor_N_Rd[steel_column.direction]
    - then: steel_base_uplift <= steel_anchor_N_Rd[steel_column.direction]
  safe_side: Without N_G the greatest possible uplift counts, or N_G is asked for.
