section:
  title: {de: Berechnung, en: Analysis}
  document: ""
  source: mechanics

analysis:
  title: {de: Berechnung, en: Analysis}
  help:
    de: Ohne Angabe wählen die Regeln das einfachste zulässige Verfahren.
    en: Where nothing is stated, the rules pick the simplest permitted method.
  fields:
    method:
      title: {de: Berechnungsverfahren, en: Method of analysis}
      input: choice
      choices:
        lateral-force: {de: vereinfachtes Antwortspektrenverfahren, en: lateral force method}
        modal: {de: multimodales Antwortspektrenverfahren, en: modal response spectrum analysis}
        pushover: {de: Pushover-Berechnung, en: pushover analysis}
        imported: {de: übernommene Schnittgrößen, en: imported forces}
    torsion:
      title: {de: Ansatz der Torsion, en: Treatment of torsion}
      input: choice
      choices:
        eccentricities: {de: Exzentrizitäten e_min und e_max, en: eccentricities e_min and e_max}
        factor: {de: Erhöhungsfaktor δ, en: factor δ, aliases: [delta, simplified]}
        double-accidental: {de: doppelte zufällige Exzentrizität, en: doubled accidental eccentricity}
    combination:
      title: {de: Überlagerung der Richtungen, en: Combination of directions}
      input: choice
      choices:
        separate: {de: getrennt, en: separate}
        30-percent: {de: 30-%-Regel, en: 30 % rule}
        srss: {de: Wurzel der Quadratsumme, en: root of the sum of squares}
    frame_action:
      title: {de: Rahmenwirkung der Decken ansetzen, en: Use frame action of the slabs}
      input: yes-no
      default: "false"
      safe_side: Without it the walls are cantilevers, which is the reference model of the standards.
    T_1_x:
      title: {de: Grundschwingzeit in x, en: Fundamental period in x}
      help:
        de: Aus einer eigenen Berechnung. Ohne Angabe folgt sie aus den Wänden.
        en: From an analysis of your own. Without it, the period follows from the walls.
      input: number
      unit: s
      plausible: [0.01 s, 8 s]
    T_1_y:
      title: {de: Grundschwingzeit in y, en: Fundamental period in y}
      input: number
      unit: s
      plausible: [0.01 s, 8 s]
    damping:
      title: {de: Viskose Dämpfung, en: Viscous damping}
      help:
        de: Ein anderer Wert als der Referenzwert ist zu begründen.
        en: A value other than the reference value needs a reason.
      symbol: xi
      input: number
      unit: "%"
      max: 100 %

storeys.d_e_x:
  title: {de: Elastische Verschiebung in x, en: Elastic displacement in x}
  help:
    de: Mittlere Verschiebung der Decke unter den Bemessungskräften, aus einer eigenen Berechnung; bei Beton
      mit gerissener Steifigkeit. Sind deren Geschossquerkräfte kleiner als V_tot, geben Sie V_tot vor.
    en: Mean displacement of the slab under the design forces, from an analysis of your own; for concrete
      with cracked stiffness. Where its storey shears are less than V_tot, give V_tot.
  input: number
  unit: mm

storeys.d_e_y:
  title: {de: Elastische Verschiebung in y, en: Elastic displacement in y}
  input: number
  unit: mm

# Wall checks run once for each member; an address without one means the governing combination.
combinations:
  title: {de: Lastkombination, en: Load combination}
  index: combination
  members: combination_names
  implied: '""'
  governed_by: wall_shear

combination_names:
  title: {de: Namen der Lastkombinationen, en: Names of the load combinations}
  cases:
    - {belongs_to: common/shell/pier-forces, when: is_shell, then: shell_combinations}
    # The earthquake's sense matters only through the normal forces of the frames.
    - {belongs_to: common/frames/forces, when: has_frames and count(frame_walls) > 0, then: '["E+", "E-"]'}
    - belongs_to: common/analysis/load-combinations
      when: forces_are_imported and load_cases_are_combined
      then: concat(distinct(r.raising for r in load_combinations), distinct(r.lowering for r in load_combinations))
    - belongs_to: common/analysis/imported-forces
      when: forces_are_imported
      then: distinct(r.combination for r in imported_forces)
    - then: numbers(0)
