# The register of readings, chosen by a language model. Where a text stays doubtful, the rules take the safe side.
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
  alternative:
    de: c folgt aus der Geschosshöhe.
    en: c follows from the storey height.
    rules:
      c: between(max(s.height for s in wall.storeys) / wall.length, 1, 1.0, 2, 1.5)
C5:
  place: 5.5 (4)
  text:
    de: DIN 1055-100 liegt nicht vor. Es gelten die Beiwerte ψ_2 der EN 1990 aus zweiter Hand.
    en: DIN 1055-100 is not included. The factors ψ_2 are those of EN 1990, at second hand.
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
  alternative:
    de: Wie in 11.7.1 kommt es auf Nutzung und Regelmäßigkeit nicht an.
    en: As in 11.7.1, neither use nor regularity matters.
    rules:
      residential_use: "true"
      regularity_required: "true"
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
    en: DIN 1053-1 is not included. Unless stated, the wall's greatest storey height is its buckling
      length. That code's own limits and the units' webs are attested unless the case gives figures.
D10:
  place: 4.3.3 (1), 11.6 (5)
  text:
    de: Eine Wand läuft durch, wenn sie im Nachbargeschoss auf oder unter einer Schubwand steht, auch einer
      dünneren oder kürzeren. Für 4.3.3 (1) darf sie unter dem Dach eines Rücksprungs enden.
    en: A wall runs through where it stands on or under a shear wall of the next storey, be that thinner or
      shorter. For 4.3.3 (1) it may end under the roof of a set-back.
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
  alternative:
    de: h ist die Höhe des Bauwerks.
    en: h is the height of the building.
    rules:
      wall_aspect: min(H / max(w.length for w in shear_walls[s]) for s in storeys if count(shear_walls[s]) > 0)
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
  alternative:
    de: Die Klammer darf unter 1 fallen.
    en: The bracket may fall below 1.
    rules:
      part_acceleration: a_g * gamma_I * S * max(3 * (1 + z_a / H_a) / (1 + Delta_T^2) - 0.5, 0)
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
  alternative:
    de: Der kleinere der beiden Werte genügt.
    en: The smaller of the two is enough.
    rules:
      confining_steel: confining_member.A_s >= min(1[cm^2], 1[%] * confining_member.width * confining_member.depth)
G8:
  place: 11.7.3 (2), (3)
  text:
    de: DIN 1053-1 liegt nicht vor. Ihre Spannungen sind Eingaben und schließen das Knicken ein.
      Verglichen werden die Randspannung des gerissenen Querschnitts und die Schubspannung c·V/(l_c·t).
    en: DIN 1053-1 is not included. Its stresses are inputs and include buckling. They are compared with the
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
GF1:
  place: 7.2.5 (2)
  text:
    de: >-
      Ein Einzelfundament oder eine Pfahlgruppe steht unter jeder Stütze eines Rahmens oder Verbands, sonst ein
      Fundament unter jedem ganzen Bauteil. Eine Platte erhält die Summe ihrer Bauteile, als einziges Fundament
      mindestens die Kräfte des Bauwerks. Ein Element mit angegebener Steifigkeit steht auf seinen zwei Enden, die es
      mit keinem teilt. Zur größeren Horizontalkraft treten 30 % der anderen. Die Kräfte gelten am Fuß des untersten
      Geschosses. Von angegebenen und berechneten gilt die größere. Eine angegebene Überfestigkeit zählt mindestens
      mit Widerstand durch Beanspruchung des Bauteils. Sind nur Geschossmassen angegeben, trägt eine Holztafel höchstens,
      was das Momentengleichgewicht um den ferneren Rand zulässt.
    en: >-
      A pad or a pile group stands beneath each column of a frame or bay; otherwise one foundation stands beneath each
      whole member. A raft takes the sum of its members, and as the only foundation at least the building's forces. An
      element with a stated stiffness stands on its two ends, which it shares with no other. The greater horizontal
      force is joined by 30 % of the other. The forces hold at the foot of the lowest storey. Of stated and computed
      ones the greater counts. A stated overstrength counts as at least the member's resistance over its demand.
      Where only storey masses are stated, a timber panel carries at most what the balance of moments about the farther
      edge allows.
GF2:
  place: 7.2.5 (2)
  text:
    de: >-
      Die Grenzen stehen in keiner Norm. Unter Bauteilen mit angegebenen Kräften erreicht die Überfestigkeit 90 % der
      kleinsten Reserve oder von q. Ohne Kellerkasten und Platte erhält mindestens ein Fundament 80 % der Kräfte des am
      wenigsten belasteten aussteifenden Bauteils. Vom Moment, und mit Zerrbalken von der Horizontalkraft, genügen 40 %.
    en: >-
      These bounds are in no standard. Beneath members with stated forces, the overstrength reaches 90 % of the least
      reserve or of q. Without a rigid basement or a raft, at least one foundation takes 80 % of the forces of the least
      loaded bracing member. Of the moment, and with ties of the horizontal force, 40 % suffice.
G15:
  place: 7.2.4
  text:
    de: Eine Flachgründung nimmt keinen Zug auf. Verglichen werden die erhöhte Erdbebenkraft und die
      quasi-ständige Last mit dem Eigengewicht. Sicherheiten nach DIN 1054 und das Kippen werden
      bestätigt.
    en: A shallow foundation takes no tension. The increased seismic force is compared with the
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
    de: Was allmählich ist, wird bestätigt. Widerlegt ist die Bestätigung durch eine nach oben deutlich
      wachsende Steifigkeit oder durch mehr als die 1,5-fache Masse des Geschosses darunter, die auch ein
      zugeschlagenes leichtes Dach nicht erklärt.
    en: What is gradual is attested. The attestation is refuted by a stiffness that clearly grows upwards, or by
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
Q13:
  place: 11.6 (4)
  text:
    de: Verfehlt der Grundriss die Bedingung aus 6.2.2.4.2 (3) c), weckt schon eine Exzentrizität über 10 %
      seiner Abmessung Zweifel an nahen Mittelpunkten.
    en: Where the plan misses the condition of 6.2.2.4.2 (3) c), an eccentricity above 10 % of its size
      already casts doubt on close centres.
Q14:
  place: "Tab. 14"
  text:
    de: In Zone 1 gilt die Schlankheitsgrenze 25 der Mauerwerksnorm. Wird sie nur mit der Geschosshöhe als
      Knicklänge überschritten, ist das ein Zweifel. Ebenso eine Knicklänge unter der halben Geschosshöhe. Unter
      65 % der Geschosshöhe muss eine Querwand bis auf 25 cm heranreichen; ohne Wandlagen ist die Wand höchstens
      30 Dicken lang.
    en: In zone 1 the masonry code's slenderness limit of 25 holds. Exceeding it only with the storey height as
      buckling length is a doubt. So is a buckling length below half the storey height. Below 65 % of the storey
      height a cross wall must come within 25 cm; without positions, the wall is at most 30 thicknesses long.
Q15:
  place: Tab. 3
  text:
    de: Die Tabelle nennt Beispiele. Eine niedrigere Kategorie als dort für die Nutzung genannt braucht
      daher eine Begründung. Für Kategorie I nennt sie nur landwirtschaftliche Bauten; ohne Begründung gilt sie
      auch für Lager und sonstige Nutzungen, nicht aber für Werkstätten und andere Bauten, in denen sich Menschen aufhalten.
    en: The table gives examples. A lower class than it names for the use therefore needs a reason. For class I it
      names only farm buildings. Stores and other uses need no reason for it either, but workshops and other
      buildings that people occupy do.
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
  alternative:
    de: Φ_2 gilt ohne Abminderung für die Ausmitte in Wandlängsrichtung.
    en: Φ_2 holds without the reduction for the lengthwise eccentricity.
    rules:
      N_Rd_mid: [{when: N_Ed_mid > 0, then: Phi_2 * A * f_d}]

