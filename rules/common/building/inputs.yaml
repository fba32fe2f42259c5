section:
  title: {de: Bauwerk, en: Building}
  document: ""
  source: mechanics

site:
  title: {de: Standort, en: Site}
  fields: {}

directions:
  title: {de: Richtungen, en: Directions}
  index: direction
  members: [x, y]
  choices:
    x: {de: x-Richtung, en: x direction, aliases: [x-dir]}
    y: {de: y-Richtung, en: y direction, aliases: [y-dir]}

building:
  title: {de: Gebäude, en: Building}
  fields:
    importance:
      title: {de: Bedeutungskategorie, en: Importance class}
      help: {de: Gewöhnliche Wohngebäude gehören zu II., en: Ordinary dwellings are class II.}
      input: choice
      choices:
        I: {de: I, en: I, aliases: ["1"]}
        II: {de: II, en: II, aliases: ["2"]}
        III: {de: III, en: III, aliases: ["3"]}
        IV: {de: IV, en: IV, aliases: ["4"]}
    use:
      title: {de: Nutzung, en: Use}
      input: choice
      choices:
        residential: {de: Wohngebäude, en: residential, aliases: [Wohnen, Wohnhaus]}
        office: {de: Bürogebäude, en: office, aliases: [Büro]}
        similar: {de: wohnähnlich, en: similar to a dwelling}
        school: {de: Schule, en: school}
        hospital: {de: Krankenhaus, en: hospital}
        assembly: {de: Versammlungsstätte, en: assembly}
        agricultural: {de: Landwirtschaft, en: agricultural}
        storage: {de: Lager, en: storage, aliases: [warehouse]}
        library: {de: Bibliothek, en: library}
        industrial: {de: Werkstatt oder Fabrik, en: workshop or factory, aliases: [workshop, factory]}
        department-store: {de: Warenhaus, en: department store, aliases: [retail]}
        car-park: {de: Parkhaus, en: car park, aliases: [parking]}
        hazardous: {de: Anlage mit zusätzlichen Gefahren, en: plant with further hazards}
        other: {de: sonstige Nutzung, en: other use}
    structure:
      title: {de: Bauart, en: Type of structure}
      help:
        de: Die Bauart, die den überwiegenden Teil der Horizontallasten abträgt.
        en: The kind of structure that carries most of the horizontal load.
      input: choice
      choices:
        unreinforced-masonry: {de: unbewehrtes Mauerwerk, en: unreinforced masonry}
        confined-masonry: {de: eingefasstes Mauerwerk, en: confined masonry}
        reinforced-masonry: {de: bewehrtes Mauerwerk, en: reinforced masonry}
        concrete: {de: Stahlbeton, en: reinforced concrete, aliases: [Beton]}
        steel: {de: Stahl, en: steel}
        timber: {de: Holz, en: timber}
    length_x:
      title: {de: Außenmaß in x, en: Overall length in x}
      symbol: L_x
      input: number
      unit: m
      plausible: [2 m, 300 m]
    length_y:
      title: {de: Außenmaß in y, en: Overall length in y}
      symbol: L_y
      input: number
      unit: m
      plausible: [2 m, 300 m]
    floor_area:
      title: {de: Geschossfläche, en: Floor area}
      symbol: A_G
      input: number
      unit: m^2
      plausible: [5 m^2, 50000 m^2]
    mass_centre_x:
      title: {de: "Massenschwerpunkt, x", en: "Centre of mass, x"}
      help:
        de: Gemessen von der linken unteren Ecke des Grundrisses, wie die Lage der Wände.
        en: Measured from the plan's lower left corner, like the walls' positions.
      symbol: x_M
      input: number
      unit: m
      sign: any
    mass_centre_y:
      title: {de: "Massenschwerpunkt, y", en: "Centre of mass, y"}
      symbol: y_M
      input: number
      unit: m
      sign: any
    basement:
      title: {de: Keller, en: Basement}
      help:
        de: Gemeint ist ein Keller unter den aufgeführten Geschossen. Ein steifer Kasten ist auf
          einheitlichem Niveau gegründet. Ein weicher Keller wird am besten als Geschoss aufgeführt.
        en: This is a basement below the listed storeys. A rigid box is founded on one level. A
          flexible basement is best listed as a storey.
      input: choice
      choices:
        none: {de: kein Keller, en: no basement, aliases: [keiner, "no", nein]}
        rigid-box: {de: steifer Kasten, en: rigid box}
        flexible: {de: kein steifer Kasten, en: not a rigid box, aliases: [soft, weich, other]}
        by-stiffness: {de: nach Steifigkeit zu beurteilen, en: to be judged by stiffness}
    storey_use:
      title: {de: Nutzung der Geschosse, en: Occupancy of the storeys}
      help:
        de: Bestimmt, wie viel Nutzlast als Masse zählt. „In Beziehung stehend“ ergibt die größere Masse.
        en: Decides how much of the imposed load counts as mass. "Related" gives the greater mass.
      input: choice
      choices:
        independent: {de: unabhängig voneinander, en: independent, aliases: [unabhängig]}
        related: {de: in Beziehung stehend, en: related, aliases: [correlated]}
    base_isolated:
      title: {de: Basisisolierung oder Dämpfer, en: Base isolation or dampers}
      input: yes-no
      default: "false"
      safe_side: A building that lists no isolators is checked as fixed at its base, without any relief from
        them.

