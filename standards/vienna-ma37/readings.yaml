# The register of readings, chosen by a language model. Where a text stays doubtful, the rules take the safe side.
V1:
  place: 6, 8
  doubtful: no
  text:
    de: Das Beispiel rundet f_vd0 von 0,0667 auf 0,07 N/mm² und rechnet Massen mit g = 10 m/s². Die
      Regeln runden nicht; W6 hat dann 20,1 % statt 21,1 %, mit g = 9,81 m/s² noch 19,7 %.
    en: The example rounds f_vd0 from 0.0667 to 0.07 N/mm² and takes masses with g = 10 m/s². The
      rules do not round; W6 then has 20.1 % instead of 21.1 %, and 19.7 % with g = 9.81 m/s².
V2:
  place: 8 a)
  doubtful: no
  text:
    de: f_vdu ist mit 0,15 N/mm² gedruckt, seine Formel ergibt 0,19. V_Rd = 730,83 kN gilt mit dem
      ungerundeten f_vk0/γ_m. Die überdrückte Länge 3·(L/2 − e) wird auf die Wandlänge begrenzt.
    en: f_vdu is printed as 0.15 N/mm², but its formula gives 0.19. V_Rd = 730.83 kN holds with the
      unrounded f_vk0/γ_m. The compressed length 3·(L/2 − e) is capped at the wall's length.
V3:
  place: 3, 9
  doubtful: no
  text:
    de: K, α und β sind nicht abgedruckt, daher wird f_k eingegeben. E = 1000·f_k folgt aus den Zahlen
      des Beispiels; auf die Verteilung hat E keinen Einfluss.
    en: K, α and β are not printed, so f_k is an input. E = 1000·f_k follows from the example's
      figures; E has no influence on the distribution.
V4:
  place: 8 b)
  text:
    de: Das Niveau des Bestands wählt die Ingenieurin oder der Ingenieur; im Beispiel 21 %, über den
      17,4 % der schwächsten Wand. Weniger als der Wert der schwächsten Wand wird nicht anerkannt,
      mehr als das volle Normbeben nicht verlangt. Als größerer Teil gelten Wände mit einem Drittel der
      Erdbebenkraft und einem Zehntel der Wandlänge; ihr Faktor darf 1 % über dem Niveau liegen.
    en: The engineer chooses the existing level; in the example 21 %, above the weakest wall's 17.4 %.
      Less than the weakest wall's value is not accepted, and more than the full design earthquake is
      not demanded. A large part is taken as walls with a third of the seismic force and a tenth of the
      walls' length; their factor may lie 1 % above the level.
V5:
  place: "1.1"
  text:
    de: Das Vorgehen stammt aus dem Jahr 2008. Spätere Regelungen der Behörde liegen nicht vor.
    en: The practice dates from 2008. Later rules of the authority are not included.
V6:
  place: "7"
  doubtful: no
  text:
    de: λ = 0,85 gilt nach EN 1998-1 nur für mehr als zwei Geschosse. Gezählt werden die bestehenden,
      damit beide Zustände denselben Wert haben.
    en: To EN 1998-1, λ = 0.85 holds only for more than two storeys. The existing ones are counted, so
      that both states have the same value.
V7:
  place: "9"
  text:
    de: Wie im Beispiel werden die Kräfte aller Decken nach Steifigkeit verteilt, obwohl nur die
      oberste schubsteif wird. Die weichen Decken darunter geben ihre Kräfte weiter an die nächste
      Wand ab; für schwache Wände kann das ungünstiger sein als gerechnet.
    en: As in the example, the forces of all floors are distributed by stiffness, though only the top
      one is made stiff. The flexible floors below still pass their forces to the nearest wall, which
      for weak walls can be worse than calculated.
  alternative:
    de: Die bestehenden Decken verteilen ihre Kräfte weiter nach Massenanteilen.
    en: The existing floors go on distributing their forces by shares of mass.
    rules:
      share: wall.mass_share
