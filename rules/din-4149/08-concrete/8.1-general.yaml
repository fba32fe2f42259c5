section:
  title: {de: "Beton: allgemeine Regeln", en: "Concrete: general rules"}
  applies: rc_applies

rc_is_main_structure:
  title: {de: Betonbau, en: Concrete building}
  clause: 8.1.1 (1)
  value: building.structure == "concrete"

rc_has_model_walls:
  title: {de: Das Wandmodell enthält Betonwände, en: The wall model has concrete walls}
  clause: 8.1.1 (1)
  safe_side: A concrete building without a wall model has to list the members of its system all the same.
  value: known(walls) and any(not is_masonry_material[w] for w in walls)

rc_has_walls:
  title: {de: Stahlbetonwände sind aufgeführt, en: Concrete walls are listed}
  clause: 8.1.1 (1)
  safe_side: The list is optional; rc_members_complete and the storey balance cover what it leaves out.
  value: known(concrete_walls) and count(concrete_walls) > 0

rc_has_columns:
  title: {de: Stahlbetonstützen sind aufgeführt, en: Concrete columns are listed}
  clause: 8.1.1 (1)
  safe_side: The list is optional; rc_members_complete and the storey balance cover what it leaves out.
  value: known(columns) and count(columns) > 0

rc_has_beams:
  title: {de: Stahlbetonbalken sind aufgeführt, en: Concrete beams are listed}
  clause: 8.1.1 (1)
  safe_side: The list is optional; rc_members_complete and the storey balance cover what it leaves out.
  value: known(beams) and count(beams) > 0

rc_has_flat_slabs:
  title: {de: Flachdeckenanschlüsse sind aufgeführt, en: Flat slab connections are listed}
  clause: 8.1.1 (3)
  safe_side: Flat slabs that the case declares are asked for even where none is listed.
  value: known(flat_slabs) and count(flat_slabs) > 0

rc_applies:
  title: {de: Tragende Bauteile aus Stahlbeton, en: Load-bearing concrete members}
  clause: 8.1.1 (1)
  value: >-
    rc_is_main_structure or rc_has_walls or rc_has_columns or rc_has_beams or rc_has_flat_slabs
    or rc_has_model_walls or rc_has_frames

rc_general:
  title: {de: Allgemeine Regeln für Betonbauteile, en: General rules for concrete members}
  clause: 8.1.1 (2)
  readings: B1
  part_of: general_requirements
  all:
    - rc_code_met
    - rc_no_flat_slab_frames
    - rc_system_members
    - rc_model_wall_listed
    - rc_members_complete
    - rc_least_strength
    - rc_flat_slabs

attest.rc_code_met:
  title:
    de: Die Betonbauteile sind nach DIN 1045-1 bemessen und durchgebildet
    en: The concrete members are designed and detailed to DIN 1045-1
  clause: 8.1.1 (2)
  input: yes-no
  untestable:
    de: DIN 1045-1 ist nicht enthalten. Nur obere Schranken der Widerstände werden geprüft.
    en: DIN 1045-1 is not included. Only upper bounds of the resistances are tested.

rc_code_met:
  title: {de: Regeln der Betonnorm eingehalten, en: Rules of the concrete code met}
  clause: [8.1.1 (2), 8.2 (3), 8.3.8.3]
  require: attest.rc_code_met

rc_no_flat_slab_frames:
  title: {de: Keine Aussteifung durch Flachdeckenrahmen, en: No bracing by flat slab frames}
  clause: 8.1.1 (3)
  safe_side: Wherever columns could form a frame with the slabs, the declaration is asked for.
  applies: rc_is_main_structure or rc_has_columns or rc_has_flat_slabs or stated(concrete.flat_slabs)
  require: concrete.flat_slabs != "bracing"

rc_stated_system:
  title: {de: Angegebener Tragwerkstyp, en: Stated structural system}
  clause: 8.3.3.1 (1)
  for: direction
  value: concrete.system_x if direction == "x" else concrete.system_y

