section:
  title: {de: "Mauerwerk: Wandnachweise", en: "Masonry: wall checks"}
  applies: has_masonry_walls
  source: ks-guide

has_masonry_walls:
  title: {de: Tragende Wände aus Mauerwerk, en: Load-bearing masonry walls}
  clause: 11.1 (1)
  source: standard
  value: is_masonry or (known(walls) and any(is_masonry_material[w] for w in walls))

masonry_walls:
  title: {de: Tragfähigkeit der Mauerwerkswände, en: Resistance of the masonry walls}
  clause: [7.2.2 (1), 11.7.3 (1)]
  source: standard
  all: [masonry_q_shared, wall_compression, wall_slenderness, wall_buckling, wall_shear]

masonry_q_shared:
  title: {de: Verhaltensbeiwert passt zu den Schubwänden aus Mauerwerk, en: Behaviour factor suits the masonry shear walls}
  clause: 11.7.3 (4)
  source: standard
  readings: G14
  for: direction
  applies: >-
    not is_masonry and any(is_masonry_material[w] and w.direction == direction and is_shear_wall[w] for w in walls)
  require: q <= 1.5

e:
  title: {de: Ausmitte in Wandlängsrichtung, en: Eccentricity along the wall}
  clause: DIN 1053-100, 8.9.1.1
  for: storey, wall, combination
  unit: m
  cases:
    - {when: N_Ed > 0, then: abs(M_Ed) / N_Ed}
    - then: not_permitted
      note: {de: Die Wand steht nicht unter Druck., en: The wall is not in compression.}

Phi_1:
  title: {de: Abminderung für die Ausmitte, en: Reduction for the eccentricity}
  clause: ["DIN 1053-100, 8.9.1.1", 11.7.3 (6)]
  for: storey, wall, combination
  governed_by: wall_compression
  value: max(1 - 2 * e / wall.length, 0)

N_Rd:
  title: {de: Aufnehmbare Normalkraft am Wandfuß, en: Resistance to normal force at the foot}
  clause: DIN 1053-100, 8.9.1.1
  for: storey, wall, combination
  governed_by: wall_compression
  unit: kN
  cases:
    - {when: by_stresses, clause: 11.7.3 (2), source: standard, then: A_edge * sigma_limit}
    - {then: Phi_1 * A * f_d}

wall_compression:
  title: {de: Druck am Wandfuß, en: Compression at the foot}
  clause: [11.7.3 (2), 7.2.2 (1)]
  for: storey, wall, combination
  applies: is_masonry_material
  require: N_Ed <= N_Rd
  utilisation: yes

wall_slenderness:
  title: {de: Schlankheit der Wände, en: Slenderness of the walls}
  clause: [11.1 (2), "DIN 1053-100, Knicken"]
  source: din-1053-100-notes
  require:
    - when: count(w for w in walls if is_masonry_material[w]) == 0
      then: not_held
      asks: building.structure
      note:
        de: Keine der Wände besteht aus Mauerwerk.
        en: None of the walls is of masonry.
    - then: max(h_k[w] / w.thickness for w in walls if is_masonry_material[w]) <= 25

Phi_2:
  title: {de: Abminderung für Knicken, en: Reduction for buckling}
  clause: DIN 1053-100, Knicken
  source: din-1053-100-notes
  for: wall
  cases:
    - {when: h_k / wall.thickness <= 25, then: 0.85 - 0.0011 * (h_k / wall.thickness)^2}
    - then: not_permitted
      note: {de: Die Wand ist zu schlank., en: The wall is too slender.}

N_Ed_mid:
  title: {de: Normalkraft in halber Höhe, en: Normal force at mid-height}
  clause: 11.7.3 (1)
  symbol: N_Ed,m
  source: mechanics
  for: storey, wall, combination
  governed_by: wall_buckling
  unit: kN
  value: N_Ed - G_wall / 2

M_Ed_mid:
  title: {de: Moment in halber Höhe, en: Moment at mid-height}
  clause: 11.7.3 (1)
  symbol: M_Ed,m
  source: mechanics
  for: storey, wall, combination
  governed_by: wall_buckling
  unit: kN*m
  cases:
    - {when: method == "lateral-force", then: abs(M_Ed - V_Ed * storey.height / 2)}
    - {then: abs(M_Ed)}

