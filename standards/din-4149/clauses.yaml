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

# Every paragraph of chapter 8. A section without numbered paragraphs goes by its number.
"8.1.1 (1)": {title: {de: Geltung für Betonbauten, en: Scope for concrete}}
"8.1.1 (2)": {title: {de: Geltung der Betonnorm, en: The concrete code applies}}
"8.1.1 (3)": {}
"8.1.2 (1)": {}
"8.1.2 (2)": {}
"8.1.2 (3)": {}
"8.1.3 (1)": {}
"8.1.3 (2)": {}
"8.1.3 (3)":
  status: attested
  reason:
    de: Die Beiwerte stehen in DIN 1045-1. Der Fall erklärt, welche er verwendet.
    en: The factors stand in DIN 1045-1. The case declares which it uses.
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
"8.3.7.1 (3)":
  status: attested
  reason:
    de: Berechnet wird es nur für Rahmen im Grundriss. Für angegebene Kräfte und Widerstände wird es bestätigt.
    en: It is computed only for frames of the plan. For stated forces and resistances it is attested.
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
    en: The recommendation stands only in Figure 16, which the available copy lacks.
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

"9.1.1 (1)": {title: {de: "Geltung für Stahltragwerke", en: "Scope for steelwork"}}
"9.1.1 (2)": {}
"9.1.1 (3)": {}
"9.1.2 (1)": {title: {de: "Die drei Duktilitätsklassen", en: "The three ductility classes"}}
"9.1.2 (2)":
  status: attested
  reason:
    de: Δ wird berechnet, die Verformungsfähigkeit bestätigt. Verglichen wird nur, wo der Fall sie beziffert.
    en: Δ is computed and the deformation capacity attested. They are compared only where the case gives a figure.
"9.1.2 (3)": {}
"9.1.2 (4)":
  title: {de: Verhaltensbeiwert nach Klasse, en: Behaviour factor by class}
  status: informative
  reason:
    de: Eine Ankündigung; die Werte stehen in 9.2 (2) und 9.3.3.
    en: An announcement; the values stand in 9.2 (2) and 9.3.3.
"9.1.3 (1)": {}
"9.1.3 (2)": {}
"9.1.3 (3)": {title: {de: "Nachweis durch Vergleich mit Wind", en: "Proof by comparison with wind"}}
"9.2 (1)":
  title: {de: Klasse 1 in allen Zonen, en: Class 1 in every zone}
  status: informative
  reason:
    de: Eine Erlaubnis ohne Bedingung.
    en: A permission without a condition.
"9.2 (2)": {}
"9.2 (3)": {}
"9.2 (4)": {}
"9.2 (5)": {}
"9.2 (6)": {}
"9.2 (7)": {}
"9.3.1.1 (1)": {}
"9.3.1.1 (2)": {}
"9.3.1.1 (3)": {}
"9.3.1.1 (4)": {}
"9.3.1.2 (1)": {}
"9.3.1.2 (2)": {}
"9.3.1.3": {title: {de: "Schweißzusätze", en: "Weld consumables"}}
"9.3.2 (1)": {}
"9.3.2 (2)": {title: {de: "Bedingung der Kapazitätsbemessung", en: "Condition of capacity design"}}
"9.3.2 (3)": {}
"9.3.2 (4)": {title: {de: "Wo die Kapazitätsbemessung gilt", en: "Where capacity design applies"}}
"9.3.3.1": {title: {de: "Verhaltensbeiwert je Richtung", en: "Behaviour factor for each direction"}}
"9.3.3.2": {title: {de: "Vertikaler Verhaltensbeiwert", en: "Vertical behaviour factor"}}
"9.3.3.3 (1)": {title: {de: "Verhaltensbeiwerte nach Tragwerkstyp", en: "Behaviour factors by type of structure"}}
"9.3.3.3 (2)": {}
"9.3.3.3 (3)": {title: {de: "Schätzwerte für α_u/α_1", en: "Estimates of α_u/α_1"}}
"9.3.3.3 (4)": {title: {de: "Höchstwert von α_u/α_1", en: "Cap on α_u/α_1"}}
"9.3.3.3 (5)": {}
"9.3.4 (1)": {}
"9.3.4 (2)": {}
"9.3.5.1 (1)": {}
"9.3.5.1 (2)": {title: {de: "Maßnahmen für die Duktilität", en: "Measures for ductility"}}
"9.3.5.1 (3)":
  title: {de: Überfestigkeit der übrigen Teile, en: Overstrength of the other parts}
  status: informative
  reason:
    de: Ein Verweis auf die Kapazitätsbemessung in 9.3.2.
    en: A pointer to the capacity design of 9.3.2.
