figures:
  - name: plan
    kind: plan
    order: 10
    caption: {de: "Grundriss {names}, 1:{scale} auf A4", en: "Plan of {names}, 1:{scale} on A4"}
    for: storey, wall
    slots:
      wall_x: wall.x
      wall_y: wall.y
      wall_length: wall.length
      wall_thickness: wall.thickness
      wall_axis: wall.direction
      wall_skew: beta
      stands: stands_in
      braces: is_shear_wall
      post_places: "[row(name=p.name, x=p.x, y=p.y) for p in posts if storey in p.storeys]"
      girder_axes: >-
        [row(name=b.name, x_1=b.x_1, y_1=b.y_1, x_2=b.x_2, y_2=b.y_2) for b in girders if storey in b.storeys]
      bracing_axes: >-
        [row(name=b.name, x_1=b.x_1, y_1=b.y_1, x_2=b.x_2, y_2=b.y_2) for b in bracings if storey in b.storeys]
      layout: plan_of
      slab_corners: polygon[plan_of] if has_outline[plan_of] else not_held
      corner_x: origin["x"]
      corner_y: origin["y"]
      size_x: L["x"]
      size_y: L["y"]
      mass_x: x_M
      mass_y: y_M
      stiffness_x: x_S
      stiffness_y: y_S
      walls_overlap: concat(overlapping_walls[plan_of, "x"], overlapping_walls[plan_of, "y"])
      bracings_overlap: overlapping_bracings
      storey_height: storey.height
      roof_eaves: h_eaves
      roof_rise: h_rise

  - name: section
    kind: section
    order: 11
    caption:
      de: "Systemschnitte, 1:{scale}, Maße in m. Grau die Wände quer zum Schnitt, soweit ihre Lage angegeben ist"
      en: "Schematic sections, 1:{scale}, dimensions in m. Walls across the section are grey, where their position is stated"
    for: storey, direction
    slots:
      height: storey.height
      slab_thickness: storey.slab_thickness
      start: origin
      size: L
      cut_walls: >-
        [row(at=w.x if direction == "x" else w.y, thickness=w.thickness)
        for w in walls if stands_in[w] and w.direction != direction and beta[w] == 0]
      eaves: h_eaves
      rise: h_rise
      ridge_from: >-
        (0 if roof.ridge == direction else 0.5) if roof.shape == "gable"
        else b_roof / 2 / L[top_storey] if roof.shape == "hip"
        else gable_peak if roof.shape == "shed" and side_direction[roof.high_side] != direction else 0
      ridge_to: >-
        (1 if roof.ridge == direction else 0.5) if roof.shape == "gable"
        else 1 - b_roof / 2 / L[top_storey] if roof.shape == "hip"
        else gable_peak if roof.shape == "shed" and side_direction[roof.high_side] != direction else 1
