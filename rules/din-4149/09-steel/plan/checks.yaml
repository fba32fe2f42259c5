section:
  title: {de: "Stahl: Gültigkeit des Modells", en: "Steel: validity of the model"}
  applies: steel_rules_apply and steel_has_plan
  clause: 9.1.3 (1)

steel_bracing_described:
  title: {de: Die Bauart beschreibt das Element, en: The type describes the element}
  readings: SP1
  part_of: steel_model
  for: bracing
  applies: is_steel_bracing
  require:
    - when: stated(bracing.stiffness) or stated(bracing.EI) or stated(bracing.GA)
      then: not_held
      asks: bracings
      note:
        de: Die Steifigkeit folgt aus der Bauart. Entfernen Sie die angegebene.
        en: The stiffness follows from the type. Remove the stated one.
    - when: bracing.kind != "frame" and (bracing.kind != "braced-bay" or bracing.bays > 1)
      then: not_held
      asks: bracings
      note:
        de: Eine Bauart in Stahl gilt für einen Rahmen oder ein einzelnes Verbandsfeld.
        en: A steel type is for a frame or a single braced bay.
    - when: >-
        position(last(steel_levels)) - position(first(steel_levels)) >= count(steel_levels)
        or (last(steel_levels) != top_storey
        and M_head_bracing[last(steel_levels)] > 0.001 * M_Ed_bracing[last(steel_levels)])
      then: not_held
      asks: bracings
      note:
        de: Das Element setzt aus oder trägt ein anderes. Führen Sie es in einer Zeile, mit einer Bauart je Geschoss.
        en: The element skips a storey or carries another. List it in one row, with a type for each storey.
    - then: >-
        steel_system[bracing_direction] == steel_plan_system[bracing_direction]
        or (steel_plan_system[bracing_direction] == "frame" and steel_has_frames[bracing_direction])
  safe_side: It only objects to entries that contradict each other.

steel_frames_stand_apart:
  title: {de: Gemeinsame Stützen von Rahmen, en: Columns that frames share}
  help:
    de: Zwei Rahmen teilen eine Stütze, doch jeder rechnet mit einer eigenen, um die starke Achse gebogenen. Führen Sie
      Rahmen einer Flucht als ein Element mit mehreren Feldern. Eine Eckstütze zweier Rahmen wird auch um die schwache
      Achse gebogen und braucht eigene Schnittgrößen.
    en: Two frames share a column, yet each counts on one of its own, bent about the strong axis. List frames in one
      line as one element with several bays. A corner column of two frames also bends about its weak axis, and needs
      forces from your own analysis.
  role: evidence
  readings: SP5
  doubts: bracings.steel_types
  for: storey, bracing
  applies: is_steel_bracing and bracing.kind == "frame"
  required_when: steel_has_plan
  require: not any(b.kind == "frame" for a in steel_axes for b in steel_sharing(a.x, a.y))

steel_loads_suit_mass:
  title: {de: Lasten des Elements und Geschossmasse, en: Loads on the element and mass of the storey}
  help:
    de: Das Element trägt weniger als ein Streifen der Decke von 1 m Breite. Prüfen Sie Streckenlast und Stützenlast.
    en: The element carries less than a strip of the floor 1 m wide. Check the line load and the column load.
  role: evidence
  readings: SP3
  doubts: [steel_types.line_load, steel_types.column_load]
  for: storey, bracing
  applies: is_steel_bracing and bracing.bears
  required_when: steel_has_plan
  require: >-
    steel_line_load * l_bracing + (bracing.bays + 1) * steel_point_load - (0 if stated(storey.slab_span) else G_bracing)
    >= g * m / A_floor * l_bracing * 1[m]

steel_mass_suits_loads:
  title: {de: Geschossmasse und Lasten aller Elemente, en: Mass of the storey and loads on all elements}
  help:
    de: Die Elemente tragen weit mehr, als das Geschoss wiegt. Prüfen Sie Masse, Streckenlast und Stützenlast.
    en: The elements carry far more than the storey weighs. Check the mass, the line load and the column load.
  role: evidence
  readings: SP3
  doubts: [steel_types.line_load, steel_types.column_load]
  for: storey
  require: >-
    sum(steel_line_load[b] * l_bracing[b] + (b.bays + 1) * steel_point_load[b] for b in bracings_in
    if is_steel_bracing[b] and not steel_load_is_bounded[b]) <= 1.5 * g * m

