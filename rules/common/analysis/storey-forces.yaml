# The edition supplies F_b[direction] and q[direction].
section:
  title: {de: Geschosskräfte und Verformungen, en: Storey forces and displacements}
  document: ""
  source: mechanics

analysis.distribution:
  title: {de: Verteilung der Kräfte über die Höhe, en: Distribution of the forces over the height}
  help:
    de: Für das vereinfachte Antwortspektrenverfahren. Ohne Angabe höhenproportional.
    en: For the lateral force method. Unless stated, it goes by height.
  input: choice
  choices:
    height: {de: höhenproportional, en: by height, aliases: [linear]}
    mode-shape: {de: nach der Grundschwingungsform, en: by the fundamental mode, aliases: [Eigenform]}

by_mode_shape:
  title: {de: Die Kräfte folgen der Grundschwingungsform, en: The forces follow the fundamental mode}
  private: yes
  value: stated(analysis.distribution) and analysis.distribution == "mode-shape"
  safe_side: The standards permit the linear shape wherever they permit the method.

first_mode:
  title: {de: Grundschwingungsform des Ersatzstabs, en: Fundamental mode of the cantilever}
  private: yes
  for: direction
  procedure: cantilever.first_mode
  with:
    storeys: "[row(name=s, height=s.height, mass=m[s], EI=EI_sum[s]) for s in storeys]"
    rocking: base_rocking

s_mode:
  title: {de: Verschiebung der Decke in der Grundschwingungsform, en: Displacement of the slab in the fundamental mode}
  symbol: s
  private: yes
  for: storey, direction
  cases:
    - {when: has_wall_model and not has_bracings, then: "first_mode.shape[storey]"}
    - then: not_held
      note:
        de: Die Grundschwingungsform wird nur für Wandbauten ohne weitere Aussteifungselemente gerechnet. Entfernen
          Sie 'analysis.distribution', oder geben Sie die Form vor.
        en: The fundamental mode is computed only for buildings of walls without further bracing elements. Remove
          analysis.distribution, or give the shape.

F:
  title: {de: Horizontalkraft an der Decke, en: Horizontal force at the slab}
  for: storey, direction
  unit: kN
  cases:
    - {belongs_to: common/analysis/modal/response, when: is_modal, then: "modal_response.force[storey]"}
    - when: by_mode_shape and has_roof_shape
      readings: [ZG3, L24]
      then: F_b * s_mode * m_raised / sum(s_mode[s] * m_raised[s] for s in storeys)
    - when: by_mode_shape
      readings: ZG3
      then: F_b * s_mode * m / sum(s_mode[s] * m[s] for s in storeys)
    - belongs_to: common/roof/lever-arm
      when: has_roof_shape
      then: >-
        F_b * force_share
    - then: F_b * z * m / sum(z[s] * m[s] for s in storeys)

V_tot:
  title: {de: Geschossquerkraft, en: Storey shear}
  for: storey, direction
  unit: kN
  cases:
    - {belongs_to: common/analysis/modal/response, when: is_modal, then: "modal_response.storey_shear[storey]"}
    - then: sum(F[s] for s in storeys if position(s) >= position(storey))

M_tot:
  title: {de: Kippmoment am Fuß des Geschosses, en: Overturning moment at the foot of the storey}
  for: storey, direction
  unit: kN*m
  cases:
    - {belongs_to: common/analysis/modal/response, when: is_modal, then: "modal_response.storey_moment[storey]"}
    - belongs_to: common/roof/lever-arm
      when: has_roof_shape
      then: >-
        sum(V_tot[s] * s.height for s in storeys if position(s) >= position(storey)) + M_roof
    - then: sum(V_tot[s] * s.height for s in storeys if position(s) >= position(storey))

P_tot:
  title: {de: Vertikallast über dem Geschoss, en: Vertical load above the storey}
  for: storey
  unit: kN
  value: g * sum(m[s] for s in storeys if position(s) >= position(storey))

bending_line:
  title: {de: Biegelinie des Ersatzstabs, en: Deflected shape of the cantilever}
  for: direction
  procedure: cantilever.deflections
  with:
    storeys: "[row(name=s, height=s.height, force=F[s], EI=EI_sum[s]) for s in storeys]"
    rocking: base_rocking

d_e_stated:
  title: {de: Angegebene elastische Verschiebung, en: Stated elastic displacement}
  symbol: d_e
  for: storey, direction
  unit: mm
  value: storey.d_e_x if direction == "x" else storey.d_e_y

d_e:
  title: {de: Mittlere elastische Verschiebung, en: Mean elastic displacement}
  for: storey, direction
  unit: mm
  cases:
    - when: is_static_model and has_modal_displacements
      then: static_response.displacement[storey]
    - belongs_to: common/analysis/modal/displacements
      when: is_spatial and has_modal_displacements
      then: modal_response.displacement[storey, direction] + abs(torsion_response.displacement[storey, direction])
    - belongs_to: common/analysis/modal/displacements
      when: is_modal and has_modal_displacements
      then: modal_response.displacement[storey, direction]
    - when: any(known(d_e_stated[s]) for s in storeys) or not (known(walls) or is_masonry)
      then: d_e_stated
    - then: bending_line.deflection[storey]
  safe_side: One stated displacement demands all; with none they follow from the walls or stay open.

d_s:
  title: {de: Mittlere Verschiebung im Erdbeben, en: Mean displacement in the earthquake}
  for: storey, direction
  unit: mm
  value: q * d_e

d_r:
  title: {de: Gegenseitige Verschiebung der Decken, en: Storey drift}
  for: storey, direction
  unit: mm
  cases:
    - when: is_static_model and has_modal_displacements
      then: q * static_response.drift[storey]
    # A drift is combined mode by mode; the difference of combined displacements would be too small.
    - belongs_to: common/analysis/modal/displacements
      when: is_spatial and has_modal_displacements
      then: q * (modal_response.drift[storey, direction] + abs(torsion_response.drift[storey, direction]))
    - belongs_to: common/analysis/modal/displacements
      when: is_modal and has_modal_displacements
      then: q * modal_response.drift[storey, direction]
    - {when: position(storey) == 1, then: d_s}
    - {then: "abs(d_s - d_s[previous(storey)])"}

theta:
  title: {de: Empfindlichkeit gegen Geschossverschiebung, en: Sensitivity to storey drift}
  for: storey, direction
  cases:
    # Stated displacements belong to the imported forces, which may be below those of the simple method.
    - belongs_to: common/analysis/imported-forces
      when: forces_are_imported and known(d_e_stated)
      then: P_tot * d_r / (min(V_tot, V_imported) * storey.height)
    - then: P_tot * d_r / (V_tot * storey.height)
  safe_side: Computed displacements belong to V_tot, so the ratio holds without stated ones.
