figures:
  - name: element_bases
    kind: values
    order: 32
    caption:
      de: "Kräfte der ganzen Aussteifungselemente auf die Gründung, mit der Erhöhung nach 7.2.5"
      en: "Forces of the whole bracing elements on the foundations, with the increase of 7.2.5"
    applies: has_bracings
    for: bracing
    slots: {columns: [base_N_G, base_H_Ed, base_M_Ed]}
  - name: column_bases
    kind: values
    order: 33
    caption:
      de: "Ungünstigste Kräfte einer Stütze auf ihr Fundament (Zug negativ), mit der Erhöhung nach 7.2.5"
      en: "Worst forces of one column on its foundation (tension negative), with the increase of 7.2.5"
    applies: has_bracings
    for: bracing
    slots: {columns: [foot_N_max, foot_N_min, foot_H_Ed, foot_M_Ed]}
  - name: wall_bases
    kind: values
    order: 34
    caption:
      de: "Kräfte der Stahlbetonwände auf die Gründung, mit der Erhöhung nach 7.2.5"
      en: "Forces of the concrete walls on the foundations, with the increase of 7.2.5"
    applies: has_base_walls
    for: wall
    slots: {columns: [base_wall_N_max, base_wall_N_min, base_wall_H_Ed, base_wall_M_Ed]}
