section:
  title: {de: Bauwerk und Wände, en: Building and walls}
  document: ""
  source: mechanics

site:
  title: {de: Standort, en: Site}
  fields:
    zone:
      title: {de: Erdbebenzone, en: Seismic zone}
      input: choice
      choices:
        Z1a: {de: Z1a, en: Z1a, aliases: [1a]}
        Z1b: {de: Z1b, en: Z1b, aliases: [1b]}
        Z2: {de: Z2, en: Z2, aliases: ["2"]}
        Z3a: {de: Z3a, en: Z3a, aliases: [3a]}
        Z3b: {de: Z3b, en: Z3b, aliases: [3b]}
    ground_class:
      title: {de: Baugrundklasse, en: Ground class}
      help:
        de: Klasse F braucht eine Standortstudie; S, T_B, T_C und T_D sind dann vorzugeben.
        en: Class F needs a site study; S, T_B, T_C and T_D must then be given.
      input: choice
      choices:
        A: {de: A, en: A}
        B: {de: B, en: B}
        C: {de: C, en: C}
        D: {de: D, en: D}
        E: {de: E, en: E}
        F: {de: F, en: F}

building:
  title: {de: Gebäude, en: Building}
  fields:
    importance:
      title: {de: Bauwerksklasse, en: Building class}
      help:
        de: II-s sind Schulen und Kindergärten, II-i Bauwerke mit bedeutender Infrastrukturfunktion.
        en: II-s is for schools and kindergartens, II-i for important infrastructure.
      input: choice
      choices:
        I: {de: I, en: I, aliases: ["1", BWK I]}
        II: {de: II, en: II, aliases: ["2", BWK II]}
        II-s: {de: II-s, en: II-s, aliases: [2s, BWK II-s]}
        II-i: {de: II-i, en: II-i, aliases: [2i, BWK II-i]}
        III: {de: III, en: III, aliases: ["3", BWK III]}
      doubted_by: class_fits_use
    use:
      title: {de: Nutzung, en: Use}
      help:
        de: Schulen und Kindergärten haben einen höheren Mindesterfüllungsfaktor.
        en: Schools and kindergartens have a higher least compliance factor.
      input: choice
      choices:
        residential: {de: Wohngebäude, en: residential, aliases: [Wohnen, Wohnhaus]}
        office: {de: Bürogebäude, en: office, aliases: [Büro]}
        school: {de: Schule, en: school}
        kindergarten: {de: Kindergarten, en: kindergarten}
        hospital: {de: Spital, en: hospital, aliases: [Krankenhaus]}
        assembly: {de: Versammlungsstätte, en: assembly}
        other: {de: sonstige Nutzung, en: other use}
    height:
      title: {de: Gebäudehöhe über dem Einbindungshorizont, en: Height above the level of fixity}
      symbol: H_tot
      input: number
      unit: m
      plausible: [2 m, 100 m]
      doubted_by: [foot_within_building, height_fits_storeys]
    storey_count:
      title: {de: Anzahl Geschosse, en: Number of storeys}
      symbol: n
      input: integer
      plausible: [1, 30]
      doubted_by: storeys_fit_height
    T_1:
      title: {de: Grundschwingzeit des Gebäudes, en: Fundamental period of the building}
      help:
        de: Nur angeben, wenn sie zuverlässig bekannt ist. Sekundäre Wände in oberen Geschossen
          werden dann verformungsbasiert beurteilt.
        en: State it only if it is reliably known. Secondary walls in upper storeys are then
          assessed by displacement.
      input: number
      unit: s
      plausible: [0.05 s, 5 s]
      doubted_by: period_fits_height

