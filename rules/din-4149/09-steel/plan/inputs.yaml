section:
  title: {de: "Stahl: Bauarten der Verbände und Rahmen", en: "Steel: types of braced bay and frame"}

bracings.steel_types:
  title: {de: Bauart in Stahl, en: Steel type}
  help:
    de: Eine Bauart, oder mehrere für verschiedene Geschosse. Steifigkeit, Gewicht und Stabkräfte folgen daraus.
    en: One type, or several for different storeys. Stiffness, weight and member forces follow from it.
  input: list of steel_types

bracings.bays:
  title: {de: Anzahl gleicher Rahmenfelder, en: Number of equal bays of the frame}
  symbol: n
  input: integer
  min: "1"
  max: "20"
  default: "1"
  safe_side: An empty cell is the way to say that columns stand at the two ends only.

steel_types:
  title: {de: Bauarten der Stahlverbände und Stahlrahmen, en: Types of steel braced bay and frame}
  member: {de: Bauart, en: type}
  help:
    de: Profile, Lasten und Anschlüsse, einmal für alle gleichen Elemente. Die Tragfähigkeiten stammen aus Ihrer
      Bemessung nach der Stahlbaunorm. Für die Stäbe eines Verbands genügt oft eine sichere Schranke ohne Angabe.
    en: Sections, loads and connections, once for all like elements. Resistances come from your design to the
      steel code. For the members of a braced bay a safe bound often serves without an entry.
  index: steel_type
  limit: 1000
  fields:
    name:
      title: {de: Bauart, en: Type}
      aliases: [Bezeichnung]
      input: text
    storeys:
      title: {de: Geschosse, en: Storeys}
      input: list of storeys
      default: storeys
      safe_side: An empty cell is the way to say that the type holds in every storey.
    pattern:
      title: {de: Form des Verbands, en: Pattern of the bracing}
      input: choice
      choices:
        x: {de: gekreuzte Zugdiagonalen, en: crossed tension diagonals}
        v: {de: "V, zur Riegelmitte steigend", en: "V, rising to the beam's middle"}
    fixed_base:
      title: {de: Rahmenfüße eingespannt, en: The frame's bases are fixed}
      input: yes-no
    column:
      title: {de: Profil der Stützen, en: Section of the columns}
      help: {de: Im Rahmen um die starke Achse gebogen., en: In a frame it bends about its strong axis.}
      input: text
    beam: {title: {de: Profil der Riegel, en: Section of the beams}, input: text}
    brace: {title: {de: Profil der Verbandstäbe, en: Section of the braces}, input: text}
    grade: {title: {de: Stahlsorte, en: Steel grade}, input: steel_grades}
    column_grade:
      title: {de: Stahlsorte der Stützen, en: Steel grade of the columns}
      input: steel_grades
      default: steel_type.grade
      safe_side: The type's grade is that of all its members unless the columns name another.
    section_class:
      title: {de: Ungünstigste Querschnittsklasse, en: Worst section class}
      symbol: QKL
      input: integer
      min: "1"
      max: "4"
    holes:
      title: {de: Verbandstäbe durch Löcher oder Gewinde geschwächt, en: Braces are weakened by holes or threads}
      input: yes-no
    line_load:
      title: {de: Streckenlast des Riegels, en: Line load on the beam}
      help:
        de: In der Erdbebenkombination, ohne sein Eigengewicht. Entfällt, wenn das Geschoss eine Spannrichtung nennt.
        en: In the seismic combination, without its own weight. Not needed where the storey states a span.
      symbol: p_0
      input: number
      unit: kN/m
      sign: non-negative
    column_load:
      title: {de: Weitere Last je Stütze und Geschoss, en: Further load on each column in each storey}
      help:
        de: Aus Bindern, Trägern und Wänden, die nicht als Aussteifung aufgeführt sind.
        en: From trusses, beams and walls that are not listed as bracing.
      symbol: P_0
      input: number
      unit: kN
      sign: non-negative
    column_l_z:
      title: {de: "Stütze: Knicklänge um die schwache Achse", en: "Column: buckling length about the weak axis"}
      help: {de: Ohne Angabe die Geschosshöhe., en: Without it the storey's height.}
      symbol: l_z,S
      input: number
      unit: m
      plausible: [1 m, 40 m]
      unsafe: below
    beam_l_z:
      title: {de: "Riegel: Knicklänge um die schwache Achse", en: "Beam: buckling length about the weak axis"}
      help: {de: Ohne Angabe die Feldweite., en: Without it the width of the bay.}
      symbol: l_z,R
      input: number
      unit: m
      plausible: [0.3 m, 40 m]
      unsafe: below
    column_N_Rd:
      title: {de: "Stütze: Drucktragfähigkeit", en: "Column: resistance to compression"}
      help:
        de: Mit Knicken um beide Achsen.
        en: With buckling about both axes.
      symbol: N_Rd,S
      input: number
      unit: kN
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
    column_M_Rd:
      title: {de: "Stütze: Momententragfähigkeit", en: "Column: bending resistance"}
      help:
        de: Mit Stabilität und unter der gleichzeitigen Normalkraft.
        en: With stability, and under the simultaneous normal force.
      symbol: M_Rd,S
      input: number
      unit: kN*m
      plausible: [0.1 kN*m, 50000 kN*m]
      unsafe: above
    beam_N_Rd:
      title: {de: "Riegel: Drucktragfähigkeit", en: "Beam: resistance to compression"}
      help:
        de: Mit Knicken um beide Achsen.
        en: With buckling about both axes.
      symbol: N_Rd,R
      input: number
      unit: kN
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
    beam_M_Rd:
      title: {de: "Riegel: Momententragfähigkeit", en: "Beam: bending resistance"}
      help:
        de: Mit Stabilität und unter der gleichzeitigen Normalkraft.
        en: With stability, and under the simultaneous normal force.
      symbol: M_Rd,R
      input: number
      unit: kN*m
      plausible: [0.1 kN*m, 50000 kN*m]
      unsafe: above
    brace_N_Rd:
      title: {de: "Stab des V-Verbands: Drucktragfähigkeit", en: "Brace of a V: resistance to compression"}
      help:
        de: Mit Knicken um beide Achsen.
        en: With buckling about both axes.
      symbol: N_Rd,D
      input: number
      unit: kN
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
    N_u_Rd:
      title: {de: "Verbandstab: Zugtragfähigkeit des Nettoquerschnitts", en: "Brace: tensile resistance of the net section"}
      symbol: N_u,d
      input: number
      unit: kN
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
    V_wp_Rd:
      title: {de: "Stegfeld: Schubtragfähigkeit mit Beulen", en: "Web panel: shear resistance with buckling"}
      symbol: V_wp,Rd
      input: number
      unit: kN
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
    brace_end_N_Rd:
      title: {de: "Anschluss des Verbandstabs: Normalkraft", en: "Connection of the brace: normal force"}
      symbol: N_Rd,AD
      input: number
      unit: kN
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
    beam_end_N_Rd:
      title: {de: "Anschluss des Riegels: Normalkraft", en: "Connection of the beam: normal force"}
      symbol: N_Rd,AR
      input: number
      unit: kN
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
    beam_end_V_Rd:
      title: {de: "Anschluss des Riegels: Querkraft", en: "Connection of the beam: shear"}
      symbol: V_Rd,AR
      input: number
      unit: kN
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
    beam_end_M_Rd:
      title: {de: "Anschluss des Riegels: Moment", en: "Connection of the beam: moment"}
      symbol: M_Rd,AR
      input: number
      unit: kN*m
      plausible: [0.1 kN*m, 50000 kN*m]
      unsafe: above
    base_N_Rd:
      title: {de: "Stützenfuß: Druck", en: "Column base: compression"}
      symbol: N_Rd,F
      input: number
      unit: kN
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
    base_V_Rd:
      title: {de: "Stützenfuß: Querkraft", en: "Column base: shear"}
      symbol: V_Rd,F
      input: number
      unit: kN
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
    base_M_Rd:
      title: {de: "Stützenfuß: Moment", en: "Column base: moment"}
      symbol: M_Rd,F
      input: number
      unit: kN*m
      plausible: [0.1 kN*m, 50000 kN*m]
      unsafe: above
    base_Z_Rd:
      title: {de: "Stützenfuß: Zug", en: "Column base: uplift"}
      symbol: Z_Rd,F
      input: number
      unit: kN
      plausible: [0.1 kN, 50000 kN]
      unsafe: above
