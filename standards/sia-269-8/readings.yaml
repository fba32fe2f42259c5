# The register of readings, chosen by a language model. Where a text stays doubtful, the rules take the safe side.
B1:
  place: BAFU 2021, Tab. 16
  doubtful: no
  text:
    de: α_0 beträgt 0,049, gedruckt ist 0,04. Der Wandfuss liegt auf 9 m, was nur der Faktor 2,13 zeigt.
    en: α_0 is 0.049, printed as 0.04. The wall's foot is at 9 m, which only the factor 2.13 shows.
B2:
  place: BAFU 2021, Tab. 13, 14
  doubtful: no
  text:
    de: Die Formeln in den Tabellen sind entstellt; ihre Zahlen folgen Gl. (32) und (39). Diese gelten
      für ein Gelenk auf halber Höhe und sind hier nach Gl. (1) für jede Höhe verallgemeinert. Eine
      Decke genau im Gelenk liegt auf dem unteren Körper.
    en: The formulas in the tables are garbled; their figures follow eq. (32) and (39). Those hold
      for a hinge at mid-height and are generalised here by eq. (1) to any level. A floor exactly on
      the hinge rests on the lower body.
B3:
  place: BAFU 2021, Gl. (25), (43)
  doubtful: no
  text:
    de: H_w ist dort die Gebäudehöhe, sonst die Wandhöhe.
    en: H_w is the building's height there, and the wall's height elsewhere.
B4:
  place: BAFU 2021, Abb. 8, 16, 19
  doubtful: no
  text:
    de: Die Spektren sind nur abgebildet. Das Spektrum der SIA 261 aus zweiter Hand ergibt, mit γ_f
      vervielfacht, alle gedruckten Verschiebungen.
    en: The spectra are only drawn. The second-hand spectrum of SIA 261, multiplied by γ_f, gives all
      printed displacements.
B5:
  place: SIA 261, 16.2.1.2; SIA 269/8, 9
  text:
    de: Für a_gd der Zone Z1b, für die Klasse II-i und für die Beurteilung zwischen α_min und 1 gibt es nur je eine Quelle.
    en: There is only one source each for a_gd of zone Z1b, for class II-i and for the rating between α_min and 1.
B6:
  place: BAFU 2021, Tab. 4
  text:
    de: O ist die Last der Decke über einem Geschoss, W das Gewicht der Wand in diesem Geschoss; nur so
      ergibt sich q = 1,5 in den Beispielen. Das ungünstigste Geschoss gilt für die ganze Wand. Bei
      O/W = 1 gilt q = 1,0 wie in der Tabelle; der Text nennt O/W > 1.
    en: O is the load of the floor above a storey and W the wall's weight in that storey; only this
      gives the examples' q = 1.5. The worst storey counts for the whole wall. At O/W = 1, q is 1.0 as
      in the table; the text says O/W > 1.
B7:
  place: BAFU 2021, 4.1
  text:
    de: Zu untersuchen sind alle wahrscheinlichen Mechanismen. Gerechnet werden das Kippen ab jeder
      Decke und das Ausbrechen zwischen jeder Decke und jeder Halterung darüber, mit dem Gelenk in
      jeder Höhe. Massgebend ist der kleinste Erfüllungsfaktor, auch wenn sich ein anderer Mechanismus
      früher bildet. Die Wand über der Halterung wirkt als mittige Auflast.
    en: All likely mechanisms are to be examined. Those calculated are overturning from each floor,
      and bulging between each floor and each restraint above it, with the hinge at any level. The
      least compliance factor governs, even where another mechanism forms earlier. The wall above the
      restraint acts as a centred load.
B8:
  place: BAFU 2021, Gl. (10), (35)
  doubtful: no
  text:
    de: Decken im Drehpunkt und an der oberen Halterung bewegen sich nicht und zählen wie in Tabelle 11
      nicht zum beschleunigten Gewicht. Mitgezählt erhöhten sie die Grenzbeschleunigung.
    en: Floors at the pivot and at the upper restraint do not move and, as in Table 11, are no part of
      the accelerated weight. Counting them would raise the limit acceleration.
