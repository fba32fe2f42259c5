figures:
  - name: frames
    amends: yes
    slots:
      attested_for: [Delta_M, n_Delta_M, V_punch]

  - name: equilibrium
    amends: yes
    slots:
      sway_acting: [V_tot, M_tot, T_tot, V_push, M_push, T_push]

  - name: pushover
    kind: pushover
    order: 35
    caption:
      de: "Kapazitätskurve: {arrangement}. Dünn die übrigen Laststellungen."
      en: "Capacity curve: {arrangement}. The other load arrangements are thin."
    for: direction, push, storey, wall
    slots:
      curve: push_curve
      is_proof: is_pushover
      proof: pushover_displacement
      # Without that proof, the push with the least overstrength is drawn.
      rank: push_curve.F_1 / push_curve.F_max
      residual_force: residual_share * push_curve.F_max
      residual_label: residual_share
      forces: [F_first, F_max]
      target: d_t
      required: d_required
      ultimate: d_u
      target_period: T_star
      addition: d_twist
      failure: failure_mode
