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
D3:
  place: 12.2.1 (2)
  doubtful: no
  text:
    de: Gedruckt wird eine Beschleunigung zu einem Beiwert addiert. Gemeint ist k_e = k + a_g·γ_I/g, wie
      die Massenkräfte in Absatz (1) zeigen.
    en: As printed, an acceleration is added to a ratio. It means k_e = k + a_g·γ_I/g, as the inertia
      forces of paragraph (1) show.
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
      Seiten zusammen; ein Überstand oder Versatz zählt ebenso. Fall b) setzt Symmetrie voraus.
    en: Figure 1 is lost. A set-back is the change in the whole dimension, both sides together, and
      an overhang or a shift counts alike. Case b) presumes symmetry.
D12:
  place: Tab. 6
  text:
    de: Decken der Kategorien D bis G zählen auch in anderen Gebäuden mit φ = 1,0.
    en: Slabs of categories D to G count with φ = 1.0 in other buildings too.
D13:
  place: 6.2.2.4.2 (1)
  text:
    de: Gl. (16) deckt nur die zufällige Torsion ab. Eine bestätigte Symmetrie gilt dafür nur, solange
      die berechnete Exzentrizität e_0 höchstens 1 cm beträgt, oder höchstens e_1 bei einem Torsionsradius
      nach Absatz (3) c).
    en: Eq. (16) covers accidental torsion alone. Attested symmetry counts for it only while the
      computed eccentricity e_0 is at most 1 cm, or at most e_1 with a torsional radius to paragraph (3) c).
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
G1:
  place: 4.1 (4)
  text:
    de: Ein Bauteil gilt als gefährdet, wenn sein Verschiebeweg kleiner ist als d_g. Der Wert für 100 m
      wird für kleinere Bauwerke nicht abgemindert und für größere erhöht.
    en: A member is at risk where its travel is less than d_g. The value for 100 m is not reduced for
      smaller buildings, and is scaled up for larger ones.
G2:
  place: 6.2.4.2
  text:
    de: Die Norm sagt nicht, wie die Vertikalkomponente überlagert wird. Sie wirkt voll mit der
      horizontalen zusammen, und die ganze quasi-ständige Last schwingt mit.
    en: The standard does not say how the vertical component combines. It acts in full with the
      horizontal one, and the whole quasi-permanent load vibrates.
G3:
  place: Tab. 7
  text:
    de: Ein Bauteil, das Tabelle 7 nicht nennt, erhält q_a = 1,0.
    en: A part that Table 7 does not name takes q_a = 1.0.
G4:
  place: Gl. (35)
  text:
    de: Die Klammer wird für weiche Bauteile null oder negativ; sie zählt mindestens mit 1, wie es für
      EN 1998-1 berichtet wird. H ist die Höhe der obersten Decke, und z/H darf darüber größer als 1
      sein.
    en: For flexible parts the bracket falls to zero or below; it counts as at least 1, as is reported
      for EN 1998-1. H is the height of the top slab, and above it z/H may exceed 1.
G5:
  place: 7.2.6 (2)
  text:
    de: Das 1,5fache gilt für gefüllte Fugen und bezieht sich auf die Wurzel der Quadratsumme, wie im
      Ziegel-Leitfaden.
    en: The factor 1.5 is for filled joints and applies to the root of the sum of squares, as in the
      Ziegel guide.
G6:
  place: 7.2.6 (1)
  text:
    de: 7.1 (3) und (4) erlassen die Nachweise nach 7.2. Eine aufgeführte Fuge wird dennoch auf jedem
      Weg geprüft, und eine verneinte Bestätigung zu Bauteilen, Fugen oder Gründung sperrt jeden Weg.
    en: 7.1 (3) and (4) waive the checks of 7.2. A listed joint is checked on every route all the same,
      and a denied attestation on parts, joints or foundations bars every route.
G7:
  place: 11.4 (3), (6)
  text:
    de: „1 cm² oder 1 %“ wird als der größere Wert gelesen, und „soll“ als Anforderung.
    en: “1 cm² or 1 %” is read as the larger of the two, and “soll” as a requirement.
G8:
  place: 11.7.3 (2), (3)
  text:
    de: DIN 1053-1 liegt nicht vor. Ihre Spannungen sind Eingaben und schließen das Knicken ein.
      Verglichen werden die Randspannung des gerissenen Querschnitts und die Schubspannung c·V/(l_c·t).
    en: DIN 1053-1 is not held. Its stresses are inputs and include buckling. They are held against the
      edge stress of the cracked section and the shear stress c·V/(l_c·t).
