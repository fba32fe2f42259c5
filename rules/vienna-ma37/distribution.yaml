section:
  title: {de: Verteilung auf die Wände, en: Distribution to the walls}
  source: vienna-example

sways:
  title: {de: Erdbebenrichtung, en: Direction of the earthquake}
  index: sway
  members: [listed, x, y]
  first_unnamed: yes
  implied: sway_of[wall]
  choices:
    listed: {de: untersuchte Richtung, en: direction examined}
    x: {de: x-Richtung, en: x direction}
    y: {de: y-Richtung, en: y direction}

is_examined:
  title: {de: Die Richtung wird untersucht, en: The direction is examined}
  clause: "1.2"
  private: yes
  for: sway
  restricts: yes
  value: sway != "listed" if is_drawn else sway == "listed"

examined:
  title: {de: Untersuchte Richtungen, en: Directions examined}
  clause: "1.2"
  private: yes
  value: "[d for d in sways if is_examined[d]]"

sway_of:
  title: {de: Richtung der Wand, en: Direction of the wall}
  clause: "1.2"
  private: yes
  for: wall
  cases:
    - {when: is_drawn, then: "first([d for d in examined if (d == \"x\") == (wall.pier.direction == \"x\")])"}
    - {then: first(sways)}

resisting:
  title: {de: Wände der Richtung, en: Walls of the direction}
  clause: "1.2"
  private: yes
  for: sway
  value: "[w for w in bracing_walls if sway_of[w] == sway]"

flangings:
  title: {de: Ansatz der Gurte, en: Flanges taken}
  index: flanging
  members: [basic, flanged]
  first_unnamed: yes
  choices:
    basic: {de: Grundansatz, en: basic model}
    flanged: {de: alle Wände mit Gurten, en: all walls with flanges}

E:
  title: {de: Elastizitätsmodul, en: Modulus of elasticity}
  clause: "9"
  readings: V3
  unit: N/mm^2
  value: 1000 * masonry.f_k

G:
  title: {de: Schubmodul, en: Shear modulus}
  clause: "9"
  unit: N/mm^2
  value: 0.4 * E

h:
  title: {de: Höhe der obersten bestehenden Decke, en: Level of the top existing floor}
  clause: "9"
  unit: m
  value: z[last(storeys)]

K:
  title: {de: Steifigkeit aus Biegung und Schub, en: Stiffness in bending and shear}
  clause: "9"
  for: wall, flanging
  unit: kN/m
  cases:
    - {when: flanging == "basic" or stated(wall.I), then: 1 / (h^3 / (3 * E * wall.I) + h / (G * wall.web_area))}
    - {then: 1 / (h^3 / (3 * E * I_flanged) + h / (G * wall.web_area)), readings: V17}
  safe_side: Without a stated value the drawing gives it, or it is asked for.

K_sum:
  title: {de: Summe der Steifigkeiten, en: Sum of the stiffnesses}
  clause: "9"
  symbol: K_ges
  for: sway, flanging
  unit: kN/m
  value: sum(K[w] for w in resisting)

x_S:
  title: {de: Lage des Steifigkeitszentrums, en: Position of the centre of stiffness}
  clause: "9"
  source: mechanics
  for: sway, flanging
  unit: m
  value: sum(K[w] * w.position for w in resisting) / K_sum

K_T:
  title: {de: Drehsteifigkeit des Federmodells, en: Rotational stiffness of the spring model}
  clause: "9"
  source: mechanics
  for: sway, flanging
  unit: kN*m
  value: sum(K[w] * (w.position - x_S)^2 for w in resisting)

x_M:
  title: {de: Lage des Massenschwerpunkts, en: Position of the centre of mass}
  clause: "9"
  source: mechanics
  private: yes
  for: sway
  unit: m
  cases:
    - {when: is_drawn, then: x_M_drawn}
    - {then: building.mass_centre}

