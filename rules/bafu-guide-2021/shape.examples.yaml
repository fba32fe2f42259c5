standard: sia-269-8
case:
  site: {zone: Z2, ground_class: E}
  building: {importance: I, height: 12 m, storey_count: 4}
  out_of_plane_walls:
    - {name: w, role: secondary, support: free-top, base_level: 0 m, height: 2 m, thickness: 0.2 m,
       unit_weight: 20 kN/m^3, f_xd: 4 N/mm^2, bond: D, leaves: single}
examples:
  - name: An eccentric floor counts in its worse direction
    working: N = 12; W_G = (12 · 0.19647/2 − 4 · 0.05)/2 = 0.48941; W_E = 4 + 4; G_u = 4 + 4; Γ = 8/(2 + 4)
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4 kN/m, G_h: 4 kN/m, eccentricity: -5 cm}]}
    expect: {"alpha_0[w]": 0.061176, "d_k0[w]": 0.12235 m, "Gamma[w]": 1.3333, "G_v_tot[w]": 12 kN/m, "e_star[w]": 0.8889,
      "overburden_ratio[w]": 0.5, "normal_force_limit[w]": pass, "load_on_wall[1]": pass}
  - name: The same floor on a held wall
    working: W_G = 12 · 0.19647/2 + 8 · 0.19765/2 · 2 − |0.2 − 0.2 · 2| = 2.56; W_E = 4; G_u = 8 + 4 · 2
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4 kN/m, G_h: 0 kN/m, eccentricity: 5 cm}]}
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].hinge_level": 1 m}
    expect: {"alpha_0[w]": 0.64, "d_k0[w]": 0.16 m}
  - name: A heavy load on the edge topples the wall by itself
    working: 208 · (0.2 − 0.06118)/2 = 14.4 < 200 · 0.1
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 200 kN/m, G_h: 200 kN/m, eccentricity: 10 cm}]}
    expect: {"alpha_eff[w]": 0, "load_on_wall[1]": pass, verdict: fail}
  - name: A load beside the wall
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 0.1 kN/m, G_h: 0.1 kN/m, eccentricity: 10.1 cm}]}
    expect: {"load_on_wall[1]": fail, verdict: open}
  - name: A step with a flush outer face
    working: W_G = (6 · 0.19824/2 − 2 · 0.05)/2 = 0.24735; W_E = (4 · 0.5 + 2 · 1.5)/2. Above the step,
      α_0 = (0.1 − 2/3400)/1. The slenderness is 2/0.1.
    case: {wall_steps: [{wall: w, level: 1 m, thickness: 0.1 m, offset: 5 cm}]}
    set: {"out_of_plane_walls[w].role": load-bearing}
    expect: {"alpha_0[w]": 0.09894, "z_p[w,worst]": 1 m, "alpha_0[w,worst]": 0.09941, "slenderness[w]": 20,
      "new_build_thickness[w]": fail, "step_within_wall[w]": pass}
  - name: The thin part takes the normal force on its limit
    working: 2 + 118 = 0.3 · 4000 · 0.1
    case:
      wall_steps: [{wall: w, level: 1 m, thickness: 0.1 m, offset: 0 m}]
      floor_loads: [{wall: w, level: 2 m, G_v: 118 kN/m, G_h: 118 kN/m}]
    expect: {"normal_force_limit[w]": pass}
  - name: And no more
    case:
      wall_steps: [{wall: w, level: 1 m, thickness: 0.1 m, offset: 0 m}]
      floor_loads: [{wall: w, level: 2 m, G_v: 119 kN/m, G_h: 119 kN/m}]
    expect: {"normal_force_limit[w]": fail}
  - name: A step needs its offset
    case: {wall_steps: [{wall: w, level: 1 m, thickness: 0.19 m}]}
    expect: {verdict: open}
  - name: A step at the top
    case: {wall_steps: [{wall: w, level: 2 m, thickness: 0.2 m, offset: 0 m}]}
    expect: {"step_within_wall[w]": fail, "step_is_thinner[1]": pass, verdict: open}
  - name: Two steps at one level
    case: {wall_steps: [{wall: w, level: 1 m, thickness: 0.2 m, offset: 0 m}, {wall: w, level: 1 m, thickness: 0.2 m, offset: 0 m}]}
    expect: {"step_within_wall[w]": fail}
  - name: A wall that grows thicker
    case: {wall_steps: [{wall: w, level: 0.1 m, thickness: 0.21 m, offset: 0 m}]}
    expect: {"step_is_thinner[1]": fail, verdict: open}
  - name: A triangular gable
    working: G = 8/2 at a third of the height; α_0 = (0.2 − 4/3400)/2/(2/3); Γ = 3; d_k,0 = 3 · 0.09941
    set: {"out_of_plane_walls[w].gable_height": 2 m, building.height: 3 m, building.storey_count: 1}
    expect: {"G_w[w]": 4 kN/m, "alpha_0[w]": 0.14912, "Gamma[w]": 3, "d_k0[w]": 0.29824 m, "gable_within_wall[w]": pass,
      "gable_at_roof[w]": pass, verdict: pass}
  - name: Its apex over 1 m below the building's height
    set: {"out_of_plane_walls[w].gable_height": 2 m, building.height: 3.01 m, building.storey_count: 1}
    expect: {"gable_at_roof[w]": fail, verdict: open}
  - name: A triangle higher than its wall
    set: {"out_of_plane_walls[w].gable_height": 2.01 m, building.height: 3 m, building.storey_count: 1}
    expect: {"gable_within_wall[w]": fail, verdict: open}
  - name: Friction as in the guide's Table 8
    working: F_h = 0.1 · 4; α_0 = (12 · 0.19647/4 + 0.4)/8
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4 kN/m, G_h: 4 kN/m, friction: 0.1}]}
    expect: {"F_r[1]": 0.4 kN/m, "alpha_0[w]": 0.12368, "friction_has_support[1]": pass, verdict: pass}
  - name: More friction needs the bracing
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4 kN/m, G_h: 4 kN/m, friction: 0.11}]}
    expect: {"friction_has_support[1]": fail, verdict: open}
  - name: With it the friction counts
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4 kN/m, G_h: 4 kN/m, friction: 0.5}]}
    set: {attest.braced_building: "yes"}
    expect: {verdict: pass}
