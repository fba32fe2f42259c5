section:
  title: {de: "Stahl: Grundlagen", en: "Steel: principles"}
  applies: steel_rules_apply

steel:
  title: {de: Stahlbau, en: Steel structure}
  fields:
    system_x:
      title: {de: Tragwerkstyp in x, en: Type of structure in x}
      clause: 9.3.3.1
      input: choice
      choices:
        frame: {de: Rahmen, en: moment frame}
        diagonal-bracing: {de: Diagonalverband, en: diagonal bracing}
        v-bracing: {de: V-Verband, en: V bracing}
        k-bracing: {de: K-Verband, en: K bracing}
        eccentric-bracing: {de: exzentrischer Verband, en: eccentric bracing}
        cantilever: {de: Kragstützen, en: cantilever columns}
        dual: {de: Dualtragwerk, en: dual structure}
        infill-contact: {de: Rahmen mit anliegender Ausfachung, en: frame with infill in contact}
        infill-composite: {de: Rahmen mit Ausfachung im Verbund, en: frame with composite infill}
        infill-separated: {de: Rahmen mit getrennter Ausfachung, en: frame with separated infill}
        concrete-core: {de: Betonkern, en: concrete core}
      default: 'steel_plan_system["x"]'
      default_when: 'steel_in_plan["x"]'
      safe_side: The plan determines it, and without one it is asked for.
    system_y:
      title: {de: Tragwerkstyp in y, en: Type of structure in y}
      clause: 9.3.3.1
      input: choice
      choices:
        frame: {de: Rahmen, en: moment frame}
        diagonal-bracing: {de: Diagonalverband, en: diagonal bracing}
        v-bracing: {de: V-Verband, en: V bracing}
        k-bracing: {de: K-Verband, en: K bracing}
        eccentric-bracing: {de: exzentrischer Verband, en: eccentric bracing}
        cantilever: {de: Kragstützen, en: cantilever columns}
        dual: {de: Dualtragwerk, en: dual structure}
        infill-contact: {de: Rahmen mit anliegender Ausfachung, en: frame with infill in contact}
        infill-composite: {de: Rahmen mit Ausfachung im Verbund, en: frame with composite infill}
        infill-separated: {de: Rahmen mit getrennter Ausfachung, en: frame with separated infill}
        concrete-core: {de: Betonkern, en: concrete core}
      default: 'steel_plan_system["y"]'
      default_when: 'steel_in_plan["y"]'
      safe_side: The plan determines it, and without one it is asked for.
    ductility_class_x:
      title: {de: Abweichende Duktilitätsklasse in x, en: Own ductility class in x}
      clause: 9.1.2 (1)
      symbol: DK_x
      input: integer
      min: "1"
      max: "3"
    ductility_class_y:
      title: {de: Abweichende Duktilitätsklasse in y, en: Own ductility class in y}
      clause: 9.1.2 (1)
      symbol: DK_y
      input: integer
      min: "1"
      max: "3"

steel_rules_apply:
  title: {de: Stahlbauteile tragen Erdbebenlasten ab, en: Steel members carry seismic loads}
  clause: 9.1.1 (1)
  value: >-
    building.structure == "steel"
    or otherwise(count(steel_beams) > 0, false) or otherwise(count(steel_columns) > 0, false)
    or otherwise(count(braces) > 0, false) or otherwise(count(links) > 0, false)
    or otherwise(count(steel_connections) > 0, false)
  safe_side: A building of this material always gets the chapter, and in any other model_complete covers unlisted
    members.

steel_acts:
  title: {de: Stahlbauteile wirken in dieser Richtung, en: Steel members act in this direction}
  clause: 9.1.1 (1)
  for: direction
  value: >-
    (building.structure == "steel" and not steel_left_to_skew)
    or (lists_steel_beams and any(b.direction == direction for b in steel_beams))
    or (lists_steel_columns and any(c.direction == direction for c in steel_columns))
    or (lists_braces and any(b.direction == direction for b in braces))
    or (lists_links and any(v.direction == direction for v in links))

steel_loaded:
  title: {de: Schnittgrößen für Stahl in dieser Richtung, en: Forces on steelwork in this direction}
  clause: 9.1.1 (1)
  for: direction
  value: steel_acts or (lists_steel_connections and any(c.direction == direction for c in steel_connections))

steel_system:
  title: {de: Tragwerkstyp, en: Type of structure}
  clause: 9.3.3.1
  for: direction
  value: steel.system_x if direction == "x" else steel.system_y

