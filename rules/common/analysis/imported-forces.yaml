# The edition supplies q[direction] and second_order_factor[direction].
section:
  title: {de: Übernommene Schnittgrößen, en: Imported forces}
  applies: method_is_imported and known(imported_forces)
  document: ""
  source: mechanics

imported_forces:
  title: {de: Übernommene Schnittgrößen, en: Imported forces}
  help:
    de: "Für 'analysis.method: imported'. Je Geschoss, Wand und Erdbebenkombination eine Zeile mit den
      Bemessungswerten am Wandfuß. V und M wirken in der Wandebene."
    en: "For 'analysis.method: imported'. One row for each storey, wall and seismic combination, with
      the design values at the wall's foot. V and M act in the wall's plane."
  key: [storey, wall, combination]
  limit: 200000
  fields:
    storey:
      title: {de: Geschoss, en: Storey}
      aliases: [Story, Level, Floor, Stockwerk, Ebene, Etage, Geschoß]
      input: storeys
    wall:
      title: {de: Wand, en: Wall}
      aliases: [Nr., Nr, Wand Nr., Wandnummer, Wandscheibe, Pos., Position, Pier, Pier ID, Pier Label, Wall No.]
      input: walls
    combination:
      title: {de: Lastkombination, en: Load combination}
      aliases:
        [LK, LK Nr., LFK, EK, EWK, Kombination, Lastfallkombination, Einwirkungskombination,
         Ergebniskombination, Lastfall, LF, CO, LC, Combo, Load case, Output Case, Load Case/Combo, Case]
      input: text
    N:
      title: {de: Normalkraft, en: Normal force}
      aliases: [N_Ed, "N,Ed", N_d, N_Sd, N_x, P, Längskraft, Axial force, Axial]
      help:
        de: Druck ist positiv, außer mit 'analysis.compression_sign' = negative.
        en: Compression is positive, unless 'analysis.compression_sign' is negative.
      input: number
      unit: kN
      sign: any
      plausible: [-50000 kN, 50000 kN]
    V:
      title: {de: Querkraft, en: Shear force}
      aliases: [V_Ed, "V,Ed", V_d, V_Sd, V_y, V_z, "V_y,Ed", "V_z,Ed", V2, Q, Q_y, Q_z, Schubkraft, Shear]
      input: number
      unit: kN
      sign: any
      plausible: [-20000 kN, 20000 kN]
    M:
      title: {de: Moment, en: Moment}
      aliases: [M_Ed, "M,Ed", M_d, M_Sd, M_y, M_z, "M_y,Ed", "M_z,Ed", M3, Biegemoment, Bending moment]
      input: number
      unit: kN*m
      sign: any
      plausible: [-200000 kN*m, 200000 kN*m]
    N_head:
      title: {de: Normalkraft am Kopf, en: Normal force at the head}
      input: number
      unit: kN
      sign: any
    V_head:
      title: {de: Querkraft am Kopf, en: Shear force at the head}
      input: number
      unit: kN
      sign: any
    M_head:
      title: {de: Moment am Kopf, en: Moment at the head}
      input: number
      unit: kN*m
      sign: any
    unsigned:
      title: {de: Ohne Vorzeichen, en: Without signs}
      help:
        de: Die Zeile nennt nur Beträge, etwa aus einem Antwortspektrum. Sie muss überlagert werden.
        en: The row holds magnitudes only, as from a response spectrum. It must be combined.
      input: yes-no
  safe_side: Without the table the imported method has no wall forces, and the walls stay open.

analysis.compression_sign:
  title: {de: Vorzeichen einer Druckkraft in der Tabelle, en: Sign of compression in the table}
  help:
    de: Die meisten FE-Programme geben Druck negativ aus.
    en: Most finite-element programs export compression as negative.
  input: choice
  choices:
    positive: {de: positiv, en: positive}
    negative: {de: negativ, en: negative}
  default: '"positive"'
  safe_side: With the wrong sign the walls are in tension and fail.

analysis.second_order_included:
  title: {de: Die Schnittgrößen enthalten Theorie II. Ordnung, en: The forces include second-order effects}
  input: yes-no
  default: "false"
  safe_side: Without it the forces are raised.