Q40:
  place: 6.2.2.4.2 (6)
  text:
    de: Der Faktor 1,2 und die doppelte zufällige Exzentrizität verlangen alle drei Bedingungen von Absatz
      (3). Fehlt c), erlaubt Absatz (8) ebene Modelle mit dem Faktor 1,25, aber nicht diese Näherungen; es
      gilt Absatz (11).
    en: The factor 1.2 and the doubled accidental eccentricity need all three conditions of paragraph (3).
      Without c), paragraph (8) permits planar models with the factor 1.25, but not these shortcuts; paragraph
      (11) applies.
Q42:
  place: 11.7.3 (2), (4)
  text:
    de: Die Grenzen stehen in keiner Norm. Zweifel wecken im Erdbebenfall eine Druckspannung über 0,75·f_k und
      eine Schubspannung über 0,25 N/mm² + 0,3·σ im überdrückten Querschnitt, und bei bestätigter geringer
      Auslastung eine Dauerspannung über f_k/5.
    en: These bounds are in no standard. In the seismic situation, a compressive stress above 0.75·f_k and a
      shear stress above 0.25 N/mm² + 0.3·σ in the compressed section are doubted, and with low stress
      attested, a lasting stress above f_k/5.
Q44:
  place: DIN 1053-100, Tab. 5
  text:
    de: Die Grenze steht in keiner Norm. Zweifel weckt bei Kalksandstein in Normalmörtel ein f_k über dem
      1,5-Fachen des Tabellenwerts; der Spielraum ist für die höheren Werte des Eurocodes. Ein Planelement ohne
      Lochung ist ein Vollstein.
    en: This bound is in no standard. For calcium silicate in general-purpose mortar, an f_k above 1.5 times the
      table's value raises a doubt; the margin is for the Eurocode's higher values. A large element without
      holes is a solid unit.
Q43:
  place: 12.1.1, 12.2.1
  text:
    de: Die Grenzen stehen in keiner Norm. Mindestens ein Fundament erreicht mit H_E/N_G die Hälfte von F_b
      zum Gewicht, und eine einzige Platte 80 % von beiden. Fehlt N_G, vertritt es der Gleitwiderstand.
      Die Sohlreibung trägt höchstens 80 % der kleinsten Vertikalkraft.
      Ein Erddruckbeiwert erreicht drei Viertel des
      aktiven ohne Wandreibung.
    en: These bounds are in no standard. At least one foundation reaches with H_E/N_G half of F_b over the
      weight, and a single raft 80 % of both. Where N_G is absent, the sliding resistance stands in for it.
      Friction at the base carries at most 80 % of the least vertical force.
      An earth pressure coefficient reaches three quarters of the
      active one without wall friction.
M1:
  place: 6.2.3.1, 6.1 (3)
  doubtful: no
  text:
    de: Die Decken sind in ihrer Ebene starr und spannen keine Wand ein; ihre Drehmasse ist die des
      Umrisses, sonst des Rechtecks der Außenmaße.
      Jede Schubwand ist ein ungerissener Stab mit Biegung und Schub in ihrer
      Ebene, mit dem ganzen Querschnitt als Schubfläche. Sie setzt die Wand fort, auf der sie steht.
      Steht sie auf der Decke, geht ihr Fußmoment nach Steifigkeit an die gleichgerichteten Wände darunter.
    en: Floors are rigid in their plane and restrain no wall; their rotary inertia is that of the
      outline, or else of the rectangle of the overall lengths.
      Each shear wall is an uncracked beam that bends and shears in
      its plane, with its whole section as the shear area. It continues the wall on which it stands.
      If it stands on the slab, its foot moment goes by stiffness to the parallel walls below.
M2:
  place: 6.2.3.1 (7)
  text:
    de: Das Wandmodell kann die Bedingungen des Absatzes (5) immer erfüllen. Die Mindestanzahl nach
      Absatz (7) ersetzt sie deshalb nicht; sie wird zusätzlich verlangt, wo 90 % nicht erreicht sind.
    en: The wall model can always meet the conditions of paragraph (5). So the least number of
      paragraph (7) does not replace them; it is demanded besides wherever 90 % is not reached.
M3:
  place: 6.2.3.3 (1)
  text:
    de: Die Kräfte F_i folgen aus Gleichung (14) bei der Schwingzeit der Form mit der größten modalen
      Masse, mindestens aber aus der modalen Gesamterdbebenkraft, und wachsen linear mit der Höhe.
    en: The forces F_i follow from eq. (14) at the period of the mode with the largest effective mass,
      but at least from the modal base shear, and grow linearly with the height.
M4:
  place: 6.2.3.3 (3)
  text:
    de: An ebenen Modellen gelten die Torsionsansätze und der Zuschlag von 25 % wie im vereinfachten
      Verfahren. Eine Wand erhält den größten Faktor ihres Geschosses und der darüber, und über die
      Torsion einen Anteil des Bebens quer zu ihr.
    en: In planar models the treatments of torsion and the increase of 25 % hold as in the lateral
      force method. A wall takes the largest factor of its storey and those above, and through
      torsion a share of the earthquake across it.

# Readings of chapter 8, chosen by a language model. Where a text stays doubtful, the rules take the safe side.
D4:
  place: Gl. (73) bis (75)
  text:
    de: Gl. (73) druckt „min“ für eine Mindestdicke; es gilt der größte der drei Werte. Gl. (74) und (75)
      drucken dieselbe Bedingung; Gl. (75) gilt für die kürzeren Randelemente, auf der Grenze Gl. (74).
    en: Eq. (73) prints “min” for a least thickness; the largest of the three values counts. Eq. (74) and
      (75) print the same condition; (75) holds for the shorter boundary elements, and (74) on the limit.
B1:
  place: 8.1.3 (4)
  text:
    de: Der Verzicht nach 7.1 (3) oder (4) erfasst Tragfähigkeit und Duktilität. DIN 1045-1, der Ausschluss
      von Flachdeckenrahmen, die Mindestfestigkeit C16/20 und 8.4 werden auf jedem Weg verlangt.
    en: The waiver of 7.1 (3) or (4) covers resistance and ductility. DIN 1045-1, the exclusion of flat
      slab frames, the least strength C16/20 and 8.4 are demanded on every route.
B2:
  place: 8.1.2
  text:
    de: Betonbauteile in Bauten anderer Bauart folgen Abschnitt 8, ohne Angabe in Duktilitätsklasse 1 und
      in Klasse 2 als Wandsystem. Tragen sie Horizontallast ab, gilt der kleinere Verhaltensbeiwert.
    en: Concrete members in a building of another kind follow chapter 8, in ductility class 1 unless stated
      and as a wall system in class 2. Where they take horizontal load, the lower behaviour factor holds.
B3:
  place: 8.2 (6)
  text:
    de: Die Erhöhung um 20 % wird auf das ganze Moment und die ganze Querkraft angesetzt, also auch auf
      deren Anteil aus Vertikallast.
    en: The increase of 20 % is applied to the whole moment and the whole shear force, and so to their
      share from vertical load as well.
B4:
  place: 8.2 (5), 8.3.6.3 (2)
  text:
    de: Die Grenzen der Längskraft gelten auch bei unsymmetrischer Bewehrung, die der Riegel auch für den
      Steg von Plattenbalken. Weil das Moment wechselt, kann jede Bewehrungslage die gezogene sein.
    en: The limits on axial force hold for unsymmetric reinforcement too, and those on beams for the web of
      a T-beam too. As the moment reverses, either layer of bars may be the one in tension.
