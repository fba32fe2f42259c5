section:
  title: {de: Gleichgewicht der Geschosse, en: Equilibrium of the storeys}
  applies: has_wall_forces
  document: ""
  source: mechanics
  private: yes

has_wall_forces:
  title: {de: Die Wandkräfte folgen aus einem Modell, en: The walls' forces follow from a model}
  cases:
    - {belongs_to: din-en-1998-1-na/pushover/equilibrium, when: is_pushover, then: has_wall_model}
    - then: has_wall_model and (is_modal or method == "lateral-force")

T_signed:
  title: {de: Torsionsmoment der Kräfte darüber um den Steifigkeitsmittelpunkt, en: Torque of the forces above about the centre of stiffness}
  symbol: T_S
  for: storey, direction
  unit: kN*m
  applies: not is_modal
  cases:
    - {when: torsion_method == "factor", then: "sum(F[s] * (a_M[s] - a_M) for s in storeys if position(s) >= position(storey))"}
    - {then: "sum(F[s] * (a_M[s] - a_S) for s in storeys if position(s) >= position(storey))"}

wall_sums:
  title: {de: Summen der Wandkräfte, en: Sums of the walls' forces}
  readings: L7
  for: storey, direction
  applies: not is_modal
  procedure: balance.storey
  with:
    walls: >-
      concat([row(V=V_along[w], M=M_along[w], n=cos(beta[w]), r=r_S[w]) for w in shear_walls],
      [row(V=V_across[w], M=(M_across[w] if has_skew_walls else 0[kN*m]), n=sin(beta[w]), r=-r_S[w])
      for w in shear_walls[across]])
    shear: V_tot
    torque: T_signed

V_walls:
  title: {de: Querkraft der Wände, en: Shear in the walls}
  symbol: ΣV_W
  for: storey, direction
  unit: kN
  cases:
    - when: is_static_model
      then: static_response.V_walls[storey]
    - {belongs_to: din-en-1998-1-na/pushover/equilibrium, when: is_pushover, then: push_sums.V}
    - then: modal_response.V_walls[storey] if is_modal else wall_sums.V

M_walls:
  title: {de: Fußmoment der Wände, en: Moment at the feet of the walls}
  symbol: ΣM_W
  for: storey, direction
  unit: kN*m
  cases:
    - when: is_static_model
      then: static_response.M_walls[storey]
    - {belongs_to: din-en-1998-1-na/pushover/equilibrium, when: is_pushover, then: push_sums.M}
    - then: modal_response.M_walls[storey] if is_modal else wall_sums.M

T_walls:
  title: {de: Torsionsmoment der Wände, en: Torque of the walls}
  symbol: ΣT_W
  for: storey, direction
  unit: kN*m
  cases:
    - when: is_static_model
      then: static_response.T_walls[storey]
    - {belongs_to: din-en-1998-1-na/pushover/equilibrium, when: is_pushover, then: push_sums.T}
    - then: modal_response.T_walls[storey] if is_modal else wall_sums.T

T_tot:
  title: {de: Torsionsmoment von oben, en: Torque from above}
  help:
    de: Ohne zufällige Ausmitte. Beim Faktor δ nur der Anteil aus versetzten Massenschwerpunkten.
    en: Without the accidental eccentricity. With the factor δ, only that of shifted centres of mass.
  for: storey, direction
  unit: kN*m
  value: modal_response.torque[storey] if is_modal else abs(T_signed)

storey_in_equilibrium:
  title: {de: "Die Wände halten Querkraft, Kippmoment und Torsion", en: "The walls hold shear, overturning moment and torque"}
  private: no
  part_of: calculation
  for: storey, direction
  require:
    - belongs_to: din-en-1998-1-na/pushover/equilibrium
      when: is_pushover
      readings: U12
      then: V_walls >= V_push and M_walls >= M_push and T_walls >= T_push
    - readings: L7
      then: V_walls >= V_tot and M_walls >= M_tot and T_walls >= T_tot
