"1 (1)":
  title: {de: Geltung für den üblichen Hochbau, en: Applies to ordinary buildings}
"1 (2)":
  title: {de: Anlagen mit zusätzlichen Gefahren ausgenommen, en: Plants with further hazards are excluded}
"1 (3)":
  title: {de: Übrige Normen gelten weiter, en: Other standards still apply}
  status: informative
  reason:
    de: Ordnet die Norm ein und verlangt keinen eigenen Nachweis.
    en: It places the standard among others and demands no check of its own.
"1 (4)":
  title: {de: Keine Anwendung außerhalb der Zonen 1 bis 3, en: Not needed outside zones 1 to 3}
"4.1 (1)":
  title: {de: Schutzziele für Tragwerk und Ausbau, en: Aims for the structure and its fittings}
"4.1 (2)":
  title: {de: Einteilung nach Bedeutung, en: Classes of importance}
"4.1 (3)":
  title: {de: Nachweis im Grenzzustand der Tragfähigkeit, en: Proof in the ultimate limit state}
"4.1 (4)":
  title: {de: Lagesicherung frei aufliegender Bauteile, en: Securing loosely supported members}
"4.2":
  title: {de: Empfehlungen für den Entwurf, en: Advice on the design}
"4.3.1 (1)":
  title: {de: Regelmäßige und unregelmäßige Bauwerke, en: Regular and irregular buildings}
  status: informative
  reason:
    de: Führt die Unterscheidung ein.
    en: It introduces the distinction.
"4.3.1 (2)":
  title: {de: Regelmäßigkeit in Grundriss und Aufriss, en: Regularity in plan and elevation}
"4.3.1 (3)":
  title: {de: Was von der Regelmäßigkeit abhängt, en: What depends on regularity}
  status: informative
  reason:
    de: Verweist auf Tabelle 1 und die Abschnitte 6 und 8 bis 11.
    en: It points to Table 1 and chapters 6 and 8 to 11.
"4.3.1 (4)":
  title: {de: Zulässige Vereinfachungen nach Tabelle 1, en: Simplifications permitted by Table 1}
"4.3.2 (1)":
  title: {de: Nahezu symmetrischer Grundriss, en: Nearly symmetric plan}
"4.3.2 (2)":
  title: {de: Kompakter Grundriss, en: Compact plan}
"4.3.2 (3)":
  title: {de: Nischen und rückspringende Ecken, en: Recesses and re-entrant corners}
"4.3.2 (4)":
  title: {de: Steife Decken, en: Stiff slabs}
"4.3.2 (5)":
  title: {de: Widerstand gegen Torsion, en: Resistance to torsion}
"4.3.3 (1)":
  title: {de: Aussteifung ohne Unterbrechung, en: Bracing without a break}
"4.3.3 (2)":
  title: {de: Steifigkeit und Masse ohne Sprünge, en: No jumps in stiffness or mass}
"4.3.3 (3)":
  title: {de: Gleichmäßige Reserven im Skelettbau, en: Even reserves in framed buildings}
"4.3.3 (4)":
  title: {de: Rücksprünge, en: Set-backs}
"5.1 (1)":
  title: {de: Erdbebenzone nach der Karte, en: Seismic zone from the map}
"5.1 (2)":
  title: {de: Intensitäten der Zonen, en: Intensities of the zones}
  status: informative
  reason:
    de: Erläutert die Zonen; die Intensität geht in keine Rechnung ein.
    en: It explains the zones; no calculation uses the intensity.
"5.1 (3)":
  title: {de: Wiederkehrperiode, en: Return period}
  status: informative
  reason:
    de: Nennt die Grundlage der Karte.
    en: It states the basis of the map.
"5.1 (4)":
  title: {de: Bodenbeschleunigung je Zone, en: Ground acceleration by zone}
"5.1 (5)":
  title: {de: Zuordnung der Gemeinden, en: Zones of the municipalities}
  status: informative
  reason:
    de: Kündigt ein Beiblatt an.
    en: It announces a supplement.
"5.2.1 (1)":
  title: {de: Einfluss des Untergrunds, en: Effect of the subsoil}
"5.2.1 (2)":
  title: {de: Mögliche Untergrundverhältnisse, en: Possible subsoil combinations}
"5.2.2 (1)":
  title: {de: Geologische Untergrundklassen, en: Geological classes}
