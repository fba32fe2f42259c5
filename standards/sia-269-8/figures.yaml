figures:
  - name: spectrum
    kind: spectrum
    order: 20
    caption: {de: Antwortspektrum, en: Response spectrum}
    slots:
      elastic: S_e(period)
      marks: [building.T_1, T_s]
      corner_periods: [T_B, T_C, T_D]
      reach: "[2 * T_C, 1.25 * T_D]"

  - name: mechanisms
    kind: mechanism
    order: 40
    caption:
      de: Bruchmechanismen der Wand {name}. Höhen über dem Wandfuss in m, Kräfte in kN/m; Dicke und
        Auslenkung sind überhöht.
      en: Mechanisms of wall {name}. Levels above the foot in m, forces in kN/m; thickness and sway are
        exaggerated.
    for: wall, mechanism, load, measure
    slots:
      pivot_level: z_p
      hinge_level: z_k
      top_level: z_t
      rating: alpha
      wall_height: wall.height
      wall_thickness: wall.thickness
      profile: "[row(low=p.low, high=p.high, inner=p.x - p.t / 2, outer=p.x + p.t / 2) for p in parts]"
      slab_levels: levels
      shift: d_x(elevation)
      is_held: top_held
      is_altered: mechanism == "strengthened"
      rated_by: method
      multiplier: alpha_0
      acting: loads
      load_level: load.level
      load_down: G_v
      load_out: G_h
      load_back: F_r
      holding: anchors
      anchor_level: measure.level
      anchor_back: measure.F_h
      search: worst_trial
      tried: >-
        [row(pivot=t.z_p, hinge=t.z_k, top=t.z_t, rating=t.alpha)
         for t in concat(overturning_trials, bulging_trials)]

  - name: capacity_curves
    kind: capacity-curve
    order: 41
    caption:
      de: Kapazitätskurven der Wand {name}. Der Punkt ist das Vermögen, die rote Linie der Bedarf mal γ_m im
        zulässigen Verfahren; gestrichelt ist die Sekante für die Schwingzeit.
      en: Capacity curves of wall {name}. The dot is the capacity and the red line the demand times γ_m, by
        the permitted method; the secant for the period is dashed.
    for: wall, mechanism
    slots:
      pivot_level: z_p
      hinge_level: z_k
      top_level: z_t
      rating: alpha
      by_force: method == "force"
      onset_a: a_0_star
      collapse_d: d_k0_star
      ultimate_d: d_ku_star
      ultimate_a: a_ku_star
      secant_d: d_s_star
      secant_a: a_s_star
      demand_a: a_factored
      demand_d: w_factored
      force_labels: [a_0_star, a_d, d_k0_star, gamma_m]
      displacement_labels: [d_ku_star, w_d, T_s, gamma_m]
