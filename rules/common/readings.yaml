P1:
  place: outline
  text:
    de: Massenschwerpunkt und Trägheitsradius sind die der gleichmäßig belegten Decke ohne ihre Öffnungen.
      Die Lage der Wände geht nicht ein.
    en: The centre of mass and the radius of gyration are those of the evenly loaded slab without its
      openings. The walls' positions do not enter.
P2:
  place: outline
  text:
    de: Alle Rücksprünge zählen zusammen und werden auf die Decke ohne ihre Öffnungen bezogen. Für das Dach
      und die erforderliche Schubwandfläche zählen die Öffnungen zur Grundfläche.
    en: All recesses count together, over the slab without its openings. For the roof and the required
      area of shear walls, the openings count as part of the plan.
Q1:
  place: "walls"
  text:
    de: Parallele Wände dürfen sich um eine Wanddicke in der Länge und um 2 cm in der Dicke überdecken; ab 30°
      bilden Wände einen Anschluss. Zweifel weckt eine Wand, die mehr als 25 cm über die Decke ragt, und ein
      Wandquerschnitt über der halben Geschossfläche. Ebenso Wände ohne Lage, die nach verschiedenen Geschossen
      heißen, aber in allen stehen. Wände ohne Lage sind zusammen höchstens so lang wie der Umfang und 1 m je 3
      m² Geschossfläche; parallele stehen im Mittel 2,5 m auseinander.
    en: Parallel walls may overlap by one thickness in length and by 2 cm in thickness; from 30° walls form a
      junction. A wall more than 25 cm beyond the slab raises a doubt, as do walls that cover over half of the
      floor, and walls without a place that are named after different storeys yet stand in all. Walls without a
      place are together no longer than the perimeter plus 1 m for each 3 m² of floor, and parallel ones stand
      2.5 m apart on average.
Q2:
  place: materials
  text:
    de: Zweifel wecken tragendes Mauerwerk unter 115 mm, f_k unter 0,12·f_st, über f_st (der 1,25-fachen
      Festigkeitsklasse) oder über 1,3·f_st^(2/3), bei Vollsteinen über 1,7·f_st^(2/3) (in N/mm²), und E
      außerhalb von 300 bis 3000 f_k oder, ohne f_k, unter dem 60-Fachen der Klasse. Erwartet werden Rohdichten in t/m³ ab 0,35, ab 0,9 (Kalksand- und
      Betonstein), ab 1,2 (Vollsteine daraus und aus Ziegel), ab 1,8 (Beton) und bis 1,2 (Porenbeton). Jede
      Einheit der Festigkeitsklasse braucht 0,03 t/m³, unter 1 t/m³ 0,05 und bei Porenbeton 0,08; dieser reicht
      bis Klasse 8. Stahlbeton hat weder Mörtel noch Stoßfugen.
    en: Doubts are raised by load-bearing masonry below 115 mm, f_k below 0.12·f_st, above f_st (1.25 times the
      strength class) or above 1.3·f_st^(2/3), for solid units above 1.7·f_st^(2/3) (in N/mm²), and E outside
      300 to 3000 f_k or, without f_k, below 60 times the class. Densities in t/m³ are expected from 0.35, from 0.9 (calcium silicate and concrete
      blocks), from 1.2 (solid units of these and of clay), from 1.8 (concrete) and up to 1.2 (aerated
      concrete). Each unit of the strength class needs 0.03 t/m³, below 1 t/m³ 0.05, and in aerated concrete
      0.08, which ends at class 8. Reinforced concrete has neither mortar nor head joints.
Q3:
  place: walls
  text:
    de: Nur für den Abgleich gilt ohne E-Modul das 450-Fache der Festigkeitsklasse, für Beton 30 000 N/mm²,
      und G = 0,4 E. Bei einem einzigen Baustoff kürzt sich E heraus. Ohne Massenschwerpunkt gilt die Mitte
      des Rechtecks.
    en: For testing claims alone, a missing modulus is 450 times the strength class, or 30 000 N/mm² for
      concrete, with G = 0.4 E. With a single material E cancels out. A missing centre of mass is the middle
      of the rectangle.
Q4:
  place: attest
  text:
    de: Schubwände auf nur zwei sich kreuzenden Achsen widerlegen die Torsionssteifigkeit. Zweifel wecken r
      < 0,5 l_s, eine Exzentrizität über 25 % des Grundrisses und Mittelpunkte, die zwischen Geschossen um
      mehr als 25 % wandern; die Torsion aus einem kleineren Versatz wird nach L4 abgetragen.
      Ein leichtes oberstes Geschoss bleibt außer Betracht.
    en: Shear walls on just two crossing axes refute torsional stiffness. Doubts are raised by r < 0.5 l_s,
      an eccentricity above 25 % of the plan, and centres that shift by more than 25 % between storeys;
      the torque of a smaller shift is brought down as L4 says. A
      light top storey is left out.
Q5:
  place: attest
  text:
    de: Als Sprung gilt ein Geschoss mit weniger als 70 % der Steifigkeit darüber oder 30 % der Steifigkeit
      darunter, mit mehr als der 1,5-fachen Masse darunter oder, ohne Wandmodell, mit mehr als der
      1,5-fachen Höhe darüber.
    en: A jump is a storey with less than 70 % of the stiffness above or 30 % of that below, with more than
      1.5 times the mass below or, without a wall model, with more than 1.5 times the height above.
Q6:
  place: attest
  text:
    de: Der überwiegende Teil der Vertikallast ist mehr als die Hälfte, in jedem Geschoss mit bekannten
      Normalkräften. Ohne diese weckt es Zweifel, wenn die Schubwände weniger als 40 % des Wandquerschnitts
      stellen. Auf beide Richtungen ist die Last verteilt, wenn die Schubwände einer jeden ein Zehntel der Decke
      tragen. Die letzten beiden Grenzen stehen in keiner Norm.
    en: Most of the vertical load is more than half, in each storey whose normal forces are known. Without
      them, a doubt arises where the shear walls make up less than 40 % of the walls' section. The load is spread
      over both directions where the shear walls of each carry a tenth of the slab. The last two bounds are in no
      standard.
Q7:
  place: structure
  text:
    de: Eine andere Bauart als Mauerwerk ist zweifelhaft, wenn Mauerwerk in einer Richtung mehr als die
      halbe Steifigkeit der aufgeführten Wände stellt.
    en: A structure other than masonry is in doubt where masonry gives more than half the stiffness of the
      listed walls in a direction.
Q8:
  place: "storeys"
  text:
    de: Übliche deutsche und englische Geschossnamen zeigen die Reihenfolge an. Andere Namen werden übergangen.
      Erd- und Obergeschosse zählen lückenlos, und ein Name steht für nur ein Geschoss.
    en: Usual German and English names of storeys show their order. Other names are passed over. Storeys named
      EG and OG count up without a gap, and a name stands for one storey only.
Q9:
  place: building
  text:
    de: Die Geschossfläche liegt zwischen 50 % (kompakt 80 %) und 101 % des Rechtecks der Außenmaße, der
      Massenschwerpunkt höchstens 15 % neben der Mitte. Von einem Umriss weichen die Außenmaße um höchstens
      5 % ab, die Fläche um −10 % bis +5 %. Lichte Höhe und Decke passen in die Geschosshöhe.
    en: The floor area lies between 50 % (80 % if compact) and 101 % of the rectangle of the overall
      lengths, and the centre of mass within 15 % of the middle. Lengths depart from an outline by at most 5
      %, the area by −10 % to +5 %. Clear height and slab fit into the storey height.
Q10:
  place: attest
  text:
    de: Zweifel an der Scheibenwirkung wecken Öffnungen über 30 % der Decke und im Mauerwerksbau eine
      Geschossdecke unter 2,5 kN/m².
    en: Openings above 30 % of the slab cast doubt on its diaphragm action, as does a floor below 2.5 kN/m²
      in a masonry building.