steel_column_within_euler:
  title: {de: Drucktragfähigkeit und Knicklast der Stütze, en: Resistance and buckling load of the column}
  help:
    de: Die Tragfähigkeit liegt über der idealen Knicklast um die starke Achse. Berücksichtigen Sie das Knicken.
    en: The resistance exceeds Euler's load about the strong axis. Allow for buckling.
  role: evidence
  readings: SP2
  doubts: steel_columns.N_Rd
  for: steel_column
  applies: steel_column_in_plan
  require: steel_column.N_Rd <= steel_euler_load(steel_column.storey.height, steel_column_shape.I_y)

steel_beam_within_euler:
  title: {de: Drucktragfähigkeit und Knicklast des Riegels, en: Resistance and buckling load of the beam}
  help:
    de: Die Tragfähigkeit liegt über der idealen Knicklast um die starke Achse. Berücksichtigen Sie das Knicken.
    en: The resistance exceeds Euler's load about the strong axis. Allow for buckling.
  role: evidence
  readings: SP2
  doubts: steel_beams.N_Rd
  for: steel_beam
  applies: steel_beam_in_plan
  require: steel_beam.N_Rd <= steel_euler_load(steel_bay[steel_beam.bracing], steel_beam_shape.I_y)

steel_beam_weak_axis:
  title: {de: Knicken des Riegels um die schwache Achse, en: Buckling of the beam about its weak axis}
  help:
    de: Über diese Länge knickt der Riegel unter seiner Druckkraft um die schwache Achse. Berichtigen Sie die
      Tragfähigkeit, oder nennen Sie die Knicklänge zwischen den seitlichen Halterungen.
    en: Over this length the beam buckles about its weak axis under its compression. Correct the resistance, or state
      the buckling length between its lateral restraints.
  role: evidence
  readings: SP2
  doubts: steel_beams.N_Rd
  for: steel_beam
  applies: steel_beam_in_plan
  require: >-
    min(steel_beam.N_Rd, steel_beam_N_demand)
    <= steel_N_most(otherwise(steel_beam_type.beam_l_z, steel_bay[steel_beam.bracing]), steel_beam_shape.I_z, steel_beam.N_pl)
  safe_side: Without a stated length only the columns hold the beam.

steel_brace_within_euler:
  title: {de: Drucktragfähigkeit und Knicklast des Verbandstabs, en: Resistance and buckling load of the brace}
  help:
    de: Die Tragfähigkeit liegt über der idealen Knicklast um die schwache Achse. Berücksichtigen Sie das Knicken.
    en: The resistance exceeds Euler's load about the weak axis. Allow for buckling.
  role: evidence
  readings: SP2
  doubts: braces.N_Rd
  for: brace
  applies: steel_brace_in_plan and brace.kind == "v"
  require: brace.N_Rd <= steel_euler_load(steel_l_brace[brace.storey, brace.bracing], steel_brace_shape.I_z)

steel_beam_carries_roof_wall:
  title: {de: Streckenlast und Mauerwerk darüber, en: Line load and the masonry above}
  help:
    de: Der Giebel oder Kniestock über diesem Riegel wiegt mehr als dessen Streckenlast. Nehmen Sie ihn darin auf.
    en: The gable or knee wall above this beam weighs more than its line load. Include it there.
  role: evidence
  readings: SP3
  doubts: bracings.steel_types
  for: bracing, side
  applies: has_roof_shape and is_steel_bracing and top_storey in bracing.storeys and has_roof_wall and stands_under_side
  required_when: has_roof_shape
  require: >-
    steel_line_load[top_storey] >= roof_wall_load((y_bracing - origin[top_storey, "y"]) / L[top_storey, "y"]
    if side in ["west", "east"] else (x_bracing - origin[top_storey, "x"]) / L[top_storey, "x"])
