# No collection is optional: where the system needs one that is absent, its check stays open.
section:
  title: {de: "Stahl: Verbandstäbe und Verbinder", en: "Steel: braces and links"}

braces:
  title: {de: Verbandstäbe aus Stahl, en: Steel braces}
  member: {de: Verbandstab, en: brace}
  help:
    de: Stäbe der vertikalen Verbände. Eine Zeile je Position, Geschoss und Erdbebenrichtung, mit den Beträgen
      der Schnittgrößen aus der Erdbebenkombination.
    en: Bars of the vertical bracings. One row for each position, storey and direction, with the magnitudes of
      the forces in the seismic combination.
  index: brace
  limit: 5000
  fields:
    name:
      title: {de: Verbandstab, en: Brace}
      aliases: [Pos., Position, Nr., Bezeichnung]
      input: text
    storey:
      title: {de: Geschoss, en: Storey}
      input: storeys
    direction:
      title: {de: Erdbebenrichtung, en: Direction of the earthquake}
      aliases: [Richtung]
      input: directions
      default: 'bracing_direction[brace.bracing]'
      default_when: steel_brace_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    number:
      title: {de: Anzahl gleicher Stäbe im Geschoss, en: Number of like braces in the storey}
      help:
        de: Alle, die in dieser Richtung zugleich wirken. Nennt eine Zeile ihre Anzahl, zählen die übrigen einfach.
        en: All that act together in this direction. Once a row states its number, the others count once.
      aliases: [Anzahl]
      symbol: n
      input: integer
      min: "1"
    inclination:
      title: {de: Neigung gegen die Waagerechte, en: Inclination to the horizontal}
      aliases: [Neigung]
      symbol: alpha
      input: number
      unit: deg
      max: 89 deg
      plausible: [10 deg, 80 deg]
      default: 'steel_alpha[brace.storey, brace.bracing]'
      default_when: steel_brace_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    kind:
      title: {de: Art des Verbands, en: Kind of bracing}
      help:
        de: Nur nötig, wo der Tragwerkstyp sie nicht festlegt oder der Stab davon abweicht.
        en: Needed only where the type of structure does not settle it, or the brace differs from it.
      input: choice
      choices:
        diagonal: {de: Zugdiagonale, en: tension diagonal}
        v: {de: V-Verband, en: V bracing}
        k: {de: K-Verband an der Stütze, en: K bracing on the column}
        eccentric: {de: exzentrischer Verband, en: eccentric bracing}
      default: '"v" if steel_brace_type.pattern == "v" else "diagonal"'
      default_when: steel_brace_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    grade:
      title: {de: Stahlsorte, en: Steel grade}
      input: steel_grades
      default: steel_brace_type.grade
      default_when: steel_brace_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    section_class:
      title: {de: Querschnittsklasse, en: Section class}
      help:
        de: Für Seile und Rundstäbe gilt 1.
        en: Enter 1 for cables and round bars.
      aliases: [QKL]
      symbol: QKL
      input: integer
      min: "1"
      max: "4"
      default: 1 if steel_brace_shape.is_round else steel_class_in_plan[brace.storey, brace.bracing]
      default_when: steel_brace_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    connection:
      title: {de: Anschluss, en: Connection}
      input: steel_connections
    slenderness:
      title: {de: Bezogener Schlankheitsgrad, en: Relative slenderness}
      aliases: [Schlankheit]
      symbol: lambda_rel
      input: number
      plausible: ["0.1", "30"]
      default: 'steel_slenderness(steel_l_k[brace.storey, brace.bracing], steel_brace_shape.I_z, brace.N_pl)'
      default_when: steel_brace_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    compression_considered:
      title:
        de: Druckkraft der Diagonale im Tragwerk berücksichtigt
        en: Compression in the diagonal is allowed for in the structure
      clause: 9.3.5.4 (5)
      input: yes-no
      default: "false"
      safe_side: Without it the least slenderness binds.
    N_Ed:
      title: {de: Normalkraft, en: Normal force}
      input: number
      unit: kN
      doubted_by: steel_shear_balanced
      default: 'steel_brace_N[brace.storey, brace.bracing]'
      default_when: steel_brace_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    N_G:
      title: {de: Anteil der Druckkraft ohne Erdbeben, en: Part of the compression without earthquake}
      clause: 9.3.5.4 (8)
      symbol: N_SG
      input: number
      unit: kN
      sign: non-negative
    N_Rd:
      title: {de: Normalkrafttragfähigkeit, en: Axial resistance}
      help:
        de: Bei Druck mit Knicken.
        en: With buckling where the force is compressive.
      input: number
      unit: kN
      refuted_by: steel_brace_within_section
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
      default: steel_brace_N_Rd
      default_when: steel_brace_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    N_pl:
      title: {de: "Plastische Normalkraft (brutto, mit f_yk)", en: "Plastic normal force (gross, with f_yk)"}
      input: number
      unit: kN
      default: steel_brace_N_pl
      default_when: steel_brace_has_section
      safe_side: The named section determines it, and without one it is asked for.
    holes:
      title: {de: Durch Löcher geschwächt, en: Weakened by holes}
      input: yes-no
      default: steel_brace_type.holes
      default_when: steel_brace_in_plan
      safe_side: The plan determines it, and without one it is asked for.
    N_u_Rd:
      title: {de: Zugtragfähigkeit des Nettoquerschnitts, en: Tensile resistance of the net section}
      symbol: N_u,d
      input: number
      unit: kN
      default: steel_brace_type.N_u_Rd
      default_when: steel_brace_in_plan
      safe_side: The plan determines it, and without one it is asked for.

