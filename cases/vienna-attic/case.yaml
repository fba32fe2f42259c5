# Krakora et al. (2008): a five-storey Gründerzeit house with a light attic conversion, across the ridge.
format: 1
project: {name: Gründerzeithaus mit Dachgeschossausbau „leicht“}
standard: vienna-ma37

site: {a_gR: 0.8 m/s^2, S: 1.2}
building:
  importance: II
  use: residential
  floor_area: 293.0325 m^2  # 13.35 m × 21.95 m
  floors: flexible
  roof_load: 0.7 kN/m^2
  adopted_level: 0.21
masonry: {f_k: 3.5 N/mm^2, f_vk0: 0.1 N/mm^2, perpends_filled: yes}

storeys:
  - {name: EG, height: 4.2 m, g_k: 2.3 kN/m^2, q_k: 2 kN/m^2}
  - {name: 1.OG, height: 3.9 m, g_k: 2.3 kN/m^2, q_k: 2 kN/m^2}
  - {name: 2.OG, height: 3.7 m, g_k: 2.3 kN/m^2, q_k: 2 kN/m^2}
  - {name: 3.OG, height: 3.7 m, g_k: 2.3 kN/m^2, q_k: 2 kN/m^2}
  - {name: 4.OG, height: 3.7 m, g_k: 3.5 kN/m^2, q_k: 1 kN/m^2}

wall_weights:
  - {storeys: [EG, 1.OG, 2.OG, 3.OG, 4.OG], loft_height: 3.75 m, length: 26.7 m, weight: 5.8 kN/m^2}
  - {storeys: [EG, 1.OG, 2.OG, 3.OG, 4.OG], loft_height: 3.75 m, length: 17.6 m, weight: 8.5 kN/m^2}
  - {storeys: [EG, 1.OG, 2.OG, 3.OG, 4.OG], length: 52 m, weight: 3.1 kN/m^2}
  # the spine wall
  - {storeys: [EG], length: 21.35 m, weight: 13.9 kN/m^2}
  - {storeys: [1.OG, 2.OG, 3.OG, 4.OG], loft_height: 3.75 m, length: 21.35 m, weight: 11.2 kN/m^2}
  # the facades; the cornice's height is not printed and follows from its weight
  - {storeys: [EG], length: 38.4 m, weight: 13.9 kN/m^2, openings: 20 %}
  - {storeys: [1.OG, 2.OG], length: 38.4 m, weight: 11.2 kN/m^2, openings: 20 %}
  - {storeys: [3.OG, 4.OG], length: 38.4 m, weight: 8.5 kN/m^2, openings: 20 %}
  - {loft_height: 1.5 m, length: 39.9 m, weight: 8.5 kN/m^2}

# Sizes are those of Tables 8.1 and 9.1. The table of stiffnesses has other webs for W5.1 and W8.1.
bracing_walls:
  - {name: W1, kind: load-bearing, length: 13.35 m, thickness: 30 cm, mass_share: 0.0877, I: 59.4818 m^4,
     N_Ed: 1777.02 kN, N_added: 62.4 kN, attic_share: 0.5}
  - {name: W2, kind: load-bearing, length: 13.35 m, thickness: 30 cm, mass_share: 0.0877, I: 59.4818 m^4,
     N_Ed: 1777.02 kN, N_added: 62.4 kN, attic_share: 0.5}
  - {name: W3, kind: load-bearing, length: 7.3 m, thickness: 45 cm, mass_share: 0.0743, I: 14.6632 m^4, N_Ed: 1690.5 kN}
  - {name: W4, kind: load-bearing, length: 7.3 m, thickness: 45 cm, mass_share: 0.0743, I: 14.6632 m^4, N_Ed: 1690.5 kN}
  - {name: W5.1, kind: partition, length: 3.06 m, thickness: 14 cm, mass_share: 0.0491, I: 0.6655 m^4, web_area: 0.4365 m^2}
  - {name: W5.2, kind: partition, length: 3.06 m, thickness: 14 cm, mass_share: 0.0491, I: 0.7739 m^4}
  - {name: W6, kind: partition, length: 6.98 m, thickness: 14 cm, mass_share: 0.096, I: 16.102 m^4}
  - {name: W7, kind: partition, length: 6.98 m, thickness: 14 cm, mass_share: 0.096, I: 16.102 m^4}
  - {name: W8.1, kind: partition, length: 3.06 m, thickness: 14 cm, mass_share: 0.0491, I: 0.665 m^4, web_area: 0.4074 m^2}
  - {name: W8.2, kind: partition, length: 3.06 m, thickness: 14 cm, mass_share: 0.0491, I: 0.7995 m^4}
  - {name: W9, kind: partition, length: 4.35 m, thickness: 14 cm, mass_share: 0.0693, I: 2.0073 m^4}
  - {name: W10, kind: partition, length: 4.35 m, thickness: 14 cm, mass_share: 0.0726, I: 2.0073 m^4}
  - {name: W11, kind: partition, length: 4.35 m, thickness: 14 cm, mass_share: 0.0726, I: 2.0073 m^4}
  - {name: W12, kind: partition, length: 4.35 m, thickness: 14 cm, mass_share: 0.0693, I: 2.0073 m^4}

attic: {load: 7 kN/m^2, variable_share: 0.3333, upper_share: 0.3333, height: 3 m, stiff_slab: yes}

# What the publication presumes.
attest:
  minor_change: yes
  sound_structure: yes
  vertical_loads_carried: yes
  direction_governs: yes
  centres_coincide: yes
  wind_carried: yes

given:
  g: {value: 10 m/s^2, reason: Rundung der Veröffentlichung}
  f_vd0: {value: 0.07 N/mm^2, reason: Rundung der Veröffentlichung}
