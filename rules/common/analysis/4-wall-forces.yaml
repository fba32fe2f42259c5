# The edition supplies method, direction_combination, share_30, amplification[direction], and the
# shares s_along[plan,wall] and s_across[plan,wall].
section:
  title: {de: Wandkräfte, en: Wall forces}
  document: ""
  source: mechanics

V_E:
  title: {de: Geschossquerkraft mit Zuschlägen, en: Storey shear with its increases}
  for: storey, direction
  unit: kN
  value: amplification * V_tot

M_E:
  title: {de: Kippmoment mit Zuschlägen, en: Overturning moment with its increases}
  for: storey, direction
  unit: kN*m
  value: amplification * M_tot

V_along:
  title: {de: Querkraft aus dem Beben in Wandrichtung, en: Shear from the earthquake along the wall}
  symbol: V_∥
  for: storey, wall
  unit: kN
  cases:
    - {when: method == "lateral-force", then: "s_along * V_E[wall.direction]"}
    - {then: not_held}

V_across:
  title: {de: Querkraft aus dem Beben quer zur Wand, en: Shear from the earthquake across the wall}
  symbol: V_⊥
  for: storey, wall
  unit: kN
  cases:
    - {when: method == "lateral-force", then: "s_across * V_E[across[wall.direction]]"}
    - {then: not_held}

M_along:
  title: {de: Moment aus dem Beben in Wandrichtung, en: Moment from the earthquake along the wall}
  symbol: M_∥
  for: storey, wall
  unit: kN*m
  cases:
    # Where other walls end, a wall brings down the moment of its larger share above.
    - when: method == "lateral-force" and count(plans) > 1
      then: >-
        max(s_along * M_E[wall.direction],
        sum(V_along[s] * s.height for s in storeys if position(s) >= position(storey) and stands_in[s]))
    - {when: method == "lateral-force", then: "s_along * M_E[wall.direction]"}
    - {then: not_held}

M_across:
  title: {de: Moment aus dem Beben quer zur Wand, en: Moment from the earthquake across the wall}
  symbol: M_⊥
  for: storey, wall
  unit: kN*m
  cases:
    - when: method == "lateral-force" and count(plans) > 1
      then: >-
        max(s_across * M_E[across[wall.direction]],
        sum(V_across[s] * s.height for s in storeys if position(s) >= position(storey) and stands_in[s]))
    - {when: method == "lateral-force", then: "s_across * M_E[across[wall.direction]]"}
    - {then: not_held}

V_Ed:
  title: {de: Querkraft am Wandfuß, en: Shear force at the foot}
  for: storey, wall, combination
  unit: kN
  cases:
    - {when: not is_shear_wall, then: "0[kN]"}
    - {when: direction_combination == "separate", then: "max(V_along, V_across)"}
    - {when: direction_combination == "srss", then: sqrt(V_along^2 + V_across^2)}
    - {then: "max(V_along + share_30 * V_across, share_30 * V_along + V_across)"}

M_Ed:
  title: {de: Moment am Wandfuß, en: Moment at the foot}
  for: storey, wall, combination
  unit: kN*m
  cases:
    - {when: not is_shear_wall, then: "0[kN*m]"}
    - {when: direction_combination == "separate", then: "max(M_along, M_across)"}
    - {when: direction_combination == "srss", then: sqrt(M_along^2 + M_across^2)}
    - {then: "max(M_along + share_30 * M_across, share_30 * M_along + M_across)"}

N_Ed:
  title: {de: Normalkraft am Wandfuß, en: Normal force at the foot}
  for: storey, wall, combination
  unit: kN
  value: N_static

N_static:
  title: {de: Normalkraft aus Vertikallasten, en: Normal force from vertical loads}
  symbol: N_G
  for: storey, wall
  unit: kN
  cases:
    - when: stated(storey.slab_span) and force_is_computed
      then: N_above + A_trib * p_slab + G_wall
    - {then: "wall_forces[storey, wall].N_Ed"}

G_wall:
  title: {de: Eigengewicht der Wand im Geschoss, en: Weight of the wall in the storey}
  symbol: G_W
  for: storey, wall
  unit: kN
  value: wall.material.density * g * A * storey.height
