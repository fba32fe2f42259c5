# The register of readings, chosen by a language model. Where a text stays doubtful, the rules take the safe side.
Z1:
  place: "Butenweg/Kubalski, Tab. 3.1"
  doubtful: no
  text:
    de: Die Beschreibungen der Untergrundklassen S und T sind gegenüber DIN 4149 vertauscht. Die
      Tabellen 3.2 und 3.3 passen zu S als tiefem Becken; so gilt es hier.
    en: The descriptions of subsoil classes S and T are swapped against DIN 4149. Tables 3.2 and 3.3
      fit S as the deep basin, and so it is here.
Z2:
  place: "Tab. NA.8"
  doubtful: no
  text:
    de: Die letzte Zeile ist als „0,9 < … ≤ 0,9“ gedruckt; Tabelle 7.2 des Leitfadens nennt die
      Obergrenze 2,5 m/s². Die Grenzen der ersten Zeile (27 und 115 mm) nennt sein Abschnitt 7.2.3.1.
    en: The last row is printed as “0.9 < … ≤ 0.9”; the guide's Table 7.2 shows the upper limit, 2.5
      m/s². The first row's limits (27 and 115 mm) are from its section 7.2.3.1.
Z3:
  place: "NA.H"
  text:
    de: Der Anhang hat weitere Bedingungen, die der Leitfaden nicht druckt.
      Von vierzehn Tabellen ist eine hinterlegt, die Regel für α_m nicht. Leere Felder rechts gelten
      wie der letzte Wert, vier Geschosse in Klasse 2 als unzulässig. Zwischen den Festigkeitsklassen
      gilt die niedrigere, in den Fußnoten a und b das kleinste f_k; die Erleichterung der Fußnote c
      wird nicht genutzt. Das Wandmassenverhältnis setzt alle Querwände zu den ansetzbaren Wänden.
      β_M,D2 = 0,4·β_M,D1 ist nur für zwei Geschosse belegt.
    en: The annex has further conditions that the guide does not print.
      One of fourteen tables is included, and not the rule for α_m. Blanks to the right are read as the
      last value, and four storeys in class 2 as not permitted. Between strength classes the lower one
      counts, and in notes a and b the least f_k; the relief of note c is not used. The ratio of wall
      masses sets all cross walls against the walls that count. β_M,D2 = 0.4·β_M,D1 is on record for
      two storeys only.
Z4:
  place: "Tab. NA.7"
  text:
    de: Der Text des Leitfadens verlangt mehr als sechs Wände, die Fußnote der Tabelle mindestens
      sechs; es gilt die Fußnote. Eine Interpolation von q ist nicht erwähnt und unterbleibt. Über
      Fußnote b entscheidet das unterste Geschoss, und jedes weitere, dessen Kräfte bekannt sind. Die
      Normalkraft aus der Rahmenwirkung zählt mit.
    en: The guide's text asks for more than six walls, the table's note for at least six; the note
      counts. Interpolation of q is not mentioned and is not done. Note b is decided by the lowest
      storey, and by others where their forces are known. The normal force from frame action counts too.
Z5:
  place: "Butenweg/Kubalski, Gl. (6.7), Tab. 6.3"
  text:
    de: Gl. (6.7) hat das andere Vorzeichen als (6.8) und (6.9), denen die Regeln folgen. Ist die
      Ausmitte am Kopf die größere, wird der Schub auch dort nachgewiesen. Die Tabelle für ψ ist nur
      ein Auszug und wird nicht verwendet.
    en: Eq. (6.7) has the opposite sign to (6.8) and (6.9), which the rules follow. Where the
      eccentricity at the head is the larger, shear is checked there too. The table for ψ is only an
      excerpt and is not used.
