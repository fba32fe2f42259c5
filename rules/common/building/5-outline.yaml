section:
  title: {de: Umriss, en: Outline}
  document: ""
  source: mechanics

outline:
  title: {de: Umriss der Decken, en: Outline of the slabs}
  member: {de: Ecke, en: corner}
  help:
    de: Die Ecken der Außenkante, der Reihe nach. Zeilen ohne Geschoss gelten für jedes Geschoss, das
      keine eigenen hat. Gemeint ist die Decke über dem Geschoss.
    en: The corners of the outer edge, in order. Rows without a storey serve every storey that has
      none of its own. It is the slab above the storey that is meant.
  index: corner
  key: number
  optional: yes
  limit: 10000
  fields:
    x:
      title: {de: "Ecke, x", en: "Corner, x"}
      input: number
      unit: m
      sign: any
    y:
      title: {de: "Ecke, y", en: "Corner, y"}
      input: number
      unit: m
      sign: any
    storey:
      title: {de: Geschoss, en: Storey}
      input: storeys
    opening:
      title: {de: Öffnung, en: Opening}
      aliases: [Aussparung, Deckenöffnung, hole]
      help:
        de: Zeilen mit demselben Namen bilden eine Deckenöffnung, etwa das Treppenloch.
        en: Rows with the same name form one hole in the slab, such as the stairwell.
      input: text
