# What the walls say about the attested layout. Where moduli or the centre of mass are lacking,
# estimates stand in, so that leaving them out lifts no objection.
section:
  title: {de: Anordnung der Wände im Abgleich, en: Layout held against the walls}
  document: ""
  source: mechanics

is_light_attic:
  title: {de: Leichtes oberstes Geschoss, en: Light top storey}
  private: yes
  for: storey
  safe_side: Where the masses are unknown, the storey is tested like any other.
  value: storey == top_storey and position(storey) > 1 and otherwise(m_top_whole <= 0.5 * m_below_top, false)

layout_is_testable:
  title: {de: Die Wandlagen erlauben einen Abgleich, en: The positions allow a test of the layout}
  private: yes
  for: plan
  cases:
    - when: has_bracings
      then: not is_light_attic[plan] and not floor_is_flexible[plan]
    - then: >-
        walls_are_placed and not is_light_attic[plan] and all(count(shear_walls[d]) > 0 for d in directions)

E_estimate:
  title: {de: Elastizitätsmodul für den Abgleich, en: Modulus for testing the layout}
  private: yes
  symbol: E_est
  readings: Q3
  for: material
  unit: N/mm^2
  safe_side: The estimate serves evidence alone, which could otherwise not object at all.
  cases:
    - {when: known(E), then: E}
    - {when: count(materials) == 1, then: "5000[N/mm^2]"}
    - {when: not is_masonry_material, then: "30000[N/mm^2]"}
    - {then: "450[N/mm^2] * material.strength_class"}

EI_estimate:
  title: {de: Geschätzte Steifigkeit der Wand, en: Estimated stiffness of the wall}
  private: yes
  symbol: EI_est
  for: wall
  unit: kN*m^2
  value: EI_of(E_estimate, 0.4 * E_estimate)

EI_layout:
  title: {de: Summe der Steifigkeiten für den Abgleich, en: Sum of stiffnesses for testing the layout}
  private: yes
  symbol: ΣEI
  for: plan, direction
  unit: kN*m^2
  safe_side: The estimate serves evidence alone, which could otherwise not object at all.
  cases:
    - {when: 'has_bracings or (known(EI_sum["x"]) and known(EI_sum["y"]))', then: EI_sum}
    - {then: "sum(EI_estimate[w] for w in shear_walls)"}

centre_shift:
  title: {de: Größter Versatz der Mittelpunkte gegen das unterste Geschoss, en: Greatest shift of the centres from the lowest storey}
  private: yes
  symbol: Δa/L
  unit: "%"
  value: >-
    max(max(abs(a_S_layout[p, d] - a_S_layout[first(storeys), d]), abs(a_M_layout[p, d] - a_M_layout[first(storeys), d]))
    / L[first(storeys), across[d]] for p in plans for d in directions)

storeys_share_centres:
  title: {de: Die Geschosse haben dieselben Mittelpunkte, en: The storeys have the same centres}
  private: yes
  cases:
    - {when: count(plans) == 1, then: "true"}
    - then: otherwise(not any(has_own_outline[s] for s in storeys) and walls_continuous and bracings_continuous and centre_shift <= 0.01[%], false)
  safe_side: Where the centres cannot be worked out, the engineer is asked.

a_S_layout:
  title: {de: Steifigkeitsmittelpunkt quer zur Richtung, en: Centre of stiffness across the direction}
  private: yes
  symbol: a_S
  for: plan, direction
  unit: m
  safe_side: The estimate serves evidence alone, which could otherwise not object at all.
  cases:
    - {when: has_bracings or (known(x_S) and known(y_S)), then: y_S if direction == "x" else x_S}
    - then: sum(EI_estimate[w] * offset[w] for w in shear_walls) / sum(EI_estimate[w] for w in shear_walls)

a_M_layout:
  title: {de: Massenschwerpunkt quer zur Richtung, en: Centre of mass across the direction}
  private: yes
  symbol: a_M
  readings: Q3
  for: plan, direction
  unit: m
  safe_side: The estimate serves evidence alone, which could otherwise not object at all.
  value: otherwise(y_M if direction == "x" else x_M, origin[across] + L[across] / 2)

e_layout:
  title: {de: Exzentrizität für den Abgleich, en: Eccentricity for testing the layout}
  private: yes
  symbol: e_0
  for: plan, direction
  unit: m
  safe_side: The estimate serves evidence alone, which could otherwise not object at all.
  cases:
    - {when: known(e_0), then: e_0}
    - {then: abs(a_M_layout - a_S_layout)}

