# The ends and the openings are those of common/walls/drawing.
section:
  title: {de: Das gezeichnete Haus, en: The house as drawn}
  document: ""
  source: mechanics

directions:
  title: {de: Richtungen, en: Directions}
  index: direction
  members: [x, y]
  choices:
    x: {de: x-Richtung, en: x direction}
    y: {de: y-Richtung, en: y direction}

walls:
  title: {de: Gezeichnete Wände, en: Walls as drawn}
  member: {de: Wand, en: wall}
  help:
    de: Alle Wände beider Richtungen, auch die Zwischenwände. Aus ihnen folgen Fläche, Gewichte,
      Massenanteile, Normalkräfte und Steifigkeiten.
    en: All walls of both directions, partitions included. They give the area, the weights, the shares of
      mass, the normal forces and the stiffnesses.
  index: pier
  limit: 2000
  optional: yes
  safe_side: Without a drawing the bracing walls and their figures are asked for.
  doubted_by: [wall_runs_through, wall_follows_axis, foot_openings_are_drawn, storeys_share_plan, walls_stand_apart,
    wall_meets_flanges, rooms_have_floors]
  fields:
    name:
      title: {de: Wand, en: Wall}
      aliases: [Nr., Nr, Nummer, Pos., Position, Bezeichnung, No.]
      input: text
    direction: {title: {de: Richtung, en: Direction}, input: directions}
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
      unit: m
      plausible: [0.08 m, 1.5 m]
    x: {title: {de: "Wandmitte, x", en: "Wall centre, x"}, input: number, unit: m, sign: any}
    y: {title: {de: "Wandmitte, y", en: "Wall centre, y"}, input: number, unit: m, sign: any}
    storeys:
      title: {de: Geschosse, en: Storeys}
      help: {de: Ohne Angabe steht die Wand in allen., en: Without it the wall stands in all.}
      input: list of storeys
      default: storeys
      safe_side: An empty cell is the way to say that the wall stands in every storey.
    loft_height:
      title: {de: Mittlere Höhe im Dachboden, en: Mean height in the loft}
      help:
        de: Für Giebel, Kamine und Gesimse auf einer Wand des obersten Geschosses.
        en: For gables, chimneys and cornices on a wall of the top storey.
      symbol: H_DG
      input: number
      unit: m
      plausible: [0.2 m, 8 m]
      unsafe: above
    voids:
      title: {de: Durchbruchanteil, en: Share of openings}
      help:
        de: In den oberen Geschossen anstelle einzelner Öffnungen; er mindert nur das Gewicht.
        en: In the upper storeys, in place of single openings. It lowers only the weight.
      symbol: p
      input: number
      unit: "%"
      min: 0 %
      max: 100 %
      plausible: [0 %, 60 %]

walls.whole_x:
  title: {de: "Mitte der ganzen Wand, x", en: "Centre of the whole wall, x"}
  input: number
  unit: m
  sign: any
  derived: yes

walls.whole_y:
  title: {de: "Mitte der ganzen Wand, y", en: "Centre of the whole wall, y"}
  input: number
  unit: m
  sign: any
  derived: yes

walls.whole_length:
  title: {de: Länge der ganzen Wand, en: Length of the whole wall}
  input: number
  unit: m
  derived: yes

bracing_walls.pier:
  title: {de: Gezeichnete Wand, en: Wall as drawn}
  input: walls
  derived: yes

masonry.unit_weight:
  title: {de: Wichte des Mauerwerks, en: Unit weight of the masonry}
  help: {de: Nur für gezeichnete Wände., en: Only for walls as drawn.}
  symbol: gamma_W
  input: number
  unit: kN/m^3
  plausible: [10 kN/m^3, 22 kN/m^3]

masonry.plaster:
  title: {de: Putz beider Seiten je Wandfläche, en: Plaster of both faces per area of wall}
  help: {de: Nur für gezeichnete Wände; 0 ohne Putz., en: Only for walls as drawn; 0 without plaster.}
  symbol: g_P
  input: number
  unit: kN/m^2
  sign: non-negative
  plausible: [0 kN/m^2, 1.2 kN/m^2]

storeys.slab_span:
  title: {de: Spannrichtung der Decke, en: Span of the floor}
  aliases: [Spannrichtung, Deckenspannrichtung, span]
  help:
    de: Nur für gezeichnete Wände. In y gespannt liegt die Decke auf den x-Wänden.
    en: Only for walls as drawn. Spanning in y, the floor rests on the x walls.
  input: choice
  choices:
    two-way: {de: zweiachsig, en: two-way, aliases: [xy, kreuzweise, zweiachsig gespannt]}
    x: {de: einachsig in x, en: one-way in x, aliases: [x-Richtung]}
    y: {de: einachsig in y, en: one-way in y, aliases: [y-Richtung]}

attic.slab_span:
  title: {de: Spannrichtung für die Zusatzlast, en: Span that carries the added load}
  help:
    de: Nur für gezeichnete Wände. Ohne Angabe zählt die günstige Normalkraft aus dem Ausbau nicht.
    en: Only for walls as drawn. Without it the conversion's favourable normal force is not counted.
  input: choice
  choices:
    two-way: {de: zweiachsig, en: two-way, aliases: [xy, kreuzweise, zweiachsig gespannt]}
    x: {de: einachsig in x, en: one-way in x, aliases: [x-Richtung]}
    y: {de: einachsig in y, en: one-way in y, aliases: [y-Richtung]}

building.mass_split:
  title: {de: Zuordnung der Massen, en: Assignment of the masses}
  help:
    de: Nur für gezeichnete Wände. Flächenanteilig darf sie bei gleichmäßigem Grundriss sein.
    en: Only for walls as drawn. It may go by area where the plan is uniform.
  input: choice
  choices:
    direct: {de: jede Wand mit ihrem eigenen Gewicht, en: each wall with its own weight, aliases: [direkt]}
    by-area: {de: flächenanteilig, en: by area}
  default: '"direct"'
  doubted_by: plan_is_uniform
  safe_side: Section 8 a) prescribes the direct assignment in case of doubt.

building.flange_width:
  title: {de: Größte Gurtbreite je Seite des Stegs, en: Greatest width of a flange on each side of the web}
  help:
    de: Nur für gezeichnete Wände; im Zweifel eher zu groß. Ohne Angabe gilt die sechsfache Gurtdicke.
    en: Only for walls as drawn; in doubt, rather too large. Without it, six times the flange's thickness.
  symbol: b_G
  input: number
  unit: m
  plausible: [0.5 m, 6 m]
