section:
  title: {de: Resonanz nicht tragender Bauteile, en: Resonance of non-structural parts}
  document: ""
  source: mechanics

period_is_too_long:
  title: {de: Die Schwingzeit lässt die Rahmenwirkung aus, en: The period leaves out the frame action}
  value: analysis.frame_action and (is_modal or not (stated(analysis.T_1_x) and stated(analysis.T_1_y)))
  safe_side: A missing period makes it true, and the part then resonates.

part_detuning:
  title: {de: Abstand von der Resonanz, en: Distance from resonance}
  help: {de: Die ungünstigere Richtung zählt., en: The worse direction counts.}
  symbol: Δ_T
  for: part
  cases:
    - {when: stated(part.period) and part.period == 0, then: 1}
    - {when: not stated(part.period) or period_is_too_long, readings: J2, then: 0}
    - {belongs_to: common/masonry/ground, when: has_ground, readings: KG2, then: 0}
    - {when: is_modal and known(eigenmodes), then: modal_detuning(part.period)}
    - when: all(known(T_1[d]) and not plateau_stands_in[d] for d in directions) and not has_flexible_floors
      then: min(abs(1 - part.period / T_1[d]) for d in directions)
    - {readings: J2, then: 0}
  safe_side: A missing period gives resonance, the worst case.
