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
  - name: The level is kept
    working: P 40/100; afterwards G 240/236.2
    expect: {"kappa[existing,P]": 0.4, kappa_existing: 0.4, kappa_altered: 1.0162, level_not_too_low: pass,
      "wall_keeps_level[P]": pass, "wall_eccentricity[G]": pass, minor_change: pass, sound_structure: pass,
      vertical_loads_carried: pass, direction_governs: pass, wind_carried: pass, level_kept: pass}
  - name: Added mass alone lowers it
    working: 40/125
    set: {attic.stiff_slab: "no"}
    expect: {"kappa[altered,P]": 0.32, "wall_keeps_level[P]": fail, verdict: fail}
  - name: Exactly the same level passes
    set: {attic.stiff_slab: "no", attic.load: 0 kN/m^2}
    expect: {"wall_keeps_level[P]": pass, verdict: pass}
  - name: A level below the existing one would hide the loss
    set: {attic.stiff_slab: "no", building.adopted_level: 0.3}
    expect: {"wall_keeps_level[P]": pass, level_not_too_low: fail, verdict: fail}
  - name: More than the full earthquake is not demanded
    working: P 150/100 = 1.5; G 240/100 = 2.4; the level 1 meets min(1.5, 1)
    set: {"V_Rd[P]": 150 kN, building.adopted_level: 1}
    expect: {kappa_existing: 1.5, level_not_too_low: pass}
  - name: The level is never assumed
    set: {building.adopted_level: ""}
    expect: {verdict: open}
  - name: Eccentricity on the limit
    working: 800/300 = 8/3
    set: {"M_Ed[altered,G,adopted]": 800 kN*m, "bracing_walls[G].N_Ed": 300 kN}
    expect: {"wall_eccentricity[G]": pass}
  - name: Eccentricity over the limit
    set: {"M_Ed[altered,G,adopted]": 801 kN*m, "bracing_walls[G].N_Ed": 300 kN}
    expect: {"wall_eccentricity[G]": fail, verdict: fail}
  - name: Denied preconditions
    case:
      attest: {minor_change: "no", sound_structure: "no", vertical_loads_carried: "no", direction_governs: "no", wind_carried: "no"}
    expect: {minor_change: fail, sound_structure: fail, vertical_loads_carried: fail, direction_governs: fail,
      wind_carried: fail, verdict: fail}
  - name: A closed joint needs no further check
    set: {"M_Ed[altered,G,adopted]": 400 kN*m, "bracing_walls[G].N_Ed": 300 kN}
    expect: {"open_joint_shear[G]": not_applicable}
  - name: An open joint with enough friction
    working: e = 400/150 = 8/3; l_c = 4; 4 · 0.3 · 100 + 60/1.5 = 160
    set: {"M_Ed[altered,G,adopted]": 400 kN*m, "bracing_walls[G].N_Ed": 150 kN, "V_Ed[altered,G,adopted]": 160 kN}
    expect: {"open_joint_shear[G]": pass}
  - name: Cohesion over the whole length would overrate an open joint
    working: 161 > 160, though L · t · f_vd0 = 240
    set: {"M_Ed[altered,G,adopted]": 400 kN*m, "bracing_walls[G].N_Ed": 150 kN, "V_Ed[altered,G,adopted]": 161 kN}
    expect: {"wall_keeps_level[G]": pass, "wall_eccentricity[G]": pass, "open_joint_shear[G]": fail, verdict: fail}
  - name: Two thirds of the Swiss minimum
    working: 2/3 · 0.25 = 40/240
    set: {"V_Ed[altered,P]": 240 kN}
    expect: {level_is_reasonable: pass}
  - name: Far below the Swiss minimum
    set: {"V_Ed[altered,P]": 241 kN}
    expect: {level_is_reasonable: fail}
  - name: The heaviest attic that is light
    set: {attic.load: 7.2 kN/m^2}
    expect: {attic_is_light: pass, verdict: pass}
  - name: A heavier attic is doubted although the level is kept
    set: {attic.load: 7.3 kN/m^2}
    expect: {attic_is_light: fail, "wall_keeps_level[P]": pass, verdict: open}
