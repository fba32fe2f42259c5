section:
  title: {de: Torsion nach Anhang NA.D, en: Torsion to Annex NA.D}
  source: ziegel-guide

annex_D_permitted:
  title: {de: Voraussetzungen des Anhangs NA.D, en: Conditions of Annex NA.D}
  clause: NA.D
  role: criterion
  all: [annex_D_building, annex_D_size, plan_symmetric, plan_compact, plan_diaphragms, annex_D_torsion]

annex_D_building:
  title: {de: Bedeutungskategorie I bis III auf unbedenklichem Baugrund, en: Importance class I to III on safe ground}
  clause: NA.D
  role: criterion
  require: building.importance in ["I", "II", "III"] and attest.no_special_ground_risk

annex_D_size:
  title: {de: Geschosszahl und Höhe begrenzt, en: Storeys and height limited}
  clause: NA.D
  role: criterion
  require:
    - {when: count(storeys) <= 4, then: "count(storeys) <= 6 and H <= 20[m]"}
    - {then: "max(count(storeys), n_storeys) <= 6 and H <= 20[m]"}

annex_D_torsion:
  title: {de: Torsion kann aufgenommen werden, en: Torsion can be resisted}
  clause: NA.D
  role: criterion
  require: attest.torsionally_stiff

e_1:
  title: {de: Zufällige Exzentrizität, en: Accidental eccentricity}
  clause: NA.D.4 (2)
  for: plan, direction
  unit: m
  value: 0.05 * L[across]

e_2_plan:
  title: {de: Zusätzliche Exzentrizität aus den Abmessungen, en: Additional eccentricity from the dimensions}
  clause: NA.D.4 (2)
  symbol: e_2,a
  for: plan, direction
  unit: m
  value: min(0.1 * (L[across] + L) * sqrt(10 * e_0 / L[across]), 0.1 * (L[across] + L))

e_2_radii:
  title: {de: Zusätzliche Exzentrizität aus den Radien, en: Additional eccentricity from the radii}
  clause: NA.D.4 (3)
  symbol: e_2,b
  for: plan, direction
  unit: m
  applies: e_0 > 0.001[mm]
  value: (l_s^2 - e_0^2 - r_T^2 + sqrt((l_s^2 + e_0^2 - r_T^2)^2 + 4 * e_0^2 * r_T^2)) / (2 * e_0)

e_2:
  title: {de: Zusätzliche Exzentrizität, en: Additional eccentricity}
  clause: NA.D.4 (2)
  for: plan, direction
  unit: m
  cases:
    - when: e_0 > 0.001[mm] and otherwise(attest.torsionally_stiff, false)
      clause: NA.D.4 (3)
      then: min(e_2_plan, e_2_radii)
    - then: e_2_plan
  safe_side: Without the attestation the larger eccentricity holds.

s_along: {amends: yes, clause: NA.D}
s_across: {amends: yes, clause: NA.D}
