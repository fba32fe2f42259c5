# The calculation is repeated with each combination of the ranges' ends. Outside these trials every share is 1.
section:
  title: {de: Bandbreite des Erfüllungsfaktors, en: Range of the compliance factor}
  document: BAFU 2021
  source: bafu-guide
  clause: ["6.2", 6.1.2]
  private: yes

is_ranged:
  title: {de: Unsichere Angaben, en: Uncertain entries}
  for: wall
  value: any(r.wall == wall for r in ranges)

share_low:
  title: {de: Untere Grenze, en: Lower bound}
  symbol: k_inf
  for: wall, quantity
  applies: is_ranged
  value: min(concat([1], [r.low for r in ranges if r.wall == wall and r.quantity == quantity]))

share_high:
  title: {de: Obere Grenze, en: Upper bound}
  symbol: k_sup
  for: wall, quantity
  applies: is_ranged
  value: max(concat([1], [r.high for r in ranges if r.wall == wall and r.quantity == quantity]))

share_ends:
  title: {de: Grenzen, en: Bounds}
  for: wall, quantity
  applies: is_ranged
  value: distinct([share_low, share_high])

k_t:
  title: {de: "Anteil der Angabe: Wanddicke", en: "Share of the entry: thickness"}
  for: wall
  value: 1

k_gamma:
  title: {de: "Anteil der Angabe: Raumgewicht", en: "Share of the entry: unit weight"}
  for: wall
  value: 1

k_f:
  title: {de: "Anteil der Angabe: Druckfestigkeit", en: "Share of the entry: compressive strength"}
  for: wall
  value: 1

k_v:
  title: {de: "Anteil der Angabe: Vertikallasten", en: "Share of the entry: vertical loads"}
  for: wall
  value: 1

k_h:
  title: {de: "Anteil der Angabe: horizontal gehaltene Gewichte", en: "Share of the entry: weights held horizontally"}
  for: wall
  value: 1

k_r:
  title: {de: "Anteil der Angabe: Rückhaltekräfte", en: "Share of the entry: restraining forces"}
  for: wall
  value: 1

k_T:
  title: {de: "Anteil der Angabe: Grundschwingzeit", en: "Share of the entry: fundamental period"}
  for: wall
  value: 1

corners:
  title: {de: Kombinationen der Grenzen, en: Combinations of the bounds}
  readings: B26
  for: wall
  applies: is_ranged
  value: >-
    concat([row(k_t=1, k_gamma=1, k_f=1, k_v=1, k_h=1, k_r=1)],
    [row(k_t=t, k_gamma=w, k_f=f, k_v=v, k_h=h, k_r=r)
    for t in share_ends["thickness"] for w in share_ends["unit_weight"] for f in share_ends["f_xd"]
    for v in share_ends["G_v"] for h in share_ends["G_h"] for r in share_ends["F_h"]])

# Resonance may lie between the ends of T_1, so that range is searched as well.
corners_and_periods:
  title: {de: Kombinationen mit der Grundschwingzeit, en: Combinations with the fundamental period}
  for: wall
  applies: is_ranged
  value: >-
    [row(k_t=c.k_t, k_gamma=c.k_gamma, k_f=c.k_f, k_v=c.k_v, k_h=c.k_h, k_r=c.k_r, k_T=[low, high])
    for c in corners for low in share_ends["T_1"] for high in share_ends["T_1"] if low <= high]

alpha_eff_entered:
  title: {de: Erfüllungsfaktor mit den Angaben selbst, en: Compliance factor with the entries themselves}
  symbol: alpha_eff,k
  for: wall
  applies: is_ranged
  value: alpha["base"] if hinge_chosen else min(alpha["worst"], alpha["base"])

alpha_eff_trials:
  title: {de: Erfüllungsfaktor je Kombination, en: Compliance factor for each combination}
  for: wall
  applies: is_ranged
  tries: alpha_eff_entered
  value: corners_and_periods

alpha_eff_low:
  title: {de: Unteres Ende der Bandbreite, en: Lower end of the range}
  symbol: alpha_eff,inf
  for: wall
  applies: is_ranged
  value: min(trial.alpha_eff_entered for trial in alpha_eff_trials)

alpha_searched_entered:
  title: {de: Ungünstigster Mechanismus mit den Angaben selbst, en: Worst mechanism with the entries themselves}
  symbol: alpha_inf,k
  for: wall
  applies: is_ranged and hinge_chosen
  value: alpha["worst"]

alpha_searched_trials:
  title: {de: Ungünstigster Mechanismus je Kombination, en: Worst mechanism for each combination}
  for: wall
  applies: is_ranged and hinge_chosen
  tries: alpha_searched_entered
  value: corners_and_periods

alpha_searched_low:
  title: {de: Unteres Ende der Bandbreite im ungünstigsten Mechanismus, en: Lower end of the range of the worst mechanism}
  symbol: alpha_inf,inf
  for: wall
  applies: is_ranged and hinge_chosen
  value: min(trial.alpha_searched_entered for trial in alpha_searched_trials)

alpha_int_entered:
  title: {de: Erfüllungsfaktor nach der Massnahme mit den Angaben selbst, en: Compliance factor after the measure with the entries themselves}
  symbol: alpha_int,k
  for: wall
  applies: is_ranged and has_measure
  value: alpha["strengthened"]

alpha_int_trials:
  title: {de: Erfüllungsfaktor nach der Massnahme je Kombination, en: Compliance factor after the measure for each combination}
  for: wall
  applies: is_ranged and has_measure
  tries: alpha_int_entered
  value: corners_and_periods

alpha_int_low:
  title: {de: Unteres Ende der Bandbreite nach der Massnahme, en: Lower end of the range after the measure}
  symbol: alpha_int,inf
  for: wall
  applies: is_ranged and has_measure
  value: min(trial.alpha_int_entered for trial in alpha_int_trials)

alpha_eff_high:
  title: {de: Oberes Ende der Bandbreite, en: Upper end of the range}
  private: no
  output: yes
  symbol: alpha_eff,sup
  for: wall
  applies: is_ranged and not method_barred
  value: max(trial.alpha_eff_entered for trial in alpha_eff_trials)

alpha_int_high:
  title: {de: Oberes Ende der Bandbreite nach der Massnahme, en: Upper end of the range after the measure}
  private: no
  output: yes
  symbol: alpha_int,sup
  for: wall
  applies: is_ranged and not method_barred and has_measure and anchors_within_wall
  value: max(trial.alpha_int_entered for trial in alpha_int_trials)

share_at_low_end:
  title: {de: Anteil der Angabe am unteren Ende, en: Share of the entry at the low end}
  private: no
  output: yes
  symbol: k_u
  for: wall, quantity
  applies: is_ranged and share_low < share_high and not method_barred
  value: >-
    first([t.k_t if quantity == "thickness" else t.k_gamma if quantity == "unit_weight" else t.k_f if quantity == "f_xd"
    else t.k_v if quantity == "G_v" else t.k_h if quantity == "G_h" else t.k_r if quantity == "F_h" else t.k_T
    for t in alpha_eff_trials])
