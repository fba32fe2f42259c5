standard: sia-269-8
case:
  site: {zone: Z2, ground_class: E}
  building: {importance: I, height: 12 m, storey_count: 4}
  out_of_plane_walls:
    - {name: w, role: secondary, support: free-top, base_level: 0 m, height: 2 m, thickness: 0.2 m,
       unit_weight: 20 kN/m^3, f_xd: 4 N/mm^2, bond: D, leaves: single}
examples:
  - name: A free wall on the limit
    working: 0.4 · 9.81/(0.25 · 1.7) = 9.233; with S = 1.5696 it is 10
    set: {S: 1.5696, attest.braced_building: "yes"}
    expect: {"k[w]": 0.4, "slenderness_limit[w]": 10, "screening[w]": pass}
  - name: A free wall over the limit
    working: 0.4 · 9.81/(0.25 · 1.7) = 9.233 < √(70 · 9.81/1.7) = 20.10; the wall has 2/0.2 = 10
    set: {attest.braced_building: "yes"}
    expect: {"slenderness_limit[w]": 9.233, "screening[w]": fail}
  - name: Not without a bracing system
    set: {"out_of_plane_walls[w].thickness": 0.3 m, attest.braced_building: "no"}
    expect: {"screening[w]": fail}
  - name: A pinned wall upstairs
    working: 0.8 · 9.81/(0.25 · 1.7 · 1.75) = 10.55
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].base_level": 6 m}
    expect: {"slenderness_limit[w]": 10.55}
  - name: The second limit governs a wall fixed at its foot
    working: 1.3 · 9.81/0.425 = 30.0; √(70 · 9.81/1.7) = 20.10
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].fixity": fixed-foot}
    expect: {"k[w]": 1.3, "slenderness_limit[w]": 20.10}
  - name: No slab bears on the wall, so it is not fixed at its top
    working: In 3.2, k = 2.0 needs a slab's load; a fixed foot and a pinned head have 1.3.
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].fixity": fixed-both}
    expect: {"k[w]": 1.3}
  - name: A load below the head does not fix it
    working: The load at 1.99 m is below the head at 2 m, so 3.2 gives the 1.3 of a fixed foot alone.
    case: {floor_loads: [{wall: w, level: 1.99 m, G_v: 5 kN/m, G_h: 0 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].fixity": fixed-both}
    expect: {"k[w]": 1.3}
  - name: Nor does a load under 5 kN/m
    working: 4.9 < max(5, 24 · 0.2 · 2/3), so k = 1.3
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 4.9 kN/m, G_h: 0 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].fixity": fixed-both}
    expect: {"k[w]": 1.3}
  - name: Nor one under a third of the wall's weight
    working: 7.9 < 24 · 0.5 · 2/3 = 8, so k = 1.3
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 7.9 kN/m, G_h: 0 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].fixity": fixed-both, "out_of_plane_walls[w].thickness": 0.5 m}
    expect: {"k[w]": 1.3}
  - name: A wall fixed at both ends
    working: In 3.2, a wall fixed at both ends and loaded by the slab has k = 2.0.
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 5 kN/m, G_h: 0 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].fixity": fixed-both}
    expect: {"k[w]": 2.0}
  - name: A shear wall of 150 mm
    working: By 3.1, max(2000/28 = 71, 150) = 150 mm
    set: {"out_of_plane_walls[w].role": load-bearing, "out_of_plane_walls[w].thickness": 150 mm}
    expect: {"t_min[w]": 150 mm, "new_build_thickness[w]": pass}
  - name: A shear wall of 149 mm
    set: {"out_of_plane_walls[w].role": load-bearing, "out_of_plane_walls[w].thickness": 149 mm}
    expect: {"new_build_thickness[w]": fail}
  - name: Another load-bearing wall
    working: By 3.1, max(2000/28 = 71, 115) = 115 mm
    set: {"out_of_plane_walls[w].role": load-bearing, "out_of_plane_walls[w].shear_wall": "no"}
    expect: {"t_min[w]": 115 mm}
  - name: The tallest storey governs
    working: (8.6 − 3)/28 = 0.2
    case: {floor_loads: [{wall: w, level: 3 m, G_v: 1 kN/m, G_h: 0 kN/m}]}
    set: {"out_of_plane_walls[w].role": load-bearing, "out_of_plane_walls[w].height": 8.6 m}
    expect: {"t_min[w]": 0.2 m, "new_build_thickness[w]": pass}
  - name: A higher floor acceleration counts
    working: 4 > 1.7 · 1.75; 0.4 · 9.81/(0.25 · 4) = 3.924
    set: {"out_of_plane_walls[w].base_level": 6 m, "out_of_plane_walls[w].floor_acceleration": 4 m/s^2}
    expect: {"slenderness_limit[w]": 3.924}
