# The register of readings, chosen by a language model. Where a text stays doubtful, the rules take the safe side.
E1:
  place: "Butenweg/Kubalski, Tab. 3.4"
  text:
    de: Die empfohlenen Bedeutungsbeiwerte sind nicht hinterlegt. An ihrer Stelle stehen die
      deutschen. Gilt im Land ein anderer Wert, ist 'gamma_I' vorzugeben.
    en: The recommended importance factors are not included. The German ones stand in. Where the country
      has another value, give gamma_I.
E2:
  place: "Butenweg/Kubalski, 3.1"
  doubtful: no
  text:
    de: Im Produkt a_g·S ist γ_I enthalten. Nur so ergibt sich die pauschale Grenze des Leitfadens für
      alle Kategorien (0,6/2,5 · 1,5 · 1,4 = 0,50 m/s²). Bei verneintem Baugrund gilt S nicht.
    en: The product a_g·S includes γ_I. Only so does the guide's flat limit for all classes follow
      (0.6/2.5 · 1.5 · 1.4 = 0.50 m/s²). Where the ground is attested as risky, S does not hold.
E3:
  place: "Butenweg/Kubalski, 3.1, 3.2"
  text:
    de: Der Leitfaden druckt nur das Bemessungsspektrum. Das elastische Spektrum ist daraus mit q = 1
      gebildet und beginnt bei der Einhängebeschleunigung a_gR·S·γ_I. Es gilt für 5 % Dämpfung.
    en: The guide prints only the design spectrum. The elastic spectrum is formed from it with q = 1
      and starts at the ground acceleration a_gR·S·γ_I. It serves for 5 % damping.
E21:
  place: "Butenweg/Kubalski, 3.2"
  text:
    de: Das Spektrum des Leitfadens nennt keine Dämpfung. Wie in DIN 4149 gilt es für 5 % und für Bauwerke ohne
      Basisisolierung oder Dämpfer. Mit 5 % werden auch die Schwingungsformen überlagert.
    en: The guide's spectrum names no damping. As in DIN 4149, it serves for 5 % and for buildings without base
      isolation or dampers. The modes are combined with 5 % too.
E4:
  place: "Butenweg/Kubalski, Tab. 7.5"
  text:
    de: Von den Beiwerten φ sind nur die deutschen Werte für Kategorie A belegt. Sonst zählt die
      quasi-ständige Nutzlast voll.
    en: Of the factors φ only the German values for category A are on record. Otherwise the
      quasi-permanent imposed load counts in full.
E5:
  place: "4.2.3.3 (5)"
  text:
    de: Die Grenzen für Rücksprünge sind nicht hinterlegt. Über 20 % gilt der Aufriss als
      unregelmäßig, wie in Beispiel 3 des Leitfadens. Kleinere Rücksprünge werden bestätigt.
    en: The limits for set-backs are not included. Above 20 % the elevation counts as irregular, as in the
      guide's example 3. Smaller set-backs are attested.
E6:
  place: "4.2.3.1"
  text:
    de: Bei unregelmäßigem Aufriss wird q mit 0,8 abgemindert, für Mauerwerk nicht unter 1,5. Beispiel
      3 des Leitfadens behält 1,7; die Abminderung liegt auf der sicheren Seite.
    en: With an irregular elevation q is reduced by 0.8, for masonry not below 1.5. The guide's
      example 3 keeps 1.7; the reduction is the safe side.
E7:
  place: "9.5.1 (5)"
  text:
    de: Die empfohlenen Grenzen für Schubwände sind nicht hinterlegt. Jede aufgeführte Wand steift
      aus. Ein Wandnachweis wird damit nicht geführt.
    en: The recommended limits for shear walls are not included. Every listed wall braces. No wall is
      verified on that basis.
E8:
  place: "Butenweg/Kubalski, 6.4.1, 7.2"
  doubtful: no
  text:
    de: Eine Decke trägt die halben Wände darunter und darüber. Die Wände wirken als Kragarme über die
      Bauwerkshöhe mit G = 0,4 E; jede erhält den ungünstigeren Anteil aus e_min und e_max. Die
      Bauwerkshöhe ist die Summe der Geschosshöhen. Nur ein als steifer Kasten angegebener Keller
      bleibt außer Ansatz.
    en: A slab carries half of the walls below and above it. Walls act as cantilevers over the
      building's height with G = 0.4 E; each takes the worse share of e_min and e_max. The building's
      height is the sum of the storey heights. Only a basement stated to be a rigid box is left out.
E14:
  place: "Butenweg/Kubalski, 7.1, 7.2"
  text:
    de: Die Beispiele des Leitfadens lassen einen Keller weg, der ein starrer Kasten ist, nennen dafür aber
      keine Regel. Jeder andere Keller zählt als Geschoss und muss im Modell erfasst sein.
    en: The guide's examples leave out a basement that is a rigid box, but name no rule for that. Any other
      basement counts as a storey, and the model must cover it.
E9:
  place: "4.3.3.2.1 (2)"
  text:
    de: Der Leitfaden belegt die Grenze 4·T_C nur bis 2,0 s. Darüber bleibt das Kriterium offen.
    en: The guide shows the limit 4·T_C only up to 2.0 s. Beyond that the criterion stays open.
E10:
  place: "4.3.5"
  text:
    de: Nach zweiter Hand gelten die Gleichungen (34) und (35) der DIN 4149. Mit ihnen sind γ_a und
      q_a aus DIN 4149, 6.4 übernommen; für sonstige Bauteile gilt q_a = 1.
    en: Second-hand sources equate the clause with eq. (34) and (35) of DIN 4149. With them, γ_a and
      q_a are taken from DIN 4149, 6.4; other parts have q_a = 1.
