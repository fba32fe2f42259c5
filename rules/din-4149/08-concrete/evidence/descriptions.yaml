section:
  title: {de: "Beton: Belege zu Maßen und Anschlüssen", en: "Concrete: evidence on dimensions and joints"}

rc_wall_thickness_agrees:
  title: {de: Wanddicke in Zeile und Wandmodell, en: Thickness of the wall in its row and in the wall model}
  help:
    de: Die Wand wird dicker nachgewiesen, als sie im Wandmodell steht. Geben Sie die Dicke nur dort an.
    en: The wall is checked thicker than it stands in the wall model. State the thickness only there.
  role: evidence
  readings: Q105
  for: storey, concrete_wall
  applies: rc_wall_is_linked
  require: rc_wall_thickness <= 1.01 * rc_wall_part.thickness

rc_wall_length_agrees:
  title: {de: Wandlänge in Zeile und Grundriss, en: Length of the wall in its row and in the plan}
  help:
    de: Die Länge weicht von der im Wandmodell ab, oder die Wand ist länger als das Gebäude. Berichtigen Sie sie.
    en: The length differs from that in the wall model, or the wall is longer than the building. Correct it.
  role: evidence
  readings: Q105
  for: concrete_wall
  require:
    - when: rc_wall_is_linked
      then: abs(rc_l_w - rc_wall_part[rc_wall_base].length) <= 0.01 * rc_wall_part[rc_wall_base].length
    - then: rc_l_w <= 1.01 * L_greatest[rc_wall_direction]

rc_wall_direction_agrees:
  title: {de: Wandrichtung in Zeile und Wandmodell, en: Direction of the wall in its row and in the wall model}
  help:
    de: Die zugehörige Wand des Wandmodells läuft in der anderen Richtung. Sind Namen vertauscht?
    en: Its wall in the wall model runs the other way. Are names mixed up?
  role: evidence
  readings: Q105
  for: concrete_wall
  applies: rc_wall_is_linked
  require: concrete_wall.direction == rc_wall_direction

rc_wall_modulus_fits:
  title: {de: Elastizitätsmodul im Wandmodell und Festigkeitsklasse, en: Modulus in the wall model and strength class}
  help:
    de: Das Wandmodell ist weicher als selbst gerissener Beton dieser Klasse. Das verlängert die Schwingzeit und
      mindert die Kräfte.
    en: The wall model is softer than even cracked concrete of this class. That lengthens the period and lowers the forces.
  role: evidence
  readings: Q105
  doubts: walls.reinforcement
  for: concrete_wall
  applies: rc_wall_is_linked
  require: rc_wall_part[rc_wall_base].material.E >= 8000[N/mm^2] + 150 * rc_wall_grade.f_ck

rc_boundary_within_wall:
  title: {de: Länge von Randelement und Wand, en: Length of boundary element and wall}
  help:
    de: Das Randelement ist länger als die Wand. Berichtigen Sie eine der Längen.
    en: The boundary element is longer than the wall. Correct one of the lengths.
  role: evidence
  readings: Q105
  for: concrete_wall
  require: concrete_wall.boundary_length <= rc_l_w

rc_squares_least:
  title: {de: Untere Schranke der Abstandsquadrate, en: Lower bound of the squared distances}
  clause: 8.3.7.3 (5)
  symbol: Σ(b_i)²,min
  readings: Q105
  private: yes
  takes: {b_i: mm, b_0: mm, d_0: mm}
  unit: cm^2
  value: max(b_i^2, 2 * (b_0 + d_0) * 50[mm])

rc_boundary_squares_possible:
  title: {de: Abstandsquadrate und Kern des Randelements, en: Squared distances and core of the boundary element}
  help:
    de: Die Summe ist für diesen Kern und Stababstand zu klein. Summieren Sie über den ganzen Umfang.
    en: The sum is too small for this core and distance between bars. Add up all round the perimeter.
  role: evidence
  readings: Q105
  for: concrete_wall
  require: >-
    concrete_wall.held_bar_squares
    >= rc_squares_least(concrete_wall.held_bar_spacing, rc_boundary_core, concrete_wall.boundary_length)