"9.3.5.2":
  title: {de: Verweis auf die Kapazitätsbemessung, en: Pointer to capacity design}
  status: informative
  reason:
    de: Ein Verweis auf 9.3.2, dessen Absätze einzeln geprüft werden.
    en: A pointer to 9.3.2, whose paragraphs are checked one by one.
"9.3.5.3 (1)": {}
"9.3.5.3 (2)": {}
"9.3.5.3 (3)": {title: {de: "Stützen stärker als die Riegel", en: "Columns stronger than the beams"}}
"9.3.5.3 (4)": {title: {de: "Schnittgrößen in den Fließgelenken", en: "Forces at the plastic hinges"}}
"9.3.5.3 (5)": {}
"9.3.5.3 (6)": {}
"9.3.5.3 (7)": {}
"9.3.5.3 (8)": {}
"9.3.5.3 (9)": {}
"9.3.5.3 (10)": {}
"9.3.5.4 (1)": {}
"9.3.5.4 (2)": {}
"9.3.5.4 (3)": {}
"9.3.5.4 (4)": {}
"9.3.5.4 (5)": {}
"9.3.5.4 (6)": {}
"9.3.5.4 (7)": {}
"9.3.5.4 (8)": {title: {de: "Druckkraft in Stützen und Riegeln", en: "Compression in columns and beams"}}
"9.3.5.5 (1)": {}
"9.3.5.5 (2)": {}
"9.3.5.5 (3)": {}
"9.3.5.5 (4)": {}
"9.3.5.5 (5)": {title: {de: "Festigkeit, Steifen und Gleichartigkeit der Verbinder", en: "Strength, stiffeners and uniformity of the links"}}
"9.3.5.5 (6)": {}
"9.3.5.5 (7)": {}
"9.3.5.6 (1)": {}
"9.3.5.6 (2)": {}
"9.3.5.7 (1)": {title: {de: "Gemeinsamer Verhaltensbeiwert im Dualtragwerk", en: "One behaviour factor for a dual structure"}}
"9.3.5.7 (2)": {title: {de: "Aufteilung nach Steifigkeiten", en: "Sharing by stiffness"}}
"9.3.5.7 (3)": {}
"9.3.5.8 (1)": {title: {de: "Ausfachung im Verbund", en: "Composite infill"}}
"9.3.5.8 (2)": {title: {de: "Getrennte Ausfachung", en: "Separated infill"}}
"9.3.5.8 (3)": {title: {de: "Anliegende Ausfachung", en: "Infill in contact"}}

"10.1 (1)": {}
"10.1 (2)": {title: {de: "Die drei Duktilitätsklassen", en: "The three ductility classes"}}
"10.1 (3)":
  title: {de: Verhaltensbeiwert nach Klasse, en: Behaviour factor by class}
  status: informative
  reason:
    de: Eine Ankündigung; die Werte stehen in 10.2 (4).
    en: An announcement; the values stand in 10.2 (4).
