ec8-recommended:
  kind: second-hand
  name:
    de: EN 1998-1 nach den Rechenbeispielen des JRC (EUR 25204) und den Programmen streng und ourocode
    en: EN 1998-1 after the JRC worked examples (EUR 25204) and the packages streng and ourocode
ec8-one-source:
  kind: second-hand
  name:
    de: Untergrenze des Verhaltensbeiwerts für Mauerwerk aus einer einzelnen, schwachen Quelle
    en: Lower limit of the behaviour factor for masonry from a single weak source
din-4149-parts:
  kind: second-hand
  name:
    de: γ_a und q_a aus DIN 4149:2005, 6.4, da die Werte der EN 1998-1 nicht vorliegen
    en: γ_a and q_a from DIN 4149:2005, 6.4, since those of EN 1998-1 are not held
