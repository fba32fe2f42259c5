# The rows of `columns` and `beams` take the worst of these as their forces.
section:
  title: {de: "Beton: Schnittgrößen der Rahmen", en: "Concrete: forces in the frames"}
  applies: rc_has_frames
  clause: 8.3.7.1 (2)
  source: mechanics
  private: yes

rc_frame_load:
  title: {de: Last aus der Decke auf die Riegel, en: Load from the slab on the beams}
  symbol: P_R
  clause: 8.1.3 (1)
  readings: CP2
  for: storey, bracing
  applies: rc_is_frame
  unit: kN
  cases:
    - when: count(posts) == 0 and not all(rc_column_is_framed[c] for c in columns)
      then: not_held
      note:
        de: Der Fall führt Stützen außerhalb der Rahmen auf. Tragen Sie ihre Lage unter 'posts' ein.
        en: The case lists columns outside the frames. Enter their positions under 'posts'.
    - then: P_bracing

rc_k_roof:
  title: {de: Zuschlag auf die Normalkräfte für ein hohes Dach, en: Increase of the normal forces for a high roof}
  symbol: k_Da
  for: direction
  value: max(1, M_tot[top_storey] / (V_tot[top_storey] * top_storey.height)) if has_roof_shape else 1

rc_frame_shears:
  title: {de: Querkräfte des Rahmens je Lastfall, en: Shears of the frame by load case}
  for: storey, bracing, direction
  value: >-
    [rc_k_roof * k_static * v for v in static_response.signed_shears[storey, bracing]] if is_static_model
    else [rc_k_roof * V_bracing_from]

rc_frame_forces:
  title: {de: Stabwerk der Rahmen, en: Analysis of the frames}
  readings: CP2
  procedure: frame_grid.forces
  with:
    frames: >-
      [row(name=b, x_1=b.x_1, y_1=b.y_1, x_2=b.x_2, y_2=b.y_2, bays=b.concrete_bays,
      storeys=[row(name=s, height=s.height, EI_column=rc_column_EI[rc_frame_column[s, b], bracing_direction[b]],
      EA_column=rc_column_grade[rc_frame_column[s, b]].E_c * rc_column_A_c[rc_frame_column[s, b]],
      EI_beam=rc_beam_EI[rc_frame_beam[s, b]], slab=rc_frame_load[s, b], own=rc_beam_weight[rc_frame_beam[s, b]],
      regions=[row(x=r.x, y=r.y) for r in tributary[s].regions if r.wall == b.name and r.kind == "wall"],
      column_weight=rc_frame_G_column[s, b], V=V_Ed_bracing[s, b],
      V_x=rc_frame_shears[s, b, "x"], V_y=rc_frame_shears[s, b, "y"]) for s in rc_frame_storeys[b]]) for b in rc_frames]
    signed: is_static_model