Q161:
  place: g_k
  text:
    de: Die Grenzen stehen in keiner Norm. Eine Decke wiegt über ihre Dicke mindestens 4 kN/m³ wie eine
      Holzdecke, eine aus Beton mindestens 16 kN/m³ wie eine Hohl- oder Rippendecke mit Belag. Beton wiegt zudem
      3,5 kN/m² wie eine rohe Platte von 14 cm, wenn keine dünnere angegeben ist. Ohne Angabe gilt im
      Mauerwerksbau eine Geschossdecke ab 2,5 kN/m² als Beton, die oberste, wenn sie nicht zur Kategorie H
      gehört. Im Betonbau gilt das auch für leichtere Decken. Ein leichtes oberstes Geschoss ist ausgenommen.
    en: These bounds are in no standard. Over its thickness a slab weighs at least 4 kN/m³, like a timber floor,
      and a concrete one at least 16 kN/m³, like a hollow or ribbed slab with its finishes. Concrete also weighs
      3.5 kN/m², like a bare slab of 14 cm, unless a thinner one is stated. Unless stated, a floor of a masonry
      building counts as concrete from 2.5 kN/m², and the top one unless it has category H. In a concrete
      building that holds for lighter floors too. A light top storey is left out.
Q11:
  place: "mass"
  text:
    de: Die bekannten Lasten und Wände geben eine untere Schranke der Masse; eine Decke ohne Lastangabe zählt
      mit ihrem kleinsten Gewicht nach Q161, mindestens mit 0,5 kN/m². Eine angegebene Masse unter 90 % davon
      ist zweifelhaft. Ein Dach, das schon damit zu schwer ist, ist nicht leicht.
      Für eine vorgegebene Gesamtmasse gilt dieselbe Grenze; eine Betondecke bekannter Dicke ohne Lastangabe
      zählt dabei mit 25 kN/m³ und 1 kN/m² für Ausbau und Nutzlast.
    en: The known loads and walls give a lower bound of the mass; a slab without a stated load counts with its
      least weight by Q161, and at least as 0.5 kN/m². A stated mass below 90 % of it is in doubt. A roof that
      is too heavy even so is not light.
      The same bound holds for a given total mass; there a concrete slab of known thickness without a stated
      load counts with 25 kN/m³, and 1 kN/m² for finishes and imposed load.
Q12:
  place: "load_category"
  text:
    de: Erwartet werden für A und B 1 bis 6,5 kN/m² (auf der obersten Decke auch weniger), für C bis G
      mindestens 2 kN/m², für H höchstens 2 kN/m² auf der obersten Decke, und wenigstens eine Geschossdecke,
      deren Kategorie zur Nutzung gehört. In Bedeutungskategorie I wird keine Decke der Kategorien A bis D
      erwartet.
    en: Expected are 1 to 6.5 kN/m² for A and B (less on the top slab too), at least 2 kN/m² for C to G, at most
      2 kN/m² on the top slab for H, and at least one floor whose category belongs to the use. In importance
      class I no slab of categories A to D is expected.
P3:
  place: slab_span
  text:
    de: Die Decke liegt allein auf den aufgeführten Auflagern. Zweiachsig gespannt trägt jeden Punkt die nächste
      Wand, einachsig wird in Feldmitte geteilt. Durchlaufwirkung und Lastausbreitung in Querwände fehlen.
    en: The slab rests on the listed supports alone. Spanning two ways, each point goes to the nearest wall;
      spanning one way, it is parted at mid-span. Continuity and spreading into cross walls are left out.
BR1:
  place: bracings
  text:
    de: Ein Aussteifungselement ist ein schubweicher Stab in seiner Ebene. Es setzt fort, was in seiner Flucht unter ihm
      steht, gleich welcher Art; dafür gilt es als 0,2 m breit. Es läuft durch, wenn es zu zwei Dritteln aufsteht und
      oben fortgesetzt wird. Seine Enden dürfen 0,5 m außerhalb der Außenmaße liegen.
    en: A bracing element is a shear-flexible beam in its own plane. It continues whatever stands in line beneath it,
      of any kind, and counts as 0.2 m wide for that. It runs through if two thirds of it are supported and something
      continues it above. Its ends may lie 0.5 m outside the overall lengths.
BR5:
  place: bracings
  text:
    de: Elemente überdecken sich, wenn ihre Achsen unter weniger als 10° auf mehr als 0,12 m Länge näher als 0,1 m
      beieinander liegen. Bei schrägen Elementen ist θ mindestens q · g / (ω² · H), der Wert der Grundschwingung für
      sich allein. Ein Element, das mehr als 0,5 m über die Decke hinausragt, weckt Zweifel.
    en: Elements overlap where their axes, at less than 10°, lie within 0.1 m of each other for more than 0.12 m.
      With skew elements θ is at least q · g / (ω² · H), the value of the fundamental mode on its own.
      An element that reaches more than 0.5 m beyond the slab raises a doubt.
BR2:
  place: bracings
  text:
    de: Mit Aussteifungselementen folgen Mittelpunkt und Torsionsradius jedes Geschosses aus dem Gebäudemodell unter
      Kräften nach Höhe und Masse. Alle Geschosskräfte stehen einmal an ihrer größten und einmal an ihrer kleinsten
      Koordinate. Bei schrägen Elementen gilt in beiden Richtungen die größere Gesamterdbebenkraft. Geschosse werden
      mit der Ersatzsteifigkeit nach Müller und Keintzel verglichen.
    en: With bracing elements, each storey's centre and torsional radius follow from the building model under forces
      by height and mass. All storey forces stand once at their greatest coordinate and once at their least. With
      skew elements the larger base shear holds in both directions. Storeys are compared by Müller and Keintzel's
      equivalent stiffness.
BR3:
  place: storeys.diaphragm
  doubtful: yes
  text:
    de: Eine weiche Decke verteilt ihre Kraft als Kette von Einfeldträgern auf die ausgesteiften Achsen, mit um 5 %
      der Breite verschobener Masse. Ihre Schwingzeit ist unbekannt; es gilt das Plateau ohne Abminderung durch λ.
      Die Normen regeln dieses Modell nicht. Mit Ersatzkräften wird es nur bei regelmäßigem Aufriss verwendet.
    en: A flexible floor hands its force to the braced lines as a row of simple beams, with its mass shifted by 5 %
      of the width. Its period is unknown, so the plateau holds, without the reduction by λ. The standards do not
      describe this model. With lateral forces it is used only for a regular elevation.
TP4:
  place: bracings
  text:
    de: Diese Schranken stehen in keiner Norm. Unter seiner aufnehmbaren Querkraft steht ein Element 0,001 % bis 5 % schief,
      und sein Kippmoment ist höchstens diese Kraft mal der fünffachen Bauwerkshöhe oder Länge. Eine Holztafel trägt
      höchstens 150 kN/m. Angegebene Steifigkeiten ergeben höchstens 0,3 s · (H/m)^0,75.
    en: These bounds are in no standard. Under its shear resistance an element leans by 0.001 % to 5 %, and its moment is
      at most that force times five times the building's height or its own length. A timber panel carries at most
      150 kN/m. Stated stiffnesses give at most 0.3 s · (H/m)^0.75.
TP5:
  place: T_1
  text:
    de: Ein Stahl- oder Holzbau mit eigenen Schnittgrößen und ohne Schwingzeit erhält das Plateau des Spektrums, ohne
      Abminderung durch λ. Keine Schwingzeit ergibt eine größere Gesamterdbebenkraft. Bauteile gelten dann als in Resonanz.
    en: A steel or timber building with forces of its own and no period gets the plateau of the spectrum, without the
      reduction by λ. No period gives a greater base shear. Parts then count as being in resonance.
TP6:
  place: storeys.diaphragm
  doubtful: yes
  text:
    de: Ein weiches Dach über einem leichten obersten Geschoss wird multimodal als starr gerechnet. Alle Schnittgrößen werden
      so weit erhöht, dass jedes Element darunter seinen Anteil nach Einzugsmassen auf dem Plateau erhält. Diese Elemente
      tragen zudem mindestens die Kraft des vereinfachten Verfahrens auf dem Plateau. Die Norm regelt das nicht.
    en: A flexible roof on a light top storey is rigid in the modal analysis. All forces are raised until each element
      beneath it gets its share by tributary mass on the plateau. These elements also carry at least the force of the
      lateral force method on the plateau. The standard does not cover this.
