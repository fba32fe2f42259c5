# Measures for an existing wall, per metre of it. A cost of 1 is one measure planned.
section:
  title: {de: Abhilfe, en: Remedies}
  document: ""
  source: mechanics

remedies:
  - {name: budget, kind: budget, checks: 600}

  - name: finer_division
    kind: setting
    says: {de: "Wand {member}: das Gewicht in 10 Teilstücke teilen", en: "Wall {member}: divide the weight into 10 pieces"}
    for: wall
    when: wall.pieces < 10 and not stated(wall.enclosed)
    sets: {out_of_plane_walls.pieces: "10"}
    cost: 0.1

  - name: anchor
    kind: row
    says: {de: "Wand {member}: Anker für {new} auf {place}", en: "Wall {member}: anchor for {new} at {place}"}
    note:
      de: Anker, Decke und Querwände sind für die Ankerkraft zu bemessen.
      en: The anchor, the floor and the cross walls must be designed for the anchor's force.
    for: wall
    input: measures.wall
    sets: {kind: anchor}
    size_is: F_h
    sizes: [2 kN/m, 4 kN/m, 6 kN/m, 8 kN/m, 12 kN/m, 16 kN/m, 24 kN/m]
    level_is: level
    levels: distinct(f.level for f in floor_loads if f.wall == wall)
    cost: 1 + new / 8[kN/m]

  - name: held_top
    kind: row
    says: {de: "Wand {member}: den Wandkopf halten", en: "Wall {member}: hold the top"}
    note:
      de: Den Wandkopf hält nur ein ausgesteiftes Gebäude mit steifer Decke. Der Anschluss ist zu bemessen.
      en: Only a braced building with a stiff floor holds the top. The connection must be designed.
    for: wall
    input: measures.wall
    when: wall.support == "free-top"
    sets: {kind: hold-top}
    cost: 2 if wall.role == "secondary" else 8

  - name: tied_leaves
    kind: row
    says: {de: "Wand {member}: die Schalen verbinden", en: "Wall {member}: tie the leaves"}
    for: wall
    input: measures.wall
    when: wall.leaves == "multiple"
    sets: {kind: tie-leaves}
    cost: 1 + wall.height / 2[m]

  - name: stated_displacement_demand
    kind: stated
    input: out_of_plane_walls.dynamic_displacement
    then: bar
    own: yes
    note:
      de: Der angegebene Verformungsbedarf gilt nur für die Wand ohne Massnahme.
      en: The stated displacement demand holds only for the wall without a measure.
