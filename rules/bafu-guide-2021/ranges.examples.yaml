standard: sia-269-8
case:
  site: {zone: Z2, ground_class: E}
  building: {importance: I, height: 12 m, storey_count: 4}
  out_of_plane_walls:
    - {name: w, role: secondary, support: free-top, base_level: 0 m, height: 2 m, thickness: 0.2 m,
       unit_weight: 20 kN/m^3, f_xd: 4 N/mm^2, bond: D, leaves: single}
examples:
  - name: An uncertain thickness
    working: By force the factor is proportional to it; 0.9695/1.7 = 0.5703, times 0.9 and 1.1
    case: {ranges: [{wall: w, quantity: thickness, low: 90 %, high: 110 %}]}
    set: {"out_of_plane_walls[w].bond": A}
    expect: {"alpha_eff[w]": 0.5133, "alpha_eff_high[w]": 0.6273, "share_at_low_end[w,thickness]": 0.9, "slenderness[w]": 11.111}
  - name: The verdict takes the low end
    working: At S = 3.6, 0.9695/3.6 = 0.269 reaches 0.25, but 0.9 times that does not.
    case: {ranges: [{wall: w, quantity: thickness, low: 90 %, high: 110 %}]}
    set: {"out_of_plane_walls[w].bond": A, "out_of_plane_walls[w].holds_together": "yes", S: 3.6, attest.measures_disproportionate: "yes"}
    expect: {"alpha_eff_entered[w]": 0.2693, verdict: fail}
  - name: Resonance between the ends of the period
    working: T_1 = 0.99 · T_s gives w_d = 0.02356 · 0.5 · 4/3/√0.0199 = 0.11136; 0.03953/0.11136.
      At 1.25 s, w_d = 0.02356 · 2/3 · 0.7004/√0.10377 = 0.03415, which gives 1.157.
    case: {ranges: [{wall: w, quantity: T_1, low: 100 %, high: 250 %}]}
    set: {"out_of_plane_walls[w].base_level": 6 m, building.T_1: 0.5 s}
    expect: {"alpha_eff[w]": 0.355, "alpha_eff_high[w]": 1.157, "w_d[w]": 0.03554 m}
  - name: Overburden that may reach the wall's weight, and a restraint that may be absent
    working: 4 · 2/8 = 1, so q = 1. With G_h = 6 and no restraint, α_0 = 12 · 0.19647/4/10 = 0.05894 and
      e* = 10²/(8 · 14); 0.05894 · 9.81/0.8929/(1.7 · 1.75) = 0.2177
    case:
      floor_loads: [{wall: w, level: 2 m, G_v: 4 kN/m, G_h: 4 kN/m, F_h: 1 kN/m}]
      ranges:
        - {wall: w, quantity: G_v, low: 100 %, high: 200 %}
        - {wall: w, quantity: G_h, low: 100 %, high: 150 %}
        - {wall: w, quantity: F_h, low: 0 %, high: 100 %}
    set: {"out_of_plane_walls[w].base_level": 6 m}
    expect: {"q[w]": 1, "alpha_eff[w]": 0.2177}
  - name: A stated hinge, the search and a measure each take their low end
    working: 0.9 times 2.288 and 1.147, each divided by 1.5 until the leaves are tied; 1.1 · 1.147
    case: {ranges: [{wall: w, quantity: thickness, low: 90 %, high: 110 %}], measures: [{wall: w, kind: tie-leaves}]}
    set: {"out_of_plane_walls[w].bond": A, "out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].hinge_level": 1 m,
      "out_of_plane_walls[w].leaves": multiple}
    expect: {"alpha_eff[w]": 1.3728, "alpha_searched[w]": 0.6883, "alpha_same_pivot[w]": 0.6883, "alpha_int[w]": 1.0325,
      "alpha_int_high[w]": 1.262, "top_restraint_suffices_after[w]": fail}
  - name: The normal force at the least strength, on the limit
    working: 8 + 112 = 0.3 · 0.5 · 4000 · 0.2
    case:
      floor_loads: [{wall: w, level: 2 m, G_v: 112 kN/m, G_h: 112 kN/m}]
      ranges: [{wall: w, quantity: f_xd, low: 50 %, high: 100 %}]
    expect: {"normal_force_limit[w]": pass}
  - name: A lower strength still
    case:
      floor_loads: [{wall: w, level: 2 m, G_v: 112 kN/m, G_h: 112 kN/m}]
      ranges: [{wall: w, quantity: f_xd, low: 49 %, high: 100 %}]
    expect: {"normal_force_limit[w]": fail}
  # (0.2 · 4 · 2²/2 − 8 · 0.1)/2 = 0.4 kN/m.
  - name: The least tie holds the top, on the limit
    case:
      floor_loads: [{wall: w, level: 2 m, F_h: 0.5 kN/m}]
      ranges: [{wall: w, quantity: F_h, low: 80 %, high: 100 %}]
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2, S: 3, "alpha_eff[w]": 1}
    expect: {"top_restraint_suffices[w]": pass}
  - name: A wider range of that tie
    case:
      floor_loads: [{wall: w, level: 2 m, F_h: 0.5 kN/m}]
      ranges: [{wall: w, quantity: F_h, low: 79 %, high: 100 %}]
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2, S: 3, "alpha_eff[w]": 1}
    expect: {"top_restraint_suffices[w]": fail}
