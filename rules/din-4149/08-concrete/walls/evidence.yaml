section:
  title: {de: "Beton: Belege zu den Wänden im Grundriss", en: "Concrete: evidence on the walls in the plan"}
  applies: rc_has_walls
  clause: 7.2.2 (1)

rc_wall_bars_fit:
  title: {de: Bewehrung und Querschnitt der Wand, en: Reinforcement and section of the wall}
  help:
    de: Die Randelemente überschneiden sich, oder die Stäbe haben im Beton keinen Platz. Prüfen Sie Längen und Flächen.
    en: The boundary elements overlap, or the bars have no room in the concrete. Check the lengths and the areas.
  role: evidence
  readings: CP6
  refutes: [wall_reinforcements.A_s, wall_reinforcements.boundary_length, wall_reinforcements.web_bars]
  for: storey, concrete_wall
  applies: rc_wall_has_bars
  require: >-
    2 * rc_wall_bars.boundary_length <= rc_wall_part.length
    and rc_wall_bars.A_s <= 0.09 * rc_wall_bars.boundary_length * rc_wall_thickness
    and rc_wall_bars.web_bars <= 0.04 * rc_wall_thickness

rc_wall_described_once:
  title: {de: Bewehrung und Zeile der Wand, en: Reinforcement and row of the wall}
  help:
    de: Baustoffsatz oder Randbewehrung der Wand sind zweimal und verschieden angegeben. Eine Wand hat einen Baustoffsatz.
    en: The wall's grade or end bars are stated twice, and differ. A wall has one grade.
  role: evidence
  readings: CP6
  refutes: walls.reinforcement
  for: storey, concrete_wall
  applies: rc_wall_has_bars
  required_when: rc_wall_has_bars
  require: >-
    (rc_single_grade or rc_wall_bars.grade == rc_wall_grade)
    and concrete_wall.A_s == rc_wall_foot_bars.A_s and concrete_wall.boundary_length == rc_wall_foot_bars.boundary_length

rc_wall_shear_fits_bars:
  title: {de: Querkraftwiderstand und Stegbewehrung, en: Shear resistance and web bars}
  help:
    de: Der Widerstand ist für die Stegbewehrung oder die Druckstreben sehr hoch. Prüfen Sie ihn, die Stäbe und die Dicke.
    en: The resistance is very high for the web bars or the struts. Check it, the bars and the thickness.
  role: evidence
  readings: [CP6, Q104]
  doubts: [wall_reinforcements.v_Rd, concrete_wall_forces.V_Rd]
  for: storey, concrete_wall
  applies: rc_wall_has_bars
  required_when: rc_wall_has_bars
  require: >-
    rc_wall_V_Rd <= min(rc_V_crushing(rc_wall_A_c, rc_wall_grade.f_ck),
    max(3 * rc_wall_bars.web_bars * rc_wall_grade.f_yd, 0.04 * rc_wall_thickness * rc_wall_grade.f_ck) * rc_wall_part.length)

rc_wall_bending_fits_bars:
  title: {de: Momentenwiderstand und Bewehrung der Wand, en: Bending resistance and reinforcement of the wall}
  help:
    de: Der angegebene Widerstand liegt deutlich über dem aus der Bewehrung. Löschen oder begründen Sie ihn.
    en: The stated resistance is well above that from the reinforcement. Delete it, or give your reason.
  role: evidence
  readings: CP6
  doubts: concrete_wall_forces.M_Rd
  for: storey, concrete_wall
  applies: rc_wall_has_bars
  require: concrete_wall_forces[storey, concrete_wall].M_Rd <= 1.25 * rc_wall_M_section

rc_core_period_is_safe:
  title: {de: Schwingzeit mit einem Kern, en: Period with a core}
  help:
    de: Die Schenkel des Kerns sind einzeln gerechnet. Verbunden sind sie steifer, was hier die Erdbebenkraft erhöht. Geben
      Sie für das vereinfachte Verfahren die Schwingzeit mit dem ganzen Kern an, oder T_C.
    en: The core's legs are computed one by one. Joined they are stiffer, which here raises the seismic force. For the
      lateral force method, state the period with the whole core, or T_C.
  role: evidence
  readings: CP6
  doubts: walls.reinforcement
  for: direction
  applies: rc_has_core
  require: >-
    T_1 <= T_C
    or (method == "lateral-force" and (stated(analysis.T_1_x) if direction == "x" else stated(analysis.T_1_y)))
  safe_side: Without a stated period the doubt stands.