G9:
  place: 12.1.1 (4)
  text:
    de: Der Absatz spricht von Erddruckwiderständen, begrenzt sie aber auf 30 % des aktiven Erddrucks.
      Es gilt der gedruckte, kleinere Wert.
    en: The paragraph speaks of earth resistance, yet limits it to 30 % of the active pressure. The
      printed, smaller value counts.
G10:
  place: 12.1.2 (6)
  text:
    de: Sohlen liegen gleich tief, wenn sie höchstens 1 cm abweichen. Als deutlich verschieden gelten
      Pfähle neben Flachgründungen.
    en: Bases are level where they differ by at most 1 cm. Piles beside shallow foundations count as
      markedly different.
G11:
  place: 12.2.1 (1), (2)
  text:
    de: Die ungünstigste ebene Bruchfläche ist geschlossen gelöst, ohne Wandreibung und Kohäsion. Die
      Trägheit der Wand zählt auch beim vereinfachten Ansatz. Wasser wiegt 10 kN/m³.
    en: The worst plane of failure is solved in closed form, without wall friction or cohesion. The
      wall's inertia counts in the simplified approach too. Water weighs 10 kN/m³.
G13:
  place: 7.1 (2)
  text:
    de: Auch mit q = 1,0 gelten die Regeln der Abschnitte 8 bis 12. Tabelle 16 ist eine der dort
      genannten günstigeren Regelungen.
    en: The rules of chapters 8 to 12 hold with q = 1.0 too. Table 16 is one of the more favourable
      rules that the paragraph allows.
G14:
  place: 11.7.3 (4)
  text:
    de: Steifen Mauerwerkswände ein Bauwerk anderer Bauart mit aus, gilt in ihrer Richtung höchstens
      q = 1,5. Die Norm regelt diesen Fall nicht.
    en: Where masonry walls help to brace a building of another material, q is at most 1.5 in their
      direction. The standard does not treat this case.
G15:
  place: 7.2.4
  text:
    de: Eine Flachgründung nimmt keinen Zug auf. Verglichen werden die erhöhte Erdbebenkraft und die
      quasi-ständige Last mit dem Eigengewicht. Sicherheiten nach DIN 1054 und das Kippen werden
      bestätigt.
    en: A shallow foundation takes no tension. The increased seismic force is held against the
      quasi-permanent load with the foundation's weight. The margins of DIN 1054 and overturning are
      attested.
G16:
  place: 11.7.3 (7)
  text:
    de: Tabelle 8 ist nur für die Zonen 1 und 2 genannt. Sie wird auch für den Nachweis über die
      Mindestauflast in Zone 3 verlangt, weil die 20 % nicht mit dem Bedeutungsbeiwert wachsen.
    en: Table 8 is named for zones 1 and 2 alone. It is demanded for the proof by the minimum load in zone
      3 too, since the 20 % do not grow with the importance factor.
G17:
  place: 6.1 (3), Fußnote 1
  text:
    de: Verschiebungen gelten für θ und für Fugen als kritisch. In Betonbauten werden die des ungerissenen
      Wandmodells dafür verdoppelt, also mit halber Steifigkeit unter denselben Kräften gerechnet.
    en: Displacements count as critical for θ and for joints. In concrete buildings those of the uncracked
      wall model are doubled there, which is half the stiffness under the same forces.
G18:
  place: 4.3.3 (2)
  text:
    de: Was allmählich ist, wird bestätigt. Widerlegt ist die Bestätigung durch eine nach oben wachsende
      Steifigkeit oder durch mehr als die 1,5-fache Masse des Geschosses darunter, die auch ein
      zugeschlagenes leichtes Dach nicht erklärt.
    en: What is gradual is attested. The attestation is refuted by a stiffness that grows upwards, or by
      more than 1.5 times the mass of the storey below, which not even an added light roof explains.
G19:
  place: 11.7.3 (1)
  text:
    de: Übernommene Schnittgrößen gelten am Fuß. Am Kopf wirkt M − V·h, wenn der Verlauf bestätigt ist,
      sonst M + V·h.
    en: Imported forces are those at the foot. The head takes M − V·h where the moment's course is
      attested, and otherwise M + V·h.
G20:
  place: 11.6 (4)
  text:
    de: Was „nahe“ heißt, ist nicht beziffert und wird bestätigt. Dagegen spricht eine Exzentrizität über
      dem Torsionsradius, denn dann verschiebt die Drehung den Massenschwerpunkt weiter als die Translation.
    en: No figure says what "close" is, so it is attested. An eccentricity beyond the torsional radius
      refutes it, for the twist then moves the centre of mass further than the sway does.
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