"5.2.2 (2)":
  title: {de: Karte der Untergrundklassen, en: Map of the geological classes}
  status: informative
  reason:
    de: Verweist auf Bild 3; die Klasse ist eine Eingabe.
    en: It points to Figure 3; the class is an input.
"5.2.3 (1)":
  title: {de: Baugrundklassen, en: Ground classes}
"5.2.3 (2)":
  title: {de: Sehr weicher Baugrund, en: Very soft ground}
"5.2.3 (3)":
  title: {de: "Grundbruch, Rutschung und Verflüssigung", en: "Ground failure, slides and liquefaction"}
"5.2.3 (4)":
  title: {de: Einstufung im Zweifel, en: Classifying doubtful ground}
"5.3 (1)":
  title: {de: Bedeutungskategorien und Beiwerte, en: Importance classes and factors}
"5.4.1 (1)":
  title: {de: Darstellung durch Antwortspektren, en: Representation by response spectra}
  status: informative
  reason:
    de: Erläutert 5.4.2 und 5.4.3.
    en: It explains 5.4.2 and 5.4.3.
"5.4.1 (2)":
  title: {de: Bedeutungsbeiwert im Spektrum, en: Importance factor in the spectrum}
"5.4.1 (3)":
  title: {de: Zwei Richtungen mit demselben Spektrum, en: Two directions with one spectrum}
"5.4.1 (4)":
  title: {de: Vertikales Spektrum, en: Vertical spectrum}
"5.4.2 (1)":
  title: {de: Elastisches Spektrum, en: Elastic spectrum}
"5.4.2 (2)":
  title: {de: Parameter der Spektren, en: Parameters of the spectra}
"5.4.2 (3)":
  title: {de: Dämpfung, en: Damping}
"5.4.3 (1)":
  title: {de: Energiedissipation, en: Dissipation of energy}
  status: informative
  reason:
    de: Begründet den Verhaltensbeiwert.
    en: It gives the reason for the behaviour factor.
"5.4.3 (2)":
  title: {de: Abminderung durch den Verhaltensbeiwert, en: Reduction by the behaviour factor}
"5.4.3 (3)":
  title: {de: Bemessungsspektrum, en: Design spectrum}
"5.4.3 (4)":
  title: {de: Parameter des Bemessungsspektrums, en: Parameters of the design spectrum}
"5.4.3 (5)":
  title: {de: Nicht für isolierte Bauwerke, en: Not for isolated buildings}
"5.4.4 (1)":
  title: {de: Bodenverschiebung, en: Ground displacement}
"5.4.4 (2)":
  title: {de: Parameter der Bodenverschiebung, en: Parameters of the ground displacement}
"5.5 (1)":
  title: {de: Kombination mit anderen Einwirkungen, en: Combination with other actions}
"5.5 (2)":
  title: {de: Mitschwingende Massen, en: Seismic masses}
"5.5 (3)":
  title: {de: Sinn der Kombinationsbeiwerte, en: Meaning of the combination factors}
  status: informative
  reason:
    de: Erläutert Absatz (4).
    en: It explains paragraph (4).
"5.5 (4)":
  title: {de: Kombinationsbeiwerte, en: Combination factors}
"5.5 (5)":
  title: {de: Lasten und weitere schwere Massen, en: Loads and further heavy masses}
"6.1 (1)":
  title: {de: Vollständiges Modell, en: A complete model}
"6.1 (2)":
  title: {de: Zwei ebene Modelle, en: Two planar models}
"6.1 (3)":
  title: {de: Ungerissene Querschnitte, en: Uncracked sections}
"6.1 (4)":
  title: {de: Ausfachungen im Modell, en: Infills in the model}
"6.1 (5)":
  title: {de: Nachgiebiger Baugrund im Modell, en: Flexible ground in the model}
"6.2.1 (1)":
  title: {de: Lineare Berechnung, en: Linear analysis}
  status: informative
  reason:
    de: Erlaubt die lineare Berechnung, auf der alle Verfahren beruhen.
    en: It permits the linear analysis on which every method rests.
"6.2.1 (2)":
  title: {de: Referenzverfahren, en: The reference method}
"6.2.1 (3)":
  title: {de: Wahl des Verfahrens, en: Choice of method}
"6.2.2.1 (1)":
  title: {de: Voraussetzung des vereinfachten Verfahrens, en: Premise of the lateral force method}
