# A peak of the modes has no sign, so it adds to the magnitude of the static force.
section:
  title: {de: "Schalenmodell: Schnittgrößen der Wände", en: "Shell model: forces of the walls"}
  applies: is_shell
  document: ""
  source: mechanics
  private: yes

shell_combinations:
  title: {de: Kombinationen des Schalenmodells, en: Combinations of the shell model}
  readings: SH4
  value: '["E+", "E-"] if direction_combination == "srss" else ["Ex+", "Ex-", "Ey+", "Ey-"]'

share_second:
  title: {de: Anteil der zweiten Bebenrichtung, en: Share of the second direction of the earthquake}
  symbol: k_2
  value: 0 if direction_combination == "separate" else share_30

quake_share:
  title: {de: Anteil der Bebenrichtung in der Kombination, en: Share of the direction in the combination}
  symbol: w_E
  for: direction, combination
  cases:
    - {when: 'direction == "x" and combination in ["Ex+", "Ex-"]', then: 1}
    - {when: 'direction == "y" and combination in ["Ey+", "Ey-"]', then: 1}
    - {then: share_second}

force_of_quakes:
  title: {de: Kraft aus beiden Bebenrichtungen, en: Force from both directions of the earthquake}
  symbol: F_E
  for: combination
  takes: {F_x: kN, F_y: kN}
  unit: kN
  cases:
    - {when: direction_combination == "srss", then: sqrt(F_x^2 + F_y^2)}
    - then: quake_share["x"] * F_x + quake_share["y"] * F_y

moment_of_quakes:
  title: {de: Moment aus beiden Bebenrichtungen, en: Moment from both directions of the earthquake}
  symbol: M_E
  for: combination
  takes: {M_x: kN*m, M_y: kN*m}
  unit: kN*m
  cases:
    - {when: direction_combination == "srss", then: sqrt(M_x^2 + M_y^2)}
    - then: quake_share["x"] * M_x + quake_share["y"] * M_y

N_from:
  title: {de: Normalkraft aus einer Bebenrichtung, en: Normal force from one direction of the earthquake}
  symbol: N_E
  for: storey, wall, direction
  unit: kN
  value: amplification * (modal_response.normal[storey, wall] + abs(torsion_response.normal[storey, wall]))

V_from:
  title: {de: Querkraft aus einer Bebenrichtung, en: Shear from one direction of the earthquake}
  symbol: V_E
  for: storey, wall, direction
  unit: kN
  applies: is_shear_wall
  value: amplification * (V_modal + V_accidental)

M_from:
  title: {de: Fußmoment aus einer Bebenrichtung, en: Moment at the foot from one direction of the earthquake}
  symbol: M_E
  for: storey, wall, direction
  unit: kN*m
  applies: is_shear_wall
  value: amplification * (M_modal + M_accidental)

N_swing:
  title: {de: Normalkraft aus Erdbeben, en: Normal force from the earthquake}
  symbol: ΔN_E
  for: storey, wall, combination
  unit: kN
  value: force_of_quakes(N_from["x"], N_from["y"])

V_static:
  title: {de: Querkraft aus Vertikallasten, en: Shear from vertical loads}
  symbol: V_G
  private: no
  output: yes
  for: storey, wall
  unit: kN
  value: shell_statics.shear[storey, wall]

M_static:
  title: {de: Fußmoment aus Vertikallasten, en: Moment at the foot from vertical loads}
  symbol: M_G
  private: no
  output: yes
  for: storey, wall
  unit: kN*m
  value: shell_statics.foot[storey, wall]

M_static_mid:
  title: {de: Moment in Wandmitte aus Vertikallasten, en: Moment at mid-height from vertical loads}
  symbol: M_G,m
  for: storey, wall
  unit: kN*m
  value: shell_statics.middle[storey, wall]

M_static_head:
  title: {de: Kopfmoment aus Vertikallasten, en: Moment at the head from vertical loads}
  symbol: M_G,o
  private: no
  output: yes
  for: storey, wall
  unit: kN*m
  value: shell_statics.head[storey, wall]

M_shell_mid:
  title: {de: Moment des Schalenmodells in Wandmitte, en: Moment of the shell model at mid-height}
  symbol: M_m
  for: storey, wall, combination
  unit: kN*m
  cases:
    - {when: not is_shear_wall, then: "0[kN*m]"}
    - then: abs(M_static_mid) + moment_of_quakes(M_mid_from["x"], M_mid_from["y"])

M_shell_head:
  title: {de: Moment des Schalenmodells am Wandkopf, en: Moment of the shell model at the head}
  symbol: M_o
  for: storey, wall, combination
  unit: kN*m
  cases:
    - {when: not is_shear_wall, then: "0[kN*m]"}
    - then: abs(M_static_head) + moment_of_quakes(M_head_from["x"], M_head_from["y"])

N_least:
  title: {de: Kleinste Normalkraft am Wandkopf, en: Least normal force at the wall's head}
  symbol: N_o,min
  for: storey, wall
  unit: kN
  value: min(N_Ed[k] for k in combinations) - G_wall

# The masonry checks leave the concrete walls out, whose design needs these.
V_concrete_max:
  title: {de: Größte Querkraft am Wandfuß, en: Greatest shear at the foot}
  symbol: V_Ed,max
  output: yes
  for: storey, wall
  unit: kN
  applies: is_shear_wall and not is_masonry_material
  value: max(V_Ed[k] for k in combinations)

M_concrete_max:
  title: {de: Größtes Moment am Wandfuß, en: Greatest moment at the foot}
  symbol: M_Ed,max
  output: yes
  for: storey, wall
  unit: kN*m
  applies: is_shear_wall and not is_masonry_material
  value: max(M_Ed[k] for k in combinations)

N_concrete_min:
  title: {de: Kleinste Normalkraft am Wandfuß, en: Least normal force at the foot}
  symbol: N_Ed,min
  output: yes
  for: storey, wall
  unit: kN
  applies: is_shear_wall and not is_masonry_material
  value: min(N_Ed[k] for k in combinations)

N_concrete_max:
  title: {de: Größte Normalkraft am Wandfuß, en: Greatest normal force at the foot}
  symbol: N_Ed,max
  output: yes
  for: storey, wall
  unit: kN
  applies: is_shear_wall and not is_masonry_material
  value: max(N_Ed[k] for k in combinations)

pier_compressed:
  title: {de: Die Mauerwerkswand bleibt gedrückt, en: The masonry wall stays in compression}
  help:
    de: Das lineare Modell lässt Zug zwischen Wand und Decke zu; Mauerwerk nimmt ihn nicht auf.
    en: The linear model allows tension between wall and slab, which masonry cannot take.
  private: no
  readings: SH4
  part_of: calculation
  for: storey, wall
  applies: is_masonry_material
  require: N_least >= 0
