ec6-figures:
  kind: second-hand
  name:
    de: DIN EN 1996-1-1/NA nach mauerwerksbau-lehre.de, Mauerwerk-Kalender 2012 und die.de
    en: DIN EN 1996-1-1/NA after mauerwerksbau-lehre.de, Mauerwerk-Kalender 2012 and die.de
wind-pressures:
  kind: second-hand
  name:
    de: DIN EN 1991-1-4/NA, Tabelle NA.B.3 nach hautau.de und technik.xella.de
    en: DIN EN 1991-1-4/NA, Table NA.B.3 after hautau.de and technik.xella.de
ec8-annex-b:
  kind: second-hand
  name:
    de: EN 1998-1, Anhang B, aus einer einzelnen öffentlichen Quelle
    en: EN 1998-1, Annex B, from a single public source
