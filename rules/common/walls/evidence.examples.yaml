standard: din-4149
case:
  building: {length_x: 10 m, length_y: 8 m, floor_area: 80 m^2, mass_centre_x: 5 m, mass_centre_y: 4 m}
  storeys:
    - {name: EG, height: 2.8 m, clear_height: 2.6 m, slab_thickness: 20 cm}
  materials:
    - {name: KS, f_k: 6 N/mm^2, strength_class: 12}
  walls:
    - {name: a, direction: x, length: 4 m, thickness: 250 mm, x: 8.25 m, y: 0.1 m}
    - {name: b, direction: y, length: 4 m, thickness: 250 mm, x: 0.1 m, y: 1.75 m}
    - {name: c, direction: y, length: 8.5 m, thickness: 250 mm}
    - {name: d, direction: x, length: 4 m, thickness: 250 mm, x: 2 m, y: 0.1 m}
examples:
  - name: Everything on its limit
    working: a ends at 8.25 + 2 = 10 + 0.25; b starts at 1.75 − 2 = −0.25; c is 8 + 2 · 0.25 long; 2.6 + 0.2 = 2.8
    expect:
      "plan_start[x]": -0.25 m
      "plan_end[y]": 8.25 m
      "wall_within_plan[a]": pass
      "wall_within_plan[b]": pass
      "wall_within_plan[c]": pass
      "walls_listed_once[x]": pass
      walls_leave_room: pass
      "clear_height_within_storey[EG]": pass
      floor_within_rectangle: pass
      mass_centre_within_plan: pass
      "masonry_weaker_than_units[KS]": pass
  - name: Walls a centimetre beyond the margin
    set: {"walls[a].x": 8.26 m, "walls[b].y": 1.74 m, "walls[c].length": 8.51 m, "walls[d].y": 8.26 m}
    expect:
      "wall_within_plan[a]": fail
      "wall_within_plan[b]": fail
      "wall_within_plan[c]": fail
      "wall_within_plan[d]": fail
  - name: A copied row
    set: {"walls[d].x": 8.25 m}
    expect: {"walls_listed_once[x]": fail}
  - name: Walls that cover half of the floor
    working: (4 + 4 + 8.5 + 4) · 0.25 = 5.125 m²
    set: {building.floor_area: 10.25 m^2}
    expect: {walls_leave_room: pass}
  - name: Walls that cover more than half of the floor
    set: {building.floor_area: 10.2 m^2}
    expect: {walls_leave_room: fail}
  - name: Rounded floor area and strongest masonry
    working: 1.01 · 10 · 8 = 80.8; 1.25 · 12 = 15
    set: {building.floor_area: 80.8 m^2, "materials[KS].f_k": 15 N/mm^2}
    expect: {floor_within_rectangle: pass, "masonry_weaker_than_units[KS]": pass}
  - name: f_k of perforated units on its bound
    working: 1.3 · (1.25 · 6.4)^(2/3) = 5.2
    set: {"materials[KS].unit": clay, "materials[KS].unit_form": perforated, "materials[KS].strength_class": 6.4,
          "materials[KS].f_k": 5.2 N/mm^2}
    expect: {"f_k_within_reach[KS]": pass}
  - name: The units' class entered as f_k
    set: {"materials[KS].unit": clay, "materials[KS].unit_form": perforated, "materials[KS].strength_class": 6}
    expect: {"masonry_weaker_than_units[KS]": pass, "f_k_within_reach[KS]": fail}
  - name: Just beyond the other limits
    set:
      building.floor_area: 80.9 m^2
      building.mass_centre_x: 0 m
      "storeys[EG].clear_height": 2.61 m
      "materials[KS].f_k": 15.1 N/mm^2
    expect:
      floor_within_rectangle: fail
      mass_centre_within_plan: fail
      "clear_height_within_storey[EG]": fail
      "masonry_weaker_than_units[KS]": fail
  - name: Walls in line that share one thickness, as where both are drawn through a cross wall
    working: a starts at 6.25; d ends at 4.5 + 2 = 6.25 + 0.25
    set: {"walls[d].x": 4.5 m}
    expect: {"walls_listed_once[x]": pass}
  - name: A centimetre more
    set: {"walls[d].x": 4.51 m}
    expect: {"walls_listed_once[x]": fail}
  - name: Two leaves that cut into each other by 2 cm
    set: {"walls[d].x": 8.25 m, "walls[d].y": 0.33 m}
    expect: {"walls_listed_once[x]": pass}
  - name: By 3 cm
    set: {"walls[d].x": 8.25 m, "walls[d].y": 0.32 m}
    expect: {"walls_listed_once[x]": fail}
  - name: Walls that give only their axis, and just fit on it
    working: 4 + 6.5 = 10 + 0.5
    set: {"walls[a].x": "", "walls[d].x": "", "walls[d].length": 6.5 m}
    expect: {"walls_fit_axis[x]": pass}
  - name: Too long for it
    set: {"walls[a].x": "", "walls[d].x": "", "walls[d].length": 6.51 m}
    expect: {"walls_fit_axis[x]": fail}
  - name: A row for each storey that does not say so
    case:
      storeys: &two [{name: EG, height: 2.8 m}, {name: OG, height: 2.8 m}]
      walls: &by_storey
        - {name: EG-1, direction: x, length: 4 m, thickness: 250 mm}
        - {name: W1_og, direction: x, length: 4 m, thickness: 250 mm}
        - {name: Steg, direction: y, length: 4 m, thickness: 250 mm}
    expect: {wall_names_fit_storeys: fail}
  - name: The upper row states its storey
    case: {storeys: *two, walls: *by_storey}
    set: {"walls[W1_og].storeys": OG}
    expect: {wall_names_fit_storeys: pass}
  - name: Names that only contain a storey's letters
    case:
      storeys: *two
      walls:
        - {name: EG-1, direction: x, length: 4 m, thickness: 250 mm}
        - {name: Loggia, direction: x, length: 4 m, thickness: 250 mm}
    expect: {wall_names_fit_storeys: pass}
  - name: Walls without a place on both limits
    working: 2 · 17.5 + 75/3 = 60 m in all, and 10 · (1 + 7.5/2.5) = 40 m in x
    case:
      building: {length_x: 10 m, length_y: 7.5 m, floor_area: 75 m^2}
      walls:
        - {name: 1, direction: x, length: 10 m, thickness: 175 mm}
        - {name: 2, direction: x, length: 10 m, thickness: 175 mm}
        - {name: 3, direction: x, length: 10 m, thickness: 175 mm}
        - {name: 4, direction: x, length: 10 m, thickness: 175 mm}
        - {name: 5, direction: y, length: 7.5 m, thickness: 175 mm}
        - {name: 6, direction: y, length: 7.5 m, thickness: 175 mm}
        - {name: 7, direction: y, length: 5 m, thickness: 175 mm}
    expect: {unplaced_walls_fit_plan: pass}
  - name: Too much wall in all
    working: 60.1 > 60
    case:
      building: {length_x: 10 m, length_y: 7.5 m, floor_area: 75 m^2}
      walls:
        - {name: 1, direction: x, length: 10 m, thickness: 175 mm}
        - {name: 2, direction: x, length: 10 m, thickness: 175 mm}
        - {name: 3, direction: x, length: 10 m, thickness: 175 mm}
        - {name: 4, direction: x, length: 10 m, thickness: 175 mm}
        - {name: 5, direction: y, length: 7.5 m, thickness: 175 mm}
        - {name: 6, direction: y, length: 7.5 m, thickness: 175 mm}
        - {name: 7, direction: y, length: 5.1 m, thickness: 175 mm}
    expect: {unplaced_walls_fit_plan: fail}
  - name: Too much wall in one direction
    working: 40.5 > 40
    case:
      building: {length_x: 10 m, length_y: 7.5 m, floor_area: 75 m^2}
      walls:
        - {name: 1, direction: x, length: 10 m, thickness: 175 mm}
        - {name: 2, direction: x, length: 10 m, thickness: 175 mm}
        - {name: 3, direction: x, length: 10 m, thickness: 175 mm}
        - {name: 4, direction: x, length: 10 m, thickness: 175 mm}
        - {name: 5, direction: y, length: 7.5 m, thickness: 175 mm}
        - {name: 6, direction: y, length: 7.5 m, thickness: 175 mm}
        - {name: 7, direction: x, length: 0.5 m, thickness: 175 mm}
    expect: {unplaced_walls_fit_plan: fail}
