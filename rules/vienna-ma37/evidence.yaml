section:
  title: {de: Gegenproben der Angaben, en: The entries against the rest of the case}
  source: vienna-example

failing_walls:
  title: {de: "Wände, die auf dem angesetzten Niveau versagen", en: Walls that fail at the adopted level}
  clause: "8 b)"
  private: yes
  for: sway
  value: '[w for w in resisting if kappa["existing", w] <= 1.01 * kappa_adopted]'

level_above_weakest:
  title: {de: Angesetztes Niveau und Wände des Bestands, en: Adopted level against the existing walls}
  help:
    de: Auf diesem Niveau versagt nur ein kleiner Teil des Bestands. Es soll dem Versagen des Hauses oder
      eines größeren Teils entsprechen. Setzen Sie es höher an.
    en: Only a small part of the existing house fails at this level. It should be that at which the house
      or a large part fails. Raise it.
  clause: "8 b)"
  readings: V4
  role: evidence
  applies: kappa_adopted < 1
  require: any(sum(share["existing", w] for w in failing_walls[d]) >= 1 / 3
    and sum(w.length for w in failing_walls[d]) >= 0.1 * sum(w.length for w in resisting[d]) for d in examined)

attic_is_light:
  title: {de: Zusatzlast eines leichten Ausbaus, en: Added load of a light conversion}
  help:
    de: Über 720 kg/m² gilt ein Ausbau nicht mehr als „leicht“, und dieses Verfahren ist für ihn nicht
      gedacht. Verringern Sie die Zusatzlast, oder nennen Sie die Zustimmung der Behörde.
    en: Above 720 kg/m² a conversion no longer counts as light, and this method is not meant for it. Lower
      the added load, or cite the authority's consent.
  clause: "1.1"
  source: vienna-light-attic
  readings: V20
  role: evidence
  require: attic.load <= 7.2[kN/m^2]

mass_fits_area:
  title: {de: Geschossmasse und Grundrissfläche, en: Mass of the storey against the plan area}
  help:
    de: Masse und Fläche passen nicht zusammen. Ein zu schwerer Bestand oder eine zu kleine Fläche lässt
      den Ausbau zu leicht erscheinen. Prüfen Sie beide.
    en: Mass and area do not fit. Too heavy a house or too small an area makes the conversion look too
      light. Check both.
  clause: "6"
  readings: V13
  role: evidence
  for: storey
  require: 0.5[t/m^2] <= m_existing / building.floor_area <= 3[t/m^2]

mass_fits_loads:
  title: {de: Angegebene Masse und Lasten, en: Stated mass against the loads}
  help:
    de: Die Masse weicht stark von den angegebenen Decken- und Wandlasten ab. Berichtigen Sie sie, oder
      lassen Sie sie weg.
    en: The mass is far from the stated loads of floors and walls. Correct it, or leave it out.
  clause: "6"
  readings: V13
  role: evidence
  for: storey
  applies: stated(storey.mass)
  required_when: is_drawn or ((stated(storey.g_k) or stated(storey.q_k)) and has_wall_groups)
  require: 0.8 <= storey.mass * g / (G_D + P + G_W) <= 1.25

normal_forces_within_weight:
  title: {de: Normalkräfte und Gewicht des Hauses, en: Normal forces against the weight of the house}
  help:
    de: Die Wände tragen zusammen mehr, als das Haus wiegt. Geben Sie die Normalkräfte ohne
      Teilsicherheitsbeiwerte an.
    en: Together the walls carry more than the house weighs. State the normal forces without partial
      factors.
  clause: "8 a)"
  source: mechanics
  role: evidence
  # The lower half of the lowest walls is no part of the masses.
  require: sum(w.N_Ed for w in bracing_walls if stated(w.N_Ed))
    <= M["existing"] * g + sum(w.length * w.thickness for w in bracing_walls) * z[first(storeys)] / 2 * gamma_masonry

