id: din-4149
title: {de: "DIN 4149:2005-04", en: "DIN 4149:2005-04"}
document: DIN 4149:2005-04
rules: [common/building, common/walls, common/analysis, common/bracing, common/members, common/roof, common/frames,
        common/shell,
        din-4149, din-1053-100, din-4149/11-masonry/11.7.3-wall-heads,
        din-4149/11-masonry/11.7.3-permissible-stresses, common/masonry, din-4149/12-foundations, common/plausibility]
routes: [low_seismicity, wind_governs, constructive_rules, calculation]
decisive: calculation
also: [advice_centred_load, rigid_beam_shear, plausibility]
waiver_notes:
  - de: Ohne rechnerischen Nachweis werden nicht tragende Bauteile, Lager, Fugen, Gründungen und Kellerwände
      nur geprüft, soweit der Fall sie aufführt. Die Abschnitte 4.1 (4), 6.4 und 12 gelten dennoch.
    en: Without a calculation, non-structural parts, bearings, joints, foundations and basement walls are
      checked only as far as the case lists them. Sections 4.1 (4), 6.4 and 12 bind all the same.
compare_with: din-en-1998-1-na
compare_values: [site.zone, a_g, gamma_I, S, T_B, T_C, q, T_1, S_d, M, lambda, F_b]

# The clause that each common file or rule serves in this edition.
cites:
  common/building/geometry: 6.1 (1)
  common/building/masses: 5.5 (2)
  common/building/outline: 6.1 (1)
  recess_ratio: 4.3.2 (3)
  greatest_recess_ratio: 4.3.2 (3)
  recesses_small: 4.3.2 (3)
  shear_walls_bear_load: 11.6 (6)
  roof_within_half: 7.1 (4) a)
  common/roof/inputs: 6.1 (1)
  common/roof/shape: 5.5 (2)
  common/roof/attic: 7.1 (4) a)
  common/roof/loads: 5.5 (1)
  common/roof/lever-arm: 6.2.2.3 (3)
  common/roof/rigid-body: 6.4 (2)
  common/roof/parts: [6.4 (1), 6.4 (2)]
  common/roof/bearing-walls: 6.4 (2)
  common/roof/evidence: 6.1 (1)
  common/walls/stacks: 4.3.3 (1)
  common/walls/openings: 5.5 (2)
  common/analysis/skew-walls: 6.1 (1)
  common/analysis/load-path: 6.2.2.3 (4)
  common/bracing/inputs: 6.1 (1)
  common/bracing/model: 6.1 (1)
  common/bracing/flexible-roof: 6.1 (1)
  common/bracing/forces: 6.2.4.1 (1)
  common/bracing/checks: 7.2.2 (1)
  common/bracing/evidence: 7.2.2 (1)
  common/bracing/vertical-loads: 5.5 (1)
  common/analysis/equilibrium: 6.2.2.3 (4)
  common/walls/layout: 11.3 (3)
  common/walls/normal-forces: [5.5 (1), 7.2.2 (1)]
  common/walls/posts-and-girders: [5.5 (1), 7.2.2 (1)]
  common/walls/ring: 6.1 (1)
  load_share: 11.6 (6)
  common/analysis/imported-forces: 7.2.2 (1)
  common/analysis/load-combinations: 7.2.2 (1)
  k_II_imported: 7.2.2 (3)
  common/analysis/stiffness: 6.2.2.4.2 (5)
  common/analysis/storey-forces: 6.2.2.3 (3)
  F: [6.2.2.3 (3), 6.2.2.3 (1), 6.2.2.3 (2)]
  common/analysis/wall-forces: 6.2.2.3 (4)
  common/analysis/edge-displacements: [6.3 (2), 6.3 (1)]
  common/analysis/resonance: 6.4 (4)
  common/analysis/modal/model: 6.2.3.1 (3)
  common/analysis/modal/modes: 6.2.3.1 (5)
  common/analysis/modal/response: [6.2.3.1 (5), 6.2.3.1 (4)]
  common/analysis/modal/spatial-wall-forces: [6.2.3.3 (1), 6.2.3.3 (2)]
  common/analysis/modal/planar-wall-forces: 6.2.3.3 (3)
  common/analysis/modal/moments-above-foot: 6.2.4.1 (2)
  common/analysis/modal/displacements: [6.3 (2), 6.3 (1)]
  S_d_mode: 5.4.3 (3)
  EI_beam: 6.1 (3)
  GA_beam: 6.1 (3)
  slabs_carry_walls: 7.2.2 (1)
  modal_detuning: 6.4 (4)
  common/shell/model: [6.1 (1), 6.1 (3)]
  common/shell/pier-forces: [6.2.4.1 (2), 7.2.2 (1)]
  common/shell/slabs: 7.2.2 (1)
  common/shell/figures: 7.2.2 (1)
  common/masonry/ground: [6.1 (5), 6.2.2.2 (2)]
  common/masonry/ground-evidence: 6.1 (5)
  common/masonry/eccentric-loads: 11.7.3 (1)
  common/masonry/chases: 11.1 (2)
  common/masonry/net-section: 11.7.3 (1)
  common/masonry/rigid-beams: 11.7.2 (3)
  common/frames/model: 11.7.2 (3)
  slabs_are_concrete: 11.7.2 (3)
  common/frames/bearing: 11.7.3 (1)
  common/frames/slab-widths: 11.7.2 (3)
  common/frames/strips: 11.7.2 (3)
  common/frames/period: 11.7.2 (3)
  common/frames/unit-load: 11.7.2 (3)
  common/frames/forces: 11.7.2 (3)
  attest.slabs_designed_for_frame_action: 11.7.2 (3)
  is_masonry: [11.1 (4), 11.1 (1)]
  set_back: 4.3.3 (4)
  set_back_ratio: 4.3.3 (4)
  set_backs_symmetric: 4.3.3 (4)
  m_slab: [5.5 (2), 5.5 (5)]
  l_s: 6.2.2.4.2 (3)
  e_0: 6.2.2.4.2 (3)
  L_e: 6.2.2.4.2 (1)
  r_M: 6.2.2.4.2 (1)
  T_1: 6.2.2.2 (2)
  plateau_stands_in: 6.2.2.2 (1)
  T_cantilever: 6.2.2.2 (2)
  bending_line: 6.3 (1)
  d_e_stated: 6.3 (1)
  d_e: 6.3 (1)
  d_s: 6.3 (1)
  d_r: 7.2.2 (2)
  P_tot: 7.2.2 (2)
  theta: 7.2.2 (2)
  V_Ed: [6.2.4.1 (1), 6.2.4.1 (2)]
  M_Ed: [6.2.4.1 (1), 6.2.4.1 (2)]
  N_Ed: [7.2.2 (1), 5.5 (1)]
  N_static: 7.2.2 (1)
  G_wall: 7.2.2 (1)
