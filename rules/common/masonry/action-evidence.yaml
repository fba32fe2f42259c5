# A wall near overturning turns a few per cent less action into a much lower utilisation, so entries that
# lower the action on masonry are held closer than those of other structures.
section:
  title: {de: Gegenprobe der Einwirkung auf Mauerwerk, en: Cross-check of the action on masonry}
  applies: is_masonry
  document: ""
  source: mechanics

loads_give_mass:
  title: {de: Die Lasten ergeben die Masse, en: The loads give the mass}
  readings: Q260
  private: yes
  value: all(known(m_slab[s]) and known(m_walls[s]) for s in storeys)
  safe_side: Without complete loads, the wider bounds on the masses still hold.

mass_matches_weight:
  title: {de: Gesamtmasse und Lasten, en: Total mass and loads}
  help:
    de: Die Lasten und Wände des Falls wiegen mehr, als in der Erdbebenkraft steckt. Berichtigen Sie die
      angegebenen Massen, oder lassen Sie sie aus den Lasten berechnen.
    en: The loads and walls of the case weigh more than the seismic force includes. Correct the stated masses, or let them
      follow from the loads.
  role: evidence
  readings: Q260
  doubts: M
  applies: is_masonry and loads_give_mass
  require: M >= 0.97 * sum(m_least[s] for s in storeys)

load_covers_solid_slab:
  title: {de: Ständige Last und Steifigkeit der Decke, en: Permanent load and stiffness of the slab}
  help:
    de: Die Decke zählt mit der Steifigkeit einer Vollplatte aus Normalbeton, wiegt aber weniger als diese. Prüfen
      Sie, ob die ständige Last noch zur Deckendicke gehört.
    en: The slab counts with the stiffness of solid normal-weight concrete, but weighs less than that. Check that
      the permanent load still belongs to the slab's thickness.
  role: evidence
  readings: Q260
  doubts: storeys.g_k
  for: storey
  applies: stated(storey.slab_E) and storey.slab_E >= 25000[N/mm^2]
  require: storey.g_k >= 24[kN/m^3] * storey.slab_thickness

base_shear_fits_spectrum:
  title: {de: Gesamterdbebenkraft und Spektrum, en: Base shear and spectrum}
  help:
    de: Ein vorgegebener Wert ergibt weniger Erdbebenkraft, als Standort, Schwingzeit und Masse des Falls
      verlangen. Prüfen Sie, ob er noch zu diesem Stand des Gebäudes gehört.
    en: A given value yields less seismic force than the case's site, period and mass demand. Check that it still
      belongs to this state of the building.
  role: evidence
  readings: Q260
  doubts: [F_b, S_d]
  for: direction
  applies: is_masonry and has_wall_model and method == "lateral-force"
  require: F_b >= 0.97 * design_spectrum(T_1, q) * M * lambda

modulus_lengthens_period:
  title: {de: Elastizitätsmodul und Schwingzeit, en: Modulus of elasticity and period}
  help:
    de: Der Modul ist für diese Druckfestigkeit sehr klein. Er verlängert die Schwingzeit über das Plateau hinaus und
      senkt so die Erdbebenkraft. Prüfen Sie, ob er zu diesem Mauerwerk gehört, oder begründen Sie die Abminderung.
    en: The modulus is very low for this compressive strength. It lengthens the period beyond the plateau and so
      lowers the seismic force. Check that it belongs to this masonry, or justify the reduction.
  role: evidence
  readings: Q260
  doubts: materials.E
  for: material
  applies: stated(material.E) and is_masonry_material and any(w.material == material for w in walls)
  require: >-
    material.E >= (400 if material.unit == "aerated-concrete" else 700) * f_k
    or method not in ["lateral-force", "modal"]
    or all(period_is_stated[d] or (T_dominant[d] if is_modal else T_1[d]) <= T_C for d in directions)
