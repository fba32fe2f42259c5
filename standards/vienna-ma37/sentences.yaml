sentences:
  - name: existing_house
    de: Das bestehende Haus hat {count(storeys)} Geschosse ({storeys}) von je {building.floor_area}. In der untersuchten
      Richtung steifen es {count(bracing_walls)} Wände aus.
    en: The existing house has {count(storeys)} storeys ({storeys}) of {building.floor_area} each. In the direction
      examined, {count(bracing_walls)} walls brace it.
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
