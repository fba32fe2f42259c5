section:
  title: {de: Berechnungsverfahren, en: Method of analysis}
  source: ziegel-guide

period_limit:
  title: {de: Grundschwingzeit begrenzt, en: Fundamental period limited}
  clause: 4.3.3.2.1 (2)
  role: criterion
  for: direction
  require:
    - when: 2[s] < T_1 <= 4 * T_C
      readings: E9
      then: not_held
      asks: analysis.method
      note:
        de: Über 2 s ist nicht belegt, dass das vereinfachte Verfahren zulässig ist.
        en: Above 2 s no source shows that the lateral force method is permitted.
    - then: T_1 <= 4 * T_C

lateral_force_permitted:
  title: {de: Vereinfachtes Antwortspektrenverfahren anwendbar, en: Lateral force method can be used}
  clause: [4.3.3.2.1 (2), 4.3.3.1 (8)]
  role: criterion
  require:
    - when: has_only_flexible_floors
      readings: BR3
      then: regular_in_elevation
    - then: >-
        regular_in_elevation and planar_models_permitted and all(period_limit[d] for d in directions)

method:
  title: {de: Berechnungsverfahren, en: Method of analysis}
  clause: via Butenweg 6.1
  cases:
    - belongs_to: din-en-1998-1-na/04-buildings/NA.D-torsion
      when: >-
        not stated(analysis.method) and not stated(analysis.torsion) and has_wall_model and not has_only_flexible_floors
        and not otherwise(annex_D_permitted, true)
      clause: NA.D
      then: '"modal"'
    - belongs_to: common/analysis/modal/model
      when: stated(analysis.model) and analysis.model != "planar" and not stated(analysis.method)
      then: '"modal"'
    - {when: stated(analysis.method), then: analysis.method}
    - {when: lateral_force_permitted, then: '"lateral-force"'}
    - {then: '"modal"'}
  safe_side: Whichever method results, method_permitted tests its conditions.

method_permitted:
  title: {de: Berechnungsverfahren zulässig, en: Method of analysis permitted}
  clause: via Butenweg 6.1
  require:
    - when: stated(analysis.model) and analysis.model == "shell" and not is_shell
      then: not_held
      asks: analysis.model
      note:
        de: Das Schalenmodell gibt es nur für Wandbauten, multimodal und in den deutschen Ausgaben. Entfernen Sie
          'analysis.method' oder 'analysis.model'.
        en: The shell model serves only buildings of walls, by their modes, in the German editions. Remove
          analysis.method or analysis.model.
    - belongs_to: din-en-1998-1-na/pushover/proof
      when: is_pushover
      clause: via Butenweg 6.2.1
      source: ziegel-guide
      then: attest.rigid_diaphragms
    - when: stated(analysis.model) and analysis.model == "spatial" and method == "lateral-force"
      then: not_held
      asks: analysis.method
      note:
        de: Am räumlichen Modell wird nur multimodal gerechnet. Entfernen Sie 'analysis.method' oder 'analysis.model'.
        en: The spatial model is analysed only by its modes. Remove analysis.method or analysis.model.
    - when: is_modal and not attest.rigid_diaphragms
      then: not_held
      asks: analysis.method
      note:
        de: Das Wandmodell setzt starre Decken voraus. Übernehmen Sie die Schnittgrößen aus einer eigenen Berechnung.
        en: The wall model assumes rigid floors. Take the forces over from an analysis of your own.
    - when: is_spatial
      clause: via Butenweg 6.1.2.1
      readings: M1
      then: analysis.model != "planar" and attest.rigid_diaphragms
    - {when: is_modal, clause: 4.3.3.1 (8), readings: [M1, M4], then: planar_models_permitted}
    - {when: method == "lateral-force", clause: 4.3.3.2.1 (2), then: lateral_force_permitted}
    - {when: method == "imported", then: attest.own_analysis_conforms}
    - when: method == "modal" and has_wall_model
      then: not_held
      asks: walls
      note:
        de: Die Modalanalyse braucht die Wände. Bis dahin ist F_b der Wert des vereinfachten Verfahrens.
        en: The modal analysis needs the walls. Until then F_b is that of the lateral force method.
    - then: not_held
      asks: analysis.method
      note:
        de: Dieses Verfahren ist für dieses Bauwerk nicht hinterlegt. Wählen Sie ein anderes, etwa imported.
        en: This method is not included for this building. Choose another, such as imported.
  safe_side: Without a stated model the planar one is used, and its conditions are tested.

lambda:
  title: {de: Korrekturfaktor, en: Correction factor}
  clause: 4.3.3.2.2
  source: ec8-recommended
  for: direction
  cases:
    - when: has_flexible_floors
      readings: BR3
      then: 1.0
    - {source: ziegel-guide, when: is_modal and T_dominant > 2 * T_C, then: 1.0}
    - when: count(storeys) > 2 and T_1 <= 2 * T_C
      steps: The factor has two values and no transition.
      then: 0.85
    - {then: 1.0}

F_b:
  title: {de: Gesamterdbebenkraft, en: Base shear}
  clause: [4.3.3.2.2, via Butenweg 6.1.1]
  for: direction
  unit: kN
  cases:
    - {when: is_modal, clause: via Butenweg 6.1.2.2, eq: "", then: "modal_response.storey_shear[first(storeys)]"}
    - then: S_d * M * lambda

direction_combination:
  title: {de: Überlagerung der Richtungen, en: Combination of directions}
  clause: via Butenweg 6.1.2.2
  cases:
    - {when: stated(analysis.combination), then: analysis.combination}
    - {when: has_skew_walls or has_skew_bracings, readings: L3, then: '"srss"'}
    - {then: '"30-percent"'}
  safe_side: The 30 % rule is permitted for every building.

attest.separate_directions_conform:
  title:
    de: EN 1998-1 erlaubt für dieses Bauwerk den getrennten Ansatz der Richtungen
    en: EN 1998-1 lets the directions act separately on this building
  help:
    de: Die Bedingungen dafür sind nicht hinterlegt. Die 30-%-Regel und die Quadratsumme gelten immer.
    en: The conditions for it are not included. The 30 % rule and the sum of squares always serve.
  clause: via Butenweg 6.1.2.2
  input: yes-no
  doubted_by: directions_uncoupled

combination_permitted:
  title: {de: Getrennter Ansatz der Richtungen zulässig, en: Separate directions permitted}
  clause: via Butenweg 6.1.2.2
  applies: direction_combination == "separate"
  require:
    - when: has_skew_walls or has_skew_bracings
      readings: L3
      then: not_permitted
      note:
        de: Mit schrägen Schubwänden sind x und y keine Hauptachsen.
        en: With skew shear walls, x and y are not principal axes.
    - then: attest.separate_directions_conform

share_30:
  title: {de: Anteil der zweiten Richtung, en: Share of the second direction}
  clause: via Butenweg 6.1.2.2
  symbol: k_30
  eq: 6.3
  value: 0.30

amplification:
  title: {de: Erhöhung der Schnittgrößen, en: Increase of the action effects}
  clause: [4.3.3.1 (9), 4.4.2.2]
  symbol: k_E
  for: direction
  cases:
    - {belongs_to: common/frames/period, when: is_modal and has_frames, then: k_frame * torsion_factor * second_order_factor}
    - {then: torsion_factor * second_order_factor}