B9:
  place: BAFU 2021, Gl. (14), (20)
  text:
    de: Eine Ankerkraft bleibt wie in Gl. (14) bis zum Einsturz gleich. Verformungsbasiert muss der
      Anker so weit nachgeben können; sonst ist sein Dehnweg als 'displacement_limit' anzugeben.
    en: An anchor's force stays constant up to collapse, as in eq. (14). For the displacement-based
      method the anchor must be able to yield that far; otherwise state its elongation as
      displacement_limit.
B10:
  place: BAFU 2021, 4.5.1, Tab. 9, 19
  doubtful: no
  text:
    de: Die Zahl der Teilstücke ist nicht genannt. Die gedruckten Werte ergeben sich für viele gleich
      hohe Teilstücke; die Formel ist die Summe ihrer Verschiebungsquadrate.
    en: The number of pieces is not stated. The printed figures result from many pieces of equal
      height; the formula is the sum of their squared displacements.
B11:
  place: BAFU 2021, Tab. 1, 2
  text:
    de: Die Empfehlungen gelten als verbindlich, für jeden Mechanismus nach der Höhe seines Drehpunkts.
      Das andere Verfahren wird berechnet, zählt aber nicht, auch wenn es günstiger ist (Ausnahme in B17). Ein Bedarf
      aus eigener Analyse wird nicht kleiner angesetzt als der am Boden.
    en: The recommendations are taken as binding, for each mechanism by the level of its pivot. The
      other method is calculated but does not count, even where it is kinder (but see B17). A demand from the user's own
      analysis is not taken below that at the ground.
B12:
  place: BAFU 2021, 4.1, 4.6
  text:
    de: Ein angegebenes Gelenk einer gehaltenen Wand ergibt wie in Beispiel 2 den ausgewiesenen Faktor.
      Jeder ungünstigere Mechanismus muss ebenfalls genügen oder mit Begründung ausgeschlossen sein. Ein
      anderes Gelenk über demselben Drehpunkt lässt sich nicht ausschliessen. Nach einer Massnahme wird
      stets gesucht und mit dem ungünstigsten Mechanismus davor verglichen.
    en: A stated hinge of a held wall gives the factor shown, as in example 2. Each worse mechanism must
      suffice too, or be ruled out with a reason. Another hinge on the same pivot cannot be ruled out.
      After a measure the mechanism is always searched for, and compared with the worst one before.
B13:
  place: BAFU 2021, 4.1, 6.1.1
  text:
    de: Die Bruchnormalkraft ist nicht definiert; angesetzt ist f_xd·t_w mit dem Bemessungswert. Die
      Grenze gilt auch für sekundäre Wände.
    en: The crushing load is not defined; it is taken as f_xd·t_w with the design strength. The limit
      applies to secondary walls too.
  alternative:
    de: Die Grenze gilt nicht für sekundäre Wände.
    en: The limit does not apply to secondary walls.
    rules:
      normal_force_limit: [{when: wall.role == "secondary", then: "true"}]
B14:
  place: BAFU 2021, 3.2
  text:
    de: Als lichte Höhe gilt die ganze Wandhöhe. Die Schlankheit zählt nur, wo kein Erfüllungsfaktor
      berechnet werden kann; einen berechneten überstimmt sie nicht, ebenso wenig die Anwendungsgrenzen.
      Ist Raumgewicht oder Festigkeit angegeben, braucht der Verzicht auf die Berechnung eine Begründung.
    en: The whole height of the wall is taken as its clear height. Slenderness counts only where no
      compliance factor can be calculated; it overrules neither a calculated one nor the limits of use.
      Where the unit weight or the strength is stated, doing without the calculation needs a reason.
B15:
  place: SIA 269/8, 9
  text:
    de: Ohne Angabe der Nutzung gilt ein Bauwerk der Klasse I nicht als Schule oder Kindergarten. In
      Klasse II gilt dann 0,40. In beiden wird die Nutzung erfragt, wo eine Schule ein anderes Ergebnis hätte.
    en: With no use stated, a building of class I is not taken for a school or kindergarten. In class
      II, 0.40 then applies. In both, the use is asked for where a school would have another result.
B16:
  place: BAFU 2021, 4.1, 4.5.1
  text:
    de: Obere Geschosse sind oft massgebend, auch wo keine Decke aufliegt. Ein Abschnitt über 4,5 m ohne
      aufgeführte Decke wird nach der mittleren Geschosshöhe gleichmässig geteilt, und jede Teilung ist
      ein Drehpunkt. Eine tragende Wand braucht je Geschoss eine Decke; drei Viertel zählen als Geschoss.
    en: Upper storeys often govern, even where no floor bears on the wall. A stretch over 4.5 m without a
      listed floor is divided evenly by the mean storey height, and each division is a pivot. A
      load-bearing wall needs a floor for each storey; three quarters count as a storey.
