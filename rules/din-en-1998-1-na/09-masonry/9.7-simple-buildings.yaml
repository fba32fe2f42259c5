section:
  title: {de: Einfache Mauerwerksbauten, en: Simple masonry buildings}
  applies: is_masonry
  source: ziegel-guide

simple_masonry:
  title: {de: Regeln für einfache Mauerwerksbauten, en: Rules for simple masonry buildings}
  clause: [9.7.1, 9.7.2 (1)]
  all:
    - simple_importance
    - simple_ties
    - simple_elevation
    - rigid_base
    - storey_limit
    - storey_height
    - slab_thickness
    - mean_wall_length
    - least_wall_length
    - shear_wall_area
    - skew_wall_area
    - restraint_carried
    - rectangular_plan
    - plan_aspect
    - plan_recesses
    - walls_symmetric
    - long_walls
    - walls_carry_load
    - walls_run_through
    - storey_masses_similar
    - wall_areas_similar
    - cross_walls

simple_importance:
  title: {de: Bedeutungskategorie I oder II, en: Importance class I or II}
  clause: [NA.H.1, 9.7.1]
  require: building.importance in ["I", "II"]

simple_ties:
  title: {de: Stahlanker oder Ringbalken, en: Steel ties or ring beams}
  clause: [9.5.1 (2), 9.7.1]
  require: attest.walls_tied_to_slabs

simple_elevation:
  title: {de: Regelmäßiger Aufriss, en: Regular elevation}
  clause: via Butenweg 5.2
  readings: N15
  require: regular_in_elevation

rigid_base:
  title: {de: Wände stehen auf starrem Keller oder der Gründung, en: Walls stand on a rigid basement or the foundation}
  clause: NA.H.2
  require: not basement_counts

storey_limit:
  title: {de: Anzahl der Vollgeschosse, en: Number of full storeys}
  clause: NA.H.2
  require: n_storeys <= 5

h_clear_limit:
  title: {de: Größte lichte Geschosshöhe, en: Greatest clear height}
  clause: NA.H.2
  symbol: h_max
  readings: N6
  unit: m
  value: 2.70[m]

storey_height:
  title: {de: Lichte Geschosshöhe, en: Clear height}
  clause: NA.H.2
  for: storey
  applies: storey in full_storeys
  require:
    - {when: storey.height <= h_clear_limit, then: h_clear <= h_clear_limit}
    - when: not stated(storey.clear_height) and known(storey.slab_thickness)
      then: storey.height - storey.slab_thickness <= h_clear_limit
    - {then: storey.clear_height <= h_clear_limit}
  safe_side: The clear height is at most the storey height less the slab; without the slab it is asked for.

slab_thickness:
  title: {de: Dicke der Betondecke, en: Thickness of the concrete slab}
  clause: NA.H.2
  for: storey
  applies: storey in full_storeys
  require: storey.slab_thickness >= 18[cm] and building.concrete_slabs

rectangular_plan:
  title: {de: Annähernd rechteckiger Grundriss, en: Nearly rectangular plan}
  clause: 9.7.2 (2) a)
  require:
    - {when: "not otherwise(recesses_small, true)", then: attest.nearly_rectangular}
    - {then: attest.compact_plan}
  safe_side: Without an outline the stricter attestation is asked for.

# A plan is compact only up to recesses of 5 %, while these rules permit more.
attest.nearly_rectangular:
  title: {de: Der Grundriss ist trotz seiner Rücksprünge annähernd rechteckig, en: The plan is nearly rectangular despite its recesses}
  help: {de: "Nur gefragt, wo der Umriss Rücksprünge über 5 % hat.", en: Asked only where the outline has recesses above 5 %.}
  clause: 9.7.2 (2) a)
  input: yes-no
  untestable:
    de: Beziffert sind nur Seitenverhältnis und Rücksprünge, und beide werden daneben gerechnet.
    en: Only the aspect and the recesses have figures, and both are computed alongside.

