# Oddities that cannot lead to a wrong pass. Whatever can is evidence against a claim.
section:
  title: {de: Plausibilität, en: Plausibility}
  document: ""
  source: mechanics

plausibility:
  title: {de: Plausibilität der Eingaben, en: Plausibility of the inputs}
  role: warning
  all:
    - material_is_used

material_is_used:
  title: {de: Verwendung des Baustoffs, en: Use of the material}
  help:
    de: Keine Wand besteht aus diesem Baustoff. Er geht in keinen Nachweis ein.
    en: No wall is of this material. It enters no check.
  role: warning
  for: material
  applies: known(materials) and known(walls) and known(materials_in_walls)
  require: material in materials_in_walls

materials_in_walls:
  title: {de: Baustoffe der Wände, en: Materials of the walls}
  private: yes
  value: distinct(w.material for w in walls)
