# The building as drawn. Each stack of its walls becomes a member of `out_of_plane_walls`, per metre of facade.
section:
  title: {de: Gebäude wie gezeichnet, en: The building as drawn}
  document: BAFU 2021
  source: mechanics
  clause: 4.5.1

storeys:
  title: {de: Geschosse, en: Storeys}
  help:
    de: Von unten nach oben, ab dem Einbindungshorizont. Die Lasten sind die der Decke darüber.
    en: From the level of fixity up. The loads are those of the floor above.
  index: storey
  limit: 30
  optional: yes
  safe_side: Drawn walls are refused without their storeys.
  fields:
    name: {title: {de: Geschoss, en: Storey}, input: text}
    height:
      title: {de: Geschosshöhe, en: Storey height}
      aliases: [Höhe]
      symbol: h
      input: number
      unit: m
      plausible: [1.8 m, 20 m]
    g_k:
      title: {de: Eigenlast und Auflast der Decke, en: Permanent load of the floor}
      input: number
      unit: kN/m^2
      plausible: [0.5 kN/m^2, 15 kN/m^2]
    q_k:
      title: {de: Nutzlast, en: Imposed load}
      input: number
      unit: kN/m^2
      sign: non-negative
      plausible: [0 kN/m^2, 10 kN/m^2]
    psi_2:
      title: {de: Reduktionsbeiwert der Nutzlast, en: Reduction factor of the imposed load}
      input: number
      min: 0
      max: 1
    slab_span:
      title: {de: Spannrichtung der Decke, en: Span of the floor}
      input: choice
      choices:
        x: {de: in x, en: along x}
        y: {de: in y, en: along y}
        two-way: {de: zweiachsig, en: two-way}
    bearing:
      title: {de: Auflagertiefe der Decke, en: Bearing length of the floor}
      help:
        de: Aus ihr folgt die Ausmitte. Bei einer weichen Decke begrenzt sie auch die Verschiebung.
        en: It gives the eccentricity. Under a floor that is not stiff it also limits the displacement.
      symbol: a_A
      input: number
      unit: m
      plausible: [0.04 m, 0.8 m]
      unsafe: above
    stiff:
      title: {de: Steife Decke, en: Stiff floor}
      help:
        de: Sie gibt ihre Massenkraft an Querwände ab, und lehnt nicht an den Wänden, auf denen sie liegt.
        en: It hands its inertia to cross walls, and does not lean on the walls that bear it.
      input: yes-no
      default: "false"
      safe_side: The floor's mass then drives the walls that bear it.
    friction:
      title: {de: Reibungsbeiwert der Auflager, en: Friction coefficient of the bearings}
      symbol: mu
      input: number
      sign: non-negative
      plausible: ["0", "0.6"]
      unsafe: above
      default: 0
      safe_side: No friction is counted.

materials:
  title: {de: Baustoffe, en: Materials}
  index: material
  chosen_by: [walls.material, roof.material]
  limit: 1000
  optional: yes
  safe_side: Drawn walls are refused without their material.
  fields:
    name: {title: {de: Baustoff, en: Material}, aliases: [Bezeichnung], input: text}
    density:
      title: {de: Raumgewicht, en: Unit weight}
      aliases: [Dichte, Wichte, Rohdichte, Density]
      same_as: [9.81 kN/m^3, 1 t/m^3]
      symbol: gamma_w
      input: number
      unit: kN/m^3
    f_xd:
      title:
        de: Bemessungswert der Druckfestigkeit senkrecht zu den Lagerfugen
        en: Design compressive strength normal to the bed joints
      input: number
      unit: N/mm^2
    bond:
      title: {de: Verbandsart nach SIA 266/2, en: Bond type to SIA 266/2}
      input: choice
      choices:
        A: {de: A, en: A}
        B: {de: B, en: B}
        C: {de: C, en: C}
        D: {de: D, en: D}
        E: {de: E, en: E}
    leaves:
      title: {de: Schaligkeit, en: Leaves}
      input: choice
      choices:
        single: {de: einschalig, en: single}
        multiple: {de: mehrschalig, en: multiple, aliases: [multi, double, zweischalig]}
    holds_together:
      title: {de: Material und Verband halten zusammen, en: Material and bond hold together}
      input: yes-no

