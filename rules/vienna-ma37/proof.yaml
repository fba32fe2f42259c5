section:
  title: {de: Nachweis, en: Proof}
  source: vienna-example

level_kept:
  title: {de: Das Niveau des Bestands bleibt erhalten, en: The existing level is kept}
  clause: ["1.1", "1.2"]
  all:
    - minor_change
    - sound_structure
    - vertical_loads_carried
    - direction_governs
    - mass_shares_complete
    - attic_shares_complete
    - rotation_covered
    - level_not_too_low
    - wall_keeps_level
    - wall_eccentricity
    - open_joint_shear

minor_change:
  title: {de: Unmaßgebliche Änderung, en: A minor change}
  clause: "1.1"
  readings: V5
  require: attest.minor_change

sound_structure:
  title: {de: Bestand tragfähig und gebrauchstauglich, en: The house is sound and serviceable}
  clause: "1.1"
  require: attest.sound_structure

vertical_loads_carried:
  title: {de: Vertikale Lastabtragung, en: Vertical loads}
  clause: "1.2"
  require: attest.vertical_loads_carried

direction_governs:
  title: {de: Maßgebende Richtung, en: Governing direction}
  clause: "1.2"
  applies: not is_drawn
  require: attest.direction_governs

kappa:
  title: {de: Kapazitätsfaktor, en: Capacity factor}
  clause: "8 b)"
  for: state, wall
  cases:
    - {when: state == "existing", then: 'V_Rd / V_Ed', clause: Tab. 8.1}
    - {then: 'V_Rd / V_Ed', clause: Tab. 9.1}

kappa_existing:
  title: {de: Kleinster Kapazitätsfaktor im Bestand, en: Least capacity factor as existing}
  clause: Tab. 8.1
  symbol: kappa_min,1
  value: min(kappa["existing", w] for w in bracing_walls)

kappa_adopted:
  title: {de: Angesetztes Niveau des Bestands, en: Adopted level of the existing building}
  clause: "8 b)"
  readings: [V4, V15]
  symbol: kappa_0
  value: building.adopted_level

kappa_altered:
  title: {de: Kleinster Kapazitätsfaktor nach dem Ausbau, en: Least capacity factor after the conversion}
  clause: Tab. 9.1
  symbol: kappa_min,2
  value: min(kappa["altered", w] for w in bracing_walls)

level_not_too_low:
  title: {de: Das angesetzte Niveau liegt nicht unter dem vorhandenen, en: The adopted level is not below the existing one}
  clause: ["8 b)", "1.1"]
  require: kappa_adopted >= min(kappa_existing, 1)
  fails_because:
    - de: "Das angesetzte Niveau liegt unter dem, das der Bestand erreicht: {kappa_adopted < min(kappa_existing, 1)}"
      en: "The adopted level is below the one that the existing house reaches: {kappa_adopted < min(kappa_existing, 1)}"

wall_keeps_level:
  title: {de: Kapazitätsfaktor nach dem Ausbau, en: Capacity factor after the conversion}
  clause: ["9", Tab. 9.1]
  for: wall
  require: kappa["altered"] >= kappa_adopted
  utilisation: yes
  fails_because:
    - de: '{wall} fällt durch den Ausbau unter das Niveau des Bestands: {kappa["altered"] < kappa_adopted}'
      en: 'The conversion takes {wall} below the existing level: {kappa["altered"] < kappa_adopted}'

wall_eccentricity:
  title: {de: Ausmitte nach dem Ausbau, en: Eccentricity after the conversion}
  clause: "9"
  readings: V10
  for: wall
  applies: is_bearing
  require: e["altered", "adopted"] <= wall.length / 3
  utilisation: yes
  fails_because:
    - de: '{wall} klafft nach dem Ausbau über die Wandmitte hinaus: {e["altered", "adopted"] > wall.length / 3}'
      en: 'After the conversion the joint of {wall} opens past its middle: {e["altered", "adopted"] > wall.length / 3}'

open_joint_shear:
  title: {de: Schub in der klaffenden Fuge nach dem Ausbau, en: Shear in the open joint after the conversion}
  clause: ["ÖNORM EN 1996-3, 4.4.2", "8 a)"]
  readings: V10
  for: wall
  applies: is_bearing and e["altered", "adopted"] > wall.length / 6
  require: V_Ed["altered", "adopted"] <= V_Rd_friction["altered", "adopted"]
  utilisation: yes
  fails_because:
    - when: e["altered", "adopted"] >= wall.length / 2
      de: '{wall} kippt nach dem Ausbau: {e["altered", "adopted"] >= wall.length / 2}'
      en: 'After the conversion {wall} overturns: {e["altered", "adopted"] >= wall.length / 2}'
      shortfall: 2 * e["altered", "adopted"] / wall.length
    - de: '{wall} gleitet nach dem Ausbau in der klaffenden Fuge: {V_Ed["altered", "adopted"] > V_Rd_friction["altered", "adopted"]}'
      en: 'After the conversion {wall} slides on its open joint: {V_Ed["altered", "adopted"] > V_Rd_friction["altered", "adopted"]}'

wind_carried:
  title: {de: Windableitung im Bestand, en: The existing house carries the wind}
  clause: Schluss
  role: advice
  require: attest.wind_carried

level_is_reasonable:
  title: {de: Kapazitätsfaktor nicht weit unter dem Schweizer Mindestwert, en: Capacity factor not far below the Swiss minimum}
  help:
    de: Das Haus bleibt auch nach dem Ausbau weit unter 0,25. Die Verfasser halten ein so niedriges Niveau
      nicht für sinnvoll. Erwägen Sie eine Ertüchtigung, und weisen Sie die Bauherrschaft darauf hin.
    en: Even after the conversion the house stays far below 0.25. The authors find so low a level
      unreasonable. Consider strengthening it, and tell the client.
  clause: Schluss (Mindestniveau)
  readings: V19
  role: advice
  require: kappa_altered >= 2 / 3 * 0.25

kappa_least:
  title: {de: Kleinster Kapazitätsfaktor der Richtung, en: Least capacity factor of the direction}
  clause: "1.2"
  symbol: kappa_min
  output: yes
  for: state, sway
  value: min(kappa[w] for w in resisting)

direction_keeps_level:
  title: {de: Die Richtung behält ihren eigenen kleinsten Kapazitätsfaktor, en: The direction keeps its own least capacity factor}
  help:
    de: Der Ausbau schwächt diese Richtung. Der Nachweis misst sie am Niveau des ganzen Hauses; klären Sie
      mit der Behörde, ob ihr das genügt.
    en: The conversion weakens this direction. The proof measures it by the level of the whole house; ask
      the authority whether that suffices.
  clause: "1.2"
  readings: V15
  role: advice
  for: sway
  applies: is_drawn
  require: kappa_least["altered"] >= min(kappa_least["existing"], 1)
