# No collection is optional: where the system needs one that is absent, its check stays open.
section:
  title: {de: "Stahl: Riegel und Stützen", en: "Steel: beams and columns"}

steel_beams:
  title: {de: Stahlriegel, en: Steel beams}
  member: {de: Riegel, en: beam}
  help:
    de: Riegel von Rahmen und Verbänden. Eine Zeile je Position, Geschoss und Erdbebenrichtung, mit den
      Beträgen der Schnittgrößen aus der Erdbebenkombination.
    en: Beams of frames and bracings. One row for each position, storey and direction, with the magnitudes of
      the forces in the seismic combination.
  index: steel_beam
  limit: 5000
  fields:
    name:
      title: {de: Riegel, en: Beam}
      aliases: [Pos., Position, Nr., Bezeichnung]
      input: text
    storey:
      title: {de: Geschoss, en: Storey}
      input: storeys
    direction:
      title: {de: Erdbebenrichtung, en: Direction of the earthquake}
      aliases: [Richtung]
      input: directions
      default: 'bracing_direction[steel_beam.bracing]'
      default_when: steel_beam_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    part:
      title: {de: Rolle im Dualtragwerk, en: Role in a dual structure}
      input: choice
      choices:
        frame: {de: Rahmen, en: frame}
        bracing: {de: Verband, en: bracing}
        both: {de: Rahmen und Verband, en: frame and bracing}
      default: '"frame" if steel_beam.bracing.kind == "frame" else "bracing"'
      default_when: steel_beam_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    grade:
      title: {de: Stahlsorte, en: Steel grade}
      input: steel_grades
      default: steel_beam_type.grade
      default_when: steel_beam_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    section_class:
      title: {de: Querschnittsklasse, en: Section class}
      aliases: [QKL]
      symbol: QKL
      input: integer
      min: "1"
      max: "4"
      default: steel_class_in_plan[steel_beam.storey, steel_beam.bracing]
      default_when: steel_beam_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    connection:
      title: {de: Anschluss, en: Connection}
      input: steel_connections
    N_Ed:
      title: {de: Normalkraft, en: Normal force}
      input: number
      unit: kN
      sign: non-negative
      doubted_by: steel_strut_balanced
      default: steel_beam_N[steel_beam.storey, steel_beam.bracing]
      default_when: steel_beam_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    N_G:
      title: {de: Anteil der Druckkraft ohne Erdbeben, en: Part of the compression without earthquake}
      clause: 9.3.5.4 (8)
      symbol: N_SG
      input: number
      unit: kN
      sign: non-negative
      default: 'steel_beam_N_G[steel_beam.storey, steel_beam.bracing]'
      default_when: steel_beam_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    N_Rd:
      title: {de: Normalkrafttragfähigkeit, en: Axial resistance}
      help:
        de: Bei Druck mit Knicken.
        en: With buckling where the force is compressive.
      input: number
      unit: kN
      refuted_by: steel_beam_within_section
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
      default: steel_beam_N_Rd
      default_when: steel_beam_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    N_pl:
      title: {de: "Plastische Normalkraft (brutto, mit f_yk)", en: "Plastic normal force (gross, with f_yk)"}
      input: number
      unit: kN
      default: steel_beam_N_pl
      default_when: steel_beam_has_section
      safe_side: The named section determines it, and without one it is asked for.
    M_Ed:
      title: {de: Biegemoment, en: Bending moment}
      input: number
      unit: kN*m
      sign: non-negative
      doubted_by: steel_beam_moment_balanced
      default: 'steel_beam_M[steel_beam.storey, steel_beam.bracing]'
      default_when: steel_beam_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    M_Rd:
      title: {de: Momententragfähigkeit, en: Bending resistance}
      help:
        de: Mit Stabilität, unter der gleichzeitigen Normalkraft und dem Moment um die andere Achse. Wo Gl.
          (83) gilt, unter deren Normalkraft.
        en: With stability, under the simultaneous normal force and the moment about the other axis. Where eq.
          (83) applies, under its normal force.
      input: number
      unit: kN*m
      refuted_by: steel_beam_within_section
      plausible: [0.1 kN*m, 50000 kN*m]
      unsafe: above
      default: steel_beam_M_Rd
      default_when: steel_beam_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    M_pl:
      title: {de: "Plastisches Moment (brutto, mit f_yk)", en: "Plastic moment (gross, with f_yk)"}
      input: number
      unit: kN*m
      default: steel_beam_M_pl
      default_when: steel_beam_has_section
      safe_side: The named section determines it, and without one it is asked for.
    V_Ed:
      title: {de: Querkraft, en: Shear force}
      input: number
      unit: kN
      sign: non-negative
      default: 'steel_beam_V[steel_beam.storey, steel_beam.bracing]'
      default_when: steel_beam_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    V_G:
      title: {de: Querkraft am Fließgelenk ohne Erdbeben, en: Shear at the hinge without earthquake}
      clause: 9.3.5.3 (5)
      input: number
      unit: kN
      sign: non-negative
      default: 'steel_line_load[steel_beam.storey, steel_beam.bracing] * steel_bay[steel_beam.bracing] / 2'
      default_when: steel_beam_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    V_Rd:
      title: {de: Querkrafttragfähigkeit, en: Shear resistance}
      input: number
      unit: kN
      refuted_by: steel_beam_within_section
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
      default: steel_beam.V_pl / steel_gamma_M
      default_when: steel_beam_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    V_pl:
      title: {de: "Plastische Querkraft (brutto, mit f_yk)", en: "Plastic shear force (gross, with f_yk)"}
      input: number
      unit: kN
      default: steel_beam_V_pl
      default_when: steel_beam_has_section
      safe_side: The named section determines it, and without one it is asked for.
    hinge_distance:
      title: {de: Abstand der Fließgelenke, en: Distance between the plastic hinges}
      clause: 9.3.5.3 (5)
      symbol: l_p
      input: number
      unit: m
      plausible: [1 m, 60 m]
      refuted_by: steel_hinges_within_building
      default: 'steel_bay[steel_beam.bracing] - steel_type_column[steel_beam_type].h'
      default_when: steel_beam_in_plan
      safe_side: The plan determines it, and without one it is asked for.

