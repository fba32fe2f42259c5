section:
  title: {de: Gegenproben der Angaben, en: The entries against the rest of the case}
  document: BAFU 2021
  source: bafu-guide

plausibility:
  title: {de: Plausibilität, en: Plausibility}
  clause: "4.1"
  role: evidence
  all: [stated_hinge_governs, bearing_wall_loaded, foot_within_building]

stated_hinge_governs:
  title: {de: Angegebenes Gelenk und ungünstigster Mechanismus, en: Stated hinge against the worst mechanism}
  help:
    de: Ein anderer Mechanismus ergibt einen kleineren Erfüllungsfaktor. Lassen Sie das Gelenk weg,
      damit er massgebend wird, oder begründen Sie, warum er sich nicht bilden kann.
    en: Another mechanism gives a lower compliance factor. Leave out the hinge to let it govern,
      or give a reason why it cannot form.
  clause: "4.1"
  readings: B12
  role: evidence
  for: wall
  applies: hinge_chosen and not method_barred and alpha_searched < 1
    and not otherwise(alpha_searched >= alpha_min and attest.measures_disproportionate, false)
    and otherwise(wall.worse_mechanisms_excluded, true)
  require: alpha_searched >= alpha_eff

bearing_wall_loaded:
  title: {de: Decken an der tragenden Wand, en: Floors at a load-bearing wall}
  help:
    de: Für die Wand sind weniger Decken aufgeführt, als sie Geschosse hat. Führen Sie jede Decke auf,
      auch eine, die die Wand nicht belastet, mit den Lasten null.
    en: Fewer floors are listed for the wall than it has storeys. List every floor, with loads of zero
      where it does not load the wall.
  clause: 4.5.1
  readings: B16
  role: evidence
  for: wall
  # Slenderness alone needs no floors; every calculation needs the strength.
  applies: wall.role == "load-bearing" and not stated(wall.enclosed)
    and not (stated(attest.braced_building) and not stated(wall.f_xd))
  required_when: wall.role == "load-bearing"
  require: count(distinct(f.level for f in loads if stated(f.G_v) or stated(f.G_h)))
    >= (max(floor(wall.height / mean_storey_height + 0.25), 1) if wall.height > 4.5[m] else 1)

loads_listed_once:
  title: {de: Gleiche Lasten auf gleicher Höhe, en: Equal loads at one level}
  help:
    de: Dieselbe Auflast oder Rückhaltekraft steht zweimal auf einer Höhe und wirkt doppelt günstig.
      Löschen Sie die Kopie, oder fassen Sie zwei wirkliche Lasten in einer Zeile zusammen.
    en: The same vertical load or restraining force stands twice at one level, and helps twice. Delete
      the copy, or add two real loads up in one row.
  clause: 4.5.1
  readings: B20
  role: evidence
  for: load
  applies: count(loads[load.wall]) > 1
  require: not any(f != load and abs(f.level - load.level) <= 0.1[m]
    and (0 < f.F_h == load.F_h or 0 < G_v[f] == G_v[load])
    for f in loads[load.wall])

anchor_listed_once:
  title: {de: Gleiche Ankerkräfte auf gleicher Höhe, en: Equal anchor forces at one level}
  help:
    de: Dieselbe Kraft steht auf dieser Höhe nochmals als Anker oder als bestehende Rückhaltekraft und
      zählt doppelt. Löschen Sie die Kopie, oder fassen Sie zwei wirkliche Anker in einer Zeile zusammen.
    en: The same force stands at this level again, as an anchor or an existing restraint, and counts
      twice. Delete the copy, or add two real anchors up in one row.
  clause: "6.4"
  readings: B20
  role: evidence
  for: measure
  applies: measure.kind == "anchor"
  require: not any(m != measure and abs(m.level - measure.level) <= 0.1[m] and m.F_h == measure.F_h
    for m in planned_anchors[measure.wall])
    and not any(abs(f.level - measure.level) <= 0.1[m] and f.F_h == measure.F_h for f in loads[measure.wall])