BR4:
  place: bracings
  text:
    de: In jeder Richtung gilt der kleinste Verhaltensbeiwert der aussteifenden Systeme. Ein Element ohne Regeln seines
      Baustoffs zählt mit 1,5 und wird mit seinen angegebenen Widerständen nachgewiesen.
    en: In each direction the least behaviour factor of the bracing systems holds. An element without rules of its
      material counts with 1.5, and is verified by its stated resistances.
L10:
  place: slab_span
  text:
    de: Eine Wand belastet gleichmäßig, was in ihrer Flucht darunter steht. Was auf der Decke steht, tragen
      Streifen längs und quer zur Wand nach dem Hebelgesetz ab, einachsig nur der in Spannrichtung.
    en: A wall loads evenly what stands in line beneath it. What stands on the slab goes by the lever rule
      through strips along and across the wall, or in a one-way slab through the strip along the span.
L11:
  place: posts, girders
  text:
    de: Unterzüge sammeln Deckenlast wie Wände und geben sie als Kette von Einfeldträgern ab. Ohne
      Durchlaufwirkung erhalten Innenauflager eher zu wenig, Endauflager eher zu viel. Stützen sind
      Pendelstützen und steifen nicht aus. Stützen und Unterzüge sind gesondert zu bemessen.
    en: Beams collect the slab's load like walls and hand it on as a chain of simple spans. Without continuity,
      inner supports get rather too little and end supports rather too much. Columns are pinned and do not
      brace. The design of columns and beams is separate.
L12:
  place: posts, girders
  text:
    de: Die Grenzen stehen in keiner Norm. Zweifel wecken abgefangene Stützen, Stützen ohne Unterzug näher als
      1 m an einer Wandachse oder unter einachsigen Decken, Bauteile neben der Decke und Stützweiten über 10 m.
      Ebenso Unterzüge, die über mehr als 1 m näher als 75 cm neben einer Wandachse laufen.
      Neben angegebenen Wandkräften trägt eine Stütze höchstens 24 m², alle zusammen 30 % des Gewichts.
    en: These bounds are in no standard. Doubt is raised by transferred columns, by columns without a beam
      closer than 1 m to a wall's axis or under a one-way slab, by members beside the slab, and by spans above
      10 m. So do beams that run for over 1 m closer than 75 cm beside a wall's axis.
      Beside stated wall forces, a column carries at most 24 m², and all together 30 % of the weight.
L13:
  place: outline
  text:
    de: Schließen sich die gezeichneten Wände, reicht die Decke bis zu ihren Außenflächen und unter die des
      Geschosses darüber. Balkone und Innenhöfe fehlen darin. Eine angegebene Fläche weckt unter 85 % und über
      130 % davon Zweifel; diese Grenzen stehen in keiner Norm.
    en: Where the walls as drawn close a ring, the slab reaches their outer faces and those of the storey
      above. Balconies and courtyards are not seen. A stated area is doubted below 85 % and above 130 % of it;
      these bounds are in no standard.
P4:
  place: slab_span
  text:
    de: Wie in den Leitfäden enthalten die Normalkräfte ψ_2·q_k ohne φ und das Dach mit dem Schneeanteil
      seiner Masse. Das Dach verteilt sich wie die oberste Decke.
    en: As in the guides, the normal forces hold ψ_2·q_k without φ, and the roof with the share of snow that
      its mass has. The roof is shared out like the top slab.
P5:
  place: wall_forces
  text:
    de: Eine angegebene Normalkraft geht in die Wand darunter ein und ändert die Nachbarwände nicht. Weicht
      die Summe um mehr als 2 % vom Gewicht ab, sind die berechneten Kräfte zu bestätigen.
    en: A stated normal force passes into the wall below and leaves the neighbours as they are. Where the
      sum departs from the weight by more than 2 %, the computed forces need an attestation.
Q30:
  place: wall_forces
  text:
    de: Die Grenzen stehen in keiner Norm. Zweifel weckt eine Summe der Normalkräfte über dem 1,1-fachen
      Gewicht; ohne aufgeführte Stützen auch eine unter dem 0,6-fachen, oder bei angegebenen Kräften ein
      Zuwachs unter 40 % des Geschossgewichts. Das Gewicht folgt aus den Massen, der unteren Wandhälfte (ohne
      Rohdichte 2 t/m³) und ψ_2·q_k.
    en: These bounds are in no standard. A sum of normal forces above 1.1 times the weight is doubted; without
      listed columns also one below 0.6 times, or for stated forces a gain of less than 40 % of the storey's
      weight. The weight follows from the masses, the walls' lower half (2 t/m³ without a density) and
      ψ_2·q_k.
Q31:
  place: wall_forces
  text:
    de: Die Grenzen stehen in keiner Norm. Eine Wand trägt mindestens drei Viertel ihres Gewichts und die
      Kraft der Wand darüber, höchstens das Gewicht auf einer 6 m breiten Fläche, die 4 m länger ist als sie.
    en: These bounds are in no standard. A wall carries at least three quarters of its weight and the force of
      the wall above, and at most the weight on an area 6 m wide and 4 m longer than itself.
Q32:
  place: slab_span
  text:
    de: Die Grenzen stehen in keiner Norm. Lasteinzugsflächen wecken Zweifel, wenn die Decke weniger als 90 %
      ihres Rechtecks füllt oder ein Punkt über 5 m von seiner Wand liegt.
    en: These bounds are in no standard. Tributary areas are doubted where the slab fills less than 90 % of
      its rectangle, or a point lies more than 5 m from its wall.
Q33:
  place: "imported_forces"
  text:
    de: Die Grenze steht in keiner Norm. Die Wandmomente und die Spannweiten der Normalkräfte, mit der halben
      Gebäudelänge als Hebel, erreichen das halbe Kippmoment des vereinfachten Verfahrens und 70 % des Moments
      der übernommenen Querkräfte. Der Spielraum gilt höheren Eigenformen. Eine Wand mit 15 % der Steifigkeit
      oder mehr erhält mindestens ein Drittel ihres Anteils an der Geschossquerkraft und ein Fußmoment von
      V·h/5.
      Unter den Kombinationen mit mindestens der halben größten Querkraft einer gemauerten Schubwand ist eine,
      deren Normalkraft höchstens 5 % über dem Mittel aller liegt. Wechselt in einem Geschoss keine Normalkraft,
      erreichen die Wandmomente 90 % des Moments der Querkräfte, und die Normalkräfte höchstens 105 % des Gewichts.
    en: This bound is in no standard. The walls' moments and the ranges of their normal forces, with half the
      building's length as lever, reach half of the lateral force method's overturning moment and 70 % of the
      moment of the imported shear forces. The margin is for higher modes. A wall with 15 % of the stiffness or
      more gets at least a third of its share of the storey shear, and a moment of V·h/5 at its foot.
      Among the combinations with at least half of a masonry shear wall's greatest shear, one has a normal force
      at most 5 % above the mean of all. Where no normal force of a storey varies, the walls' moments reach 90 % of
      the moment of the shear forces, and the normal forces at most 105 % of the weight.
Q260:
  place: "M, F_b, g_k, E"
  text:
    de: Die Grenzen stehen in keiner Norm und gelten für Mauerwerksbauten. Sind die Lasten vollständig,
      erreicht die Gesamtmasse 97 % ihrer Masse. Die Gesamterdbebenkraft des vereinfachten Verfahrens erreicht 97 % des
      Werts aus dem Spektrum. Eine Decke mit einem Modul ab 25 000 N/mm² wiegt mindestens 24 kN/m³. Liegt die
      berechnete Schwingzeit über T_C, beträgt der Modul des Mauerwerks mindestens 700·f_k, bei Porenbeton 400·f_k.
    en: These bounds are in no standard, and hold for masonry buildings. Where the loads are
      complete, the total mass reaches 97 % of their mass. The base shear of the lateral force method reaches 97 % of
      the value from the spectrum. A slab with a modulus of 25,000 N/mm² or more weighs at least 24 kN/m³. Where the
      computed period exceeds T_C, the masonry's modulus is at least 700·f_k, or 400·f_k for aerated concrete.
