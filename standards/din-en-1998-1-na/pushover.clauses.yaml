"via Butenweg 6.2.1":
  title: {de: Nichtlineare statische Berechnung, en: Non-linear static analysis}
"via Butenweg 6.2.2":
  title: {de: Last-Verformungskurven der Wände, en: Curves of the walls}
"4.3.3.4.1":
  title: {de: Nachweis mit der Kapazitätskurve, en: Proof with the capacity curve}
"4.3.3.5.1 (6)":
  title: {de: Gleichzeitige Richtungen im Pushover, en: Simultaneous directions in a pushover}
"NCI 9.4 (6)":
  title: {de: Verformungskapazität von Mauerwerkswänden, en: Drift limits of masonry walls}
"Annex B":
  title: {de: Zielverschiebung, en: Target displacement}
