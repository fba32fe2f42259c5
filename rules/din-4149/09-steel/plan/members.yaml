# The reader adds a row for each member of a steel bracing. Its entries default to the values of this folder.
section:
  title: {de: "Stahl: Bauteile aus dem Grundriss", en: "Steel: members from the plan"}
  clause: 9.1.1 (1)
  private: yes

steel_connections.storey:
  title: {de: Geschoss, en: Storey}
  input: storeys
  derived: yes

steel_connections.joins:
  title: {de: Schließt an, en: Joins}
  input: choice
  derived: yes
  choices:
    brace: {de: Verbandstab, en: brace}
    beam: {de: Riegel, en: beam}
    base: {de: Stützenfuß, en: column base}
    uplift: {de: Stützenfuß auf Zug, en: column base in tension}

steel_beams.bracing:
  title: {de: Aussteifungselement, en: Bracing element}
  input: bracings
  derived: yes

steel_beam_in_plan:
  title: {de: Riegel aus dem Grundriss, en: Beam from the plan}
  for: steel_beam
  value: stated(steel_beam.bracing)
  safe_side: Any other row states its own forces.

steel_beam_type:
  title: {de: Bauart des Riegels, en: Type of the beam}
  for: steel_beam
  value: steel_type_in[steel_beam.storey, steel_beam.bracing]

steel_columns.bracing:
  title: {de: Aussteifungselement, en: Bracing element}
  input: bracings
  derived: yes

steel_column_in_plan:
  title: {de: Stütze aus dem Grundriss, en: Column from the plan}
  for: steel_column
  value: stated(steel_column.bracing)
  safe_side: Any other row states its own forces.

steel_column_type:
  title: {de: Bauart der Stütze, en: Type of the column}
  for: steel_column
  value: steel_type_in[steel_column.storey, steel_column.bracing]

braces.bracing:
  title: {de: Aussteifungselement, en: Bracing element}
  input: bracings
  derived: yes

steel_brace_in_plan:
  title: {de: Verbandstab aus dem Grundriss, en: Brace from the plan}
  for: brace
  value: stated(brace.bracing)
  safe_side: Any other row states its own forces.

steel_brace_type:
  title: {de: Bauart des Verbandstabs, en: Type of the brace}
  for: brace
  value: steel_type_in[brace.storey, brace.bracing]

steel_connections.bracing:
  title: {de: Aussteifungselement, en: Bracing element}
  input: bracings
  derived: yes

steel_connection_in_plan:
  title: {de: Anschluss aus dem Grundriss, en: Connection from the plan}
  for: steel_connection
  value: stated(steel_connection.bracing)
  safe_side: Any other row states its own forces.

steel_connection_type:
  title: {de: Bauart des Anschlusses, en: Type of the connection}
  for: steel_connection
  value: steel_type_in[steel_connection.storey, steel_connection.bracing]

steel_joints.bracing:
  title: {de: Aussteifungselement, en: Bracing element}
  input: bracings
  derived: yes

steel_joint_in_plan:
  title: {de: Knoten aus dem Grundriss, en: Joint from the plan}
  for: steel_joint
  value: stated(steel_joint.bracing)
  safe_side: Any other row states its own forces.

steel_has_plan:
  title: {de: Stahlaussteifungen stehen im Grundriss, en: Steel bracings stand in the plan}
  applies: steel_rules_apply
  value: has_bracings and any(is_steel_bracing[b] for b in bracings)

steel_in_plan:
  title: {de: Stahlaussteifungen in dieser Richtung, en: Steel bracings in this direction}
  for: direction
  applies: steel_rules_apply
  value: has_bracings and any(is_steel_bracing[b] and bracing_direction[b] == direction for b in bracings)

# Their rows stand under the other direction, with the forces of both.
steel_left_to_skew:
  title: {de: Nur schräge Stahlaussteifungen wirken in dieser Richtung, en: Only skew steel bracings act in this direction}
  for: direction
  applies: steel_rules_apply
  value: >-
    has_only_bracings and count(bracings_along) > 0
    and all(is_steel_bracing[b] and bracing_direction[b] != direction for b in bracings_along)

steel_only_in_plan:
  title: {de: Alle Schnittgrößen stammen aus dem Modell, en: All forces come from the model}
  for: direction
  applies: steel_rules_apply
  value: >-
    steel_in_plan
    and all(steel_beam_in_plan[b] or b.direction != direction for b in steel_beams)
    and all(steel_column_in_plan[c] or c.direction != direction for c in steel_columns)
    and all(steel_connection_in_plan[c] or c.direction != direction for c in steel_connections)
    and not (lists_braces and any(not steel_brace_in_plan[b] and b.direction == direction for b in braces))
    and not (lists_links and any(v.direction == direction for v in links))

steel_plan_system:
  title: {de: Tragwerkstyp nach dem Grundriss, en: Type of structure by the plan}
  clause: 9.3.3.1
  readings: SP1
  for: direction
  applies: steel_rules_apply
  choices:
    frame: {de: Rahmen, en: moment frame}
    diagonal-bracing: {de: Diagonalverband, en: diagonal bracing}
    v-bracing: {de: V-Verband, en: V bracing}
    dual: {de: Dualtragwerk, en: dual structure}
  cases:
    - {when: 'all(b.kind == "frame" for b in steel_bracings_along)', then: '"frame"'}
    - {when: 'any(b.kind == "frame" for b in steel_bracings_along)', then: '"dual"'}
    - {when: 'any(steel_is_v[s, b] for b in steel_bracings_along for s in b.storeys)', then: '"v-bracing"'}
    - then: '"diagonal-bracing"'

steel_bracings_along:
  title: {de: Stahlaussteifungen der Richtung, en: Steel bracings of the direction}
  for: direction
  value: "[b for b in bracings if is_steel_bracing[b] and bracing_direction[b] == direction]"

steel_brace_N_Rd:
  title: {de: Tragfähigkeit des Verbandstabs, en: Resistance of the brace}
  clause: 9.1.3 (2)
  symbol: N_Rd
  for: brace
  unit: kN
  cases:
    - {when: brace.kind == "v" and brace.holes, then: "min(steel_v_brace_N_Rd, brace.N_u_Rd)"}
    - {when: brace.kind == "v", then: steel_v_brace_N_Rd}
    - {when: brace.holes, then: "min(brace.N_pl / steel_gamma_M, brace.N_u_Rd)"}
    - then: brace.N_pl / steel_gamma_M
