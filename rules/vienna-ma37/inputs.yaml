section:
  title: {de: Bestand und Ausbau, en: The house and its conversion}
  document: ""
  source: mechanics

site:
  title: {de: Standort, en: Site}
  fields:
    a_gR:
      title: {de: Referenzbodenbeschleunigung, en: Reference ground acceleration}
      input: number
      unit: m/s^2
      plausible: [0.1 m/s^2, 2 m/s^2]
    S:
      title: {de: Bodenparameter, en: Soil factor}
      input: number
      plausible: [1, 1.8]

building:
  title: {de: Gebäude, en: Building}
  fields:
    importance:
      title: {de: Bedeutungskategorie, en: Importance class}
      help:
        de: Hinterlegt ist γ_I nur für II; sonst ist 'gamma_I' vorzugeben.
        en: γ_I is included for class II only; otherwise give gamma_I.
      input: choice
      choices:
        I: {de: I, en: I, aliases: ["1"]}
        II: {de: II, en: II, aliases: ["2"]}
        III: {de: III, en: III, aliases: ["3"]}
        IV: {de: IV, en: IV, aliases: ["4"]}
    use:
      title: {de: Nutzung, en: Use}
      help:
        de: Hinterlegt ist ψ_2 für Wohn- und Bürogebäude; sonst ist 'psi_2' vorzugeben.
        en: ψ_2 is included for dwellings and offices; otherwise give psi_2.
      input: choice
      choices:
        residential: {de: Wohngebäude, en: residential, aliases: [Wohnen, Wohnhaus]}
        office: {de: Bürogebäude, en: office, aliases: [Büro]}
        other: {de: sonstige Nutzung, en: other use}
    floor_area:
      title: {de: Grundrissfläche, en: Plan area}
      symbol: A
      input: number
      unit: m^2
      plausible: [20 m^2, 5000 m^2]
      default: A_drawn
      default_when: is_drawn
      safe_side: It follows from the drawing, and without one it is asked for.
      doubted_by: mass_fits_area
    floors:
      title: {de: Decken im Bestand, en: Existing floors}
      help:
        de: Tram- und Doppelbaumdecken haben keine Scheibenwirkung.
        en: Timber joist and log floors do not act as diaphragms.
      input: choice
      choices:
        flexible: {de: ohne Scheibenwirkung, en: flexible, aliases: [weich]}
        stiff: {de: schubsteif, en: stiff, aliases: [steif]}
    roof_load:
      title: {de: Gewicht des bestehenden Dachs je Grundrissfläche, en: Weight of the existing roof per plan area}
      symbol: g_D
      input: number
      unit: kN/m^2
      sign: non-negative
      plausible: [0 kN/m^2, 5 kN/m^2]
    adopted_level:
      title: {de: Angesetztes Niveau des Bestands, en: Adopted level of the existing building}
      help:
        de: Der Kapazitätsfaktor, bei dem das ganze Haus oder ein größerer Teil versagt, etwa 0,21.
          Er soll über dem der schwächsten Wand liegen; ein höherer Wert ist die sichere Seite.
        en: The capacity factor at which the whole house or a large part fails, such as 0.21. It
          should lie above that of the weakest wall; a higher value is the safe side.
      symbol: kappa_0
      input: number
      plausible: [0.05, 1]
      unsafe: below
      doubted_by: level_above_weakest
    mass_centre:
      title: {de: Lage des Massenschwerpunkts, en: Position of the centre of mass}
      help:
        de: Quer zur Erdbebenrichtung gemessen, wie die Lage der Wände. Mit dieser Angabe wird die
          Verdrehung der steifen Decke gerechnet.
        en: Measured across the earthquake's direction, like the walls' positions. With it, the
          rotation of the stiff slab is calculated.
      symbol: x_M
      input: number
      unit: m
      sign: any
      doubted_by: mass_centre_fits_walls

