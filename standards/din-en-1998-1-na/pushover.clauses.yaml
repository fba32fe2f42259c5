"via Butenweg 6.2.1":
  title: {de: Nichtlineare statische Berechnung, en: Non-linear static analysis}
"via Butenweg 6.2.2":
  title: {de: Last-Verformungskurven der Wände, en: Curves of the walls}
"4.3.3.4.1":
  title: {de: Allgemeine Regeln für nichtlineare Verfahren, en: General rules for non-linear methods}
  status: not-held
  reason:
    de: Der Leitfaden verweist nur darauf. Für die Festigkeiten steht die Lesart U1.
    en: The guide only refers to it. Reading U1 stands in for its strengths.
"4.3.3.5.1 (6)":
  title: {de: Gleichzeitige Richtungen im Pushover, en: Simultaneous directions in a pushover}
  status: not-held
  reason:
    de: Der Leitfaden verweist nur darauf. An seiner Stelle steht die Lesart U6.
    en: The guide only refers to it. Reading U6 stands in for it.
"NCI 9.4 (6)":
  title: {de: Verformungskapazität von Mauerwerkswänden, en: Drift limits of masonry walls}
"Annex B":
  title: {de: Zielverschiebung, en: Target displacement}
