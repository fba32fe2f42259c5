"9.1.1 (1)": {title: {de: "Geltung für Stahltragwerke", en: "Scope for steelwork"}}
"9.1.1 (2)": {}
"9.1.1 (3)": {}
"9.1.2 (1)": {title: {de: "Die drei Duktilitätsklassen", en: "The three ductility classes"}}
"9.1.2 (2)": {}
"9.1.2 (3)": {}
"9.1.2 (4)":
  title: {de: Verhaltensbeiwert nach Klasse, en: Behaviour factor by class}
  status: informative
  reason:
    de: Eine Ankündigung; die Werte stehen in 9.2 (2) und 9.3.3.
    en: An announcement; the values stand in 9.2 (2) and 9.3.3.
"9.1.3 (1)": {}
"9.1.3 (2)": {}
"9.1.3 (3)": {title: {de: "Nachweis durch Vergleich mit Wind", en: "Proof by comparison with wind"}}
"9.2 (1)":
  title: {de: Klasse 1 in allen Zonen, en: Class 1 in every zone}
  status: informative
  reason:
    de: Eine Erlaubnis ohne Bedingung.
    en: A permission without a condition.
"9.2 (2)": {}
"9.2 (3)": {}
"9.2 (4)": {}
"9.2 (5)": {}
"9.2 (6)": {}
"9.2 (7)": {}
"9.3.1.1 (1)": {}
"9.3.1.1 (2)": {}
"9.3.1.1 (3)": {}
"9.3.1.1 (4)": {}
"9.3.1.2 (1)": {}
"9.3.1.2 (2)": {}
"9.3.1.3": {title: {de: "Schweißzusätze", en: "Weld consumables"}}
"9.3.2 (1)": {}
"9.3.2 (2)": {title: {de: "Bedingung der Kapazitätsbemessung", en: "Condition of capacity design"}}
"9.3.2 (3)": {}
"9.3.2 (4)": {title: {de: "Wo die Kapazitätsbemessung gilt", en: "Where capacity design applies"}}
"9.3.3.1": {title: {de: "Verhaltensbeiwert je Richtung", en: "Behaviour factor for each direction"}}
"9.3.3.2": {title: {de: "Vertikaler Verhaltensbeiwert", en: "Vertical behaviour factor"}}
"9.3.3.3 (1)": {title: {de: "Verhaltensbeiwerte nach Tragwerkstyp", en: "Behaviour factors by type of structure"}}
"9.3.3.3 (2)": {}
"9.3.3.3 (3)": {title: {de: "Schätzwerte für α_u/α_1", en: "Estimates of α_u/α_1"}}
"9.3.3.3 (4)": {title: {de: "Höchstwert von α_u/α_1", en: "Cap on α_u/α_1"}}
"9.3.3.3 (5)": {}
"9.3.4 (1)": {}
"9.3.4 (2)": {}
"9.3.5.1 (1)": {}
"9.3.5.1 (2)": {title: {de: "Maßnahmen für die Duktilität", en: "Measures for ductility"}}
"9.3.5.1 (3)":
  title: {de: Überfestigkeit der übrigen Teile, en: Overstrength of the other parts}
  status: informative
  reason:
    de: Ein Verweis auf die Kapazitätsbemessung in 9.3.2.
    en: A pointer to the capacity design of 9.3.2.
"9.3.5.2":
  title: {de: Verweis auf die Kapazitätsbemessung, en: Pointer to capacity design}
  status: informative
  reason:
    de: Ein Verweis auf 9.3.2, dessen Absätze einzeln geprüft werden.
    en: A pointer to 9.3.2, whose paragraphs are checked one by one.
"9.3.5.3 (1)": {}
"9.3.5.3 (2)": {}
"9.3.5.3 (3)": {title: {de: "Stützen stärker als die Riegel", en: "Columns stronger than the beams"}}
"9.3.5.3 (4)": {title: {de: "Schnittgrößen in den Fließgelenken", en: "Forces at the plastic hinges"}}
"9.3.5.3 (5)": {}
"9.3.5.3 (6)": {}
"9.3.5.3 (7)": {}
"9.3.5.3 (8)": {}
"9.3.5.3 (9)": {}
"9.3.5.3 (10)": {}
"9.3.5.4 (1)": {}
"9.3.5.4 (2)": {}
"9.3.5.4 (3)": {}
"9.3.5.4 (4)": {}
"9.3.5.4 (5)": {}
"9.3.5.4 (6)": {}
"9.3.5.4 (7)": {}
"9.3.5.4 (8)": {title: {de: "Druckkraft in Stützen und Riegeln", en: "Compression in columns and beams"}}
"9.3.5.5 (1)": {}
"9.3.5.5 (2)": {}
"9.3.5.5 (3)": {}
"9.3.5.5 (4)": {}
"9.3.5.5 (5)": {title: {de: "Festigkeit, Steifen und Gleichartigkeit der Verbinder", en: "Strength, stiffeners and uniformity of the links"}}
"9.3.5.5 (6)": {}
"9.3.5.5 (7)": {}
"9.3.5.6 (1)": {}
"9.3.5.6 (2)": {}
"9.3.5.7 (1)": {title: {de: "Gemeinsamer Verhaltensbeiwert im Dualtragwerk", en: "One behaviour factor for a dual structure"}}
"9.3.5.7 (2)": {title: {de: "Aufteilung nach Steifigkeiten", en: "Sharing by stiffness"}}
"9.3.5.7 (3)": {}
"9.3.5.8 (1)": {title: {de: "Ausfachung im Verbund", en: "Composite infill"}}
"9.3.5.8 (2)": {title: {de: "Getrennte Ausfachung", en: "Separated infill"}}
"9.3.5.8 (3)": {title: {de: "Anliegende Ausfachung", en: "Infill in contact"}}