out_of_plane_walls:
  title: {de: Querbeanspruchte Wände, en: Walls loaded out of plane}
  help:
    de: Gerechnet wird je Meter Wandlänge; bei Öffnungen je Meter Pfeiler.
    en: The calculation is per metre of wall; with openings, per metre of pier.
  member: {de: Wand, en: wall}
  index: wall
  fields:
    name: {title: {de: Wand, en: Wall}, input: text}
    role:
      title: {de: Funktion, en: Role}
      input: choice
      choices:
        load-bearing: {de: tragend, en: load-bearing}
        secondary: {de: sekundär, en: secondary, aliases: [nichttragend]}
      doubted_by: secondary_wall_unloaded
    support:
      title: {de: Lagerung, en: Support}
      help:
        de: Gehalten ist der Kopf nur, wenn ein steifes Bauwerk ihn gegenüber dem Fuss festhält.
        en: The top is held only where a stiff building keeps it in place over the foot.
      input: choice
      choices:
        free-top: {de: oben frei, en: free top, aliases: [freistehend]}
        held-top: {de: oben gehalten, en: held top, aliases: [gehalten]}
      doubted_by: [top_has_support, top_restraint_suffices, floors_tie_held_wall]
    base_level:
      title: {de: Wandfuss über dem Einbindungshorizont, en: Foot above the level of fixity}
      symbol: z_0
      input: number
      unit: m
      sign: non-negative
      plausible: [0 m, 100 m]
      unsafe: neither
      doubted_by: foot_within_building
    height:
      title: {de: Wandhöhe, en: Wall height}
      symbol: H_w
      input: number
      unit: m
      min: 0.05 m
      plausible: [0.3 m, 40 m]
      doubted_by: bearing_wall_loaded
    thickness:
      title: {de: Wanddicke, en: Wall thickness}
      symbol: t_w
      input: number
      unit: m
      plausible: [0.05 m, 2.5 m]
      unsafe: above
    gable_height:
      title: {de: Höhe des Giebeldreiecks, en: Height of the gable's triangle}
      help:
        de: Der oberste Teil der Wandhöhe, in dem die Wand spitz zuläuft. Lasten gelten je Meter Giebelfuss.
        en: The uppermost part of the wall's height, in which it tapers to a point. Loads are per metre of its base.
      symbol: h_G
      input: number
      unit: m
      plausible: [0.3 m, 10 m]
      unsafe: above
      refuted_by: gable_within_wall
      doubted_by: gable_at_roof
    unit_weight:
      title: {de: Raumgewicht, en: Unit weight}
      aliases: [Wichte, Rohdichte, Dichte, Density]
      same_as: [9.81 kN/m^3, 1 t/m^3]
      symbol: gamma_w
      input: number
      unit: kN/m^3
      plausible: [4 kN/m^3, 30 kN/m^3]
    f_xd:
      title:
        de: Bemessungswert der Druckfestigkeit senkrecht zu den Lagerfugen
        en: Design compressive strength normal to the bed joints
      input: number
      unit: N/mm^2
      plausible: [0.2 N/mm^2, 12 N/mm^2]
      unsafe: above
    bond:
      title: {de: Verbandsart nach SIA 266/2, en: Bond type to SIA 266/2}
      help:
        de: A und B sind Bruch- und Bollensteinmauerwerk. Künstliche Steine haben meist D oder E.
        en: A and B are rubble and boulder masonry. Manufactured units are mostly D or E.
      input: choice
      choices:
        A: {de: A, en: A}
        B: {de: B, en: B}
        C: {de: C, en: C}
        D: {de: D, en: D}
        E: {de: E, en: E}
    leaves:
      title: {de: Schaligkeit, en: Leaves}
      help:
        de: Mehrere Schalen mit nachweislich gutem Querverband gelten als einschalig.
        en: Several leaves that are shown to be well bonded across count as one.
      input: choice
      choices:
        single: {de: einschalig, en: single}
        multiple: {de: mehrschalig, en: multiple, aliases: [multi, double, zweischalig]}
      doubted_by: leaves_fit_thickness
    holds_together:
      title: {de: Material und Verband halten zusammen, en: Material and bond hold together}
      help:
        de: Bei geringer Materialqualität oder geringem Verband ist die Methode nicht zulässig. Gefragt
          wird bei Bruch- und Bollensteinmauerwerk und bei geringer Festigkeit.
        en: The method is not permitted for poor material or a weak bond. It is asked for rubble and
          boulder masonry, and where the strength is low.
      input: yes-no
    hinge_level:
      title: {de: Gelenk über dem Wandfuss, en: Hinge above the wall's foot}
      help:
        de: Ohne Angabe wird das Gelenk gesucht. Bei einer oben freien Wand ist es der Drehpunkt.
        en: Without it the hinge is searched for. In a free-top wall it is the pivot.
      symbol: z_G
      input: number
      unit: m
      sign: non-negative
    worse_mechanisms_excluded:
      title:
        de: Ungünstigere Mechanismen als der angegebene können sich nicht bilden
        en: Mechanisms worse than the stated one cannot form
      help:
        de: Nur nötig, wo ein Gelenk angegeben ist und ein anderer Mechanismus nicht genügt. Es braucht
          eine Begründung und gilt nie für ein anderes Gelenk über demselben Drehpunkt.
        en: Needed only where a hinge is stated and another mechanism falls short. It needs a reason,
          and never covers another hinge on the same pivot.
      input: yes-no
      doubted_by: stated_hinge_governs
    pieces:
      title: {de: Teilstücke je Starrkörper, en: Pieces in each rigid body}
      help:
        de: Eine feinere Aufteilung des Wandgewichts ergibt etwas höhere Erfüllungsfaktoren.
        en: A finer division of the wall's weight gives somewhat higher compliance factors.
      symbol: n_T
      input: integer
      default: 1
      safe_side: By 4.5.1 of the guide, one piece gives the lowest factors.
    displacement_limit:
      title: {de: Grösste mögliche Verschiebung, en: Greatest possible displacement}
      help:
        de: Angeben, wenn die Auflagerbreite der Balken oder der Dehnweg eines Ankers sie begrenzt.
        en: State it where the joists' bearing length or an anchor's elongation limits it.
      symbol: d_lim
      input: number
      unit: m
      plausible: [0.005 m, 1 m]
      unsafe: above
    floor_acceleration:
      title: {de: Beschleunigung aus dem Stockwerkantwortspektrum, en: Acceleration from a floor spectrum}
      help:
        de: Elastisch und mit γ_f; der grösste Wert für alle Drehpunkte über dem Einbindungshorizont.
          Er wird nicht durch q geteilt.
        en: Elastic and with γ_f; the greatest value for all pivots above the level of fixity. It is
          not divided by q.
      symbol: a_St
      input: number
      unit: m/s^2
      plausible: [0.5 m/s^2, 30 m/s^2]
      unsafe: below
      doubted_by: [floor_acceleration_fits, own_demand_used]
    dynamic_displacement:
      title: {de: Verformungsbedarf aus dynamischer Analyse, en: Displacement demand from a dynamic analysis}
      help:
        de: Am Einmassenschwinger; der grösste Wert für alle Drehpunkte über dem Einbindungshorizont.
        en: Of the equivalent oscillator; the greatest value for all pivots above the level of fixity.
      symbol: w_dyn
      input: number
      unit: m
      plausible: [0.005 m, 1 m]
      unsafe: below
      doubted_by: [dynamic_displacement_fits, own_demand_used]
    period:
      title: {de: Schwingzeit der ungerissenen Wand, en: Period of the uncracked wall}
      help:
        de: Für Gl. (43), zusammen mit der Grundschwingzeit des Gebäudes. Ohne Angabe gilt die Wand als starr.
        en: For eq. (43), together with the building's period. Without it the wall counts as rigid.
      symbol: T_s,el
      input: number
      unit: s
      plausible: [0.01 s, 2 s]
      unsafe: above
      doubted_by: wall_period_fits
    fixity:
      title: {de: Einspannung der gehaltenen Wand, en: Fixity of a held wall}
      help: {de: Nur für die Grenzschlankheit., en: For the slenderness limit only.}
      input: choice
      choices:
        pinned: {de: unten und oben gelenkig, en: pinned at both ends}
        fixed-foot: {de: unten eingespannt, en: fixed at the foot}
        fixed-both: {de: beidseitig eingespannt unter Betondecke, en: fixed at both ends under a concrete slab}
      default: '"pinned"'
      safe_side: Pinned ends have the least k of a held wall.
    shear_wall:
      title: {de: Schubwand, en: Shear wall}
      help: {de: Nur für die Mindestdicke., en: For the least thickness only.}
      input: yes-no
      default: "true"
      safe_side: A shear wall has the greater least thickness.

floor_loads:
  title: {de: Deckenlasten und Rückhaltekräfte, en: Floor loads and restraining forces}
  help:
    de: Je Meter Wand. Eine Zeile, die nur F_h nennt, ist eine Halterung ohne Last.
    en: Per metre of wall. A row that states F_h alone is a restraint without a load.
  member: {de: Last, en: load}
  index: load
  key: number
  optional: yes
  safe_side: A load-bearing wall that lacks a floor's row is doubted, and unlisted storeys are tried as pivots.
  fields:
    wall: {title: {de: Wand, en: Wall}, input: out_of_plane_walls}
    level:
      title: {de: Höhe über dem Wandfuss, en: Level above the wall's foot}
      symbol: z_i
      input: number
      unit: m
      plausible: [0.3 m, 40 m]
      doubted_by: loads_listed_once
    G_v:
      title: {de: Vertikallast auf die Wand, en: Vertical load on the wall}
      input: number
      unit: kN/m
      sign: non-negative
      plausible: [0 kN/m, 500 kN/m]
      default: G_v_drawn
      default_when: stated(load.depth)
      safe_side: It follows from the drawing, or else stays absent.
      doubted_by: [secondary_wall_overburden, load_fits_storeys]
    G_h:
      title: {de: "Gewicht, das die Wand horizontal halten muss", en: Weight that the wall must hold horizontally}
      input: number
      unit: kN/m
      sign: non-negative
      plausible: [0 kN/m, 500 kN/m]
      default: G_h_drawn
      default_when: stated(load.depth)
      safe_side: It follows from the drawing, or else stays absent.
      doubted_by: floor_mass_held
    F_h:
      title: {de: Rückhaltekraft aus Reibung oder Anker, en: Restraining force from friction or an anchor}
      input: number
      unit: kN/m
      sign: non-negative
      plausible: [0 kN/m, 200 kN/m]
      default: 0
      unsafe: above
      safe_side: No restraint is counted, and the floor is still tried as a pivot.
      doubted_by: restraint_fits_load
    friction:
      title: {de: Reibungsbeiwert des Auflagers, en: Friction coefficient of the bearing}
      help:
        de: Mal G_v kommt er zur Rückhaltekraft hinzu. Die Anwendungshilfe setzt für Holzbalkendecken 0,1 an.
        en: Times G_v it adds to the restraining force. The guide takes 0.1 for timber floors.
      symbol: mu
      input: number
      sign: non-negative
      plausible: ["0", "0.6"]
      unsafe: above
      default: friction_drawn if is_borne else 0
      safe_side: No friction is counted but that of a drawn floor.
      doubted_by: friction_has_support
    eccentricity:
      title: {de: Ausmitte der Vertikallast, en: Eccentricity of the vertical load}
      help:
        de: Von der Achse der Wand darunter, nach aussen positiv. Gerechnet wird die ungünstigere Richtung.
        en: From the axis of the wall beneath, positive outwards. The worse direction is calculated.
      symbol: e_i
      input: number
      unit: m
      sign: any
      default: e_drawn if is_borne else 0[m]
      safe_side: The guide centres the floors' loads, and every output says so.
      refuted_by: load_on_wall

wall_steps:
  title: {de: Absätze der Wände, en: Steps in the walls}
  help:
    de: Ab dieser Höhe hat die Wand eine andere Dicke.
    en: From this level up, the wall has another thickness.
  member: {de: Absatz, en: step}
  index: step
  key: number
  optional: yes
  safe_side: Without steps the wall has its stated thickness throughout.
  fields:
    wall: {title: {de: Wand, en: Wall}, input: out_of_plane_walls}
    level:
      title: {de: Höhe über dem Wandfuss, en: Level above the wall's foot}
      symbol: z_j
      input: number
      unit: m
      sign: non-negative
    thickness:
      title: {de: Wanddicke darüber, en: Thickness above it}
      symbol: t_j
      input: number
      unit: m
      plausible: [0.05 m, 2.5 m]
      unsafe: above
      doubted_by: step_is_thinner
    offset:
      title: {de: Versatz der Wandachse nach aussen, en: Outward offset of the wall's axis}
      help:
        de: Gegenüber der Achse am Wandfuss. Bei bündiger Aussenseite ist es der halbe Unterschied der Dicken.
        en: From the axis at the wall's foot. With a flush outer face it is half the difference in thickness.
      symbol: x_j
      input: number
      unit: m
      sign: any
    unit_weight:
      title: {de: Raumgewicht darüber, en: Unit weight above it}
      same_as: [9.81 kN/m^3, 1 t/m^3]
      symbol: gamma_j
      input: number
      unit: kN/m^3
      plausible: [4 kN/m^3, 30 kN/m^3]
      default: step.wall.unit_weight
      safe_side: The masonry is then that of the wall.
    pier_share:
      title: {de: Anteil der Pfeiler an der Wandlänge, en: Share of the piers in the wall's length}
      symbol: b_j
      input: number
      derived: yes
      default: 1
      safe_side: A wall that is not drawn is calculated per metre of pier.
    masonry_share:
      title: {de: Anteil des Mauerwerks an der Wandfläche, en: Share of the masonry in the wall's face}
      symbol: m_j
      input: number
      derived: yes
      default: 1
      safe_side: A wall that is not drawn is calculated per metre of pier.

floor_spectra:
  title: {de: Stockwerkantwortspektren, en: Floor spectra}
  help:
    de: Elastisch, mit γ_f und 5 % Dämpfung; die Umhüllende für alle Drehpunkte über dem Einbindungshorizont.
    en: Elastic, with γ_f and 5 % damping; the envelope for all pivots above the level of fixity.
  member: {de: Punkt, en: point}
  index: point
  key: number
  optional: yes
  limit: 500
  safe_side: Without a floor spectrum the guide prescribes eq. (24) and (43).
  fields:
    wall: {title: {de: Wand, en: Wall}, input: out_of_plane_walls}
    period:
      title: {de: Schwingzeit, en: Period}
      symbol: T
      input: number
      unit: s
      sign: non-negative
      plausible: [0 s, 10 s]
    acceleration:
      title: {de: Spektralbeschleunigung, en: Spectral acceleration}
      symbol: S_a
      input: number
      unit: m/s^2
      doubted_by: [floor_acceleration_fits, floor_spectrum_fits, own_demand_used]

uncertain_quantities:
  title: {de: Unsichere Grössen, en: Uncertain quantities}
  index: quantity
  members: [thickness, unit_weight, f_xd, G_v, G_h, F_h, T_1]
  choices:
    thickness: {de: Wanddicke, en: thickness}
    unit_weight: {de: Raumgewicht, en: unit weight}
    f_xd: {de: Druckfestigkeit, en: compressive strength}
    G_v: {de: Vertikallasten, en: vertical loads}
    G_h: {de: horizontal gehaltene Gewichte, en: weights held horizontally}
    F_h: {de: Rückhaltekräfte, en: restraining forces}
    T_1: {de: Grundschwingzeit, en: fundamental period}

ranges:
  title: {de: Bandbreiten unsicherer Angaben, en: Ranges of uncertain entries}
  help:
    de: In Prozent der Angabe. Beurteilt wird mit dem unteren Ende des Erfüllungsfaktors.
    en: In per cent of the entry. The rating takes the low end of the compliance factor.
  member: {de: Bandbreite, en: range}
  index: range
  key: number
  optional: yes
  safe_side: Without a range each entry counts as it is stated.
  fields:
    wall: {title: {de: Wand, en: Wall}, input: out_of_plane_walls}
    quantity: {title: {de: Grösse, en: Quantity}, input: uncertain_quantities}
    low: {title: {de: Von, en: From}, symbol: k_u, input: number, unit: "%", min: 0 %, max: 100 %}
    high: {title: {de: Bis, en: To}, symbol: k_o, input: number, unit: "%", min: 100 %, max: 1000 %}

measures:
  title: {de: Geplante Massnahmen, en: Planned measures}
  member: {de: Massnahme, en: measure}
  index: measure
  key: number
  optional: yes
  safe_side: Without measures each wall is rated as it stands.
  fields:
    wall: {title: {de: Wand, en: Wall}, input: out_of_plane_walls}
    kind:
      title: {de: Art, en: Kind}
      input: choice
      choices:
        anchor: {de: Anker, en: anchor}
        hold-top: {de: Wandkopf halten, en: hold the top}
        tie-leaves: {de: Schalen verbinden, en: tie the leaves}
      doubted_by: planned_hold_at_top
    level:
      title: {de: Höhe des Ankers über dem Wandfuss, en: Level of the anchor above the wall's foot}
      symbol: z_A
      input: number
      unit: m
      plausible: [0.3 m, 40 m]
    F_h:
      title: {de: Bemessungswert der Ankerkraft, en: Design force of the anchor}
      help:
        de: Je Meter Wand. Decke und Querwände müssen sie weiterleiten können.
        en: Per metre of wall. The floor and the cross walls must be able to pass it on.
      symbol: F_A
      input: number
      unit: kN/m
      plausible: [0.1 kN/m, 200 kN/m]
      doubted_by: anchor_listed_once

attest:
  title: {de: Bestätigungen, en: Attestations}
  fields:
    measures_disproportionate:
      title:
        de: Massnahmen zur weiteren Verbesserung sind unverhältnismässig
        en: Measures for further improvement are disproportionate
      help:
        de: Zu beurteilen nach Kapitel 9 der SIA 269/8, nachdem Massnahmen erarbeitet sind.
        en: To be judged to chapter 9 of SIA 269/8, after measures have been worked out.
      input: yes-no
      untestable:
        de: Kosten und Personenbelegung stehen nicht im Fall.
        en: The case holds neither costs nor occupancy.
    braced_building:
      title:
        de: Das Gebäude ist planmässig ausgesteift, und die Decken verbinden die Wände damit
        en: The building has a planned bracing system, and the floors tie the walls to it
      help:
        de: Für die Grenzschlankheit, und wo eine Decke nicht an der Wand lehnt, auf der sie liegt.
        en: For the slenderness limit, and where a floor does not lean on the wall that bears it.
      input: yes-no
      doubted_by: [floors_tie_wall, calculation_complete]
