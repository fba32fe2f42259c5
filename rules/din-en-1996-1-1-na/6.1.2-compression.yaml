section:
  title: {de: "Mauerwerk: Druck und Knicken", en: "Masonry: compression and buckling"}
  applies: has_masonry_walls
  document: DIN EN 1996-1-1/NA
  source: ziegel-guide
  clause: 6.1.2.2

has_masonry_walls:
  title: {de: Tragende Wände aus Mauerwerk, en: Load-bearing masonry walls}
  clause: via Butenweg 7.2.4
  value: is_masonry or (known(walls) and any(is_masonry_material[w] for w in walls))
  safe_side: A masonry building always counts, and any other has masonry walls only if it lists them.

masonry_walls:
  title: {de: Tragfähigkeit der Wände, en: Resistance of the walls}
  clause: via Butenweg 7.2.4
  part_of: calculation
  all: [wall_compression, wall_buckling, wall_compression_head, concrete_walls]

attest.concrete_walls_designed:
  title:
    de: Die Stahlbetonwände sind für ihre Erdbebenschnittgrößen bemessen und durchgebildet
    en: The concrete walls are designed and detailed for their seismic forces
  clause: via Butenweg 7.2.4
  input: yes-no
  untestable:
    de: Die Regeln für Stahlbeton sind in dieser Ausgabe nicht hinterlegt.
    en: The rules for concrete are not included in this edition.

concrete_walls:
  title: {de: Stahlbetonwände im Mauerwerksbau, en: Concrete walls in the masonry building}
  clause: via Butenweg 7.2.4
  applies: is_masonry and any(not is_masonry_material[w] for w in walls)
  require: attest.concrete_walls_designed

e_m:
  title: {de: Ausmitte quer zur Wand mit ungewollter Ausmitte, en: Eccentricity across the wall with its imperfection}
  for: wall
  unit: mm
  cases:
    - {when: is_loaded_aside, then: e_load + h_k / 450}
    - {readings: N9, then: h_k / 450}

Phi_across:
  title: {de: Abminderung quer zur Wand an Kopf und Fuß, en: Reduction across the wall at head and foot}
  symbol: Phi_⊥
  for: wall
  cases:
    - when: wall in walls_assumed_to_bear_in_full
      readings: Q173
      then: max(1 - 2 * max(e_m, 0.05 * wall.thickness) / wall.thickness, 0)
      note: {de: "Volle Auflagerung der Decke ist angenommen.", en: "The slab is assumed to bear in full."}
    - when: is_loaded_aside
      readings: L50
      then: min(max(1 - 2 * max(e_m, 0.05 * wall.thickness) / wall.thickness, 0), a_bearing / wall.thickness)
    - then: max(1 - 2 * max(e_m, 0.05 * wall.thickness) / wall.thickness, 0)

e:
  title: {de: Ausmitte in Wandlängsrichtung, en: Eccentricity along the wall}
  symbol: e_w
  for: storey, wall, combination
  unit: m
  cases:
    - {when: N_Ed > 0 and is_loaded_off_centre, source: mechanics, then: (abs(M_Ed) + M_G) / N_Ed}
    - {when: N_Ed > 0, then: abs(M_Ed) / N_Ed}
    - then: not_permitted
      note: {de: Die Wand steht nicht unter Druck., en: The wall is not in compression.}

Phi_1:
  title: {de: Abminderung in Wandlängsrichtung, en: Reduction along the wall}
  symbol: Phi_∥
  eq: NA.3
  for: storey, wall, combination
  governed_by: wall_compression
  value: max(1 - 2 * e / wall.length, 0)

N_Rd:
  title: {de: Aufnehmbare Normalkraft am Wandfuß, en: Resistance to normal force at the foot}
  for: storey, wall, combination
  governed_by: wall_compression
  unit: kN
  value: Phi_1 * Phi_across * A * f_d

wall_compression:
  title: {de: Druck am Wandfuß, en: Compression at the foot}
  for: storey, wall, combination
  applies: is_masonry_material
  require: N_Ed <= N_Rd
  utilisation: yes
  fails_because:
    - when: N_Ed <= 0
      de: "{wall} hebt ab, sie steht nicht unter Druck: {N_Ed}"
      en: "{wall} lifts off, as nothing presses it down: {N_Ed}"
      shortfall: 1 + (2 * (abs(M_Ed) + M_G) / wall.length - N_Ed) / max(N_Ed, G_wall)
    - when: e >= wall.length / 2
      de: "{wall} kippt: {e >= wall.length / 2}"
      en: "{wall} overturns: {e >= wall.length / 2}"
      shortfall: 1 + (2 * (abs(M_Ed) + M_G) / wall.length - N_Ed) / max(N_Ed, G_wall)
    - when: e > wall.length / 6
      de: "{wall} versagt am Fuß auf Kantendruck: {N_Ed > N_Rd}, bei klaffender Fuge mit {e}"
      en: "{wall} crushes at its toe: {N_Ed > N_Rd}, with the joint open at {e}"
    - de: "{wall} versagt am Fuß auf Druck: {N_Ed > N_Rd}"
      en: "{wall} crushes at its foot: {N_Ed > N_Rd}"

