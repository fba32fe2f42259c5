section:
  title: {de: Erdbebeneinwirkung, en: Seismic action}
  source: ziegel-guide

site.a_gR:
  title: {de: Referenz-Spitzenbodenbeschleunigung, en: Reference peak ground acceleration}
  help: {de: "Auf Fels, ohne Bedeutungsbeiwert.", en: "On rock, without the importance factor."}
  clause: via Butenweg 3.2
  input: number
  unit: m/s^2
  plausible: [0.1 m/s^2, 6 m/s^2]
  unsafe: below

site.ground_class:
  title: {de: Baugrundklasse, en: Ground class}
  clause: via EUR 25204
  source: ec8-recommended
  input: choice
  choices:
    A: {de: A, en: A}
    B: {de: B, en: B}
    C: {de: C, en: C}
    D: {de: D, en: D}
    E: {de: E, en: E}

site.spectrum_type:
  title: {de: Spektrumtyp, en: Type of spectrum}
  help: {de: "1 oder 2, wie es das Land festlegt.", en: "1 or 2, as the country lays down."}
  clause: via EUR 25204
  source: ec8-recommended
  symbol: Typ
  input: integer
  min: "1"
  max: "2"

a_gR:
  title: {de: Referenz-Spitzenbodenbeschleunigung, en: Reference peak ground acceleration}
  clause: via Butenweg 3.2
  unit: m/s^2
  value: site.a_gR

gamma_I:
  title: {de: Bedeutungsbeiwert, en: Importance factor}
  clause: via Butenweg 3.2
  readings: E1
  value: table_importance(building.importance)

S:
  title: {de: Bodenparameter, en: Soil factor}
  clause: via EUR 25204
  source: ec8-recommended
  value: table_spectrum(site.spectrum_type, site.ground_class).S

T_B:
  title: {de: Kontrollperiode am Beginn des Plateaus, en: Period at which the plateau starts}
  clause: via EUR 25204
  source: ec8-recommended
  unit: s
  value: table_spectrum(site.spectrum_type, site.ground_class).T_B

T_C:
  title: {de: Kontrollperiode am Ende des Plateaus, en: Period at which the plateau ends}
  clause: via EUR 25204
  source: ec8-recommended
  unit: s
  value: table_spectrum(site.spectrum_type, site.ground_class).T_C

T_D:
  title: {de: Kontrollperiode zum Bereich konstanter Verschiebung, en: Period from which displacement is constant}
  clause: via EUR 25204
  source: ec8-recommended
  unit: s
  value: table_spectrum(site.spectrum_type, site.ground_class).T_D

a_gS:
  title: {de: Einhängebeschleunigung, en: Ground acceleration at the site}
  clause: via Butenweg 3.2
  unit: m/s^2
  value: a_gR * S * gamma_I

a_gS_very_low:
  title: {de: Grenze sehr geringer Seismizität, en: Limit of very low seismicity}
  clause: via Butenweg 3.1
  symbol: a_gS,lim
  unit: m/s^2
  cases:
    - then: not_held
      note:
        de: Der empfohlene Wert ist nicht hinterlegt. Geben Sie den Wert des Landes vor.
        en: The recommended value is not included. Give the country's value.

very_low_seismicity:
  title: {de: Sehr geringe Seismizität, en: Very low seismicity}
  clause: via Butenweg 3.1
  readings: E2
  require:
    - {when: "not otherwise(attest.no_special_ground_risk, true)", then: attest.no_special_ground_risk}
    - {then: a_gS < a_gS_very_low}
  safe_side: The source ties the waiver to the acceleration alone; heeding a stated ground risk only adds
    caution.

beta_0:
  title: {de: Verstärkungsbeiwert, en: Spectral amplification}
  clause: via Butenweg 3.1
  value: 2.5

eta:
  title: {de: Dämpfungs-Korrekturbeiwert, en: Damping correction}
  source: mechanics
  readings: E21
  cases:
    - belongs_to: din-en-1998-1-na/pushover/proof
      when: is_pushover and stated(analysis.damping)
      clause: via Butenweg 6.2.1
      source: ziegel-guide
      readings: U9
      then: max(sqrt(10 / (5 + analysis.damping / 1[%])), 0.55)
    - {when: "not stated(analysis.damping) or analysis.damping == 5[%]", then: 1.0}
    - then: not_held
      note:
        de: Die Korrektur für eine andere Dämpfung ist nicht hinterlegt.
        en: The correction for another damping is not included.
  safe_side: 5 % is the damping for which the spectrum is defined.