Q170:
  place: "imported_forces"
  text:
    de: Die Grenzen stehen in keiner Norm. Eine übernommene Geschossquerkraft erreicht 95 % des vereinfachten
      Verfahrens, bei einem Geschoss 90 %. Bei mehreren genügen 75 %, wenn sie zugleich 95 % einer ebenen
      Modalanalyse derselben Wände erreicht. Diese wird auf eine angegebene Schwingzeit oder Ordinate
      umgerechnet. Verlaufen die Querkräfte über die Höhe auf 2 % wie im vereinfachten Verfahren, während die
      Modalanalyse um 5 % davon abweicht, gilt nur dessen Grenze. Die Größtwerte der Wände erreichen dann
      zusammen 92 % der Kräfte mit einer zufälligen Ausmitte von 5 %. Alle Grenzen wachsen mit einem kleineren q
      der eigenen Berechnung.
    en: These bounds are in no standard. An imported storey shear reaches 95 % of the lateral force method's, or
      90 % with one storey. With several, 75 % is enough if it also reaches 95 % of a planar modal analysis of
      the same walls. That analysis is scaled to a stated period or ordinate. Where the shears follow the
      lateral force method over the height to within 2 %, while the modal analysis departs from it by 5 %, only
      that method's bound counts. The walls' greatest values then add up to 92 % of the forces with an
      accidental eccentricity of 5 %. All bounds grow with a smaller q in the user's analysis.
Q171:
  place: roof.g_k
  text:
    de: Die Grenze steht in keiner Norm. Eine Dachkonstruktion wiegt mindestens 0,2 kN/m², etwa so viel wie
      Trapezblech auf Pfetten. Gibt das oberste Geschoss seine Masse an, entfällt die Grenze.
    en: This bound is in no standard. A roof structure weighs at least 0.2 kN/m², about as much as profiled
      sheeting on purlins. The bound lapses where the top storey states its mass.
Q34:
  place: T_1
  text:
    de: Die Grenzen stehen in keiner Norm. Außerhalb des Plateaus liegt eine angegebene Schwingzeit zwischen
      einem Drittel und dem 1,5-fachen (mit Rahmenwirkung dem 0,9-fachen) der Kragarme, ohne Wände und
      Verschiebungen unter 0,2·H^0,75. Sie übersteigt den Rayleigh-Wert der angegebenen Verschiebungen
      höchstens um 30 %; eine berechnete, die die Kräfte nicht mindert, höchstens dreifach. Verschiebungen
      wachsen nach oben. Unter T_B mindert eine angegebene Schwingzeit die elastische Ordinate der Kragarme
      höchstens um 15 %. Eine angegebene Geschossverschiebung erreicht die Hälfte derjenigen der Aussteifungselemente,
      bei θ über 0,1 aber 90 %. Im regelmäßigen Aufriss ist kein Geschoss danach über 1,5-mal so steif wie das darunter.
    en: These bounds are in no standard. Below T_B, a stated period lowers the cantilevers' elastic ordinate by
      15 % at most. Off the plateau, a stated period lies between a third of the
      cantilevers' and 1.5 times it (0.9 times with frame action), or below 0.2·H^0.75 without walls and
      displacements. It exceeds Rayleigh's value from the stated displacements by 30 % at most; a computed one
      that does not lower the forces, threefold at most. Displacements grow upwards. A stated storey drift reaches
      half that of the bracing elements, or 90 % where θ exceeds 0.1. In a regular elevation it makes no storey more
      than 1.5 times as stiff as the one below.
Q35:
  place: wind
  text:
    de: Die Grenzen stehen in keiner Norm. Zweifel weckt eine charakteristische Windkraft über 1,5 kN/m² der
      Ansichtsfläche; ein Dach zählt 3 m hoch. Für eine Bemessungskraft gilt das 1,75-fache davon und der
      angegebenen Windkraft. Die kleinere Ansichtsfläche erhält je m² höchstens das 1,4-fache der größeren.
    en: These bounds are in no standard. A characteristic wind force above 1.5 kN/m² of the facade is doubted;
      a roof counts as 3 m high. A design force may reach 1.75 times that, and 1.75 times the stated wind
      force. For each m², the smaller facade takes at most 1.4 times as much as the larger one.
Q36:
  place: psi
  text:
    de: Die Grenze steht in keiner Norm. Zweifel weckt ein ψ unter 0,4 + 0,2·(ψ_K − 0,5)·l/h, mit ψ_K des
      Kragarms und l/h bis 2. Volle Einspannung beider Enden ergibt 0,5. Zweifel weckt auch ein ψ, das nicht
      größer ist als das angegebene im Geschoss darüber und kleiner als das eigene ψ_K.
    en: This bound is in no standard. A ψ below 0.4 + 0.2·(ψ_K − 0.5)·l/h is doubted, with the cantilever's
      ψ_K and l/h up to 2. Full restraint of both ends gives 0.5. A ψ is also doubted that is no greater than
      the one stated for the storey above, and less than its own storey's ψ_K.
Q37:
  place: parts, joints
  text:
    de: Die Grenzen stehen in keiner Norm. Ein Bauteil liegt nicht unter seinem Geschoss und wiegt mindestens
      80 % eines Meters seiner Wand. Die Verschiebung an einer Fuge erreicht 90 % der angegebenen oder ein
      Drittel der berechneten des Bauwerks. Reihenhäuser sind Wohnhäuser oder ihnen ähnlich.
    en: These bounds are in no standard. A part lies no lower than its storey, and weighs at least 80 % of a
      metre of its wall. The displacement at a joint reaches 90 % of the building's stated one, or a third of
      its computed one. Terraced houses are dwellings or similar.
P6:
  place: imported_forces
  text:
    de: Querkraft und Moment von Wänden, die nicht als Schubwände zählen, werden den Schubwänden derselben
      Richtung anteilig zugeschlagen. Den Drucknachweis führen jene Wände dennoch mit ihrem Moment.
    en: The shear and moment of walls that do not count as shear walls are added, in proportion, to the
      shear walls of the same direction. Those walls still keep their moment in the compression check.
P7:
  place: outline
  text:
    de: Springt nur ein Teil der Kante zurück, zählt der größte Abstand der beiden Umrisse als einseitiger
      Rücksprung, bezogen auf die kürzere Seite des Geschosses darunter.
    en: Where only part of the edge steps back, the greatest distance between the two outlines counts as
      a one-sided set-back, over the shorter side of the storey below.
P8:
  place: imported_forces
  text:
    de: Die Grenzen stehen in keiner Norm. Zu bestätigen sind Fußmomente unter V·h/4, Normalkräfte über dem
      1,25-fachen Gewicht und Zeilen für Wände, die ihr Geschoss nicht hat.
    en: These margins are in no standard. An attestation is needed for moments at the foot below V·h/4, normal
      forces above 1.25 times the weight, and rows for walls that their storey lacks.

SH1:
  place: analysis.model
  text:
    de: Wände sind Scheiben von Decke zu Decke, gelenkig angeschlossen und nur über die Decken verbunden. Stürze
      und Brüstungen wiegen nur. Eine Wand, die nicht aussteift, nimmt weder Querkraft noch Moment auf. Die Massen
      liegen auf den Decken und schwingen waagerecht. Elementgröße und Knotengrenze stehen in keiner Quelle.
    en: Walls are membranes from slab to slab, hinged to them and joined only through them. Lintels and
      parapets only weigh. A wall that does not brace takes no shear and no moment. The masses lie on the
      slabs and move horizontally. No source gives the element size or the limit of nodes.