secondary_wall_unloaded:
  title: {de: Lasten der sekundären Wand, en: Loads of a secondary wall}
  help:
    de: Auf der Wand liegt eine Decke. Als tragende Wand ist sie über dem Einbindungshorizont
      kraftbasiert zu beurteilen; ändern Sie ihre Funktion.
    en: A floor bears on the wall. As a load-bearing wall it is assessed by force above the level of
      fixity; change its role.
  clause: [Tab. 1, Tab. 2]
  role: evidence
  for: wall
  applies: wall.role == "secondary" and stated(building.T_1) and (wall.base_level > 0 or count(listed_levels) > 2)
  require: count(floor_levels) == 0

secondary_wall_overburden:
  title: {de: Auflast der sekundären Wand, en: Overburden of a secondary wall}
  help:
    de: Die sekundäre Wand trägt mehr als ihr halbes Eigengewicht, und das wirkt günstig. Prüfen Sie, ob die
      Last zu dieser Wand gehört; wenn ja, ist die Wand tragend.
    en: The secondary wall carries more than half its own weight, which helps it. Check that the load
      belongs to this wall; if it does, the wall is load-bearing.
  clause: 4.5.1
  readings: B20
  role: evidence
  for: load
  applies: known(g_w[load.wall]) and load.wall.role == "secondary"
  required_when: known(g_w[load.wall])
  require: sum(G_v[f] for f in loads[load.wall]) <= 0.5 * g_w[load.wall] * load.wall.height

load_fits_storeys:
  title: {de: Auflast und Geschosse darüber, en: Vertical load against the storeys above}
  help:
    de: Die Wand trägt hier mehr, als eine Decke, am Kopf samt allem darüber, üblicherweise wiegt, und das
      wirkt günstig. Setzen Sie die Lasten je Meter und ohne Lastbeiwerte ein, und prüfen Sie die Höhen.
    en: The wall carries more here than a floor usually weighs, at the top with all that lies above, which
      helps it. Enter the loads per metre and unfactored, and check the levels.
  clause: 4.5.1
  readings: B27
  role: evidence
  for: load
  applies: G_v > 0
  required_when: G_v > 0
  require:
    - when: load.level < top_zone[load.wall]
      then: sum(G_v[f] for f in loads[load.wall] if f.level == load.level) <= 60[kN/m]
    - then: G_v_top <= 60[kN/m]
        or G_v_top <= 60[kN/m] * (1 + floor(max(building.height - load.wall.base_level - load.level, 0) / 2.4[m]))
        + 24[kN/m^3] * load.wall.thickness * max(building.height - load.wall.base_level - load.wall.height, 0)

G_v_top:
  title: {de: Auflast am Wandkopf, en: Vertical load at the top}
  clause: 4.5.1
  private: yes
  symbol: G_v,K
  for: load
  unit: kN/m
  value: sum(G_v[f] for f in top_loads[load.wall])

floor_mass_held:
  title: {de: Horizontal gehaltenes Gewicht und Auflast, en: Weight held horizontally against the vertical load}
  help:
    de: Die Decke drückt die Wand günstig nieder, doch ihre Masse treibt sie kaum. Das gilt nur, wenn anderes die
      Decke hält. Bestätigen Sie die Aussteifung, oder setzen Sie mindestens die halbe Auflast auch horizontal an.
    en: The floor presses the wall down, which helps, yet its mass hardly drives it. That needs something else to
      hold the floor. Attest the bracing, or let at least half the vertical load act horizontally too.
  clause: [4.5.1, "4.1"]
  readings: B27
  role: evidence
  answered_by: attest.braced_building
  for: load
  applies: G_v > 0 and (load.wall.support == "free-top" or load.level < top_zone[load.wall])
  require: sum(G_h[f] - 0.5 * G_v[f] for f in loads[load.wall] if f.level == load.level) >= 0
    and (G_h > 0 or not stated(load.depth))
  safe_side: A listed floor is judged with the other rows at its level.

