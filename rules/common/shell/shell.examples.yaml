standard: din-4149
case:
  site: {zone: 1, subsoil: C-S}
  building: {importance: II, use: residential, structure: unreinforced-masonry, basement: rigid-box,
             storey_use: related, length_x: 6 m, length_y: 6 m, floor_area: 36 m^2,
             mass_centre_x: 3 m, mass_centre_y: 3 m}
  storeys:
    - {name: EG, height: 2.5 m, slab_thickness: 20 cm, g_k: 6 kN/m^2, q_k: 0 kN/m^2, load_category: A}
  roof: none
  materials:
    - {name: M, unit: clay, unit_form: solid, strength_class: 12, f_k: 5 N/mm^2, E: 3000 N/mm^2,
       density: 1 t/m^3, mortar: thin-layer, head_joints: filled}
  walls:
    - {name: S, direction: x, length: 4 m, thickness: 250 mm, x: 3 m, y: 0.2 m, material: M}
    - {name: N, direction: x, length: 4 m, thickness: 250 mm, x: 3 m, y: 5.8 m, material: M}
    - {name: W, direction: y, length: 4 m, thickness: 250 mm, x: 0.2 m, y: 3 m, material: M}
    - {name: O, direction: y, length: 4 m, thickness: 250 mm, x: 5.8 m, y: 3 m, material: M}
  analysis: {model: shell, mesh_size: 0.8 m, combination: 30-percent}
  attest: {slabs_designed_for_frame_action: yes}
