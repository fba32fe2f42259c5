J1:
  place: d_s_max
  text:
    de: Die größte Verschiebung liegt am ferneren Rand des Grundrisses und folgt aus der größten
      Exzentrizität, mit den Zuschlägen für Torsion und Theorie II. Ordnung. Auch das Beben quer dazu
      dreht den Grundriss; beide werden überlagert wie die Schnittgrößen.
    en: The largest displacement is at the farther edge of the plan and follows from the largest
      eccentricity, with the increases for torsion and second-order effects. The crosswise earthquake
      twists the plan too, and the two combine as the forces do.
J2:
  place: part_detuning
  text:
    de: Fehlt die Schwingzeit des Bauteils oder des Bauwerks, gilt Resonanz. Ebenso bei Rahmenwirkung,
      denn sie verkürzt die an Kragarmen berechnete Schwingzeit.
    en: Where the period of the part or of the building is lacking, resonance is assumed. So it is with
      frame action, which shortens the period computed for cantilevers.
