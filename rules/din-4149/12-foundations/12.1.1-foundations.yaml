section:
  title: {de: Gründungen, en: Foundations}

foundations:
  title: {de: Fundamente, en: Foundations}
  member: {de: Fundament, en: foundation}
  help:
    de: Die konstruktiven Regeln gelten für jedes aufgeführte Fundament. Gleiten, Baugrund und Biegung
      werden gerechnet, wo der Grundriss Kräfte liefert oder der Fall Kräfte oder Widerstände nennt.
    en: The detailing rules bind each listed foundation. Sliding, bearing and bending are computed where
      the plan gives forces, or the case states a force or a resistance for them.
  index: foundation
  optional: yes
  limit: 1000
  fields:
    name:
      title: {de: Fundament, en: Foundation}
      aliases: [Nr., Pos., Position, Bezeichnung]
      input: text
    kind:
      title: {de: Gründungsart, en: Kind of foundation}
      aliases: [Art]
      help:
        de: Hat das Bauwerk tragendes Mauerwerk, gilt ein Streifenfundament ohne Zusatz als eines unter Mauerwerk.
        en: Where the building has load-bearing masonry, a plain strip counts as one under masonry.
      input: choice
      choices:
        pad: {de: Einzelfundament, en: pad}
        strip: {de: Streifenfundament, en: strip}
        masonry-strip: {de: Streifenfundament unter Mauerwerk, en: strip under masonry}
        other-strip: {de: Streifenfundament ohne Mauerwerk darauf, en: strip that carries no masonry}
        raft: {de: Platte, en: raft, aliases: [Bodenplatte, Sohlplatte]}
        pile: {de: lotrechte Pfähle, en: vertical piles}
        raked-pile: {de: Schrägpfähle, en: raked piles}
    level:
      title: {de: Höhenlage der Sohle, en: Level of the base}
      symbol: z_F
      input: number
      unit: m
      sign: any
    ground:
      title: {de: Tragende Bodenschicht, en: Bearing stratum}
      help:
        de: Böden, die sich ähnlich setzen, erhalten denselben Namen.
        en: Give the same name to soils that settle alike.
      input: text
    bars:
      title: {de: Anzahl der Längsstäbe im Streifen, en: Number of bars along the strip}
      symbol: n
      input: integer
      min: "0"
    bar_diameter:
      title: {de: Stabdurchmesser im Streifen (BSt 500 S), en: Bar diameter in the strip (BSt 500 S)}
      symbol: d_s
      input: number
      unit: mm
      plausible: [6 mm, 40 mm]
    tied:
      title: {de: In jeder Richtung zug- und druckfest gekoppelt, en: Tied in tension and compression in each direction}
      help:
        de: Durch verankerte Zerrbalken oder eine fundamentnahe Sohlplatte.
        en: By anchored tie beams, or a slab close to the foundations.
      input: yes-no
    tie_bars:
      title: {de: Anzahl der Längsstäbe der Kopplung, en: Number of bars in the tie}
      help:
        de: Im schwächsten Zerrbalken oder im anschließenden Streifen der Sohlplatte.
        en: In the weakest tie beam, or in the adjoining strip of the slab.
      symbol: n_Z
      input: integer
      min: "0"
    tie_bar_diameter:
      title: {de: Stabdurchmesser der Kopplung (BSt 500 S), en: Bar diameter in the tie (BSt 500 S)}
      symbol: d_s,Z
      input: number
      unit: mm
      plausible: [6 mm, 40 mm]
    overstrength:
      title: {de: Überfestigkeit des Bauteils darüber, en: Overstrength of the member above}
      help:
        de: Seine Kapazität mit Überfestigkeit, geteilt durch seine Erdbebenschnittgröße. Ohne Angabe
          gelten die elastischen Kräfte.
        en: Its capacity with overstrength, divided by its seismic action effect. Without it the elastic
          forces count.
      symbol: Omega
      input: number
      min: "1"
    N_G:
      title: {de: Vertikalkraft aus quasi-ständigen Lasten, en: Vertical force from quasi-permanent loads}
      input: number
      unit: kN
      sign: non-negative
    N_E:
      title: {de: Vertikalkraft aus Erdbeben, en: Vertical force from the earthquake}
      help:
        de: Alle Erdbebenanteile sind Beträge aus dem Bemessungsspektrum, ohne Überfestigkeit.
        en: All seismic parts are magnitudes from the design spectrum, without overstrength.
      input: number
      unit: kN
      sign: non-negative
    bearing_resistance:
      title: {de: Tragfähigkeit des Baugrunds, en: Bearing resistance of the ground}
      help:
        de: Bemessungswert nach DIN 1054, Lastfall 3, mit Ausmitte und Neigung der erhöhten Kräfte.
        en: Design value to DIN 1054, load case 3, with the eccentricity and inclination of the increased forces.
      symbol: R_n,d
      input: number
      unit: kN
    H_G:
      title: {de: Horizontalkraft aus quasi-ständigen Lasten, en: Horizontal force from quasi-permanent loads}
      input: number
      unit: kN
      sign: non-negative
    H_E:
      title: {de: Horizontalkraft aus Erdbeben, en: Horizontal force from the earthquake}
      input: number
      unit: kN
      sign: non-negative
    sliding_resistance:
      title: {de: Gleitwiderstand der Sohle, en: Sliding resistance of the base}
      help:
        de: Bemessungswert nach DIN 1054, Lastfall 3, unter der kleinsten Vertikalkraft.
        en: Design value to DIN 1054, load case 3, under the least vertical force.
      symbol: R_t,d
      input: number
      unit: kN
      sign: non-negative
    active_earth_force:
      title: {de: Aktive Erddruckkraft auf die Seitenfläche, en: Active earth force on the side}
      help: {de: Ohne Angabe trägt die Sohle allein., en: Without it the base resists alone.}
      symbol: E_a
      input: number
      unit: kN
      sign: non-negative
    M_G:
      title: {de: Moment im Fundament aus quasi-ständigen Lasten, en: Moment in the foundation from quasi-permanent loads}
      input: number
      unit: kN*m
      sign: non-negative
    M_E:
      title: {de: Moment im Fundament aus Erdbeben, en: Moment in the foundation from the earthquake}
      input: number
      unit: kN*m
      sign: non-negative
    M_Rd:
      title: {de: Aufnehmbares Moment des Fundaments, en: Moment resistance of the foundation}
      help:
        de: Unter Bauteilen des Grundrisses das Fußmoment, das es aufnehmen und ohne Kippen abtragen kann.
        en: Beneath members of the plan, the base moment that it can take and pass on without overturning.
      input: number
      unit: kN*m
  safe_side: attest.foundations_verified covers what is not listed.