SH2:
  place: analysis.model
  text:
    de: Wände zählen ungerissen, wie in den anderen Modellen. Decken und Unterzüge zählen mit der halben
      Biegesteifigkeit, dem Wert der Fußnote zu DIN 4149, 6.1 (3), damit ihre Einspannung nicht überschätzt wird.
      Eine Decke ab 23 kN/m³ gilt ohne Angabe als Beton mit 30 000 N/mm², eine Stütze als Pendelstütze aus Beton
      von 24 cm Kantenlänge. Diese Werte und die Querdehnzahlen stehen in keiner Quelle.
    en: Walls count as uncracked, as in the other models. Slabs and beams count with half their bending
      stiffness, the figure of the footnote to DIN 4149, 6.1 (3), so that their restraint is not overrated.
      Unless stated, a slab from 23 kN/m³ is taken as concrete of 30,000 N/mm², and a column as a pinned one of
      concrete, 24 cm square. No source gives these figures or Poisson's ratios.
SH3:
  place: analysis.model
  text:
    de: Alle Vertikallasten wirken zugleich auf das fertige Bauwerk, ohne Bauzustände und Kriechen. Die Decken
      tragen in beide Richtungen. Eine angegebene Normalkraft ersetzt den statischen Anteil des Modells.
      Verlässt die Last am Kopf einer Mauerwerkswand den Kern, klafft die Fuge, bis die Last auf dem Kernrand steht,
      höchstens um den Winkel 0,002. Die Decke übernimmt den Rest. Das steht in keiner Quelle. Im Erdbeben bleibt
      das Modell linear.
    en: All vertical loads act at once on the finished building, without stages of construction or creep. The
      slabs carry in both directions. A stated normal force replaces the model's static part. Where the
      load on a masonry head leaves the kern, the joint opens until the load stands on the kern's edge, by an angle
      of at most 0.002. The slab takes over the rest. No source gives this. In the earthquake the model stays linear.
SH4:
  place: analysis.model
  text:
    de: In jeder Kombination treten die Größtwerte von N, V und M zugleich auf, N mit beiden Vorzeichen. Der Name
      nennt die führende Bebenrichtung; + steht für mehr Druck. Zug am Kopf einer Mauerwerkswand besteht nie. Zug
      in einer Betonwand oder Stütze weckt Zweifel.
    en: In each combination the peaks of N, V and M act together, N with either sign. Its name gives the leading
      direction of the earthquake, and + stands for more compression. Tension at the head of a masonry wall never
      passes. Tension in a concrete wall or a column raises a doubt.
SH5:
  place: analysis.model
  text:
    de: Deckenmomente sind Knotenwerte mit dem Drillmoment nach Wood und Armer, ohne Ausrundung und ohne
      Scheibenkräfte. Die Bewehrung ist ein Überschlag mit z = 0,9·(h − 4 cm) und 435 N/mm², nur für die
      Erdbebenkombination. Ein Wandende ist drei Deckendicken lang, höchstens die halbe Wand. Keine Quelle gibt
      diese Werte an; die Bemessung der Decken wird bestätigt.
    en: Slab moments are nodal values that include the twisting moment after Wood and Armer, without rounding off
      and without membrane forces. The reinforcement is an estimate with z = 0.9·(h − 4 cm) and 435 N/mm², for the
      seismic combination only. A wall's end is three slab thicknesses long, and half the wall at most. No source
      gives these figures, and the slabs' design is attested.
J1:
  place: d_s_max
  text:
    de: Die größte Verschiebung liegt am ferneren Rand des Grundrisses und folgt aus der größten
      Exzentrizität, mit den Zuschlägen für Torsion und Theorie II. Ordnung. Auch das Beben quer dazu
      dreht den Grundriss; beide werden überlagert wie die Schnittgrößen.
    en: The largest displacement is at the farther edge of the plan and follows from the largest
      eccentricity, with the increases for torsion and second-order effects. The crosswise earthquake
      twists the plan too, and the two combine as the forces do.
J2:
  place: part_detuning
  text:
    de: Fehlt die Schwingzeit des Bauteils oder des Bauwerks, gilt Resonanz. Ebenso bei Rahmenwirkung,
      denn sie verkürzt die an Kragarmen berechnete Schwingzeit.
    en: Where the period of the part or of the building is lacking, resonance is assumed. So it is with
      frame action, which shortens the period computed for cantilevers.

R1:
  place: "Kalksandstein, 5.2.3.4; Butenweg/Kubalski, 6.4.2"
  text:
    de: Schubwände einer Achse bilden einen Rahmen, ohne Stürze und Brüstungen. Die Wände sind über ihre Länge
      starr; die Deckenstreifen spannen über die lichte Weite, mit dem Momentennullpunkt in der Mitte. Der
      Rahmen trägt die Summe der Kragarm-Querkräfte seiner Wände, die Aufteilung auf die Achsen bleibt also die
      der Kragarme. Keine Wand wird für weniger als ihre Kragarm-Querkraft nachgewiesen.
    en: The shear walls of an axis form a frame, without lintels and parapets. The walls are rigid along their
      length; the slab strips span the clear distance, with no moment at its middle. The frame carries the sum
      of its walls' cantilever shears, so the axes' shares stay those of the cantilevers. No wall is checked for
      less than its cantilever shear.
R2:
  place: "Butenweg/Kubalski, 7.2.5"
  text:
    de: Wo ψ angegeben ist, steht es für die ganze Einspannung, und die Normalkraft bleibt wie im Leitfaden
      unverändert. Eine Wand mit ψ in allen Geschossen gehört zu keinem Rahmen.
    en: Where ψ is stated it stands for the whole restraint, and the normal force stays unchanged, as in
      the guide. A wall with ψ in all of its storeys belongs to no frame.
R3:
  place: "Butenweg/Kubalski, Tab. 6.2"
  text:
    de: Ohne Angabe folgen die Abstände zu den Nachbarwänden aus dem Grundriss; wo keine Wand folgt, zählt 0.
      Ein Streifen reicht je Seite höchstens l_0/6 weit, bis zum Deckenrand, zu einer Öffnung oder zur Mitte
      zwischen parallelen Wänden. Von zwei Wänden gilt die kleinere Breite. Dieselbe Breite gilt als angemessen
      nach DIN 4149.
    en: Unless stated, the distances to the neighbouring walls follow from the plan; where no wall follows, 0
      counts. To each side a strip reaches at most l_0/6, the slab's edge, a hole, or the middle between
      parallel walls. Of two walls, the smaller width counts. The same width counts as reasonable under DIN
      4149.
N12:
  place: "Butenweg/Kubalski, Tab. 6.2"
  text:
    de: Die Skizzen der Tabelle liegen nicht vor. l_0/3 gilt, wo Umriss oder Angaben beiderseits der Wand eine
      Decke zeigen, sonst l_0/6; das passt zu Tabelle 7.16.
    en: The table's sketches are not at hand. l_0/3 serves where the outline or the entries show a slab on both
      sides of the wall, and l_0/6 elsewhere, which fits Table 7.16.
KG1:
  place: ground
  text:
    de: Im Kalksandstein-Leitfaden ist die Formel für C_k verstümmelt. Nur E_s,dyn / (0,25·√A) ergibt die gedruckte
      Einheit MN/m³. Die Gründung kippt als starrer, masseloser Körper um den Fuß des untersten Geschosses.
      Gleiten, Einbindung und Dämpfung des Baugrunds bleiben außer Ansatz.
    en: The formula for C_k is garbled in the calcium silicate guide. Only E_s,dyn / (0.25·√A) gives the printed
      unit, MN/m³. The foundation rocks as a rigid, massless body about the foot of the lowest storey. Sliding,
      embedment and the ground's damping are left out.
KG2:
  place: T_1
  text:
    de: Gl. (4-1) des Kalksandstein-Leitfadens liegt bis zu einem Viertel unter der Eigenperiode des Stabs auf der
      Feder. Sie gilt, mit dem steifsten Geschoss, nur zwischen dieser und der Periode bei starrer Einspannung. Unter
      T_B, wo kürzer günstiger ist, gilt die Eigenperiode bis T_B. Nicht tragende Bauteile gelten als in Resonanz,
      da die Steifigkeit des Baugrunds streut.
    en: Eq. (4-1) of the calcium silicate guide lies up to a quarter below the period of the cantilever on its
      spring. With the stiffest storey, it counts only between that and the period on a fixed base. Below T_B, where
      shorter is kinder, the true period counts, up to T_B. Non-structural parts are taken to resonate, since the
      ground's stiffness scatters.