restraint_fits_load:
  title: {de: Rückhaltekraft aus Reibung und üblichen Ankern, en: Restraining force against friction and usual anchors}
  help:
    de: Die Kraft übersteigt, was Reibung und übliche Anker halten; ohne Aussteifung zählt nur ein Zehntel der Auflast.
      Prüfen Sie, ob sie je Meter Wand gilt, oder begründen Sie sie.
    en: The force exceeds what friction and usual anchors hold; without bracing only a tenth of the load counts. Check
      that it is per metre of wall, or give a reason.
  clause: 4.5.1
  readings: B27
  role: evidence
  for: load
  applies: load.F_h > 0
  required_when: load.F_h > 0
  require:
    - when: otherwise(attest.braced_building, true)
      then: sum(F_r[f] - 0.6 * G_v[f] for f in loads[load.wall] if f.level == load.level) <= 30[kN/m]
    - then: sum(F_r[f] for f in loads[load.wall] if f.level == load.level)
        <= 0.1 * sum(G_v[f] for f in loads[load.wall] if f.level == load.level)

measure_has_support:
  title: {de: Geplante Halterung und Aussteifung, en: A planned restraint against the bracing}
  help:
    de: Die Aussteifung über die Decken ist verneint, also gibt nichts die Kraft des Ankers oder der Kopfhalterung weiter.
      Planen Sie auch die Aussteifung, und nennen Sie das Bauteil, das die Kraft aufnimmt.
    en: Bracing through the floors is denied, so nothing passes on the force of the anchor or of the top's hold. Plan
      the bracing too, and name the member that takes the force.
  clause: "6.4"
  readings: B27
  role: evidence
  doubts: measures.kind
  for: measure
  applies: measure.kind in ["anchor", "hold-top"] and stated(attest.braced_building)
  require: attest.braced_building

friction_counted_once:
  title: {de: Reibung als Kraft und als Beiwert, en: Friction as a force and as a coefficient}
  help:
    de: Die Rückhaltekraft ist so gross wie die Reibung, die aus dem Beiwert noch hinzukommt. Lassen Sie eines von
      beiden weg, oder nennen Sie den Anker, der diese Kraft hält.
    en: The restraining force equals the friction that the coefficient adds to it. Leave out one of the two, or
      name the anchor that holds this force.
  clause: 4.5.1
  readings: B29
  role: evidence
  doubts: floor_loads.F_h
  for: load
  applies: load.F_h > 0
  require: not any(abs(load.F_h - f.friction * G_v[f]) <= 0.02 * load.F_h
    for f in loads[load.wall] if f.level == load.level and f.friction > 0)

friction_has_support:
  title: {de: Reibung und Aussteifung, en: Friction against the bracing}
  help:
    de: Mehr Reibung als die 0,1 der Anwendungshilfe hält die Wand nur, wenn die Decke selbst gehalten ist.
      Bestätigen Sie die Aussteifung, oder verkleinern Sie den Beiwert.
    en: More friction than the guide's 0.1 holds the wall only if the floor itself is held. Attest the bracing,
      or lower the coefficient.
  clause: 4.5.1
  readings: B27
  role: evidence
  answered_by: attest.braced_building
  for: load
  applies: load.friction > 0
  require: load.friction <= 0.1

