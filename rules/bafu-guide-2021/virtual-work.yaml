# Eq. (1) for any floors and any hinge, with the control point moved by 1. The guide's eq. (7),
# (17), (32) and (39) are special cases of these sums.
section:
  title: {de: Virtuelle Arbeit, en: Virtual work}
  document: BAFU 2021
  source: bafu-guide

d_x:
  title: {de: Virtuelle Verschiebung, en: Virtual displacement}
  clause: 4.5.1
  for: wall, mechanism
  takes: {z: m}
  cases:
    - {when: z <= z_p or z > z_t, then: 0}
    - {when: z <= z_k, then: (z - z_p) / h_1, eq: 3}
    - {then: (z_t - z) / h_2, clause: 4.6.1, eq: 31}

moving_loads:
  title: {de: Mitbewegte Decken, en: Floors that move with the wall}
  clause: [4.5.1, 4.6.1]
  for: wall, mechanism
  value: "[f for f in loads if z_p < f.level and (f.level < z_t or not bulges)]"

G_w:
  title: {de: Eigengewicht der bewegten Wand, en: Weight of the moving wall}
  clause: 4.5.1
  for: wall, mechanism
  unit: kN/m
  cases:
    - {when: is_plain, then: "g_w * (z_t - z_p)"}
    - {then: "G_above(z_p) - G_above(z_t)"}

G_h_tot:
  title: {de: Horizontal beschleunigtes Gewicht, en: Weight that is accelerated}
  clause: 4.5.1
  readings: B8
  for: wall, mechanism
  unit: kN/m
  value: G_w + sum(G_h[f] for f in moving_loads)

N_1:
  title: {de: Normalkraft im Drehpunkt, en: Normal force at the pivot}
  clause: 4.5.1
  for: wall, mechanism
  unit: kN/m
  cases:
    - {when: is_plain, then: "g_w * (wall.height - z_p) + sum(G_v[f] for f in loads if f.level > z_p)"}
    - {then: "N_at(z_p)"}

N_2:
  title: {de: Normalkraft im Gelenk, en: Normal force at the hinge}
  clause: 4.6.1
  for: wall, mechanism
  applies: bulges
  unit: kN/m
  cases:
    - {when: is_plain, then: "g_w * (wall.height - z_k) + sum(G_v[f] for f in loads if f.level > z_k)"}
    - {then: "N_at(z_k)"}

a_w:
  title: {de: Druckzone im Drehpunkt, en: Compression zone at the pivot}
  clause: 4.5.1
  eq: 6
  for: wall, mechanism
  unit: m
  cases:
    - {when: is_plain, then: "N_1 / (0.85 * wall.f_xd)"}
    - {then: "N_1 / (0.85 * f_at(z_p))"}

a_w_2:
  title: {de: Druckzone im Gelenk, en: Compression zone at the hinge}
  clause: 4.6.1
  eq: 30
  for: wall, mechanism
  applies: bulges
  unit: m
  cases:
    - {when: is_plain, then: "N_2 / (0.85 * wall.f_xd)"}
    - {then: "N_2 / (0.85 * f_at(z_k))"}

W_G:
  title: {de: Arbeit gegen die Vertikallasten, en: Work against the vertical loads}
  clause: 4.5.1
  for: wall, mechanism
  unit: kN/m
  cases:
    - when: not is_plain and bulges
      then: N_1 * (t_at(z_p) - a_w) / (2 * h_1) + N_2 * (t_at(z_k) - a_w_2) / 2 * (1 / h_1 + 1 / h_2)
        - abs(M_e(z_p) / h_1 - M_e(z_k) * (1 / h_1 + 1 / h_2))
      clause: ["4.6", "4.1"]
      readings: B23
    - when: not is_plain
      then: (N_1 * (t_at(z_p) - a_w) / 2 - abs(M_e(z_p))) / h_1
      clause: ["4.5", "4.1"]
      readings: B23
    - when: bulges
      then: N_1 * (wall.thickness - a_w) / (2 * h_1) + N_2 * (wall.thickness - a_w_2) / 2 * (1 / h_1 + 1 / h_2)
      clause: 4.6.1
      eq: 32
      readings: B2
    - {then: N_1 * (wall.thickness - a_w) / (2 * h_1), eq: 7}

W_F:
  title: {de: Arbeit gegen die Rückhaltekräfte, en: Work against the restraining forces}
  clause: 4.5.1
  eq: 2
  for: wall, mechanism
  unit: kN/m
  cases:
    - when: count(anchors) > 0
      then: sum(F_r[f] * d_x(f.level) for f in moving_loads) + sum(m.F_h * d_x(m.level) for m in anchors)
      readings: B9
    - {then: "sum(F_r[f] * d_x(f.level) for f in moving_loads)"}

W_E:
  title: {de: Arbeit der Trägheitskräfte bei 1 g, en: Work of the inertia forces at 1 g}
  clause: 4.5.1
  eq: 2
  for: wall, mechanism
  unit: kN/m
  cases:
    - {when: is_plain, then: "G_w / 2 + sum(G_h[f] * d_x(f.level) for f in moving_loads)"}
    - {then: "sum(p.G * d_x(p.z) for p in wall_pieces) + sum(G_h[f] * d_x(f.level) for f in moving_loads)"}

