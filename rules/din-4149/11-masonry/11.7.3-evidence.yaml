section:
  title: {de: Gegenprobe der Mauerwerksangaben, en: Cross-check of the figures for masonry}

stress_within_half:
  title: {de: Spannung und halbe zulässige Spannung, en: Stress and half of the permissible one}
  help:
    de: Schon die quasi-ständige Last nutzt mehr als die Hälfte der zulässigen Spannung. Es gilt der kleinste
      Verhaltensbeiwert.
    en: The quasi-permanent load alone uses more than half of the permissible stress. The least behaviour
      factor counts.
  role: evidence
  clause: 11.7.3 (4)
  refutes: attest.low_wall_stress
  for: storey, wall
  applies: is_shear_wall and stated(wall_forces[storey, wall].sigma_adm)
  require: N_static / A <= 50[%] * wall_forces[storey, wall].sigma_adm
  safe_side: Without a permissible stress, stress_low_for_strength tests the wall.

stress_low_for_strength:
  title: {de: Spannung und Mauerwerksfestigkeit, en: Stress and the masonry's strength}
  help:
    de: Bei dieser Festigkeit nutzt schon die quasi-ständige Last wohl mehr als die Hälfte der zulässigen
      Spannung. Prüfen Sie die Bestätigung.
    en: At this strength the quasi-permanent load alone probably uses more than half of the permissible
      stress. Check the attestation.
  role: evidence
  clause: 11.7.3 (4)
  readings: Q42
  doubts: attest.low_wall_stress
  for: storey, wall
  applies: is_shear_wall and is_masonry_material
  require: N_static / A <= f_k / 5

compressive_stress_fits:
  title: {de: Angegebene Druckspannung und Festigkeit, en: Stated compressive stress and the strength}
  help:
    de: Die Spannung ist für dieses Mauerwerk zu hoch. Geben Sie sie mit allen Abminderungen und ohne die
      Erhöhung für Erdbeben an.
    en: The stress is too high for this masonry. State it with every reduction, and without the increase for
      earthquakes.
  role: evidence
  clause: 11.7.3 (2)
  readings: Q42
  doubts: [wall_forces.sigma_adm, wall_forces.sigma_u]
  for: storey, wall
  applies: by_stresses
  require: sigma_limit <= 0.75 * f_k

shear_stress_fits:
  title: {de: Angegebene Schubspannung und Auflast, en: Stated shear stress and the vertical load}
  help:
    de: Haftung und Reibung ergeben bei dieser Auflast keine so hohe Schubspannung. Geben Sie sie für die
      kleinste Normalkraft und ohne die Erhöhung für Erdbeben an.
    en: Bond and friction give no such shear stress under this load. State it for the least normal force, and
      without the increase for earthquakes.
  role: evidence
  clause: 11.7.3 (2)
  readings: Q42
  doubts: [wall_forces.tau_adm, wall_forces.tau_u]
  for: storey, wall, combination
  applies: by_stresses and is_shear_wall
  require: tau_limit <= 0.25[N/mm^2] + 0.3 * N_Ed / (l_c * wall.thickness)

f_k_fits_mortar:
  title: {de: Angegebene Druckfestigkeit und Mörtel, en: Stated strength and the mortar}
  help:
    de: f_k liegt weit über dem Tabellenwert für diesen Stein in Normalmörtel. Prüfen Sie beide Angaben, oder
      nennen Sie die Zulassung.
    en: f_k is far above the table's value for this unit in general-purpose mortar. Check both entries, or name
      the approval.
  role: evidence
  readings: Q44
  doubts: materials.f_k
  for: material
  applies: material.unit == "calcium-silicate" and material.mortar in ["NM-II", "NM-IIa", "NM-III", "NM-IIIa"]
  require: material.f_k <= 1.5 * table_f_k(material.strength_class, material.mortar)

element_fits_form:
  title: {de: Planelement und Steinform, en: Large element and form of unit}
  help:
    de: Der Stein ist als gelocht angegeben, erhält aber die Festigkeit eines Elements ohne Lochung. Prüfen Sie
      beide Angaben.
    en: The unit is stated as perforated, yet gets the strength of an element without holes. Check both entries.
  role: evidence
  readings: Q44
  doubts: materials.element
  for: material
  require: material.element == "perforated" or material.unit_form in ["solid", "solid-with-grip-holes"]
