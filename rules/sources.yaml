# Where rules come from. A rule that names no source rests on the standard's own text.
mechanics:
  kind: mechanics
  name: {de: Geometrie und Baumechanik, en: Geometry and structural mechanics}
ks-guide:
  kind: guide
  name:
    de: Leitfaden der Kalksandsteinindustrie zu DIN 4149
    en: The calcium silicate industry's guide to DIN 4149
ziegel-guide:
  cited_as: via Butenweg
  kind: guide
  name:
    de: Butenweg und Kubalski, Erdbebensicher bauen mit Ziegelmauerwerk (2023)
    en: Butenweg and Kubalski, Erdbebensicher bauen mit Ziegelmauerwerk (2023)
bafu-guide:
  cited_as: BAFU 2021
  kind: guide
  name:
    de: Jamali und Kölz, Überprüfung des Tragwiderstands von Mauerwerkswänden quer zur Wandebene
      unter Erdbebeneinwirkung (BAFU, 2021)
    en: Jamali and Kölz, Überprüfung des Tragwiderstands von Mauerwerkswänden quer zur Wandebene
      unter Erdbebeneinwirkung (BAFU, 2021)
vienna-example:
  kind: guide
  name:
    de: Krakora et al., Erdbebenbeanspruchung eines Gründerzeithauses mit Dachgeschossausbau
      „leicht“ (2008)
    en: Krakora et al., Erdbebenbeanspruchung eines Gründerzeithauses mit Dachgeschossausbau
      „leicht“ (2008)
structuralcodes-concrete:
  kind: second-hand
  name:
    de: Betonkennwerte der EN 1992-1-1:2004 aus der Bibliothek structuralcodes
    en: Properties of concrete by EN 1992-1-1:2004 from the library structuralcodes
din-1053-100-notes:
  kind: second-hand
  name:
    de: Knicken zu DIN 1053-100 aus Notizen eines Ingenieurbüros (eine Quelle)
    en: Buckling to DIN 1053-100 from an engineering office's notes (one source)
load-factors:
  kind: second-hand
  name:
    de: Beiwerte ψ_2 der EN 1990 aus öffentlichen Quellen
    en: Factors ψ_2 of EN 1990 from public sources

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

ec8-recommended:
  cited_as: via EUR 25204
  kind: second-hand
  name:
    de: EN 1998-1 nach den Rechenbeispielen des JRC (EUR 25204) und den Programmen streng und ourocode
    en: EN 1998-1 after the JRC worked examples (EUR 25204) and the packages streng and ourocode
ec8-one-source:
  kind: second-hand
  name:
    de: Untergrenze des Verhaltensbeiwerts für Mauerwerk aus einer einzelnen, schwachen Quelle
    en: Lower limit of the behaviour factor for masonry from a single weak source
ec8-damage-factor:
  kind: second-hand
  name:
    de: Abminderungsbeiwert ν der Schadensbegrenzung aus einer einzelnen, schwachen Quelle
    en: Reduction factor ν of damage limitation from a single weak source
din-4149-parts:
  kind: second-hand
  name:
    de: γ_a und q_a aus DIN 4149:2005, 6.4, da die Werte der EN 1998-1 nicht vorliegen
    en: γ_a and q_a from DIN 4149:2005, 6.4, since those of EN 1998-1 are not included

sia-figures:
  kind: second-hand
  name:
    de: Werte der SIA 261 und 269/8 aus graphoflife/OpenCivilToolkitSIA,
      PascalGitz/Beispielsammlung, den Webseiten des BAFU und espazium.ch
    en: Figures of SIA 261 and 269/8 from graphoflife/OpenCivilToolkitSIA,
      PascalGitz/Beispielsammlung, BAFU's web pages and espazium.ch

vienna-light-attic:
  kind: second-hand
  name:
    de: Gewichtsgrenze des leichten Dachgeschossausbaus nach lutter.at (2007) und bauwohnwelt.at (2013)
    en: Weight limit of a light attic conversion after lutter.at (2007) and bauwohnwelt.at (2013)

en-1998-1-lambda:
  kind: second-hand
  name:
    de: Korrekturbeiwert λ der EN 1998-1 aus den Paketen streng und ourocode und dem JRC-Bericht EUR 25204
    en: Correction factor λ of EN 1998-1 from the packages streng and ourocode and JRC report EUR 25204