KG3:
  place: ground
  text:
    de: Zweifel weckt ein Steifemodul unter 2·ρ·v_s², mit 1,8 t/m³ und der kleinsten Scherwellengeschwindigkeit
      der Klasse nach DIN 4149, 5.2.3 (800, 350 und 150 m/s). Ebenso eine Sohle unter dem 1,25-Fachen der
      Wandquerschnitte, bei steifem Keller unter 80 % des Grundrisses, oder über dem Doppelten des Grundrisses; ein
      Trägheitsradius außerhalb des 0,23- bis 0,55-Fachen der Gebäudelänge; und eine klaffende Sohlfuge. Diese
      Grenzen stehen in keiner der Quellen.
    en: A modulus below 2·ρ·v_s² raises a doubt, with 1.8 t/m³ and the least shear wave velocity of the class in
      DIN 4149, 5.2.3 (800, 350 and 150 m/s). So does a sole below 1.25 times the walls' section, with a rigid
      basement below 80 % of the plan, or above twice the plan; a radius of gyration outside 0.23 to 0.55 times the
      building's length; and a sole that gapes. None of the sources gives these bounds.
KG4:
  place: wall_forces
  text:
    de: Beide Leitfäden warnen vor Ausmitten in Wandlängsrichtung, ohne sie zu rechnen. Das Moment N·e_N kommt an
      Fuß, Mitte und Kopf ungünstig zum Erdbebenmoment hinzu und läuft in die Wand darunter weiter, wenn diese keine
      eigene Ausmitte nennt. Ein Hinweis ergeht ab l/6, ein Zweifel ab l/3, wo die Fuge bis zur Mitte klafft.
    en: Both guides warn of eccentricities along a wall without computing them. The moment N·e_N adds to the
      earthquake's at foot, middle and head, and runs on into the wall below unless that states its own. Advice is
      given beyond l/6, and a doubt raised beyond l/3, where the joint gapes to the centre.
KG5:
  place: analysis
  text:
    de: Bei starren Riegeln behält jede Achse Querkraft und Kippmoment ihrer Kragarme. Die Stiele teilen die Querkraft
      nach ihrer Steifigkeit bei beidseitiger Einspannung und haben in halber Höhe kein Moment. Den Rest des
      Kippmoments tragen Normalkräfte, linear über die Achse. Schräge und einzeln stehende Wände bleiben außen vor.
    en: With rigid beams each axis keeps the shear and overturning moment of its cantilevers. The piers share the
      shear by their stiffness when clamped at both ends, and have no moment at mid-height. Normal forces, linear
      along the axis, carry the rest of the overturning moment. Skew walls and those alone on an axis are left out.
ZG1:
  place: chases
  text:
    de: Die Schlitztabellen der Mauerwerksnormen sind nicht hinterlegt; ihre Einhaltung wird je Schlitz angegeben.
      Die 6-%-Regel gilt nur nach DIN EN 1996-1-1/NA und nur für lotrechte Schlitze, mit allen im selben Meter.
      Zweifel weckt ein vernachlässigter Schlitz, der weniger als 100 mm Wand lässt, waagerecht tiefer als 30 mm ist
      oder lotrecht breiter als 400 mm oder tiefer als 55 % der Dicke, ebenso lotrechte, die zusammen mehr als
      12 % des Wandquerschnitts nehmen. Diese Grenzen stehen in keiner der Quellen.
    en: The masonry codes' tables of chases are not included; each chase states whether it keeps them. The 6 % rule
      holds only under DIN EN 1996-1-1/NA and only for vertical chases, with all that lie in the same metre. A
      neglected chase raises a doubt if it leaves less than 100 mm of wall, is horizontal and deeper than 30 mm, or
      vertical and wider than 400 mm or deeper than 55 % of the thickness. So do vertical ones that together take
      more than 12 % of the wall's section. None of the sources gives these bounds.
ZG2:
  place: chases
  text:
    de: Der Leitfaden verlangt den Restquerschnitt, ohne ihn zu rechnen. Lotrechte Schlitze liegen hier ganz im
      Spannungsblock. Ein waagerechter läuft über die ganze Länge und kostet den Block das Doppelte seiner Tiefe, da
      die Last ausmittig wird. Schub geht durch die dünnste Stelle. Schlitze liegen auf derselben Wandseite. Masse,
      Steifigkeit und Mindestdicken gelten für die volle Wand, Wandflächen für ihr schwächstes Geschoss.
      Zweifel wecken daher Schlitze über mehr als die halbe Wandlänge.
    en: The guide demands the net section without computing it. Here vertical chases lie wholly in the stress
      block. A horizontal one runs the whole length, and costs the block twice its depth, as the load becomes
      eccentric. Shear passes the thinnest place. Chases lie on one face. Mass, stiffness and least thicknesses are
      those of the whole wall, and its area is that of its weakest storey. Chases over more than half its length
      therefore raise a doubt.
ZG3:
  place: analysis
  text:
    de: Die Grundschwingungsform ist die des Biegestabs, der auch die Schwingzeit liefert. Sie legt die Kräfte höher
      als die lineare Form, auch bei gedrungenen Wänden, die sich vor allem auf Schub verformen.
    en: The fundamental mode is that of the cantilever in bending that also gives the period. It puts the forces
      higher than the linear shape does, even for squat walls that deform mostly in shear.
L50:
  place: "Butenweg/Kubalski, 4.2.2; Kalksandstein, Bild 12, 13"
  text:
    de: An Kopf und Fuß trägt höchstens die Auflagertiefe a. Ab a = 2/3·t gilt die Last wie im Ziegel-Leitfaden
      als zentriert. Darunter wirkt sie in der Mitte des Auflagers, mit e = (t − a)/2 über die ganze Wandhöhe.
      Nach DIN 1053-100 wird Φ_2 mit 1 − 2e/t multipliziert. Der Schubnachweis behält die volle Dicke.
    en: At head and foot no more than the bearing depth a carries. From a = 2/3·t the load counts as centred, as
      in the Ziegel guide. Below that it acts in the middle of the bearing, with e = (t − a)/2 over the whole
      height. Under DIN 1053-100, Φ_2 is multiplied by 1 − 2e/t. The shear check keeps the full thickness.
Q173:
  place: "bearing_depth"
  text:
    de: Ohne Angabe liegt die Decke voll auf, wie in den Beispielen der Leitfäden. Für einschalige Außenwände
      empfiehlt der Ziegel-Leitfaden aber 2/3·t. Deshalb weckt eine Wand ab 300 mm und bis 1 t/m³, die nicht
      innen liegt, Zweifel, wenn ihr Drucknachweis am Fuß mit 2/3·t nicht gelingt. Diese Grenzen stehen in
      keiner Norm. Versagt ohnehin eine Wand auf Druck, entfällt der Zweifel.
    en: Unless stated the slab bears in full, as in the guides' examples. For single-leaf outer walls, though,
      the Ziegel guide advises 2/3·t. So a wall from 300 mm and up to 1 t/m³ that is not an inner one raises a
      doubt if its foot fails in compression with 2/3·t. These bounds are in no standard. Where a wall fails in
      compression anyway, no doubt is raised.
L51:
  place: "walls.load_eccentricity"
  text:
    de: Eine Einspannung durch die Decken setzt eine nahezu mittige Last voraus. Keine vorliegende Quelle nennt
      die Grenze. Außerhalb des Kerns, also bei e > t/6, gilt ρ_2 = 1, auch gegen ein angegebenes ρ_2 oder h_k.
    en: Restraint by the slabs presumes a nearly centred load. No source at hand gives the limit. Outside the
      core, where e > t/6, ρ_2 = 1 holds, even against a stated ρ_2 or h_k.
