section:
  title: {de: "Beton: Wände", en: "Concrete: walls"}

concrete_walls:
  title: {de: Stahlbetonwände, en: Concrete walls}
  member: {de: Wand, en: wall}
  help:
    de: Eine Zeile je Wand über ihre ganze Höhe, außer die Wand nennt im Grundriss ihre Bewehrung.
      Bewehrung und Randelement gelten für den Wandfuß und
      das schwächere Wandende; sie werden nur in Duktilitätsklasse 2 gebraucht.
    en: One row for each wall over its whole height, unless the wall names its reinforcement in the plan.
      Bars and boundary element are those at the foot
      and at the weaker end; only ductility class 2 needs them.
  index: concrete_wall
  limit: 5000
  fields:
    name:
      title: {de: Wand, en: Wall}
      input: text
      aliases: [Nr., Nr, Pos., Position, Bezeichnung]
    walls:
      title: {de: Wand im Wandmodell, en: Wall in the wall model}
      help:
        de: Liefert Richtung, Geschosse und nicht angegebene Maße und Kräfte. Ohne Angabe gilt die
          gleichnamige Betonwand; nennen Sie mehrere, wenn sie übereinander stehen.
        en: Supplies direction, storeys, and the sizes and forces not stated. Without it the concrete
          wall of the same name counts; name several where they stand on one another.
      input: list of walls
    direction:
      title: {de: Richtung, en: Direction}
      input: directions
    storeys:
      title: {de: Geschosse, en: Storeys}
      help: {de: Ohne Angabe steht die Wand in allen., en: Without it the wall stands in all.}
      input: list of storeys
    grade:
      title: {de: Baustoffsatz, en: Grade}
      help: {de: "Entbehrlich, wenn nur einer aufgeführt ist.", en: Not needed where only one is listed.}
      input: concrete_grades
      default: rc_wall_foot_bars.grade
      default_when: rc_wall_has_bars[rc_wall_base]
      safe_side: The wall's reinforcement gives it, or else it is asked for.
    length:
      title: {de: Länge, en: Length}
      symbol: l_w
      input: number
      unit: m
      plausible: [0.2 m, 60 m]
      refuted_by: rc_wall_length_agrees
    thickness:
      title: {de: Stegdicke, en: Web thickness}
      symbol: b_w0
      input: number
      unit: mm
      plausible: [100 mm, 3000 mm]
      refuted_by: rc_wall_thickness_agrees
    redistribution:
      title: {de: Umverteilung der Erdbebenschnittgrößen, en: Redistribution of the seismic forces}
      help:
        de: Negativ, wenn die Wand entlastet wird. Nur zwischen ungekoppelten Wänden der
          Duktilitätsklasse 2.
        en: Negative where the wall is relieved. Only between uncoupled walls of ductility class 2.
      symbol: Δ
      input: number
      unit: "%"
      min: -100 %
      max: 100 %
      default: "0[%]"
      safe_side: Without redistribution each wall takes the forces of the analysis.
    coupled:
      title: {de: Durch Koppelbalken verbunden, en: Joined by coupling beams}
      help:
        de: Nur nötig bei Umverteilung, wenn in der Richtung Koppelbalken aufgeführt sind.
        en: Needed only with redistribution, where coupling beams are listed in the direction.
      input: yes-no
    flange_thickness:
      title: {de: Dicke der Querflansche, en: Thickness of the flanges}
      help:
        de: Nur angeben, wenn beide Wandenden einen Flansch haben; es gilt der kleinere.
        en: State it only where both ends have a flange; the smaller one counts.
      symbol: b_f
      input: number
      unit: mm
      plausible: [100 mm, 3000 mm]
    flange_length:
      title: {de: Länge der Querflansche, en: Length of the flanges}
      symbol: l_f
      input: number
      unit: mm
      plausible: [50 mm, 10000 mm]
    boundary_length:
      title: {de: Umschnürte Länge des Randelements, en: Confined length of the boundary element}
      help:
        de: Zwischen den Achsen der äußersten Bügelschenkel.
        en: Between the axes of the outermost hoop legs.
      symbol: l_c,vorh
      input: number
      unit: mm
      plausible: [50 mm, 10000 mm]
      refuted_by: rc_boundary_within_wall
      default: rc_wall_foot_bars.boundary_length
      default_when: rc_wall_has_bars[rc_wall_base]
      safe_side: The wall's reinforcement gives it, or else it is asked for.
    boundary_thickness:
      title: {de: Dicke des Randelements, en: Thickness of the boundary element}
      help: {de: Ohne Angabe gilt die Stegdicke., en: Without it the web thickness counts.}
      symbol: b_w
      input: number
      unit: mm
      plausible: [100 mm, 3000 mm]
    boundary_height:
      title: {de: Höhe der Umschnürung, en: Height of the confinement}
      symbol: h_vorh
      input: number
      unit: m
      plausible: [0.2 m, 60 m]
      default: rc_wall_foot_bars.boundary_height
      default_when: rc_wall_has_bars[rc_wall_base]
      safe_side: The wall's reinforcement gives it, or else it is asked for.
    A_s:
      title: {de: Vertikale Bewehrung des Randelements, en: Vertical bars of the boundary element}
      symbol: A_sv
      input: number
      unit: cm^2
      plausible: [0.5 cm^2, 1000 cm^2]
      default: rc_wall_foot_bars.A_s
      default_when: rc_wall_has_bars[rc_wall_base]
      safe_side: The wall's reinforcement gives it, or else it is asked for.
    hoop_diameter:
      title: {de: Bügeldurchmesser, en: Hoop diameter}
      symbol: d_bw
      input: number
      unit: mm
      plausible: [4 mm, 50 mm]
      default: rc_wall_foot_bars.hoop_diameter
      default_when: rc_wall_has_bars[rc_wall_base]
      safe_side: The wall's reinforcement gives it, or else it is asked for.
    hoop_spacing:
      title: {de: Bügelabstand im kritischen Bereich, en: Hoop spacing in the critical region}
      symbol: s
      input: number
      unit: mm
      plausible: [25 mm, 1000 mm]
      default: rc_wall_foot_bars.hoop_spacing
      default_when: rc_wall_has_bars[rc_wall_base]
      safe_side: The wall's reinforcement gives it, or else it is asked for.
    bar_diameter_min:
      title: {de: Kleinster Durchmesser der Längsstäbe, en: Smallest diameter of the main bars}
      symbol: d_bL,min
      input: number
      unit: mm
      plausible: [4 mm, 50 mm]
      default: rc_wall_foot_bars.bar_diameter_min
      default_when: rc_wall_has_bars[rc_wall_base]
      safe_side: The wall's reinforcement gives it, or else it is asked for.
    cover:
      title: {de: Betondeckung der Bügel, en: Cover to the hoops}
      symbol: c
      input: number
      unit: mm
      plausible: [10 mm, 100 mm]
      default: rc_wall_foot_bars.cover
      default_when: rc_wall_has_bars[rc_wall_base]
      safe_side: The wall's reinforcement gives it, or else it is asked for.
    hoop_length:
      title: {de: Länge aller Bügel und Querhaken einer Lage, en: Length of all hoops and ties in one layer}
      help:
        de: Auf der Stabachse gemessen, ohne Haken und Übergreifung.
        en: Measured along the bars' axes, without hooks and overlaps.
      symbol: l_bw
      input: number
      unit: m
      plausible: [0.3 m, 30 m]
      default: rc_wall_foot_bars.hoop_length
      default_when: rc_wall_has_bars[rc_wall_base]
      safe_side: The wall's reinforcement gives it, or else it is asked for.
    held_bar_spacing:
      title: {de: Größter Abstand gehaltener Längsstäbe, en: Largest distance between held bars}
      symbol: b_i,max
      input: number
      unit: mm
      plausible: [25 mm, 1000 mm]
      default: rc_wall_foot_bars.held_bar_spacing
      default_when: rc_wall_has_bars[rc_wall_base]
      safe_side: The wall's reinforcement gives it, or else it is asked for.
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
      doubted_by: rc_boundary_squares_possible
    multiple_hoops:
      title: {de: Mehrfachbügel im Randelement, en: Multiple hoops in the boundary element}
      input: yes-no
      default: rc_wall_has_bars[rc_wall_base] and rc_wall_foot_bars.multiple_hoops
      safe_side: Without it the advice is reported as not followed.

