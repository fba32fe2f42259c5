section:
  title: {de: Bauteile auf den Fundamenten, en: Members on the foundations}
  clause: 12.1.1 (1)
  private: yes

foundations.bracings:
  title: {de: Aussteifungselemente darauf, en: Bracing elements on it}
  help:
    de: Eine Zeile, die weder Elemente noch Wände nennt, trägt alle, die keine andere nennt.
    en: A row that names neither elements nor walls carries all that no other row names.
  input: list of bracings

foundations.walls:
  title: {de: Wände darauf, en: Walls on it}
  input: list of walls

foundations.weight:
  title: {de: Gewicht des Fundaments mit seiner Auflast, en: Weight of the foundation with what lies on it}
  help:
    de: Alles, was der Grundriss nicht liefert, auch Erdauflast und Keller. Bei Einzelfundamenten für eines.
    en: All that the plan does not give, soil and basement included. For pads, that of one.
  symbol: G_F
  input: number
  unit: kN
  sign: non-negative

foundation_names_members:
  title: {de: Das Fundament nennt seine Bauteile, en: The foundation names its members}
  for: foundation
  value: stated(foundation.bracings) or stated(foundation.walls)
  safe_side: A row that names none carries all that are left.

foundation_takes_rest:
  title: {de: Das Fundament trägt die übrigen Bauteile, en: The foundation carries the remaining members}
  for: foundation
  value: has_bases and not foundation_names_members and foundation.kind != "masonry-strip"

foundation_bracings:
  title: {de: Aussteifungselemente auf dem Fundament, en: Bracing elements on the foundation}
  for: foundation
  value: >-
    [b for b in base_bracings if (stated(foundation.bracings) and b in foundation.bracings)
    or (foundation_takes_rest and not any(stated(f.bracings) and b in f.bracings for f in foundations))]
  safe_side: foundations_carry_bases finds an element that no row carries.

foundation_walls:
  title: {de: Wände auf dem Fundament, en: Walls on the foundation}
  for: foundation
  cases:
    - {when: stated(foundation.walls), then: "[w for w in foundation.walls if first(storeys) in w.storeys]"}
    - when: has_base_walls and foundation_takes_rest
      then: "[w for w in base_walls if not any(stated(f.walls) and w in f.walls for f in foundations)]"
    - then: "[]"
  safe_side: foundations_carry_bases finds a wall that no row carries.

foundation_is_fed:
  title: {de: Der Grundriss liefert die Kräfte des Fundaments, en: The plan gives the foundation's forces}
  for: foundation
  value: (has_bracings and count(foundation_bracings) > 0) or count(foundation_walls) > 0

foundations_carry_bases:
  title: {de: Jedes Aussteifungselement hat sein Fundament, en: Each bracing member has its foundation}
  readings: GF1
  applies: has_bases and count(foundations) > 0
  require:
    - when: >-
        any(not any(b in foundation_bracings[f] for f in foundations) for b in base_bracings)
        or (has_base_walls and any(not any(w in foundation_walls[f] for f in foundations) for w in base_walls))
      then: not_held
      asks: foundations
      note:
        de: Ein Element oder eine Stahlbetonwand steht auf keinem aufgeführten Fundament. Nennen Sie es dort.
        en: An element or a concrete wall stands on none of the listed foundations. Name it there.
    - then: "true"

foundation_wholes:
  title: {de: Kräfte der ganzen Bauteile auf dem Fundament, en: Forces of the whole members on the foundation}
  for: foundation
  value: >-
    concat([row(N_G=base_N_G_most[b], N_E=0[kN], H_G=0[kN], H_E=V_Ed_bracing[first(storeys), b], M_G=0[kN*m],
    M_E=M_Ed_bracing[first(storeys), b]) for b in foundation_bracings
    if not base_has_columns[b] or foundation.kind not in ["pad", "pile", "raked-pile"]],
    [row(N_G=base_wall_N_G[w], N_E=base_wall_N_E[w], H_G=0[kN], H_E=base_wall_H_E[w], M_G=0[kN*m], M_E=base_wall_M_E[w])
    for w in foundation_walls])

foundation_is_only_raft:
  title: {de: Eine Platte trägt das ganze Bauwerk, en: One raft carries the whole building}
  for: foundation
  value: foundation.kind == "raft" and count(foundations) == 1

raft_N_G:
  title: {de: Auflast der Platte, en: Vertical load on the raft}
  symbol: N_G
  for: foundation
  unit: kN
  cases:
    - when: foundation_is_only_raft
      then: >-
        max(P_tot[first(storeys)], sum(base_wall_N_G[w] for w in foundation_walls)
        + sum(otherwise(N_Ed_bracing[first(storeys), b], 0[kN]) for b in foundation_bracings))
    - then: sum(f.N_G for f in foundation_wholes)
  safe_side: Without the slabs' spans, the building's weight follows from its masses.

raft_H_E:
  title: {de: Horizontalkraft auf die Platte, en: Horizontal force on the raft}
  symbol: H_E
  for: foundation, direction
  unit: kN
  value: >-
    max(V_tot[first(storeys)] if foundation_is_only_raft else 0[kN],
    sum(V_Ed_bracing[first(storeys), b] for b in foundation_bracings if bracing_direction[b] == direction)
    + sum(base_wall_H_E[w] for w in foundation_walls if w.direction == direction))

raft_M_E:
  title: {de: Kippmoment auf die Platte, en: Overturning moment on the raft}
  symbol: M_E
  for: foundation, direction
  unit: kN*m
  value: >-
    max(M_tot[first(storeys)] if foundation_is_only_raft else 0[kN*m],
    sum(M_Ed_bracing[first(storeys), b] for b in foundation_bracings if bracing_direction[b] == direction)
    + sum(base_wall_M_E[w] for w in foundation_walls if w.direction == direction))

foundation_loads:
  title: {de: Kräfte aus dem Grundriss auf das Fundament, en: Forces from the plan on the foundation}
  readings: GF1
  for: foundation
  cases:
    - when: foundation.kind == "raft"
      then: >-
        [row(N_G=raft_N_G, N_E=0[kN] if foundation_is_only_raft else sum(f.N_E for f in foundation_wholes), H_G=0[kN],
        H_E=base_shear_of_both(raft_H_E["x"], raft_H_E["y"]), M_G=0[kN*m], M_E=max(raft_M_E[d] for d in directions))]
    - when: foundation.kind in ["pad", "pile", "raked-pile"]
      then: concat(foundation_wholes, [f for b in foundation_bracings if base_has_columns[b] for f in base_feet[b]])
    - then: foundation_wholes

foundation_reserve:
  title: {de: Kleinste mögliche Überfestigkeit, en: Least possible overstrength}
  readings: GF1
  symbol: Omega_min
  clause: 7.2.5 (2)
  for: foundation
  value: max(r for r in concat([base_reserve[b] for b in foundation_bracings], [base_wall_reserve[w] for w in foundation_walls]))
