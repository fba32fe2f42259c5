section:
  title: {de: Gegenprobe der Gründung, en: Cross-check of the foundations}

foundation_shear_fits:
  title: {de: Horizontalkräfte der Fundamente, en: Horizontal forces of the foundations}
  help:
    de: Kein aufgeführtes Fundament erhält im Verhältnis zu seiner Auflast auch nur die Hälfte des
      Durchschnitts. Prüfen Sie die Kräfte, und führen Sie die Fundamente der Aussteifung auf.
    en: For its vertical load, no listed foundation takes even half of the average. Check the forces, and list
      the foundations of the bracing.
  role: evidence
  clause: 12.1.1 (1)
  readings: Q43
  doubts: foundations.H_E
  require: >-
    any(f.H_E * P_tot[first(storeys)] >= otherwise(f.N_G, f.sliding_resistance) * min(F_b[d] for d in directions) / 2
    for f in foundations if stated(f.H_E))
  safe_side: A foundation without a horizontal force cannot help to meet the bound. Friction is less than the
    vertical load, so the sliding resistance bounds a missing one from below; without either, sliding stays open.

raft_takes_building:
  title: {de: Kräfte der Sohlplatte, en: Forces of the raft}
  help:
    de: Die einzige Platte erhält weniger als die Gesamterdbebenkraft oder das Gewicht des Bauwerks. Prüfen
      Sie Einheit und Richtung.
    en: The only raft takes less than the base shear or the weight of the building. Check the unit and the
      direction.
  role: evidence
  clause: 12.1.1 (1)
  readings: Q43
  doubts: [foundations.H_E, foundations.N_G]
  for: foundation
  applies: count(foundations) == 1 and foundation.kind == "raft"
  require: >-
    foundation.H_E >= 0.8 * max(F_b[d] for d in directions) and foundation.N_G >= 0.8 * P_tot[first(storeys)]

foundation_friction_fits:
  title: {de: Gleitwiderstand und kleinste Auflast, en: Sliding resistance and the least vertical load}
  help:
    de: Die Reibung unter der kleinsten Vertikalkraft kann die Horizontalkraft nicht aufnehmen. Ziehen Sie die abhebende
      Erdbebenkraft ab, geben Sie die ganze Auflast an, oder nennen Sie, was die Kraft sonst aufnimmt.
    en: Friction under the least vertical force cannot take the horizontal force. Deduct the seismic uplift, state the
      whole vertical load, or say what else takes the force.
  role: evidence
  clause: 12.1.1 (4)
  readings: Q43
  doubts: foundations.sliding_resistance
  for: foundation
  applies: foundation.kind not in ["pile", "raked-pile"] and foundation_H_Ed <= foundation_H_Rd
  require:
    - when: foundation_is_fed and not stated(foundation.N_G)
      then: >-
        all(f.H_G + foundation_factor * f.H_E - foundation_H_Rd + foundation.sliding_resistance
        <= 0.8 * (f.N_G + foundation.weight - foundation_factor * f.N_E) for f in foundation_loads)
    - then: >-
        foundation_H_Ed - foundation_H_Rd + foundation.sliding_resistance
        <= 0.8 * (foundation.N_G - foundation_factor * foundation.N_E)
  safe_side: A stated vertical load is the engineer's own, and without one the plan's counts.

earth_pressure_fits:
  title: {de: Erddruckbeiwert und Reibungswinkel, en: Earth pressure coefficient and friction angle}
  help:
    de: Der Beiwert liegt deutlich unter dem aktiven Erddruck dieses Bodens. Prüfen Sie beide Angaben.
    en: The coefficient lies well below the active pressure of this soil. Check both entries.
  role: evidence
  clause: 12.2.1 (2)
  readings: Q43
  doubts: retaining_walls.k
  for: retaining_wall
  require: >-
    retaining_wall.k >= 0.75 * (1 - sin(retaining_wall.friction_angle)) / (1 + sin(retaining_wall.friction_angle))