analysis.q_used_x:
  title: {de: Verhaltensbeiwert der eigenen Berechnung in x, en: Behaviour factor of your analysis in x}
  symbol: q_x
  input: number
  min: 1

analysis.q_used_y:
  title: {de: Verhaltensbeiwert der eigenen Berechnung in y, en: Behaviour factor of your analysis in y}
  symbol: q_y
  input: number
  min: 1

attest.wall_moments_fall_upwards:
  title:
    de: In jedem Geschoss nimmt das Wandmoment vom Fuß aus ab oder wechselt das Vorzeichen
    en: In each storey the wall's moment falls from the foot upwards or changes its sign
  help:
    de: Betrifft übernommene Schnittgrößen. Ohne Bestätigung wächst das Moment bis zum Kopf um V·h.
    en: This concerns imported forces. Unless attested, the moment grows by V·h up to the head.
  input: yes-no
  untestable:
    de: Die Tabelle nennt nur die Beträge am Wandfuß, nicht den Verlauf darüber.
    en: The table holds the magnitudes at the foot only, not their course above it.

forces_are_imported:
  title: {de: Die Schnittgrößen sind übernommen, en: The forces are imported}
  value: method_is_imported and known(imported_forces)
  safe_side: Without the table the imported method has no wall forces, and the walls stay open.

method_is_imported:
  title: {de: Das Verfahren ist die Übernahme von Schnittgrößen, en: The method is to import forces}
  value: stated(analysis.method) and analysis.method == "imported"
  safe_side: Without a stated method the rules compute the forces themselves.

N_imported:
  title: {de: Übernommene Druckkraft, en: Imported compression}
  symbol: N_FE
  for: storey, wall, combination
  unit: kN
  cases:
    - belongs_to: common/analysis/load-combinations
      when: load_cases_are_combined
      then: >-
        compression_sense * sum(r.factor * imported_forces[storey, wall, r.load_case].N for r in gravity_terms)
        + quake_sense * sum(r.factor * abs(imported_forces[storey, wall, r.load_case].N) for r in quake_terms)
    - {when: analysis.compression_sign == "negative", then: "-imported_forces[storey, wall, combination].N"}
    - {then: "imported_forces[storey, wall, combination].N"}

V_table_foot:
  title: {de: Übernommene Querkraft am Fuß, en: Imported shear at the foot}
  symbol: V_FE,u
  private: yes
  for: storey, wall, combination
  unit: kN
  cases:
    - belongs_to: common/analysis/load-combinations
      when: load_cases_are_combined
      then: >-
        abs(sum(r.factor * imported_forces[storey, wall, r.load_case].V for r in gravity_terms))
        + sum(r.factor * abs(imported_forces[storey, wall, r.load_case].V) for r in quake_terms)
    - {then: "abs(imported_forces[storey, wall, combination].V)"}

V_table_head:
  title: {de: Übernommene Querkraft am Kopf, en: Imported shear at the head}
  symbol: V_FE,o
  private: yes
  for: storey, wall, combination
  unit: kN
  cases:
    - belongs_to: common/analysis/load-combinations
      when: load_cases_are_combined
      then: >-
        abs(sum(r.factor * imported_forces[storey, wall, r.load_case].V_head for r in gravity_terms))
        + sum(r.factor * abs(imported_forces[storey, wall, r.load_case].V_head) for r in quake_terms)
    - {then: "abs(imported_forces[storey, wall, combination].V_head)"}

V_table:
  title: {de: Übernommene Querkraft der Wand, en: Imported shear of the wall}
  symbol: V_FE,W
  private: yes
  for: storey, wall, combination
  unit: kN
  cases:
    - {when: table_has_V_head, then: "max(V_table_foot, V_table_head)"}
    - {then: V_table_foot}

M_table:
  title: {de: Übernommenes Moment am Fuß, en: Imported moment at the foot}
  symbol: M_FE,u
  private: yes
  for: storey, wall, combination
  unit: kN*m
  cases:
    - belongs_to: common/analysis/load-combinations
      when: load_cases_are_combined
      then: >-
        abs(sum(r.factor * imported_forces[storey, wall, r.load_case].M for r in gravity_terms))
        + sum(r.factor * abs(imported_forces[storey, wall, r.load_case].M) for r in quake_terms)
    - {then: "abs(imported_forces[storey, wall, combination].M)"}

