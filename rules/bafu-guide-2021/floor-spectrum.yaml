section:
  title: {de: Eigener Bedarf über dem Einbindungshorizont, en: Stated demands above the level of fixity}
  document: BAFU 2021
  source: bafu-guide
  clause: 4.5.2
  private: yes

spectrum_points:
  title: {de: Punkte des Stockwerkantwortspektrums, en: Points of the floor spectrum}
  for: wall
  value: "[p for p in floor_spectra if p.wall == wall]"

has_spectrum:
  title: {de: Stockwerkantwortspektrum angegeben, en: A floor spectrum is stated}
  for: wall
  value: count(spectrum_points) > 0

S_floor:
  title: {de: Stockwerkantwortspektrum, en: Floor spectrum}
  readings: B25
  symbol: S_St
  for: wall
  takes: {T: s}
  unit: m/s^2
  cases:
    - {when: all(p.period > T for p in spectrum_points), then: max(p.acceleration for p in spectrum_points)}
    - when: all(p.period <= T for p in spectrum_points)
      then: max(p.acceleration for p in spectrum_points if all(o.period <= p.period for o in spectrum_points))
    - then: max(between(T, a.period, a.acceleration, b.period, b.acceleration)
        for a in spectrum_points for b in spectrum_points
        if a.period <= T < b.period and not any(a.period < p.period < b.period for p in spectrum_points))

has_own_acceleration:
  title: {de: Eigene Beschleunigung angegeben, en: An acceleration is stated}
  clause: 4.5.1
  for: wall
  value: stated(wall.floor_acceleration) or has_spectrum
  safe_side: Without a floor spectrum the guide prescribes eq. (43).

a_own:
  title: {de: Beschleunigung des Stockwerks, en: Acceleration of the floor}
  clause: 4.5.1
  eq: 12
  symbol: a_St
  for: wall
  applies: has_own_acceleration
  unit: m/s^2
  cases:
    - {when: not has_spectrum, then: wall.floor_acceleration}
    - then: max(S_floor(0[s]), S_floor(otherwise(wall.period, 0[s])), otherwise(wall.floor_acceleration, 0[m/s^2]))
  safe_side: The greatest of the stated accelerations counts, and the guide takes a wall without a period as rigid.

has_own_displacement:
  title: {de: Eigener Verformungsbedarf angegeben, en: A displacement demand is stated}
  for: wall
  value: stated(wall.dynamic_displacement) or has_spectrum
  safe_side: Without a demand of the user's own the guide prescribes eq. (24).

w_own:
  title: {de: Eigener Verformungsbedarf, en: Stated displacement demand}
  eq: 24
  symbol: w_St
  for: wall
  takes: {T: s}
  unit: m
  cases:
    - {when: not has_spectrum, then: wall.dynamic_displacement}
    - then: max(S_floor(T) * (T / (2 * pi))^2, otherwise(wall.dynamic_displacement, 0[m]))
  safe_side: The greater of the stated demands counts.
