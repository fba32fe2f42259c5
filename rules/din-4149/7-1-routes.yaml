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
  all: [general_requirements, spectrum_suitable, wind_importance, wind_comparison]

constructive_rules:
  title: {de: Konstruktive Regeln, en: Constructive rules}
  clause: [7.1 (4), 11.7.1]
  applies: in_seismic_zone
  all: [general_requirements, residential_use, storey_limit, regularity_required, storey_height, simple_masonry]

calculation:
  title: {de: Rechnerischer Nachweis, en: Calculation}
  clause: [7.2.1, 7.1 (1), 4.1 (3)]
  applies: in_seismic_zone
  all:
    - general_requirements
    - spectrum_suitable
    - roof_in_model
    - basement_in_model
    - method_permitted
    - torsion_method_permitted
    - torsion_resisted
    - combination_permitted
    - second_order
    - second_order_covered
    - masonry_walls

general_requirements:
  title: {de: Anforderungen auf jedem Weg, en: Requirements on every route}
  clause: 4.1 (1)
  all: [in_scope, design_principles, ground_suitable, masonry_general]