Z7:
  place: "Butenweg/Kubalski, Tab. 7.3 b, 7.4"
  doubtful: no
  text:
    de: Eine der beiden Bedingungen an die kleinste Wandlänge genügt. 0,4 · 9,01 m sind 3,60 m, nicht
      3,92 m. Tabelle 7.4 rechnet mit 1,175 m für die mit 1,18 m genannten Wände.
    en: Either of the two conditions on the least wall length is enough. 0.4 · 9.01 m is 3.60 m, not
      3.92 m. Table 7.4 uses 1.175 m for the walls listed as 1.18 m.
Z8:
  place: "Butenweg/Kubalski, 7.2.6"
  text:
    de: Die Kapazität von 1,06 cm folgt aus 0,004 H mit H = 2,70 m. Die Grenze von 1,61 m/s² folgt aus dem
      Kapazitätsspektrum mit etwa 17 % Dämpfung; sie ist erschlossen und nicht gedruckt. Dort springt der Bedarf,
      sodass der kleine gedruckte dazu passt. Anhang B ergibt eine höhere Grenze.
    en: The capacity of 1.06 cm follows from 0.004 H with H = 2.70 m. The limit of 1.61 m/s² follows from the
      capacity spectrum with about 17 % damping, which is inferred and not printed. The demand jumps there, so
      the small printed one fits. Annex B gives a higher limit.
Z9:
  place: "Butenweg/Kubalski, 7.3"
  doubtful: no
  text:
    de: Der Grundriss von Beispiel 3 liegt nicht vor, und die Summen der Tabelle 7.20 sind entstellt.
      Nur seine Regelmäßigkeitskriterien sind nachgerechnet.
    en: The plan of example 3 is not at hand, and the sums of Table 7.20 are garbled. Only its
      criteria of regularity are recomputed.
Z10:
  place: "Butenweg/Kubalski, Tab. 3.3"
  doubtful: no
  text:
    de: S fällt stufenweise mit S_aP,R. Knapp über 1,0 und 2,0 m/s² ist die Einwirkung deshalb kleiner
      als knapp darunter.
    en: S falls in steps as S_aP,R rises. Just above 1.0 and 2.0 m/s² the action is therefore smaller
      than just below.
Z11:
  place: "NA.I"
  doubtful: no
  text:
    de: Das Raster ist ein lizenzierter Anhang und stammt vom Anwender. Der Leitfaden erlaubt die
      lineare Interpolation oder den größten Eckwert; ohne Angabe gilt dieser. Auf einer Rasterlinie
      zählen nur deren Punkte.
    en: The grid is a licensed annex and comes from the user. The guide allows linear interpolation or
      the largest corner, which counts unless stated otherwise. On a grid line only its own points
      count.
N1:
  place: "Butenweg/Kubalski, Gl. (3.4), (3.5)"
  text:
    de: Der Leitfaden druckt keine Untergrenze des Bemessungsspektrums, und der deutsche Wert ist
      nicht hinterlegt. Die für EN 1998-1 empfohlene Grenze 0,2·a_g wird nicht angesetzt.
    en: The guide prints no floor for the design spectrum, and the German value is not included. The floor
      of 0.2·a_g recommended for EN 1998-1 is not applied.
  alternative:
    de: Die Untergrenze 0,2·a_g gilt.
    en: The floor of 0.2·a_g holds.
    rules:
      design_spectrum: [{when: T > T_C, then: "max(design_spectrum(T, q_i), 0.2 * gamma_I * a_gR)"}]
N2:
  place: "Butenweg/Kubalski, 5.1"
  text:
    de: Der Leitfaden nennt für den Vergleich mit Wind keinen Verhaltensbeiwert. Es gilt q = 1,0 wie
      in DIN 4149. Ist das vereinfachte Verfahren nicht nachweislich zulässig, oder fehlen dem
      Modell ein schweres Dach oder ein weicher Keller, gilt der Plateauwert ohne λ.
    en: The guide names no behaviour factor for the comparison with wind. q = 1.0 is used, as in DIN
      4149. Unless the lateral force method is shown to be permitted, and the model lacks neither a
      heavy roof nor a flexible basement, the plateau counts without λ.
