id: sia-269-8
title:
  de: "SIA 269/8:2017, Mauerwerkswände quer zur Ebene"
  en: "SIA 269/8:2017, masonry walls out of plane"
document: SIA 269/8:2017
rules: [sia-269-8/inputs, sia-269-8/drawing, sia-261, bafu-guide-2021, sia-269-8/rating, sia-269-8/held-top,
        sia-269-8/evidence, sia-269-8/remedies]
routes: [as_existing, with_measures]
also: [measure_helps, screening, new_build_thickness, plausibility]
headline: [alpha_eff, alpha_eff_high, alpha_searched, alpha_int, alpha_int_high, F_top, alpha_min,
           share_at_low_end]

notes:
  - de: Untersucht sind das Kippen und das Ausbrechen eines senkrechten Wandstreifens. Nicht
      abgebildet und gesondert zu beurteilen sind das Mitwirken von Querwänden, das Aufreissen der
      Ecken, Eckmechanismen, der waagrechte Bogen, kombinierte
      Mechanismen, Gleiten und das Versagen in der Wandebene.
    en: Overturning and bulging of a vertical strip of wall are examined. Not modelled, and to be
      assessed separately, are cross walls that take part, torn corners, corner mechanisms, the
      horizontal arch, combined mechanisms, sliding, and failure in
      the wall's plane.
  - de: Vorausgesetzt sind Mauerwerk, das als Starrkörper zusammenhält, mittige Deckenlasten,
      wo keine Ausmitte genannt ist, sowie Auflager und Rückhaltekräfte, die bis zum Verschiebungsvermögen
      erhalten bleiben.
    en: The method presumes masonry that holds together as a rigid body, centred floor loads
      where no eccentricity is given, and bearings and restraining forces that last up to the displacement
      capacity.
  - de: Die Normen SIA 261, 266 und 269/8 lagen nicht im Wortlaut vor. „BAFU 2021“ ist die
      Anwendungshilfe von Jamali und Kölz.
    en: The text of SIA 261, 266 and 269/8 was not at hand. "BAFU 2021" is the guide by Jamali and
      Kölz.
