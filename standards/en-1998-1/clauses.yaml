# The clauses that the sources name. The standard's own text was not at hand, so this is not its
# table of contents. "via Butenweg 3.2" is a clause of unknown number, as that section of Butenweg
# and Kubalski's guide reports it.
"via Butenweg 2":
  title: {de: "Anwendungsbereich", en: "Scope"}
"via Butenweg 3.1":
  title: {de: "Baugrund, sehr geringe Seismizität, elastisches Spektrum", en: "Ground, very low seismicity, elastic spectrum"}
"via Butenweg 3.2":
  title: {de: "Bemessungsspektrum und Bedeutungsbeiwerte", en: "Design spectrum and importance factors"}
"via EUR 25204":
  title: {de: "Empfohlene Spektren und ihre Untergrenze", en: "Recommended spectra and their floor"}
"via Butenweg 4.1":
  title: {de: "Entwurfsgrundsätze", en: "Design principles"}
"via Butenweg 4.2.1":
  title: {de: "Verschiebungen", en: "Displacements"}
"4.2.3.1":
  title: {de: "Abminderung von q", en: "Reduction of q"}
"4.2.3.2":
  title: {de: "Regelmäßigkeit im Grundriss", en: "Regularity in plan"}
"4.2.3.2 (2)":
  title: {de: "Symmetrie", en: "Symmetry"}
"4.2.3.2 (3)":
  title: {de: "Kompakter Umriss", en: "Compact outline"}
"4.2.3.2 (4)":
  title: {de: "Steife Decken", en: "Stiff slabs"}
"4.2.3.2 (5)":
  title: {de: "Schlankheit des Grundrisses", en: "Slenderness of the plan"}
"4.2.3.2 (6)":
  title: {de: "Ausmitte und Torsionsradius", en: "Eccentricity and torsional radius"}
"4.2.3.3":
  title: {de: "Regelmäßigkeit im Aufriss", en: "Regularity in elevation"}
"4.2.3.3 (2)":
  title: {de: "Durchgehende Aussteifung", en: "Continuous bracing"}
"4.2.3.3 (3)":
  title: {de: "Stetige Steifigkeit und Masse", en: "Gradual stiffness and mass"}
"4.2.3.3 (5)":
  title: {de: "Rücksprünge (nur die Grenze von 20 %)", en: "Set-backs (only the limit of 20 %)"}
"4.3.3.1 (8)":
  title: {de: "Ebene Modelle bei unregelmäßigem Grundriss", en: "Planar models for an irregular plan"}
"4.3.3.1 (9)":
  title: {de: "Zuschlag von 25 %", en: "Increase of 25 %"}
"4.3.3.2.1 (2)":
  title: {de: "Grenzen des vereinfachten Verfahrens", en: "Limits of the lateral force method"}
"4.3.3.2.2":
  title: {de: "Gesamterdbebenkraft", en: "Base shear"}
"4.3.3.3.1":
  title: {de: "Summe der modalen Massen", en: "Sum of the modal masses"}
"4.3.5":
  title: {de: "Nicht tragende Bauteile", en: "Non-structural parts"}
"4.4.2.2":
  title: {de: "Theorie II. Ordnung", en: "Second-order effects"}
"4.4.3.2":
  title: {de: "Schadensbegrenzung", en: "Damage limitation"}
"via Butenweg 6.1":
  title: {de: "Wahl des Verfahrens", en: "Choice of method"}
"via Butenweg 6.1.1":
  title: {de: "Geschosskräfte", en: "Storey forces"}
"via Butenweg 6.1.2.1":
  title: {de: "Modalanalyse", en: "Modal analysis"}
"via Butenweg 6.1.2.2":
  title: {de: "Überlagerung der Formen und Richtungen", en: "Combination of modes and directions"}
"via Butenweg 6.3":
  title: {de: "Ansatz eines vorgegebenen Verhaltensbeiwerts", en: "Use of a given behaviour factor"}
"via Butenweg 6.4":
  title: {de: "Tragwerksmodell", en: "Structural model"}
"via Butenweg 6.4.4":
  title: {de: "Aufteilung vorgegebener Torsion", en: "Distribution of a given torsion"}
"via Butenweg 6.5":
  title: {de: "Massen, Kombination und Tragfähigkeit", en: "Masses, combination and resistance"}
"via Butenweg 7.2.1":
  title: {de: "Dach und Keller im Modell", en: "Roof and basement in the model"}
"via Butenweg 7.2.3.4":
  title: {de: "Aufteilung auf die Wände", en: "Shares of the walls"}
"9.5.1 (5)":
  title: {de: "Schubwände", en: "Shear walls"}
  status: not-held
  reason:
    de: Die empfohlenen Grenzen sind nicht hinterlegt.
    en: The recommended limits are not included.

# Topics that no source reports; they have no number here for that reason.
"torsion":
  title: {de: "Torsionsansätze des Basisdokuments", en: "The base document's treatments of torsion"}
  status: not-held
  reason:
    de: δ oder die Exzentrizitäten sind vorzugeben.
    en: δ or the eccentricities must be given.
"recommended values":
  title: {de: "Empfohlene Werte für q, γ_I, φ und sehr geringe Seismizität", en: "Recommended q, γ_I, φ and limit of very low seismicity"}
  status: not-held
  reason:
    de: Keine der Quellen gibt sie wieder.
    en: None of the sources reports them.
"vertical action":
  title: {de: "Vertikale Erdbebeneinwirkung", en: "Vertical seismic action"}
  status: not-held
  reason:
    de: Keine der Quellen gibt diese Regeln wieder.
    en: None of the sources reports these rules.
"concrete":
  title: {de: "Betonbauten", en: "Concrete buildings"}
  status: not-held
  reason:
    de: Keine der Quellen gibt diese Regeln wieder.
    en: None of the sources reports these rules.
"steel and composite":
  title: {de: "Stahl- und Verbundbauten", en: "Steel and composite buildings"}
  status: not-held
  reason:
    de: Keine der Quellen gibt diese Regeln wieder.
    en: None of the sources reports these rules.
"timber":
  title: {de: "Holzbauten", en: "Timber buildings"}
  status: not-held
  reason:
    de: Keine der Quellen gibt diese Regeln wieder.
    en: None of the sources reports these rules.
"confined and reinforced masonry":
  title: {de: "Durchbildung von eingefasstem und bewehrtem Mauerwerk", en: "Detailing of confined and reinforced masonry"}
  status: not-held
  reason:
    de: Keine der Quellen gibt diese Regeln wieder.
    en: None of the sources reports these rules.
"base isolation":
  title: {de: "Basisisolierung", en: "Base isolation"}
  status: not-held
  reason:
    de: Keine der Quellen gibt diese Regeln wieder.
    en: None of the sources reports these rules.
"foundations":
  title: {de: "Gründungen und Stützbauwerke (EN 1998-5)", en: "Foundations and retaining structures (EN 1998-5)"}
  status: not-held
  reason:
    de: Keine der Quellen gibt diese Regeln wieder.
    en: None of the sources reports these rules.
