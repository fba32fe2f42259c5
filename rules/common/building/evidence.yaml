section:
  title: {de: Bauwerk im Abgleich, en: The building held against itself}
  document: ""
  source: mechanics

misplaced_storeys:
  title: {de: "Geschosse, die dem Namen nach tiefer liegen", en: Storeys that by their names lie lower}
  private: yes
  procedure: storey_names.out_of_order
  with: 
    names: "[s.name for s in storeys]"
    vocabulary: >-
      [row(level=0, step=-1, words=["kg", "ug", "tg", "keller", "kellergeschoss", "untergeschoss", "tiefgarage",
      "souterrain", "basement", "cellar"]),
      row(level=0, step=0, words=["eg", "erdgeschoss", "erdgeschoß", "parterre", "hochparterre", "ground", "gf"]),
      row(level=2000, step=0, words=["spitzboden"]),
      row(level=1000, step=1, words=["dg", "dach", "dachgeschoss", "dachgeschoß", "staffelgeschoss", "attic",
      "roof", "penthouse"]),
      row(level=2, step=0, words=["second", "zweites"]), row(level=3, step=0, words=["third", "drittes"]),
      row(level=4, step=0, words=["fourth", "viertes"]),
      row(level=0, step=1, words=["og", "obergeschoss", "obergeschoß", "stock", "etage", "ebene", "geschoss",
      "level", "floor", "storey", "upper", "e", "l", ""])]

storeys_in_order:
  title: {de: Reihenfolge der Geschosse, en: Order of the storeys}
  help:
    de: Den Namen nach steht ein tieferes Geschoss über einem höheren. Führen Sie die Geschosse von unten
      nach oben auf.
    en: By their names, a lower storey stands on a higher one. List the storeys from the bottom up.
  role: evidence
  readings: Q8
  doubts: storeys
  require: count(misplaced_storeys) == 0

storeys_after_gaps:
  title: {de: "Geschosse, unter denen dem Namen nach eines fehlt", en: Storeys that by their names lack one below}
  private: yes
  procedure: storey_names.after_gaps
  with:
    names: "[s.name for s in storeys]"
    vocabulary: >-
      [row(level=0, step=0, words=["eg", "erdgeschoss", "erdgeschoß"]),
      row(level=0, step=1, words=["og", "obergeschoss", "obergeschoß"])]

storeys_complete:
  title: {de: Vollständigkeit der Geschosse, en: Completeness of the storeys}
  help:
    de: Den Namen nach fehlt ein Geschoss, und mit ihm Masse und Höhe. Führen Sie jedes Geschoss einzeln auf,
      auch gleiche.
    en: By the names a storey is missing, and with it mass and height. List every storey, even those that are
      alike.
  role: evidence
  readings: Q8
  doubts: storeys
  require: count(storeys_after_gaps) == 0

clear_height_within_storey:
  title: {de: Lichte Höhe und Geschosshöhe, en: Clear height and storey height}
  help:
    de: Lichte Höhe und Deckendicke übersteigen die Geschosshöhe. Prüfen Sie, ob Werte vertauscht sind.
    en: Clear height and slab thickness exceed the storey height. Check whether values are swapped.
  role: evidence
  readings: Q9
  doubts: storeys.height
  for: storey
  applies: known(storeys) and stated(storey.clear_height) and stated(storey.height)
  require: storey.clear_height + otherwise(storey.slab_thickness, 0[m]) <= storey.height

floor_within_rectangle:
  title: {de: Geschossfläche und Außenmaße, en: Floor area and overall lengths}
  help:
    de: Die Geschossfläche ist größer als das Rechteck der Außenmaße. Gemeint ist die Fläche eines
      Geschosses, nicht die Summe.
    en: The floor area is larger than the rectangle of the overall lengths. It is the area of one
      storey, not the sum.
  role: evidence
  readings: Q9
  doubts: [A_floor, L]
  for: plan
  applies: known(storeys) and known(A_floor) and known(L["x"]) and known(L["y"])
  require: A_floor <= 1.01 * L["x"] * L["y"]

