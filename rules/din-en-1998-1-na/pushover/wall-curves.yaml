# A wall's strength is the shear force at which one of its checks in 10-2 and 10-3 is just met. The
# moment is that force times an arm, so each check can be solved for it.
section:
  title: {de: "Pushover: Last-Verformungskurven der Wände", en: "Pushover: curves of the walls"}
  applies: has_pushover
  source: ziegel-guide
  clause: via Butenweg 6.2.2

analysis.overstrength_from_pushover:
  title: {de: α_u/α_1 aus einer Pushover-Berechnung ermitteln, en: Take α_u/α_1 from a pushover analysis}
  help:
    de: Für lineare Verfahren. Der Verhaltensbeiwert steigt damit bis auf höchstens 2,7.
    en: For the linear methods. It raises the behaviour factor, to 2.7 at most.
  clause: Tab. NA.7
  input: yes-no

analysis.cracked_stiffness:
  title: {de: Anteil der Wandsteifigkeit im Pushover, en: Share of the walls' stiffness in the pushover}
  help:
    de: Gerissene zu ungerissener Steifigkeit. Ohne Angabe gilt die Hälfte. Ungerissen wird stets zusätzlich gerechnet.
    en: Cracked over uncracked stiffness. Unless stated it is a half. The uncracked building is always analysed too.
  source: mechanics
  symbol: k_cr
  input: number
  max: "1"
  plausible: ["0.2", "1"]
  default: "0.5"
  doubted_by: walls_crack
  safe_side: The building is analysed both at half of its stiffness and uncracked, and the worse governs.

is_pushover:
  title: {de: Verformungsbasierter Nachweis, en: Proof by displacements}
  clause: via Butenweg 6.2.1
  value: stated(analysis.method) and analysis.method == "pushover"
  safe_side: Without this choice a linear method makes the proof.

has_pushover:
  title: {de: Eine Pushover-Berechnung wird geführt, en: A pushover analysis is made}
  clause: via Butenweg 6.2.1
  value: is_pushover or (stated(analysis.overstrength_from_pushover) and analysis.overstrength_from_pushover)
  safe_side: Without a pushover a linear method makes the proof, with no overstrength from it.

psi_free:
  title: {de: ψ des Kragarms unter höhenproportionalen Kräften, en: ψ of a cantilever under forces that grow with height}
  symbol: psi_0
  source: mechanics
  for: storey
  cases:
    - when: has_roof_shape
      readings: L24
      then: >-
        (sum(force_share[s] * (z[s] - z + storey.height) for s in storeys if position(s) >= position(storey))
        + force_share[top_storey] * e_roof)
        / (storey.height * sum(force_share[s] for s in storeys if position(s) >= position(storey)))
    - then: >-
        sum(z[s] * m[s] * (z[s] - z + storey.height) for s in storeys if position(s) >= position(storey))
        / (storey.height * sum(z[s] * m[s] for s in storeys if position(s) >= position(storey)))

psi_mode:
  title: {de: ψ des Kragarms unter den Kräften des Pushover, en: ψ of a cantilever under the forces of the pushover}
  clause: ["DIN EN 1996-1-1/NA, NA.K", "DIN EN 1996-1-1/NA, via Butenweg 6.4.1.2"]
  eq: 6.6
  symbol: psi_1
  for: storey, direction
  cases:
    - when: has_roof_shape
      readings: L24
      then: >-
        (sum(push_share[s] * (z[s] - z + storey.height) for s in storeys if position(s) >= position(storey))
        + push_share[top_storey] * e_roof) / (storey.height * shear_share)
    - then: >-
        sum(push_share[s] * (z[s] - z + storey.height) for s in storeys if position(s) >= position(storey))
        / (storey.height * shear_share)

psi_counts:
  title: {de: Angegebenes ψ wird angesetzt, en: The stated ψ is used}
  for: storey, wall
  value: analysis.frame_action and stated(wall_forces[storey, wall].psi)
  safe_side: Without a stated ψ the frame is computed, or the wall is a cantilever.

psi_push:
  title: {de: Momentenverteilungsfaktor im Pushover, en: Moment distribution factor in the pushover}
  symbol: psi_P
  readings: U2
  for: storey, wall
  applies: is_shear_wall
  cases:
    - {when: psi_counts and has_roof_shape, readings: L24, then: "wall_forces[storey, wall].psi + psi_roof"}
    - {when: psi_counts, then: "wall_forces[storey, wall].psi"}
    - {when: in_push_frame, then: psi_relieved(psi_unrestrained)}
    - {then: psi_unrestrained}

# The mode follows from the stiffness, which therefore cannot take ψ from the mode.
psi_elastic:
  title: {de: Momentenverteilungsfaktor für die Steifigkeit, en: Moment distribution factor for the stiffness}
  symbol: psi_k
  readings: U2
  for: storey, wall
  applies: is_shear_wall
  cases:
    - {when: psi_counts and has_roof_shape, readings: L24, then: "wall_forces[storey, wall].psi + psi_roof"}
    - {when: psi_counts, then: "wall_forces[storey, wall].psi"}
    - {when: in_push_frame, then: psi_relieved(psi_stack_free)}
    - {then: psi_stack_free}

h_bend:
  title: {de: "Höhe, auf die sich ψ bezieht", en: Height that ψ refers to}
  symbol: h_ψ
  for: storey, wall
  unit: m
  applies: is_shear_wall
  value: h_clear if psi_counts else storey.height

wall_sections:
  title: {de: "Normalkraft und Hebelarm an Fuß, Mitte und Kopf", en: "Normal force and arm at foot, middle and head"}
  source: mechanics
  for: storey, wall
  applies: is_shear_wall
  value: >-
    [s for n in ([N_static - Delta_N_push, N_static + Delta_N_push] if in_push_frame else [N_static])
    for s in [row(N=n, a=psi_push * h_bend, Phi=Phi_across, N_foot=n),
    row(N=max(n - G_wall / 2, 0[kN]), a=abs(psi_push - 0.5) * h_bend, Phi=Phi_2, N_foot=n),
    row(N=max(n - G_wall, 0[kN]), a=abs(psi_push - 1) * h_bend, Phi=Phi_across, N_foot=n)]]

V_bending:
  title: {de: Tragfähigkeit bei Biegung mit Längskraft, en: Strength in bending with normal force}
  clause: ["DIN EN 1996-1-1/NA, NA.K.2", via Butenweg 6.2.2]
  symbol: V_u,B
  readings: U1
  for: storey, wall
  unit: kN
  applies: is_shear_wall
  cases:
    - {when: N_static <= 0 or Phi_2 * Phi_across <= 0, then: "0[kN]"}
    - then: >-
        min(s.N * wall.length / (2 * s.a) * max(1 - s.N / (s.Phi * A * f_d), 0)
        for s in wall_sections if s.a > 1[mm])

shear_sections:
  title: {de: Schnitte für den Schub, en: Sections for shear}
  help:
    de: Fuß und Mitte, und der Kopf, wo seine Ausmitte größer ist als die am Fuß.
    en: Foot and middle, and the head where its eccentricity exceeds that at the foot.
  readings: Z5
  for: storey, wall
  applies: is_shear_wall
  value: >-
    [s for s in wall_sections if s.N > 0
    and (s.N > s.N_foot - G_wall or s.a * s.N_foot > psi_push * h_bend * s.N)]

c_push:
  title: {de: Verteilung der Schubspannung, en: Distribution of the shear stress}
  clause: DIN EN 1996-1-1/NA, NA.K.3
  symbol: c_P
  for: storey, wall
  applies: is_shear_wall
  value: between(psi_push * h_bend / wall.length, 1, 1.0, 2, 1.5)

f_cohesion:
  title: {de: Reibungsfestigkeit ohne Auflast, en: Sliding strength without load}
  clause: DIN EN 1996-1-1/NA, 3.6.2
  symbol: f_0
  for: wall
  unit: N/mm^2
  applies: is_shear_wall
  value: sliding_strength(0[N/mm^2])

mu_friction:
  title: {de: Reibungsbeiwert, en: Coefficient of friction}
  clause: DIN EN 1996-1-1/NA, 3.6.2
  symbol: mu
  for: wall
  applies: is_shear_wall
  value: (sliding_strength(1[N/mm^2]) - f_cohesion) / 1[N/mm^2]

V_sliding:
  title: {de: Tragfähigkeit bei Reibungsversagen, en: Strength in sliding}
  help:
    de: Der erste Term gilt für die ganz überdrückte Wand, der zweite für die klaffende Fuge.
    en: The first term is for a wall in full compression, the second for a gaping joint.
  clause: ["DIN EN 1996-1-1/NA, NA.K.3", via Butenweg 6.2.2]
  symbol: V_u,R
  for: storey, wall
  unit: kN
  applies: is_shear_wall and V_bending > 0
  value: >-
    min(min((A * f_cohesion + mu_friction * s.N) / (gamma_M * c_push),
    (1.5 * A * f_cohesion + mu_friction * s.N) / (gamma_M * c_push + 3 * s.a * wall.thickness * f_cohesion / s.N))
    for s in shear_sections)

V_unit:
  title: {de: Tragfähigkeit bei Steinzug ohne Auflast, en: Strength for tension in the units without load}
  clause: DIN EN 1996-1-1/NA, 3.6.2
  symbol: V_0
  for: storey, wall
  unit: kN
  applies: is_shear_wall
  value: cracking_strength(0[N/mm^2]) * A / (gamma_M * c_push)

cracking_force:
  title: {de: Querkraft bei Steinzugversagen, en: Shear force at which the units crack}
  help:
    de: Löst V = V_0 · √(x² + n·x) mit der bezogenen überdrückten Länge x = 1,5 − r · V/V_0, höchstens 1.
    en: Solves V = V_0 · √(x² + n·x) with the relative compressed length x = 1.5 − r · V/V_0, at most 1.
  source: mechanics
  symbol: v
  takes: {n_i: "", r_i: ""}
  value: >-
    min(sqrt(1 + n_i), 2 * 1.5 * (1.5 + n_i)
    / (r_i * (3 + n_i) + sqrt((r_i * n_i)^2 + 4 * 1.5 * (1.5 + n_i))))

V_cracking:
  title: {de: Tragfähigkeit bei Steinzugversagen, en: Strength for tension in the units}
  clause: ["DIN EN 1996-1-1/NA, NA.K.3", via Butenweg 6.2.2]
  symbol: V_u,S
  for: storey, wall
  unit: kN
  applies: is_shear_wall and V_bending > 0
  value: >-
    V_unit * min(cracking_force(s.N / (A * f_bt_cal), 3 * s.a * V_unit / (s.N * wall.length))
    for s in shear_sections)

failure_mode:
  title: {de: Versagensform, en: Mode of failure}
  for: storey, wall
  applies: is_shear_wall
  choices:
    bending: {de: Biegung, en: bending}
    sliding: {de: Reibung, en: sliding}
    cracking: {de: Steinzug, en: unit tension}
  cases:
    - {when: "V_bending <= 0 or V_bending < min(V_sliding, V_cracking)", then: '"bending"'}
    - {when: V_sliding < V_cracking, then: '"sliding"'}
    - {then: '"cracking"'}

V_u:
  title: {de: Tragfähigkeit der Wand, en: Strength of the wall}
  for: storey, wall
  unit: kN
  applies: is_shear_wall
  cases:
    - when: has_small_overlap
      then: not_held
      note:
        de: Die Schubtragfähigkeit bei geringem Überbindemaß ist nicht hinterlegt.
        en: The shear resistance with a small overlap is not included.
    - when: is_loaded_off_centre or is_chased
      then: not_held
      note:
        de: Die Wandkurven gelten für mittige Vertikallast und den vollen Querschnitt. Wählen Sie ein lineares Verfahren.
        en: The walls' curves hold for a centred vertical load and the whole section. Choose a linear method.
    - {when: V_bending <= 0, then: V_bending}
    - {then: "min(V_bending, V_sliding, V_cracking)"}

h_drift:
  title: {de: Wandhöhe für die Verformungskapazität, en: Height of the wall for its drift limit}
  symbol: H_W
  for: storey
  unit: m
  cases:
    - {when: stated(storey.clear_height), then: storey.clear_height}
    - {then: storey.height - storey.slab_thickness}
  safe_side: The clear height follows from the storey and its slab, or those are asked for.

sigma_0:
  title: {de: Mittlere Vertikalspannung am Wandkopf, en: Mean vertical stress at the head}
  for: storey, wall
  unit: N/mm^2
  applies: is_shear_wall
  cases:
    - {when: in_push_frame, readings: U15, then: "max(N_static + Delta_N_push - G_wall, 0[kN]) / A"}
    - then: max(N_static - G_wall, 0[kN]) / A

attest.drift_limit_by_stress:
  title:
    de: Nach NCI zu 9.4 (6) gilt 0,004 H bei geringer Spannung auch für Steinzugversagen
    en: By NCI to 9.4 (6), 0.004 H holds at low stress for unit tension too
  help:
    de: Freiwillig, nach Ihrem Exemplar der Norm. Ohne Bestätigung gilt bei Steinzugversagen 0,003 H.
      In Versuchen versagten solche Wände teils schon unter 0,003 H.
    en: Optional, from your copy of the standard. Unless attested, unit tension has 0.003 H.
      In tests, some such walls failed below 0.003 H.
  clause: NCI 9.4 (6)
  input: yes-no
  untestable:
    de: Bestätigt wird der Wortlaut der Norm, keine Eigenschaft des Bauwerks.
    en: It attests the standard's wording, not a property of the building.

drift_limit:
  title: {de: Verformungskapazität der Wand, en: Drift limit of the wall}
  clause: [NCI 9.4 (6), via Butenweg 6.2.2]
  symbol: d_u,W
  for: storey, wall
  unit: mm
  applies: is_shear_wall
  cases:
    - {when: failure_mode == "bending", then: 0.006 * h_drift^2 / wall.length * psi_push}
    - {when: failure_mode == "sliding" and sigma_0 <= 0.15 * f_k, then: 0.004 * h_drift}
    - when: sigma_0 <= 0.15 * f_k and otherwise(attest.drift_limit_by_stress, false)
      readings: U3
      then: 0.004 * h_drift
    - {readings: U3, then: 0.003 * h_drift}
  safe_side: Without the attestation the smaller limit holds.

k_wall:
  title: {de: Steifigkeit der Wand im Geschoss, en: Stiffness of the wall in the storey}
  help:
    de: Aus der Formänderungsarbeit des Geschosses, also mit der Verdrehung, die es nach oben weitergibt.
    en: From the storey's strain energy, and so with the rotation that it passes upwards.
  source: mechanics
  symbol: k_W
  readings: U4
  for: storey, wall
  unit: kN/m
  applies: is_shear_wall
  value: >-
    analysis.cracked_stiffness
    / (storey.height^3 * (psi_elastic^2 - psi_elastic + 1 / 3) / (E * I) + 1.2 * storey.height / (G * A))