rc_walls_listed:
  title: {de: Betonwände in jedem Geschoss aufgeführt, en: Concrete walls listed in every storey}
  clause: 8.3.3.1 (1)
  for: direction
  value: >-
    all(any(rc_wall_direction[w] == direction and rc_wall_stands_in[s, w] for w in concrete_walls)
    for s in storeys)

rc_frames_listed:
  title: {de: Rahmenstützen und Riegel aufgeführt, en: Frame columns and beams listed}
  clause: 8.3.3.1 (1)
  for: direction
  value: >-
    any(c.primary for c in columns)
    and any(b.primary and b.direction == direction and b.joint != "coupling" for b in beams)

rc_system_members:
  title: {de: Die Bauteile des Tragwerkstyps sind aufgeführt, en: The members of the structural system are listed}
  clause: [8.1.2 (3), 8.3.3.1 (1)]
  for: direction
  applies: rc_is_main_structure
  require:
    - {when: 'rc_stated_system in ["wall", "core"]', then: rc_walls_listed}
    - {when: rc_stated_system == "frame", then: rc_frames_listed}
    - {when: rc_stated_system == "dual", then: rc_walls_listed and rc_frames_listed}
    - {then: rc_walls_listed or any(c.primary for c in columns)}

rc_model_wall_listed:
  title: {de: Jede Betonwand des Wandmodells ist als Stahlbetonwand aufgeführt, en: Each concrete wall of the wall model has its row}
  help:
    de: Nennen Sie bei der Wand ihre Bewehrung, oder ergänzen Sie sie in 'concrete_walls'.
    en: Name the wall's reinforcement, or add the wall to concrete_walls.
  clause: 8.1.2 (3)
  applies: rc_has_model_walls
  require: count(rc_unlisted_walls) == 0

rc_unlisted_walls:
  title: {de: Betonwände ohne eigene Zeile, en: Concrete walls without a row of their own}
  clause: 8.1.2 (3)
  value: >-
    [w for w in walls if not is_masonry_material[w]
    and not any(w in rc_wall_parts[c] for c in concrete_walls)]

attest.rc_members_complete:
  title:
    de: Die aufgeführten Betonbauteile decken alle tragenden ab, auch Abfange- und Koppelbalken
    en: The listed concrete members cover all load-bearing ones, transfer and coupling beams included
  clause: 8.1.2 (3)
  input: yes-no
  doubted_by: [rc_coupling_listed, rc_frames_have_joints]

rc_members_complete:
  title: {de: Alle Betonbauteile erfasst, en: All concrete members covered}
  clause: 8.1.2 (3)
  require: attest.rc_members_complete

rc_least_strength:
  title: {de: Mindestens C16/20, en: At least C16/20}
  clause: 8.2 (4)
  readings: B1
  require: min(c.f_ck for c in concrete_grades) >= 16[N/mm^2]

rc_class:
  title: {de: Duktilitätsklasse der Betonbauteile, en: Ductility class of the concrete members}
  clause: 8.1.2 (1)
  symbol: DK
  safe_side: Class 1 has the lowest behaviour factor, and its own measures then apply.
  cases:
    - {when: rc_is_main_structure, then: building.ductility_class}
    - {when: stated(concrete.ductility_class), then: concrete.ductility_class}
    - {when: is_masonry and stated(building.ductility_class), then: building.ductility_class}
    - {readings: B2, then: 1}

rc_is_elastic:
  title: {de: "Nachweis mit q = 1,0", en: Proof with q = 1.0}
  clause: 7.1 (2)
  safe_side: Without it the measures of the ductility class apply, and q falls back in the same way.
  value: otherwise(analysis.elastic, false)

rc_in_class_1:
  title: {de: Es gelten die Regeln der Duktilitätsklasse 1, en: The rules of ductility class 1 apply}
  clause: 8.1.2 (3)
  value: rc_applies and rc_class == 1 and not rc_is_elastic

