figures:
  - name: plan
    kind: plan
    order: 10
    applies: is_drawn
    caption: {de: "Grundriss {names}, 1:{scale} auf A4", en: "Plan of {names}, 1:{scale} on A4"}
    for: storey, pier
    slots:
      wall_x: pier.x
      wall_y: pier.y
      wall_length: pier.length
      wall_thickness: pier.thickness
      wall_axis: pier.direction
      wall_skew: beta
      stands: stands_in
      storey_height: storey.height
      layout: first([s for s in storeys if walls_in[s] == walls_in])
      slab_corners: polygon

  - name: capacity_factors
    kind: bars
    order: 50
    caption:
      de: Kapazitätsfaktor {symbol} jeder Wand; längere Balken sind am Rand abgeschnitten.
      en: Capacity factor {symbol} of each wall; longer bars are cut off at the edge.
    for: wall, state
    slots: {bar: kappa, mark: kappa_adopted, rests_on: kappa}

  - name: foot_stresses
    kind: joint-stresses
    order: 51
    caption:
      de: Spannungen in der untersten Fuge auf dem Niveau des Bestands, ungerissen gerechnet. Druck ist
        negativ; wo Zug entstünde (rot), klafft die Fuge.
      en: Stresses in the lowest joint at the adopted level, taken as uncracked. Compression is negative;
        where tension would arise (red), the joint opens.
    for: wall, state
    slots:
      left_edge: sigma_min["adopted"]
      right_edge: sigma_max["adopted"]
      rests_on: e["adopted"]

  - name: section
    kind: section
    order: 11
    caption:
      de: "Höhen des Bestands und des Ausbaus, 1:{scale}, in m. Die Breite ist nicht maßstäblich"
      en: "Heights of the existing house and the attic, 1:{scale}, in m. The width is not to scale"
    for: storey
    slots: {height: storey.height, eaves: attic.height}