"10.1 (4)": {title: {de: "Verhaltensbeiwert je Richtung", en: "Behaviour factor for each direction"}}
"10.1 (5)": {}
"10.2 (1)": {}
"10.2 (2)": {}
"10.2 (3)": {}
"10.2 (4)": {title: {de: "Verhaltensbeiwerte", en: "Behaviour factors"}}
"10.2 (5)": {title: {de: "Abminderung bei unregelmäßigem Aufriss", en: "Reduction for an irregular elevation"}}
"10.2 (6)": {title: {de: "Vertikaler Verhaltensbeiwert", en: "Vertical behaviour factor"}}
"10.2 (7)": {}
"10.3 (1)": {}
"10.3 (2)": {title: {de: "Beplankung in den Zonen 2 und 3", en: "Sheathing in zones 2 and 3"}}
"10.3 (3)": {title: {de: "Anschlüsse der Scheiben", en: "Connections of the diaphragms"}}
"10.3 (4)": {}
"10.3 (5)": {}
"10.3 (6)":
  status: attested
  reason:
    de: Die Mindestdicken stehen in DIN 1052. Verglichen wird nur, wo der Fall beide Dicken nennt.
    en: The least thicknesses stand in DIN 1052. They are compared only where the case gives both thicknesses.

"11.1 (1)":
  title: {de: Mauerwerksbauten und Schubwände, en: Masonry buildings and shear walls}
"11.1 (2)":
  title: {de: Regeln zusätzlich zur Mauerwerksnorm, en: Rules beside the masonry code}
"11.1 (3)":
  title: {de: Außenschalen ohne Nachweis, en: Outer leaves without a proof}
"11.1 (4)":
  title: {de: Bauwerkstypen, en: Types of masonry building}
"11.2 (1)":
  title: {de: Steine und Mörtel, en: Units and mortar}
"11.2 (2)":
  title: {de: Steine ohne durchlaufende Stege, en: Units without continuous webs}
"11.3 (1)":
  title: {de: Entwurfsempfehlungen, en: Design advice}
"11.3 (2)":
  title: {de: Decken mit Scheibenwirkung, en: Slabs as diaphragms}
"11.3 (3)":
  title: {de: Mindestmaße der Schubwände, en: Least dimensions of shear walls}
"11.4 (1)":
  title: {de: Verbindung der Einfassungen, en: Joining the ties}
"11.4 (2)":
  title: {de: Betonieren nach dem Mauern, en: Casting after the masonry}
"11.4 (3)":
  title: {de: Mindestquerschnitt der Einfassungen, en: Least size of the ties}
"11.4 (4)":
  title: {de: Lage vertikaler Einfassungen, en: Places of vertical ties}
"11.4 (5)":
  title: {de: Lage horizontaler Einfassungen, en: Places of horizontal ties}
"11.4 (6)":
  title: {de: Mindestbewehrung der Einfassungen, en: Minimum reinforcement of the ties}
"11.4 (7)":
  title: {de: Bügel, en: Stirrups}
"11.4 (8)":
  title: {de: Bewehrungsstahl, en: Reinforcing steel}
"11.4 (9)":
  title: {de: Verankerung der Stäbe, en: Anchorage of the bars}
"11.5 (1)":
  title: {de: Horizontalbewehrung, en: Horizontal bars}
"11.5 (2)":
  title: {de: Mindestbewehrungsgehalt, en: Minimum reinforcement ratio}
"11.5 (3)":
  title: {de: Kein Druckversagen vor dem Fließen, en: No crushing before yield}
"11.5 (4)":
  title: {de: Vertikalbewehrung in Aussparungen, en: Vertical bars in pockets}
"11.5 (5)":
  title: {de: Querschnitt und Lage der Vertikalbewehrung, en: Area and places of vertical bars}
"11.5 (6)":
  title: {de: "Bügel, Stahl und Verankerung", en: "Stirrups, steel and anchorage"}
"11.6 (1)":
  title: {de: Mauerwerksbauten ohne Rechnung, en: Masonry buildings without calculation}
"11.6 (2)":
  title: {de: Form des Grundrisses, en: Shape of the plan}
