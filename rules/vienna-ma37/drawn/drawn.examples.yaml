# A box of 10 m by 8 m with two storeys: gables G1 and G2, facades F1 and F2, and a partition P at x = 4 m.
standard: vienna-ma37
case:
  site: {a_gR: 1.8 m/s^2, S: 1.0}
  building: {importance: II, use: residential, floors: flexible, roof_load: 0 kN/m^2, adopted_level: 0.38}
  masonry: {f_k: 3 N/mm^2, f_vk0: 0.15 N/mm^2, perpends_filled: "yes", unit_weight: 20 kN/m^3, plaster: 0 kN/m^2}
  storeys:
    - {name: EG, height: 4 m, g_k: 2 kN/m^2, q_k: 0 kN/m^2, slab_span: y}
    - {name: OG, height: 4 m, g_k: 2 kN/m^2, q_k: 0 kN/m^2, slab_span: y}
  walls:
    - {name: G1, x_1: 0.15 m, y_1: 0 m, x_2: 0.15 m, y_2: 8 m, thickness: 0.3 m}
    - {name: G2, x_1: 9.85 m, y_1: 0 m, x_2: 9.85 m, y_2: 8 m, thickness: 0.3 m}
    - {name: P, x_1: 4 m, y_1: 0 m, x_2: 4 m, y_2: 8 m, thickness: 0.1 m}
    - {name: F1, x_1: 0.3 m, y_1: 0.2 m, x_2: 9.7 m, y_2: 0.2 m, thickness: 0.4 m}
    - {name: F2, x_1: 0.3 m, y_1: 7.8 m, x_2: 9.7 m, y_2: 7.8 m, thickness: 0.4 m}
  attic: {load: 4.905 kN/m^2, upper_share: 0.4, height: 2 m, stiff_slab: "yes"}
  attest: {minor_change: "yes", sound_structure: "yes", vertical_loads_carried: "yes"}