B17:
  place: BAFU 2021, Gl. (12), (24)
  text:
    de: Gl. (12) nennt q nur am Boden; eine Beschleunigung aus dem Stockwerkantwortspektrum wird daher
      nicht abgemindert. Ginge ein eigener Bedarf in das empfohlene Verfahren nicht ein, gilt der kleinere
      Faktor beider Verfahren. In der Grenzschlankheit zählt er, wenn er grösser ist.
    en: Eq. (12) names q only at the ground, so an acceleration from a floor spectrum is not reduced.
      Where the recommended method would not use a stated demand, the lower factor of both methods
      holds. In the slenderness limit it counts if it is greater.
B18:
  place: BAFU 2021, Gl. (20) bis (24)
  text:
    de: Ein begrenztes Verschiebungsvermögen verkürzt nach Gl. (23) die Schwingzeit und kann die Wand
      rechnerisch aus der Resonanz führen. Es gilt höchstens der Faktor ohne die Begrenzung.
    en: By eq. (23) a limited displacement capacity shortens the period, and may take the wall out of
      resonance on paper. The factor is at most that without the limit.
B19:
  place: BAFU 2021, 6.1.1
  text:
    de: Für geringe Qualität ist kein Mass genannt. Ohne Nachfrage genügt nur ein Verband C, D oder E mit
      f_xd von mindestens 1 N/mm².
    en: No measure of poor quality is given. Only bond C, D or E with an f_xd of at least 1 N/mm² passes
      without the question.
B20:
  place: BAFU 2021, 4.2, 4.5.2, 4.7; SIA 261, Tab. 25
  text:
    de: Diese Grenzen für Zweifel stehen in keiner Quelle. Bezweifelt werden ein mehrgeschossiges Gebäude
      über 6 m·(n + 1), jedes andere über 30 m, dieselbe Auflast oder Kraft zweimal innerhalb von 0,1 m Höhe,
      ein T_1 ausserhalb von 0,02 bis 0,25 s mal (H/m)^0,75, ein eigener Bedarf unter
      der Hälfte von Gl. (24) oder (43), eine sekundäre Wand über 0,55 m und H_w/12 Dicke
      (im Verband A und B über 1,1 m) oder mit mehr Auflast als ihrem
      halben Gewicht, eine tragende Wand über 1,1 m Dicke (ausser im Verband A und B, und ausser ab einer
      Höhe von 5·t_w bei Versammlungsstätten und sonstiger Nutzung) und die Klasse I
      für Schulen, Kindergärten, Spitäler und Versammlungsstätten.
    en: These bounds of doubts are in no source. Doubted are a building of several storeys over
      6 m·(n + 1), any other over 30 m, the same vertical load or force twice within 0.1 m of height,
      a T_1 outside 0.02 to 0.25 s times (H/m)^0.75, a stated demand under half of eq. (24)
      or (43), a secondary wall thicker than 0.55 m and H_w/12 (1.1 m in bonds A and B) or carrying over half its weight,
      a load-bearing wall thicker than 1.1 m (except in bonds A and B, and from a height of 5·t_w in
      assembly and other use),
      and class I for schools, kindergartens,
      hospitals and places of assembly.
B21:
  place: BAFU 2021, 4.6, 6.4
  text:
    de: Ein gehaltener Wandkopf gilt als unverschieblich. Als Kopf zählen die obersten 0,5 m, höchstens ein
      Fünftel der Wand. Die Kräfte des Falls müssen beim massgebenden Erfüllungsfaktor, höchstens 1, das Kippen um
      jeden Drehpunkt statisch verhindern, mit γ_m und mit einer angegebenen Stockwerkbeschleunigung, wenn diese
      grösser ist. Ist am Kopf weder Kraft noch Reibung genannt, hält ihn nur eine aufliegende Decke, die wie in
      Tabelle 11 selbst gehalten ist (G_h = 0), mit 0,4·G_v. Dieser Beiwert steht in keiner Quelle.
    en: A held top is taken as immovable. The top is the uppermost 0.5 m, at most a fifth of the wall. The case's
      forces must statically prevent overturning about each pivot at the governing factor, at most 1, with γ_m
      and with a stated floor acceleration if that is greater. Where neither a force nor friction is stated at the
      top, it is held only by a floor that bears on it and, as in Table 11, is itself held (G_h = 0), with 0.4·G_v.
      That coefficient is in no source.
