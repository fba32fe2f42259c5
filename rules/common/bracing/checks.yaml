section:
  title: {de: Nachweis der Aussteifungselemente, en: Verification of the bracing elements}
  document: ""
  source: mechanics

bracing_elements:
  title: {de: Aussteifungselemente, en: Bracing elements}
  part_of: calculation
  applies: has_bracings
  all: [bracing_method_held, bracing_described_once, slabs_carry_bracings, bracing_shear, bracing_moment]

bracing_method_held:
  title: {de: Das Verfahren erfasst die Aussteifungselemente, en: The method covers the bracing elements}
  applies: has_bracings
  require:
    - when: analysis.frame_action
      then: not_held
      asks: analysis.frame_action
      note:
        de: Die Rahmenwirkung der Decken ist neben Aussteifungselementen nicht hinterlegt.
        en: Frame action of the slabs is not held beside bracing elements.
    - when: not is_static_model and ((has_flexible_floors and not has_flexible_light_roof) or is_shell or not is_spatial)
      then: not_held
      asks: analysis.method
      note:
        de: Aussteifungselemente werden mit Ersatzkräften gerechnet, bei starren Decken auch multimodal am räumlichen Modell.
        en: Bracing elements are analysed by lateral forces, and under rigid floors by the modes of the spatial model too.
    - then: has_only_flexible_floors or attest.rigid_diaphragms

bracing_described_once:
  title: {de: Die Steifigkeit ist nur einmal angegeben, en: The stiffness is stated only once}
  for: bracing
  applies: stated(bracing.stiffness) and (stated(bracing.EI) or stated(bracing.GA))
  require:
    - then: not_held
      asks: bracings
      note:
        de: Geben Sie entweder die Geschosssteifigkeit an oder EI und GA.
        en: State either the storey stiffness, or EI and GA.
  safe_side: It only objects to entries that contradict each other.

bracing_overhang:
  title: {de: Überstand des Elements über die Außenmaße, en: Reach of the element beyond the overall lengths}
  private: yes
  symbol: ü
  for: storey, bracing
  unit: m
  value: >-
    max(0[m], origin["x"] - min(bracing.x_1, bracing.x_2), max(bracing.x_1, bracing.x_2) - origin["x"] - L["x"],
    origin["y"] - min(bracing.y_1, bracing.y_2), max(bracing.y_1, bracing.y_2) - origin["y"] - L["y"])

bracing_in_plan:
  title: {de: Lage des Elements im Grundriss, en: Position of the element in the plan}
  help:
    de: Ein Ende liegt neben dem Gebäude. Prüfen Sie Koordinaten, Einheit und Geschosse.
    en: An end lies beside the building. Check the coordinates, their unit and the storeys.
  role: evidence
  doubts: bracings
  readings: BR1
  for: storey, bracing
  required_when: has_bracings
  require: bracing_overhang <= 0.5[m]

slabs_carry_bracings:
  title: {de: Die Decke trägt die Elemente auf ihr, en: The slab carries the elements that stand on it}
  applies: has_bracings and count(bracing_stacks.on_slabs) > 0
  require: attest.walls_on_slabs_carried

bracing_shear:
  title: {de: Querkraft des Elements, en: Shear in the element}
  readings: BR4
  for: storey, bracing
  applies: not bracing_has_own_rules or stated(bracing.V_Rd)
  require: V_Ed_bracing <= bracing.V_Rd
  utilisation: yes
  safe_side: Without it the rules of the material verify the element.

bracing_moment:
  title: {de: Kippmoment des Elements, en: Overturning of the element}
  readings: BR4
  for: storey, bracing
  applies: not bracing_has_own_rules or stated(bracing.M_Rd)
  require: max(M_Ed_bracing, M_head_bracing) <= bracing.M_Rd
  utilisation: yes
  safe_side: Without it the rules of the material verify the element.

bracings_continuous:
  title: {de: Die Aussteifungselemente laufen durch, en: The bracing elements run through}
  readings: BR1
  role: criterion
  part_of: regular_in_elevation
  applies: has_bracings and any(count(b.storeys) < count(storeys) for b in bracings)
  require: count(bracing_stacks.on_slabs) + count(bracing_stacks.ending) == 0

no_flexible_floor:
  title: {de: Keine weiche Decke, en: No flexible floor}
  readings: BR3
  role: criterion
  part_of: regular_in_plan
  for: storey
  applies: stated(storey.diaphragm)
  require: storey.diaphragm == "rigid"
  safe_side: Without the entry the attestation of stiff slabs decides.

flexible_floor_on_bracings:
  title: {de: Aussteifung unter einer weichen Decke, en: Bracing under a flexible floor}
  help:
    de: Die Decke ist als weich angegeben. Schubwände brauchen eine steife Decke über sich.
    en: The floor is stated to be flexible. Shear walls need a stiff slab above them.
  readings: BR3
  role: evidence
  refutes: attest.rigid_diaphragms
  for: storey
  applies: stated(storey.diaphragm) and storey.diaphragm == "flexible"
  require: count(bracings_in) > 0 and count(walls_in) == 0
  safe_side: Without the entry the attestation speaks of this floor too.
