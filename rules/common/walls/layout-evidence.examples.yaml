standard: din-4149
case_from: ../../example-houses/square-masonry-house.yaml
examples:
  - name: The layout needs no modulus where there is one material
    working: x_S = 3; r = √((2 · 25 + 2 · 9)/2)
    set: {"materials[A].E": "", "materials[A].f_k": "", "materials[A].mortar": "", "walls[4].x": 6 m}
    expect: {"e_layout[y]": 2 m, "r_layout[y]": 5.831 m}
  - name: Eccentricity on the limit
    working: x_S = 2.5 = 5 − 0.25 · 10
    set: {"walls[4].x": 5 m, "materials[A].E": "", "materials[A].f_k": "", "materials[A].mortar": ""}
    expect: {"eccentricity_moderate[y]": pass}
  - name: Eccentricity beyond it
    set: {"walls[4].x": 4.98 m, "materials[A].E": "", "materials[A].f_k": "", "materials[A].mortar": ""}
    expect: {"eccentricity_moderate[y]": fail, constructive_rules: open}
  - name: Leaving out the position of a wall lifts nothing
    set: {"walls[4].x": ""}
    expect: {constructive_rules: open}
  - name: Torsional radius on the limit
    set: {"r_T[x]": 2 m, l_s: 4 m}
    expect: {"torsional_radius_adequate[x]": pass}
  - name: Torsional radius beyond it
    set: {"r_T[x]": 1.99 m, l_s: 4 m}
    expect: {"torsional_radius_adequate[x]": fail, constructive_rules: open}
  - name: Walls on two crossing axes
    set: {"walls[1].x": 2.5 m, "walls[2].x": 7.5 m, "walls[2].y": 0 m,
          "walls[3].y": 2.5 m, "walls[4].y": 7.5 m, "walls[4].x": 0 m}
    expect: {walls_resist_twist: fail, torsionally_stiff: fail}
  - name: Walls on four axes
    expect: {walls_resist_twist: pass}
  - name: Shift of the centre of mass on the limit
    working: 5 + 0.25 · 10
    set: {"storeys[OG].mass_centre_x": 7.5 m, "storeys[OG].mass_centre_y": 5 m}
    expect: {"centres_stay_in_line[OG,y]": pass}
  - name: Shift of the centre of mass beyond it
    set: {"storeys[OG].mass_centre_x": 7.51 m, "storeys[OG].mass_centre_y": 5 m}
    expect: {"centres_stay_in_line[OG,y]": fail}
  - name: Soft storey on the limit
    set: {"EI_sum[EG,x]": 700000 kN*m^2, "EI_sum[OG,x]": 1000000 kN*m^2,
          "storeys[OG].floor_area": 100 m^2}
    expect: {"stiffness_without_jump[OG,x]": pass}
  - name: Soft storey beyond it
    set: {"EI_sum[EG,x]": 699000 kN*m^2, "EI_sum[OG,x]": 1000000 kN*m^2,
          "storeys[OG].floor_area": 100 m^2}
    expect: {"stiffness_without_jump[OG,x]": fail}
  - name: Soft upper storey on the limit
    set: {"EI_sum[OG,x]": 300000 kN*m^2, "EI_sum[EG,x]": 1000000 kN*m^2,
          "storeys[OG].floor_area": 100 m^2}
    expect: {"stiffness_without_jump[OG,x]": pass}
  - name: Soft upper storey beyond it
    set: {"EI_sum[OG,x]": 299000 kN*m^2, "EI_sum[EG,x]": 1000000 kN*m^2,
          "storeys[OG].floor_area": 100 m^2}
    expect: {"stiffness_without_jump[OG,x]": fail}
  - name: Heavy upper storey on the limit
    set: {"storeys[OG].mass": 150 t, "storeys[EG].mass": 100 t}
    expect: {"mass_without_jump[OG]": pass}
  - name: Heavy upper storey beyond it
    set: {"storeys[OG].mass": 151 t, "storeys[EG].mass": 100 t}
    expect: {"mass_without_jump[OG]": fail}
  - name: Tall storey of a frame on the limit
    case:
      walls:
      wall_forces:
    set: {"storeys[EG].height": 4.5 m, building.structure: steel}
    expect: {"height_without_jump[OG]": pass}
  - name: Tall storey of a frame beyond it
    case:
      walls:
      wall_forces:
    set: {"storeys[EG].height": 4.51 m, building.structure: steel}
    expect: {"height_without_jump[OG]": fail}
  - name: Masonry walls in a timber building
    set: {building.structure: timber}
    expect: {"structure_fits_walls[x]": fail}
  - name: Half of the stiffness from concrete
    case:
      materials: [{name: A, unit: clay, E: 6000 N/mm^2}, {name: B, unit: concrete, E: 6000 N/mm^2}]
    set: {building.structure: concrete, "walls[1].material": B}
    expect: {"structure_fits_walls[x]": pass, "structure_fits_walls[y]": fail}
  - name: Thickness on the limit
    set: {"walls[1].thickness": 115 mm}
    expect: {bearing_walls_thick_enough: pass}
  - name: Thickness beyond it
    set: {"walls[1].thickness": 114 mm}
    expect: {bearing_walls_thick_enough: fail}
  - name: Low modulus on the limit
    working: 300 · 6
    set: {"materials[A].E": 1800 N/mm^2}
    expect: {"modulus_fits_strength[A]": pass}
  - name: Low modulus beyond it
    set: {"materials[A].E": 1790 N/mm^2}
    expect: {"modulus_fits_strength[A]": fail}
  - name: Without f_k, a modulus on the limit of its class
    working: 60 · 12
    set: {"materials[A].f_k": "", "materials[A].strength_class": 12, "materials[A].E": 720 N/mm^2}
    expect: {"modulus_fits_strength[A]": pass}
  - name: Without f_k, a modulus below it
    set: {"materials[A].f_k": "", "materials[A].strength_class": 12, "materials[A].E": 719 N/mm^2}
    expect: {"modulus_fits_strength[A]": fail}
  - name: Density of calcium silicate on the limit
    set: {"materials[A].density": 0.9 t/m^3}
    expect: {"density_fits_unit[A]": pass}
  - name: Density of calcium silicate beyond it
    set: {"materials[A].density": 0.89 t/m^3}
    expect: {"density_fits_unit[A]": fail}
  - name: Wall beside a set-back slab on the limit
    set: {"storeys[OG].length_x": 9.75 m, "storeys[OG].origin_x": 0 m}
    expect: {"walls_under_slab[OG]": pass}
  - name: Wall beside a set-back slab beyond it
    set: {"storeys[OG].length_x": 9.74 m, "storeys[OG].origin_x": 0 m}
    expect: {"walls_under_slab[OG]": fail}
  - name: Wall that reaches into a recess on the limit
    working: 6.25 + 2 = 8 + 0.25
    case:
      outline: [{x: 0 m, y: 0 m}, {x: 10 m, y: 0 m}, {x: 10 m, y: 8 m}, {x: 8 m, y: 8 m},
                {x: 8 m, y: 10 m}, {x: 0 m, y: 10 m}]
    set: {"walls[2].x": 6.25 m}
    expect: {walls_under_slab: pass}
  - name: Wall that reaches into a recess beyond it
    case:
      outline: [{x: 0 m, y: 0 m}, {x: 10 m, y: 0 m}, {x: 10 m, y: 8 m}, {x: 8 m, y: 8 m},
                {x: 8 m, y: 10 m}, {x: 0 m, y: 10 m}]
    set: {"walls[2].x": 6.26 m}
    expect: {walls_under_slab: fail}
  - name: Shear walls with exactly 40 % of the section, and no normal forces
    working: 2 · 4 / (2 · 4 + 2 · 6) = 40 %
    case: {wall_forces: []}
    set: {"walls[3].length": 6 m, "walls[4].length": 6 m, "walls[3].bracing": no, "walls[4].bracing": no}
    expect: {"shear_walls_prevail[EG]": pass}
  - name: And with less
    case: {wall_forces: []}
    set: {"walls[3].length": 6 m, "walls[4].length": 6.01 m, "walls[3].bracing": no, "walls[4].bracing": no}
    expect: {"shear_walls_prevail[EG]": fail}
