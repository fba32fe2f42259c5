# One wall of the square house, which weighs 58.86 kN, under single load cases. Compression is negative.
standard: din-4149
case_from: ../../example-houses/square-masonry-house.yaml
case:
  storeys: [{name: EG, height: 3 m, g_k: 6 kN/m^2, q_k: 2 kN/m^2, load_category: A}]
  wall_forces: []
  analysis: {method: imported, compression_sign: negative, q_used_x: 1.5, q_used_y: 1.5}
  imported_forces:
    - {storey: EG, wall: 1, combination: G, N: -200 kN, V: -3 kN, M: -5 kNm, N_head: -140 kN, V_head: -3 kN, M_head: 4 kNm}
    - {storey: EG, wall: 1, combination: Q, N: -50 kN, V: 2 kN, M: 4 kNm, N_head: -50 kN, V_head: 2 kN, M_head: -2 kNm}
    - {storey: EG, wall: 1, combination: E, N: 30 kN, V: 40 kN, M: 50 kNm, N_head: 20 kN, V_head: 42 kN, M_head: 90 kNm}
  load_combinations:
    - {combination: X, load_case: G, action: gravity, factor: 1}
    - {combination: X, load_case: Q, action: gravity, factor: 0.5}
    - {combination: X, load_case: E, action: earthquake, factor: 1}
examples:
  - name: The earthquake raises and lowers the compression
    working: 200 + 25 ± 30; |−3 + 1| + 42 at the head; |−5 + 2| + 50; 140 + 25 − 20; |4 − 1| + 90 > 44 · 3 − 53
    set: {analysis.second_order_included: yes}
    expect: &both_ways
      combinations: [X+, X−]
      "N_Ed[EG,1,X+]": 255 kN
      "N_Ed[EG,1,X−]": 195 kN
      "V_Ed[EG,1,X−]": 44 kN
      "M_Ed[EG,1,X−]": 53 kN*m
      "N_Ed_head[EG,1,X−]": 145 kN
      "M_Ed_mid[EG,1,X−]": 93 kN*m
  - name: The same under the annex
    working: The same sums as above, since combining the load cases is no matter of the edition.
    standard: din-en-1998-1-na
    case: {site: {S_apR: 1.5 m/s^2, subsoil: B-T}}
    set: {analysis.second_order_included: yes}
    expect: {<<: *both_ways, "M_Ed_head[EG,1,X+]": 93 kN*m}
  - name: Second-order effects raise the seismic part at the head
    working: 1.25 · 93; 166.14 + 1.25 · (145 − 166.14), where 225 − 58.86 = 166.14
    set: {"theta_max[y]": 0.2, "wall_forces[EG,1].N_Ed": 225 kN}
    expect: {"M_head[EG,1,X−]": 116.25 kN*m, "N_Ed_head[EG,1,X−]": 139.715 kN}
  - name: The head of a wall that does not brace
    working: 93 kNm, with no share of other walls
    set: {"walls[1].length": 0.9 m, analysis.second_order_included: yes}
    expect: {"M_head[EG,1,X+]": 93 kN*m}
  - name: A finished combination with the forces at its head
    working: The head's 4 kNm is no less than |5 − 3 · 3|.
    case: {load_combinations: [], imported_forces: [{storey: EG, wall: 1, combination: C, N: 200 kN, V: -2 kN, M: -5 kNm,
      N_head: 140 kN, V_head: -3 kN, M_head: -4 kNm}]}
    set: {analysis.compression_sign: positive, analysis.second_order_included: yes}
    expect: {"V_Ed[EG,1,C]": 3 kN, "N_Ed_head[EG,1,C]": 140 kN, "M_head[EG,1,C]": 4 kN*m}