rc_in_class_2:
  title: {de: Es gelten die Regeln der Duktilitätsklasse 2, en: The rules of ductility class 2 apply}
  clause: 8.1.2 (3)
  value: rc_applies and rc_class == 2 and not rc_is_elastic

rc_calculation:
  title: {de: Nachweise der Betonbauteile, en: Checks of the concrete members}
  clause: [8.1.2 (3), 7.2.2 (1)]
  part_of: calculation
  all:
    - rc_class_permitted
    - rc_analysis_conforms
    - rc_partial_factors
    - rc_q_of_forces
    - rc_q_of_building
    - rc_q_v_justified
    - rc_second_order_in_forces
    - rc_beam_resistance
    - rc_column_resistance
    - rc_wall_resistance
    - rc_punching
    - rc_class_1
    - rc_class_2

rc_class_permitted:
  title: {de: Duktilitätsklasse 1 oder 2, en: Ductility class 1 or 2}
  clause: 8.1.2 (1)
  applies: not rc_is_elastic
  require: rc_class <= 2

attest.rc_analysis_conforms:
  title:
    de: Die Schnittgrößen der Betonbauteile folgen der Erdbebenkombination und nutzen plastische Reserven
      nicht doppelt
    en: The concrete members' forces follow the seismic combination and do not use plastic reserves twice
  help:
    de: Sie erfassen Torsion, beide Richtungen und beide Vorzeichen des Bebens, auch in den Normalkräften.
      Die Widerstände gelten für diese Normalkräfte.
    en: They cover torsion, both directions and both signs of the earthquake, in the normal forces too.
      The resistances hold for those normal forces.
  clause: 8.1.3 (1)
  input: yes-no
  doubted_by: [rc_storey_shear_carried, rc_storey_moment_carried, rc_wall_direction_agrees, rc_wall_modulus_fits]

rc_analysis_conforms:
  title: {de: Schnittgrößen aus der Erdbebenkombination, en: Forces from the seismic combination}
  clause:
    [8.1.3 (1), 8.2 (3), 8.3.6.1 (2), 8.3.6.2 (1), 8.3.7.1 (2), 8.3.7.1 (3), 8.3.7.2 (1), 8.3.7.2 (6),
     8.3.8.2.1 (4)]
  applies: not rc_all_is_computed
  require: attest.rc_analysis_conforms

attest.rc_degradation_covered:
  title:
    de: Die Widerstände gelten für zyklisch geschädigten Beton ohne Deckung
    en: The resistances hold for cyclically damaged concrete that has lost its cover
  clause: 8.1.3 (2)
  input: yes-no
  untestable:
    de: Der Fall enthält die Widerstände, aber nicht ihre Herleitung.
    en: The case holds the resistances, but not how they were found.

rc_partial_factors:
  title: {de: Teilsicherheitsbeiwerte der Baustoffe, en: Partial factors of the materials}
  clause: 8.1.3 (3)
  require:
    - {when: concrete.partial_factors == "accidental", clause: 8.1.3 (2), then: attest.rc_degradation_covered}
    - {then: concrete.partial_factors == "persistent"}

rc_has_stated_forces:
  title: {de: Schnittgrößen aus eigener Berechnung, en: Forces from an analysis of your own}
  clause: 8.1.2 (2)
  safe_side: Forces that are not stated are the wall model's, which has the right q and second-order factor.
  value: >-
    (rc_has_beams and (not rc_has_frames or any(rc_beam_has_own_forces[b] for b in beams)))
    or (rc_has_columns and (not rc_has_frames or any(rc_column_has_own_forces[c] for c in columns)))
    or rc_has_flat_slabs or (rc_has_walls and any(
      stated(concrete_wall_forces[s, w].M_Ed) or stated(concrete_wall_forces[s, w].V_Ed)
      for w in concrete_walls for s in storeys))

