section:
  title: {de: Berechnungsverfahren, en: Method of analysis}

period_limit:
  title: {de: Grundschwingzeit begrenzt, en: Fundamental period limited}
  clause: 6.2.2.1 (2)
  eq: 13
  role: criterion
  for: direction
  require: T_1 <= 4 * T_C

lateral_force_permitted:
  title: {de: Vereinfachtes Antwortspektrenverfahren anwendbar, en: Lateral force method can be used}
  clause: [6.2.2.1 (2), 6.2.2.1 (1), 4.3.1 (4)]
  readings: D8
  role: criterion
  require:
    - when: has_only_flexible_floors
      readings: BR3
      then: regular_in_elevation
    - then: >-
        regular_in_elevation and planar_models_permitted and all(period_limit[d] for d in directions)

method:
  title: {de: Berechnungsverfahren, en: Method of analysis}
  clause: 6.2.1 (3)
  cases:
    - belongs_to: common/analysis/modal/model
      when: stated(analysis.model) and analysis.model != "planar" and not stated(analysis.method)
      then: '"modal"'
    - {when: stated(analysis.method), then: analysis.method}
    - {when: lateral_force_permitted, then: '"lateral-force"'}
    - {clause: 6.2.3.1 (1), then: '"modal"'}
  safe_side: Without a stated method the rules take one that is permitted.

method_permitted:
  title: {de: Berechnungsverfahren zulässig, en: Method of analysis permitted}
  clause: 6.2.1 (3)
  require:
    - when: stated(analysis.model) and analysis.model == "shell" and not is_shell
      then: not_held
      asks: analysis.model
      note:
        de: Das Schalenmodell gibt es nur für Wandbauten, multimodal und in den deutschen Ausgaben. Entfernen Sie
          'analysis.method' oder 'analysis.model'.
        en: The shell model serves only buildings of walls, by their modes, in the German editions. Remove
          analysis.method or analysis.model.
    - when: stated(analysis.model) and analysis.model == "spatial" and method == "lateral-force"
      then: not_held
      asks: analysis.method
      note:
        de: Am räumlichen Modell wird nur multimodal gerechnet. Entfernen Sie 'analysis.method' oder 'analysis.model'.
        en: The spatial model is analysed only by its modes. Remove analysis.method or analysis.model.
    - when: is_spatial and not attest.rigid_diaphragms
      then: not_held
      asks: analysis.method
      note:
        de: Das Wandmodell setzt starre Decken voraus. Übernehmen Sie die Schnittgrößen aus einer eigenen Berechnung.
        en: The wall model assumes rigid floors. Take the forces over from an analysis of your own.
    - when: is_spatial
      clause: [6.2.3.1 (3), 6.2.2.4.1 (1)]
      readings: M1
      then: analysis.model != "planar" and attest.rigid_diaphragms
    - {when: is_modal, clause: 6.2.3.1 (2), readings: [M1, M4], then: planar_models_permitted}
    - {when: method == "lateral-force", clause: 6.2.2.1 (2), then: lateral_force_permitted}
    - when: method == "pushover"
      then: not_permitted
      note:
        de: DIN 4149 kennt nur lineare Antwortspektrenverfahren.
        en: DIN 4149 knows only linear response spectrum methods.
    - {when: method == "imported" or not has_wall_model, clause: 6.2.1 (2), then: attest.own_analysis_conforms}
    - then: not_held
      asks: walls
      note:
        de: Die Modalanalyse braucht die Wände. Bis dahin ist F_b der Wert des vereinfachten Verfahrens.
        en: The modal analysis needs the walls. Until then F_b is that of the lateral force method.
  safe_side: Every method, stated or not, meets its own conditions in a later case.

roof_in_model:
  title: {de: Schweres Dach im Modell erfasst, en: Heavy roof covered by the model}
  clause: 6.1 (1)
  readings: C1
  applies: not roof_is_light
  require: attest.heavy_roof_covered

basement_in_model:
  title: {de: Weicher Keller im Modell erfasst, en: Flexible basement covered by the model}
  clause: 6.1 (1)
  applies: basement_counts
  require: attest.flexible_basement_covered

model_complete:
  title: {de: Modell und Nachweise vollständig, en: Model and checks complete}
  clause: [6.1 (1), 6.1 (4), 6.1 (5), 6.2.2.4.1 (3), 6.2.4.2 (1), 7.2.2 (1), 11.7.2 (1)]
  require: attest.model_complete