N3:
  place: "Butenweg/Kubalski, Tab. 4.1"
  text:
    de: Zwischen den Zeilen und Spalten gilt der nächsthöhere Wert. Die Mindestdicke von 18 cm gilt
      für die Decken über und unter der Wand. Erdgeschoss ist das unterste aufgeführte Geschoss.
    en: Between rows and columns the next higher value counts. The least thickness of 18 cm holds for
      the slabs above and below the wall. The ground floor is the lowest listed storey.
Q63:
  place: "NA.D.6"
  text:
    de: Eine angegebene Verschiebung unter zwei Dritteln der berechneten weckt Zweifel. Der Abstand lässt
      Raum für ein steiferes Modell und für Fugen, die nicht am ferneren Rand liegen.
    en: A stated displacement below two thirds of the computed one raises a doubt. The margin leaves room
      for a stiffer model, and for joints that are not at the farther edge.
Q64:
  place: "9.7.2 (2) c), (3) b), (6)"
  text:
    de: Zweifel wecken Trennwände, die kürzer als zwei Drittel des Hauses sind oder enger als zwei Drittel
      seiner Breite stehen; eine Schubwand über 7,5 m ohne Querwandachse bis 3,75 m von ihrer Mitte; und
      eine Fläche der Rücksprünge, die um mehr als 15 % der Geschossfläche unter dem liegt, was zum Rechteck
      fehlt.
      Zweifel weckt auch ein Wert des Anhangs NA.H unter dem der Tabelle für große Einspannung bis 1,25 m/s²,
      die als die mildeste gilt.
    en: Doubts are raised by party walls shorter than two thirds of the house or closer than two thirds of
      its width; by a shear wall above 7.5 m with no cross wall's axis within 3.75 m of its middle; and by
      an area of recesses that falls short of what the rectangle lacks by more than 15 % of the floor area.
      A value of Annex NA.H is also doubted below that of the table for large restraint up to 1.25 m/s², which
      is taken to be the mildest.
N4:
  place: "9.5.1 (1), (2)"
  text:
    de: Der Leitfaden prüft die Verbindung von Wänden und Decken nur bei einfachen Mauerwerksbauten;
      dort ist sie eigens zu bestätigen. Auf den anderen Wegen gilt sie mit der Mauerwerksnorm und den
      steifen Decken als bestätigt.
    en: The guide checks the tying of walls and slabs only for simple masonry buildings, where it must
      be attested by itself. On the other routes it counts as attested with the masonry code and the
      rigid slabs.
N5:
  place: "Tab. NA.7"
  text:
    de: Für eingefasstes und bewehrtes Mauerwerk ist nur q hinterlegt. Die Wände werden wie unbewehrte
      nachgewiesen, und ihre Durchbildung wird bestätigt.
      Beschreibt der Fall Einfassung oder Bewehrung so, dass sie DIN 4149, 11.4 oder 11.5 verfehlt, ist die
      Bestätigung zweifelhaft. Das gilt auch, wenn er nur die nicht gewählte der beiden Arten beschreibt.
    en: For confined and reinforced masonry only q is included. The walls are verified as if unreinforced,
      and their detailing is attested.
      Where the case describes ties or bars that miss DIN 4149, 11.4 or 11.5, that attestation is in doubt.
      So it is where the case describes only the kind that is not chosen.
N6:
  place: "Butenweg/Kubalski, Tab. 7.3"
  text:
    de: Die lichte Höhe von 2,70 m kann eine Grenze oder nur ein Maß des Beispiels sein; sie gilt als
      Grenze. Unterschiede von Massen und Wandflächen sind auf den kleineren Wert bezogen.
    en: The clear height of 2.70 m may be a limit or only a measure of the example; it counts as a
      limit. Differences of masses and wall areas are taken over the smaller value.
