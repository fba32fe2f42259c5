# The edition supplies E[material] and G[material].
section:
  title: {de: Steifigkeit, en: Stiffness}
  document: ""
  source: mechanics

I:
  title: {de: Flächenmoment der Wand, en: Second moment of area of the wall}
  for: wall
  unit: m^4
  value: wall.thickness * wall.length^3 / 12

EI_of:
  title: {de: Biegesteifigkeit mit Schubanteil, en: Bending stiffness reduced for shear}
  symbol: EI
  private: yes
  for: wall
  takes: {E_w: N/mm^2, G_w: N/mm^2}
  unit: kN*m^2
  value: E_w * I / (1 + 3.64 * E_w * I / (H^2 * G_w * A))

EI:
  title: {de: Biegesteifigkeit mit Schubanteil, en: Bending stiffness reduced for shear}
  help:
    de: Ersatzsteifigkeit eines Kragarms unter Dreieckslast nach Müller und Keintzel.
    en: Equivalent stiffness of a cantilever under a triangular load, after Müller and Keintzel.
  for: wall
  unit: kN*m^2
  value: EI_of(E, G)

EI_sum:
  title: {de: Summe der Steifigkeiten, en: Sum of stiffnesses}
  symbol: ΣEI
  for: plan, direction
  unit: kN*m^2
  cases:
    - when: has_bracings
      then: >-
        sum(EI[w] * n_wall[w]^2 for w in bracing_walls_in) + sum(EI_equivalent[plan, b]
        * (cos(beta_bracing[b]) if bracing_direction[b] == direction else sin(beta_bracing[b]))^2 for b in bracings_in[plan])
    - belongs_to: common/analysis/skew-walls
      when: has_skew_walls
      then: K_principal
    - then: sum(EI[w] for w in shear_walls)

x_S:
  title: {de: "Steifigkeitsmittelpunkt, x", en: "Centre of stiffness, x"}
  for: plan
  unit: m
  cases:
    - when: has_bracings
      then: braced_model.centre[plan, "y"]
    - belongs_to: common/analysis/skew-walls
      when: has_skew_walls
      then: sum(s_sway[w, "y"] * lever_origin[w] for w in bracing_walls_in)
    - then: sum(EI[w] * w.x for w in shear_walls["y"]) / EI_sum["y"]

y_S:
  title: {de: "Steifigkeitsmittelpunkt, y", en: "Centre of stiffness, y"}
  for: plan
  unit: m
  cases:
    - when: has_bracings
      then: braced_model.centre[plan, "x"]
    - belongs_to: common/analysis/skew-walls
      when: has_skew_walls
      then: -sum(s_sway[w, "x"] * lever_origin[w] for w in bracing_walls_in)
    - then: sum(EI[w] * w.y for w in shear_walls["x"]) / EI_sum["x"]

e_0:
  title: {de: Tatsächliche Exzentrizität, en: Structural eccentricity}
  help: {de: Quer zur Erdbebenrichtung gemessen., en: Measured across the direction of the earthquake.}
  for: plan, direction
  unit: m
  cases:
    - {when: not has_wall_model, then: not_held}
    - {then: abs(y_M - y_S) if direction == "x" else abs(x_M - x_S)}

mass_is_beyond:
  title: {de: M liegt auf der positiven Seite von S, en: M lies on the positive side of S}
  for: plan, direction
  value: y_M >= y_S if direction == "x" else x_M >= x_S

r_S:
  title: {de: Abstand der Wand vom Steifigkeitsmittelpunkt, en: Distance of the wall from the centre of stiffness}
  for: plan, wall
  unit: m
  cases:
    - belongs_to: common/analysis/skew-walls
      when: has_skew_walls
      then: >-
        cos(beta) * (wall.y - y_S) - sin(beta) * (wall.x - x_S) if wall.direction == "x"
        else cos(beta) * (wall.x - x_S) - sin(beta) * (wall.y - y_S)
    - then: wall.y - y_S if wall.direction == "x" else wall.x - x_S

r:
  title: {de: "Hebelarm der Wand, positiv zum Massenschwerpunkt", en: "Lever arm of the wall, positive towards the centre of mass"}
  for: plan, wall
  unit: m
  value: r_S if mass_is_beyond[wall.direction] else -r_S

k_T:
  title: {de: Torsionssteifigkeit, en: Torsional stiffness}
  for: plan
  unit: kN*m^4
  value: sum(EI[w] * r_S[w]^2 for d in directions for w in shear_walls[d])

r_T:
  title: {de: Torsionsradius, en: Torsional radius}
  for: plan, direction
  unit: m
  cases:
    - when: has_bracings
      then: braced_model.radius[plan, direction]
    - {when: not has_wall_model, then: not_held}
    - {then: sqrt(k_T / EI_sum)}

L_e:
  title: {de: Abstand der äußersten Schubwände, en: Distance between the outermost shear walls}
  for: plan, direction
  unit: m
  value: max(offset[w] for w in shear_walls) - min(offset[w] for w in shear_walls)

r_M:
  title: {de: Abstand der Wand vom Massenschwerpunkt, en: Distance of the wall from the centre of mass}
  for: plan, wall
  unit: m
  value: abs(wall.y - y_M) if wall.direction == "x" else abs(wall.x - x_M)

plateau_stands_in:
  title: {de: Das Plateau ersetzt die fehlende Schwingzeit, en: The plateau stands in for the missing period}
  private: yes
  for: direction
  cases:
    # For concrete a short period is the worse, since it demands more ductility.
    - belongs_to: din-4149/06-analysis/6.2.2-lateral-force
      when: otherwise(building.structure in ["steel", "timber"], false) and not period_is_stated and not has_wall_model
      readings: TP5
      then: not rc_takes_horizontal_load
    - then: "false"
  safe_side: Where the structure is not named, the period is asked for.

T_1:
  title: {de: Grundschwingzeit, en: Fundamental period}
  for: direction
  unit: s
  cases:
    - when: has_flexible_floors
      readings: BR3
      then: T_C
    - when: plateau_stands_in
      readings: TP5
      then: T_C
    - when: has_bracings and not period_is_stated
      then: T_braced
    - {when: direction == "x" and (stated(analysis.T_1_x) or not has_wall_model), then: analysis.T_1_x}
    - {when: direction == "y" and (stated(analysis.T_1_y) or not has_wall_model), then: analysis.T_1_y}
    - {belongs_to: common/frames/period, when: frames_give_period, then: T_frame}
    - {belongs_to: common/masonry/ground, when: rocks_on_ground, then: T_rocking}
    - {then: T_cantilever}
  safe_side: A period that is not stated follows from the walls or stays open.

T_cantilever:
  title: {de: Erste Eigenperiode des Ersatzstabs, en: First period of the cantilever}
  symbol: T_St
  for: direction
  unit: s
  procedure: cantilever.first_period
  with:
    storeys: "[row(height=s.height, mass=m[s], EI=EI_sum[s]) for s in storeys]"

T_unrestrained:
  title: {de: Schwingzeit der Wände als Kragarme, en: Period of the walls as cantilevers}
  symbol: T_K
  private: yes
  for: direction
  unit: s
  cases:
    - {belongs_to: common/masonry/ground, when: rocks_on_ground, then: T_rocking}
    - {then: T_cantilever}

base_rocking:
  title: {de: Drehung der Gründung je Einheit des Kippmoments, en: Rotation of the foundation under a unit moment}
  symbol: f_φ
  private: yes
  for: direction
  unit: 1/kNm
  cases:
    - {belongs_to: common/masonry/ground, when: rocks_on_ground, then: 1 / k_rocking}
    - {then: 0}