elastic_spectrum:
  title: {de: Horizontales elastisches Spektrum, en: Horizontal elastic spectrum}
  clause: via Butenweg 3.1
  readings: E3
  symbol: S_e
  takes: {T: s}
  unit: m/s^2
  cases:
    - {when: T <= T_B, then: a_gR * gamma_I * S * (1 + T / T_B * (eta * beta_0 - 1))}
    - {when: T <= T_C, then: a_gR * gamma_I * S * eta * beta_0}
    - {when: T <= T_D, then: a_gR * gamma_I * S * eta * beta_0 * T_C / T}
    - {then: a_gR * gamma_I * S * eta * beta_0 * T_C * T_D / T^2}

design_shape:
  title: {de: Verlauf des Bemessungsspektrums, en: Shape of the design spectrum}
  clause: via Butenweg 3.2
  symbol: S_d
  takes: {T: s, q_i: ""}
  unit: m/s^2
  cases:
    - {when: T <= T_B, eq: 3.2, then: a_gR * gamma_I * S * (2 / 3 + T / T_B * (beta_0 / q_i - 2 / 3))}
    - {when: T <= T_C, eq: 3.3, then: a_gR * gamma_I * S * beta_0 / q_i}
    - {when: T <= T_D, eq: 3.4, then: a_gR * gamma_I * S * beta_0 / q_i * T_C / T}
    - {eq: 3.5, then: a_gR * gamma_I * S * beta_0 / q_i * T_C * T_D / T^2}

S_d_floor:
  title: {de: Untergrenze des Bemessungsspektrums, en: Floor of the design spectrum}
  clause: via EUR 25204
  source: ec8-recommended
  symbol: S_d,min
  unit: m/s^2
  value: 0.2 * a_gR * gamma_I

design_spectrum:
  title: {de: Horizontales Bemessungsspektrum, en: Horizontal design spectrum}
  clause: via Butenweg 3.2
  symbol: S_d
  takes: {T: s, q_i: ""}
  unit: m/s^2
  cases:
    - {when: T <= T_C, then: "design_shape(T, q_i)"}
    - {clause: via EUR 25204, source: ec8-recommended, then: "max(design_shape(T, q_i), S_d_floor)"}

S_e:
  title: {de: Ordinate des elastischen Spektrums, en: Elastic spectral acceleration}
  clause: via Butenweg 3.1
  for: direction
  unit: m/s^2
  output: yes
  cases:
    - {when: is_modal, then: elastic_spectrum(T_dominant)}
    - then: elastic_spectrum(T_1)

S_d:
  title: {de: Ordinate des Bemessungsspektrums, en: Design spectral acceleration}
  clause: via Butenweg 3.2
  for: direction
  unit: m/s^2
  cases:
    - {when: is_modal, then: "design_spectrum(T_dominant, q)"}
    - then: design_spectrum(T_1, q)

spectrum_suitable:
  title: {de: Keine Basisisolierung und keine Dämpfer, en: No base isolation and no dampers}
  source: mechanics
  readings: E21
  require:
    - {when: not building.base_isolated, then: "true"}
    - then: not_held
      asks: building.base_isolated
      note:
        de: Die Regeln für isolierte und gedämpfte Bauwerke sind nicht hinterlegt.
        en: The rules for isolated and damped structures are not included.

psi_2:
  title: {de: Quasi-ständiger Anteil der Nutzlast, en: Quasi-permanent share of the imposed load}
  clause: via Butenweg 6.5
  source: load-factors
  for: storey
  value: table_psi_2(storey.load_category)

phi:
  title: {de: Beiwert für die Gleichzeitigkeit, en: Factor for simultaneous loading}
  clause: via Butenweg 6.5
  for: storey
  cases:
    - {readings: E4, then: 1.0}

psi_E:
  title: {de: Mitschwingender Anteil der Nutzlast, en: Share of the imposed load that counts as mass}
  clause: via Butenweg 6.5
  eq: 6.14
  for: storey
  value: phi * psi_2

psi_E_snow:
  title: {de: Mitschwingender Anteil der Schneelast, en: Share of the snow load that counts as mass}
  clause: via Butenweg 6.5
  symbol: psi_E,s
  cases:
    - {when: roof.snow == 0, then: 0}
    - {then: not_held}