storeys:
  title: {de: Geschosse, en: Storeys}
  help:
    de: Von unten nach oben, ohne einen steifen Keller. Die Lasten sind die der Decke darüber.
    en: From the bottom up, without a rigid basement. The loads are those of the slab above.
  index: storey
  limit: 100
  fields:
    name:
      title: {de: Geschoss, en: Storey}
      input: text
    height:
      title: {de: Geschosshöhe, en: Storey height}
      aliases: [Höhe]
      symbol: h
      input: number
      unit: m
      plausible: [1.8 m, 20 m]
    clear_height:
      title: {de: Lichte Höhe, en: Clear height}
      symbol: h_l
      input: number
      unit: m
      plausible: [1.5 m, 20 m]
    slab_thickness:
      title: {de: Deckendicke, en: Slab thickness}
      symbol: d_D
      input: number
      unit: cm
      plausible: [8 cm, 60 cm]
      default: d_build_up
      default_when: stated(storey.build_up) and count(bearing_layers) > 0
      safe_side: It follows from the stated layers, or else stays absent.
    g_k:
      title: {de: Ständige Last der Decke, en: Permanent load of the slab}
      input: number
      unit: kN/m^2
      plausible: [0.2 kN/m^2, 30 kN/m^2]
      default: g_build_up
      default_when: stated(storey.build_up)
      safe_side: It follows from the stated layers, or else stays absent.
    build_up:
      title: {de: Deckenaufbau, en: Slab build-up}
      aliases: [Aufbau, Build-up]
      help:
        de: Name eines Aufbaus unter den Deckenschichten. Ständige Last und Deckendicke folgen daraus.
        en: The name of a build-up among the slab layers. It gives the permanent load and the slab thickness.
      input: text
    q_k:
      title: {de: Nutzlast, en: Imposed load}
      input: number
      unit: kN/m^2
      sign: non-negative
      plausible: [0 kN/m^2, 30 kN/m^2]
    load_category:
      title: {de: Nutzlastkategorie, en: Load category}
      aliases: [Kategorie]
      input: choice
      choices:
        A: {de: A Wohnen, en: A residential}
        B: {de: B Büro, en: B office}
        C: {de: C Versammlung, en: C assembly}
        D: {de: D Verkauf, en: D shopping}
        E: {de: E Lager, en: E storage}
        F: {de: F leichte Fahrzeuge, en: F light vehicles}
        G: {de: G schwere Fahrzeuge, en: G heavy vehicles}
        H: {de: H Dach, en: H roof}
    extra_mass:
      title: {de: Weitere Masse, en: Further mass}
      help:
        de: Was die Flächenlasten nicht erfassen, etwa schwere Maschinen oder eine Vormauerschale.
        en: What the area loads leave out, such as heavy machines or a veneer leaf.
      symbol: m_z
      input: number
      unit: t
      sign: non-negative
    mass:
      title: {de: Geschossmasse, en: Storey mass}
      aliases: [Masse]
      help:
        de: Ersetzt die Masse aus den Lasten. Im obersten Geschoss schließt sie das Dach ein.
        en: Replaces the mass from the loads. In the top storey it includes the roof.
      symbol: m
      input: number
      unit: t
      plausible: [1 t, 50000 t]
    length_x:
      title: {de: Abweichendes Außenmaß in x, en: Own length in x}
      symbol: L_x
      input: number
      unit: m
    length_y:
      title: {de: Abweichendes Außenmaß in y, en: Own length in y}
      symbol: L_y
      input: number
      unit: m
    origin_x:
      title: {de: Linker Rand bei Rücksprung, en: Left edge where set back}
      symbol: x_0
      input: number
      unit: m
      sign: any
    origin_y:
      title: {de: Unterer Rand bei Rücksprung, en: Lower edge where set back}
      symbol: y_0
      input: number
      unit: m
      sign: any
    floor_area:
      title: {de: Abweichende Geschossfläche, en: Own floor area}
      symbol: A_G
      input: number
      unit: m^2
    mass_centre_x:
      title: {de: "Abweichender Massenschwerpunkt, x", en: "Own centre of mass, x"}
      symbol: x_M
      input: number
      unit: m
      sign: any
    mass_centre_y:
      title: {de: "Abweichender Massenschwerpunkt, y", en: "Own centre of mass, y"}
      symbol: y_M
      input: number
      unit: m
      sign: any

