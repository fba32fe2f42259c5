# The clauses that the sources name. The standard's own text was not at hand, so this is not its
# table of contents. "via Butenweg 3.2" is a clause of unknown number, as that section of Butenweg
# and Kubalski's guide reports it.
"EN 1998-1:2004, via EUR 25204":
  title: {de: "Empfohlene Spektren und ihre Untergrenze", en: "Recommended spectra and their floor"}
  status: informative
  reason:
    de: Der Nationale Anhang ersetzt sie.
    en: The national annex replaces them.
"EN 1998-1:2004, 9.5.1 (5)":
  title: {de: "Schubwände", en: "Shear walls"}
  status: informative
  reason:
    de: Tabelle NA.8 tritt an die Stelle der empfohlenen Werte.
    en: Table NA.8 takes the place of the recommended values.
"via Butenweg 3.1":
  title: {de: "Erdbebenkarte, Untergrund, sehr geringe Seismizität", en: "Hazard map, subsoil, very low seismicity"}
"via Butenweg 3.2":
  title: {de: "Spektrum, Bodenparameter, Kontrollperioden", en: "Spectrum, soil factor, control periods"}
"via Butenweg 5.1":
  title: {de: "Vergleich mit Wind", en: "Comparison with wind"}
"via Butenweg 5.2":
  title: {de: "Regelmäßigkeit einfacher Mauerwerksbauten", en: "Regularity of simple masonry buildings"}
"via Butenweg 6.3":
  title: {de: "Eingefasstes und bewehrtes Mauerwerk", en: "Confined and reinforced masonry"}
"via Butenweg 7.2.1":
  title: {de: "Vollgeschosse und Schnee", en: "Full storeys and snow"}
"via Butenweg 7.2.3.1":
  title: {de: "Größte Schlankheit", en: "Greatest slenderness"}
"via Butenweg 7.2.4":
  title: {de: "Bezug zur Mauerwerksnorm", en: "Reference to the masonry code"}
"Tab. NA.4":
  title: {de: "Beiwerte φ (nur Kategorie A)", en: "Factors φ (category A only)"}
"Tab. NA.7":
  title: {de: "Verhaltensbeiwerte für Mauerwerk", en: "Behaviour factors for masonry"}
"Tab. NA.8":
  title: {de: "Anforderungen an Schubwände", en: "Limits for shear walls"}
"Tab. NA.9":
  title: {de: "Teilsicherheitsbeiwert für Mauerwerk", en: "Partial factor for masonry"}
"9.2.1 (1)":
  title: {de: "Mauersteine", en: "Units"}
"9.2.3 (1)":
  title: {de: "Mörtel", en: "Mortar"}
"9.5.1 (1)":
  title: {de: "Verbundene Wände und Decken", en: "Connected walls and slabs"}
"9.5.1 (2)":
  title: {de: "Stahlanker oder Ringbalken", en: "Steel ties or ring beams"}
"9.5.1 (3)":
  title: {de: "Scheibenwirkung", en: "Diaphragm action"}
"9.5.1 (4)":
  title: {de: "Schubwände in zwei Richtungen", en: "Shear walls both ways"}
"9.5.1 (5)":
  title: {de: "Dicke, Schlankheit und Länge der Schubwände", en: "Thickness, slenderness and length of shear walls"}
"9.5.2 (2)":
  title: {de: "Bewehrung der Ringbalken", en: "Reinforcement of ring beams"}
"9.7.1":
  title: {de: "Einfache Mauerwerksbauten", en: "Simple masonry buildings"}
"9.7.2 (1)":
  title: {de: "Geschosse und Wandflächen", en: "Storeys and wall areas"}
"9.7.2 (2)":
  title: {de: "Form des Grundrisses", en: "Shape of the plan"}
"9.7.2 (3)":
  title: {de: "Anordnung der Schubwände", en: "Layout of the shear walls"}
"9.7.2 (4)":
  title: {de: "Absatz ohne Wiedergabe", en: "Paragraph not reported"}
  status: not-held
  reason:
    de: Die Tabellen des Leitfadens übergehen diesen Absatz.
    en: The guide's tables skip this paragraph.
"9.7.2 (5)":
  title: {de: "Unterschiede zwischen Geschossen", en: "Differences between storeys"}
"9.7.2 (6)":
  title: {de: "Querwände", en: "Cross walls"}
"NA.D":
  title: {de: "Vereinfachte Regeln für Torsion, Trennwände und Vormauerschalen", en: "Simplified rules for torsion, partitions and veneers"}
"NA.D.4 (2)":
  title: {de: "Exzentrizitäten", en: "Eccentricities"}
"NA.D.4 (3)":
  title: {de: "Zusätzliche Exzentrizität aus den Radien", en: "Additional eccentricity from the radii"}
"NA.D.6":
  title: {de: "Fugen", en: "Joints"}
"NA.E":
  title: {de: "Karten für 975 und 2475 Jahre", en: "Maps for 975 and 2475 years"}
  status: not-held
  reason:
    de: Die Karten liegen nicht vor.
    en: The maps are not at hand.
"NA.H":
  title: {de: "Tabelle für große Einspannung bis 1,25 m/s²", en: "Table for large restraint up to 1.25 m/s²"}
"NA.H (13 further tables)":
  title: {de: "Übrige Tabellen und die Regel für α_m", en: "The other tables and the rule for α_m"}
  status: not-held
  reason:
    de: Geben Sie die Werte vor, oder tragen Sie die Tabellen einmal aus Ihrem Exemplar ein.
    en: Give the values, or enter the tables once from your copy.