floor_area_fits_lengths:
  title: {de: Geschossfläche als Teil des Rechtecks, en: Floor area as a part of the rectangle}
  help:
    de: Die Geschossfläche ist für diese Außenmaße sehr klein, und mit ihr die Masse. Gemeint ist die ganze
      Decke samt Wänden.
    en: The floor area is very small for these overall lengths, and so is the mass. It is the whole slab,
      walls included.
  role: evidence
  readings: Q9
  doubts: A_floor
  for: plan
  applies: not has_outline
  require: A_floor >= 0.5 * L["x"] * L["y"]

floor_fills_rectangle:
  title: {de: Grundfläche und umschriebenes Rechteck, en: Plan area and enclosing rectangle}
  help:
    de: Die Grundfläche füllt das Rechteck der Außenmaße zu weniger als 80 %. Entweder ist der Grundriss
      gegliedert, oder die Fläche ist zu klein angegeben.
    en: The plan fills less than 80 % of the rectangle of its overall lengths. Either it is not compact, or
      the stated area is too small.
  role: evidence
  readings: Q9
  for: plan
  required_when: stated(building.floor_area)
  require: A_plan >= 0.8 * L["x"] * L["y"]

recesses_small:
  title: {de: Rücksprünge des Umrisses, en: Recesses of the outline}
  help:
    de: Die Rücksprünge übersteigen 5 % der Deckenfläche. Der Grundriss gilt nicht als kompakt.
    en: The recesses exceed 5 % of the slab. The plan does not count as compact.
  role: evidence
  readings: P2
  applies: has_outlines
  require: greatest_recess_ratio <= 5[%]

mass_centre_within_plan:
  title: {de: Lage des Massenschwerpunkts, en: Position of the centre of mass}
  help:
    de: Der Massenschwerpunkt liegt außerhalb. Er wird von der linken unteren Ecke gemessen.
    en: The centre of mass lies outside. It is measured from the lower left corner.
  role: evidence
  readings: Q9
  refutes: [x_M, y_M]
  for: plan
  applies: >-
    known(storeys) and known(x_M) and known(y_M)
    and known(origin["x"] + L["x"]) and known(origin["y"] + L["y"])
  require: origin["x"] < x_M < origin["x"] + L["x"] and origin["y"] < y_M < origin["y"] + L["y"]

mass_centre_near_middle:
  title: {de: Massenschwerpunkt und Mitte des Grundrisses, en: Centre of mass and middle of the plan}
  help:
    de: Der Massenschwerpunkt liegt weit von der Mitte der Decke. Er wird wie die Wände von der linken
      unteren Ecke gemessen.
    en: The centre of mass lies far from the middle of the slab. Like the walls, it is measured from the
      lower left corner.
  role: evidence
  readings: Q9
  doubts: [x_M, y_M]
  for: plan
  require:
    - when: has_outline
      then: abs(x_M - shape.x_c) <= 0.15 * L["x"] and abs(y_M - shape.y_c) <= 0.15 * L["y"]
    - then: >-
        abs(x_M - origin["x"] - L["x"] / 2) <= 0.15 * L["x"] and abs(y_M - origin["y"] - L["y"] / 2) <= 0.15 * L["y"]

outline_fits_lengths:
  title: {de: Umriss und Außenmaße, en: Outline and overall lengths}
  help:
    de: Der Umriss passt nicht zum angegebenen Außenmaß; es gilt die Angabe. Prüfen Sie beide.
    en: The outline does not fit the stated overall length, which counts. Check both.
  role: evidence
  readings: Q9
  doubts: L
  for: plan, direction
  applies: has_outlines and known(storeys) and known(shape) and known(L)
  require:
    - {when: direction == "x", then: "abs(shape.x_max - shape.x_min - L) <= 5[%] * L"}
    - {then: "abs(shape.y_max - shape.y_min - L) <= 5[%] * L"}