"6.2.2.1 (2)":
  title: {de: Regelmäßigkeit und Grundschwingzeit, en: Regularity and fundamental period}
"6.2.2.2 (1)":
  title: {de: Gesamterdbebenkraft, en: Base shear}
"6.2.2.2 (2)":
  title: {de: Grundschwingzeit, en: Fundamental period}
"6.2.2.3 (1)":
  title: {de: Lineare Grundschwingungsform, en: Linear mode shape}
"6.2.2.3 (2)":
  title: {de: Kräfte an den Geschossmassen, en: Forces at the storey masses}
"6.2.2.3 (3)":
  title: {de: Verteilung über die Höhe, en: Distribution over the height}
"6.2.2.3 (4)":
  title: {de: Verteilung über starre Decken, en: Distribution by rigid floors}
"6.2.2.4.1 (1)":
  title: {de: Torsion am räumlichen Modell, en: Torsion in a spatial model}
"6.2.2.4.1 (2)":
  title: {de: Zufällige Torsion ist anzusetzen, en: Accidental torsion must be included}
"6.2.2.4.1 (3)":
  title: {de: Lang anhaltende einseitige Lasten, en: Lasting one-sided loads}
"6.2.2.4.1 (4)":
  title: {de: Vereinfachter Ansatz der Torsion, en: Simplified treatment of torsion}
"6.2.2.4.2 (1)":
  title: {de: Erhöhungsfaktor bei Symmetrie, en: Factor for symmetric buildings}
"6.2.2.4.2 (2)":
  title: {de: Ebene Modelle bei unregelmäßigem Grundriss, en: Planar models for an irregular plan}
"6.2.2.4.2 (3)":
  title: {de: Bedingungen a) bis c), en: Conditions a) to c)}
"6.2.2.4.2 (4)":
  title: {de: Mittelpunkte auf einer Vertikalen, en: Centres on a vertical line}
"6.2.2.4.2 (5)":
  title: {de: Steifigkeitsmittelpunkt und Torsionsradius, en: Centre of stiffness and torsional radius}
"6.2.2.4.2 (6)":
  title: {de: Verdoppelte zufällige Torsion, en: Doubled accidental torsion}
"6.2.2.4.2 (7)":
  title: {de: Teilweise erfüllte Bedingungen, en: Conditions met in part}
"6.2.2.4.2 (8)":
  title: {de: Zuschlag ohne Bedingung c), en: Increase without condition c)}
"6.2.2.4.2 (9)":
  title: {de: Genauerer Ansatz ohne Bedingung a), en: Closer approach without condition a)}
"6.2.2.4.2 (10)":
  title: {de: Räumliches Modell ohne a) und c), en: Spatial model without a) and c)}
"6.2.2.4.2 (11)":
  title: {de: Größte und kleinste Exzentrizität, en: Largest and smallest eccentricity}
"6.2.2.4.3 (1)":
  title: {de: Zufällige Exzentrizität, en: Accidental eccentricity}
"6.2.2.4.3 (2)":
  title: {de: Wechselndes Vorzeichen, en: Alternating sign}
"6.2.3.1 (1)":
  title: {de: Wann mehrere Schwingungsformen nötig sind, en: When several modes are needed}
"6.2.3.1 (2)":
  title: {de: Modalanalyse an ebenen Modellen, en: Modal analysis of planar models}
"6.2.3.1 (3)":
  title: {de: Modalanalyse am räumlichen Modell, en: Modal analysis of a spatial model}
"6.2.3.1 (4)":
  title: {de: Maßgebende Richtungen, en: Governing directions}
"6.2.3.1 (5)":
  title: {de: Wesentliche Schwingungsformen, en: Modes that matter}
"6.2.3.1 (6)":
  title: {de: Ersatzmassen je Richtung, en: Effective masses in each direction}
"6.2.3.1 (7)":
  title: {de: Mindestanzahl der Schwingungsformen, en: Least number of modes}
"6.2.3.2 (1)":
  title: {de: Unabhängige Schwingungsformen, en: Independent modes}
"6.2.3.2 (2)":
  title: {de: Wurzel der Quadratsumme, en: Root of the sum of squares}
"6.2.3.2 (3)":
  title: {de: Vollständige quadratische Kombination, en: Complete quadratic combination}
