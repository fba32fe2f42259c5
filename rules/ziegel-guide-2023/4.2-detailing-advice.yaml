section:
  title: {de: Konstruktive Empfehlungen, en: Advice on detailing}
  applies: is_masonry
  document: Butenweg/Kubalski 2023
  source: ziegel-guide

detailing_advice:
  title: {de: Empfehlungen des Ziegel-Leitfadens, en: Advice of the clay masonry guide}
  clause: "4.2"
  role: advice
  applies: has_spectrum
  all:
    - advice_bearing_depth
    - advice_slab_bearing
    - advice_light_slabs
    - advice_wall_junctions
    - advice_partitions
    - advice_gables
    - advice_chases
    - advice_bond
    - advice_slab_spans

advice_bearing_depth:
  title: {de: Auflagertiefe von zwei Dritteln der Wanddicke, en: Bearing depth of two thirds of the thickness}
  clause: 4.2.2
  role: advice
  applies: known(walls) and any(stated(w.bearing_depth) for w in walls)
  require: all(w.bearing_depth + 1[mm] >= 2 / 3 * w.thickness for w in walls if stated(w.bearing_depth))

attest.slab_bearing_detailed:
  title:
    de: Die Deckenauflager der Außenwände sind zentriert und können sich verdrehen
    en: The slabs' bearings on the outer walls are centred and free to rotate
  clause: 4.2.2
  input: yes-no
  untestable:
    de: Der Fall beschreibt keine Anschlussdetails.
    en: A case describes no details of connections.

advice_slab_bearing:
  title: {de: Deckenauflager, en: Slab bearings}
  clause: 4.2.2
  role: advice
  require: attest.slab_bearing_detailed

attest.light_slabs_held_down:
  title:
    de: Gering belastete Decken sind an den Ecken verankert oder durch eine Trennschicht gelöst
    en: Lightly loaded slabs are held down at their corners or parted by a slip layer
  clause: 4.2.3
  input: yes-no
  untestable:
    de: Der Fall beschreibt keine Anschlussdetails.
    en: A case describes no details of connections.

advice_light_slabs:
  title: {de: Gering belastete Decken, en: Lightly loaded slabs}
  clause: 4.2.3
  role: advice
  require: attest.light_slabs_held_down

attest.wall_junctions_bonded:
  title:
    de: Wandstöße sind verzahnt oder mit Flachstahlankern verbunden
    en: Junctions of walls are toothed or tied with flat steel ties
  clause: 4.2.4
  input: yes-no
  untestable:
    de: Der Fall beschreibt keine Anschlussdetails.
    en: A case describes no details of connections.

advice_wall_junctions:
  title: {de: Wandstöße, en: Junctions of walls}
  clause: 4.2.4
  role: advice
  require: attest.wall_junctions_bonded

attest.partitions_unloaded:
  title:
    de: Trennwände erhalten keine Last aus den Decken und sind quer gehalten
    en: Partitions take no load from the slabs and are held across their plane
  clause: 4.2.5
  input: yes-no
  untestable:
    de: Der Fall beschreibt keine Anschlussdetails.
    en: A case describes no details of connections.

advice_partitions:
  title: {de: Anschluss der Trennwände, en: Connection of partitions}
  help:
    de: Belastete oder quer nicht gehaltene Trennwände können versagen. Ändern Sie den Anschluss, oder
      weisen Sie sie gesondert nach.
    en: Partitions that take load or are not held can fail. Change the connection, or verify them
      separately.
  clause: 4.2.5
  role: advice
  require: attest.partitions_unloaded
  readings: Q60
  doubts: attest.design_principles

attest.gables_secured:
  title:
    de: Giebel sind durch Ringbalken und Querwände oder Pfeilervorlagen gesichert
    en: Gables are secured by ring beams and by cross walls or piers
  clause: 4.2.6
  input: yes-no

advice_gables:
  title: {de: Giebelwände, en: Gables}
  help:
    de: Ungesicherte Giebel kippen aus ihrer Ebene. Sichern Sie sie, oder weisen Sie sie gesondert nach.
    en: Unsecured gables topple out of their plane. Secure them, or verify them separately.
  clause: 4.2.6
  role: advice
  require: attest.gables_secured
  readings: Q60
  doubts: attest.design_principles

attest.chases_covered:
  title:
    de: Schlitze bleiben in den Grenzen der Mauerwerksnorm, oder nur der Restquerschnitt ist angesetzt
    en: Chases keep within the masonry code's limits, or only the remaining section is used
  clause: 4.2.7
  input: yes-no
  untestable:
    de: Der Fall zeigt nicht, ob er alle Schlitze aufführt.
    en: A case does not show whether it lists all chases.

advice_chases:
  title: {de: Schlitze und Aussparungen, en: Chases and recesses}
  help:
    de: Überschreiten Schlitze die Grenzen der Mauerwerksnorm, so geben Sie nur den Restquerschnitt der Wand
      an.
    en: Where chases exceed the masonry code's limits, enter only the remaining section of the wall.
  clause: 4.2.7
  role: advice
  require: attest.chases_covered
  readings: Q60
  refutes: attest.masonry_code_met

attest.bond_overlap:
  title:
    de: Das Überbindemaß beträgt mindestens 40 % der Steinhöhe
    en: The units overlap by at least 40 % of their height
  clause: 4.2.8
  input: yes-no
  refuted_by: overlap_sufficient

advice_bond:
  title: {de: Überbindemaß, en: Overlap of the units}
  help:
    de: Schubwände brauchen ein Überbindemaß von 40 % der Steinhöhe. Ändern Sie den Verband, oder weisen Sie
      den Schubabtrag gesondert nach.
    en: Shear walls need an overlap of 40 % of the units' height. Change the bond, or verify the transfer of
      shear separately.
  clause: 4.2.8
  role: advice
  require: attest.bond_overlap
  readings: Q60
  doubts: attest.design_principles

attest.slab_spans_covered:
  title:
    de: Einachsig gespannte Decken und Unterzüge sind in den Auflasten der Wände erfasst
    en: One-way slabs and beams are reflected in the walls' vertical loads
  clause: 4.2.9
  input: yes-no
  untestable:
    de: Der Fall beschreibt keine Unterzüge.
    en: A case describes no beams under the slabs.

advice_slab_spans:
  title: {de: Lastabtrag der Decken, en: Load paths of the slabs}
  help:
    de: Einachsig gespannte Decken und Unterzüge ändern die Auflasten und damit die Schubtragfähigkeit.
      Erfassen Sie sie in den Normalkräften.
    en: One-way slabs and beams change the vertical loads, and with them the shear resistance. Reflect them
      in the normal forces.
  clause: 4.2.9
  role: advice
  require: attest.slab_spans_covered
  readings: Q60
  refutes: [attest.model_complete, attest.walls_carry_vertical_load]

gables_are_held:
  title: {de: Halterung der Giebel, en: Support of the gables}
  help:
    de: Die Giebel sollen gesichert sein, ihr oberer Rand ist aber als frei angegeben.
    en: The gables are said to be secured, yet their top edge is stated as free.
  clause: 4.2.6
  role: evidence
  refutes: attest.gables_secured
  applies: stated(roof.gables_held) and any(has_roof_wall[s] and side_kind[s] == "gable" for s in roof_sides)
  require: roof.gables_held
