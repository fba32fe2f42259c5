section:
  title: {de: Gegenprobe des Dachs, en: Cross-check of the roof}
  document: ""
  source: mechanics

roof_entries_fit:
  title: {de: Dachform und übrige Angaben zum Dach, en: Shape of the roof and its other entries}
  help:
    de: Ein geneigtes Dach hat eine Dachkonstruktion und keine Attika, ein Flachdach keinen Kniestock und
      höchstens 10° Neigung. Berichtigen Sie die Angaben.
    en: A pitched roof has a structure and no parapet; a flat one has no knee wall and a pitch of 10° at
      most. Correct the entries.
  role: evidence
  readings: L29
  refutes: roof.shape
  applies: has_roof_shape
  require:
    - when: roof.shape == "flat"
      then: otherwise(roof.knee_wall, 0[m]) == 0 and otherwise(roof.pitch, 0[deg]) <= 10[deg]
    - then: (roof.kind != "none" or has_attic) and otherwise(roof.parapet, 0[m]) == 0
  safe_side: An entry that is absent contradicts nothing.

roof_is_pitched:
  title: {de: Neigung des Steildachs, en: Pitch of a pitched roof}
  help:
    de: Mit dieser Neigung hat das Dach kaum Höhe, und die Giebel fehlen. Geben Sie die Neigung in Grad an, nicht
      im Bogenmaß oder als Verhältnis, oder wählen Sie das Flachdach.
    en: With this pitch the roof has hardly any height, and the gables are missing. State it in degrees, not in
      radians or as a ratio, or choose the flat roof.
  role: evidence
  readings: L29
  doubts: roof.shape
  applies: has_roof_shape and roof.shape != "flat"
  require: roof.pitch >= 2[deg]

roof_shape_given:
  title: {de: Dachform zu den Maßen des Dachs, en: Shape for the roof's measures}
  part_of: general_requirements
  readings: L29
  applies: >-
    not has_roof_shape and (stated(roof.pitch) or stated(roof.ridge) or stated(roof.high_side)
    or stated(roof.knee_wall) or stated(roof.parapet) or stated(roof.gables_held) or stated(roof.knee_walls_held))
  require: roof.shape in ["flat", "shed", "gable", "hip"]
  safe_side: It asks for the shape as soon as any of its measures is stated.

roof_walls_fit_beneath:
  title: {de: Dicke der Wände im Dach und darunter, en: Thickness of the walls in the roof and beneath it}
  help:
    de: Giebel, Kniestock oder Attika sind dicker als jede Wand darunter, was ihren Widerstand erhöht. Prüfen Sie die Dicke.
    en: A gable, knee wall or parapet is thicker than every wall beneath it, which raises its resistance. Check the thickness.
  role: evidence
  readings: L29
  doubts: roof.thickness
  for: side
  applies: stated(roof.thickness) and has_roof_wall and count(walls_beneath) > 0
  require: roof.thickness <= max(w.thickness for w in walls_beneath)

roof_walls_are_light:
  title: {de: Leichtbau und Baustoff der Wände im Dach, en: Light construction and the material of the roof's walls}
  help:
    de: Die Wände im Dach sollen leicht sein, haben aber einen Baustoff aus der Liste. Streichen Sie eine der Angaben.
    en: The walls in the roof are said to be light, yet they have a listed material. Remove one of the entries.
  role: evidence
  readings: L29
  refutes: roof.light_walls
  applies: stated(roof.light_walls) and stated(roof.material)
  require: not roof.light_walls

roof_load_counts:
  title: {de: Dachlast und Dachkonstruktion, en: Roof load and roof structure}
  help:
    de: Ohne Dachkonstruktion bleibt die ständige Last des Dachs unberücksichtigt. Schlagen Sie den Dachaufbau
      der obersten Decke zu, oder geben Sie die Dachkonstruktion als vorhanden an.
    en: Without a roof structure, the roof's permanent load is not counted. Add the build-up to the top slab's
      load, or state that the roof structure is present.
  role: evidence
  readings: L29
  doubts: roof.kind
  applies: stated(roof.g_k) and roof.kind == "none"
  require: roof.g_k == 0
  safe_side: A load that is not stated cannot go uncounted.

roof_has_weight:
  title: {de: Eigengewicht des Dachs, en: Self-weight of the roof}
  help:
    de: Das Dach wiegt fast nichts, was die Erdbebenkraft mindert. Geben Sie die ständige Last von Dachstuhl,
      Deckung und Ausbau an.
    en: The roof weighs next to nothing, which lowers the seismic force. State the permanent load of its
      structure, covering and lining.
  role: evidence
  readings: Q171
  doubts: roof.g_k
  applies: stated(roof.g_k) and roof.kind != "none" and not stated(top_storey.mass)
  require: roof.g_k >= 0.2[kN/m^2]
  safe_side: A load that is not stated is asked for, and a stated mass has evidence of its own.

roof_mass_centred:
  title: {de: Massenschwerpunkt mit der hohen Wand des Pultdachs, en: Centre of mass with the high wall of a shed roof}
  help:
    de: Die hohe Wand verschiebt den Massenschwerpunkt merklich. Geben Sie ihn beim obersten Geschoss an.
    en: The high wall shifts the centre of mass markedly. State it with the top storey.
  role: evidence
  readings: L29
  doubts: roof.high_side
  applies: >-
    has_roof_shape and roof.shape == "shed" and has_roof_wall[roof.high_side]
    and not (stated(top_storey.mass_centre_y) if side_direction[roof.high_side] == "x" else stated(top_storey.mass_centre_x))
  require: >-
    mu_side[roof.high_side] * h_rise * (l_side[roof.high_side] / 2 + b_roof / 6) <= 2.5[%] * m[top_storey]
