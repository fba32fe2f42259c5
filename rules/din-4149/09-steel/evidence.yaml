section:
  title: {de: "Stahl: Gegenproben der Angaben", en: "Steel: cross-checks of the entries"}
  applies: steel_rules_apply
  clause: 7.2.2 (1)

steel_carries_storeys:
  title: {de: Der Stahl trägt die ganze Geschossquerkraft, en: The steel carries the whole storey shear}
  private: yes
  for: direction
  value: >-
    building.structure == "steel"
    and (not has_wall_model
    or (has_only_bracings and not steel_in_plan and all(b.kind in ["braced-bay", "frame"] for b in bracings_along)))
    and steel_system not in ["concrete-core", "infill-contact", "infill-composite"]

steel_rows_counted:
  title: {de: Die Zeilen nennen ihre Anzahl, en: The rows state their numbers}
  private: yes
  value: >-
    (lists_braces and any(stated(b.number) for b in braces))
    or (lists_steel_columns and any(stated(c.number) for c in steel_columns))

columns_on_grid:
  title: {de: Stützen eines Rasters von 6 m, en: Columns on a grid of 6 m}
  readings: Q131
  symbol: n_max
  private: yes
  value: (ceil(L_greatest["x"] / 6[m]) + 1) * (ceil(L_greatest["y"] / 6[m]) + 1)

steel_brace_H_most:
  title: {de: Horizontalkraft des Verbandstabs, en: Horizontal force of the brace}
  symbol: H_D
  private: yes
  for: brace
  unit: kN
  cases:
    - {when: any(stated(b.inclination) for b in braces), then: brace.N_Ed * cos(brace.inclination)}
    - {then: brace.N_Ed}

steel_V_braces:
  title: {de: Horizontalkraft aller Verbandstäbe, en: Horizontal force of all braces}
  readings: Q131
  symbol: ΣH_D
  private: yes
  for: storey, direction
  unit: kN
  cases:
    - {when: not lists_braces or steel_n_braces == 0, then: 0}
    - when: steel_rows_counted
      then: >-
        sum(otherwise(b.number, 1) * steel_brace_H_most[b] for b in braces
        if b.storey == storey and b.direction == direction)
    - then: >-
        max(steel_n_braces, 4 if steel_system == "diagonal-bracing" else 8)
        * max(steel_brace_H_most[b] for b in braces if b.storey == storey and b.direction == direction)

steel_V_columns:
  title: {de: Querkraft aller Stützen, en: Shear of all columns}
  readings: Q131
  symbol: ΣV_S
  private: yes
  for: storey, direction
  unit: kN
  cases:
    - {when: (steel_has_bracing and not steel_has_frames) or steel_n_columns == 0, then: 0}
    - when: steel_rows_counted
      then: sum(otherwise(c.number, 1) * c.V_Ed for c in steel_columns if c.storey == storey and c.direction == direction)
    - then: >-
        max(steel_n_columns, columns_on_grid)
        * max(c.V_Ed for c in steel_columns if c.storey == storey and c.direction == direction)

steel_shear_balanced:
  title: {de: Stabkräfte und Geschossquerkraft, en: Member forces and storey shear}
  help:
    de: Die Kräfte der Verbandstäbe und Stützen ergeben nicht die Geschossquerkraft. Nennen Sie in jeder Zeile die
      Anzahl gleicher Bauteile, und prüfen Sie Masse, Schwingzeit und q Ihrer Berechnung.
    en: The forces of the braces and columns do not add up to the storey shear. State the number of like members in
      each row, and check the mass, period and q of your analysis.
  role: evidence
  readings: Q131
  for: storey, direction
  applies: steel_carries_storeys
  required_when: steel_carries_storeys
  require: steel_V_braces + steel_V_columns >= 0.8 * V_tot

