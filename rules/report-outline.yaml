# The order of every report. See docs/reports.md. A rule goes to the topic that names it, else to
# the one that names its file, else to the one that names the nearest folder.
chapters:
  - {name: task, title: {de: Aufgabe und Grundlagen, en: Task and basis}}
  - {name: building, title: {de: Bauwerk, en: The building}}
  - {name: materials, title: {de: Baustoffe, en: Materials}}
  - {name: loads, title: {de: Lasten und Massen, en: Loads and masses}}
  - {name: action, title: {de: Erdbebeneinwirkung, en: Seismic action}}
  - {name: method, title: {de: Regelmäßigkeit und Wahl des Verfahrens, en: Regularity and choice of method}}
  - {name: model, title: {de: Modell und Schwingzeiten, en: Model and periods}}
  - {name: forces, title: {de: Kräfte und Verformungen, en: Forces and displacements}}
  - {name: checks, title: {de: Nachweise, en: Checks}}
  - {name: construction, title: {de: Vorgaben für Pläne und Baustelle, en: For the drawings and the site}}
  - {name: appendix, title: {de: Anhang, en: Appendix}}

topics:
  - name: scope
    chapter: task
    title: {de: Anwendungsbereich, en: Scope}
    files: [din-4149/01-scope, common/building/open-points]
    rules: [in_scope, design_principles, model_complete, minor_change, sound_structure]

  - name: geometry
    chapter: building
    title: {de: Abmessungen, en: Dimensions}
    files: [common/building, common/roof/shape, common/roof/inputs, common/roof/attic, vienna-ma37/drawn/plan]
    inputs: [building, storeys, roof, outline, attic]
    figures: [plan, section]
    results: [L, origin, z, H, A_plan, A_floor, x_M, y_M, l_side, b_roof, h_side, z_side, z_covering, h_eaves, h_rise, H_total]
  - name: members
    chapter: building
    title: {de: Tragende Bauteile, en: Structural members}
    files: [common/walls, common/bracing/inputs]
    rules: [is_shear_wall]
    inputs: [walls, openings, posts, girders, bracings, bracing_walls, out_of_plane_walls, measures, panels, beams, columns,
             concrete_walls, steel_types, steel_beams, steel_columns]
    figures: [shear_walls]
    results: [A, offset, station, beta, l_bracing, x_bracing, y_bracing, beta_bracing]

  - name: strengths
    chapter: materials
    title: {de: Kennwerte, en: Properties}
    files: [din-1053-100/strength, din-4149/11-masonry/11.7-properties, din-4149/08-concrete/inputs/grades-by-name,
            din-4149/08-concrete/inputs/structure-and-materials]
    rules: [E, G, f_k, f_d, f_vk0, f_vd0, f_bt_cal, f_st, gamma_M, zeta, phi_inf, f_d_hinge, has_full_bond, masonry_code,
            approved_materials, timber_code]
    inputs: [materials, masonry, concrete, concrete_grades, steel, steel_grades, timber]

  - name: masses
    chapter: loads
    title: {de: Massen, en: Masses}
    files: [common/building/masses, common/building/build-ups, common/walls/openings, vienna-ma37/masses,
            vienna-ma37/drawn/weights, bafu-guide-2021/walls-and-loads]
    rules: [psi_2, phi, psi_E, psi_E_snow, mu_side, A_side, m_side, m_roof_walls, m_covering, z_roof, m_attic, G_posts,
            G_girders, m_framing]
    inputs: [slab_layers, wall_weights, floor_loads]
    results: [m_walls_estimate, G_posts, G_girders, G_lintel, G_parapet, A_side, mu_side, m_roof_walls, z_roof]
  - name: vertical_loads
    chapter: loads
    title: {de: Vertikale Lasten der Bauteile, en: Vertical loads of the members}
    files: [common/walls/normal-forces, common/walls/posts-and-girders, common/roof/loads, common/bracing/vertical-loads]
    rules: [G_wall, N_static]
    figures: [tributary_areas]
    results: [N_sum, W_above, G_roof_on_walls, G_roof, G_eaves, G_triangle, gable_peak, A_trib, A_post, N_post]

  - name: spectrum
    chapter: action
    title: {de: Standort und Spektrum, en: Site and spectrum}
    files: [din-4149/05-action, en-1998-1/3-action, din-en-1998-1-na/03-action, sia-261]
    rules: [gamma_I, a_g, S_d, ground_suitable]
    inputs: [site, hazard_grid]
    figures: [spectrum]
  - name: behaviour_factor
    chapter: action
    title: {de: Verhaltensbeiwert, en: Behaviour factor}
    files: [din-en-1998-1-na/09-masonry/behaviour-factor, din-4149/10-timber/10.1-ductility-classes,
            din-4149/09-steel/9.3-ductility-classes-2-and-3/9.3.3-behaviour-factor]
    rules: [q, q_bracing, q_reference, q_masonry, low_wall_stress, timber_q_class, timber_q_max, timber_q_used, timber_q_permitted,
            rc_q_0, rc_q_used, rc_q_of_forces, rc_q]

  - name: regularity
    chapter: method
    title: {de: Regelmäßigkeit, en: Regularity}
    files: [din-4149/04-design/4.3-regularity, en-1998-1/4.2.3-regularity, common/walls/layout-evidence]
    rules: [roof_is_light, top_storey_is_light, m_top_whole, m_below_top, regularity_required]
    results: [m_top_whole, m_below_top, centre_shift, EI_layout, a_S_layout, a_M_layout]
  - name: choice_of_method
    chapter: method
    title: {de: Berechnungsverfahren, en: Method of analysis}
    files: [din-4149/06-analysis, en-1998-1/4.3-model, en-1998-1/4.3.3-methods, en-1998-1/4.3.3.3-modal,
            din-en-1998-1-na/04-buildings]
    rules: [torsion_method, torsion_method_permitted, symmetric_distribution, torsion_condition_b, centres_in_line,
            torsional_radius, planar_models_permitted, annex_D_building, annex_D_size, annex_D_torsion]
    inputs: [analysis]

  - name: stiffness
    chapter: model
    title: {de: Steifigkeit, en: Stiffness}
    files: [common/analysis/stiffness, common/analysis/skew-walls, common/analysis/modal/model, common/bracing/model,
            common/bracing/flexible-roof, common/frames, common/shell/model, din-4149/08-concrete/frames/model,
            din-4149/09-steel/plan/model, din-4149/10-timber/plan/model]
    rules: [torsion_resisted, EI_bracing, GA_bracing, rocking_bracing, K, K_sum, stiffness_share]
    figures: [shell_mesh]
    results: [K_spread, K_principal, n_wall, lever_origin]
  - name: periods
    chapter: model
    title: {de: Schwingzeiten, en: Periods}
    files: [common/analysis/modal/modes, common/analysis/rayleigh, common/frames/period]
    rules: [T_1, T_cantilever, T_braced]
    beside: {period_by_rayleigh: T_cantilever, model_period_by_rayleigh: T_braced, modal_period_by_rayleigh: T_mode}
    figures: [mode_shapes, shell_deformed]
  - name: wall_curves
    chapter: model
    title: {de: Last-Verformungs-Kurven der Wände, en: Load-displacement curves of the walls}
    files: [din-en-1998-1-na/pushover/wall-curves, din-en-1998-1-na/pushover/stacks, din-en-1998-1-na/pushover/frames]
  - name: mechanisms
    chapter: model
    title: {de: Mechanismen, en: Mechanisms}
    files: [bafu-guide-2021]
    figures: [mechanisms]

  - name: storey_forces
    chapter: forces
    title: {de: Geschosskräfte, en: Storey forces}
    files: [common/analysis/storey-forces, common/roof/lever-arm, common/analysis/modal/response]
    rules: [lambda, F_b, F, mass_moment, V_floors, M_floors, F_attic]
    figures: [storey_forces]
    steps: [V_modal, M_modal]
  - name: displacements
    chapter: forces
    title: {de: Verformungen und Theorie II. Ordnung, en: Displacements and second-order effects}
    files: [din-4149/06-analysis/6.3-displacements, din-4149/07-verification/7.2.2-second-order,
            en-1998-1/4.4.2.2-second-order, common/analysis/edge-displacements, common/analysis/modal/displacements]
    rules: [bending_line, d_e, d_e_stated, d_s, d_r, P_tot, theta]
  - name: torsion
    chapter: forces
    title: {de: Torsion, en: Torsion}
    files: [din-4149/06-analysis/6.2.2.4-torsion, en-1998-1/4.3.3-torsion, din-en-1998-1-na/04-buildings/NA.D-torsion]
    rules: [F_static, a_S, a_M, a_force_max, a_force_min, e_above_max, e_above_min]
    results: [a_S, a_M, e_above_max, e_above_min]
  - name: member_forces
    chapter: forces
    title: {de: Schnittgrößen der Bauteile, en: Forces in the members}
    files: [common/analysis, common/bracing/forces, common/frames/forces, common/frames/unit-load, common/shell,
            din-4149/08-concrete/frames/forces, din-4149/09-steel/plan/forces, vienna-ma37/distribution,
            vienna-ma37/drawn/shares, vienna-ma37/drawn/sections]
    rules: [amplification, direction_combination, k_skew, s_along, s_across, share_30]
    inputs: [wall_forces, imported_forces, load_combinations, concrete_wall_forces]
    figures: [frames, shell_wall_forces]
    results: [station_in_stack]
    steps: [V_along, V_across, M_along, M_across, station_in_stack, V_accidental, M_accidental, M_mid_from, M_head_from]
  - name: capacity_curves
    chapter: forces
    title: {de: Kapazitätskurven, en: Capacity curves}
    files: [din-en-1998-1-na/pushover]
    figures: [pushover]
    results: [sign_along, sign_across, sign_torsion, stiffening]
  - name: equilibrium
    chapter: forces
    title: {de: Gleichgewicht, en: Equilibrium}
    files: [common/analysis/equilibrium, din-en-1998-1-na/pushover/equilibrium]
    rules: [weight_in_equilibrium]
    figures: [equilibrium]

  - name: waiver
    chapter: checks
    title: {de: Verzicht auf den rechnerischen Nachweis, en: Waiver of the calculation}
    files: [din-4149/07-verification/7.1-waivers, din-en-1998-1-na/04-buildings/wind-comparison]
    inputs: [wind]
  - name: masonry
    chapter: checks
    title: {de: Mauerwerk, en: Masonry}
    files: [din-1053-100, din-4149/11-masonry/11.1-general, din-en-1996-1-1-na, din-en-1998-1-na/09-masonry/9.5-general]
  - name: checks
    chapter: checks
    files: [din-4149, en-1998-1, din-en-1998-1-na, din-en-1998-1-na/pushover/proof, common/bracing, common/shell/slabs,
            bafu-guide-2021/compliance-factor, bafu-guide-2021/screening, bafu-guide-2021/limits-of-use, sia-269-8,
            vienna-ma37]
    figures: [shell_slab_bars, capacity_curves, capacity_factors, foot_stresses]
  - name: parts
    chapter: checks
    title: {de: Giebel und nicht tragende Bauteile, en: Gables and non-structural parts}
    files: [common/roof, common/members/parts, common/analysis/resonance, din-4149/06-analysis/6.4-parts,
            en-1998-1/4.3.5-parts, din-en-1998-1-na/04-buildings/NA.D-parts-and-joints]
    inputs: [parts]

  - name: anchors_and_joints
    chapter: construction
    title: {de: "Anker, Decken, Fugen und Gründung", en: "Anchors, slabs, joints and foundations"}
    files: [common/members, din-4149/04-design/4.1-bearings, din-4149/07-verification/7.2.6-joints, din-4149/12-foundations]
    figures: [element_bases, column_bases, wall_bases]
    rules: [f_anchor, roof_wall_anchored, framing_designed_separately, unlisted_parts_and_joints, foundations_verified,
            diaphragms, walls_tied, slabs_designed, shell_slabs_designed, Delta_M, n_Delta_M, V_punch, M_strip, V_strip, M_cross,
            V_cross]
    beside: {Delta_M: slabs_designed}
    inputs: [joints, bearings, foundations, retaining_walls]
  - name: concrete_wall_forces
    chapter: construction
    title: {de: Schnittgrößen für die Bemessung der Betonwände, en: Forces for the design of the concrete walls}
    rules: [V_concrete_max, M_concrete_max, N_concrete_min, N_concrete_max]
    results: [V_concrete_max, M_concrete_max, N_concrete_min, N_concrete_max]
    beside: {V_concrete_max: pier_compressed, M_concrete_max: pier_compressed, N_concrete_min: pier_compressed,
             N_concrete_max: pier_compressed}
  - name: detailing
    chapter: construction
    files: [ziegel-guide-2023, din-4149/10-timber/10.3-detailing]
