# A small house: two floors of 100 t at 4 m and 8 m, a gable G and a partition P.
standard: vienna-ma37
case:
  site: {a_gR: 0.6 m/s^2, S: 1.0}
  building: {importance: II, use: residential, floor_area: 100 m^2, floors: flexible, roof_load: 1 kN/m^2, adopted_level: 0.4}
  masonry: {f_k: 3 N/mm^2, f_vk0: 0.15 N/mm^2, perpends_filled: "yes"}
  storeys: [{name: EG, height: 4 m, mass: 100 t}, {name: OG, height: 4 m, mass: 100 t}]
  bracing_walls:
    - {name: G, kind: load-bearing, length: 8 m, thickness: 0.3 m, mass_share: 0.5, I: 12.8 m^4, N_Ed: 400 kN}
    - {name: P, kind: partition, length: 4 m, thickness: 0.1 m, mass_share: 0.5, I: 0.5333 m^4}
  attic: {load: 4.905 kN/m^2, upper_share: 0.4, height: 2 m, stiff_slab: "yes"}
  attest: {minor_change: "yes", sound_structure: "yes", vertical_loads_carried: "yes", direction_governs: "yes",
    centres_coincide: "yes", wind_carried: "yes"}
examples:
  - name: A sound house is not questioned
    expect: {level_above_weakest: pass, verdict: pass}
  - name: A third of the force fails, within the limit
    set: {"bracing_walls[P].mass_share": 0.33333333334, "bracing_walls[G].mass_share": 0.6667, building.adopted_level: 0.61}
    expect: {"level_above_weakest": pass}
  - name: A third of the force fails, beyond it
    set: {"bracing_walls[P].mass_share": 0.333, "bracing_walls[G].mass_share": 0.667, building.adopted_level: 0.61}
    expect: {"level_above_weakest": fail, verdict: open}
  - name: A tenth of the length fails, within the limit
    set: {"bracing_walls[G].length": 36 m}
    expect: {"level_above_weakest": pass}
  - name: A tenth of the length fails, beyond it
    set: {"bracing_walls[G].length": 36.1 m}
    expect: {"level_above_weakest": fail}
  - name: The heaviest storey, within the limit
    set: {"storeys[EG].mass": 300 t}
    expect: {"mass_fits_area[EG]": pass}
  - name: The heaviest storey, beyond it
    set: {"storeys[EG].mass": 301 t}
    expect: {"mass_fits_area[EG]": fail}
  - name: The lightest storey, within the limit
    set: {"storeys[EG].mass": 50 t}
    expect: {"mass_fits_area[EG]": pass}
  - name: The lightest storey, beyond it
    set: {"storeys[EG].mass": 49.9 t}
    expect: {"mass_fits_area[EG]": fail}
  - name: A mass of 1.25 · (200 + 600)/10, within the limit
    case: {storeys: [{name: EG, height: 4 m, mass: 100 t, g_k: 2 kN/m^2, q_k: 0 kN/m^2}, {name: OG, height: 4 m, mass: 100 t}],
      wall_weights: [{storeys: [EG, OG], length: 30 m, weight: 5 kN/m^2}]}
    set: {g: 10 m/s^2, "storeys[EG].mass": 100 t}
    expect: {"mass_fits_loads[EG]": pass}
  - name: A mass of 1.25 · (200 + 600)/10, beyond it
    case: {storeys: [{name: EG, height: 4 m, mass: 100 t, g_k: 2 kN/m^2, q_k: 0 kN/m^2}, {name: OG, height: 4 m, mass: 100 t}],
      wall_weights: [{storeys: [EG, OG], length: 30 m, weight: 5 kN/m^2}]}
    set: {g: 10 m/s^2, "storeys[EG].mass": 100.1 t}
    expect: {"mass_fits_loads[EG]": fail}
  - name: A mass of 0.8 · 80, within the limit
    case: {storeys: [{name: EG, height: 4 m, mass: 100 t, g_k: 2 kN/m^2, q_k: 0 kN/m^2}, {name: OG, height: 4 m, mass: 100 t}],
      wall_weights: [{storeys: [EG, OG], length: 30 m, weight: 5 kN/m^2}]}
    set: {g: 10 m/s^2, "storeys[EG].mass": 64 t}
    expect: {"mass_fits_loads[EG]": pass}
  - name: A mass of 0.8 · 80, beyond it
    case: {storeys: [{name: EG, height: 4 m, mass: 100 t, g_k: 2 kN/m^2, q_k: 0 kN/m^2}, {name: OG, height: 4 m, mass: 100 t}],
      wall_weights: [{storeys: [EG, OG], length: 30 m, weight: 5 kN/m^2}]}
    set: {g: 10 m/s^2, "storeys[EG].mass": 63.9 t}
    expect: {"mass_fits_loads[EG]": fail}
  - name: Leaving out one load lifts nothing
    case: {storeys: [{name: EG, height: 4 m, mass: 100 t, g_k: 2 kN/m^2, q_k: 0 kN/m^2}, {name: OG, height: 4 m, mass: 100 t}],
      wall_weights: [{storeys: [EG, OG], length: 30 m, weight: 5 kN/m^2}]}
    set: {"storeys[EG].q_k": ""}
    expect: {verdict: open}
  - name: Normal forces of 1962 + 2.8 · 2 · 25, within the limit
    set: {"bracing_walls[G].N_Ed": 2102 kN}
    expect: {"normal_forces_within_weight": pass}
  - name: Normal forces of 1962 + 2.8 · 2 · 25, beyond it
    set: {"bracing_walls[G].N_Ed": 2103 kN}
    expect: {"normal_forces_within_weight": fail, verdict: open}
  - name: A normal force of 1.1 · (981 + 2.4 · 2 · 25), within the limit
    set: {"bracing_walls[G].N_Ed": 1211.1 kN}
    expect: {"normal_force_fits_wall[G]": pass}
  - name: A normal force of 1.1 · (981 + 2.4 · 2 · 25), beyond it
    set: {"bracing_walls[G].N_Ed": 1212 kN}
    expect: {"normal_force_fits_wall[G]": fail, verdict: open}
  - name: Added forces of 4.905 · 100, within the limit
    set: {"bracing_walls[G].N_added": 490.5 kN}
    expect: {"added_forces_within_load": pass}
  - name: Added forces of 4.905 · 100, beyond it
    set: {"bracing_walls[G].N_added": 491 kN}
    expect: {"added_forces_within_load": fail, verdict: open}
  - name: A partition's thickness, within the limit
    set: {"bracing_walls[P].thickness": 0.25 m}
    expect: {"partition_is_thin[P]": pass}
  - name: A partition's thickness, beyond it
    set: {"bracing_walls[P].thickness": 0.26 m}
    expect: {"partition_is_thin[P]": fail}
  - name: A gable's I of 3 · 12.8, within the limit
    set: {"bracing_walls[G].I": 38.4 m^4}
    expect: {"inertia_fits_section[G]": pass}
  - name: A gable's I of 3 · 12.8, beyond it
    set: {"bracing_walls[G].I": 38.5 m^4}
    expect: {"inertia_fits_section[G]": fail, verdict: open}
  - name: A partition's I of 0.9 · 0.5333, within the limit
    set: {"bracing_walls[P].I": 0.48 m^4}
    expect: {"inertia_fits_section[P]": pass}
  - name: A partition's I of 0.9 · 0.5333, beyond it
    set: {"bracing_walls[P].I": 0.479 m^4}
    expect: {"inertia_fits_section[P]": fail, verdict: open}
  - name: A partition's I of 8 · 0.12 · 4³/12, within the limit
    set: {"bracing_walls[P].thickness": 0.12 m, "bracing_walls[P].I": 5.12 m^4}
    expect: {"inertia_fits_section[P]": pass}
  - name: A partition's I of 8 · 0.12 · 4³/12, beyond it
    set: {"bracing_walls[P].thickness": 0.12 m, "bracing_walls[P].I": 5.13 m^4}
    expect: {"inertia_fits_section[P]": fail}
  - name: A web of 0.8 · 0.4, within the limit
    set: {"bracing_walls[P].web_area": 0.32 m^2}
    expect: {"web_fits_section[P]": pass}
  - name: A web of 0.8 · 0.4, beyond it
    set: {"bracing_walls[P].web_area": 0.319 m^2}
    expect: {"web_fits_section[P]": fail, verdict: open}
  - name: A web of 1.25 · 2.4, within the limit
    set: {"bracing_walls[G].web_area": 3 m^2}
    expect: {"web_fits_section[G]": pass}
  - name: A web of 1.25 · 2.4, beyond it
    set: {"bracing_walls[G].web_area": 3.01 m^2}
    expect: {"web_fits_section[G]": fail, verdict: open}
  - name: A stress of 3/1.5, within the limit
    set: {"sigma_d[altered,G,adopted]": 2 N/mm^2}
    expect: {"joint_stress_within_strength[G]": pass}
  - name: A stress of 3/1.5, beyond it
    set: {"sigma_d[altered,G,adopted]": 2.01 N/mm^2}
    expect: {"joint_stress_within_strength[G]": fail, verdict: open}
  - name: Centres 0.5 m apart, within the limit
    set: {"bracing_walls[G].position": 0 m, "bracing_walls[P].position": 10 m, x_S: 4.5 m}
    expect: {"centres_are_close": pass}
  - name: Centres 0.5 m apart, beyond it
    set: {"bracing_walls[G].position": 0 m, "bracing_walls[P].position": 10 m, x_S: 4.49 m}
    expect: {"centres_are_close": fail, verdict: open}
  - name: Leaving out one position lifts nothing
    set: {"bracing_walls[G].position": 0 m}
    expect: {verdict: open}
  - name: A centre of mass 1 m from the middle, within the limit
    set: {"bracing_walls[G].position": 0 m, "bracing_walls[P].position": 10 m, building.floors: stiff,
      building.mass_centre: 4 m}
    expect: {"mass_centre_fits_walls": pass}
  - name: A centre of mass 1 m from the middle, beyond it
    set: {"bracing_walls[G].position": 0 m, "bracing_walls[P].position": 10 m, building.floors: stiff,
      building.mass_centre: 3.99 m}
    expect: {"mass_centre_fits_walls": fail}
  - name: A wall with a small share may still carry its own 2.4 · 8 · 25, on the limit
    set: {"bracing_walls[G].mass_share": 0.1, "bracing_walls[G].N_Ed": 480 kN}
    expect: {"normal_force_fits_wall[G]": pass}
  - name: A wall with a small share may still carry its own 2.4 · 8 · 25, beyond it
    set: {"bracing_walls[G].mass_share": 0.1, "bracing_walls[G].N_Ed": 481 kN}
    expect: {"normal_force_fits_wall[G]": fail}
  - name: A partition without flanges and with a reserve of 3, on the limit
    set: {"kappa[altered,P]": 1.2}
    expect: {"partition_has_flanges[P]": pass, verdict: pass}
  - name: A partition without flanges and with a reserve of 3, beyond it
    set: {"kappa[altered,P]": 1.19}
    expect: {"partition_has_flanges[P]": fail, verdict: open}
  - name: Flanges of 1.25 · 0.12 · 4³/12, on the limit
    set: {"kappa[altered,P]": 0.5, "bracing_walls[P].thickness": 0.12 m, "bracing_walls[P].I": 0.8 m^4}
    expect: {"partition_has_flanges[P]": pass}
  - name: Flanges of 1.25 · 0.12 · 4³/12, beyond it
    set: {"kappa[altered,P]": 0.5, "bracing_walls[P].thickness": 0.12 m, "bracing_walls[P].I": 0.799 m^4}
    expect: {"partition_has_flanges[P]": fail}
  - name: A partition that draws a fifth of the force, on the limit
    set: {"share[existing,P]": 0.1, "share[altered,P]": 0.2}
    expect: {"partition_takes_little[P]": pass}
  - name: A partition that draws a fifth of the force, beyond it
    set: {"share[existing,P]": 0.1, "share[altered,P]": 0.201}
    expect: {"partition_takes_little[P]": fail}
  - name: A partition that takes no more than before
    set: {"share[altered,P]": 0.5}
    expect: {"partition_takes_little[P]": pass}
  - name: An added load of 1 kN/m², on the limit
    set: {attic.load: 1 kN/m^2}
    expect: {load_includes_slab: pass, verdict: pass}
  - name: An added load of 0.7 t/m² entered as kN/m²
    set: {attic.load: 0.7 kN/m^2}
    expect: {load_includes_slab: fail, verdict: open}
  # By stiffness P would take 0.1 · 1000 kN, and 0.95 · 0.4 of that is 38 kN.
  - name: A wall spared the new level's force, on the limit
    set: {"bracing_walls[G].attic_share": 1, "share[altered,P]": 0.1, "F_b[altered,full]": 1000 kN, "V_Rd[P]": 38 kN}
    expect: {"attic_shares_hide_nothing[P]": pass}
  - name: A wall spared the new level's force, beyond it
    set: {"bracing_walls[G].attic_share": 1, "share[altered,P]": 0.1, "F_b[altered,full]": 1000 kN, "V_Rd[P]": 37.9 kN}
    expect: {"attic_shares_hide_nothing[P]": fail}
  - name: All walls at one position
    set: {"bracing_walls[G].position": 0 m, "bracing_walls[P].position": 0 m}
    expect: {centres_are_close: fail, verdict: open}
  - name: A thin wall needs its flanges whatever its kind
    set: {"kappa[altered,P]": 1.19, "bracing_walls[P].kind": load-bearing}
    expect: {"partition_has_flanges[P]": fail}
  - name: Flanges on the gable, at a level of 2
    working: K_G = 1/(512/(9 · 30) + 8/2.88) = 0.2139, bare 0.1385, and K_P = 0.0081 kN/µm; P takes 3.7 % or 5.5 % of about 250 kN, and resists 40 kN
    set: {"bracing_walls[G].I": 30 m^4, building.adopted_level: 2}
    expect: {"thick_flanges_hide_nothing[P]": pass}
  - name: Flanges on the gable, at a level of 3.8
    working: K_G = 1/(512/(9 · 30) + 8/2.88) = 0.2139, bare 0.1385, and K_P = 0.0081 kN/µm; P takes 3.7 % or 5.5 % of about 250 kN, and resists 40 kN
    set: {"bracing_walls[G].I": 30 m^4, building.adopted_level: 3.8}
    expect: {"thick_flanges_hide_nothing[P]": fail}
