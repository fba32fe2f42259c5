section:
  title: {de: "Modalanalyse: Modell", en: "Modal analysis: the model"}
  document: ""
  source: mechanics
  applies: is_modal

analysis.model:
  title: {de: Modell der Modalanalyse, en: Model of the modal analysis}
  help:
    de: Ohne Angabe räumlich. Zwei ebene Modelle erlaubt die Norm nur bei geeignetem Grundriss. Das
      Schalenmodell erfasst auch die Biegung der Decken.
    en: Spatial unless stated. The standard permits two planar models only for a suitable plan. The shell
      model also takes in the bending of the slabs.
  input: choice
  choices:
    spatial: {de: räumliches Modell, en: spatial model, aliases: [räumlich, 3D]}
    planar: {de: zwei ebene Modelle, en: two planar models, aliases: [eben, 2D]}
    shell: {de: Schalenmodell, en: shell model, aliases: [Schalen, FEM]}
  default: '"spatial"'
  safe_side: The spatial model is permitted for every plan.

is_modal:
  title: {de: Modalanalyse am Wandmodell, en: Modal analysis of the wall model}
  value: otherwise(method == "modal" and has_wall_model and (known(walls) or has_bracings or stated(analysis.method)), false)
  safe_side: Where it is false, a modal method has no wall forces and they stay open.

is_spatial:
  title: {de: Räumliches Modell, en: Spatial model}
  value: is_modal and analysis.model != "planar"

is_shell:
  title: {de: Schalenmodell gewählt, en: Shell model chosen}
  private: yes
  cases:
    - belongs_to: common/shell/model
      when: stated(analysis.model) and analysis.model == "shell"
      then: has_wall_model and (not stated(analysis.method) or analysis.method == "modal")
    - then: "false"
  safe_side: Where the shell model is asked for and this is false, method_permitted is open.

shells:
  title: {de: Schalenmodell anstelle der Wandstäbe, en: Shell model in the place of the walls as beams}
  private: yes
  cases:
    - {belongs_to: common/shell/model, when: is_shell, then: "[shell_model]"}
    - {then: "[]"}

EI_beam:
  title: {de: Biegesteifigkeit des Wandstabs, en: Bending stiffness of the wall as a beam}
  symbol: EI_B
  for: wall
  unit: kN*m^2
  value: E * I

GA_beam:
  title: {de: Schubsteifigkeit des Wandstabs, en: Shear stiffness of the wall as a beam}
  help:
    de: Mit dem ganzen Querschnitt, wie in der Ersatzsteifigkeit nach Müller und Keintzel.
    en: With the whole section, as in Müller and Keintzel's equivalent stiffness.
  symbol: GA_B
  for: wall
  unit: kN
  value: G * A

model_floors:
  title: {de: Decken des Modells, en: Floors of the model}
  value: >-
    [row(name=s, height=s.height, mass=m[s], x=x_M[s], y=y_M[s], radius=l_s[s],
    rocking_x=base_rocking["x"], rocking_y=base_rocking["y"]) for s in storeys]

model_walls:
  title: {de: Wandstäbe des Modells, en: Wall beams of the model}
  value: >-
    [row(storey=s, wall=w, direction=d, offset=offset[w], station=station_in_stack[w], skew=beta[w],
    length=w.length, thickness=w.thickness, EI=EI_beam[w], GA=GA_beam[w])
    for s in storeys if not is_shell for d in directions for w in shear_walls[s, d]]