load_on_wall:
  title: {de: Ausmitte und Wanddicke, en: Eccentricity against the wall's thickness}
  help:
    de: Die Last liegt neben der Wand. Prüfen Sie die Einheit; die Ausmitte zählt ab der Wandachse.
    en: The load lies beside the wall. Check the unit; the eccentricity runs from the wall's axis.
  clause: "4.5"
  role: evidence
  for: load
  applies: load.eccentricity != 0
  require: all(abs(load.eccentricity) <= p.t / 2 for p in parts[load.wall] if p.low < load.level <= p.high)

step_within_wall:
  title: {de: Höhe des Absatzes, en: Level of the step}
  help:
    de: Der Absatz liegt nicht unter dem Wandkopf, oder ein zweiter liegt auf derselben Höhe. Berichtigen Sie die Höhe.
    en: The step does not lie below the wall's top, or a second one has the same level. Correct the level.
  clause: "4.5"
  role: evidence
  refutes: out_of_plane_walls.height
  for: wall
  applies: count(own_steps) > 0
  require: max(s.level for s in own_steps) < wall.height and count(distinct(s.level for s in own_steps)) == count(own_steps)

step_is_thinner:
  title: {de: Dicke über dem Absatz, en: Thickness above the step}
  help:
    de: Die Wand wird nach oben dicker. Prüfen Sie Einheit und Reihenfolge; bei der Wand steht die Dicke am Fuss.
    en: The wall grows thicker upwards. Check the unit and the order; the wall's own entry is the thickness at its foot.
  clause: "4.5"
  readings: B23
  role: evidence
  for: step
  require: step.thickness <= step.wall.thickness

gable_within_wall:
  title: {de: Giebeldreieck und Wandhöhe, en: Gable against the wall's height}
  help:
    de: Das Dreieck ist höher als die Wand. Die Wandhöhe reicht bis zur Spitze.
    en: The triangle is higher than the wall. The wall's height runs up to the apex.
  clause: "4.5"
  role: evidence
  for: wall
  applies: stated(wall.gable_height)
  require: wall.gable_height <= wall.height

gable_above_floors:
  title: {de: Giebeldreieck und Decken, en: Triangle of the gable against the floors}
  help:
    de: Das Dreieck reicht bis ins Erdgeschoss eines mehrgeschossigen Hauses, was die Wand leichter macht.
      Seine Höhe zählt ab der Traufe, nicht ab dem Wandfuss.
    en: The triangle reaches into the ground storey of a house of several storeys, which makes the wall lighter.
      Its height runs from the eaves, not from the wall's foot.
  clause: "4.5"
  readings: B30
  role: evidence
  doubts: out_of_plane_walls.gable_height
  for: wall
  applies: stated(wall.gable_height) and not stated(wall.enclosed) and building.storey_count > 1
  require: wall.base_level + wall.height - wall.gable_height >= 2[m]

gable_at_roof:
  title: {de: Giebelspitze und Gebäudehöhe, en: Apex of the gable against the building's height}
  help:
    de: Die Spitze liegt weit unter der Gebäudehöhe, was die Einwirkung verkleinert. Prüfen Sie die Höhe des
      Wandfusses, oder begründen Sie sie, etwa mit einem Anbau.
    en: The apex lies far below the building's height, which lowers the action. Check the level of the wall's
      foot, or give a reason, such as an annex.
  clause: "4.7"
  readings: B23
  role: evidence
  for: wall
  applies: stated(wall.gable_height) and not stated(wall.enclosed)
  required_when: stated(wall.gable_height)
  require: wall.base_level + wall.height >= building.height - 1[m]

leaves_fit_thickness:
  title: {de: Schaligkeit von dickem Bruchsteinmauerwerk, en: Leaves of thick rubble masonry}
  help:
    de: So dickes Bruch- oder Bollensteinmauerwerk ist meist mehrschalig. Nehmen Sie das an, oder nennen Sie die
      Sondierung, die den Querverband zeigt.
    en: Rubble or boulder masonry this thick mostly has several leaves. Take it so, or name the probe that shows
      the bond across.
  clause: [6.1.1, "4.3"]
  readings: B27
  role: evidence
  for: wall
  applies: wall.leaves == "single" and not regular_bond
  require: wall.thickness <= 0.6[m]

secondary_wall_thickness:
  title: {de: Dicke der sekundären Wand, en: Thickness of a secondary wall}
  help:
    de: Für eine sekundäre Wand ist diese Dicke ungewöhnlich. Prüfen Sie Einheit und Komma.
    en: This thickness is unusual for a secondary wall. Check the unit and the decimal point.
  clause: "4.1"
  readings: B20
  role: evidence
  doubts: out_of_plane_walls.thickness
  for: wall
  applies: wall.role == "secondary"
  required_when: wall.thickness > 0.55[m]
  require: wall.thickness <= max(0.55[m], wall.height / 12) or (not regular_bond and wall.thickness <= 1.1[m])

bearing_wall_thickness:
  title: {de: Dicke der tragenden Wand, en: Thickness of a load-bearing wall}
  help:
    de: Für eine Wand in regelmässigem Verband ist diese Dicke ungewöhnlich. Prüfen Sie Einheit und Komma;
      geben Sie bei Bruchstein die Verbandsart an, oder begründen Sie die Dicke.
    en: This thickness is unusual for a wall in a regular bond. Check the unit and the decimal point;
      for rubble state the bond, or give a reason for the thickness.
  clause: "4.1"
  readings: B20
  role: evidence
  doubts: out_of_plane_walls.thickness
  for: wall
  applies: wall.role == "load-bearing" and otherwise(regular_bond, true)
    and not otherwise(building.use in ["assembly", "other"] and wall.height >= 5 * wall.thickness, false)
  require: wall.thickness <= 1.1[m]

foot_within_building:
  title: {de: Höhe des Wandfusses, en: Level of the wall's foot}
  help:
    de: Der Wandfuss liegt über der Gebäudehöhe. Prüfen Sie beide Höhen.
    en: The wall's foot lies above the building's height. Check both.
  clause: "4.7"
  role: evidence
  for: wall
  require: wall.base_level <= building.height

height_fits_storeys:
  title: {de: Gebäudehöhe und Geschosszahl, en: Height of the building against its storeys}
  help:
    de: Das Gebäude ist für seine Geschosszahl sehr hoch, was die Einwirkung auf obere Wände
      verkleinert. Prüfen Sie Höhe und Geschosszahl.
    en: The building is very tall for its storeys, which lowers the action on upper walls. Check the
      height and the number of storeys.
  clause: "4.7"
  readings: B20
  role: evidence
  required_when: building.height > 30[m]
  require: building.height <= (6[m] * (building.storey_count + 1) if building.storey_count > 1 else 30[m])

storeys_fit_height:
  title: {de: Geschosszahl und Gebäudehöhe, en: Number of storeys against the building's height}
  help:
    de: Für diese Höhe sind es wenige Geschosse. Das verkleinert die Einwirkung auf obere Wände und lässt
      Drehpunkte aus. Prüfen Sie die Geschosszahl; geben Sie bei einer Halle oder Kirche die Nutzung an,
      oder begründen Sie die Zahl.
    en: These are few storeys for the height, which lowers the action on upper walls and leaves pivots
      out. Check their number; for a hall or a church, state the use or give a reason.
  clause: ["4.1", 4.5.2]
  readings: B22
  role: evidence
  applies: otherwise(building.use not in ["assembly", "other"], true)
    or (stated(building.T_1) and any(w.base_level > 0 for w in out_of_plane_walls))
  require: building.height <= 5[m] * (building.storey_count + 1)

period_fits_height:
  title: {de: Grundschwingzeit und Gebäudehöhe, en: Fundamental period against the building's height}
  help:
    de: Die Schwingzeit passt nicht zur Höhe und kann die Resonanz mit der Wand verdecken. Prüfen Sie
      sie, oder lassen Sie sie weg.
    en: The period does not fit the height, and may hide resonance with the wall. Check it, or leave
      it out.
  clause: "4.2"
  readings: B20
  role: evidence
  require: 0.02[s] <= building.T_1 / (building.height / 1[m])^0.75 <= 0.25[s]

period_is_long:
  title: {de: Lange Grundschwingzeit geht ein, en: A long fundamental period counts}
  clause: "4.2"
  readings: B29
  private: yes
  for: wall
  value: stated(building.T_1) and building.T_1 > 0.1[s] * (building.height / 1[m])^0.75 and calculated
    and (wall.role == "secondary" or stated(wall.period))
  safe_side: Without a period the force-based method holds, with a rigid wall.

alpha_rated:
  title: {de: Beurteilter Erfüllungsfaktor, en: Compliance factor that is rated}
  clause: "6.2"
  private: yes
  symbol: alpha_B
  for: wall
  applies: period_is_long
  value: alpha["strengthened"] if has_measure else alpha["worst"]

usual_period_trials:
  title: {de: Erfüllungsfaktor mit üblicher Schwingzeit, en: Compliance factor with a usual period}
  clause: "4.2"
  readings: B29
  private: yes
  for: wall
  applies: period_is_long
  tries: alpha_rated
  value: "[row(T_building=0.05[s] * (building.height / 1[m])^0.75)]"

long_period_hides_nothing:
  title: {de: Lange Grundschwingzeit gegen die übliche, en: Long fundamental period against the usual one}
  help:
    de: Die Wand genügt nur, weil die Schwingzeit über dem Doppelten der für Mauerwerksbauten üblichen liegt.
      Prüfen Sie sie, oder nennen Sie die Berechnung oder Messung, aus der sie stammt.
    en: The wall suffices only because the period is over twice that usual for masonry buildings. Check it, or
      name the analysis or measurement that gave it.
  clause: "4.2"
  readings: B29
  role: evidence
  doubts: building.T_1
  for: wall
  applies: period_is_long and alpha_rated >= alpha_min
  require: first(usual_period_trials).alpha_rated
    >= (alpha_min if otherwise(attest.measures_disproportionate, false) else min(alpha_rated, 1))
  safe_side: Without the attestation the higher factor is demanded.

class_decides:
  title: {de: Als Schule genügte die Wand nicht, en: The wall would not suffice in a school}
  clause: SIA 261, Tab. 25
  source: sia-figures
  readings: B15
  private: yes
  for: wall
  cases:
    - when: not calculated
      then: otherwise(screening and slenderness
        > min(k * g / (0.40 * a_foot * table_25("II")), sqrt(70 * g / (a_foot * table_25("II")))), false)
    - when: otherwise(attest.measures_disproportionate, false)
      then: otherwise(0.25 <= (alpha_int if has_measure else alpha_eff) < 0.40 * table_25("II"), false)
    - then: otherwise(1 <= (alpha_int if has_measure else alpha_eff) < table_25("II"), false)
  safe_side: A wall whose factor is unknown does not pass in class I either.

class_fits_use:
  title: {de: Bauwerksklasse und Nutzung, en: Building class against the use}
  help:
    de: Schulen, Kindergärten, Spitäler und Versammlungsstätten gehören kaum in die Klasse I. Wählen Sie
      die höhere Klasse.
    en: Schools, kindergartens, hospitals and places of assembly hardly belong in class I. Choose the
      higher class.
  clause: SIA 261, Tab. 25
  source: sia-figures
  readings: B20
  role: evidence
  applies: building.importance == "I"
  required_when: any(class_decides[w] for w in out_of_plane_walls)
  require: building.use not in ["school", "kindergarten", "hospital", "assembly"]

highest_pivot:
  title: {de: Oberster Drehpunkt über dem Einbindungshorizont, en: Highest pivot above the level of fixity}
  clause: "4.7"
  private: yes
  symbol: z_a,max
  for: wall
  unit: m
  value: wall.base_level + max(z for z in levels["strengthened" if has_measure else "worst"] if z < wall.height)

own_demand_used:
  title: {de: Eigener Bedarf und Lage der Wand, en: Stated demand against the wall's place}
  help:
    de: Die Wand hat keinen Drehpunkt über dem Einbindungshorizont, und der angegebene Bedarf ginge nirgends
      ein. Prüfen Sie die Höhe des Wandfusses, oder löschen Sie den Bedarf.
    en: The wall has no pivot above the level of fixity, so the stated demand would count nowhere. Check the
      level of its foot, or delete the demand.
  clause: [4.5.1, 4.5.2]
  role: evidence
  doubts: out_of_plane_walls.base_level
  for: wall
  applies: has_own_acceleration or has_own_displacement
  require: highest_pivot > 0

floor_spectrum_fits:
  title: {de: Stockwerkantwortspektrum im Vergleich zu Gl. (24), en: Floor spectrum against eq. (24)}
  help:
    de: Bei der Schwingzeit der Wand oder des Gebäudes liegt das Spektrum unter der Hälfte von Gl. (24). Prüfen
      Sie, ob es elastisch ist, γ_f enthält und die Resonanzspitze erfasst.
    en: At the wall's period or the building's, the spectrum is under half of eq. (24). Check that it is
      elastic, includes γ_f and has the peak of resonance.
  clause: 4.5.2
  readings: B25
  role: evidence
  for: wall
  applies: has_spectrum and stated(building.T_1)
  required_when: has_spectrum
  require: all(S_floor(T) * (T / (2 * pi))^2 >= 0.5 * S_ud_1 * highest_pivot / building.height * gamma * resonance_at(T)
    for T in [building.T_1, T_s["worst"], T_s["strengthened" if has_measure else "base"]])

wall_period_fits:
  title: {de: Schwingzeiten von Wand und Gebäude, en: Period of the wall against that of the building}
  help:
    de: Über 2·T_1 ergibt Gl. (43) weniger als für die starre Wand. So weich ist eine ungerissene Wand kaum;
      prüfen Sie beide Schwingzeiten.
    en: Beyond 2·T_1, eq. (43) gives less than for a rigid wall. An uncracked wall is hardly so soft; check
      both periods.
  clause: "4.7"
  readings: B24
  role: evidence
  for: wall
  applies: stated(wall.period)
  require: wall.period <= 2 * building.T_1

floor_acceleration_fits:
  title: {de: Stockwerkbeschleunigung im Vergleich zu Gl. (43), en: Floor acceleration against eq. (43)}
  help:
    de: Der Wert liegt unter der Hälfte dessen, was Gl. (43) am obersten Drehpunkt elastisch ergibt.
      Prüfen Sie, ob er elastisch ist und γ_f enthält.
    en: The value is under half of the elastic one of eq. (43) at the highest pivot. Check that it is
      elastic and includes γ_f.
  clause: "4.7"
  readings: B20
  role: evidence
  for: wall
  applies: has_own_acceleration
  required_when: has_own_acceleration
  require: a_own >= 0.5 * gamma_f * a_gd * S * max(amplification_at(highest_pivot), wall_amplification(highest_pivot))

dynamic_displacement_fits:
  title: {de: Verformungsbedarf im Vergleich zu Gl. (24), en: Displacement demand against eq. (24)}
  help:
    de: Der Wert liegt unter der Hälfte dessen, was Gl. (24) ergibt. Prüfen Sie die Analyse.
    en: The value is under half of what eq. (24) gives. Check the analysis.
  clause: 4.5.2
  readings: B20
  role: evidence
  for: wall
  applies: stated(wall.dynamic_displacement) and (wall.base_level > 0 or count(levels["worst"]) > 2 or has_measure)
  required_when: stated(wall.dynamic_displacement)
  # The ground's demand is the part of eq. (24) that needs neither T_1 nor a worst pivot above the ground.
  require: wall.dynamic_displacement >= 0.5 * S_ud(T_s["worst"])
    and (not stated(building.T_1) or wall.dynamic_displacement >= 0.5 * S_ud_1 * psi["worst"] * gamma * lambda_res["worst"])

floors_tie_wall:
  title: {de: Decken an der oben freien Wand, en: Floors at a wall with a free top}
  help:
    de: Die oben freie Wand muss eine Decke horizontal halten, statt von ihr gehalten zu werden. Das
      erfasst die Grenzschlankheit nicht; ergänzen Sie die Angaben für die Berechnung.
    en: The free wall must hold a floor horizontally instead of being held by it. The slenderness limit
      does not cover that; complete the entries for the calculation.
  clause: "3.2"
  role: evidence
  for: wall
  applies: wall.support == "free-top" and not calculated and not method_barred
  required_when: count(loads) > 0
  require: sum(G_h[f] for f in loads) == 0

calculation_complete:
  title: {de: Angaben für die Berechnung, en: Entries for the calculation}
  help:
    de: Die Berechnung ist begonnen, aber es fehlt eine Angabe. Sie könnte weniger ergeben, als die
      Schlankheit belegt. Ergänzen Sie die Angabe, oder begründen Sie, warum sie fehlt.
    en: The calculation is begun but lacks an entry. It might give less than slenderness shows. Add the
      entry, or say why it is missing.
  clause: "3.2"
  readings: B14
  role: evidence
  for: wall
  applies: (stated(wall.unit_weight) or stated(wall.f_xd)) and not method_barred
  require: calculated
