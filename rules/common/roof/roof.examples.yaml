# Walls of 0.25 m · 2 t/m³ = 0.5 t/m², f_d = 5 N/mm², a_g·S = 0.6 m/s². Without its roof the top slab has
# 67.278 + 12 t, and the lower one 89.443 t.
standard: din-4149
case_from: ../../example-houses/square-masonry-house.yaml
case:
  roof: {shape: gable, pitch: 45 deg, ridge: x, knee_wall: 1 m, g_k: 1 kN/m^2, snow: 0 kN/m^2}
examples:
  - name: Mass and height of a gable roof, which is a full storey
    working: >-
      Gables 0.5 · 35 = 17.5 t at 43/21 m, knee walls 5 t at 0.5 m, covering 10.194 t at 3.5 m;
      112.345 tm / 55.194 t; 55.194 > 79.278 / 2
    expect: {H_total: 12 m, "m_side[west]": 17.5 t, m_roof: 55.194 t, z_roof: 2.0355 m, n_storeys: 3,
             roof_entries_fit: pass}
  - name: The roof's force acts at its own height
    working: >-
      Σz·m = 268.33 + 6 · 79.278 + 8.0355 · 55.194 = 1187.51; the roof takes 37.348 kN, the slabs 22.596
      and 40.056 kN; 37.348 · 2.0355; 22.596 · 3 + 40.056 · 6 + 37.348 · 8.0355
    set: {"F_b[x]": 100 kN, analysis.method: lateral-force}
    expect: {"F[OG,x]": 77.404 kN, "M_roof[x]": 76.02 kN*m, "M_tot[EG,x]": 608.23 kN*m,
             "storey_in_equilibrium[OG,x]": pass, "storey_in_equilibrium[EG,x]": pass}
  - name: Modal effects grow by the same ratios
    working: 0.77404 / (806.83 / 1075.16); (77.404 · 3 + 76.02) / (75.043 · 3); 608.23 / (300 + 75.043 · 3)
    set: {analysis.method: modal}
    expect: {"k_V_roof[OG]": 1.03146, "k_M_roof[OG]": 1.3691, "k_V_roof[EG]": 1, "k_M_roof[EG]": 1.15825,
             "storey_in_equilibrium[OG,x]": pass, "storey_in_equilibrium[EG,y]": pass}
  - name: Eaves and gables load the walls beneath, up to 2 m beyond their ends
    working: >-
      0.8 · (50 + 49.05); 0.8 · 49.05 + 0.96 · 122.625; the slab takes (541.45 − 472.4) / 100 beside 6.6
    case: {wall_forces: []}
    set: {"storeys[EG].slab_span": two-way, "storeys[OG].slab_span": two-way}
    expect: {"N_above[OG,1]": 79.24 kN, "G_roof[3]": 156.96 kN, "p_slab[OG]": 7.2905 kN/m^2,
             "weight_in_equilibrium[EG]": pass, "weight_in_equilibrium[OG]": pass}
  - name: A hip roof
    working: 1 + 5/3 m for 10.194 t and 0.5 m for 20 t; 0.96 · 25 + 0.8 · 49.05
    set: {roof.shape: hip}
    expect: {m_roof: 30.194 t, z_roof: 1.2315 m, "G_roof[1]": 63.24 kN, n_storeys: 2}
  - name: A shed roof with a rise of 2 m, whose high wall shifts the mass
    working: 0.8 · (50 + 98.1); 49.05 · (0.9² − 0.1²); 0.5 · 2 · (5 + 10/6) = 6.67 t > 2.5 % · 109.5 t
    set: {roof.shape: shed, roof.high_side: north, roof.pitch: 11.30993 deg, roof.knee_wall: 0 m}
    expect: {"m_side[north]": 10 t, "m_side[south]": 0 t, "G_roof[2]": 118.48 kN, "G_roof[3]": 39.24 kN,
             roof_mass_centred: fail}
  - name: A low shed roof that falls to the east
    working: 0.5 · 10 · tan 3° · (5 + 10/6) = 1.75 t < 2.5 % · 94.7 t; 0.8 · 50
    set: {roof.shape: shed, roof.high_side: west, roof.pitch: 3 deg, roof.knee_wall: 0 m}
    expect: {roof_mass_centred: pass, "G_roof[4]": 40 kN}
  - name: A gable that would topple is asked whether it is held
    working: 0.6 · (3 · 1.75 − 0.5) · 17.5; 9.81 · (0.25 − 0.02943 / 4.25) / 6
    expect: {"F_a_roof[west]": 49.875 kN, "a_Rd_roof[west]": 0.39743 m/s^2, "top_edge[west]": free,
             "roof_wall_unsecured[west]": open}
  - name: An unsecured gable, and a knee wall with the roof on its free top
    working: 9.81 · 0.24767 / 1 · 9.905 / 14.905 < 0.6 · (3 · (1 + 6.5/12) − 0.5)
    set: {roof.gables_held: no, roof.knee_walls_held: no}
    expect: {"roof_wall_unsecured[west]": fail, "a_Rd_roof[south]": 1.6146 m/s^2, "S_a_roof[south]": 2.475 m/s^2,
             "roof_wall_unsecured[south]": fail, verdict: fail}
  - name: Held at the top only
    working: 2 · 0.39743 < 2.85 / 2; anchors 0.5 · 1.425 · 3 and 0.5 · 1.2375 · (0.5 + 5 / 4.905)
    set: {roof.gables_held: yes, roof.knee_walls_held: yes}
    expect: {"a_Rd_roof[west]": 0.79486 m/s^2, "roof_wall_held[west]": fail, "roof_wall_held[south]": pass,
             "f_anchor[west]": 2.1375 kN/m, "f_anchor[south]": 0.9401 kN/m, "roof_wall_anchored[west]": pass}
  - name: Held every 3.34 m, within 2 · 9.81 · 0.24308 / 1.425 = 3.347 m
    set: {roof.gables_held: yes, roof.held_every: 3.34 m}
    expect: {"roof_wall_held[west]": pass}
  - name: Held every 3.35 m
    set: {roof.gables_held: yes, roof.held_every: 3.35 m}
    expect: {"roof_wall_held[west]": fail}
  - name: Resistance and anchors exactly on their limits
    working: 2.85 / 2; 1.25 · 0.7125 · 3
    set: {roof.gables_held: yes, roof.held_every: 3 m, "a_Rd_roof[west]": 1.425 m/s^2,
          roof.anchor_resistance: 2.671875 kN/m}
    expect: {"roof_wall_held[west]": pass, "f_anchor[west]": 2.6719 kN/m, "roof_wall_anchored[west]": pass}
  - name: Anchors just too weak
    set: {roof.gables_held: yes, roof.held_every: 3 m, roof.anchor_resistance: 2.67 kN/m}
    expect: {"roof_wall_anchored[west]": fail}
  - name: A parapet of 0.6 m stands free
    working: 9.81 · 0.24931 / 0.6 > 0.6 · (3 · (1 + 6.3/6.6) − 0.5); 4 · 3 t
    case: {roof: {kind: none, shape: flat, parapet: 0.6 m}}
    expect: {"a_Rd_roof[east]": 4.0762 m/s^2, "S_a_roof[east]": 3.2182 m/s^2, m_roof: 12 t, z_roof: 0.3 m,
             "roof_wall_unsecured[east]": pass}
  - name: A parapet of 0.8 m topples, with 3.05 against 3.19 m/s²
    case: {roof: {kind: none, shape: flat, parapet: 0.8 m, snow: 1 kN/m^2}}
    expect: {"roof_wall_unsecured[east]": fail}
  - name: A flat slab with nothing on it
    working: no mass, so no lever arm
    case: {roof: {kind: none, shape: flat, parapet: 0 m, pitch: 10 deg}}
    expect: {z_roof: 0 m, roof_entries_fit: pass, "roof_wall_unsecured[east]": not_applicable}
  - name: A flat roof of 11°
    case: {roof: {kind: none, shape: flat, parapet: 0 m, pitch: 11 deg}}
    expect: {roof_entries_fit: fail}
  - name: A pitch in radians, typed as degrees
    set: {roof.pitch: 0.785 deg}
    expect: {roof_is_pitched: fail}
  - name: The least pitch
    set: {roof.pitch: 2 deg}
    expect: {roof_is_pitched: pass}
  - name: A pitch without a shape
    set: {roof.shape: ""}
    expect: {roof_shape_given: open}
  - name: Timber gables belong to the roof's load
    working: 100 / 9.81 at 1 + 2.5 m
    set: {roof.light_walls: yes}
    expect: {m_roof: 10.194 t, z_roof: 3.5 m, "roof_wall_unsecured[west]": not_applicable}
  - name: A stated thickness and material
    working: 0.25 · 2 · 35
    set: {roof.thickness: 250 mm, roof.material: A}
    expect: {"m_side[west]": 17.5 t, "roof_walls_fit_beneath[west]": pass}
  - name: Thicker than the walls beneath
    set: {roof.thickness: 251 mm}
    expect: {"roof_walls_fit_beneath[west]": fail}
  - name: Without positions the outer walls count
    working: 0.25 · 2 · 35
    case:
      walls: [{name: 1, direction: y, length: 4 m, thickness: 250 mm, material: A, exterior: yes}]
      wall_forces: []
    expect: {"m_side[west]": 17.5 t, "m_side[south]": open}
  - name: A concrete gable is not rigid-body masonry
    set: {"materials[A].unit": concrete}
    expect: {"a_Rd_roof[west]": open}
  - name: A bearing wall across its plane
    working: 6 t · 2.85 / 2; 2 · (0.25 − 0.05 / 4.25) / 3 · 200
    case: {roof: none}
    set: {analysis.out_of_plane: yes}
    expect: {"F_a_wall[OG,1]": 8.55 kN, "F_Rd_wall[OG,1]": 31.765 kN, "wall_out_of_plane[OG,1]": pass}
  - name: A bearing wall with hardly any load on it
    working: 6 t · 0.8 · 1.5 · 4.75 / 2 > 2 · (0.25 − 0.015 / 4.25) / 3 · 60
    case: {roof: none, site: {zone: 3, subsoil: C-R}}
    set: {analysis.out_of_plane: yes, "wall_forces[OG,1].N_Ed": 60 kN}
    expect: {"F_a_wall[OG,1]": 17.1 kN, "F_Rd_wall[OG,1]": 9.859 kN, "wall_out_of_plane[OG,1]": fail}
  - name: A light attic without walls is a roof
    working: 100 · 1 / 9.81
    case: &attic
      roof: none
      storeys:
        - {name: EG, height: 3 m, g_k: 6 kN/m^2, q_k: 2 kN/m^2, load_category: A}
        - {name: DG, height: 3 m, g_k: 1 kN/m^2, q_k: 0.75 kN/m^2, load_category: H}
      walls: [{name: 1, direction: x, length: 4 m, thickness: 250 mm, material: A, storeys: [EG]}]
      wall_forces: []
    expect: {m_roof: 10.194 t, attic_is_light: pass, n_storeys: 1}
  - name: A heavy storey without walls is none
    case: *attic
    set: {"storeys[DG].g_k": 6 kN/m^2}
    expect: {attic_is_light: fail}
  - name: The ridge counts for the height limit of 10 m, and for listed parts
    working: 6 + 4 = 10 m; 0.6 · (3 · (1 + 5/10) − 0.5)
    case: {parts: [{name: a, kind: sign, mass: 1 t, z: 5 m}]}
    set: {h_rise: 3 m}
    expect: {torsion_condition_a: pass, "S_a[a]": 2.4 m/s^2}
  - name: A ridge at 10.01 m
    set: {h_rise: 3.01 m}
    expect: {torsion_condition_a: fail}
  - name: Light walls of masonry
    set: {roof.light_walls: yes, roof.material: A}
    expect: {roof_walls_are_light: fail}
  - name: Masonry walls with their material
    set: {roof.light_walls: no, roof.material: A}
    expect: {roof_walls_are_light: pass}