B22:
  place: BAFU 2021, 3.2, 4.1, 4.5.2
  text:
    de: Diese Grenzen für Zweifel stehen in keiner Quelle. Die Geschosszahl wird über 5 m·(n + 1) Höhe
      bezweifelt, bei Versammlungsstätten und sonstiger Nutzung nur mit T_1 und einer höher stehenden Wand.
      Bei einer gehaltenen Wand genügt die Schlankheit nur, wenn die Rückhaltekraft am Kopf und an
      jeder Decke, die die Wand halten muss,
      bei α_min die Decke und die halbe Wand mit 24 kN/m³ hält.
    en: These bounds of doubts are in no source. The number of storeys is doubted above a height of
      5 m·(n + 1); for assembly and other use only with T_1 and a wall that stands above the ground.
      For a held wall, slenderness suffices only if the restraining force at the top, and at each
      floor that the wall must hold, holds
      the floor and half the wall, at 24 kN/m³, at α_min.
B23:
  place: BAFU 2021, 4.1, 4.5, 4.6
  text:
    de: Für Absätze, Giebeldreiecke und Ausmitten nennt die Anwendungshilfe nur Gl. (1). Jeder Mechanismus wird in
      der ungünstigeren Richtung gerechnet, auch nach innen. Absätze und Giebelfuss sind Drehpunkte; in einem Absatz
      trägt die gemeinsame Fläche. Die Druckzone im Giebel verteilt sich auf dessen Breite, mindestens auf ein Zehntel
      des Fusses. Bezweifelt werden eine Wand, die nach oben dicker wird, und eine Spitze mehr als 1 m unter der Gebäudehöhe.
    en: For steps, triangular gables and eccentricities the guide gives only eq. (1). Each mechanism is calculated
      in its worse direction, inwards too. Steps and the gable's base are pivots; at a step the shared area bears.
      The compression zone in a gable spreads over its width, and at least over a tenth of its base. Doubted are
      a wall that grows thicker upwards, and an apex more than 1 m below the building's height.
B24:
  place: BAFU 2021, Gl. (43)
  text:
    de: T_s ist dort die Schwingzeit der ungerissenen Wand, nicht die der Sekante nach Gl. (21). Über 2·T_1 wird
      sie bezweifelt. Die Grenzschlankheit bleibt nach Fussnote 1 bei T_s/T_1 = 0.
    en: T_s there is the period of the uncracked wall, not the secant period of eq. (21). It is doubted beyond
      2·T_1. By footnote 1 the slenderness limit keeps T_s/T_1 = 0.
B25:
  place: BAFU 2021, Gl. (12), (24)
  text:
    de: Das Stockwerkantwortspektrum verläuft zwischen seinen Punkten gerade. Vor dem ersten gilt sein Höchstwert, nach
      dem letzten dessen Beschleunigung. Die Verschiebung ist S·(T/2π)², mindestens die am Boden. Es ändert das
      Verfahren der Tabellen 1 und 2 nicht, und wird unter der Hälfte von Gl. (24) oder (43) bezweifelt.
    en: The floor spectrum is straight between its points. Before the first its peak holds, and beyond the last
      that point's acceleration. The displacement is S·(T/2π)², at least that on the ground. It does not change the
      method of Tables 1 and 2, and is doubted under half of eq. (24) or (43).
B26:
  place: BAFU 2021, 6.1.2, 6.2
  text:
    de: Gerechnet werden die Angaben selbst und jede Kombination der Grenzen; T_1 wird auch dazwischen abgesucht.
      Beurteilt wird das untere Ende. Erreicht O/W in der Bandbreite 1, gilt q = 1,0 überall. Mit Bandbreiten lässt
      sich kein Mechanismus ausschliessen.
    en: The entries themselves and each combination of the bounds are calculated; T_1 is searched between its bounds
      too. The low end is rated. Where O/W reaches 1 within the range, q is 1.0 throughout. With ranges no
      mechanism can be ruled out.