plan_aspect:
  title: {de: Kürzere zu längerer Seite, en: Shorter side over longer side}
  clause: 9.7.2 (2) b)
  for: plan
  applies: plan in full_storeys
  require: min(L["x"], L["y"]) / max(L["x"], L["y"]) >= 0.25

building.recess_area:
  title: {de: Fläche der Vor- und Rücksprünge, en: Area of projections and recesses}
  help:
    de: Ohne Angabe zählt alles, was der Geschossfläche zum umschriebenen Rechteck fehlt.
    en: Without it, all that the floor area lacks of its bounding rectangle counts.
  clause: 9.7.2 (2) c)
  symbol: A_R
  input: number
  unit: m^2
  sign: non-negative
  doubted_by: recess_area_fits

plan_recesses:
  title: {de: Abweichung von der Rechteckform, en: Departure from the rectangle}
  clause: 9.7.2 (2) c)
  for: plan
  applies: plan in full_storeys
  require:
    - {when: stated(building.recess_area), then: "building.recess_area / A_floor < 15[%]"}
    - {when: has_outline, then: "rectangle_ratio < 15[%]"}
    - {then: 'max(L["x"] * L["y"] - A_floor, 0) / A_floor < 15[%]'}
  safe_side: Without a stated area, all that the floor lacks of its bounding rectangle counts.

walls_symmetric:
  title: {de: Schubwände annähernd symmetrisch angeordnet, en: Shear walls arranged nearly symmetrically}
  clause: 9.7.2 (3) a)
  require: attest.nearly_symmetric

long_walls:
  title: {de: Lange Wände mit großem Abstand, en: Long walls far apart}
  clause: [9.7.2 (3) b), 9.7.2 (3) c)]
  require: party_walls or long_walls_one_way or long_walls_both_ways

attest.two_party_walls:
  title:
    de: Das Haus steht in einer Reihe, und seine beiden Trennwände laufen ohne Unterbrechung durch
    en: The building is a terraced house with two continuous party walls
  clause: 9.7.2 (3) b)
  input: yes-no
  doubted_by: [party_walls_long, party_walls_apart]

party_walls:
  title: {de: Reihenhaus mit zwei Gebäudetrennwänden, en: Terraced house with two party walls}
  clause: 9.7.2 (3) b)
  role: criterion
  require: attest.two_party_walls

stout_walls:
  title: {de: Schubwände mit der doppelten Mindestlänge, en: Shear walls of twice the least length}
  clause: 9.7.2 (3) b)
  for: direction
  cases:
    - when: has_skew_walls
      readings: L3
      then: "[w for w in through_walls if length_ratio[w] * cos(beta[w]) >= 2 * table_NA_8(a_gS).aspect]"
    - then: "[w for w in through_walls if length_ratio[w] >= 2 * table_NA_8(a_gS).aspect]"

long_walls_one_way:
  title: {de: Zwei Schubwände einer Richtung weit auseinander, en: Two shear walls of one direction far apart}
  clause: 9.7.2 (3) b)
  role: criterion
  require: >-
    any(count(stout_walls[d]) >= 2
    and max(offset[w] for w in stout_walls[d]) - min(offset[w] for w in stout_walls[d])
    >= 0.60 * max(L["x"], L["y"]) for d in directions)

long_shear_walls:
  title: {de: Schubwände über 30 % der Bauwerkslänge, en: Shear walls above 30 % of the building's length}
  clause: 9.7.2 (3) b)
  for: direction
  cases:
    - when: has_skew_walls
      readings: L3
      then: "[w for w in through_walls if l_along[w] > 0.30 * L]"
    - then: "[w for w in through_walls if w.length > 0.30 * L]"

long_walls_both_ways:
  title: {de: Zwei lange Schubwände je Richtung, en: Two long shear walls each way}
  clause: [9.7.2 (3) b), 9.7.2 (3) c)]
  readings: N13
  role: criterion
  require: >-
    all(count(long_shear_walls[d]) >= 2 for d in directions) and any(
    max(offset[w] for w in long_shear_walls[d]) - min(offset[w] for w in long_shear_walls[d])
    > 0.75 * L[across[d]] for d in directions)