alpha_0:
  title: {de: Abhebegrenze, en: Uplift factor}
  clause: "4.1"
  eq: 1
  for: wall, mechanism
  value: (W_G + W_F) / W_E

d_x_squared:
  title: {de: Mittleres Verschiebungsquadrat der Teilstücke, en: Mean square displacement of the pieces}
  clause: 4.5.1
  symbol: chi
  for: wall
  cases:
    - {when: wall.pieces == 1, then: 0.5^2}
    - {then: 1 / 3 - 1 / (12 * wall.pieces^2), readings: B10}

W_2:
  title: {de: Gewichte mal Verschiebungsquadrat, en: Weights times squared displacement}
  clause: 4.5.1
  eq: 9
  for: wall, mechanism
  unit: kN/m
  cases:
    - {when: is_plain, then: "G_w * d_x_squared + sum(G_h[f] * d_x(f.level)^2 for f in moving_loads)"}
    - {then: "sum(p.G * d_x(p.z)^2 for p in wall_pieces) + sum(G_h[f] * d_x(f.level)^2 for f in moving_loads)"}

M_star:
  title: {de: Modale Masse, en: Modal mass}
  clause: [4.5.1, 4.6.1]
  eq: 9
  symbol: M*
  for: wall, mechanism
  unit: t/m
  value: W_E^2 / (g * W_2)

e_star:
  title: {de: Anteil der modalen Masse, en: Share of the modal mass}
  clause: [4.5.1, 4.6.1]
  eq: 10
  symbol: e*
  for: wall, mechanism
  value: g * M_star / G_h_tot

a_0_star:
  title: {de: Grenzbeschleunigung des Einmassenschwingers, en: Limit acceleration of the oscillator}
  clause: [4.5.1, 4.6.1]
  eq: 11
  symbol: a*_0
  for: wall, mechanism
  unit: m/s^2
  value: alpha_0 * g / e_star

Gamma:
  title: {de: Partizipationsfaktor, en: Participation factor}
  clause: [4.5.2, 4.6.2]
  eq: 18
  for: wall, mechanism
  value: W_E / W_2

lever_loss:
  title: {de: Verlust an Hebelarm je Verschiebung, en: Loss of lever arm per displacement}
  clause: 4.5.2
  symbol: u
  for: wall, mechanism
  takes: {z: m}
  cases:
    - {when: z <= z_k, then: (z - z_p) / h_1, eq: 16}
    - {then: "1 + (min(z, z_t) - z_k) * h_1 / h_2^2", clause: 4.6.2, eq: 37}

G_u:
  title: {de: Vertikallasten mal Verlust an Hebelarm, en: Vertical loads times loss of lever arm}
  clause: 4.5.2
  for: wall, mechanism
  unit: kN/m
  cases:
    - when: not is_plain
      then: sum(p.G * lever_loss(p.z) for p in wall_pieces) + G_above(z_t) * lever_loss(z_t)
        + sum(G_v[f] * lever_loss(min(f.level, z_t)) for f in loads if f.level > z_p)
    - when: bulges
      then: g_w * (h_1 + h_2 + (wall.height - z_t) * (1 + h_1 / h_2))
        + sum(G_v[f] * lever_loss(f.level) for f in loads if f.level > z_p)
      clause: 4.6.2
      eq: 39
    - {then: "G_w / 2 + sum(G_v[f] * lever_loss(f.level) for f in moving_loads)", eq: 17}

d_k0:
  title: {de: Verschiebung des Kontrollpunkts beim Einsturz, en: Displacement of the control point at collapse}
  clause: [4.5.2, 4.6.2]
  eq: 17
  symbol: d_k,0
  for: wall, mechanism
  unit: m
  value: (W_G + W_F) * h_1 / G_u

d_k0_star:
  title: {de: Verschiebung des Einmassenschwingers beim Einsturz, en: Displacement of the oscillator at collapse}
  clause: [4.5.2, 4.6.2]
  eq: 19
  symbol: d*_k,0
  for: wall, mechanism
  unit: m
  value: d_k0 / Gamma

d_ku_star:
  title: {de: Verschiebungsvermögen, en: Displacement capacity}
  clause: [4.5.2, 4.6.2]
  eq: 20
  symbol: d*_k,u
  for: wall, mechanism
  unit: m
  cases:
    - when: count(loose_bearings) > 0
      then: min(0.4 * d_k0_star, min(loose_bearings) / Gamma, otherwise(wall.displacement_limit, d_k0) / Gamma)
    - {when: stated(wall.displacement_limit), then: "min(0.4 * d_k0_star, wall.displacement_limit / Gamma)"}
    - {then: 0.4 * d_k0_star}
  safe_side: Without a stated limit eq. (20) holds as printed, and every output says that bearings and
    restraints are presumed to last that far.
