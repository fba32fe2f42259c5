standard: din-4149
case_from: ../../example-houses/square-masonry-house.yaml
examples:
  - name: Eccentricity against the torsional radius on the limit
    set: {"e_0[y]": 4 m, "r_T[y]": 4 m}
    expect: {"centres_within_radius[y]": pass}
  - name: Eccentricity against the torsional radius beyond it
    set: {"e_0[y]": 4.01 m, "r_T[y]": 4 m}
    expect: {"centres_within_radius[y]": fail, centres_close: fail}
  - name: Eccentricity of a plan that twists easily on the limit
    working: 16 < 16.67, and 0.1 · 10 = 1
    set: {"e_0[y]": 1 m, "r_T[y]": 4 m}
    expect: {"attested_layout_plausible[y]": pass}
  - name: Eccentricity of a plan that twists easily beyond it
    set: {"e_0[y]": 1.01 m, "r_T[y]": 4 m}
    expect: {"attested_layout_plausible[y]": fail, constructive_rules: open}
  - name: Stated slenderness on the limit
    working: 25 · 0.25
    set: {"walls[1].h_k": 6.25 m}
    expect: {stated_slenderness: pass}
  - name: Stated slenderness beyond it
    set: {"walls[1].h_k": 6.26 m}
    expect: {stated_slenderness: fail, masonry_code: fail}
  - name: Slenderness by the storey height on the limit
    working: 3000/120 = 25
    set: {"walls[1].thickness": 120 mm, site.zone: 1}
    expect: {shear_wall_slenderness: pass}
  - name: Slenderness by the storey height beyond it
    set: {"walls[1].thickness": 119 mm, site.zone: 1}
    expect: {shear_wall_slenderness: fail, masonry_general: open}
  - name: Short buckling length on the limit
    set: {"walls[1].h_k": 1.5 m}
    expect: {"buckling_length_fits_storey[1]": pass}
  - name: Short buckling length beyond it
    set: {"walls[1].h_k": 1.49 m}
    expect: {"buckling_length_fits_storey[1]": fail}
  - name: The least f_k of class 12, 0.12 · 15
    set: {"materials[A].f_k": 1.8 N/mm^2, "materials[A].E": 1710 N/mm^2}
    expect: {"class_fits_f_k[A]": pass}
  - name: The f_k of a weaker unit under class 12
    set: {"materials[A].f_k": 1.7 N/mm^2, "materials[A].E": 1615 N/mm^2}
    expect: {"class_fits_f_k[A]": fail, constructive_rules: open}
  - name: A buckling length that the slabs explain
    working: 0.65 · 3 = 1.95
    set: {"walls[1].h_k": 1.95 m}
    expect: {buckling_length_has_supports: not_applicable}
  - name: A shorter one without a cross wall
    set: {"walls[1].h_k": 1.94 m}
    expect: {buckling_length_has_supports: fail, verdict: open}
  - name: A shorter one in a corner
    set: {"walls[1].h_k": 1.94 m, "walls[1].x": 2 m, "walls[3].y": 2 m}
    expect: {buckling_length_has_supports: pass}
  - name: Without positions, a wall of 30 thicknesses
    set: {"walls[*].x": "", "walls[*].y": "", "walls[1].h_k": 1.94 m, "walls[1].length": 7.5 m}
    expect: {buckling_length_has_supports: pass}
  - name: Without positions, a longer one
    set: {"walls[*].x": "", "walls[*].y": "", "walls[1].h_k": 1.94 m, "walls[1].length": 7.51 m}
    expect: {buckling_length_has_supports: fail}