masonry:
  title: {de: Mauerwerk, en: Masonry}
  fields:
    f_k:
      title: {de: Charakteristische Druckfestigkeit, en: Characteristic compressive strength}
      input: number
      unit: N/mm^2
      plausible: [0.5 N/mm^2, 15 N/mm^2]
      unsafe: above
    f_vk0:
      title: {de: Charakteristische Haftscherfestigkeit, en: Characteristic initial shear strength}
      input: number
      unit: N/mm^2
      plausible: [0.02 N/mm^2, 0.4 N/mm^2]
    perpends_filled:
      title: {de: Stoßfugen vermörtelt, en: Perpend joints are filled}
      input: yes-no

storeys:
  title: {de: Geschosse des Bestands, en: Existing storeys}
  help:
    de: Von unten nach oben, ohne Keller und Dachboden.
    en: From the bottom up, without basement and loft.
  member: {de: Geschoss, en: storey}
  index: storey
  limit: 50
  fields:
    name: {title: {de: Geschoss, en: Storey}, input: text}
    height:
      title: {de: Geschosshöhe, en: Storey height}
      symbol: H
      input: number
      unit: m
      plausible: [2 m, 8 m]
    g_k:
      title: {de: Ständige Last der Decke darüber, en: Permanent load of the floor above}
      input: number
      unit: kN/m^2
      plausible: [0.5 kN/m^2, 15 kN/m^2]
    q_k:
      title: {de: Nutzlast der Decke darüber, en: Imposed load of the floor above}
      input: number
      unit: kN/m^2
      sign: non-negative
      plausible: [0 kN/m^2, 10 kN/m^2]
    mass:
      title: {de: Masse auf Höhe der Decke darüber, en: Mass at the floor above}
      help:
        de: Ohne Angabe folgt sie aus den Lasten. Im obersten Geschoss samt Dach und Dachbodenwänden.
        en: Without it the mass follows from the loads. In the top storey it includes the roof and the
          loft's walls.
      symbol: m
      input: number
      unit: t
      plausible: [10 t, 10000 t]
      doubted_by: [mass_fits_area, mass_fits_loads]

wall_weights:
  title: {de: Wandgewichte, en: Weights of the walls}
  help: {de: Alle Wände beider Richtungen., en: All walls of both directions.}
  member: {de: Wandgruppe, en: group of walls}
  index: wall_group
  key: number
  fields:
    storeys:
      title: {de: Geschosse, en: Storeys}
      input: list of storeys
    loft_height:
      title: {de: Mittlere Höhe im Dachboden, en: Mean height in the loft}
      help:
        de: Für Giebel, Kamine und Gesimse über der obersten Decke.
        en: For gables, chimneys and cornices above the top floor.
      symbol: H_DG
      input: number
      unit: m
      plausible: [0.2 m, 8 m]
    length:
      title: {de: Gesamtlänge, en: Total length}
      symbol: L
      input: number
      unit: m
      plausible: [0.5 m, 1000 m]
    weight:
      title: {de: Gewicht je Wandfläche, en: Weight per area of wall}
      symbol: g_W
      input: number
      unit: kN/m^2
      plausible: [0.5 kN/m^2, 30 kN/m^2]
    openings:
      title: {de: Durchbruchanteil, en: Share of openings}
      symbol: p
      input: number
      unit: "%"
      min: 0 %
      max: 100 %
      default: 0
      safe_side: The group counts with its stated weight in both states, and the storey's mass is held
        against the plan area.