foundation_resistance:
  title: {de: Gleichgewicht und Tragfähigkeit der Gründung, en: Equilibrium and resistance of the foundations}
  clause: [7.2.5 (1), 12.1.1 (1)]
  all:
    [foundations_verified, foundations_carry_bases, foundation_bending, foundation_bearing, foundation_uplift,
     foundation_holds_down, foundation_sliding, piles_verified]

foundations_verified:
  title: {de: "Lagesicherheit, Gründung und Stützbauwerke", en: "Equilibrium, foundations and retaining structures"}
  clause: [7.2.5 (1), 7.2.4, 4.1 (4), 12.1.1 (2), 12.1.2 (1), 12.2.2 (2)]
  require: attest.foundations_verified

foundation_factor:
  title: {de: Erhöhung der Erdbebenkräfte für die Gründung, en: Increase of the seismic forces for the foundation}
  clause: 7.2.5 (2)
  symbol: k_F
  for: foundation
  cases:
    - when: max(q[d] for d in directions) <= 1.5
      clause: 7.2.5 (3)
      steps: Up to q = 1.5, paragraph (3) waives the capacity design altogether.
      then: 1.0
    - when: stated(foundation.overstrength) and foundation_is_fed
      readings: GF1
      then: min(max(foundation.overstrength, foundation_reserve), max(q[d] for d in directions))
    - {when: stated(foundation.overstrength), then: "min(foundation.overstrength, max(q[d] for d in directions))"}
    - {then: "max(q[d] for d in directions)"}
  safe_side: Without an overstrength the elastic forces count.

foundation_M_Ed:
  title: {de: Bemessungsmoment des Fundaments, en: Design moment of the foundation}
  clause: 7.2.5 (2)
  symbol: M_Ed
  private: yes
  for: foundation
  unit: kN*m
  cases:
    - when: not foundation_is_fed
      then: foundation.M_G + foundation_factor * foundation.M_E
    - when: stated(foundation.M_G) or stated(foundation.M_E)
      readings: GF1
      then: >-
        max(foundation.M_G + foundation_factor * foundation.M_E,
        max(f.M_G + foundation_factor * f.M_E for f in foundation_loads))
    - readings: GF1
      then: max(f.M_G + foundation_factor * f.M_E for f in foundation_loads)
  safe_side: A stated force can only add to what the plan gives.

