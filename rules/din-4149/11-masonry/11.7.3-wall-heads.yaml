# In the wall model, in frames and in imported models the walls push each other through the slabs, so
# a head can be worse off than its foot. There the checks of the foot are repeated with its forces.
section:
  title: {de: "Mauerwerk: Wandköpfe", en: "Masonry: wall heads"}
  applies: (is_modal or has_frames or method_is_imported or has_eccentric_loads) and has_masonry_walls
  source: mechanics
  clause: 11.7.3 (1)

wall_heads:
  title: {de: Tragfähigkeit der Wandköpfe, en: Resistance of the walls' heads}
  part_of: masonry_walls
  all: [wall_compression_head, wall_shear_head]

N_Ed_head:
  title: {de: Normalkraft am Wandkopf, en: Normal force at the head}
  symbol: N_Ed,o
  for: storey, wall, combination
  governed_by: wall_compression_head
  unit: kN
  cases:
    - belongs_to: common/analysis/imported-forces
      when: forces_are_imported and table_has_N_head
      then: max(N_imported_head, 0[kN])
    - then: max(N_Ed - G_wall, 0[kN])

M_head:
  title: {de: Moment am Wandkopf, en: Moment at the head}
  symbol: M_Ed,o
  for: storey, wall, combination
  governed_by: wall_compression_head
  unit: kN*m
  cases:
    - {belongs_to: common/shell/pier-forces, when: is_shell, then: M_shell_head}
    - belongs_to: common/analysis/imported-forces
      when: forces_are_imported and table_has_M_head
      then: max(M_imported_head, abs(M_Ed - V_Ed * storey.height))
    - when: method_is_imported and otherwise(attest.wall_moments_fall_upwards, false)
      readings: G19
      then: abs(M_Ed - V_Ed * storey.height)
    - {when: method_is_imported, readings: G19, then: M_Ed + V_Ed * storey.height}
    - {when: is_restrained, then: abs(M_top)}
    - {when: is_modal or is_static_model, then: M_head_modal}
    - {when: is_loaded_off_centre, then: abs(M_Ed - V_Ed * storey.height)}
    - {then: "0[kN*m]"}
  safe_side: Without the attestation the upper bound of the moment counts.

head_is_bent:
  title: {de: Am Wandkopf wirkt ein Moment, en: A moment acts at the head of the wall}
  for: storey, wall, combination
  value: is_masonry_material and (M_head > 0.001[N*m] or is_loaded_off_centre)

head_compression_trial:
  title: {de: N_Rd mit den Schnittgrößen des Kopfs, en: N_Rd under the forces at the head}
  for: storey, wall, combination
  applies: head_is_bent
  tries: N_Rd
  value: "[row(N_Ed=N_Ed_head, M_Ed=M_head)]"

head_shear_trial:
  title: {de: V_Rd mit den Schnittgrößen des Kopfs, en: V_Rd under the forces at the head}
  for: storey, wall, combination
  applies: head_is_bent
  tries: V_Rd
  value: "[row(N_Ed=N_Ed_head, M_Ed=M_head)]"

N_Rd_head:
  title: {de: Aufnehmbare Normalkraft am Wandkopf, en: Resistance to normal force at the head}
  symbol: N_Rd,o
  for: storey, wall, combination
  governed_by: wall_compression_head
  unit: kN
  value: first(head_compression_trial).N_Rd

V_Rd_head:
  title: {de: Aufnehmbare Querkraft am Wandkopf, en: Shear resistance at the head}
  symbol: V_Rd,o
  for: storey, wall, combination
  governed_by: wall_shear_head
  unit: kN
  value: first(head_shear_trial).V_Rd

head_moment_is_bound:
  title: {de: Das Kopfmoment ist nur eine obere Schranke, en: The moment at the head is only an upper bound}
  value: method_is_imported and not otherwise(attest.wall_moments_fall_upwards, false)
  safe_side: Without the attestation the upper bound of the moment counts.

wall_compression_head:
  title: {de: Druck am Wandkopf, en: Compression at the head}
  clause: [11.7.3 (2), 7.2.2 (1)]
  for: storey, wall, combination
  applies: head_is_bent
  require:
    - when: head_moment_is_bound and not (forces_are_imported and table_has_M_head) and not otherwise(N_Ed_head <= N_Rd_head, false)
      then: attest.wall_moments_fall_upwards
    - then: N_Ed_head <= N_Rd_head
  utilisation: yes
  safe_side: Where the upper bound is not shown to hold, the attestation is asked for.
  fails_because:
    - when: N_Ed_head <= 0
      de: "{wall} trägt am Kopf ein Moment ohne Auflast: {M_head}"
      en: "{wall} has a moment at its head but no load: {M_head}"
      shortfall: 1 + (2 * (M_head + M_G) / wall.length - N_Ed_head) / max(N_Ed_head, G_wall)
    - when: M_head / N_Ed_head >= wall.length / 2
      de: "{wall} kippt am Kopf: {M_head / N_Ed_head >= wall.length / 2}"
      en: "{wall} overturns at its head: {M_head / N_Ed_head >= wall.length / 2}"
      shortfall: 1 + (2 * (M_head + M_G) / wall.length - N_Ed_head) / max(N_Ed_head, G_wall)
    - when: N_Ed_head > N_Rd_head
      de: "{wall} versagt am Kopf auf Druck: {N_Ed_head > N_Rd_head}"
      en: "{wall} crushes at its head: {N_Ed_head > N_Rd_head}"

wall_shear_head:
  title: {de: Schub am Wandkopf, en: Shear at the head}
  clause: [11.7.3 (2), 7.2.2 (1)]
  for: storey, wall, combination
  applies: is_shear_wall and head_is_bent
  require:
    - when: head_moment_is_bound and not (forces_are_imported and table_has_M_head) and not otherwise(V_Ed <= V_Rd_head, false)
      then: attest.wall_moments_fall_upwards
    - then: V_Ed <= V_Rd_head
  utilisation: yes
  safe_side: Where the upper bound is not shown to hold, the attestation is asked for.
  fails_because:
    - when: N_Ed_head <= 0
      de: "{wall} trägt am Kopf ein Moment ohne Auflast: {M_head}"
      en: "{wall} has a moment at its head but no load: {M_head}"
      shortfall: 1 + (2 * (M_head + M_G) / wall.length - N_Ed_head) / max(N_Ed_head, G_wall)
    - when: M_head / N_Ed_head >= wall.length / 2
      de: "{wall} kippt am Kopf: {M_head / N_Ed_head >= wall.length / 2}"
      en: "{wall} overturns at its head: {M_head / N_Ed_head >= wall.length / 2}"
      shortfall: 1 + (2 * (M_head + M_G) / wall.length - N_Ed_head) / max(N_Ed_head, G_wall)
    - when: V_Ed > V_Rd_head
      de: "{wall} versagt am Kopf auf Schub: {V_Ed > V_Rd_head}"
      en: "{wall} fails in shear at its head: {V_Ed > V_Rd_head}"
