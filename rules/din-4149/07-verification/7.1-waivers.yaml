section:
  title: {de: Verzicht auf den rechnerischen Nachweis, en: Waiving the calculation}

wind.design_force_x:
  title: {de: Bemessungswert der Horizontalkraft in x ohne Erdbeben, en: Design horizontal force in x without earthquake}
  help:
    de: Die Kraft, für die das Bauwerk in der ständigen und vorübergehenden Situation bemessen ist.
      Ohne Angabe gilt die charakteristische Windkraft ohne Teilsicherheitsbeiwert.
    en: The force for which the building is designed in the persistent and transient situation.
      Without it, the characteristic wind force counts with no partial factor.
  clause: 7.1 (3) a)
  symbol: H_d,x
  input: number
  unit: kN

wind.design_force_y:
  title: {de: Bemessungswert der Horizontalkraft in y ohne Erdbeben, en: Design horizontal force in y without earthquake}
  clause: 7.1 (3) a)
  symbol: H_d,y
  input: number
  unit: kN

H_d:
  title: {de: Horizontalkraft aus den übrigen Einwirkungen, en: Horizontal force from the other actions}
  clause: 7.1 (3) a)
  for: direction
  unit: kN
  cases:
    - {when: direction == "x" and known(wind.force_x), then: "otherwise(wind.design_force_x, wind.force_x)"}
    - {when: direction == "y" and known(wind.force_y), then: "otherwise(wind.design_force_y, wind.force_y)"}
    - {then: wind.design_force_x if direction == "x" else wind.design_force_y}
  safe_side: The characteristic wind force is less than its design value.

F_b_elastic:
  title: {de: Gesamterdbebenkraft ohne Verhaltensbeiwert, en: Base shear without behaviour factor}
  clause: 7.1 (3) a)
  symbol: F_b,el
  for: direction
  unit: kN
  cases:
    - {when: "otherwise(lateral_force_permitted, false)", then: "design_spectrum(T_1, 1.0) * M * lambda"}
    - {readings: D14, then: "design_spectrum(T_C, 1.0) * M"}
  safe_side: The plateau without λ is the greatest force.

wind_importance:
  title: {de: Bedeutungskategorie I bis III, en: Importance class I to III}
  clause: 7.1 (3)
  require: building.importance in ["I", "II", "III"]

wind_comparison:
  title: {de: Erdbebenkraft kleiner als die Bemessungskraft aus Wind, en: Base shear below the design wind force}
  clause: [7.1 (3) a), 8.1.3 (4), 9.1.3 (3)]
  for: direction
  require: F_b_elastic < H_d
  utilisation: yes

# A calculation takes an irregular layout into account. The waivers do not, so only they are held to it.
design_advice_followed:
  title: {de: Der Entwurf folgt den Empfehlungen, en: The design follows the advice}
  clause: [7.1 (3) b), 7.1 (4) b)]
  doubted_by: [stiffness_without_jump, mass_without_jump, height_without_jump, eccentricity_moderate,
               torsional_radius_adequate]
  private: yes
  value: attest.design_principles

design_advice_kept:
  title: {de: Entwurfsempfehlungen eingehalten, en: Design advice kept}
  clause: [7.1 (3) b), 7.1 (4) b)]
  require: design_advice_followed

residential_use:
  title: {de: Wohngebäude oder ähnliches Gebäude, en: Dwelling or similar building}
  clause: 7.1 (4)
  readings: D2
  require: building.use in ["residential", "office", "similar"]

roof_is_light:
  title: {de: Dach zählt nicht als Vollgeschoss, en: Roof does not count as a full storey}
  clause: 7.1 (4) a)
  role: criterion
  applies: roof.kind != "none" or has_attic
  require: attest.light_roof

top_storey_is_light:
  title: {de: Oberstes Geschoss zählt nicht als Vollgeschoss, en: Top storey does not count as a full storey}
  clause: 7.1 (4) a)
  cases:
    - {when: count(storeys) == 1, then: "false"}
    - {then: "otherwise(m_top_whole <= 0.5 * m_below_top, false)"}
  safe_side: Where the masses are unknown, the storey counts as a full one.

full_storeys:
  title: {de: Aufgeführte Vollgeschosse, en: Listed full storeys}
  clause: 7.1 (4) a)
  value: "[s for s in storeys if s != top_storey or not top_storey_is_light]"

building.basement_stiffness_ratio:
  title: {de: Steifigkeit des Kellers zu der des Geschosses darüber, en: Stiffness of the basement over that of the storey above}
  help: {de: Der kleinere Wert beider Richtungen., en: The smaller value of the two directions.}
  clause: 7.1 (5)
  symbol: k_KG/k_EG
  input: number

attest.basement_on_one_level:
  title: {de: Der Keller ist auf einheitlichem Niveau gegründet, en: The basement is founded on one level}
  clause: 7.1 (5)
  input: yes-no
  untestable:
    de: Der Fall nennt keine Höhenlagen der Gründung.
    en: The case gives no levels of the foundations.

basement_counts:
  title: {de: Keller zählt als Geschoss, en: Basement counts as a storey}
  clause: 7.1 (5)
  cases:
    - when: building.basement == "by-stiffness"
      then: building.basement_stiffness_ratio < 5 or not attest.basement_on_one_level
    - then: building.basement == "flexible"

rigid_box_fits:
  title: {de: Steifer Kasten und Angaben zum Keller, en: Rigid box and the entries on the basement}
  help:
    de: Der Keller soll ein steifer Kasten sein, ist aber nicht fünfmal so steif wie das Geschoss darüber
      oder nicht auf einem Niveau gegründet. Führen Sie ihn als Geschoss auf.
    en: The basement is said to be a rigid box, yet it is not five times as stiff as the storey above, or
      not founded on one level. List it as a storey.
  role: evidence
  clause: 7.1 (5)
  doubts: building.basement
  applies: >-
    building.basement == "rigid-box" and (stated(building.basement_stiffness_ratio) or
    stated(attest.basement_on_one_level))
  require: building.basement_stiffness_ratio >= 5 and attest.basement_on_one_level

n_storeys:
  title: {de: Anzahl der Vollgeschosse, en: Number of full storeys}
  clause: [7.1 (4) a), 7.1 (5)]
  symbol: n
  value: >-
    count(full_storeys) + (0 if top_storey_is_light or roof_is_light else 1)
    + (1 if basement_counts else 0)

n_storeys_max:
  title: {de: Zulässige Anzahl der Vollgeschosse, en: Permitted number of full storeys}
  clause: 7.1 (4) a)
  symbol: n_max
  value: table_8(site.zone, building.importance)

storey_limit:
  title: {de: Anzahl der Vollgeschosse, en: Number of full storeys}
  clause: [7.1 (4) a), 11.6 (3), 8.1.3 (4)]
  require: n_storeys <= n_storeys_max

regularity_required:
  title: {de: Regelmäßigkeit in den Zonen 2 und 3, en: Regularity in zones 2 and 3}
  clause: 7.1 (4) c)
  readings: D2
  applies: site.zone >= 2
  require: regular_in_plan and regular_in_elevation

storey_height:
  title: {de: Geschosshöhe, en: Storey height}
  clause: [7.1 (4) d), 11.6 (3)]
  require: max(s.height for s in storeys) <= 3.50[m]