rc_column_squares_possible:
  title: {de: Abstandsquadrate und Kern der Stütze, en: Squared distances and core of the column}
  help:
    de: Die Summe ist für diesen Kern und Stababstand zu klein. Summieren Sie über den ganzen Umfang.
    en: The sum is too small for this core and distance between bars. Add up all round the perimeter.
  role: evidence
  readings: Q105
  for: column
  require: column.held_bar_squares >= rc_squares_least(column.held_bar_spacing, rc_column_core["x"], rc_column_core["y"])

rc_column_bars_span_side:
  title: {de: Stabanzahl und Stababstand der Stütze, en: Number and distance of the column's bars}
  help:
    de: So wenige Stäbe stehen weiter auseinander als angegeben. Berichtigen Sie Anzahl oder Abstand.
    en: So few bars stand further apart than is stated. Correct their number or distance.
  role: evidence
  readings: Q105
  for: column
  applies: column.shape == "rectangular"
  require: >-
    (column.bars_per_side - 1) * column.held_bar_spacing >= min(rc_column_core["x"], rc_column_core["y"]) - 70[mm]

rc_beam_depth_within_height:
  title: {de: Nutzhöhe und Balkenhöhe, en: Effective and overall depth of the beam}
  help:
    de: Die Nutzhöhe muss kleiner sein als die Balkenhöhe. Sind beide vertauscht?
    en: The effective depth has to be less than the overall depth. Are they swapped?
  role: evidence
  readings: Q105
  for: beam
  require: beam.effective_depth < beam.height

rc_beam_bars_ordered:
  title: {de: Größter und kleinster Stab des Balkens, en: Largest and smallest bar of the beam}
  help:
    de: Der kleinste Durchmesser liegt über dem größten. Sind beide vertauscht?
    en: The smallest diameter exceeds the largest. Are they swapped?
  role: evidence
  readings: Q105
  for: beam
  require: beam.bar_diameter_min <= beam.bar_diameter_max

rc_diagonal_within_beam:
  title: {de: Neigung der Diagonalen und Balkenmaße, en: Slope of the diagonals and size of the beam}
  help:
    de: So steil passt die Diagonale nicht in den Balken. Bestimmen Sie die Neigung aus Höhe und lichter Länge.
    en: So steep a diagonal does not fit into the beam. Find the slope from the depth and the clear span.
  role: evidence
  readings: Q105
  for: beam
  require: beam.clear_span * sin(beam.diagonal_angle) <= beam.height * cos(beam.diagonal_angle)

rc_diagonal_group_within_beam:
  title: {de: Platz für die Stabgruppe der Diagonalen, en: Room for the diagonals' bar group}
  help:
    de: Bei dieser Neigung ragt die Stabgruppe am Anschnitt aus dem Balken. Es gilt die Neigung ihrer Achse.
    en: At this slope the bar group sticks out of the beam at the wall's face. The slope of its axis counts.
  role: evidence
  readings: Q105
  for: beam
  applies: rc_diagonal_within_beam
  require: beam.clear_span * sin(beam.diagonal_angle) <= (beam.height - beam.diagonal_core) * cos(beam.diagonal_angle)

rc_joint_has_its_wall:
  title: {de: Anschluss des Balkens und aufgeführte Bauteile, en: Joint of the beam and the listed members}
  help:
    de: Der Balken soll an Wände anschließen, doch er nennt eine Stütze oder es fehlen die Wände. Wählen Sie
      Innen- oder Außenstütze, oder führen Sie die Wände auf.
    en: The beam is said to meet walls, but it names a column or the walls are missing. Choose an interior or
      exterior column, or list the walls.
  role: evidence
  readings: Q106
  safe_side: A beam that names no column still needs its walls, and a frame still needs a joint at a column.
  for: beam
  applies: beam.joint in ["wall", "coupling"]
  require: not stated(beam.column) and (rc_has_walls or has_wall_model)

rc_frames_have_joints:
  title: {de: Rahmenknoten und Tragwerkstyp, en: Frame joints and structural system}
  help:
    de: In dieser Richtung bindet kein Riegel in eine Stütze ein, sodass kein Rahmenknoten geprüft würde. Führen Sie
      auch diese Riegelenden auf.
    en: No beam frames into a column in this direction, so no frame joint would be checked. List those beam ends too.
  role: evidence
  readings: Q106
  for: direction
  applies: rc_in_class_2 and rc_stated_system in ["frame", "dual"]
  require: any(b.direction == direction and rc_meets_column[b] for b in beams)

rc_coupling_beam_braces:
  title: {de: Koppelbalken und Aussteifung, en: Coupling beam and bracing}
  help:
    de: Ein Koppelbalken trägt Erdbebenlasten ab. Führen Sie ihn so auf, oder ändern Sie seinen Anschluss.
    en: A coupling beam resists the earthquake. List it so, or change its joint.
  role: evidence
  readings: Q106
  for: beam
  applies: beam.joint == "coupling"
  require: beam.primary

rc_coupling_listed:
  title: {de: Gekoppelte Wände und Koppelbalken, en: Coupled walls and coupling beams}
  help:
    de: Gekoppelte Wände und Koppelbalken gehören zusammen; in dieser Richtung ist nur eines von beiden aufgeführt.
    en: Coupled walls and coupling beams go together; only one of the two is listed in this direction.
  role: evidence
  readings: Q106
  safe_side: A wall that does not say whether it is coupled is asked as soon as it redistributes beside a coupling beam.
  for: direction
  applies: rc_n_walls > 0
  require:
    - when: rc_has_beams and any(b.direction == direction and b.joint == "coupling" for b in beams)
      then: any(rc_wall_direction[w] == direction and otherwise(w.coupled, true) for w in concrete_walls)
    - then: not any(rc_wall_direction[w] == direction and otherwise(w.coupled, false) for w in concrete_walls)

rc_splice_within_member:
  title: {de: Querschnitt am Stoß und aufgeführte Bauteile, en: Section at the splice and the listed members}
  help:
    de: Kein aufgeführtes Bauteil dieser Art ist so dick. Es gilt die kleinste Abmessung des Querschnitts.
    en: No listed member of this kind is so thick. The least dimension of the section counts.
  role: evidence
  readings: Q105
  for: splice
  require:
    - when: splice.member == "column"
      then: any(splice.least_dimension <= min(rc_column_width[c, "x"], rc_column_width[c, "y"]) for c in columns)
    - {when: splice.member == "beam", then: "any(splice.least_dimension <= min(b.width, b.height) for b in beams)"}
    - then: any(splice.least_dimension <= max(rc_b_w[w], rc_b_w0[w]) for w in concrete_walls)

rc_torsional_radius_possible:
  title: {de: Torsionsradius und Grundriss, en: Torsional radius and plan}
  help:
    de: Der angegebene Radius ist größer, als Wandmodell oder Gebäudemaße ihn ergeben. Es gilt der kleinste Wert.
    en: The stated radius is larger than the wall model or the building's size gives. The least value counts.
  role: evidence
  readings: Q106
  required_when: has_wall_model
  require:
    - when: has_wall_model and (rc_has_frames or not rc_has_frame_columns)
      then: concrete.torsional_radius <= 1.1 * min(r_T[p, d] for p in plans for d in directions)
    - then: concrete.torsional_radius <= sqrt(L_greatest["x"]^2 + L_greatest["y"]^2) / 2

rc_walls_are_alike:
  title: {de: Maßverhältnisse der Betonwände, en: Aspect ratios of the concrete walls}
  help:
    de: Die schlankste Wand ist mehr als doppelt so schlank wie die gedrungenste. Ohne die Bestätigung zählt die gedrungenste.
    en: The most slender wall is over twice as slender as the squattest. Without the attestation the squattest counts.
  role: evidence
  readings: Q106
  for: direction
  applies: rc_n_walls > 1
  require: >-
    max(rc_H_w[w] / rc_l_w[w] for w in concrete_walls if rc_wall_direction[w] == direction)
    <= 2 * min(rc_H_w[w] / rc_l_w[w] for w in concrete_walls if rc_wall_direction[w] == direction)

rc_tops_have_beams:
  title: {de: Balken zwischen den Stützenköpfen, en: Beams between the column tops}
  help:
    de: In dieser Richtung ist kein Balken aufgeführt. Ergänzen Sie ihn, oder nennen Sie, was die Köpfe verbindet.
    en: No beam is listed in this direction. Add it, or say what connects the tops.
  role: evidence
  readings: Q106
  for: direction
  require: rc_has_beams and any(b.direction == direction for b in beams)
