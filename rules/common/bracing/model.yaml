section:
  title: {de: Gebäudemodell mit Aussteifungselementen, en: Building model with bracing elements}
  applies: has_bracings
  document: ""
  source: mechanics
  private: yes

model_bracings:
  title: {de: Stäbe der Aussteifungselemente, en: Beams of the bracing elements}
  value: >-
    [row(storey=s, name=b, direction=bracing_direction[b], x=x_bracing[b], y=y_bracing[b], skew=beta_bracing[b],
    length=l_bracing[b], thickness=t_bracing[b], EI=EI_bracing[s, b], GA=GA_bracing[s, b],
    rocking=rocking_bracing[b])
    for b in bracings for s in b.storeys]

braced_model:
  title: {de: Kennwerte des Gebäudemodells, en: Properties of the building model}
  readings: [BR1, BR2]
  applies: has_bracings
  procedure: bracing.properties
  with: {floors: model_floors, piers: model_walls, bracings: model_bracings}

T_braced:
  title: {de: Schwingzeit des Gebäudemodells, en: Period of the building model}
  symbol: T_M
  for: direction
  unit: s
  cases:
    - belongs_to: din-4149/10-timber/plan/model
      when: timber_has_hold_downs
      readings: TP1
      note:
        de: Auflast kann die Zuganker geschlossen halten. Ihr Schlupf zählt daher nur in den Verschiebungen.
        en: Weight may keep the hold-downs shut, so their slip counts in the displacements only.
      then: timber_shut_model.period[direction]
    - then: braced_model.period[direction]

bracing_stacks:
  title: {de: Element auf Element, en: Stacks of bracing elements}
  readings: BR1
  applies: has_bracings
  procedure: bracing.stacks
  with: {floors: model_floors, piers: model_walls, bracings: model_bracings}

EI_equivalent:
  title: {de: Ersatzsteifigkeit des Elements, en: Equivalent stiffness of the element}
  help:
    de: Nur zum Vergleich der Geschosse. Die Kräfte folgen aus dem Modell.
    en: Only for comparing storeys. The forces follow from the model.
  symbol: EI_ers
  readings: BR2
  for: storey, bracing
  unit: kN*m^2
  value: EI_bracing / (1 + 3.64 * EI_bracing / (H^2 * GA_bracing) + EI_bracing * rocking_bracing / storey.height)

has_skew_bracings:
  title: {de: Aussteifungselemente stehen schräg, en: Bracing elements stand at an angle}
  value: any(beta_bracing[b] != 0 for b in bracings)

bracings_along:
  title: {de: "Elemente, die in der Richtung wirken", en: Elements that act in the direction}
  for: direction
  value: "[b for b in bracings if bracing_direction[b] == direction or beta_bracing[b] != 0]"

floor_is_flexible:
  title: {de: Weiche Decke, en: Flexible floor}
  readings: BR3
  for: storey
  cases:
    - {when: stated(storey.diaphragm), then: storey.diaphragm == "flexible"}
    - then: stated(attest.rigid_diaphragms) and not otherwise(attest.rigid_diaphragms, true)
  safe_side: A floor that is taken as rigid needs the attestation, which every method asks for.

has_flexible_floors:
  title: {de: Weiche Decken über Aussteifungselementen, en: Flexible floors on bracing elements}
  value: has_bracings and any(floor_is_flexible[s] for s in storeys)

has_only_flexible_floors:
  title: {de: Alle Decken sind weich, en: All floors are flexible}
  value: has_bracings and all(floor_is_flexible[s] for s in storeys)

is_static_model:
  title: {de: Ersatzkräfte am Gebäudemodell, en: Lateral forces on the building model}
  value: has_bracings and method == "lateral-force"

a_load:
  title: {de: Lage der Geschosskraft, en: Place of the storey's force}
  symbol: a_F
  for: storey, direction
  takes: {side: ""}
  unit: m
  cases:
    - {when: floor_is_flexible, readings: BR3, then: "a_M + side * 0.05 * L[across]"}
    - when: torsion_method == "factor"
      then: not_held
      note:
        de: Mit Aussteifungselementen wird die Torsion am Modell gerechnet. Entfernen Sie 'analysis.torsion'.
        en: With bracing elements, torsion is worked out on the model. Remove analysis.torsion.
    - then: a_force_max if side > 0 else a_force_min

static_response:
  title: {de: Antwort des Gebäudemodells auf die Ersatzkräfte, en: Response of the building model to the lateral forces}
  readings: BR2
  for: direction
  applies: is_static_model or has_flexible_light_roof
  procedure: bracing.response
  with:
    floors: model_floors
    piers: model_walls
    bracings: model_bracings
    direction: direction
    loads: >-
      [row(force=F[s], least=a_load[s](-1), greatest=a_load[s](1), pivot=a_S[s], flexible=floor_is_flexible[s])
      for s in storeys]
    slabs: "[bearing_slab[s] for s in storeys]"
    raised: >-
      [row(storey=s, shear=1, moment=M_tot[s] / sum(V_tot[u] * u.height for u in storeys if position(u) >= position(s)))
      for s in storeys if has_roof_shape]

k_static:
  title: {de: Zuschläge auf die Schnittgrößen des Modells, en: Increases of the model's forces}
  symbol: k_E
  for: direction
  cases:
    # Turned principal axes let either period act in either direction.
    - {when: has_skew_walls or has_skew_bracings, readings: BR2, then: "amplification * max(1, F_b[across] / F_b)"}
    - then: amplification

d_s_static:
  title: {de: Verschiebung am ungünstigeren Rand, en: Displacement at the worse edge}
  symbol: d_s,R
  for: storey, direction
  unit: mm
  value: >-
    max(d_s_both(q["x"] * k_static["x"] * static_response["x"].low_edge[storey, direction],
    q["y"] * k_static["y"] * static_response["y"].low_edge[storey, direction]),
    d_s_both(q["x"] * k_static["x"] * static_response["x"].high_edge[storey, direction],
    q["y"] * k_static["y"] * static_response["y"].high_edge[storey, direction]))

# The storey's sensitivity sets a drift against the shear of all modes, which hides a soft mode across skew elements.
theta_skew:
  title: {de: Empfindlichkeit der weichsten Eigenform, en: Sensitivity of the softest mode}
  symbol: θ_T
  readings: BR5
  private: yes
  for: direction
  applies: has_skew_bracings
  value: q * g * (braced_model.period[direction] / (2 * pi))^2 / H
