sentences:
  - name: existing_house
    de: Das bestehende Haus hat {count(storeys)} Geschosse ({storeys}) von je {building.floor_area}.
    en: The existing house has {count(storeys)} storeys ({storeys}) of {building.floor_area} each.
  - name: listed_walls
    when: not is_drawn
    de: In der untersuchten Richtung steifen es {count(bracing_walls)} Wände aus.
    en: In the direction examined, {count(bracing_walls)} walls brace it.
  - name: drawn_walls
    when: is_drawn
    de: 'Im untersten Geschoss steifen es {count(resisting["x"])} Wände in x-Richtung und {count(resisting["y"])} in
      y-Richtung aus; beide Richtungen sind untersucht.'
    en: 'In the lowest storey it is braced by {count(resisting["x"])} walls in x and {count(resisting["y"])} in y;
      both directions are examined.'
  - name: attic
    de: Der Ausbau ist {attic.height} hoch und wiegt {attic.load}.
    en: The attic is {attic.height} high and weighs {attic.load}.
  - name: attic_load
    chapter: construction
    de: Die Last des Ausbaus darf {attic.load} nicht überschreiten.
    en: The attic's load must not exceed {attic.load}.
  - name: stiff_slab
    chapter: construction
    when: attic.stiff_slab
    de: Die oberste Decke als schubsteife Scheibe ausbilden und an die Wände anschließen; der Nachweis setzt das voraus.
    en: Build the top floor as a stiff diaphragm and tie it to the walls; the proof presumes this.