concrete_wall_forces:
  title: {de: Kräfte und Widerstände der Stahlbetonwände, en: Forces and resistances of the concrete walls}
  help:
    de: Am Fuß jedes Geschosses. Schnittgrößen sind Beträge aus der Berechnung, ohne die Erhöhungen
      nach Abschnitt 8. Widerstände nach DIN 1045-1 gelten für die ungünstigste Normalkraft.
    en: At the foot of each storey. Forces are magnitudes from the analysis, without the increases of
      chapter 8. Resistances by DIN 1045-1 hold for the worst normal force.
  key: [storey, concrete_wall]
  fields:
    storey:
      title: {de: Geschoss, en: Storey}
      input: storeys
    concrete_wall:
      title: {de: Wand, en: Wall}
      input: concrete_walls
      aliases: [wall, Nr., Nr]
    thickness:
      title: {de: Abweichende Stegdicke, en: Own web thickness}
      symbol: b_w0
      input: number
      unit: mm
      plausible: [100 mm, 3000 mm]
      refuted_by: rc_wall_thickness_agrees
    N_Ed:
      title: {de: Größte Druckkraft, en: Largest compression}
      input: number
      unit: kN
      sign: non-negative
      doubted_by: [rc_wall_load_fits_model, rc_storey_weight_carried, rc_wall_loads_within_weight]
    M_Ed:
      title: {de: Moment, en: Moment}
      input: number
      unit: kN*m
      sign: non-negative
      doubted_by: rc_wall_moment_fits_model
    V_Ed:
      title: {de: Querkraft, en: Shear force}
      input: number
      unit: kN
      sign: non-negative
      doubted_by: rc_wall_shear_fits_model
    M_Rd:
      title: {de: Aufnehmbares Moment, en: Resistance to bending}
      input: number
      unit: kN*m
      doubted_by: rc_wall_bending_possible
    V_Rd:
      title: {de: Aufnehmbare Querkraft, en: Shear resistance}
      input: number
      unit: kN
      doubted_by: rc_wall_shear_possible
