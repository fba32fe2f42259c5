section:
  title: {de: "Holz: Gegenproben der Angaben", en: "Timber: cross-checks of the entries"}
  applies: timber_rules_apply
  clause: 7.2.2 (1)

timber_carries_storeys:
  title: {de: Das Holz trägt die ganze Geschossquerkraft, en: The timber carries the whole storey shear}
  private: yes
  value: building.structure == "timber" and not has_wall_model

timber_bends:
  title: {de: Aussteifung durch Biegung, en: Bracing by bending}
  private: yes
  for: direction
  value: >-
    timber_system in ["finger-jointed-frame", "fixed-columns", "semi-rigid-columns", "dowelled-corners", "dowelled-frame"]

timber_member_H:
  title: {de: Größte mögliche Horizontalkraft des Stabs, en: Greatest possible horizontal force of the member}
  symbol: H
  private: yes
  for: timber_member
  unit: kN
  cases:
    - {when: "timber_bends[timber_member.direction]", then: timber_member.V_Ed}
    - {then: sqrt(timber_member.N_Ed ^ 2 + timber_member.V_Ed ^ 2)}

timber_V_walls:
  title: {de: Scheibenkraft aller Wandtafeln, en: Shear of all wall panels}
  symbol: ΣV_Ed
  private: yes
  for: storey, direction
  unit: kN
  cases:
    - {when: not lists_panels or timber_n_walls == 0, then: 0}
    - then: >-
        sum(p.number * p.V_Ed for p in timber_typed_panels if p.kind == "wall" and p.storey == storey and p.direction == direction)

timber_V_members:
  title: {de: Horizontalkraft aller Stäbe, en: Horizontal force of all members}
  readings: Q131
  symbol: ΣH
  private: yes
  for: storey, direction
  unit: kN
  cases:
    - {when: timber_has_panels or timber_n_members == 0, then: 0}
    - when: any(stated(t.number) for t in timber_members)
      then: >-
        sum(otherwise(t.number, 1) * timber_member_H[t] for t in timber_members
        if t.storey == storey and t.direction == direction)
    - then: >-
        max(timber_n_members, 8 if timber_system == "skeleton" else columns_on_grid)
        * max(timber_member_H[t] for t in timber_members if t.storey == storey and t.direction == direction)

timber_stated_bracings:
  title: {de: Elemente aus Holz mit angegebener Steifigkeit, en: Timber elements with a stated stiffness}
  private: yes
  for: storey, direction
  applies: has_bracings
  value: >-
    [b for b in bracings_in if bracing_direction[b] == direction and not bracing_has_own_rules[b]
    and (b.kind == "timber-panel" or (building.structure == "timber" and not steel_rules_apply))]

timber_describes_bracings:
  title: {de: Eigene Kräfte gelten für Elemente im Grundriss, en: Typed forces stand for elements in the plan}
  private: yes
  for: storey, direction
  applies: has_bracings
  value: >-
    count(timber_stated_bracings) > 0
    and ((lists_panels and timber_n_walls > 0) or (lists_timber_members and timber_n_members > 0))

timber_shear_balanced:
  title: {de: Kräfte der Holzbauteile und Geschossquerkraft, en: Forces of the timber members and storey shear}
  help:
    de: Die Kräfte der Wandtafeln und Stäbe ergeben nicht die Geschossquerkraft. Nennen Sie in jeder Zeile die Anzahl
      gleicher Bauteile, und prüfen Sie Masse, Schwingzeit und q Ihrer Berechnung.
    en: The forces of the wall panels and members do not add up to the storey shear. State the number of like members
      in each row, and check the mass, period and q of your analysis.
  role: evidence
  readings: Q131
  for: storey, direction
  applies: timber_carries_storeys or (has_bracings and timber_describes_bracings)
  required_when: timber_carries_storeys or has_bracings
  require:
    - when: has_bracings
      readings: SP5
      then: timber_V_walls + timber_V_members >= 0.8 * min(V_tot, sum(V_Ed_bracing[b] for b in timber_stated_bracings))
    - then: timber_V_walls + timber_V_members >= 0.8 * V_tot

# Under the lateral force method the same comparison is the requirement timber_storey_shear.
timber_walls_cover_estimate:
  title: {de: Wandtafeln und geschätzte Geschossquerkraft, en: Wall panels and estimated storey shear}
  help:
    de: Die Wandtafeln tragen weniger als die Geschossquerkraft des vereinfachten Verfahrens. Verstärken Sie sie, oder
      begründen Sie die kleinere Kraft Ihrer Berechnung.
    en: The wall panels resist less than the storey shear of the simplified method. Strengthen them, or give the
      reason for the smaller force of your analysis.
  role: evidence
  readings: Q131
  for: storey, direction
  applies: timber_carries_storeys and method != "lateral-force" and timber_has_panels
  require: V_tot <= timber_V_Rd_storey

timber_moment_balanced:
  title: {de: Momente der Stäbe und Geschossquerkraft, en: Moments of the members and storey shear}
  help:
    de: Die Querkräfte erzeugen über die Geschosshöhe größere Momente als angegeben. Tragen Sie die größten Momente ein.
    en: Over the storey's height the shears cause greater moments than are stated. Enter the greatest moments.
  role: evidence
  readings: Q131
  for: storey, direction
  applies: timber_carries_storeys and timber_bends
  require: >-
    sum(otherwise(t.number, 1 if any(stated(u.number) for u in timber_members) else columns_on_grid) * t.M_Ed
    for t in timber_members if t.storey == storey and t.direction == direction)
    >= 0.75 * (0.8 * V_tot - timber_V_walls) * storey.height / 2

