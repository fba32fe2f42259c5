# Lower bounds by mechanics, for walls of the plan that name their reinforcement.
section:
  title: {de: "Beton: Widerstände der Wände im Grundriss", en: "Concrete: resistances of the walls in the plan"}
  applies: rc_has_walls
  clause: 7.2.2 (1)
  source: mechanics
  private: yes

rc_wall_has_bars:
  title: {de: Die Wand nennt ihre Bewehrung, en: The wall names its reinforcement}
  for: storey, concrete_wall
  value: rc_wall_is_linked and any(stands_in[w] and stated(w.reinforcement) for w in rc_wall_parts)
  safe_side: Any other wall is asked for its resistances.

rc_walls_have_bars:
  title: {de: Alle Betonwände nennen ihre Bewehrung, en: All concrete walls name their reinforcement}
  value: rc_has_walls and all(rc_wall_has_bars[s, w] for w in concrete_walls for s in rc_wall_storeys[w])

rc_wall_bars:
  title: {de: Bewehrung der Wand im Geschoss, en: Reinforcement of the wall in the storey}
  for: storey, concrete_wall
  cases:
    - when: count(r for r in rc_wall_part.reinforcement if storey in r.storeys) == 1
      then: first([r for r in rc_wall_part.reinforcement if storey in r.storeys])
    - then: not_held
      note:
        de: Die Wand braucht in jedem Geschoss genau eine Bewehrung. Prüfen Sie deren Geschosse.
        en: The wall needs exactly one reinforcement in each storey. Check their storeys.

rc_wall_foot_bars:
  title: {de: Bewehrung am Wandfuß, en: Reinforcement at the foot of the wall}
  for: concrete_wall
  value: rc_wall_bars[rc_wall_base]

rc_wall_has_section:
  title: {de: Der Biegewiderstand der Wand folgt aus ihren Stäben, en: The wall's bending resistance follows from its bars}
  readings: CP6
  for: storey, concrete_wall
  value: >-
    rc_wall_has_bars and rc_section_law_holds[rc_wall_grade]
    and not (rc_has_beams and any(b.primary and b.joint in ["wall", "coupling"] for b in beams))

rc_wall_N_least:
  title: {de: Kleinste Druckkraft der Wand, en: Least compression in the wall}
  symbol: N_sd,min
  clause: 8.3.8.2.1 (4)
  readings: CP6
  for: storey, concrete_wall
  unit: kN
  value: min(rc_wall_N, rc_model_N_least[rc_wall_part])

rc_wall_N_added:
  title: {de: Zuschlag auf die Normalkraft bei erhöhter Bemessung, en: Addition to the normal force under increased design}
  symbol: ΔN
  clause: 8.2 (6)
  readings: CP3
  for: storey, concrete_wall
  unit: kN
  value: (rc_k_increase - 1) * (rc_wall_N - rc_wall_N_least) / 2

rc_wall_web:
  title: {de: Steglänge zwischen den Randelementen, en: Length of the web between the boundary elements}
  symbol: l_St
  for: storey, concrete_wall
  unit: m
  value: max(rc_wall_part.length - 2 * rc_wall_bars.boundary_length, 0)

rc_wall_M_section:
  title: {de: Biegewiderstand des Wandquerschnitts, en: Bending resistance of the wall's section}
  symbol: M_R
  readings: [CP3, CP6]
  for: storey, concrete_wall
  unit: kN*m
  procedure: concrete_section.wall_bending
  with:
    thickness: rc_wall_thickness
    length: rc_wall_part.length
    web: rc_wall_web
    end_bars: rc_wall_bars.A_s
    web_bars: rc_wall_bars.web_bars
    least: rc_wall_N_least - rc_wall_N_added
    most: rc_wall_N + rc_wall_N_added
    f_c: rc_wall_grade.f_cd
    f_y: rc_wall_grade.f_yd
    E_s: rc_wall_grade.E_s
    yield_strain: "0.002"
    last_strain: "0.0035"

rc_wall_M_Rd:
  title: {de: Aufnehmbares Moment der Wand, en: Bending resistance of the wall}
  symbol: M_Rd
  for: storey, concrete_wall
  unit: kN*m
  cases:
    - when: stated(concrete_wall_forces[storey, concrete_wall].M_Rd) or not rc_wall_has_section
      then: concrete_wall_forces[storey, concrete_wall].M_Rd
    - then: rc_wall_M_section
  safe_side: It is a lower bound from section and bars, or else it is asked for.

rc_wall_V_Rd:
  title: {de: Aufnehmbare Querkraft der Wand, en: Shear resistance of the wall}
  symbol: V_Rd
  for: storey, concrete_wall
  unit: kN
  cases:
    - when: stated(concrete_wall_forces[storey, concrete_wall].V_Rd) or not rc_wall_has_bars
      then: concrete_wall_forces[storey, concrete_wall].V_Rd
    - then: rc_wall_bars.v_Rd * rc_wall_part.length
  safe_side: The wall's reinforcement gives it, or else it is asked for.

rc_walls_are_computed:
  title: {de: Kräfte und Biegewiderstände aller Wände sind berechnet, en: Forces and bending resistances of all walls are computed}
  clause: 8.1.3 (1)
  value: >-
    rc_walls_have_bars and not forces_are_imported and all(rc_wall_has_section[s, w]
    and not stated(concrete_wall_forces[s, w].M_Rd) and not stated(concrete_wall_forces[s, w].N_Ed)
    for w in concrete_walls for s in rc_wall_storeys[w])
  safe_side: Any stated force or bending resistance brings back the attestation.
