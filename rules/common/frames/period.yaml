# Restrained walls, in a frame or with a stated ψ, are stiffer than cantilevers.
section:
  title: {de: Schwingzeit mit Rahmenwirkung, en: Period with frame action}
  applies: has_frames
  document: ""
  source: mechanics

has_stated_psi:
  title: {de: Für eine Wand der Richtung ist ψ angegeben, en: A wall of the direction has a stated ψ}
  private: yes
  for: direction
  value: any(can_be_restrained[w] and not joins_frame[s, w] for s in storeys for w in shear_walls[s])

is_stiffened:
  title: {de: Die Decken versteifen die Richtung, en: The slabs stiffen the direction}
  private: yes
  for: direction
  value: has_stated_psi or any(is_coupled[s, w] for s in storeys for w in shear_walls[s])

frame_period_ratio:
  title: {de: Schwingzeit der Rahmen zu der der Kragarme, en: Period of the frames over that of the cantilevers}
  symbol: T_R/T_K
  readings: L57
  private: yes
  for: direction
  procedure: frame.period_ratio
  with:
    storeys: "[row(name=s, height=s.height, mass=m[s]) for s in storeys]"
    walls: "[p for f in frames if f.direction == direction for p in frame_piers[f]]"
    strips: >-
      [row(storey=r.storey, start=r.start, end=r.end, hinge=r.hinge, stiffness=r.stiffness)
      for f in frames if f.direction == direction for r in frame_strips[f]]

T_frame_basis:
  title: {de: Schwingzeit ohne Rahmenwirkung, en: Period without frame action}
  symbol: T_K
  for: direction
  unit: s
  value: T_dominant if is_modal else T_unrestrained

shortened_period:
  title: {de: Durch die Rahmen verkürzte Schwingzeit, en: Period as the frames shorten it}
  symbol: T_R
  readings: L57
  private: yes
  for: direction
  takes: {T: s}
  unit: s
  cases:
    - {when: T <= T_B or not is_stiffened, then: T}
    - {when: has_stated_psi, then: "min(T, T_C)"}
    - {then: "max(frame_period_ratio * T, T_B)"}

# The choice of the method reads the period, so this cannot ask for `method`.
frames_give_period:
  title: {de: Die Schwingzeit folgt aus den Rahmen, en: The period follows from the frames}
  private: yes
  value: analysis.frame_action and otherwise(analysis.method, "lateral-force") == "lateral-force"
  safe_side: The shorter period never lowers the forces.

T_frame:
  title: {de: Schwingzeit mit Rahmenwirkung, en: Period with frame action}
  symbol: T_R
  for: direction
  unit: s
  output: yes
  value: shortened_period(T_unrestrained)

k_frame:
  title: {de: Erhöhung für die kürzere Schwingzeit der Rahmen, en: Increase for the frames' shorter period}
  symbol: k_R
  readings: L57
  private: yes
  for: direction
  value: max(design_spectrum(shortened_period(T_frame_basis), q) / design_spectrum(T_frame_basis, q), 1)

frame_period:
  title: {de: Die Schwingzeit liegt für die Rahmen auf der sicheren Seite, en: The period is on the safe side for the frames}
  part_of: masonry_walls
  for: direction
  applies: is_stiffened and not is_modal and not period_is_stated
  require: T_1 <= max(T_frame, T_C)
