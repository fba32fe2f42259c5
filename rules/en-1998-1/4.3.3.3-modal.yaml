section:
  title: {de: Multimodales Antwortspektrenverfahren, en: Modal response spectrum analysis}
  source: ziegel-guide
  applies: is_modal

modal_analysis:
  title: {de: Bedingungen der Modalanalyse, en: Conditions of the modal analysis}
  clause: via Butenweg 6.1.2.1
  part_of: calculation
  all: [modes_sufficient, given_forces_covered]

modes_sufficient:
  title: {de: Alle wesentlichen Schwingungsformen berücksichtigt, en: All modes that matter are taken into account}
  clause: 4.3.3.3.1
  for: direction
  require: modal_mass_sum >= 90[%]

mode_combination:
  title: {de: Überlagerung der Schwingungsformen, en: Combination of the modes}
  clause: via Butenweg 6.1.2.2
  source: mechanics
  readings: M2
  for: direction
  choices:
    srss: {de: Wurzel der Quadratsumme (SRSS), en: root of the sum of squares (SRSS)}
    cqc: {de: vollständige quadratische Kombination (CQC), en: complete quadratic combination (CQC)}
  value: '"cqc"'

xi_modal:
  title: {de: Dämpfung für die Korrelation der Formen, en: Damping for the correlation of the modes}
  source: mechanics
  readings: E21
  symbol: xi_k
  unit: "%"
  value: otherwise(analysis.damping, 5[%])
  safe_side: 5 % is the damping for which the spectrum is defined.

e_accidental:
  title: {de: Zufällige Exzentrizität am räumlichen Modell, en: Accidental eccentricity in the spatial model}
  clause: via Butenweg 6.4.4
  symbol: e_a
  for: plan, direction
  unit: m
  applies: is_spatial
  cases:
    - {belongs_to: din-en-1998-1-na/04-buildings/NA.D-torsion, when: is_spatial, clause: NA.D.4 (2), then: e_1}
    - {then: not_held}

F_static:
  title: {de: Horizontalkraft für die zufällige Torsion, en: Horizontal force for accidental torsion}
  clause: [via Butenweg 6.4.4, via Butenweg 6.1.1]
  symbol: F_i
  readings: M3
  for: storey, direction
  unit: kN
  applies: is_spatial
  cases:
    - {when: has_roof_shape, readings: L24, then: "max(S_d * M * lambda, F_b) * force_share"}
    - then: max(S_d * M * lambda, F_b) * z * m / sum(z[s] * m[s] for s in storeys)

M_1:
  title: {de: Zufälliges Torsionsmoment, en: Accidental torsional moment}
  source: mechanics
  readings: M3
  for: storey, direction
  unit: kN*m
  value: e_accidental * F_static