B5:
  place: 8.3
  text:
    de: Regeln mit „sollte“ werden wie Anforderungen behandelt. Die örtliche Duktilität wird nach 8.3.1 (2)
      nur von Bauteilen verlangt, die Erdbebenlasten abtragen, und von Abfangeträgern.
    en: Rules worded with “should” are treated as requirements. By 8.3.1 (2), local ductility is demanded
      only of members that resist the earthquake, and of transfer beams.
B6:
  place: 8.3.3.1 (1)
  text:
    de: Die Grenze von 50 % gilt wörtlich, also auch für niedrige Bauten, denn Anmerkung 2 nimmt nur
      eingeschossige Rahmen aus. Eine angegebene Geschossmasse liegt in Höhe ihrer Decke. Folgen die Massen
      aus den Lasten, zählen die Wände mit ihrer wirklichen Höhenlage. Eine Decke genau auf 2H/3 liegt unter
      ihrer Oberkante und damit nicht im obersten Drittel, wohl aber die halben Wände darüber. Von einer
      angegebenen Masse zählt deshalb dort ein Viertel, ebenso bis zu einem Zehntel der Geschosshöhe tiefer.
    en: The limit of 50 % holds literally, and so for low buildings too, since note 2 exempts one-storey
      frames alone. A stated storey mass lies at the level of its slab. Where the masses follow from the
      loads, the walls count at their true heights. A slab exactly at 2H/3 lies below its top face, and so
      outside the top third, but half the walls above it lie inside. A quarter of a stated mass therefore
      counts there, and up to a tenth of the storey height lower.
B7:
  place: 8.3.3.2.1 (4)
  text:
    de: Als vorherrschend gilt die gedrungenste Wand der Richtung, solange ähnliche Wände nicht bestätigt
      sind. Ohne Wände ist k_w = 1; ein umgekehrtes Pendel mit Wänden erhält den Wert eines Wandsystems.
    en: The squattest wall of the direction counts as prevailing unless similar walls are attested. Without
      walls k_w is 1; an inverted pendulum with walls takes the value of a wall system.
B8:
  place: 8.3.5.3 (2), (3)
  text:
    de: Mechanische Stöße und Übergreifungen werden nur für Stützen und Wände erlaubt. In kritischen
      Bereichen von Balken gelten sie deshalb als unzulässig.
    en: Mechanical splices and laps are allowed for columns and walls alone. They therefore count as not
      permitted in the critical regions of beams.
B9:
  place: 8.3.7.3 (5), Bild 12, 20
  text:
    de: Die Bilder liegen nicht vor. Der Kern wird bis zur Bügelachse gemessen. Ohne Angabe von Σb_i² gilt
      der größte Abstand gehaltener Stäbe auf dem ganzen Umfang des Kerns.
    en: The figures are not included. The core is measured to the hoops' axis. Where Σb_i² is not stated, the
      largest distance between held bars counts all round the core.
B10:
  place: 8.3.8.5 (1)
  text:
    de: Der Beiwert c_w der Anmerkung wird immer angesetzt. Der mit M_Ed/M_Rd abgeminderte Grundwert bleibt
      mindestens 1. Eine Entlastung durch Umverteilung mindert dieses M_Ed nicht.
    en: The note's factor c_w is always applied. The basic factor reduced by M_Ed/M_Rd stays at 1 or more.
      Relief by redistribution does not lower that M_Ed.
B11:
  place: 8.3.8.2.2 (3) a), Bild 14
  text:
    de: Das Bild liegt nicht vor. Es gilt der größere Wert aus der versetzten Momentenlinie, geradlinig
      zwischen den Geschossen, und der versetzten Geraden vom Fußmoment zur Wandoberkante.
    en: The figure is not included. The larger value counts of the shifted moment diagram, straight between
      storeys, and the shifted straight line from the base moment to the top of the wall.
B12:
  place: 8.3.8.2.2 (6), Bild 16
  text:
    de: Die für schlanke Wände von Mischsystemen empfohlene Einhüllende der Querkraft steht nur in einem
      Bild, das nicht vorliegt. Sie wird nicht angesetzt; Gl. (66) gilt über die ganze Höhe.
    en: The shear envelope recommended for slender walls of dual systems stands only in a figure that is
      not included. It is not applied; eq. (66) holds over the whole height.
B13:
  place: 8.3.8.5
  text:
    de: Auch gedrungene Wände brauchen Randelemente. ω_v folgt dem Wortlaut und damit der Bewehrung des
      Randelements, bezogen auf dessen Fläche. Die Grenze der Längskraft von Stützen gilt für die ganze Wand.
    en: Squat walls need boundary elements too. ω_v follows the wording, and so the boundary element's bars
      over its own area. The columns' limit on axial force holds for the whole wall.
B14:
  place: 8.1.2 (2), 11.7.3 (4)
  text:
    de: Steifen in einem Betonbau auch Mauerwerkswände aus, gilt der kleinste Verhaltensbeiwert für
      unbewehrtes Mauerwerk.
    en: Where masonry walls help to brace a concrete building, the least behaviour factor of unreinforced
      masonry holds.
B15:
  place: 8.3.3.1 (1)
  text:
    de: Steht in einer Richtung nur eine Betonwand und trägt sie mindestens die halbe Horizontallast,
      dissipiert vor allem ihr Fuß. Das Tragwerk gilt dort als umgekehrtes Pendel.
    en: Where a direction has only one concrete wall and it takes at least half of the horizontal load,
      its foot does most of the dissipating. The structure counts as an inverted pendulum there.

# Readings of the chapters on steel and timber, chosen by a language model.
Q100:
  place: 8.1.3 (3)
  text:
    de: >-
      Die Beiwerte und Festigkeiten stehen in DIN 1045-1, die nicht enthalten ist; DIN 4149 nennt für Beton nur
      γ_c = 1,5 zu Gl. (67). Die Grenzen sind eigene, mit Spielraum gegenüber üblichen Angaben, und wecken nur
      Zweifel: f_cd über 0,6 f_ck und f_yd über 0,9 f_yk (außergewöhnlich 0,7 und 1,0; ohne Angabe f_yk = 500
      N/mm²), in Klasse 2 f_yd unter 0,75 f_yk. In N/mm² liegt f_ctm zwischen 0,6 + 0,06 f_ck (höchstens 3,6) und
      1,2 + 0,065 f_ck, das Quantil unter drei Vierteln der oberen Grenze.
    en: >-
      The factors and strengths stand in DIN 1045-1, which is not included; for concrete DIN 4149 gives only
      γ_c = 1.5, with eq. (67). The bounds are our own, with a margin over usual entries, and only raise doubts:
      f_cd above 0.6 f_ck and f_yd above 0.9 f_yk (0.7 and 1.0 in the accidental situation; f_yk = 500 N/mm²
      unless stated), and in class 2 f_yd below 0.75 f_yk. In N/mm², f_ctm lies between 0.6 + 0.06 f_ck (3.6 at
      most) and 1.2 + 0.065 f_ck, and the fractile below three quarters of the upper bound.
Q101:
  place: 7.2.2 (1)
  text:
    de: >-
      Angegebene Wandkräfte unter 90 % derer des Wandmodells wecken Zweifel. Steifen auch Stützen aus, werden
      Querkraft und Moment des Modells zuvor mit dem angegebenen Anteil der Wände abgemindert.
    en: >-
      Stated wall forces below 90 % of the wall model's raise a doubt. Where columns brace too, the model's
      shear and moment are first reduced to the stated share of the walls.
