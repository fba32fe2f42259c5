# Wall S: 4 m by 250 mm, 2.5 m high, weighing 24.525 kN; f_d = 5 N/mm², f_bt,cal = 0.39 N/mm².
standard: din-en-1998-1-na
case:
  site: {S_apR: 1.5 m/s^2, subsoil: A-R}
  building:
    importance: II
    use: residential
    structure: unreinforced-masonry
    length_x: 10 m
    length_y: 8 m
    floor_area: 80 m^2
    mass_centre_x: 5 m
    mass_centre_y: 4 m
    basement: rigid-box
  storeys:
    - {name: EG, height: 2.5 m, mass: 100 t}
    - {name: OG, height: 2.5 m, mass: 100 t}
  roof: none
  materials:
    - {name: Z, unit: clay, unit_form: perforated, strength_class: 12, f_k: 6 N/mm^2, mortar: thin-layer, head_joints: unfilled, density: 1 t/m^3}
  walls:
    - {name: S, direction: x, length: 4 m, thickness: 250 mm, x: 5 m, y: 0 m, material: Z}
    - {name: N, direction: x, length: 4 m, thickness: 250 mm, x: 5 m, y: 8 m, material: Z}
    - {name: W, direction: y, length: 4 m, thickness: 250 mm, x: 0 m, y: 4 m, material: Z}
    - {name: O, direction: y, length: 4 m, thickness: 250 mm, x: 10 m, y: 4 m, material: Z}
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
set: {"wall_forces[EG,S].N_Ed": 400 kN, "V_Ed[EG,S]": 100 kN}
examples:
  - name: A cantilever wall at foot, mid-height and head
    working: >-
      Foot, e = 1: 0.5 · 0.9 · 5000 = 2250; l_c = 3; σ = 533.3; 110 + 213.3 = 323.3;
      175.5 · √(1 + 533.3/390) = 270.04; V = 3 · 270.04/1.2 · 0.25 = 168.8.
      Middle, e = 275/387.74 = 0.7092: Φ = 1.026 − 0.24 = 0.786; 0.6454 · 0.786 · 5000 = 2536;
      l_c = 3.872; σ = 400.5; 175.5 · 1.4237 = 249.9; V = 201.6.
      Head, e = 150/375.48 = 0.3995: 0.8003 · 4500 = 3601.
    set: {"M_Ed[EG,S]": 400 kN*m}
    expect:
      E[Z]: 6600 N/mm^2
      N_Rd[EG,S]: 2250 kN
      f_vk_friction[EG,S]: 0.3233 N/mm^2
      V_Rd[EG,S]: 168.8 kN
      N_Rd_mid[EG,S]: 2536 kN
      V_Rd_mid[EG,S]: 201.6 kN
      N_Rd_head[EG,S]: 3601 kN
      wall_compression[EG,S]: pass
      wall_buckling[EG,S]: pass
      wall_compression_head[EG,S]: pass
      wall_shear[EG,S]: pass
      wall_shear_mid[EG,S]: pass
      wall_shear_head[EG,S]: not_applicable
  - name: The resultant lies outside the wall
    working: >-
      Foot, e = 1100/400 = 2.75; middle, e = (1100 − 125)/387.74 = 2.51. Both exceed l/2 = 2, so Φ = 0 and l_c
      = 0.
    set: {"M_Ed[EG,S]": 1100 kN*m}
    expect:
      N_Rd[EG,S]: 0 kN
      V_Rd[EG,S]: 0 kN
      V_Rd_mid[EG,S]: 0 kN
      wall_compression[EG,S]: fail
      wall_buckling[EG,S]: fail
      wall_compression_head[EG,S]: fail
      wall_shear[EG,S]: fail
      wall_shear_mid[EG,S]: fail
      masonry_walls: fail
  - name: Compression on the limit, and no moment at the head
    working: 0.9 · 5000 = 4500
    set: {"wall_forces[EG,S].N_Ed": 4500 kN, "M_Ed[EG,S]": 0 kN*m, "V_Ed[EG,S]": 0 kN}
    expect: {"wall_compression[EG,S]": pass, "e_head[EG,S]": 0 m, "l_c[EG,S]": 4 m}
  - name: A wall without load
    set: {"wall_forces[EG,S].N_Ed": 0 kN, "M_Ed[EG,S]": 400 kN*m}
    expect: {"e[EG,S]": not_permitted, "e_mid[EG,S]": not_permitted, "e_head[EG,S]": not_permitted, "wall_shear[EG,S]": fail}
  - name: Sliding governs a lightly loaded wall, filled joints or not
    working: σ = 50; 110 + 20 = 130; 4 · 130/1.2 · 0.25 = 108.3
    set: {"wall_forces[EG,S].N_Ed": 50 kN, "M_Ed[EG,S]": 10 kN*m, "materials[Z].head_joints": filled}
    expect: {"V_Rd[EG,S]": 108.3 kN}
  - name: A small overlap is not included
    set: {attest.bond_overlap: no}
    expect: {"V_Rd[EG,S]": open}
  - name: The distribution of shear stress
    working: h/l = 2.5/2.5 = 1 gives 1; 2.5/2 = 1.25 gives 1 + 0.5 · 0.25 = 1.125; 2.5/1 > 2 gives 1.5
    set: {"walls[S].length": 2.5 m, "walls[N].length": 2 m, "walls[W].length": 1 m}
    expect: {"c[EG,S]": 1, "c[EG,N]": 1.125, "c[EG,W]": 1.5}
  - name: A planned eccentricity, with creep
    working: >-
      40 + 2500/450 = 45.56; 1 − 2 · 45.56/250 = 0.6356; e_k = 0.002 · 1.5 · 10 · √(250 · 45.56) = 3.20;
      1.14 · (1 − 2 · 48.76/250) − 0.24 = 0.4553
    set: {"walls[S].load_eccentricity": 40 mm, "materials[Z].creep": 1.5}
    expect: {"Phi_across[S]": 0.6356, "e_mk[S]": 48.76 mm, "Phi_2[S]": 0.4553}
  - name: Buckling factors under concrete slabs
    working: >-
      175 mm gives 0.75 · 2.5 = 1.875; 250 mm gives 0.9 · 2.5 = 2.25; 251 mm, or a slab on only 200 of 250 mm,
      gives 1 · 2.5
    set:
      {building.concrete_slabs: yes, "walls[S].thickness": 175 mm, "walls[W].thickness": 251 mm,
       "walls[O].bearing_depth": 200 mm}
    expect: {"h_k[S]": 1.875 m, "h_k[N]": 2.25 m, "h_k[W]": 2.5 m, "h_k[O]": 2.5 m}
  - name: Side supports on and beyond 15 t, and the least buckling length
    working: 1.875/(1 + (1.875/11.25)²) = 1.824; 1.875/(1 + 1.5625²) = 0.545 < 0.75; 1.875/(1 + (1.875/22.5)²) = 1.862
    set:
      {"walls[*].rho_2": 0.75, "walls[*].side_supports": 1, attest.bond_overlap: yes, "walls[S].length": 3.75 m,
       "walls[N].length": 3.76 m, "walls[W].length": 0.4 m, "walls[O].side_supports": 2, "walls[O].length": 7.5 m}
    expect: {"h_k[S]": 1.824 m, "h_k[N]": 1.875 m, "h_k[W]": 0.75 m, "h_k[O]": 1.862 m}
  - name: Strengths from the tables
    working: f_st = 15; 0.032 · 15 = 0.48; 0.020 · 15 = 0.3
    case:
      materials:
        - {name: Z, unit: clay, unit_form: solid, strength_class: 12, mortar: NM-IIa}
        - {name: H, unit: calcium-silicate, unit_form: hollow, strength_class: 12, mortar: NM-III}
        - {name: A, unit: clay, unit_form: perforated, strength_class: 8, mortar: NM-II, standard_perforation: yes}
        - {name: W, unit: clay, unit_form: perforated, strength_class: 8, mortar: NM-II, standard_perforation: no}
        - {name: D, unit: clay, unit_form: solid, strength_class: 12, mortar: thin-layer}
    expect:
      f_k[Z]: 6 N/mm^2
      f_k[H]: 5.6 N/mm^2
      f_k[A]: 3.1 N/mm^2
      f_k[W]: open
      f_k[D]: open
      E[H]: open
      phi_inf[H]: open
      f_bt_cal[Z]: 0.48 N/mm^2
      f_bt_cal[H]: 0.3 N/mm^2
      f_vk0[Z]: 0.18 N/mm^2
  - name: Imported forces grow towards the head
    working: 100 + 100 · 1.25 = 225; 100 + 250 = 350
    set: {analysis.method: imported, "M_Ed[EG,S]": -100 kN*m}
    expect: {"M_Ed_mid[EG,S]": 225 kN*m, "M_Ed_head[EG,S]": 350 kN*m}
  - name: Imported forces that are attested to fall
    working: max(100, 125 − 100) = 100; max(100, 250 − 100) = 150
    set: {analysis.method: imported, "M_Ed[EG,S]": 100 kN*m, attest.wall_moments_fall_upwards: yes}
    expect: {"M_Ed_mid[EG,S]": 100 kN*m, "M_Ed_head[EG,S]": 150 kN*m}
  - name: Frame action and the slab's extra forces
    working: >-
      λ_v = 2.4 · 2.5/4 = 1.5; M = 100 · 2.5 · 2.4 = 600; M_o = 350; above, M_u = 60 · 2.5 · 0.7 = 105 and
      M_o = −45; ΔM = 245; 6 · 245/16 = 91.88; 245/4 = 61.25
    set:
      {analysis.frame_action: yes, "wall_forces[EG,S].psi": 2.4, "wall_forces[OG,S].psi": 0.7, "V_Ed[OG,S]": 60 kN,
       attest.slabs_designed_for_frame_action: yes}
    expect:
      c[EG,S]: 1.25
      M_Ed[EG,S]: 600 kN*m
      M_Ed_head[EG,S]: 350 kN*m
      Delta_M[EG,S]: 245 kN*m
      Delta_M[OG,S]: 45 kN*m
      n_Delta_M[EG,S]: 91.88 kN/m
      V_punch[EG,S]: 61.25 kN
      slabs_designed: pass
  - name: The wall above has another name
    working: 100 · 2.5 · 0.2 − 60 · 2.5 · 0.7 = −55
    set:
      {analysis.frame_action: yes, analysis.method: lateral-force, "walls[S].storeys": EG, "walls[N].storeys": OG,
       "walls[N].y": 0 m, "wall_forces[EG,S].psi": 1.2, "wall_forces[OG,N].psi": 0.7, "V_Ed[OG,N]": 60 kN,
       attest.slabs_designed_for_frame_action: no}
    expect: {"Delta_M[EG,S]": 55 kN*m, slabs_designed: fail}
  - name: The head moment is the larger
    working: M_o = 175; e = 0.4661, so l_c = l; σ = 375.5; 175.5 · √1.9628 = 245.9; V = 204.9
    set: {analysis.frame_action: yes, "wall_forces[EG,S].psi": 0.3}
    expect: {"V_Rd_head[EG,S]": 204.9 kN, "wall_shear_head[EG,S]": pass}
  - name: The head fails where the foot holds
    working: Foot, e = 0.75 and l_c = 3.75 give 119 kN. Head, e = 175/75.5 > l/2.
    set: {analysis.frame_action: yes, "wall_forces[EG,S].psi": 0.3, "wall_forces[EG,S].N_Ed": 100 kN}
    expect: {"wall_shear[EG,S]": pass, "wall_shear_head[EG,S]": fail}
  - name: Effective slab widths
    working: l_0 = 4 + (1 + 3)/2 = 6, within the plan's 7; 0.2 + 1 = 1.2; 0.25 + 2 = 2.25; 0.25 + 1 = 1.25
    set:
      {"walls[*].gap_start": 1 m, "walls[*].gap_end": 3 m, "walls[*].exterior": no, "walls[*].beside_slab_opening": no,
       "walls[S].exterior": yes, "walls[S].bearing_depth": 200 mm, "walls[W].beside_slab_opening": yes,
       "walls[O].slab_width_limit": 2 m,
       "l_0_plan[EG,S]": 7 m, "l_0_plan[EG,N]": 7 m, "l_0_plan[EG,W]": 7 m, "l_0_plan[EG,O]": 7 m,
       "l_0_plan[OG,S]": 7 m, "l_0_plan[OG,N]": 7 m, "l_0_plan[OG,W]": 7 m, "l_0_plan[OG,O]": 7 m}
    expect: {"l_FL[S]": 1.5 m, "b_m[S]": 1.2 m, "b_m[N]": 2.25 m, "b_m[W]": 1.25 m, "b_m[O]": 2 m}
