section:
  title: {de: "Beton: Balken und Stützen", en: "Concrete: beams and columns"}

beams:
  title: {de: Stahlbetonbalken, en: Concrete beams}
  member: {de: Balken, en: beam}
  help:
    de: Eine Zeile je Balkenende oder weiterem Fließgelenk, auch für Koppelbalken. Schnittgrößen sind
      Beträge aus der Erdbebenkombination, Widerstände folgen aus DIN 1045-1.
    en: One row for each beam end or further plastic hinge, coupling beams included. Forces are
      magnitudes from the seismic combination; resistances come from DIN 1045-1.
  index: beam
  limit: 5000
  fields:
    name:
      title: {de: Balken, en: Beam}
      input: text
      aliases: [Nr., Nr, Pos., Position, Bezeichnung]
    direction:
      title: {de: Richtung, en: Direction}
      input: directions
    grade:
      title: {de: Baustoffsatz, en: Grade}
      help: {de: "Entbehrlich, wenn nur einer aufgeführt ist.", en: Not needed where only one is listed.}
      input: concrete_grades
    primary:
      title: {de: Trägt Erdbebenlasten ab, en: Resists the earthquake}
      help:
        de: Nein nur für Bauteile, die in der Berechnung keine Horizontallast erhalten.
        en: No only for members that take no horizontal load in the analysis.
      input: yes-no
      default: "true"
      doubted_by: rc_coupling_beam_braces
      safe_side: A primary beam has to meet every rule.
    joint:
      title: {de: Anschluss, en: Joint}
      input: choice
      choices:
        interior: {de: Innenstütze, en: interior column}
        exterior: {de: Außenstütze, en: exterior column}
        wall: {de: Wand, en: wall}
        coupling: {de: Koppelbalken zwischen Wänden, en: coupling beam between walls}
      refuted_by: rc_joint_has_its_wall
      default: '"interior" if any(b.concrete_bays > 1 for b in rc_frames_along[beam.direction]) else "exterior"'
      default_when: rc_has_frames and count(rc_frames_along[beam.direction]) > 0
      safe_side: An interior joint has the stricter anchorage, and the effective width is taken at the exterior one.
    column:
      title: {de: Stütze am Anschluss, en: Column at the joint}
      input: columns
      default: first(rc_beam_columns)
      default_when: rc_beam_is_framed and count(rc_beam_columns) == 1
      safe_side: The frames of the plan give it, or else it is asked for.
    width:
      title: {de: Stegbreite, en: Web width}
      symbol: b_w
      input: number
      unit: mm
      plausible: [100 mm, 3000 mm]
    height:
      title: {de: Balkenhöhe, en: Overall depth}
      symbol: h_w
      input: number
      unit: mm
      plausible: [100 mm, 3000 mm]
    effective_depth:
      title: {de: Nutzhöhe, en: Effective depth}
      symbol: d
      input: number
      unit: mm
      plausible: [100 mm, 3000 mm]
      refuted_by: rc_beam_depth_within_height
    flange_thickness:
      title: {de: Plattendicke, en: Flange thickness}
      help: {de: 0 bei einem Rechteckquerschnitt., en: 0 for a rectangular section.}
      symbol: h_f
      input: number
      unit: mm
      sign: non-negative
      plausible: [0 mm, 5000 mm]
    N_Ed:
      title: {de: Größte Druckkraft, en: Largest compression}
      input: number
      unit: kN
      sign: non-negative
      default: rc_beam_N_model
      default_when: rc_beam_is_computed
      safe_side: The frames of the plan give it, or else it is asked for.
    M_Ed_hogging:
      title: {de: Stützmoment, en: Hogging moment}
      symbol: M_Ed,o
      input: number
      unit: kN*m
      sign: non-negative
      doubted_by: rc_beam_moments_fit_column
      default: rc_beam_hogging_model
      default_when: rc_beam_is_computed
      safe_side: The frames of the plan give it, or else it is asked for.
    M_Rd_hogging:
      title: {de: Aufnehmbares Stützmoment, en: Resistance to hogging}
      symbol: M_Rd,o
      input: number
      unit: kN*m
      doubted_by: rc_beam_bending_possible
      default: rc_beam_hogging_section
      default_when: rc_beam_is_framed and rc_section_law_holds[rc_beam_grade]
      safe_side: It is a lower bound from section and bars, or else it is asked for.
    M_Ed_sagging:
      title: {de: Positives Moment, en: Sagging moment}
      symbol: M_Ed,u
      input: number
      unit: kN*m
      sign: non-negative
      doubted_by: rc_beam_moments_fit_column
      default: rc_beam_sagging_model
      default_when: rc_beam_is_computed
      safe_side: The frames of the plan give it, or else it is asked for.
    M_Rd_sagging:
      title: {de: Aufnehmbares positives Moment, en: Resistance to sagging}
      symbol: M_Rd,u
      input: number
      unit: kN*m
      doubted_by: rc_beam_bending_possible
      default: rc_beam_sagging_section
      default_when: rc_beam_is_framed and rc_section_law_holds[rc_beam_grade]
      safe_side: It is a lower bound from section and bars, or else it is asked for.
    V_Ed:
      title: {de: Querkraft, en: Shear force}
      input: number
      unit: kN
      sign: non-negative
      default: rc_beam_V_model
      default_when: rc_beam_is_computed
      safe_side: The frames of the plan give it, or else it is asked for.
    V_Rd:
      title: {de: Aufnehmbare Querkraft, en: Shear resistance}
      input: number
      unit: kN
      doubted_by: rc_beam_shear_possible
    M_earthquake:
      title: {de: Moment am Knoten aus Erdbeben allein, en: Moment at the joint from the earthquake alone}
      help:
        de: Ohne Angabe gilt es als größer als das Moment aus Vertikallast.
        en: Without it, it counts as larger than the moment from vertical load.
      symbol: M_E
      input: number
      unit: kN*m
      sign: non-negative
      doubted_by: rc_beam_moment_parts_fit
    M_gravity:
      title: {de: Moment am Knoten aus Vertikallast, en: Moment at the joint from vertical load}
      symbol: M_G
      input: number
      unit: kN*m
      sign: non-negative
    A_s_top:
      title: {de: Obere Bewehrung am Anschluss, en: Top bars at the joint}
      symbol: A_s,o
      input: number
      unit: cm^2
      plausible: [0.5 cm^2, 1000 cm^2]
    A_s_bottom:
      title: {de: Untere Bewehrung am Anschluss, en: Bottom bars at the joint}
      symbol: A_s,u
      input: number
      unit: cm^2
      plausible: [0.5 cm^2, 1000 cm^2]
    A_s_compression:
      title:
        de: Rechnerisch erforderliche Druckbewehrung am Anschluss
        en: Compression bars that equilibrium needs at the joint
      symbol: A_s2,erf
      input: number
      unit: cm^2
      sign: non-negative
      plausible: [0 cm^2, 1000 cm^2]
    A_s_span:
      title: {de: Größte Zugbewehrung im Feld, en: Most tension bars in the span}
      symbol: A_s,F
      input: number
      unit: cm^2
      plausible: [0.5 cm^2, 1000 cm^2]
    A_s_span_compression:
      title: {de: Druckbewehrung an dieser Stelle, en: Compression bars at that place}
      symbol: A_s2,F
      input: number
      unit: cm^2
      sign: non-negative
      plausible: [0 cm^2, 1000 cm^2]
      default: "0[cm^2]"
      safe_side: Without compression bars the permitted tension bars are fewest.
    A_s_least:
      title: {de: Kleinste Zugbewehrung entlang des Balkens, en: Fewest tension bars along the beam}
      symbol: A_s,min
      input: number
      unit: cm^2
      plausible: [0.5 cm^2, 1000 cm^2]
    bar_diameter_max:
      title: {de: Größter Durchmesser der Längsstäbe, en: Largest diameter of the main bars}
      symbol: d_bL,max
      input: number
      unit: mm
      plausible: [4 mm, 50 mm]
      refuted_by: rc_beam_bars_ordered
    hoop_diameter:
      title: {de: Bügeldurchmesser, en: Hoop diameter}
      symbol: d_bw
      input: number
      unit: mm
      plausible: [4 mm, 50 mm]
    hoop_spacing:
      title: {de: Bügelabstand im kritischen Bereich, en: Hoop spacing in the critical region}
      symbol: s
      input: number
      unit: mm
      plausible: [25 mm, 1000 mm]
    bar_diameter_min:
      title: {de: Kleinster Durchmesser der Längsstäbe, en: Smallest diameter of the main bars}
      symbol: d_bL,min
      input: number
      unit: mm
      plausible: [4 mm, 50 mm]
      refuted_by: rc_beam_bars_ordered
    first_hoop:
      title: {de: Abstand des ersten Bügels vom Anschnitt, en: Distance of the first hoop from the face}
      symbol: s_1
      input: number
      unit: mm
      sign: non-negative
      plausible: [0 mm, 5000 mm]
    hoop_zone:
      title: {de: Länge des eng verbügelten Bereichs, en: Length of the closely hooped zone}
      symbol: l_vorh
      input: number
      unit: mm
      plausible: [50 mm, 10000 mm]
    eccentricity:
      title: {de: Ausmitte zur Stützenachse, en: Offset from the column's axis}
      symbol: e
      input: number
      unit: mm
      sign: non-negative
      plausible: [0 mm, 5000 mm]
    cross_beam:
      title: {de: Querbalken ähnlicher Abmessungen, en: Cross beam of similar size}
      input: yes-no
      default: "false"
      safe_side: Without a cross beam the effective width is smallest.
    top_bar_offset:
      title:
        de: Äußerster oberer Stab in der Platte ab Stützenachse
        en: Outermost top bar in the slab from the column's axis
      help:
        de: Bei Randbalken zählt nur die Seite der Platte.
        en: For an edge beam only the slab's side counts.
      symbol: a_s
      input: number
      unit: mm
      sign: non-negative
      plausible: [0 mm, 5000 mm]
    bar_extension:
      title: {de: Stabende hinter dem Innenknoten, en: End of the bars beyond the interior joint}
      symbol: l_ü
      input: number
      unit: mm
      plausible: [50 mm, 10000 mm]
    end_anchorage:
      title: {de: Zusätzliche Verankerung im Außenknoten, en: Added anchorage in the exterior joint}
      input: choice
      choices:
        none: {de: keine, en: none}
        stub: {de: Verlängerung von Balken oder Platte, en: beam or slab stub}
        plate: {de: angeschweißte Ankerplatte, en: welded anchor plate}
        hook: {de: Winkelhaken mit anliegenden Querstäben, en: bend with cross bars tied into it}
      default: '"none"'
      safe_side: Without added anchorage the limit on the bar diameter binds.
    hook_length:
      title: {de: Länge der Winkelhaken, en: Length of the bends}
      symbol: l_H
      input: number
      unit: mm
      plausible: [50 mm, 10000 mm]
    carried_column:
      title: {de: Abgefangene Stütze, en: Column that the beam carries}
      help:
        de: Die Schnittgrößen enthalten dann die Vertikalkomponente nach 6.2.4.2.
        en: The forces then include the vertical component of 6.2.4.2.
      input: columns
    carried_eccentricity:
      title: {de: Ausmitte der abgefangenen Stütze, en: Offset of the carried column}
      symbol: e_A
      input: number
      unit: mm
      sign: non-negative
      plausible: [0 mm, 5000 mm]
    direct_supports:
      title: {de: Anzahl direkter Auflager, en: Number of direct supports}
      symbol: n_A
      input: integer
      min: "0"
    carried_hoop_zone:
      title: {de: Eng verbügelte Länge unter der Stütze, en: Closely hooped length under the column}
      symbol: l_A
      input: number
      unit: mm
      plausible: [50 mm, 10000 mm]
    clear_span:
      title: {de: Lichte Länge des Riegels oder Koppelbalkens, en: Clear span of the beam or coupling beam}
      symbol: l
      input: number
      unit: m
      plausible: [0.2 m, 60 m]
    other_detailing:
      title:
        de: Koppelbalken mit anderer Bewehrung als Diagonalen
        en: Coupling beam detailed without diagonals
      input: yes-no
      default: "false"
      safe_side: Without it the diagonals are asked for and checked.
    A_si:
      title: {de: Bewehrung je Diagonale, en: Bars in each diagonal}
      input: number
      unit: cm^2
      plausible: [0.5 cm^2, 1000 cm^2]
    diagonal_angle:
      title: {de: Neigung der Diagonalen, en: Slope of the diagonals}
      symbol: alpha
      input: number
      unit: deg
      max: 90 deg
      plausible: [10 deg, 60 deg]
      refuted_by: rc_diagonal_within_beam
      doubted_by: rc_diagonal_group_within_beam
    diagonal_core:
      title: {de: Kleinste Kernabmessung der Stabgruppe, en: Least core dimension of the bar group}
      symbol: b_0
      input: number
      unit: mm
      plausible: [50 mm, 10000 mm]
    diagonal_bar_diameter:
      title: {de: Kleinster Durchmesser der Diagonalstäbe, en: Smallest diameter of the diagonal bars}
      symbol: d_sL
      input: number
      unit: mm
      plausible: [4 mm, 50 mm]
    diagonal_hoop_diameter:
      title: {de: Bügeldurchmesser der Stabgruppe, en: Hoop diameter of the bar group}
      symbol: d_bw,D
      input: number
      unit: mm
      plausible: [4 mm, 50 mm]
    diagonal_hoop_spacing:
      title: {de: Bügelabstand der Stabgruppe, en: Hoop spacing of the bar group}
      symbol: s_D
      input: number
      unit: mm
      plausible: [25 mm, 1000 mm]
    diagonal_held_spacing:
      title: {de: Größter Abstand gehaltener Diagonalstäbe, en: Largest distance between held diagonal bars}
      symbol: b_i,max
      input: number
      unit: mm
      plausible: [25 mm, 1000 mm]
    diagonal_anchorage:
      title: {de: Verankerungslänge der Diagonalstäbe, en: Anchorage length of the diagonal bars}
      symbol: l_b,vorh
      input: number
      unit: mm
      plausible: [50 mm, 10000 mm]
    diagonal_anchorage_required:
      title: {de: Verankerungslänge nach DIN 1045-1, en: Anchorage length by DIN 1045-1}
      symbol: l_b,net
      input: number
      unit: mm
      plausible: [50 mm, 10000 mm]

columns:
  title: {de: Stahlbetonstützen, en: Concrete columns}
  member: {de: Stütze, en: column}
  help:
    de: Eine Zeile je Stütze oder Gruppe gleicher Stützen.
      Die Widerstände nach DIN 1045-1 gelten für die ungünstigste
      Normalkraft zwischen N_Ed_min und N_Ed_max. Der Zusatz x oder y nennt die Richtung des Bebens.
    en: One row for each column or group of like columns.
      The resistances by DIN 1045-1 hold for the worst normal
      force between N_Ed_min and N_Ed_max. The suffix x or y names the direction of the earthquake.
  index: column
  limit: 5000
  fields:
    name:
      title: {de: Stütze, en: Column}
      input: text
      aliases: [Nr., Nr, Pos., Position, Bezeichnung]
    grade:
      title: {de: Baustoffsatz, en: Grade}
      help: {de: "Entbehrlich, wenn nur einer aufgeführt ist.", en: Not needed where only one is listed.}
      input: concrete_grades
    primary:
      title: {de: Trägt Erdbebenlasten ab, en: Resists the earthquake}
      help:
        de: Nein nur für Bauteile, die in der Berechnung keine Horizontallast erhalten.
        en: No only for members that take no horizontal load in the analysis.
      input: yes-no
      default: "true"
      safe_side: A primary column has to meet every rule.
    number:
      title: {de: Anzahl je Geschoss, en: Number in each storey}
      help:
        de: Für wie viele Stützen die Zeile steht. Damit werden die Kräfte gegen Querkraft, Kippmoment und Gewicht
          des Geschosses gehalten. Nennt eine Zeile ihre Anzahl, zählen die übrigen einfach.
        en: How many columns the row stands for. With it the forces are held against the storey's shear,
          overturning moment and weight. Once one row states it, the others count once.
      symbol: n
      input: integer
      min: "1"
      aliases: [Anzahl, Stück]
    storeys:
      title: {de: Geschosse, en: Storeys}
      help: {de: Gilt für alle Zeilen oder keine., en: State them in all rows or in none.}
      input: list of storeys
      default: storeys
      default_when: rc_column_is_framed
      safe_side: The row then has to resist the forces of every storey.
    shape:
      title: {de: Querschnitt, en: Section}
      input: choice
      choices:
        rectangular: {de: Rechteck, en: rectangular}
        circular: {de: Kreis mit Bügeln, en: circular with hoops}
        spiral: {de: Kreis mit Wendel, en: circular with a spiral}
      default: '"rectangular"'
      default_when: rc_has_frames and not stated(column.diameter)
      safe_side: Both widths are then asked for.
    width_x:
      title: {de: Abmessung in x, en: Dimension in x}
      symbol: b_x
      input: number
      unit: mm
      plausible: [100 mm, 3000 mm]
    width_y:
      title: {de: Abmessung in y, en: Dimension in y}
      symbol: b_y
      input: number
      unit: mm
      plausible: [100 mm, 3000 mm]
    diameter:
      title: {de: Durchmesser, en: Diameter}
      symbol: D
      input: number
      unit: mm
      plausible: [100 mm, 3000 mm]
    clear_length:
      title: {de: Freie Stützenlänge, en: Clear length}
      symbol: l_cl
      input: number
      unit: m
      plausible: [0.2 m, 60 m]
    N_Ed_max:
      title: {de: Größte Normalkraft, en: Largest normal force}
      help: {de: Druck ist positiv., en: Compression is positive.}
      symbol: N_Ed,max
      input: number
      unit: kN
      sign: non-negative
      doubted_by: rc_storey_weight_carried
      default: rc_column_N_max_model
      default_when: rc_column_is_framed and count(rc_column_places) > 0
      safe_side: The frames of the plan give it, or else it is asked for.
    N_Ed_min:
      title: {de: Kleinste Normalkraft, en: Smallest normal force}
      help: {de: Zug ist negativ., en: Tension is negative.}
      symbol: N_Ed,min
      input: number
      unit: kN
      sign: any
      doubted_by: rc_least_loads_within_weight
      default: rc_column_N_min_model
      default_when: rc_column_is_framed and count(rc_column_places) > 0
      safe_side: The frames of the plan give it, or else it is asked for.
    M_Ed_x:
      title: {de: Moment beim Beben in x, en: Moment for the earthquake in x}
      symbol: M_Ed,x
      input: number
      unit: kN*m
      sign: non-negative
      doubted_by: rc_column_moment_fits_shear
      default: rc_column_M_model["x"]
      default_when: rc_column_is_computed["x"]
      safe_side: The frames of the plan give it, or else it is asked for.
    M_Rd_x:
      title: {de: Aufnehmbares Moment für x, en: Resistance to bending for x}
      symbol: M_Rd,x
      input: number
      unit: kN*m
      doubted_by: rc_column_bending_possible
      default: rc_column_M_section["x"]
      default_when: rc_column_has_section
      safe_side: It is a lower bound from section and bars, or else it is asked for.
    M_Ed_y:
      title: {de: Moment beim Beben in y, en: Moment for the earthquake in y}
      symbol: M_Ed,y
      input: number
      unit: kN*m
      sign: non-negative
      doubted_by: rc_column_moment_fits_shear
      default: rc_column_M_model["y"]
      default_when: rc_column_is_computed["y"]
      safe_side: The frames of the plan give it, or else it is asked for.
    M_Rd_y:
      title: {de: Aufnehmbares Moment für y, en: Resistance to bending for y}
      symbol: M_Rd,y
      input: number
      unit: kN*m
      doubted_by: rc_column_bending_possible
      default: rc_column_M_section["y"]
      default_when: rc_column_has_section
      safe_side: It is a lower bound from section and bars, or else it is asked for.
    biaxial_resistance:
      title:
        de: Die Momentenwiderstände erfassen zweiachsige Biegung
        en: The bending resistances allow for biaxial bending
      help: {de: Sonst zählen sie zu 70 %., en: Otherwise 70 % of them count.}
      input: yes-no
      default: "false"
      safe_side: Without it only 70 % of the resistance counts.
    V_Ed_x:
      title: {de: Querkraft in x, en: Shear force in x}
      symbol: V_Ed,x
      input: number
      unit: kN
      sign: non-negative
      default: rc_column_V_model["x"]
      default_when: rc_column_is_computed["x"]
      safe_side: The frames of the plan give it, or else it is asked for.
    V_Rd_x:
      title: {de: Aufnehmbare Querkraft in x, en: Shear resistance in x}
      symbol: V_Rd,x
      input: number
      unit: kN
      doubted_by: rc_column_shear_possible
    V_Ed_y:
      title: {de: Querkraft in y, en: Shear force in y}
      symbol: V_Ed,y
      input: number
      unit: kN
      sign: non-negative
      default: rc_column_V_model["y"]
      default_when: rc_column_is_computed["y"]
      safe_side: The frames of the plan give it, or else it is asked for.
    V_Rd_y:
      title: {de: Aufnehmbare Querkraft in y, en: Shear resistance in y}
      symbol: V_Rd,y
      input: number
      unit: kN
      doubted_by: rc_column_shear_possible
    A_s:
      title: {de: Gesamte Längsbewehrung, en: Area of all main bars}
      input: number
      unit: cm^2
      plausible: [0.5 cm^2, 1000 cm^2]
    bars_per_side:
      title: {de: Kleinste Stabanzahl je Seite mit Eckstäben, en: "Fewest bars on a side, corner bars included"}
      symbol: n_S
      input: integer
      min: "2"
    hoop_diameter:
      title: {de: Bügeldurchmesser, en: Hoop diameter}
      symbol: d_bw
      input: number
      unit: mm
      plausible: [4 mm, 50 mm]
    hoop_spacing:
      title: {de: Bügelabstand im kritischen Bereich, en: Hoop spacing in the critical region}
      symbol: s
      input: number
      unit: mm
      plausible: [25 mm, 1000 mm]
    bar_diameter_min:
      title: {de: Kleinster Durchmesser der Längsstäbe, en: Smallest diameter of the main bars}
      symbol: d_bL,min
      input: number
      unit: mm
      plausible: [4 mm, 50 mm]
    hoop_zone:
      title: {de: Länge des eng verbügelten Bereichs je Ende, en: Length of the closely hooped zone at each end}
      help:
        de: Bei durchgehender Verbügelung die freie Stützenlänge.
        en: The clear length where close hoops run throughout.
      symbol: l_vorh
      input: number
      unit: mm
      plausible: [50 mm, 10000 mm]
    cover:
      title: {de: Betondeckung der Bügel, en: Cover to the hoops}
      symbol: c
      input: number
      unit: mm
      plausible: [10 mm, 100 mm]
    hoop_length:
      title: {de: Länge aller Bügel und Querhaken einer Lage, en: Length of all hoops and ties in one layer}
      help:
        de: Auf der Stabachse gemessen, ohne Haken und Übergreifung.
        en: Measured along the bars' axes, without hooks and overlaps.
      symbol: l_bw
      input: number
      unit: m
      plausible: [0.3 m, 30 m]
    held_bar_spacing:
      title: {de: Größter Abstand gehaltener Längsstäbe, en: Largest distance between held bars}
      symbol: b_i,max
      input: number
      unit: mm
      plausible: [25 mm, 1000 mm]
      doubted_by: rc_column_bars_span_side
    held_bar_squares:
      title:
        de: Summe der Quadrate der Abstände gehaltener Stäbe
        en: Sum of the squared distances between held bars
      help:
        de: Ohne Angabe gilt eine obere Schranke aus dem größten Abstand.
        en: Without it, an upper bound follows from the largest distance.
      symbol: Σ(b_i)²
      input: number
      unit: cm^2
      doubted_by: rc_column_squares_possible
    anchorage:
      title: {de: Vorhandene Verankerungslänge, en: Anchorage length provided}
      symbol: l_b,vorh
      input: number
      unit: mm
      plausible: [50 mm, 10000 mm]
    anchorage_required:
      title:
        de: Verankerungslänge nach DIN 1045-1 bei voller Ausnutzung
        en: Anchorage length by DIN 1045-1 for fully stressed bars
      help: {de: "Mit A_s,erf/A_s,vorh = 1,0.", en: "With A_s,req/A_s,prov = 1.0."}
      symbol: l_b,net
      input: number
      unit: mm
      plausible: [50 mm, 10000 mm]
    contraflexure:
      title:
        de: Größter Abstand des Wendepunkts vom Stützenende
        en: Largest distance from the point of contraflexure to an end
      help: {de: "Nur nötig, wenn θ über 0,10 liegt.", en: Needed only where θ exceeds 0.10.}
      symbol: l_0
      input: number
      unit: m
      plausible: [0.2 m, 60 m]