Q102:
  place: 7.2.2 (1)
  text:
    de: >-
      Die Bauteile eines Betonbaus sollen 90 % von Geschossquerkraft und Kippmoment tragen, bei einem eigenen
      genaueren Verfahren 70 % der Werte aus Ersatzkräften. Normalkräfte wirken höchstens mit der halben
      Gebäudelänge als Hebel. Ungezählte Stützen stehen höchstens im Raster von 3 m. Die Druckkräfte sollen 90
      % des Gewichts erreichen, ohne gezählte Stützen 50 %, und die kleinsten Stützenkräfte 125 % nicht
      übersteigen.
    en: >-
      The members of a concrete building should carry 90 % of the storey shear and overturning moment, or 70 %
      of the lateral forces' values under a finer analysis of your own. Normal forces have at most half the
      building's length as their lever. Uncounted columns stand at most on a grid of 3 m. The compression
      should reach 90 % of the weight, or 50 % without counted columns, and the columns' least forces should
      not exceed 125 %.
CP1:
  place: 6.1 (1)
  text:
    de: >-
      Ein Stahlbetonrahmen ist ungerissen, am Fuß eingespannt und in seinen Achsen gerechnet. Neben dem Steg wirkt eine
      Plattenbreite von 8 h_f mit. Seine Geschosssteifigkeit gilt für Kräfte nach Höhe mal Masse. Kreuzende Rahmen teilen
      Stützen, die höchstens 25 cm auseinander liegen. Stahlbeton wiegt 25 kN/m³; die Platte steckt in der Deckenlast.
    en: >-
      A concrete frame is uncracked, fixed at its base and analysed along its axes. A width of slab of 8 h_f acts beside
      the web. Its storey stiffness holds for forces by height times mass. Crossing frames share columns that lie at most
      25 cm apart. Reinforced concrete weighs 25 kN/m³; the slab is part of the floor's load.
CP2:
  place: 8.3.7.1 (2)
  text:
    de: >-
      Die größten Geschossquerkräfte eines Rahmens wirken zugleich, mit beiden Vorzeichen. Die Deckenlast verteilt sich
      über die Riegel wie ihre Einzugsfläche. Der Riegel erhält die ganze Kraft aus der Decke als
      Zug oder Druck. Eine Zeile wird für die ungünstigsten Werte all ihrer Stäbe nachgewiesen, mit Momenten in den
      Knotenachsen. Angegebene Schnittgrößen, die mehr als 10 % günstiger sind, wecken einen Zweifel.
    en: >-
      A frame's greatest storey shears act together, with either sign. The slab's load is spread along the beams as their
      tributary area is. The beam takes the whole force from the floor as tension or compression. A row is
      verified for the worst values of all its members, with moments at the joints' centres. Stated forces that are over
      10 % more favourable raise a doubt.
CP3:
  place: 8.3.7.2 (1)
  text:
    de: >-
      DIN 1045-1 ist nicht enthalten. Biegewiderstände folgen bis C50/60 aus ebenen Querschnitten: Beton ohne Zug, linear bis
      f_cd bei 2 ‰ und bis 3,5 ‰ gestaucht, Stahl ohne Verfestigung. Stützen zählen mit der kleinsten Stabzahl und dem kleinsten
      Stab auf jeder Seite, Riegel mit dem Steg und der Zuglage; die untere läuft durch. Bei erhöhter Bemessung wächst die
      Spanne der Normalkraft mit. Knicken bleibt bei der Bemessung nach DIN 1045-1.
    en: >-
      DIN 1045-1 is not included. Up to C50/60, bending resistances follow from plane sections: concrete without tension,
      linear up to f_cd at 2 ‰ and compressed to 3.5 ‰, steel without hardening. Columns count with the fewest and smallest
      bars on each side, beams with the web and the tension layer; the bottom one runs through. Under increased design the
      range of the normal force grows too. Buckling stays with the design to DIN 1045-1.
CP4:
  place: 8.1.1 (2)
  text:
    de: >-
      Der Name eines Baustoffsatzes nennt f_ck, f_yk und die Duktilität; E_s ist dann 200 000 N/mm². Zugfestigkeiten und
      Modul des Betons liefert die Bibliothek structuralcodes nach EN 1992-1-1:2004; DIN 1045-1 kann davon abweichen.
      Die Schranken eines angegebenen Moduls stehen in keiner Norm.
    en: >-
      A grade's name states f_ck, f_yk and the ductility; E_s is then 200,000 N/mm². The library structuralcodes gives the
      concrete's tensile strengths and modulus by EN 1992-1-1:2004; DIN 1045-1 may differ. The bounds of a stated modulus
      stand in no standard.
CP5:
  place: 7.2.2 (1)
  text:
    de: >-
      Die Grenzen stehen in keiner Norm. Neben einem Grundriss steht jede Betonwand darin. Die ständige Last einer Decke
      erreicht 90 % der Platte neben den Riegeln, und die Lasten auf Rahmen erreichen 80 % des Gewichts aus den Massen.
      Querkraft mal Länge eines Balkens, ohne Angabe 20 Höhen, erreicht das 1,5-fache Stützmoment. Die größte
      Durchstanzkraft erreicht die halbe Geschosslast der leichtesten nicht aussteifenden Stütze. Eine Stütze hat höchstens
      die doppelte Fläche ihrer kleinsten Stäbe und 1,5 Bügelschenkel je Stab einer Seite und Richtung. Ein Einzelfundament
      erhält 80 % der leichtesten Fußlast und, ohne steifen Keller, eines ein Viertel des Fußmoments einer Wand.
    en: >-
      These bounds are in no standard. Where there is a plan, each concrete wall stands in it. A floor's permanent load
      reaches 90 % of the slab beside the beams, and the loads on frames reach 80 % of the weight by the masses. A beam's
      shear times its span, 20 depths unless stated, reaches 1.5 times its hogging moment. The greatest punching force
      reaches half the load per storey of the lightest column outside the bracing. A column has at most twice the area of
      its smallest bars, and 1.5 hoop legs for each bar of a side, each way. One pad takes 80 % of the lightest foot's load
      and, without a rigid basement, one takes a quarter of a wall's foot moment.
CP6:
  place: 7.2.2 (1)
  text:
    de: >-
      Eine Wand im Grundriss biegt sich als Rechteck in ihrer Ebene, unter der kleinsten und der größten Normalkraft.
      Ihre Stäbe verteilen sich gleichmäßig über Randelemente und Steg. Wo Balken in Wände einbinden, ist der
      Widerstand anzugeben. Jeder Schenkel eines Kerns trägt für sich und mit eigenen Randstäben. Seine Kräfte
      wachsen wie seine Biegesteifigkeit mit den ganzen Querwänden, geteilt durch die Versteifung des Geschosses.
      Jenseits von T_C
      weckt die so berechnete Schwingzeit einen Zweifel. Die Grenzen stehen in keiner Norm: 9 % Stahl im Randelement,
      4 % im Steg, das 1,25-fache berechnete Moment, und als Querkraft je Länge das Größere aus 3 a_s f_yd und 0,04
      b_w f_ck.
    en: >-
      A wall of the plan bends as a rectangle in its plane, under the least and the greatest normal force. Its bars
      are spread evenly over the boundary elements and the web. Where beams frame into walls, the resistance has to be
      stated. Each leg of a core resists alone, with end bars of its own. Its forces
      grow as its bending stiffness does with the whole cross walls, divided by the stiffening of the storey.
      Beyond T_C the period so computed raises a
      doubt. The bounds are in no standard: 9 % of steel in the boundary element, 4 % in the web, 1.25 times the
      computed moment, and as shear per length the greater of 3 a_s f_yd and 0.04 b_w f_ck.
