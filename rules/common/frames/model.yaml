section:
  title: {de: Rahmen aus Wänden und Deckenstreifen, en: Frames of walls and slab strips}
  applies: has_frames
  document: ""
  source: mechanics

building.concrete_slabs:
  title: {de: Flächig aufgelagerte Stahlbetondecken, en: Reinforced concrete slabs that bear on the walls}
  help:
    de: Rahmenwirkung setzt sie voraus. Nach DIN EN 1996-1-1/NA verkürzen sie die Knicklänge; ohne Angabe wird
      das nicht genutzt.
    en: Frame action presumes them. Under DIN EN 1996-1-1/NA they shorten the buckling length; unless stated,
      no use is made of that.
  input: yes-no

storeys.slab_E:
  title: {de: Elastizitätsmodul der Decke, en: Modulus of elasticity of the slab}
  help:
    de: Für das Schalenmodell und die Rahmenwirkung von Wänden ohne angegebenes ψ. Ungerissen; beide rechnen
      mit der Hälfte.
    en: For the shell model, and the frame action of walls without a stated ψ. Uncracked; both take half of it.
  symbol: E_D
  input: number
  unit: N/mm^2
  plausible: [5000 N/mm^2, 40000 N/mm^2]

has_frames:
  title: {de: Lineare Berechnung mit Rahmenwirkung, en: Linear analysis with frame action}
  value: analysis.frame_action and method in ["lateral-force", "modal"] and not is_shell

is_restrained:
  title: {de: Die Decken spannen die Wand ein, en: The slabs restrain the wall}
  for: wall
  value: has_frames and is_masonry_material and is_shear_wall

can_be_restrained:
  title: {de: Schubwand aus Mauerwerk mit Rahmenwirkung, en: Masonry shear wall with frame action}
  private: yes
  for: wall
  value: analysis.frame_action and is_masonry_material and is_shear_wall

joins_frame:
  title: {de: Die Einspannung wird gerechnet, en: The restraint is computed}
  private: yes
  for: storey, wall
  value: can_be_restrained and not stated(wall_forces[storey, wall].psi)
  safe_side: A wall without a stated ψ takes its forces from the frame.

in_frame:
  title: {de: Die Schnittgrößen kommen aus dem Rahmen, en: The forces come from the frame}
  for: storey, wall
  value: has_frames and joins_frame

frame_layout:
  title: {de: Rahmen im Grundriss, en: Frames in plan}
  readings: [R1, L53]
  private: yes
  procedure: frame_layout.frames
  with:
    storeys: storeys
    piers: >-
      [row(storey=s, wall=w, direction=w.direction, offset=offset[w], station=station[w], skew=beta[w],
      length=w.length, thickness=w.thickness, joins=joins_frame[s, w])
      for w in walls if can_be_restrained[w] for s in w.storeys]
    corners: slab_corners
    least_span: 0.25[m]

frame_walls:
  title: {de: Wände in Rahmen, en: Walls in frames}
  cases:
    - {when: "any(joins_frame[s, w] for w in walls for s in w.storeys)", then: frame_layout.walls}
    - then: "[w for w in walls if false]"

frame_of:
  title: {de: Rahmen in der Achse der Wand, en: Frame on the axis of wall}
  for: wall
  applies: wall in frame_walls
  value: frame_layout.frame[wall]

frame_station:
  title: {de: Lage der Wandmitte im Rahmen, en: Position of the wall's centre in its frame}
  symbol: s
  private: yes
  for: wall
  unit: m
  applies: wall in frame_walls
  value: frame_layout.at[wall]

# A frame is named after the first wall along its axis.
frames:
  title: {de: Rahmen, en: Frames}
  member: {de: Achse der Wand, en: axis of wall}
  index: frame
  of: walls
  members: distinct(frame_of[w] for w in frame_walls)
  implied: frame_of[wall]

walls_of_frame:
  title: {de: Wände des Rahmens, en: Walls of the frame}
  for: frame
  value: "[w for w in frame_walls if frame_of[w] == frame]"

V_free:
  title: {de: Querkraft der Wand als Kragarm, en: Shear in the wall as a cantilever}
  symbol: V_K
  for: storey, wall
  unit: kN
  applies: is_restrained or (shows_rigid_beams and is_shear_wall)
  cases:
    - {when: direction_combination == "separate", then: "max(V_along, V_across)"}
    - {when: direction_combination == "srss", then: sqrt(V_along^2 + V_across^2)}
    - {then: "max(V_along + share_30 * V_across, share_30 * V_along + V_across)"}

arm_above:
  title: {de: Hebelarm der Querkraft über der Decke, en: Arm of the shear above the slab}
  symbol: e_D
  private: yes
  for: storey
  unit: m
  value: e_roof if storey == top_storey and has_roof_shape else 0[m]

frame_piers:
  title: {de: Stiele des Rahmens, en: Piers of the frame}
  private: yes
  for: frame
  value: >-
    [row(storey=s, name=w, at=frame_station[w], EI=EI[w], EA=E[w] * A[w], on=frame_layout.on[s, w])
    for s in storeys for w in walls_of_frame if stands_in[s, w]]

frame_strips:
  title: {de: Riegel des Rahmens, en: Strips of the frame}
  private: yes
  for: frame
  value: "[r for s in storeys for w in walls_of_frame if stands_in[s, w] for r in strips_from[s, w]]"

frame_forces:
  title: {de: Schnittgrößen des ebenen Rahmens, en: Forces in the plane frame}
  readings: [R1, R2]
  for: frame
  procedure: frame.forces
  with:
    storeys: "[row(name=s, height=s.height) for s in storeys]"
    walls: >-
      [row(storey=p.storey, name=p.name, at=p.at, EI=p.EI, EA=p.EA, on=p.on, V=V_free[p.storey, p.name],
      M=V_free[p.storey, p.name] * arm_above[p.storey]) for p in frame_piers]
    strips: >-
      [row(storey=r.storey, start=r.start, end=r.end, hinge=r.hinge, stiffness=r.stiffness,
      limit=min(V_yield[r.storey, r.start], V_yield[r.storey, r.other] if r.end != "" else V_borne[r.storey, r.other]))
      for r in frame_strips]
