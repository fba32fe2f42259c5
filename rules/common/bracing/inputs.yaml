# Each material adds its own fields, and its own case to EI_bracing, GA_bracing and G_bracing.
section:
  title: {de: Aussteifungselemente, en: Bracing elements}
  document: ""
  source: mechanics

bracings:
  title: {de: Aussteifungselemente, en: Bracing elements}
  member: {de: Aussteifung, en: bracing}
  help:
    de: Holztafeln, Verbände und Rahmen im Grundriss. Betonwände und Kerne stehen in der Liste der Wände.
    en: Timber panels, braced bays and frames in the plan. Concrete walls and cores stand in the list of walls.
  index: bracing
  optional: yes
  limit: 1000
  safe_side: An element that is not listed braces nothing.
  fields:
    name:
      title: {de: Element, en: Element}
      aliases: [Nr., Pos., Position, Bezeichnung]
      input: text
    kind:
      title: {de: Art, en: Kind}
      input: choice
      choices:
        timber-panel: {de: Holztafel, en: timber panel}
        braced-bay: {de: Verband, en: braced bay}
        frame: {de: Rahmen, en: frame}
        concrete-frame: {de: Stahlbetonrahmen, en: concrete frame}
      default: '"timber-panel" if bracing_names_panel else "concrete-frame" if bracing_has_concrete_bays else "braced-bay"'
      default_when: bracing_names_panel or bracing_has_concrete_bays or bracing_names_pattern
      safe_side: Only a timber panel names a build-up, only a concrete frame concrete bays, and only a braced bay a pattern.
    x_1: {title: {de: "Anfang, x", en: "Start, x"}, input: number, unit: m, sign: any}
    y_1: {title: {de: "Anfang, y", en: "Start, y"}, input: number, unit: m, sign: any}
    x_2: {title: {de: "Ende, x", en: "End, x"}, input: number, unit: m, sign: any}
    y_2: {title: {de: "Ende, y", en: "End, y"}, input: number, unit: m, sign: any}
    storeys:
      title: {de: Geschosse, en: Storeys}
      help: {de: Ohne Angabe steht das Element in allen., en: Without it the element stands in all.}
      input: list of storeys
      default: storeys
      safe_side: An empty cell is the way to say that the element stands in every storey.
    bears:
      title: {de: Trägt die Decke, en: Bears the slab}
      input: yes-no
      default: "true"
      safe_side: An element under a slab is loaded by it, as a wall is.
    EI:
      title: {de: Biegesteifigkeit, en: Bending stiffness}
      help:
        de: Des ganzen Elements als Kragarm. Ohne Angabe verformt es sich nur durch Schub.
        en: Of the whole element as a cantilever. Without it the element deforms in shear alone.
      input: number
      unit: kN*m^2
    GA:
      title: {de: Schubsteifigkeit, en: Shear stiffness}
      input: number
      unit: kN
    stiffness:
      title: {de: Geschosssteifigkeit, en: Storey stiffness}
      help:
        de: Querkraft je Geschossverschiebung, anstelle von EI und GA.
        en: Shear over storey drift, in place of EI and GA.
      symbol: k
      input: number
      unit: kN/m
    weight:
      title: {de: Eigengewicht je Ansichtsfläche, en: Self-weight per area of elevation}
      symbol: g_A
      input: number
      unit: kN/m^2
      sign: non-negative
      plausible: [0 kN/m^2, 25 kN/m^2]
    V_Rd:
      title: {de: Aufnehmbare Querkraft, en: Shear resistance}
      help:
        de: Aus eigener Bemessung, samt Anschlüssen und Verankerung.
        en: From a design of your own, with connections and anchorage.
      input: number
      unit: kN
    M_Rd:
      title: {de: Aufnehmbares Kippmoment, en: Resistance to overturning}
      input: number
      unit: kN*m

storeys.diaphragm:
  title: {de: Scheibenwirkung der Decke, en: Diaphragm action of the floor}
  help:
    de: Eine weiche Decke über Aussteifungselementen verteilt nach Einzugsmassen. Die Bestätigung steifer
      Decken gilt dann für die übrigen.
    en: A flexible floor on bracing elements distributes by tributary mass. The attestation of stiff slabs
      then speaks of the others.
  input: choice
  choices:
    rigid: {de: starr, en: rigid, aliases: [steif]}
    flexible: {de: weich, en: flexible, aliases: [nachgiebig]}

