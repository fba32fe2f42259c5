# The register of readings, model-labelled. Where a text stays doubtful, the rules take the safe side.
C1:
  place: 5.5
  doubtful: no
  text:
    de: Eine Decke trägt die halben Wände darunter und darüber. Ein leichtes Dach wird dem obersten
      Geschoss zugeschlagen. Schnee zählt mit 0,5, wie es der Kalksandstein-Leitfaden aus den
      Einführungserlassen der Länder berichtet.
    en: A slab carries half of the walls below and above it. A light roof is added to the top storey.
      Snow counts with 0.5, as the calcium silicate guide reports from the states' decrees.
C2:
  place: 6.2.2.4.2 (5), (11)
  doubtful: no
  text:
    de: Die Wände wirken als Kragarme über die Bauwerkshöhe, mit Schubverformung und G = 0,4 E. Jede
      Wand erhält den ungünstigeren Anteil aus e_min und e_max und über die Torsion einen Anteil des
      Bebens quer zu ihr. Die Exzentrizitäten weisen von S nach M.
    en: Walls act as cantilevers over the building's height, with shear deformation and G = 0.4 E.
      Each takes the worse share of e_min and e_max and, through torsion, a share of the earthquake
      across it. Eccentricities point from S towards M.
C3:
  place: Gl. (19)
  doubtful: no
  text:
    de: Für einen symmetrischen Grundriss ergibt Gl. (19) 0/0. Gl. (18) liefert null, also ist e_2 = 0.
    en: For a symmetric plan eq. (19) is 0/0. Eq. (18) gives zero, so e_2 = 0.
C4:
  place: DIN 1053-100, 9.9.5
  text:
    de: Der Faktor c folgt aus der gesamten Wandhöhe. Der Kalksandstein-Leitfaden nennt nur die Spanne
      1,0 bis 1,5 und die Grenze h/l = 2; der lineare Verlauf ab h/l = 1 folgt dem Ziegel-Leitfaden
      und trifft die gedruckten Widerstände.
    en: The factor c follows from the whole height of the wall. The calcium silicate guide gives only
      the range 1.0 to 1.5 and the limit h/l = 2; the straight line from h/l = 1 follows the Ziegel
      guide and meets the printed resistances.
C5:
  place: 5.5 (4)
  text:
    de: DIN 1055-100 liegt nicht vor. Es gelten die Beiwerte ψ_2 der EN 1990 aus zweiter Hand.
    en: DIN 1055-100 is not held. The factors ψ_2 are those of EN 1990, at second hand.
D1:
  place: Tab. 15, 11.6 (10)
  doubtful: no
  text:
    de: „Steifigkeitsklasse“ ist ein Lesefehler des Abdrucks für Steinfestigkeitsklasse. Die leeren
      Felder rechts von „KvNz“ sind ebenfalls nicht zulässig.
    en: “Steifigkeitsklasse” is a scan error for the units' strength class. Blank cells to the right
      of “KvNz” are not permitted either.
D2:
  place: 7.1 (4), 11.7.1
  text:
    de: 7.1 (4) verlangt eine wohnähnliche Nutzung und in den Zonen 2 und 3 Regelmäßigkeit; 11.7.1
      nennt beides nicht. Beides wird verlangt.
    en: 7.1 (4) demands a use like a dwelling's and, in zones 2 and 3, regularity; 11.7.1 mentions
      neither. Both are demanded.
D6:
  place: 6.2.2.4.2 (3), Gl. (42)
  doubtful: no
  text:
    de: Das gedruckte I_s ist der Trägheitsradius l_s.
    en: The printed I_s is the radius of gyration l_s.
D8:
  place: 6.2.2.1 (2)
  text:
    de: Für sich gelesen schließt der Absatz unsymmetrische Grundrisse aus. Tabelle 1, Fußnote b, und
      6.2.2.4.2 (2) lassen sie unter den dortigen Bedingungen zu; dem folgen die Regeln.
    en: Read alone, the paragraph bars unsymmetric plans. Note b of Table 1 with 6.2.2.4.2 (2) permits
      them under the conditions given there, and the rules follow that.
D9:
  place: Tab. 14, 11.2 (2)
  text:
    de: DIN 1053-1 liegt nicht vor. Ohne Angabe gilt die größte Geschosshöhe der Wand als Knicklänge.
      Die Grenzen der DIN 1053-1 und die Stege der Steine werden bestätigt, sofern der Fall keine
      Zahlen nennt.
    en: DIN 1053-1 is not held. Unless stated, the wall's greatest storey height is its buckling
      length. That code's own limits and the units' webs are attested unless the case gives figures.
D10:
  place: 4.3.3 (1), 11.6 (5)
  text:
    de: Eine Wand läuft durch, wenn im Nachbargeschoss sie selbst oder eine gleich lange Schubwand an
      derselben Stelle steht. Für 4.3.3 (1) darf sie unter dem Dach eines Rücksprungs enden.
    en: A wall runs through where the next storey has the wall itself, or a shear wall of the same
      length in its place. For 4.3.3 (1) it may end under the roof of a set-back.
