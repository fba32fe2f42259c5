section:
  title: {de: "Stahl: Steifigkeit der Verbände und Rahmen", en: "Steel: stiffness of braced bays and frames"}
  clause: 6.1 (1)
  source: mechanics
  private: yes

is_steel_bracing:
  title: {de: Das Element hat eine Bauart in Stahl, en: The element has a steel type}
  safe_side: Any other element is asked for its stiffness and its resistances.
  for: bracing
  value: stated(bracing.steel_types)

steel_type_in:
  title: {de: Bauart im Geschoss, en: Type in the storey}
  for: storey, bracing
  cases:
    - when: count(t for t in bracing.steel_types if storey in t.storeys) == 1
      then: first([t for t in bracing.steel_types if storey in t.storeys])
    - then: not_held
      note:
        de: Das Element braucht in jedem seiner Geschosse genau eine Bauart.
        en: The element needs exactly one type in each of its storeys.

steel_type_column:
  title: {de: Querschnittswerte der Stützen, en: Section properties of the columns}
  readings: SP2
  for: steel_type
  procedure: catalogue.section
  with: {name: steel_type.column}

steel_type_beam:
  title: {de: Querschnittswerte der Riegel, en: Section properties of the beams}
  readings: SP2
  for: steel_type
  procedure: catalogue.section
  with: {name: steel_type.beam}

steel_type_brace:
  title: {de: Querschnittswerte der Verbandstäbe, en: Section properties of the braces}
  readings: SP2
  for: steel_type
  procedure: catalogue.section
  with: {name: steel_type.brace}

steel_A_column:
  title: {de: Querschnittsfläche der Stütze, en: Area of the column}
  symbol: A_S
  for: storey, bracing
  unit: cm^2
  value: steel_type_column[steel_type_in].A

steel_I_column:
  title: {de: Flächenmoment der Stütze, en: Second moment of the column}
  symbol: I_S
  for: storey, bracing
  unit: cm^4
  value: steel_type_column[steel_type_in].I_y

steel_A_beam:
  title: {de: Querschnittsfläche des Riegels, en: Area of the beam}
  symbol: A_R
  for: storey, bracing
  unit: cm^2
  value: steel_type_beam[steel_type_in].A

steel_I_beam:
  title: {de: Flächenmoment des Riegels, en: Second moment of the beam}
  symbol: I_R
  for: storey, bracing
  unit: cm^4
  value: steel_type_beam[steel_type_in].I_y

steel_A_brace:
  title: {de: Querschnittsfläche des Verbandstabs, en: Area of the brace}
  symbol: A_D
  for: storey, bracing
  unit: cm^2
  value: steel_type_brace[steel_type_in].A

steel_levels:
  title: {de: Geschosse des Elements von unten, en: Storeys of the element from below}
  for: bracing
  value: '[s for s in storeys if s in bracing.storeys]'

steel_bay:
  title: {de: Feldweite, en: Width of a bay}
  symbol: l_F
  for: bracing
  unit: m
  value: l_bracing / bracing.bays

steel_is_fixed:
  title: {de: Eingespannter Rahmen, en: Frame with fixed bases}
  for: bracing
  value: bracing.kind == "frame" and steel_type_in[first(steel_levels)].fixed_base

steel_is_v:
  title: {de: V-Verband, en: V bracing}
  for: storey, bracing
  value: bracing.kind != "frame" and steel_type_in.pattern == "v"

steel_alpha:
  title: {de: Neigung der Verbandstäbe, en: Inclination of the braces}
  symbol: alpha
  for: storey, bracing
  unit: deg
  cases:
    - when: steel_is_v
      then: atan(2 * storey.height / l_bracing)
    - then: atan(storey.height / l_bracing)

steel_l_brace:
  title: {de: Länge des Verbandstabs, en: Length of the brace}
  symbol: l_D
  for: storey, bracing
  unit: m
  value: storey.height / sin(steel_alpha)

