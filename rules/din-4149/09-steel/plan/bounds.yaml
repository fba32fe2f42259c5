# A bound stands in for an entry only where the member passes with it. Otherwise the entry is asked for.
section:
  title: {de: "Stahl: sichere Schranken", en: "Steel: safe bounds"}
  clause: 9.1.3 (2)
  source: mechanics
  private: yes

steel_perry_robertson:
  title: {de: Abminderung nach Perry und Robertson, en: Reduction after Perry and Robertson}
  symbol: chi
  takes: {lambda_b: "", eta_b: ""}
  value: 2 / (1 + eta_b + lambda_b^2 + sqrt((1 + eta_b + lambda_b^2)^2 - 4 * lambda_b^2))

steel_chi_least:
  title: {de: Untere Schranke der Abminderung, en: Lower bound of the reduction}
  symbol: chi_u
  readings: SP8
  takes: {lambda_b: ""}
  value: steel_perry_robertson(lambda_b, 0.8 * lambda_b) / 1.2

steel_N_least:
  title: {de: Untere Schranke der Drucktragfähigkeit, en: Lower bound of the resistance to compression}
  symbol: N_u
  readings: SP8
  takes: {l_k: m, I: m^4, N_pl: kN}
  unit: kN
  value: steel_chi_least(steel_slenderness(l_k, I, N_pl)) * N_pl

steel_N_most:
  title: {de: Obere Schranke der Drucktragfähigkeit, en: Upper bound of the resistance to compression}
  symbol: N_o
  readings: SP2
  takes: {l_k: m, I: m^4, N_pl: kN}
  unit: kN
  value: >-
    steel_perry_robertson(steel_slenderness(l_k, I, N_pl), 0.2 * max(steel_slenderness(l_k, I, N_pl) - 0.2, 0)) * N_pl

steel_plates_stocky:
  title: {de: Steg und Flansche fließen vor dem Beulen, en: Web and flanges yield before they buckle}
  readings: SP9
  takes: {c_w: m, t_w: m, c_f: m, t_f: m, f_y: N/mm^2}
  value: f_y <= 0.6^2 * pi^2 * steel_E / (12 * (1 - 0.3^2)) * min(4 * (t_w / c_w)^2, 0.43 * (t_f / c_f)^2)