D11:
  place: 4.3.3 (4)
  text:
    de: Bild 1 fehlt im Abdruck. Als Rücksprung zählt die Änderung der ganzen Abmessung, also beide
      Seiten zusammen; ein Überstand zählt ebenso. Fall b) setzt Symmetrie voraus.
    en: Figure 1 is lost. A set-back is the change in the whole dimension, both sides together, and
      an overhang counts alike. Case b) presumes symmetry.
D12:
  place: Tab. 6
  text:
    de: Decken der Kategorien D bis G zählen auch in anderen Gebäuden mit φ = 1,0.
    en: Slabs of categories D to G count with φ = 1.0 in other buildings too.
D13:
  place: 6.2.2.4.2 (1)
  text:
    de: Gl. (16) deckt nur die zufällige Torsion ab. Eine bestätigte Symmetrie gilt dafür nur, solange
      die berechnete Exzentrizität e_0 nicht größer ist als die zufällige e_1.
    en: Eq. (16) covers accidental torsion alone. Attested symmetry counts for it only while the
      computed eccentricity e_0 is no larger than the accidental e_1.
D14:
  place: 7.1 (3) a)
  text:
    de: Wo das vereinfachte Verfahren nicht gesichert anwendbar ist, gilt der Plateauwert mit λ = 1.
    en: Where the lateral force method is not shown to apply, the plateau counts, with λ = 1.
D15:
  place: 7.2.2 (3)
  text:
    de: Der Zuschlag des empfindlichsten Geschosses gilt für alle Geschosse dieser Richtung.
    en: The factor of the most sensitive storey applies to all storeys in that direction.
D16:
  place: Tab. 15, Fußnote c
  text:
    de: Die Fußnote steht an den Festigkeitsklassen. Interpoliert wird nur zwischen ihnen, nicht
      zwischen den Einwirkungsstufen. Betonwände zählen nicht zur Schubwandfläche.
    en: The note is attached to the strength classes. Only they are interpolated, not the levels of
      action. Concrete walls do not count towards the area.
D17:
  place: 11.7.3 (4)
  text:
    de: h ist die Geschosshöhe, wie im Kalksandstein-Leitfaden; das ungünstigste Geschoss zählt.
    en: h is the storey height, as in the calcium silicate guide; the least favourable storey counts.
K1:
  place: 6.2.2.4.2 (3), Gl. (19)
  doubtful: no
  text:
    de: Der Kalksandstein-Leitfaden paart jede Exzentrizität mit dem Torsionsradius der anderen
      Richtung. Die Regeln folgen der Norm; zum Versatz in x gehört k_T/k_y. Wand 15 seines Beispiels
      erhält so 77,8 kN statt 63,95 kN.
    en: The calcium silicate guide pairs each eccentricity with the other direction's torsional
      radius. The rules follow the standard, where the offset along x goes with k_T/k_y. Wall 15 of
      its example then takes 77.8 kN, not 63.95 kN.
K2:
  place: DIN 1053-100, 9.9.5
  doubtful: no
  text:
    de: Die überdrückte Länge ist auf die Wandlänge begrenzt. Der Kalksandstein-Leitfaden lässt sie
      darüber wachsen und druckt für voll überdrückte Wände bis zu 13 % kleinere Widerstände.
    en: The compressed length is capped at the wall's length. The calcium silicate guide lets it grow
      beyond, and prints resistances up to 13 % lower for fully compressed walls.
K3:
  place: 6.2.2.2 (1)
  doubtful: no
  text:
    de: λ = 0,85 gilt ab drei Geschossen. Der Kalksandstein-Leitfaden setzt bis zu drei noch 1,0 an.
    en: λ = 0.85 holds from three storeys. The calcium silicate guide keeps 1.0 up to three.
K4:
  place: DIN 1053-100, 9.9.5
  doubtful: no
  text:
    de: Der Kalksandstein-Leitfaden nennt Hohlblocksteine zweimal; beim Beiwert 0,033 sind Lochsteine gemeint.
    en: The calcium silicate guide names hollow blocks twice; with the factor 0.033 it means perforated units.
K6:
  place: DIN 1053-100, Tab. 5, 9.9.5
  doubtful: no
  text:
    de: Steine mit Grifflöchern gelten für f_k als Vollsteine und für f_bz als Lochsteine.
    en: Units with grip holes count as solid for f_k and as perforated for f_bz.
K7:
  place: DIN 1053-100, Knicken
  text:
    de: Die Quelle nennt Φ_2 ohne Biegung in Wandebene. In halber Höhe wird Φ_2 mit der dortigen
      Abminderung für die Ausmitte in Wandlängsrichtung multipliziert.
    en: The source gives Φ_2 without bending in the wall's plane. At mid-height Φ_2 is multiplied by
      the reduction for the lengthwise eccentricity there.
