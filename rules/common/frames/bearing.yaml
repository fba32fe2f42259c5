section:
  title: {de: Auflager der Decken, en: Bearing of the slabs}
  document: ""
  source: mechanics

walls.bearing_depth:
  title: {de: Auflagertiefe der Decke, en: Bearing depth of the slab}
  help:
    de: Ohne Angabe liegt die Decke voll auf. Bei dicken, leichten Außenwänden wird nachgefragt, wo es darauf ankommt.
    en: Without it the slab bears on the whole thickness. For thick, light outer walls it is asked where it matters.
  symbol: a
  input: number
  unit: mm
  plausible: [80 mm, 1200 mm]

walls.load_eccentricity:
  title: {de: Lastausmitte quer zur Wand, en: Eccentricity of the load across the wall}
  help:
    de: Ohne Angabe gilt die Last als zentriert, wenn die Decke auf zwei Dritteln der Dicke aufliegt.
    en: Without it the load counts as centred, if the slab bears on two thirds of the thickness.
  symbol: e_L
  input: number
  unit: mm
  sign: non-negative

is_loaded_aside:
  title: {de: Teilauflagerung oder Lastausmitte ist angegeben, en: A partial bearing or an eccentricity is stated}
  private: yes
  for: wall
  value: stated(wall.bearing_depth) or stated(wall.load_eccentricity)
  safe_side: An empty cell says that the slab bears in full and centrally, which the masonry code's attestation covers.

a_bearing:
  title: {de: Wirksame Auflagertiefe, en: Effective bearing depth}
  symbol: a
  private: yes
  for: wall
  unit: mm
  value: min(otherwise(wall.bearing_depth, wall.thickness), wall.thickness)
  safe_side: An empty cell says that the slab bears in full.

e_load:
  title: {de: Planmäßige Ausmitte quer zur Wand, en: Planned eccentricity across the wall}
  symbol: e_L
  readings: L50
  private: yes
  for: wall
  unit: mm
  cases:
    - when: a_bearing + 1[mm] >= 2 / 3 * wall.thickness
      then: otherwise(wall.load_eccentricity, 0[mm])
    - then: max(otherwise(wall.load_eccentricity, 0[mm]), (wall.thickness - a_bearing) / 2)
  safe_side: An empty cell says that the load has no eccentricity but that of its bearing.

is_loaded_beyond_core:
  title: {de: Die Last steht außerhalb des Kerns, en: The load acts outside the core}
  readings: L51
  private: yes
  for: wall
  value: is_loaded_aside and e_load > wall.thickness / 6

is_cut_pier:
  title: {de: Pfeiler neben einer Öffnung seiner Wand, en: Pier beside an opening of its wall}
  readings: L52
  private: yes
  for: wall
  value: stated(wall.free_ends) and wall.free_ends > 0
  safe_side: A wall that is listed by itself inherits nothing.

placed_piers:
  title: {de: Lage der Wände in den Geschossen, en: Places of the walls in the storeys}
  private: yes
  value: >-
    [row(storey=s, wall=w, direction=w.direction, offset=offset[w], station=station[w], skew=beta[w],
    length=w.length, thickness=w.thickness) for w in walls if stated(w.x) and stated(w.y) for s in w.storeys]
  safe_side: A wall without a place holds no other wall, and no strip ends on it.

monolithic_materials:
  title: {de: Leichte Baustoffe für einschalige Außenwände, en: Light materials for single-leaf outer walls}
  readings: Q173
  private: yes
  value: "[k for k in materials if otherwise(k.density <= 1[t/m^3], false) and is_masonry_material[k]]"
  safe_side: Without a density no wall can be verified in compression.

walls_assumed_to_bear_in_full:
  title: {de: Dicke Außenwände mit angenommener voller Auflagerung, en: Thick outer walls whose full bearing is assumed}
  readings: Q173
  private: yes
  cases:
    - {when: count(monolithic_materials) == 0, then: "[]"}
    - then: >-
        [w for w in walls if w.material in monolithic_materials and w.thickness >= 300[mm]
        and not stated(w.bearing_depth) and otherwise(is_exterior[w], true)]
  safe_side: A wall that may be an outer one counts as one.
