section:
  title: {de: "Mauerwerk: Verhaltensbeiwert", en: "Masonry: behaviour factor"}
  applies: is_masonry
  source: ziegel-guide
  clause: Tab. NA.7

h_clear_min:
  title: {de: "Lichte Höhe, untere Schranke", en: "Clear height, lower bound"}
  help:
    de: Eine größere Höhe wäre hier günstig, deshalb tritt die Geschosshöhe nicht an ihre Stelle.
    en: A greater height would be favourable here, so the storey height does not stand in.
  symbol: h_l,min
  for: storey
  unit: m
  value: otherwise(storey.clear_height, storey.height - storey.slab_thickness, 0[m])
  safe_side: A smaller height can only lower the behaviour factor.

wall_aspect:
  title: {de: Lichte Höhe zur Länge der längsten Wand, en: Clear height over the length of the longest wall}
  symbol: h/l
  for: direction
  value: min(h_clear_min[s] / max(w.length for w in shear_walls[s]) for s in full_storeys)

stress_ratio:
  title: {de: Größte mittlere Normalspannung zu f_k, en: Largest mean normal stress over f_k}
  symbol: σ/f_k
  readings: Z4
  for: direction
  cases:
    - when: forces_are_imported
      then: >-
        max(N_imported[s, w, k] / (A_net[w] * f_k[w]) for s in storeys for w in shear_walls[s]
        if is_masonry_material[w] for k in combinations)
    - then: >-
        max(N_static[s, w] / (A_net[w] * f_k[w]) for s in storeys for w in shear_walls[s]
        if is_masonry_material[w] and (position(s) == 1 or known(N_static[s, w])))
  safe_side: A wall without a normal force leaves its own checks open, so no pass rests on omitting it.

low_wall_stress:
  title: {de: Geringe Normalspannung (Fußnote b), en: Low normal stress (note b)}
  for: direction
  value: stress_ratio <= 0.15
  refuted_by: stress_in_earthquake

risers:
  title: {de: Fortsetzung der Wände nach oben, en: Continuation of the walls upwards}
  source: mechanics
  readings: Q67
  private: yes
  procedure: stacks.risers
  with: {storeys: storeys, piers: partial_piers}

# A wall's stack counts by its pier in the lowest storey, however the storeys above are listed.
through_walls:
  title: {de: Durchgehende Schubwände, en: Shear walls that run through}
  for: direction
  cases:
    - when: count(starting_walls) == 0
      then: "[w for w in shear_walls if all(stands_in[s, w] for s in full_storeys)]"
    - readings: Q67
      then: "[w for w in shear_walls if w not in partial_walls or count(risers.covers[w]) >= count(full_storeys)]"

alpha_u_1:
  title: {de: Überfestigkeit durch Lastumlagerung, en: Overstrength from redistribution}
  symbol: α_u/α_1
  for: direction
  applies: building.structure == "unreinforced-masonry"
  cases:
    - {when: has_pushover, clause: Tab. NA.7, then: alpha_push}
    - when: >-
        has_frames and otherwise(all(in_frame[s, w] and not is_coupled[s, w]
        for s in storeys for w in shear_walls[s]), false)
      clause: Tab. NA.7
      then: 1.0
      note:
        de: In dieser Richtung ist keine Wand gekoppelt oder eingespannt.
        en: No wall of this direction is coupled or restrained.
    - when: >-
        analysis.frame_action and attest.slabs_designed_for_frame_action and regular_in_elevation
        and count(through_walls) >= 6 and count(distinct(w.length for w in through_walls)) > 1
      readings: Z4
      then: 1.15
    - then: 1.0
  safe_side: Where the frames are not known the wall checks are open too, so no pass rests on the factor.

q_table:
  title: {de: Grundwert des Verhaltensbeiwerts, en: Basic behaviour factor}
  symbol: q_Tab
  readings: Z4
  for: direction
  applies: is_masonry
  value: table_NA_7(building.structure, otherwise(wall_aspect, 0))
  safe_side: An unknown aspect takes the column with the smaller factor.

q_reference:
  amends: yes
  cases:
    - when: building.structure == "unreinforced-masonry" and otherwise(low_wall_stress, false)
      clause: "DIN EN 1998-1/NA:2023-11, Tab. NA.7"
      then: min(q_table * alpha_u_1, 2.7)
    - when: building.structure == "unreinforced-masonry"
      clause: "DIN EN 1998-1/NA:2023-11, Tab. NA.7"
      then: 1.7
      note:
        de: Mehr erlaubt Fußnote b nur bei nachweislich geringer Normalspannung.
        en: Note b permits more only where the normal stress is shown to be low.
    - {when: is_masonry, clause: "DIN EN 1998-1/NA:2023-11, Tab. NA.7", then: q_table}
    - {then: not_held}

q: {amends: yes, clause: Tab. NA.7}

q_permitted:
  title: {de: Verhaltensbeiwert in den Grenzen der Tabelle, en: Behaviour factor within the table's limits}
  part_of: calculation
  for: direction
  applies: building.structure == "unreinforced-masonry" and q > 1.7
  require: q <= 2.7 and low_wall_stress

# The frames' normal forces depend on q, so they can only confirm it afterwards.
seismic_stress_ratio:
  title: {de: Größte mittlere Normalspannung im Erdbeben zu f_k, en: Largest mean normal stress in the earthquake over f_k}
  symbol: σ_E/f_k
  private: yes
  for: direction
  value: >-
    max(N_Ed[s, w, k] / (A_net[w] * f_k[w]) for s in storeys for w in shear_walls[s]
    if is_masonry_material[w] for k in combinations)

stress_in_earthquake:
  title: {de: Normalspannung im Erdbeben (Fußnote b), en: Normal stress in the earthquake (note b)}
  help:
    de: Mit der Normalkraft aus Erdbeben liegt eine Wand über 15 % von f_k. Geben Sie für diese Richtung q =
      1,7 vor.
    en: With the seismic normal force a wall exceeds 15 % of f_k. Give q = 1.7 for this direction.
  role: evidence
  readings: Z4
  for: direction
  applies: (has_frames or forces_are_imported or is_shell) and q > 1.7
  require: seismic_stress_ratio <= 0.15