E11:
  place: "4.2.3.3 (3)"
  text:
    de: Was ein Sprung ist, ist nicht beziffert und wird bestätigt. Dagegen sprechen eine nach oben
      deutlich wachsende Steifigkeit und mehr als die 1,5-fache Masse des Geschosses darunter, die auch ein
      zugeschlagenes leichtes Dach nicht erklärt. Beispiel 2 des Leitfadens hat die 1,14-fache.
    en: No figure says what a jump is, so it is attested. Two things refute it, a stiffness that clearly grows
      upwards, and more than 1.5 times the mass of the storey below, which not even an added light
      roof explains. The guide's example 2 has 1.14 times.
Q61:
  place: "Butenweg/Kubalski, Tab. 3.4"
  text:
    de: Die Tabelle nennt die Nutzungen als Beispiele, deshalb ist eine niedrigere Kategorie ein Zweifel und
      kein Fehler. Geringen Personenverkehr haben ohne Begründung nur Landwirtschaft, Lager und sonstige
      Nutzungen.
    en: The table names the uses as examples, so a lower class is a doubt and no error. Without a reason, only
      farm buildings, stores and other uses count as buildings that few people enter.
Q62:
  place: "Butenweg/Kubalski, 6.1.2.2, 6.4.4"
  text:
    de: Die Bedingungen des Grunddokuments sind nicht hinterlegt. Zweifel wecken ein δ unter 1 oder nirgends
      über 1, Exzentrizitäten, die e_0 nicht einschließen, und getrennte Richtungen bei unregelmäßigem
      Grundriss.
    en: The base document's conditions are not included. Doubts are raised by a δ below 1 or nowhere above 1, by
      eccentricities that do not enclose e_0, and by separate directions in an irregular plan.
E12:
  place: "Butenweg/Kubalski, 6.4.4"
  text:
    de: Welche Regelmäßigkeit der pauschale Zuschlag voraussetzt, nennt der Leitfaden nicht. Verlangt
      wird die im Grundriss nach 4.2.3.2.
    en: The guide does not say what regularity the flat increase needs. That in plan, to 4.2.3.2, is
      demanded.
E13:
  place: 4.4.3.2
  text:
    de: Die Grenzen und ν sind nur aus zweiter Hand bekannt. Als höhere Bedeutungskategorien gelten III und IV.
      d_r ist die mittlere Verschiebung wie bei θ, erhöht wie die Schnittgrößen. Mauerwerksbauten und
      aufgeführte Wände oder spröde Fassaden sprechen für spröde Bauteile. Liegt eine angegebene Schwingzeit über dem
      1,1-fachen der aus den Verschiebungen, soll die Grenze auch mit dem Quadrat dieses Überschusses halten.
      Verschiebt sich das Modell des Grundrisses über 10 % weiter als angegeben, soll sie auch damit halten.
    en: The limits and ν are known only at second hand. III and IV are taken as the higher importance classes.
      d_r is the mean drift as for θ, increased like the action effects. A masonry house, and listed walls or
      brittle facades, speak for brittle elements. Where a stated period exceeds 1.1 times that from the displacements,
      the limit should also hold with the square of that excess. Where the plan's model drifts over 10 % further
      than stated, it should hold with that drift too.
Z6:
  place: "Butenweg/Kubalski, 7.2.3.4, 7.2.4.3"
  doubtful: no
  text:
    de: Der Leitfaden rechnet den Faktor 1,25 in F_b ein und rundet S_d auf 0,78 m/s² und f_bt,cal von
      0,195 auf 0,20 N/mm². Hier erhöht der Faktor die Schnittgrößen, und nichts wird gerundet.
    en: The guide folds the factor 1.25 into F_b, and rounds S_d to 0.78 m/s² and f_bt,cal from 0.195
      to 0.20 N/mm². Here the factor raises the action effects, and nothing is rounded.

M1:
  place: Butenweg/Kubalski, 6.4.3, 7.3.4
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
  place: Butenweg/Kubalski, 6.1.2.2
  text:
    de: Der Leitfaden nennt SRSS ohne Bedingung an den Abstand der Schwingzeiten. Bei nahen Schwingzeiten
      kann das die Kräfte unterschätzen. Es gilt deshalb CQC, das bei getrennten in SRSS übergeht.
    en: The guide names SRSS with no condition on the spacing of the periods. Where they are close, that
      can underrate the forces. So CQC is used, which becomes SRSS where they are well apart.
M3:
  place: Butenweg/Kubalski, 6.4.4
  text:
    de: Wie die zufällige Torsion am räumlichen Modell anzusetzen ist, gibt keine Quelle wieder. Sie wirkt
      wie in DIN 4149, 6.2.3.3 als statisches Moment beider Vorzeichen. Die Kräfte folgen aus dem
      vereinfachten Verfahren, mindestens aber aus der modalen Gesamterdbebenkraft.
    en: No source reports how accidental torsion acts on a spatial model. As in DIN 4149, 6.2.3.3, it is
      a static moment of either sign. The forces follow from the lateral force method, but at least
      from the modal base shear.
M4:
  place: Butenweg/Kubalski, 6.1.2.1, 6.4.4
  text:
    de: An ebenen Modellen gelten die Torsionsansätze und der Zuschlag von 25 % wie im vereinfachten
      Verfahren. Eine Wand erhält den größten Faktor ihres Geschosses und der darüber, und über die
      Torsion einen Anteil des Bebens quer zu ihr.
    en: In planar models the treatments of torsion and the increase of 25 % hold as in the lateral
      force method. A wall takes the largest factor of its storey and those above, and through
      torsion a share of the earthquake across it.
