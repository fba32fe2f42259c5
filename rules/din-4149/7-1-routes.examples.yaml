# A constructed house that most other examples borrow: two storeys, 10 m square, one wall a side.
standard: din-4149
case:
  site: {zone: 2, subsoil: B-T}
  building:
    importance: II
    use: residential
    structure: unreinforced-masonry
    length_x: 10 m
    length_y: 10 m
    floor_area: 100 m^2
    mass_centre_x: 5 m
    mass_centre_y: 5 m
    basement: none
    storey_use: related
  storeys:
    - {name: EG, height: 3 m, g_k: 6 kN/m^2, q_k: 2 kN/m^2, load_category: A}
    - {name: OG, height: 3 m, g_k: 6 kN/m^2, q_k: 2 kN/m^2, load_category: A}
  roof: none
  materials:
    - name: A
      unit: calcium-silicate
      unit_form: solid
      strength_class: 12
      f_k: 6 N/mm^2
      E: 6000 N/mm^2
      mortar: thin-layer
      head_joints: filled
      density: 2 t/m^3
  walls:
    - {name: 1, direction: x, length: 4 m, thickness: 250 mm, x: 5 m, y: 0 m, material: A}
    - {name: 2, direction: x, length: 4 m, thickness: 250 mm, x: 5 m, y: 10 m, material: A}
    - {name: 3, direction: y, length: 4 m, thickness: 250 mm, x: 0 m, y: 5 m, material: A}
    - {name: 4, direction: y, length: 4 m, thickness: 250 mm, x: 10 m, y: 5 m, material: A}
  wall_forces:
    - {storey: EG, wall: 1, N_Ed: 500 kN}
    - {storey: EG, wall: 2, N_Ed: 400 kN}
    - {storey: EG, wall: 3, N_Ed: 400 kN}
    - {storey: EG, wall: 4, N_Ed: 400 kN}
    - {storey: OG, wall: 1, N_Ed: 200 kN}
    - {storey: OG, wall: 2, N_Ed: 200 kN}
    - {storey: OG, wall: 3, N_Ed: 200 kN}
    - {storey: OG, wall: 4, N_Ed: 200 kN}
  attest:
    design_principles: yes
    no_special_ground_risk: yes
    approved_materials: yes
    masonry_code_met: yes
    rigid_diaphragms: yes
    compact_plan: yes
    nearly_symmetric: yes
    torsionally_stiff: yes
    centres_close: yes
    regular_in_elevation: yes
    well_distributed_walls: yes
    walls_carry_vertical_load: yes
    model_complete: yes
    parts_and_joints_verified: yes
    foundations_verified: yes
examples:
  - name: With one thinner wall the house passes by calculation alone
    working: Table 15 asks for 0.02 · 100 = 2 m², and 4 · (0.24 + 0.25) = 1.96 m² is too little.
    set: {"walls[1].thickness": 240 mm}
    expect:
      constructive_rules: fail
      calculation: pass
      low_seismicity: fail
      wind_governs: open
      verdict: pass
  - name: The house passes by the constructive rules, with every attestation
    expect:
      constructive_rules: pass
      in_scope: pass
      design_principles: pass
      ground_suitable: pass
      spectrum_suitable: pass
      masonry_code: pass
      approved_materials: pass
      diaphragms: pass
      rectangular_plan: pass
      centres_close: pass
      torsionally_stiff: pass
      walls_carry_load: pass
      model_complete: pass
      foundations_verified: pass
      unlisted_parts_and_joints: pass
      outside_zones: fail
  - name: Each denied attestation fails its check
    set:
      attest.design_principles: no
      attest.no_special_ground_risk: no
      attest.masonry_code_met: no
      attest.approved_materials: no
      attest.rigid_diaphragms: no
      attest.compact_plan: no
      attest.centres_close: no
      attest.torsionally_stiff: no
      attest.walls_carry_vertical_load: no
      attest.model_complete: no
      attest.foundations_verified: no
      attest.parts_and_joints_verified: no
    expect:
      design_principles: fail
      ground_suitable: fail
      masonry_code: fail
      approved_materials: fail
      diaphragms: fail
      rectangular_plan: fail
      centres_close: fail
      torsionally_stiff: fail
      walls_carry_load: fail
      model_complete: fail
      foundations_verified: fail
      unlisted_parts_and_joints: fail
      verdict: fail
  - name: The calculation stays open without the foundations
    set: {attest.foundations_verified: ""}
    expect: {calculation: open, constructive_rules: pass}
  - name: Zone 0 needs no proof
    set: {site.zone: 0}
    expect: {outside_zones: pass, low_seismicity: pass, calculation: not_applicable, verdict: pass}
  - name: A plant with further hazards is outside the scope even in zone 0
    set: {site.zone: 0, building.use: hazardous}
    expect: {in_scope: fail, verdict: fail}
  - name: The spectrum does not serve an isolated building
    set: {building.base_isolated: yes}
    expect: {spectrum_suitable: fail, calculation: fail}
  - name: Elastic verification of masonry
    working: 0.6 · 2.5 / 1.0 = 1.5 m/s²; vertically 0.7 · 1.5 = 1.05 m/s²
    set: {analysis.elastic: yes, analysis.T_v: 0.15 s}
    expect: {"q[x]": 1.0, "S_d[x]": 1.5 m/s^2, S_vd: 1.05 m/s^2, gamma_M: 1.2, elastic_design: not_applicable}
  - name: Elastic verification precedes the factor of a ductile steel structure
    set:
      analysis.elastic: yes
      building.structure: steel
      building.ductility_class: 3
      attest.elastic_resistances: yes
    expect: {"q[x]": 1.0, q_v: 1.0, elastic_design: pass}
  - name: Elastic verification with the wrong resistances
    set: {analysis.elastic: yes, building.structure: timber, attest.elastic_resistances: no}
    expect: {"q[y]": 1.0, elastic_design: fail}