walls:
  title: {de: Gezeichnete Wände, en: Drawn walls}
  member: {de: Wand, en: wall}
  help:
    de: Alle tragenden Wände, mit den Enden ihrer Achsen. Sekundäre Wände stehen bei den querbeanspruchten Wänden.
    en: All load-bearing walls, by the ends of their axes. Secondary walls belong with the walls loaded out of plane.
  index: drawn_wall
  limit: 500
  optional: yes
  safe_side: Without a drawing the walls to be rated are asked for one by one.
  fields:
    name: {title: {de: Wand, en: Wall}, aliases: [Nr., Nr, Nummer, Pos., Position, Bezeichnung, No.], input: text}
    x_1: {title: {de: "Ende 1, x", en: "End 1, x"}, aliases: [Anfang x, Start x], input: number, unit: m, sign: any}
    y_1: {title: {de: "Ende 1, y", en: "End 1, y"}, aliases: [Anfang y, Start y], input: number, unit: m, sign: any}
    x_2: {title: {de: "Ende 2, x", en: "End 2, x"}, aliases: [Ende x, End x], input: number, unit: m, sign: any}
    y_2: {title: {de: "Ende 2, y", en: "End 2, y"}, aliases: [Ende y, End y], input: number, unit: m, sign: any}
    thickness:
      title: {de: Dicke, en: Thickness}
      aliases: [Wanddicke, Stärke, Wandstärke, d]
      symbol: t
      input: number
      unit: m
    material: {title: {de: Baustoff, en: Material}, input: materials}
    storeys:
      title: {de: Geschosse, en: Storeys}
      aliases: [Geschoss, Storey]
      help: {de: Ohne Angabe in allen Geschossen., en: "Without it, in every storey."}
      input: list of storeys
    pieces: {title: {de: Teilstücke je Starrkörper, en: Pieces in each rigid body}, symbol: n_T, input: integer}

openings:
  title: {de: Öffnungen, en: Openings}
  member: {de: Öffnung, en: opening}
  index: wall_opening
  key: number
  optional: yes
  safe_side: Without openings the drawn walls are solid.
  limit: 10000
  fields:
    wall: {title: {de: Wand, en: Wall}, input: walls}
    offset:
      title: {de: Abstand von Ende 1, en: Offset from end 1}
      aliases: [Abstand]
      symbol: a
      input: number
      unit: m
      sign: non-negative
    width: {title: {de: Breite, en: Width}, aliases: [Öffnungsbreite, Rohbaubreite], symbol: b_Ö, input: number, unit: m}
    sill:
      title: {de: Brüstungshöhe, en: Sill height}
      aliases: [Brüstung, BRH]
      symbol: h_Br
      input: number
      unit: m
      sign: non-negative
    height: {title: {de: Höhe, en: Height}, aliases: [Öffnungshöhe, Rohbauhöhe], symbol: h_Ö, input: number, unit: m}
    storeys:
      title: {de: Geschosse, en: Storeys}
      aliases: [Geschoss, Storey]
      help: {de: Ohne Angabe in allen Geschossen der Wand., en: "Without it, in every storey of the wall."}
      input: list of storeys

