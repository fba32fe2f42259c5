section:
  title: {de: "Beton: Bewehrung der Wände im Grundriss", en: "Concrete: reinforcement of the walls in the plan"}

walls.reinforcement:
  title: {de: Bewehrung der Stahlbetonwand, en: Reinforcement of the concrete wall}
  help:
    de: Der Biegewiderstand folgt daraus. Nennen Sie mehrere, wenn sie mit den Geschossen wechselt.
    en: The bending resistance follows from it. Name several where it changes with the storeys.
  input: list of wall_reinforcements

wall_reinforcements:
  title: {de: Bewehrungen der Stahlbetonwände, en: Reinforcements of the concrete walls}
  member: {de: Bewehrung, en: reinforcement}
  help:
    de: Eine Zeile gilt für alle Wände, die sie nennen. Bügel und Umschnürung braucht nur Duktilitätsklasse 2, am Wandfuß.
    en: A row holds for all walls that name it. Only ductility class 2 needs hoops and confinement, at the foot.
  index: wall_reinforcement
  limit: 1000
  fields:
    name:
      title: {de: Bewehrung, en: Reinforcement}
      input: text
      aliases: [Nr., Pos., Position, Bezeichnung]
    storeys:
      title: {de: Geschosse, en: Storeys}
      help: {de: Ohne Angabe alle., en: "Without it, all."}
      input: list of storeys
      default: storeys
      safe_side: A wall needs exactly one reinforcement in each storey.
    grade:
      title: {de: Baustoffsatz, en: Grade}
      help: {de: "Entbehrlich, wenn nur einer aufgeführt ist.", en: Not needed where only one is listed.}
      input: concrete_grades
    A_s:
      title: {de: Vertikale Bewehrung an jedem Wandende, en: Vertical bars at each end of the wall}
      symbol: A_sv
      input: number
      unit: cm^2
      plausible: [0.5 cm^2, 1000 cm^2]
    boundary_length:
      title: {de: Länge des Randelements, en: Length of the boundary element}
      help:
        de: Über sie verteilen sich die Stäbe des Wandendes. In Klasse 2 zwischen den äußersten Bügelschenkeln.
        en: The end's bars are spread over it. In class 2, between the outermost hoop legs.
      symbol: l_c,vorh
      input: number
      unit: mm
      plausible: [50 mm, 10000 mm]
    web_bars:
      title: {de: Stegbewehrung beider Seiten, en: Web bars of both faces}
      help: {de: Die kleinere aus lotrechter und waagerechter., en: The lesser of vertical and horizontal.}
      symbol: a_s
      input: number
      unit: cm^2/m
      plausible: [1 cm^2/m, 100 cm^2/m]
    v_Rd:
      title: {de: Aufnehmbare Querkraft je Wandlänge, en: Shear resistance per length of wall}
      help:
        de: Nach DIN 1045-1, für die ungünstigste dieser Wände.
        en: By DIN 1045-1, for the worst of these walls.
      input: number
      unit: kN/m
    boundary_height:
      title: {de: Höhe der Umschnürung, en: Height of the confinement}
      symbol: h_vorh
      input: number
      unit: m
      plausible: [0.2 m, 60 m]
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
    multiple_hoops:
      title: {de: Mehrfachbügel im Randelement, en: Multiple hoops in the boundary element}
      input: yes-no
      default: "false"
      safe_side: Without it the advice is reported as not followed.
