section:
  title: {de: Gegenprobe der Rahmenwirkung, en: Cross-check of frame action}
  document: ""
  source: mechanics

psi_within_restraint:
  title: {de: Einspannung durch die Decken, en: Restraint by the slabs}
  help:
    de: Der Faktor ψ setzt mehr Einspannung voraus, als Decken einer Wand dieser Länge unter so vielen
      Geschossen geben. Prüfen Sie ihn, oder lassen Sie ihn weg; dann wird der Rahmen gerechnet.
    en: The factor ψ assumes more restraint than slabs give to a wall of this length under so many storeys.
      Check it, or leave it out; the frame is then computed.
  role: evidence
  readings: Q36
  doubts: wall_forces.psi
  for: storey, wall
  require: wall_forces[storey, wall].psi >= 0.4 + psi_gain[wall.direction] * min(wall.length / storey.height, 2)

psi_grows_downwards:
  title: {de: Verlauf von ψ über die Geschosse, en: Course of ψ over the storeys}
  help:
    de: Der Faktor ψ ist nicht größer als im Geschoss darüber, obwohl die Wand auch dessen Moment trägt. Prüfen
      Sie, ob Zeilen kopiert oder vertauscht sind, oder lassen Sie ψ weg; dann wird der Rahmen gerechnet.
    en: The factor ψ is no greater than in the storey above, although the wall also carries that storey's moment.
      Check for copied or swapped rows, or leave ψ out; the frame is then computed.
  role: evidence
  readings: Q36
  doubts: wall_forces.psi
  for: storey, wall
  applies: storey != top_storey and stated(wall_forces[storey, wall].psi) and count(psi_above) > 0
  require: >-
    wall_forces[storey, wall].psi > min(p for p in psi_above)
    or wall_forces[storey, wall].psi >= psi_of_storey[wall.direction]

psi_above:
  title: {de: Angegebene ψ der Wände darüber, en: Stated ψ of the walls above}
  private: yes
  for: storey, wall
  cases:
    - when: stands_in[next(storey), wall]
      then: "[wall_forces[next(storey), w].psi for w in [wall] if stated(wall_forces[next(storey), w].psi)]"
    - then: >-
        [wall_forces[next(storey), b.wall].psi for b in walls_borne
        if b.share >= 0.5 and stated(wall_forces[next(storey), b.wall].psi)]
  safe_side: A ψ that is not stated is computed, and cannot have been copied.

psi_of_storey:
  title: {de: ψ des Kragarms, en: ψ of the cantilever}
  symbol: ψ_K
  private: yes
  for: storey, direction
  value: M_tot / (V_tot * storey.height)

psi_gain:
  title: {de: Zuwachs des kleinsten ψ mit der Wandlänge, en: Growth of the least ψ with the wall's length}
  symbol: Δψ
  readings: Q36
  private: yes
  for: storey, direction
  value: 0.2 * (psi_of_storey - 0.5)

slabs_are_concrete:
  title: {de: Bauart der Decken und Rahmenwirkung, en: Kind of slabs and frame action}
  help:
    de: Rahmenwirkung setzt Stahlbetondecken voraus; laut Angabe fehlen sie. Rechnen Sie ohne Rahmenwirkung.
    en: Frame action presumes concrete slabs, which the case denies. Calculate without frame action.
  role: evidence
  refutes: attest.slabs_designed_for_frame_action
  require: building.concrete_slabs

partial_bearing_suffices:
  title: {de: Angenommene volle Auflagerung der Decke, en: Assumed full bearing of the slab}
  help:
    de: Die Wand hält dem Druck nur stand, wenn die Decke auf mehr als zwei Dritteln ihrer Dicke aufliegt. Bei
      einschaligen Außenwänden ist das unüblich. Geben Sie die Auflagertiefe an.
    en: The wall resists its compression only if the slab bears on more than two thirds of its thickness, which
      is unusual in a single-leaf outer wall. State the bearing depth.
  role: evidence
  readings: Q173
  doubts: walls_assumed_to_bear_in_full
  for: storey, wall, combination
  applies: wall in walls_assumed_to_bear_in_full and no_wall_crushes
  require: N_Ed * Phi_across <= 2 / 3 * N_Rd

no_wall_crushes:
  title: {de: Keine Wand versagt am Fuß auf Druck, en: No wall fails in compression at its foot}
  readings: Q173
  private: yes
  value: otherwise(all(wall_compression[s, w] for s in storeys for w in walls_in[s]), true)
  safe_side: A wall whose check is open does not count as failed.
