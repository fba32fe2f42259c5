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