timber_diaphragm_balanced:
  title: {de: Scheibenkraft der Decke und ihre Erdbebenkraft, en: Shear of the diaphragm and its seismic force}
  help:
    de: Die Decken- oder Dachtafeln tragen kaum etwas von der Erdbebenkraft ihrer Ebene. Prüfen Sie Kraft und Anzahl.
    en: The floor or roof panels carry hardly any of the seismic force at their level. Check the force and the number.
  role: evidence
  readings: Q131
  for: storey
  applies: >-
    building.structure == "timber" and (has_bracings or not has_wall_model) and lists_panels
    and any(timber_is_floor_of[p] for p in timber_typed_panels)
  require: >-
    sum(p.number * p.V_Ed for p in timber_typed_panels if p.kind != "wall" and p.storey == storey)
    >= max(F[d] for d in directions) / 8

timber_F_connections:
  title: {de: Kraft der Verbindungen eines Bauteils, en: Force of one member's connections}
  readings: Q132
  symbol: ΣF_Ed
  private: yes
  for: timber_connection
  unit: kN
  value: >-
    timber_connection.F_Ed
    * otherwise(timber_connection.number, 1 if any(stated(c.number) for c in timber_connections) else 4)

timber_anchorage_balanced:
  title: {de: Kräfte der Verankerungen und ihrer Bauteile, en: Forces of the anchorages and their members}
  help:
    de: Die Verankerungen nehmen die Horizontalkraft der Bauteile darüber nicht auf. Prüfen Sie ihre Kraft, und nennen
      Sie ihre Anzahl je Tafel oder Stab.
    en: The anchorages do not take up the horizontal force of the members above. Check their force, and state their
      number for each panel or member.
  role: evidence
  readings: Q132
  for: direction
  applies: timber_typed_acts
  require:
    - when: timber_has_panels
      then: timber_F_anchorages >= 0.8 * max(p.V_Ed for p in timber_typed_panels if p.kind == "wall" and p.direction == direction)
    - then: timber_F_anchorages >= 0.8 * timber_H_member_least

timber_F_anchorages:
  title: {de: Kraft aller Verankerungen eines Bauteils, en: Force of all anchorages of one member}
  symbol: ΣF_A
  private: yes
  for: direction
  unit: kN
  value: sum(timber_F_connections[c] for c in timber_connections if c.kind == "anchorage" and c.direction == direction)

timber_H_member_least:
  title: {de: Horizontalkraft eines verankerten Stabs, en: Horizontal force of an anchored member}
  readings: Q132
  symbol: H_A
  private: yes
  for: direction
  unit: kN
  cases:
    - when: timber_carries_storeys
      then: >-
        V_tot[first(storeys)] / sum(otherwise(t.number, columns_on_grid) for t in timber_members
        if t.storey == first(storeys) and t.direction == direction)
    - then: min(timber_member_H[t] for t in timber_members if t.direction == direction)

timber_diaphragm_held:
  title: {de: Kräfte der Scheibenanschlüsse und der Decken, en: Forces of the diaphragms and their connections}
  help:
    de: Die Anschlüsse der Decken- und Dachscheiben fehlen oder nehmen die Scheibenkraft nicht auf. Führen Sie sie für
      jede Richtung mit Kraft und Anzahl je Tafel auf.
    en: The connections of the floor and roof diaphragms are missing or do not take up their shear. List them for each
      direction, with their force and their number for each panel.
  role: evidence
  readings: Q132
  for: direction
  applies: timber_acts and lists_panels and any(p.kind != "wall" for p in timber_typed_panels)
  require: >-
    sum(timber_F_connections[c] for c in timber_connections if c.kind == "diaphragm" and c.direction == direction)
    >= 0.5 * max(p.V_Ed for p in timber_typed_panels if p.kind != "wall")

timber_walls_yield_first:
  title: {de: Tragreserve der Verankerungen und Scheibenanschlüsse, en: Reserve of anchorages and diaphragm connections}
  help:
    de: Die Verbindung ist höher ausgenutzt als jede Wandtafel und versagt, bevor eine Wand fließt. Verstärken Sie sie.
    en: The connection is utilised more than any wall panel and fails before a wall yields. Strengthen it.
  clause: 10.2 (7)
  role: evidence
  readings: Q132
  for: timber_connection
  applies: >-
    timber_dissipative[timber_connection.direction] and timber_has_panels[timber_connection.direction]
    and timber_typed_acts[timber_connection.direction] and timber_connection.kind != "other"
  required_when: lists_timber_connections
  require: >-
    timber_connection.F_Ed / timber_connection.F_Rd
    <= max(p.V_Ed / p.V_Rd for p in timber_typed_panels if p.kind == "wall" and p.direction == timber_connection.direction)

timber_panel_within_sheathing:
  title: {de: Tragfähigkeit und Beplankung der Tafel, en: Resistance and sheathing of the panel}
  help:
    de: So viel trägt die Beplankung auch beidseitig und über die ganze Bauwerkslänge nicht. Prüfen Sie die Einheit.
    en: The sheathing cannot carry this much, even on both sides and over the building's whole length. Check the unit.
  role: evidence
  readings: Q132
  for: panel
  applies: timber_is_typed
  require: panel.V_Rd <= 2 * panel.thickness * 5[N/mm^2] * max(L_greatest[d] for d in directions)
