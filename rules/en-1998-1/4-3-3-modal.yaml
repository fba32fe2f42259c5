section:
  title: {de: Multimodales Antwortspektrenverfahren, en: Modal response spectrum analysis}
  source: ziegel-guide
  applies: is_modal

modal_analysis:
  title: {de: Bedingungen der Modalanalyse, en: Conditions of the modal analysis}
  clause: via Butenweg 6.1.2.1
  part_of: calculation
  all: [modes_sufficient, slabs_carry_walls, given_forces_covered]

method_permitted:
  amends: yes
  cases_first:
    - when: stated(analysis.model) and analysis.model == "spatial" and method == "lateral-force"
      then: not_held
      asks: analysis.method
      note:
        de: Am räumlichen Modell wird nur multimodal gerechnet. Entfernen Sie analysis.method oder analysis.model.
        en: The spatial model is analysed only by its modes. Remove analysis.method or analysis.model.
    - when: is_modal and not attest.rigid_diaphragms
      then: not_held
      asks: analysis.method
      note:
        de: Das Wandmodell setzt starre Decken voraus. Übernehmen Sie die Schnittgrößen aus einer eigenen Berechnung.
        en: The wall model assumes rigid floors. Take the forces over from an analysis of your own.
    - when: is_spatial
      clause: via Butenweg 6.1.2.1
      readings: M1
      then: analysis.model == "spatial" and attest.rigid_diaphragms
    - {when: is_modal, clause: 4.3.3.1 (8), readings: [M1, M4], then: planar_models_permitted}

torsion_method_permitted:
  amends: yes
  applies: method == "lateral-force" or (is_modal and not is_spatial)

torsion_factor:
  amends: yes
  cases_first:
    - {when: is_spatial, clause: via Butenweg 6.4.4, then: 1.0}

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
  clause: via Butenweg 3.1
  symbol: xi_k
  unit: "%"
  value: otherwise(analysis.damping, 5[%])

F_b:
  amends: yes
  cases_first:
    - {when: is_modal, clause: via Butenweg 6.1.2.2, eq: "", then: "modal_response.storey_shear[first(storeys)]"}

S_d:
  amends: yes
  cases_first:
    - {when: is_modal, then: "design_spectrum(T_dominant, q)"}

S_e:
  amends: yes
  cases_first:
    - {when: is_modal, then: elastic_spectrum(T_dominant)}

lambda:
  amends: yes
  cases_first:
    - {when: is_modal and T_dominant > 2 * T_C, then: 1.0}

e_accidental:
  title: {de: Zufällige Exzentrizität am räumlichen Modell, en: Accidental eccentricity in the spatial model}
  clause: via Butenweg 6.4.4
  symbol: e_a
  for: plan, direction
  unit: m
  applies: is_spatial
  cases:
    - {then: not_held}

F_static:
  title: {de: Horizontalkraft für die zufällige Torsion, en: Horizontal force for accidental torsion}
  clause: [via Butenweg 6.4.4, via Butenweg 6.1.1]
  symbol: F_i
  readings: M3
  for: storey, direction
  unit: kN
  applies: is_spatial
  value: max(S_d * M * lambda, F_b) * z * m / sum(z[s] * m[s] for s in storeys)

M_1:
  title: {de: Zufälliges Torsionsmoment, en: Accidental torsional moment}
  clause: via Butenweg 6.4.4
  for: storey, direction
  unit: kN*m
  value: e_accidental * F_static
