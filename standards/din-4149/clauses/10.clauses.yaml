"10.1 (1)": {}
"10.1 (2)": {title: {de: "Die drei Duktilitätsklassen", en: "The three ductility classes"}}
"10.1 (3)":
  title: {de: Verhaltensbeiwert nach Klasse, en: Behaviour factor by class}
  status: informative
  reason:
    de: Eine Ankündigung; die Werte stehen in 10.2 (4).
    en: An announcement; the values stand in 10.2 (4).
"10.1 (4)": {title: {de: "Verhaltensbeiwert je Richtung", en: "Behaviour factor for each direction"}}
"10.1 (5)": {}
"10.2 (1)": {}
"10.2 (2)": {}
"10.2 (3)": {}
"10.2 (4)": {title: {de: "Verhaltensbeiwerte", en: "Behaviour factors"}}
"10.2 (5)": {title: {de: "Abminderung bei unregelmäßigem Aufriss", en: "Reduction for an irregular elevation"}}
"10.2 (6)": {title: {de: "Vertikaler Verhaltensbeiwert", en: "Vertical behaviour factor"}}
"10.2 (7)": {}
"10.3 (1)": {}
"10.3 (2)": {title: {de: "Beplankung in den Zonen 2 und 3", en: "Sheathing in zones 2 and 3"}}
"10.3 (3)": {title: {de: "Anschlüsse der Scheiben", en: "Connections of the diaphragms"}}
"10.3 (4)": {}
"10.3 (5)": {}
"10.3 (6)": {}
