standard: sia-269-8
case:
  site: {zone: Z1a, ground_class: A}
  building: {importance: I}
  storeys: [{name: EG, height: 3 m, g_k: 3 kN/m^2, q_k: 2 kN/m^2, psi_2: 0.5, slab_span: y, bearing: 0.2 m}]
  roof: none
  materials: [{name: M, density: 20 kN/m^3, f_xd: 4 N/mm^2, bond: D, leaves: single}]
  walls:
    - {name: S, x_1: 0 m, y_1: 0 m, x_2: 10 m, y_2: 0 m, thickness: 0.4 m, material: M}
    - {name: N, x_1: 0 m, y_1: 6 m, x_2: 10 m, y_2: 6 m, thickness: 0.4 m, material: M}
    - {name: W, x_1: 0 m, y_1: 0 m, x_2: 0 m, y_2: 6 m, thickness: 0.4 m, material: M}
    - {name: E, x_1: 10 m, y_1: 0 m, x_2: 10 m, y_2: 6 m, thickness: 0.4 m, material: M}
examples:
  - name: A timber floor on two facades
    working: G_v = 3 · (3 + 0.5 · 2); e = (0.4 − 0.2)/2 inwards; α_0 = (36 · 0.38941/2 − 1.2)/(24 · 1.5 + 24 · 3).
      The walls beside the joists have (0.4 − 24/3400)/3.
    expect: {"G_v[S/EG]": 12 kN/m, "G_h[S/EG]": 24 kN/m, "x_load[S/EG]": -0.1 m, "G_v_drawn[W/EG]": 0 kN/m, "alpha_0[S]": 0.053791,
      "alpha_0[N]": 0.053791, "alpha_0[W]": 0.13098, "drawing_is_closed[S]": pass, verdict: pass}
  - name: A short bearing limits the displacement
    working: Γ = (12 + 24)/(6 + 24) = 1.2; 0.05/1.2 < 0.4 · (7.009 − 12 · 0.175)/24/1.2 = 0.068
    set: {"storeys[EG].bearing": 5 cm}
    expect: {"d_ku_star[S]": 0.041667 m}
  - name: A stiff slab does not lean on the walls, but needs the bracing
    working: 0.5 · 12; under a flat roof of 1 kN/m² more, 0.5 · 3 · 5
    case: {roof: {shape: flat, parapet: 0 m, g_k: 1 kN/m^2}}
    set: {"storeys[EG].stiff": "yes", "storeys[EG].friction": 0.5}
    expect: {"G_h[S/EG]": 0 kN/m, "F_r[S/EG]": 7.5 kN/m, verdict: open}
  - name: A gable roof
    working: The ridge is 3 · tan 45° above a knee wall of 0.5 m. The gable weighs 8 · (3.5 + 3/2), and each eaves takes 3 · 1.
    case: {roof: {shape: gable, ridge: x, pitch: 45 deg, knee_wall: 0.5 m, g_k: 1 kN/m^2}}
    expect: {"G_v_tot[W]": 40 kN/m, "G_v[S/+]": 3 kN/m, "G_h[S/+]": 6 kN/m, "x_load[S/+]": 0 m, "G_v_tot[S]": 43 kN/m}
  - name: A facade left out of the drawing
    case:
      walls:
        - {name: S, x_1: 0 m, y_1: 0 m, x_2: 10 m, y_2: 0 m, thickness: 0.4 m, material: M}
        - {name: W, x_1: 0 m, y_1: 0 m, x_2: 0 m, y_2: 6 m, thickness: 0.4 m, material: M}
        - {name: E, x_1: 10 m, y_1: 0 m, x_2: 10 m, y_2: 6 m, thickness: 0.4 m, material: M}
    expect: {"drawing_is_closed[S]": fail, verdict: open}
  - name: A flat roof with a fall, on the limit
    case: {roof: {shape: flat, parapet: 0 m, pitch: 10 deg}}
    expect: {roof_fits_shape: pass, verdict: pass}
  - name: A flat roof with a pitch beyond it
    case: {roof: {shape: flat, parapet: 0 m, pitch: 11 deg}}
    expect: {roof_fits_shape: fail, verdict: open}
  - name: A parapet without a roof
    case: {roof: {shape: none, parapet: 1 m}}
    expect: {roof_fits_shape: fail, verdict: open}
  - name: A knee wall on a flat roof
    case: {roof: {shape: flat, parapet: 0 m, knee_wall: 1 m}}
    expect: {roof_fits_shape: fail, verdict: open}
  - name: A gable roof of 0.785 degrees
    case: {roof: {shape: gable, ridge: x, pitch: 0.785 deg, knee_wall: 0 m, g_k: 1 kN/m^2}}
    expect: {roof_is_pitched: fail, verdict: open}
  - name: A gable roof of 5 degrees
    case: {roof: {shape: gable, ridge: x, pitch: 5 deg, knee_wall: 0 m, g_k: 1 kN/m^2}}
    expect: {roof_is_pitched: pass, verdict: pass}
  - name: A hip roof of 4.9 degrees
    case: {roof: {shape: hip, pitch: 4.9 deg, knee_wall: 0 m, g_k: 1 kN/m^2}}
    expect: {roof_is_pitched: fail, verdict: open}
  - name: A shed roof of 2 degrees
    case: {roof: {shape: shed, high_side: north, pitch: 2 deg, knee_wall: 0 m, g_k: 1 kN/m^2}}
    expect: {roof_is_pitched: pass, verdict: pass}
  - name: A shed roof of 1.9 degrees
    case: {roof: {shape: shed, high_side: north, pitch: 1.9 deg, knee_wall: 0 m, g_k: 1 kN/m^2}}
    expect: {roof_is_pitched: fail, verdict: open}
  - name: A light parapet with a thickness
    case: {roof: {shape: flat, parapet: 0.3 m, thickness: 0.3 m, light_walls: yes}}
    expect: {roof_masonry_is_rated: fail, verdict: open}
  - name: Masonry in no roof
    case: {roof: {shape: none, material: M}}
    expect: {roof_masonry_is_rated: fail, verdict: open}
  - name: A parapet of masonry
    case: {roof: {shape: flat, parapet: 0.3 m, thickness: 0.3 m}}
    expect: {roof_masonry_is_rated: pass, drawing_follows_axes: pass, verdict: pass}
  - name: A bearing of 0.4 m on walls of 0.4 m
    set: {"storeys[EG].bearing": 0.4 m}
    expect: {"bearing_fits_walls[EG]": pass, verdict: pass}
  - name: A bearing of 0.41 m on walls of 0.4 m
    set: {"storeys[EG].bearing": 0.41 m}
    expect: {"bearing_fits_walls[EG]": fail, verdict: open}
  - name: A listed load at 2.7 m under the drawn floor
    case: {floor_loads: [{wall: S, level: 2.7 m, G_v: 2 kN/m, G_h: 2 kN/m}]}
    expect: {"drawn_load_listed_once[1]": fail, verdict: open}
  - name: A listed load at 2.6 m under the drawn floor
    case: {floor_loads: [{wall: S, level: 2.6 m, G_v: 2 kN/m, G_h: 2 kN/m}]}
    expect: {"drawn_load_listed_once[1]": pass, verdict: pass}
  - name: A stiff roof beside a loose floor needs the bracing
    case: {roof: {shape: hip, pitch: 30 deg, knee_wall: 0 m, g_k: 1 kN/m^2, stiff: yes}}
    expect: {"floor_mass_held[S/+]": fail, verdict: open}
  - name: A plan at 45 degrees under one-way floors
    case:
      walls:
        - {name: S, x_1: 0 m, y_1: 0 m, x_2: 6 m, y_2: 6 m, thickness: 0.4 m, material: M}
        - {name: E, x_1: 6 m, y_1: 6 m, x_2: 2 m, y_2: 10 m, thickness: 0.4 m, material: M}
        - {name: N, x_1: 2 m, y_1: 10 m, x_2: -4 m, y_2: 4 m, thickness: 0.4 m, material: M}
        - {name: W, x_1: -4 m, y_1: 4 m, x_2: 0 m, y_2: 0 m, thickness: 0.4 m, material: M}
    expect: {drawing_follows_axes: fail, verdict: open}
