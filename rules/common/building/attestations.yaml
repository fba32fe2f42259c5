section:
  title: {de: Beurteilungen, en: Judgements}
  document: ""

# Each is worded so that yes is the favourable answer.
attest:
  title: {de: Bestätigungen, en: Attestations}
  help:
    de: Was keine Rechnung entscheidet, bestätigt die Ingenieurin oder der Ingenieur.
    en: What no calculation can decide, the engineer attests.
  fields:
    design_principles:
      title: {de: Die Entwurfsempfehlungen sind beachtet, en: The design advice is followed}
      input: yes-no
      doubted_by: walls_resist_twist
    no_special_ground_risk:
      title:
        de: Kein Risiko durch Rutschung, Verflüssigung oder sehr weichen Baugrund
        en: No risk of slides, liquefaction or very soft ground
      input: yes-no
      untestable:
        de: Der Fall enthält kein Bodengutachten.
        en: The case holds no ground survey.
    approved_materials:
      title: {de: Steine und Mörtel sind zulässig, en: Units and mortar are permitted}
      input: yes-no
      doubted_by: masonry_weaker_than_units
    masonry_code_met:
      title: {de: Die Grenzen der Mauerwerksnorm sind eingehalten, en: The masonry code's own limits hold}
      input: yes-no
      doubted_by: bearing_walls_thick_enough
    rigid_diaphragms:
      title: {de: Die Decken sind in ihrer Ebene steif, en: The slabs are stiff in their plane}
      input: yes-no
      doubted_by: [slab_openings_moderate, slab_is_solid]
    compact_plan:
      title:
        de: Der Grundriss ist kompakt, annähernd rechteckig und ohne große Rücksprünge
        en: The plan is compact, nearly rectangular and without large recesses
      input: yes-no
      default: "true"
      default_when: otherwise(outlines_are_rectangles, false)
      safe_side: It goes unasked only where every outline is a rectangle.
      refuted_by: recesses_small
      doubted_by: floor_fills_rectangle
    nearly_symmetric:
      title: {de: Steifigkeit und Masse sind nahezu symmetrisch, en: Stiffness and mass are nearly symmetric}
      input: yes-no
      doubted_by: eccentricity_moderate
    torsionally_stiff:
      title: {de: Die Geschosse sind ausreichend torsionssteif, en: The storeys are stiff enough in torsion}
      input: yes-no
      refuted_by: walls_resist_twist
      doubted_by: torsional_radius_adequate
    centres_close:
      title:
        de: Steifigkeitsmittelpunkt und Massenschwerpunkt liegen nahe beieinander
        en: The centres of stiffness and mass are close
      input: yes-no
      doubted_by: eccentricity_moderate
    centres_in_line:
      title:
        de: Die Mittelpunkte der Geschosse liegen annähernd übereinander
        en: The storeys' centres lie nearly on a vertical line
      input: yes-no
      doubted_by: centres_stay_in_line
    regular_in_elevation:
      title:
        de: Aussteifung und Masse verlaufen über die Höhe stetig
        en: Bracing and mass are continuous over the height
      input: yes-no
      doubted_by: [stiffness_without_jump, mass_without_jump, height_without_jump]
    well_distributed_walls:
      title:
        de: Außen- und Innenwände sind gut verteilt und steif
        en: Outer and inner walls are well distributed and stiff
      input: yes-no
      refuted_by: walls_resist_twist
      doubted_by: [eccentricity_moderate, torsional_radius_adequate]
    walls_carry_vertical_load:
      title:
        de: Die Schubwände beider Richtungen tragen den überwiegenden Teil der Vertikallast
        en: The shear walls of both directions carry most of the vertical load
      input: yes-no
      refuted_by: shear_walls_bear_load
      doubted_by: shear_walls_prevail
    light_roof:
      title:
        de: Das Dach hat höchstens die halbe Masse des Geschosses darunter
        en: The roof has at most half the mass of the storey below
      input: yes-no
      default: "true"
      default_when: known(m_roof) and known(m[top_storey]) and roof_within_half
      safe_side: It goes unasked only where the masses decide the matter.
      refuted_by: roof_within_half
    own_analysis_conforms:
      title:
        de: Die übernommenen Schnittgrößen folgen der Norm in Modell, Verfahren, Torsion und Überlagerung
        en: The forces taken over follow the standard in model, method, torsion and combination
      input: yes-no
      untestable:
        de: Das Modell steht in einem anderen Programm. Seine Schnittgrößen werden am Bauwerk gemessen.
        en: The model stands in another program. Its forces are held against the building.
    heavy_roof_covered:
      title:
        de: Aussteifung und Hebelarm des schweren Dachs sind gesondert erfasst
        en: The heavy roof's bracing and lever arm are covered separately
      help:
        de: Besser führen Sie das Dachgeschoss als eigenes Geschoss auf.
        en: It is better to list the attic as a storey of its own.
      input: yes-no
      untestable:
        de: Der gesonderte Nachweis liegt außerhalb des Falls.
        en: The separate proof lies outside the case.
    flexible_basement_covered:
      title:
        de: Der weiche Keller und sein Einfluss sind gesondert erfasst
        en: The flexible basement and its effect are covered separately
      help:
        de: Besser führen Sie den Keller als unterstes Geschoss auf.
        en: It is better to list the basement as the lowest storey.
      input: yes-no
      untestable:
        de: Der gesonderte Nachweis liegt außerhalb des Falls.
        en: The separate proof lies outside the case.