"6.2.3.3 (1)":
  title: {de: Zufälliges Torsionsmoment, en: Accidental torsional moment}
"6.2.3.3 (2)":
  title: {de: Wechselndes Vorzeichen des Torsionsmoments, en: Alternating sign of the torsional moment}
"6.2.3.3 (3)":
  title: {de: Torsion an ebenen modalen Modellen, en: Torsion in planar modal models}
"6.2.4.1 (1)":
  title: {de: Gleichzeitige Horizontalkomponenten, en: Simultaneous horizontal components}
"6.2.4.1 (2)":
  title: {de: Quadratische Überlagerung der Richtungen, en: Quadratic combination of directions}
"6.2.4.1 (3)":
  title: {de: 30-%-Regel, en: 30 % rule}
"6.2.4.1 (4)":
  title: {de: Ungünstigstes Vorzeichen, en: Least favourable sign}
"6.2.4.1 (5)":
  title: {de: Getrennte Richtungen, en: Separate directions}
"6.2.4.2 (1)":
  title: {de: Vertikalkomponente bei Trägern unter Stützen, en: Vertical component for beams under columns}
"6.2.4.2 (2)":
  title: {de: Teilmodell, en: Partial model}
"6.2.4.2 (3)":
  title: {de: Direkt verbundene Bauteile, en: Directly connected members}
"6.3 (1)":
  title: {de: Verformungen im Erdbeben, en: Displacements in the earthquake}
"6.3 (2)":
  title: {de: Verformungen mit Torsion, en: Displacements with torsion}
"6.4 (1)":
  title: {de: Nachzuweisende nicht tragende Bauteile, en: Parts that need a proof}
"6.4 (2)":
  title: {de: "Bauteil, Verbindungen und Verankerung", en: "Part, connections and anchorage"}
"6.4 (3)":
  title: {de: Ersatzkraft des Bauteils, en: Equivalent force on the part}
"6.4 (4)":
  title: {de: Beschleunigung des Bauteils, en: Acceleration of the part}
"6.4 (5)":
  title: {de: Bedeutungsbeiwert des Bauteils, en: Importance factor of the part}
"6.4 (6)":
  title: {de: Verhaltensbeiwert des Bauteils, en: Behaviour factor of the part}
"7.1 (1)":
  title: {de: Umfang der Nachweise, en: Extent of the proof}
"7.1 (2)":
  title: {de: Linear-elastischer Nachweis, en: Linear elastic verification}
"7.1 (3)":
  title: {de: Vergleich mit anderen Horizontalkräften, en: Comparison with other horizontal forces}
"7.1 (4)":
  title: {de: Verzicht auf die Rechnung, en: Waiving the calculation}
"7.1 (5)":
  title: {de: Keller als steifer Kasten, en: Basement as a rigid box}
"7.2.1":
  title: {de: Bedingungen gegen Einsturz, en: Conditions against collapse}
"7.2.2 (1)":
  title: {de: Beanspruchung und Tragfähigkeit, en: Action effect and resistance}
"7.2.2 (2)":
  title: {de: Theorie II. Ordnung vernachlässigbar, en: Second-order effects negligible}
"7.2.2 (3)":
  title: {de: Näherung für Theorie II. Ordnung, en: Approximate second-order effects}
"7.2.2 (4)":
  title: {de: Größte Empfindlichkeit, en: Largest sensitivity to drift}
"7.2.3":
  title: {de: Duktilität durch die Regeln der Bauart, en: Ductility through the material's rules}
"7.2.4":
  title: {de: Kippen und Gleiten, en: Overturning and sliding}
"7.2.5 (1)":
  title: {de: Gründungen nach Abschnitt 12, en: Foundations to chapter 12}
"7.2.5 (2)":
  title: {de: Kräfte der Gründung mit Überfestigkeit, en: Foundation forces with overstrength}
"7.2.5 (3)":
  title: {de: Keine Überfestigkeit bei kleinem Verhaltensbeiwert, en: No overstrength with a small behaviour factor}
"7.2.6 (1)":
  title: {de: Schutz gegen Zusammenstoß, en: Protection against pounding}
"7.2.6 (2)":
  title: {de: Fugenbreite, en: Width of a joint}
"7.2.6 (3)":
  title: {de: Fugen zwischen Reihenhäusern, en: Joints between terraced houses}
