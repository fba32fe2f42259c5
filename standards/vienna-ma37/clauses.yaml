# The sections of the example by Krakora et al. The MA 37 leaflet is included only as they quote it.
"1.1": {title: {de: Unmaßgebliche Änderung nach dem Merkblatt, en: A minor change under the leaflet}}
"1.2": {title: {de: Vorgehen und Richtung, en: Approach and direction}}
"2":
  title: {de: Berechnungsgrundlagen, en: Standards used}
  status: informative
  reason: {de: Zählt Normen auf., en: It lists standards.}
"3":
  title: {de: Druckfestigkeit aus Stein und Mörtel, en: Compressive strength from unit and mortar}
  status: not-held
  reason:
    de: K, α und β sind nicht abgedruckt; f_k wird eingegeben.
    en: K, α and β are not printed; f_k is an input.
"4": {title: {de: Lastannahmen, en: Loads}}
"5":
  title: {de: Grundriss und Schnitt, en: Plan and section}
  status: informative
  reason: {de: Zeichnungen des Beispiels., en: Drawings of the example.}
"6": {title: {de: Massen, en: Masses}}
"7": {title: {de: Erdbebeneinwirkung, en: Seismic action}}
"8 a)": {title: {de: Kräfte und Nachweise der Feuermauern, en: Forces and checks of the gables}}
"8 b)": {title: {de: Zwischenwände und Niveau des Bestands, en: Partitions and the existing level}}
"Tab. 8.1": {title: {de: Kapazitätsfaktoren im Bestand, en: Capacity factors as existing}}
"9": {title: {de: Ausbau mit schubsteifer Decke, en: Conversion with a stiff slab}}
"Tab. 9.1": {title: {de: Kapazitätsfaktoren nach dem Ausbau, en: Capacity factors after the conversion}}
"Schluss": {title: {de: Empfehlung zum Wind, en: Advice on wind}}
"Schluss (Mindestniveau)":
  title: {de: Vergleich mit dem Schweizer Mindestwert, en: Comparison with the Swiss minimum}
