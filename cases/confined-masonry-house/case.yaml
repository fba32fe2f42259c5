# A constructed example, not a real or published building: a three-storey house of confined masonry in
# zone 3, where Table 8 allows only two storeys without a calculation. The resistances are invented.
format: 1
project: {name: Wohnhaus aus eingefasstem Mauerwerk (konstruiertes Beispiel)}
standard: din-4149

site: {zone: 3, subsoil: C-S}

building:
  importance: II
  use: residential
  structure: confined-masonry
  length_x: 12 m
  length_y: 10 m
  floor_area: 120 m^2
  mass_centre_x: 6 m
  mass_centre_y: 5 m
  basement: none
  storey_use: related

storeys:  # from the bottom up; the loads are those of the slab above the storey
  - {name: EG, height: 2.75 m, g_k: 6 kN/m^2, q_k: 2.7 kN/m^2, load_category: A}
  - {name: OG1, height: 2.75 m, g_k: 6 kN/m^2, q_k: 2.7 kN/m^2, load_category: A}
  - {name: OG2, height: 2.75 m, g_k: 6 kN/m^2, q_k: 0 kN/m^2, load_category: H, extra_mass: 8 t}

roof: {kind: none, snow: 0.65 kN/m^2}

materials:
  - name: KS20
    unit: calcium-silicate
    unit_form: solid
    strength_class: 20
    mortar: thin-layer
    head_joints: filled
    density: 2 t/m^3

walls: walls.csv
wall_forces: wall-forces.csv

confined_masonry: {column_spacing: 4.5 m, unconfined_opening: 1.2 m^2, crossing_distance: 1 m}
confining_members:
  - {name: Stütze, width: 240 mm, depth: 240 mm, A_s: 6.16 cm^2}
  - {name: Ringbalken, width: 240 mm, depth: 180 mm, A_s: 4.52 cm^2}

parts:  # for one metre of wall
  - {name: Attika, kind: parapet, mass: 0.18 t, z: 8.5 m, resistance: 1.5 kN}
  - {name: Trennwände, kind: partition, height: 2.55 m}

joints:
  - {name: Garage, gap: 30 mm, direction: x, storey: EG, neighbour_displacement: 5 mm, filled: yes}

foundations:
  - name: Außenstreifen
    kind: masonry-strip
    level: -0.9 m
    ground: Kies
    bars: 4
    bar_diameter: 14 mm
    tied: yes
    tie_bars: 4
    tie_bar_diameter: 12 mm
    H_G: 0 kN
    H_E: 80 kN
    sliding_resistance: 240 kN
  - name: Innenstreifen
    kind: masonry-strip
    level: -0.9 m
    ground: Kies
    bars: 4
    bar_diameter: 12 mm
    tied: yes
    tie_bars: 4
    tie_bar_diameter: 12 mm

attest:
  design_principles: yes
  no_special_ground_risk: yes
  approved_materials: yes
  masonry_code_met: yes
  rigid_diaphragms: yes
  compact_plan: yes
  nearly_symmetric: yes
  torsionally_stiff: yes
  regular_in_elevation: yes
  well_distributed_walls: yes
  confined_masonry_detailed: yes
  model_complete: yes
  parts_and_joints_verified: yes
  foundations_verified: yes
