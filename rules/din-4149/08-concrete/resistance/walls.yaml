section:
  title: {de: "Beton: Tragfähigkeit der Wände", en: "Concrete: resistance of the walls"}
  applies: rc_has_walls

rc_wall_resistance:
  title: {de: Tragfähigkeit der Betonwände, en: Resistance of the concrete walls}
  clause: 7.2.2 (1)
  all: [rc_wall_bending, rc_wall_shear]

rc_wall_grade:
  title: {de: Baustoffsatz der Wand, en: Grade of the wall}
  clause: 8.1.1 (2)
  for: concrete_wall
  value: first(concrete_grades) if rc_single_grade else concrete_wall.grade

rc_wall_parts:
  title: {de: Zugehörige Wände des Wandmodells, en: Its walls in the wall model}
  clause: 8.1.2 (3)
  safe_side: A concrete wall of the model that no row finds fails rc_model_wall_listed.
  for: concrete_wall
  cases:
    - {when: stated(concrete_wall.walls), then: concrete_wall.walls}
    - {then: "[w for w in walls if w.name == concrete_wall.name and not is_masonry_material[w]]"}

rc_wall_is_linked:
  title: {de: Wand gehört zum Wandmodell, en: Wall belongs to the wall model}
  clause: 8.1.2 (3)
  safe_side: A wall outside the model has to state all its sizes and forces.
  for: concrete_wall
  value: known(walls) and count(rc_wall_parts) > 0

rc_wall_stands_in:
  title: {de: Betonwand steht im Geschoss, en: Concrete wall stands in the storey}
  clause: 8.1.2 (3)
  safe_side: A wall that names no storeys is asked for its forces in all of them.
  for: storey, concrete_wall
  restricts: yes
  cases:
    - {when: rc_wall_is_linked, then: "any(stands_in[w] for w in rc_wall_parts)"}
    - {then: not stated(concrete_wall.storeys) or storey in concrete_wall.storeys}

rc_wall_storeys:
  title: {de: Geschosse der Betonwand, en: Storeys of the concrete wall}
  clause: 8.1.2 (3)
  for: concrete_wall
  value: "[s for s in storeys if rc_wall_stands_in[s]]"

rc_wall_base:
  title: {de: Unterstes Geschoss der Wand, en: Lowest storey of the wall}
  clause: 8.3.8.1 (2)
  for: concrete_wall
  value: first(rc_wall_storeys)

rc_wall_reaches_base:
  title: {de: Wand läuft bis zur Einspannung durch, en: Wall runs down to the base}
  clause: 8.3.8.1 (2)
  for: concrete_wall
  value: all(previous(s) in rc_wall_storeys for s in rc_wall_storeys if position(s) > 1)

rc_wall_part:
  title: {de: Wand des Wandmodells im Geschoss, en: Wall of the wall model in the storey}
  clause: 8.1.2 (3)
  for: storey, concrete_wall
  applies: rc_wall_is_linked
  cases:
    - when: count(w for w in rc_wall_parts if stands_in[w]) == 1
      then: first([w for w in rc_wall_parts if stands_in[w]])
    - then: not_permitted
      note:
        de: Eine Zeile darf je Geschoss nur eine Wand des Wandmodells nennen.
        en: A row may name only one wall of the wall model in each storey.

rc_wall_direction:
  title: {de: Richtung der Betonwand, en: Direction of the concrete wall}
  clause: 8.1.2 (3)
  for: concrete_wall
  value: rc_wall_part[rc_wall_base].direction if rc_wall_is_linked else concrete_wall.direction

rc_l_w:
  title: {de: Wandlänge, en: Length of the wall}
  clause: 8.3.8.2.2 (1)
  symbol: l_w
  safe_side: Without a stated value the wall model supplies it, and a stated one is held against the model.
  for: concrete_wall
  unit: m
  cases:
    - {when: stated(concrete_wall.length) or not rc_wall_is_linked, then: concrete_wall.length}
    - {then: "rc_wall_part[rc_wall_base].length"}

rc_H_w:
  title: {de: Wandhöhe, en: Height of the wall}
  clause: 8.3.8.2.2 (1)
  symbol: H_w
  for: concrete_wall
  unit: m
  value: sum(s.height for s in rc_wall_storeys)

