# The wall keeps the mass and stiffness of its whole section, and so its forces.
section:
  title: {de: "Mauerwerk: Restquerschnitt", en: "Masonry: net section"}
  applies: has_chases and has_masonry_walls
  document: ""
  source: mechanics
  private: yes

chases_counted:
  title: {de: Abgezogene Schlitze, en: Chases that are taken off}
  for: storey, wall
  value: "[c for c in chases_in if chase_counts[c]]"

is_chased:
  title: {de: Schlitze schwächen die Wand, en: Chases weaken the wall}
  for: storey, wall
  value: has_chases and is_masonry_material and count(chases_counted) > 0

A_chases:
  title: {de: Querschnitt der lotrechten Schlitze, en: Section of the vertical chases}
  symbol: A_S,v
  for: storey, wall
  unit: m^2
  value: sum(c.depth * c.width for c in chases_counted if c.course == "vertical")

t_vertical:
  title: {de: Tiefe des tiefsten lotrechten Schlitzes, en: Depth of the deepest vertical chase}
  symbol: t_S,v
  for: storey, wall
  unit: mm
  value: max(c.depth if c.course == "vertical" else 0[mm] for c in chases_counted)

t_horizontal:
  title: {de: Tiefe des tiefsten waagerechten Schlitzes, en: Depth of the deepest horizontal chase}
  symbol: t_S,h
  for: storey, wall
  unit: mm
  value: max(c.depth if c.course == "horizontal" else 0[mm] for c in chases_counted)

t_net:
  title: {de: Restwanddicke, en: Remaining thickness}
  readings: ZG2
  for: storey, wall
  unit: mm
  value: max(wall.thickness - t_vertical - t_horizontal, 0[mm])

# N_R / f_d is at most the stress block's area, and Phi_i · t is its depth across the wall.
net_resistance:
  title: {de: Aufnehmbare Normalkraft des Restquerschnitts, en: Resistance of the net section to normal force}
  symbol: N_Rd,net
  readings: ZG2
  for: storey, wall
  takes: {N_R: kN, Phi_i: ""}
  unit: kN
  cases:
    - {when: Phi_i * wall.thickness <= 2 * t_horizontal, then: "0[kN]"}
    - belongs_to: din-4149/11-masonry/11.7.3-permissible-stresses
      when: by_stresses
      then: N_R * t_net / wall.thickness / (1 + 3 * (wall.thickness - t_net) / t_net)
    - then: >-
        (1 - 2 * t_horizontal / (Phi_i * wall.thickness))
        * max(N_R - A_chases * f_d, N_R * (1 - 2 * t_vertical / (Phi_i * wall.thickness)), 0[kN])

net_section:
  title: {de: Tragfähigkeit der geschlitzten Wände, en: Resistance of the chased walls}
  part_of: masonry_walls
  all: [net_compression, net_buckling, net_compression_head, net_shear]

N_Rd_net:
  title: {de: Aufnehmbare Normalkraft des Restquerschnitts am Fuß, en: Resistance of the net section at the foot}
  symbol: N_Rd,net
  for: storey, wall, combination
  governed_by: net_compression
  unit: kN
  value: net_resistance(N_Rd, Phi_across)

net_compression:
  title: {de: Druck im Restquerschnitt am Wandfuß, en: Compression of the net section at the foot}
  for: storey, wall, combination
  applies: is_chased
  require: N_Ed <= N_Rd_net
  utilisation: yes

N_Rd_net_mid:
  title: {de: Aufnehmbare Normalkraft des Restquerschnitts in halber Höhe, en: Resistance of the net section at mid-height}
  symbol: N_Rd,net,m
  for: storey, wall, combination
  governed_by: net_buckling
  unit: kN
  value: net_resistance(N_Rd_mid, Phi_2)

buckling_is_checked:
  title: {de: Knicken wird eigens nachgewiesen, en: Buckling has a check of its own}
  cases:
    - {belongs_to: din-4149/11-masonry/11.7.3-permissible-stresses, when: by_stresses, then: "false"}
    - then: "true"

net_buckling:
  title: {de: Knicken mit dem Restquerschnitt, en: Buckling with the net section}
  for: storey, wall, combination
  applies: is_chased and buckling_is_checked
  require: N_Ed_mid <= N_Rd_net_mid
  utilisation: yes

