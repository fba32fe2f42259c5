section:
  title: {de: Wände und Baustoffe, en: Walls and materials}
  document: ""
  source: mechanics

materials:
  title: {de: Baustoffe, en: Materials}
  index: material
  implied: wall.material
  chosen_by: walls.material
  limit: 1000
  fields:
    name:
      title: {de: Baustoff, en: Material}
      aliases: [Bezeichnung]
      input: text
    unit:
      title: {de: Steinart, en: Kind of unit}
      input: choice
      choices:
        calcium-silicate: {de: Kalksandstein, en: calcium silicate, aliases: [KS]}
        clay: {de: Ziegel, en: clay, aliases: [Mauerziegel]}
        aerated-concrete: {de: Porenbeton, en: aerated concrete, aliases: [aac]}
        lightweight-concrete: {de: Leichtbetonstein, en: lightweight concrete block}
        concrete-block: {de: Betonstein, en: concrete block}
        concrete: {de: Stahlbeton, en: reinforced concrete, aliases: [Beton]}
    unit_form:
      title: {de: Steinform, en: Form of unit}
      input: choice
      choices:
        solid: {de: Vollstein, en: solid}
        solid-with-grip-holes: {de: Vollstein mit Grifflöchern, en: solid with grip holes}
        perforated: {de: Lochstein, en: perforated, aliases: [Hochlochziegel]}
        hollow: {de: Hohlblockstein, en: hollow}
    strength_class:
      title: {de: Steinfestigkeitsklasse, en: Strength class}
      aliases: [Festigkeitsklasse, SFK]
      symbol: SFK
      input: number
      plausible: ["2", "60"]
    f_k:
      title: {de: Charakteristische Druckfestigkeit, en: Characteristic compressive strength}
      help:
        de: Aus Zulassung oder Norm. Ohne Angabe gilt die hinterlegte Tabelle, soweit sie reicht.
        en: From the approval or the code. Without it, the included table serves as far as it goes.
      input: number
      unit: N/mm^2
      plausible: [0.5 N/mm^2, 60 N/mm^2]
    E:
      title: {de: Elastizitätsmodul, en: Modulus of elasticity}
      aliases: [E-Modul]
      input: number
      unit: N/mm^2
      plausible: [300 N/mm^2, 50000 N/mm^2]
    mortar:
      title: {de: Mörtel, en: Mortar}
      input: choice
      choices:
        thin-layer: {de: Dünnbettmörtel, en: thin-layer mortar, aliases: [DM]}
        NM-I: {de: NM I, en: NM I, aliases: [MG I, I, M1]}
        NM-II: {de: NM II, en: NM II, aliases: [MG II, II, M2.5, "M2,5"]}
        NM-IIa: {de: NM IIa, en: NM IIa, aliases: [MG IIa, IIa, M5]}
        NM-III: {de: NM III, en: NM III, aliases: [MG III, III, M10]}
        NM-IIIa: {de: NM IIIa, en: NM IIIa, aliases: [MG IIIa, IIIa, M20]}
        lightweight: {de: Leichtmörtel, en: lightweight mortar, aliases: [LM, LM 21, LM 36]}
    head_joints:
      title: {de: Stoßfugen, en: Head joints}
      help:
        de: Vermörtelt ist eine Stoßfuge ab etwa der halben Wanddicke.
        en: A head joint counts as filled from about half the wall's thickness.
      input: choice
      choices:
        filled: {de: vermörtelt, en: filled}
        unfilled: {de: unvermörtelt, en: unfilled}
    density:
      title: {de: Rohdichte, en: Density}
      aliases: [Dichte, Wichte, Raumgewicht, Unit weight]
      help: {de: Auch als Wichte in kN/m³., en: A unit weight in kN/m³ serves too.}
      same_as: [1 t/m^3, 9.81 kN/m^3]
      symbol: rho
      input: number
      unit: t/m^3
      plausible: [0.25 t/m^3, 3 t/m^3]

walls:
  title: {de: Wände, en: Walls}
  member: {de: Wand, en: wall}
  help:
    de: Alle tragenden Wände. Öffnungen haben ihre eigene Liste. Welche Pfeiler aussteifen, entscheidet die Norm.
    en: All load-bearing walls. Openings have a list of their own. The standard decides which piers brace.
  index: wall
  limit: 5000
  fields:
    name:
      title: {de: Wand, en: Wall}
      aliases: [Nr., Nr, Nummer, Pos., Position, Bezeichnung, No.]
      input: text
    direction:
      title: {de: Richtung, en: Direction}
      input: directions
    length:
      title: {de: Länge, en: Length}
      aliases: [Wandlänge]
      symbol: l
      input: number
      unit: m
      plausible: [0.2 m, 60 m]
    thickness:
      title: {de: Dicke, en: Thickness}
      aliases: [Wanddicke, Stärke, Wandstärke, d]
      symbol: t
      input: number
      unit: mm
      plausible: [70 mm, 1000 mm]
    x:
      title: {de: "Wandmitte, x", en: "Wall centre, x"}
      input: number
      unit: m
      sign: any
    y:
      title: {de: "Wandmitte, y", en: "Wall centre, y"}
      input: number
      unit: m
      sign: any
    material:
      title: {de: Baustoff, en: Material}
      input: materials
    storeys:
      title: {de: Geschosse, en: Storeys}
      help: {de: Ohne Angabe steht die Wand in allen., en: Without it the wall stands in all.}
      input: list of storeys
      default: storeys
      safe_side: An empty cell is the way to say that the wall stands in every storey.
    exterior:
      title: {de: Außenwand, en: Outer wall}
      input: yes-no

wall_forces:
  title: {de: Wandkräfte, en: Wall forces}
  key: [storey, wall]
  fields:
    storey:
      title: {de: Geschoss, en: Storey}
      input: storeys
    wall:
      title: {de: Wand, en: Wall}
      aliases: [Nr., Nr]
      input: walls
    N_Ed:
      title: {de: Normalkraft am Wandfuß, en: Normal force at the foot}
      aliases: [Normalkraft, N]
      help:
        de: Druck positiv, aus ständigen Lasten und dem quasi-ständigen Anteil der Nutzlasten. Entbehrlich,
          wenn das Geschoss seine Spannrichtung nennt ('slab_span'); dann folgt sie aus dem Grundriss.
        en: Compression is positive; from permanent loads and the quasi-permanent imposed loads. Not
          needed where the storey states its slab_span; it then follows from the plan.
      input: number
      unit: kN
      sign: non-negative
      plausible: [0.5 kN, 20000 kN]
    psi:
      title: {de: Momentenverteilungsfaktor, en: Moment distribution factor}
      input: number
      plausible: ["0.3", "6"]