outline_fits_area:
  title: {de: Umriss und Geschossfläche, en: Outline and floor area}
  help:
    de: Der Umriss passt nicht zur angegebenen Geschossfläche; es gilt die Angabe. Prüfen Sie beide.
    en: The outline does not fit the stated floor area, which counts. Check both.
  role: evidence
  readings: Q9
  doubts: A_floor
  for: plan
  applies: has_outlines and known(storeys) and known(shape) and known(A_floor)
  require: 0.9 * shape.A_net <= A_floor <= 1.05 * shape.A_gross

slab_openings_moderate:
  title: {de: Öffnungen in der Decke, en: Openings in the slab}
  help:
    de: Öffnungen nehmen mehr als 30 % der Decke ein. Belegen Sie die Scheibenwirkung.
    en: Openings take up more than 30 % of the slab. Show that it acts as a diaphragm.
  role: evidence
  readings: Q10
  for: plan
  applies: has_outline
  require: shape.A_net >= 0.7 * shape.A_gross

slab_is_solid:
  title: {de: Gewicht der Decke im Mauerwerksbau, en: Weight of the slab in a masonry building}
  help:
    de: Die Decke ist für eine Massivdecke zu leicht. Prüfen Sie, ob die Last das Eigengewicht enthält, oder
      belegen Sie die Scheibenwirkung.
    en: The slab is too light to be a solid one. Check that the load includes its own weight, or show that
      it acts as a diaphragm.
  role: evidence
  readings: Q10
  for: storey
  applies: is_masonry and storey != top_storey and known(storey.g_k)
  require: storey.g_k >= 2.5[kN/m^2]

slab_counts_as_concrete:
  title: {de: Die Decke gilt im Abgleich als Betondecke, en: The slab is tested as a concrete one}
  readings: Q161
  private: yes
  for: storey
  safe_side: A floor of a masonry or concrete building counts as concrete unless that is denied. A roof may be of timber.
  cases:
    - when: storey == top_storey and is_light_attic
      then: "false"
    - belongs_to: common/frames/model
      when: stated(building.concrete_slabs)
      then: building.concrete_slabs
    - when: otherwise(building.structure == "concrete", false)
      then: storey != top_storey or otherwise(storey.load_category != "H", false)
    - when: storey == top_storey
      then: otherwise(is_masonry and not has_bracings and storey.load_category != "H", false)
    # A lighter floor casts doubt on the diaphragm instead.
    - then: otherwise(is_masonry, false) and otherwise(storey.g_k >= 2.5[kN/m^2], true)

g_slab_least:
  title: {de: Kleinstes erwartetes Gewicht der Decke, en: Least weight that is expected of the slab}
  symbol: g_min
  readings: Q161
  private: yes
  for: storey
  unit: kN/m^2
  safe_side: A concrete slab of unknown thickness counts as a bare one of 14 cm, and any other as a timber floor.
  cases:
    - when: slab_counts_as_concrete and known(storey.slab_thickness)
      then: max(16[kN/m^3] * storey.slab_thickness, min(25[kN/m^3] * storey.slab_thickness, 3.5[kN/m^2]))
    - {when: slab_counts_as_concrete, then: "3.5[kN/m^2]"}
    - then: otherwise(4[kN/m^3] * storey.slab_thickness, 0)

load_covers_slab:
  title: {de: Ständige Last und Gewicht der Decke, en: Permanent load and weight of the slab}
  help:
    de: Die ständige Last ist kleiner, als eine solche Decke wiegt. Prüfen Sie die Einheit und ob das
      Eigengewicht enthalten ist, oder geben Sie den Deckenaufbau an. Bei Holzdecken verneinen Sie die
      Stahlbetondecken.
    en: The permanent load is less than such a slab weighs. Check the unit and that its own weight
      is included, or state the slab's build-up. For timber floors, deny concrete slabs.
  role: evidence
  readings: Q161
  doubts: storeys.g_k
  for: storey
  applies: stated(storey.g_k) and not stated(storey.build_up)
  require: storey.g_k >= g_slab_least

