section:
  title: {de: "Mauerwerk: Druck", en: "Masonry: compression"}
  applies: has_masonry_walls
  source: ks-guide

e:
  title: {de: Ausmitte in Wandlängsrichtung, en: Eccentricity along the wall}
  clause: DIN 1053-100, 8.9.1.1
  for: storey, wall, combination
  unit: m
  cases:
    - {when: N_Ed > 0 and is_loaded_off_centre, source: mechanics, then: (abs(M_Ed) + M_G) / N_Ed}
    - {when: N_Ed > 0, then: abs(M_Ed) / N_Ed}
    - then: not_permitted
      note: {de: Die Wand steht nicht unter Druck., en: The wall is not in compression.}

Phi_1:
  title: {de: Abminderung für die Ausmitte, en: Reduction for the eccentricity}
  clause: ["DIN 1053-100, 8.9.1.1", 11.7.3 (6)]
  for: storey, wall, combination
  governed_by: wall_compression
  value: max(1 - 2 * e / wall.length, 0)

Phi_across:
  title: {de: Abminderung quer zur Wand an Kopf und Fuß, en: Reduction across the wall at head and foot}
  clause: DIN 1053-100, 8.9.1.1
  symbol: Phi_⊥
  source: mechanics
  readings: L50
  private: yes
  for: wall
  cases:
    - {when: by_stresses and e_load <= wall.thickness / 6, then: "min(1 / (1 + 6 * e_load / wall.thickness), a_bearing / wall.thickness)"}
    - {when: by_stresses, then: "max(0.75 * (1 - 2 * e_load / wall.thickness), 0)"}
    - then: min(max(1 - 2 * e_load / wall.thickness, 0), a_bearing / wall.thickness)

N_Rd:
  title: {de: Aufnehmbare Normalkraft am Wandfuß, en: Resistance to normal force at the foot}
  clause: DIN 1053-100, 8.9.1.1
  for: storey, wall, combination
  governed_by: wall_compression
  unit: kN
  cases:
    - when: wall in walls_assumed_to_bear_in_full and not by_stresses
      readings: Q173
      then: Phi_1 * Phi_across * A * f_d
      note: {de: "Volle Auflagerung der Decke ist angenommen.", en: "The slab is assumed to bear in full."}
    - {when: by_stresses and is_loaded_aside, clause: 11.7.3 (2), source: standard, then: Phi_across * A_edge * sigma_limit}
    - {when: is_loaded_aside, then: Phi_1 * Phi_across * A * f_d}
    - {when: by_stresses, clause: 11.7.3 (2), source: standard, then: A_edge * sigma_limit}
    - {then: Phi_1 * A * f_d}

wall_compression:
  title: {de: Druck am Wandfuß, en: Compression at the foot}
  clause: [11.7.3 (2), 7.2.2 (1)]
  for: storey, wall, combination
  applies: is_masonry_material
  require: N_Ed <= N_Rd
  utilisation: yes
  fails_because:
    - when: N_Ed <= 0
      de: "{wall} hebt ab, sie steht nicht unter Druck: {N_Ed}"
      en: "{wall} lifts off, as nothing presses it down: {N_Ed}"
      shortfall: 1 + (2 * (abs(M_Ed) + M_G) / wall.length - N_Ed) / max(N_Ed, G_wall)
    - when: e >= wall.length / 2
      de: "{wall} kippt: {e >= wall.length / 2}"
      en: "{wall} overturns: {e >= wall.length / 2}"
      shortfall: 1 + (2 * (abs(M_Ed) + M_G) / wall.length - N_Ed) / max(N_Ed, G_wall)
    - when: e > wall.length / 6
      de: "{wall} versagt am Fuß auf Kantendruck: {N_Ed > N_Rd}, bei klaffender Fuge mit {e}"
      en: "{wall} crushes at its toe: {N_Ed > N_Rd}, with the joint open at {e}"
    - de: "{wall} versagt am Fuß auf Druck: {N_Ed > N_Rd}"
      en: "{wall} crushes at its foot: {N_Ed > N_Rd}"
