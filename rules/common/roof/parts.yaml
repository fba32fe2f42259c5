# The edition supplies part_acceleration, part_force, q_a_held and q_a_free, as for listed parts.
section:
  title: {de: "Giebel, Kniestock und Attika", en: "Gables, knee walls and parapets"}
  applies: has_roof_shape
  document: ""
  source: mechanics
  private: yes

hold_is_stated:
  title: {de: Die Halterung des oberen Rands ist bekannt, en: It is known whether the top edge is held}
  for: side
  value: side_kind == "parapet" or (stated(roof.knee_walls_held) if side_kind == "knee-wall" else stated(roof.gables_held))
  safe_side: An edge of which nothing is stated is free.

hold_stated:
  title: {de: Der obere Rand ist als gehalten angegeben, en: The top edge is stated as held}
  for: side
  value: side_kind != "parapet" and (roof.knee_walls_held if side_kind == "knee-wall" else roof.gables_held)

top_edge:
  title: {de: Oberer Rand, en: Top edge}
  for: side
  applies: has_roof_wall
  choices:
    held: {de: gehalten, en: held}
    free: {de: "ungesichert, kragt frei aus", en: "unsecured, stands free"}
  value: '"held" if hold_is_stated and hold_stated else "free"'

S_a_roof:
  title: {de: Bemessungsbeschleunigung des Bauteils, en: Design acceleration of the part}
  private: no
  output: yes
  symbol: S_a
  readings: L26
  for: side
  unit: m/s^2
  applies: has_roof_wall
  value: part_acceleration(H + h_side / 2, H_total, 0)

q_a_roof:
  title: {de: Verhaltensbeiwert des Bauteils, en: Behaviour factor of the part}
  symbol: q_a
  readings: L26
  for: side
  value: q_a_held if top_edge == "held" else q_a_free

F_a_roof:
  title: {de: Erdbebenkraft des Bauteils, en: Seismic force on the part}
  symbol: F_a
  for: side
  unit: kN
  applies: has_roof_wall
  value: part_force(S_a_roof, m_side, 1.0, q_a_roof)

h_span:
  title: {de: Freie Höhe des Bauteils, en: Free height of the part}
  symbol: h_ef
  for: side
  unit: m
  cases:
    - when: top_edge == "held" and side_kind != "knee-wall" and stated(roof.held_every)
      then: min(roof.held_every, h_side)
    - {then: h_side}
  safe_side: Without supports in between, the whole height spans.

w_strip:
  title: {de: Eigengewicht des höchsten Streifens, en: Weight of the tallest strip}
  symbol: w
  for: side
  unit: kN/m
  value: g * mu_side * h_side

p_strip:
  title: {de: Größte Dachlast auf dem Streifen, en: Greatest load of the roof on the strip}
  symbol: p
  for: side
  unit: kN/m
  value: G_eaves / (l_side * (1 - eaves_ramp))

t_side:
  title: {de: Dicke ohne die Druckzone, en: Thickness less the compression zone}
  symbol: t_ef
  for: side
  unit: mm
  value: t_lever(min(t for t in side_thicknesses), w_strip + p_strip, min(f_d_hinge[k] for k in side_materials))

a_Rd_roof:
  title: {de: Aufnehmbare Beschleunigung, en: Acceleration that the part resists}
  private: no
  output: yes
  symbol: a_Rd
  for: side
  unit: m/s^2
  applies: has_roof_wall
  cases:
    - {when: top_edge == "held", then: "a_held_top(t_side, h_span, w_strip, 0[kN/m])"}
    - then: a_free_top(t_side, h_side, w_strip, p_strip)
      note: {de: "Ungesichert: Nur das Gewicht hält das Bauteil.", en: "Unsecured: only its weight holds the part."}

F_Rd_roof:
  title: {de: Aufnehmbare Horizontalkraft, en: Horizontal resistance}
  symbol: F_Rd
  for: side
  unit: kN
  value: m_side * a_Rd_roof

roof_wall_held:
  title: {de: "Gehaltener Giebel oder Kniestock, quer zur Ebene", en: "Held gable or knee wall, across its plane"}
  private: no
  part_of: general_requirements
  for: side
  applies: has_roof_wall and top_edge == "held"
  require: F_a_roof <= F_Rd_roof
  utilisation: yes
  fails_because:
    - de: "Der Giebel oder Kniestock bricht trotz Halterung quer zur Ebene aus: {F_a_roof > F_Rd_roof}.
        Einem Giebel hilft ein kleinerer Abstand der Halterungen (unter „Dach“)"
      en: "The gable or knee wall breaks out of its plane although its top is held: {F_a_roof > F_Rd_roof}.
        Closer supports help a gable (under “Roof”)"

roof_wall_unsecured:
  title: {de: "Ungesicherter Giebel, Kniestock oder Attika: Kippen", en: "Unsecured gable, knee wall or parapet: toppling"}
  help:
    de: Der obere Rand ist nicht gehalten. Verankern Sie ihn am Dach oder an einem Ringbalken.
    en: The top edge is not held. Anchor it to the roof or to a ring beam.
  private: no
  part_of: general_requirements
  for: side
  applies: has_roof_wall and top_edge == "free"
  require:
    - {when: hold_is_stated or F_a_roof <= F_Rd_roof, then: F_a_roof <= F_Rd_roof}
    - then: hold_stated
      note: {de: Ungesichert kippt das Bauteil., en: "Unsecured, the part topples."}
  utilisation: F_a_roof / max(F_Rd_roof, 0.001[kN])
  fails_because:
    - de: "Giebel, Kniestock oder Attika kippt, denn der obere Rand ist nicht gehalten: {F_a_roof > F_Rd_roof}"
      en: "The gable, knee wall or parapet topples, as its top is not held: {F_a_roof > F_Rd_roof}"

f_anchor:
  title: {de: Ankerkraft je Meter, en: Anchor force for each metre}
  private: no
  output: yes
  symbol: f_A
  readings: L27
  for: side
  unit: kN/m
  applies: has_roof_wall and top_edge == "held"
  cases:
    - {when: h_span < h_side, then: 1.25 * F_a_roof / A_side * h_span}
    - {when: side_kind == "knee-wall", then: F_a_roof / A_side * (h_side / 2 + p_strip / (g * mu_side))}
    - {then: F_a_roof / A_side * h_side / 2}

roof_wall_anchored:
  title: {de: Verankerung des oberen Rands, en: Anchorage of the top edge}
  private: no
  part_of: general_requirements
  for: side
  applies: has_roof_wall and top_edge == "held"
  require:
    - {when: stated(roof.anchor_resistance), then: f_anchor <= roof.anchor_resistance}
    - {then: f_anchor > 0 and attest.parts_and_joints_verified}
  safe_side: Without a resistance the engineer attests the anchorage for the force that is shown.
