section:
  title: {de: Die Zeichnung und die Angaben, en: The drawing and the entries}
  source: vienna-example
  applies: is_drawn

continued:
  title: {de: Fortsetzung der Wände nach oben, en: How far the walls continue upwards}
  clause: "9"
  source: mechanics
  private: yes
  procedure: takedown.continued
  with:
    storeys: storeys
    piers: >-
      [row(storey=s, wall=w, direction=w.direction, offset=offset[w], station=station[w], skew=beta[w],
      length=w.length, thickness=w.thickness) for s in storeys for w in walls_in[s]]

wall_runs_through:
  title: {de: Verlauf der Wand bis zur obersten Decke, en: The wall's run up to the top floor}
  help:
    de: Die Wand fehlt in einem oberen Geschoss ganz oder zum großen Teil, wird aber als Kragarm über die
      ganze Höhe gerechnet. Prüfen Sie ihre Geschosse, oder geben Sie die Aussteifungswände ohne Zeichnung an.
    en: All or much of the wall is missing in an upper storey, yet it counts as a cantilever of the full
      height. Check its storeys, or list the bracing walls without a drawing.
  clause: "9"
  readings: V18
  role: evidence
  for: wall
  require: continued.share[wall.pier] >= 0.5

sections_above:
  title: {de: Querschnitte der Geschosse im Verhältnis zum Wandfuß, en: The storeys' sections over that at the foot}
  clause: "9"
  readings: V23
  private: yes
  for: wall
  # Over a pier beside a drawn opening, a share of openings is taken to lie over that opening.
  value: >-
    [row(storey=s, ratio=max(continued.section[s, wall.pier] * (1 - max(concat([0],
    [w.voids for w in pierced_walls[s] if not stated(wall.pier.openings) and w.direction == wall.pier.direction
    and abs(offset[w] - offset[wall.pier]) < (w.thickness + wall.pier.thickness) / 2
    and abs(station[w] - station[wall.pier]) < (w.length + wall.pier.length) / 2 - 2[cm]]))), 0.01)) for s in storeys]
  safe_side: A wall without drawn openings loses the whole share of openings of the wall above it.

pierced_walls:
  title: {de: Wände mit Durchbruchanteil, en: Walls with a share of openings}
  clause: "6"
  source: mechanics
  private: yes
  for: storey
  value: "[w for w in walls_in if stated(w.voids)]"
  safe_side: A wall without openings is whole, as the list of walls says.

K_stepped:
  title: {de: Steifigkeit mit den Querschnitten aller Geschosse, en: Stiffness with the sections of all storeys}
  clause: "9"
  readings: V23
  private: yes
  symbol: K_abg
  for: wall
  unit: kN/m
  # A thin wall bends with its flanges, so a weaker web does not soften it in bending.
  value: >-
    1 / sum(((h - z[s] + s.height)^3 - (h - z[s])^3) / (3 * E * wall.I)
    / (part.ratio if wall.thickness > 0.25[m] else max(part.ratio, 1))
    + s.height / (G * wall.web_area * part.ratio) for part in sections_above for s in [part.storey])

K_stepped_sum:
  title: {de: Summe der Steifigkeiten mit allen Querschnitten, en: Sum of the stiffnesses with all sections}
  clause: "9"
  readings: V23
  private: yes
  symbol: K_abg,ges
  for: sway
  unit: kN/m
  value: sum(K_stepped[w] for w in resisting)

storey_shear_share:
  title: {de: Geschossquerkraft im Verhältnis zur Gesamterdbebenkraft, en: The storey's shear over the base shear}
  clause: "7"
  private: yes
  symbol: v
  for: storey
  value: 1 - sum(m["altered", s] * z[s] for s in storeys if position(s) < position(storey)) / mass_moment["altered"]

kappa_stepped:
  title: {de: Kapazitätsfaktor mit den Querschnitten aller Geschosse, en: Capacity factor with the sections of all storeys}
  clause: "9"
  readings: V23
  private: yes
  symbol: kappa_abg
  for: wall
  value: >-
    kappa["altered"] * min(part.ratio / storey_shear_share[part.storey] for part in sections_above)
    * (K / K_sum * K_stepped_sum / K_stepped if has_stiff_slab["altered"] else 1)

upper_storeys_hide_nothing:
  title: {de: Querschnitte der Wände in den oberen Geschossen, en: Sections of the walls in the upper storeys}
  help:
    de: Die Wand hält das Niveau nur, weil alle Wände mit dem Querschnitt ihres Fußes gerechnet werden. Weiter oben ist
      sie selbst schwächer, oder sie zieht mehr Kraft an, weil Wände dort andere Dicken oder Öffnungen haben. Verringern
      Sie die Zusatzlast, verstärken Sie die Wand, oder nennen Sie einen Nachweis mit abgestuften Wänden.
    en: The wall keeps the level only because every wall counts with the section at its foot. Higher up it is weaker
      itself, or it draws more force because walls have other thicknesses or openings there. Lower the added load,
      strengthen the wall, or cite a proof with stepped walls.
  clause: "9"
  readings: V23
  role: evidence
  doubts: walls
  for: wall
  applies: kappa["altered"] >= kappa_adopted
  require: kappa_stepped >= 0.95 * kappa_adopted

wall_follows_axis:
  title: {de: Winkel der Wand zur Achse, en: The wall's angle to the axis}
  help:
    de: Die Wand steht schräg, wird aber in der nächsten Achsrichtung gerechnet. Drehen Sie den Grundriss,
      oder untersuchen Sie ihre Richtung gesondert.
    en: The wall stands at an angle, yet counts along the nearer axis. Turn the plan, or examine its
      direction separately.
  clause: "1.2"
  readings: V18
  role: evidence
  for: wall
  require: abs(beta[wall.pier]) <= 10[deg]

foot_openings_are_drawn:
  title: {de: Öffnungen im untersten Geschoss, en: Openings in the lowest storey}
  help:
    de: Ein Durchbruchanteil mindert nur das Gewicht, nicht den Widerstand. Tragen Sie im untersten Geschoss
      jede Öffnung einzeln ein.
    en: A share of openings lowers only the weight, not the resistance. List each opening of the lowest
      storey.
  clause: "8 b)"
  readings: V18
  role: evidence
  for: wall
  applies: stated(wall.pier.voids)
  require: wall.pier.voids == 0

storeys_share_plan:
  title: {de: Umriss dieses und des obersten Geschosses, en: The storey's outline against the top one}
  help:
    de: Alle Decken werden mit derselben Fläche gerechnet, aber dieses Geschoss hat einen anderen Umriss.
      Prüfen Sie die Außenwände, oder geben Sie das Haus ohne Zeichnung mit seinen Massen an.
    en: All floors count with the same area, but this storey has another outline. Check the outer walls, or
      state the house with its masses and no drawing.
  clause: "6"
  readings: V18
  role: evidence
  for: storey
  require: abs(shape.A_gross - A_drawn) <= 0.1 * A_drawn

overlapping_walls:
  title: {de: "Wände, die ineinander liegen", en: Walls that lie in one another}
  clause: "6"
  source: mechanics
  private: yes
  for: storey
  procedure: footprints.overlapping
  with:
    walls: >-
      [row(name=w, x=w.x, y=w.y, length=w.length, thickness=w.thickness,
      angle=beta[w] if w.direction == "x" else 90[deg] - beta[w]) for w in walls_in]
    tolerance: 1[cm]
    junction_angle: 30[deg]

walls_stand_apart:
  title: {de: Überschneidung von Wänden, en: Overlap of walls}
  help:
    de: Wände liegen ineinander und zählen doppelt. Prüfen Sie ihre Enden und ihre Geschosse.
    en: Walls lie in one another and count twice. Check their ends and their storeys.
  clause: "6"
  readings: V18
  role: evidence
  for: storey
  require: count(overlapping_walls) == 0

wall_meets_flanges:
  title: {de: Anschluss der Wand an die Querwände, en: The wall's junction with the crosswise walls}
  help:
    de: Die Wand endet knapp vor einer Querwand, verliert so ihren Gurt und zieht zu wenig Kraft an. Zeichnen Sie
      sie bis an die Querwand, oder begründen Sie die Fuge.
    en: The wall ends just short of a crosswise wall, so it loses its flange and draws too little force. Draw it
      up to that wall, or give a reason for the gap.
  clause: "9"
  readings: V21
  role: evidence
  for: wall
  applies: has_stiff_slab["altered"]
  require: >-
    not any(2[cm] < gap <= 0.3[m] for own in [wall.pier]
    for middle in [otherwise(own.whole_x if own.direction == "x" else own.whole_y, station[own])]
    for half in [otherwise(own.whole_length, own.length) / 2]
    for w in walls_in[first(storeys)] for gap in [abs(offset[w] - middle) - half - w.thickness / 2]
    if w.direction != own.direction and abs(station[w] - offset[own]) <= (w.length + own.thickness) / 2)
  safe_side: A wall that is listed as a pier is whole as it stands.

lacks_reserve:
  title: {de: Eine größere Steifigkeit kann entscheiden, en: A greater stiffness may decide}
  clause: "9"
  readings: V22
  private: yes
  for: wall
  value: has_stiff_slab["altered"] and (wall.thickness <= 0.25[m] or kappa["altered"] < 4 * kappa_adopted)

gaps_in_line:
  title: {de: Lücken zu Wänden in derselben Flucht, en: Gaps to walls in the same line}
  clause: "9"
  source: mechanics
  private: yes
  for: wall
  value: >-
    [row(width=abs(station[w] - station[own]) - (w.length + own.length) / 2,
    middle=(station[w] + station[own] + (own.length - w.length) / 2 * (1 if station[w] > station[own] else -1)) / 2)
    for own in [wall.pier] for other in resisting for w in [other.pier]
    if w != own and abs(offset[w] - offset[own] - (station[w] - station[own]) * tan(beta[own]))
    < (w.thickness + own.thickness) / 2]

wall_is_drawn_whole:
  title: {de: Wandstücke in einer Flucht, en: Pieces of wall in one line}
  help:
    de: Die Wand setzt sich in ihrer Flucht fort. In Stücken ist sie viel zu weich und zieht zu wenig Kraft an.
      Zeichnen Sie sie als eine Wand, auch durch Querwände hindurch, oder begründen Sie die Fuge.
    en: The wall continues in its line. In pieces it is far too soft and draws too little force. Draw it as one
      wall, through crosswise walls too, or give a reason for the joint.
  clause: "9"
  readings: V22
  role: evidence
  doubts: walls
  for: wall
  applies: lacks_reserve
  require: >-
    not any(gap.width <= 0.3[m] or (gap.width <= 1.5[m] and any(w.direction != wall.pier.direction
    and abs(offset[w] - gap.middle) + gap.width / 2 <= w.thickness / 2 + 2[cm]
    and abs(station[w] - offset[wall.pier]) <= w.length / 2 for w in walls_in[first(storeys)]))
    for gap in gaps_in_line)

opening_parts_wall:
  title: {de: Größe der Öffnung neben dem Pfeiler, en: Size of the opening beside the pier}
  help:
    de: Jede Öffnung teilt die Wand in der Rechnung über die ganze Höhe. Eine so kleine tut das nicht, und die Wand
      zöge zu wenig Kraft an. Lassen Sie die Öffnung weg, oder begründen Sie die Teilung.
    en: In the calculation every opening parts the wall over its whole height. One this small does not, and the
      wall would draw too little force. Leave the opening out, or give a reason for the parting.
  clause: "9"
  readings: V22
  role: evidence
  doubts: walls
  for: wall
  applies: stated(wall.pier.openings) and lacks_reserve
  require: >-
    all(o.width * o.height > 0.25[m^2] and (wall.pier.thickness > 0.25[m] or o.height >= first(storeys).height / 3)
    for o in openings_beside[first(storeys), wall.pier])

rooms:
  title: {de: Von Wänden umschlossene Flächen, en: Areas that walls enclose}
  clause: "6"
  source: mechanics
  private: yes
  procedure: wall_ring.rooms
  with:
    walls: >-
      [row(name=w, direction=w.direction, skew=beta[w], x=otherwise(w.whole_x, w.x), y=otherwise(w.whole_y, w.y),
      length=otherwise(w.whole_length, w.length), thickness=w.thickness) for w in walls_in[last(storeys)]]
  safe_side: A wall that is listed as a pier is whole as it stands.

rooms_have_floors:
  title: {de: Umschlossene Flächen gegen einen Innenhof, en: Enclosed areas against a courtyard}
  help:
    de: Eine umschlossene Fläche sieht aus wie ein Hof, zählt aber als Decke. Das überschätzt günstige Normalkräfte
      und senkt das Niveau des Bestands. Geben Sie ein Haus mit Hof ohne Zeichnung an, oder nennen Sie die Decke.
    en: An enclosed area looks like a courtyard, yet counts as floor. That overstates favourable normal forces and
      lowers the existing level. State a house with a courtyard without a drawing, or say which floor is there.
  clause: ["6", "8 a)"]
  readings: V21
  role: evidence
  require: not any(r.A >= 0.05 * A_drawn and r.thinnest > 0.25[m]
    and (r.width > 8[m] or (r.outer_share < 0.4 and r.width > 4[m]) or r.outer_share == 0) for r in rooms)

plan_is_uniform:
  title: {de: Grundriss für die flächenanteilige Zuordnung, en: The plan for an assignment by area}
  help:
    de: Der Grundriss weicht deutlich vom Rechteck ab. Ordnen Sie die Massen den Wänden direkt zu.
    en: The plan is far from a rectangle. Assign the masses to the walls directly.
  clause: "8 a)"
  readings: V18
  role: evidence
  for: storey
  applies: building.mass_split == "by-area" and storey == first(storeys)
  require: shape.A_gross >= 0.85 * (shape.x_max - shape.x_min) * (shape.y_max - shape.y_min)

area_fits_drawing:
  title: {de: Angegebene Fläche und Zeichnung, en: Stated area against the drawing}
  help:
    de: Die Grundrissfläche passt nicht zu den Außenwänden. Berichtigen Sie sie, oder lassen Sie sie weg.
    en: The plan area does not fit the outer walls. Correct it, or leave it out.
  clause: "6"
  readings: V18
  role: evidence
  doubts: building.floor_area
  applies: stated(building.floor_area)
  require: abs(building.floor_area - A_drawn) <= 0.1 * A_drawn

weights_fit_drawing:
  title: {de: Angegebene Wandgewichte und Zeichnung, en: Stated weights of walls against the drawing}
  help:
    de: Die Wandgruppen wiegen deutlich mehr oder weniger als die gezeichneten Wände. Berichtigen Sie sie,
      oder lassen Sie sie weg.
    en: The groups of walls weigh much more or less than the walls as drawn. Correct them, or leave them out.
  clause: "6"
  readings: V18
  role: evidence
  doubts: G_W
  for: storey
  applies: has_wall_groups
  required_when: has_wall_groups
  require:
    - when: storey == last(storeys)
      then: abs(G_walls + G_loft - G_walls_drawn - G_loft_drawn) <= 0.1 * (G_walls_drawn + G_loft_drawn)
    - then: abs(G_walls - G_walls_drawn) <= 0.1 * G_walls_drawn

size_fits_drawing:
  title: {de: Angegebene Maße und Zeichnung, en: Stated sizes against the drawing}
  help:
    de: Länge, Dicke oder Lage weichen von der gezeichneten Wand ab. Berichtigen Sie die Angabe, oder lassen
      Sie sie weg.
    en: Length, thickness or position differs from the wall as drawn. Correct the entry, or leave it out.
  clause: "8 b)"
  readings: V18
  role: evidence
  doubts: [bracing_walls.length, bracing_walls.thickness, bracing_walls.position]
  for: wall
  applies: stated(wall.length) or stated(wall.thickness) or stated(wall.position)
  require: >-
    abs(wall.length - wall.pier.length) <= 0.02 * wall.pier.length
    and abs(wall.thickness - wall.pier.thickness) <= 0.02 * wall.pier.thickness
    and abs(wall.position - offset[wall.pier]) <= wall.pier.thickness

share_fits_drawing:
  title: {de: Angegebener Massenanteil und Zeichnung, en: Stated share of mass against the drawing}
  help:
    de: Der Massenanteil passt nicht zur Einflussfläche der Wand. Berichtigen Sie ihn, oder lassen Sie ihn weg.
    en: The share of mass does not fit the wall's area of influence. Correct it, or leave it out.
  clause: "8 a)"
  readings: V18
  role: evidence
  doubts: bracing_walls.mass_share
  for: wall
  applies: stated(wall.mass_share)
  required_when: stated(wall.mass_share)
  require: abs(wall.mass_share - mass_share_drawn) <= 0.1 * mass_share_drawn

inertia_fits_drawing:
  title: {de: Angegebenes Trägheitsmoment und Zeichnung, en: Stated second moment of area against the drawing}
  help:
    de: Der Wert passt nicht zum gezeichneten Querschnitt mit seinen Gurten. Berichtigen Sie ihn, lassen Sie
      ihn weg, oder begründen Sie die mitwirkende Breite.
    en: The value does not fit the section as drawn with its flanges. Correct it, leave it out, or give
      reasons for the effective width.
  clause: "9"
  readings: V18
  role: evidence
  doubts: bracing_walls.I
  for: wall
  applies: stated(wall.I)
  required_when: stated(wall.I)
  require: 0.9 * I_drawn <= wall.I <= 1.1 * I_flanged

force_fits_drawing:
  title: {de: Angegebene Normalkraft und Zeichnung, en: Stated normal force against the drawing}
  help:
    de: Die Wand trägt nach dem Grundriss weniger, und die Normalkraft wirkt günstig. Berichtigen Sie sie,
      oder lassen Sie sie weg.
    en: By the plan the wall carries less, and the normal force is favourable. Correct it, or leave it out.
  clause: "8 a)"
  readings: V18
  role: evidence
  doubts: [bracing_walls.N_Ed, bracing_walls.N_added]
  for: wall
  applies: stated(wall.N_Ed) or stated(wall.N_added)
  required_when: stated(wall.N_Ed) or stated(wall.N_added)
  require: wall.N_Ed + wall.N_added <= 1.1 * (N_drawn + N_added_drawn)

centre_fits_drawing:
  title: {de: Angegebener Massenschwerpunkt und Zeichnung, en: Stated centre of mass against the drawing}
  help:
    de: Gerechnet wird mit dem Schwerpunkt der Zeichnung, und der angegebene passt in keiner Richtung dazu.
      Prüfen Sie die Zeichnung, oder lassen Sie die Angabe weg.
    en: The drawing's centre is used, and the stated one fits it in neither direction. Check the drawing, or
      leave the entry out.
  clause: "9"
  readings: V18
  role: evidence
  doubts: x_M
  applies: stated(building.mass_centre)
  require: any(abs(building.mass_centre - x_M_drawn[d]) <= 0.5[m] for d in examined)