steel_l_k:
  title: {de: Knicklänge für die Schlankheitsgrenze, en: Buckling length for the limit of slenderness}
  symbol: l_k
  readings: SP2
  for: storey, bracing
  unit: m
  cases:
    - when: steel_is_v
      then: steel_l_brace
    - then: steel_l_brace / 4

steel_unit_weight:
  title: {de: Wichte von Stahl, en: Unit weight of steel}
  symbol: gamma
  readings: SP2
  applies: steel_rules_apply
  unit: kN/m^3
  value: 78.5[kN/m^3]

steel_G:
  title: {de: Eigengewicht der Stäbe und der Verkleidung, en: Weight of the members and the cladding}
  symbol: G
  safe_side: Cladding that is not stated here belongs to the storey's loads, which model_complete covers.
  for: storey, bracing
  unit: kN
  value: >-
    steel_unit_weight * ((bracing.bays + 1) * steel_A_column * storey.height + steel_A_beam * l_bracing
    + (0 if bracing.kind == "frame" else 2 * steel_A_brace * steel_l_brace))
    + (bracing.weight * l_bracing * storey.height if stated(bracing.weight) else 0)

steel_skeleton:
  title: {de: Stäbe des Rahmens, en: Members of the frame}
  for: bracing
  value: >-
    [row(name=s, height=s.height, EI_column=steel_E * steel_I_column[s], EA_column=steel_E * steel_A_column[s],
    EI_beam=steel_E * steel_I_beam[s], EA_diagonal=0[kN]) for s in steel_levels]

steel_frame_stiffness:
  title: {de: Steifigkeit des Rahmens, en: Stiffness of the frame}
  readings: SP1
  for: bracing
  procedure: skeleton.stiffness
  with:
    bays: "[steel_bay for n in numbers(bracing.bays)]"
    storeys: steel_skeleton
    fixed: steel_is_fixed
    pattern: "[z[s] * m[s] / 1[t*m] for s in steel_levels]"

# With crossed diagonals the second term is what the compressed column shortens beyond beam theory.
steel_GA:
  title: {de: Schubsteifigkeit aus den Stäben, en: Shear stiffness from the members}
  symbol: GA
  readings: SP1
  for: storey, bracing
  unit: kN
  cases:
    - when: bracing.kind == "frame"
      then: steel_frame_stiffness.GA[storey]
    - when: steel_is_v
      then: 2 * steel_E * steel_A_brace * cos(steel_alpha)^2 * sin(steel_alpha)
    - then: >-
        steel_E / (1 / (steel_A_brace * cos(steel_alpha)^2 * sin(steel_alpha))
        + tan(steel_alpha)^2 / (3 * steel_A_column))

steel_bay_bends:
  title: {de: Die Stützen des Verbands dehnen sich, en: The columns of the bay strain}
  for: storey, bracing
  # As a case, so that forms ask for the type only where an element names one.
  cases:
    - when: has_bracings and is_steel_bracing
      then: bracing.kind != "frame" and not (steel_is_v and storey == last(steel_levels))
    - then: "false"

steel_moment_ratio:
  title: {de: Kippmoment am Fuß zu dem am Kopf, en: Overturning moment at the foot over that at the head}
  symbol: r
  for: storey, bracing
  value: >-
    1 + storey.height * sum(z[s] * m[s] for s in steel_levels if position(s) >= position(storey))
    / sum(z[s] * m[s] * (z[s] - z) for s in steel_levels if position(s) > position(storey))

# The columns of a V carry only the moment at the storey's head; the factor equates the strain energy.
steel_EI:
  title: {de: Biegesteifigkeit aus den Stützen, en: Bending stiffness from the columns}
  symbol: EI
  readings: SP1
  for: storey, bracing
  unit: kN*m^2
  cases:
    - when: steel_is_v
      then: steel_E * steel_A_column * l_bracing^2 / 2 * (1 + steel_moment_ratio + steel_moment_ratio^2) / 3
    - then: steel_E * steel_A_column * l_bracing^2 / 2
