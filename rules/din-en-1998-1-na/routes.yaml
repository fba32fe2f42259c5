section:
  title: {de: Nachweiswege, en: Routes to the proof}
  source: ziegel-guide

low_seismicity: {amends: yes, clause: via Butenweg 3.1}

wind_governs:
  title: {de: Vergleich mit Wind, en: Comparison with wind}
  clause: via Butenweg 5.1
  applies: has_spectrum and is_masonry
  all:
    - general_requirements
    - spectrum_suitable
    - basement_in_model
    - wind_design_rules
    - wind_importance
    - wind_height
    - wind_storeys
    - wind_comparison

constructive_rules:
  title: {de: Konstruktive Regeln, en: Constructive rules}
  clause: 9.7.1
  applies: has_spectrum and is_masonry
  all: [general_requirements, spectrum_suitable, roof_in_model, simple_masonry]

calculation:
  amends: yes
  applies: has_spectrum

top_storey_is_light:
  title: {de: Oberstes Geschoss zählt nicht als Vollgeschoss, en: Top storey does not count as a full storey}
  clause: via Butenweg 7.2.1
  cases:
    - {when: count(storeys) == 1, then: "false"}
    - {then: "otherwise(m_top_whole <= 0.5 * m_below_top, false)"}
  safe_side: A storey of unknown mass counts as a full storey.

full_storeys:
  title: {de: Aufgeführte Vollgeschosse, en: Listed full storeys}
  clause: via Butenweg 7.2.1
  value: "[s for s in storeys if s != top_storey or not top_storey_is_light]"

n_storeys:
  title: {de: Anzahl der Vollgeschosse, en: Number of full storeys}
  clause: via Butenweg 7.2.1
  symbol: n
  value: >-
    count(full_storeys) + (0 if top_storey_is_light or roof_is_light else 1)
    + (1 if basement_counts else 0)

lambda:
  amends: yes
  safe_side: Without the masses there is no base shear that λ could lower.
  cases:
    - when: has_flexible_floors
      readings: BR3
      then: 1.0
    # λ concerns the masses that sway, so the walls count by halves here.
    - when: count(storeys) == 3 and otherwise(m[top_storey] <= 0.5 * m[previous(top_storey)], false)
      clause: EN 1998-1:2004, via Butenweg 7.2.3.4
      source: ziegel-guide
      readings: N16
      then: 1.0
    - {when: is_modal and T_dominant > 2 * T_C, source: ziegel-guide, then: 1.0}
    - when: count(storeys) > 2 and T_1 <= 2 * T_C
      steps: The factor has two values and no transition.
      then: 0.85
    - {then: 1.0}

damage_is_limited:
  replaces: yes
  title: {de: Die Schadensbegrenzung ist nachzuweisen, en: Damage limitation must be shown}
  clause: EN 1998-1:2004, via Butenweg 2
  private: yes
  value: "false"