head_is_checked:
  title: {de: Der Wandkopf wird auf Druck nachgewiesen, en: The head is checked in compression}
  for: storey, wall, combination
  cases:
    - {belongs_to: din-4149/11-masonry/11.7.3-wall-heads, when: not head_is_bent, then: "false"}
    - then: "true"

N_Rd_net_head:
  title: {de: Aufnehmbare Normalkraft des Restquerschnitts am Kopf, en: Resistance of the net section at the head}
  symbol: N_Rd,net,o
  for: storey, wall, combination
  governed_by: net_compression_head
  unit: kN
  value: net_resistance(N_Rd_head, Phi_across)

net_compression_head:
  title: {de: Druck im Restquerschnitt am Wandkopf, en: Compression of the net section at the head}
  for: storey, wall, combination
  applies: is_chased and head_is_checked
  require: N_Ed_head <= N_Rd_net_head
  utilisation: yes

V_Rd_least:
  title: {de: Kleinste aufnehmbare Querkraft der nachgewiesenen Schnitte, en: Least shear resistance of the sections that are checked}
  symbol: V_Rd,min
  for: storey, wall, combination
  governed_by: net_shear
  unit: kN
  cases:
    - {belongs_to: din-4149/11-masonry/11.7.3-wall-heads, when: head_is_bent, then: "min(V_Rd, V_Rd_head)"}
    - belongs_to: din-en-1996-1-1-na/shear
      when: is_masonry_material
      then: min(V_Rd, V_Rd_mid, V_Rd_head if head_governs_shear else V_Rd)
    - then: V_Rd

V_Rd_net:
  title: {de: Aufnehmbare Querkraft des Restquerschnitts, en: Shear resistance of the net section}
  symbol: V_Rd,net
  for: storey, wall, combination
  governed_by: net_shear
  unit: kN
  value: V_Rd_least * t_net / wall.thickness

net_shear:
  title: {de: Schub im Restquerschnitt, en: Shear in the net section}
  for: storey, wall, combination
  applies: is_chased and is_shear_wall and method != "pushover"
  require: abs(V_Ed) <= V_Rd_net
  utilisation: yes

chases_leave_wall:
  title: {de: Restwanddicke an Schlitzen, en: Thickness that the chases leave}
  help:
    de: Die Schlitze nehmen mehr als die halbe Wanddicke oder lassen weniger als 100 mm. Dann wirkt die Wand nicht
      mehr als Ganzes. Tragen Sie einen lotrechten Schlitz als Öffnung ein, oder die Wand mit ihrer Restdicke.
    en: The chases take more than half the thickness, or leave less than 100 mm. The wall then no longer acts as
      one. Enter a vertical chase as an opening, or the wall with its remaining thickness.
  role: evidence
  private: no
  readings: ZG2
  doubts: attest.masonry_code_met
  for: storey, wall
  applies: is_chased
  required_when: has_chases
  require: t_net >= max(wall.thickness / 2, 100[mm])

# Least thickness and slenderness go by the whole wall, so most of it must have that thickness.
chases_are_local:
  title: {de: Gesamtbreite der abgezogenen Schlitze, en: Total width of the chases taken off}
  help:
    de: Die Schlitze nehmen mehr als die halbe Wandlänge. Dann bestimmt die Restdicke Mindestdicke und Schlankheit.
      Tragen Sie die Wand mit ihrer Restdicke ein.
    en: The chases take more than half the wall's length. Least thickness and slenderness then go by what remains.
      Enter the wall with its remaining thickness.
  role: evidence
  private: no
  readings: ZG2
  doubts: attest.masonry_code_met
  for: storey, wall
  applies: is_chased
  required_when: has_chases
  require: sum(c.width for c in chases_counted if c.course == "vertical") <= wall.length / 2

chases_suit_rules:
  title: {de: Schlitze im Nachweis durch konstruktive Regeln, en: Chases in the proof by constructive rules}
  readings: ZG2
  part_of: constructive_rules
  for: storey, wall
  applies: is_chased and is_shear_wall
  require:
    - {when: t_horizontal == 0, then: A_net > 0}
    - then: not_held
      asks: chases
      note:
        de: Mindestdicke und Schlankheit gelten für die ungeschwächte Wand. Ein abgezogener waagerechter Schlitz
          verlangt den rechnerischen Nachweis.
        en: The least thickness and the slenderness hold for an unweakened wall. A horizontal chase that is taken
          off needs the calculation.