N7:
  place: "DIN EN 1996-1-1, 6.1.2.2"
  text:
    de: Die Endkriechzahl 0,5 ist die des Leitfadens für seine Ziegel. Für andere Steine ist keine
      hinterlegt.
    en: The final creep coefficient of 0.5 is the guide's for its clay units. None is included for other
      units.
N8:
  place: "DIN EN 1996-1-1/NA, 5.5.1.2"
  text:
    de: ρ_2 folgt dem vereinfachten Verfahren und nur bei voll aufliegender Decke; der Leitfaden nimmt
      im genaueren 0,75 auch für 365 mm. Vierseitig gehaltene Wände zählen wie dreiseitig gehaltene,
      mit b′ gleich der Wandlänge. α_3 = 1 setzt das Überbindemaß von 40 % voraus.
    en: ρ_2 follows the simplified method, and only under a slab that bears in full; in the general
      one the guide takes 0.75 for 365 mm too. Walls held on four sides count as held on three, with
      b′ equal to the wall's length. α_3 = 1 needs the overlap of 40 %.
Q60:
  place: "Butenweg/Kubalski, 4.2.5 to 4.2.9"
  text:
    de: Die Schubtragfähigkeit ist nur für ein Überbindemaß ab 40 % hinterlegt. Die Mauerwerksnorm lässt
      auch kleinere zu, deshalb fragt die Rechnung danach. Wer die Empfehlungen zu Verband, Giebeln oder
      Trennwänden verneint, stellt die Entwurfsgrundsätze in Frage. Verneinte Schlitze oder Lastwege
      widerlegen die Wandquerschnitte und Auflasten des Falls.
    en: The shear resistance is included only for an overlap from 40 %. The masonry code permits smaller ones
      too, so the calculation asks for it. Denying the advice on bond, gables or partitions puts the design
      principles in doubt. Denied chases or load paths refute the sections and loads of the walls as
      entered.
Q66:
  place: "DIN EN 1996-1-1/NA, f_k, 5.5.1.2, 6.1.2.2"
  text:
    de: Zweifel wecken ein f_k von mehr als dem 1,1-fachen Tabellenwert; eine Knicklänge unter 65 % der
      Wandhöhe, mit gehaltenem Rand unter 25 %; und eine Einspannung oder Halterung, deren Bauteil der Fall
      verneint.
      Eine haltende Querwand muss bis auf 25 cm an die Wand reichen.
    en: Doubts are raised by an f_k above 1.1 times the table's value; a buckling length below 65 % of the
      wall's height, or 25 % with a held edge; and a restraint or support whose member the case denies.
      A supporting cross wall must come within 25 cm of the wall.
Q67:
  place: "9.7.2 (3), NA.H.2, Tab. NA.7"
  text:
    de: Eine Wand des untersten Geschosses geht durch, wenn in jedem Vollgeschoss eine Schubwand auf ihrer ganzen
      Länge steht, bis auf die halbe Dicke. Wird sie oben dünner oder sinkt ihre Festigkeitsklasse, gilt sie als
      abgestuft und zählt für Anhang NA.H nicht.
    en: A wall of the lowest storey runs through where, in every full storey, one shear wall stands on its whole
      length, to within half its thickness. If it thins or its strength class drops further up, it is stepped and
      does not count for Annex NA.H.
Q68:
  place: "DIN EN 1996-1-1/NA, 5.5.1.2; NA.H.2"
  text:
    de: Die Grenzen stehen in keiner Norm. Zweifel wecken eine lichte Höhe, der zur Geschosshöhe ohne Decke mehr als
      25 cm fehlen, und für Anhang NA.H eine Auflagertiefe unter 2/3·t oder eine Last außerhalb des Kerns.
    en: These bounds are in no standard. Doubts are raised by a clear height more than 25 cm short of the storey height
      without the slab, and for Annex NA.H a bearing depth below 2/3·t or a load outside the core.