m_roof_least:
  title: {de: Masse des Dachs aus den bekannten Lasten, en: Mass of the roof from the known loads}
  private: yes
  symbol: m_R,min
  unit: t
  safe_side: It is a lower bound, with which evidence can object before all loads are known.
  value: >-
    otherwise(m_roof, A_plan[top_storey] * (otherwise(roof.g_k, 0) + otherwise(psi_E_snow * roof.snow, 0)) /
    g)

roof_within_half:
  title: {de: Masse von Dach und Geschoss darunter, en: Mass of the roof and of the storey below}
  help:
    de: Das Dach hat mehr als die halbe Masse des Geschosses darunter. Führen Sie das Dachgeschoss als
      Geschoss auf.
    en: The roof has more than half the mass of the storey below. List the attic as a storey.
  role: evidence
  readings: Q11
  applies: roof.kind != "none" or has_attic
  required_when: >-
    (stated(roof.g_k) or stated(roof.snow)) and (known(top_storey.g_k) or stated(top_storey.q_k) or
    stated(top_storey.mass))
  require:
    - when: known(m_roof) and known(m[top_storey])
      then: m_roof <= 0.5 * (m[top_storey] - m_roof)
    - when: stated(top_storey.mass)
      then: m_roof_least <= 0.5 * (top_storey.mass - m_roof_least) and m_roof <= 0.5 * (top_storey.mass - m_roof)
    - when: otherwise(m_roof <= 0.5 * A_floor[top_storey] * top_storey.g_k / g, false)
      then: m_roof <= 0.5 * A_floor[top_storey] * top_storey.g_k / g
    - then: m_roof_least <= 0.5 * m_under_roof and m_roof <= 0.5 * m_under_roof
  safe_side: Without the loads of the slab the full comparison counts, and asks for them.

m_under_roof:
  title: {de: Masse des obersten Geschosses ohne Dach, en: Mass of the top storey without the roof}
  private: yes
  symbol: m_o
  unit: t
  value: m_slab[top_storey] + m_walls[top_storey] / 2

m_least:
  title: {de: Geschossmasse aus den bekannten Lasten und Wänden, en: Storey mass from the known loads and walls}
  private: yes
  symbol: m_min
  for: storey
  unit: t
  safe_side: It is a lower bound, with which evidence can object before all loads are known.
  value: >-
    otherwise(m_slab, otherwise(A_floor * otherwise(storey.g_k, max(g_slab_least, 0.5[kN/m^2])) / g, 0)
    +
    otherwise(storey.extra_mass, 0)) + otherwise(m_walls, 0) / 2 + (otherwise(m_roof_least, 0) if storey ==
    top_storey else otherwise(m_walls[next(storey)], 0) / 2)

mass_covers_loads:
  title: {de: "Angegebene Geschossmasse, Lasten und Wände", en: "Stated storey mass, loads and walls"}
  help:
    de: Die angegebene Masse ist kleiner, als Decke, Wände und Dach des Falls wiegen. Berichtigen Sie sie,
      oder lassen Sie sie aus den Lasten berechnen.
    en: The stated mass is less than the slab, walls and roof of the case weigh. Correct it, or let it
      follow from the loads.
  role: evidence
  readings: Q11
  doubts: storeys.mass
  for: storey
  applies: stated(storey.mass)
  required_when: stated(storey.mass)
  require: storey.mass >= 0.9 * m_least

