# The opposite limit to the cantilever. No slab reaches it, so it informs and proves nothing.
section:
  title: {de: Grenzfall starrer Riegel, en: The limit of rigid beams}
  applies: shows_rigid_beams
  document: ""
  source: ks-guide
  private: yes

analysis.rigid_beam_limit:
  title: {de: Grenzfall starrer Riegel zeigen, en: Show the limit of rigid beams}
  help:
    de: Zeigt, wohin Rahmenwirkung die Wandkräfte im äußersten Fall verschiebt. Kein Nachweis stützt sich darauf.
    en: Shows where frame action takes the walls' forces at the utmost. No proof rests on it.
  input: yes-no
  default: "false"
  safe_side: It enters no proof.

shows_rigid_beams:
  title: {de: Der Grenzfall starrer Riegel wird gezeigt, en: The limit of rigid beams is shown}
  value: analysis.rigid_beam_limit and has_masonry_walls and method in ["lateral-force", "modal"] and not is_shell

axis_piers:
  title: {de: Stiele in der Achse der Wand, en: Piers on the wall's axis}
  readings: KG5
  for: storey, wall
  value: >-
    [w for w in shear_walls[wall.direction] if is_masonry_material[w] and beta[w] == 0
    and abs(offset[w] - offset) <= max(w.thickness, wall.thickness) / 2]

has_rigid_beam:
  title: {de: Ein Riegel verbindet die Wand mit einer anderen, en: A beam joins the wall to another}
  for: storey, wall
  value: is_masonry_material and is_shear_wall and beta == 0 and count(axis_piers) > 1

k_clamped:
  title: {de: Steifigkeit des beidseitig eingespannten Stiels, en: Stiffness of the pier clamped at both ends}
  symbol: k_starr
  source: mechanics
  for: storey, wall
  unit: kN/m
  value: 1 / (storey.height^3 / (12 * E * I) + storey.height / (G * A))

V_axis:
  title: {de: Querkraft der Achse, en: Shear of the axis}
  symbol: ΣV_K
  for: storey, wall
  unit: kN
  value: sum(V_free[w] for w in axis_piers)

M_axis:
  title: {de: Kippmoment der Achse, en: Overturning moment of the axis}
  symbol: ΣM_K
  for: storey, wall
  unit: kN*m
  value: sum(moment_of_both(M_along[w], M_across[w]) for w in axis_piers)

V_rigid:
  title: {de: Querkraft bei starren Riegeln, en: Shear with rigid beams}
  symbol: V_starr
  for: storey, wall
  unit: kN
  value: V_axis * k_clamped / sum(k_clamped[w] for w in axis_piers)

M_rigid:
  title: {de: Moment an Kopf und Fuß bei starren Riegeln, en: Moment at head and foot with rigid beams}
  symbol: M_starr
  for: storey, wall
  unit: kN*m
  value: V_rigid * storey.height / 2

axis_lever:
  title: {de: Abstand der Wand vom Schwerpunkt der Stiele, en: Distance of the wall from the piers' centroid}
  symbol: s_starr
  source: mechanics
  for: storey, wall
  unit: m
  value: station - sum(E[w] * A[w] * station[w] for w in axis_piers) / sum(E[w] * A[w] for w in axis_piers)

Delta_N_rigid:
  title: {de: Normalkraft aus starren Riegeln, en: Normal force from rigid beams}
  symbol: ΔN_starr
  source: mechanics
  readings: KG5
  for: storey, wall
  unit: kN
  value: >-
    abs((M_axis - V_axis * storey.height / 2) * E * A * axis_lever)
    / sum(E[w] * A[w] * (station[w] - station + axis_lever)^2 for w in axis_piers)

rigid_beam_trials:
  title: {de: V_Rd in beiden Bebenrichtungen bei starren Riegeln, en: V_Rd in both senses with rigid beams}
  for: storey, wall, combination
  tries: V_Rd
  value: "[row(N_Ed=n, M_Ed=M_rigid) for n in [N_static - Delta_N_rigid, N_static + Delta_N_rigid]]"

V_Rd_rigid:
  title: {de: Aufnehmbare Querkraft bei starren Riegeln, en: Shear resistance with rigid beams}
  symbol: V_Rd,starr
  for: storey, wall, combination
  governed_by: rigid_beam_shear
  unit: kN
  cases:
    - when: Delta_N_rigid >= N_static
      then: 0[kN]
      note: {de: Der Zug aus den Riegeln hebt die Wand ab., en: The beams' pull lifts the wall off.}
    - then: first(rigid_beam_trials).V_Rd

rigid_beam_shear:
  title: {de: Schub am Wandfuß im Grenzfall starrer Riegel, en: Shear at the foot in the limit of rigid beams}
  help:
    de: Nur zum Vergleich, da keine Decke so steif ist. Für den Nachweis zählt allein das gewählte Modell.
    en: For comparison only, since no slab is that stiff. The chosen model alone counts for the proof.
  role: advice
  private: no
  for: storey, wall, combination
  applies: has_rigid_beam
  require: V_rigid <= V_Rd_rigid
  utilisation: yes
