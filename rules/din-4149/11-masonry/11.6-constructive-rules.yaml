section:
  title: {de: "Mauerwerk: konstruktive Regeln", en: "Masonry: constructive rules"}
  applies: is_masonry

simple_masonry:
  title: {de: Konstruktive Regeln für Mauerwerksbauten, en: Constructive rules for masonry buildings}
  clause: [11.6 (1), 7.1 (4) e)]
  all:
    - rectangular_plan
    - plan_aspect
    - centres_close
    - torsionally_stiff
    - walls_run_through
    - attic_braced
    - walls_carry_load
    - shear_wall_area
    - skew_wall_area
    - long_walls
    - long_wall_share
    - weak_units_outside
    - weak_units_share

rectangular_plan:
  title: {de: "Kompakter, annähernd rechteckiger Grundriss", en: "Compact, nearly rectangular plan"}
  clause: 11.6 (2)
  require: attest.compact_plan

plan_aspect:
  title: {de: Kürzere zu längerer Seite, en: Shorter side over longer side}
  clause: 11.6 (2)
  for: plan
  applies: plan in full_storeys
  require: min(L["x"], L["y"]) / max(L["x"], L["y"]) >= 0.25

centres_close:
  title: {de: Steifigkeitsmittelpunkt nahe am Massenschwerpunkt, en: Centre of stiffness close to the centre of mass}
  clause: 11.6 (4)
  require: attest.centres_close

torsionally_stiff:
  title: {de: Ausreichende Torsionssteifigkeit, en: Enough torsional stiffness}
  clause: 11.6 (4)
  require: attest.torsionally_stiff

walls_run_through:
  title: {de: Schubwände gehen über alle Geschosse durch, en: Shear walls run through all storeys}
  clause: 11.6 (5)
  readings: D10
  require:
    - {when: count(partial_walls) == 0, then: "true"}
    - then: all(has_counterpart[w](s) for w in partial_walls for s in full_storeys)

attest.attic_braced:
  title: {de: Das Dachgeschoss ist auf andere Weise ausgesteift, en: The attic is braced by other means}
  clause: 11.6 (5)
  input: yes-no
  untestable:
    de: Der Fall beschreibt die Dachkonstruktion nicht.
    en: The case does not describe the roof structure.

attic_braced:
  title: {de: Dachgeschoss ausgesteift, en: Attic braced}
  clause: 11.6 (5)
  applies: >-
    not all(has_counterpart[w](top_storey) for w in partial_walls) if top_storey_is_light
    else has_attic or not roof_is_light
  require: attest.attic_braced

walls_carry_load:
  title: {de: Schubwände tragen die Vertikallasten, en: Shear walls carry the vertical loads}
  clause: 11.6 (6)
  require:
    - when: >-
        whole_load_is_traced and otherwise(attest.walls_carry_vertical_load, true)
        and all(sum(A_trib[s, w] for w in shear_walls[s, d]) >= 10[%] * A_floor[s]
        for s in full_storeys for d in directions)
      readings: Q6
      then: shear_wall_load_share > 50[%]
    - then: attest.walls_carry_vertical_load
  safe_side: The attestation is spared only where the load of every storey is traced into the walls.

shear_wall_load_share:
  title: {de: Anteil der Schubwände an den Wandlasten, en: Share of the shear walls in the wall loads}
  clause: 11.6 (6)
  symbol: N_S/N
  unit: "%"
  value: min(load_share[s] for s in full_storeys if position(s) == 1 or known(load_share[s]))
  safe_side: The attestation is spared only where the load of every storey is traced into the walls.

masonry_shear_walls:
  title: {de: Schubwände aus Mauerwerk, en: Masonry shear walls}
  clause: 11.6 (7)
  for: plan, direction
  value: "[w for w in shear_walls if is_masonry_material[w]]"

A_S:
  title: {de: Vorhandene Schubwandfläche, en: Area of shear walls}
  clause: 11.6 (7)
  for: plan, direction
  unit: m^2
  cases:
    - when: has_skew_walls
      readings: L3
      then: sum(A_along[w] for w in masonry_shear_walls)
    - then: sum(A_net[w] for w in masonry_shear_walls)

l_a:
  title: {de: Mittlere Länge der Schubwände, en: Mean length of the shear walls}
  clause: 11.6 (7)
  for: plan, direction
  unit: m
  cases:
    - when: has_skew_walls
      readings: L3
      then: mean(l_along[w] for w in masonry_shear_walls)
    - then: mean(w.length for w in masonry_shear_walls)

k:
  title: {de: Beiwert für lange Wände, en: Factor for long walls}
  clause: 11.6 (7)
  for: plan, direction
  cases:
    - when: >-
        has_skew_walls and
        count(w for w in masonry_shear_walls if l_along[w] > 2[m]) < 0.70 * count(masonry_shear_walls)
      readings: L3
      then: 1
    - when: >-
        A_S > 0 and
        count(w for w in masonry_shear_walls if w.length > 2[m]) >= 0.70 * count(masonry_shear_walls)
      steps: Footnote a of Table 15 gives the factor only where 70 % of the walls are long.
      then: min(1 + (l_a - 2[m]) / 4[m], 2)
    - then: 1