roof:
  title: {de: Dach, en: Roof}
  help:
    de: "Die Dachkonstruktion über der obersten Decke; 'roof: none' bei einer Flachdachdecke."
    en: "The roof above the top slab; 'roof: none' for a flat slab."
  word: kind
  fields:
    kind:
      title: {de: Dachkonstruktion, en: Roof structure}
      input: choice
      choices:
        none: {de: keine, en: none, aliases: [kein, keines]}
        built: {de: vorhanden, en: present}
      default: '"built"'
      safe_side: A roof is assumed, so its loads are asked for.
    g_k:
      title: {de: Ständige Last des Dachs auf die Grundfläche, en: Permanent load of the roof in plan}
      symbol: g_k,D
      input: number
      unit: kN/m^2
      sign: non-negative
      plausible: [0 kN/m^2, 15 kN/m^2]
    snow:
      title: {de: Schneelast auf die Grundfläche, en: Snow load in plan}
      help:
        de: Die Last auf dem Dach. Ein Formbeiwert wird nicht mehr angesetzt.
        en: The load on the roof. No shape coefficient is applied to it.
      symbol: s_k
      input: number
      unit: kN/m^2
      sign: non-negative
      plausible: [0 kN/m^2, 15 kN/m^2]

wind:
  title: {de: Wind, en: Wind}
  fields:
    force_x:
      title: {de: Charakteristische Windkraft in x, en: Characteristic wind force in x}
      symbol: W_k,x
      input: number
      unit: kN
    force_y:
      title: {de: Charakteristische Windkraft in y, en: Characteristic wind force in y}
      symbol: W_k,y
      input: number
      unit: kN

is_masonry:
  title: {de: Mauerwerksbau, en: Masonry building}
  value: building.structure in ["unreinforced-masonry", "confined-masonry", "reinforced-masonry"]