"11.6 (3)":
  title: {de: Anzahl und Höhe der Geschosse, en: Number and height of the storeys}
"11.6 (4)":
  title: {de: Mittelpunkte und Torsionssteifigkeit, en: Centres and torsional stiffness}
"11.6 (5)":
  title: {de: Durchgehende Wände, en: Continuous walls}
"11.6 (6)":
  title: {de: Auflast der Schubwände, en: Vertical load on the shear walls}
"11.6 (7)":
  title: {de: Schubwandfläche nach Tabelle 15, en: Shear wall area by Table 15}
"11.6 (8)":
  title: {de: Zwei lange Wände je Richtung, en: Two long walls each way}
"11.6 (9)":
  title: {de: Anteil langer Wände, en: Share of long walls}
"11.6 (10)":
  title: {de: Festigkeitsklasse 2, en: Strength class 2}
"11.7.1":
  title: {de: Wann die Rechnung entfällt, en: When no calculation is needed}
"11.7.2 (1)":
  title: {de: Modell des Mauerwerksbaus, en: Model of the masonry building}
"11.7.2 (2)":
  title: {de: Halbierter Schubmodul, en: Halved shear modulus}
"11.7.2 (3)":
  title: {de: Rahmenwirkung der Decken, en: Frame action of the slabs}
"11.7.3 (1)":
  title: {de: Kombination der Einwirkungen, en: Combination of actions}
"11.7.3 (2)":
  title: {de: Teilsicherheitsbeiwerte und erhöhte Spannungen, en: Partial factors and increased stresses}
"11.7.3 (3)":
  title: {de: Globaler Sicherheitsbeiwert, en: Global safety factor}
"11.7.3 (4)":
  title: {de: Verhaltensbeiwert nach Tabelle 17, en: Behaviour factor by Table 17}
"11.7.3 (5)":
  title: {de: Abminderung bei unregelmäßigem Aufriss, en: Reduction for an irregular elevation}
"11.7.3 (6)":
  title: {de: Klaffende Fuge nicht begrenzt, en: No limit on gaping}
"11.7.3 (7)":
  title: {de: Kellerwände aus Mauerwerk, en: Masonry basement walls}

"12.1.1 (1)":
  title: {de: Nachweis der Gründung, en: Proof of the foundations}
"12.1.1 (2)":
  title: {de: "Fundament, Gleiten und Baugrund", en: "Foundation, sliding and bearing"}
"12.1.1 (3)":
  title: {de: Pfähle, en: Piles}
"12.1.1 (4)":
  title: {de: Sohlreibung mit Erddruck, en: Base friction with earth pressure}
"12.1.2 (1)":
  title: {de: Zusammenhalt der Gründung, en: Foundations hold together}
"12.1.2 (2)":
  title: {de: Kopplung der Fundamente, en: Tying the foundations}
"12.1.2 (3)":
  title: {de: Keine Kopplung auf gutem Baugrund, en: No ties on firm ground}
"12.1.2 (4)":
  title: {de: Zerrbalken und Sohlplatten, en: Tie beams and ground slabs}
"12.1.2 (5)":
  title: {de: Streifenfundamente unter Mauerwerk, en: Strips under masonry}
"12.1.2 (6)":
  title: {de: Ungleichmäßige Gründungen, en: Uneven foundations}
"12.2.1 (1)":
  title: {de: Erddruck aus dem Bruchkörper, en: Earth pressure from the sliding wedge}
"12.2.1 (2)":
  title: {de: Erhöhter Erddruckbeiwert, en: Increased earth pressure coefficient}
"12.2.1 (3)":
  title: {de: Drückendes Wasser, en: Water pressure}
"12.2.2 (1)":
  title: {de: Nachweis der Stützbauwerke, en: Proof of retaining structures}
"12.2.2 (2)":
  title: {de: "Stützkonstruktion, Gleiten und Baugrund", en: "Wall, sliding and bearing"}