B27:
  place: BAFU 2021, 3.2, 4.3, 4.5.1
  text:
    de: Diese Grenzen stehen in keiner Quelle. k = 2,0 braucht am Kopf 5 kN/m und ein Drittel des Wandgewichts bei
      24 kN/m³. Bezweifelt werden mehr Auflast als 60 kN/m je Decke, am Kopf auch je weitere 2,4 m Gebäude darüber samt
      dem Mauerwerk, ein G_h unter G_v/2 oder ein Reibungsbeiwert über 0,1 ohne bestätigte Aussteifung (G_h nicht am gehaltenen Kopf), eine Rückhaltekraft
      über 0,6·G_v + 30 kN/m (bei verneinter Aussteifung über 0,1·G_v, und dann jeder geplante Anker und jede geplante
      Kopfhalterung) und einschaliger Verband A oder B über 0,6 m.
    en: These bounds are in no source. k = 2.0 needs a load at the head of 5 kN/m and a third of the wall's weight
      at 24 kN/m³. Doubted are more vertical load than 60 kN/m for a floor, and at the top for each further 2.4 m of building
      above it, plus the masonry; a G_h under G_v/2 (except at a held top) or friction over 0.1 without attested bracing; a restraining
      force over 0.6·G_v + 30 kN/m (where bracing is denied, over 0.1·G_v, and any planned anchor or hold of the top);
      and a single leaf of bond A or B over 0.6 m.
B28:
  place: BAFU 2021, 4.5.1, Abb. 5
  text:
    de: Eine gezeichnete Wand gilt als tragend und oben frei, und kippt mit ihren Öffnungen als Ganzes. Sie trägt die
      Decke bis zur halben Spannweite, zweiachsig höchstens bis 45°, mittig auf dem Auflager. Eine weiche Decke treibt
      sie mit dem Doppelten dieser Last, dem oberen Grenzfall der Anwendungshilfe. Es gelten Festigkeit, Verband und
      Schaligkeit des schlechtesten Baustoffs. Bezweifelt wird eine Wand, die auf mehr als 10 % ihrer Länge an keiner Decke liegt.
    en: A drawn wall is taken as load-bearing with a free top, and overturns as a whole with its openings. It carries
      the floor up to half the span, two-way at most up to 45°, in the middle of the bearing. A floor that is not stiff
      drives it with twice that load, the guide's upper bound. The strength, bond and leaves of its worst material
      hold. A wall is doubted where over 10 % of its length lies beside no floor.
B30:
  place: BAFU 2021, 4.5
  text:
    de: Diese Grenzen für Zweifel stehen in keiner Quelle. Bezweifelt werden ein Steildach unter 5° (Pultdach 2°),
      Mauerwerk in einem leichten oder fehlenden Dach, ein Grundriss über 10° (ohne Steildach 35°) neben den Achsen,
      ein Auflager tiefer als die dickste Wand, eine eigene Auflast bis 0,3 m neben einer gezeichneten Decke, und im
      mehrgeschossigen Haus ein Giebeldreieck, das unter 2 m beginnt.
    en: These bounds of doubts are in no source. Doubted are a pitched roof under 5° (a shed roof 2°), masonry in a
      light or absent roof, a plan over 10° (without a pitched roof 35°) off the axes, a bearing longer than the
      thickest wall, a listed load within 0.3 m of a drawn floor, and in a house of several storeys a gable's
      triangle that starts below 2 m.

B29:
  place: BAFU 2021, 4.2, 4.5.1
  text:
    de: Diese Grenzen für Zweifel stehen in keiner Quelle. Bezweifelt werden eine Rückhaltekraft, die auf 2 % der
      Reibung derselben Decke gleicht, ein T_1 über 0,1 s mal (H/m)^0,75, wenn die Wand mit 0,05 s mal (H/m)^0,75 nicht
      genügt, eine Attika ohne Flachdach, und ein Kniestock oder über 10° Neigung ohne Steildach.
    en: These bounds of doubts are in no source. Doubted are a restraining force within 2 % of the same floor's
      friction, a T_1 over 0.1 s times (H/m)^0.75 where the wall falls short with 0.05 s times (H/m)^0.75, a parapet
      without a flat roof, and a knee wall or a pitch over 10° without a pitched roof.