r_layout:
  title: {de: Torsionsradius für den Abgleich, en: Torsional radius for testing the layout}
  private: yes
  symbol: r
  for: plan, direction
  unit: m
  safe_side: The estimate serves evidence alone, which could otherwise not object at all.
  cases:
    - {when: has_bracings or known(r_T), then: r_T}
    - then: >-
        sqrt(sum(EI_estimate[w] * (offset[w] - a_S_layout[d])^2 for d in directions for w in shear_walls[d])
        / sum(EI_estimate[w] for w in shear_walls))

walls_resist_twist:
  title: {de: Hebelarm der Schubwände gegen Verdrehen, en: Lever arm of the shear walls against twist}
  help:
    de: Alle Schubwände liegen auf zwei Achsen, die sich kreuzen; nichts hält die Decke gegen Verdrehen.
      Ordnen Sie parallele Schubwände mit Abstand an.
    en: All shear walls lie on two axes that cross, so nothing holds the slab against twisting. Place
      parallel shear walls apart.
  role: evidence
  readings: Q4
  for: plan
  applies: is_masonry and not has_bracings and layout_is_testable
  required_when: walls_are_placed
  require:
    - {when: has_skew_walls, then: "any(r_layout[d] > 1[mm] for d in directions)"}
    - then: any(L_e[d] > 0 for d in directions)

torsional_radius_adequate:
  title: {de: Torsionsradius und Größe des Grundrisses, en: Torsional radius and size of the plan}
  help:
    de: Der Grundriss verdreht sich leicht. Rücken Sie Schubwände nach außen.
    en: The plan twists easily. Move shear walls outwards.
  role: evidence
  readings: Q4
  for: plan, direction
  applies: layout_is_testable
  required_when: walls_are_placed
  require: r_layout >= 0.5 * l_s

eccentricity_moderate:
  title: {de: Abstand von Steifigkeitsmittelpunkt und Massenschwerpunkt, en: Distance between the centres of stiffness and mass}
  help:
    de: Die Mittelpunkte liegen weiter als ein Viertel des Grundrisses auseinander. Verteilen Sie die
      Schubwände gleichmäßiger, oder weisen Sie die Torsion rechnerisch nach.
    en: The centres are more than a quarter of the plan apart. Spread the shear walls more evenly, or verify
      the torsion by calculation.
  role: evidence
  readings: Q4
  for: plan, direction
  applies: layout_is_testable
  required_when: walls_are_placed
  require: e_layout <= 0.25 * L[across]

centres_stay_in_line:
  title: {de: Versatz der Mittelpunkte zwischen den Geschossen, en: Shift of the centres between storeys}
  help:
    de: Steifigkeitsmittelpunkt oder Massenschwerpunkt sind gegenüber dem untersten Geschoss deutlich
      versetzt. Rechnen Sie am räumlichen Modell.
    en: The centre of stiffness or of mass is clearly shifted from that of the lowest storey. Use a spatial
      model.
  role: evidence
  readings: Q4
  for: plan, direction
  applies: position(plan) > 1 and layout_is_testable
  required_when: walls_are_placed
  require: >-
    max(abs(a_S_layout - a_S_layout[first(storeys)]), abs(a_M_layout - a_M_layout[first(storeys)])) <= 0.25 *
    L[first(storeys), across]

stiffness_without_jump:
  title: {de: Steifigkeit übereinander liegender Geschosse, en: Stiffness of one storey and the next}
  help:
    de: Die Steifigkeit springt gegenüber dem Geschoss darunter. Führen Sie die Schubwände durch, oder
      weisen Sie das Bauwerk als unregelmäßig nach.
    en: The stiffness jumps from the storey below. Carry the shear walls through, or verify the building as
      irregular.
  role: evidence
  readings: Q5
  for: storey, direction
  applies: position(storey) > 1 and (known(walls) or has_bracings) and plan_of != plan_of[previous(storey)]
  required_when: known(walls)
  require: >-
    0.7 * EI_layout <= EI_layout[previous(storey)] and (EI_layout >= 0.3 * EI_layout[previous(storey)] or
    is_light_attic)