rc_wall_thickness:
  title: {de: Stegdicke im Geschoss, en: Web thickness in the storey}
  clause: 8.3.8.6 (1)
  symbol: b_w0
  safe_side: Without a stated value the wall model supplies it, and a stated one is held against the model.
  for: storey, concrete_wall
  unit: mm
  cases:
    - when: stated(concrete_wall_forces[storey, concrete_wall].thickness)
      then: concrete_wall_forces[storey, concrete_wall].thickness
    - {when: stated(concrete_wall.thickness) or not rc_wall_is_linked, then: concrete_wall.thickness}
    - {then: rc_wall_part.thickness}

rc_wall_A_c:
  title: {de: Querschnittsfläche des Stegs, en: Cross-section of the web}
  clause: 7.2.2 (1)
  symbol: A_c
  for: storey, concrete_wall
  unit: m^2
  cases:
    - {when: rc_wall_is_linked, then: "min(rc_l_w, rc_wall_part.length) * rc_wall_thickness"}
    - {then: rc_l_w * rc_wall_thickness}

rc_model_N:
  title: {de: Größte Druckkraft im Wandmodell, en: Largest compression in the wall model}
  clause: 7.2.2 (1)
  symbol: N_W
  private: yes
  for: storey, wall
  unit: kN
  value: max(N_Ed[c] for c in combinations) if count(combinations) > 0 else N_Ed

rc_model_N_least:
  title: {de: Kleinste Druckkraft im Wandmodell, en: Least compression in the wall model}
  clause: 7.2.2 (1)
  symbol: N_W,min
  private: yes
  for: storey, wall
  unit: kN
  value: min(N_Ed[c] for c in combinations) if count(combinations) > 0 else N_Ed

rc_model_M:
  title: {de: Größtes Moment im Wandmodell, en: Largest moment in the wall model}
  clause: 7.2.2 (1)
  symbol: M_W
  private: yes
  for: storey, wall
  unit: kN*m
  value: max(abs(M_Ed[c]) for c in combinations) if count(combinations) > 0 else abs(M_Ed)

rc_model_V:
  title: {de: Größte Querkraft im Wandmodell, en: Largest shear in the wall model}
  clause: 7.2.2 (1)
  symbol: V_W
  private: yes
  for: storey, wall
  unit: kN
  value: max(abs(V_Ed[c]) for c in combinations) if count(combinations) > 0 else abs(V_Ed)

rc_wall_N:
  title: {de: Größte Druckkraft der Wand, en: Largest compression in the wall}
  clause: 7.2.2 (1)
  symbol: N_sd
  safe_side: Without a stated value the wall model supplies it, and a stated one is held against the model.
  for: storey, concrete_wall
  unit: kN
  cases:
    - when: stated(concrete_wall_forces[storey, concrete_wall].N_Ed) or not rc_wall_is_linked
      then: concrete_wall_forces[storey, concrete_wall].N_Ed
    - then: rc_model_N[rc_wall_part]

rc_wall_M:
  title: {de: Moment aus der Berechnung, en: Moment from the analysis}
  clause: 7.2.2 (1)
  symbol: M′_sd
  safe_side: Without a stated value the wall model supplies it, and a stated one is held against the model.
  for: storey, concrete_wall
  unit: kN*m
  cases:
    - when: stated(concrete_wall_forces[storey, concrete_wall].M_Ed) or not rc_wall_is_linked
      then: concrete_wall_forces[storey, concrete_wall].M_Ed
    - {when: rc_has_core and rc_wall_has_bars, then: "rc_k_core * rc_model_M[rc_wall_part]"}
    - then: rc_model_M[rc_wall_part]

rc_wall_V:
  title: {de: Querkraft aus der Berechnung, en: Shear from the analysis}
  clause: 7.2.2 (1)
  symbol: V′_sd
  safe_side: Without a stated value the wall model supplies it, and a stated one is held against the model.
  for: storey, concrete_wall
  unit: kN
  cases:
    - when: stated(concrete_wall_forces[storey, concrete_wall].V_Ed) or not rc_wall_is_linked
      then: concrete_wall_forces[storey, concrete_wall].V_Ed
    - {when: rc_has_core and rc_wall_has_bars, then: "rc_k_core * rc_model_V[rc_wall_part]"}
    - then: rc_model_V[rc_wall_part]