links:
  title: {de: Verbinder exzentrischer Verbände, en: Links of eccentric bracings}
  member: {de: Verbinder, en: link}
  help:
    de: Die Abschnitte zwischen den exzentrischen Anschlüssen. Eine Zeile je Position, Geschoss und
      Erdbebenrichtung, mit den Beträgen der Schnittgrößen aus der Erdbebenkombination.
    en: The segments between the eccentric connections. One row for each position, storey and direction, with
      the magnitudes of the forces in the seismic combination.
  index: link
  limit: 5000
  fields:
    name:
      title: {de: Verbinder, en: Link}
      aliases: [Pos., Position, Nr., Bezeichnung]
      input: text
    storey:
      title: {de: Geschoss, en: Storey}
      input: storeys
    direction:
      title: {de: Erdbebenrichtung, en: Direction of the earthquake}
      aliases: [Richtung]
      input: directions
    grade:
      title: {de: Stahlsorte, en: Steel grade}
      input: steel_grades
    section_class:
      title: {de: Querschnittsklasse, en: Section class}
      aliases: [QKL]
      symbol: QKL
      input: integer
      min: "1"
      max: "4"
    connection:
      title: {de: Anschluss des Verbinders oder seines Riegels, en: Connection of the link or of its beam}
      input: steel_connections
    i_section:
      title: {de: I-Querschnitt, en: I-section}
      input: yes-no
    length:
      title: {de: Verbinderlänge, en: Length of the link}
      symbol: e
      input: number
      unit: m
      plausible: [0.1 m, 10 m]
    depth:
      title: {de: Profilhöhe, en: Depth of the section}
      symbol: d
      input: number
      unit: mm
      plausible: [80 mm, 1500 mm]
    web_thickness:
      title: {de: Stegdicke, en: Web thickness}
      symbol: t_w
      input: number
      unit: mm
      plausible: [3 mm, 50 mm]
    flange_width:
      title: {de: Flanschbreite, en: Flange width}
      symbol: b_f
      input: number
      unit: mm
      plausible: [40 mm, 600 mm]
    stiffener_spacing:
      title: {de: Abstand der Zwischensteifen, en: Spacing of the intermediate stiffeners}
      help:
        de: Ohne Zwischensteifen die Verbinderlänge.
        en: Without intermediate stiffeners, the length of the link.
      symbol: a
      input: number
      unit: mm
      plausible: [50 mm, 10000 mm]
    rotation:
      title: {de: Erforderliche Verdrehung, en: Rotation demand}
      symbol: theta
      input: number
      unit: rad
      plausible: [0.001 rad, 0.15 rad]
    N_Ed:
      title: {de: Normalkraft, en: Normal force}
      input: number
      unit: kN
      sign: non-negative
    N_Rd:
      title: {de: Normalkrafttragfähigkeit, en: Axial resistance}
      input: number
      unit: kN
      refuted_by: steel_link_within_section
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
    N_pl:
      title: {de: "Plastische Normalkraft (brutto, mit f_yk)", en: "Plastic normal force (gross, with f_yk)"}
      input: number
      unit: kN
      default: steel_link_N_pl
      default_when: steel_link_has_section
      safe_side: The named section determines it, and without one it is asked for.
    M_Ed:
      title: {de: Biegemoment, en: Bending moment}
      input: number
      unit: kN*m
    M_Rd:
      title: {de: Momententragfähigkeit, en: Bending resistance}
      input: number
      unit: kN*m
      refuted_by: steel_link_within_section
      plausible: [0.1 kN*m, 50000 kN*m]
      unsafe: above
    M_pl:
      title: {de: "Plastisches Moment (brutto, mit f_yk)", en: "Plastic moment (gross, with f_yk)"}
      input: number
      unit: kN*m
      default: steel_link_M_pl
      default_when: steel_link_has_section
      safe_side: The named section determines it, and without one it is asked for.
    V_Ed:
      title: {de: Querkraft, en: Shear force}
      input: number
      unit: kN
      doubted_by: steel_link_shear_balanced
    V_Rd:
      title: {de: Querkrafttragfähigkeit, en: Shear resistance}
      input: number
      unit: kN
      refuted_by: steel_link_within_section
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
    V_pl:
      title: {de: "Plastische Querkraft (brutto, mit f_yk)", en: "Plastic shear force (gross, with f_yk)"}
      input: number
      unit: kN
      default: steel_link_V_pl
      default_when: steel_link_has_section
      safe_side: The named section determines it, and without one it is asked for.
    M_N_Rd:
      title: {de: Plastisches Moment nach Interaktion mit N, en: Plastic moment after interaction with N}
      clause: 9.3.5.5 (4)
      symbol: M_N,Rd
      input: number
      unit: kN*m
    V_N_Rd:
      title: {de: Plastische Querkraft nach Interaktion mit N, en: Plastic shear after interaction with N}
      clause: 9.3.5.5 (4)
      symbol: V_N,Rd
      input: number
      unit: kN

lists_braces:
  title: {de: Verbandstäbe sind aufgeführt, en: Braces are listed}
  clause: 9.1.1 (1)
  private: yes
  value: known(braces)
  safe_side: Where the system needs this list, steel_braces_listed asks for it.

lists_links:
  title: {de: Verbinder sind aufgeführt, en: Links are listed}
  clause: 9.1.1 (1)
  private: yes
  value: known(links)
  safe_side: Where the system needs this list, steel_links_listed asks for it.
