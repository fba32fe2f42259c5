id: din-en-1998-1-na
title: {de: "DIN EN 1998-1/NA:2023-11", en: "DIN EN 1998-1/NA:2023-11"}
document: DIN EN 1998-1/NA:2023-11
extends: en-1998-1
rules: [common/frames, common/shell, din-en-1998-1-na, din-en-1996-1-1-na, common/masonry,
        din-en-1998-1-na/pushover, ziegel-guide-2023]
routes: [low_seismicity, wind_governs, constructive_rules, calculation]
decisive: calculation
also: [advice_centred_load, rigid_beam_shear, detailing_advice]
headline: [S_apR, grid_reading, S, q, S_d, F_b]
compare_with: din-4149
compare_values: [S_apR, a_gR, gamma_I, S, T_B, T_C, q, T_1, S_d, M, lambda, F_b]
notes:
  - de: Der Normtext lag nicht vor. Die Regeln stammen aus dem Ziegel-Leitfaden von Butenweg und Kubalski
      und aus zweiter Hand; wo die Absatznummer unbekannt ist, nennt „via …“ oder eine Quellennummer die Fundstelle.
    en: The standard's text was not at hand. The rules come from Butenweg and Kubalski's guide and from
      second-hand figures; where a clause's number is unknown, "via …" or a source's number names the place that reports it.
  - {de: Gründungen nach DIN EN 1998-5 werden nie gerechnet., en: Foundations to DIN EN 1998-5 are never computed.}
waiver_notes:
  - de: Ohne rechnerischen Nachweis werden nicht tragende Bauteile und Fugen nur geprüft, soweit der Fall
      sie aufführt.
    en: Without a calculation, non-structural parts and joints are checked only as far as the case lists
      them.

# The clause that each common file or rule serves in this edition.
cites:
  common/shell/model: via Butenweg 7.3.4
  common/shell/pier-forces: via Butenweg 7.3.5
  common/shell/slabs: via Butenweg 7.3.5
  common/shell/figures: via Butenweg 7.3.5
  common/masonry/ground: via Butenweg 6.4
  common/masonry/ground-evidence: via Butenweg 6.4
  common/masonry/eccentric-loads: DIN EN 1996-1-1/NA, 6.1.2.2
  common/masonry/chases: DIN EN 1996-1-1/NA, via Butenweg 4.2.7
  common/masonry/net-section: DIN EN 1996-1-1/NA, via Butenweg 4.2.7
  common/masonry/rigid-beams: via Butenweg 6.4.2
  common/frames/model: via Butenweg 6.4.2
  building.concrete_slabs: DIN EN 1996-1-1/NA, 5.5.1.2
  slabs_are_concrete: DIN EN 1996-1-1/NA, NA.K.1 (2)
  common/frames/bearing: DIN EN 1996-1-1/NA, 6.1.2.2
  common/frames/slab-widths: DIN EN 1996-1-1/NA, via Butenweg 6.4.1.2
  l_FL: DIN EN 1996-1-1/NA, via Butenweg 7.2.5.1
  l_0: DIN EN 1996-1-1/NA, via Butenweg 7.2.5.1
  common/frames/strips: via Butenweg 6.4.2
  common/frames/period: via Butenweg 6.4.2
  common/frames/unit-load: via Butenweg 6.4.2
  common/frames/forces: via Butenweg 6.4.2
  is_restrained: DIN EN 1996-1-1/NA, NA.K.2
  psi: DIN EN 1996-1-1/NA, NA.K.2
  M_foot: DIN EN 1996-1-1/NA, via Butenweg 6.4.1.2
  M_top: DIN EN 1996-1-1/NA, via Butenweg 6.4.1.2
  Delta_M: DIN EN 1996-1-1/NA, via Butenweg 6.4.1.2
  attest.slabs_designed_for_frame_action: DIN EN 1996-1-1/NA, NA.K.1 (2)
  slabs_designed: DIN EN 1996-1-1/NA, NA.K.1 (2)