gamma_masonry:
  title: {de: Obere Schranke der Wichte des Mauerwerks, en: Upper bound of the masonry's unit weight}
  clause: "4"
  readings: V13
  private: yes
  symbol: gamma_sup
  unit: kN/m^3
  value: 25[kN/m^3]

normal_force_fits_wall:
  title: {de: Normalkraft der Wand und ihr Einflussbereich, en: Normal force against the wall and its tributary area}
  help:
    de: Die Normalkraft übersteigt sowohl das Gewicht der Wand als auch das ihres Einflussbereichs. Sie
      wirkt günstig; setzen Sie sie ohne Teilsicherheitsbeiwert und eher zu klein an.
    en: The normal force exceeds both the wall's weight and that of its tributary area. It is favourable,
      so take it without a partial factor and rather too small.
  clause: "8 a)"
  readings: V13
  role: evidence
  for: wall
  applies: is_bearing and not is_drawn
  # The share of the mass holds the wall itself, but for the lower half of its lowest storey.
  require: wall.N_Ed <= max(wall.length * wall.thickness * h * gamma_masonry,
    1.1 * (wall.mass_share * M["existing"] * g + wall.length * wall.thickness * z[first(storeys)] / 2 * gamma_masonry))

added_forces_within_load:
  title: {de: Normalkräfte aus dem Ausbau und Zusatzlast, en: Added normal forces against the added load}
  help:
    de: Die Wände erhalten zusammen mehr, als der Ausbau wiegt. Prüfen Sie die Kräfte und die Zusatzlast.
    en: Together the walls gain more than the conversion weighs. Check the forces and the added load.
  clause: "9"
  source: mechanics
  role: evidence
  require: sum(w.N_added for w in bracing_walls) <= N_attic

load_includes_slab:
  title: {de: Zusatzlast und neue Decke, en: Added load against the new slab}
  help:
    de: Ein Ausbau mit schubsteifer Decke wiegt mehr. Prüfen Sie die Einheit; 700 kg/m² sind 7 kN/m².
    en: A conversion with a stiff slab weighs more. Check the unit; 700 kg/m² is 7 kN/m².
  clause: "9"
  readings: V13
  role: evidence
  applies: attic.stiff_slab
  require: attic.load >= 1[kN/m^2]

attic_shares_hide_nothing:
  title: {de: Anteile an der neuen Ebene und Steifigkeiten, en: Shares of the new level against the stiffnesses}
  help:
    de: Die steife Decke verteilt auch die Kraft der neuen Ebene nach Steifigkeit, und damit fällt die Wand
      deutlich unter das Niveau des Bestands. Lassen Sie die Anteile an der neuen Ebene weg.
    en: The stiff slab distributes the new level's force by stiffness too, which takes the wall well below
      the existing level. Leave out the shares of the new level.
  clause: "9"
  readings: V14
  role: evidence
  doubts: share_attic
  for: wall
  applies: attic_shares_stated and share_attic < share["altered"] and kappa["altered"] >= kappa_adopted
  require: V_Rd / (share["altered"] * F_b["altered"]) >= 0.95 * kappa_adopted

partition_is_thin:
  title: {de: Dicke der Zwischenwand, en: Thickness of a partition}
  help:
    de: Eine so dicke Wand ist meist eine Feuermauer oder Stiegenhauswand, deren Ausmitte nachzuweisen
      ist. Ändern Sie ihre Art.
    en: So thick a wall is mostly a gable or stair wall, whose eccentricity must be checked. Change its
      kind.
  clause: "8 b)"
  readings: V13
  role: evidence
  for: wall
  applies: not is_bearing
  require: wall.thickness <= 0.25[m]

partition_takes_little:
  title: {de: Anteil der Zwischenwand an der Erdbebenkraft, en: A partition's share of the seismic force}
  help:
    de: Die Wand zieht mit der steifen Decke Kräfte an sich wie eine Feuermauer, deren Ausmitte
      nachzuweisen ist. Ändern Sie ihre Art.
    en: Under the stiff slab the wall draws force like a gable, whose eccentricity must be checked.
      Change its kind.
  clause: "9"
  readings: V13
  role: evidence
  for: wall
  applies: not is_bearing and has_stiff_slab["altered"]
  require: share["altered"] <= 0.2 or share["altered"] <= share["existing"]

partition_has_flanges:
  title: {de: Gurte im Trägheitsmoment der Zwischenwand, en: Flanges in a partition's second moment of area}
  help:
    de: Das Trägheitsmoment enthält kaum Gurte. Mit ihnen zieht die Wand ein Mehrfaches an Kraft an, und
      dafür fehlt ihr die Reserve. Rechnen Sie die mitwirkenden Längswände ein, oder begründen Sie, warum
      keine mitwirken.
    en: The second moment of area holds hardly any flanges. With them the wall draws several times the
      force, and it lacks the reserve for that. Include the long walls that act with it, or say why none do.
  clause: "9"
  readings: V13
  role: evidence
  for: wall
  applies: (not is_bearing or wall.thickness <= 0.25[m]) and has_stiff_slab["altered"] and not is_drawn
  require: 12 * wall.I / (wall.thickness * wall.length^3) >= 1.25 or kappa["altered"] >= 3 * kappa_adopted

inertia_fits_section:
  title: {de: Trägheitsmoment und Querschnitt, en: Second moment of area against the section}
  help:
    de: Der Wert liegt unter t·L³/12 oder weit darüber und verschiebt Kräfte zwischen den Wänden. Prüfen
      Sie ihn und die Maße.
    en: The value is below t·L³/12 or far above it, and shifts forces between the walls. Check it and the
      sizes.
  clause: "9"
  readings: V13
  role: evidence
  for: wall
  applies: has_stiff_slab["altered"] and not is_drawn
  require: 0.9 <= 12 * wall.I / (wall.thickness * wall.length^3) <= (3 if is_bearing else 8)

K_bare:
  title: {de: Steifigkeit ohne Gurte der dicken Wände, en: Stiffness without flanges on the thick walls}
  clause: "9"
  private: yes
  symbol: K_0
  for: sway
  unit: kN/m
  value: >-
    sum((min(K[w], 1 / (4 * h^3 / (E * w.thickness * w.length^3) + h / (G * w.length * w.thickness)))
    if w.thickness > 0.25[m] else K[w]) for w in resisting)

thick_flanges_hide_nothing:
  title: {de: Entlastung durch Gurte der dicken Wände, en: Relief from flanges on the thick walls}
  help:
    de: Die dünne Wand hält das Niveau nur, weil Feuermauern oder Stiegenhauswände steifer als ihr Rechteck angesetzt
      sind. Setzen Sie dort t·L³/12 an, oder weisen Sie nach, dass die Gurte mitwirken.
    en: The thin wall keeps the level only because gables or stair walls are taken as stiffer than their rectangle.
      Use t·L³/12 for them, or show that the flanges act.
  clause: "9"
  readings: V22
  role: evidence
  doubts: K_sum
  for: wall
  applies: has_stiff_slab["altered"] and wall.thickness <= 0.25[m] and K_bare < 0.95 * K_sum
    and kappa["altered"] >= kappa_adopted
  require: kappa["altered"] * K_bare / K_sum >= 0.95 * kappa_adopted

web_fits_section:
  title: {de: Stegfläche und Querschnitt, en: Web area against the section}
  help:
    de: Die Stegfläche weicht stark von L·t ab. Berichtigen Sie sie, oder lassen Sie sie weg.
    en: The web area is far from L·t. Correct it, or leave it out.
  clause: "9"
  readings: V13
  role: evidence
  for: wall
  applies: has_stiff_slab["altered"] and stated(wall.web_area)
  require: 0.8 <= wall.web_area / (wall.length * wall.thickness) <= 1.25

joint_stress_within_strength:
  title: {de: Druckspannung in der untersten Fuge, en: Compressive stress in the lowest joint}
  help:
    de: Nach dem Ausbau übersteigt die Spannung auf der überdrückten Länge f_k/γ_m. Prüfen Sie den Nachweis
      der vertikalen Lasten.
    en: After the conversion the stress on the compressed length exceeds f_k/γ_m. Check the proof of the
      vertical loads.
  clause: ["1.2", "8 a)"]
  readings: V13
  role: evidence
  for: wall
  applies: is_bearing and l_c["altered", "adopted"] > 0
  required_when: is_bearing
  require: sigma_d["altered", "adopted"] <= masonry.f_k / gamma_m

wall_spread:
  title: {de: Abstand der äußersten Wände, en: Distance between the outermost walls}
  clause: "9"
  source: mechanics
  private: yes
  symbol: B
  unit: m
  value: max(w.position for w in bracing_walls) - min(w.position for w in bracing_walls)

x_M_estimated:
  title: {de: Massenschwerpunkt nach der Lage der Wände, en: Centre of mass by the walls' positions}
  clause: "9"
  source: mechanics
  private: yes
  symbol: x_M,W
  unit: m
  cases:
    - when: building.floors == "flexible"
      then: sum(w.mass_share * w.position for w in bracing_walls) / sum(w.mass_share for w in bracing_walls)
    - {then: min(w.position for w in bracing_walls) + wall_spread / 2}

centres_are_close:
  title: {de: Abstand der Zentren nach der Lage der Wände, en: Distance of the centres by the walls' positions}
  help:
    de: Nach der Lage der Wände liegen die Zentren auseinander. Geben Sie den Massenschwerpunkt an, damit
      die Verdrehung gerechnet wird.
    en: By the walls' positions the centres lie apart. State the centre of mass, so that the rotation is
      calculated.
  clause: "9"
  readings: V13
  role: evidence
  applies: has_stiff_slab["altered"] and not is_drawn and not stated(building.mass_centre)
  required_when: any(stated(w.position) for w in bracing_walls)
  require: wall_spread > 0 and abs(x_S - x_M_estimated) <= 0.05 * wall_spread

mass_centre_fits_walls:
  title: {de: Massenschwerpunkt und Lage der Wände, en: Centre of mass against the walls' positions}
  help:
    de: Der Schwerpunkt passt nicht zur Lage der Wände. Messen Sie beides vom selben Nullpunkt.
    en: The centre does not fit the walls' positions. Measure both from the same origin.
  clause: "9"
  readings: V13
  role: evidence
  applies: has_stiff_slab["altered"] and not is_drawn
  require: abs(building.mass_centre - x_M_estimated) <= 0.1 * wall_spread
