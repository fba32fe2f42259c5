# No collection is optional: where the system needs one that is absent, its check stays open.
section:
  title: {de: "Holz: Tafeln, Stäbe und Verbindungen", en: "Timber: panels, members and connections"}

panels:
  title: {de: Holztafeln, en: Timber panels}
  member: {de: Tafel, en: panel}
  help:
    de: Alle Wand-, Decken- und Dachtafeln, die Erdbebenlasten als Scheibe abtragen. Eine Zeile je Aufbau,
      den Aussteifungselemente nennen, oder mit eigenen Kräften je Position und Geschoss.
    en: All wall, floor and roof panels that carry seismic loads in their plane. One row for each build-up
      that bracing elements name, or with forces of your own for each position and storey.
  index: panel
  limit: 5000
  fields:
    name:
      title: {de: Tafel, en: Panel}
      aliases: [Pos., Position, Nr., Bezeichnung]
      input: text
    kind:
      title: {de: Art der Tafel, en: Kind of panel}
      input: choice
      choices:
        wall: {de: Wand, en: wall}
        floor: {de: Decke, en: floor}
        roof: {de: Dach, en: roof}
      default: '"wall"'
      default_when: timber_is_placed
      safe_side: What stands in the plan is a wall.
    storey:
      title: {de: Geschoss, en: Storey}
      input: storeys
    direction:
      title: {de: Richtung der Wand, en: Direction of the wall}
      aliases: [Richtung]
      input: directions
    number:
      title: {de: Anzahl gleicher Tafeln im Geschoss, en: Number of like panels in the storey}
      aliases: [Anzahl]
      symbol: n
      input: integer
      min: "1"
      default: "1"
      safe_side: One panel is the least that a row can stand for.
    glued:
      title: {de: Beplankung geklebt, en: Sheathing is glued}
      help:
        de: Auch dann ja, wenn sie zusätzlich genagelt oder geklammert ist.
        en: Yes even where it is nailed or stapled as well.
      input: yes-no
      default: "false"
      default_when: >-
        not timber_is_typed
        and otherwise(timber.system_x == "fastened-panels" and timber.system_y == "fastened-panels", false)
      safe_side: It goes unasked only where both systems state that the sheathing is joined by fasteners alone.
    sheathing:
      title: {de: Tragende Beplankung, en: Structural sheathing}
      aliases: [Beplankung]
      input: choice
      choices:
        osb: {de: OSB, en: OSB}
        particleboard: {de: kunstharzgebundene Spanplatte, en: resin-bonded particleboard}
        cement-bonded: {de: zementgebundene Spanplatte, en: cement-bonded particleboard}
        plywood: {de: Baufurniersperrholz, en: plywood}
        multilayer: {de: Mehrschichtplatte, en: multilayer board}
        fibreboard: {de: Holzfaserplatte, en: fibreboard}
        gypsum: {de: Platte auf Gipsbasis, en: gypsum-based board}
        other: {de: anderer Werkstoff, en: other material}
    thickness:
      title: {de: Dicke der Beplankung, en: Thickness of the sheathing}
      aliases: [Dicke]
      symbol: t
      input: number
      unit: mm
      plausible: [5 mm, 80 mm]
    osb_type:
      title: {de: Plattentyp OSB/…, en: Board type OSB/…}
      symbol: OSB
      input: integer
      min: "1"
      max: "4"
    plies:
      title: {de: Lagen des Sperrholzes, en: Plies of the plywood}
      symbol: n_L
      input: integer
      min: "1"
    gypsum_share:
      title:
        de: Anteil von Gips- und Holzfaserplatten an der Scheibenkraft
        en: Share of gypsum boards and fibreboards in the panel's shear
      symbol: a_G
      input: number
      unit: "%"
      sign: non-negative
      max: 100 %
      default: 0[%]
      default_when: not timber_is_typed and panel.sheathing not in ["gypsum", "fibreboard", "other"]
      safe_side: A build-up is verified with its one sheathing, which then carries the whole shear.
    fastener_diameter:
      title: {de: Durchmesser der Verbindungsmittel der Beplankung, en: Diameter of the sheathing's fasteners}
      symbol: d
      input: number
      unit: mm
      plausible: [1 mm, 8 mm]
    V_Ed:
      title: {de: Scheibenkraft einer Tafel, en: In-plane shear of one panel}
      input: number
      unit: kN
      doubted_by: [timber_shear_balanced, timber_diaphragm_balanced]
    V_Rd:
      title: {de: Scheibentragfähigkeit einer Tafel, en: In-plane resistance of one panel}
      input: number
      unit: kN
      doubted_by: [timber_panel_within_sheathing, timber_walls_cover_estimate]

timber_members:
  title: {de: Holzstäbe, en: Timber members}
  member: {de: Stab, en: member}
  help:
    de: Stützen, Riegel, Binder, Gurte und Diagonalen, auch Zugdiagonalen aus Stahl. Eine Zeile je Position,
      Geschoss und Erdbebenrichtung, mit den Beträgen der Schnittgrößen aus der Erdbebenkombination.
    en: Columns, beams, rafters, chords and diagonals, steel ties included. One row for each position, storey
      and direction, with the magnitudes of the forces in the seismic combination.
  index: timber_member
  limit: 5000
  fields:
    name:
      title: {de: Stab, en: Member}
      aliases: [Pos., Position, Nr., Bezeichnung]
      input: text
    storey:
      title: {de: Geschoss, en: Storey}
      input: storeys
    direction:
      title: {de: Erdbebenrichtung, en: Direction of the earthquake}
      aliases: [Richtung]
      input: directions
    number:
      title: {de: Anzahl gleicher Stäbe im Geschoss, en: Number of like members in the storey}
      help:
        de: Alle, die in dieser Richtung zugleich wirken. Nennt eine Zeile ihre Anzahl, zählen die übrigen einfach.
        en: All that act together in this direction. Once a row states its number, the others count once.
      aliases: [Anzahl]
      symbol: n
      input: integer
      min: "1"
    N_Ed:
      title: {de: Normalkraft, en: Normal force}
      input: number
      unit: kN
      sign: non-negative
      doubted_by: timber_shear_balanced
    N_Rd:
      title: {de: Normalkrafttragfähigkeit, en: Axial resistance}
      help:
        de: Bei Druck mit Knicken.
        en: With buckling where the force is compressive.
      input: number
      unit: kN
      plausible: [0.1 kN, 10000 kN]
      unsafe: above
    M_Ed:
      title: {de: Biegemoment, en: Bending moment}
      input: number
      unit: kN*m
      sign: non-negative
      doubted_by: timber_moment_balanced
    M_Rd:
      title: {de: Momententragfähigkeit, en: Bending resistance}
      help:
        de: Mit Stabilität, unter der gleichzeitigen Normalkraft und dem Moment um die andere Achse.
        en: With stability, under the simultaneous normal force and the moment about the other axis.
      input: number
      unit: kN*m
      plausible: [0.1 kN*m, 10000 kN*m]
      unsafe: above
    V_Ed:
      title: {de: Querkraft, en: Shear force}
      input: number
      unit: kN
      sign: non-negative
      doubted_by: timber_shear_balanced
    V_Rd:
      title: {de: Querkrafttragfähigkeit, en: Shear resistance}
      input: number
      unit: kN
      plausible: [0.1 kN, 10000 kN]
      unsafe: above

timber_connections:
  title: {de: Holzverbindungen und Verankerungen, en: Timber connections and anchorages}
  member: {de: Verbindung, en: connection}
  help:
    de: Eine Zeile je Verbindungstyp und Erdbebenrichtung. Bei Dübelkreisen zählt das höchstbeanspruchte
      Verbindungsmittel.
    en: One row for each type of connection and direction. In a ring of dowels the most loaded fastener
      counts.
  index: timber_connection
  limit: 5000
  fields:
    name:
      title: {de: Verbindung, en: Connection}
      aliases: [Pos., Position, Nr., Bezeichnung]
      input: text
    direction:
      title: {de: Erdbebenrichtung, en: Direction of the earthquake}
      aliases: [Richtung]
      input: directions
    kind:
      title: {de: Art der Verbindung, en: Kind of connection}
      input: choice
      choices:
        anchorage: {de: Verankerung am Massivbau, en: anchorage to concrete or masonry}
        diaphragm: {de: Anschluss einer Decken- oder Dachscheibe, en: connection of a floor or roof diaphragm}
        other: {de: sonstige Verbindung, en: other connection}
    number:
      title: {de: Anzahl je Tafel oder Stab, en: Number for each panel or member}
      aliases: [Anzahl]
      symbol: n
      input: integer
      min: "1"
    F_Ed:
      title: {de: Kraft in der Verbindung, en: Force in the connection}
      input: number
      unit: kN
      doubted_by: [timber_anchorage_balanced, timber_diaphragm_held]
    F_Rd:
      title: {de: Tragfähigkeit der Verbindung, en: Resistance of the connection}
      input: number
      unit: kN
      plausible: [0.1 kN, 10000 kN]
      unsafe: above
    thickness:
      title: {de: Holzdicke, en: Thickness of the timber}
      symbol: t
      input: number
      unit: mm
      plausible: [8 mm, 400 mm]
    thickness_required:
      title: {de: Mindestdicke nach DIN 1052, en: Least thickness to DIN 1052}
      symbol: t_req
      input: number
      unit: mm
      plausible: [8 mm, 400 mm]

lists_panels:
  title: {de: Holztafeln sind aufgeführt, en: Timber panels are listed}
  clause: 10.1 (1)
  private: yes
  value: known(panels)
  safe_side: Where the system needs this list, timber_bracing_listed asks for it.

lists_timber_members:
  title: {de: Holzstäbe sind aufgeführt, en: Timber members are listed}
  clause: 10.1 (1)
  private: yes
  value: known(timber_members)
  safe_side: Where the system needs this list, timber_bracing_listed asks for it.

lists_timber_connections:
  title: {de: Holzverbindungen sind aufgeführt, en: Timber connections are listed}
  clause: 10.1 (1)
  private: yes
  value: known(timber_connections)
  safe_side: Where the system needs this list, timber_anchorage_listed asks for it.