steel_column_moment_balanced:
  title: {de: Moment und Querkraft der Stütze, en: Moment and shear of the column}
  help:
    de: Die Querkraft erzeugt über die Geschosshöhe ein größeres Moment als angegeben. Tragen Sie das größte Moment ein.
    en: Over the storey's height the shear causes a greater moment than is stated. Enter the greatest moment.
  role: evidence
  readings: Q131
  for: steel_column
  applies: steel_has_frames[steel_column.direction] or steel_system[steel_column.direction] == "cantilever"
  require:
    - when: steel_system[steel_column.direction] == "cantilever" and steel_carries_storeys[steel_column.direction]
      then: >-
        steel_column.M_Ed >= 0.75 * steel_column.V_Ed
        * M_tot[steel_column.storey, steel_column.direction] / V_tot[steel_column.storey, steel_column.direction]
    - then: steel_column.M_Ed >= 0.75 * steel_column.V_Ed * steel_column.storey.height / 2

steel_pinned_base_balanced:
  title: {de: Fußgelenk und Moment der Stütze, en: Pinned base and moment of the column}
  help:
    de: Moment und Querkraft der Stütze passen nur zu einem eingespannten Fuß. Geben Sie die Einspannung an.
    en: The column's moment and shear suit only a fixed base. Declare the base as fixed.
  role: evidence
  readings: Q131
  for: steel_column
  applies: steel_column_is_lowest and steel_has_frames[steel_column.direction] and not steel_base_is_fixed
  require: steel_base_may_be_pinned

steel_beam_moment_balanced:
  title: {de: Momente der Riegel und Stützen, en: Moments of the beams and columns}
  help:
    de: Die Riegel nehmen die Momente der Rahmenstützen nicht auf. Tragen Sie die Momente an den Rahmenecken ein.
    en: The beams do not take up the moments of the frame's columns. Enter the moments at the frame's corners.
  role: evidence
  readings: Q131
  for: storey, direction
  applies: steel_must_list and steel_has_frames
  require: >-
    max(b.M_Ed for b in steel_beams if b.storey == storey and b.direction == direction)
    >= 0.25 * max(c.M_Ed for c in steel_columns if c.storey == storey and c.direction == direction)