foundation_N_Ed:
  title: {de: Größte Vertikalkraft auf den Baugrund, en: Greatest vertical force on the ground}
  clause: 7.2.5 (2)
  symbol: N_Ed
  private: yes
  for: foundation
  unit: kN
  cases:
    - when: not foundation_is_fed
      then: foundation.N_G + foundation_factor * foundation.N_E
    - when: stated(foundation.N_G) or stated(foundation.N_E)
      readings: GF1
      then: >-
        max(foundation.N_G + foundation_factor * foundation.N_E,
        max(f.N_G + foundation_factor * f.N_E for f in foundation_loads) + foundation.weight)
    - readings: GF1
      then: max(f.N_G + foundation_factor * f.N_E for f in foundation_loads) + foundation.weight
  safe_side: A stated force can only add to what the plan gives.

foundation_H_Ed:
  title: {de: Horizontalkraft in der Sohle, en: Horizontal force at the base}
  clause: 7.2.5 (2)
  symbol: H_Ed
  private: yes
  for: foundation
  unit: kN
  cases:
    - when: not foundation_is_fed
      then: foundation.H_G + foundation_factor * foundation.H_E
    - when: stated(foundation.H_G) or stated(foundation.H_E)
      readings: GF1
      then: >-
        max(foundation.H_G + foundation_factor * foundation.H_E,
        max(f.H_G + foundation_factor * f.H_E for f in foundation_loads))
    - readings: GF1
      then: max(f.H_G + foundation_factor * f.H_E for f in foundation_loads)
  safe_side: A stated force can only add to what the plan gives.

foundation_bending:
  title: {de: Biegung des Fundaments, en: Bending of the foundation}
  clause: 12.1.1 (2) a)
  for: foundation
  applies: >-
    stated(foundation.M_G) or stated(foundation.M_E) or stated(foundation.M_Rd)
    or (foundation_is_fed and any(f.M_E > 0 for f in foundation_loads))
  require: foundation_M_Ed <= foundation.M_Rd
  utilisation: yes
  safe_side: One entry of the proof demands the rest; with none, attest.foundations_verified covers it.
  fails_because:
    - de: "{foundation} versagt auf Biegung: {foundation_M_Ed > foundation.M_Rd}"
      en: "{foundation} fails in bending: {foundation_M_Ed > foundation.M_Rd}"

foundation_bound_too_high:
  title: {de: Die Schranke der Auflast entscheidet nicht, en: The bound of the vertical load does not decide}
  clause: 12.1.1 (2) b)
  private: yes
  for: foundation
  value: >-
    foundation_is_fed and not foundation_is_only_raft and any(base_load_is_bounded[b] for b in foundation_bracings)
    and foundation_N_Ed > foundation.bearing_resistance
    and otherwise(foundation.N_G + foundation_factor * foundation.N_E, foundation.weight) <= foundation.bearing_resistance
  safe_side: It only chooses between an open and a failed check.

foundation_bearing:
  title: {de: Tragfähigkeit des Baugrunds, en: Bearing resistance of the ground}
  clause: 12.1.1 (2) b)
  for: foundation
  applies: foundation_is_fed or stated(foundation.N_G) or stated(foundation.N_E) or stated(foundation.bearing_resistance)
  require:
    - when: foundation_bound_too_high and any(base_load_is_bounded[b] and base_has_columns[b] for b in foundation_bracings)
      readings: SP10
      then: not_held
      asks: steel_types
      note:
        de: Mit der oberen Schranke der Auflast ist der Baugrund überlastet. Geben Sie die weitere Last je Stütze an.
        en: The upper bound of the load overloads the ground. State the further load on each column.
    - when: foundation_bound_too_high
      readings: GF1
      then: not_held
      asks: storeys
      note:
        de: Mit der oberen Schranke der Auflast ist der Baugrund überlastet. Geben Sie Spannrichtung und Lasten der Decken an.
        en: The upper bound of the load overloads the ground. State the spans and loads of the floors.
    - then: foundation_N_Ed <= foundation.bearing_resistance
  utilisation: foundation_N_Ed / foundation.bearing_resistance
  safe_side: One entry of the proof demands the rest; with none, attest.foundations_verified covers it.
  fails_because:
    - de: "{foundation} überlastet den Baugrund: {foundation_N_Ed > foundation.bearing_resistance}"
      en: "{foundation} overloads the ground: {foundation_N_Ed > foundation.bearing_resistance}"

