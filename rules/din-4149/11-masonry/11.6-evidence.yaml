section:
  title: {de: Mauerwerk im Abgleich, en: Masonry held against the case}

centres_within_radius:
  title: {de: Exzentrizität und Torsionsradius, en: Eccentricity and torsional radius}
  help:
    de: Die Exzentrizität übersteigt den Torsionsradius. Verteilen Sie die Schubwände gleichmäßiger, oder
      führen Sie den rechnerischen Nachweis.
    en: The eccentricity exceeds the torsional radius. Spread the shear walls more evenly, or verify by
      calculation.
  role: evidence
  clause: 11.6 (4)
  readings: G20
  refutes: attest.centres_close
  for: plan, direction
  applies: layout_is_testable and (known(r_T) or count(materials) == 1)
  require: e_layout <= r_layout

attested_layout_plausible:
  title: {de: Exzentrizität eines torsionsweichen Grundrisses, en: Eccentricity of a plan that twists easily}
  help:
    de: Der Grundriss verfehlt r² > l_s² + e_0², und die Mittelpunkte liegen mehr als ein Zehntel seiner
      Abmessung auseinander. Rücken Sie Schubwände nach außen, oder führen Sie den rechnerischen Nachweis.
    en: The plan misses r² > l_s² + e_0², and its centres are more than a tenth of its size apart. Move
      shear walls outwards, or verify by calculation.
  role: evidence
  clause: [11.6 (4), 6.2.2.4.2 (3) c)]
  readings: Q13
  doubts: attest.centres_close
  for: plan, direction
  applies: layout_is_testable
  required_when: walls_are_placed
  require: r_layout^2 > l_s^2 + e_layout^2 or e_layout <= 0.1 * L[across]

stated_slenderness:
  title: {de: Schlankheit mit der angegebenen Knicklänge, en: Slenderness with the stated buckling length}
  help:
    de: Eine Wand ist schlanker als h_k/t = 25. Wählen Sie sie dicker, oder halten Sie sie seitlich.
    en: A wall is more slender than h_k/t = 25. Make it thicker, or hold its edges.
  role: evidence
  clause: [11.1 (2), "DIN 1053-100, Knicken"]
  source: din-1053-100-notes
  refutes: attest.masonry_code_met
  applies: count(walls_with_h_k) > 0
  require: max(w.h_k / w.thickness for w in walls_with_h_k) <= 25

walls_with_h_k:
  title: {de: Mauerwerkswände mit angegebener Knicklänge, en: Masonry walls with a stated buckling length}
  private: yes
  clause: 11.3 (3)
  value: >-
    [w for w in walls if stated(w.h_k) and is_masonry_material[w]]

shear_wall_slenderness:
  title: {de: Schlankheit der Schubwände in Zone 1, en: Slenderness of the shear walls in zone 1}
  help:
    de: Eine Schubwand ist schlanker als h_k/t = 25. Geben Sie ihre Knicklänge an, wenn sie kürzer ist als
      die Geschosshöhe.
    en: A shear wall is more slender than h_k/t = 25. State its buckling length if that is less than the
      storey height.
  role: evidence
  clause: 11.3 (3)
  readings: Q14
  doubts: attest.masonry_code_met
  applies: site.zone == 1
  require: all(h_k[w] / w.thickness <= 25 for w in walls if is_masonry_material[w] and is_shear_wall[w])

buckling_length_fits_storey:
  title: {de: Knicklänge und Geschosshöhe, en: Buckling length and storey height}
  help:
    de: Eine Knicklänge liegt unter der halben Geschosshöhe. Das setzt eng stehende Querwände voraus; prüfen
      Sie den Wert.
    en: A buckling length is below half the storey height. That needs closely spaced cross walls; check the
      value.
  role: evidence
  clause: 11.3 (3)
  readings: Q14
  doubts: walls.h_k
  for: wall
  applies: stated(wall.h_k)
  require: wall.h_k >= 0.5 * min(s.height for s in wall.storeys)

walls_with_short_h_k:
  title: {de: "Wände, deren Knicklänge gehaltene Ränder voraussetzt", en: Walls whose buckling length presumes held edges}
  private: yes
  clause: 11.3 (3)
  readings: Q14
  value: "[w for w in walls_with_h_k if w.h_k < 0.65 * min(s.height for s in w.storeys)]"

short_walls_met:
  title: {de: "Solche Wände, an die eine Querwand stößt", en: Such walls that a cross wall meets}
  private: yes
  clause: 11.3 (3)
  source: mechanics
  procedure: neighbours.met_by_cross_walls
  with: {walls: walls_with_short_h_k, piers: placed_piers, within: "0.25[m]"}

buckling_length_has_supports:
  title: {de: Knicklänge und haltende Querwände, en: Buckling length and supporting cross walls}
  help:
    de: Eine Knicklänge ist kürzer, als Decken allein erklären, doch an die Wand stößt keine Querwand, oder sie
      ist für eine seitliche Halterung zu lang. Prüfen Sie den Wert, oder nennen Sie, was die Wand hält.
    en: A buckling length is shorter than slabs alone explain, yet no cross wall meets the wall, or it is too
      long to be held from its edges. Check the value, or name what holds the wall.
  role: evidence
  clause: 11.3 (3)
  readings: Q14
  doubts: walls.h_k
  applies: count(walls_with_short_h_k) > 0
  required_when: walls_are_placed
  require: >-
    all(is_cut_pier[w] or (w in short_walls_met if walls_are_placed else w.length <= 30 * w.thickness)
    for w in walls_with_short_h_k)

held_edge_unchased:
  title: {de: Kurze Knicklänge einer geschlitzten Wand, en: Short buckling length of a chased wall}
  help:
    de: Die Knicklänge setzt eine seitliche Halterung voraus. Ein abgezogener lotrechter Schlitz kann die Wand von
      ihrer Querwand trennen. Setzen Sie keinen gehaltenen Rand an.
    en: The buckling length counts on a held edge. A vertical chase that is taken off may cut the wall from its
      cross wall. Count no held edge.
  role: evidence
  clause: 11.3 (3)
  readings: [Q14, ZG2]
  doubts: walls.h_k
  for: wall
  applies: has_chases and wall in walls_with_short_h_k
  require: all(A_chases[s] == 0 for s in wall.storeys)