Q108:
  place: 7.2.2 (1)
  text:
    de: >-
      Die Grenzen stehen in keiner Norm und gelten, wo nur Rahmen mit angegebenen Kräften aussteifen. Im vereinfachten
      Verfahren erreichen die Stützen die ganze Geschossquerkraft. Zwei der größten Stützenmomente, bei einem Geschoss
      eines, erreichen 80 % des Stützmoments am Außenknoten. Das größte V·l erreicht 80 % des größten Stützenmoments.
      Die schwerste Stütze trägt die Hälfte dessen, was vier der leichtesten Innenriegel ohne ihren Erdbebenanteil in
      allen Geschossen auflegen. Ein Riegel hat 90 % der Querkraft, die eine Last in Feldmitte zu seinen Momenten ergibt;
      ohne Angabe spannt er das 1,25-fache des Rasters der schwersten Stütze. Von ungezählten Stützen trägt die schwerste
      80 % eines Felds, dessen Seiten bei Gleichlast aus Momenten und Querkraft der Innenriegel folgen.
    en: >-
      These bounds are in no standard, and hold where only frames with stated forces brace the building. Under the
      lateral force method the columns reach the whole storey shear. Two of the greatest column moments, or one with a
      single storey, reach 80 % of the hogging moment at an exterior joint. The greatest V·l reaches 80 % of the
      greatest column moment. The heaviest column carries half of what four of the lightest interior beams put on it
      in all storeys, less their seismic part. A beam has 90 % of the shear that a load at midspan gives with its moments;
      unless stated, it spans 1.25 times the grid of the heaviest column. Of uncounted columns the heaviest carries 80 %
      of a bay whose sides follow from the interior beams' moments and shear under a uniform load.
Q160:
  place: 7.2.2 (1)
  text:
    de: >-
      Die Grenzen stehen in keiner Norm. Die Last der schwersten aussteifenden Stütze ergibt ihre Einzugsfläche;
      ungezählte Stützen stehen nicht enger als 90 % von deren Seitenlänge. Die Druckkräfte der Wände übersteigen
      das Gewicht höchstens um 15 %, zuzüglich eines Kräftepaars mit 3 m Hebel für das Kippmoment, das ihre
      Momente nicht aufnehmen.
    en: >-
      These bounds are in no standard. The load of the heaviest bracing column gives its tributary area;
      uncounted columns stand no closer than 90 % of that area's side. The walls' compression exceeds the weight
      by 15 % at most, plus a couple with a lever of 3 m for the overturning moment that their moments leave.
Q107:
  place: 7.2.2 (1)
  text:
    de: >-
      Die Grenzen stehen in keiner Norm. Beide Momente des stärksten Riegels einer Richtung erreichen zusammen
      75 % des größten V·l der Stützen, bei zwei Geschossen 60 %, bei einem 25 %; l ist höchstens die kleinste Geschosshöhe. Bei
      kompaktem Grundriss wiegt das schwerste Geschoss mindestens 90 % der dünnsten Platte über Länge und
      Breite. Gezählte Stützen, deren mittlere Druckkräfte das Gewicht um mehr als 15 % übersteigen, stehen
      nicht alle im selben Geschoss und nennen deshalb ihre Geschosse.
    en: >-
      These bounds are in no standard. The two moments of a direction's strongest beam together reach 75 % of
      the columns' greatest V·l, 60 % with two storeys or 25 % with one; l is the least storey height at most. On a compact
      plan the heaviest storey weighs at least 90 % of the thinnest slab over length and width. Counted columns
      whose mean compression exceeds the weight by more than 15 % do not all stand in one storey, so they name
      their storeys.
Q103:
  place: 7.2.2 (1)
  text:
    de: >-
      Das Endmoment einer Stütze soll 80 % von V·l/2 erreichen, ohne freie Länge mit 70 % der kleinsten
      Geschosshöhe. Beide Riegelmomente sollen zusammen ein Viertel des Stützenmoments erreichen, an Außenstützen
      die Hälfte, und ihre
      Anteile bis auf 10 % aufgehen. Der Lastanteil der Wände darf 15 Prozentpunkte von dem abweichen, was die
      Querkräfte zulassen.
    en: >-
      A column's end moment should reach 80 % of V·l/2, with 70 % of the least storey height where no clear
      length is stated. A beam's two moments together should reach a quarter of the column's, or half at an
      exterior one, and their parts
      should add up within 10 %. The walls' share may differ by 15 percentage points from what the shear
      forces allow.
Q104:
  place: 7.2.2 (1)
  text:
    de: >-
      Eigene, großzügige Schranken der Widerstände, die in keiner Norm stehen und nur Zweifel wecken. Mit den
      größten Festigkeiten nach Q100 fließen alle Stäbe mit 110 % um den gedrückten Rand, und die Querkraft
      erreicht 0,4 A_c · f_cd. Ohne Angabe hat ein Balken 4 % Bewehrung je Seite, eine Stütze 10 % und eine Wand
      4 %; neben angegebenen Randelementen hat der Steg 1 %.
    en: >-
      Generous bounds of our own on the resistances, which are in no standard and only raise doubts. With the
      highest strengths of Q100, all bars yield at 110 % about the compressed edge, and the shear reaches
      0.4 A_c · f_cd. Unless stated, a beam has 4 % of bars on each face, a column 10 % and a wall 4 %; beside
      stated boundary elements the web has 1 %.
Q105:
  place: 8.1.2 (3)
  text:
    de: >-
      Zwei Angaben desselben Maßes dürfen um 1 % abweichen, und Teile müssen in ihr Bauteil passen. Gehaltene
      Stäbe stehen im Mittel mindestens 50 mm auseinander, Eckstäbe höchstens 35 mm hinter der Bügelachse. Ein
      Modul unter 8000 N/mm² + 150 f_ck weckt Zweifel. Die Grenzen sind eigene und stehen in keiner Norm.
    en: >-
      Two statements of one dimension may differ by 1 %, and parts have to fit into their member. Held bars
      stand at least 50 mm apart on average, and corner bars at most 35 mm behind the hoop's axis. A modulus
      below 8000 N/mm² + 150 f_ck raises a doubt. The bounds are our own, and in no standard.
Q106:
  place: 8.3.3.1 (1)
  text:
    de: >-
      Anschlüsse, Kopplung und Tragwerkstyp müssen zu den aufgeführten Bauteilen passen. Ein angegebener
      Torsionsradius darf den der Wände um 10 % übersteigen; mit Rahmen oder ohne Wandmodell gilt die halbe
      Diagonale des Grundrisses. Wände sind ähnlich, solange ihre Schlankheiten höchstens um den Faktor 2
      abweichen.
    en: >-
      Joints, coupling and structural system have to fit the listed members. A stated torsional radius may
      exceed the walls' by 10 %; with frames or without a wall model, half the plan's diagonal bounds it.
      Walls are alike while their slenderness differs by a factor of 2 at most.
D5:
  place: Gl. (87), Tab. 13
  text:
    de: Gl. (87) teilt ein Moment durch eine Querkraft; gerechnet wird M_pl/M_sd, bei mittleren
      Verbindern der kleinere Wert aus (86) und (87). Der gedruckte Faktor für mittlere Verbinder steigt
      von 1,2 auf 1,5 und springt beim langen Verbinder auf 1,2 zurück. Er wird in beiden Richtungen
      interpoliert. Als Widerstand gilt der kleinere Wert, für die Anschlüsse der größere.
    en: Eq. (87) divides a moment by a shear force; M_pl/M_sd is used, and for medium links the lesser
      of (86) and (87). The printed factor for medium links rises from 1.2 to 1.5 and drops back to 1.2
      at the long link. It is interpolated both ways. The lesser value serves as a resistance, the
      greater for the connections.
