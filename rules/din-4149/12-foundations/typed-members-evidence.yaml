# Which typed member stands on which foundation is unknown, so the least loaded member sets each bound.
section:
  title: {de: Gründung und Bauteile mit angegebenen Kräften, en: Foundations and members with stated forces}
  clause: 7.2.5 (2)

typed_steel_feet:
  title: {de: Füße der aussteifenden Stahlstützen, en: Bases of the bracing steel columns}
  private: yes
  cases:
    - when: steel_rules_apply and lists_steel_columns
      then: >-
        [row(reserve=steel_uplift_rise[c], N=c.N_Ed, N_E=max(c.N_Ed - otherwise(c.N_G, c.N_Ed), 0[kN]),
        H=max(c.V_Ed, otherwise(c.connection.V_Ed, 0[kN])), M=c.M_Ed if steel_base_is_fixed[c] else 0[kN*m])
        for c in steel_columns if c.storey == first(storeys) and (steel_column_is_braced[c] or c.M_Ed > 0)]
    - then: "[]"
  safe_side: They are lower bounds, with which evidence can object before all forces are known.

typed_column_feet:
  title: {de: Füße der aussteifenden Stahlbetonstützen, en: Bases of the bracing concrete columns}
  private: yes
  cases:
    - when: rc_applies and rc_is_main_structure and rc_has_columns
      then: >-
        [row(reserve=min(c.M_Rd_x / max(c.M_Ed_x, 1[kN*m]), c.M_Rd_y / max(c.M_Ed_y, 1[kN*m])), N=c.N_Ed_min, N_E=0[kN],
        H=max(c.V_Ed_x, c.V_Ed_y), M=max(c.M_Ed_x, c.M_Ed_y)) for c in rc_columns_in[first(storeys)] if c.primary]
    - then: "[]"

typed_wall_feet:
  title: {de: Füße der Stahlbetonwände, en: Feet of the concrete walls}
  private: yes
  cases:
    - when: rc_applies and rc_is_main_structure and rc_has_walls
      then: >-
        [row(reserve=rc_wall_M_Rd[first(storeys), w] / max(rc_wall_M[first(storeys), w], 1[kN*m]),
        N=rc_wall_N[first(storeys), w], N_E=0[kN], H=rc_wall_V[first(storeys), w], M=rc_wall_M[first(storeys), w])
        for w in concrete_walls if rc_wall_stands_in[first(storeys), w]]
    - then: "[]"

typed_timber_feet:
  title: {de: Füße der Holztafeln und Holzstäbe, en: Feet of the timber panels and members}
  private: yes
  cases:
    - when: building.structure != "timber"
      then: "[]"
    - when: lists_panels and any(p.kind == "wall" for p in timber_typed_panels)
      then: >-
        [row(reserve=p.V_Rd / p.V_Ed, N=0[kN], N_E=0[kN], H=p.V_Ed, M=0[kN*m])
        for p in timber_typed_panels if p.kind == "wall" and p.storey == first(storeys) and p.V_Ed > 0]
    # The connections of a frame yield, not its members.
    - when: lists_timber_members and lists_timber_connections
      then: >-
        [row(reserve=min(c.F_Rd / c.F_Ed for c in timber_connections if c.F_Ed > 0), N=0[kN], N_E=0[kN], H=t.V_Ed, M=0[kN*m])
        for t in timber_members if t.storey == first(storeys)]
    - then: "[]"

typed_feet:
  title: {de: Füße der Bauteile mit angegebenen Kräften, en: Feet of the members with stated forces}
  private: yes
  value: concat(concat(typed_steel_feet, typed_column_feet), concat(typed_wall_feet, typed_timber_feet))

typed_feet_are_founded:
  title: {de: Die Bauteile stehen auf den aufgeführten Fundamenten, en: The members stand on the listed foundations}
  private: yes
  value: >-
    count(foundations) > 0 and not any(foundation_is_fed[f] or f.kind == "raft" for f in foundations)
    and building.basement != "rigid-box" and count(typed_feet) > 0