has_bracings:
  title: {de: Der Grundriss hat Aussteifungselemente, en: The plan has bracing elements}
  private: yes
  value: count(bracings) > 0

bracing_has_concrete_bays:
  title: {de: Das Element hat Felder aus Stahlbeton, en: The element has concrete bays}
  private: yes
  for: bracing
  cases:
    - belongs_to: din-4149/08-concrete/frames/model
      when: stated(bracing.concrete_bays)
      then: "true"
    - then: "false"
  safe_side: Without them the kind is asked for.

bracing_names_panel:
  title: {de: Das Element nennt eine Holztafel, en: The element names a timber panel}
  private: yes
  for: bracing
  cases:
    - {belongs_to: din-4149/10-timber/plan/model, when: has_bracings and timber_is_built_up, then: "true"}
    - then: "false"

bracing_names_pattern:
  title: {de: Die Bauart des Elements ist ein Verband, en: The element's type is a braced bay}
  private: yes
  for: bracing
  cases:
    - belongs_to: din-4149/09-steel/plan/model
      when: has_bracings and is_steel_bracing
      then: all(stated(t.pattern) and not stated(t.fixed_base) for t in bracing.steel_types)
    - then: "false"
  safe_side: A type that could be a frame too leaves the kind to be asked for.

has_only_bracings:
  title: {de: Der Grundriss hat Aussteifungselemente und keine Wände, en: The plan has bracing elements and no walls}
  private: yes
  value: has_bracings and not known(walls) and not is_masonry
  safe_side: A masonry building is still asked for its walls.

bracing_stands_in:
  title: {de: Element steht im Geschoss, en: Element stands in the storey}
  private: yes
  for: storey, bracing
  restricts: yes
  value: storey in bracing.storeys

bracings_in:
  title: {de: Aussteifungselemente des Geschosses, en: Bracing elements of the storey}
  private: yes
  for: storey
  value: "[b for b in bracings if bracing_stands_in[b]]"

l_bracing:
  title: {de: Länge des Elements, en: Length of the element}
  private: yes
  symbol: l
  for: bracing
  unit: m
  value: sqrt((bracing.x_2 - bracing.x_1)^2 + (bracing.y_2 - bracing.y_1)^2)

bracing_direction:
  title: {de: Nächste Achse des Elements, en: Nearer axis of the element}
  private: yes
  for: bracing
  cases:
    # The two diagonals of the plan go to different axes.
    - when: abs(bracing.x_2 - bracing.x_1) == abs(bracing.y_2 - bracing.y_1)
      then: first(directions) if (bracing.x_2 - bracing.x_1) * (bracing.y_2 - bracing.y_1) >= 0 else last(directions)
    - then: first(directions) if abs(bracing.x_2 - bracing.x_1) > abs(bracing.y_2 - bracing.y_1) else last(directions)

beta_bracing:
  title: {de: Winkel des Elements zur nächsten Achse, en: Angle of the element to the nearer axis}
  private: yes
  symbol: beta
  for: bracing
  unit: deg
  cases:
    - {when: bracing_direction == "x", then: atan((bracing.y_2 - bracing.y_1) / (bracing.x_2 - bracing.x_1))}
    - then: atan((bracing.x_2 - bracing.x_1) / (bracing.y_2 - bracing.y_1))

x_bracing:
  title: {de: "Mitte des Elements, x", en: "Centre of the element, x"}
  private: yes
  symbol: x
  for: bracing
  unit: m
  value: (bracing.x_1 + bracing.x_2) / 2

y_bracing:
  title: {de: "Mitte des Elements, y", en: "Centre of the element, y"}
  private: yes
  symbol: y
  for: bracing
  unit: m
  value: (bracing.y_1 + bracing.y_2) / 2

t_bracing:
  title: {de: Breite des Elements im Grundriss, en: Width of the element in the plan}
  help: {de: Sie entscheidet nur über die Flucht., en: It only decides what stands in line.}
  private: yes
  symbol: t
  readings: BR1
  for: bracing
  unit: m
  cases:
    - then: 0.2[m]

GA_bracing:
  title: {de: Schubsteifigkeit des Elements, en: Shear stiffness of the element}
  symbol: GA
  output: yes
  for: storey, bracing
  unit: kN
  cases:
    - {belongs_to: din-4149/09-steel/plan/model, when: has_bracings and is_steel_bracing, then: steel_GA}
    - belongs_to: din-4149/08-concrete/frames/model
      when: rc_has_frames and rc_is_frame
      then: rc_frame_stiffness.GA[storey]
    - belongs_to: din-4149/10-timber/plan/model
      when: has_bracings and timber_is_built_up
      then: 1 / (1 / timber_GA_boards + 1 / timber_GA_fasteners)
    - {when: stated(bracing.stiffness), then: bracing.stiffness * storey.height}
    - {when: stated(bracing.GA), then: bracing.GA}
    - {when: stated(bracing.EI), then: 1000000 * bracing.EI / storey.height^2, note: {de: Schubstarr., en: Rigid in shear.}}
    - then: bracing.stiffness * storey.height
  safe_side: Without any stiffness one is asked for.

EI_bracing:
  title: {de: Biegesteifigkeit des Elements, en: Bending stiffness of the element}
  symbol: EI
  output: yes
  for: storey, bracing
  unit: kN*m^2
  cases:
    - {belongs_to: din-4149/09-steel/plan/model, when: has_bracings and steel_bay_bends, then: steel_EI}
    - belongs_to: din-4149/10-timber/plan/model
      when: has_bracings and timber_is_built_up
      then: bracing.panel.chord_EA * l_bracing^2 / 2
    - {when: stated(bracing.EI), then: bracing.EI}
    - {then: 10000 * GA_bracing * H^2, note: {de: Biegestarr., en: Rigid in bending.}}
  safe_side: Without it the shear stiffness holds the whole deformation.

G_bracing:
  title: {de: Eigengewicht des Elements im Geschoss, en: Weight of the element in the storey}
  symbol: G
  output: yes
  for: storey, bracing
  unit: kN
  cases:
    - {belongs_to: din-4149/09-steel/plan/model, when: has_bracings and is_steel_bracing, then: steel_G}
    - belongs_to: din-4149/08-concrete/frames/model
      when: rc_has_frames and rc_is_frame
      then: rc_frame_n_columns * rc_frame_G_column + rc_beam_weight[rc_frame_beam] * l_bracing
    - belongs_to: din-4149/10-timber/plan/model
      when: has_bracings and timber_is_built_up and not stated(bracing.weight)
      then: bracing.panel.weight * l_bracing * storey.height
    - then: bracing.weight * l_bracing * storey.height
  safe_side: Without a weight of its own or of its material, one is asked for.

rocking_bracing:
  title: {de: Drehnachgiebigkeit am Fuß des Elements, en: Rotational flexibility at the foot of the element}
  private: yes
  symbol: c_φ
  for: bracing
  unit: 1/kNm
  cases:
    - belongs_to: din-4149/10-timber/plan/model
      when: has_bracings and timber_is_built_up
      readings: TP1
      then: 1 / (bracing.panel.hold_down_K * l_bracing^2)
    - then: 0

q_bracing:
  title: {de: Verhaltensbeiwert des Elements, en: Behaviour factor of the element}
  private: yes
  symbol: q
  readings: BR4
  for: bracing
  cases:
    - {belongs_to: din-4149/09-steel/plan/model, when: has_bracings and is_steel_bracing, then: "steel_q_used[bracing_direction]"}
    - belongs_to: din-4149/08-concrete/frames/model
      when: rc_has_frames and rc_is_frame
      then: rc_q[bracing_direction]
    - belongs_to: din-4149/10-timber/plan/model
      when: has_bracings and timber_is_built_up
      clause: 10.2 (4)
      then: min(timber_q_used[d] for d in directions if d == bracing_direction or beta_bracing != 0)
    - then: 1.5

bracing_has_own_rules:
  title: {de: Regeln seines Baustoffs weisen das Element nach, en: The rules of its material verify the element}
  private: yes
  for: bracing
  cases:
    - {belongs_to: din-4149/09-steel/plan/model, when: has_bracings and is_steel_bracing, then: "true"}
    - belongs_to: din-4149/08-concrete/frames/model
      when: rc_has_frames and rc_is_frame
      then: "true"
    - belongs_to: din-4149/10-timber/plan/model
      when: has_bracings and timber_is_built_up
      then: "true"
    - then: "false"
