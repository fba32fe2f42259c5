section:
  title: {de: Dachform, en: Shape of the roof}
  document: ""
  source: mechanics

roof_sides:
  title: {de: Seiten des Dachs, en: Sides of the roof}
  index: side
  members: [west, east, south, north]
  choices:
    west: {de: West (−x), en: west (−x), aliases: [links]}
    east: {de: Ost (+x), en: east (+x), aliases: [Ost, rechts]}
    south: {de: Süd (−y), en: south (−y), aliases: [Süd, unten]}
    north: {de: Nord (+y), en: north (+y), aliases: [Nord, oben]}

roof.shape:
  title: {de: Dachform, en: Shape of the roof}
  help:
    de: Mit ihr folgen Giebel, Kniestock und Attika samt Masse und Nachweis. Die Dachlast enthält diese dann nicht.
    en: Gables, knee walls and parapets follow from it, with their mass and proof. The roof's load then leaves them out.
  input: choice
  choices:
    flat: {de: Flachdach, en: flat}
    shed: {de: Pultdach, en: shed}
    gable: {de: Satteldach, en: gable}
    hip: {de: Walmdach, en: hip}

roof.pitch:
  title: {de: Dachneigung, en: Pitch}
  symbol: alpha_D
  input: number
  unit: deg
  min: 0 deg
  max: 75 deg

roof.ridge:
  title: {de: Firstrichtung des Satteldachs, en: Direction of a gable roof's ridge}
  help: {de: "Im Grundriss zeigt x nach rechts, y nach oben.", en: "In the plan, x points to the right and y up."}
  input: directions

roof.high_side:
  title: {de: Hohe Seite des Pultdachs, en: High side of a shed roof}
  input: roof_sides

roof.knee_wall:
  title: {de: Höhe des Kniestocks, en: Height of the knee wall}
  help: {de: "Ab der obersten Decke; 0 m, wenn es keinen gibt.", en: From the top slab; 0 m where there is none.}
  symbol: h_K
  input: number
  unit: m
  sign: non-negative
  plausible: [0 m, 2.5 m]

roof.parapet:
  title: {de: Höhe der Attika, en: Height of the parapet}
  help: {de: "Ab der obersten Decke; 0 m, wenn es keine gibt.", en: From the top slab; 0 m where there is none.}
  symbol: h_A
  input: number
  unit: m
  sign: non-negative
  plausible: [0 m, 2.5 m]

roof.light_walls:
  title: {de: "Giebel, Kniestock und Attika in Leichtbau", en: "Gables, knee walls and parapets are of light construction"}
  help:
    de: Ihr Gewicht gehört dann zur Dachlast, und sie werden nicht nachgewiesen.
    en: Their weight is then part of the roof's load, and they are not verified.
  input: yes-no

roof.thickness:
  title: {de: "Dicke von Giebel, Kniestock und Attika", en: "Thickness of gables, knee walls and parapets"}
  help: {de: Ohne Angabe die der Wände darunter., en: "Without it, that of the walls beneath."}
  symbol: t_D
  input: number
  unit: mm
  plausible: [70 mm, 600 mm]

roof.material:
  title: {de: "Baustoff von Giebel, Kniestock und Attika", en: "Material of gables, knee walls and parapets"}
  help: {de: Ohne Angabe der der Wände darunter., en: "Without it, that of the walls beneath."}
  input: materials

roof.gables_held:
  title: {de: Die Giebel sind am oberen Rand gehalten, en: The gables are held along their top edge}
  help:
    de: Durch Anker zum ausgesteiften Dach oder einen seitlich gehaltenen Ringbalken. Gilt auch für die hohe Wand eines Pultdachs.
    en: By anchors to the braced roof, or by a ring beam that is held sideways. It covers the high wall of a shed roof too.
  input: yes-no

roof.knee_walls_held:
  title: {de: Der Kniestock ist am oberen Rand gehalten, en: The knee walls are held along their top edge}
  help:
    de: Durch einen Ringbalken, den Stützen oder Querwände halten. Aufliegende Sparren allein halten ihn nicht.
    en: By a ring beam that posts or cross walls hold. Rafters that only rest on it do not hold it.
  input: yes-no

roof.held_every:
  title: {de: Größter lotrechter Abstand der Halterungen des Giebels, en: Greatest vertical distance between a gable's supports}
  help:
    de: Wenn der Giebel auch dazwischen gehalten ist, etwa an der Kehlbalkenlage. Ohne Angabe zählt seine ganze Höhe.
    en: Where the gable is also held in between, as at the collar ties. Without it the whole height counts.
  symbol: h_H
  input: number
  unit: m
  plausible: [1 m, 10 m]

roof.anchor_resistance:
  title: {de: Aufnehmbare Ankerkraft je Meter, en: Resistance of the anchors for each metre}
  symbol: f_A,Rd
  input: number
  unit: kN/m
  plausible: [0.1 kN/m, 50 kN/m]
