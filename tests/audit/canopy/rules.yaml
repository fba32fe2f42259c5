section: {title: {de: Vordach, en: Canopy}, standards: [canopy, canopy-draft]}

site:
  title: {de: Standort, en: Site}
  fields:
    gust: {title: {de: Böe, en: Gust}, input: number, unit: kN, plausible: [0.1 kN, 10 kN]}
    level: {title: {de: Ebene, en: Level}, input: integer, min: "0", max: "1000"}
    offset: {title: {de: Versatz, en: Offset}, input: number, unit: m, sign: any}
    indoors: {title: {de: Innen, en: Indoors}, input: yes-no}
    note: {title: {de: Notiz, en: Note}, input: text}
    terrain:
      title: {de: Gelände, en: Terrain}
      input: choice
      choices:
        town: {de: Stadt, en: town}
        coast: {de: Küste, en: coast}
        peak: {de: Gipfel, en: peak}

posts:
  title: {de: Pfosten, en: Posts}
  member: {de: Pfosten, en: post}
  index: post
  fields:
    name: {title: {de: Name, en: Name}, input: text}
    width: {title: {de: Breite, en: Width}, input: number, unit: mm, plausible: [10 mm, 500 mm]}

table_k:
  title: {de: Tabelle 1, en: Table 1}
  clause: 1 (1)
  table:
    keys:
      gust: {title: {de: Böe, en: gust}, unit: kN}
    rows:
      - ["<= 1", 3]
      - ["> 1 <= 3", 1.5]
      - ["> 3 <= 3.002", 0.5]
      - ["> 3.002 <= 8", 1.5]

table_terrain:
  title: {de: Tabelle 2, en: Table 2}
  clause: 1 (2)
  table:
    keys:
      terrain: {title: {de: Gelände, en: terrain}}
    rows: [[town, 1], [coast, 2], [peak, not-held]]

k: {title: {de: Beiwert, en: Factor}, clause: 1 (1), value: table_k(site.gust)}
c: {title: {de: Geländebeiwert, en: Terrain factor}, clause: 1 (2), value: table_terrain(site.terrain)}
F: {title: {de: Kraft, en: Force}, clause: 1 (3), unit: kN, value: k * c * site.gust}

R_bending:
  title: {de: Biegung, en: Bending}
  clause: 2 (1)
  for: post
  unit: kN
  value: 2[kN] * (post.width / 100[mm])^2

R_shear:
  title: {de: Schub, en: Shear}
  clause: 2 (2)
  for: post
  unit: kN
  value: 3[kN] * post.width / 100[mm]

R: {title: {de: Widerstand, en: Resistance}, clause: 2 (3), for: post, unit: kN, value: "min(R_bending, R_shear)"}

strength:
  title: {de: Tragfähigkeit, en: Strength}
  clause: 2 (4)
  for: post
  applies: post.width >= 20[mm]
  require: F <= R
  utilisation: yes

centred:
  title: {de: Mittig, en: Centred}
  clause: 3 (1)
  require: sqrt((site.offset - 0.37[m])^2 + (0.012[m])^2) <= 0.013[m]
  utilisation: yes

level_permitted:
  title: {de: Ebene zulässig, en: Level permitted}
  clause: 3 (2)
  require: site.level < 700 and site.level != 333

indoors: {title: {de: Innen, en: Indoors}, clause: 4 (1), require: site.indoors}
sheltered: {title: {de: Geschützt, en: Sheltered}, clause: 4 (1), all: [indoors]}
calculation: {title: {de: Rechnung, en: Calculation}, clause: 4 (2), all: [strength, centred, level_permitted]}