walls_carry_load:
  title: {de: Schubwände tragen die Vertikallasten, en: Shear walls carry the vertical loads}
  help:
    de: Mindestens 75 %, oder den überwiegenden Teil in beiden Richtungen etwa gleich.
    en: At least 75 %, or the greater part in about equal shares each way.
  clause: 9.7.2 (3) d)
  require: attest.walls_carry_vertical_load

attest.walls_carry_vertical_load:
  amends: yes
  default: "true"
  default_when: otherwise(whole_load_is_traced and shear_wall_load_share >= 75[%], false)
  safe_side: It goes unasked only where the whole load is traced into the walls.

shear_wall_load_share:
  title: {de: Anteil der Schubwände an den Wandlasten, en: Share of the shear walls in the wall loads}
  clause: 9.7.2 (3) d)
  symbol: N_S/N
  unit: "%"
  value: min(load_share[s] for s in full_storeys if position(s) == 1 or known(load_share[s]))
  safe_side: A pass rests on the share only where every storey's load is traced; else the attestation is
    asked.

walls_run_through:
  title: {de: Schubwände gehen über alle Geschosse durch, en: Shear walls run through all storeys}
  clause: 9.7.2 (3) e)
  require: all(has_counterpart[w](s) for w in partial_walls for s in full_storeys)

attest.storey_masses_similar:
  title:
    de: Die Massen aufeinanderfolgender Geschosse unterscheiden sich um höchstens 20 %
    en: The masses of successive storeys differ by at most 20 %
  help: {de: "Nur nötig, wo der Fall keine Lasten nennt.", en: Needed only where the case gives no loads.}
  clause: 9.7.2 (5)
  input: yes-no
  default: "true"
  default_when: otherwise(all(storey_mass_difference[s] for s in full_storeys), false)
  safe_side: It goes unasked only where the masses decide the matter.
  refuted_by: storey_mass_difference

storey_masses_similar:
  title: {de: Massenunterschied der Geschosse, en: Difference of the storeys' masses}
  clause: 9.7.2 (5)
  readings: N6
  for: storey
  applies: storey in full_storeys and position(storey) > 1
  require: attest.storey_masses_similar

A_shear_walls:
  title: {de: Fläche aller Schubwände, en: Area of all shear walls}
  clause: 9.7.2 (5)
  symbol: A_W
  for: plan, direction
  unit: m^2
  cases:
    - when: has_skew_walls
      readings: L3
      then: sum(A[w] * cos(beta[w])^2 for w in shear_walls)
    - then: sum(A[w] for w in shear_walls)

A_shear_walls_below:
  title: {de: Fläche aller Schubwände im Geschoss darunter, en: Area of all shear walls in the storey below}
  clause: 9.7.2 (5)
  symbol: A_W,u
  for: storey, direction
  unit: m^2
  applies: position(storey) > 1
  value: A_shear_walls[previous(storey)]

wall_areas_similar:
  title: {de: Unterschied der Schubwandflächen, en: Difference of the shear wall areas}
  clause: 9.7.2 (5)
  readings: N6
  for: storey, direction
  applies: storey in full_storeys and position(storey) > 1
  require: abs(A_shear_walls - A_shear_walls_below) <= 30[%] * min(A_shear_walls, A_shear_walls_below)

attest.cross_walls_connected:
  title:
    de: Die Schubwände sind im Abstand von höchstens 7 m mit Querwänden verbunden
    en: The shear walls are joined to cross walls at most 7 m apart
  clause: 9.7.2 (6)
  input: yes-no
  doubted_by: [cross_wall_spacing, junctions_bonded]

cross_walls:
  title: {de: Verbindung mit Querwänden, en: Connection with cross walls}
  clause: 9.7.2 (6)
  require: attest.cross_walls_connected