Q69:
  place: NA.I
  text:
    de: Die Grenzen stehen in keiner Norm, und die Karten sind verschieden. Den Zonen 1 bis 3 der DIN 4149
      entsprechen Plateauwerte von 1,0, 1,5 und 2,0 m/s². Zweifel weckt ein S_aP,R unter 0,5, 0,85 und 1,2 m/s².
    en: These bounds are in no standard, and the two maps differ. Zones 1 to 3 of DIN 4149 correspond to plateau
      values of 1.0, 1.5 and 2.0 m/s². An S_aP,R below 0.5, 0.85 and 1.2 m/s² raises a doubt.
N9:
  place: "DIN EN 1996-1-1/NA, 6.1.2.2"
  text:
    de: Wie im Leitfaden gilt die Last quer zur Wand als zentriert, solange weder eine Auflagertiefe noch eine
      Ausmitte angegeben ist. Die Trägheitskräfte quer zur Wand bleiben außer Ansatz.
    en: As in the guide, the load counts as centred across the wall while neither a bearing depth nor an
      eccentricity is stated. Inertia forces across the wall are left out.
N10:
  place: "DIN EN 1996-1-1/NA, 6.1.2.2"
  text:
    de: Sind nur die Schnittgrößen am Fuß bekannt, gelten darüber obere Schranken. Bei übernommenen
      Schnittgrößen wächst das Moment um V·z, solange sein Verlauf nicht bestätigt ist
      ('wall_moments_fall_upwards').
    en: Where only the forces at the foot are known, upper bounds serve above it. With imported forces
      the moment grows by V·z unless its course is attested (wall_moments_fall_upwards).
N11:
  place: "DIN EN 1996-1-1/NA, 3.6.2"
  text:
    de: Der Leitfaden nennt die Reibungsfestigkeit nur für unvermörtelte Stoßfugen. Sie gilt auf der
      sicheren Seite auch für vermörtelte.
    en: The guide gives the sliding strength only for unfilled head joints. On the safe side it serves
      for filled ones too.
N13:
  place: "Butenweg/Kubalski, Tab. 7.3 b"
  doubtful: no
  text:
    de: Der Leitfaden nennt für sein Reihenhaus auch die zweite Möglichkeit erfüllt, obwohl 1,60 m weniger
      als 30 % von 6,585 m sind. Die Regel folgt dem Wortlaut.
    en: The guide marks the second alternative as met for its terraced house, though 1.60 m is less than
      30 % of 6.585 m. The rule follows the wording.
N14:
  place: "Butenweg/Kubalski, Tab. 7.14, 7.18"
  doubtful: no
  text:
    de: Die Tabellen passen zu oben und unten gehaltenen Wänden mit ρ_2 = 0,75, auch für Wand 8, die der
      Text dreiseitig hält (178,10 statt 179,08 kN). Bei Wand 9 wird aus 0,1 % Unterschied im Moment 1,4 %
      im Widerstand, weil nur 7 % ihrer Länge tragen.
    en: The tables fit walls held at head and foot with ρ_2 = 0.75, even wall 8, which the text holds on
      three sides (178.10 against 179.08 kN). In wall 9 a difference of 0.1 % in the moment becomes 1.4 %
      in the resistance, since only 7 % of its length bears.
N15:
  place: "Butenweg/Kubalski, 5.3"
  text:
    de: Die Übersicht des Leitfadens verlangt Regelmäßigkeit in Grund- und Aufriss. Für den Grundriss
      gelten wie in seinem Beispiel 1 die Regeln von 9.7.2 (2) und (3), nicht die von 4.2.3.2.
    en: The guide's summary asks for regularity in plan and elevation. For the plan, as in its example
      1, the rules of 9.7.2 (2) and (3) count, not those of 4.2.3.2.
