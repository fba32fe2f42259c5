section:
  title: {de: "Stahl: Schnittgrößen und Bauteilliste", en: "Steel: forces and the list of members"}
  applies: steel_rules_apply

steel_model:
  title: {de: Schnittgrößen und Bauteile vollständig, en: Forces and members complete}
  clause: 9.1.3 (1)
  all:
    - steel_forces_conform
    - steel_second_order
    - steel_columns_listed
    - steel_beams_listed
    - steel_braces_listed
    - steel_links_listed
    - steel_connections_listed
    - steel_brace_fits
    - steel_link_fits
    - steel_concrete_parts
    - steel_infill

steel_forces_conform:
  title: {de: Schnittgrößen aus der Erdbebenkombination, en: Forces from the seismic combination}
  clause: [9.1.3 (1), 9.2 (3), 9.3.5.7 (2)]
  applies: not steel_has_plan or any(steel_loaded[d] and not steel_only_in_plan[d] for d in directions)
  require: attest.own_analysis_conforms

steel.second_order_used:
  title:
    de: Zuschlag nach Theorie II. Ordnung in den Schnittgrößen der Stahlbauteile
    en: Second-order factor within the forces of the steel members
  help: {de: "Nur nötig, wenn θ über 0,10 liegt.", en: Needed only where θ exceeds 0.10.}
  clause: 7.2.2 (3)
  symbol: k_II,vorh
  input: number
  min: "1"
  plausible: ["1", "1.6"]

steel_second_order:
  title: {de: Theorie II. Ordnung in den Schnittgrößen enthalten, en: Second-order effects included in the forces}
  clause: 7.2.2 (3)
  for: direction
  applies: steel_loaded and not steel_only_in_plan and theta_max > 0.10
  require: steel.second_order_used >= second_order_factor

steel_must_list:
  title: {de: Das Geschoss ist mit Stahlbauteilen ausgesteift, en: The storey is braced by steel members}
  clause: 9.1.1 (1)
  for: storey, direction
  value: >-
    (building.structure == "steel" and not steel_left_to_skew)
    or (lists_steel_beams and any(b.direction == direction and b.storey == storey for b in steel_beams))
    or (lists_steel_columns and any(c.direction == direction and c.storey == storey for c in steel_columns))
    or (lists_braces and any(b.direction == direction and b.storey == storey for b in braces))
    or (lists_links and any(v.direction == direction and v.storey == storey for v in links))

steel_n_columns:
  title: {de: Anzahl der Positionen für Stützen, en: Number of positions for columns}
  clause: 9.1.1 (1)
  symbol: n_S
  for: storey, direction
  value: count(c for c in steel_columns if c.storey == storey and c.direction == direction)

steel_columns_listed:
  title: {de: Stützen aufgeführt, en: Columns listed}
  clause: 9.1.1 (1)
  for: storey, direction
  applies: steel_must_list and steel_system != "concrete-core"
  require: steel_n_columns >= 1

steel_n_beams:
  title: {de: Anzahl der Positionen für Riegel, en: Number of positions for beams}
  clause: 9.1.1 (1)
  symbol: n_R
  for: storey, direction
  value: count(b for b in steel_beams if b.storey == storey and b.direction == direction)

steel_beams_listed:
  title: {de: Riegel aufgeführt, en: Beams listed}
  clause: 9.1.1 (1)
  for: storey, direction
  applies: steel_must_list and steel_system not in ["cantilever", "concrete-core"]
  require: steel_n_beams >= 1

steel_n_braces:
  title: {de: Anzahl der Positionen für Verbandstäbe, en: Number of positions for braces}
  clause: 9.1.1 (1)
  symbol: n_D
  for: storey, direction
  value: count(b for b in braces if b.storey == storey and b.direction == direction)

steel_braces_listed:
  title: {de: Verbandstäbe aufgeführt, en: Braces listed}
  clause: 9.1.1 (1)
  for: storey, direction
  applies: steel_must_list and steel_has_bracing
  require: steel_n_braces >= 1

steel_n_links:
  title: {de: Anzahl der Positionen für Verbinder, en: Number of positions for links}
  clause: 9.1.1 (1)
  symbol: n_V
  for: storey, direction
  value: count(v for v in links if v.storey == storey and v.direction == direction)

steel_links_listed:
  title: {de: Verbinder aufgeführt, en: Links listed}
  clause: 9.1.1 (1)
  for: storey, direction
  applies: steel_must_list and steel_system == "eccentric-bracing"
  require: steel_n_links >= 1

steel_n_connections:
  title: {de: Anzahl der Anschlusstypen, en: Number of types of connection}
  clause: 7.2.2 (1)
  symbol: n_A
  for: direction
  value: count(c for c in steel_connections if c.direction == direction)

steel_connections_listed:
  title: {de: Anschlüsse aufgeführt, en: Connections listed}
  clause: 7.2.2 (1)
  for: direction
  applies: steel_acts
  require: steel_n_connections >= 1

steel_brace_fits:
  title: {de: Verbandstab passt zum Tragwerkstyp, en: Brace fits the type of structure}
  clause: 9.3.3.1
  for: brace
  applies: lists_braces and steel_dissipative[brace.direction]
  require:
    - when: steel_brace_kind == "eccentric"
      then: steel_system[brace.direction] == "eccentric-bracing"
    - then: steel_system[brace.direction] in ["diagonal-bracing", "v-bracing", "k-bracing", "dual"]

steel_link_fits:
  title: {de: Verbinder passt zum Tragwerkstyp, en: Link fits the type of structure}
  clause: 9.3.3.1
  for: link
  applies: lists_links and steel_dissipative[link.direction]
  require: steel_system[link.direction] == "eccentric-bracing"

steel_concrete_parts:
  title: {de: Wände des Betonkerns für Abschnitt 8 aufgeführt, en: Walls of the concrete core listed for chapter 8}
  clause: 9.1.1 (2)
  for: direction
  applies: steel_acts and steel_system == "concrete-core"
  require: rc_walls_listed

attest.steel_infill_designed:
  title:
    de: Ausfachung und Stahltragwerk nehmen die Kräfte aus dem Modell der Füllelemente auf; Beton und
      Mauerwerk sind nach den Abschnitten 8 und 11 bemessen
    en: Infill and steelwork carry the forces from the model of the infill; concrete and masonry are
      designed to chapters 8 and 11
  input: yes-no
  untestable:
    de: Der Fall enthält kein Modell der Füllelemente.
    en: A case holds no model of the infill.

steel_infill:
  title: {de: Mittragende Ausfachung bemessen, en: Load-sharing infill designed}
  clause: [9.3.5.8 (3) b), 9.3.5.8 (3) c), 9.3.5.8 (1)]
  for: direction
  applies: steel_acts and steel_system in ["infill-contact", "infill-composite"]
  require: attest.steel_infill_designed