moment_at:
  title: {de: Moment über dem Wandfuß, en: Moment above the foot}
  clause: via Butenweg 7.2.4
  symbol: M
  source: mechanics
  for: storey, wall
  takes: {M_u: kN*m, V: kN, share: ""}
  unit: kN*m
  cases:
    - {when: is_restrained, then: abs(M_u - V * share * h_clear)}
    - {when: method == "lateral-force", then: abs(M_u - V * share * storey.height)}
    - when: method != "imported" or otherwise(attest.wall_moments_fall_upwards, false)
      readings: N10
      then: max(abs(M_u), abs(V) * share * storey.height - abs(M_u))
    - {readings: N10, then: abs(M_u) + abs(V) * share * storey.height}
  safe_side: Without the attestation the moment is taken to grow upwards.

N_Ed_mid:
  title: {de: Normalkraft in halber Höhe, en: Normal force at mid-height}
  symbol: N_Ed,m
  source: mechanics
  for: storey, wall, combination
  governed_by: wall_buckling
  unit: kN
  value: N_Ed - G_wall / 2

M_Ed_mid:
  title: {de: Moment in halber Höhe, en: Moment at mid-height}
  symbol: M_Ed,m
  source: mechanics
  for: storey, wall, combination
  governed_by: wall_buckling
  unit: kN*m
  cases:
    - {belongs_to: common/shell/pier-forces, when: is_shell, then: M_shell_mid}
    - belongs_to: common/analysis/imported-forces
      when: forces_are_imported and table_has_M_head
      then: max(M_Ed, M_imported_head, V_Ed * storey.height / 2 - M_Ed)
    - document: DIN EN 1998-1/NA:2023-11
      when: has_frames and in_frame
      clause: via Butenweg 6.4.2
      source: mechanics
      then: abs(M_foot + M_top) / 2
    - {when: (method == "modal" or is_static_model) and not is_restrained, source: mechanics, then: M_mid_modal}
    - then: moment_at(M_Ed, V_Ed, 0.5)

e_mid:
  title: {de: Ausmitte in Wandlängsrichtung in halber Höhe, en: Eccentricity along the wall at mid-height}
  symbol: e_w,m
  for: storey, wall, combination
  governed_by: wall_buckling
  unit: m
  cases:
    - {when: N_Ed_mid > 0 and is_loaded_off_centre, source: mechanics, then: (M_Ed_mid + M_G) / N_Ed_mid}
    - {when: N_Ed_mid > 0, then: M_Ed_mid / N_Ed_mid}
    - then: not_permitted
      note:
        de: Die Normalkraft am Fuß ist kleiner als das halbe Eigengewicht der Wand.
        en: The normal force at the foot is less than half the wall's own weight.

e_mk:
  title: {de: Ausmitte quer zur Wand mit Kriechen, en: Eccentricity across the wall with creep}
  for: wall
  unit: mm
  value: max(e_m + 0.002 * phi_inf * slenderness * sqrt(wall.thickness * e_m), 0.05 * wall.thickness)

Phi_2:
  title: {de: Abminderung für Knicken, en: Reduction for buckling}
  clause: NA.G
  symbol: Phi_m,⊥
  for: wall
  value: >-
    max(min(1.14 * (1 - 2 * e_mk / wall.thickness) - 0.024 * slenderness,
    1 - 2 * e_mk / wall.thickness), 0)

N_Rd_mid:
  title: {de: Aufnehmbare Normalkraft in halber Höhe, en: Resistance to normal force at mid-height}
  symbol: N_Rd,m
  for: storey, wall, combination
  governed_by: wall_buckling
  unit: kN
  value: max(1 - 2 * e_mid / wall.length, 0) * Phi_2 * A * f_d