rc_q_used:
  title: {de: Verhaltensbeiwert der angegebenen Schnittgrößen, en: Behaviour factor behind the stated forces}
  clause: 8.1.2 (2)
  symbol: q_vorh
  for: direction
  value: concrete.q_used_x if direction == "x" else concrete.q_used_y

rc_q_of_forces:
  title: {de: Verhaltensbeiwert der Schnittgrößen zulässig, en: Behaviour factor of the forces permitted}
  clause: 8.1.2 (2)
  for: direction
  applies: rc_has_stated_forces
  require: rc_q_used <= q

rc_q_of_building:
  title: {de: Die Betonbauteile erlauben den Verhaltensbeiwert, en: The concrete members permit the behaviour factor}
  clause: 8.1.2 (2)
  readings: B2
  for: direction
  applies: not rc_is_main_structure and not is_masonry and rc_takes_horizontal_load
  require: q <= rc_q

rc_second_order_in_forces:
  title: {de: Theorie II. Ordnung in den Schnittgrößen, en: Second-order effects within the forces}
  clause: [8.3.7.1 (2), 7.2.2 (3)]
  for: direction
  applies: rc_has_stated_forces and theta_max > 0.10
  require: concrete.second_order_used >= second_order_factor

rc_takes_horizontal_load:
  title: {de: Betonbauteile tragen Horizontallast ab, en: Concrete members take horizontal load}
  clause: 8.1.2 (2)
  value: >-
    rc_has_walls or rc_has_model_walls or rc_has_frames or (rc_has_columns and any(c.primary for c in columns))
    or (rc_has_beams and any(b.primary for b in beams))

rc_q:
  title: {de: Verhaltensbeiwert für Beton, en: Behaviour factor for concrete}
  clause: 8.1.2 (2)
  symbol: q_B
  for: direction
  cases:
    - {when: rc_class == 1, clause: 8.2 (1), then: 1.5}
    - {when: rc_class == 2, clause: 8.3.3.2.1 (1), eq: 43, then: "max(rc_q_0 * rc_k_R * rc_k_w, 1.5)"}
    - clause: 8.1.2 (1)
      then: not_permitted
      note: {de: Für Beton gibt es nur die Klassen 1 und 2., en: Concrete has classes 1 and 2 only.}

attest.rc_q_v_calculated:
  title:
    de: Eine geeignete Berechnung begründet den vertikalen Verhaltensbeiwert
    en: A suitable calculation justifies the vertical behaviour factor
  clause: 8.2 (2)
  input: yes-no
  untestable:
    de: Die begründende Berechnung ist nicht Teil des Falls.
    en: The justifying calculation is no part of the case.

rc_q_v_justified:
  title: {de: Vertikaler Verhaltensbeiwert begründet, en: Vertical behaviour factor justified}
  clause: 8.2 (2)
  applies: rc_is_main_structure and q_v > 1.0
  require:
    - {when: rc_class == 1, then: q_v <= 1.5 and attest.rc_q_v_calculated}
    - {clause: 8.3.3.2.2 (2), then: attest.rc_q_v_calculated}

rc_single_grade:
  title: {de: Nur ein Baustoffsatz ist aufgeführt, en: Only one grade is listed}
  clause: 8.1.1 (2)
  value: count(concrete_grades) == 1

rc_increased_design:
  title: {de: Erhöhte Bemessung statt der Duktilitätsmaßnahmen, en: Increased design in place of the measures for ductility}
  clause: 8.2 (6)
  value: concrete.increased_design and site.zone <= 2 and rc_in_class_1

rc_k_increase:
  title: {de: Erhöhung für Stützen und Wände, en: Increase for columns and walls}
  clause: 7.2.2 (1)
  symbol: k_D
  cases:
    - {when: rc_increased_design, clause: 8.2 (6), readings: B3, then: 1.2}
    - {then: 1.0}
