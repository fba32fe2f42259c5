section:
  title: {de: Schadensbegrenzung, en: Damage limitation}
  source: ec8-recommended
  clause: 4.4.3.2

building.attached_elements:
  title: {de: Nicht tragende Bauteile am Tragwerk, en: Non-structural elements on the structure}
  help:
    de: Es zählt das empfindlichste. Gefragt wird nur, wo die Grenze für spröde Bauteile überschritten ist.
    en: The most sensitive one counts. It is asked for only where the limit for brittle elements is exceeded.
  input: choice
  choices:
    brittle: {de: spröde und mit dem Tragwerk verbunden, en: brittle and attached, aliases: [spröde]}
    ductile: {de: duktil, en: ductile}
    separated: {de: vom Tragwerk getrennt oder keine, en: separated or none, aliases: [getrennt, keine, none]}
  doubted_by: nothing_brittle_is_listed

damage_is_limited:
  title: {de: Die Schadensbegrenzung ist nachzuweisen, en: Damage limitation must be shown}
  private: yes
  value: "true"

nu_damage:
  title: {de: Abminderungsbeiwert für das häufigere Beben, en: Reduction factor for the more frequent earthquake}
  source: ec8-damage-factor
  readings: E13
  private: yes
  symbol: nu
  cases:
    - {when: 'building.importance in ["III", "IV"]', then: 0.4}
    - {then: 0.5}

damage_drift:
  title: {de: Bezogene Geschossverschiebung im häufigeren Beben, en: Drift ratio in the more frequent earthquake}
  readings: E13
  output: yes
  symbol: delta_nu
  for: storey, direction
  unit: "%"
  applies: damage_is_limited
  value: nu_damage * amplification * d_r / storey.height

damage_drift_limit:
  title: {de: Grenze der bezogenen Geschossverschiebung, en: Limit of the drift ratio}
  private: yes
  symbol: delta_lim
  for: storey, direction
  unit: "%"
  applies: damage_is_limited
  cases:
    - when: damage_drift <= 0.5[%]
      steps: Each kind of element has its own limit.
      note: {de: Schon die strengste Grenze ist eingehalten., en: Even the strictest limit is met.}
      then: 0.5[%]
    - when: damage_drift > 1[%]
      steps: Each kind of element has its own limit.
      note: {de: Selbst die mildeste Grenze ist überschritten., en: Even the mildest limit is exceeded.}
      then: 1[%]
    - {when: building.attached_elements == "brittle", then: "0.5[%]"}
    - {when: building.attached_elements == "ductile", then: "0.75[%]"}
    - {then: "1[%]"}

damage_limitation:
  title: {de: Geschossverschiebung zur Schadensbegrenzung, en: Storey drift for damage limitation}
  part_of: calculation
  for: storey, direction
  applies: damage_is_limited
  require: damage_drift <= damage_drift_limit
  utilisation: yes

nothing_brittle_is_listed:
  title: {de: Spröde Bauteile im Fall, en: Brittle elements in the case}
  help:
    de: Das Haus ist gemauert, oder der Fall führt Trennwände, Außenwände oder spröde Fassaden auf. Wählen Sie
      spröde Bauteile, oder begründen Sie, warum sie der Verschiebung schadlos folgen.
    en: The house is of masonry, or the case lists partitions, outer walls or brittle facades. Choose brittle
      elements, or say why they follow the drift without damage.
  readings: E13
  role: evidence
  applies: damage_is_limited and building.attached_elements != "brittle"
  require: >-
    not is_masonry and all(p.kind not in ["partition", "wall", "veneer", "brittle-facade"] for p in parts)

damage_drift_borne:
  title: {de: Grenze für die genannten Bauteile, en: Limit for the stated elements}
  private: yes
  symbol: delta_lim,0
  unit: "%"
  cases:
    - {when: 'otherwise(building.attached_elements == "separated", false)', then: "1[%]"}
    - {when: 'otherwise(building.attached_elements == "ductile", false)', then: "0.75[%]"}
    - then: 0.5[%]
  safe_side: Elements that are not stated count as brittle.

damage_drift_at_period:
  title: {de: Bezogene Geschossverschiebung zur angegebenen Schwingzeit, en: Drift ratio that goes with the stated period}
  source: mechanics
  readings: E13
  private: yes
  symbol: delta_T
  for: storey, direction
  unit: "%"
  value: damage_drift * (T_1 / (1.1 * T_rayleigh))^2

damage_drift_fits_period:
  title: {de: Schadensbegrenzung und Schwingzeit, en: Damage limitation and period}
  help:
    de: Die Verschiebungen sind für Schwingzeit und Erdbebenkräfte zu klein, und das entscheidet über den Nachweis. Prüfen Sie,
      ob sie zu diesem Standort, dieser Bedeutungskategorie und diesem q gehören.
    en: The displacements are too small for the period and the seismic forces, and that decides the check. See whether they
      belong to this site, this importance class and this q.
  role: evidence
  readings: E13
  doubts: [storeys.d_e_x, storeys.d_e_y]
  for: storey, direction
  applies: damage_is_limited and period_is_stated and T_1 > 1.1 * T_rayleigh
  require: damage_drift_at_period <= damage_drift_borne

damage_drift_fits_model:
  title: {de: Schadensbegrenzung und Steifigkeit im Grundriss, en: Damage limitation and the stiffness in the plan}
  help:
    de: Mit der Steifigkeit der Wände und Aussteifungselemente ist die Grenze überschritten. Prüfen Sie die angegebenen
      Verschiebungen, oder lassen Sie sie weg, damit die des Modells gelten.
    en: With the stiffness of the walls and bracing elements the limit is exceeded. Check the stated displacements, or
      leave them out so that the model's count.
  role: evidence
  readings: E13
  doubts: [storeys.d_e_x, storeys.d_e_y]
  for: storey, direction
  applies: damage_is_limited and has_wall_model and not has_modal_displacements and d_r_model > 1.1 * d_r
  require: nu_damage * amplification * d_r_model / storey.height <= damage_drift_borne
