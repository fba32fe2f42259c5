# Readings of chapter 8, model-labelled. Where a text stays doubtful, the rules take the safe side.
D4:
  place: Gl. (73) bis (75)
  text:
    de: Gl. (73) druckt „min“ für eine Mindestdicke; es gilt der größte der drei Werte. Gl. (74) und (75)
      drucken dieselbe Bedingung; Gl. (75) gilt für die kürzeren Randelemente, auf der Grenze Gl. (74).
    en: Eq. (73) prints “min” for a least thickness; the largest of the three values counts. Eq. (74) and
      (75) print the same condition; (75) holds for the shorter boundary elements, and (74) on the limit.
B1:
  place: 8.1.3 (4)
  text:
    de: Der Verzicht nach 7.1 (3) oder (4) erfasst Tragfähigkeit und Duktilität. DIN 1045-1, der Ausschluss
      von Flachdeckenrahmen, die Mindestfestigkeit C16/20 und 8.4 werden auf jedem Weg verlangt.
    en: The waiver of 7.1 (3) or (4) covers resistance and ductility. DIN 1045-1, the exclusion of flat
      slab frames, the least strength C16/20 and 8.4 are demanded on every route.
B2:
  place: 8.1.2
  text:
    de: Betonbauteile in Bauten anderer Bauart folgen Abschnitt 8, ohne Angabe in Duktilitätsklasse 1 und
      in Klasse 2 als Wandsystem. Tragen sie Horizontallast ab, gilt der kleinere Verhaltensbeiwert.
    en: Concrete members in a building of another kind follow chapter 8, in ductility class 1 unless stated
      and as a wall system in class 2. Where they take horizontal load, the lower behaviour factor holds.
B3:
  place: 8.2 (6)
  text:
    de: Die Erhöhung um 20 % wird auf das ganze Moment und die ganze Querkraft angesetzt, also auch auf
      deren Anteil aus Vertikallast.
    en: The increase of 20 % is applied to the whole moment and the whole shear force, and so to their
      share from vertical load as well.
B4:
  place: 8.2 (5), 8.3.6.3 (2)
  text:
    de: Die Grenzen der Längskraft gelten auch bei unsymmetrischer Bewehrung, die der Riegel auch für den
      Steg von Plattenbalken. Weil das Moment wechselt, kann jede Bewehrungslage die gezogene sein.
    en: The limits on axial force hold for unsymmetric reinforcement too, and those on beams for the web of
      a T-beam too. As the moment reverses, either layer of bars may be the one in tension.
B5:
  place: 8.3
  text:
    de: Regeln mit „sollte“ werden wie Anforderungen behandelt. Die örtliche Duktilität wird nach 8.3.1 (2)
      nur von Bauteilen verlangt, die Erdbebenlasten abtragen, und von Abfangeträgern.
    en: Rules worded with “should” are treated as requirements. By 8.3.1 (2), local ductility is demanded
      only of members that resist the earthquake, and of transfer beams.
B6:
  place: 8.3.3.1 (1)
  text:
    de: Die Grenze von 50 % gilt wörtlich, also auch für niedrige Bauten, denn Anmerkung 2 nimmt nur
      eingeschossige Rahmen aus. Eine angegebene Geschossmasse liegt in Höhe ihrer Decke. Folgen die Massen
      aus den Lasten, zählen die Wände mit ihrer wirklichen Höhenlage.
    en: The limit of 50 % holds literally, and so for low buildings too, since note 2 exempts one-storey
      frames alone. A stated storey mass lies at the level of its slab. Where the masses follow from the
      loads, the walls count at their true heights.
B7:
  place: 8.3.3.2.1 (4)
  text:
    de: Als vorherrschend gilt die gedrungenste Wand der Richtung, solange ähnliche Wände nicht bestätigt
      sind. Ohne Wände ist k_w = 1; ein umgekehrtes Pendel mit Wänden erhält den Wert eines Wandsystems.
    en: The squattest wall of the direction counts as prevailing unless similar walls are attested. Without
      walls k_w is 1; an inverted pendulum with walls takes the value of a wall system.
B8:
  place: 8.3.5.3 (2), (3)
  text:
    de: Mechanische Stöße und Übergreifungen werden nur für Stützen und Wände erlaubt. In kritischen
      Bereichen von Balken gelten sie deshalb als unzulässig.
    en: Mechanical splices and laps are allowed for columns and walls alone. They therefore count as not
      permitted in the critical regions of beams.
B9:
  place: 8.3.7.3 (5), Bild 12, 20
  text:
    de: Die Bilder liegen nicht vor. Der Kern wird bis zur Bügelachse gemessen. Ohne Angabe von Σb_i² gilt
      der größte Abstand gehaltener Stäbe auf dem ganzen Umfang des Kerns.
    en: The figures are not held. The core is measured to the hoops' axis. Where Σb_i² is not stated, the
      largest distance between held bars counts all round the core.
B10:
  place: 8.3.8.5 (1)
  text:
    de: Der Beiwert c_w der Anmerkung wird immer angesetzt. Der mit M_Ed/M_Rd abgeminderte Grundwert bleibt
      mindestens 1. Eine Entlastung durch Umverteilung mindert dieses M_Ed nicht.
    en: The note's factor c_w is always applied. The basic factor reduced by M_Ed/M_Rd stays at 1 or more.
      Relief by redistribution does not lower that M_Ed.
B11:
  place: 8.3.8.2.2 (3) a), Bild 14
  text:
    de: Das Bild liegt nicht vor. Es gilt der größere Wert aus der versetzten Momentenlinie, geradlinig
      zwischen den Geschossen, und der versetzten Geraden vom Fußmoment zur Wandoberkante.
    en: The figure is not held. The larger value counts of the shifted moment diagram, straight between
      storeys, and the shifted straight line from the base moment to the top of the wall.
B12:
  place: 8.3.8.2.2 (6), Bild 16
  text:
    de: Die für schlanke Wände von Mischsystemen empfohlene Einhüllende der Querkraft steht nur in einem
      Bild, das nicht vorliegt. Sie wird nicht angesetzt; Gl. (66) gilt über die ganze Höhe.
    en: The shear envelope recommended for slender walls of dual systems stands only in a figure that is
      not held. It is not applied; eq. (66) holds over the whole height.
B13:
  place: 8.3.8.5
  text:
    de: Auch gedrungene Wände brauchen Randelemente. ω_v folgt dem Wortlaut und damit der Bewehrung des
      Randelements, bezogen auf dessen Fläche. Die Grenze der Längskraft von Stützen gilt für die ganze Wand.
    en: Squat walls need boundary elements too. ω_v follows the wording, and so the boundary element's bars
      over its own area. The columns' limit on axial force holds for the whole wall.
B14:
  place: 8.1.2 (2), 11.7.3 (4)
  text:
    de: Steifen in einem Betonbau auch Mauerwerkswände aus, gilt der kleinste Verhaltensbeiwert für
      unbewehrtes Mauerwerk.
    en: Where masonry walls help to brace a concrete building, the least behaviour factor of unreinforced
      masonry holds.
B15:
  place: 8.3.3.1 (1)
  text:
    de: Steht in einer Richtung nur eine Betonwand und trägt sie mindestens die halbe Horizontallast,
      dissipiert vor allem ihr Fuß. Das Tragwerk gilt dort als umgekehrtes Pendel.
    en: Where a direction has only one concrete wall and it takes at least half of the horizontal load,
      its foot does most of the dissipating. The structure counts as an inverted pendulum there.