N_Rd_mid:
  title: {de: Aufnehmbare Normalkraft in halber Höhe, en: Resistance to normal force at mid-height}
  clause: DIN 1053-100, Knicken
  symbol: N_Rd,m
  source: din-1053-100-notes
  readings: K7
  for: storey, wall, combination
  governed_by: wall_buckling
  unit: kN
  cases:
    - {when: N_Ed_mid > 0, then: "max(1 - 2 * M_Ed_mid / (N_Ed_mid * wall.length), 0) * Phi_2 * A * f_d"}
    - then: not_permitted
      note:
        de: Die Normalkraft am Fuß ist kleiner als das halbe Eigengewicht der Wand.
        en: The normal force at the foot is less than half the wall's own weight.

wall_buckling:
  title: {de: Knicken in halber Wandhöhe, en: Buckling at mid-height}
  clause: [11.7.3 (2), 7.2.2 (1)]
  source: din-1053-100-notes
  for: storey, wall, combination
  applies: is_masonry_material and not by_stresses
  require: N_Ed_mid <= N_Rd_mid
  utilisation: yes

l_c:
  title: {de: Überdrückte Länge, en: Compressed length}
  clause: DIN 1053-100, 9.9.5
  readings: K2
  for: storey, wall, combination
  unit: m
  value: min(1.5 * max(wall.length - 2 * e, 0), wall.length)

sigma_Dd:
  title: {de: Druckspannung im überdrückten Bereich, en: Stress on the compressed length}
  clause: DIN 1053-100, 9.9.5
  for: storey, wall, combination
  unit: N/mm^2
  value: N_Ed / (l_c * wall.thickness)

f_vk_friction:
  title: {de: Schubfestigkeit bei Reibungsversagen, en: Shear strength for sliding}
  clause: DIN 1053-100, 9.9.5
  symbol: f_vk,1
  for: storey, wall, combination
  unit: N/mm^2
  value: f_vk0 + 0.4 * sigma_Dd

f_vk_tension:
  title: {de: Schubfestigkeit bei Steinzugversagen, en: Shear strength for tension in the units}
  clause: DIN 1053-100, 9.9.5
  symbol: f_vk,2
  for: storey, wall, combination
  unit: N/mm^2
  value: 0.45 * f_bz * sqrt(1 + sigma_Dd / f_bz)

f_vk:
  title: {de: Charakteristische Schubfestigkeit, en: Characteristic shear strength}
  clause: DIN 1053-100, 9.9.5
  for: storey, wall, combination
  unit: N/mm^2
  value: min(f_vk_friction, f_vk_tension)

alpha_s:
  title: {de: Schubtragfähigkeitsbeiwert, en: Length that resists shear}
  clause: DIN 1053-100, 9.9.5
  for: storey, wall, combination
  unit: m
  value: min(1.125 * wall.length, 1.333 * l_c)

c:
  title: {de: Verteilung der Schubspannung, en: Distribution of the shear stress}
  clause: DIN 1053-100, 9.9.5
  readings: C4
  for: wall
  cases:
    - {when: H / wall.length <= 1, then: 1.0}
    - {when: H / wall.length >= 2, then: 1.5}
    - {then: 1.0 + 0.5 * (H / wall.length - 1)}

V_Rd:
  title: {de: Aufnehmbare Querkraft, en: Shear resistance}
  clause: DIN 1053-100, 9.9.5
  for: storey, wall, combination
  unit: kN
  cases:
    - when: by_stresses
      clause: 11.7.3 (2)
      source: standard
      readings: G8
      then: tau_limit * l_c * wall.thickness / c
    - {when: l_c > 0, then: alpha_s * f_vk / gamma_M * wall.thickness / c}
    - then: 0[kN]
      note: {de: Die Resultierende liegt außerhalb der Wand., en: The resultant lies outside the wall.}

wall_shear:
  title: {de: Schub am Wandfuß, en: Shear at the foot}
  clause: [11.7.3 (2), 7.2.2 (1)]
  for: storey, wall, combination
  applies: is_masonry_material and is_shear_wall
  require: V_Ed <= V_Rd
  utilisation: yes
