# A row of `panels` without forces is a build-up. Its resistances belong to DIN 1052 and are inputs.
section:
  title: {de: "Holz: Aufbau der Tafeln im Grundriss", en: "Timber: build-up of the panels in the plan"}

bracings.panel:
  title: {de: Aufbau der Holztafel, en: Build-up of the timber panel}
  help:
    de: Eine Zeile der Holztafeln. Die Enden des Elements sind die Achsen seiner Randrippen und Zuganker.
    en: A row of the timber panels. The element's ends are the axes of its chords and hold-downs.
  input: panels
  default: first(timber_wall_build_ups)
  default_when: timber_has_one_build_up
  safe_side: It goes unasked only where the timber building has one wall build-up and no element is described otherwise.

panels.sides:
  title: {de: Gleich beplankte Seiten, en: Sides sheathed alike}
  symbol: n_B
  input: integer
  min: "1"
  max: "2"
  default: "1"
  safe_side: One side gives the lesser resistance.

panels.board_width:
  title: {de: Breite der geschosshohen Platten, en: Width of the storey-high boards}
  symbol: b_P
  input: number
  unit: m
  plausible: [0.5 m, 3 m]

panels.board_G:
  title: {de: Schubmodul der Beplankung, en: Shear modulus of the sheathing}
  symbol: G_P
  input: number
  unit: N/mm^2
  plausible: [300 N/mm^2, 2500 N/mm^2]

panels.board_strength:
  title: {de: Schubfestigkeit der Beplankung, en: Shear strength of the sheathing}
  help:
    de: Bemessungswert mit allen Abminderungen, auch für Beulen.
    en: The design value with all reductions, buckling included.
  symbol: f_v,d
  input: number
  unit: N/mm^2
  plausible: [0.1 N/mm^2, 5 N/mm^2]
  unsafe: above

panels.fastener_spacing:
  title: {de: Abstand der Verbindungsmittel an allen Plattenrändern, en: Spacing of the fasteners along all board edges}
  symbol: a_v
  input: number
  unit: mm
  plausible: [30 mm, 200 mm]

panels.fastener_R:
  title: {de: Tragfähigkeit eines Verbindungsmittels, en: Resistance of one fastener}
  symbol: R_d
  input: number
  unit: kN
  doubted_by: timber_fastener_within_steel

panels.fastener_K:
  title: {de: Verschiebungsmodul eines Verbindungsmittels, en: Slip modulus of one fastener}
  symbol: K_v
  input: number
  unit: N/mm
  plausible: [150 N/mm, 2500 N/mm]

panels.chord_EA:
  title: {de: Dehnsteifigkeit einer Randrippe, en: Axial stiffness of one chord}
  symbol: EA_R
  input: number
  unit: kN
  plausible: [30000 kN, 2000000 kN]

panels.chord_R:
  title: {de: Tragfähigkeit einer Randrippe, en: Resistance of one chord}
  help:
    de: Was neben ihrer Vertikallast für das Erdbeben bleibt, mit Knicken und Schwellenpressung.
    en: What is left for the earthquake beside its vertical load, with buckling and bearing on the sole plate.
  symbol: N_Rd,R
  input: number
  unit: kN
  doubted_by: timber_chord_within_section

panels.hold_down_R:
  title: {de: Tragfähigkeit der Zugverankerung eines Endes, en: Resistance of the hold-down at one end}
  help:
    de: In jedem Geschoss, samt Befestigung im Bauteil darunter.
    en: In every storey, with its fixing in the member below.
  symbol: Z_Rd
  input: number
  unit: kN
  plausible: [1 kN, 500 kN]
  unsafe: above

panels.hold_down_K:
  title: {de: Federsteifigkeit der Zugverankerung, en: Stiffness of the hold-down}
  symbol: K_Z
  input: number
  unit: kN/mm
  plausible: [2 kN/mm, 500 kN/mm]

panels.anchorage_R:
  title: {de: Tragfähigkeit der Schubanschlüsse je Länge, en: Resistance of the shear anchorages per length}
  help:
    de: Der schwächere von Fuß und Kopf der Wand.
    en: The weaker of those at the wall's foot and head.
  symbol: v_Rd,A
  input: number
  unit: kN/m
  plausible: [1 kN/m, 150 kN/m]
  unsafe: above

panels.weight:
  title: {de: Eigengewicht der Wand je Ansichtsfläche, en: Self-weight of the wall per area of elevation}
  help: {de: "Nur nötig, wo die Geschossmasse nicht angegeben ist.", en: Needed only where the storey's mass is not stated.}
  symbol: g_A
  input: number
  unit: kN/m^2
  plausible: [0.15 kN/m^2, 3 kN/m^2]
  unsafe: below
