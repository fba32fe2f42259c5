standard: sia-269-8
case:
  site: {zone: Z2, ground_class: E}
  building: {importance: I, use: residential, height: 12 m, storey_count: 4}
  out_of_plane_walls:
    - {name: w, role: secondary, support: free-top, base_level: 0 m, height: 2 m, thickness: 0.2 m,
       unit_weight: 20 kN/m^3, f_xd: 4 N/mm^2, bond: D, leaves: single}
examples:
  - name: The stated hinge, within the limit
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].hinge_level": 1 m,
      "alpha_searched[w]": 0.5, "alpha_eff[w]": 0.5}
    expect: {"stated_hinge_governs[w]": pass}
  - name: The stated hinge, beyond it
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].hinge_level": 1 m,
      "alpha_searched[w]": 0.499, "alpha_eff[w]": 0.5}
    expect: {"stated_hinge_governs[w]": fail}
  - name: The thickness of a secondary wall, on the limit
    set: {"out_of_plane_walls[w].thickness": 0.55 m}
    expect: {"secondary_wall_thickness[w]": pass}
  - name: The thickness of a secondary wall, beyond it
    set: {"out_of_plane_walls[w].thickness": 0.56 m}
    expect: {"secondary_wall_thickness[w]": fail, verdict: open}
  - name: A floor on a load-bearing wall, within the limit
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 1 kN/m, G_h: 0 kN/m}]}
    set: {"out_of_plane_walls[w].role": load-bearing}
    expect: {"bearing_wall_loaded[w]": pass}
  - name: A floor on a load-bearing wall, beyond it
    set: {"out_of_plane_walls[w].role": load-bearing}
    expect: {"bearing_wall_loaded[w]": fail, verdict: open}
  - name: One floor for storeys of 3 m, within the limit
    case: {floor_loads: [{wall: w, level: 5 m, G_v: 1 kN/m, G_h: 0 kN/m}]}
    set: {"out_of_plane_walls[w].role": load-bearing, "out_of_plane_walls[w].height": 5.24 m}
    expect: {"bearing_wall_loaded[w]": pass}
  - name: One floor for storeys of 3 m, beyond it
    case: {floor_loads: [{wall: w, level: 5 m, G_v: 1 kN/m, G_h: 0 kN/m}]}
    set: {"out_of_plane_walls[w].role": load-bearing, "out_of_plane_walls[w].height": 5.25 m}
    expect: {"bearing_wall_loaded[w]": fail}
  - name: A secondary wall's load, within the limit
    set: {building.T_1: 0.5 s, "out_of_plane_walls[w].base_level": 3 m}
    expect: {"secondary_wall_unloaded[w]": pass}
  - name: A secondary wall's load, beyond it
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 1 kN/m, G_h: 0 kN/m}]}
    set: {building.T_1: 0.5 s, "out_of_plane_walls[w].base_level": 3 m}
    expect: {"secondary_wall_unloaded[w]": fail, verdict: open}
  - name: The wall's foot, within the limit
    set: {"out_of_plane_walls[w].base_level": 12 m}
    expect: {"foot_within_building[w]": pass}
  - name: The wall's foot, beyond it
    set: {"out_of_plane_walls[w].base_level": 12.1 m}
    expect: {"foot_within_building[w]": fail}
  - name: Sound entries
    expect: {plausibility: pass, verdict: pass}
  - name: Four storeys in 6 · 5 = 30 m, within the limit
    set: {building.height: 30 m}
    expect: {"height_fits_storeys": pass}
  - name: Four storeys in 6 · 5 = 30 m, beyond it
    set: {building.height: 30.1 m}
    expect: {"height_fits_storeys": fail}
  - name: The least period of 0.02 · 16^0.75 = 0.16 s, within the limit
    set: {building.height: 16 m, building.T_1: 0.16 s}
    expect: {"period_fits_height": pass}
  - name: The least period of 0.02 · 16^0.75 = 0.16 s, beyond it
    set: {building.height: 16 m, building.T_1: 0.159 s}
    expect: {"period_fits_height": fail}
  - name: The greatest period of 0.25 · 8 = 2 s, within the limit
    set: {building.height: 16 m, building.T_1: 2 s}
    expect: {"period_fits_height": pass}
  - name: The greatest period of 0.25 · 8 = 2 s, beyond it
    set: {building.height: 16 m, building.T_1: 2.01 s}
    expect: {"period_fits_height": fail}
  - name: The uses of class I, within the limit
    set: {building.use: residential}
    expect: {"class_fits_use": pass}
  - name: The uses of class I, beyond it
    set: {building.use: school}
    expect: {"class_fits_use": fail, verdict: open}
  - name: A floor acceleration of 0.5 · 1.7 · 1.75, within the limit
    set: {"out_of_plane_walls[w].base_level": 6 m, "out_of_plane_walls[w].floor_acceleration": 1.4875 m/s^2}
    expect: {"floor_acceleration_fits[w]": pass}
  - name: A floor acceleration of 0.5 · 1.7 · 1.75, beyond it
    set: {"out_of_plane_walls[w].base_level": 6 m, "out_of_plane_walls[w].floor_acceleration": 1.48 m/s^2}
    expect: {"floor_acceleration_fits[w]": fail}
  - name: A dynamic demand of 0.5 · 0.01 · 0.5 · 4/3 · 6, within the limit
    set: {"out_of_plane_walls[w].base_level": 6 m, building.T_1: 0.5 s, S_ud_1: 1 cm, "lambda_res[w,worst]": 6,
      "T_s[w,worst]": 0.5 s, "out_of_plane_walls[w].dynamic_displacement": 20 mm}
    expect: {"dynamic_displacement_fits[w]": pass}
  - name: A dynamic demand of 0.5 · 0.01 · 0.5 · 4/3 · 6, beyond it
    set: {"out_of_plane_walls[w].base_level": 6 m, building.T_1: 0.5 s, S_ud_1: 1 cm, "lambda_res[w,worst]": 6,
      "T_s[w,worst]": 0.5 s, "out_of_plane_walls[w].dynamic_displacement": 19.9 mm}
    expect: {"dynamic_displacement_fits[w]": fail}
  - name: A held top, within the limit
    set: {"out_of_plane_walls[w].support": held-top, attest.braced_building: "yes"}
    expect: {"top_has_support[w]": pass}
  - name: A held top, beyond it
    set: {"out_of_plane_walls[w].support": held-top, attest.braced_building: "no"}
    expect: {"top_has_support[w]": fail, verdict: open}
  - name: Floors at a wall rated by slenderness, within the limit
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 1 kN/m, G_h: 0 kN/m}]}
    set: {"out_of_plane_walls[w].thickness": 0.3 m, "out_of_plane_walls[w].f_xd": "", "out_of_plane_walls[w].holds_together": "yes",
      attest.braced_building: "yes", attest.measures_disproportionate: "yes", "out_of_plane_walls[w].unit_weight": ""}
    expect: {"floors_tie_wall[w]": pass}
  - name: Floors at a wall rated by slenderness, beyond it
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 1 kN/m, G_h: 1 kN/m}]}
    set: {"out_of_plane_walls[w].thickness": 0.3 m, "out_of_plane_walls[w].f_xd": "", "out_of_plane_walls[w].holds_together": "yes",
      attest.braced_building: "yes", attest.measures_disproportionate: "yes", "out_of_plane_walls[w].unit_weight": ""}
    expect: {"floors_tie_wall[w]": fail, verdict: open}
  - name: A complete calculation
    expect: {"calculation_complete[w]": pass}
  - name: Without T_1, half of 2.5 · 1.7 · 0.25 · 2/(2π)² is 26.91 mm, within the limit
    set: {"out_of_plane_walls[w].base_level": 6 m, "T_s[w,worst]": 2 s, "out_of_plane_walls[w].dynamic_displacement": 26.92 mm}
    expect: {"dynamic_displacement_fits[w]": pass}
  - name: Without T_1, half of 2.5 · 1.7 · 0.25 · 2/(2π)² is 26.91 mm, beyond it
    set: {"out_of_plane_walls[w].base_level": 6 m, "T_s[w,worst]": 2 s, "out_of_plane_walls[w].dynamic_displacement": 26.9 mm}
    expect: {"dynamic_displacement_fits[w]": fail}
  - name: A dynamic demand so small that the pivot on the ground becomes the worst
    case: {floor_loads: [{wall: w, level: 3 m, G_v: 10 kN/m, G_h: 15 kN/m}, {wall: w, level: 6 m, G_v: 10 kN/m, G_h: 15 kN/m}]}
    set: {"out_of_plane_walls[w].role": load-bearing, "out_of_plane_walls[w].height": 6 m, "out_of_plane_walls[w].thickness": 0.4 m,
      building.T_1: 0.4 s, "out_of_plane_walls[w].dynamic_displacement": 8 mm}
    expect: {"dynamic_displacement_fits[w]": fail, verdict: open}
  - name: One storey of 30 m, on the limit
    set: {building.height: 30 m, building.storey_count: 1}
    expect: {height_fits_storeys: pass}
  - name: One storey of 30 m, beyond it
    set: {building.height: 30.1 m, building.storey_count: 1}
    expect: {height_fits_storeys: fail}
  - name: Up to 30 m the storeys are not asked for
    set: {building.height: 30 m, building.storey_count: "", "out_of_plane_walls[w].base_level": 1 m,
      "out_of_plane_walls[w].height": 1 m}
    expect: {verdict: pass}
  - name: Above 30 m leaving out the storeys lifts nothing
    set: {building.height: 30.1 m, building.storey_count: "", "out_of_plane_walls[w].base_level": 1 m,
      "out_of_plane_walls[w].height": 1 m}
    expect: {verdict: open}
  - name: A floor and a restraint at one level
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 1 kN/m, G_h: 1 kN/m}, {wall: w, level: 2 m, F_h: 1 kN/m}]}
    expect: {"loads_listed_once[1]": pass, verdict: pass}
  - name: A floor twice
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 1 kN/m, G_h: 0 kN/m}, {wall: w, level: 2 m, G_v: 1 kN/m, G_h: 0 kN/m}]}
    expect: {"loads_listed_once[1]": fail, verdict: open}
  - name: A restraint twice
    case: {floor_loads: [{wall: w, level: 2 m, F_h: 1 kN/m}, {wall: w, level: 2 m, F_h: 1 kN/m}]}
    expect: {"loads_listed_once[1]": fail, verdict: open}
  - name: Equal anchors at two levels
    case: {measures: [{wall: w, kind: anchor, level: 1 m, F_h: 4 kN/m}, {wall: w, kind: anchor, level: 2 m, F_h: 4 kN/m}]}
    expect: {"anchor_listed_once[1]": pass, with_measures: pass}
  - name: An anchor twice
    case: {measures: [{wall: w, kind: anchor, level: 2 m, F_h: 4 kN/m}, {wall: w, kind: anchor, level: 2 m, F_h: 4 kN/m}]}
    expect: {"anchor_listed_once[1]": fail, with_measures: open}
  - name: An anchor that also stands as a restraint
    case: {floor_loads: [{wall: w, level: 2 m, F_h: 4 kN/m}], measures: [{wall: w, kind: anchor, level: 2 m, F_h: 4 kN/m}]}
    expect: {"anchor_listed_once[1]": fail, with_measures: open}
  - name: A planned hold 2/5 m below the top, on the limit
    case: {measures: [{wall: w, kind: hold-top, level: 1.6 m}]}
    expect: {"planned_hold_at_top[1]": pass, verdict: pass}
  - name: A planned hold lower still
    case: {measures: [{wall: w, kind: hold-top, level: 1.59 m}]}
    expect: {"planned_hold_at_top[1]": fail, with_measures: open}
  # With a_d/g = 0.2: (0.2 · 4 · 2²/2 − 8 · 0.1)/2 = 0.4 kN/m.
  - name: The force of a planned hold, on the limit
    case: {measures: [{wall: w, kind: hold-top, F_h: 0.4 kN/m}]}
    set: {g: 10 m/s^2, S: 3, "alpha_int[w]": 1}
    expect: {"top_restraint_suffices_after[w]": pass, with_measures: pass}
  - name: The force of a planned hold, below it
    case: {measures: [{wall: w, kind: hold-top, F_h: 0.39 kN/m}]}
    set: {g: 10 m/s^2, S: 3, "alpha_int[w]": 1}
    expect: {"top_restraint_suffices_after[w]": fail, with_measures: open}
  # (0.2 · (8 + 5 · 2) − 10 · 0.1)/2 = 1.3 kN/m.
  - name: A restraint of zero at a held top
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 2 kN/m, G_h: 2 kN/m, F_h: 0 kN/m}]}
    set: {g: 10 m/s^2, S: 3, "alpha_eff[w]": 1, "out_of_plane_walls[w].support": held-top}
    expect: {"top_restraint_suffices[w]": fail, verdict: open}
  - name: No restraint for a floor that leans on a held top
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 2 kN/m, G_h: 5 kN/m}]}
    set: {g: 10 m/s^2, S: 3, "alpha_eff[w]": 1, "out_of_plane_walls[w].support": held-top}
    expect: {"top_restraint_suffices[w]": fail, verdict: open}
  # Overturning 0.2 · (8 + 10) = 3.6 against 1.0 + 2 · 1.0 + 1 · F_A.
  - name: The restraint at the top after a measure, on the limit
    case:
      floor_loads: [{wall: w, level: 2 m, G_v: 2 kN/m, G_h: 5 kN/m, F_h: 1 kN/m}]
      measures: [{wall: w, kind: anchor, level: 1 m, F_h: 0.6 kN/m}]
    set: {g: 10 m/s^2, S: 3, "alpha_eff[w]": 0.2, "out_of_plane_walls[w].support": held-top, "alpha_int[w]": 1}
    expect: {"top_restraint_suffices_after[w]": pass, verdict: pass}
  - name: The restraint at the top after a measure, below it
    case:
      floor_loads: [{wall: w, level: 2 m, G_v: 2 kN/m, G_h: 5 kN/m, F_h: 1 kN/m}]
      measures: [{wall: w, kind: anchor, level: 1 m, F_h: 0.59 kN/m}]
    set: {g: 10 m/s^2, S: 3, "alpha_eff[w]": 0.2, "out_of_plane_walls[w].support": held-top, "alpha_int[w]": 1}
    expect: {"top_restraint_suffices_after[w]": fail, verdict: open}
  - name: A secondary wall carries half its weight of 8 kN/m
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4 kN/m, G_h: 2 kN/m}]}
    expect: {"secondary_wall_overburden[1]": pass, verdict: pass}
  - name: A secondary wall carries more
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4.1 kN/m, G_h: 3 kN/m}]}
    expect: {"secondary_wall_overburden[1]": fail, verdict: open}
  - name: The restraint at a held top, on the limit
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 2 kN/m, G_h: 5 kN/m, F_h: 1.3 kN/m}]}
    set: {g: 10 m/s^2, S: 3, "alpha_eff[w]": 1, "out_of_plane_walls[w].support": held-top}
    expect: {"top_restraint_suffices[w]": pass, verdict: pass}
  - name: The restraint at a held top, below it
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 2 kN/m, G_h: 5 kN/m, F_h: 1.29 kN/m}]}
    set: {g: 10 m/s^2, S: 3, "alpha_eff[w]": 1, "out_of_plane_walls[w].support": held-top}
    expect: {"top_restraint_suffices[w]": fail, verdict: open}
  - name: Two storeys in 5 · 3 = 15 m, on the limit
    set: {building.height: 15 m, building.storey_count: 2}
    expect: {storeys_fit_height: pass}
  - name: Two storeys in more
    set: {building.height: 15.1 m, building.storey_count: 2}
    expect: {storeys_fit_height: fail}
  - name: One storey of 12 m lowers the demand on an upper wall
    set: {building.storey_count: 1, building.T_1: 0.4 s, building.use: other, "out_of_plane_walls[w].base_level": 9 m,
      attest.measures_disproportionate: "yes"}
    expect: {storeys_fit_height: fail, verdict: open}
  - name: The same wall in four storeys
    set: {building.T_1: 0.4 s, building.use: other, "out_of_plane_walls[w].base_level": 9 m,
      attest.measures_disproportionate: "yes"}
    expect: {storeys_fit_height: pass, verdict: pass}
  - name: A hall of 12 m
    set: {building.storey_count: 1, building.use: other, "out_of_plane_walls[w].height": 12 m,
      "out_of_plane_walls[w].thickness": 0.8 m, attest.measures_disproportionate: "yes"}
    expect: {verdict: pass}
  - name: Slenderness with a restraint of 0.25 · 2/10 · (35.2 + 4.8) = 2 kN/m, on the limit
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 1 kN/m, G_h: 35.2 kN/m, F_h: 2 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].f_xd": "", "out_of_plane_walls[w].unit_weight": "",
      attest.braced_building: "yes", attest.measures_disproportionate: "yes", g: 10 m/s^2, S: 2}
    expect: {"floors_tie_held_wall[w]": pass, verdict: pass}
  - name: Slenderness with a smaller restraint
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 1 kN/m, G_h: 35.2 kN/m, F_h: 1.99 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].f_xd": "", "out_of_plane_walls[w].unit_weight": "",
      attest.braced_building: "yes", attest.measures_disproportionate: "yes", g: 10 m/s^2, S: 2}
    expect: {"floors_tie_held_wall[w]": fail, verdict: open}
  - name: A given normal force leaves a copied row in doubt
    case: {floor_loads: [{wall: w, level: 2 m, F_h: 1 kN/m}, {wall: w, level: 2 m, F_h: 1 kN/m}]}
    set: {"G_v_tot[w]": 8 kN/m}
    expect: {"loads_listed_once[1]": fail, verdict: open}
  - name: A given normal force leaves a missing floor in doubt
    set: {"G_v_tot[w]": 8 kN/m, "out_of_plane_walls[w].role": load-bearing}
    expect: {"bearing_wall_loaded[w]": fail, verdict: open}
  - name: A given normal force leaves a secondary wall's overburden in doubt
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 5 kN/m, G_h: 0 kN/m}]}
    set: {"G_v_tot[w]": 13 kN/m}
    expect: {"secondary_wall_overburden[1]": fail, verdict: open}
  - name: A given normal force on a sound wall
    set: {"G_v_tot[w]": 8 kN/m}
    expect: {verdict: pass}
  # (0.2 · 4 · 2²/2 − 8 · 0.1)/2 = 0.4 kN/m.
  - name: A tie alone holds the top, on the limit
    case: {floor_loads: [{wall: w, level: 2 m, F_h: 0.4 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2,
      S: 3, "alpha_eff[w]": 1}
    expect: {"top_restraint_suffices[w]": pass, verdict: pass}
  - name: A weaker tie alone
    case: {floor_loads: [{wall: w, level: 2 m, F_h: 0.39 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2,
      S: 3, "alpha_eff[w]": 1}
    expect: {"top_restraint_suffices[w]": fail, verdict: open}
  - name: Slenderness with a tie of 0.25 · 2/10 · 4.8 = 0.24 kN/m, on the limit
    case: {floor_loads: [{wall: w, level: 2 m, F_h: 0.24 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2,
      S: 2, "out_of_plane_walls[w].f_xd": "", "out_of_plane_walls[w].unit_weight": "",
      attest.braced_building: "yes", attest.measures_disproportionate: "yes"}
    expect: {"floors_tie_held_wall[w]": pass, verdict: pass}
  - name: Slenderness with a tie of 0.48 kN/m, of which 50 % are sure
    case: {floor_loads: [{wall: w, level: 2 m, F_h: 0.48 kN/m}], ranges: [{wall: w, quantity: F_h, low: 50 %, high: 100 %}]}
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2,
      S: 2, "out_of_plane_walls[w].f_xd": "", "out_of_plane_walls[w].unit_weight": "",
      attest.braced_building: "yes", attest.measures_disproportionate: "yes"}
    expect: {"floors_tie_held_wall[w]": pass, verdict: pass}
  - name: Slenderness with a tie of 0.48 kN/m, of which 49 % are sure
    case: {floor_loads: [{wall: w, level: 2 m, F_h: 0.48 kN/m}], ranges: [{wall: w, quantity: F_h, low: 49 %, high: 100 %}]}
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2,
      S: 2, "out_of_plane_walls[w].f_xd": "", "out_of_plane_walls[w].unit_weight": "",
      attest.braced_building: "yes", attest.measures_disproportionate: "yes"}
    expect: {"floors_tie_held_wall[w]": fail, verdict: open}
  - name: Slenderness with a weaker tie
    case: {floor_loads: [{wall: w, level: 2 m, F_h: 0.23 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2,
      S: 2, "out_of_plane_walls[w].f_xd": "", "out_of_plane_walls[w].unit_weight": "",
      attest.braced_building: "yes", attest.measures_disproportionate: "yes"}
    expect: {"floors_tie_held_wall[w]": fail, verdict: open}
  - name: The thickness of a load-bearing wall, on the limit
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 1 kN/m, G_h: 1 kN/m}]}
    set: {"out_of_plane_walls[w].role": load-bearing,
      "out_of_plane_walls[w].thickness": 1.1 m}
    expect: {"bearing_wall_thickness[w]": pass, verdict: pass}
  - name: A load-bearing wall of 115 cm for 115 mm
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 1 kN/m, G_h: 1 kN/m}]}
    set: {"out_of_plane_walls[w].role": load-bearing,
      "out_of_plane_walls[w].thickness": 1.15 m}
    expect: {"bearing_wall_thickness[w]": fail, verdict: open}
  - name: A thick wall of natural stone
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 1 kN/m, G_h: 1 kN/m}]}
    set: {"out_of_plane_walls[w].role": load-bearing,
      "out_of_plane_walls[w].thickness": 1.15 m,
      "out_of_plane_walls[w].bond": B, "out_of_plane_walls[w].leaves": multiple,
      "out_of_plane_walls[w].holds_together": "yes"}
    expect: {verdict: pass}
  - name: A hall's wall five times as high as thick
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 1 kN/m, G_h: 1 kN/m}]}
    set: {"out_of_plane_walls[w].role": load-bearing,
      "out_of_plane_walls[w].height": 6 m,
      building.use: other, building.storey_count: 1,
      "out_of_plane_walls[w].thickness": 1.2 m}
    expect: {verdict: pass}
  - name: A stockier wall of a hall
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 1 kN/m, G_h: 1 kN/m}]}
    set: {"out_of_plane_walls[w].role": load-bearing,
      "out_of_plane_walls[w].height": 6 m,
      building.use: other, building.storey_count: 1,
      "out_of_plane_walls[w].thickness": 1.21 m}
    expect: {"bearing_wall_thickness[w]": fail, verdict: open}
  # (0.5 · 4 · 2²/2 − 8 · 0.1)/2 = 1.6 kN/m.
  - name: A tie under a stated floor acceleration, on the limit
    case: {floor_loads: [{wall: w, level: 2 m, F_h: 1.6 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2,
      "out_of_plane_walls[w].base_level": 3 m,
      "out_of_plane_walls[w].floor_acceleration": 5 m/s^2,
      "alpha_eff[w]": 1}
    expect: {"top_restraint_suffices[w]": pass, verdict: pass}
  - name: A weaker tie under that acceleration
    case: {floor_loads: [{wall: w, level: 2 m, F_h: 1.59 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2,
      "out_of_plane_walls[w].base_level": 3 m,
      "out_of_plane_walls[w].floor_acceleration": 5 m/s^2,
      "alpha_eff[w]": 1}
    expect: {"top_restraint_suffices[w]": fail, verdict: open}
  # (1.5 · 0.2 · 4 · 2²/2 − 8 · 0.1)/2 = 0.8 kN/m.
  - name: A tie of a wall with several leaves, on the limit
    case: {floor_loads: [{wall: w, level: 2 m, F_h: 0.8 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2,
      "out_of_plane_walls[w].leaves": multiple, S: 3,
      "alpha_eff[w]": 1}
    expect: {"top_restraint_suffices[w]": pass, verdict: pass}
  - name: A weaker tie of that wall
    case: {floor_loads: [{wall: w, level: 2 m, F_h: 0.79 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2,
      "out_of_plane_walls[w].leaves": multiple, S: 3,
      "alpha_eff[w]": 1}
    expect: {"top_restraint_suffices[w]": fail, verdict: open}
  - name: A planned hold of 0.8 kN/m for that wall
    case: {measures: [{wall: w, kind: hold-top, F_h: 0.8 kN/m}]}
    set: {g: 10 m/s^2,
      "out_of_plane_walls[w].leaves": multiple, S: 3,
      "alpha_int[w]": 1}
    expect: {"top_restraint_suffices_after[w]": pass}
  - name: A planned hold of 0.79 kN/m for that wall
    case: {measures: [{wall: w, kind: hold-top, F_h: 0.79 kN/m}]}
    set: {g: 10 m/s^2,
      "out_of_plane_walls[w].leaves": multiple, S: 3,
      "alpha_int[w]": 1}
    expect: {"top_restraint_suffices_after[w]": fail}
  - name: A held top that nothing in the case holds
    working: (0.2 · 4 · 2²/2 − 8 · 0.1)/2 = 0.4
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2, S: 3, "alpha_eff[w]": 1}
    expect: {"top_restraint_suffices[w]": fail, "F_top[w]": 0.4 kN/m, verdict: open}
  - name: A held top of a wall that stands unaided, on the limit
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2, S: 1.5, "alpha_eff[w]": 1}
    expect: {"top_restraint_suffices[w]": pass, verdict: pass}
  - name: A floor that leans on the top does not hold it
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 2 kN/m, G_h: 2 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2, S: 3, "alpha_eff[w]": 1}
    expect: {"top_restraint_suffices[w]": fail, verdict: open}
  - name: Nor does a row of zeros
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 0 kN/m, G_h: 0 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2, S: 3, "alpha_eff[w]": 1}
    expect: {"top_restraint_suffices[w]": fail, verdict: open}
  # 1.6 = (8 + G_v) · 0.1 + 0.4 · G_v · 2 at G_v = 0.8889.
  - name: A floor that is itself held holds the top by friction, on the limit
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 0.889 kN/m, G_h: 0 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2, S: 3, "alpha_eff[w]": 1}
    expect: {"top_restraint_suffices[w]": pass, verdict: pass}
  - name: A lighter one
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 0.888 kN/m, G_h: 0 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2, S: 3, "alpha_eff[w]": 1}
    expect: {"top_restraint_suffices[w]": fail, verdict: open}
  - name: A stated zero replaces that friction
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 2 kN/m, G_h: 0 kN/m, F_h: 0 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2, S: 3, "alpha_eff[w]": 1}
    expect: {"top_restraint_suffices[w]": fail, verdict: open}
  # At 1 m, 5/10 · 4 · 1²/2 = 1 overturns and 4 · 0.1 resists.
  - name: A strong tie does not hold the wall above it
    case: {floor_loads: [{wall: w, level: 1 m, F_h: 9 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, g: 10 m/s^2, S: 3, "alpha_eff[w]": 1,
      "out_of_plane_walls[w].base_level": 3 m, "out_of_plane_walls[w].floor_acceleration": 5 m/s^2}
    expect: {"top_restraint_suffices[w]": fail, verdict: open}
  - name: Slenderness does not take a held top on trust either
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].f_xd": "", "out_of_plane_walls[w].unit_weight": "",
      attest.braced_building: "yes", attest.measures_disproportionate: "yes"}
    expect: {"floors_tie_held_wall[w]": fail, verdict: open}
  - name: A planned hold is told its force
    working: (0.2 · 4 · 2²/2 − 8 · 0.1)/2 = 0.4
    case: {measures: [{wall: w, kind: hold-top}]}
    set: {g: 10 m/s^2, S: 3, "alpha_int[w]": 1}
    expect: {"F_top[w]": 0.4 kN/m, with_measures: pass}
  # 60 · (1 + floor(10/2.4)) + 24 · 0.2 · 10 = 348 kN/m.
  - name: The load of four more floors and their masonry, on the limit
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 348 kN/m, G_h: 348 kN/m}]}
    expect: {"load_fits_storeys[1]": pass}
  - name: More than the building above can weigh
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 349 kN/m, G_h: 349 kN/m}]}
    expect: {"load_fits_storeys[1]": fail}
  - name: One floor needs no height of the building
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 60 kN/m, G_h: 60 kN/m}]}
    set: {"out_of_plane_walls[w].role": load-bearing, building.height: "", attest.measures_disproportionate: "yes"}
    expect: {verdict: pass}
  - name: More does, so leaving it out lifts nothing
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 61 kN/m, G_h: 61 kN/m}]}
    set: {"out_of_plane_walls[w].role": load-bearing, building.height: "", attest.measures_disproportionate: "yes"}
    expect: {verdict: open}
  - name: Half of a floor drives the wall, on the limit
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4 kN/m, G_h: 2 kN/m}]}
    expect: {"floor_mass_held[1]": pass, verdict: pass}
  - name: Less of it
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4 kN/m, G_h: 1.9 kN/m}]}
    expect: {"floor_mass_held[1]": fail, verdict: open}
  - name: None of it in a braced building
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4 kN/m, G_h: 0 kN/m}]}
    set: {attest.braced_building: "yes"}
    expect: {verdict: pass}
  - name: A restraint of 0.6 · 4 + 30, on the limit
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4 kN/m, G_h: 4 kN/m, F_h: 32.4 kN/m}]}
    expect: {"restraint_fits_load[1]": pass, verdict: pass}
  - name: A greater restraint
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4 kN/m, G_h: 4 kN/m, F_h: 32.5 kN/m}]}
    expect: {"restraint_fits_load[1]": fail, verdict: open}
  - name: A planned anchor in a braced building
    case: {measures: [{wall: w, kind: anchor, level: 2 m, F_h: 1 kN/m}]}
    set: {attest.braced_building: "yes"}
    expect: {"measure_has_support[1]": pass, with_measures: pass}
  - name: A planned anchor where bracing is denied
    case: {measures: [{wall: w, kind: anchor, level: 2 m, F_h: 1 kN/m}]}
    set: {attest.braced_building: "no"}
    expect: {"measure_has_support[1]": fail, with_measures: open}
  - name: A planned hold where bracing is denied
    case: {measures: [{wall: w, kind: hold-top}]}
    set: {attest.braced_building: "no"}
    expect: {"measure_has_support[1]": fail, with_measures: open}
  - name: Tied leaves need no bracing
    case: {measures: [{wall: w, kind: tie-leaves}]}
    set: {attest.braced_building: "no"}
    expect: {"measure_has_support[1]": not_applicable}
  - name: Equal anchors 0.1 m apart
    case: {measures: [{wall: w, kind: anchor, level: 2 m, F_h: 1 kN/m}, {wall: w, kind: anchor, level: 1.9 m, F_h: 1 kN/m}]}
    expect: {"anchor_listed_once[1]": fail}
  - name: Equal anchors 0.11 m apart
    case: {measures: [{wall: w, kind: anchor, level: 2 m, F_h: 1 kN/m}, {wall: w, kind: anchor, level: 1.89 m, F_h: 1 kN/m}]}
    expect: {"anchor_listed_once[1]": pass}
  - name: A tenth of the load where bracing is denied, on the limit
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4 kN/m, G_h: 4 kN/m, F_h: 0.4 kN/m}]}
    set: {attest.braced_building: "no"}
    expect: {"restraint_fits_load[1]": pass}
  - name: More than that where bracing is denied
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4 kN/m, G_h: 4 kN/m, F_h: 0.41 kN/m}]}
    set: {attest.braced_building: "no"}
    expect: {"restraint_fits_load[1]": fail, verdict: open}
  - name: One leaf of rubble, on the limit
    set: {"out_of_plane_walls[w].bond": A, "out_of_plane_walls[w].holds_together": "yes", "out_of_plane_walls[w].thickness": 0.6 m}
    expect: {"leaves_fit_thickness[w]": pass, verdict: pass}
  - name: A thicker one
    set: {"out_of_plane_walls[w].bond": A, "out_of_plane_walls[w].holds_together": "yes", "out_of_plane_walls[w].thickness": 0.61 m}
    expect: {"leaves_fit_thickness[w]": fail, verdict: open}
  - name: A floor below the top carries no storeys, on the limit
    case: {floor_loads: [{wall: w, level: 1 m, G_v: 60 kN/m, G_h: 60 kN/m}]}
    expect: {"load_fits_storeys[1]": pass}
  - name: A heavier floor below the top
    case: {floor_loads: [{wall: w, level: 1 m, G_v: 61 kN/m, G_h: 61 kN/m}]}
    expect: {"load_fits_storeys[1]": fail}
  - name: Friction as a force and as a coefficient
    working: 0.1 · 4 = 0.4 kN/m
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4 kN/m, G_h: 4 kN/m, F_h: 0.4 kN/m, friction: 0.1}]}
    expect: {"friction_counted_once[1]": fail, verdict: open}
  - name: Friction beside a tie
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4 kN/m, G_h: 4 kN/m, F_h: 0.41 kN/m, friction: 0.1}]}
    expect: {"friction_counted_once[1]": pass}
  - name: A floor acceleration for a wall in resonance, on the limit
    working: 0.5 · 1.7 · (3 · 1.5 − 0.5) = 3.4
    set: {building.T_1: 0.3 s, "out_of_plane_walls[w].base_level": 6 m, "out_of_plane_walls[w].period": 0.3 s,
      "out_of_plane_walls[w].floor_acceleration": 3.4 m/s^2}
    expect: {"floor_acceleration_fits[w]": pass}
  - name: A floor acceleration for a wall in resonance, beyond it
    set: {building.T_1: 0.3 s, "out_of_plane_walls[w].base_level": 6 m, "out_of_plane_walls[w].period": 0.3 s,
      "out_of_plane_walls[w].floor_acceleration": 3.39 m/s^2}
    expect: {"floor_acceleration_fits[w]": fail}
  - name: A long period that hides nothing
    working: On the ground the period does not count, so both factors are 1.678.
    set: {building.height: 16 m, building.T_1: 0.81 s}
    expect: {"long_period_hides_nothing[w]": pass, verdict: pass}
  - name: A period of 0.1 · 16^0.75, on the limit
    set: {building.height: 16 m, building.T_1: 0.8 s}
    expect: {"long_period_hides_nothing[w]": not_applicable}
  - name: A long period that leads out of resonance
    working: T_s = 0.8755 s. At 0.05 · 36^0.75 = 0.735 s, λ = 5.78 and α = 0.03953/(0.01978 · 0.5 · 1.44 · 5.78) = 0.48;
      at 3 s, λ = 0.12 and the ground's demand governs.
    set: {building.height: 36 m, building.storey_count: 12, building.T_1: 3 s, "out_of_plane_walls[w].base_level": 18 m}
    expect: {"alpha_eff[w]": 1.678, "long_period_hides_nothing[w]": fail, verdict: open}
  - name: Class I without a use, where a school would pass too
    working: 1.2/1.2 = 1
    set: {"alpha_eff[w]": 1.2, building.use: ""}
    expect: {"class_decides[w]": "no", verdict: pass}
  - name: Class I without a use, where a school would not pass
    set: {"alpha_eff[w]": 1.19, building.use: ""}
    expect: {"class_decides[w]": "yes", verdict: open}
  - name: The same wall in a dwelling
    set: {"alpha_eff[w]": 1.19}
    expect: {verdict: pass}
  - name: Class I without a use, on the least factor of a school
    working: 0.48/1.2 = 0.40
    set: {"alpha_eff[w]": 0.48, building.use: "", attest.measures_disproportionate: "yes"}
    expect: {"class_decides[w]": "no", verdict: pass}
  - name: Class I without a use, below it
    set: {"alpha_eff[w]": 0.479, building.use: "", attest.measures_disproportionate: "yes"}
    expect: {"class_decides[w]": "yes", verdict: open}
  - name: Class I without a use, too slender for a school
    working: 0.4 · 9.81/(0.40 · 1.2 · 1.7) = 4.8 < 2/0.3 < 0.4 · 9.81/(0.25 · 1.7) = 9.2
    set: {building.use: "", "out_of_plane_walls[w].thickness": 0.3 m, "out_of_plane_walls[w].f_xd": "",
      "out_of_plane_walls[w].unit_weight": "", attest.braced_building: "yes", attest.measures_disproportionate: "yes"}
    expect: {"class_decides[w]": "yes", verdict: open}
  - name: A long period that hides the resonance of another hinge
    working: A hinge lower down has a period near 0.05 · 14^0.75 = 0.36 s, where eq. (27) peaks.
    case:
      site: {zone: Z2, ground_class: B}
      building: {importance: II, use: school, height: 14 m, storey_count: 4, T_1: 1.08 s}
      out_of_plane_walls:
        - {name: w, role: secondary, support: held-top, base_level: 3.5 m, height: 3.5 m, thickness: 0.135 m,
           unit_weight: 14 kN/m^3, f_xd: 3.5 N/mm^2, bond: D, leaves: single}
      floor_loads: [{wall: w, level: 3.5 m, F_h: 25 kN/m}]
    expect: {"long_period_hides_nothing[w]": fail, verdict: open}
  - name: A triangle of 7 m on a wall of 9 m
    case:
      building: {importance: I, use: office, height: 9 m, storey_count: 2}
      out_of_plane_walls:
        - {name: G, role: secondary, support: free-top, base_level: 0 m, height: 9 m, gable_height: 7 m, thickness: 0.5 m}
      floor_loads: []
    expect: {"gable_above_floors[G]": pass}
  - name: A triangle of 7.1 m on a wall of 9 m
    case:
      building: {importance: I, use: office, height: 9 m, storey_count: 2}
      out_of_plane_walls:
        - {name: G, role: secondary, support: free-top, base_level: 0 m, height: 9 m, gable_height: 7.1 m, thickness: 0.5 m}
      floor_loads: []
    expect: {"gable_above_floors[G]": fail}
