section:
  title: {de: "Stahl: Profile und Sorten", en: "Steel: sections and grades"}
  applies: steel_rules_apply
  clause: 9.1.3 (2)

steel_E:
  title: {de: Elastizitätsmodul von Stahl, en: Modulus of elasticity of steel}
  private: yes
  symbol: E
  readings: SP2
  unit: N/mm^2
  value: 210000[N/mm^2]

steel_euler_load:
  title: {de: Ideale Knicklast, en: Euler's load}
  private: yes
  source: mechanics
  symbol: N_cr
  takes: {l_k: m, I: m^4}
  unit: kN
  value: pi^2 * steel_E * I / l_k^2

steel_slenderness:
  title: {de: Bezogener Schlankheitsgrad, en: Relative slenderness}
  private: yes
  readings: SP2
  symbol: lambda_rel
  takes: {l_k: m, I: m^4, N_pl: kN}
  value: sqrt(N_pl / steel_euler_load(l_k, I))

steel_grade_name:
  title: {de: Nennwert im Namen der Stahlsorte, en: Nominal value in the grade's name}
  private: yes
  readings: SP2
  for: steel_grade
  procedure: catalogue.steel_grade
  with: {name: steel_grade.name}

steel_grade_fits_name:
  title: {de: Streckgrenze und Name der Stahlsorte, en: Yield strength and name of the grade}
  help:
    de: Die Streckgrenze liegt über dem Wert, den der Name nennt. Berichtigen Sie eines von beiden.
    en: The yield strength exceeds the value that the name states. Correct one of the two.
  role: evidence
  readings: SP2
  doubts: steel_grades.f_yk
  for: steel_grade
  applies: steel_grade_name.named
  require: steel_grade.f_yk <= 1.03 * steel_grade_name.f_y

steel_beams.section:
  title: {de: Profil, en: Section}
  help:
    de: Etwa IPE 300, HEB 200 oder Rd 20. Mit der Stahlsorte folgen daraus die plastischen Werte.
    en: Such as IPE 300, HEB 200 or Rd 20. With the grade it gives the plastic values.
  input: text
  default: steel_beam_type.beam
  default_when: steel_beam_in_plan
  safe_side: The plan determines it, and without one it is asked for.

steel_beam_has_section:
  title: {de: Das Profil des Riegels ist genannt, en: The beam's section is named}
  private: yes
  for: steel_beam
  value: stated(steel_beam.section) or steel_beam_in_plan
  safe_side: Without a section the plastic values are asked for.

steel_beam_shape:
  title: {de: Querschnittswerte des Riegels, en: Section properties of the beam}
  private: yes
  readings: SP2
  for: steel_beam
  procedure: catalogue.section
  with: {name: steel_beam.section}

steel_beam_N_pl:
  title: {de: Plastische Normalkraft des Riegels, en: Plastic normal force of the beam}
  private: yes
  source: mechanics
  symbol: N_pl
  for: steel_beam
  unit: kN
  value: steel_beam_shape.A * steel_beam.grade.f_yk

steel_beam_M_pl:
  title: {de: Plastisches Moment des Riegels, en: Plastic moment of the beam}
  private: yes
  source: mechanics
  symbol: M_pl
  for: steel_beam
  unit: kN*m
  value: steel_beam_shape.W_pl * steel_beam.grade.f_yk

steel_beam_V_pl:
  title: {de: Plastische Querkraft des Riegels, en: Plastic shear force of the beam}
  private: yes
  source: mechanics
  symbol: V_pl
  for: steel_beam
  unit: kN
  value: (steel_beam_shape.h - steel_beam_shape.t_f) * steel_beam_shape.t_w * steel_beam.grade.f_yk / sqrt(3)

steel_beam_fits_section:
  title: {de: Angaben und Profil des Riegels, en: Entries and section of the beam}
  help:
    de: Ein Wert passt nicht zu Profil und Stahlsorte. Berichtigen Sie ihn, oder lassen Sie die plastischen Werte weg.
    en: A value does not suit the section and the grade. Correct it, or leave out the plastic values.
  role: evidence
  readings: SP2
  refutes: [steel_beams.N_pl, steel_beams.M_pl, steel_beams.V_pl, steel_beams.N_Rd, steel_beams.M_Rd, steel_beams.V_Rd]
  for: steel_beam
  applies: stated(steel_beam.section)
  required_when: stated(steel_beam.section)
  require: >-
    abs(steel_beam.N_pl / steel_beam_N_pl - 1) <= 0.03
    and abs(steel_beam.M_pl / steel_beam_M_pl - 1) <= 0.03
    and (steel_beam_shape.h - 2 * steel_beam_shape.t_f) * steel_beam_shape.t_w <= sqrt(3) * steel_beam.V_pl / steel_beam.grade.f_yk
    <= steel_beam_shape.A - 1.4 * steel_beam_shape.b * steel_beam_shape.t_f
  safe_side: Without a section the resistances are held against the stated plastic values.

steel_columns.section:
  title: {de: Profil, en: Section}
  help:
    de: Etwa IPE 300, HEB 200 oder Rd 20. Mit der Stahlsorte folgen daraus die plastischen Werte.
    en: Such as IPE 300, HEB 200 or Rd 20. With the grade it gives the plastic values.
  input: text
  default: steel_column_type.column
  default_when: steel_column_in_plan
  safe_side: The plan determines it, and without one it is asked for.

steel_column_has_section:
  title: {de: Das Profil der Stütze ist genannt, en: The column's section is named}
  private: yes
  for: steel_column
  value: stated(steel_column.section) or steel_column_in_plan
  safe_side: Without a section the plastic values are asked for.

steel_column_shape:
  title: {de: Querschnittswerte der Stütze, en: Section properties of the column}
  private: yes
  readings: SP2
  for: steel_column
  procedure: catalogue.section
  with: {name: steel_column.section}

steel_column_N_pl:
  title: {de: Plastische Normalkraft der Stütze, en: Plastic normal force of the column}
  private: yes
  source: mechanics
  symbol: N_pl
  for: steel_column
  unit: kN
  value: steel_column_shape.A * steel_column.grade.f_yk

steel_column_M_pl:
  title: {de: Plastisches Moment der Stütze, en: Plastic moment of the column}
  private: yes
  source: mechanics
  symbol: M_pl
  for: steel_column
  unit: kN*m
  value: steel_column_shape.W_pl * steel_column.grade.f_yk

steel_column_V_pl:
  title: {de: Plastische Querkraft der Stütze, en: Plastic shear force of the column}
  private: yes
  source: mechanics
  symbol: V_pl
  for: steel_column
  unit: kN
  value: (steel_column_shape.h - steel_column_shape.t_f) * steel_column_shape.t_w * steel_column.grade.f_yk / sqrt(3)

steel_column_fits_section:
  title: {de: Angaben und Profil der Stütze, en: Entries and section of the column}
  help:
    de: Ein Wert passt nicht zu Profil und Stahlsorte. Berichtigen Sie ihn, oder lassen Sie die plastischen Werte weg.
    en: A value does not suit the section and the grade. Correct it, or leave out the plastic values.
  role: evidence
  readings: SP2
  refutes: [steel_columns.N_pl, steel_columns.M_pl, steel_columns.V_pl, steel_columns.N_Rd, steel_columns.M_Rd, steel_columns.V_Rd]
  for: steel_column
  applies: stated(steel_column.section)
  required_when: stated(steel_column.section)
  require: >-
    abs(steel_column.N_pl / steel_column_N_pl - 1) <= 0.03
    and abs(steel_column.M_pl / steel_column_M_pl - 1) <= 0.03
    and (steel_column_shape.h - 2 * steel_column_shape.t_f) * steel_column_shape.t_w <= sqrt(3) * steel_column.V_pl / steel_column.grade.f_yk
    <= steel_column_shape.A - 1.4 * steel_column_shape.b * steel_column_shape.t_f
  safe_side: Without a section the resistances are held against the stated plastic values.

steel_column_weak_axis:
  title: {de: Knicken der Stütze um die schwache Achse, en: Buckling of the column about its weak axis}
  help:
    de: Über diese Länge knickt die Stütze unter ihrer Druckkraft um die schwache Achse. Berichtigen Sie die
      Tragfähigkeit, oder nennen Sie die Knicklänge zwischen den seitlichen Halterungen.
    en: Over this length the column buckles about its weak axis under its compression. Correct the resistance, or state
      the buckling length between its lateral restraints.
  role: evidence
  readings: SP2
  doubts: steel_columns.N_Rd
  for: steel_column
  applies: steel_column_has_section
  require: >-
    min(steel_column.N_Rd, steel_column_N_demand) <= steel_N_most(steel_column.l_z, steel_column_shape.I_z, steel_column.N_pl)

braces.section:
  title: {de: Profil, en: Section}
  help:
    de: Etwa IPE 300, HEB 200 oder Rd 20. Mit der Stahlsorte folgen daraus die plastischen Werte.
    en: Such as IPE 300, HEB 200 or Rd 20. With the grade it gives the plastic values.
  input: text
  default: steel_brace_type.brace
  default_when: steel_brace_in_plan
  safe_side: The plan determines it, and without one it is asked for.

steel_brace_has_section:
  title: {de: Das Profil des Verbandstabs ist genannt, en: The brace's section is named}
  private: yes
  for: brace
  value: stated(brace.section) or steel_brace_in_plan
  safe_side: Without a section the plastic values are asked for.

steel_brace_shape:
  title: {de: Querschnittswerte des Verbandstabs, en: Section properties of the brace}
  private: yes
  readings: SP2
  for: brace
  procedure: catalogue.section
  with: {name: brace.section}

steel_brace_N_pl:
  title: {de: Plastische Normalkraft des Verbandstabs, en: Plastic normal force of the brace}
  private: yes
  source: mechanics
  symbol: N_pl
  for: brace
  unit: kN
  value: steel_brace_shape.A * brace.grade.f_yk

steel_brace_fits_section:
  title: {de: Angaben und Profil des Verbandstabs, en: Entries and section of the brace}
  help:
    de: Ein Wert passt nicht zu Profil und Stahlsorte. Berichtigen Sie ihn, oder lassen Sie die plastischen Werte weg.
    en: A value does not suit the section and the grade. Correct it, or leave out the plastic values.
  role: evidence
  readings: SP2
  refutes: [braces.N_pl, braces.N_Rd]
  for: brace
  applies: stated(brace.section)
  required_when: stated(brace.section)
  require: >-
    abs(brace.N_pl / steel_brace_N_pl - 1) <= 0.03
  safe_side: Without a section the resistances are held against the stated plastic values.

links.section:
  title: {de: Profil, en: Section}
  help:
    de: Etwa IPE 300, HEB 200 oder Rd 20. Mit der Stahlsorte folgen daraus die plastischen Werte.
    en: Such as IPE 300, HEB 200 or Rd 20. With the grade it gives the plastic values.
  input: text

steel_link_has_section:
  title: {de: Das Profil des Verbinders ist genannt, en: The link's section is named}
  private: yes
  for: link
  value: stated(link.section)
  safe_side: Without a section the plastic values are asked for.

steel_link_shape:
  title: {de: Querschnittswerte des Verbinders, en: Section properties of the link}
  private: yes
  readings: SP2
  for: link
  procedure: catalogue.section
  with: {name: link.section}

steel_link_N_pl:
  title: {de: Plastische Normalkraft des Verbinders, en: Plastic normal force of the link}
  private: yes
  source: mechanics
  symbol: N_pl
  for: link
  unit: kN
  value: steel_link_shape.A * link.grade.f_yk

steel_link_M_pl:
  title: {de: Plastisches Moment des Verbinders, en: Plastic moment of the link}
  private: yes
  source: mechanics
  symbol: M_pl
  for: link
  unit: kN*m
  value: steel_link_shape.W_pl * link.grade.f_yk

steel_link_V_pl:
  title: {de: Plastische Querkraft des Verbinders, en: Plastic shear force of the link}
  private: yes
  source: mechanics
  symbol: V_pl
  for: link
  unit: kN
  value: (steel_link_shape.h - steel_link_shape.t_f) * steel_link_shape.t_w * link.grade.f_yk / sqrt(3)

steel_link_fits_section:
  title: {de: Angaben und Profil des Verbinders, en: Entries and section of the link}
  help:
    de: Ein Wert passt nicht zu Profil und Stahlsorte. Berichtigen Sie ihn, oder lassen Sie die plastischen Werte weg.
    en: A value does not suit the section and the grade. Correct it, or leave out the plastic values.
  role: evidence
  readings: SP2
  refutes: [links.N_pl, links.M_pl, links.V_pl, links.N_Rd, links.M_Rd, links.V_Rd]
  for: link
  applies: stated(link.section)
  required_when: stated(link.section)
  require: >-
    abs(link.N_pl / steel_link_N_pl - 1) <= 0.03
    and abs(link.M_pl / steel_link_M_pl - 1) <= 0.03
    and (steel_link_shape.h - 2 * steel_link_shape.t_f) * steel_link_shape.t_w <= sqrt(3) * link.V_pl / link.grade.f_yk
    <= steel_link_shape.A - 1.4 * steel_link_shape.b * steel_link_shape.t_f
  safe_side: Without a section the resistances are held against the stated plastic values.
