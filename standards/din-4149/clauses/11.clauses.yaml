"11.1 (1)":
  title: {de: Mauerwerksbauten und Schubwände, en: Masonry buildings and shear walls}
"11.1 (2)":
  title: {de: Regeln zusätzlich zur Mauerwerksnorm, en: Rules beside the masonry code}
"11.1 (3)":
  title: {de: Außenschalen ohne Nachweis, en: Outer leaves without a proof}
"11.1 (4)":
  title: {de: Bauwerkstypen, en: Types of masonry building}
"11.2 (1)":
  title: {de: Steine und Mörtel, en: Units and mortar}
"11.2 (2)":
  title: {de: Steine ohne durchlaufende Stege, en: Units without continuous webs}
"11.3 (1)":
  title: {de: Entwurfsempfehlungen, en: Design advice}
"11.3 (2)":
  title: {de: Decken mit Scheibenwirkung, en: Slabs as diaphragms}
"11.3 (3)":
  title: {de: Mindestmaße der Schubwände, en: Least dimensions of shear walls}
"11.4 (1)":
  title: {de: Verbindung der Einfassungen, en: Joining the ties}
"11.4 (2)":
  title: {de: Betonieren nach dem Mauern, en: Casting after the masonry}
"11.4 (3)":
  title: {de: Mindestquerschnitt der Einfassungen, en: Least size of the ties}
"11.4 (4)":
  title: {de: Lage vertikaler Einfassungen, en: Places of vertical ties}
"11.4 (5)":
  title: {de: Lage horizontaler Einfassungen, en: Places of horizontal ties}
"11.4 (6)":
  title: {de: Mindestbewehrung der Einfassungen, en: Minimum reinforcement of the ties}
"11.4 (7)":
  title: {de: Bügel, en: Stirrups}
"11.4 (8)":
  title: {de: Bewehrungsstahl, en: Reinforcing steel}
"11.4 (9)":
  title: {de: Verankerung der Stäbe, en: Anchorage of the bars}
"11.5 (1)":
  title: {de: Horizontalbewehrung, en: Horizontal bars}
"11.5 (2)":
  title: {de: Mindestbewehrungsgehalt, en: Minimum reinforcement ratio}
"11.5 (3)":
  title: {de: Kein Druckversagen vor dem Fließen, en: No crushing before yield}
"11.5 (4)":
  title: {de: Vertikalbewehrung in Aussparungen, en: Vertical bars in pockets}
"11.5 (5)":
  title: {de: Querschnitt und Lage der Vertikalbewehrung, en: Area and places of vertical bars}
"11.5 (6)":
  title: {de: "Bügel, Stahl und Verankerung", en: "Stirrups, steel and anchorage"}
"11.6 (1)":
  title: {de: Mauerwerksbauten ohne Rechnung, en: Masonry buildings without calculation}
"11.6 (2)":
  title: {de: Form des Grundrisses, en: Shape of the plan}
"11.6 (3)":
  title: {de: Anzahl und Höhe der Geschosse, en: Number and height of the storeys}
"11.6 (4)":
  title: {de: Mittelpunkte und Torsionssteifigkeit, en: Centres and torsional stiffness}
"11.6 (5)":
  title: {de: Durchgehende Wände, en: Continuous walls}
"11.6 (6)":
  title: {de: Auflast der Schubwände, en: Vertical load on the shear walls}
"11.6 (7)":
  title: {de: Schubwandfläche nach Tabelle 15, en: Shear wall area by Table 15}
"11.6 (8)":
  title: {de: Zwei lange Wände je Richtung, en: Two long walls each way}
"11.6 (9)":
  title: {de: Anteil langer Wände, en: Share of long walls}
"11.6 (10)":
  title: {de: Festigkeitsklasse 2, en: Strength class 2}
"11.7.1":
  title: {de: Wann die Rechnung entfällt, en: When no calculation is needed}
"11.7.2 (1)":
  title: {de: Modell des Mauerwerksbaus, en: Model of the masonry building}
"11.7.2 (2)":
  title: {de: Halbierter Schubmodul, en: Halved shear modulus}
"11.7.2 (3)":
  title: {de: Rahmenwirkung der Decken, en: Frame action of the slabs}
"11.7.3 (1)":
  title: {de: Kombination der Einwirkungen, en: Combination of actions}
"11.7.3 (2)":
  title: {de: Teilsicherheitsbeiwerte und erhöhte Spannungen, en: Partial factors and increased stresses}
"11.7.3 (3)":
  title: {de: Globaler Sicherheitsbeiwert, en: Global safety factor}
"11.7.3 (4)":
  title: {de: Verhaltensbeiwert nach Tabelle 17, en: Behaviour factor by Table 17}
"11.7.3 (5)":
  title: {de: Abminderung bei unregelmäßigem Aufriss, en: Reduction for an irregular elevation}
"11.7.3 (6)":
  title: {de: Klaffende Fuge nicht begrenzt, en: No limit on gaping}
"11.7.3 (7)":
  title: {de: Kellerwände aus Mauerwerk, en: Masonry basement walls}
