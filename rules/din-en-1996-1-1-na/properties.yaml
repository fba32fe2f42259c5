section:
  title: {de: "Mauerwerk: Kennwerte und Knicklänge", en: "Masonry: properties and buckling length"}
  document: DIN EN 1996-1-1/NA
  source: ziegel-guide

gamma_M:
  title: {de: Teilsicherheitsbeiwert für Mauerwerk, en: Partial factor for masonry}
  clause: "DIN EN 1998-1/NA:2023-11, Tab. NA.9"
  value: 1.2

materials.standard_perforation:
  title: {de: "Hochlochziegel der Lochung HLzA, HLzB oder T1", en: "Clay unit with perforation HLzA, HLzB or T1"}
  help:
    de: Nur für diese Lochungen ist f_k hinterlegt. Geben Sie sonst f_k an.
    en: f_k is included only for these perforations. For others, state f_k.
  clause: f_k
  source: ec6-figures
  input: yes-no

f_k:
  title: {de: Charakteristische Druckfestigkeit, en: Characteristic compressive strength}
  clause: f_k
  source: ec6-figures
  for: material
  unit: N/mm^2
  cases:
    - when: >-
        stated(material.f_k) or material.unit not in ["clay", "calcium-silicate"]
        or material.mortar in ["thin-layer", "lightweight", "NM-I"]
      source: ziegel-guide
      then: material.f_k
    - when: material.unit_form in ["solid", "solid-with-grip-holes"]
      then: table_f_k_solid(material.strength_class, material.mortar)
    - when: material.unit == "calcium-silicate" or (material.unit_form == "perforated" and material.standard_perforation)
      then: table_f_k_perforated(material.strength_class, material.mortar)
    - then: material.f_k
  safe_side: Without a stated strength the code's table gives it, or it is asked for.

E:
  amends: yes
  cases:
    - when: not stated(material.E) and material.unit == "clay"
      clause: DIN EN 1996-1-1/NA, K_E
      then: 1100 * f_k
    - then: material.E

zeta:
  title: {de: Beiwert für Langzeitwirkung, en: Factor for long-term loading}
  clause: via Butenweg 7.2.4.1
  value: 1.0

f_d:
  title: {de: Bemessungsdruckfestigkeit, en: Design compressive strength}
  clause: via Butenweg 7.2.4.1
  for: material
  unit: N/mm^2
  value: zeta * f_k / gamma_M

f_vk0:
  title: {de: Haftscherfestigkeit, en: Initial shear strength}
  clause: 3.6.2
  source: ec6-figures
  for: material
  unit: N/mm^2
  value: table_f_vk0(material.mortar)

f_st:
  title: {de: Steindruckfestigkeit, en: Compressive strength of the units}
  clause: 3.6.2
  for: material
  unit: N/mm^2
  value: 1.25 * material.strength_class * 1[N/mm^2]

f_bt_cal:
  title: {de: Rechnerische Steinzugfestigkeit, en: Tensile strength of the units}
  clause: 3.6.2
  symbol: f_bt,cal
  for: material
  unit: N/mm^2
  cases:
    - {when: material.unit_form == "hollow", then: 0.020 * f_st}
    - {when: material.unit_form == "solid", then: 0.032 * f_st}
    - {then: 0.026 * f_st}

materials.creep:
  title: {de: Endkriechzahl, en: Final creep coefficient}
  help: {de: Hinterlegt ist nur der Wert für Ziegel., en: Only the value for clay is included.}
  clause: 6.1.2.2
  symbol: phi_∞
  input: number
  sign: non-negative
  plausible: ["0.3", "3"]
  unsafe: below

materials.overlap:
  title: {de: Überbindemaß zur Steinhöhe, en: Overlap of the units over their height}
  aliases: [Überbindemaß]
  help:
    de: Planmäßiger Versatz der Stoßfugen, im Regelverband mindestens 40 %. Entbehrlich, wenn das Überbindemaß
      für alle Wände bestätigt ist.
    en: The planned offset of the head joints, at least 40 % in the usual bond. Not needed where the overlap
      is attested for all walls.
  clause: [NCI 8.1.4.1, via Butenweg 4.2.8]
  symbol: l_ol/h_u
  input: number
  unit: "%"
  plausible: [10 %, 300 %]
  unsafe: above

has_full_bond:
  title: {de: Überbindemaß von mindestens 40 %, en: Overlap of at least 40 %}
  clause: [NCI 8.1.4.1, via Butenweg 4.2.8]
  private: yes
  for: material
  value: otherwise(attest.bond_overlap, material.overlap >= 40[%])
  safe_side: Without the attestation the overlap itself is asked for.

phi_inf:
  title: {de: Endkriechzahl, en: Final creep coefficient}
  clause: 6.1.2.2
  symbol: phi_∞
  for: material
  cases:
    - {when: stated(material.creep) or material.unit != "clay", then: material.creep}
    - {readings: N7, then: 0.5}
  safe_side: Without a stated coefficient the guide's value for clay is taken, or it is asked for.

