standard: din-en-1998-1-na
case_from: ../../example-houses/clay-masonry-house.yaml
examples:
  - name: Recesses on the limit, 100 − 1.15 · 80
    set: {building.floor_area: 80 m^2, building.recess_area: 8 m^2}
    expect: {recess_area_fits: pass}
  - name: Recesses that the floor area belies
    set: {building.floor_area: 80 m^2, building.recess_area: 7.9 m^2}
    expect: {recess_area_fits: fail}
  - name: Party walls of two thirds, two thirds apart
    set:
      attest.two_party_walls: yes
      walls[W1].length: 6 m
      walls[E1].length: 6 m
      building.length_y: 9 m
      building.length_x: 9 m
      walls[E1].x: 6.12 m
    expect: {party_walls_long: pass, party_walls_apart: pass}
  - name: Party walls too close
    set:
      attest.two_party_walls: yes
      walls[W1].length: 6 m
      walls[E1].length: 6 m
      building.length_y: 9 m
      building.length_x: 9 m
      walls[E1].x: 6.1 m
    expect: {party_walls_apart: fail}
  - name: One party wall too short
    set:
      attest.two_party_walls: yes
      walls[W1].length: 6 m
      walls[E1].length: 5.9 m
      building.length_y: 9 m
      building.length_x: 9 m
    expect: {party_walls_long: fail}
  - name: Masses 20 % apart
    case:
      storeys: [{name: EG, height: 2.7 m, mass: 120 t}, {name: OG, height: 2.7 m, mass: 100 t}]
    expect: {"storey_mass_difference[OG]": pass}
  - name: Masses further apart
    case:
      storeys: [{name: EG, height: 2.7 m, mass: 121 t}, {name: OG, height: 2.7 m, mass: 100 t}]
    set: {attest.storey_masses_similar: yes}
    expect: {"storey_mass_difference[OG]": fail, "storey_masses_similar[OG]": fail}
  - name: A cross wall 3.75 m from the middle
    set: {"walls[S1].length": 8 m, "walls[S1].x": 5 m, "walls[W1].x": 1.25 m}
    expect: {"cross_wall_spacing[x]": pass}
  - name: No cross wall near the middle
    set: {"walls[S1].length": 8 m, "walls[S1].x": 5 m, "walls[W1].x": 1.2 m}
    expect: {"cross_wall_spacing[x]": fail}
  - name: A wall of 7.5 m needs none there
    set: {"walls[S1].length": 7.5 m, "walls[S1].x": 5 m, "walls[W1].x": 1.2 m}
    expect: {"cross_wall_spacing[x]": pass}
  - name: Junctions and slabs as the rules presume
    set: {attest.wall_junctions_bonded: yes, attest.slabs_designed_for_frame_action: yes}
    expect: {junctions_bonded: pass, slabs_take_moments: pass}
  - name: Loose junctions, and slabs without wall moments
    set:
      attest.wall_junctions_bonded: no
      attest.slabs_designed_for_frame_action: no
      attest.restraint_moments_carried: yes
    expect: {junctions_bonded: fail, slabs_take_moments: fail, restraint_carried: fail}
  - name: Note b on its limit in the earthquake
    set:
      analysis.frame_action: yes
      storeys[*].slab_E: 30000 N/mm^2
      q[x]: 1.9
      seismic_stress_ratio[x]: 0.15
    expect: {"stress_in_earthquake[x]": pass}
  - name: Note b missed in the earthquake
    set:
      analysis.frame_action: yes
      storeys[*].slab_E: 30000 N/mm^2
      q[x]: 1.9
      seismic_stress_ratio[x]: 0.151
    expect: {"stress_in_earthquake[x]": fail}
  - name: Note b does not bind the least factor
    set:
      analysis.frame_action: yes
      storeys[*].slab_E: 30000 N/mm^2
      q[x]: 1.7
      seismic_stress_ratio[x]: 0.151
    expect: {"stress_in_earthquake[x]": not_applicable}
  - name: The seismic normal force counts for note b
    working: 700 kN / (4 · 0.24 m² · 4700 kN/m²) = 0.1551
    set: {"N_Ed[EG,S1]": 700 kN, analysis.frame_action: yes, "storeys[*].slab_E": 30000 N/mm^2, "q[x]": 1.9}
    expect: {"seismic_stress_ratio[x]": 0.1551, "stress_in_earthquake[x]": fail}
  - name: A recess of 3.5 m by 3.5 m is not compact, yet may be nearly rectangular
    case:
      outline: &corner_cut
        [{x: 0 m, y: 0 m}, {x: 10 m, y: 0 m}, {x: 10 m, y: 6.5 m}, {x: 6.5 m, y: 6.5 m}, {x: 6.5 m, y: 10 m}, {x: 0 m, y: 10 m}]
    set: {building.floor_area: 87.75 m^2, attest.nearly_rectangular: yes}
    expect: {plan_compact: fail, plan_recesses: pass, rectangular_plan: pass}
  - name: Without that attestation it is asked for
    case: {outline: *corner_cut}
    set: {building.floor_area: 87.75 m^2}
    expect: {rectangular_plan: open}
  - name: Slabs on two thirds of the walls
    set: {building.slab_restraint: large, "walls[*].bearing_depth": 160 mm}
    expect: {"bearing_gives_restraint[x]": pass}
  - name: Slabs on less
    set: {building.slab_restraint: large, "walls[*].bearing_depth": 158 mm}
    expect: {"bearing_gives_restraint[x]": fail}
  - name: Given values of Annex NA.H on and below the included table
    working: Two storeys of class 12 need 1.5 %, 1.30 m, 0.5 · 2.55 m and the factors 0.90 and 0.95.
    set:
      {site.S_apR: 2 m/s^2, "p_A_min[x,M]": 1.5 %, "p_A_min[y,M]": 1.49 %, "l_av_min[x]": 1.3 m, "l_av_min[y]": 1.29 m,
       "l_star[x]": 1.275 m, "l_star[y]": 1.27 m, "beta_M_F[x]": 0.9, "beta_M_F[y]": 0.89,
       "beta_M_D1[x]": 0.95, "beta_M_D1[y]": 0.95}
    expect:
      {"area_share_fits_table[x,M]": pass, "area_share_fits_table[y,M]": fail,
       "mean_length_fits_table[x]": pass, "mean_length_fits_table[y]": fail,
       "least_length_fits_table[x]": pass, "least_length_fits_table[y]": fail,
       "moment_factors_fit_table[x]": pass, "moment_factors_fit_table[y]": fail}
  - name: Confined masonry that is only attested
    set: {building.structure: confined-masonry, attest.masonry_detailing_conforms: yes}
    expect: {calculation: pass}
  - name: Ties on the limits of DIN 4149
    case:
      confined_masonry: {column_spacing: 5 m, unconfined_opening: 1.5 m^2, crossing_distance: 1.5 m, beam_spacing: 4 m}
      confining_members: [{name: A, width: 100 mm, depth: 200 mm, A_s: 2 cm^2}]
    set: {building.structure: confined-masonry, attest.masonry_detailing_conforms: yes, attest.confined_masonry_detailed: yes}
    expect: {ties_as_described: pass, tie_as_described: pass, calculation: pass}
  - name: Ties too far apart and too weak, with the other entries left out
    case:
      confined_masonry: {column_spacing: 5.1 m}
      confining_members: [{name: A, width: 100 mm, depth: 200 mm, A_s: 1.9 cm^2}]
    set: {building.structure: confined-masonry, attest.masonry_detailing_conforms: yes}
    expect: {ties_as_described: fail, tie_as_described: fail, calculation: open}
  - name: Bars on the limits of DIN 4149
    case:
      reinforced_masonry: {horizontal_spacing: 625 mm, vertical_area: 1 cm^2, vertical_spacing: 5 m}
    set: {building.structure: reinforced-masonry, attest.masonry_detailing_conforms: yes, attest.reinforced_masonry_detailed: yes}
    expect: {bars_as_described: pass, calculation: pass}
  - name: Bars too far apart
    case:
      reinforced_masonry: {horizontal_spacing: 630 mm}
    set: {building.structure: reinforced-masonry, attest.masonry_detailing_conforms: yes}
    expect: {bars_as_described: fail, calculation: open}
  - name: Ties in a house that is declared reinforced
    case:
      confining_members: [{name: A, width: 240 mm, depth: 240 mm, A_s: 6.2 cm^2}]
    set: {building.structure: reinforced-masonry, attest.masonry_detailing_conforms: yes}
    expect: {masonry_kind_as_described: fail, calculation: open}
  - name: Bars in a house that is declared confined
    set:
      {building.structure: confined-masonry, attest.masonry_detailing_conforms: yes,
       reinforced_masonry.horizontal_spacing: 500 mm}
    expect: {masonry_kind_as_described: fail, calculation: open}
  - name: Reinforced masonry that has ties too
    set:
      {building.structure: reinforced-masonry, attest.masonry_detailing_conforms: yes,
       reinforced_masonry.horizontal_spacing: 500 mm, confined_masonry.column_spacing: 4 m}
    expect: {masonry_kind_as_described: pass, calculation: pass}
