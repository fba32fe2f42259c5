section:
  title: {de: Vergleich mit Wind, en: Comparison with wind}
  source: ziegel-guide
  clause: via Butenweg 5.1

wind_importance:
  title: {de: Bedeutungskategorie I bis III, en: Importance class I to III}
  require: building.importance in ["I", "II", "III"]

wind_height:
  title: {de: Gebäudehöhe, en: Height of the building}
  require: H <= 20[m]

n_storeys_wind:
  title: {de: Zulässige Anzahl der Vollgeschosse, en: Permitted number of full storeys}
  symbol: n_max
  value: table_wind_storeys(a_gS)

wind_storeys:
  title: {de: Anzahl der Vollgeschosse, en: Number of full storeys}
  require: n_storeys <= n_storeys_wind

H_d:
  title: {de: Erhöhte Windkraft, en: Factored wind force}
  for: direction
  unit: kN
  value: 1.5 * (wind.force_x if direction == "x" else wind.force_y)

F_b_elastic:
  title: {de: Gesamterdbebenkraft ohne Verhaltensbeiwert, en: Base shear without behaviour factor}
  symbol: F_b,el
  readings: N2
  for: direction
  unit: kN
  cases:
    - {when: "otherwise(lateral_force_permitted, false)", then: "design_spectrum(T_1, 1.0) * M * lambda"}
    - {then: "design_spectrum(T_C, 1.0) * M"}

wind_comparison:
  title: {de: Erdbebenkraft kleiner als die erhöhte Windkraft, en: Base shear below the factored wind force}
  for: direction
  require: F_b_elastic < H_d
  utilisation: yes