steel_columns:
  title: {de: Stahlstützen, en: Steel columns}
  member: {de: Stütze, en: column}
  help:
    de: Stützen von Rahmen und Verbänden sowie Kragstützen. Eine Zeile je Position, Geschoss und
      Erdbebenrichtung, mit den Beträgen der Schnittgrößen aus der Erdbebenkombination.
    en: Columns of frames and bracings, and cantilever columns. One row for each position, storey and
      direction, with the magnitudes of the forces in the seismic combination.
  index: steel_column
  limit: 5000
  fields:
    name:
      title: {de: Stütze, en: Column}
      aliases: [Pos., Position, Nr., Bezeichnung]
      input: text
    storey:
      title: {de: Geschoss, en: Storey}
      input: storeys
    direction:
      title: {de: Erdbebenrichtung, en: Direction of the earthquake}
      aliases: [Richtung]
      input: directions
      default: 'bracing_direction[steel_column.bracing]'
      default_when: steel_column_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    number:
      title: {de: Anzahl gleicher Stützen im Geschoss, en: Number of like columns in the storey}
      help:
        de: Alle, die in dieser Richtung zugleich wirken. Nennt eine Zeile ihre Anzahl, zählen die übrigen einfach.
        en: All that act together in this direction. Once a row states its number, the others count once.
      aliases: [Anzahl]
      symbol: n
      input: integer
      min: "1"
      doubted_by: steel_weight_not_exceeded
    part:
      title: {de: Rolle im Dualtragwerk, en: Role in a dual structure}
      input: choice
      choices:
        frame: {de: Rahmen, en: frame}
        bracing: {de: Verband, en: bracing}
        both: {de: Rahmen und Verband, en: frame and bracing}
      default: '"frame" if steel_column.bracing.kind == "frame" else "bracing"'
      default_when: steel_column_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    grade:
      title: {de: Stahlsorte, en: Steel grade}
      input: steel_grades
      default: steel_column_type.column_grade
      default_when: steel_column_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    section_class:
      title: {de: Querschnittsklasse, en: Section class}
      aliases: [QKL]
      symbol: QKL
      input: integer
      min: "1"
      max: "4"
      default: steel_class_in_plan[steel_column.storey, steel_column.bracing]
      default_when: steel_column_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    connection:
      title: {de: Fußanschluss im untersten Geschoss, en: Base connection in the lowest storey}
      input: steel_connections
    fixed_base:
      title: {de: Fuß biegesteif angeschlossen, en: Base is fixed}
      input: yes-no
      doubted_by: steel_pinned_base_balanced
      default: 'steel_is_fixed[steel_column.bracing]'
      default_when: steel_column_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    slenderness:
      title: {de: Bezogener Schlankheitsgrad, en: Relative slenderness}
      help:
        de: Für Tabelle 12 mit der Systemlänge als Knicklänge, bei Kragstützen mit der wirklichen Knicklänge.
        en: For Table 12 with the system length as the buckling length; for cantilevers with the true buckling
          length.
      aliases: [Schlankheit]
      symbol: lambda_rel
      input: number
      plausible: ["0.1", "4"]
      default: 'steel_slenderness(steel_column.storey.height, steel_column_shape.I_z, steel_column.N_pl)'
      default_when: steel_column_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    l_z:
      title: {de: Knicklänge um die schwache Achse, en: Buckling length about the weak axis}
      help: {de: Ohne Angabe die Geschosshöhe., en: Without it the storey's height.}
      input: number
      unit: m
      plausible: [1 m, 40 m]
      unsafe: below
      default: >-
        steel_column_type.column_l_z if steel_column_in_plan and stated(steel_column_type.column_l_z)
        else steel_column.storey.height
      safe_side: Without it only the floors hold the column.
    table_12_rows:
      title: {de: Momentenverlauf nach Tabelle 12, en: Moment diagram in Table 12}
      help:
        de: Die Skizzen der Tabelle liegen nicht vor. Wählen Sie die oberen Zeilen nur nach Ihrem Exemplar der
          Norm.
        en: The table's sketches are not included. Choose the upper rows only from your own copy of the standard.
      clause: 9.3.5.1 (2) b)
      input: choice
      default: '"lower"'
      choices:
        upper: {de: obere Zeilen, en: upper rows}
        lower: {de: "untere, strengere Zeilen", en: "lower, stricter rows"}
      safe_side: The lower rows are the stricter ones.
    N_Ed:
      title: {de: Druckkraft, en: Compressive force}
      input: number
      unit: kN
      doubted_by: [steel_overturning_balanced, steel_weight_carried]
      default: steel_column_N[steel_column.storey, steel_column.bracing]
      default_when: steel_column_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    N_G:
      title: {de: Anteil der Druckkraft ohne Erdbeben, en: Part of the compression without earthquake}
      clause: 9.3.5.4 (8)
      symbol: N_SG
      input: number
      unit: kN
      sign: non-negative
      doubted_by: [steel_overturning_balanced, steel_weight_not_exceeded]
      default: 'steel_column_N_G[steel_column.storey, steel_column.bracing]'
      default_when: steel_column_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    N_Rd:
      title: {de: Normalkrafttragfähigkeit, en: Axial resistance}
      help:
        de: Bei Druck mit Knicken.
        en: With buckling where the force is compressive.
      input: number
      unit: kN
      refuted_by: steel_column_within_section
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
      default: steel_column_N_Rd
      default_when: steel_column_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    N_pl:
      title: {de: "Plastische Normalkraft (brutto, mit f_yk)", en: "Plastic normal force (gross, with f_yk)"}
      input: number
      unit: kN
      default: steel_column_N_pl
      default_when: steel_column_has_section
      safe_side: The named section determines it, and without one it is asked for.
    M_Ed:
      title: {de: Biegemoment, en: Bending moment}
      input: number
      unit: kN*m
      sign: non-negative
      doubted_by: steel_column_moment_balanced
      default: 'steel_column_M[steel_column.storey, steel_column.bracing]'
      default_when: steel_column_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    M_Rd:
      title: {de: Momententragfähigkeit, en: Bending resistance}
      help:
        de: Mit Stabilität, unter der gleichzeitigen Normalkraft und dem Moment um die andere Achse. Wo Gl.
          (83) gilt, unter deren Normalkraft.
        en: With stability, under the simultaneous normal force and the moment about the other axis. Where eq.
          (83) applies, under its normal force.
      input: number
      unit: kN*m
      refuted_by: steel_column_within_section
      plausible: [0.1 kN*m, 50000 kN*m]
      unsafe: above
      default: steel_column_type.column_M_Rd
      default_when: steel_column_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    M_pl:
      title: {de: "Plastisches Moment (brutto, mit f_yk)", en: "Plastic moment (gross, with f_yk)"}
      input: number
      unit: kN*m
      default: steel_column_M_pl
      default_when: steel_column_has_section
      safe_side: The named section determines it, and without one it is asked for.
    V_Ed:
      title: {de: Querkraft, en: Shear force}
      input: number
      unit: kN
      sign: non-negative
      doubted_by: steel_shear_balanced
      default: 'steel_column_V[steel_column.storey, steel_column.bracing]'
      default_when: steel_column_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    V_Rd:
      title: {de: Querkrafttragfähigkeit, en: Shear resistance}
      input: number
      unit: kN
      refuted_by: steel_column_within_section
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
      default: steel_column.V_pl / steel_gamma_M
      default_when: steel_column_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    V_pl:
      title: {de: "Plastische Querkraft (brutto, mit f_yk)", en: "Plastic shear force (gross, with f_yk)"}
      input: number
      unit: kN
      default: steel_column_V_pl
      default_when: steel_column_has_section
      safe_side: The named section determines it, and without one it is asked for.