single_footings:
  title: {de: Einzelfundamente und Pfahlgruppen, en: Pads and pile groups}
  private: yes
  value: '[f for f in foundations if f.kind in ["pad", "pile", "raked-pile"]]'

foundation_overstrength_fits:
  title: {de: Überfestigkeit und Reserve der Bauteile, en: Overstrength and the members' reserve}
  help:
    de: Jedes aussteifende Bauteil kann mehr in die Gründung leiten. Gemeint ist seine Kapazität geteilt durch seine
      Erdbebenschnittgröße, nicht der Beiwert des Werkstoffs allein. Erhöhen Sie den Wert, oder lassen Sie ihn weg.
    en: Every bracing member can put more into the foundation. The entry is its capacity divided by its seismic action
      effect, not the material's factor alone. Raise it, or leave it out.
  role: evidence
  readings: GF2
  doubts: foundations.overstrength
  for: foundation
  applies: stated(foundation.overstrength) and not foundation_is_fed and foundation_factor < base_factor and count(typed_feet) > 0
  require: foundation.overstrength >= 0.9 * min(base_factor, min(f.reserve for f in typed_feet))
  safe_side: Without an overstrength the elastic forces count.

foundation_shear_fits_feet:
  title: {de: Horizontalkräfte der Fundamente und der Bauteile, en: Horizontal forces of the foundations and the members}
  help:
    de: Jedes aussteifende Bauteil bringt eine größere Horizontalkraft, als ein Fundament erhält. Prüfen Sie die Kräfte,
      und führen Sie die Fundamente der Aussteifung auf.
    en: Every bracing member brings a greater horizontal force than any foundation takes. Check the forces, and list the
      foundations of the bracing.
  role: evidence
  readings: GF2
  doubts: foundations.H_E
  applies: any(stated(f.H_E) for f in foundations) and typed_feet_are_founded
  require: >-
    any(f.H_G + f.H_E >= (0.4 if otherwise(f.tied, false) else 0.8) * min(b.H for b in typed_feet)
    for f in foundations if stated(f.H_E))
  safe_side: A foundation without a horizontal force cannot help to meet the bound, and one without ties shares none.

foundation_load_fits_feet:
  title: {de: Vertikalkräfte der Fundamente und der Stützen, en: Vertical forces of the foundations and the columns}
  help:
    de: Jede aussteifende Stütze bringt eine größere Vertikalkraft oder einen größeren Erdbebenanteil, als ein Fundament
      erhält. Prüfen Sie die Kräfte, und führen Sie die Fundamente der Aussteifung auf.
    en: Every bracing column brings a greater vertical force, or a greater seismic part, than any foundation takes. Check
      the forces, and list the foundations of the bracing.
  role: evidence
  readings: GF2
  doubts: foundations.N_E
  applies: any(stated(f.N_E) for f in single_footings) and typed_feet_are_founded
  require: >-
    any(f.N_E >= 0.8 * min(b.N_E for b in typed_feet) and f.N_G + f.N_E >= 0.8 * min(b.N for b in typed_feet)
    for f in single_footings if stated(f.N_E))
  safe_side: A foundation without a vertical force cannot help to meet the bound.

foundation_moment_fits_feet:
  title: {de: Momente der Fundamente und der Stützenfüße, en: Moments of the foundations and the column bases}
  help:
    de: Jedes aussteifende Bauteil ist mit einem viel größeren Moment eingespannt, als ein Fundament erhält. Prüfen Sie die
      Momente, oder nennen Sie, was sie aufnimmt.
    en: Every bracing member is fixed with a much greater moment than any foundation takes. Check the moments, or say what
      takes them.
  role: evidence
  readings: GF2
  doubts: foundations.M_E
  applies: any(stated(f.M_E) for f in single_footings) and typed_feet_are_founded and count(typed_wall_feet) == 0
  require: any(f.M_G + f.M_E >= 0.4 * min(b.M for b in typed_feet) for f in single_footings if stated(f.M_E))
  safe_side: A foundation without a moment cannot help to meet the bound.
