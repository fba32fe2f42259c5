section:
  title: {de: Wand und Lasten, en: Wall and loads}
  document: BAFU 2021
  source: bafu-guide

loads:
  title: {de: Lasten der Wand, en: Loads of the wall}
  clause: 4.5.1
  for: wall
  value: "[f for f in floor_loads if f.wall == wall]"

G_v:
  title: {de: Vertikallast der Decke, en: Vertical load of the floor}
  clause: 4.5.1
  for: load
  unit: kN/m
  cases:
    - {when: stated(load.F_h) and not (stated(load.G_v) or stated(load.G_h)), then: 0}
    - {when: "is_ranged[load.wall]", then: "k_v[load.wall] * load.G_v"}
    - {then: load.G_v}
  safe_side: Only a row that states a restraint and no weight counts as unloaded; it is no floor to the
    evidence.

G_h:
  title: {de: Horizontal beschleunigtes Gewicht der Decke, en: Weight of the floor that is accelerated}
  clause: 4.5.1
  for: load
  unit: kN/m
  cases:
    - {when: stated(load.F_h) and not (stated(load.G_v) or stated(load.G_h)), then: 0}
    - {when: "is_ranged[load.wall]", then: "k_h[load.wall] * load.G_h"}
    - {then: load.G_h}
  safe_side: Only a row that states a restraint and no weight counts as unloaded; it is no floor to the
    evidence.

F_r:
  title: {de: Rückhaltekraft mit Reibung, en: Restraining force with friction}
  clause: ["4.1", 4.5.1]
  private: yes
  symbol: F_h,tot
  for: load
  unit: kN/m
  cases:
    - {when: "is_ranged[load.wall]", then: "k_r[load.wall] * (load.F_h + load.friction * G_v)"}
    - {when: load.friction > 0, then: load.F_h + load.friction * G_v}
    - {then: load.F_h}

has_measure:
  title: {de: Massnahme geplant, en: A measure is planned}
  clause: "6.4"
  source: mechanics
  for: wall
  value: any(m.wall == wall for m in measures)

top_to_be_held:
  title: {de: Halterung des Wandkopfs geplant, en: The top is to be held}
  clause: "6.4"
  source: mechanics
  for: wall
  value: any(m.wall == wall and m.kind == "hold-top" for m in measures)

leaves_to_be_tied:
  title: {de: Verbindung der Schalen geplant, en: The leaves are to be tied}
  clause: "6.4"
  source: mechanics
  for: wall
  value: any(m.wall == wall and m.kind == "tie-leaves" for m in measures)

planned_anchors:
  title: {de: Geplante Anker, en: Planned anchors}
  clause: "6.4"
  for: wall
  value: '[m for m in measures if m.wall == wall and m.kind == "anchor"]'

g_w:
  title: {de: Gewicht je Wandfläche, en: Weight per area of wall}
  clause: 4.5.1
  for: wall
  unit: kN/m^2
  value: wall.unit_weight * wall.thickness

G_v_tot:
  title: {de: Normalkraft am Wandfuss, en: Normal force at the wall's foot}
  clause: 4.5.1
  for: wall
  unit: kN/m
  cases:
    - {when: is_plain, then: "g_w * wall.height + sum(G_v[f] for f in loads)"}
    - {then: "N_at(0[m])"}

G_heavy:
  title: {de: Gewicht der Wand aus schwerem Mauerwerk, en: Weight of the wall in heavy masonry}
  clause: "3.2"
  readings: B22
  private: yes
  symbol: G_24
  for: wall
  unit: kN/m
  value: 24[kN/m^3] * wall.thickness * wall.height

floor_levels:
  title: {de: Höhen der aufliegenden Decken, en: Levels of the floors that bear on the wall}
  clause: "4.4"
  for: wall
  value: distinct(f.level for f in loads if G_v[f] > 0)

storey_height_below:
  title: {de: Höhe des Geschosses, en: Height of the storey}
  clause: "4.4"
  symbol: H_st
  for: wall
  takes: {z: m}
  unit: m
  value: min(z - z_u for z_u in concat([0[m]], floor_levels) if z_u < z)

overburden_ratio:
  title: {de: Auflast zu Eigengewicht im ungünstigsten Geschoss, en: Overburden to weight in the worst storey}
  clause: "4.4"
  readings: B6
  symbol: (O/W)
  for: wall
  cases:
    - {when: count(floor_levels) == 0, then: 0}
    - when: is_plain
      then: max(sum(G_v[f] for f in loads if f.level == z) / (g_w * storey_height_below(z)) for z in floor_levels)
    - then: max(sum(G_v[f] for f in loads if f.level == z) / (G_above(z - storey_height_below(z)) - G_above(z))
        for z in floor_levels)

regular_bond:
  title: {de: "Regelmässiger Verband (C, D, E)", en: "Regular bond (C, D, E)"}
  clause: "4.2"
  for: wall
  value: wall.bond in ["C", "D", "E"]

q:
  title: {de: Verhaltensbeiwert, en: Behaviour factor}
  clause: Tab. 4
  for: wall
  cases:
    - when: is_ranged and overburden_ratio * share_high["G_v"] * k_t * k_gamma
        >= k_v * share_low["thickness"] * share_low["unit_weight"]
      then: 1.0
      readings: B26
    - {when: regular_bond and overburden_ratio < 1.0, steps: Table 4 has two values only., then: 1.5}
    - {then: 1.0}

mean_storey_height:
  title: {de: Mittlere Geschosshöhe des Gebäudes, en: Mean storey height of the building}
  clause: "4.1"
  readings: B16
  private: yes
  symbol: H_m
  unit: m
  value: building.height / building.storey_count

listed_levels:
  title: {de: "Höhen von Fuss, Kopf und aufgeführten Decken", en: "Levels of the foot, top and listed floors"}
  clause: "4.1"
  private: yes
  for: wall
  value: distinct(concat([0[m]], [f.level for f in loads], [wall.height]))

tall_stretches:
  title: {de: Hohe Wandabschnitte ohne aufgeführte Decke, en: Tall stretches of wall without a listed floor}
  clause: "4.1"
  private: yes
  for: wall
  value: "[row(low=low, rise=high - low, storeys=min(floor((high - low) / mean_storey_height + 0.5), 30))
    for low in listed_levels for high in listed_levels
    if high > low + 4.5[m] and not any(low < z < high for z in listed_levels)]"

unlisted_levels:
  title: {de: Geschossgrenzen ohne aufgeführte Decke, en: Storey levels without a listed floor}
  clause: ["4.1", 4.5.1]
  private: yes
  for: wall
  cases:
    - when: count(tall_stretches) > 0
      then: "[s.low + s.rise * n / s.storeys for s in tall_stretches if s.storeys > 1
        for n in steps(0, s.storeys, s.storeys) if 0 < n < s.storeys]"
      readings: B16
    - {then: "[s.low for s in tall_stretches]"}