N16:
  place: "Butenweg/Kubalski, 6.1.1, 7.2.1, 7.2.3.4"
  text:
    de: Der Leitfaden mindert die Erdbebenkraft erst ab drei Vollgeschossen ab und zählt ein Dach mit weniger
      als der halben Masse nicht mit. Dasselbe gilt hier für ein drittes aufgeführtes Geschoss mit höchstens der
      halben Masse des zweiten.
    en: The guide reduces the base shear only from three full storeys, and does not count a roof with less than
      half the mass. Here the same holds for a third listed storey with at most half the mass of the second.

U1:
  place: "Butenweg/Kubalski, 6.2.2, 7.2.6"
  text:
    de: Die Festigkeiten nach 4.3.3.4.1 liegen nicht vor. Die Wandkurven enden bei den Bemessungswerten
      mit γ_M, im ungünstigsten der Schnitte Fuß, Mitte und Kopf. Die Normalkraft bleibt konstant.
    en: The strengths of 4.3.3.4.1 are not at hand. The wall curves level off at the design values with
      γ_M, in the worst of the sections at foot, middle and head. The normal force stays constant.
U2:
  place: "Butenweg/Kubalski, 6.2.2"
  text:
    de: Mit Rahmenwirkung gilt das angegebene ψ, sonst das der Rahmen, wenn der Elastizitätsmodul der Decken
      angegeben ist. Im Übrigen ist die Wand ein Kragarm unter den Kräften des Pushover; nur ihre Steifigkeit
      setzt höhenproportionale Kräfte an. Hat dieser Kragarm das größere ψ, wächst das der Rahmen um ebenso viel.
    en: With frame action the stated ψ counts, or else that of the frames, if the slabs' modulus is stated.
      Otherwise the wall is a cantilever under the forces of the pushover; only its stiffness assumes forces that
      grow with height. Where that cantilever has the greater ψ, the frames' grows by as much.
U15:
  place: "Butenweg/Kubalski, 6.4.2"
  text:
    de: Eine Wand im Rahmen hat eine Kurve für beide Richtungen, mit der ungünstigeren der Normalkräfte N ± ΔN.
      ΔN ist, was die Streifen einer Seite beim Kippen der Wand abgeben, höchstens ihre Grenzkraft. Streifen, die
      auf ihr enden, zählen mit ihrer Grenzkraft; beides wird nach der 30-%-Regel überlagert.
    en: A wall in a frame has one curve for both senses, with the worse of the normal forces N ± ΔN. ΔN is what
      the strips of one side exert when the wall overturns, up to their limit. Strips that end on it count at
      their limit, and the two are combined by the 30 % rule.
U3:
  place: "Butenweg/Kubalski, 6.2.2"
  doubtful: yes
  text:
    de: Der Leitfaden nennt 0,004 H für Reibungsversagen mit σ_0 ≤ 0,15 f_k und 0,003 H für Steinzugversagen
      darüber. Die gemischten Fälle lässt er offen; sie erhalten 0,003 H. Sein Beispiel deutet darauf hin,
      dass σ_0 allein entscheidet. Wer das in der Norm findet, kann es bestätigen. H ist die lichte Höhe.
    en: The guide gives 0.004 H for sliding with σ_0 ≤ 0.15 f_k, and 0.003 H for unit tension above that. It
      leaves the mixed cases open; they get 0.003 H. Its example suggests that σ_0 alone decides. If you find
      that in the standard, you can attest it. H is the clear height.
  alternative:
    de: Bei Schubversagen entscheidet σ_0 allein.
    en: For failure in shear, σ_0 alone decides.
    rules:
      drift_limit: [{when: failure_mode != "bending" and sigma_0 <= 0.15 * f_k, then: 0.004 * h_drift}]
