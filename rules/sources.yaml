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
  kind: guide
  name:
    de: Butenweg und Kubalski, Erdbebensicher bauen mit Ziegelmauerwerk (2023)
    en: Butenweg and Kubalski, Erdbebensicher bauen mit Ziegelmauerwerk (2023)
bafu-guide:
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
