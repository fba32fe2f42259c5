standard: din-4149
case_from: ../../example-houses/square-masonry-house.yaml
examples:
  - name: A vertical chase
    working: >-
      0.1 · 0.3 = 0.03 m². Foot: 2500 − 0.03 · 5000 = 2350 kN; middle: 2000 − 150. Shear: 200 · 150 / 250 = 120 kN.
      The direction keeps 2 − 0.03 m² of wall.
    set:
      chases: [{storey: EG, wall: 1, course: vertical, depth: 100 mm, width: 300 mm}]
      f_d[A]: 5 N/mm^2
      N_Rd[EG,1]: 2500 kN
      N_Rd_mid[EG,1]: 2000 kN
      V_Rd[EG,1]: 200 kN
      V_Ed[EG,1]: 120 kN
    expect:
      N_Rd_net[EG,1]: 2350 kN
      N_Rd_net_mid[EG,1]: 1850 kN
      V_Rd_net[EG,1]: 120 kN
      A_S[x]: 1.97 m^2
      net_shear[EG,1]: pass
      net_compression[EG,1]: pass
      net_buckling[EG,1]: pass
      net_compression_head[EG,1]: not_applicable
      net_shear[OG,1]: not_applicable
      chase_lies_in_wall[1]: pass
      chases_suit_rules[EG,1]: pass
  - name: The net section fails where the whole one holds
    set:
      chases: [{storey: EG, wall: 1, course: vertical, depth: 100 mm, width: 300 mm}]
      N_Rd[EG,1]: 600 kN
      N_Rd_mid[EG,1]: 600 kN
      V_Rd[EG,1]: 200 kN
      V_Ed[EG,1]: 121 kN
    expect:
      wall_shear[EG,1]: pass
      net_shear[EG,1]: fail
      net_compression[EG,1]: fail
      net_buckling[EG,1]: fail
      calculation: fail
  - name: A horizontal chase
    working: >-
      Foot: 2500 · (1 − 2 · 50 / 250) = 1500 kN. Middle: 2000 · (1 − 100 / (0.8 · 250)) = 1000 kN. The wall keeps
      4 · 0.2 m².
    set:
      chases: [{storey: EG, wall: 1, course: horizontal, depth: 50 mm}]
      N_Rd[EG,1]: 2500 kN
      N_Rd_mid[EG,1]: 2000 kN
      Phi_2[1]: 0.8
    expect: {"N_Rd_net[EG,1]": 1500 kN, "N_Rd_net_mid[EG,1]": 1000 kN, "A_net[1]": 0.8 m^2, "chases_suit_rules[EG,1]": open}
  - name: Half the thickness leaves no centred block
    working: 250 − 2 · 125 = 0
    set: {chases: [{storey: EG, wall: 1, course: horizontal, depth: 125 mm}, {storey: EG, wall: 2, course: horizontal, depth: 126 mm}]}
    expect: {"N_Rd_net[EG,1]": 0 kN, "chases_leave_wall[EG,1]": pass, "chases_leave_wall[EG,2]": fail}
  - name: A bent head
    working: 1000 · (1 − 100 / 250) = 600 kN, and 150 · 200 / 250 = 120 kN
    set:
      chases: [{storey: EG, wall: 1, course: horizontal, depth: 50 mm}, {storey: EG, wall: 2, course: horizontal, depth: 50 mm}]
      M_head[EG,1]: 100 kN*m
      M_head[EG,2]: 100 kN*m
      N_Rd_head[EG,1]: 1000 kN
      N_Rd_head[EG,2]: 500 kN
      V_Rd[EG,1]: 200 kN
      V_Rd_head[EG,1]: 150 kN
    expect:
      N_Rd_net_head[EG,1]: 600 kN
      V_Rd_net[EG,1]: 120 kN
      net_compression_head[EG,1]: pass
      net_compression_head[EG,2]: fail
  - name: By permissible stresses the edge of the thinned wall counts
    working: The load stands 25 mm off the 200 mm that remain. 1000 · 0.8 / (1 + 6 · 25 / 200) = 457.1 kN
    set:
      chases: [{storey: EG, wall: 1, course: horizontal, depth: 50 mm}]
      analysis.masonry_design: din-1053-1-simplified
      N_Rd[EG,1]: 1000 kN
    expect: {"N_Rd_net[EG,1]": 457.1 kN, "net_buckling[EG,1]": not_applicable}
  - name: Chases within the tables, on and beyond the bounds of that claim
    set:
      chases:
        - {storey: EG, wall: 1, course: horizontal, depth: 30 mm, keeps: all}
        - {storey: EG, wall: 1, course: horizontal, depth: 31 mm, keeps: all}
        - {storey: EG, wall: 1, course: vertical, depth: 137.5 mm, width: 400 mm, keeps: all}
        - {storey: EG, wall: 1, course: vertical, depth: 138 mm, width: 400 mm, keeps: all}
        - {storey: EG, wall: 1, course: vertical, depth: 30 mm, width: 401 mm, keeps: all}
    expect:
      net_shear[EG,1]: not_applicable
      chase_is_small[1]: pass
      chase_is_small[2]: fail
      chase_is_small[3]: pass
      chase_is_small[4]: fail
      chase_is_small[5]: fail
  - name: Neglected chases that are each small, on and beyond the bound of their sum
    working: 3 · 0.1 · 0.4 = 0.12 m² of 4 · 0.25 = 1 m². The chase that is taken off does not count.
    set:
      chases:
        - {storey: EG, wall: 1, course: vertical, depth: 100 mm, width: 400 mm, keeps: all}
        - {storey: EG, wall: 1, course: vertical, depth: 100 mm, width: 400 mm, keeps: all}
        - {storey: EG, wall: 1, course: vertical, depth: 100 mm, width: 400 mm, keeps: all}
        - {storey: EG, wall: 1, course: vertical, depth: 100 mm, width: 400 mm}
        - {storey: EG, wall: 2, course: vertical, depth: 100 mm, width: 400 mm, keeps: all}
        - {storey: EG, wall: 2, course: vertical, depth: 100 mm, width: 400 mm, keeps: all}
        - {storey: EG, wall: 2, course: vertical, depth: 101 mm, width: 400 mm, keeps: all}
        - {storey: OG, wall: 1, course: vertical, depth: 100 mm, width: 260 mm, keeps: all}
    expect:
      chases_are_few[EG,1]: pass
      chases_are_few[EG,2]: fail
      chases_are_few[OG,1]: pass
      chases_are_few[OG,2]: not_applicable
  - name: Recesses over half the wall's length, and over more
    set:
      chases:
        - {storey: EG, wall: 1, course: vertical, depth: 60 mm, width: 1000 mm}
        - {storey: EG, wall: 1, course: vertical, depth: 60 mm, width: 1000 mm}
        - {storey: EG, wall: 2, course: vertical, depth: 60 mm, width: 1000 mm}
        - {storey: EG, wall: 2, course: vertical, depth: 60 mm, width: 1010 mm}
        - {storey: OG, wall: 1, course: horizontal, depth: 40 mm}
    expect: {"chases_are_local[EG,1]": pass, "chases_are_local[EG,2]": fail, "chases_are_local[OG,1]": pass}
  - name: A chase in a wall whose buckling length counts on cross walls
    working: 1.5 m is less than 0.65 times the storey's height; 2.1 m is more.
    set:
      chases:
        - {storey: EG, wall: 1, course: vertical, depth: 100 mm, width: 260 mm}
        - {storey: EG, wall: 2, course: vertical, depth: 100 mm, width: 260 mm}
      walls[1].h_k: 1.5 m
      walls[2].h_k: 2.1 m
      walls[3].h_k: 1.5 m
    expect: {"held_edge_unchased[1]": fail, "held_edge_unchased[2]": not_applicable, "held_edge_unchased[3]": pass}
  - name: The 6 % rule is not one of DIN 4149
    set: {chases: [{storey: EG, wall: 1, course: vertical, depth: 30 mm, width: 100 mm, keeps: distances}]}
    expect: {"chase_counts[1]": yes}
  - name: Chases that do not fit their wall
    set:
      chases:
        - {storey: EG, wall: 1, course: vertical, depth: 250 mm, width: 4 m}
        - {storey: EG, wall: 2, course: vertical, depth: 30 mm, width: 200 mm, offset: 3.8 m}
        - {storey: EG, wall: 2, course: vertical, depth: 30 mm, width: 200 mm, offset: 3.81 m}
    expect:
      chase_lies_in_wall[1]: fail
      chase_lies_in_wall[2]: pass
      chase_lies_in_wall[3]: fail
      chases_suit_rules[EG,1]: fail
