# Two masses of 100 t on a cantilever in pure bending, EI = 5e6 kNm². Its flexibilities are [2, 5; 5, 16] · h³/6EI,
# so T = 0.250 and 0.0376 s with 79.06 and 20.94 % of the mass. The lateral force method gives 200 kN.
standard: din-4149
case_from: ../../example-houses/square-masonry-house.yaml
case:
  site: {zone: 2, subsoil: B-T}
  storeys: [{name: EG, height: 3 m, mass: 100 t}, {name: OG, height: 3 m, mass: 100 t}]
  wall_forces: []
  analysis: {method: imported, q_used_x: 1.5, q_used_y: 1.5}
  imported_forces:
    - {storey: EG, wall: 1, combination: X, N: 500 kN, V: 100 kN, M: 500 kNm}
examples:
  - name: On and below 95 % of the lateral force method, where the modal analysis gives no less
    working: 0.95 · 200 = 190 kN
    set:
      {"V_tot[EG,x]": 200 kN, "V_tot[EG,y]": 200 kN, "V_reference[EG,x]": 210 kN, "V_reference[EG,y]": 210 kN,
       "V_imported[EG,x]": 190 kN, "V_imported[EG,y]": 189.9 kN}
    expect: {"imported_shear_fits[x]": pass, "imported_shear_fits[y]": fail}
  - name: On and below 95 % of the modal analysis
    working: 0.95 · 180 = 171 kN
    set:
      {"V_tot[EG,x]": 200 kN, "V_tot[EG,y]": 200 kN, "V_reference[EG,x]": 180 kN, "V_reference[EG,y]": 180 kN,
       "V_imported[EG,x]": 171 kN, "V_imported[EG,y]": 170.9 kN}
    expect: {"imported_shear_fits[x]": pass, "imported_shear_fits[y]": fail}
  - name: On and below 75 % of the lateral force method, however little the modal analysis gives
    working: 0.75 · 200 = 150 kN
    set:
      {"V_tot[EG,x]": 200 kN, "V_tot[EG,y]": 200 kN, "V_reference[EG,x]": 140 kN, "V_reference[EG,y]": 140 kN,
       "V_imported[EG,x]": 150 kN, "V_imported[EG,y]": 149.9 kN}
    expect: {"imported_shear_fits[x]": pass, "imported_shear_fits[y]": fail}
  - name: A correct modal analysis at 81 % of the lateral force method
    working: 200 · √((0.7906 · 1)² + (0.2094 · 0.750)²) = 161.2 kN, and 161.3 kN with the correlation of 0.0014
    set:
      {"EI_beam[1]": 2.5e6 kN*m^2, "EI_beam[2]": 2.5e6 kN*m^2, "GA_beam[1]": 1e11 kN, "GA_beam[2]": 1e11 kN,
       "V_imported[EG,x]": 161 kN}
    expect: {"V_tot[EG,x]": 200 kN, "V_reference[EG,x]": 161.3 kN, "imported_shear_fits[x]": pass}
  - name: The same forces where the case says subsoil C-T
    working: S = 1.25, so 1.25 · 161.3 = 201.6 kN
    set:
      {"EI_beam[1]": 2.5e6 kN*m^2, "EI_beam[2]": 2.5e6 kN*m^2, "GA_beam[1]": 1e11 kN, "GA_beam[2]": 1e11 kN,
       "V_imported[EG,x]": 161 kN, site.subsoil: C-T}
    expect: {"V_reference[EG,x]": 201.6 kN, "imported_shear_fits[x]": fail}
  - name: A softer model that states its period
    working: T = 0.36 and 0.0541 s; 200 · √((0.7906 · 0.8333)² + (0.2094 · 0.816)²) = 136.1 kN, and 136.2 kN with the correlation
    set:
      {"EI_beam[1]": 2.5e6 kN*m^2, "EI_beam[2]": 2.5e6 kN*m^2, "GA_beam[1]": 1e11 kN, "GA_beam[2]": 1e11 kN,
       "V_imported[EG,x]": 136 kN, analysis.T_1_x: 0.36 s}
    expect: {"V_reference[EG,x]": 136.2 kN, "imported_shear_fits[x]": pass}
  - name: A smaller behaviour factor in the other program raises the bounds
    working: 1.5/1.2 = 1.25, and 0.95 · 1.25 · 200 = 237.5 kN
    set:
      {analysis.q_used_x: 1.2, analysis.q_used_y: 1.2, "T_1[x]": 0.2 s, "T_1[y]": 0.2 s, "V_tot[EG,x]": 200 kN,
       "V_tot[EG,y]": 200 kN, "V_reference[EG,x]": 210 kN, "V_reference[EG,y]": 210 kN, "V_imported[EG,x]": 237.5 kN,
       "V_imported[EG,y]": 237.4 kN}
    expect: {"k_q_used[x]": 1.25, "imported_shear_fits[x]": pass, "imported_shear_fits[y]": fail}
  - name: Shears that run as in the lateral force method, on and below its bound with accidental torsion
    working: 1 + 0.05 · 10 · (2 · 5)/(4 · 25) = 1.05, and 0.92 · 1.05 · 200 = 193.2 kN
    set:
      {"V_tot[EG,x]": 200 kN, "V_tot[EG,y]": 200 kN, "V_tot[OG,x]": 100 kN, "V_tot[OG,y]": 100 kN,
       "V_reference[EG,x]": 160 kN, "V_reference[EG,y]": 160 kN, "V_reference[OG,x]": 90 kN, "V_reference[OG,y]": 90 kN,
       "V_imported[EG,x]": 190 kN, "V_imported[EG,y]": 190 kN, "V_imported[OG,x]": 95 kN, "V_imported[OG,y]": 95 kN,
       "V_imported_wall[EG,1]": 96.6 kN, "V_imported_wall[EG,2]": 96.6 kN, "V_imported_wall[EG,3]": 96.6 kN,
       "V_imported_wall[EG,4]": 96.5 kN}
    expect: {"k_torsion_least[x]": 1.05, "imported_shear_fits[x]": pass, "imported_shear_fits[y]": fail}
  - name: Single walls on and beyond their bounds
    working: 0.5 · 180/3 = 30 kN, and 30 · 3/5 = 18 kNm; 6 · 2000/100 · (4 + 4) = 960 kN
    case:
      imported_forces:
        - {storey: EG, wall: 1, combination: X, N: 960 kN, V: 30 kN, M: 18 kNm}
        - {storey: EG, wall: 2, combination: X, N: 961 kN, V: 29.9 kN, M: 100 kNm}
        - {storey: EG, wall: 3, combination: X, N: 500 kN, V: 30 kN, M: 17.9 kNm}
    set: {"V_tot[EG,x]": 180 kN, "V_tot[EG,y]": 180 kN, "W_expected[EG]": 2000 kN}
    expect:
      "imported_wall_takes_share[EG,1]": pass
      "imported_wall_takes_share[EG,2]": fail
      "imported_wall_takes_share[EG,3]": fail
      "imported_wall_within_reach[EG,1]": pass
      "imported_wall_within_reach[EG,2]": fail
  - name: Walls that their earthquake only presses
    working: Wall 1 is on the limit, 1.05 · (420 + 380)/2 = 420 kN. Wall 2 is beyond it. Wall 3 is lifted too.
    case:
      imported_forces:
        - {storey: EG, wall: 1, combination: A, N: 420 kN, V: 100 kN, M: 400 kNm}
        - {storey: EG, wall: 1, combination: B, N: 380 kN, V: 30 kN, M: 120 kNm}
        - {storey: EG, wall: 2, combination: A, N: 421 kN, V: 100 kN, M: 400 kNm}
        - {storey: EG, wall: 2, combination: B, N: 379 kN, V: 30 kN, M: 120 kNm}
        - {storey: EG, wall: 3, combination: A, N: 500 kN, V: 100 kN, M: 400 kNm}
        - {storey: EG, wall: 3, combination: B, N: 300 kN, V: -90 kN, M: -360 kNm}
        - {storey: EG, wall: 4, combination: A, N: 400 kN, V: 100 kN, M: 400 kNm}
        - {storey: EG, wall: 4, combination: B, N: 400 kN, V: -90 kN, M: -360 kNm}
    expect:
      "imported_in_both_senses[EG,1]": pass
      "imported_in_both_senses[EG,2]": fail
      "imported_in_both_senses[EG,3]": pass
  - name: One envelope row, with moments on and below those of cantilevers
    working: 0.9 · 500 = 450 kNm, and 1.05 · 2000 = 2100 kN
    case:
      imported_forces:
        - {storey: EG, wall: 1, combination: E, N: 525 kN, V: 50 kN, M: 225 kNm}
        - {storey: EG, wall: 2, combination: E, N: 525 kN, V: 50 kN, M: 225 kNm}
        - {storey: EG, wall: 3, combination: E, N: 525 kN, V: 50 kN, M: 225 kNm}
        - {storey: EG, wall: 4, combination: E, N: 525 kN, V: 50 kN, M: 224 kNm}
    set: {"M_of_imported_shears[EG,x]": 500 kNm, "M_of_imported_shears[EG,y]": 500 kNm, "W_expected[EG]": 2000 kN}
    expect: {"imported_in_both_senses[EG,1]": pass, "imported_in_both_senses[EG,3]": fail}
  - name: One envelope row whose normal forces exceed the weight
    case:
      imported_forces:
        - {storey: EG, wall: 1, combination: E, N: 526 kN, V: 50 kN, M: 250 kNm}
        - {storey: EG, wall: 2, combination: E, N: 525 kN, V: 50 kN, M: 250 kNm}
        - {storey: EG, wall: 3, combination: E, N: 525 kN, V: 50 kN, M: 250 kNm}
        - {storey: EG, wall: 4, combination: E, N: 525 kN, V: 50 kN, M: 250 kNm}
    set: {"M_of_imported_shears[EG,x]": 500 kNm, "M_of_imported_shears[EG,y]": 500 kNm, "W_expected[EG]": 2000 kN}
    expect: {"imported_in_both_senses[EG,1]": fail}