U4:
  place: "Butenweg/Kubalski, 6.2.2; DIN 4149, 6.1 (3)"
  doubtful: yes
  text:
    de: Der Leitfaden nennt keine Steifigkeit der Wandkurven. DIN 4149 erlaubt die ungerissene und nennt für
      Verschiebungen von Stahlbetonbauten 50 %. Dieser Anteil ist für Mauerwerk eine Annahme des Programms.
      Weil keiner der beiden Werte immer sicher ist, wird mit beiden gerechnet.
    en: The guide gives no stiffness for the wall curves. DIN 4149 permits the uncracked one, and names 50 %
      for the displacements of concrete buildings. For masonry that share is the program's assumption. As
      neither value is always safe, both are analysed.
U5:
  place: "Butenweg/Kubalski, 6.2.1"
  text:
    de: Wann die Grundeigenform bestimmt, ist nicht beziffert. Es gelten die Bedingungen des vereinfachten
      Verfahrens an Aufriss und Schwingzeit, und der Torsionsradius muss den Trägheitsradius erreichen;
      sonst ist es zu bestätigen.
    en: No figure says when the fundamental mode governs. The lateral force method's conditions on
      elevation and period are used, and the torsional radius must reach the radius of gyration; otherwise
      it must be attested.
Q65:
  place: "Butenweg/Kubalski, 6.2.1"
  text:
    de: Zweifel wecken eine Grundeigenform mit weniger als 60 % der Masse, ein Torsionsradius unter drei
      Vierteln des Trägheitsradius, eine gerissene Steifigkeit über 75 % und eine Dämpfung über 20 %. Zum
      Beispiel des Leitfadens passen etwa 17 %. Bei Ziegeln, für die 1100 f_k gilt, ist ein E über 1400 f_k
      zweifelhaft.
      Dieselbe Grenze gilt für alle anderen Steine außer Betonsteinen.
    en: Doubts are raised by a fundamental mode with less than 60 % of the mass, a torsional radius below
      three quarters of the radius of gyration, a cracked stiffness above 75 % and a damping above 20 %.
      About 17 % fits the guide's example. For clay, which has 1100 f_k, an E above 1400 f_k is doubted.
      The same bound holds for all other units but concrete blocks.
U6:
  place: "DIN EN 1998-1, 4.3.3.5.1 (6)"
  doubtful: yes
  text:
    de: Der Absatz liegt nicht vor. Das Programm wendet die 30-%-Regel auf Kräfte und Verformungen an. Quer zur
      Richtung wirken mit beiden Vorzeichen 30 % der größten Kraft, die die Wände dort aufnehmen können. Zur
      Zielverschiebung kommen 30 % dessen, was die Verdrehung beim Beben quer dazu die Wände verschiebt.
    en: The paragraph is not at hand. The program applies the 30 % rule to forces and displacements. Across
      the direction, and with either sign, acts 30 % of the greatest force that the walls can resist there.
      The target gains 30 % of the drift that the twist under the crosswise earthquake gives the walls.
U7:
  place: "Butenweg/Kubalski, 6.2.1"
  text:
    de: Eine Wand verliert an ihrer Verformungsgrenze ihre ganze Querkraft. Die Kurve endet beim ersten
      Abfall unter 80 %, auch wenn sie wieder steigen könnte, oder wenn ein Geschoss zum Mechanismus wird. Die zufällige Exzentrizität ist die des
      Anhangs NA.D.
    en: At its drift limit a wall loses all of its shear. The curve ends at its first fall below 80 %,
      even if it could rise again, or where a storey becomes a mechanism. The accidental eccentricity is that of Annex NA.D.
U8:
  place: "Butenweg/Kubalski, Tab. 6.1"
  text:
    de: Es gilt das kleinste α_u/α_1 aller Laststellungen. Nach Fußnote d setzt nur der pauschale Wert
      1,15 Rahmenwirkung voraus. Fußnote b gilt auch hier. Die Gesamterdbebenkraft mal der
      angesetzten Überfestigkeit darf den größten Widerstand nicht übersteigen.
    en: The least α_u/α_1 of all load arrangements counts. By note d, only the flat value 1.15
      needs frame action. Note b binds here too. The base shear times the overstrength used must not
      exceed the peak resistance.