action_level:
  title: {de: Einwirkungsstufe, en: Level of action}
  clause: 11.6 (7)
  symbol: a_rel
  for: plan, direction
  value: a_g * S * gamma_I / (g * k)

weak_walls:
  title: {de: Schubwände unter Festigkeitsklasse 4, en: Shear walls below strength class 4}
  clause: 11.6 (10)
  for: plan
  value: "[w for d in directions for w in masonry_shear_walls[d] if w.material.strength_class < 4]"

p_S_min:
  title: {de: Erforderlicher Flächenanteil der Schubwände, en: Required share of shear wall area}
  clause: 11.6 (7)
  readings: D1
  for: plan, direction
  cases:
    - {when: count(weak_walls) > 0 or A_S == 0, clause: 11.6 (10), then: "table_15(n_storeys, action_level, 4)"}
    - when: has_skew_walls
      readings: [D16, L3]
      then: >-
        sum(A_along[w] * table_15(n_storeys, action_level, w.material.strength_class)
        for w in masonry_shear_walls) / A_S
    - readings: D16
      then: >-
        sum(A_net[w] * table_15(n_storeys, action_level, w.material.strength_class)
        for w in masonry_shear_walls) / A_S

A_S_min:
  title: {de: Erforderliche Schubwandfläche, en: Required area of shear walls}
  clause: 11.6 (7)
  for: plan, direction
  unit: m^2
  value: p_S_min * A_plan

weakest_plan:
  title: {de: Maßgebendes Geschoss, en: Governing storey}
  clause: 11.6 (7)
  for: direction
  cases:
    - {when: count(plans) == 1, then: first(plans)}
    - {then: "argmin(A_S[p] / A_S_min[p] for p in plans if p in full_storeys)"}

shear_wall_area:
  title: {de: Schubwandfläche, en: Area of shear walls}
  clause: 11.6 (7)
  for: direction
  require: A_S[weakest_plan] >= A_S_min[weakest_plan]
  utilisation: yes
  fails_because:
    - de: "In {direction} steht zu wenig Schubwandfläche: {A_S[weakest_plan] < A_S_min[weakest_plan]}"
      en: "The {direction} has too little area of shear walls: {A_S[weakest_plan] < A_S_min[weakest_plan]}"

skew_wall_area:
  title: {de: Schubwandfläche in der schwächsten Richtung, en: Area of shear walls in the weakest direction}
  clause: [11.6 (7), 11.3 (3)]
  readings: L41
  private: yes
  for: plan
  applies: has_skew_walls and plan in full_storeys
  require: A_weak_axis >= min(A_S_min["x"], A_S_min["y"])
  utilisation: yes
  fails_because:
    - de: 'In der schwächsten Richtung steht zu wenig Schubwandfläche: {A_weak_axis < min(A_S_min["x"], A_S_min["y"])}'
      en: 'The weakest direction has too little area of shear walls: {A_weak_axis < min(A_S_min["x"], A_S_min["y"])}'

long_shear_walls:
  title: {de: "Schubwände ab 1,99 m Länge", en: Shear walls of 1.99 m or more}
  clause: 11.6 (8)
  for: plan, direction
  cases:
    - when: has_skew_walls
      readings: L3
      then: "[w for w in shear_walls if l_along[w] >= 1.99[m]]"
    - then: "[w for w in shear_walls if w.length >= 1.99[m]]"

long_walls:
  title: {de: Zwei lange Schubwände je Richtung, en: Two long shear walls each way}
  clause: 11.6 (8)
  for: plan, direction
  applies: plan in full_storeys
  require: count(long_shear_walls) >= 2

long_wall_share:
  title: {de: Halbe Fläche aus langen Wänden, en: Half of the area from long walls}
  clause: 11.6 (9)
  for: plan, direction
  applies: plan in full_storeys and action_level > 0.09
  require:
    - when: has_skew_walls
      readings: L3
      then: sum(A_along[w] for w in long_shear_walls if is_masonry_material[w]) >= 0.5 * A_S_min
    - then: sum(A_net[w] for w in long_shear_walls if is_masonry_material[w]) >= 0.5 * A_S_min
  utilisation: yes

weak_units_outside:
  title: {de: Festigkeitsklasse 2 nur in Außenwänden, en: Strength class 2 only in outer walls}
  clause: 11.6 (10)
  for: plan
  applies: plan in full_storeys and count(weak_walls) > 0
  require: all(w.material.strength_class >= 2 and is_exterior[w] for w in weak_walls)

weak_units_share:
  title: {de: Halbe Fläche aus Festigkeitsklasse 4 oder höher, en: Half of the area from class 4 or above}
  clause: 11.6 (10)
  for: plan, direction
  applies: plan in full_storeys and count(weak_walls) > 0
  require:
    - when: has_skew_walls
      readings: L3
      then: sum(A_along[w] for w in masonry_shear_walls if w not in weak_walls) >= 0.5 * A_S_min
    - then: sum(A_net[w] for w in masonry_shear_walls if w not in weak_walls) >= 0.5 * A_S_min
  utilisation: yes
