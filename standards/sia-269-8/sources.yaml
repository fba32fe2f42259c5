sia-figures:
  kind: second-hand
  name:
    de: Werte der SIA 261 und 269/8 aus graphoflife/OpenCivilToolkitSIA,
      PascalGitz/Beispielsammlung, den Webseiten des BAFU und espazium.ch
    en: Figures of SIA 261 and 269/8 from graphoflife/OpenCivilToolkitSIA,
      PascalGitz/Beispielsammlung, BAFU's web pages and espazium.ch
