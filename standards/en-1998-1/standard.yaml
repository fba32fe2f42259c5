id: en-1998-1
title: {de: "EN 1998-1:2004 (empfohlene Werte)", en: "EN 1998-1:2004 (recommended values)"}
document: EN 1998-1:2004
rules: [common/building, common/walls, common/analysis, common/bracing, common/members, common/roof, en-1998-1, common/plausibility]
routes: [low_seismicity, calculation]
decisive: calculation
also: [plausibility]
headline: [a_gR, S, q, S_d, F_b]
compare_with: din-en-1998-1-na
compare_values: [a_gR, gamma_I, S, T_B, T_C, q, T_1, S_d, M, lambda, F_b]
notes:
  - de: Der Normtext lag nicht vor. Die Regeln stammen aus einem Leitfaden und aus zweiter Hand; wo
      die Absatznummer unbekannt ist, nennt „via …“ oder eine Quellennummer die Fundstelle.
    en: The standard's text was not at hand. The rules come from a guide and from second-hand figures;
      where a clause's number is unknown, "via …" or a source's number names the place that reports it.

# The clause that each common file or rule serves in this edition.
cites:
  common/building/geometry: via Butenweg 6.4
  common/building/masses: via Butenweg 6.5
  common/building/outline: via Butenweg 6.4
  recess_ratio: 4.2.3.2 (3)
  greatest_recess_ratio: 4.2.3.2 (3)
  common/roof/inputs: via Butenweg 6.4
  common/roof/shape: via Butenweg 6.5
  common/roof/attic: via Butenweg 7.2.1
  common/roof/loads: via Butenweg 6.5
  common/roof/lever-arm: via Butenweg 6.1.1
  common/roof/rigid-body: 4.3.5
  common/roof/parts: 4.3.5
  common/roof/bearing-walls: 4.3.5
  common/roof/evidence: via Butenweg 6.4
  common/walls/stacks: via Butenweg 6.4
  common/walls/openings: via Butenweg 6.5
  common/analysis/skew-walls: via Butenweg 6.4
  common/analysis/load-path: via Butenweg 6.4
  common/bracing/inputs: via Butenweg 6.4
  common/bracing/model: via Butenweg 6.4
  common/bracing/flexible-roof: via Butenweg 6.4
  common/bracing/forces: via Butenweg 6.4
  common/bracing/checks: via Butenweg 6.4
  common/bracing/evidence: via Butenweg 6.4
  common/bracing/vertical-loads: via Butenweg 6.4
  common/analysis/equilibrium: via Butenweg 6.4
  common/walls/layout: via Butenweg 6.4
  common/walls/normal-forces: via Butenweg 6.5
  common/walls/posts-and-girders: via Butenweg 6.5
  common/walls/ring: via Butenweg 6.4
  common/analysis/imported-forces: via Butenweg 6.5
  common/analysis/load-combinations: via Butenweg 6.5
  k_II_imported: 4.4.2.2
  imported_q_permitted: via Butenweg 6.3
  common/analysis/stiffness: via Butenweg 6.4
  common/analysis/storey-forces: via Butenweg 6.1.1
  common/analysis/wall-forces: via Butenweg 6.4
  common/analysis/edge-displacements: via Butenweg 4.2.1
  common/analysis/resonance: 4.3.5
  common/analysis/modal/model: via Butenweg 6.4
  common/analysis/modal/modes: via Butenweg 6.1.2.1
  common/analysis/modal/response: via Butenweg 6.1.2.2
  common/analysis/modal/spatial-wall-forces: via Butenweg 6.4.4
  common/analysis/modal/planar-wall-forces: via Butenweg 6.4.4
  common/analysis/modal/moments-above-foot: via Butenweg 6.1.2.2
  common/analysis/modal/displacements: via Butenweg 4.2.1
  modal_detuning: 4.3.5
  is_masonry: via Butenweg 6.4
  set_back: 4.2.3.3 (5)
  set_back_ratio: 4.2.3.3 (5)
  set_backs_symmetric: 4.2.3.3 (5)
  walls_continuous: 4.2.3.3 (2)
  l_s: 4.2.3.2 (6)
  e_0: 4.2.3.2 (6)
  r_T: 4.2.3.2 (6)
  d_s: via Butenweg 4.2.1
  d_r: 4.4.2.2
  P_tot: 4.4.2.2
  theta: 4.4.2.2
  V_Ed: via Butenweg 6.1.2.2
  M_Ed: via Butenweg 6.1.2.2
  N_Ed: via Butenweg 6.5
  N_static: via Butenweg 6.5
  G_wall: via Butenweg 6.5