examples:
  - name: The four walls carry the slab and themselves
    working: 36 · 6 + 4 · (4 · 0.25 · 2.5 · 9.81) = 314.1
    expect: {"N_sum[EG]": 314.1 kN, "weight_in_equilibrium[EG]": pass, "storey_in_equilibrium[EG,x]": pass,
             "pier_compressed[EG,S]": pass, shell_slabs_designed: pass, "slab_is_plate[EG]": pass,
             "slab_modulus_fits_weight[EG]": pass}
  - name: The leading direction counts in full, and the normal force with either sign
    working: ΔN = 10 + 0.3 · 20 = 16 and 0.3 · 10 + 20 = 23; V = 2 + 30 + 0.3 · 10 = 35; M = 4 + 0.3 · 50 + 10 = 29
    set: {"N_static[EG,S]": 80 kN, "N_from[EG,S,x]": 10 kN, "N_from[EG,S,y]": 20 kN,
          "V_static[EG,S]": -2 kN, "V_from[EG,S,x]": 30 kN, "V_from[EG,S,y]": 10 kN,
          "M_static[EG,S]": -4 kN*m, "M_from[EG,S,x]": 50 kN*m, "M_from[EG,S,y]": 10 kN*m}
    expect: {"N_Ed[EG,S,Ex+]": 96 kN, "N_Ed[EG,S,Ey-]": 57 kN, "V_Ed[EG,S,Ex-]": 35 kN, "M_Ed[EG,S,Ey+]": 29 kN*m}
  - name: A concrete wall hands on the extremes of all combinations
    working: V = 2 + 30 + 0.3 · 10 = 35; M = 4 + 50 + 0.3 · 10 = 57; N = 80 ∓ (0.3 · 10 + 20) = 57 and 103
    set: {"materials[M].unit": concrete, "N_static[EG,S]": 80 kN, "N_from[EG,S,x]": 10 kN, "N_from[EG,S,y]": 20 kN,
          "V_static[EG,S]": -2 kN, "V_from[EG,S,x]": 30 kN, "V_from[EG,S,y]": 10 kN,
          "M_static[EG,S]": -4 kN*m, "M_from[EG,S,x]": 50 kN*m, "M_from[EG,S,y]": 10 kN*m}
    expect: {"V_concrete_max[EG,S]": 35 kN, "M_concrete_max[EG,S]": 57 kN*m, "N_concrete_min[EG,S]": 57 kN,
             "N_concrete_max[EG,S]": 103 kN}
  - name: By squares, a head without any load is still not in tension
    working: √(30² + 40²) = 50; 74.525 − 50 − 24.525 = 0
    set: {analysis.combination: srss, "N_static[EG,S]": 74.525 kN, "N_from[EG,S,x]": 30 kN, "N_from[EG,S,y]": 40 kN}
    expect: {"N_Ed[EG,S,E+]": 124.525 kN, "pier_compressed[EG,S]": pass}
  - name: Tension at the head fails, though the foot is compressed
    set: {analysis.combination: srss, "N_static[EG,S]": 74 kN, "N_from[EG,S,x]": 30 kN, "N_from[EG,S,y]": 40 kN}
    expect: {"pier_compressed[EG,S]": fail}
  - name: A concrete wall in tension raises a doubt
    set: {"materials[M].unit": concrete, "N_least[EG,S]": -1 kN, "N_least[EG,N]": 0 kN}
    expect: {"concrete_pier_compressed[EG,S]": fail, "concrete_pier_compressed[EG,N]": pass, shell_slabs_designed: open}
  - name: A column in the middle stays compressed
    case:
      posts: [{name: P, x: 3 m, y: 3 m}]
    expect: {"post_compressed[EG,P]": pass}
  - name: A column in tension raises a doubt
    case:
      posts: [{name: P, x: 3 m, y: 3 m}]
    set: {"N_post[EG,P]": -1 kN}
    expect: {"post_compressed[EG,P]": fail}
  - name: Resistances of the slab that are just enough
    working: 60 / (0.9 · 0.16 · 43.5) = 9.579
    set: {"m_slab_top[EG,x]": 60 kN*m/m, "V_punch_max[EG]": 100 kN,
          "storeys[EG].slab_m_Rd": 60 kN*m/m, "storeys[EG].slab_V_Rd": 100 kN}
    expect: {"a_s_top[EG,x]": 9.579 cm^2/m, "slab_bending[EG]": pass, "slab_punching[EG]": pass}
  - name: Resistances of the slab that fall short
    set: {"m_slab_bottom[EG,y]": 60 kN*m/m, "V_punch_max[EG]": 100 kN,
          "storeys[EG].slab_m_Rd": 59 kN*m/m, "storeys[EG].slab_V_Rd": 99 kN,
          attest.slabs_designed_for_frame_action: "no"}
    expect: {"slab_bending[EG]": fail, "slab_punching[EG]": fail, shell_slabs_designed: fail}
  - name: A slab of just 23 kN/m³ is taken as concrete
    working: 23 · 0.2 = 4.6
    set: {"storeys[EG].g_k": 4.6 kN/m^2}
    expect: {"E_shell_slab[EG]": 30000 N/mm^2}
  - name: A light slab with concrete's modulus, and one that spans one way
    set: {"storeys[EG].g_k": 4.5 kN/m^2, "storeys[EG].slab_E": 20001 N/mm^2, "storeys[EG].slab_span": x}
    expect: {"slab_modulus_fits_weight[EG]": fail, "slab_is_plate[EG]": fail}
  - name: A light slab with a low modulus
    set: {"storeys[EG].g_k": 4.5 kN/m^2, "storeys[EG].slab_E": 20000 N/mm^2}
    expect: {"slab_modulus_fits_weight[EG]": pass}
  - name: A wall that only bears has no moment
    working: It rocks freely.
    case:
      walls:
        - {name: S, direction: x, length: 4 m, thickness: 250 mm, x: 3 m, y: 0.2 m, material: M}
        - {name: N, direction: x, length: 4 m, thickness: 250 mm, x: 3 m, y: 5.8 m, material: M}
        - {name: W, direction: y, length: 4 m, thickness: 250 mm, x: 0.2 m, y: 3 m, material: M}
        - {name: O, direction: y, length: 4 m, thickness: 250 mm, x: 5.8 m, y: 3 m, material: M}
        - {name: I, direction: y, length: 1 m, thickness: 175 mm, x: 2 m, y: 2 m, material: M, bracing: no}
    expect: {"M_head[EG,I,Ex+]": 0 kN*m, "M_Ed_mid[EG,I,Ex+]": 0 kN*m}
  - name: The shell model goes with no other method
    set: {analysis.method: lateral-force}
    expect: {method_permitted: open}
  - name: One mode that was not computed might hold all the missing mass
    working: 100 − 88 = 12 > 5
    set: {"modal_mass_sum[x]": 88 %}
    expect: {"modal_mass_omitted[x]": 12 %, "modes_sufficient[x]": fail}
  - name: Only a masonry head may open
    working: Reading SH3.
    expect: {"joint_opening[S]": 0.002}
  - name: A concrete head stays closed
    working: Reading SH3.
    set: {"materials[M].unit": concrete}
    expect: {"joint_opening[S]": 0}
  - name: The Eurocode takes the moments at mid-height and head from the shells
    standard: din-en-1998-1-na
    working: 2 + 10 + 0.3 · 20 = 18; 3 + 5 + 0.3 · 10 = 11
    set: {site.S_apR: 1 m/s^2,
          "M_static_mid[EG,S]": -2 kN*m, "M_mid_from[EG,S,x]": 10 kN*m, "M_mid_from[EG,S,y]": 20 kN*m,
          "M_static_head[EG,S]": 3 kN*m, "M_head_from[EG,S,x]": 5 kN*m, "M_head_from[EG,S,y]": 10 kN*m}
    expect: {"M_Ed_mid[EG,S,Ex+]": 18 kN*m, "M_Ed_head[EG,S,Ex+]": 11 kN*m}
  - name: Under the Eurocode too, the shell model goes with no other method
    standard: din-en-1998-1-na
    set: {analysis.method: lateral-force}
    expect: {method_permitted: open}
  - name: EN 1998-1 alone has no shell model
    standard: en-1998-1
    expect: {method_permitted: open}
