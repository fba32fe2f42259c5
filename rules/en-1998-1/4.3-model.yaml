section:
  title: {de: Tragwerksmodell, en: Structural model}
  source: ziegel-guide

is_shear_wall:
  title: {de: Wand zählt als Schubwand, en: Wall counts as a shear wall}
  clause: via Butenweg 6.4
  readings: E7
  for: wall
  cases:
    - {when: only_bears, then: "false"}
    - then: "true"

E:
  title: {de: Elastizitätsmodul, en: Modulus of elasticity}
  clause: via Butenweg 6.4
  for: material
  unit: N/mm^2
  value: material.E
  safe_side: Without a stated modulus the code's own value for clay is taken, or it is asked for.

G:
  title: {de: Schubmodul, en: Shear modulus}
  clause: EN 1996-1-1, 3.7.3 (1)
  readings: E8
  for: material
  unit: N/mm^2
  value: 0.4 * E

roof_is_light:
  title: {de: Dach zählt nicht als Vollgeschoss, en: Roof does not count as a full storey}
  clause: via Butenweg 7.2.1
  role: criterion
  applies: roof.kind != "none" or has_attic
  require: attest.light_roof

roof_in_model:
  title: {de: Schweres Dach im Modell erfasst, en: Heavy roof covered by the model}
  clause: via Butenweg 7.2.1
  applies: not roof_is_light
  require: attest.heavy_roof_covered

basement_counts:
  title: {de: Keller zählt als Geschoss, en: Basement counts as a storey}
  source: mechanics
  readings: E14
  value: building.basement in ["flexible", "by-stiffness"]

basement_in_model:
  title: {de: Weicher Keller im Modell erfasst, en: Flexible basement covered by the model}
  source: mechanics
  readings: E14
  applies: basement_counts
  require: attest.flexible_basement_covered

stiff_partitions:
  title: {de: "Gut verteilte, steife Fassaden und Trennwände", en: "Well distributed, stiff facades and partitions"}
  clause: 4.3.3.1 (8) a)
  role: criterion
  require: attest.well_distributed_walls

low_building:
  title: {de: Niedriges Bauwerk, en: Low building}
  clause: 4.3.3.1 (8) b)
  role: criterion
  require:
    - {when: has_roof_shape, then: "H_total <= 10[m]"}
    - {then: "H <= 10[m]"}

centres_in_line:
  title: {de: Mittelpunkte auf einer Vertikalen, en: Centres on a vertical line}
  clause: 4.3.3.1 (8) d)
  role: criterion
  require:
    - {when: "is_masonry and storeys_share_centres and otherwise(attest.centres_in_line, true)", then: "true"}
    - {then: attest.centres_in_line}
  safe_side: Storeys with the same centres have them in line by geometry; all others are asked.

torsional_radius:
  title: {de: Torsionsradius groß genug, en: Torsional radius large enough}
  clause: 4.3.3.1 (8) d)
  role: criterion
  for: plan, direction
  require: r_T^2 > l_s^2 + e_0^2

planar_models_permitted:
  title: {de: Zwei ebene Modelle zulässig, en: Two planar models permitted}
  clause: [4.3.3.1 (8), 4.3.3.1 (9)]
  role: criterion
  require: regular_in_plan or (stiff_partitions and low_building and plan_diaphragms)

torsion_factor:
  title: {de: Zuschlag bei geringer Torsionssteifigkeit, en: Increase for low torsional stiffness}
  clause: 4.3.3.1 (9)
  symbol: k_tor
  cases:
    - when: has_only_flexible_floors
      readings: BR3
      then: 1.0
    - {when: is_spatial, clause: via Butenweg 6.4.4, then: 1.0}
    - {when: "otherwise(regular_in_plan, false)", clause: 4.2.3.2, then: 1.0}
    - when: centres_in_line and all(torsional_radius[p, d] for p in plans for d in directions)
      clause: 4.3.3.1 (8) d)
      then: 1.0
    - {readings: Z6, then: 1.25}
  safe_side: Unless the plan is shown to be regular, the further conditions decide or the increase applies.