L52:
  place: "openings"
  text:
    de: Ein Pfeiler erbt von seiner Wand nur, was auch für ihn gilt. Ein Rand an einer Öffnung ist nie gehalten,
      der andere nur, wo eine Querwand an den Pfeiler stößt. Ein geerbtes h_k ist mindestens das für ρ_2 = 0,75
      und diese Halterung. Geerbte Abstände zählen höchstens wie die im Grundriss.
    en: A pier inherits from its wall only what holds for it too. An edge at an opening is never held, and the
      other only where a cross wall meets the pier. An inherited h_k is at least that for ρ_2 = 0.75 and those
      supports. Inherited distances count for no more than those in the plan.
L53:
  place: "Butenweg/Kubalski, 6.4.2"
  text:
    de: Wände teilen eine Achse, wenn sie bis auf 2° parallel und um höchstens die halbe größere Dicke versetzt
      sind, auch über eine dritte Wand. Ein Streifen braucht 25 cm lichte Weite und über die ganze Weite eine
      Decke auf einem Drittel der Wanddicke.
    en: Walls share an axis if they are parallel within 2° and offset by at most half the greater thickness,
      also by way of a third wall. A strip needs a clear span of 25 cm, and all along it a slab on a third of
      the thickness.
L54:
  place: "Butenweg/Kubalski, 6.4.2"
  text:
    de: Die Leitfäden nennen keine Steifigkeit der gerissenen Decke. Die Streifen erhalten die Hälfte der
      ungerissenen, die Wände behalten ihre volle.
    en: The guides give no stiffness for the cracked slab. The strips get half of the uncracked one, while the
      walls keep all of theirs.
L55:
  place: "Butenweg/Kubalski, 7.2.5.1"
  text:
    de: Folgt in der Achse zuerst eine Querwand, liegt der Streifen gelenkig auf ihr. Seine Kraft V im Abstand e
      von ihrer Mitte zählt für sie wie eine mittige Last V·(1 + 2e/l), mit beiden Vorzeichen. Davon wirkt
      gleichzeitig der Anteil, den das Beben quer zu ihr samt 30 % des Bebens längs an ihrer Querkraft hat.
    en: Where a cross wall comes first on the axis, the strip is hinged on it. Its force V, at e from the centre
      of that wall, counts for it as a central load V·(1 + 2e/l) of either sign. The part of this that acts at
      the same time is the share of its shear that the earthquake across it gives, with 30 % of the one along
      it.
L56:
  place: "Butenweg/Kubalski, 6.4.1.2, 6.4.2"
  text:
    de: Die Fuge unter der Decke überträgt keinen Zug. Die Streifen einer Decke dürfen deshalb nur die Auflast
      nutzen, die die Wand in diesem Geschoss hinzugewinnt, und den Rest davon höchstens um l/3 aus der Mitte
      rücken. Einer Querwand nehmen sie höchstens ein Viertel davon. Darüber hebt die Decke ab, und die Kraft im
      Streifen wächst nicht mehr. Die Grenze gilt für beide Richtungen des Bebens.
    en: The joint under the slab carries no tension. So the strips of a slab may use only the load that the wall
      gains in that storey, and may move what remains of it by at most l/3 from the centre. From a cross wall
      they take at most a quarter of it. Beyond that the slab lifts, and the force in the strip grows no more.
      The limit holds for both senses of the earthquake.
L57:
  place: "Butenweg/Kubalski, 6.4.2"
  text:
    de: Die Schwingzeit liegt zwischen der der elastischen Rahmen und der der Kragarme. Es gilt die der Rahmen,
      doch wird sie nicht unter T_B verkürzt, weil das die Kräfte mindern würde. Mit angegebenem ψ ist die
      Steifigkeit unbekannt, und es gilt höchstens T_C. Im multimodalen Verfahren wachsen die Kräfte im
      Verhältnis der Spektralwerte.
    en: The period lies between that of the elastic frames and that of the cantilevers. The frames' counts, but
      it is not shortened below T_B, since that would lower the forces. With a stated ψ the stiffness is
      unknown, and at most T_C counts. In the modal method the forces grow in the ratio of the spectral values.
L58:
  place: "Butenweg/Kubalski, 6.4.1.2"
  text:
    de: Ohne Bemessungskräfte folgt ψ aus dem elastischen Rahmen unter höhenproportionalen Kräften. Es liegt
      zwischen 0,5 und dem Wert des Kragarms und ist mindestens so groß, dass die Streifen beim Kippen der Wand
      ihre Grenze einhalten. Was die Wand dabei an Normalkraft verliert, ist vom Rückstellmoment abgezogen.
    en: Without design forces, ψ follows from the elastic frame under forces in proportion to height. It lies
      between 0.5 and the cantilever's value, and is at least so large that the strips keep their limit when the
      wall overturns. The normal force that the wall loses in this is deducted from the restoring moment.

L20:
  place: roof.shape
  text:
    de: Das Dach überdeckt das Rechteck um das oberste Geschoss. Ein Walmdach hat ringsum dieselbe Neigung.
      Öffnungen in Giebeln werden nicht abgezogen.
    en: The roof covers the rectangle round the top storey. A hip roof has the same pitch all round. Openings in
      gables are not deducted.
L21:
  place: roof.shape
  text:
    de: Die Gesamthöhe reicht bis zum First oder zur Oberkante der Attika. Sie gilt für Höhengrenzen und nicht
      tragende Bauteile; Steifigkeit und Schwingzeit folgen der Höhe der Decken.
    en: The overall height reaches the ridge or the top of the parapet. It serves limits of height and non-
      structural parts; stiffness and period follow the height of the slabs.
L22:
  place: roof.thickness
  text:
    de: Unter einem Dachrand stehen die Wände, deren Außenseite höchstens 0,30 m vom Umriss entfernt ist.
      Unterscheiden sie sich, zählen für die Masse die größte Dicke und Rohdichte, für den Widerstand die
      kleinste Dicke und Festigkeit.
    en: The walls beneath an edge of the roof are those whose outer face is within 0.30 m of the outline. Where
      they differ, the mass takes the greatest thickness and density, and the resistance the least thickness and
      strength.
L23:
  place: roof.g_k
  text:
    de: Ein geneigtes Dach liegt auf seinen Traufen, ohne Pfetten und Stiele. Jede Stelle eines Rands belastet
      den nächsten Pfeiler, bis zur halben größten Sturzweite; der Rest verteilt sich auf die Decke.
    en: A pitched roof rests on its eaves, without purlins and posts. Each point of an edge loads the nearest
      pier, up to half the widest lintel away; the rest is spread over the slab.
L24:
  place: roof.shape
  text:
    de: Das Dach ist starr und erhält seine Kraft nach der Höhe seines Schwerpunkts. Das Moment daraus geht in
      die Wände des obersten Geschosses. Modale Schnittgrößen wachsen je Geschoss im selben Verhältnis wie die
      aus höhenproportionalen Kräften.
    en: The roof is rigid and takes its force by the height of its centre. The moment from that enters the walls
      of the top storey. Modal effects grow in each storey by the same ratio as those from forces that are
      proportional to height.
L25:
  place: roof.gables_held
  text:
    de: Es zählt der höchste lotrechte Streifen, ohne Zugfestigkeit und ohne seitliche Halterung, mit einer
      Druckzone unter 0,85·f_d. Ein freier Kopf trägt Gewicht und Trägheit seiner Auflast. Bei gehaltenem Kopf
      liegen Gelenk und Auflast an der ungünstigsten Stelle; die Dachlast hilft nicht.
    en: The tallest vertical strip counts, without tensile strength or support at its sides, with a compression
      zone under 0.85·f_d. A free top carries the weight and inertia of its load. With a held top, the hinge and
      the load are at their worst places; the load of the roof does not help.
L26:
  place: roof.gables_held
  text:
    de: Giebel, Kniestock und Attika schwingen in Resonanz mit dem Bauwerk, auf halber Höhe ihres höchsten
      Streifens. Gehalten gelten sie als Wand, frei als auskragende Brüstung.
    en: Gables, knee walls and parapets resonate with the building, at half the height of their tallest strip.
      They count as walls where held, and as cantilevering parapets where free.