steel_type_column_stocky:
  title: {de: Die Stützen beulen nicht, en: The columns' plates do not buckle}
  for: steel_type
  value: >-
    steel_type_column.is_round or steel_plates_stocky(steel_type_column.c_w, steel_type_column.t_w,
    steel_type_column.c_f, steel_type_column.t_f, steel_type.column_grade.f_yk)

steel_type_beam_stocky:
  title: {de: Die Riegel beulen nicht, en: The beams' plates do not buckle}
  for: steel_type
  value: >-
    steel_type_beam.is_round or steel_plates_stocky(steel_type_beam.c_w, steel_type_beam.t_w,
    steel_type_beam.c_f, steel_type_beam.t_f, steel_type.grade.f_yk)

steel_type_brace_stocky:
  title: {de: Die Verbandstäbe beulen nicht, en: The braces' plates do not buckle}
  for: steel_type
  value: >-
    steel_type_brace.is_round or steel_plates_stocky(steel_type_brace.c_w, steel_type_brace.t_w,
    steel_type_brace.c_f, steel_type_brace.t_f, steel_type.grade.f_yk)

steel_class_in_plan:
  title: {de: Ungünstigste Querschnittsklasse, en: Worst section class}
  symbol: QKL
  for: storey, bracing
  cases:
    - when: >-
        not stated(steel_type_in.section_class) and not steel_dissipative[bracing_direction]
        and steel_type_column_stocky[steel_type_in] and steel_type_beam_stocky[steel_type_in]
        and (bracing.kind == "frame" or steel_type_brace_stocky[steel_type_in])
      readings: SP9
      then: 3
    - then: steel_type_in.section_class
  safe_side: Class 3 is the worst that a section with stocky plates can have, and any other is asked for its class.

steel_takes_bounds:
  title: {de: Für das Element gelten die Schranken, en: The bounds hold for the element}
  readings: SP8
  for: storey, bracing
  value: bracing.kind != "frame" and otherwise(steel_type_in.section_class < 4, true)
  safe_side: Each bound also demands stocky plates of its own section.

steel_column_N_least:
  title: {de: Untere Schranke der Drucktragfähigkeit der Stütze, en: Lower bound of the column's resistance to compression}
  symbol: N_u,S
  for: storey, bracing
  unit: kN
  cases:
    - when: steel_takes_bounds and steel_type_column_stocky[steel_type_in]
      then: >-
        steel_N_least(max(storey.height, otherwise(steel_type_in.column_l_z, 0)), steel_type_column[steel_type_in].I_z,
        steel_A_column * steel_type_in.column_grade.f_yk)
    - then: 0[kN]
  safe_side: A stated buckling length counts only where it exceeds the member's.

steel_beam_N_least:
  title: {de: Untere Schranke der Drucktragfähigkeit des Riegels, en: Lower bound of the beam's resistance to compression}
  symbol: N_u,R
  for: storey, bracing
  unit: kN
  cases:
    - when: steel_takes_bounds and steel_type_beam_stocky[steel_type_in]
      then: steel_N_least(steel_beam_l_most, steel_type_beam[steel_type_in].I_z, steel_A_beam * steel_type_in.grade.f_yk)
    - then: 0[kN]

steel_beam_l_most:
  title: {de: Ungehaltene Länge des Riegels, en: Unrestrained length of the beam}
  symbol: l_R
  for: storey, bracing
  unit: m
  value: max(l_bracing, otherwise(steel_type_in.beam_l_z, 0))
  safe_side: A stated buckling length counts only where it exceeds the member's.

steel_brace_N_least:
  title: {de: Untere Schranke der Drucktragfähigkeit des Verbandstabs, en: Lower bound of the brace's resistance to compression}
  symbol: N_u,D
  for: storey, bracing
  unit: kN
  cases:
    - when: steel_takes_bounds and steel_type_brace_stocky[steel_type_in]
      then: steel_N_least(steel_l_brace, steel_type_brace[steel_type_in].I_z, steel_A_brace * steel_type_in.grade.f_yk)
    - then: 0[kN]

steel_beam_M_el:
  title: {de: Elastisches Grenzmoment des Riegels, en: Moment of the beam at first yield}
  symbol: M_el
  for: storey, bracing
  unit: kN*m
  value: steel_type_beam[steel_type_in].W_el * steel_type_in.grade.f_yk

steel_beam_M_cr:
  title: {de: Ideales Kippmoment des Riegels ohne Wölbsteifigkeit, en: Critical moment of the beam without warping stiffness}
  symbol: M_cr
  readings: SP8
  for: storey, bracing
  unit: kN*m
  value: >-
    sqrt(steel_euler_load(steel_beam_l_most, steel_type_beam[steel_type_in].I_z)
    * steel_E / 2.6 * steel_type_beam[steel_type_in].I_t)

steel_column_N_demand:
  title: {de: Größte Druckkraft in den Nachweisen der Stütze, en: Greatest compression in the column's checks}
  symbol: N_max
  for: steel_column
  unit: kN
  cases:
    - {when: "steel_dissipative[steel_column.direction] and steel_column_is_braced", then: "max(steel_column.N_Ed, steel_column_N_sd)"}
    - then: steel_column.N_Ed

steel_beam_N_demand:
  title: {de: Größte Druckkraft in den Nachweisen des Riegels, en: Greatest compression in the beam's checks}
  symbol: N_max
  for: steel_beam
  unit: kN
  cases:
    - when: steel_dissipative[steel_beam.direction] and steel_beam.bracing.kind != "frame"
      then: max(steel_beam.N_Ed, steel_beam_N_sd)
    - then: steel_beam.N_Ed

steel_column_N_Rd:
  title: {de: Drucktragfähigkeit der Stütze, en: Resistance of the column to compression}
  symbol: N_Rd
  for: steel_column
  unit: kN
  cases:
    - when: >-
        not stated(steel_column_type.column_N_Rd)
        and steel_column_N_demand <= steel_column_N_least[steel_column.storey, steel_column.bracing]
      then: steel_column_N_least[steel_column.storey, steel_column.bracing]
    - then: steel_column_type.column_N_Rd
  safe_side: Without the entry a lower bound holds, or the entry is asked for.

steel_beam_N_Rd:
  title: {de: Drucktragfähigkeit des Riegels, en: Resistance of the beam to compression}
  symbol: N_Rd
  for: steel_beam
  unit: kN
  cases:
    - when: >-
        not stated(steel_beam_type.beam_N_Rd)
        and steel_beam_N_demand <= steel_beam_N_least[steel_beam.storey, steel_beam.bracing]
      then: steel_beam_N_least[steel_beam.storey, steel_beam.bracing]
    - then: steel_beam_type.beam_N_Rd
  safe_side: Without the entry a lower bound holds, or the entry is asked for.

steel_beam_M_least:
  title: {de: Untere Schranke der Momententragfähigkeit unter Druck, en: Lower bound of the bending resistance under compression}
  symbol: M_u,R
  readings: SP8
  for: steel_beam
  unit: kN*m
  cases:
    - when: steel_beam_N_demand < steel_beam_N_least[steel_beam.storey, steel_beam.bracing]
      then: >-
        steel_chi_least(sqrt(steel_beam_M_el[steel_beam.storey, steel_beam.bracing]
        / steel_beam_M_cr[steel_beam.storey, steel_beam.bracing])) * steel_beam_M_el[steel_beam.storey, steel_beam.bracing]
        * (1 - steel_beam_N_demand / steel_beam_N_least[steel_beam.storey, steel_beam.bracing])^2
    - then: 0[kN*m]

steel_beam_M_Rd:
  title: {de: Momententragfähigkeit des Riegels, en: Bending resistance of the beam}
  symbol: M_Rd
  for: steel_beam
  unit: kN*m
  cases:
    - when: not stated(steel_beam_type.beam_M_Rd) and steel_beam.M_Ed <= steel_beam_M_least
      readings: SP8
      then: steel_beam_M_least
    - then: steel_beam_type.beam_M_Rd
  safe_side: Without the entry a lower bound holds, or the entry is asked for.

steel_v_brace_N_Rd:
  title: {de: Drucktragfähigkeit des Verbandstabs, en: Resistance of the brace to compression}
  symbol: N_Rd
  for: brace
  unit: kN
  cases:
    - when: not stated(steel_brace_type.brace_N_Rd) and brace.N_Ed <= steel_brace_N_least[brace.storey, brace.bracing]
      then: steel_brace_N_least[brace.storey, brace.bracing]
    - then: steel_brace_type.brace_N_Rd
  safe_side: Without the entry a lower bound holds, or the entry is asked for.

steel_lever_share:
  title: {de: Größter Anteil einer Stütze am Geschossgewicht, en: Greatest share of the storey's weight on a column}
  symbol: k_P
  readings: SP10
  takes: {x: m, y: m}
  for: storey
  value: >-
    min(1, (x_M - origin["x"]) / max(x - origin["x"], 1[mm]), (y_M - origin["y"]) / max(y - origin["y"], 1[mm]),
    (origin["x"] + L["x"] - x_M) / max(origin["x"] + L["x"] - x, 1[mm]),
    (origin["y"] + L["y"] - y_M) / max(origin["y"] + L["y"] - y, 1[mm]))

steel_column_load_most:
  title: {de: Obere Schranke der Last je Stütze, en: Upper bound of the load on each column}
  symbol: P_o
  readings: SP10
  for: storey, bracing
  unit: kN
  value: >-
    max(steel_lever_share(a.x, a.y) for a in steel_axes)
    * (g * m + (A_floor * (psi_2 - psi_E) * storey.q_k if stated(storey.q_k) else 0))
  safe_side: A storey without an imposed load has its whole weight in its mass.

steel_column_N_G_most:
  title: {de: Obere Schranke der Stützenkraft ohne Erdbeben, en: Upper bound of the column force without earthquake}
  symbol: N_G,o
  for: storey, bracing
  unit: kN
  value: steel_line_load * l_bracing / 2 + steel_column_load_most + steel_column_weight

steel_load_bound_suffices:
  title: {de: Stütze und Fuß tragen die obere Schranke der Last, en: Column and base carry the upper bound of the load}
  for: storey, bracing
  cases:
    - when: steel_dissipative[bracing_direction]
      then: >-
        steel_capacity_force(steel_column_N_G_most, steel_own_N_E, max(steel_Omega[bracing_direction], 1))
        <= steel_column_N_at_hand and steel_column_N_G_most + steel_k_dy * steel_own_N_E <= steel_type_in.base_N_Rd
    - then: steel_column_N_G_most + steel_own_N_E <= min(steel_column_N_at_hand, steel_type_in.base_N_Rd)

steel_column_N_at_hand:
  title: {de: Angegebene Drucktragfähigkeit oder ihre Schranke, en: Stated resistance to compression or its bound}
  symbol: N_Rd,S
  for: storey, bracing
  unit: kN
  value: otherwise(steel_type_in.column_N_Rd, steel_column_N_least)
  safe_side: Without the entry a lower bound holds.

steel_load_is_bounded:
  title: {de: Die Stützenlast ist durch ihre Schranke ersetzt, en: The bound stands in for the column load}
  readings: SP10
  for: storey, bracing
  value: >-
    not stated(steel_type_in.column_load) and not stated(storey.slab_span) and count(storeys) == 1
    and bracing.kind != "frame" and steel_class[bracing_direction] < 3 and not steel_shares_column
    and steel_load_bound_suffices
  safe_side: Without the entry an upper bound holds, or the entry is asked for.
