standard: din-4149
case_from: ../../example-houses/square-masonry-house.yaml
examples:
  - name: German names from the bottom up
    case:
      wall_forces:
      storeys: [{name: 2.UG, height: 3 m}, {name: KG, height: 3 m}, {name: EG, height: 3 m}, {name: 1.OG, height: 3 m}, {name: OG2, height: 3 m}, {name: DG, height: 3 m}]
    expect: {storeys_in_order: pass}
  - name: Two upper storeys swapped
    case:
      wall_forces:
      storeys: [{name: EG, height: 3 m}, {name: 2. Obergeschoss, height: 3 m}, {name: 1. Obergeschoss, height: 3 m}]
    expect: {storeys_in_order: fail}
  - name: English names from the bottom up
    case:
      wall_forces:
      storeys: [{name: Level -1, height: 3 m}, {name: Ground floor, height: 3 m}, {name: First floor, height: 3 m}, {name: Second floor, height: 3 m}, {name: Level 3, height: 3 m}, {name: Attic, height: 3 m}]
    expect: {storeys_in_order: pass}
  - name: English names from the top down
    case:
      wall_forces:
      storeys: [{name: First floor, height: 3 m}, {name: Halle, height: 3 m}, {name: Ground floor, height: 3 m}]
    expect: {storeys_in_order: fail}
  - name: Names that say nothing
    case:
      wall_forces:
      storeys: [{name: Saal, height: 3 m}, {name: Halle, height: 3 m}]
    expect: {storeys_in_order: pass}
  - name: Floor area of a compact plan on the limit
    working: 0.8 · 10 · 10
    set: {building.floor_area: 80 m^2}
    expect: {floor_fills_rectangle: pass}
  - name: Floor area of a compact plan beyond it
    set: {building.floor_area: 79.9 m^2}
    expect: {floor_fills_rectangle: fail, constructive_rules: open}
  - name: Floor area of any plan on the limit
    working: 0.5 · 10 · 10
    set: {building.floor_area: 50 m^2}
    expect: {floor_area_fits_lengths: pass}
  - name: Floor area of any plan beyond it
    set: {building.floor_area: 49.9 m^2}
    expect: {floor_area_fits_lengths: fail}
  - name: Centre of mass on the limit
    working: 5 + 0.15 · 10
    set: {building.mass_centre_x: 6.5 m}
    expect: {mass_centre_near_middle: pass}
  - name: Centre of mass beyond it
    set: {building.mass_centre_x: 6.51 m}
    expect: {mass_centre_near_middle: fail}
  - name: An opening of 30 %
    working: 6 · 5 of 100
    case:
      outline: [{x: 0 m, y: 0 m}, {x: 10 m, y: 0 m}, {x: 10 m, y: 10 m}, {x: 0 m, y: 10 m},
                {x: 2 m, y: 2 m, opening: T}, {x: 8 m, y: 2 m, opening: T},
                {x: 8 m, y: 7 m, opening: T}, {x: 2 m, y: 7 m, opening: T}]
    expect: {slab_openings_moderate: pass, mass_centre_near_middle: pass}
  - name: A larger one
    case:
      outline: [{x: 0 m, y: 0 m}, {x: 10 m, y: 0 m}, {x: 10 m, y: 10 m}, {x: 0 m, y: 10 m},
                {x: 2 m, y: 2 m, opening: T}, {x: 8 m, y: 2 m, opening: T},
                {x: 8 m, y: 7.1 m, opening: T}, {x: 2 m, y: 7.1 m, opening: T}]
    expect: {slab_openings_moderate: fail}
  - name: Weight of a floor on the limit
    set: {"storeys[EG].g_k": 2.5 kN/m^2}
    expect: {"slab_is_solid[EG]": pass}
  - name: Weight of a floor beyond it
    set: {"storeys[EG].g_k": 2.4 kN/m^2}
    expect: {"slab_is_solid[EG]": fail}
  - name: Load of a slab on and below its own weight
    working: 4 · 0.25 = 1
    set: {"storeys[*].slab_thickness": 25 cm, "storeys[EG].g_k": 1 kN/m^2, "storeys[OG].g_k": 0.99 kN/m^2}
    expect: {"load_covers_slab[EG]": pass, "load_covers_slab[OG]": fail}
  - name: Only the finishes of slabs whose kind is not stated
    working: At least 3.5 for the floor; a roof of category H may be of timber
    set: {"storeys[*].slab_thickness": 20 cm, "storeys[*].g_k": 2.5 kN/m^2, "storeys[OG].load_category": H}
    expect: {"load_covers_slab[EG]": fail, "load_covers_slab[OG]": pass}
  - name: Slabs of unknown thickness on and below a bare one of 14 cm
    working: 25 · 0.14 = 3.5
    set: {"storeys[EG].g_k": 3.5 kN/m^2, "storeys[OG].g_k": 3.49 kN/m^2}
    expect: {"load_covers_slab[EG]": pass, "load_covers_slab[OG]": fail, calculation: open}
  - name: A slab that is stated to be thinner
    working: 25 · 0.12 = 3
    set: {"storeys[*].slab_thickness": 12 cm, "storeys[*].g_k": 3 kN/m^2}
    expect: {"load_covers_slab[EG]": pass, "g_slab_least[OG]": 3 kN/m^2}
  - name: A stated mass that leaves out the slab
    working: 100 · 3.5/9.81 + 4 · 1 · 3 · 2 = 59.68, and 0.9 of that is 53.7
    set: {"storeys[EG].mass": 53 t, "storeys[EG].g_k": ""}
    expect: {"m_least[EG]": 59.68 t, "mass_covers_loads[EG]": fail}
  - name: A given floor area is held against the lengths too
    set: {A_floor: 49 m^2}
    expect: {floor_area_fits_lengths: fail, verdict: open}
  - name: A storey left out between two others
    case:
      wall_forces:
      storeys: [{name: EG, height: 3 m}, {name: 2. OG, height: 3 m}]
    expect: {storeys_complete: fail}
  - name: One row for three storeys
    case:
      wall_forces:
      storeys: [{name: EG, height: 3 m}, {name: 1.-3. OG, height: 3 m}]
    expect: {storeys_complete: fail}
  - name: An upper storey without a ground floor
    case:
      wall_forces:
      storeys: [{name: OG, height: 3 m}, {name: DG, height: 3 m}]
    expect: {storeys_complete: fail}
  - name: Every storey, one of them under another name
    case:
      wall_forces:
      storeys: [{name: KG, height: 3 m}, {name: EG, height: 3 m}, {name: Galerie, height: 3 m}, {name: OG2, height: 3 m}, {name: 3. OG, height: 3 m}]
    expect: {storeys_complete: pass}
  - name: Importance class I with dwellings and no stated use
    set: {building.importance: I, building.use: ""}
    expect: {importance_fits_floors: fail}
  - name: Importance class I for a store
    set: {building.importance: I, building.use: storage, "storeys[*].load_category": E}
    expect: {importance_fits_floors: pass}
  - name: The same load on timber floors
    set: {"storeys[*].slab_thickness": 20 cm, "storeys[*].g_k": 2.5 kN/m^2, building.concrete_slabs: no}
    expect: {"load_covers_slab[EG]": pass}
  - name: Stated mass on the limit
    working: 0.9 · (100 · 9.81/9.81 + 4 · 1 · 3 · 2) = 111.6
    set: {"storeys[EG].mass": 111.6 t, "storeys[EG].g_k": 9.81 kN/m^2, "storeys[EG].q_k": ""}
    expect: {"mass_covers_loads[EG]": pass}
  - name: Stated mass beyond it
    set: {"storeys[EG].mass": 111.5 t, "storeys[EG].g_k": 9.81 kN/m^2, "storeys[EG].q_k": ""}
    expect: {"mass_covers_loads[EG]": fail}
  - name: Stated mass against the walls alone on the limit
    working: 0.9 · 4 · 1 · 3 · 2 = 21.6
    set: {"storeys[EG].mass": 21.6 t, building.floor_area: ""}
    expect: {"mass_covers_loads[EG]": pass}
  - name: Stated mass against the walls alone beyond it
    set: {"storeys[EG].mass": 21.5 t, building.floor_area: ""}
    expect: {"mass_covers_loads[EG]": fail}
  - name: Roof on the limit
    working: 100 · 4.905/9.81 = 50 = 0.5 · (150 − 50)
    case:
      roof: {snow: 0 kN/m^2}
    set: {roof.g_k: 4.905 kN/m^2, "storeys[OG].mass": 150 t}
    expect: {roof_within_half: pass}
  - name: Roof beyond it
    case:
      roof: {snow: 0 kN/m^2}
    set: {roof.g_k: 4.91 kN/m^2, "storeys[OG].mass": 150 t}
    expect: {roof_within_half: fail}
  - name: A roof that is too heavy without its snow
    working: 100 · 4/9.81 = 40.8 > 0.5 · (67.3 + 12)
    case:
      roof: {g_k: 4 kN/m^2}
    set: {attest.light_roof: yes}
    expect: {roof_within_half: fail, roof_is_light: fail}
  - name: A roof that is light against the slab alone
    case:
      roof: {g_k: 1 kN/m^2, snow: 1 kN/m^2}
    set: {"materials[A].density": ""}
    expect: {roof_within_half: pass}
  - name: Imposed load of a dwelling on the limit
    set: {"storeys[EG].q_k": 6.5 kN/m^2}
    expect: {"category_fits_load[EG]": pass}
  - name: Imposed load of a dwelling beyond it
    set: {"storeys[EG].q_k": 6.6 kN/m^2}
    expect: {"category_fits_load[EG]": fail}
  - name: Least imposed load of a dwelling on the limit
    set: {"storeys[EG].q_k": 1 kN/m^2}
    expect: {"category_fits_load[EG]": pass}
  - name: Least imposed load of a dwelling beyond it
    set: {"storeys[EG].q_k": 0.9 kN/m^2}
    expect: {"category_fits_load[EG]": fail}
  - name: Imposed load of a store on the limit
    set: {"storeys[EG].q_k": 2 kN/m^2, "storeys[EG].load_category": E}
    expect: {"category_fits_load[EG]": pass}
  - name: Imposed load of a store beyond it
    set: {"storeys[EG].q_k": 1.9 kN/m^2, "storeys[EG].load_category": E}
    expect: {"category_fits_load[EG]": fail}
  - name: A roof load on both slabs
    set: {"storeys[EG].load_category": H, "storeys[OG].load_category": H}
    expect: {"category_fits_load[EG]": fail, "category_fits_load[OG]": pass, categories_fit_use: fail}
  - name: A library with the loads of a dwelling
    set: {building.use: library}
    expect: {categories_fit_use: fail}
  - name: A library with those of a store
    set: {building.use: library, "storeys[EG].load_category": E}
    expect: {categories_fit_use: pass}
  - name: A given total mass on its limit
    working: 0.9 · (100 + 100) = 180 t
    set: {"m[EG]": 100 t, "m[OG]": 100 t, M: 180 t}
    expect: {total_mass_covers_storeys: pass}
  - name: A given total mass below it
    working: 0.9 · (100 + 100) = 180 t
    set: {"m[EG]": 100 t, "m[OG]": 100 t, M: 179 t}
    expect: {total_mass_covers_storeys: fail}