"NA.H.1":
  title: {de: "Bedeutungskategorie", en: "Importance class"}
"NA.H.2":
  title: {de: "Ansetzbare Wände, Flächen und Einspannmomente", en: "Walls that count, areas and restraint moments"}
"NA.I":
  title: {de: "Ablesung im Raster (das Raster stellt der Anwender)", en: "Reading the grid (the user supplies the grid)"}
"NA.K":
  title: {de: "Untergrundklasse (als Eingabe, ohne die Karte)", en: "Subsoil class (as an input, without the map)"}

# The masonry code, as far as the seismic proof needs it.
"DIN EN 1996-1-1/NA, f_k":
  title: {de: "Druckfestigkeit", en: "Compressive strength"}
"DIN EN 1996-1-1/NA, K_E":
  title: {de: "Elastizitätsmodul (nur Ziegel)", en: "Modulus of elasticity (clay only)"}
"DIN EN 1996-1-1/NA, 3.6.2":
  title: {de: "Schubfestigkeit", en: "Shear strength"}
"DIN EN 1996-1-1/NA, 5.5.1.2":
  title: {de: "Knicklänge", en: "Buckling length"}
"DIN EN 1996-1-1/NA, 6.1.2.2":
  title: {de: "Abminderung für Ausmitten", en: "Reduction for eccentricity"}
"DIN EN 1996-1-1/NA, NCI 8.1.4.1":
  title: {de: "Überbindemaß (nur die Regel der 40 %)", en: "Overlap of the units (the rule of 40 % only)"}
"DIN EN 1996-1-1/NA, NA.G":
  title: {de: "Knicken", en: "Buckling"}
"DIN EN 1996-1-1/NA, NA.K":
  title: {de: "Momentenverteilung mit Rahmenwirkung", en: "Distribution of moments with frame action"}
"DIN EN 1996-1-1/NA, NA.K.1 (2)":
  title: {de: "Bemessung der Decken", en: "Design of the slabs"}
"DIN EN 1996-1-1/NA, NA.K.2":
  title: {de: "Biegung mit Rahmenwirkung", en: "Bending with frame action"}
"DIN EN 1996-1-1/NA, NA.K.3":
  title: {de: "Schub mit Rahmenwirkung", en: "Shear with frame action"}
"DIN EN 1996-1-1/NA, via Butenweg 6.4.1.2":
  title: {de: "Zusatzbeanspruchung und mitwirkende Breite der Decke", en: "Extra forces and effective width of the slab"}
"DIN EN 1996-1-1/NA, via Butenweg 4.2.7":
  title: {de: Schlitze und Restquerschnitt, en: Chases and the net section}
"DIN EN 1996-1-1/NA, via Butenweg 4.2.8":
  title: {de: "Überbindemaß", en: "Overlap of the units"}
"DIN EN 1996-1-1/NA, via Butenweg 7.2.4":
  title: {de: "Wandnachweise und Schnittgrößen über dem Fuß", en: "Wall checks and forces above the foot"}
"DIN EN 1996-1-1/NA, via Butenweg 7.2.4.1":
  title: {de: "Bemessungsdruckfestigkeit", en: "Design compressive strength"}
"DIN EN 1996-1-1/NA, via Butenweg 7.2.4.3":
  title: {de: "Querkrafttragfähigkeit", en: "Shear resistance"}
"DIN EN 1996-1-1/NA, via Butenweg 7.2.5.1":
  title: {de: "Freie Längen der Decke", en: "Free lengths of the slab"}
"DIN EN 1996-1-1/NA, Tab. NA.19 and NA.20":
  title: {de: "Grenzen für Schlitze", en: "Limits for chases"}
  status: not-held
  reason:
    de: Der Leitfaden nennt die Tabellen, druckt sie aber nicht.
    en: The guide names the tables but does not print them.

"via Butenweg 6.4":
  title: {de: Modellbildung, en: Modelling}
"via Butenweg 6.4.2":
  title: {de: Ebene Rahmenmodelle, en: Plane frame models}

"via Butenweg 7.3.4":
  title: {de: Räumliches Modell aus Schalen, en: Spatial model of shells}
"via Butenweg 7.3.5":
  title: {de: Wände und Decken des Schalenmodells, en: Walls and slabs of the shell model}

"via Butenweg 6.2.1":
  title: {de: Nichtlineare statische Berechnung, en: Non-linear static analysis}
"via Butenweg 6.2.2":
  title: {de: Last-Verformungskurven der Wände, en: Curves of the walls}
"4.3.3.4.1":
  title: {de: Allgemeine Regeln für nichtlineare Verfahren, en: General rules for non-linear methods}
  status: not-held
  reason:
    de: Der Leitfaden verweist nur darauf. Für die Festigkeiten steht die Lesart U1.
    en: The guide only refers to it. Reading U1 stands in for its strengths.
"4.3.3.5.1 (6)":
  title: {de: Gleichzeitige Richtungen im Pushover, en: Simultaneous directions in a pushover}
  status: not-held
  reason:
    de: Der Leitfaden verweist nur darauf. An seiner Stelle steht die Lesart U6.
    en: The guide only refers to it. Reading U6 stands in for it.
"NCI 9.4 (6)":
  title: {de: Verformungskapazität von Mauerwerkswänden, en: Drift limits of masonry walls}
"Annex B":
  title: {de: Zielverschiebung, en: Target displacement}