m_expected:
  title: {de: Mindestens erwartete Geschossmasse, en: Least storey mass that is expected}
  private: yes
  symbol: m_erw
  readings: Q11
  for: storey
  unit: t
  cases:
    - {when: known(m), then: m}
    - when: slab_counts_as_concrete and stated(storey.slab_thickness) and not known(storey.g_k)
      then: m_least + A_floor * (25[kN/m^3] * storey.slab_thickness + 1[kN/m^2] - max(g_slab_least, 0.5[kN/m^2])) / g
    - then: m_least
  safe_side: It is a lower bound, with which evidence can object before all loads are known.

total_mass_covers_storeys:
  title: {de: Gesamtmasse und Geschosse, en: Total mass and storeys}
  help:
    de: Die vorgegebene Gesamtmasse ist kleiner, als die Geschosse des Falls wiegen. Prüfen Sie, ob sie noch zu
      Geschosszahl und Grundfläche gehört.
    en: The given total mass is less than the storeys of the case weigh. Check that it still belongs to this
      number of storeys and this floor area.
  role: evidence
  readings: Q11
  doubts: M
  require: M >= 0.9 * sum(m_expected[s] for s in storeys)

category_fits_load:
  title: {de: Nutzlastkategorie und Nutzlast, en: Load category and imposed load}
  help:
    de: Kategorie und Nutzlast passen nicht zusammen, sodass zu wenig Nutzlast als Masse zählt. Eine
      Dachlast gehört nur auf die oberste Decke.
    en: The category and the imposed load do not fit, so that too little of the load counts as mass. A roof
      load belongs on the top slab only.
  role: evidence
  readings: Q12
  doubts: [storeys.load_category, storeys.q_k]
  for: storey
  applies: stated(storey.load_category) and stated(storey.q_k)
  require:
    - {when: storey.load_category == "H", then: "storey == top_storey and storey.q_k <= 2[kN/m^2]"}
    - when: storey.load_category in ["A", "B"]
      then: storey.q_k <= 6.5[kN/m^2] and (storey.q_k >= 1[kN/m^2] or storey == top_storey)
    - {then: "storey.q_k >= 2[kN/m^2]"}

floor_categories:
  title: {de: Nutzlastkategorien der Geschossdecken, en: Load categories of the floors}
  private: yes
  value: >-
    [s.load_category for s in storeys if s != top_storey and stated(s.load_category)]

categories_fit_use:
  title: {de: Nutzung und Nutzlastkategorien, en: Use and load categories}
  help:
    de: Keine Geschossdecke hat eine Nutzlastkategorie, die zur Nutzung des Gebäudes gehört. Prüfen Sie
      beide Angaben.
    en: No floor has a load category that belongs to the building's use. Check both entries.
  role: evidence
  readings: Q12
  doubts: [building.use, storeys.load_category]
  applies: count(floor_categories) > 0
  require:
    - when: building.use in ["residential", "office", "similar"]
      then: any(c in ["A", "B"] for c in floor_categories)
    - when: building.use in ["storage", "library", "department-store", "car-park", "assembly", "school"]
      then: any(c not in ["A", "B", "H"] for c in floor_categories)
    - {then: "true"}

importance_fits_floors:
  title: {de: Bedeutungskategorie und Nutzlastkategorien, en: Importance class and load categories}
  help:
    de: Kategorie I gilt für Bauwerke, in denen sich kaum Menschen aufhalten. Eine Decke trägt aber Wohn-, Büro-,
      Versammlungs- oder Verkaufsräume.
    en: Class I is for buildings that hardly anyone occupies, yet a floor carries dwellings, offices, assembly
      rooms or shops.
  role: evidence
  readings: Q12
  doubts: building.importance
  applies: building.importance == "I" and otherwise(building.use in ["agricultural", "storage", "other"], true)
  require: not any(s.load_category in ["A", "B", "C", "D"] for s in storeys if stated(s.load_category))
  safe_side: For the other uses importance_fits_use objects, and a category that is not stated says nothing.