wall_buckling:
  title: {de: Knicken in halber Wandhöhe, en: Buckling at mid-height}
  clause: [NA.G, 6.1.2.2]
  for: storey, wall, combination
  applies: is_masonry_material
  require: N_Ed_mid <= N_Rd_mid
  utilisation: yes
  fails_because:
    - when: N_Ed_mid <= 0
      de: "{wall} steht in halber Höhe nicht unter Druck: {N_Ed_mid}"
      en: "{wall} is not in compression at mid-height: {N_Ed_mid}"
      shortfall: 1 + (2 * (M_Ed_mid + M_G) / wall.length - N_Ed_mid) / max(N_Ed_mid, G_wall)
    - when: e_mid >= wall.length / 2
      de: "{wall} kippt in halber Höhe: {e_mid >= wall.length / 2}"
      en: "{wall} overturns at mid-height: {e_mid >= wall.length / 2}"
      shortfall: 1 + (2 * (M_Ed_mid + M_G) / wall.length - N_Ed_mid) / max(N_Ed_mid, G_wall)
    - when: Phi_2 <= 0
      de: "{wall} ist für ihre Ausmitte zu schlank: {slenderness}, {e_mk}"
      en: "{wall} is too slender for its eccentricity: {slenderness}, {e_mk}"
      shortfall: 2 * e_mk / wall.thickness + 0.024 * slenderness / 1.14
    - de: "{wall} knickt in halber Höhe aus: {N_Ed_mid > N_Rd_mid}, mit {Phi_2}"
      en: "{wall} buckles at mid-height: {N_Ed_mid > N_Rd_mid}, with {Phi_2}"

N_Ed_head:
  title: {de: Normalkraft am Wandkopf, en: Normal force at the head}
  symbol: N_Ed,o
  source: mechanics
  for: storey, wall, combination
  governed_by: wall_compression_head
  unit: kN
  cases:
    - belongs_to: common/analysis/imported-forces
      when: forces_are_imported and table_has_N_head
      then: max(N_imported_head, 0[kN])
    - then: max(N_Ed - G_wall, 0[kN])

M_Ed_head:
  title: {de: Moment am Wandkopf, en: Moment at the head}
  symbol: M_Ed,o
  source: mechanics
  for: storey, wall, combination
  governed_by: wall_compression_head
  unit: kN*m
  cases:
    - {belongs_to: common/shell/pier-forces, when: is_shell, then: M_shell_head}
    - belongs_to: common/analysis/imported-forces
      when: forces_are_imported and table_has_M_head
      then: max(M_imported_head, abs(M_Ed - V_Ed * storey.height))
    - document: DIN EN 1998-1/NA:2023-11
      when: has_frames and in_frame
      clause: via Butenweg 6.4.2
      source: mechanics
      then: abs(M_top)
    - {when: (method == "modal" or is_static_model) and not is_restrained, source: mechanics, then: M_head_modal}
    - then: moment_at(M_Ed, V_Ed, 1)

e_head:
  title: {de: Ausmitte in Wandlängsrichtung am Kopf, en: Eccentricity along the wall at the head}
  symbol: e_w,o
  for: storey, wall, combination
  governed_by: wall_compression_head
  unit: m
  cases:
    - {when: is_loaded_off_centre and N_Ed_head > 0, source: mechanics, then: (M_Ed_head + M_G) / N_Ed_head}
    - {when: "M_Ed_head < 0.001[N*m] and not is_loaded_off_centre", then: "0[m]"}
    - {when: N_Ed_head > 0, then: M_Ed_head / N_Ed_head}
    - then: not_permitted
      note: {de: Der Wandkopf trägt ein Moment ohne Auflast., en: The head carries a moment but no load.}

N_Rd_head:
  title: {de: Aufnehmbare Normalkraft am Wandkopf, en: Resistance to normal force at the head}
  symbol: N_Rd,o
  for: storey, wall, combination
  governed_by: wall_compression_head
  unit: kN
  value: max(1 - 2 * e_head / wall.length, 0) * Phi_across * A * f_d

wall_compression_head:
  title: {de: Druck am Wandkopf, en: Compression at the head}
  for: storey, wall, combination
  applies: is_masonry_material
  require: N_Ed_head <= N_Rd_head
  utilisation: yes
  fails_because:
    - when: N_Ed_head <= 0
      de: "{wall} trägt am Kopf ein Moment ohne Auflast: {M_Ed_head}"
      en: "{wall} has a moment at its head but no load: {M_Ed_head}"
      shortfall: 1 + (2 * (M_Ed_head + M_G) / wall.length - N_Ed_head) / max(N_Ed_head, G_wall)
    - when: e_head >= wall.length / 2
      de: "{wall} kippt am Kopf: {e_head >= wall.length / 2}"
      en: "{wall} overturns at its head: {e_head >= wall.length / 2}"
      shortfall: 1 + (2 * (M_Ed_head + M_G) / wall.length - N_Ed_head) / max(N_Ed_head, G_wall)
    - when: N_Ed_head > N_Rd_head
      de: "{wall} versagt am Kopf auf Druck: {N_Ed_head > N_Rd_head}"
      en: "{wall} crushes at its head: {N_Ed_head > N_Rd_head}"