D7s:
  place: Tab. 10, Tab. 12
  text:
    de: Die Skizzen fehlen im Abdruck. Von den Schätzwerten α_u/α_1 ist nur 1,2 für exzentrische
      Verbände erhalten; für Rahmen gilt ohne eigene Berechnung 1,0. In Tabelle 12 gelten die strengeren
      unteren Zeilen, solange der Fall nicht die oberen wählt. Für q > 6 mit einer Ausnutzung über 0,15
      gibt es keine Zeile; das ist nicht zulässig.
    en: The sketches are missing from the reprint. Of the estimates of α_u/α_1 only 1.2 for eccentric
      bracing remains; frames get 1.0 unless the ratio is computed. Table 12 is read in its stricter
      lower rows unless the case chooses the upper ones. It has no row for q > 6 with an axial load
      ratio above 0.15, which is not permitted.
S1:
  place: 9.1.3 (3), 9.2, 7.1 (4)
  text:
    de: Für Stahl nennt 9.1.3 (3) nur den Vergleich mit Wind; 7.1 (4) gilt aber für jede Bauart. Beide
      Wege erlassen nur die Rechnung, also bleiben die Stahlbaunorm und die Sicherung der Schrauben
      gefordert. Querschnitte der Klasse 4 und K-Verbände verlangen q = 1,0 und schließen deshalb den
      Weg nach 7.1 (4) aus.
    en: For steel, 9.1.3 (3) names only the comparison with wind, but 7.1 (4) holds for every material.
      Both routes waive the calculation alone, so the steel code and secured bolts are still demanded.
      Class 4 sections and K bracing need q = 1.0 and thus close the route of 7.1 (4).
S2:
  place: 9.3.4 (2)
  text:
    de: Die Abweichungen von Streckgrenze und Maßen werden multipliziert, ohne sich aufzuheben. Solange
      keine Streckgrenze gemessen ist, zählt der Höchstwert der Zeichnung. Wie im Beispiel des Absatzes
      ist erst über 1,1 zu überprüfen.
    en: The deviations of yield strength and dimensions are multiplied and do not offset each other.
      Until a yield strength is measured, the highest value on the drawings counts. As in the
      paragraph's example, a review is due only above 1.1.
S3:
  place: Tab. 10
  text:
    de: Die Zeilen 2 a) und 5 setzen Zugdiagonalen voraus. Wirkt in derselben Richtung ein V-Verband
      mit, gilt dessen q = 2. Das q eines Betonkerns aus Abschnitt 8 wird nicht ein zweites Mal für den
      Aufriss abgemindert.
    en: Rows 2 a) and 5 presume tension diagonals. Where V bracing acts in the same direction, its q = 2
      holds. A concrete core's q from chapter 8 is not reduced a second time for the elevation.
S4:
  place: Tab. 11, Tab. 12
  text:
    de: Die Anforderungen folgen der gewählten Duktilitätsklasse, auch wenn q unter deren Spanne liegt.
      Tabelle 11 gilt auch für Zugdiagonalen, die bei Lastumkehr gedrückt werden. Tabelle 12 gilt nach
      9.3.5.1 (2) b) für alle Stützen der Klasse 3, nicht nur in Rahmen.
    en: The demands follow the chosen ductility class even where q lies below its range. Table 11 also
      covers tension diagonals, which are compressed when the load reverses. Following 9.3.5.1 (2) b),
      Table 12 covers all columns of class 3, not only those of frames.
S5:
  place: 9.3.5.4 (6), (7)
  text:
    de: Absatz (6) ist als λ ≤ 1,1 gelesen. Die Stäbe eines V-Verbands sind selbst dissipativ; ihre
      Knicklast wird gegen N_Ed nachgewiesen, und die Druckdiagonalen in 9.3.2 (4) meinen die der
      exzentrischen Verbände. Der Verweis auf 9.3.3.3 (10), den es nicht gibt, meint
      9.3.5.3 (10).
    en: Paragraph (6) is read as λ ≤ 1.1. The bars of V bracing are themselves dissipative; their
      buckling resistance is checked against N_Ed, and the compression diagonals of 9.3.2 (4) are those
      of eccentric bracing. The reference to 9.3.3.3 (10), which does not exist,
      means 9.3.5.3 (10).
S6:
  place: 9.3.5.3 (4), (5), (7)
  text:
    de: Die Bedingungen mit „sollte“ sind verbindlich. V_sd des Riegels folgt aus M_pl an beiden Enden
      mit f_yk, denn eine Überfestigkeit erhöht V_pl ebenso.
    en: The conditions worded with “should” are binding. The beam's V_sd follows from M_pl at both ends
      with f_yk, since any overstrength raises V_pl alike.
S7:
  place: 9.3.5.5 (5), (6), Bild 23
  text:
    de: Tabelle 13 gilt neben E_d ≤ R_d und bis N_sd/N_pl,Rd = 0,15. Die Anschlüsse erhalten die
      verfestigte Gelenkkraft mit f_y,max,d bei gleichen Endmomenten. Zwischen 0,02 und 0,08 rad wird
      der Steifenabstand nicht interpoliert. Für mittlere Verbinder nennt Bild 23 keinen; es gilt der
      kleinere von kurzem und langem Verbinder.
    en: Table 13 holds beside E_d ≤ R_d, up to N_sd/N_pl,Rd = 0.15. The connections get the hardened
      hinge force with f_y,max,d and equal end moments. The stiffener spacing is not interpolated
      between 0.02 and 0.08 rad. Figure 23 has none for medium links; the lesser of the short and the
      long link's holds.
S8:
  place: 9.1.1 (1), 10.2 (4)
  text:
    de: Für Stahl- oder Holzbauteile in einem Bauwerk anderer Bauart nennt die Norm kein gemeinsames q.
      Es darf für keinen der Baustoffe zu groß sein. Anschlüsse und Deckentafeln allein begrenzen es
      nicht; ihre Schnittgrößen dürfen aber auf keinem größeren q beruhen.
    en: The standard has no common q for steel or timber members in a building of another material. It
      must not be too large for any of the materials. Connections and floor panels alone do not limit it,
      but their forces must not rest on a larger q.
S9:
  place: 9.3.5.4 (3), (8), 9.3.5.5 (7)
  text:
    de: Alle Verbände einer Richtung zählen als ein Verband, für die Grenze von 20 % wie für Ω. In
      exzentrischen Verbänden folgt Ω wie gedruckt aus Gl. (86), auch bei langen Verbindern.
    en: All bracings of a direction count as one, for the limit of 20 % as for Ω. In eccentric bracing Ω
      follows from eq. (86) as printed, for long links too.
H1:
  place: 10.1 (1), (2), 7.1 (3), (4)
  text:
    de: DIN 1052 ist auf jedem Nachweisweg einzuhalten. Die Duktilitätsklasse und ihre Regeln in 10.3 zählen
      nur im rechnerischen Nachweis, denn die anderen Wege nutzen keine Duktilität.
    en: DIN 1052 binds on every route. The ductility class and its rules in 10.3 count only in the
      calculation, since the other routes use no ductility.