steel_joints:
  title: {de: Rahmenknoten, en: Frame joints}
  member: {de: Knoten, en: joint}
  help:
    de: Für Rahmen der Duktilitätsklassen 2 und 3. Geschoss und Richtung sind die des Riegels.
    en: For frames in ductility classes 2 and 3. The storey and the direction are those of the beam.
  index: steel_joint
  limit: 5000
  fields:
    name:
      title: {de: Knoten, en: Joint}
      aliases: [Pos., Position, Nr., Bezeichnung]
      input: text
    beam:
      title: {de: Riegel, en: Beam}
      input: steel_beams
    interior:
      title: {de: Innenknoten mit zwei Riegeln, en: Interior joint with two beams}
      input: yes-no
      default: 'steel_joint.bracing.bays > 1'
      default_when: steel_joint_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    second_beam:
      title: {de: Zweiter Riegel, en: Second beam}
      input: steel_beams
      default: steel_joint.beam
      default_when: steel_joint_in_plan and steel_joint.interior
      safe_side: The plan determines it, and without one it is asked for.
    column_below:
      title: {de: Stütze darunter, en: Column below}
      input: steel_columns
    column_above:
      title: {de: Stütze darüber, en: Column above}
      help:
        de: Ohne Angabe zählt nur die Stütze darunter.
        en: Without it only the column below counts.
      input: steel_columns
    V_wp_Ed:
      title:
        de: Schubkraft im Stegfeld bei Fließgelenken in den Riegeln
        en: Shear in the web panel with hinges in the beams
      symbol: V_wp,Sd
      input: number
      unit: kN
      doubted_by: steel_web_shear_balanced
      default: 'steel_joint_M_beams / (steel_beam_shape[steel_joint.beam].h - steel_beam_shape[steel_joint.beam].t_f)'
      default_when: steel_joint_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    V_wp_Rd:
      title: {de: Schubtragfähigkeit des Stegfelds mit Beulen, en: Shear resistance of the web panel with buckling}
      symbol: V_wp,Rd
      input: number
      unit: kN
      default: 'steel_beam_type[steel_joint.beam].V_wp_Rd'
      default_when: steel_joint_in_plan
      safe_side: The plan determines it, and without one it is asked for.

lists_steel_beams:
  title: {de: Stahlriegel sind aufgeführt, en: Steel beams are listed}
  clause: 9.1.1 (1)
  private: yes
  value: known(steel_beams)
  safe_side: Where the system needs this list, steel_beams_listed asks for it.

lists_steel_columns:
  title: {de: Stahlstützen sind aufgeführt, en: Steel columns are listed}
  clause: 9.1.1 (1)
  private: yes
  value: known(steel_columns)
  safe_side: Where the system needs this list, steel_columns_listed asks for it.

lists_steel_joints:
  title: {de: Rahmenknoten sind aufgeführt, en: Frame joints are listed}
  clause: 9.1.1 (1)
  private: yes
  value: known(steel_joints)
  safe_side: Where the system needs this list, steel_joint_listed asks for it.