V8:
  place: 9, Anmerkung 2
  text:
    de: Das Federmodell ist nur abgebildet. Angesetzt ist ein starrer Balken auf den Wandfedern, ohne
      Längswände; eine Entlastung durch die Verdrehung zählt nicht.
    en: The spring model is only drawn. It is taken as a rigid beam on the walls' springs, without the
      long walls; relief through rotation does not count.
V9:
  place: 8 a), 9
  doubtful: no
  text:
    de: Die Massenanteile des Beispiels ergeben 0,996. Zugelassen ist 1 % Abweichung, damit keine Wand
      und keine Kraft fehlt.
    en: The example's shares of mass add up to 0.996. A deviation of 1 % is allowed, so that no wall
      and no force is missing.
V10:
  place: 8, 9
  text:
    de: Die Tabellen nennen L/6 und L/3 ohne Erläuterung. Über L/6 klafft die Fuge; L/3 gilt als Grenze
      für Feuermauern und Stiegenhauswände. Klafft die Fuge, wird der Schub zusätzlich auf der
      überdrückten Länge nachgewiesen. Zwischenwände werden nach 8 b) nur auf Schub nachgewiesen.
    en: The tables list L/6 and L/3 without comment. Beyond L/6 the joint opens; L/3 is taken as the
      limit for gables and stair walls. Where the joint opens, shear is also checked on the compressed
      length. Partitions are checked in shear only, as in 8 b).
  alternative:
    de: Die Fuge darf nicht klaffen, die Grenze ist L/6.
    en: The joint must not open, and the limit is L/6.
    rules:
      wall_eccentricity: e["altered", "adopted"] <= wall.length / 6
V11:
  place: Tab. 9.1
  doubtful: no
  text:
    de: Die Tabelle gibt W5.1, W5.2, W8.1 und W8.2 die Querkraft von W8.1. Mit ihren eigenen
      Steifigkeiten haben W5.2 und W8.2 177 % und 171 % statt 205 %.
    en: The table gives W5.1, W5.2, W8.1 and W8.2 the shear force of W8.1. With their own stiffnesses,
      W5.2 and W8.2 have 177 % and 171 % instead of 205 %.
V12:
  place: "9"
  doubtful: no
  text:
    de: Das Beispiel teilt die Zusatzmasse mit 0,333 und 0,666 auf und verliert so 0,1 %. Die Regeln
      verteilen sie ganz.
    en: The example splits the added mass by 0.333 and 0.666 and so loses 0.1 %. The rules distribute
      all of it.
V13:
  place: 6, 8, 9
  text:
    de: Diese Grenzen für Zweifel stehen nicht in der Quelle. Unbezweifelt bleiben Geschosse von 0,5 bis
      3 t/m², Massen und Stegflächen vom 0,8- bis 1,25-Fachen des gerechneten Werts, I vom 0,9- bis
      3-Fachen von t·L³/12 (Zwischenwände bis zum 8-Fachen), Zwischenwände bis 25 cm, Normalkräfte bis zum
      Wandgewicht bei 25 kN/m³ oder zum 1,1-Fachen des Gewichts im Einflussbereich und Spannungen bis
      f_k/γ_m. Eine Zwischenwand mit I unter dem 1,25-Fachen von t·L³/12 braucht das dreifache Niveau, und
      keine soll mit der steifen Decke auf mehr als ein Fünftel der Kraft kommen. Ein Ausbau mit ihr wiegt
      mindestens 1 kN/m². Vom Schwerpunkt nach der Lage
      der Wände darf das Steifigkeitszentrum um 5 % ihres größten Abstands abweichen, ein angegebener
      Schwerpunkt um 10 %.
    en: These bounds of doubts are not in the source. Not doubted are storeys of 0.5 to 3 t/m², masses and
      web areas of 0.8 to 1.25 times the calculated value, I of 0.9 to 3 times t·L³/12 (partitions up to
      8 times), partitions up to 25 cm, normal forces up to the wall's weight at 25 kN/m³ or 1.1 times
      that of its tributary area, and stresses up to f_k/γ_m. A partition with I under 1.25 times t·L³/12
      needs three times the level, and none should rise to over a fifth of the force under the stiff slab.
      A conversion with that slab weighs at least 1 kN/m². From the centre of mass by the walls' positions, the centre
      of stiffness may lie 5 % of their greatest distance away, and a stated centre of mass 10 %.
