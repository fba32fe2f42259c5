section:
  title: {de: Erfüllungsfaktor, en: Compliance factor}
  document: BAFU 2021
  source: bafu-guide

gamma_m:
  title: {de: Partialfaktor, en: Partial factor}
  clause: Tab. 3
  for: wall, mechanism
  cases:
    - {when: wall.leaves == "single", then: 1.0}
    - when: mechanism == "strengthened" and leaves_to_be_tied
      then: 1.0
      clause: ["4.3", "6.4"]
    - {then: 1.5}

T_building:
  title: {de: Grundschwingzeit des Gebäudes, en: Fundamental period of the building}
  clause: "4.2"
  private: yes
  symbol: T_1
  for: wall
  unit: s
  cases:
    - {when: is_ranged, then: k_T * building.T_1}
    - {then: building.T_1}

wall_amplification:
  title: {de: Amplifikation mit der Schwingzeit der Wand, en: Amplification with the wall's period}
  clause: "4.7"
  eq: 43
  private: yes
  symbol: A
  for: wall
  takes: {z: m}
  cases:
    - when: z > 0 and stated(wall.period)
      then: max(3 * (1 + z / building.height) / (1 + (1 - wall.period / T_building)^2) - 0.5, 1)
      readings: [B3, B24]
    - {then: amplification_at(z)}
  safe_side: Without its period the guide takes the uncracked wall as rigid.

amplification:
  title: {de: Amplifikationsfaktor, en: Amplification factor}
  clause: "4.7"
  eq: 43
  symbol: A
  for: wall, mechanism
  cases:
    - {when: stated(wall.period), then: wall_amplification(z_a)}
    - {then: amplification_at(z_a)}
  safe_side: Without its period the guide takes the uncracked wall as rigid.

a_d:
  title: {de: Zielbeschleunigung, en: Acceleration demand}
  clause: 4.5.1
  eq: 12
  for: wall, mechanism
  unit: m/s^2
  cases:
    - {when: z_a == 0, then: a_gd * S * gamma_f / q}
    - {when: has_own_acceleration, then: "max(a_own, a_gd * S * gamma_f / q)", readings: B17}
    - {then: a_gd * S * gamma_f / q * amplification, clause: "4.7", eq: 43}

alpha_eff_force:
  title: {de: "Erfüllungsfaktor, kraftbasiert", en: Compliance factor by force}
  clause: 4.5.1
  eq: 13
  symbol: alpha_eff,a
  for: wall, mechanism
  value: a_0_star / (gamma_m * a_d)

d_s_star:
  title: {de: Verschiebung für die Sekante, en: Displacement for the secant}
  clause: 4.5.2
  eq: 23
  symbol: d*_s
  for: wall, mechanism
  unit: m
  value: 0.4 * d_ku_star

a_s_star:
  title: {de: Beschleunigung für die Sekante, en: Acceleration for the secant}
  clause: 4.5.2
  eq: 22
  symbol: a*_s
  for: wall, mechanism
  unit: m/s^2
  value: a_0_star * (1 - d_s_star / d_k0_star)

T_s:
  title: {de: Schwingzeit der Wand, en: Period of the wall}
  clause: 4.5.2
  eq: 21
  for: wall, mechanism
  unit: s
  value: 2 * pi * sqrt(d_s_star / a_s_star)

psi:
  title: {de: Höhenfaktor, en: Height factor}
  clause: 4.5.2
  eq: 25
  readings: B3
  for: wall, mechanism
  value: z_a / building.height

gamma:
  title: {de: Faktor für die Anzahl Geschosse, en: Factor for the number of storeys}
  clause: 4.5.2
  eq: 26
  value: 3 * building.storey_count / (2 * building.storey_count + 1)

resonance_at:
  title: {de: Resonanzfaktor bei einer Schwingzeit, en: Resonance factor at a period}
  clause: 4.5.2
  eq: 27
  private: yes
  symbol: lambda
  for: wall
  takes: {T: s}
  value: (T / T_building)^2 / sqrt((1 - T / T_building)^2 + 0.02 * T / T_building)

lambda_res:
  title: {de: Resonanzfaktor, en: Resonance factor}
  clause: 4.5.2
  eq: 27
  for: wall, mechanism
  value: resonance_at(T_s)

S_ud_1:
  title: {de: Spektralverschiebung des Gebäudes, en: Spectral displacement of the building}
  clause: 4.5.2
  unit: m
  value: S_ud(building.T_1)

w_d:
  title: {de: Zielverschiebung, en: Displacement demand}
  clause: 4.5.2
  eq: 24
  for: wall, mechanism
  unit: m
  cases:
    - {when: z_a == 0, then: S_ud(T_s)}
    - {when: has_own_displacement, then: "max(w_own(T_s), S_ud(T_s))"}
    - {when: is_ranged or T_building != building.T_1, then: "max(S_ud(T_building) * psi * gamma * lambda_res, S_ud(T_s))"}
    - {then: "max(S_ud_1 * psi * gamma * lambda_res, S_ud(T_s))"}

is_limited:
  title: {de: Das Verschiebungsvermögen ist begrenzt, en: The displacement capacity is limited}
  clause: 4.5.2
  private: yes
  for: wall, mechanism
  value: d_ku_star < 0.4 * d_k0_star

T_s_unlimited:
  title: {de: Schwingzeit der Wand ohne die Begrenzung, en: Period of the wall without the limit}
  clause: 4.5.2
  eq: 21
  private: yes
  symbol: T_s,0
  for: wall, mechanism
  applies: is_limited
  unit: s
  value: 2 * pi * sqrt(0.4^2 * d_k0_star / (a_0_star * (1 - 0.4^2)))

w_d_unlimited:
  title: {de: Zielverschiebung ohne die Begrenzung, en: Displacement demand without the limit}
  clause: 4.5.2
  eq: 24
  private: yes
  symbol: w_d,0
  for: wall, mechanism
  applies: is_limited
  unit: m
  cases:
    - {when: z_a == 0, then: S_ud(T_s_unlimited)}
    - {when: has_own_displacement, then: "max(w_own(T_s_unlimited), S_ud(T_s_unlimited))"}
    - {then: "max(S_ud(T_building) * psi * gamma * resonance_at(T_s_unlimited), S_ud(T_s_unlimited))"}

alpha_eff_displacement:
  title: {de: "Erfüllungsfaktor, verformungsbasiert", en: Compliance factor by displacement}
  clause: 4.5.2
  eq: 28
  symbol: alpha_eff,d
  for: wall, mechanism
  cases:
    - when: is_limited
      then: min(d_ku_star / (gamma_m * w_d), 0.4 * d_k0_star / (gamma_m * w_d_unlimited))
      readings: B18
    - {then: d_ku_star / (gamma_m * w_d)}

method:
  title: {de: Nachweisverfahren, en: Method}
  clause: [Tab. 1, Tab. 2]
  readings: B11
  for: wall, mechanism
  choices:
    force: {de: kraftbasiert, en: force-based}
    displacement: {de: verformungsbasiert, en: displacement-based}
  cases:
    - {when: not regular_bond, then: '"force"', clause: "4.2"}
    - {when: z_a == 0, then: '"displacement"', clause: "4.2"}
    - {when: wall.role == "load-bearing" and stated(wall.dynamic_displacement), then: '"displacement"', clause: Tab. 1}
    - {when: wall.role == "load-bearing", then: '"force"', clause: Tab. 1}
    - {when: stated(building.T_1), then: '"displacement"', clause: Tab. 2}
    - {then: '"force"', clause: Tab. 2}
  safe_side: Tables 1 and 2 prescribe the force-based method where the period or the dynamic demand is
    unknown.

own_demand_bypassed:
  title: {de: Der eigene Bedarf gehört zum anderen Verfahren, en: The stated demand belongs to the other method}
  clause: "4.2"
  private: yes
  for: wall, mechanism
  value: z_a > 0 and (has_own_displacement if method == "force" else stated(wall.floor_acceleration))
  safe_side: Without a demand of the user's own, the method of Tables 1 and 2 is all that the guide asks.

alpha:
  title: {de: Erfüllungsfaktor des Mechanismus, en: Compliance factor of the mechanism}
  clause: "4.2"
  for: wall, mechanism
  cases:
    - when: alpha_0 <= 0
      then: 0
      clause: "4.1"
      note:
        de: Die Wand steht schon unter ihren Vertikallasten nicht.
        en: The wall does not stand even under its vertical loads.
    - {when: own_demand_bypassed, then: "min(alpha_eff_force, alpha_eff_displacement)", readings: B17}
    - {when: method == "force", then: alpha_eff_force}
    - {then: alpha_eff_displacement}

hinge_chosen:
  title: {de: Gelenk der gehaltenen Wand angegeben, en: The hinge of a held wall is stated}
  clause: "4.6"
  for: wall
  value: wall.support == "held-top" and stated(wall.hinge_level)
  safe_side: Without a stated hinge the worst mechanism governs.

alpha_eff:
  title: {de: Erfüllungsfaktor, en: Compliance factor}
  clause: "6.2"
  for: wall
  cases:
    - when: method_barred
      then: not_permitted
      clause: "4.1"
      note:
        de: Die Starrkörpermethode ist auf diese Wand nicht anwendbar.
        en: The rigid-body method cannot be applied to this wall.
    - {when: is_ranged, then: "min(alpha_eff_entered, alpha_eff_low)"}
    - {when: hinge_chosen, then: 'alpha["base"]', readings: B12}
    - {then: 'min(alpha["worst"], alpha["base"])'}

alpha_searched:
  title:
    de: Erfüllungsfaktor im ungünstigsten Mechanismus
    en: Compliance factor of the worst mechanism
  clause: "4.1"
  readings: B12
  symbol: alpha_inf
  for: wall
  applies: hinge_chosen and not method_barred
  cases:
    - {when: is_ranged, then: "min(alpha_searched_entered, alpha_searched_low)"}
    - {then: 'alpha["worst"]'}

alpha_same_pivot:
  title:
    de: Erfüllungsfaktor im ungünstigsten Gelenk über demselben Drehpunkt
    en: Compliance factor of the worst hinge on the same pivot
  clause: "4.1"
  readings: B12
  private: yes
  symbol: alpha_inf,0
  for: wall
  applies: hinge_chosen and not method_barred
  cases:
    - {when: is_ranged, then: alpha_searched, readings: B26}
    - then: min(trial.alpha for trial in bulging_trials["worst"] if trial.z_p == z_p["base"])

alpha_int:
  title: {de: Erfüllungsfaktor nach der Massnahme, en: Compliance factor after the measure}
  clause: "6.4"
  for: wall
  applies: has_measure
  cases:
    - when: method_barred or not anchors_within_wall
      then: not_permitted
      clause: "4.1"
      note:
        de: Die Starrkörpermethode ist auf diese Wand nicht anwendbar.
        en: The rigid-body method cannot be applied to this wall.
    - {when: is_ranged, then: "min(alpha_int_entered, alpha_int_low)"}
    - {then: 'alpha["strengthened"]'}

# What the figure of the capacity curves draws.
a_ku_star:
  title: {de: Beschleunigung beim Verschiebungsvermögen, en: Acceleration at the displacement capacity}
  clause: 4.5.2
  symbol: a*_k,u
  private: yes
  for: wall, mechanism
  unit: m/s^2
  value: a_0_star * (1 - d_ku_star / d_k0_star)

a_factored:
  title: {de: Zielbeschleunigung mit Partialfaktor, en: Acceleration demand with its partial factor}
  clause: 4.5.1
  symbol: a_d,γ
  private: yes
  for: wall, mechanism
  unit: m/s^2
  value: gamma_m * a_d

w_factored:
  title: {de: Zielverschiebung mit Partialfaktor, en: Displacement demand with its partial factor}
  clause: 4.5.2
  symbol: w_d,γ
  private: yes
  for: wall, mechanism
  unit: m
  value: gamma_m * w_d
