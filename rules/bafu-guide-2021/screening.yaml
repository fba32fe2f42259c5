section:
  title: {de: Schlankheit und Mindestdicke, en: Slenderness and least thickness}
  document: BAFU 2021
  source: bafu-guide

k:
  title: {de: Beiwert für die Lagerung, en: Factor for the support}
  clause: "3.2"
  for: wall
  cases:
    - {when: wall.support == "free-top", then: 0.4}
    - {when: wall.fixity == "pinned", then: 0.8}
    - {when: wall.fixity == "fixed-foot", then: 1.3}
    - when: sum(G_v[f] for f in loads if f.level >= wall.height) * (share_low["G_v"] if is_ranged else 1)
        < max(5[kN/m], G_heavy / 3)
      then: 1.3
      readings: B27
      note:
        de: Der Wert 2,0 setzt die Auflast einer Betondecke voraus; am Wandkopf ist keine oder eine zu kleine aufgeführt.
        en: The value 2.0 needs the load of a concrete slab, and none or too small a one is listed at the head.
    - {then: 2.0}

a_foot:
  title: {de: Beschleunigung am Wandfuss, en: Acceleration at the wall's foot}
  clause: "3.2"
  symbol: a_F
  for: wall
  unit: m/s^2
  cases:
    - when: wall.base_level > 0 and has_own_acceleration
      then: max(a_own, gamma_f * a_gd * S * amplification_at(wall.base_level))
      readings: B17
    - {then: gamma_f * a_gd * S * amplification_at(wall.base_level)}

slenderness:
  title: {de: Wandschlankheit, en: Slenderness of the wall}
  clause: "3.2"
  readings: B14
  symbol: (h_w/t_w)
  for: wall
  cases:
    - {when: is_plain, then: wall.height / wall.thickness}
    - {then: wall.height / t_least}

slenderness_limit:
  title: {de: Grenzschlankheit, en: Limit of slenderness}
  clause: "3.2"
  symbol: (h_w/t_w)_lim
  for: wall
  value: min(k * g / (alpha_min * a_foot), sqrt(70 * g / a_foot))

screening:
  title: {de: Die Schlankheit allein belegt α_min, en: Slenderness alone shows α_min}
  clause: "3.2"
  role: criterion
  for: wall
  require: slenderness <= slenderness_limit and attest.braced_building

H_st:
  title: {de: Grösste Stockwerkshöhe, en: Greatest storey height}
  clause: SIA 266, 5.1.3.1
  for: wall
  unit: m
  value: max(storey_height_below(z) for z in distinct(concat(floor_levels, [wall.height])))

t_min:
  title: {de: Mindestdicke im Neubau, en: Least thickness in a new building}
  clause: SIA 266, 5.1.3.1
  for: wall
  applies: wall.role == "load-bearing"
  unit: m
  cases:
    - {when: wall.shear_wall, then: "max(H_st / 28, 150[mm])"}
    - {then: "max(H_st / 28, 115[mm])"}

new_build_thickness:
  title: {de: Mindestdicke wie im Neubau, en: Least thickness as in a new building}
  clause: ["SIA 266, 5.1.3.1", "3.1"]
  role: advice
  for: wall
  applies: wall.role == "load-bearing"
  require:
    - {when: is_plain, then: wall.thickness >= t_min}
    - {then: t_least >= t_min}
