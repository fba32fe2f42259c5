section:
  title: {de: "Schalenmodell: Decken", en: "Shell model: slabs"}
  applies: is_shell
  document: ""
  source: mechanics

storeys.slab_m_Rd:
  title: {de: Biegewiderstand der Decke je Meter, en: Bending resistance of the slab per metre}
  help:
    de: Für das Schalenmodell. Der kleinste Wert aus beiden Lagen und Richtungen an den Stellen der größten
      Momente, aus Ihrer Bemessung.
    en: For the shell model. The least of both faces and directions where the moments are greatest, from
      your own design.
  symbol: m_Rd
  input: number
  unit: kN*m/m
  plausible: [5 kN*m/m, 500 kN*m/m]
  unsafe: above

storeys.slab_V_Rd:
  title: {de: Durchstanzwiderstand der Decke, en: Punching resistance of the slab}
  help:
    de: Für das Schalenmodell. An Wandenden und Stützen, aus Ihrer Bemessung.
    en: For the shell model. At wall ends and columns, from your own design.
  symbol: V_Rd,D
  input: number
  unit: kN
  plausible: [20 kN, 2000 kN]
  unsafe: above

k_roof_slabs:
  title: {de: Zuschlag für die Höhe des Dachs, en: Factor for the height of the roof}
  private: yes
  symbol: k_Dach
  readings: L24
  value: max(max(k_V_roof[s], k_M_roof[s]) for s in storeys) if has_roof_shape else 1

shell_action:
  title: {de: Erdbebeneinwirkung auf das Schalenmodell, en: Seismic action on the shell model}
  private: yes
  value: >-
    row(quakes=[row(direction=d, ordinates=[row(mode=k, acceleration=S_d_mode[k, d]) for k in modes_excited[d]],
    correlated=(mode_combination[d] == "cqc"), factor=k_roof_slabs * amplification[d],
    torques=[M_1[s, d] for s in storeys]) for d in directions],
    damping=xi_modal, share=share_second, by_squares=(direction_combination == "srss"))

slab_effects:
  title: {de: Decken in der Erdbebenkombination, en: Slabs under the seismic combination}
  private: yes
  readings: SH5
  procedure: shell.slab_effects
  with: {shell: shell_model, floors: model_floors, loads: shell_loads, action: shell_action}

m_slab_top:
  title: {de: Größtes Deckenmoment für die obere Lage, en: Greatest slab moment for the top bars}
  symbol: m_Ed,o
  output: yes
  for: storey, direction
  unit: kN*m/m
  value: slab_effects.top[storey, direction]

m_slab_bottom:
  title: {de: Größtes Deckenmoment für die untere Lage, en: Greatest slab moment for the bottom bars}
  symbol: m_Ed,u
  output: yes
  for: storey, direction
  unit: kN*m/m
  value: slab_effects.bottom[storey, direction]

slab_lever:
  title: {de: Innerer Hebelarm der Decke, en: Inner lever arm of the slab}
  symbol: z_D
  output: yes
  readings: SH5
  for: storey
  unit: cm
  value: 0.9 * max(storey.slab_thickness - 4[cm], 0[cm])

f_yd_slab:
  title: {de: Bemessungsstreckgrenze der Deckenbewehrung, en: Design yield strength of the slabs' bars}
  symbol: f_yd
  output: yes
  readings: SH5
  unit: N/mm^2
  value: 435[N/mm^2]

a_s_top:
  title: {de: Größte erforderliche Bewehrung oben, en: Greatest required reinforcement at the top}
  symbol: a_s,o
  output: yes
  for: storey, direction
  unit: cm^2/m
  value: m_slab_top / (slab_lever * f_yd_slab)

a_s_bottom:
  title: {de: Größte erforderliche Bewehrung unten, en: Greatest required reinforcement at the bottom}
  symbol: a_s,u
  output: yes
  for: storey, direction
  unit: cm^2/m
  value: m_slab_bottom / (slab_lever * f_yd_slab)

V_wall_end:
  title: {de: Durchstanzkraft am Wandende, en: Punching force at the wall's end}
  symbol: V_Ed,W
  output: yes
  for: storey, wall
  unit: kN
  value: slab_effects.wall_end[storey, wall]

V_post_end:
  title: {de: Durchstanzkraft an der Stütze, en: Punching force at the column}
  symbol: V_Ed,S
  output: yes
  for: storey, post
  unit: kN
  value: slab_effects.post_end[storey, post]

V_punch_max:
  title: {de: Größte Durchstanzkraft der Decke, en: Greatest punching force of the slab}
  symbol: V_Ed,D
  output: yes
  for: storey
  unit: kN
  value: slab_effects.punching[storey]

m_slab_max:
  title: {de: Größtes Deckenmoment, en: Greatest moment in the slab}
  symbol: m_Ed
  private: yes
  for: storey
  unit: kN*m/m
  value: max(max(m_slab_top[d], m_slab_bottom[d]) for d in directions)

slab_bending:
  title: {de: Biegung der Decke, en: Bending of the slab}
  part_of: calculation
  for: storey
  applies: stated(storey.slab_m_Rd)
  require: m_slab_max <= storey.slab_m_Rd
  utilisation: yes
  safe_side: The slabs' design is attested in any case.

slab_punching:
  title: {de: Durchstanzen der Decke, en: Punching of the slab}
  part_of: calculation
  for: storey
  applies: stated(storey.slab_V_Rd)
  require: V_punch_max <= storey.slab_V_Rd
  utilisation: yes
  safe_side: The slabs' design is attested in any case.

shell_slabs_designed:
  title: {de: Decken für die Schnittgrößen des Schalenmodells bemessen, en: Slabs designed for the shell model's forces}
  help:
    de: Die Decken spannen die Wände ein. Bemessen Sie sie für die Momente und Durchstanzkräfte dieses Modells.
    en: The slabs restrain the walls. Design them for this model's moments and punching forces.
  readings: SH5
  part_of: calculation
  require: attest.slabs_designed_for_frame_action
