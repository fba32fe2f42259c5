sentences:
  - name: existing_building
    de: Das bestehende Gebäude der Bauwerksklasse {building.importance} ist {building.height} hoch.
    en: The existing building, of importance class {building.importance}, is {building.height} high.
  - name: examined_walls
    for: wall
    when: count(out_of_plane_walls) <= 4
    de: "{wall} ist {wall.height} hoch und {wall.thickness} dick; ihr Fuss liegt auf {wall.base_level}."
    en: "The {wall} is {wall.height} high and {wall.thickness} thick, with its foot at {wall.base_level}."
  - name: anchors
    chapter: construction
    for: measure
    when: measure.kind == "anchor"
    de: "Wand {measure.wall}: Anker {measure.level} über dem Wandfuss für {measure.F_h}. Decke und Querwände müssen
      die Kraft weiterleiten."
    en: "Wall {measure.wall}: an anchor {measure.level} above the foot for {measure.F_h}. The slab and the cross walls
      must pass the force on."
  - name: other_measures
    chapter: construction
    for: measure
    when: measure.kind != "anchor"
    de: "Wand {measure.wall}: {measure.kind}."
    en: "Wall {measure.wall}: {measure.kind}."
