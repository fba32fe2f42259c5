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
  cases:
    - belongs_to: common/analysis/skew-walls
      when: has_skew_walls
      then: k_skew * amplification * V_tot
    - then: amplification * V_tot

M_E:
  title: {de: Kippmoment mit Zuschlägen, en: Overturning moment with its increases}
  for: storey, direction
  unit: kN*m
  cases:
    - belongs_to: common/analysis/skew-walls
      when: has_skew_walls
      then: k_skew * amplification * M_tot
    - then: amplification * M_tot

V_along:
  title: {de: Querkraft aus dem Beben in Wandrichtung, en: Shear from the earthquake along the wall}
  symbol: V_∥
  for: storey, wall
  unit: kN
  cases:
    - when: is_static_model
      then: k_static[wall.direction] * static_response[wall.direction].shear[storey, wall]
    - when: has_bracings and not is_spatial
      then: not_held
    - belongs_to: common/analysis/modal/planar-wall-forces
      when: method == "modal" and not is_spatial
      then: amplification[wall.direction] * k_twist * V_modal[wall.direction]
    - belongs_to: common/analysis/modal/spatial-wall-forces
      when: method == "modal" and is_spatial
      then: amplification[wall.direction] * (V_modal[wall.direction] + V_accidental[wall.direction])
    - {when: method == "lateral-force" and has_several_plans, then: "s_storey[wall.direction] * V_E[wall.direction]"}
    - {when: method == "lateral-force", then: "s_along * V_E[wall.direction]"}
    - {then: not_held}

V_across:
  title: {de: Querkraft aus dem Beben quer zur Wand, en: Shear from the earthquake across the wall}
  symbol: V_⊥
  for: storey, wall
  unit: kN
  cases:
    - when: is_static_model
      then: k_static[across[wall.direction]] * static_response[across[wall.direction]].shear[storey, wall]
    - when: has_bracings and not is_spatial
      then: not_held
    - belongs_to: common/analysis/modal/planar-wall-forces
      when: method == "modal" and not is_spatial
      then: (s_storey[across[wall.direction]] if has_several_plans else s_across) * V_E[across[wall.direction]]
    - belongs_to: common/analysis/modal/spatial-wall-forces
      when: method == "modal" and is_spatial
      then: >-
        amplification[across[wall.direction]]
        * (V_modal[across[wall.direction]] + V_accidental[across[wall.direction]])
    - when: method == "lateral-force" and has_several_plans
      then: s_storey[across[wall.direction]] * V_E[across[wall.direction]]
    - {when: method == "lateral-force", then: "s_across * V_E[across[wall.direction]]"}
    - {then: not_held}

M_along:
  title: {de: Moment aus dem Beben in Wandrichtung, en: Moment from the earthquake along the wall}
  symbol: M_∥
  for: storey, wall
  unit: kN*m
  cases:
    - when: is_static_model
      then: k_static[wall.direction] * static_response[wall.direction].foot[storey, wall]
    - when: has_bracings and not is_spatial
      then: not_held
    - belongs_to: common/analysis/modal/planar-wall-forces
      when: method == "modal" and not is_spatial
      then: amplification[wall.direction] * k_twist * M_modal[wall.direction]
    - belongs_to: common/analysis/modal/spatial-wall-forces
      when: method == "modal" and is_spatial
      then: amplification[wall.direction] * (M_modal[wall.direction] + M_accidental[wall.direction])
    - when: method == "lateral-force" and has_several_plans
      then: V_along * storey.height + M_above[wall.direction]
    - {when: method == "lateral-force", then: "s_along * M_E[wall.direction]"}
    - {then: not_held}

M_across:
  title: {de: Moment aus dem Beben quer zur Wand, en: Moment from the earthquake across the wall}
  symbol: M_⊥
  for: storey, wall
  unit: kN*m
  cases:
    - when: is_static_model
      then: k_static[across[wall.direction]] * static_response[across[wall.direction]].foot[storey, wall]
    - when: has_bracings and not is_spatial
      then: not_held
    - belongs_to: common/analysis/modal/planar-wall-forces
      when: method == "modal" and not is_spatial
      then: >-
        V_across * storey.height + M_above[across[wall.direction]] if has_several_plans
        else s_across * M_E[across[wall.direction]]
    - belongs_to: common/analysis/modal/spatial-wall-forces
      when: method == "modal" and is_spatial
      then: >-
        amplification[across[wall.direction]]
        * (M_modal[across[wall.direction]] + M_accidental[across[wall.direction]])
    - when: method == "lateral-force" and has_several_plans
      then: V_across * storey.height + M_above[across[wall.direction]]
    - {when: method == "lateral-force", then: "s_across * M_E[across[wall.direction]]"}
    - {then: not_held}