steel_class:
  title: {de: Duktilitätsklasse, en: Ductility class}
  clause: [9.1.2 (1), 9.3.3.1]
  symbol: DK
  for: direction
  cases:
    - {when: direction == "x", then: "otherwise(steel.ductility_class_x, building.ductility_class)"}
    - {then: "otherwise(steel.ductility_class_y, building.ductility_class)"}
  safe_side: The building's class holds unless a direction has its own, and q and the detailing follow the same
    class.

steel_dissipative:
  title: {de: Duktilitätsklasse 2 oder 3, en: Ductility class 2 or 3}
  clause: 9.1.2 (3)
  for: direction
  value: steel_acts and steel_class >= 2

steel_any_dissipative:
  title: {de: Duktilitätsklasse 2 oder 3 in einer Richtung, en: Ductility class 2 or 3 in some direction}
  clause: 9.1.2 (3)
  value: any(steel_dissipative[d] for d in directions)

steel_has_frames:
  title: {de: Tragwerk mit Rahmen, en: Structure with frames}
  clause: [9.3.5.7 (3), 9.3.5.8 (2), 9.3.5.8 (3) c)]
  for: direction
  value: steel_system in ["frame", "dual", "infill-contact", "infill-separated"]

steel_has_bracing:
  title: {de: Tragwerk mit Verbänden, en: Structure with bracing}
  clause: 9.3.5.7 (3)
  for: direction
  value: steel_system in ["diagonal-bracing", "v-bracing", "k-bracing", "eccentric-bracing", "dual"]

steel_brace_kind:
  title: {de: Art des Verbands, en: Kind of bracing}
  clause: 9.3.3.3 (1)
  for: brace
  cases:
    - {when: stated(brace.kind) or steel_brace_in_plan, then: brace.kind}
    - {when: 'steel_system[brace.direction] == "diagonal-bracing"', then: '"diagonal"'}
    - {when: 'steel_system[brace.direction] == "v-bracing"', then: '"v"'}
    - {when: 'steel_system[brace.direction] == "k-bracing"', then: '"k"'}
    - {when: 'steel_system[brace.direction] == "eccentric-bracing"', then: '"eccentric"'}
    - {then: brace.kind}
  safe_side: The system settles the kind, and where it does not the kind is asked for.

attest.steel_code_met:
  title:
    de: Stähle, Schweißzusätze, Bemessung und Durchbildung folgen DIN 18800 oder DIN V ENV 1993-1-1
    en: Steels, weld consumables, design and detailing follow DIN 18800 or DIN V ENV 1993-1-1
  input: yes-no
  untestable:
    de: Die Stahlbaunormen sind nicht enthalten.
    en: The steel codes are not included.

attest.steel_bolts_secured:
  title: {de: Alle Schrauben sind gegen Lösen gesichert, en: All bolts are secured against loosening}
  input: yes-no
  untestable:
    de: Der Fall beschreibt die Sicherung der Schrauben nicht.
    en: A case does not describe how bolts are secured.

steel_general:
  title: {de: Allgemeine Regeln für Stahlbauten, en: General rules for steel buildings}
  clause: 9.1.1 (3)
  part_of: general_requirements
  all: [steel_code, steel_bolts_secured]

steel_code:
  title: {de: Regeln der Stahlbaunorm eingehalten, en: Rules of the steel code met}
  clause: [9.1.1 (3), 9.2 (4), 9.3.1.1 (1), 9.3.1.3]
  require: attest.steel_code_met

steel_bolts_secured:
  title: {de: Schrauben gegen Lösen gesichert, en: Bolts secured against loosening}
  clause: 9.2 (5)
  readings: S1
  require:
    - {when: "otherwise(steel_any_dissipative, false)", clause: 9.3.1.2 (2), then: attest.steel_bolts_secured}
    - {then: attest.steel_bolts_secured}
  safe_side: Both cases demand the same and differ only in the clause.

steel_calculation:
  title: {de: Rechnerischer Nachweis der Stahlbauteile, en: Calculation of the steel members}
  clause: 9.1.2 (3)
  part_of: calculation
  all: [steel_model, steel_strength, steel_behaviour_factor, steel_ductile_design]

steel_ductile_design:
  title: {de: Dissipatives Stahltragwerk, en: Dissipative steelwork}
  clause: [9.1.2 (3), 9.3.5.1 (1)]
  applies: steel_any_dissipative
  all:
    - steel_materials
    - steel_capacity_design
    - steel_ductility
    - steel_frames
    - steel_bracings
    - steel_links
    - steel_cantilevers
    - steel_infill_regular