U9:
  place: "Butenweg/Kubalski, 6.2.1"
  doubtful: yes
  text:
    de: Der Leitfaden nennt keinen Dämpfungsansatz und kein η; es ist Gl. (5) der DIN 4149 entlehnt. Die
      angegebene Dämpfung ist durch Rechnung oder Versuch zu belegen. Weil sie erst mit der Verformung
      wächst, mindert sie die Zielverschiebung nicht unter die Fließverschiebung.
    en: The guide gives no damping model and no η, which is borrowed from eq. (5) of DIN 4149. The stated
      damping must be backed by calculation or test. As it grows only with the displacement, it does not
      lower the target below the yield displacement.
U10:
  place: "Butenweg/Kubalski, 6.2.1"
  text:
    de: Verlangt ist die ungünstigste Erdbebenrichtung. Mit schrägen Wänden wird in x und y geschoben und zudem
      in den Achsen, denen die Wandquerschnitte im Mittel folgen; dort gelten auch Eigenform und Abmessungen.
      Jede Wand erhält das größere ψ beider Richtungen. Zur Zielverschiebung kommen 30 % dessen, was das Beben
      quer dazu die oberste Decke seitwärts verschiebt.
    en: The worst direction of the earthquake is demanded. With skew walls the building is pushed in x and y, and
      also along the axes that the walls' cross-sections follow on average, which give the mode and their own
      dimensions. Each wall takes the greater ψ of both directions. The target gains 30 % of how far the
      crosswise earthquake moves the top slab sideways.
U11:
  place: "Butenweg/Kubalski, 6.2.2"
  text:
    de: Das ψ eines Kragarms folgt aus den Wänden, die auf ihm stehen, mit Querkräften nach Steifigkeit; ohne
      Wand darüber ist es 1. Hielten die Wände eines Geschosses bei voller Tragfähigkeit das Moment von oben
      nicht, werden ihre Tragfähigkeiten im selben Verhältnis gemindert.
    en: A cantilever's ψ follows from the walls that stand on it, with shears by stiffness; with no wall above
      it is 1. Where a storey's walls at their full strength would not hold the moment from above, their
      strengths are cut in that proportion.
U12:
  place: "Butenweg/Kubalski, 6.2.1"
  text:
    de: Das Gleichgewicht wird bei der Zielverschiebung der maßgebenden Laststellung geprüft. Eine Wand hält das
      Moment ihrer Querkraft und, bis sie versagt, das Moment von oben, mit dem ihre Tragfähigkeit ermittelt ist.
      Bei Rahmenwirkung zählt der Anteil der Decken mit.
    en: Equilibrium is checked at the target of the governing push. A wall holds the moment of its shear and,
      until it fails, the moment from above with which its strength was found. With frame action the slabs'
      part is included.
U13:
  place: "EN 1998-1, Annex B"
  text:
    de: Der Wortlaut zur Iteration liegt nicht vor. Die Kurve wird bis zur Zielverschiebung idealisiert, mindestens
      bis zu ihrem ersten Knick und höchstens bis zu ihrem Ende; F*_y ist die größte Kraft bis dorthin. Von
      mehreren Lösungen gilt die größte gefundene.
    en: The wording on the iteration is not at hand. The curve is idealised up to the target, but at least to its
      first bend and at most to its end; F*_y is the greatest force on the way. Of several solutions, the
      greatest that is found counts.
U14:
  place: "EN 1998-1, Annex B"
  text:
    de: Übersteigt die elastische Kraft bei 5 % Dämpfung das Dreifache der Fließkraft, weckt das Zweifel. Diese
      Grenze steht in keiner der Quellen; sie liegt knapp über dem größten Verhaltensbeiwert 2,7.
    en: An elastic force at 5 % damping of more than three times the yield force raises a doubt. None of the
      sources gives this bound, which lies just above the greatest behaviour factor of 2.7.