L27:
  place: roof.anchor_resistance
  text:
    de: Der obere Rand hält die halbe Kraft des höchsten Streifens, beim Kniestock dazu die Trägheit der
      Dachlast. Eine Zwischenhalterung hält das 1,25-Fache eines Felds.
    en: The top edge holds half the force of the tallest strip, and on a knee wall the inertia of the roof as
      well. A support in between holds 1.25 times one span.
L28:
  place: analysis.out_of_plane
  text:
    de: Eine tragende Wand erhält die Kraft eines nicht tragenden Bauteils in Resonanz, samt dem Mauerwerk an
      ihren Öffnungen. Deckenscheiben halten Kopf und Fuß.
    en: A bearing wall takes the force of a non-structural part in resonance, with the masonry at its openings.
      Diaphragms hold its head and foot.
L29:
  place: roof.shape
  text:
    de: Ein Flachdach hat höchstens 10° Neigung. Zweifel wecken ein Steildach unter 2°, Wände im Dach, die dicker sind als die darunter,
      und ein Pultdach, das den obersten Massenschwerpunkt um mehr als 2,5 % der Breite verschiebt.
      Ebenso eine ständige Dachlast ohne Dachkonstruktion.
    en: A flat roof has a pitch of 10° at most. Doubts arise from a pitched roof under 2°, from walls in the roof that are thicker than those
      beneath, and from a shed roof that shifts the top centre of mass by more than 2.5 % of the width.
      A permanent roof load without a roof structure raises one too.
L30:
  place: storeys
  text:
    de: Ob das oberste Geschoss leicht ist, entscheidet seine Masse mit den ganzen Wänden. Für das Geschoss
      darunter zählt der kleinere Wert aus der Masse an seiner Decke und der mit seinen eigenen Wänden. Wände
      ohne Rohdichte wiegen 2 t/m³.
    en: Whether the top storey is light depends on its mass with its whole walls. The storey below counts with
      the lesser of the mass at its slab and the mass with its own walls. Walls without a density weigh 2 t/m³.
L31:
  place: storeys
  text:
    de: Ein oberstes Geschoss eines Mauerwerksbaus ohne Wände und mit Nutzlastkategorie H ist eine Dachkonstruktion.
      Seine Last zählt wie eine unter 'roof', und es muss leicht sein.
    en: In a masonry building, a top storey without walls and with load category H is a roof structure. Its load
      counts like one under 'roof', and it must be light.
L1:
  place: walls
  text:
    de: Eine Wand steht auf den Schubwänden ihrer Flucht, die mindestens die Hälfte der kürzeren von beiden
      überdecken. Sie läuft durch, wenn zwei Drittel ihrer Länge so aufstehen. Kragt sie um mehr als die halbe
      Dicke über oder überbrückt sie eine Öffnung, ist die Abfangung zu bestätigen.
    en: A wall stands on the shear walls in its line that cover at least half of the shorter of the two. It runs
      through where two thirds of its length rest so. Where it juts out by more than half its thickness, or
      bridges an opening, the transfer needs an attestation.
L2:
  place: openings
  text:
    de: Das Mauerwerk über einer Öffnung belastet die Pfeiler daneben zu gleichen Teilen, eine Brüstung erst
      die Pfeiler des Geschosses darunter. Beides steift nicht aus und koppelt keine Pfeiler.
    en: The masonry above an opening loads the piers beside it equally; that below it loads only the piers of
      the storey beneath. Neither braces, nor couples piers.
L3:
  place: walls
  text:
    de: Schräge Wände wirken in ihrer Richtung. Die Schwingzeiten sind die der Hauptachsen; x und y werden über
      die Quadratsumme überlagert, und k_β sichert die Hauptachse mit der größeren Kraft ab. Wo eine Regel
      Wände je Richtung zählt, zählt die Wand nur für die nähere Achse, mit A·cos²β und l·cos β.
    en: Skew walls act along themselves. The periods are those of the principal axes; x and y are combined by the
      sum of squares, and k_β covers the principal axis with the greater force. Where a clause counts walls by
      direction, the wall counts only for the nearer axis, with A·cos²β and l·cos β.
L41:
  place: walls
  text:
    de: Mindestmaße einer Wand und h/l für den Verhaltensbeiwert gelten mit der wahren Länge, denn eine kürzere
      höbe q. Bei schrägen Wänden muss die kleinere der erforderlichen Schubwandflächen auch in der schwächsten
      Richtung vorhanden sein.
    en: A wall's least measures and h/l for the behaviour factor take its true length, since a shorter one would
      raise q. With skew walls, the smaller of the required areas of shear walls must also be there in the
      weakest direction.
L42:
  place: storeys
  text:
    de: Laufen die Schubwände durch, gelten die Mittelpunkte auch bei verschiedenen Öffnungen als übereinander,
      solange sie um höchstens 5 % der Grundrissabmessung wandern und kein Geschoss eigene Maße nennt.
    en: Where the shear walls run through, the centres count as in line even if the openings differ, as long as
      they shift by at most 5 % of the plan's dimension and no storey states measures of its own.
L43:
  place: storeys
  text:
    de: Die Steifigkeit gilt als gleichbleibend, solange sie die des Geschosses darunter um höchstens 10 %
      übersteigt. So viel machen etwas andere Fensterbreiten aus. Die Normen nennen keine Zahl.
    en: Stiffness counts as constant while it exceeds that of the storey below by at most 10 %, which slightly
      different window widths account for. The standards give no figure.
L40:
  place: slab_layers
  text:
    de: Eine angegebene ständige Last darf 2 % unter und 10 % über der Summe der Schichten liegen, eine
      Deckendicke 5 mm neben der Dicke der tragenden Schichten, die 8 bis 60 cm dick sind. Die Flächenlast einer Schicht
      darf um 2 % oder 0,01 kN/m² von Dicke mal Wichte abweichen.
    en: A stated permanent load may lie 2 % below and 10 % above the sum of the layers, and a slab thickness 5 mm
      off the bearing layers, which are 8 to 60 cm thick. A layer's area load may depart by 2 % or 0.01 kN/m²
      from its thickness times its unit weight.
L4:
  place: storeys
  text:
    de: Jede Geschosskraft wirkt mit den Ausmitten ihres eigenen Grundrisses. Ein Geschoss nimmt die Resultierende
      der Kräfte darüber auf, mindestens aber mit seinen eigenen Ausmitten.
    en: Each storey's force acts with the eccentricities of its own plan. A storey takes the resultant of the
      forces above it, but at least with its own eccentricities.
L5:
  place: walls
  text:
    de: Das Fußmoment einer Wand geht nach Steifigkeit an die Wände, auf denen sie steht, ganz als Biegung. Steht
      sie auf der Decke, geht es nach Steifigkeit an alle Schubwände darunter.
    en: A wall's foot moment goes by stiffness to the walls on which it stands, wholly as bending. If it stands on
      the slab, it goes by stiffness to all shear walls below.
L6:
  place: walls
  text:
    de: Wände, die als nicht aussteifend angegeben sind, wecken ab 15 % der Steifigkeit der Schubwände ihrer
      Richtung Zweifel. Diese Grenze steht in keiner der Quellen.
    en: Walls that are stated not to brace raise a doubt beyond 15 % of the stiffness of the shear walls in their
      direction. None of the sources gives this bound.
L7:
  place: storeys
  text:
    de: Im Ersatzkraftverfahren erhält jede Wand ihre ungünstigste Ausmitte, sodass die Summe größer ist als die
      Einwirkung. Das Torsionsmoment der Wände ist das größte, das sie dabei neben der Querkraft halten. Im
      multimodalen Verfahren wird je Eigenform summiert und dann überlagert.
    en: In the lateral force method each wall takes its worst eccentricity, so the sum exceeds the action. The
      walls' torque is the greatest that these forces hold beside the shear. In the modal method the sums are
      formed for each mode, and then combined.
