standard: sia-269-8
case:
  site: {zone: Z2, ground_class: E}
  building: {importance: I, height: 12 m, storey_count: 4}
  out_of_plane_walls:
    - {name: w, role: secondary, support: free-top, base_level: 0 m, height: 2 m, thickness: 0.2 m,
       unit_weight: 20 kN/m^3, f_xd: 4 N/mm^2, bond: D, leaves: single}
examples:
  - name: A floor spectrum in eq. (24)
    working: S(0.8755) = 12 − 20 · 0.3755 = 4.490; w_d = 4.490 · (0.8755/2π)² = 0.08717; 0.03953/0.08717; a_d = S(0)
    case: {floor_spectra: [{wall: w, period: 0 s, acceleration: 3 m/s^2},
      {wall: w, period: 0.5 s, acceleration: 12 m/s^2},
      {wall: w, period: 1 s, acceleration: 2 m/s^2}]}
    set: {"out_of_plane_walls[w].base_level": 6 m, building.T_1: 0.5 s}
    expect: {"w_d[w]": 0.08717 m, "alpha_eff[w]": 0.4535, "a_d[w]": 3 m/s^2, "own_demand_used[w]": pass}
  - name: Beyond its last point, on the limit of the doubt
    working: 5.01 · 0.019417 = 0.09728; half of eq. (24) at T_1 is 0.5 · 2.125 · 0.5 · 4/3 · 7.071 = 5.009 m/s²
    case: {floor_spectra: [{wall: w, period: 0 s, acceleration: 3 m/s^2},
      {wall: w, period: 0.5 s, acceleration: 5.01 m/s^2}]}
    set: {"out_of_plane_walls[w].base_level": 6 m, building.T_1: 0.5 s}
    expect: {"w_d[w]": 0.09728 m, "floor_spectrum_fits[w]": pass}
  - name: A spectrum without the peak of resonance
    case: {floor_spectra: [{wall: w, period: 0 s, acceleration: 3 m/s^2},
      {wall: w, period: 0.5 s, acceleration: 5 m/s^2}]}
    set: {"out_of_plane_walls[w].base_level": 6 m, building.T_1: 0.5 s}
    expect: {"floor_spectrum_fits[w]": fail}
  - name: Before its first point the peak holds
    working: 4 · 0.019417
    case: {floor_spectra: [{wall: w, period: 1 s, acceleration: 4 m/s^2},
      {wall: w, period: 2 s, acceleration: 1 m/s^2}]}
    set: {"out_of_plane_walls[w].base_level": 6 m, building.T_1: 0.5 s}
    expect: {"w_d[w]": 0.07767 m, "a_d[w]": 4 m/s^2}
  - name: A load-bearing wall takes the lower factor of both methods
    working: 0.9695/3 = 0.323 > 0.03953/(12 · 0.019417) = 0.1697
    case: {floor_spectra: [{wall: w, period: 0 s, acceleration: 3 m/s^2},
      {wall: w, period: 0.5 s, acceleration: 12 m/s^2}]}
    set: {"out_of_plane_walls[w].base_level": 6 m, "out_of_plane_walls[w].role": load-bearing}
    expect: {"method[w]": force, "alpha_eff[w]": 0.1697}
  - name: A floor acceleration counts beside a dynamic demand
    working: 0.9695/4.5 = 0.2154 < 0.03953/0.03
    set: {"out_of_plane_walls[w].base_level": 6 m, building.T_1: 0.5 s, "out_of_plane_walls[w].floor_acceleration": 4.5 m/s^2,
      "out_of_plane_walls[w].dynamic_displacement": 3 cm}
    expect: {"alpha_eff[w]": 0.2154}
  - name: A floor acceleration that no pivot can use
    set: {"out_of_plane_walls[w].floor_acceleration": 4.5 m/s^2}
    expect: {"own_demand_used[w]": fail, verdict: open}
  - name: Eq. (43) with half the building's period
    working: 3 · 1.5/(1 + 0.5²) − 0.5 = 3.1; a_d = 1.7/1.5 · 3.1
    set: {"out_of_plane_walls[w].base_level": 6 m, building.T_1: 0.5 s, "out_of_plane_walls[w].period": 0.25 s}
    expect: {"amplification[w]": 3.1, "a_d[w]": 3.5133 m/s^2}
  - name: At twice that period it equals the rigid wall
    working: 3 · 1.5/2 − 0.5
    set: {"out_of_plane_walls[w].base_level": 6 m, building.T_1: 0.5 s, "out_of_plane_walls[w].period": 1 s}
    expect: {"amplification[w]": 1.75, "wall_period_fits[w]": pass}
  - name: A softer wall is doubted, and its amplification stays at least 1
    working: 4.5/(1 + 2²) − 0.5 = 0.4
    set: {"out_of_plane_walls[w].base_level": 6 m, building.T_1: 0.5 s, "out_of_plane_walls[w].period": 1.5 s}
    expect: {"amplification[w]": 1, "wall_period_fits[w]": fail}