M_table_head:
  title: {de: Übernommenes Moment am Kopf, en: Imported moment at the head}
  symbol: M_FE,o
  private: yes
  for: storey, wall, combination
  unit: kN*m
  cases:
    - belongs_to: common/analysis/load-combinations
      when: load_cases_are_combined
      then: >-
        abs(sum(r.factor * imported_forces[storey, wall, r.load_case].M_head for r in gravity_terms))
        + sum(r.factor * abs(imported_forces[storey, wall, r.load_case].M_head) for r in quake_terms)
    - {then: "abs(imported_forces[storey, wall, combination].M_head)"}

N_table_head:
  title: {de: Übernommene Druckkraft am Kopf, en: Imported compression at the head}
  symbol: N_FE,o
  private: yes
  for: storey, wall, combination
  unit: kN
  cases:
    - belongs_to: common/analysis/load-combinations
      when: load_cases_are_combined
      then: >-
        compression_sense * sum(r.factor * imported_forces[storey, wall, r.load_case].N_head for r in gravity_terms)
        + quake_sense * sum(r.factor * abs(imported_forces[storey, wall, r.load_case].N_head) for r in quake_terms)
    - {then: "compression_sense * imported_forces[storey, wall, combination].N_head"}

compression_sense:
  title: {de: Vorzeichen des Drucks in der Tabelle, en: Sign that the table gives to compression}
  symbol: s_N
  private: yes
  cases:
    - {when: analysis.compression_sign == "negative", then: -1}
    - {then: 1}

table_has_N_head:
  title: {de: Die Tabelle nennt die Normalkraft am Kopf, en: The table gives the normal force at the head}
  private: yes
  for: storey, wall, combination
  cases:
    - belongs_to: common/analysis/load-combinations
      when: load_cases_are_combined
      then: any(stated(imported_forces[storey, wall, r.load_case].N_head) for r in quake_terms)
    - {then: "stated(imported_forces[storey, wall, combination].N_head)"}
  safe_side: Without it the forces at the head follow from those at the foot.

table_has_V_head:
  title: {de: Die Tabelle nennt die Querkraft am Kopf, en: The table gives the shear at the head}
  private: yes
  for: storey, wall, combination
  cases:
    - belongs_to: common/analysis/load-combinations
      when: load_cases_are_combined
      then: any(stated(imported_forces[storey, wall, r.load_case].V_head) for r in quake_terms)
    - {then: "stated(imported_forces[storey, wall, combination].V_head)"}
  safe_side: Without it the forces at the head follow from those at the foot.

table_has_M_head:
  title: {de: Die Tabelle nennt das Moment am Kopf, en: The table gives the moment at the head}
  private: yes
  for: storey, wall, combination
  cases:
    - belongs_to: common/analysis/load-combinations
      when: load_cases_are_combined
      then: any(stated(imported_forces[storey, wall, r.load_case].M_head) for r in quake_terms)
    - {then: "stated(imported_forces[storey, wall, combination].M_head)"}
  safe_side: Without it the forces at the head follow from those at the foot.

N_imported_head:
  title: {de: Normalkraft am Kopf aus der Tabelle, en: Normal force at the head from the table}
  symbol: N_o
  private: yes
  for: storey, wall, combination
  unit: kN
  cases:
    - {when: k_II_imported > 1, then: N_static - G_wall + k_II_imported * (N_table_head - N_static + G_wall)}
    - {then: N_table_head}

M_imported_head:
  title: {de: Moment am Kopf aus der Tabelle, en: Moment at the head from the table}
  symbol: M_o
  private: yes
  for: storey, wall, combination
  unit: kN*m
  cases:
    - {when: is_shear_wall, then: "k_II_imported * k_M_idle[wall.direction] * M_table_head"}
    - {then: k_II_imported * M_table_head}

idle_walls:
  title: {de: "Wände, die nicht aussteifen", en: Walls that do not brace}
  for: plan, direction
  value: "[w for w in walls_in if w.direction == direction and not is_shear_wall[w]]"