foundation_uplift:
  title: {de: Das Fundament hebt nicht ab, en: The foundation does not lift off}
  clause: 7.2.4
  readings: G15
  for: foundation
  applies: stated(foundation.N_E) and foundation.N_E > 0 and foundation.kind not in ["pile", "raked-pile"]
  require: foundation_factor * foundation.N_E <= foundation.N_G
  utilisation: yes
  safe_side: foundation_bearing asks for a missing N_E; with no vertical force at all,
    attest.foundations_verified covers it.
  fails_because:
    - de: "{foundation} hebt ab: {foundation_factor * foundation.N_E > foundation.N_G}"
      en: "{foundation} lifts off: {foundation_factor * foundation.N_E > foundation.N_G}"

foundation_pull:
  title: {de: Größte Zugkraft der Bauteile am Fundament, en: Greatest pull of the members on the foundation}
  clause: 7.2.5 (2)
  symbol: Z_Ed
  readings: GF1
  private: yes
  for: foundation
  unit: kN
  value: max(0[kN], max(foundation_factor * f.N_E - f.N_G for f in foundation_loads))

foundation_holds_down:
  title: {de: Das Fundament hält die Bauteile nieder, en: The foundation holds the members down}
  clause: 7.2.4
  readings: G15
  for: foundation
  applies: foundation_is_fed and foundation.kind not in ["pile", "raked-pile"] and foundation_pull > 0
  require:
    - when: foundation_pull > foundation.weight and any(base_load_is_bounded[b] and base_has_columns[b] for b in foundation_bracings)
      readings: SP10
      then: not_held
      asks: steel_types
      note:
        de: Ohne die Last auf den Stützen hebt das Fundament ab. Geben Sie die weitere Last je Stütze an.
        en: Without the load on the columns the foundation lifts off. State the further load on each column.
    - then: foundation_pull <= foundation.weight
  utilisation: foundation_pull / max(foundation.weight, 0.001[kN])
  fails_because:
    - de: "{foundation} hebt ab: {foundation_pull > foundation.weight}"
      en: "{foundation} lifts off: {foundation_pull > foundation.weight}"

foundation_H_Rd:
  title: {de: Gleitwiderstand, en: Resistance to sliding}
  clause: 12.1.1 (4)
  symbol: H_Rd
  for: foundation
  unit: kN
  cases:
    - when: stated(foundation.active_earth_force)
      readings: G9
      then: foundation.sliding_resistance + 30[%] * foundation.active_earth_force
    - then: foundation.sliding_resistance
  safe_side: Without the earth force the base resists alone.

foundation_sliding:
  title: {de: Gleiten, en: Sliding}
  clause: [12.1.1 (2) b), 7.2.4]
  for: foundation
  applies: foundation_is_fed or stated(foundation.H_G) or stated(foundation.H_E) or stated(foundation.sliding_resistance)
  require: foundation_H_Ed <= foundation_H_Rd
  utilisation: yes
  safe_side: One entry of the proof demands the rest; with none, attest.foundations_verified covers it.
  fails_because:
    - de: "{foundation} gleitet: {foundation_H_Ed > foundation_H_Rd}"
      en: "{foundation} slides: {foundation_H_Ed > foundation_H_Rd}"

attest.piles_verified:
  title:
    de: Der Nachweis der Pfähle berücksichtigt, dass weicher Boden sie im Erdbeben belastet
    en: The piles' verification allows for soft ground loading them in the earthquake
  clause: 12.1.1 (3)
  input: yes-no
  untestable:
    de: Sie betrifft einen gesonderten Nachweis, dessen Bodenkennwerte der Fall nicht enthält.
    en: It concerns a separate proof, whose data of the ground the case does not hold.

piles_verified:
  title: {de: Pfähle in weichem Boden, en: Piles in soft ground}
  clause: 12.1.1 (3)
  applies: any(f.kind in ["pile", "raked-pile"] for f in foundations)
  require: attest.piles_verified