rc_frame_M_column:
  title: {de: Größtes Moment der Rahmenstützen, en: Greatest moment in the frame's columns}
  symbol: M_S
  for: storey, bracing
  applies: rc_is_frame
  unit: kN*m
  value: rc_frame_forces.M_column[storey, bracing]

rc_frame_V_column:
  title: {de: Größte Querkraft der Rahmenstützen, en: Greatest shear in the frame's columns}
  symbol: V_S
  for: storey, bracing
  applies: rc_is_frame
  unit: kN
  value: rc_frame_forces.V_column[storey, bracing]

rc_frame_N_max:
  title: {de: Größte Normalkraft der Rahmenstützen, en: Greatest normal force in the frame's columns}
  symbol: N_S,max
  clause: 8.3.7.1 (3)
  for: storey, bracing
  applies: rc_is_frame
  unit: kN
  value: max(c.N_foot + force_of_both(c.N_x, c.N_y) for c in rc_frame_forces.normal[storey, bracing])

rc_frame_N_min:
  title: {de: Kleinste Normalkraft der Rahmenstützen, en: Least normal force in the frame's columns}
  symbol: N_S,min
  clause: 8.3.7.1 (3)
  for: storey, bracing
  applies: rc_is_frame
  unit: kN
  value: min(c.N_head - force_of_both(c.N_x, c.N_y) for c in rc_frame_forces.normal[storey, bracing])

rc_frame_M_hogging:
  title: {de: Größtes Stützmoment der Riegel, en: Greatest hogging moment in the beams}
  symbol: M_R,o
  clause: 8.3.6.1 (2)
  for: storey, bracing
  applies: rc_is_frame
  unit: kN*m
  value: rc_frame_forces.M_hogging[storey, bracing]

rc_frame_M_sagging:
  title: {de: Größtes positives Moment der Riegel, en: Greatest sagging moment in the beams}
  symbol: M_R,u
  clause: 8.3.6.1 (2)
  for: storey, bracing
  applies: rc_is_frame
  unit: kN*m
  value: rc_frame_forces.M_sagging[storey, bracing]

rc_frame_V_beam:
  title: {de: Größte Querkraft der Riegel, en: Greatest shear in the beams}
  symbol: V_R
  clause: 8.3.6.1 (2)
  for: storey, bracing
  applies: rc_is_frame
  unit: kN
  value: rc_frame_forces.V_beam[storey, bracing]

rc_column_places:
  title: {de: Rahmen und Geschosse der Stütze, en: Frames and storeys of the column}
  for: column
  value: "[row(storey=s, frame=b) for b in rc_frames for s in b.storeys if column in rc_frame_column_rows[s, b]]"

rc_beam_places:
  title: {de: Rahmen und Geschosse des Riegels, en: Frames and storeys of the beam}
  for: beam
  value: "[row(storey=s, frame=b) for b in rc_frames for s in b.storeys if beam in rc_frame_beam_rows[s, b]]"

rc_column_is_computed:
  title: {de: Die Rahmen liefern die Schnittgrößen der Stütze, en: The frames give the column's forces}
  for: column, direction
  value: rc_column_is_framed and any(bracing_direction[p.frame] == direction for p in rc_column_places)

rc_beam_is_computed:
  title: {de: Die Rahmen liefern die Schnittgrößen des Riegels, en: The frames give the beam's forces}
  for: beam
  value: rc_beam_is_framed and count(rc_beam_places) > 0

rc_beam_columns:
  title: {de: Stützen an den Enden des Riegels, en: Columns at the beam's ends}
  for: beam
  value: "[c for c in columns if any(c in rc_frame_column_rows[p.storey, p.frame] for p in rc_beam_places)]"

rc_column_M_model:
  title: {de: Moment der Stütze aus den Rahmen, en: Moment of the column from the frames}
  symbol: M_Ed
  for: column, direction
  unit: kN*m
  value: max(rc_frame_M_column[p.storey, p.frame] for p in rc_column_places if bracing_direction[p.frame] == direction)

rc_column_V_model:
  title: {de: Querkraft der Stütze aus den Rahmen, en: Shear of the column from the frames}
  symbol: V_Ed
  for: column, direction
  unit: kN
  value: max(rc_frame_V_column[p.storey, p.frame] for p in rc_column_places if bracing_direction[p.frame] == direction)

rc_column_N_max_model:
  title: {de: Größte Normalkraft aus den Rahmen, en: Greatest normal force from the frames}
  symbol: N_Ed,max
  for: column
  unit: kN
  value: max(rc_frame_N_max[p.storey, p.frame] for p in rc_column_places)

rc_column_N_min_model:
  title: {de: Kleinste Normalkraft aus den Rahmen, en: Least normal force from the frames}
  symbol: N_Ed,min
  for: column
  unit: kN
  value: min(rc_frame_N_min[p.storey, p.frame] for p in rc_column_places)

rc_beam_hogging_model:
  title: {de: Stützmoment aus den Rahmen, en: Hogging moment from the frames}
  symbol: M_Ed,o
  clause: 8.3.6.1 (2)
  for: beam
  unit: kN*m
  value: max(rc_frame_M_hogging[p.storey, p.frame] for p in rc_beam_places)

rc_beam_sagging_model:
  title: {de: Positives Moment aus den Rahmen, en: Sagging moment from the frames}
  symbol: M_Ed,u
  clause: 8.3.6.1 (2)
  for: beam
  unit: kN*m
  value: max(rc_frame_M_sagging[p.storey, p.frame] for p in rc_beam_places)

rc_beam_V_model:
  title: {de: Querkraft des Riegels aus den Rahmen, en: Shear of the beam from the frames}
  symbol: V_Ed
  clause: 8.3.6.1 (2)
  for: beam
  unit: kN
  value: max(rc_frame_V_beam[p.storey, p.frame] for p in rc_beam_places)

rc_beam_N_model:
  title: {de: Längskraft des Riegels aus der Decke, en: Axial force of the beam from the floor}
  symbol: N_Ed
  clause: 8.3.6.1 (2)
  for: beam
  unit: kN
  value: max(F_Ed_bracing[p.storey, p.frame] for p in rc_beam_places)

rc_column_has_own_forces:
  title: {de: Schnittgrößen der Stütze sind angegeben, en: The column's forces are stated}
  for: column
  value: >-
    not all(rc_column_is_computed[d] for d in directions) or stated(column.M_Ed_x) or stated(column.M_Ed_y)
    or stated(column.V_Ed_x) or stated(column.V_Ed_y) or stated(column.N_Ed_max) or stated(column.N_Ed_min)
  safe_side: Forces that are not stated are the frames', which have the right q and second-order factor.

rc_beam_has_own_forces:
  title: {de: Schnittgrößen des Balkens sind angegeben, en: The beam's forces are stated}
  for: beam
  value: >-
    not rc_beam_is_computed or stated(beam.M_Ed_hogging) or stated(beam.M_Ed_sagging) or stated(beam.V_Ed)
    or stated(beam.N_Ed)
  safe_side: Forces that are not stated are the frames', which have the right q and second-order factor.

rc_all_is_computed:
  title: {de: Alle Schnittgrößen und Biegewiderstände sind berechnet, en: All forces and bending resistances are computed}
  clause: 8.1.3 (1)
  value: >-
    (rc_has_frames or rc_has_walls) and not rc_has_stated_forces and (not rc_has_walls or rc_walls_are_computed)
    and not (rc_has_columns and any(stated(c.M_Rd_x) or stated(c.M_Rd_y) for c in columns))
    and not (rc_has_beams and any(stated(b.M_Rd_hogging) or stated(b.M_Rd_sagging) for b in beams))
  safe_side: Any stated force or bending resistance brings back the attestation.