V14:
  place: "9"
  text:
    de: Das Beispiel weist die Kraft der neuen Ebene vereinfacht den Giebelwänden zu. Eine solche Zuweisung
      wird angezweifelt, wenn eine Wand bei Verteilung nach Steifigkeit mehr als 5 % unter dem angesetzten
      Niveau läge. Diese Grenze steht nicht in der Quelle.
    en: As a simplification, the example assigns the new level's force to the gables. Such a choice is
      doubted where distribution by stiffness would leave a wall over 5 % below the adopted level. This
      bound is not in the source.
V15:
  place: 1.1, 1.2
  text:
    de: Das Haus hat ein Niveau, das seiner schwächeren Richtung. Bei gezeichneten Wänden müssen es die Wände
      beider Richtungen halten, jede Richtung für sich. Die stärkere darf Reserven abgeben, wie im Beispiel
      die Feuermauern; darauf wird hingewiesen.
    en: The house has one level, that of its weaker direction. Where walls are drawn, those of both
      directions must keep it, each direction on its own. The stronger may give up reserves, as the gables
      do in the example; advice points that out.
V16:
  place: 6, 8 a)
  text:
    de: Die Einflussflächen sind nur abgebildet. Die Decke reicht bis zu den Außenflächen der Wände und wird
      im untersten Geschoss mittig zwischen den Wänden einer Richtung geteilt; Lücken bis 4 m zählen zu den
      Pfeilern daneben. Normalkräfte folgen aus dem Wandgewicht und der Spannrichtung, das Dach liegt auf der
      obersten Decke. Wandkreuzungen wiegen so oft, wie sie gezeichnet sind.
    en: The areas of influence are only drawn. The floor reaches the walls' outer faces, and is parted in the
      lowest storey midway between the walls of a direction; gaps up to 4 m count for the piers beside them.
      Normal forces follow from the walls' weight and the span, and the roof lies on the top floor.
      Junctions of walls weigh as often as they are drawn.
V17:
  place: "9"
  text:
    de: Die Quelle nennt keine Gurtbreite. Ein Gurt reicht je Seite bis zur nächsten Öffnung, bis zur Mitte
      zum nächsten Steg und höchstens sechs Gurtdicken oder die angegebene Breite weit, mit den Maßen des untersten Geschosses. Das
      Beispiel gibt nur den Zwischenwänden Gurte. Nach dem Ausbau erhält jede Wand den größeren Anteil aus
      diesem Ansatz und dem mit Gurten an allen Wänden; die Summe liegt daher über 1.
    en: The source gives no width of flange. On each side a flange reaches to the next opening, midway to the
      next web, and at most six times its thickness or the stated width, with the sizes of the lowest storey. The example gives
      flanges to the partitions only. After the conversion each wall takes the greater share of that model
      and the one with flanges on all walls, so the shares add up to more than 1.
V18:
  place: 6, 8, 9
  text:
    de: Diese Grenzen für Zweifel stehen nicht in der Quelle. Angaben dürfen von der Zeichnung um 10 %
      abweichen, Länge und Dicke um 2 %, die Lage um die Wanddicke, der Schwerpunkt um 0,5 m. Eine Wand setzt
      sich in jedem Geschoss mit der halben Länge fort und steht höchstens 10° schräg. Die Geschossflächen
      unterscheiden sich um höchstens 10 %. Gleichmäßig ist ein Grundriss, der 85 % seines Rechtecks füllt.
    en: These bounds of doubts are not in the source. Entries may depart from the drawing by 10 %, length and
      thickness by 2 %, the position by the wall's thickness, and the centre of mass by 0.5 m. A wall
      continues in every storey with half its length, and stands at no more than 10°. The storeys' areas
      differ by at most 10 %. A plan is uniform if it fills 85 % of its rectangle.