H2:
  place: 10.3 (3)
  text:
    de: Die aufgezählten Regeln sind dort ein Weg unter anderen; die für geklebte Tafeln und für den
      Schubfluss gelten hier immer. Eine geklebte Wandtafel setzt ihre Richtung in Klasse 1, eine
      geklebte Decken- oder Dachtafel beide.
    en: The listed rules are one way among others there; those for glued panels and for the shear flow
      always bind here. A glued wall panel puts its direction in class 1, a glued floor or roof panel
      both.
H3:
  place: 10.3 (2)
  text:
    de: Die Grenze von 10 % gilt für jede Tafel, nicht nur im Mittel des Geschosses. Ein nicht genannter
      Plattenwerkstoff braucht wie Mehrschichtplatten einen Eignungsnachweis.
    en: The limit of 10 % holds for each panel, not just on average over the storey. A board that is not
      named needs proof of its suitability, as multilayer boards do.
SP1:
  place: 9.1.3 (1), 9.3.5.4 (4)
  text:
    de: Verbände sind Gelenkfachwerke, in denen von gekreuzten Diagonalen nur die gezogene wirkt. Rahmen haben
      steife Ecken und werden in ihren Achsen ohne Schubverformung gerechnet. Der Riegel eines Verbands trägt seine
      Last ohne die Diagonalen und dazu die ganze Querkraft als Druck. Stäbe eines V erhalten zusätzlich die Last
      eines Mittelauflagers, seine Stützen das Kippmoment am Geschossfuß. Ohne Angabe gilt der größte zulässige
      Verhaltensbeiwert.
    en: Braced bays are pinned trusses, in which only the stretched one of two crossed diagonals acts. Frames have
      rigid joints, and are analysed on their axes without shear strain. A bay's beam carries its load without the
      diagonals, and the whole shear in compression. The braces of a V also take the load of a middle support, and
      its columns the overturning moment at the storey's foot. Unless one is stated, the largest permitted behaviour
      factor holds.
SP2:
  place: 9.1.3 (2), 9.3.5.4 (5)
  text:
    de: Stahl hat E = 210 000 N/mm², 78,5 kN/m³ und die Streckgrenze seines Namens. Schub trägt der Steg zwischen
      den Flanschmitten. Angegebene plastische Werte dürfen um 3 % vom Profil abweichen, die Querkraft vom lichten
      Steg bis zum Steg mit 30 % der Flansche reichen. Die Schlankheit gilt um die schwache Achse mit der
      Systemlänge, bei gekreuzten Diagonalen mit einem Viertel davon. Eine Drucktragfähigkeit über der Eulerlast der
      Systemlänge weckt Zweifel. Das tut auch eine Druckkraft über dem, was die schwache Achse nach Perry und
      Robertson mit der geringen Imperfektion η = 0,2 · (λ − 0,2) trägt.
    en: Steel has E = 210,000 N/mm², 78.5 kN/m³ and the yield strength of its name. The web between the flanges'
      middles carries the shear. Stated plastic values may differ from the section's by 3 %, and the shear may range
      from the clear web to the web with 30 % of the flanges. Slenderness is taken about the weak axis with the
      system length, and for crossed diagonals with a quarter of it. A resistance to compression above Euler's load
      of the system length is doubted. So is a compression above what the weak axis carries after Perry and Robertson
      with the slight imperfection η = 0.2 · (λ − 0.2).
SP3:
  place: 9.1.3 (1)
  text:
    de: Auflast mindert den Zug am Stützenfuß nicht, sodass zu große Einzugsflächen nichts begünstigen. Stützen
      zweier Elemente, die höchstens 0,3 m auseinander stehen, sind eine Stütze und tragen beide Normalkräfte voll.
      Lasten unter dem Gewicht eines Deckenstreifens von 1 m
      oder über dem 1,5-fachen Geschossgewicht wecken Zweifel, ebenso eine Streckenlast unter dem Gewicht des Giebels darüber.
    en: Weight does not reduce the uplift at a base, so tributary areas that are too large favour nothing. Columns
      of two elements at most 0.3 m apart are one column, and carry both normal forces in full. Loads below the
      weight of a strip of floor 1 m wide,
      or above 1.5 times the storey's weight, are doubted. So is a line load below the weight of the gable above.
SP4:
  place: 9.3.2 (4)
  text:
    de: Anschlüsse und Füße tragen die Kräfte beim Fließen des eigenen Elements mit f_y,max,d. Im Verband zählt das
      Geschoss mit der größten Reserve. Im Rahmen folgt die Normalkraft aus Fließgelenken in allen Riegeln und die
      Querkraft aus Fließgelenken an den Stützenenden.
    en: Connections and bases carry the forces at which their own element yields with f_y,max,d. In a braced bay the
      storey with the greatest reserve counts. In a frame the normal force follows from hinges in all beams, and the
      shear from hinges at the ends of the column.
SP5:
  place: 7.2.2 (1), 9.1.3 (2)
  text:
    de: Eine Stütze, die zwei Rahmen gehört, weckt Zweifel. Neben N trägt ein Profil höchstens (N_pl − N) · h / 2, ein
      unbenannter Querschnitt M_pl · (1 − (N / N_pl)²). Eigene Schnittgrößen erreichen 80 % der Querkraft eines Elements
      mit angegebener Steifigkeit. Ein solches Element in Stahl hat höchstens ein Feld je volle 5 m, wenn es nicht mehr nennt.
    en: A column that belongs to two frames is doubted. Beside N a rolled section carries at most (N_pl − N) · h / 2, and
      an unnamed one M_pl · (1 − (N / N_pl)²). Typed forces reach 80 % of the shear of an element with a stated
      stiffness. Such an element of steel has at most one bay for each full 5 m, unless it states more.
SP6:
  place: 9.1.1 (1)
  text:
    de: Ein Verband oder Rahmen, der nur Steifigkeit und Widerstände nennt, gilt als Stahl und weckt Zweifel, solange
      Geschoss und Richtung keine Stäbe dafür aufführen. Im Holzbau ohne Stahlbauteile gilt er als Holz, wenn Holzstäbe
      aufgeführt sind oder die Richtung nicht mit Tafeln ausgesteift ist.
    en: A braced bay or frame that states only stiffness and resistances counts as steel, and is doubted while its storey
      and direction list no members for it. In a timber building without steel members it counts as timber, if timber
      members are listed or panels do not brace that direction.
SP7:
  place: 9.1.3 (2), 9.3.2
  text:
    de: Der Erdbebenanteil der Normalkraft einer Verband- oder Rahmenstütze wirkt auch als Zug, in den Klassen 2 und 3 mit
      Überfestigkeit. Was N_G übersteigt, muss ein Anschluss tragen, den kein Bauteil nennt oder braucht. Ohne N_G ist der
      Anteil höchstens die Summe der größten Vertikalkräfte der Verbandstäbe und Rahmenriegel aller Geschosse. Ein Stab ohne
      Neigung ist so steil, wie die Querkraft am Fuß zulässt, und mindestens 45°.
    en: The seismic part of the normal force in a column of a bracing or frame acts in tension too, with overstrength in
      classes 2 and 3. What exceeds N_G must be carried by a connection that no member names or needs. Without N_G that
      part is at most the sum of the greatest vertical forces of the braces and frame beams of all storeys. A brace without
      an inclination is as steep as the shear at the base allows, and at least 45°.