examples:
  - name: Masses and their shares in both directions
    working: walls 384 + 64 + 601.6 = 1049.6 kN a storey; 2 · 160 + 1.5 · 1049.6 = 1894.4 kN. P has the strip from
      2.075 m to 6.925 m, so (96 + 0.485 · (1894.4 − 672))/1894.4; G1 (288 + 0.2075 · 1222.4)/1894.4;
      κ = 80/(0.36363 · 3 · 193.11)
    expect: {A_drawn: 80 m^2, "G_walls[EG]": 1049.6 kN, "M[existing]": 193.11 t, "share[existing,P]": 0.36363,
      "share[existing,G1]": 0.28592, "share[existing,F1]": 0.5, "kappa_least[existing,y]": 0.37975,
      "mass_shares_complete[x]": pass, "wall_runs_through[P]": pass, "wall_follows_axis[P]": pass,
      "storeys_share_plan[EG]": pass, "walls_stand_apart[EG]": pass, direction_governs: not_applicable, verdict: pass}
  - name: Shares by area
    working: 4.85/10; 2.075/10
    set: {building.mass_split: by-area}
    expect: {"share[existing,P]": 0.485, "share[existing,G1]": 0.2075, "plan_is_uniform[EG]": pass}
  - name: Normal forces, with the attic's only where its span is stated
    working: F1 601.6 + 2 · 80; G1 2 · 192
    expect: {"N_Ed[existing,F1]": 761.6 kN, "N_Ed[altered,F1]": 761.6 kN, "N_Ed[existing,G1]": 384 kN}
  - name: The attic spans between the cross walls
    working: 384 + 0.2075 · 392.4
    set: {attic.slab_span: x}
    expect: {"N_Ed[altered,G1]": 465.42 kN, "N_Ed[altered,F1]": 761.6 kN}
  - name: Flanges end midway to the next web, or at six thicknesses
    working: P 4.2667 + 2 · 0.4 · (1.825 + 2.4) · (3.8² + 0.4²/12); G1 12.8 + 0.8 · 1.825 · 14.453
    expect: {"I_drawn[P]": 53.119 m^4, "I_drawn[G1]": 12.8 m^4, "I_flanged[G1]": 33.902 m^4}
  - name: A stated width of flange
    working: 4.2667 + 0.8 · 1.0 · 14.453
    set: {building.flange_width: 0.5 m}
    expect: {"I_drawn[P]": 15.829 m^4}
  - name: Each wall takes the worse of both models, with rotation
    working: x_M = 5 − 512/9.81/1403.66. K = 138462, 138462, 106334 give x_S = 4.7226, P 0.27745 and G2 0.38716.
      With all flanges K = 224426, 239194, 106334 give G2 0.41967 + 0.00253. κ = 80/(0.27745 · 3 · 233.11)
    expect: {"x_M[y]": 4.9628 m, "x_S[y]": 4.7226 m, "stiffness_share[G2]": 0.38716, "share[altered,G2]": 0.4222,
      "share[altered,P]": 0.27745, "kappa[altered,P]": 0.4123, "direction_keeps_level[y]": pass}
  - name: The stronger direction gives up reserves
    working: 376/(0.5 · 3 · 193.11) = 1.298, at most 1 counts; 376/(0.5 · 3 · 273.11) = 0.918
    set: {attic.load: 9.81 kN/m^2}
    expect: {"kappa_least[altered,x]": 0.9178, "direction_keeps_level[x]": fail}
  - name: A weak wall of the other direction fails the case
    set: {"V_Rd[F1]": 120 kN}
    expect: {"wall_keeps_level[F1]": fail, verdict: fail}
  - name: An opening makes piers, ends a flange and leaves a lintel
    working: F1.1 is 4.2 m long; 8 · (4.2 · 4 + 0.5 · 2). P has flanges of 1.825 + 0.45 and 4.225 m, so with areas
      0.8, 0.91 and 1.69 m² its centroid is at 0.8718 m and I = 4.2667 + 2.6 · 14.453 − 3.4 · 0.8718²
    set: {"walls[F1].loft_height": 1 m}
    case: {openings: [{wall: F1, offset: 4.2 m, width: 1 m, height: 2 m}]}
    expect: {"G_pier[EG,F1.1]": 142.4 kN, "G_pier_loft[F1.1]": 37.6 kN, "V_Rd[F1.1]": 168 kN, "I_drawn[P]": 39.261 m^4}
  - name: A gable in the loft
    working: 384 + 6 · 8 · 2
    set: {"walls[G1].loft_height": 2 m}
    expect: {"N_Ed[existing,G1]": 480 kN, G_loft: 96 kN}
  - name: A share of openings hides the piers of the lowest storey
    working: 0.8 · 300.8
    set: {"walls[F1].voids": 20 %}
    expect: {"G_pier[OG,F1]": 240.64 kN, "foot_openings_are_drawn[F1]": fail}
  - name: No share of openings
    set: {"walls[F1].voids": 0 %}
    expect: {"foot_openings_are_drawn[F1]": pass, verdict: pass}
  - name: An open ring leaves the case open
    set: {"walls[F1].x_2": 8 m}
    expect: {A_drawn: open, verdict: open}
  - name: A wall that stops below the top floor
    set: {"walls[P].storeys": [EG]}
    expect: {"wall_runs_through[P]": fail}
  - name: A wall that continues with half its length
    case: {openings: [{wall: P, offset: 2 m, width: 4 m, height: 2 m, storeys: [OG]}]}
    expect: {"wall_runs_through[P]": pass}
  - name: A skew wall
    set: {"walls[P].x_2": 5.5 m}
    expect: {"wall_follows_axis[P]": fail}
  - name: A wall on the limit of skew
    set: {"beta[P]": 10 deg}
    expect: {"wall_follows_axis[P]": pass}
  - name: A wall drawn into another
    set: {"walls[P].x_1": 0.2 m, "walls[P].x_2": 0.2 m}
    expect: {"walls_stand_apart[EG]": fail}
  - name: Storeys of unlike area
    set: {A_drawn: 72 m^2}
    expect: {"storeys_share_plan[EG]": fail}
  - name: A plan that fills little of its rectangle is not uniform
    set: {building.mass_split: by-area}
    case:
      walls:
        - {name: A, x_1: 0 m, y_1: 0 m, x_2: 10 m, y_2: 0 m, thickness: 0.3 m}
        - {name: B, x_1: 0 m, y_1: 0 m, x_2: 0 m, y_2: 8 m, thickness: 0.3 m}
        - {name: C, x_1: 10 m, y_1: 0 m, x_2: 0 m, y_2: 8 m, thickness: 0.3 m}
    expect: {"plan_is_uniform[EG]": fail}
  - name: Typed figures on the limits of the drawing
    working: 1.1 · 80; 1.02 · 8; 1.1 · 384; 0.9 · 12.8
    set: {building.floor_area: 88 m^2, building.mass_centre: 5 m, building.mass_split: by-area}
    case: {bracing_walls: [{name: G1, length: 8.16 m, N_Ed: 422.4 kN, I: 11.52 m^4, mass_share: 0.22825}]}
    expect: {area_fits_drawing: pass, "size_fits_drawing[G1]": pass, "force_fits_drawing[G1]": pass,
      "inertia_fits_drawing[G1]": pass, "share_fits_drawing[G1]": pass, centre_fits_drawing: pass, "V_Rd[G1]": 244.8 kN}
  - name: Typed figures beyond them
    set: {building.floor_area: 89 m^2, building.mass_centre: 6 m, building.mass_split: by-area}
    case: {bracing_walls: [{name: G1, length: 8.2 m, N_Ed: 425 kN, I: 11.4 m^4, mass_share: 0.23}]}
    expect: {area_fits_drawing: fail, "size_fits_drawing[G1]": fail, "force_fits_drawing[G1]": fail,
      "inertia_fits_drawing[G1]": fail, "share_fits_drawing[G1]": fail, centre_fits_drawing: fail}
  - name: A partition typed without its flanges does not pass
    case: {bracing_walls: [{name: P, I: 4.27 m^4}]}
    expect: {"wall_keeps_level[P]": pass, "inertia_fits_drawing[P]": fail, verdict: open}
  - name: Typed weights of walls on the limit
    working: 1.1 · 1049.6 = 4 · 28.864 · 10
    case: {wall_weights: [{storeys: [EG, OG], length: 28.864 m, weight: 10 kN/m^2}]}
    expect: {"G_walls[EG]": 1154.56 kN, "weights_fit_drawing[EG]": pass, "weights_fit_drawing[OG]": pass}
  - name: Typed weights of walls beyond it
    case: {wall_weights: [{storeys: [EG, OG], length: 29 m, weight: 10 kN/m^2}]}
    expect: {"weights_fit_drawing[EG]": fail, "weights_fit_drawing[OG]": fail}
  - name: A thin wall keeps its flanges whatever its kind
    working: 4.2667 + 2 · 0.4 · (1.825 + 2.4) · (3.8² + 0.4²/12)
    case: {bracing_walls: [{name: P, kind: load-bearing}]}
    expect: {"I_drawn[P]": 53.119 m^4}
  - name: A partition that touches the facade
    case:
      walls:
        - {name: G1, x_1: 0.15 m, y_1: 0 m, x_2: 0.15 m, y_2: 8 m, thickness: 0.3 m}
        - {name: G2, x_1: 9.85 m, y_1: 0 m, x_2: 9.85 m, y_2: 8 m, thickness: 0.3 m}
        - {name: F1, x_1: 0.3 m, y_1: 0.2 m, x_2: 9.7 m, y_2: 0.2 m, thickness: 0.4 m}
        - {name: F2, x_1: 0.3 m, y_1: 7.8 m, x_2: 9.7 m, y_2: 7.8 m, thickness: 0.4 m}
        - {name: P, x_1: 4 m, y_1: 0.41 m, x_2: 4 m, y_2: 8 m, thickness: 0.1 m}
    expect: {"wall_meets_flanges[P]": pass}
  - name: A partition that ends 5 cm short of the facade
    case:
      walls:
        - {name: G1, x_1: 0.15 m, y_1: 0 m, x_2: 0.15 m, y_2: 8 m, thickness: 0.3 m}
        - {name: G2, x_1: 9.85 m, y_1: 0 m, x_2: 9.85 m, y_2: 8 m, thickness: 0.3 m}
        - {name: F1, x_1: 0.3 m, y_1: 0.2 m, x_2: 9.7 m, y_2: 0.2 m, thickness: 0.4 m}
        - {name: F2, x_1: 0.3 m, y_1: 7.8 m, x_2: 9.7 m, y_2: 7.8 m, thickness: 0.4 m}
        - {name: P, x_1: 4 m, y_1: 0.45 m, x_2: 4 m, y_2: 8 m, thickness: 0.1 m}
    expect: {"wall_meets_flanges[P]": fail}
  - name: A partition that ends 0.3 m short of it, on the limit
    case:
      walls:
        - {name: G1, x_1: 0.15 m, y_1: 0 m, x_2: 0.15 m, y_2: 8 m, thickness: 0.3 m}
        - {name: G2, x_1: 9.85 m, y_1: 0 m, x_2: 9.85 m, y_2: 8 m, thickness: 0.3 m}
        - {name: F1, x_1: 0.3 m, y_1: 0.2 m, x_2: 9.7 m, y_2: 0.2 m, thickness: 0.4 m}
        - {name: F2, x_1: 0.3 m, y_1: 7.8 m, x_2: 9.7 m, y_2: 7.8 m, thickness: 0.4 m}
        - {name: P, x_1: 4 m, y_1: 0.7 m, x_2: 4 m, y_2: 8 m, thickness: 0.1 m}
    expect: {"wall_meets_flanges[P]": fail}
  - name: A partition that ends further from it
    case:
      walls:
        - {name: G1, x_1: 0.15 m, y_1: 0 m, x_2: 0.15 m, y_2: 8 m, thickness: 0.3 m}
        - {name: G2, x_1: 9.85 m, y_1: 0 m, x_2: 9.85 m, y_2: 8 m, thickness: 0.3 m}
        - {name: F1, x_1: 0.3 m, y_1: 0.2 m, x_2: 9.7 m, y_2: 0.2 m, thickness: 0.4 m}
        - {name: F2, x_1: 0.3 m, y_1: 7.8 m, x_2: 9.7 m, y_2: 7.8 m, thickness: 0.4 m}
        - {name: P, x_1: 4 m, y_1: 0.71 m, x_2: 4 m, y_2: 8 m, thickness: 0.1 m}
    expect: {"wall_meets_flanges[P]": pass}
  - name: One room between thick walls, 7.2 m wide
    case:
      walls:
        - {name: G1, x_1: 0.15 m, y_1: 0 m, x_2: 0.15 m, y_2: 8 m, thickness: 0.3 m}
        - {name: G2, x_1: 9.85 m, y_1: 0 m, x_2: 9.85 m, y_2: 8 m, thickness: 0.3 m}
        - {name: F1, x_1: 0.3 m, y_1: 0.2 m, x_2: 9.7 m, y_2: 0.2 m, thickness: 0.4 m}
        - {name: F2, x_1: 0.3 m, y_1: 7.8 m, x_2: 9.7 m, y_2: 7.8 m, thickness: 0.4 m}
    expect: {rooms_have_floors: pass}
  - name: A closed courtyard
    working: It takes over 5 % of the plan, and touches no outer wall.
    case:
      walls:
        - {name: G1, x_1: 0.15 m, y_1: 0 m, x_2: 0.15 m, y_2: 18 m, thickness: 0.3 m}
        - {name: G2, x_1: 17.85 m, y_1: 0 m, x_2: 17.85 m, y_2: 18 m, thickness: 0.3 m}
        - {name: F1, x_1: 0.3 m, y_1: 0.2 m, x_2: 17.7 m, y_2: 0.2 m, thickness: 0.4 m}
        - {name: F2, x_1: 0.3 m, y_1: 17.8 m, x_2: 17.7 m, y_2: 17.8 m, thickness: 0.4 m}
        - {name: A, x_1: 6 m, y_1: 0.4 m, x_2: 6 m, y_2: 17.6 m, thickness: 0.45 m}
        - {name: B, x_1: 12 m, y_1: 0.4 m, x_2: 12 m, y_2: 17.6 m, thickness: 0.45 m}
        - {name: C, x_1: 0.3 m, y_1: 6 m, x_2: 17.7 m, y_2: 6 m, thickness: 0.45 m}
        - {name: D, x_1: 0.3 m, y_1: 12 m, x_2: 17.7 m, y_2: 12 m, thickness: 0.45 m}
    expect: {rooms_have_floors: fail}
  - name: An inner room between partitions
    working: It takes over 5 % of the plan, and touches no outer wall.
    case:
      walls:
        - {name: G1, x_1: 0.15 m, y_1: 0 m, x_2: 0.15 m, y_2: 18 m, thickness: 0.3 m}
        - {name: G2, x_1: 17.85 m, y_1: 0 m, x_2: 17.85 m, y_2: 18 m, thickness: 0.3 m}
        - {name: F1, x_1: 0.3 m, y_1: 0.2 m, x_2: 17.7 m, y_2: 0.2 m, thickness: 0.4 m}
        - {name: F2, x_1: 0.3 m, y_1: 17.8 m, x_2: 17.7 m, y_2: 17.8 m, thickness: 0.4 m}
        - {name: A, x_1: 6 m, y_1: 0.4 m, x_2: 6 m, y_2: 17.6 m, thickness: 0.25 m}
        - {name: B, x_1: 12 m, y_1: 0.4 m, x_2: 12 m, y_2: 17.6 m, thickness: 0.25 m}
        - {name: C, x_1: 0.3 m, y_1: 6 m, x_2: 17.7 m, y_2: 6 m, thickness: 0.25 m}
        - {name: D, x_1: 0.3 m, y_1: 12 m, x_2: 17.7 m, y_2: 12 m, thickness: 0.25 m}
    expect: {rooms_have_floors: pass}
  - name: A courtyard against a fire wall
    working: Its 5.6 m by 5.55 m have a quarter of their edge on the fire wall.
    case:
      walls:
        - {name: G1, x_1: 0.15 m, y_1: 0 m, x_2: 0.15 m, y_2: 18 m, thickness: 0.3 m}
        - {name: G2, x_1: 17.85 m, y_1: 0 m, x_2: 17.85 m, y_2: 18 m, thickness: 0.3 m}
        - {name: F1, x_1: 0.3 m, y_1: 0.2 m, x_2: 17.7 m, y_2: 0.2 m, thickness: 0.4 m}
        - {name: F2, x_1: 0.3 m, y_1: 17.8 m, x_2: 17.7 m, y_2: 17.8 m, thickness: 0.4 m}
        - {name: A, x_1: 6 m, y_1: 5.775 m, x_2: 6 m, y_2: 12.225 m, thickness: 0.45 m}
        - {name: C, x_1: 0.3 m, y_1: 6 m, x_2: 5.775 m, y_2: 6 m, thickness: 0.45 m}
        - {name: D, x_1: 0.3 m, y_1: 12 m, x_2: 5.775 m, y_2: 12 m, thickness: 0.45 m}
        - {name: P, x_1: 12 m, y_1: 0 m, x_2: 12 m, y_2: 18 m, thickness: 0.14 m}
        - {name: Q, x_1: 6.225 m, y_1: 9 m, x_2: 12 m, y_2: 9 m, thickness: 0.14 m}
    expect: {rooms_have_floors: fail}
  - name: An opening 1.34 m high in a partition
    case: {openings: [{wall: P, offset: 3 m, width: 0.8 m, height: 1.34 m}]}
    expect: {"opening_parts_wall[P.1]": pass, "wall_is_drawn_whole[P.1]": pass}
  - name: An opening 1.33 m high in a partition
    case: {openings: [{wall: P, offset: 3 m, width: 0.8 m, height: 1.33 m}]}
    expect: {"opening_parts_wall[P.1]": fail, "wall_is_drawn_whole[P.1]": pass}
  - name: A slit of 0.3 m does not part a wall
    case: {openings: [{wall: P, offset: 3 m, width: 0.3 m, height: 2 m}]}
    expect: {"wall_is_drawn_whole[P.1]": fail}
  - name: Walls of one section keep their factor
    working: 1/(512/(9e6 · 12.8) + 8/(1.2e6 · 2.4)); κ as by stiffness with rotation, above
    expect: {"K_stepped[G1]": 138462 kN/m, "kappa_stepped[P]": 0.4123, "upper_storeys_hide_nothing[P]": pass}
  - name: Gables that are half as thick above
    working: 1/((448 + 2 · 64)/(9e6 · 25.6) + (4 + 2 · 4)/(1.2e6 · 4.8))
    case:
      walls:
        - {name: G1, x_1: 0.15 m, y_1: 0 m, x_2: 0.15 m, y_2: 8 m, thickness: 0.6 m, storeys: [EG]}
        - {name: G1o, x_1: 0.15 m, y_1: 0 m, x_2: 0.15 m, y_2: 8 m, thickness: 0.3 m, storeys: [OG]}
        - {name: G2, x_1: 9.85 m, y_1: 0 m, x_2: 9.85 m, y_2: 8 m, thickness: 0.6 m, storeys: [EG]}
        - {name: G2o, x_1: 9.85 m, y_1: 0 m, x_2: 9.85 m, y_2: 8 m, thickness: 0.3 m, storeys: [OG]}
        - {name: P, x_1: 4 m, y_1: 0 m, x_2: 4 m, y_2: 8 m, thickness: 0.1 m}
        - {name: F1, x_1: 0.3 m, y_1: 0.2 m, x_2: 9.7 m, y_2: 0.2 m, thickness: 0.4 m}
        - {name: F2, x_1: 0.3 m, y_1: 7.8 m, x_2: 9.7 m, y_2: 7.8 m, thickness: 0.4 m}
    expect: {"K_stepped[G1]": 218182 kN/m}
  - name: Gables that are half openings above
    working: 1/((448 + 2 · 64)/(9e6 · 12.8) + (4 + 2 · 4)/(1.2e6 · 2.4))
    case:
      walls:
        - {name: G1, x_1: 0.15 m, y_1: 0 m, x_2: 0.15 m, y_2: 8 m, thickness: 0.3 m, storeys: [EG]}
        - {name: G1o, x_1: 0.15 m, y_1: 0 m, x_2: 0.15 m, y_2: 8 m, thickness: 0.3 m, storeys: [OG], voids: 50 %}
        - {name: G2, x_1: 9.85 m, y_1: 0 m, x_2: 9.85 m, y_2: 8 m, thickness: 0.3 m, storeys: [EG]}
        - {name: G2o, x_1: 9.85 m, y_1: 0 m, x_2: 9.85 m, y_2: 8 m, thickness: 0.3 m, storeys: [OG], voids: 50 %}
        - {name: P, x_1: 4 m, y_1: 0 m, x_2: 4 m, y_2: 8 m, thickness: 0.1 m}
        - {name: F1, x_1: 0.3 m, y_1: 0.2 m, x_2: 9.7 m, y_2: 0.2 m, thickness: 0.4 m}
        - {name: F2, x_1: 0.3 m, y_1: 7.8 m, x_2: 9.7 m, y_2: 7.8 m, thickness: 0.4 m}
    expect: {"K_stepped[G1]": 109091 kN/m}
  - name: A stepped factor of 0.95 · 0.38, on the limit
    set: {"kappa_stepped[P]": 0.361}
    expect: {"upper_storeys_hide_nothing[P]": pass}
  - name: A lower stepped factor
    set: {"kappa_stepped[P]": 0.36}
    expect: {"upper_storeys_hide_nothing[P]": fail, verdict: open}
