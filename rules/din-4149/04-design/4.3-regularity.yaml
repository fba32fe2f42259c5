section:
  title: {de: Regelmäßigkeit, en: Regularity}

regular_in_plan:
  title: {de: Regelmäßig im Grundriss, en: Regular in plan}
  clause: 4.3.1 (2)
  role: criterion
  all: [plan_symmetric, plan_compact, plan_diaphragms, plan_torsion]

plan_symmetric:
  title: {de: Grundriss nahezu symmetrisch, en: Plan nearly symmetric}
  clause: 4.3.2 (1)
  role: criterion
  require: attest.nearly_symmetric

plan_compact:
  title: {de: Grundriss kompakt, en: Plan compact}
  clause: [4.3.2 (2), 4.3.2 (3)]
  role: criterion
  require:
    - {when: "not all_outlines_stated or not otherwise(attest.compact_plan, true)", then: attest.compact_plan}
    - {when: greatest_recess_ratio == 0, then: greatest_recess_ratio == 0}
    - {clause: 4.3.2 (3), then: "greatest_recess_ratio <= 5[%] and attest.rigid_diaphragms"}
  safe_side: The attestation is spared only where every outline is stated and measured.

plan_diaphragms:
  title: {de: Decken in ihrer Ebene steif, en: Slabs stiff in their plane}
  clause: 4.3.2 (4)
  role: criterion
  require: attest.rigid_diaphragms

plan_torsion:
  title: {de: Widerstand gegen Torsion, en: Resistance to torsion}
  clause: 4.3.2 (5)
  role: criterion
  require: attest.torsionally_stiff

regular_in_elevation:
  title: {de: Regelmäßig im Aufriss, en: Regular in elevation}
  clause: 4.3.1 (2)
  role: criterion
  all: [bracing_continuous, elevation_gradual, no_soft_storey, no_heavy_storey, set_backs, local_set_back]

bracing_continuous:
  title: {de: Aussteifung ohne Unterbrechung, en: Bracing without a break}
  clause: 4.3.3 (1)
  readings: D10
  role: criterion
  applies: known(walls) or is_masonry
  require: walls_continuous
  safe_side: The attestation of a regular elevation is asked for in any case, and has evidence of its own.

elevation_gradual:
  title: {de: "Steifigkeit, Masse und Tragfähigkeit ohne Sprünge", en: "No jumps in stiffness, mass or strength"}
  clause: [4.3.3 (2), 4.3.3 (1), 4.3.3 (3)]
  role: criterion
  require:
    - when: >-
        has_bracings and not stated(attest.regular_in_elevation) and count(storeys) == 1
        and otherwise(roof.kind == "none" and building.basement in ["none", "rigid-box"], false)
      note:
        de: Ein einziges Geschoss hat kein Nachbargeschoss, und seine Elemente reichen vom Fuß bis zum Dach.
        en: A single storey has no neighbour, and its elements reach from the base to the roof.
      then: count(storeys) == 1
    - then: attest.regular_in_elevation
  safe_side: The attestation is spared only where nothing stands above or yields below the one storey.

no_soft_storey:
  title: {de: Kein weicheres Geschoss darunter, en: No softer storey below}
  clause: 4.3.3 (2)
  readings: [G18, L43]
  role: criterion
  for: storey, direction
  applies: >-
    position(storey) > 1 and plan_of != plan_of[previous(storey)]
    and (has_bracings
    or (known(walls) and (count(materials) == 1 or (known(EI_sum) and known(EI_sum[previous(storey)])))))
  require: EI_layout <= 1.1 * EI_layout[previous(storey)]
  safe_side: The attestation of a regular elevation is asked for in any case, and has evidence of its own.

no_heavy_storey:
  title: {de: Kein viel leichteres Geschoss darunter, en: No much lighter storey below}
  clause: 4.3.3 (2)
  readings: G18
  role: criterion
  for: storey
  applies: position(storey) > 1 and known(m) and known(m[previous(storey)])
  require: m <= 1.5 * m[previous(storey)]
  safe_side: The attestation of a regular elevation is asked for in any case, and has evidence of its own.

attest.set_back_base_designed:
  title:
    de: Der Sockel unter den oberen Geschossen trägt 75 % der Querkraft des Gebäudes ohne Verbreiterung
    en: The base under the upper storeys takes 75 % of the shear of the building without the widening
  clause: 4.3.3 (4) b)
  input: yes-no
  untestable:
    de: Der gesonderte Nachweis liegt außerhalb des Falls.
    en: The separate proof lies outside the case.

set_back_storeys:
  title: {de: Geschosse mit Rücksprung, en: Storeys that are set back}
  clause: 4.3.3 (4)
  for: direction
  value: "[s for s in storeys if set_back[s] > 0]"

set_backs:
  title: {de: Rücksprünge begrenzt, en: Set-backs limited}
  clause: 4.3.3 (4)
  readings: D11
  role: criterion
  for: direction
  applies: any(is_set_back[p] for p in plans) and count(set_back_storeys) > 0
  require:
    - when: >-
        max(set_back_ratio[s] for s in set_back_storeys) <= 0.10
        and sum(set_back[s] for s in set_back_storeys) <= 0.30 * L
      clause: 4.3.3 (4) c)
      then: "true"
    - when: not set_backs_symmetric
      clause: 4.3.3 (4) c)
      then: >-
        max(set_back_ratio[s] for s in set_back_storeys) <= 0.10
        and sum(set_back[s] for s in set_back_storeys) <= 0.30 * L
    - when: >-
        count(set_back_storeys) == 1 and set_back_ratio[first(set_back_storeys)] > 0.20
        and z[previous(first(set_back_storeys))] <= 0.15 * H
      clause: 4.3.3 (4) b)
      then: set_back_ratio[first(set_back_storeys)] <= 0.50 and attest.set_back_base_designed
    - clause: 4.3.3 (4) a)
      then: max(set_back_ratio[s] for s in set_back_storeys) <= 0.20

local_set_back:
  title: {de: Örtlicher Rücksprung begrenzt, en: Local set-back limited}
  clause: 4.3.3 (4) c)
  role: criterion
  for: storey
  applies: has_local_set_back
  require: local_set_back_ratio <= 0.10 and set_back_total <= 0.30 * min(L[first(storeys), d] for d in directions)

set_back_total:
  title: {de: Summe der Rücksprünge samt den örtlichen, en: Sum of the set-backs with the local ones}
  clause: 4.3.3 (4) c)
  symbol: ΣΔL
  unit: m
  applies: has_outlines
  value: >-
    sum(edge_step[s] if has_local_set_back[s] else max(set_back[s, d] for d in directions) for s in storeys)