SP8:
  place: 9.1.3 (2)
  text:
    de: Ohne Angabe trägt ein Stab eines Verbands, was die Formel von Perry und Robertson um die schwache Achse über die
      ganze Länge ergibt, mit der Imperfektion η = 0,8 · λ und geteilt durch 1,2. Die Knicklinien der Stahlbaunormen haben
      die Form η = α · (λ − 0,2). Für jedes α bis 0,8 und jeden Teilsicherheitsbeiwert bis 1,2 liegen sie also höher. Das
      Moment folgt ebenso aus M_el und dem idealen Kippmoment ohne Wölbsteifigkeit, mal (1 − N / N_u)². Die Enden sind
      seitlich und gegen Verdrehen gehalten. Reicht die Schranke nicht, wird die Tragfähigkeit erfragt.
    en: Without an entry, a member of a braced bay carries what the formula of Perry and Robertson gives about the weak
      axis over the full length, with the imperfection η = 0.8 · λ and divided by 1.2. The buckling curves of the steel
      codes have the form η = α · (λ − 0.2), so they lie higher for any α up to 0.8 and any partial factor up to 1.2. The
      moment follows likewise from M_el and the critical moment without warping stiffness, times (1 − N / N_u)². The ends
      are held sideways and against twist. Where the bound does not suffice, the resistance is asked for.
SP9:
  place: 9.2 (6)
  text:
    de: Ein Profil hat mindestens Klasse 3, wenn Steg und Flansche unter vollem Druck als gelenkig gelagerte Platten
      (k = 4 und 0,43) höchstens die bezogene Schlankheit 0,6 haben. Für S235 ist das c/t ≤ 34 und 11.
    en: A section is at least of class 3 if its web and flanges, as hinged plates in full compression (k = 4 and 0.43),
      have a relative slenderness of at most 0.6. For S235 that is c/t ≤ 34 and 11.
SP10:
  place: 9.1.3 (1)
  text:
    de: Ohne Angabe trägt jede Verbandstütze eines eingeschossigen Bauwerks so viel vom Geschossgewicht, wie das
      Momentengleichgewicht um einen Rand des Grundrisses zulässt, solange kein Auflager zieht. Am Rand ist das etwa die
      Hälfte. Tragen Stütze oder Fuß das nicht, wird die Last erfragt. Gegen Abheben zählen nur Riegellast und Eigengewicht.
    en: Without an entry, each braced column of a single-storey building carries as much of the storey's weight as the
      balance of moments about an edge of the plan allows while no support pulls. At an edge that is about half. Where
      the column or its base cannot carry this, the load is asked for. Only the beam's load and the self-weight count
      against uplift.
TP1:
  place: 6.1 (1)
  text:
    de: Eine Wandtafel ist ein Schubfeld aus geschosshohen, ringsum befestigten Platten. Beplankung, Verbindungsmittel,
      Randrippen und Zuganker geben in Reihe nach; Schubanschlüsse und Schwellen sind starr. Weil Auflast die Zuganker
      geschlossen halten kann, gilt für die Erdbebenkraft die Schwingzeit ohne ihren Schlupf.
      Ein Verbindungsmittel trägt höchstens 300 N/mm² · d², eine Randrippe 0,3 % ihrer Dehnsteifigkeit.
    en: A wall panel is a shear field of storey-high boards, fastened along all edges. Sheathing, fasteners, chords and
      hold-downs give in series; shear anchorages and sole plates are rigid. Since weight may keep the hold-downs shut,
      the seismic force follows from the period without their slip.
      A fastener carries at most 300 N/mm² · d², and a chord 0.3 % of its axial stiffness.
TP2:
  place: 7.2.2 (1), 10.2 (7)
  text:
    de: Randrippen und Zuganker nehmen das ganze Kippmoment auf, ohne Entlastung durch Auflast. Schubanschlüsse tragen die
      Querkraft oder die größere Kraft aus der Decke. Die Norm beziffert die Tragreserve nicht; sie ist zweifelhaft,
      wo ein Teil der Tafel höher ausgenutzt ist als die Verbindungsmittel ihrer Beplankung.
    en: Chords and hold-downs take the whole overturning moment, with no relief from weight. Shear anchorages carry the
      shear, or the floor's force if that is greater. The standard gives no figure for the reserve; it is in doubt where
      a part of the panel is utilised more than the fasteners of its sheathing.
TP3:
  place: 7.2.2 (1)
  text:
    de: Eine Decken- oder Dachtafel trägt die ganze Kraft ihrer Ebene in einem Schnitt, über die mittlere Tiefe der Decke.
      Das setzt Gurte über den Wänden voraus. Gurte und Ränder von Öffnungen werden nicht gerechnet.
    en: A floor or roof panel carries the whole force of its level in one section, over the floor's mean depth. This
      presumes chords above the walls. Chords and the edges of openings are not computed.
Q130:
  place: 7.2.2 (1), 9.3.2 (4)
  text:
    de: Ein Anschluss trägt die größten Schnittgrößen seiner Bauteile, ein Moment aber nur an Rahmenriegeln,
      Verbindern und eingespannten Füßen. In den Klassen 2 und 3 wächst der Erdbebenanteil, bis das erste
      dissipative Bauteil mit f_y,max,d fließt. Der Fuß einer Verbandsstütze trägt mindestens die
      Horizontalkraft des schwächsten Stabs, ohne Neigung ein Drittel seiner Kraft. Ein gelenkiger Riegel ohne
      Verweis muss von jedem belasteten Anschluss getragen werden, den kein Bauteil nennt.
    en: A connection carries the greatest forces of its members, but a moment only at frame beams, links and
      fixed bases. In classes 2 and 3 the seismic part grows until the first dissipative member yields with
      f_y,max,d. The base of a bracing's column carries at least the horizontal force of the weakest brace,
      which is a third of its force where no inclination is stated. A pinned beam without a reference must be
      carried by every loaded connection that no member names.
Q131:
  place: 7.2.2 (1)
  text:
    de: Eigene Schnittgrößen sind zweifelhaft unter 80 % der Geschossquerkraft oder des Kippmoments. Ohne
      Anzahlen zählen höchstens 4 Zugdiagonalen, 8 andere Verbandstäbe oder die Stützen eines Rasters von 6 m.
      Stützenmomente erreichen 75 % des Werts aus der Querkraft, Riegelmomente ein Viertel der Stützenmomente,
      Verbandsriegel und Verbinder die halbe Komponente der Stabkraft, Stegfelder die Fließmomente geteilt durch
      2,5 m und Deckentafeln ein Achtel der Kraft ihrer Ebene. Rahmen- und Kragstützen tragen mindestens 10 %
      des Gewichts, alle Stützen ohne Erdbeben höchstens 150 %.
    en: Stated member forces are in doubt below 80 % of the storey shear or the overturning moment. Without
      numbers, at most 4 tension diagonals, 8 other braces or the columns of a 6 m grid count. Column moments
      reach 75 % of what their shear causes, beam moments a quarter of the column moments, bracing beams and
      links half the component of the brace's force, web panels the yield moments over 2.5 m, and floor panels
      an eighth of the force at their level. Frame and cantilever columns carry at least 10 % of the weight, and
      all columns without earthquake at most 150 %.
Q132:
  place: 7.2.2 (1), 10.2 (7)
  text:
    de: Verankerungen im Holzbau nehmen mindestens 80 % der Horizontalkraft ihres Bauteils auf,
      Scheibenanschlüsse die halbe größte Scheibenkraft; ohne Anzahlen zählt jede Zeile vierfach. Die
      Tragreserve ist zweifelhaft, wenn sie höher ausgenutzt sind als jede Wandtafel. Eine Beplankung trägt
      höchstens 5 N/mm² Schub.
    en: Timber anchorages take up at least 80 % of their member's horizontal force, and diaphragm connections
      half the greatest diaphragm shear; without numbers each row counts four times. Their reserve is in doubt
      where they are utilised more than any wall panel. Sheathing carries at most 5 N/mm² in shear.