mass_without_jump:
  title: {de: Masse übereinander liegender Geschosse, en: Mass of one storey and the next}
  help:
    de: Ein Geschoss ist viel schwerer als das darunter. Prüfen Sie die Massen, oder weisen Sie das Bauwerk
      als unregelmäßig nach.
    en: A storey is much heavier than the one below. Check the masses, or verify the building as irregular.
  role: evidence
  readings: Q5
  for: storey
  applies: position(storey) > 1
  required_when: stated(storey.mass)
  require: m <= 1.5 * m[previous(storey)]

height_without_jump:
  title: {de: Höhe übereinander liegender Geschosse, en: Height of one storey and the next}
  help:
    de: Das Geschoss darunter ist viel höher und im Skelettbau daher weicher. Belegen Sie seine Steifigkeit,
      oder weisen Sie das Bauwerk als unregelmäßig nach.
    en: The storey below is much taller, and in a frame therefore softer. Show its stiffness, or verify the
      building as irregular.
  role: evidence
  readings: Q5
  for: storey
  applies: position(storey) > 1 and (has_bracings or not has_wall_model) and not is_light_attic
  require: previous(storey).height <= 1.5 * storey.height

shear_walls_bear_load:
  title: {de: Anteil der Schubwände an der Auflast, en: Share of the shear walls in the vertical load}
  help:
    de: Die Schubwände tragen höchstens die Hälfte der Vertikallast. Ordnen Sie mehr Schubwände an, oder
      führen Sie den rechnerischen Nachweis.
    en: The shear walls carry at most half of the vertical load. Provide more shear walls, or verify by
      calculation.
  role: evidence
  readings: Q6
  for: storey
  applies: known(N_sum) and not is_light_attic
  required_when: known(N_sum) and not is_light_attic
  require: load_share > 50[%]

shear_walls_prevail:
  title: {de: Anteil der Schubwände am Wandquerschnitt, en: Share of the shear walls in the walls' section}
  help:
    de: Die meisten Wände zählen nicht als Schubwände und tragen vermutlich auch die meiste Last. Geben Sie
      die Spannrichtung der Decken oder die Normalkräfte an.
    en: Most walls do not count as shear walls, and probably carry most of the load too. State how the slabs
      span, or the normal forces.
  role: evidence
  readings: Q6
  for: storey
  applies: known(walls) and not known(load_share) and not is_light_attic
  require: sum(A[w] for w in walls_in if is_shear_wall[w]) >= 40[%] * sum(A[w] for w in walls_in)
  safe_side: Where the normal forces are known, shear_walls_bear_load tests them.

structure_fits_walls:
  title: {de: Bauart und aussteifende Wände, en: Type of structure and bracing walls}
  help:
    de: Die Aussteifung besteht überwiegend aus Mauerwerk, doch die Regeln für Mauerwerksbauten blieben
      ungeprüft. Wählen Sie Mauerwerk als Bauart, oder führen Sie nur Wände auf, die aussteifen.
    en: The bracing is mostly of masonry, yet the rules for masonry buildings would go unchecked. Choose
      masonry as the type of structure, or list only walls that brace.
  role: evidence
  readings: Q7
  doubts: building.structure
  for: plan, direction
  applies: >-
    not is_masonry and known(walls) and any(is_masonry_material[w] for w in walls_in if w.direction ==
    direction)
  required_when: known(walls)
  require:
    - when: has_bracings
      then: not any(is_masonry_material[w] for w in shear_walls)
    - then: >-
        sum(EI_estimate[w] for w in walls_in if w.direction == direction and is_masonry_material[w]) <=
        sum(EI_estimate[w] for w in walls_in if w.direction == direction and not is_masonry_material[w])

idle_walls_are_minor:
  title: {de: "Steifigkeit der Wände, die nicht aussteifen sollen", en: Stiffness of the walls that are stated not to brace}
  help:
    de: Diese Wände sind so steif, dass sie Erdbebenkraft anziehen und Schwingzeit und Torsion ändern. Lassen
      Sie sie aussteifen, oder sagen Sie, wie sie von den Decken entkoppelt sind.
    en: These walls are so stiff that they attract seismic force and change the period and the torsion. Let
      them brace, or say how they are freed from the slabs.
  role: evidence
  readings: L6
  doubts: walls.bracing
  for: plan, direction
  applies: any(only_bears[w] and w.direction == direction for w in walls_in)
  required_when: known(walls)
  require: >-
    sum(EI_estimate[w] for w in walls_in if only_bears[w] and w.direction == direction)
    <= 15[%] * sum(EI_estimate[w] for w in shear_walls)