stiffness_share:
  title: {de: Anteil nach Steifigkeit, en: Share by stiffness}
  clause: "9"
  symbol: rho
  for: wall, flanging
  cases:
    - when: is_drawn or stated(building.mass_centre)
      then: max(K / K_sum, abs(K / K_sum + K * (wall.position - x_S) * (x_M - x_S) / K_T))
      readings: V8
    - {then: K / K_sum}
  safe_side: Without a centre of mass the centres must be attested to coincide, and stated positions test
    that.

has_stiff_slab:
  title: {de: Schubsteife Decke vorhanden, en: There is a stiff slab}
  clause: "9"
  for: state
  value: building.floors == "stiff" or (state == "altered" and attic.stiff_slab)

share:
  title: {de: Anteil der Wand an den Deckenkräften, en: The wall's share of the floors' forces}
  clause: "8 a)"
  symbol: r
  for: state, wall
  cases:
    - when: has_stiff_slab and is_drawn and state == "altered"
      then: max(stiffness_share, stiffness_share["flanged"])
      clause: "9"
      readings: [V7, V17]
    - {when: has_stiff_slab, then: stiffness_share, clause: "9", readings: V7}
    - {then: wall.mass_share}

attic_shares_stated:
  title: {de: Anteile an der steifen neuen Ebene angegeben, en: Shares of the stiff new level are stated}
  clause: "9"
  for: sway
  value: any(stated(w.attic_share) for w in resisting) and attic.stiff_slab
  safe_side: Without shares the new level's force goes to the walls like every other force.

share_attic:
  title: {de: Anteil der Wand an der Kraft der neuen Ebene, en: The wall's share of the new level's force}
  clause: "9"
  symbol: r_DG
  for: wall
  cases:
    - {when: attic_shares_stated and stated(wall.attic_share), then: wall.attic_share}
    - {when: attic_shares_stated, then: 0}
    - {then: 'share["altered"]'}
  safe_side: A wall without a share gets none only where the other shares add up to the whole force.

V_Ed:
  title: {de: Querkraft am Wandfuß, en: Shear force at the foot}
  clause: "8 a)"
  for: state, wall, action
  unit: kN
  cases:
    - {when: state == "existing", then: share * V_floors}
    - {then: share * V_floors + share_attic * F_attic, clause: "9"}

M_Ed:
  title: {de: Moment am Wandfuß, en: Moment at the foot}
  clause: "8 a)"
  for: state, wall, action
  unit: kN*m
  cases:
    - {when: state == "existing", then: share * M_floors}
    - {then: share * M_floors + share_attic * F_attic * z_attic, clause: "9"}

N_Ed:
  title: {de: Normalkraft am Wandfuß, en: Normal force at the foot}
  clause: "8 a)"
  for: state, wall
  unit: kN
  cases:
    - {when: state == "existing", then: wall.N_Ed}
    - {then: "max(wall.N_Ed + wall.N_added, 0)", clause: "9"}

mass_shares_complete:
  title: {de: Die Massenanteile ergeben das ganze Haus, en: The shares of mass add up to the whole house}
  clause: "8 a)"
  readings: V9
  for: sway
  applies: building.floors == "flexible"
  require: abs(sum(w.mass_share for w in resisting) - 1) <= 0.01

attic_shares_complete:
  title: {de: Die Kraft der neuen Ebene ist ganz verteilt, en: The new level's force is fully distributed}
  clause: "9"
  readings: V9
  for: sway
  applies: attic_shares_stated
  require: sum(w.attic_share for w in resisting if stated(w.attic_share)) >= 0.99
  safe_side: A share that is left out lowers the sum.

rotation_covered:
  title: {de: Die steife Decke verdreht sich nicht, en: The stiff slab does not rotate}
  clause: "9"
  applies: has_stiff_slab["altered"] and not is_drawn and not stated(building.mass_centre)
  require: attest.centres_coincide
