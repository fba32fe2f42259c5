# A soft spring lengthens the period and so lowers the forces.
section:
  title: {de: Gegenprobe des Baugrunds, en: Cross-check of the ground}
  applies: has_ground
  document: ""
  source: mechanics

E_s_least:
  title: {de: Kleinster Steifemodul der Baugrundklasse, en: Least constrained modulus of the ground class}
  symbol: E_s,min
  readings: KG3
  private: yes
  unit: N/mm^2
  cases:
    - {when: site.subsoil == "A-R", then: "2 * 1.8[t/m^3] * (800[m] / 1[s])^2"}
    - {when: 'site.subsoil in ["C-R", "C-T", "C-S"]', then: "2 * 1.8[t/m^3] * (150[m] / 1[s])^2"}
    - then: 2 * 1.8[t/m^3] * (350[m] / 1[s])^2

ground_fits_subsoil:
  title: {de: Steifemodul und Baugrundklasse, en: Modulus and ground class}
  help:
    de: Der Baugrund ist weicher angegeben, als seine Klasse erlaubt. Das verlängert die Schwingzeit und kann die
      Erdbebenkraft mindern. Geben Sie den dynamischen Steifemodul an, nicht den statischen, und prüfen Sie die Klasse.
    en: The ground is stated softer than its class allows. That lengthens the period and can lower the seismic
      force. State the dynamic modulus, not the static one, and check the class.
  role: evidence
  readings: KG3
  doubts: ground.E_s_dyn
  required_when: has_ground
  require: ground.E_s_dyn >= E_s_least

sole_fits_building:
  title: {de: Fundamentsohle und Grundriss, en: The sole and the plan}
  help:
    de: Die Sohle ist zu klein für die Wände oder den steifen Keller, oder viel größer als das Bauwerk. Geben Sie
      die ganze Fläche an, mit der die Gründung aufliegt.
    en: The sole is too small for the walls or the rigid basement, or much larger than the building. State the
      whole area on which the foundation bears.
  role: evidence
  readings: KG3
  doubts: ground.area
  required_when: has_ground
  applies: rocks_on_ground
  require:
    - when: building.basement == "rigid-box"
      then: 0.8 * A_plan[first(storeys)] <= ground.area <= 2 * A_plan[first(storeys)]
    - then: 1.25 * sum(A[w] for w in walls_in[first(storeys)]) <= ground.area <= 2 * A_plan[first(storeys)]

sole_fits_lengths:
  title: {de: Flächenmoment der Sohle und Gebäudelänge, en: The sole's second moment and the building's length}
  help:
    de: Das Flächenmoment passt nicht zu Sohlfläche und Gebäudelänge. Gemeint ist das der ganzen Gründung um ihre
      Schwerachse. Prüfen Sie auch, ob die Richtungen vertauscht sind.
    en: The second moment does not fit the sole's area and the building's length. It is that of the whole
      foundation about its centroid. Check also whether the directions are swapped.
  role: evidence
  readings: KG3
  doubts: [ground.I_x, ground.I_y]
  for: direction
  required_when: has_ground
  applies: rocks_on_ground
  require: 0.23 * L[first(storeys)] <= sqrt(I_F / ground.area) <= 0.55 * L[first(storeys)]

sole_stays_in_contact:
  title: {de: Klaffen der Sohlfuge, en: Gaping under the sole}
  help:
    de: Die Sohle hebt am Rand ab. Die Gründung dreht sich dann weiter, als die lineare Feder ergibt.
    en: The sole lifts at its edge. The foundation then turns further than the linear spring gives.
  role: evidence
  readings: KG3
  doubts: [ground.I_x, ground.I_y]
  for: direction
  applies: rocks_on_ground
  require: M_tot[first(storeys)] <= P_tot[first(storeys)] * 2 * I_F / (ground.area * L[first(storeys)])