V_Ed:
  title: {de: Querkraft am Wandfuß, en: Shear force at the foot}
  for: storey, wall, combination
  unit: kN
  cases:
    - belongs_to: common/shell/pier-forces
      when: is_shell and is_shear_wall
      then: abs(V_static) + force_of_quakes(V_from["x"], V_from["y"])
    # The displacement check covers the walls in their plane. What remains is their vertical load.
    - belongs_to: din-en-1998-1-na/pushover/proof
      when: is_pushover
      clause: via Butenweg 6.2.1
      source: ziegel-guide
      then: 0[kN]
      note: {de: Hier wird nur die Vertikallast nachgewiesen., en: Only the vertical load is checked here.}
    - {belongs_to: common/frames/forces, when: has_frames and in_frame, then: "max(V_frame, V_free)"}
    - belongs_to: common/analysis/imported-forces
      when: method_is_imported and is_shear_wall and count(imported_forces) > 0
      then: k_II_imported * k_V_idle[wall.direction] * V_table
    - belongs_to: common/analysis/imported-forces
      when: forces_are_imported
      then: k_II_imported * V_table
    - {when: not is_shear_wall, then: "0[kN]"}
    - {when: direction_combination == "separate", then: "max(V_along, V_across)"}
    - {when: direction_combination == "srss", then: sqrt(V_along^2 + V_across^2)}
    - {then: "max(V_along + share_30 * V_across, share_30 * V_along + V_across)"}

M_Ed:
  title: {de: Moment am Wandfuß, en: Moment at the foot}
  for: storey, wall, combination
  unit: kN*m
  cases:
    - belongs_to: common/shell/pier-forces
      when: is_shell and is_shear_wall
      then: abs(M_static) + moment_of_quakes(M_from["x"], M_from["y"])
    - belongs_to: din-en-1998-1-na/pushover/proof
      when: is_pushover
      clause: via Butenweg 6.2.1
      source: ziegel-guide
      then: 0[kN*m]
      note: {de: Hier wird nur die Vertikallast nachgewiesen., en: Only the vertical load is checked here.}
    - belongs_to: din-en-1996-1-1-na/NA.K-frame-action
      when: is_restrained and not in_frame
      clause: NA.K.2
      then: V_Ed * lambda_v * wall.length
    - belongs_to: din-4149/11-masonry/11.7.2-frame-action
      when: has_frames and is_restrained and not in_frame
      clause: 11.7.2 (3)
      source: ziegel-guide
      then: V_Ed * storey.height * psi
    - {belongs_to: common/frames/forces, when: has_frames and in_frame, then: psi * V_frame * storey.height}
    - belongs_to: common/analysis/imported-forces
      when: method_is_imported and is_shear_wall and count(imported_forces) > 0
      then: k_II_imported * k_M_idle[wall.direction] * M_table
    - belongs_to: common/analysis/imported-forces
      when: forces_are_imported
      then: k_II_imported * M_table
    - {when: not is_shear_wall, then: "0[kN*m]"}
    - {when: direction_combination == "separate", then: "max(M_along, M_across)"}
    - {when: direction_combination == "srss", then: sqrt(M_along^2 + M_across^2)}
    - {then: "max(M_along + share_30 * M_across, share_30 * M_along + M_across)"}

N_Ed:
  title: {de: Normalkraft am Wandfuß, en: Normal force at the foot}
  for: storey, wall, combination
  unit: kN
  cases:
    - belongs_to: common/shell/pier-forces
      when: is_shell and combination in ["E+", "Ex+", "Ey+"]
      then: N_static + N_swing
    - {belongs_to: common/shell/pier-forces, when: is_shell, then: N_static - N_swing}
    - belongs_to: common/frames/forces
      when: has_frames and in_frame and combination == "E+"
      then: N_static + Delta_N
    - {belongs_to: common/frames/forces, when: has_frames and in_frame, then: N_static - Delta_N}
    - belongs_to: common/analysis/imported-forces
      when: forces_are_imported and k_II_imported > 1
      then: N_static + k_II_imported * (N_imported - N_static)
      note: {de: Der Zuschlag trifft nur den Anteil aus Erdbeben., en: The factor raises only the seismic part.}
    - belongs_to: common/analysis/imported-forces
      when: method_is_imported and known(imported_forces)
      then: N_imported
    - then: N_static
  safe_side: Without a table, V_Ed and M_Ed of the imported method stay open.

N_static:
  title: {de: Normalkraft aus Vertikallasten, en: Normal force from vertical loads}
  symbol: N_G
  for: storey, wall
  unit: kN
  cases:
    - belongs_to: common/shell/model
      when: is_shell and force_is_computed
      then: shell_statics.normal[storey, wall]
    - when: has_framing and stated(storey.slab_span) and force_is_computed
      then: N_above + A_trib * p_slab + tributary.G_i[wall] + G_wall + (G_lintel if has_openings else 0)
    - when: has_openings and stated(storey.slab_span) and force_is_computed
      then: N_above + A_trib * p_slab + G_wall + G_lintel
    - when: stated(storey.slab_span) and force_is_computed
      then: N_above + A_trib * p_slab + G_wall
    - {then: "wall_forces[storey, wall].N_Ed"}
  safe_side: Without a span the force must be stated.

G_wall:
  title: {de: Eigengewicht der Wand im Geschoss, en: Weight of the wall in the storey}
  symbol: G_W
  for: storey, wall
  unit: kN
  value: wall.material.density * g * A * storey.height
