section:
  title: {de: Anwendungsgrenzen, en: Limits of use}
  document: BAFU 2021
  source: bafu-guide

method_applicable:
  title: {de: Die Starrkörpermethode ist anwendbar, en: The rigid-body method applies}
  clause: "4.1"
  for: wall
  all: [normal_force_limit, masonry_holds_together, loads_within_wall, hinge_within_wall]

method_barred:
  title: {de: Eine Anwendungsgrenze ist verletzt, en: A limit of use is broken}
  clause: "4.1"
  private: yes
  for: wall
  value: otherwise(not method_applicable, false)
  safe_side: It only lets the factors be shown; each route that uses them also requires the limits of use.

compression_reserve:
  title: {de: Bruchnormalkraft zu Normalkraft in der ungünstigsten Fuge, en: Crushing load to normal force in the worst joint}
  clause: "4.1"
  private: yes
  symbol: (N_R/N)
  for: wall
  applies: not is_plain
  value: min(f_at(p.low) * t_at(p.low) / N_at(p.low) for p in parts)

compression_trials:
  title: {de: Druckreserve je Kombination, en: Reserve in compression for each combination}
  clause: "4.1"
  private: yes
  for: wall
  applies: is_ranged
  tries: compression_reserve
  value: corners

normal_force_limit:
  title: {de: Normalkraft bis 30 % der Bruchnormalkraft, en: Normal force up to 30 % of the crushing load}
  clause: ["4.1", "3.4", 6.1.1]
  readings: B13
  for: wall
  require:
    - {when: is_plain, then: G_v_tot <= 0.30 * wall.f_xd * wall.thickness}
    - {when: is_ranged, then: 1 <= 0.30 * first(compression_trials).compression_reserve}
    - {then: 1 <= 0.30 * compression_reserve}
  utilisation: yes
  fails_because:
    - de: "{wall} ist für das Starrkörpermodell zu stark gedrückt: {G_v_tot > 0.30 * wall.f_xd * wall.thickness}"
      en: "{wall} is too heavily compressed for the rigid-body model: {G_v_tot > 0.30 * wall.f_xd * wall.thickness}"

masonry_holds_together:
  title: {de: Material und Verband genügen, en: Material and bond suffice}
  clause: 6.1.1
  for: wall
  readings: B19
  applies: stated(wall.holds_together) or otherwise(not regular_bond or wall.f_xd < 1[N/mm^2]
    or (is_ranged and share_low["f_xd"] * wall.f_xd < 1[N/mm^2]), false)
  require: wall.holds_together
  safe_side: Rubble and weak masonry are asked about, and without a bond or a strength no factor is calculated.

loads_within_wall:
  title: {de: Keine Last über dem Wandkopf, en: No load above the wall's top}
  clause: 4.5.1
  source: mechanics
  for: wall
  applies: count(loads) > 0
  require: max(f.level for f in loads) <= wall.height

hinge_within_wall:
  title: {de: Das angegebene Gelenk liegt in der Wand, en: The stated hinge lies within the wall}
  clause: 4.6.1
  source: mechanics
  for: wall
  applies: stated(wall.hinge_level)
  require:
    - {when: wall.support == "held-top", then: 0 < wall.hinge_level < wall.height}
    - {then: wall.hinge_level < wall.height}
  safe_side: A hinge that is searched for always lies within the wall.

anchors_within_wall:
  title: {de: Kein Anker über dem Wandkopf, en: No anchor above the wall's top}
  clause: "6.4"
  source: mechanics
  for: wall
  applies: count(planned_anchors) > 0
  require: max(m.level for m in planned_anchors) <= wall.height
