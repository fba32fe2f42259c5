# Where the German annex differs. Wall S1 is 4 m by 240 mm, and weighs 25.9 kN in a storey.
standard: din-en-1998-1-na
case_from: ../../example-houses/clay-masonry-house.yaml
examples:
  - name: The vertical load's moment at foot, middle and head
    working: >-
      M_G = 200 · 0.5 = 100 kNm. Foot: (110 + 100) / 200 = 1.05 m. Middle: (55 + 100) / 187.05 = 0.8287 m.
      Head: 100 / 174.10 = 0.5744 m.
    set:
      wall_forces: [{storey: EG, wall: S1, N_Ed: 200 kN, e_N: 0.5 m}]
      M_Ed[EG,S1]: 110 kN*m
      V_Ed[EG,S1]: 40 kN
    expect: {"e[EG,S1]": 1.05 m, "e_mid[EG,S1]": 0.8287 m, "e_head[EG,S1]": 0.5744 m, "wall_shear_head[EG,S1]": not_applicable}
  - name: Under a light load the head is worse off
    working: Foot (11 + 40) / 50 = 1.02 m, head 40 / 24.10 = 1.660 m
    set:
      wall_forces: [{storey: OG, wall: S1, N_Ed: 50 kN, e_N: 0.8 m}]
      M_Ed[OG,S1]: 11 kN*m
      V_Ed[OG,S1]: 4 kN
    expect: {"e_head[OG,S1]": 1.660 m, "wall_shear_head[OG,S1]": pass}
  - name: The pushover knows neither an eccentric load nor a net section
    set:
      analysis.method: pushover
      wall_forces: [{storey: EG, wall: S1, e_N: 0.5 m}]
      chases: [{storey: EG, wall: N1, course: horizontal, depth: 40 mm}]
    expect: {"V_u[EG,S1]": open, "V_u[EG,N1]": open}
  - name: Below and on 6 % of a metre of wall
    working: 0.06 · 0.24 / 0.24 = 6 %, and 0.06 · 0.236 / 0.24 = 5.9 %
    set:
      chases:
        - {storey: EG, wall: S1, course: vertical, depth: 60 mm, width: 240 mm, keeps: distances}
        - {storey: EG, wall: S2, course: vertical, depth: 60 mm, width: 236 mm, keeps: distances}
    expect: {"chase_share[1]": 6 %, "chase_counts[1]": yes, "chase_share[2]": 5.9 %, "chase_counts[2]": no}
  - name: Chases add up within a metre
    working: Each is 4 %. Half of the second lies in a metre with the first, and the third is far away. Without places both count.
    set:
      chases:
        - {storey: EG, wall: S1, course: vertical, depth: 48 mm, width: 200 mm, offset: 0.5 m, keeps: distances}
        - {storey: EG, wall: S1, course: vertical, depth: 48 mm, width: 200 mm, offset: 1.4 m, keeps: distances}
        - {storey: EG, wall: S1, course: vertical, depth: 48 mm, width: 200 mm, offset: 3 m, keeps: distances}
        - {storey: EG, wall: S2, course: vertical, depth: 48 mm, width: 200 mm, keeps: distances}
        - {storey: EG, wall: S2, course: vertical, depth: 48 mm, width: 200 mm, keeps: distances}
    expect: {"chase_share[1]": 6 %, "chase_share[3]": 4 %, "chase_share[4]": 8 %}
  - name: The weakest section in shear is thinned
    working: 90 · 180 / 240 = 67.5 kN
    set:
      chases: [{storey: EG, wall: S1, course: vertical, depth: 60 mm, width: 300 mm}]
      V_Rd[EG,S1]: 100 kN
      V_Rd_mid[EG,S1]: 90 kN
      walls[S1].side_supports: 1
      walls[S2].side_supports: 1
    expect:
      V_Rd_net[EG,S1]: 67.5 kN
      net_compression_head[EG,S1]: pass
      side_support_unchased[S1]: fail
      side_support_unchased[S2]: pass
