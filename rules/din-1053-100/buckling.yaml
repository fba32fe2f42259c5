section:
  title: {de: "Mauerwerk: Knicken", en: "Masonry: buckling"}
  applies: has_masonry_walls
  source: ks-guide

wall_slenderness:
  title: {de: Schlankheit der Wände, en: Slenderness of the walls}
  clause: [11.1 (2), "DIN 1053-100, Knicken"]
  source: din-1053-100-notes
  require:
    - when: count(w for w in walls if is_masonry_material[w]) == 0
      then: not_held
      asks: building.structure
      note:
        de: Keine der Wände besteht aus Mauerwerk.
        en: None of the walls is of masonry.
    - then: max(h_k[w] / w.thickness for w in walls if is_masonry_material[w]) <= 25

Phi_2:
  title: {de: Abminderung für Knicken, en: Reduction for buckling}
  clause: DIN 1053-100, Knicken
  source: din-1053-100-notes
  for: wall
  cases:
    - when: h_k / wall.thickness <= 25 and is_loaded_aside
      readings: L50
      then: (0.85 - 0.0011 * (h_k / wall.thickness)^2) * max(1 - 2 * e_load / wall.thickness, 0)
    - {when: h_k / wall.thickness <= 25, then: 0.85 - 0.0011 * (h_k / wall.thickness)^2}
    - then: not_permitted
      note: {de: Die Wand ist zu schlank., en: The wall is too slender.}

N_Ed_mid:
  title: {de: Normalkraft in halber Höhe, en: Normal force at mid-height}
  clause: 11.7.3 (1)
  symbol: N_Ed,m
  source: mechanics
  for: storey, wall, combination
  governed_by: wall_buckling
  unit: kN
  value: N_Ed - G_wall / 2

M_Ed_mid:
  title: {de: Moment in halber Höhe, en: Moment at mid-height}
  clause: 11.7.3 (1)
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
    - when: method_is_imported and otherwise(attest.wall_moments_fall_upwards, false)
      then: max(M_Ed, V_Ed * storey.height / 2 - M_Ed)
    - when: method_is_imported
      then: M_Ed + V_Ed * storey.height / 2
      note:
        de: Obere Schranke, solange 'attest.wall_moments_fall_upwards' fehlt.
        en: An upper bound, for lack of 'attest.wall_moments_fall_upwards'.
    - {when: has_frames and is_restrained, clause: 11.7.2 (3), source: mechanics, then: abs(M_foot + M_top) / 2}
    - {when: method == "modal" or is_static_model, then: M_mid_modal}
    - {when: method == "lateral-force", then: abs(M_Ed - V_Ed * storey.height / 2)}
    - {then: abs(M_Ed)}
  safe_side: Without the attestation the upper bound of the moment counts.

N_Rd_mid:
  title: {de: Aufnehmbare Normalkraft in halber Höhe, en: Resistance to normal force at mid-height}
  clause: DIN 1053-100, Knicken
  symbol: N_Rd,m
  source: din-1053-100-notes
  readings: K7
  for: storey, wall, combination
  governed_by: wall_buckling
  unit: kN
  cases:
    - when: N_Ed_mid > 0 and is_loaded_off_centre
      then: max(1 - 2 * (M_Ed_mid + M_G) / (N_Ed_mid * wall.length), 0) * Phi_2 * A * f_d
    - {when: N_Ed_mid > 0, then: "max(1 - 2 * M_Ed_mid / (N_Ed_mid * wall.length), 0) * Phi_2 * A * f_d"}
    - then: not_permitted
      note:
        de: Die Normalkraft am Fuß ist kleiner als das halbe Eigengewicht der Wand.
        en: The normal force at the foot is less than half the wall's own weight.

wall_buckling:
  title: {de: Knicken in halber Wandhöhe, en: Buckling at mid-height}
  clause: [11.7.3 (2), 7.2.2 (1)]
  source: din-1053-100-notes
  for: storey, wall, combination
  applies: is_masonry_material and not by_stresses
  require: N_Ed_mid <= N_Rd_mid
  utilisation: yes
  fails_because:
    - when: N_Ed_mid <= 0
      de: "{wall} steht in halber Höhe nicht unter Druck: {N_Ed_mid}"
      en: "{wall} is not in compression at mid-height: {N_Ed_mid}"
      shortfall: 1 + (2 * (M_Ed_mid + M_G) / wall.length - N_Ed_mid) / max(N_Ed_mid, G_wall)
    - when: M_Ed_mid / N_Ed_mid >= wall.length / 2
      de: "{wall} kippt in halber Höhe: {M_Ed_mid / N_Ed_mid >= wall.length / 2}"
      en: "{wall} overturns at mid-height: {M_Ed_mid / N_Ed_mid >= wall.length / 2}"
      shortfall: 1 + (2 * (M_Ed_mid + M_G) / wall.length - N_Ed_mid) / max(N_Ed_mid, G_wall)
    - when: is_loaded_off_centre and (M_Ed_mid + M_G) / N_Ed_mid >= wall.length / 2
      de: "{wall} kippt in halber Höhe: {(M_Ed_mid + M_G) / N_Ed_mid >= wall.length / 2}"
      en: "{wall} overturns at mid-height: {(M_Ed_mid + M_G) / N_Ed_mid >= wall.length / 2}"
      shortfall: 1 + (2 * (M_Ed_mid + M_G) / wall.length - N_Ed_mid) / max(N_Ed_mid, G_wall)
    - when: h_k / wall.thickness > 25
      de: "{wall} ist zu schlank: {h_k / wall.thickness > 25}"
      en: "{wall} is too slender: {h_k / wall.thickness > 25}"
      shortfall: h_k / wall.thickness / 25
    - de: "{wall} knickt in halber Höhe aus: {N_Ed_mid > N_Rd_mid}, mit {Phi_2}"
      en: "{wall} buckles at mid-height: {N_Ed_mid > N_Rd_mid}, with {Phi_2}"
