section:
  title: {de: "Holz: Steifigkeit der Wandtafeln", en: "Timber: stiffness of the wall panels"}
  source: mechanics
  clause: 6.1 (1)
  private: yes

timber_has_plan:
  title: {de: Holztafeln stehen im Grundriss, en: Timber panels stand in the plan}
  value: has_bracings and any(timber_is_built_up[b] or b.kind == "timber-panel" for b in bracings)

timber_wall_build_ups:
  title: {de: Aufbauten von Wandtafeln, en: Build-ups of wall panels}
  value: '[p for p in panels if stated(p.hold_down_R)]'
  safe_side: A wall row without a hold-down is not placed by default, and is asked for its own entries.

timber_has_one_build_up:
  title: {de: Alle Elemente haben den einzigen Wandaufbau, en: All elements have the only wall build-up}
  applies: has_bracings
  value: >-
    otherwise(building.structure == "timber", false) and lists_panels and count(timber_wall_build_ups) == 1
    and all(not stated(p.V_Ed) and not stated(p.V_Rd) for p in timber_wall_build_ups)
    and not any(stated(b.stiffness) or stated(b.EI) or stated(b.GA) or stated(b.V_Rd)
    or stated(b.steel_types) or stated(b.concrete_bays) for b in bracings)
  safe_side: Any other description of an element leaves each to name its own.

timber_is_built_up:
  title: {de: Das Element nennt seinen Aufbau, en: The element names its build-up}
  for: bracing
  value: stated(bracing.panel) or timber_has_one_build_up
  safe_side: Without a build-up it is asked for its stiffness and resistances, and counts with q = 1.5.

timber_is_placed:
  title: {de: Der Aufbau steht im Grundriss, en: The build-up stands in the plan}
  for: panel
  value: has_bracings and any(b.panel == panel for b in bracings if timber_is_built_up[b])

timber_is_typed:
  title: {de: Die Kraft der Tafel ist anzugeben, en: The panel's force is to be stated}
  for: panel
  value: >-
    not timber_has_plan or stated(panel.V_Ed) or stated(panel.V_Rd) or (panel.kind == "wall" and not timber_is_placed)
  safe_side: A panel without a stated force takes it from the building model.

timber_typed_panels:
  title: {de: Tafeln mit angegebener Kraft, en: Panels with a stated force}
  value: "[p for p in panels if timber_is_typed[p]]"

timber_has_typed_forces:
  title: {de: Schnittgrößen der Holzbauteile sind anzugeben, en: Forces of the timber members are to be stated}
  applies: timber_rules_apply
  value: >-
    not has_bracings or lists_timber_members or lists_timber_connections
    or (lists_panels and count(timber_typed_panels) > 0)

timber_panel_acts:
  title: {de: Die Tafel wirkt in der Richtung, en: The panel acts in the direction}
  for: panel, direction
  value: >-
    panel.kind != "wall" or (timber_is_typed and panel.direction == direction)
    or (timber_is_placed and any(b.panel == panel for b in bracings_along if timber_is_built_up[b]))

timber_n_boards:
  title: {de: Platten nebeneinander, en: Boards side by side}
  symbol: n_P
  for: bracing
  applies: timber_is_built_up
  value: ceil(l_bracing / bracing.panel.board_width - 0.001)

timber_GA_boards:
  title: {de: Schubsteifigkeit der Beplankung, en: Shear stiffness of the sheathing}
  symbol: GA_P
  for: bracing
  applies: timber_is_built_up
  unit: kN
  value: bracing.panel.sides * bracing.panel.board_G * bracing.panel.thickness * l_bracing

timber_GA_fasteners:
  title: {de: Schubsteifigkeit aus der Nachgiebigkeit der Verbindungsmittel, en: Shear stiffness from the slip of the fasteners}
  symbol: GA_v
  readings: TP1
  for: storey, bracing
  applies: timber_is_built_up
  unit: kN
  value: >-
    bracing.panel.sides * bracing.panel.fastener_K * l_bracing^2 * storey.height
    / (2 * bracing.panel.fastener_spacing * (l_bracing + timber_n_boards * storey.height))

timber_has_hold_downs:
  title: {de: Nachgiebige Zuganker im Gebäudemodell, en: Flexible hold-downs in the building model}
  applies: has_bracings
  value: any(timber_is_built_up[b] for b in bracings)

# Weight may keep the hold-downs shut, so their slip must not lower the seismic force.
timber_shut_model:
  title: {de: Gebäudemodell mit starren Zugankern, en: Building model with rigid hold-downs}
  readings: TP1
  applies: has_bracings and timber_has_hold_downs
  procedure: bracing.properties
  with:
    floors: model_floors
    piers: model_walls
    bracings: >-
      [row(storey=s, name=b, direction=bracing_direction[b], x=x_bracing[b], y=y_bracing[b], skew=beta_bracing[b],
      length=l_bracing[b], thickness=t_bracing[b], EI=EI_bracing[s, b], GA=GA_bracing[s, b], rocking=0 * rocking_bracing[b])
      for b in bracings for s in b.storeys]

timber_k_shut:
  title: {de: Zuschlag für die kürzere Schwingzeit bei starren Zugankern, en: Increase for the shorter period with rigid hold-downs}
  symbol: k_Z
  readings: TP1
  for: direction
  applies: has_bracings and timber_has_hold_downs
  value: max(1, design_spectrum(T_braced, q) / design_spectrum(braced_model.period[direction], q))
