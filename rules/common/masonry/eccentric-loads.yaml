# The earthquake acts in both senses, so the vertical load's moment always adds to its own.
section:
  title: {de: Ausmitte der Vertikallast in Wandlängsrichtung, en: Eccentricity of the vertical load along the wall}
  applies: has_eccentric_loads
  document: ""
  source: mechanics

wall_forces.e_N:
  title: {de: Ausmitte der Vertikallast in Wandlängsrichtung, en: Eccentricity of the vertical load along the wall}
  aliases: [Ausmitte, Längsausmitte]
  help:
    de: Von der Wandmitte, am Wandfuß und ohne Erdbeben. Ohne Angabe gilt das Moment der Wand darüber, sonst
      keines. Leer lassen, wo übernommene Schnittgrößen oder das Schalenmodell es schon enthalten.
    en: From the wall's centre, at its foot and without the earthquake. Unless stated, the moment of the wall
      above counts, or else none. Leave it empty where imported forces or the shell model hold it already.
  symbol: e_N
  input: number
  unit: m
  sign: any
  plausible: [-5 m, 5 m]

has_eccentric_loads:
  title: {de: Eine Ausmitte in Wandlängsrichtung ist angegeben, en: An eccentricity along a wall is stated}
  private: yes
  value: known(wall_forces) and any(stated(r.e_N) for r in wall_forces)
  safe_side: An empty cell says that the load is centred, as in both guides' examples.

states_eccentricity:
  title: {de: Die Ausmitte der Wand ist angegeben, en: The wall's eccentricity is stated}
  private: yes
  for: storey, wall
  value: stated(wall_forces[storey, wall].e_N)
  safe_side: Without it the wall takes the moment of what stands on it.

M_G:
  title: {de: Moment der Vertikallast in Wandlängsrichtung, en: Moment of the vertical load along the wall}
  readings: KG4
  private: yes
  for: storey, wall
  unit: kN*m
  cases:
    - {when: not has_eccentric_loads, then: "0[kN*m]"}
    - {when: states_eccentricity, then: "N_static * abs(wall_forces[storey, wall].e_N)"}
    - {when: storey == top_storey, then: "0[kN*m]"}
    - {when: "stands_in[next(storey)]", then: "M_G[next(storey)]"}
    - when: not is_shear_wall or not any(M_G[next(storey), w] > 0 for w in walls_in[next(storey)])
      then: 0[kN*m]
    - then: sum(u.share * M_G[next(storey), u.wall] for u in moment_path.carried[storey, wall])

is_loaded_off_centre:
  title: {de: Die Vertikallast steht außermittig, en: The vertical load acts off the centre}
  private: yes
  for: storey, wall
  value: has_eccentric_loads and M_G > 0

joint_closed_at_rest:
  title: {de: Klaffen der Lagerfuge ohne Erdbeben, en: Gaping of the bed joint without the earthquake}
  help:
    de: Schon unter der Vertikallast klafft die Fuge über die Wandmitte hinaus. Prüfen Sie die Ausmitte, die von
      der Wandmitte aus zählt.
    en: Under the vertical load alone the joint gapes beyond the wall's centre. Check the eccentricity, which is
      measured from that centre.
  role: evidence
  readings: KG4
  doubts: attest.masonry_code_met
  for: storey, wall
  applies: states_eccentricity and is_masonry_material
  require: abs(wall_forces[storey, wall].e_N) <= wall.length / 3

eccentric_load_covered:
  title: {de: Ausmitte der Vertikallast im Nachweis erfasst, en: Eccentricity of the vertical load covered by the checks}
  part_of: calculation
  for: storey, wall
  applies: is_loaded_off_centre
  require:
    - {when: is_masonry_material, then: M_G < N_static * wall.length / 2}
    - then: not_held
      asks: analysis.method
      note:
        de: Die Ausmitte geht nur in die Nachweise von Mauerwerk ein. Übernehmen Sie für eine Betonwand die
          Schnittgrößen samt diesem Moment, und entfernen Sie e_N.
        en: The eccentricity enters only the checks of masonry. For a concrete wall, import the forces with this
          moment in them, and remove e_N.

advice_centred_load:
  title: {de: Vertikallast im Kern der Schubwand, en: Vertical load within the core of the shear wall}
  help:
    de: Die Ausmitte verbraucht Reserven für das Erdbeben. Belasten Sie die Wand gleichmäßiger.
    en: The eccentricity uses up reserves for the earthquake. Load the wall more evenly.
  role: advice
  readings: KG4
  for: storey, wall
  applies: is_loaded_off_centre and is_masonry_material and is_shear_wall
  require: M_G <= N_static * wall.length / 6
