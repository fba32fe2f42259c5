section:
  title: {de: "Beton: Belege zu den Schnittgrößen", en: "Concrete: evidence on the forces"}

rc_wall_model_share:
  title: {de: Geforderter Anteil der Kräfte des Wandmodells, en: Share of the wall model's forces that is asked}
  clause: 7.2.2 (1)
  symbol: k_W
  readings: Q101
  private: yes
  safe_side: Without a stated share the walls are held against the whole load.
  for: direction
  value: 0.9 * otherwise(rc_wall_share, 100[%]) if rc_has_frame_columns and not rc_has_frames else 0.9

rc_wall_shear_fits_model:
  title: {de: Querkraft der Wand und Wandmodell, en: Shear of the wall and the wall model}
  help:
    de: Die angegebene Querkraft liegt deutlich unter der des Wandmodells. Löschen oder berichtigen Sie sie, oder
      nennen Sie die Berechnung, aus der sie stammt.
    en: The stated shear is well below the wall model's. Delete or correct it, or name the analysis that it comes from.
  role: evidence
  readings: Q101
  for: storey, concrete_wall
  applies: rc_wall_is_linked
  required_when: rc_wall_is_linked
  require: concrete_wall_forces[storey, concrete_wall].V_Ed >= rc_wall_model_share[rc_wall_direction] * rc_model_V[rc_wall_part]

rc_wall_moment_fits_model:
  title: {de: Moment der Wand und Wandmodell, en: Moment of the wall and the wall model}
  help:
    de: Das angegebene Moment liegt deutlich unter dem des Wandmodells. Löschen oder berichtigen Sie es, oder
      nennen Sie die Berechnung, aus der es stammt.
    en: The stated moment is well below the wall model's. Delete or correct it, or name the analysis that it comes from.
  role: evidence
  readings: Q101
  for: storey, concrete_wall
  applies: rc_wall_is_linked
  required_when: rc_wall_is_linked
  require: concrete_wall_forces[storey, concrete_wall].M_Ed >= rc_wall_model_share[rc_wall_direction] * rc_model_M[rc_wall_part]

rc_wall_load_fits_model:
  title: {de: Druckkraft der Wand und Wandmodell, en: Compression of the wall and the wall model}
  help:
    de: Die angegebene größte Druckkraft liegt deutlich unter der des Wandmodells. Löschen oder berichtigen Sie sie.
    en: The stated largest compression is well below the wall model's. Delete or correct it.
  role: evidence
  readings: Q101
  for: storey, concrete_wall
  applies: rc_wall_is_linked
  require: concrete_wall_forces[storey, concrete_wall].N_Ed >= 0.9 * rc_model_N[rc_wall_part]

rc_has_frame_columns:
  title: {de: Stützen tragen Erdbebenlasten ab, en: Columns resist the earthquake}
  clause: 8.1.2 (3)
  private: yes
  value: rc_has_columns and any(c.primary for c in columns)

rc_columns_counted:
  title: {de: Die Stützen sind gezählt, en: The columns are counted}
  clause: 7.2.2 (1)
  readings: Q102
  private: yes
  safe_side: Uncounted columns are held against the most that the plan has room for.
  value: rc_has_columns and any(stated(c.number) for c in columns)

rc_column_number:
  title: {de: Anzahl der Stützen einer Zeile, en: Number of columns in a row}
  clause: 7.2.2 (1)
  symbol: n
  private: yes
  safe_side: One column is the least that a row can add to the storey's balance.
  for: column
  value: otherwise(column.number, 1)

rc_rows_exceed_one_storey:
  title: {de: Die gezählten Stützen tragen mehr als das Gewicht, en: The counted columns carry more than the weight}
  clause: 7.2.2 (1)
  readings: Q107
  private: yes
  safe_side: Without the least force the greatest counts, which asks for the storeys sooner.
  value: >-
    rc_columns_counted and not rc_has_frames and count(storeys) > 1
    and sum(rc_column_number[c] * (c.N_Ed_max + otherwise(c.N_Ed_min, c.N_Ed_max)) / 2 for c in columns)
    > 1.15 * P_tot[first(storeys)]

rc_column_count_stated:
  title: {de: Anzahl der Stützen, en: Number of the columns}
  help:
    de: Die Stützen sind nicht gezählt. Ihre Kräfte sind deshalb nur grob gegen Geschossquerkraft und Gewicht geprüft.
      Geben Sie je Zeile die Anzahl und die Geschosse an.
    en: The columns are not counted, so their forces are only roughly tested against storey shear and weight.
      State the number and the storeys of each row.
  clause: 7.2.2 (1)
  role: warning
  part_of: plausibility
  applies: known(columns) and rc_is_main_structure and rc_has_stated_forces and rc_has_frame_columns and not rc_has_frames
  require: rc_columns_counted

rc_columns_placed:
  title: {de: Die Geschosse der Stützen sind angegeben, en: The columns' storeys are stated}
  clause: 7.2.2 (1)
  readings: Q102
  private: yes
  safe_side: Once one row names its storeys all must; a case that names none is bounded by all its rows.
  value: rc_has_columns and (any(stated(c.storeys) for c in columns) or rc_rows_exceed_one_storey)

rc_columns_in:
  title: {de: Stützen des Geschosses, en: Columns of the storey}
  clause: 7.2.2 (1)
  private: yes
  for: storey
  value: "[c for c in columns if not rc_columns_placed or storey in c.storeys]"

rc_heaviest_column:
  title: {de: Größte mittlere Druckkraft einer aussteifenden Stütze, en: Greatest mean compression of a bracing column}
  clause: 7.2.2 (1)
  symbol: N_m,max
  readings: Q160
  private: yes
  safe_side: Without the least force the greatest counts, which leaves room for fewer columns.
  unit: kN
  value: max((c.N_Ed_max + otherwise(c.N_Ed_min, c.N_Ed_max)) / 2 for c in columns if c.primary)

rc_plan_area:
  title: {de: Fläche des Grundrisses, en: Area of the plan}
  clause: 7.2.2 (1)
  symbol: A_P
  private: yes
  unit: m^2
  value: max(shape[p].A_gross if has_outline[p] else L[p, "x"] * L[p, "y"] for p in plans)

rc_closest_grid:
  title: {de: Engstes Raster ungezählter Stützen, en: Closest grid of uncounted columns}
  clause: 7.2.2 (1)
  symbol: s_min
  readings: [Q102, Q160]
  private: yes
  unit: m
  cases:
    - when: rc_has_frame_columns and rc_heaviest_column > 0
      then: >-
        max(3[m], 0.9 * sqrt(rc_plan_area * rc_heaviest_column / P_tot[first(storeys)]))
    - {then: "3[m]"}

rc_most_columns:
  title: {de: Höchstzahl der Stützen im Grundriss, en: Most columns that the plan has room for}
  clause: 7.2.2 (1)
  symbol: n_max
  readings: Q102
  private: yes
  value: (L_greatest["x"] / rc_closest_grid + 1) * (L_greatest["y"] / rc_closest_grid + 1)

rc_column_V:
  title: {de: Beitrag einer Stütze zur Geschossquerkraft, en: A column's part in the storey shear}
  clause: 7.2.2 (1)
  symbol: V_S
  private: yes
  for: column, direction
  unit: kN
  cases:
    - {when: not column.primary, then: "0[kN]"}
    - {then: column.V_Ed_x if direction == "x" else column.V_Ed_y}

rc_column_M:
  title: {de: Größter Beitrag einer Stütze zum Kippmoment, en: A column's greatest part in the overturning moment}
  clause: 7.2.2 (1)
  symbol: M_S
  readings: Q102
  private: yes
  for: column, direction
  unit: kN*m
  cases:
    - {when: not column.primary, then: "0[kN*m]"}
    - then: (column.M_Ed_x if direction == "x" else column.M_Ed_y) + abs(column.N_Ed_max - column.N_Ed_min) / 2 * rc_lever

rc_lever:
  title: {de: Größter Hebelarm einer Normalkraft, en: Greatest lever arm of a normal force}
  clause: 7.2.2 (1)
  symbol: a_max
  private: yes
  for: direction
  unit: m
  value: L_greatest / 2

rc_columns_V:
  title: {de: Querkraft aller Stützen, en: Shear of all columns}
  clause: 7.2.2 (1)
  symbol: ΣV_S
  private: yes
  for: storey, direction
  unit: kN
  cases:
    - {when: rc_has_frames, then: "sum(V_Ed_bracing[b] for b in rc_frames_along if storey in b.storeys)"}
    - {when: not rc_has_frame_columns or count(rc_columns_in) == 0, then: "0[kN]"}
    - {when: rc_columns_counted, then: "sum(rc_column_number[c] * rc_column_V[c] for c in rc_columns_in)"}
    - then: max(sum(rc_column_V[c] for c in rc_columns_in), rc_most_columns * max(rc_column_V[c] for c in rc_columns_in))

rc_columns_M:
  title: {de: Größtes Kippmoment aller Stützen, en: Most overturning moment of all columns}
  clause: 7.2.2 (1)
  symbol: ΣM_S
  private: yes
  for: storey, direction
  unit: kN*m
  cases:
    - {when: rc_has_frames, then: "sum(M_Ed_bracing[b] for b in rc_frames_along if storey in b.storeys)"}
    - {when: not rc_has_frame_columns or count(rc_columns_in) == 0, then: "0[kN*m]"}
    - {when: rc_columns_counted, then: "sum(rc_column_number[c] * rc_column_M[c] for c in rc_columns_in)"}
    - then: max(sum(rc_column_M[c] for c in rc_columns_in), rc_most_columns * max(rc_column_M[c] for c in rc_columns_in))

rc_columns_N:
  title: {de: Druckkraft aller Stützen, en: Compression of all columns}
  clause: 7.2.2 (1)
  symbol: ΣN_S
  private: yes
  for: storey
  unit: kN
  cases:
    - {when: not rc_has_columns or count(rc_columns_in) == 0, then: "0[kN]"}
    - {when: rc_columns_counted, then: "sum(rc_column_number[c] * c.N_Ed_max for c in rc_columns_in)"}
    - then: max(sum(c.N_Ed_max for c in rc_columns_in), rc_most_columns * max(c.N_Ed_max for c in rc_columns_in))

rc_has_masonry_walls:
  title: {de: Das Wandmodell enthält Mauerwerk, en: The wall model has masonry}
  clause: 7.2.2 (1)
  private: yes
  value: has_wall_model and not has_only_bracings and any(is_masonry_material[w] for w in walls)

rc_masonry_in:
  title: {de: Mauerwerkswände des Geschosses, en: Masonry walls of the storey}
  clause: 7.2.2 (1)
  private: yes
  for: storey, direction
  value: "[w for w in walls if is_masonry_material[w] and stands_in[w] and w.direction == direction]"

rc_walls_V:
  title: {de: Querkraft aller Wände, en: Shear of all walls}
  clause: 7.2.2 (1)
  symbol: ΣV_W
  private: yes
  for: storey, direction
  unit: kN
  value: >-
    (sum(rc_wall_V[w] for w in rc_walls_in) if rc_has_walls else 0)
    + (sum(rc_model_V[w] for w in rc_masonry_in) if rc_has_masonry_walls else 0)

rc_walls_M:
  title: {de: Moment aller Wände, en: Moment of all walls}
  clause: 7.2.2 (1)
  symbol: ΣM_W
  private: yes
  for: storey, direction
  unit: kN*m
  value: >-
    (sum(rc_wall_M[w] for w in rc_walls_in) if rc_has_walls else 0)
    + (sum(rc_model_M[w] for w in rc_masonry_in) if rc_has_masonry_walls else 0)

rc_walls_couple:
  title: {de: Größtes Kräftepaar der Wandnormalkräfte, en: Greatest couple of the walls' normal forces}
  clause: 7.2.2 (1)
  symbol: M_N
  readings: Q102
  private: yes
  for: storey, direction
  unit: kN*m
  cases:
    - when: >-
        rc_has_walls and rc_has_beams
        and any(b.primary and b.direction == direction and b.joint in ["wall", "coupling"] for b in beams)
      then: sum(rc_wall_N[w] for w in rc_walls_in) * rc_lever
    - {then: "0[kN*m]"}

rc_balance_share:
  title: {de: Geforderter Anteil der Geschosskräfte, en: Share of the storey's forces that is asked}
  clause: 7.2.2 (1)
  symbol: k_G
  readings: Q102
  private: yes
  cases:
    - {when: method == "lateral-force" or is_modal, then: 0.9}
    - then: 0.7
      note:
        de: Ein eigenes Antwortspektrenverfahren darf unter den Ersatzkräften bleiben.
        en: A modal analysis of your own may stay below the lateral forces.

rc_storey_shear_carried:
  title: {de: Querkräfte der Betonbauteile und Geschossquerkraft, en: Shear of the concrete members and storey shear}
  help:
    de: Die Querkräfte der Wände und Stützen ergeben zusammen weniger als die Geschossquerkraft. Prüfen Sie Kräfte,
      Massen, Schwingzeit und die Anzahl der Stützen je Zeile.
    en: The shear forces of walls and columns add up to less than the storey shear. Check the forces, the masses,
      the period and the number of columns in each row.
  role: evidence
  readings: Q102
  for: storey, direction
  applies: rc_is_main_structure and rc_has_stated_forces
  required_when: rc_has_stated_forces
  require:
    # Each row holds its worst shear with torsion, so a frame alone has no reason to fall short.
    - when: rc_is_typed_frame and method == "lateral-force"
      readings: Q108
      then: rc_columns_V >= V_tot
    - then: rc_walls_V + rc_columns_V >= rc_balance_share * V_tot

rc_storey_moment_carried:
  title: {de: Momente der Betonbauteile und Kippmoment, en: Moments of the concrete members and overturning moment}
  help:
    de: Die Momente und die wechselnden Normalkräfte der Wände und Stützen halten dem Kippmoment nicht das
      Gleichgewicht. Prüfen Sie die Kräfte für beide Vorzeichen des Bebens.
    en: The moments and the changing normal forces of walls and columns do not balance the overturning moment.
      Check the forces for both signs of the earthquake.
  role: evidence
  readings: Q102
  for: storey, direction
  applies: rc_is_main_structure and rc_has_stated_forces
  required_when: rc_has_stated_forces
  require: >-
    rc_walls_M + rc_columns_M >= rc_balance_share * M_tot
    or rc_walls_M + rc_columns_M + rc_walls_couple >= rc_balance_share * M_tot

rc_walls_N:
  title: {de: Druckkraft aller Betonwände, en: Compression of all concrete walls}
  clause: 7.2.2 (1)
  symbol: ΣN_W
  private: yes
  for: storey
  unit: kN
  value: sum(rc_wall_N[w] for w in concrete_walls if rc_wall_stands_in[w]) if rc_has_walls else 0

rc_storey_weight_carried:
  title: {de: Druckkräfte der Betonbauteile und Gewicht, en: Compression of the concrete members and weight}
  help:
    de: Die aufgeführten Wände und Stützen tragen zu wenig vom Gewicht darüber. Prüfen Sie die Druckkräfte, und führen
      Sie auch die Stützen auf, die nicht aussteifen.
    en: The listed walls and columns carry too little of the weight above. Check their compression, and list
      the columns outside the bracing too.
  role: evidence
  readings: Q102
  for: storey
  applies: rc_is_main_structure and not rc_has_masonry_walls and not rc_has_frames
  required_when: rc_columns_counted or rc_columns_placed
  require: rc_walls_N + rc_columns_N >= (0.9 if rc_columns_counted else 0.5) * P_tot

rc_walls_swing:
  title: {de: Größter Erdbebenanteil der Wanddruckkräfte, en: Most seismic part of the walls' compression}
  clause: 7.2.2 (1)
  symbol: ΣΔN_W
  readings: Q160
  private: yes
  for: storey
  unit: kN
  value: sum(2 * max(M_tot[d] - rc_walls_M[d], 0[kN*m]) / 3[m] for d in directions)

rc_weight_at_foot:
  title: {de: Gewicht mit der unteren Hälfte der Betonwände, en: Weight with the lower half of the concrete walls}
  clause: 7.2.2 (1)
  symbol: W_F
  readings: Q160
  private: yes
  for: storey
  unit: kN
  value: P_tot + 25[kN/m^3] * storey.height / 2 * sum(rc_wall_A_c[w] for w in concrete_walls if rc_wall_stands_in[w])

rc_wall_loads_within_weight:
  title: {de: Druckkräfte der Betonwände und Geschossmassen, en: Compression of the concrete walls and storey masses}
  help:
    de: Allein die Wände tragen mehr, als das Gebäude nach seinen Massen wiegt. Prüfen Sie die Massen, und ob die
      Druckkräfte Teilsicherheitsbeiwerte enthalten.
    en: The walls alone carry more than the building weighs by its masses. Check the masses, and whether the
      compression includes partial factors.
  role: evidence
  readings: Q160
  for: storey
  applies: rc_is_main_structure and rc_has_walls
  require: rc_walls_N <= 1.15 * rc_weight_at_foot or rc_walls_N <= 1.15 * rc_weight_at_foot + rc_walls_swing

rc_least_loads_within_weight:
  title: {de: Kleinste Normalkräfte der Stützen und Gewicht, en: Least normal forces of the columns and weight}
  help:
    de: Schon die kleinsten Normalkräfte der Stützen übersteigen das Gewicht darüber. Enthalten sie
      Teilsicherheitsbeiwerte, oder ist die Anzahl zu groß?
    en: Even the columns' least normal forces exceed the weight above. Are they factored, or is their number too large?
  role: evidence
  readings: Q102
  for: storey
  applies: rc_columns_counted and not rc_has_frames and (rc_columns_placed or count(storeys) == 1)
  required_when: rc_columns_counted
  require: sum(rc_column_number[c] * c.N_Ed_min for c in rc_columns_in) <= 1.25 * P_tot

rc_column_moment_fits_shear:
  title: {de: Moment und Querkraft der Stütze, en: Moment and shear of the column}
  help:
    de: Die Querkraft erzeugt über die Stützenlänge ein größeres Endmoment als angegeben. Prüfen Sie beide und die freie Länge.
    en: Over the column's length its shear causes a larger end moment than is stated. Check both, and the clear length.
  role: evidence
  readings: Q103
  safe_side: It only bounds a stated moment, and a column shorter than the fallback has to state its length.
  for: column, direction
  applies: column.primary and not rc_column_is_computed
  require: >-
    (column.M_Ed_x if direction == "x" else column.M_Ed_y)
    >= 0.8 * rc_column_V * otherwise(column.clear_length, 0.7 * min(s.height for s in storeys)) / 2

rc_beam_moments_fit_column:
  title: {de: Momente von Riegel und Stütze, en: Moments of beam and column}
  help:
    de: Die Momente des Riegels sind zu klein, um seiner Stütze im Knoten das Gleichgewicht zu halten. Prüfen Sie beide.
    en: The beam's moments are too small to balance its column in the joint. Check both.
  role: evidence
  readings: Q103
  for: beam
  applies: beam.primary and not rc_beam_is_computed
  require: >-
    beam.M_Ed_hogging + beam.M_Ed_sagging
    >= (0.5 if beam.joint == "exterior" else 0.25) * (beam.column.M_Ed_x if beam.direction == "x" else beam.column.M_Ed_y)

rc_typed_frame_beams:
  title: {de: Riegel mit angegebenen Schnittgrößen, en: Frame beams with stated forces}
  clause: 7.2.2 (1)
  private: yes
  for: direction
  value: >-
    [b for b in beams if b.primary and b.direction == direction and b.joint in ["interior", "exterior"]
    and not rc_beam_is_computed[b]]

# A beam may name a light column, so the strongest beam is held against all of them.
rc_beam_moments_fit_sway:
  title: {de: Riegelmomente und Querkraft der Stützen, en: Moments of the beams and shear of the columns}
  help:
    de: Kein Riegel dieser Richtung hält den Momenten das Gleichgewicht, die die Querkraft der Stützen in den Knoten
      erzeugt. Prüfen Sie die Momente der Riegel, auch in den unteren Geschossen.
    en: No beam of this direction balances the moments that the columns' shear causes in the joints. Check the
      beams' moments, in the lower storeys too.
  role: evidence
  readings: Q107
  doubts: [beams.M_Ed_hogging, beams.M_Ed_sagging]
  safe_side: It only bounds stated moments, and a column shorter than the fallback has to state its length.
  for: direction
  applies: rc_has_beams and rc_has_frame_columns and not rc_has_frames and count(rc_typed_frame_beams) > 0
  require: >-
    max(b.M_Ed_hogging + b.M_Ed_sagging for b in rc_typed_frame_beams)
    >= (0.75 if count(storeys) > 2 else 0.6 if count(storeys) > 1 else 0.25) * max(rc_column_V[c]
    * min(otherwise(c.clear_length, 0.7 * min(s.height for s in storeys)), min(s.height for s in storeys)) for c in columns)

rc_masses_hold_slab:
  title: {de: Geschossmassen und Plattendicke, en: Storey masses and thickness of the slab}
  help:
    de: Schon die Platte neben den Riegeln wiegt mehr als das schwerste Geschoss. Prüfen Sie die Massen, oder nennen
      Sie die Öffnungen und leichten Decken.
    en: The slab beside the beams alone weighs more than the heaviest storey. Check the masses, or name the openings
      and light floors.
  role: evidence
  readings: Q107
  doubts: storeys.mass
  safe_side: A mass that is not stated follows from the loads, and a beam without a flange tells of no slab.
  applies: >-
    rc_is_main_structure and rc_has_beams and not has_wall_model and attest.compact_plan
    and all(stated(s.mass) for s in storeys)
  require: >-
    max(s.mass for s in storeys) >= 0.9 * 2.5[t/m^3] * min(otherwise(b.flange_thickness, 0[mm]) for b in beams)
    * rc_plan_area

rc_beam_moment_parts_fit:
  title: {de: Anteile des Riegelmoments, en: Parts of the beam's moment}
  help:
    de: Die Anteile aus Erdbeben und Vertikallast passen nicht zu den Bemessungsmomenten. Wechselt das Moment sein
      Vorzeichen, überwiegt das Erdbeben.
    en: The parts from earthquake and vertical load do not fit the design moments. Where the moment changes its
      sign, the earthquake prevails.
  role: evidence
  readings: Q103
  for: beam
  applies: beam.M_earthquake <= beam.M_gravity
  require: >-
    min(beam.M_Ed_hogging, beam.M_Ed_sagging) == 0
    and 0.9 * (beam.M_earthquake + beam.M_gravity) <= max(beam.M_Ed_hogging, beam.M_Ed_sagging)
    <= 1.1 * (beam.M_earthquake + beam.M_gravity)

rc_wall_share_fits_members:
  title: {de: Lastanteil der Wände und aufgeführte Bauteile, en: The walls' share and the listed members}
  help:
    de: Der angegebene Anteil der Wände passt nicht zu den Bauteilen und ihren Querkräften im untersten Geschoss.
    en: The stated share of the walls does not fit the members and their shear in the lowest storey.
  role: evidence
  readings: Q103
  for: direction
  applies: rc_is_main_structure and rc_in_class_2
  require:
    - {when: rc_n_walls == 0, then: rc_wall_share == 0}
    - {when: not rc_has_frame_columns, then: "rc_wall_share >= 65[%]"}
    - then: >-
        rc_walls_V[first(storeys)] / (rc_walls_V[first(storeys)] + rc_columns_V[first(storeys)]) - 0.15
        <= rc_wall_share <= rc_walls_V[first(storeys)] / (rc_balance_share * V_tot[first(storeys)]) + 0.15
