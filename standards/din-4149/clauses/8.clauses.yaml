# Every paragraph of chapter 8. A section without numbered paragraphs goes by its number.
"8.1.1 (1)": {title: {de: Geltung für Betonbauten, en: Scope for concrete}}
"8.1.1 (2)": {title: {de: Geltung der Betonnorm, en: The concrete code applies}}
"8.1.1 (3)": {}
"8.1.2 (1)": {}
"8.1.2 (2)": {}
"8.1.2 (3)": {}
"8.1.3 (1)": {}
"8.1.3 (2)": {}
"8.1.3 (3)": {}
"8.1.3 (4)": {title: {de: Verzicht auf die Rechnung, en: Waiving the calculation}}
"8.1.3 (5)": {}
"8.2 (1)": {}
"8.2 (2)": {}
"8.2 (3)": {}
"8.2 (4)": {}
"8.2 (5)": {}
"8.2 (6)": {}
"8.3.1 (1)":
  title: {de: Ziel der örtlichen Duktilität, en: Aim of local ductility}
  status: informative
  reason:
    de: Der Absatz nennt das Ziel; Absatz (2) sagt, wann es erreicht ist.
    en: It states the aim; paragraph (2) says when it is met.
"8.3.1 (2)": {}
"8.3.1 (3)":
  title: {de: Begriff der Krümmungsduktilität, en: Meaning of curvature ductility}
  status: informative
  reason:
    de: Eine Definition. Die Regeln nutzen die Werte aus Absatz (4) und keine Querschnittsanalyse.
    en: A definition. The rules use the values of paragraph (4), and no analysis of the section.
"8.3.1 (4)": {}
"8.3.2 (1)": {}
"8.3.2 (2)": {}
"8.3.2 (3)": {}
"8.3.3.1 (1)": {}
"8.3.3.1 (2)": {}
"8.3.3.1 (3)": {}
"8.3.3.1 (4)": {}
"8.3.3.1 (5)": {}
"8.3.3.2.1 (1)": {}
"8.3.3.2.1 (2)": {}
"8.3.3.2.1 (3)": {}
"8.3.3.2.1 (4)": {}
"8.3.3.2.2 (1)": {}
"8.3.3.2.2 (2)": {}
"8.3.4": {}
"8.3.5.1": {}
"8.3.5.2.1 (1)": {}
"8.3.5.2.1 (2)": {}
"8.3.5.2.2 (1)": {}
"8.3.5.2.2 (2)": {}
"8.3.5.2.2 (3)": {}
"8.3.5.2.2 (4)": {}
"8.3.5.2.2 (5)": {}
"8.3.5.2.2 (6)": {}
"8.3.5.3 (1)": {}
"8.3.5.3 (2)": {}
"8.3.5.3 (3)": {}
"8.3.5.3 (4)": {}
"8.3.5.3 (5)": {}
"8.3.6.1 (1)": {}
"8.3.6.1 (2)": {}
"8.3.6.2 (1)": {title: {de: Biegetragfähigkeit der Balken, en: Bending resistance of beams}}
"8.3.6.2 (2)": {}
"8.3.6.2 (3)": {}
"8.3.6.2 (4)": {}
"8.3.6.2 (5)":
  title: {de: Verankerung und Stöße in Balken, en: Anchorage and splices in beams}
  status: informative
  reason:
    de: Ein Verweis auf 8.3.5, dessen Absätze einzeln geprüft werden.
    en: A pointer to 8.3.5, whose paragraphs are checked one by one.
"8.3.6.2 (6)": {}
"8.3.6.2 (7)": {}
"8.3.6.3 (1)": {}
"8.3.6.3 (2)": {}
"8.3.6.3 (3)": {}
"8.3.6.3 (4)": {}
"8.3.6.4 (1)": {}
"8.3.6.4 (2)": {}
"8.3.6.4 (3)": {}
"8.3.7.1 (1)": {}
"8.3.7.1 (2)": {}
"8.3.7.1 (3)": {}
"8.3.7.2 (1)": {title: {de: Biegetragfähigkeit der Stützen, en: Bending resistance of columns}}
"8.3.7.2 (2)": {}
"8.3.7.2 (3)": {}
"8.3.7.2 (4)": {}
"8.3.7.2 (5)": {}
"8.3.7.2 (6)": {title: {de: Querkrafttragfähigkeit der Stützen, en: Shear resistance of columns}}
"8.3.7.3 (1)": {}
"8.3.7.3 (2)": {}
"8.3.7.3 (3)": {}
"8.3.7.3 (4)": {}
"8.3.7.3 (5)": {}
"8.3.7.3 (6)": {}
"8.3.7.3 (7)": {}
"8.3.7.3 (8)": {}
"8.3.7.4 (1)": {}
"8.3.7.4 (2)": {}
"8.3.7.4 (3)": {}
"8.3.8.1 (1)":
  title: {de: Geltung für Wände, en: Scope for walls}
  status: informative
  reason:
    de: Der Absatz sagt nur, für welche Wände 8.3.8 gilt; die Regeln erfassen jede aufgeführte.
    en: It only says which walls 8.3.8 covers; the rules take every listed one.
"8.3.8.1 (2)": {}
"8.3.8.2.1 (1)": {}
"8.3.8.2.1 (2)": {}
"8.3.8.2.1 (3)": {}
"8.3.8.2.1 (4)": {title: {de: Wechselnde Längskraft in Wänden, en: Varying axial force in walls}}
"8.3.8.2.2 (1)": {}
"8.3.8.2.2 (2)": {}
"8.3.8.2.2 (3)": {}
"8.3.8.2.2 (4)": {}
"8.3.8.2.2 (5)": {}
"8.3.8.2.2 (6)":
  title: {de: Empfohlene Querkraft-Einhüllende in Mischsystemen, en: Recommended shear envelope in dual systems}
  status: not-held
  reason:
    de: Die Empfehlung steht nur in Bild 16, das im vorliegenden Abdruck fehlt.
    en: The recommendation stands only in Figure 16, which the held copy lacks.
"8.3.8.2.3 (1)": {}
"8.3.8.2.3 (2)": {}
"8.3.8.2.3 (3)": {}
"8.3.8.3": {title: {de: Tragfähigkeit der Wände, en: Resistance of walls}}
"8.3.8.4 (1)": {}
"8.3.8.4 (2)": {}
"8.3.8.4 (3)": {}
"8.3.8.4 (4)": {}
"8.3.8.4 (5)": {}
"8.3.8.5 (1)": {}
"8.3.8.5 (2)": {}
"8.3.8.5 (3)": {}
"8.3.8.5 (4)": {}
"8.3.8.5 (5)": {}
"8.3.8.5 (6)": {}
"8.3.8.5 (7)": {}
"8.3.8.6 (1)": {}
"8.3.8.6 (2)": {}
"8.3.8.6 (3)": {}
"8.4 (1)": {}
"8.4 (2)": {}
"8.4 (3)": {}
"8.4 (4)": {}
