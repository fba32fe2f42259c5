# The foundation is one rigid body that rocks on the ground. It neither slides nor twists.
section:
  title: {de: Kippen der Gründung, en: Rocking of the foundation}
  applies: has_ground
  document: ""
  source: ks-guide
  private: yes

ground:
  title: {de: Nachgiebiger Baugrund, en: Flexible ground}
  help:
    de: Für ein Mauerwerksbauwerk, dessen Gründung als Ganzes kippt, etwa auf einer Platte oder einem steifen
      Keller. Ohne Angabe ist es starr eingespannt.
    en: For a masonry building whose foundation rocks as a whole, as on a raft or a rigid basement. Without it
      the base is fixed.
  fields:
    E_s_dyn:
      title: {de: Dynamischer Steifemodul des Baugrunds, en: Dynamic constrained modulus of the ground}
      help:
        de: Aus dem Baugrundgutachten. Der statische Steifemodul ist viel kleiner und gilt hier nicht.
        en: From the ground survey. The static modulus is far smaller, and does not serve here.
      symbol: E_s,dyn
      input: number
      unit: N/mm^2
      plausible: [30 N/mm^2, 30000 N/mm^2]
    area:
      title: {de: Fläche der Fundamentsohle, en: Area of the foundation's sole}
      symbol: A_F
      input: number
      unit: m^2
      plausible: [4 m^2, 5000 m^2]
    I_x:
      title: {de: Flächenmoment der Sohle für das Beben in x, en: Second moment of the sole for the earthquake in x}
      help:
        de: Um die y-Achse; bei einer Platte L_y · L_x³ / 12.
        en: About the y axis; for a raft L_y · L_x³ / 12.
      symbol: I_F,x
      input: number
      unit: m^4
      plausible: [5 m^4, 5000000 m^4]
    I_y:
      title: {de: Flächenmoment der Sohle für das Beben in y, en: Second moment of the sole for the earthquake in y}
      symbol: I_F,y
      input: number
      unit: m^4
      plausible: [5 m^4, 5000000 m^4]

has_ground:
  title: {de: Ein nachgiebiger Baugrund ist angegeben, en: A flexible ground is stated}
  value: stated(ground.E_s_dyn) or stated(ground.area) or stated(ground.I_x) or stated(ground.I_y)
  safe_side: Without it the base is fixed, and attest.model_complete covers that the ground does no harm. One
    entry demands all.

rocks_on_ground:
  title: {de: Das Modell kippt auf dem Baugrund, en: The model rocks on the ground}
  value: >-
    has_ground and is_masonry and not has_bracings and not is_shell
    and otherwise(analysis.method, "modal") != "pushover"
  safe_side: Without a stated method the rules choose a linear one.

ground_in_model:
  title: {de: Nachgiebiger Baugrund im Modell erfasst, en: Flexible ground covered by the model}
  part_of: calculation
  require:
    - {when: rocks_on_ground, then: "all(k_rocking[d] > 0 for d in directions)"}
    - then: not_held
      asks: ground.E_s_dyn
      note:
        de: Das Kippen der Gründung wird nur für Mauerwerksbauten ohne weitere Aussteifungselemente gerechnet, und
          weder im Schalenmodell noch im Pushover. Wechseln Sie das Verfahren, oder entfernen Sie ground.
        en: Rocking is computed only for masonry buildings without further bracing elements, and neither in the
          shell model nor in the pushover. Change the method, or remove ground.

I_F:
  title: {de: Flächenmoment der Fundamentsohle, en: Second moment of area of the sole}
  for: direction
  unit: m^4
  value: ground.I_x if direction == "x" else ground.I_y

C_k:
  title: {de: Dynamischer Kippbettungsmodul, en: Dynamic modulus of the bedding in rocking}
  readings: KG1
  unit: kN/m^3
  value: ground.E_s_dyn / (0.25 * sqrt(ground.area))

k_rocking:
  title: {de: Drehfeder der Gründung, en: Rocking spring of the foundation}
  symbol: k_φ
  for: direction
  unit: kN*m
  value: C_k * I_F

T_estimate:
  title: {de: Geschätzte Schwingzeit mit Kippen der Gründung, en: Estimated period with rocking of the foundation}
  symbol: T_1,est
  eq: 4-1
  for: direction
  unit: s
  value: >-
    1.5[s] * sqrt((H / (3 * max(EI_sum[s] for s in storeys)) + 1 / k_rocking)
    * sum(g * m[s] * z[s]^2 for s in storeys) / 1[m])

T_on_spring:
  title: {de: Erste Eigenperiode des Ersatzstabs auf der Drehfeder, en: First period of the cantilever on its spring}
  symbol: T_St,φ
  source: mechanics
  for: direction
  unit: s
  procedure: cantilever.first_period
  with:
    storeys: "[row(height=s.height, mass=m[s], EI=EI_sum[s]) for s in storeys]"
    rocking: base_rocking

T_rocking:
  title: {de: Schwingzeit mit Kippen der Gründung, en: Period with rocking of the foundation}
  symbol: T_φ
  readings: KG2
  for: direction
  unit: s
  value: min(max(T_estimate, T_cantilever, T_B), T_on_spring)