V_idle:
  title: {de: "Querkraft in Wänden, die nicht aussteifen", en: Shear in walls that do not brace}
  symbol: ΣV_0
  for: storey, direction, combination
  unit: kN
  value: sum(V_table[w] for w in idle_walls)

M_idle:
  title: {de: "Moment in Wänden, die nicht aussteifen", en: Moment in walls that do not brace}
  symbol: ΣM_0
  for: storey, direction, combination
  unit: kN*m
  value: sum(M_table[w] for w in idle_walls)

k_V_idle:
  title: {de: Umlagerung der Querkraft auf die Schubwände, en: Shear moved to the shear walls}
  symbol: k_V
  for: storey, direction, combination
  cases:
    - {when: V_idle == 0, then: 1}
    - {readings: P6, then: "1 + V_idle / sum(V_table[w] for w in shear_walls)"}

k_M_idle:
  title: {de: Umlagerung des Moments auf die Schubwände, en: Moment moved to the shear walls}
  symbol: k_M
  for: storey, direction, combination
  cases:
    - {when: M_idle == 0, then: 1}
    - {readings: P6, then: "1 + M_idle / sum(M_table[w] for w in shear_walls)"}

# A combination does not say which earthquake it holds, so the worse direction counts.
k_II_imported:
  title: {de: Zuschlag nach Theorie II. Ordnung, en: Second-order factor}
  symbol: k_II
  cases:
    - {when: analysis.second_order_included, then: 1}
    - {then: "max(second_order_factor[d] for d in directions)"}

V_imported:
  title: {de: Größte übernommene Geschossquerkraft, en: Greatest imported storey shear}
  symbol: V_FE
  for: storey, direction
  unit: kN
  value: >-
    max(sum(V_table[w, c] for w in walls_in if w.direction == direction)
    for c in combinations)

attest.imported_forces_complete:
  title:
    de: Die übernommenen Schnittgrößen sind vollständig und richtig, obwohl sie vom Erwarteten abweichen
    en: The imported forces are complete and right, although they depart from what is expected
  help:
    de: Prüfen Sie Einheiten und Spalten (V und M in der Wandebene), ob beide Bebenrichtungen und nur
      Erdbebenkombinationen enthalten sind, und ob jede Zeile zu einer Wand ihres Geschosses gehört.
    en: Check the units and columns (V and M in the wall's plane), that the table holds both directions
      and seismic combinations only, and that each row belongs to a wall of its storey.
  input: yes-no
  untestable:
    de: Sie beantwortet einen Zweifel, den die Zahlen des Falls bereits geweckt haben.
    en: It answers a doubt that the case's figures have already raised.

M_imported:
  title: {de: Größte Summe der übernommenen Fußmomente, en: Greatest sum of the imported moments at the foot}
  symbol: M_FE
  for: storey, direction
  unit: kN*m
  value: >-
    max(sum(M_table[w, c] for w in walls_in if w.direction == direction)
    for c in combinations)

imported_forces_credible:
  title: {de: Die übernommenen Schnittgrößen sind verwendbar, en: The imported forces are not disowned}
  readings: P8
  part_of: calculation
  applies: stated(attest.imported_forces_complete)
  require: attest.imported_forces_complete
  safe_side: It only turns a no into a failure; unanswered doubts leave the walls open.

imported_q_permitted:
  title: {de: Verhaltensbeiwert der eigenen Berechnung zulässig, en: Behaviour factor of your analysis permitted}
  part_of: calculation
  for: direction
  require:
    - {when: direction == "x", then: analysis.q_used_x <= q}
    - {then: analysis.q_used_y <= q}

# Masonry in tension fails its own checks.
concrete_wall_compressed:
  title: {de: Die Betonwand bleibt gedrückt, en: The concrete wall stays in compression}
  help:
    de: Der Widerstand einer Betonwand unter Zug ist nicht hinterlegt und gesondert nachzuweisen.
    en: The resistance of a concrete wall in tension is not included, and needs a proof of its own.
  part_of: calculation
  for: storey, wall
  applies: not is_masonry_material
  require: N_Ed_min > 0

N_Ed_min:
  title: {de: Kleinste Normalkraft aller Kombinationen, en: Least normal force of all combinations}
  symbol: min N_Ed
  for: storey, wall
  unit: kN
  value: min(N_Ed[k] for k in combinations)