rc_wall_nu_d:
  title: {de: Bezogene Längskraft der Wand, en: Axial load ratio of the wall}
  clause: 8.2 (5)
  symbol: nu_d
  for: storey, concrete_wall
  cases:
    - {when: rc_in_class_2, clause: 8.3.8.5 (3), then: rc_wall_N / (rc_wall_A_c * rc_wall_grade.f_cd)}
    - {then: rc_wall_N / (rc_wall_A_c * rc_wall_grade.f_cd)}

rc_epsilon:
  title: {de: Vergrößerungsfaktor der Querkraft, en: Magnification of the shear}
  clause: 7.2.2 (1)
  symbol: epsilon
  safe_side: The fallback only picks the clause; a slender wall gets 1.7 either way.
  for: concrete_wall
  cases:
    - {when: rc_is_elastic, clause: 7.1 (2), then: 1.0}
    - {when: rc_increased_design, clause: 8.2 (6), then: rc_k_increase}
    - {when: rc_class == 1, clause: 8.2 (5), then: 1.5}
    - when: rc_wall_is_slender and otherwise(rc_stated_system[rc_wall_direction] == "wall", false)
      clause: [8.3.8.2.2 (5), 8.3.8.2.2 (4)]
      then: 1.7
    - {when: rc_wall_is_slender, clause: 8.3.8.2.2 (5), readings: B12, then: 1.7}
    - {clause: 8.3.8.2.3 (3), then: 1.3}

rc_wall_V_Ed:
  title: {de: Bemessungsquerkraft der Wand, en: Design shear of the wall}
  clause: 8.2 (5)
  symbol: V_sd
  for: storey, concrete_wall
  unit: kN
  cases:
    - when: rc_in_class_2
      clause: [8.3.8.2.2 (5), 8.3.8.2.1 (2)]
      eq: 66
      then: rc_epsilon * rc_k_redistribution * rc_wall_V
    - then: rc_epsilon * rc_wall_V

rc_wall_M_Ed:
  title: {de: Bemessungsmoment der Wand, en: Design moment of the wall}
  clause: 7.2.2 (1)
  symbol: M_sd
  for: storey, concrete_wall
  unit: kN*m
  cases:
    - {when: not rc_in_class_2, then: rc_k_increase * rc_wall_M}
    - when: rc_wall_is_slender
      clause: [8.3.8.2.2 (3) a), 8.3.8.2.2 (2), 8.3.8.2.1 (2)]
      readings: B11
      then: rc_k_redistribution * max(rc_M_shifted, rc_M_straight)
    - {clause: 8.3.8.2.3 (2), then: rc_k_redistribution * rc_wall_M}

rc_wall_bending:
  title: {de: Biegung mit Längskraft in der Wand, en: Bending with axial force in the wall}
  clause: 7.2.2 (1)
  for: storey, concrete_wall
  require: rc_wall_M_Ed <= rc_wall_M_Rd
  utilisation: yes
  fails_because:
    - de: "{concrete_wall} versagt auf Biegung: {rc_wall_M_Ed > rc_wall_M_Rd}"
      en: "{concrete_wall} fails in bending: {rc_wall_M_Ed > rc_wall_M_Rd}"

rc_wall_shear:
  title: {de: Querkraft in der Wand, en: Shear in the wall}
  clause: 7.2.2 (1)
  for: storey, concrete_wall
  require: rc_wall_V_Ed <= rc_wall_V_Rd
  utilisation: yes
  fails_because:
    - de: "{concrete_wall} versagt auf Querkraft: {rc_wall_V_Ed > rc_wall_V_Rd}"
      en: "{concrete_wall} fails in shear: {rc_wall_V_Ed > rc_wall_V_Rd}"

rc_walls_continuous:
  title: {de: Betonwände ohne Unterbrechung, en: Concrete walls without a break}
  clause: 4.3.3 (1)
  role: criterion
  part_of: regular_in_elevation
  safe_side: A wall that names no storeys stands in all, and a linked wall is tested in the wall model.
  for: concrete_wall
  applies: not rc_wall_is_linked and stated(concrete_wall.storeys)
  require: >-
    rc_wall_reaches_base
    and (last(rc_wall_storeys) == top_storey or is_set_back[next(last(rc_wall_storeys))])
