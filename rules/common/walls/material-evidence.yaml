section:
  title: {de: Baustoffe im Abgleich, en: Materials held against the case}
  document: ""
  source: mechanics

masonry_weaker_than_units:
  title: {de: Mauerwerks- und Steinfestigkeit, en: Strength of the masonry and of its units}
  help:
    de: Das Mauerwerk wäre fester als seine Steine. Prüfen Sie f_k und die Festigkeitsklasse.
    en: The masonry would be stronger than its units. Check f_k and the strength class.
  role: evidence
  readings: Q2
  doubts: materials.f_k
  for: material
  applies: known(materials) and stated(material.f_k) and stated(material.strength_class)
  require: material.f_k <= material.strength_class * 1.25[N/mm^2]

f_k_within_reach:
  title: {de: Angegebene Druckfestigkeit und Steinklasse, en: Stated strength and the class of the units}
  help:
    de: f_k ist für Steine dieser Festigkeitsklasse ungewöhnlich hoch. Prüfen Sie, ob die Steinfestigkeit
      eingetragen ist, oder nennen Sie die Zulassung.
    en: f_k is unusually high for units of this class. Check whether the units' strength was entered, or name
      the approval.
  role: evidence
  readings: Q2
  doubts: materials.f_k
  for: material
  applies: known(materials) and stated(material.f_k) and stated(material.strength_class) and is_masonry_material
  require:
    - when: material.f_k <= 1.3[N/mm^2] * (1.25 * material.strength_class)^(2 / 3)
      then: material.f_k <= 1.3[N/mm^2] * (1.25 * material.strength_class)^(2 / 3)
    - then: >-
        material.f_k <= 1.7[N/mm^2] * (1.25 * material.strength_class)^(2 / 3)
        and material.unit_form in ["solid", "solid-with-grip-holes"]

class_fits_f_k:
  title: {de: Steinklasse und Druckfestigkeit, en: Class of the units and the masonry's strength}
  help:
    de: Die Festigkeitsklasse ist für dieses f_k zu hoch. Sie bestimmt die Steinzugfestigkeit und die
      Mindestwandflächen; prüfen Sie beide Angaben.
    en: The strength class is too high for this f_k. It decides the units' tensile strength and the least wall
      areas; check both entries.
  role: evidence
  readings: Q2
  doubts: materials.strength_class
  for: material
  applies: known(materials) and stated(material.f_k) and stated(material.strength_class) and is_masonry_material
  require: material.f_k >= 0.12 * material.strength_class * 1.25[N/mm^2]

modulus_fits_strength:
  title: {de: Elastizitätsmodul und Festigkeit, en: Modulus of elasticity and strength}
  help:
    de: Der Elastizitätsmodul passt nicht zur Druckfestigkeit. Er bestimmt die Schwingzeit und die
      Verteilung der Kräfte; prüfen Sie beide Werte.
    en: The modulus does not fit the compressive strength. It decides the period and the sharing of forces;
      check both values.
  role: evidence
  readings: Q2
  doubts: materials.E
  for: material
  applies: known(materials) and stated(material.E) and is_masonry_material
  require:
    - {when: stated(material.f_k), then: 300 * material.f_k <= material.E <= 3000 * material.f_k}
    - then: material.E >= 60[N/mm^2] * material.strength_class

density_fits_unit:
  title: {de: Rohdichte und Steinart, en: Density and kind of unit}
  help:
    de: Die Rohdichte ist für diesen Baustoff ungewöhnlich. Sie bestimmt Masse und Auflast; prüfen Sie beide
      Angaben.
    en: The density is unusual for this material. It decides the mass and the normal forces; check both
      entries.
  role: evidence
  readings: Q2
  doubts: materials.density
  for: material
  applies: known(materials) and stated(material.density)
  require:
    - {when: material.unit == "aerated-concrete", then: "material.density <= 1.2[t/m^3]"}
    - {when: material.unit == "concrete", then: "material.density >= 1.8[t/m^3]"}
    - {when: 'material.unit in ["calcium-silicate", "concrete-block"]', then: "material.density >= 0.9[t/m^3]"}
    - {then: "material.density >= 0.35[t/m^3]"}

form_fits_density:
  title: {de: Steinform und Rohdichte, en: Form of unit and density}
  help:
    de: Für einen Vollstein ist die Rohdichte zu klein. Die Steinform bestimmt Druck- und Steinzugfestigkeit;
      prüfen Sie beide Angaben.
    en: The density is too low for a solid unit. The form decides the compressive strength and the units' tensile
      strength; check both entries.
  role: evidence
  readings: Q2
  doubts: [materials.unit_form, materials.density]
  for: material
  applies: >-
    material.unit in ["clay", "calcium-silicate", "concrete-block"]
    and material.unit_form in ["solid", "solid-with-grip-holes"]
  require: material.density >= 1.2[t/m^3]

class_fits_unit:
  title: {de: "Festigkeitsklasse, Steinart und Rohdichte", en: "Strength class, kind of unit and density"}
  help:
    de: So leichte Steine erreichen diese Festigkeitsklasse gewöhnlich nicht. Prüfen Sie die Angaben, oder nennen
      Sie die Zulassung.
    en: Units this light do not usually reach this strength class. Check the entries, or name the approval.
  role: evidence
  readings: Q2
  doubts: materials.strength_class
  for: material
  applies: is_masonry_material
  require:
    - when: material.unit == "aerated-concrete"
      then: material.strength_class <= min(8, otherwise(material.density / 0.08[t/m^3], 8))
    - when: material.density < 1[t/m^3]
      then: material.strength_class <= material.density / 0.05[t/m^3]
    - then: material.strength_class <= material.density / 0.03[t/m^3]
  safe_side: Without a density the highest class of aerated concrete is the bound.

concrete_has_no_joints:
  title: {de: Stahlbeton und Angaben zum Mauerwerk, en: Reinforced concrete and entries for masonry}
  help:
    de: Der Baustoff gilt als Stahlbeton und wird nicht als Mauerwerk nachgewiesen, hat aber Mörtel oder
      Stoßfugen. Wählen Sie Betonstein, oder streichen Sie diese Angaben.
    en: The material counts as reinforced concrete and is not verified as masonry, yet it has mortar or head
      joints. Choose concrete block, or remove these entries.
  role: evidence
  readings: Q2
  doubts: materials.unit
  for: material
  applies: not is_masonry_material
  require: not stated(material.mortar) and not stated(material.head_joints)
  safe_side: An entry that is absent contradicts nothing.
