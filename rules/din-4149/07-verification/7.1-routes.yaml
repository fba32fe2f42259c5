section:
  title: {de: Nachweiswege, en: Routes to the proof}

low_seismicity:
  title: {de: Kein Nachweis außerhalb der Erdbebenzonen, en: No proof outside the seismic zones}
  clause: 1 (4)
  all: [outside_zones, in_scope]

wind_governs:
  title: {de: Vergleich mit Wind, en: Comparison with wind}
  clause: 7.1 (3)
  applies: in_seismic_zone
  all:
    - general_requirements
    - spectrum_suitable
    - basement_in_model
    - wind_importance
    - wind_comparison
    - design_advice_kept
    - unwaived_proofs

constructive_rules:
  title: {de: Konstruktive Regeln, en: Constructive rules}
  clause: [7.1 (4), 11.7.1]
  applies: in_seismic_zone
  all:
    - general_requirements
    - residential_use
    - storey_limit
    - basement_in_model
    - design_advice_kept
    - regularity_required
    - storey_height
    - simple_masonry
    - unwaived_proofs

calculation:
  title: {de: Rechnerischer Nachweis, en: Calculation}
  clause: [7.2.1, 7.1 (1), 4.1 (3), 7.2.3]
  applies: in_seismic_zone
  all:
    - general_requirements
    - spectrum_suitable
    - roof_in_model
    - basement_in_model
    - model_complete
    - elastic_design
    - method_permitted
    - torsion_method_permitted
    - torsion_resisted
    - combination_permitted
    - second_order
    - second_order_covered
    - masonry_walls
    - vertical_component
    - unlisted_parts_and_joints
    - foundation_resistance

general_requirements:
  title: {de: Anforderungen auf jedem Weg, en: Requirements on every route}
  clause: 4.1 (1)
  all:
    - in_scope
    - design_principles
    - bearing_safe
    - ground_suitable
    - part_resistance
    - joint_width
    - masonry_general
    - foundation_details
    - retaining_structures

unwaived_proofs:
  title: {de: "Kein bekannter Mangel an Bauteilen, Fugen und Gründung", en: "No known defect in parts, joints and foundations"}
  help:
    de: Auch ohne rechnerischen Nachweis gelten 4.1 (4), 6.4 und Abschnitt 12. Die Bestätigungen dazu dürfen
      auf diesem Weg fehlen, aber nicht „nein“ lauten.
    en: 4.1 (4), 6.4 and chapter 12 bind without a calculation too. On this route their attestations may
      be left out, but may not be “no”.
  clause: [6.4 (1), 4.1 (4), 12.1.2 (1)]
  readings: G6
  applies: stated(attest.parts_and_joints_verified) or stated(attest.foundations_verified)
  require:
    - {when: not stated(attest.foundations_verified), then: attest.parts_and_joints_verified}
    - {when: not stated(attest.parts_and_joints_verified), then: attest.foundations_verified}
    - {then: attest.parts_and_joints_verified and attest.foundations_verified}
  safe_side: The waivers ask for no such proof; the output says that these sections still bind.

analysis.elastic:
  title: {de: "Linear-elastisch mit q = 1,0 nachweisen", en: Verify as linear elastic with q = 1.0}
  clause: 7.1 (2)
  input: yes-no

attest.elastic_resistances:
  title:
    de: Die Widerstände gelten für wechselnde Richtung und mit den Teilsicherheitsbeiwerten nach 7.1 (2)
    en: The resistances hold for reversing actions and with the partial factors of 7.1 (2)
  help:
    de: Das sind die der ständigen Bemessungssituation, soweit die Abschnitte 8 bis 12 keine günstigeren nennen.
    en: These are the factors of the persistent situation, unless chapters 8 to 12 give more favourable ones.
  clause: 7.1 (2)
  input: yes-no
  untestable:
    de: Die Widerstände werden außerhalb des Falls ermittelt.
    en: The resistances are worked out outside the case.

elastic_design:
  title: {de: Widerstände für den elastischen Nachweis, en: Resistances for the elastic verification}
  clause: 7.1 (2)
  applies: otherwise(analysis.elastic, false) and not is_masonry
  require: attest.elastic_resistances
  safe_side: Unless the elastic verification is chosen, the checks of the material's chapter bind.
