section:
  title: {de: "Beton: Tragwerk und Baustoffe", en: "Concrete: structure and materials"}

concrete:
  title: {de: Betontragwerk, en: Concrete structure}
  fields:
    system_x:
      title: {de: Tragwerkstyp in x, en: Structural system in x}
      help:
        de: Als umgekehrtes Pendel gilt auch ein Tragwerk, das Energie vor allem am Fuß eines einzelnen
          Bauteils dissipiert.
        en: A structure that dissipates energy mainly at the foot of a single member is an inverted
          pendulum too.
      input: choice
      choices:
        frame: {de: Rahmensystem, en: frame system}
        wall: {de: Wandsystem, en: wall system}
        dual: {de: Mischsystem, en: dual system}
        core: {de: Kernsystem, en: core system}
        inverted-pendulum: {de: umgekehrtes Pendel, en: inverted pendulum}
      clause: 8.3.3.1 (1)
      default: ("dual" if rc_has_walls and rc_n_walls["x"] > 0 else "frame") if rc_has_frames and count(rc_frames_along["x"]) > 0 else "wall"
      default_when: rc_has_frames or (rc_walls_have_bars and not rc_has_frame_columns)
      safe_side: The plan shows the system, and the tests for core and pendulum still apply.
    system_y:
      title: {de: Tragwerkstyp in y, en: Structural system in y}
      input: choice
      choices:
        frame: {de: Rahmensystem, en: frame system}
        wall: {de: Wandsystem, en: wall system}
        dual: {de: Mischsystem, en: dual system}
        core: {de: Kernsystem, en: core system}
        inverted-pendulum: {de: umgekehrtes Pendel, en: inverted pendulum}
      clause: 8.3.3.1 (1)
      default: ("dual" if rc_has_walls and rc_n_walls["y"] > 0 else "frame") if rc_has_frames and count(rc_frames_along["y"]) > 0 else "wall"
      default_when: rc_has_frames or (rc_walls_have_bars and not rc_has_frame_columns)
      safe_side: The plan shows the system, and the tests for core and pendulum still apply.
    wall_share_x:
      title: {de: Anteil der Wände an der Horizontallast in x, en: The walls' share of the horizontal load in x}
      symbol: η_W,x
      input: number
      unit: "%"
      min: 0 %
      max: 100 %
      clause: 8.3.3.1 (1)
      doubted_by: rc_wall_share_fits_members
    wall_share_y:
      title: {de: Anteil der Wände an der Horizontallast in y, en: The walls' share of the horizontal load in y}
      symbol: η_W,y
      input: number
      unit: "%"
      min: 0 %
      max: 100 %
      clause: 8.3.3.1 (1)
      doubted_by: rc_wall_share_fits_members
    torsional_radius:
      title: {de: Kleinster Torsionsradius, en: Least torsional radius}
      help:
        de: Über alle Geschosse und Richtungen. Ohne Angabe folgt er aus den Wänden.
        en: Over all storeys and directions. Without it, it follows from the walls.
      symbol: r
      input: number
      unit: m
      plausible: [0.2 m, 60 m]
      clause: 8.3.3.1 (3)
      doubted_by: rc_torsional_radius_possible
    ductility_class:
      title:
        de: Duktilitätsklasse der Betonbauteile eines Stahl- oder Holzbaus
        en: Ductility class of the concrete members of a steel or timber building
      symbol: DK
      input: integer
      min: "1"
      max: "2"
      clause: 8.1.2 (1)
    flat_slabs:
      title: {de: Pilz- oder Flachdecken, en: Flat or mushroom slabs}
      input: choice
      choices:
        none: {de: keine, en: none}
        not-bracing: {de: nicht aussteifend, en: not part of the bracing}
        bracing: {de: als aussteifende Rahmen genutzt, en: used as bracing frames}
      clause: 8.1.1 (3)
      default: '"none"'
      default_when: >-
        rc_has_frames and not rc_has_flat_slabs and count(posts) == 0 and all(rc_column_is_framed[c] for c in columns)
        and all(count(rc_frames_along[d]) > 0 for d in directions)
      safe_side: Every column then stands in a frame, whose beams are deeper than the slab.
    increased_design:
      title:
        de: Stützen und Wände für 20 % mehr Erdbebenlast bemessen
        en: Columns and walls designed for 20 % more seismic load
      help:
        de: Nur Duktilitätsklasse 1 in den Zonen 1 und 2. Geben Sie Momente und Querkräfte ohne die
          Erhöhung an, die Widerstände aber für die erhöhten Normalkräfte.
        en: Ductility class 1 in zones 1 and 2 only. State moments and shear forces without the
          increase, but resistances for the increased normal forces.
      input: yes-no
      default: "false"
      clause: 8.2 (6)
      safe_side: Without it all measures of class 1 apply, which is the rule of 8.2 (5).
    partial_factors:
      title: {de: Teilsicherheitsbeiwerte der Widerstände, en: Partial factors behind the resistances}
      input: choice
      choices:
        persistent: {de: ständige und vorübergehende Situation, en: persistent and transient situation}
        accidental: {de: außergewöhnliche Situation, en: accidental situation}
      clause: 8.1.3 (2)
      doubted_by: [rc_concrete_factored, rc_bars_factored, rc_hoops_factored]
    q_used_x:
      title:
        de: Verhaltensbeiwert der angegebenen Schnittgrößen in x
        en: Behaviour factor behind the stated forces in x
      symbol: q_vorh,x
      input: number
      min: "1"
      plausible: ["1", "3"]
      clause: 8.1.2 (2)
    q_used_y:
      title:
        de: Verhaltensbeiwert der angegebenen Schnittgrößen in y
        en: Behaviour factor behind the stated forces in y
      symbol: q_vorh,y
      input: number
      min: "1"
      plausible: ["1", "3"]
      clause: 8.1.2 (2)
    second_order_used:
      title:
        de: Zuschlag nach Theorie II. Ordnung in den angegebenen Schnittgrößen
        en: Second-order factor within the stated forces
      help: {de: "Nur nötig, wenn θ über 0,10 liegt.", en: Needed only where θ exceeds 0.10.}
      symbol: k_II,vorh
      input: number
      min: "1"
      plausible: ["1", "1.6"]
      clause: 8.3.7.1 (2)
    q_v:
      title: {de: Begründeter Verhaltensbeiwert in vertikaler Richtung, en: Justified vertical behaviour factor}
      input: number
      min: "1"
      plausible: ["1", "1.5"]
      clause: 8.2 (2)
    spliced:
      title: {de: Die Bewehrung hat Stöße, en: The reinforcement has splices}
      input: yes-no
      default: "true"
      clause: 8.3.5.3 (1)
      safe_side: Assuming splices asks for their details.
    hook_angle:
      title: {de: Biegewinkel der Bügelhaken, en: Bend of the hoops' hooks}
      symbol: α_H
      input: number
      unit: deg
      max: 180 deg
      clause: 8.3.5.1
    hook_length_ratio:
      title: {de: Hakenlänge in Bügeldurchmessern, en: Hook length in hoop diameters}
      symbol: l_H/d_bw
      input: number
      plausible: ["4", "30"]
      clause: 8.3.5.1

concrete_grades:
  title: {de: Beton und Betonstahl, en: Concrete and reinforcement}
  member: {de: Baustoffsatz, en: grade}
  help:
    de: Eine Zeile je Paarung von Beton und Betonstahl, mit den Kennwerten nach DIN 1045-1.
    en: One row for each pairing of concrete and reinforcement, with the properties of DIN 1045-1.
  index: concrete_grade
  limit: 100
  fields:
    name:
      title: {de: Baustoffsatz, en: Grade}
      help:
        de: Ein Name wie C25/30 B500B liefert die charakteristischen Werte.
        en: A name like C25/30 B500B gives the characteristic values.
      input: text
      aliases: [Bezeichnung]
    f_ck:
      title: {de: Charakteristische Zylinderdruckfestigkeit, en: Characteristic cylinder strength}
      help:
        de: Die erste Zahl der Festigkeitsklasse, also 25 N/mm² für C25/30.
        en: The first figure of the strength class, so 25 N/mm² for C25/30.
      input: number
      unit: N/mm^2
      plausible: [8 N/mm^2, 100 N/mm^2]
      default: rc_class_f_ck
      default_when: rc_named.f_ck > 0
      safe_side: The grade's name gives it, or else it is asked for.
    f_cd:
      title: {de: Bemessungsdruckfestigkeit des Betons, en: Design strength of the concrete}
      input: number
      unit: N/mm^2
      plausible: [4 N/mm^2, 70 N/mm^2]
      doubted_by: rc_concrete_factored
    f_ctm:
      title: {de: Mittlere Betonzugfestigkeit, en: Mean tensile strength of the concrete}
      input: number
      unit: N/mm^2
      plausible: [1 N/mm^2, 6 N/mm^2]
      doubted_by: rc_mean_tension_fits
      default: rc_class_f_ctm
      default_when: rc_named.f_ck > 0
      safe_side: The grade's name gives it, or else it is asked for.
    f_ctk:
      title: {de: 5-%-Quantil der Betonzugfestigkeit, en: 5 % fractile of the concrete's tensile strength}
      input: number
      unit: N/mm^2
      plausible: [0.7 N/mm^2, 4 N/mm^2]
      doubted_by: rc_low_tension_fits
      default: rc_listed.f_ctk
      default_when: rc_named.f_ck > 0
      safe_side: The grade's name gives it, or else it is asked for.
    E_c:
      title: {de: Elastizitätsmodul des Betons, en: Modulus of elasticity of the concrete}
      help: {de: "Ungerissen, für Rahmen im Grundriss.", en: "Uncracked, for frames of the plan."}
      input: number
      unit: N/mm^2
      default: rc_class_E_c
      default_when: rc_named.f_ck > 0
      safe_side: The grade's name gives it, or else it is asked for.
    f_yk:
      title: {de: Charakteristische Streckgrenze, en: Characteristic yield strength}
      input: number
      unit: N/mm^2
      plausible: [200 N/mm^2, 700 N/mm^2]
      default: rc_named.f_yk
      default_when: rc_named.f_yk > 0
      safe_side: The grade's name gives it, or else it is asked for.
    f_yd:
      title: {de: Bemessungsstreckgrenze der Längsbewehrung, en: Design yield strength of the main bars}
      input: number
      unit: N/mm^2
      plausible: [180 N/mm^2, 700 N/mm^2]
      doubted_by: [rc_bars_factored, rc_bars_not_understated]
    f_ywd:
      title: {de: Bemessungsstreckgrenze der Bügel, en: Design yield strength of the hoops}
      input: number
      unit: N/mm^2
      plausible: [180 N/mm^2, 700 N/mm^2]
      doubted_by: rc_hoops_factored
    E_s:
      title: {de: Elastizitätsmodul des Betonstahls, en: Modulus of elasticity of the reinforcement}
      input: number
      unit: N/mm^2
      plausible: [190000 N/mm^2, 215000 N/mm^2]
      default: 200000[N/mm^2]
      default_when: rc_named.f_yk > 0
      safe_side: The grade's name gives it, or else it is asked for.
    steel_ductility:
      title: {de: Duktilität des Betonstahls, en: Ductility of the reinforcement}
      input: choice
      choices:
        A: {de: normalduktil (A), en: normal ductility (A)}
        B: {de: hochduktil (B), en: high ductility (B)}
      default: '"B" if rc_named.ductility == "B" else "A"'
      default_when: rc_named.f_yk > 0
      safe_side: The grade's name gives it, or else it is asked for.
    ribbed:
      title: {de: Rippenstahl in den kritischen Bereichen, en: Ribbed bars in the critical regions}
      help: {de: Geschlossene Bügel und Querhaken dürfen glatt sein., en: Closed hoops and ties may be plain.}
      input: yes-no

concrete_splices:
  title: {de: Bewehrungsstöße, en: Splices of reinforcement}
  member: {de: Stoß, en: splice}
  help:
    de: Eine Zeile je Stoßdetail, nur in Duktilitätsklasse 2. Ohne Stöße setzen Sie 'concrete.spliced' auf nein.
    en: One row for each splice detail, in ductility class 2 only. Without splices set concrete.spliced to no.
  index: splice
  limit: 1000
  fields:
    name:
      title: {de: Stoß, en: Splice}
      input: text
      aliases: [Nr., Nr, Pos., Position, Bezeichnung]
    grade:
      title: {de: Baustoffsatz, en: Grade}
      help: {de: "Entbehrlich, wenn nur einer aufgeführt ist.", en: Not needed where only one is listed.}
      input: concrete_grades
    kind:
      title: {de: Art des Stoßes, en: Kind of splice}
      input: choice
      choices:
        lap: {de: Übergreifung, en: lap}
        mechanical: {de: mechanisch, en: mechanical}
        welded: {de: geschweißt, en: welded}
    member:
      title: {de: Bauteilart, en: Kind of member}
      input: choice
      choices:
        beam: {de: Balken, en: beam}
        column: {de: Stütze, en: column}
        wall: {de: Wand, en: wall}
    in_critical_region:
      title: {de: Liegt im kritischen Bereich, en: Lies in a critical region}
      input: yes-no
    full_strength:
      title: {de: Als Vollstoß zugelassen, en: Approved as a full-strength splice}
      input: yes-no
    least_dimension:
      title: {de: Kleinste Querschnittsabmessung, en: Least dimension of the section}
      symbol: h
      input: number
      unit: mm
      plausible: [100 mm, 3000 mm]
      doubted_by: rc_splice_within_member
    bar_diameter:
      title: {de: Durchmesser des gestoßenen Stabs, en: Diameter of the spliced bar}
      symbol: d_bL
      input: number
      unit: mm
      plausible: [4 mm, 50 mm]
    hoop_diameter:
      title: {de: Durchmesser der Querbewehrung, en: Diameter of the transverse bars}
      symbol: d_bw
      input: number
      unit: mm
      plausible: [4 mm, 50 mm]
    hoop_spacing:
      title: {de: Abstand der Querbewehrung, en: Spacing of the transverse bars}
      symbol: s
      input: number
      unit: mm
      plausible: [25 mm, 1000 mm]
    A_st:
      title: {de: Vorhandene Querbewehrung des Stoßes, en: Transverse reinforcement provided}
      symbol: ΣA_st
      input: number
      unit: cm^2
      plausible: [0.5 cm^2, 1000 cm^2]
    A_st_required:
      title:
        de: Erforderliche Querbewehrung nach DIN 1045-1
        en: Transverse reinforcement required by DIN 1045-1
      help:
        de: Nach 12.8.3, mit allen gestoßenen Stäben (Bild 8a) oder dem dickeren Stab (Bild 8b). Ohne
          Angabe gilt für Stützen und Wände Gl. (48).
        en: By 12.8.3, with all spliced bars (Figure 8a) or the thicker bar (Figure 8b). Without it,
          columns and walls follow eq. (48).
      symbol: ΣA_st,erf
      input: number
      unit: cm^2
      plausible: [0.5 cm^2, 1000 cm^2]

flat_slabs:
  title: {de: Flachdeckenanschlüsse, en: Flat slab connections}
  member: {de: Anschluss, en: connection}
  index: flat_slab
  limit: 5000
  fields:
    name:
      title: {de: Anschluss, en: Connection}
      input: text
      aliases: [Nr., Nr, Pos., Position, Bezeichnung]
    thickness:
      title: {de: Plattendicke, en: Slab thickness}
      symbol: h
      input: number
      unit: mm
      plausible: [100 mm, 3000 mm]
    V_Ed:
      title: {de: Durchstanzlast im Erdbeben, en: Punching force in the earthquake}
      input: number
      unit: kN
      sign: non-negative
    V_Rd:
      title: {de: Durchstanzwiderstand, en: Punching resistance}
      input: number
      unit: kN
      plausible: [10 kN, 30000 kN]
      unsafe: above
    A_s_bottom:
      title: {de: Untere Bewehrung über der Stütze, en: Bottom bars through the column}
      symbol: A_s,u
      input: number
      unit: cm^2
      sign: non-negative
      plausible: [0 cm^2, 1000 cm^2]
    A_s_bottom_required:
      title: {de: Erforderliche untere Bewehrung, en: Bottom bars required}
      help: {de: "Nach DIN 1045-1, 13.3.2 (12).", en: "By DIN 1045-1, 13.3.2 (12)."}
      symbol: A_s,u,erf
      input: number
      unit: cm^2
      plausible: [0.5 cm^2, 1000 cm^2]
    rho_w:
      title: {de: Querkraftbewehrungsgrad, en: Ratio of shear reinforcement}
      input: number
      unit: "%"
      sign: non-negative
      plausible: [0 %, 3 %]
    rho_w_min:
      title: {de: Mindestquerkraftbewehrungsgrad, en: Least ratio of shear reinforcement}
      help: {de: "Nach DIN 1045-1, 13.2.3 (5).", en: "By DIN 1045-1, 13.2.3 (5)."}
      symbol: rho_w,min
      input: number
      unit: "%"
      plausible: [0.03 %, 0.3 %]
    link_spacing:
      title: {de: Größter Abstand der Bügel oder Doppelkopfanker, en: Largest spacing of the links or studs}
      symbol: s_w
      input: number
      unit: mm
      plausible: [25 mm, 1000 mm]
    link_extent:
      title: {de: Bewehrter Bereich ab Stützenrand, en: Reinforced zone from the column's face}
      symbol: a_w
      input: number
      unit: mm
      plausible: [50 mm, 10000 mm]