h_clear:
  title: {de: Lichte Höhe, en: Clear height}
  clause: 5.5.1.2
  symbol: h_l
  for: storey
  unit: m
  cases:
    - {when: stated(storey.clear_height), then: storey.clear_height}
    - then: storey.height
      note: {de: Ersatzweise gilt die Geschosshöhe., en: The storey height stands in.}
  safe_side: The storey height is greater, which lengthens the buckling length and the arm of the shear.

h_wall:
  title: {de: Größte lichte Höhe der Wand, en: Greatest clear height of the wall}
  clause: 5.5.1.2
  symbol: h
  for: wall
  unit: m
  value: max(h_clear[s] for s in wall.storeys)

walls.h_k:
  title: {de: Knicklänge, en: Buckling length}
  help:
    de: Ohne Angabe folgt sie aus der lichten Höhe und der Halterung.
    en: Without it, it follows from the clear height and the supports.
  clause: 5.5.1.2
  symbol: h_ef
  input: number
  unit: m
  plausible: [0.8 m, 12 m]
  unsafe: below
  doubted_by: buckling_length_fits

walls.rho_2:
  title: {de: Knicklängenbeiwert, en: Buckling factor}
  help: {de: Aus dem genaueren Verfahren., en: From the general method.}
  clause: 5.5.1.2
  input: number
  min: "0.75"
  plausible: ["0.75", "1"]
  unsafe: below
  doubted_by: slabs_restrain_wall

walls.side_supports:
  title: {de: Durch Querwände gehaltene Ränder, en: Edges held by cross walls}
  help: {de: "0, 1 oder 2. Ohne Angabe zählt keiner.", en: "0, 1 or 2. Unless stated, none counts."}
  clause: 5.5.1.2
  symbol: n_R
  input: integer
  min: "0"
  max: "2"
  default: "0"
  doubted_by: [side_support_bonded, side_support_stands]
  safe_side: A wall without side supports has the longest buckling length.

rho_2:
  title: {de: Knicklängenbeiwert, en: Buckling factor}
  clause: 5.5.1.2
  for: wall
  cases:
    - {when: is_loaded_beyond_core, readings: L51, then: 1.0}
    - {when: stated(wall.rho_2), then: wall.rho_2}
    - when: >-
        otherwise(building.concrete_slabs, false)
        and otherwise(wall.bearing_depth, wall.thickness) >= wall.thickness
      source: ec6-figures
      readings: N8
      then: table_rho_2(wall.thickness)
    - then: 1.0
  safe_side: Without concrete slabs the factor is 1; stating them includes that they bear on the walls.

walls_at_cross_walls:
  title: {de: "Gehaltene Wände, an die eine Querwand stößt", en: Held walls that a cross wall meets}
  clause: 5.5.1.2
  source: mechanics
  readings: [Q66, L52]
  private: yes
  procedure: neighbours.met_by_cross_walls
  with:
    walls: "[w for w in walls if w.side_supports >= 1]"
    piers: placed_piers
    within: 0.25[m]

side_support_counts:
  title: {de: Seitliche Halterung wirkt, en: Side support counts}
  clause: 5.5.1.2
  source: ec6-figures
  for: wall
  value: >-
    wall.side_supports >= 1 and otherwise(has_full_bond, false)
    and wall.length <= (15 if wall.side_supports == 1 or is_cut_pier else 30) * wall.thickness
    and (not is_cut_pier or (wall.free_ends == 1 and wall in walls_at_cross_walls))
  safe_side: While the overlap is unknown, no side support counts.

h_k:
  title: {de: Knicklänge, en: Buckling length}
  clause: 5.5.1.2
  symbol: h_ef
  for: wall
  unit: m
  cases:
    - {when: stated(wall.h_k) and (is_cut_pier or is_loaded_beyond_core), then: "max(wall.h_k, h_k_least)"}
    - {when: stated(wall.h_k), then: wall.h_k}
    - when: side_support_counts
      eq: NA.12
      readings: N8
      then: max(rho_2 * h_wall / (1 + (rho_2 * h_wall / (3 * wall.length))^2), 0.3 * h_wall)
    - then: rho_2 * h_wall
  safe_side: Without a stated length it follows from the code, with only the supports that are stated.

h_k_least:
  title: {de: "Kleinste Knicklänge, die die Halterung erklärt", en: Least buckling length that the supports explain}
  clause: 5.5.1.2
  symbol: min h_ef
  readings: [L51, L52]
  private: yes
  for: wall
  unit: m
  cases:
    - when: side_support_counts
      eq: NA.12
      then: max(h_two_sided / (1 + (h_two_sided / (3 * wall.length))^2), 0.3 * h_wall)
    - then: h_two_sided

h_two_sided:
  title: {de: Kleinste Knicklänge bei zweiseitiger Halterung, en: Least buckling length between head and foot}
  clause: 5.5.1.2
  symbol: h_2
  private: yes
  for: wall
  unit: m
  value: (1 if is_loaded_beyond_core else 0.75) * h_wall

slenderness:
  title: {de: Schlankheit, en: Slenderness}
  clause: 5.5.1.2
  symbol: h_ef/t
  for: wall
  value: h_k / wall.thickness