steel_strut_balanced:
  title: {de: Normalkraft der Verbandsriegel, en: Normal force of the bracing's beams}
  help:
    de: Kein Riegel führt den Zugdiagonalen ihre Horizontalkraft zu. Tragen Sie die Druckkraft der Riegel ein.
    en: No beam brings the tension diagonals their horizontal force. Enter the compression of the beams.
  role: evidence
  readings: Q131
  for: storey, direction
  applies: steel_must_list and steel_system == "diagonal-bracing"
  require: >-
    max(b.N_Ed for b in steel_beams if b.storey == storey and b.direction == direction) >= 0.5 * steel_brace_H_least

steel_brace_Z_least:
  title: {de: Kleinste Vertikalkraft eines Verbandstabs, en: Least vertical force of a brace}
  readings: Q131
  symbol: Z_D
  private: yes
  for: storey, direction
  unit: kN
  value: >-
    min(b.N_Ed * otherwise(sin(b.inclination), 1 / 3) for b in braces if b.storey == storey and b.direction == direction)

steel_link_shear_balanced:
  title: {de: Querkraft der Verbinder, en: Shear of the links}
  help:
    de: Die Verbandstäbe bringen mehr Querkraft in die Verbinder als angegeben. Prüfen Sie beide Kräfte.
    en: The braces bring more shear into the links than is stated. Check both forces.
  role: evidence
  readings: Q131
  for: storey, direction
  applies: steel_must_list and steel_system == "eccentric-bracing"
  require: max(v.V_Ed for v in links if v.storey == storey and v.direction == direction) >= 0.5 * steel_brace_Z_least

steel_overturning_balanced:
  title: {de: Stützenkräfte und Kippmoment, en: Column forces and overturning moment}
  help:
    de: Der Erdbebenanteil der Stützenkräfte nimmt das Kippmoment des Verbands nicht auf. Prüfen Sie die Druckkraft
      und ihren Anteil ohne Erdbeben.
    en: The seismic part of the column forces does not take up the bracing's overturning moment. Check the
      compression and its part without earthquake.
  role: evidence
  readings: Q131
  for: storey, direction
  applies: steel_carries_storeys and steel_has_bracing
  # V and eccentric braces hand their own storey's moment to the columns below.
  require:
    - when: steel_system == "diagonal-bracing"
      then: steel_N_seismic >= 0.8 * steel_brace_Z_least * M_tot / (V_tot * storey.height)
    - then: steel_N_seismic >= 0.8 * steel_brace_Z_least * (M_tot / (V_tot * storey.height) - 1)

steel_N_seismic:
  title: {de: Größte Stützenkraft aus Erdbeben, en: Greatest column force from the earthquake}
  symbol: N_SE
  private: yes
  for: storey, direction
  unit: kN
  value: max(c.N_Ed - otherwise(c.N_G, 0) for c in steel_columns if c.storey == storey and c.direction == direction)

steel_weight_carried:
  title: {de: Stützenkräfte und Gewicht, en: Column forces and weight}
  help:
    de: Die Stützen tragen kaum etwas vom Gewicht darüber. Die Druckkraft muss die ständigen Lasten enthalten.
    en: The columns carry hardly any of the weight above. The compression must include the permanent loads.
  role: evidence
  readings: Q131
  for: storey, direction
  applies: steel_carries_storeys and not steel_has_bracing
  require: >-
    sum(otherwise(c.number, 1 if steel_rows_counted else columns_on_grid) * c.N_Ed for c in steel_columns
    if c.storey == storey and c.direction == direction) >= 0.1 * P_tot

steel_weight_not_exceeded:
  title: {de: Ständige Stützenkräfte und Gewicht, en: Permanent column forces and weight}
  help:
    de: Die Stützen tragen ohne Erdbeben weit mehr, als die Geschosse darüber wiegen. Prüfen Sie Masse, Anzahl und Kräfte.
    en: Without earthquake the columns carry far more than the storeys above weigh. Check mass, numbers and forces.
  role: evidence
  readings: Q131
  for: storey, direction
  applies: steel_must_list
  require: >-
    sum(otherwise(c.number, 1) * otherwise(c.N_G, 0) for c in steel_columns
    if c.storey == storey and c.direction == direction
    and not (steel_column_in_plan[c] and steel_load_is_bounded[c.bracing])) <= 1.5 * P_tot

steel_web_shear_balanced:
  title: {de: Schub im Stegfeld und Riegelmoment, en: Shear in the web panel and the beam's moment}
  help:
    de: Die Fließmomente der Riegel erzeugen mehr Schub im Stegfeld als angegeben. Teilen Sie sie durch den Gurtabstand.
    en: The beams' plastic moments cause more shear in the web panel than is stated. Divide them by the flange distance.
  role: evidence
  readings: Q131
  for: steel_joint
  applies: steel_beam_yields[steel_joint.beam]
  require: steel_joint.V_wp_Ed >= steel_joint_M_beams / 2.5[m]

steel_hinges_within_building:
  title: {de: Abstand der Fließgelenke und Bauwerkslänge, en: Distance between hinges and length of the building}
  help:
    de: Die Fließgelenke liegen weiter auseinander, als das Bauwerk lang ist. Berichtigen Sie den Abstand.
    en: The hinges lie further apart than the building is long. Correct the distance.
  clause: 9.3.5.3 (5)
  role: evidence
  for: steel_beam
  require: steel_beam.hinge_distance <= sqrt(L_greatest["x"] ^ 2 + L_greatest["y"] ^ 2)

steel_beam_within_section:
  title: {de: Tragfähigkeit und Querschnitt des Riegels, en: Resistance and section of the beam}
  help:
    de: Eine Tragfähigkeit liegt über dem plastischen Wert des Querschnitts. Berichtigen Sie einen der beiden.
    en: A resistance exceeds the plastic value of the section. Correct one of the two.
  clause: 9.1.3 (2)
  role: evidence
  for: steel_beam
  require: >-
    steel_beam.N_Rd <= steel_beam.N_pl / steel_gamma_M and steel_beam.M_Rd <= steel_beam.M_pl / steel_gamma_M
    and steel_beam.V_Rd <= steel_beam.V_pl / steel_gamma_M

steel_column_within_section:
  title: {de: Tragfähigkeit und Querschnitt der Stütze, en: Resistance and section of the column}
  help:
    de: Eine Tragfähigkeit liegt über dem plastischen Wert des Querschnitts. Berichtigen Sie einen der beiden.
    en: A resistance exceeds the plastic value of the section. Correct one of the two.
  clause: 9.1.3 (2)
  role: evidence
  for: steel_column
  require: >-
    steel_column.N_Rd <= steel_column.N_pl / steel_gamma_M and steel_column.M_Rd <= steel_column.M_pl / steel_gamma_M
    and steel_column.V_Rd <= steel_column.V_pl / steel_gamma_M

steel_beam_bends_under_N:
  title: {de: Moment und Normalkraft des Riegels zusammen, en: Moment and normal force of the beam together}
  help:
    de: Der Querschnitt kann dieses Moment neben dieser Normalkraft nicht tragen. Geben Sie die Momententragfähigkeit
      unter der gleichzeitigen Normalkraft an, oder verstärken Sie das Profil.
    en: The section cannot carry this moment beside this normal force. State the bending resistance under the
      simultaneous normal force, or choose a stronger section.
  clause: 9.1.3 (2)
  role: evidence
  readings: SP5
  doubts: steel_beams.M_Rd
  for: steel_beam
  applies: steel_beam.M_Ed > 0 and steel_beam.N_Ed > 0
  require:
    - when: steel_beam_has_section
      then: steel_beam.M_Ed <= (steel_beam.N_pl - steel_beam.N_Ed) * steel_beam_shape.h / 2
    - then: steel_beam.M_Ed <= steel_beam.M_pl * (1 - (steel_beam.N_Ed / steel_beam.N_pl)^2)

steel_column_bends_under_N:
  title: {de: Moment und Normalkraft der Stütze zusammen, en: Moment and normal force of the column together}
  help:
    de: Der Querschnitt kann dieses Moment neben dieser Normalkraft nicht tragen. Geben Sie die Momententragfähigkeit
      unter der gleichzeitigen Normalkraft an, oder verstärken Sie das Profil.
    en: The section cannot carry this moment beside this normal force. State the bending resistance under the
      simultaneous normal force, or choose a stronger section.
  clause: 9.1.3 (2)
  role: evidence
  readings: SP5
  doubts: steel_columns.M_Rd
  for: steel_column
  applies: steel_column.M_Ed > 0 and steel_column.N_Ed > 0
  require:
    - when: steel_column_has_section
      then: steel_column.M_Ed <= (steel_column.N_pl - steel_column.N_Ed) * steel_column_shape.h / 2
    - then: steel_column.M_Ed <= steel_column.M_pl * (1 - (steel_column.N_Ed / steel_column.N_pl)^2)

steel_brace_within_section:
  title: {de: Tragfähigkeit und Querschnitt des Verbandstabs, en: Resistance and section of the brace}
  help:
    de: Die Tragfähigkeit liegt über der plastischen Normalkraft. Berichtigen Sie eine der beiden.
    en: The resistance exceeds the plastic normal force. Correct one of the two.
  clause: 9.1.3 (2)
  role: evidence
  for: brace
  require: brace.N_Rd <= brace.N_pl / steel_gamma_M

steel_link_within_section:
  title: {de: Tragfähigkeit und Querschnitt des Verbinders, en: Resistance and section of the link}
  help:
    de: Eine Tragfähigkeit liegt über dem plastischen Wert samt Verfestigung. Berichtigen Sie einen der beiden.
    en: A resistance exceeds the plastic value with hardening. Correct one of the two.
  clause: 9.3.5.5 (5)
  role: evidence
  for: link
  require: link.N_Rd <= link.N_pl / steel_gamma_M and link.M_Rd <= 1.5 * link.M_pl and link.V_Rd <= 1.5 * link.V_pl

steel_yield_strengths_ordered:
  title: {de: Höchstwert und Nennwert der Streckgrenze, en: Highest and nominal yield strength}
  help:
    de: Der Höchstwert der Streckgrenze liegt unter dem charakteristischen Wert. Berichtigen Sie ihn.
    en: The highest yield strength lies below the characteristic one. Correct it.
  clause: 9.3.1.1 (3)
  role: evidence
  for: steel_grade
  require: steel_grade.f_y_max >= steel_grade.f_yk

steel_typed_braces:
  title: {de: Verbandstäbe mit eigenen Kräften, en: Braces with typed forces}
  private: yes
  for: storey, direction
  cases:
    - when: lists_braces
      then: "[b for b in braces if not steel_brace_in_plan[b] and b.storey == storey and b.direction == direction]"
    - then: "[]"

steel_typed_columns:
  title: {de: Stützen mit eigenen Kräften, en: Columns with typed forces}
  private: yes
  for: storey, direction
  cases:
    - when: lists_steel_columns
      then: "[c for c in steel_columns if not steel_column_in_plan[c] and c.storey == storey and c.direction == direction]"
    - then: "[]"

steel_bays_most:
  title: {de: Felder des Elements, en: Bays of the element}
  readings: SP5
  private: yes
  for: bracing
  value: max(bracing.bays, floor(l_bracing / 5[m]))

steel_braces_suit_bay:
  title: {de: Stabkräfte und Querkraft des Verbands, en: Forces of the braces and shear of the bay}
  help:
    de: Kein eingetragener Verbandstab trägt die Querkraft, die das Modell diesem Verband zuweist. Prüfen Sie die
      Stabkräfte und die Zahl der Felder.
    en: No listed brace carries the shear that the model gives to this bay. Check the forces of the braces and the
      number of bays.
  role: evidence
  readings: SP5
  doubts: braces.N_Ed
  for: storey, bracing
  applies: >-
    has_bracings and bracing.kind == "braced-bay" and not bracing_has_own_rules
    and count(steel_typed_braces[bracing_direction]) > 0
  required_when: has_bracings
  require: >-
    steel_bays_most * (1 if steel_system[bracing_direction] == "diagonal-bracing" else 2)
    * max(steel_brace_H_most[b] for b in steel_typed_braces[bracing_direction]) >= 0.8 * V_Ed_bracing

steel_columns_suit_frame:
  title: {de: Stützenquerkräfte und Querkraft des Rahmens, en: Shears of the columns and of the frame}
  help:
    de: Die eingetragenen Stützen tragen nicht die Querkraft, die das Modell diesem Rahmen zuweist. Prüfen Sie ihre
      Querkräfte und die Zahl der Felder.
    en: The listed columns do not carry the shear that the model gives to this frame. Check their shears and the
      number of bays.
  role: evidence
  readings: SP5
  doubts: steel_columns.V_Ed
  for: storey, bracing
  applies: >-
    has_bracings and bracing.kind == "frame" and not bracing_has_own_rules
    and count(steel_typed_columns[bracing_direction]) > 0
  required_when: has_bracings
  require: (steel_bays_most + 1) * max(c.V_Ed for c in steel_typed_columns[bracing_direction]) >= 0.8 * V_Ed_bracing