lambda:
  title: {de: Korrekturfaktor, en: Correction factor}
  clause: 6.2.2.2 (1)
  for: direction
  cases:
    - when: has_flexible_floors
      readings: BR3
      then: 1.0
    - {when: plateau_stands_in, readings: TP5, then: 1.0}
    - {when: is_modal and T_dominant > 2 * T_C, then: 1.0}
    - {when: count(storeys) > 2 and T_1 <= 2 * T_C, readings: K3, then: 0.85}
    - {then: 1.0}

F_b:
  title: {de: Gesamterdbebenkraft, en: Base shear}
  clause: 6.2.2.2 (1)
  eq: 14
  for: direction
  unit: kN
  cases:
    - {when: is_modal, clause: 6.2.3.1 (5), eq: "", then: "modal_response.storey_shear[first(storeys)]"}
    - then: S_d * M * lambda

attest.walls_only:
  title: {de: Nur Wände tragen die Horizontallasten ab, en: Walls alone carry the horizontal loads}
  clause: 6.2.4.1 (5)
  input: yes-no

bracings_are_walls:
  title: {de: Kein Rahmen und kein Verband steift aus, en: No frame or braced bay braces}
  clause: 6.2.4.1 (5)
  private: yes
  value: all(b.kind == "timber-panel" for b in bracings)

separate_directions_permitted:
  title: {de: Richtungen dürfen getrennt wirken, en: Directions may act separately}
  clause: 6.2.4.1 (5)
  value: (is_masonry and bracings_are_walls) or regular_in_plan or attest.walls_only

direction_combination:
  title: {de: Überlagerung der Richtungen, en: Combination of directions}
  clause: 6.2.4.1 (1)
  cases:
    - {when: stated(analysis.combination), then: analysis.combination}
    - {when: has_skew_walls or has_skew_bracings, clause: 6.2.4.1 (2), readings: L3, then: '"srss"'}
    - {when: "otherwise(separate_directions_permitted, false)", clause: 6.2.4.1 (5), then: '"separate"'}
    - {clause: 6.2.4.1 (3), then: '"30-percent"'}
  safe_side: Without the data that permits separate directions, they are combined.

combination_permitted:
  title: {de: Getrennter Ansatz der Richtungen zulässig, en: Separate directions permitted}
  clause: 6.2.4.1 (5)
  applies: direction_combination == "separate"
  require:
    - when: has_skew_walls or has_skew_bracings
      readings: L3
      then: not_permitted
      note:
        de: Mit schrägen Schubwänden sind x und y keine Hauptachsen.
        en: With skew shear walls, x and y are not principal axes.
    - then: separate_directions_permitted

share_30:
  title: {de: Anteil der zweiten Richtung, en: Share of the second direction}
  clause: [6.2.4.1 (3), 6.2.4.1 (4)]
  symbol: k_30
  eq: 31
  value: 0.30

k_flexible_roof:
  title: {de: Zuschlag für die Verteilung nach Einzugsmassen, en: Increase for the distribution by tributary mass}
  clause: 6.1 (1)
  source: mechanics
  private: yes
  symbol: k_D
  readings: TP6
  for: direction
  applies: has_flexible_light_roof
  value: >-
    max(1, F_flexible_roof / F[top_storey] * max(static_response.shear[top_storey, b]
    / (modal_response.shear[top_storey, b] + abs(torsion_response.shear[top_storey, b]))
    for b in bracings_along if top_storey in b.storeys))

amplification:
  title: {de: Erhöhung der Schnittgrößen, en: Increase of the action effects}
  clause: [7.2.2 (3), 6.2.2.4.2 (8)]
  symbol: k_E
  for: direction
  cases:
    - {belongs_to: common/frames/period, when: is_modal and has_frames, then: k_frame * torsion_factor * second_order_factor}
    - when: has_flexible_light_roof
      readings: TP6
      then: k_flexible_roof * (timber_k_shut if timber_has_hold_downs else 1) * torsion_factor * second_order_factor
    - belongs_to: din-4149/10-timber/plan/model
      when: has_bracings and is_modal and timber_has_hold_downs
      then: timber_k_shut * torsion_factor * second_order_factor
    - {then: torsion_factor * second_order_factor}