roof:
  title: {de: Dach, en: Roof}
  word: shape
  fields:
    shape:
      title: {de: Dachform, en: Shape of the roof}
      input: choice
      choices:
        none: {de: nichts über der obersten Decke, en: nothing above the top floor, aliases: [kein, keines]}
        flat: {de: Flachdach, en: flat}
        shed: {de: Pultdach, en: shed}
        gable: {de: Satteldach, en: gable}
        hip: {de: Walmdach, en: hip}
    pitch: {title: {de: Dachneigung, en: Pitch}, symbol: alpha_D, input: number, unit: deg, min: 0 deg, max: 75 deg}
    ridge:
      title: {de: Firstrichtung des Satteldachs, en: Direction of a gable roof's ridge}
      input: choice
      choices:
        x: {de: x, en: x}
        y: {de: y, en: y}
    high_side:
      title: {de: Hohe Seite des Pultdachs, en: High side of a shed roof}
      input: choice
      choices:
        west: {de: West (−x), en: west (−x), aliases: [links]}
        east: {de: Ost (+x), en: east (+x), aliases: [Ost, rechts]}
        south: {de: Süd (−y), en: south (−y), aliases: [Süd, unten]}
        north: {de: Nord (+y), en: north (+y), aliases: [Nord, oben]}
    knee_wall:
      title: {de: Höhe des Kniestocks, en: Height of the knee wall}
      symbol: h_K
      input: number
      unit: m
      sign: non-negative
    parapet:
      title: {de: Höhe der Attika, en: Height of the parapet}
      symbol: h_A
      input: number
      unit: m
      sign: non-negative
    light_walls:
      title: {de: "Giebel, Kniestock und Attika in Leichtbau", en: "Gables, knee walls and parapets are of light construction"}
      input: yes-no
    thickness:
      title: {de: "Dicke von Giebel, Kniestock und Attika", en: "Thickness of gables, knee walls and parapets"}
      help: {de: "Aussen bündig. Ohne Angabe die der Wände darunter.", en: "Flush outside. Without it, that of the walls beneath."}
      symbol: t_D
      input: number
      unit: m
    material:
      title: {de: "Baustoff von Giebel, Kniestock und Attika", en: "Material of gables, knee walls and parapets"}
      input: materials
    g_k:
      title: {de: Last des Dachs im Grundriss, en: Load of the roof in plan}
      help:
        de: Mit dem quasi-ständigen Schnee, ohne Mauerwerk. Bei einem Flachdach gehört sie zur obersten Decke.
        en: With the quasi-permanent snow, without masonry. For a flat roof it adds to the top floor.
      symbol: g_D
      input: number
      unit: kN/m^2
      plausible: [0.2 kN/m^2, 8 kN/m^2]
    stiff:
      title: {de: Steifes Dach, en: Stiff roof}
      help: {de: Es gibt seine Massenkraft an Querwände ab., en: It hands its inertia to cross walls.}
      input: yes-no
      default: "false"
      safe_side: The roof's mass then drives the walls that bear it.
    friction:
      title: {de: Reibungsbeiwert an der Traufe, en: Friction coefficient at the eaves}
      symbol: mu_D
      input: number
      sign: non-negative
      plausible: ["0", "0.6"]
      unsafe: above
      default: 0
      safe_side: No friction is counted.

out_of_plane_walls.enclosed:
  title: {de: Anteil der Wandlänge an einer Decke, en: Share of the wall's length beside a floor}
  symbol: l_D/l
  input: number
  sign: non-negative
  derived: yes

floor_loads.storey:
  title: {de: Decke über, en: Floor above}
  input: storeys
  derived: yes

floor_loads.depth:
  title: {de: Lastfläche je Meter Wand, en: Loaded area for each metre of wall}
  symbol: A_v
  input: number
  unit: m
  sign: non-negative
  derived: yes

floor_loads.side:
  title: {de: "Seite der Decke, innen −1", en: "Side of the floor, −1 inside"}
  symbol: s
  input: number
  sign: any
  derived: yes

floor_loads.seat:
  title: {de: Wanddicke unter der Decke, en: Thickness of the wall beneath the floor}
  symbol: t_i
  input: number
  unit: m
  derived: yes

is_borne:
  title: {de: Eine gezeichnete Decke oder das Dach liegt auf, en: A drawn floor or the roof bears on the wall}
  private: yes
  for: load
  value: stated(load.depth) and load.depth > 0
  safe_side: A row that is not drawn states its own loads.

g_floor:
  title: {de: Gesamte Deckenlast, en: Whole load of the floor}
  private: yes
  symbol: g_D,tot
  for: storey
  unit: kN/m^2
  cases:
    - when: storey == last(storeys) and roof.shape in ["none", "flat"] and stated(roof.g_k)
      then: storey.g_k + storey.psi_2 * storey.q_k + roof.g_k
    - {then: storey.g_k + storey.psi_2 * storey.q_k}
  safe_side: Without a load of its own, a flat roof is part of the top floor's.

G_v_drawn:
  title: {de: Vertikallast aus der Zeichnung, en: Vertical load from the drawing}
  readings: B28
  private: yes
  symbol: G_v,Z
  for: load
  applies: stated(load.depth)
  unit: kN/m
  cases:
    - {when: not is_borne, then: 0}
    - {when: stated(load.storey), then: "load.depth * g_floor[load.storey]"}
    - {then: load.depth * roof.g_k}
  safe_side: A drawn row without a storey is the roof.

G_h_drawn:
  title: {de: Horizontal gehaltenes Gewicht aus der Zeichnung, en: Weight held horizontally from the drawing}
  source: bafu-guide
  readings: B28
  private: yes
  symbol: G_h,Z
  for: load
  applies: stated(load.depth)
  unit: kN/m
  cases:
    - {when: load.storey.stiff if stated(load.storey) else roof.stiff, then: 0}
    - {then: 2 * G_v_drawn}
  safe_side: A drawn row without a storey is the roof.

friction_drawn:
  title: {de: Reibungsbeiwert aus der Zeichnung, en: Friction coefficient from the drawing}
  private: yes
  symbol: mu_Z
  for: load
  applies: is_borne
  value: load.storey.friction if stated(load.storey) else roof.friction
  safe_side: A drawn row without a storey is the roof.

e_drawn:
  title: {de: Ausmitte aus der Auflagertiefe, en: Eccentricity from the bearing length}
  readings: B28
  private: yes
  symbol: e_Z
  for: load
  applies: is_borne
  unit: m
  cases:
    - {when: stated(load.storey), then: "load.side * max(load.seat - load.storey.bearing, 0[m]) / 2"}
    - {then: 0}
  safe_side: A drawn row without a storey is the roof, whose wall plate lies on the wall's axis.

loose_bearings:
  title: {de: Auflagertiefen der weichen Decken, en: Bearing lengths of the floors that are not stiff}
  clause: 4.5.2
  source: bafu-guide
  private: yes
  for: wall
  value: "[f.storey.bearing for f in loads if is_borne[f] and stated(f.storey) and not f.storey.stiff]"
  safe_side: Every drawn floor has its storey.

has_facades:
  title: {de: Wände folgen aus der Zeichnung, en: Walls follow from the drawing}
  private: yes
  value: any(stated(w.enclosed) for w in out_of_plane_walls)
  safe_side: Every drawn wall has this mark.

drawing_is_closed:
  title: {de: Decke neben der gezeichneten Wand, en: Floor beside a drawn wall}
  help:
    de: Neben der Wand umschliessen keine Wände eine Decke, und deren Last fehlt. Zeichnen Sie alle tragenden
      Wände, eine verglaste Front als Wand mit Öffnungen.
    en: Beside the wall no walls enclose a floor, so its load is missing. Draw every load-bearing wall, and a
      glazed front as a wall with openings.
  readings: B28
  role: evidence
  doubts: out_of_plane_walls.height
  for: wall
  applies: stated(wall.enclosed)
  require: wall.enclosed >= 0.9

roof_fits_shape:
  title: {de: Angaben zum Dach gegen seine Form, en: Entries of the roof against its shape}
  help:
    de: Neigung, Kniestock oder Attika passen nicht zur Dachform, und ihr Mauerwerk würde nicht beurteilt. Berichtigen
      Sie die Form, oder führen Sie dieses Mauerwerk als eigene querbeanspruchte Wand auf.
    en: The pitch, knee wall or parapet does not fit the roof's shape, so its masonry would not be rated. Correct
      the shape, or list that masonry as a wall of its own.
  readings: B29
  role: evidence
  doubts: out_of_plane_walls.height
  applies: has_facades
  require: (roof.shape == "flat" or otherwise(roof.parapet, 0[m]) == 0)
    and (roof.shape not in ["none", "flat"]
    or (otherwise(roof.knee_wall, 0[m]) == 0 and otherwise(roof.pitch, 0[deg]) <= 10[deg]))
  safe_side: An entry that the shape needs is demanded with the drawing.

roof_is_pitched:
  title: {de: Neigung des Steildachs, en: Pitch of a pitched roof}
  help:
    de: Mit dieser Neigung hat das Dach kaum Höhe, und die Giebel fehlen. Geben Sie die Neigung in Grad an, nicht
      im Bogenmass oder als Verhältnis, oder wählen Sie das Flachdach.
    en: With this pitch the roof has hardly any height, and the gables are missing. State it in degrees, not in
      radians or as a ratio, or choose the flat roof.
  readings: B30
  role: evidence
  doubts: out_of_plane_walls.height
  applies: has_facades and roof.shape not in ["none", "flat"]
  require: roof.pitch >= (2[deg] if roof.shape == "shed" else 5[deg])

roof_masonry_is_rated:
  title: {de: Mauerwerk im Dach gegen Form und Bauweise, en: Masonry in the roof against its shape and construction}
  help:
    de: Für Giebel, Kniestock oder Attika ist eine Dicke oder ein Baustoff genannt, doch ohne Dach oder im Leichtbau
      werden sie nicht beurteilt. Berichtigen Sie Form oder Bauweise, oder löschen Sie Dicke und Baustoff.
    en: A thickness or a material is stated for gables, knee walls or parapets, yet without a roof or in light
      construction they are not rated. Correct the shape or the construction, or remove both entries.
  readings: B30
  role: evidence
  doubts: out_of_plane_walls.height
  applies: has_facades and (stated(roof.thickness) or stated(roof.material))
  require: roof.shape != "none" and not otherwise(roof.light_walls, false)
  safe_side: Walls in the roof are masonry unless they are said to be light.

drawing_follows_axes:
  title: {de: Lage des Grundrisses zu den Achsen, en: The plan's angle to the axes}
  help:
    de: First und Spannrichtung folgen den Achsen x und y, die Wände aber nicht. Giebel und Deckenlasten träfen die
      falschen Wände. Drehen Sie den Grundriss in die Achsen.
    en: The ridge and the floors' span follow the axes x and y, but the walls do not. Gables and floor loads would
      go to the wrong walls. Turn the plan onto the axes.
  readings: B30
  role: evidence
  doubts: out_of_plane_walls.height
  applies: has_facades and (roof.shape not in ["none", "flat"] or any(s.slab_span != "two-way" for s in storeys))
  require: >-
    sum((long if short <= tan(35[deg] if roof.shape in ["none", "flat"] else 10[deg]) * long else -long)
    for w in walls for long in [max(abs(w.x_2 - w.x_1), abs(w.y_2 - w.y_1))]
    for short in [min(abs(w.x_2 - w.x_1), abs(w.y_2 - w.y_1))]) >= 0

bearing_fits_walls:
  title: {de: Auflagertiefe und Wanddicke, en: Bearing length against the walls' thickness}
  help:
    de: Das Auflager ist tiefer als jede Wand dick ist, die diese Decke trägt. So entfallen Ausmitte und
      Verschiebungsgrenze. Prüfen Sie Einheit und Komma.
    en: The bearing is longer than any wall under this floor is thick, which removes the eccentricity and the
      limit on displacement. Check the unit and the decimal point.
  readings: B30
  role: evidence
  doubts: storeys.bearing
  for: storey
  applies: has_facades and count(seats) > 0
  require: storey.bearing <= max(seats)

seats:
  title: {de: Dicken der Wände unter der Decke, en: Thicknesses of the walls that bear the floor}
  private: yes
  for: storey
  value: "[f.seat for f in floor_loads if is_borne[f] and stated(f.storey) and f.storey == storey]"
  safe_side: Every drawn floor has its storey.

drawn_load_listed_once:
  title: {de: Eigene Auflast neben der gezeichneten Decke, en: A listed load beside the drawn floor}
  help:
    de: Die Last dieser Decke folgt schon aus der Zeichnung und wirkt doppelt günstig. Nennen Sie für einen Anker nur
      die Rückhaltekraft, oder begründen Sie die weitere Last.
    en: This floor's load already follows from the drawing, and helps twice. For a tie state only the restraining
      force, or give a reason for the further load.
  readings: B30
  role: evidence
  doubts: floor_loads.G_v
  for: load
  applies: stated(load.wall.enclosed) and not stated(load.depth) and G_v > 0
  require: not any(is_borne[f] and abs(f.level - load.level) <= 0.3[m] for f in loads[load.wall])
