section:
  title: {de: Vertikallasten der Aussteifungselemente, en: Vertical loads on the bracing elements}
  applies: has_bracings
  document: ""
  source: mechanics

ending_bracings:
  title: {de: "Elemente darüber, die auf dieser Decke enden", en: Elements above that end on this slab}
  private: yes
  for: storey
  applies: storey != top_storey
  value: "[b for b in bracings if next(storey) in b.storeys and storey not in b.storeys]"

A_trib_bracing:
  title: {de: Lasteinzugsfläche des Elements, en: Tributary area of the element}
  symbol: A_E
  output: yes
  for: storey, bracing
  unit: m^2
  cases:
    - {when: bracing.bears, then: "A_floor * tributary.A_i[bracing] / tributary.A_sum"}
    - then: 0[m^2]

roof_wall_load:
  title: {de: Gewicht von Giebel oder Kniestock an einer Stelle der Seite, en: Weight of the gable or knee wall at a place along the side}
  private: yes
  symbol: p_G
  takes: {u: ""}
  for: side
  unit: kN/m
  cases:
    - when: side_kind == "gable"
      then: g * mu_side * (h_side - h_rise * abs(u - gable_peak) / max(gable_peak, 1 - gable_peak))
    - then: w_strip

stands_under_side:
  title: {de: Das Element steht unter dieser Dachseite, en: The element stands under this side of the roof}
  private: yes
  readings: BR1
  for: bracing, side
  cases:
    - when: side in ["west", "east"]
      then: >-
        all(abs(at - origin[top_storey, "x"] - (L[top_storey, "x"] if side == "east" else 0)) <= 0.5[m]
        for at in [bracing.x_1, bracing.x_2])
    - then: >-
        all(abs(at - origin[top_storey, "y"] - (L[top_storey, "y"] if side == "north" else 0)) <= 0.5[m]
        for at in [bracing.y_1, bracing.y_2])

G_roof_bracing:
  title: {de: Giebel oder Kniestock auf dem Element, en: Gable or knee wall on the element}
  private: yes
  symbol: G_G
  for: storey, bracing
  unit: kN
  cases:
    - when: storey == top_storey and has_roof_shape
      then: >-
        sum(l_bracing / 8 * roof_wall_load[s](
        (bracing.y_1 + u * (bracing.y_2 - bracing.y_1) - origin["y"]) / L["y"] if s in ["west", "east"]
        else (bracing.x_1 + u * (bracing.x_2 - bracing.x_1) - origin["x"]) / L["x"])
        for s in roof_sides if has_roof_wall[s] and stands_under_side[s] for u in steps(1 / 16, 15 / 16, 7))
    - then: 0[kN]

p_slab_bracings:
  title: {de: Flächenlast auf den Elementen, en: Area load on the elements}
  private: yes
  symbol: p
  for: storey
  unit: kN/m^2
  cases:
    # The slab's load holds the roof's walls, unless walls of the plan have taken them.
    - when: storey == top_storey and has_roof_shape and has_only_bracings
      then: max(p_floor, p_slab - sum(G_roof_bracing[b] for b in bracings_in) / A_floor)
    - then: p_slab

P_bracing:
  title: {de: Last aus der Decke auf das Element, en: Load from the slab on the element}
  help:
    de: Quasi-ständig, mit Unterzügen und allem, was auf dieser Decke endet.
    en: Quasi-permanent, with beams and all that ends on this slab.
  symbol: P
  output: yes
  for: storey, bracing
  unit: kN
  cases:
    - when: bracing.bears
      then: >-
        A_trib_bracing * p_slab_bracings + tributary.G_i[bracing] + (transfer.N_i[bracing] if has_transfer else 0)
        + G_roof_bracing
    - then: G_roof_bracing

N_Ed_bracing:
  title: {de: Vertikallast am Fuß des Elements, en: Vertical load at the foot of the element}
  symbol: N_Ed
  output: yes
  for: storey, bracing
  unit: kN
  cases:
    - when: storey != top_storey and next(storey) in bracing.storeys
      then: N_Ed_bracing[next(storey)] + P_bracing + G_bracing
    - then: P_bracing + G_bracing