bracing_walls:
  title: {de: Aussteifungswände, en: Bracing walls}
  help:
    de: Alle Wände in der untersuchten Richtung, mit ihren Maßen im untersten Geschoss. Bei gezeichneten
      Wänden entbehrlich; Angaben werden dann an der Zeichnung geprüft.
    en: All walls in the direction examined, with their sizes in the lowest storey. Not needed where walls
      are drawn; entries are then held against the drawing.
  member: {de: Wand, en: wall}
  index: wall
  fields:
    name: {title: {de: Wand, en: Wall}, input: text}
    kind:
      title: {de: Art, en: Kind}
      input: choice
      choices:
        load-bearing: {de: "Feuermauer, Stiegenhauswand", en: "gable or stair wall", aliases: [tragend, Feuermauer, Giebelwand, Stiegenhauswand]}
        partition: {de: Zwischenwand, en: partition}
      doubted_by: [partition_is_thin, partition_takes_little]
      default: '"load-bearing" if wall.pier.thickness > 0.25[m] else "partition"'
      default_when: is_drawn
      safe_side: It is the bound that a stated kind is held against.
    length:
      title: {de: Länge, en: Length}
      symbol: L
      input: number
      unit: m
      plausible: [0.5 m, 60 m]
      default: wall.pier.length
      default_when: is_drawn
      safe_side: It follows from the drawing, and without one it is asked for.
    thickness:
      title: {de: Dicke, en: Thickness}
      symbol: t
      input: number
      unit: m
      plausible: [0.08 m, 1.5 m]
      default: wall.pier.thickness
      default_when: is_drawn
      safe_side: It follows from the drawing, and without one it is asked for.
    mass_share:
      title: {de: Massenanteilsfaktor, en: Share of the mass}
      help:
        de: Die Masse im Einflussbereich der Wand, bezogen auf die Gesamtmasse.
        en: The mass in the wall's tributary area, over the whole mass.
      symbol: mu
      input: number
      max: 1
      default: mass_share_drawn
      default_when: is_drawn
      safe_side: It follows from the drawing, and without one it is asked for.
    I:
      title: {de: Trägheitsmoment mit Gurten, en: Second moment of area with flanges}
      help:
        de: Mit den mitwirkenden Längswänden; bei schwachen Wänden im Zweifel eher zu groß. Ohne Gurte
          ist es t·L³/12.
        en: With the parts of the long walls that act with it; for weak walls, in doubt, rather too
          large. Without flanges it is t·L³/12.
      input: number
      unit: m^4
      doubted_by: [inertia_fits_section, partition_has_flanges]
      default: I_drawn
      default_when: is_drawn
      safe_side: It follows from the drawing, and without one it is asked for.
    web_area:
      title: {de: Stegfläche für die Steifigkeit, en: Web area for the stiffness}
      symbol: A_ST
      input: number
      unit: m^2
      default: wall.length * wall.thickness
      doubted_by: web_fits_section
      safe_side: L·t is the web area of section 9.
    position:
      title: {de: Lage quer zur Erdbebenrichtung, en: Position across the earthquake's direction}
      symbol: x
      input: number
      unit: m
      sign: any
      default: offset[wall.pier]
      default_when: is_drawn
      safe_side: It follows from the drawing, and without one it is asked for.
    N_Ed:
      title: {de: Normalkraft am Fuß im Bestand, en: Normal force at the foot as existing}
      help:
        de: Direkt ermittelt und eher zu klein, denn sie wirkt günstig.
        en: Determined directly and rather too small, since it is favourable.
      symbol: N_0
      input: number
      unit: kN
      plausible: [10 kN, 20000 kN]
      unsafe: above
      refuted_by: normal_forces_within_weight
      doubted_by: normal_force_fits_wall
      default: N_drawn
      default_when: is_drawn
      safe_side: It follows from the drawing, and without one it is asked for.
    N_added:
      title: {de: Normalkraft aus dem Ausbau, en: Normal force from the conversion}
      symbol: ΔN
      input: number
      unit: kN
      sign: any
      default: N_added_drawn
      refuted_by: added_forces_within_load
      safe_side: The added load's favourable normal force is counted only where the drawing gives it.
    attic_share:
      title: {de: Anteil an der Kraft der neuen Ebene, en: Share of the new level's force}
      help:
        de: Etwa je 0,5 für zwei Giebelwände. Nennt keine Wand einen Anteil oder ist die Ebene nicht
          schubsteif, wird diese Kraft wie die übrigen verteilt.
        en: Such as 0.5 each for two gables. Where no wall states a share or the level is not stiff,
          this force is distributed like the others.
      symbol: mu_DG
      input: number
      min: 0
      max: 1

attic:
  title: {de: Dachgeschossausbau, en: Attic conversion}
  fields:
    load:
      title: {de: Zusatzlast je Grundrissfläche, en: Added load per plan area}
      help:
        de: Ständige und veränderliche Last zusammen, samt der neuen Decke.
        en: Permanent and variable load together, with the new slab.
      symbol: p_DG
      input: number
      unit: kN/m^2
      sign: non-negative
      plausible: [0 kN/m^2, 30 kN/m^2]
      doubted_by: load_includes_slab
    variable_share:
      title: {de: Veränderlicher Anteil der Zusatzlast, en: Variable share of the added load}
      symbol: r_Q
      input: number
      min: 0
      max: 1
      default: 0
      plausible: [0, 0.6]
      unsafe: above
      safe_side: The whole added load then counts as mass.
    upper_share:
      title: {de: Anteil auf der neuen oberen Ebene, en: Share on the new upper level}
      help:
        de: Der Rest liegt auf der obersten bestehenden Decke.
        en: The rest lies on the top existing floor.
      symbol: r_o
      input: number
      min: 0
      max: 1
    height:
      title: {de: Neue Ebene über der obersten Decke, en: New level above the top floor}
      symbol: H_neu
      input: number
      unit: m
      sign: non-negative
      plausible: [0 m, 7 m]
    stiff_slab:
      title: {de: Die oberste Decke wird schubsteif ausgebildet, en: The top floor is made stiff in its plane}
      help:
        de: Mit den Wänden verbunden; ebenso die neue Ebene.
        en: Tied to the walls; likewise the new level.
      input: yes-no

attest:
  title: {de: Bestätigungen, en: Attestations}
  fields:
    minor_change:
      title:
        de: Die Behörde wertet den Ausbau als unmaßgebliche Änderung
        en: The authority regards the conversion as a minor change
      input: yes-no
      doubted_by: attic_is_light
    sound_structure:
      title:
        de: Träger, Wände und Stützen sind nachweislich tragfähig, das Haus ist gebrauchstauglich
        en: Beams, walls and columns are shown to be sound, and the house serviceable
      input: yes-no
      untestable:
        de: Der Zustand der Bauteile steht nicht im Fall.
        en: The case does not hold the members' condition.
    vertical_loads_carried:
      title:
        de: Die vertikale Lastabtragung samt Randspannungen ist nachgewiesen
        en: The vertical loads, with the edge stresses, are shown to be carried
      input: yes-no
      doubted_by: joint_stress_within_strength
    direction_governs:
      title:
        de: Die untersuchte Richtung ist maßgebend, oder die anderen sind gesondert nachgewiesen
        en: The direction examined governs, or the others are proved separately
      help:
        de: Meist ist es die Richtung quer zum First. Eckhäuser brauchen mindestens zwei.
        en: Mostly it is the one across the ridge. Corner houses need at least two.
      input: yes-no
      untestable:
        de: Der Fall enthält nur die Wände einer Richtung.
        en: The case holds the walls of one direction only.
    centres_coincide:
      title:
        de: Steifigkeitszentrum und Massenschwerpunkt fallen zusammen
        en: The centres of stiffness and mass coincide
      input: yes-no
      doubted_by: centres_are_close
    wind_carried:
      title: {de: Der Bestand leitet den Wind nachweislich ab, en: The existing house is shown to carry the wind}
      input: yes-no
      untestable:
        de: Der Fall enthält keine Windlast.
        en: The case holds no wind load.
