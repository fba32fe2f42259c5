section:
  title: {de: "Mauerwerk: allgemeine Regeln", en: "Masonry: general rules"}
  applies: is_masonry
  source: ziegel-guide

masonry_general:
  title: {de: Allgemeine Regeln für Mauerwerksbauten, en: General rules for masonry buildings}
  clause: 9.5.1 (1)
  part_of: general_requirements
  all: [masonry_code, approved_materials, walls_tied, ring_beams, diaphragms, braced, wall_slenderness, masonry_detailing]

attest.masonry_code_met:
  amends: yes
  help:
    de: DIN EN 1996-1-1/NA ist eingehalten, samt Verband, Schlitzen, Lasten quer zur Wand und der
      Verbindung der Wände mit den Decken.
    en: DIN EN 1996-1-1/NA is met, with its bond, chases, loads across the walls and the connection of
      walls and slabs.

masonry_code:
  title: {de: Regeln der Mauerwerksnorm eingehalten, en: Rules of the masonry code met}
  clause: via Butenweg 7.2.4
  require: attest.masonry_code_met

approved_materials:
  title: {de: Zulässige Steine und Mörtel, en: Permitted units and mortar}
  clause: [9.2.1 (1), 9.2.3 (1)]
  require: attest.approved_materials

attest.walls_tied_to_slabs:
  title:
    de: Wände und Decken sind in allen drei Richtungen durch Stahlanker oder Ringbalken verbunden
    en: Walls and slabs are tied in all three directions by steel ties or ring beams
  help:
    de: Ringbalken haben mindestens 200 mm² Längsbewehrung.
    en: Ring beams have at least 200 mm² of longitudinal reinforcement.
  clause: 9.5.1 (2)
  input: yes-no
  refuted_by: ring_beams

walls_tied:
  title: {de: Wände und Decken verbunden, en: Walls and slabs tied together}
  clause: [9.5.1 (2), 9.5.1 (1)]
  require:
    - {when: stated(attest.walls_tied_to_slabs), then: attest.walls_tied_to_slabs}
    - {readings: N4, then: attest.masonry_code_met and attest.rigid_diaphragms}
  safe_side: Without its own attestation, those on the masonry code and the slabs cover the ties (reading
    N4).

building.ring_beam_steel:
  title: {de: Längsbewehrung der Ringbalken, en: Longitudinal reinforcement of the ring beams}
  clause: 9.5.2 (2)
  symbol: A_s,R
  input: number
  unit: mm^2
  plausible: [50 mm^2, 3000 mm^2]
  unsafe: above

ring_beams:
  title: {de: Bewehrung der Ringbalken, en: Reinforcement of the ring beams}
  clause: 9.5.2 (2)
  applies: stated(building.ring_beam_steel)
  require: building.ring_beam_steel >= 200[mm^2]
  safe_side: Without a stated area, the attestation on the ties covers the ring beams.

diaphragms:
  title: {de: Decken mit Scheibenwirkung, en: Slabs that act as diaphragms}
  clause: 9.5.1 (3)
  require: attest.rigid_diaphragms

braced:
  title: {de: Aussteifung durch Schubwände, en: Bracing by shear walls}
  clause: 9.5.1 (4)
  for: plan, direction
  applies: plan in full_storeys
  require:
    - when: has_bracings
      then: count(shear_walls) + count(b for b in bracings_in[plan] if bracing_direction[b] == direction) >= 1
    - then: count(shear_walls) >= 1

attest.masonry_detailing_conforms:
  title:
    de: Das eingefasste oder bewehrte Mauerwerk ist nach EN 1998-1 durchgebildet
    en: The confined or reinforced masonry is detailed to EN 1998-1
  clause: via Butenweg 6.3
  input: yes-no
  doubted_by: [masonry_kind_as_described, ties_as_described, tie_as_described, bars_as_described]

masonry_detailing:
  title: {de: Durchbildung von eingefasstem und bewehrtem Mauerwerk, en: Detailing of confined and reinforced masonry}
  clause: via Butenweg 6.3
  readings: N5
  applies: building.structure != "unreinforced-masonry"
  require: attest.masonry_detailing_conforms

walls.opening_height:
  title: {de: Höchste Öffnung neben der Wand, en: Tallest opening beside the wall}
  help: {de: Ohne Angabe gilt die lichte Geschosshöhe., en: Without it the storey's clear height counts.}
  clause: Tab. NA.8
  symbol: h_Ö
  input: number
  unit: m
  plausible: [0.5 m, 6 m]
  unsafe: below

length_ratio:
  title: {de: Wandlänge zur lichten Höhe, en: Length of the wall over the clear height}
  clause: [Tab. NA.8, 9.5.1 (5) c)]
  symbol: l/h
  for: wall
  cases:
    - when: stated(wall.opening_height) and stated(wall.openings) and count(wall.openings) > 0
      then: wall.length / max(wall.opening_height, max(o.height for o in wall.openings))
    - then: wall.length / otherwise(wall.opening_height, h_wall)
  safe_side: The clear height is the table's own measure, and an opening can only be lower.

is_shear_wall:
  replaces: yes
  title: {de: Wand zählt als Schubwand, en: Wall counts as a shear wall}
  clause: [Tab. NA.8, 9.5.1 (5)]
  readings: Z2
  for: wall
  cases:
    - {when: only_bears, then: "false"}
    - {when: not is_masonry_material, then: "true"}
    - when: 0.6[m/s^2] < a_gS <= 0.9[m/s^2] and wall.thickness < table_NA_8(a_gS).t_min
      then: length_ratio >= table_NA_8(a_gS).aspect and wall.thickness >= 115[mm] and slenderness <= 15
      note: {de: Fußnote b für dünne Wände., en: Note b for thin walls.}
    - then: >-
        length_ratio >= table_NA_8(a_gS).aspect and wall.thickness >= table_NA_8(a_gS).t_min
        and slenderness <= table_NA_8(a_gS).slenderness

wall_slenderness:
  title: {de: Schlankheit der Wände, en: Slenderness of the walls}
  clause: via Butenweg 7.2.3.1
  applies: any(is_masonry_material[w] for w in walls)
  require: max(slenderness[w] for w in walls if is_masonry_material[w]) <= 27

# masonry_general asks for both attestations.
masonry_as_attested: {removes: yes}