V19:
  place: Schluss
  text:
    de: Die Verfasser halten „wesentlich“ weniger als 0,25 für nicht sinnvoll, ohne eine Zahl zu nennen. Der
      Hinweis erscheint unter zwei Dritteln davon; das liegt knapp unter den 17,4 % ihres Beispiels.
    en: The authors find much less than 0.25 unreasonable, and give no figure. The advice appears below two
      thirds of it, which is just under the 17.4 % of their example.
V20:
  place: 1.1, 9
  text:
    de: Das Beispiel setzt 700 kg/m² als 7 kN/m² an und nennt keine Grenze. Die 720 kg/m² des Merkblatts
      sind nur aus zweiter Hand bekannt und gelten hier als 7,2 kN/m² für die ganze Zusatzlast. Darüber wird
      die unmaßgebliche Änderung angezweifelt; entscheiden kann nur die Behörde.
    en: The example takes 700 kg/m² as 7 kN/m² and names no limit. The leaflet's 720 kg/m² are known only
      at second hand, and count here as 7.2 kN/m² for the whole added load. Above that the minor change is
      doubted; only the authority can decide.
V23:
  place: "9"
  text:
    de: Die Quelle rechnet jede Wand mit dem Querschnitt ihres Fußes. Bezweifelt wird eine gezeichnete Wand, die mit den
      Querschnitten aller Geschosse in einem davon über 5 % unter das Niveau fällt; diese Grenze steht nicht in der Quelle.
      Steifigkeit und Widerstand folgen dabei der Stegfläche über dem Fuß, doch eine Wand bis 25 cm wird in der Biegung
      nicht weicher. Ein Durchbruchanteil mindert die Fläche nur über Wänden ohne gezeichnete Öffnungen.
    en: The source takes each wall with the section at its foot. A drawn wall is doubted that, with the sections of all
      storeys, falls over 5 % below the level in one of them; this bound is not in the source. Stiffness and resistance
      then follow the web's area over the foot, but a wall of up to 25 cm gets no softer in bending. A share of openings
      lowers the area only over walls without drawn openings.

V22:
  place: "9"
  text:
    de: Diese Grenzen für Zweifel stehen nicht in der Quelle. Bezweifelt wird eine Wand (über 25 cm nur unter dem vierfachen Niveau),
      die sich nach höchstens 0,3 m oder hinter einer Querwand fortsetzt, oder die eine Öffnung bis 0,25 m² teilt, bei
      dünnen Wänden auch eine unter einem Drittel der Geschosshöhe. Bezweifelt wird auch eine dünne Wand, die ohne Gurte
      der dicken über 5 % unter das Niveau fällt.
    en: These bounds of doubts are not in the source. A wall is doubted (over 25 cm only below four times the level) that continues
      within 0.3 m or beyond a crosswise wall, or that is parted by an opening of up to 0.25 m², in thin walls also by
      one under a third of the storey's height. So is a thin wall that falls over 5 % below the level without flanges
      on the thick ones.

V21:
  place: 6, 9
  text:
    de: Diese Grenzen für Zweifel stehen nicht in der Quelle. Bezweifelt wird eine Wand, die bis 0,3 m vor einer
      Querwand endet. Als möglicher Hof gilt im obersten Geschoss eine Fläche ab 5 % des Grundrisses zwischen Wänden über
      25 cm, wenn sie an keiner Außenwand liegt, über 8 m breit ist, oder über 4 m mit weniger als 40 % ihres Rands an Außenwänden.
    en: These bounds of doubts are not in the source. A wall is doubted that ends up to 0.3 m short of a crosswise
      wall. A possible courtyard is an area of the top storey, from 5 % of the plan and between walls over 25 cm, that
      touches no outer wall, is over 8 m wide, or over 4 m with less than 40 % of its edge on outer walls.
