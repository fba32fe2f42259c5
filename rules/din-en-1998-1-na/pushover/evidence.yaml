section:
  title: {de: Gegenproben zum Pushover, en: Evidence on the pushover}
  applies: has_pushover
  clause: via Butenweg 6.2.1
  source: ziegel-guide

first_mode_mass:
  title: {de: Wirksame Masse der Grundeigenform, en: Effective mass of the fundamental mode}
  help:
    de: Die Grundeigenform bewegt nur einen kleinen Teil der Masse. Wählen Sie das multimodale Verfahren.
    en: The fundamental mode moves only a small part of the mass. Choose the modal method.
  role: evidence
  readings: Q65
  for: direction
  require: Gamma * m_star >= 60[%] * sum(m[s] for s in storeys)

first_mode_sways:
  title: {de: Torsionsradius im Pushover, en: Torsional radius in the pushover}
  help:
    de: Das Bauwerk verdreht sich viel leichter, als es sich verschiebt. Rücken Sie Schubwände nach außen,
      oder rechnen Sie multimodal am räumlichen Modell.
    en: The building twists far more easily than it sways. Move shear walls outwards, or analyse the spatial
      model by its modes.
  role: evidence
  readings: Q65
  for: storey, direction
  require: r_push >= 0.75 * l_s

walls_crack:
  title: {de: Steifigkeit der gerissenen Wände, en: Stiffness of the cracked walls}
  help:
    de: Fast ungerissene Wände können die Zielverschiebung zu klein ergeben. Lassen Sie die Angabe weg, oder
      belegen Sie sie.
    en: Nearly uncracked walls can give too small a target displacement. Leave the entry out, or back it up.
  role: evidence
  readings: Q65
  require: analysis.cracked_stiffness <= 0.75

push_modulus_fits:
  title: {de: Elastizitätsmodul im Pushover, en: Modulus in the pushover}
  help:
    de: Der Elastizitätsmodul liegt weit über dem Rechenwert für dieses Mauerwerk und mindert die Zielverschiebung.
      Prüfen Sie, ob er zur Druckfestigkeit gehört, oder belegen Sie ihn.
    en: The modulus is far above the design value for this masonry, and lowers the target displacement. Check
      that it belongs to the compressive strength, or back it up.
  role: evidence
  readings: Q65
  doubts: materials.E
  for: material
  applies: stated(material.E) and is_masonry_material and material.unit != "concrete-block"
  require: material.E <= 1400 * f_k

damping_attainable:
  title: {de: Dämpfung im Pushover, en: Damping in the pushover}
  help:
    de: So viel Dämpfung ist für unbewehrtes Mauerwerk ungewöhnlich und mindert die Zielverschiebung stark.
      Belegen Sie sie durch Rechnung oder Versuch.
    en: So much damping is unusual for unreinforced masonry, and lowers the target a lot. Back it by
      calculation or test.
  role: evidence
  readings: Q65
  doubts: analysis.damping
  require: analysis.damping <= 20[%]

ductility_plausible:
  title: {de: Duktilitätsbedarf im Pushover, en: Ductility demand in the pushover}
  help:
    de: Die elastische Erdbebenkraft übersteigt die Tragfähigkeit weit mehr, als unbewehrtem Mauerwerk sonst
      zugestanden wird. Die Zielverschiebung ist dann unsicher. Ergänzen Sie Schubwände, oder belegen Sie das
      Verformungsvermögen.
    en: The elastic seismic force exceeds the strength by far more than unreinforced masonry is otherwise
      allowed. The target displacement is then uncertain. Add shear walls, or back up the deformation capacity.
  role: evidence
  readings: U14
  doubts: d_t
  for: direction
  applies: is_pushover
  require: q_u_max <= 3

q_u_max:
  title: {de: Größte elastische Kraft zu Fließkraft, en: Greatest elastic force over yield force}
  help: {de: Über alle Laststellungen und ohne zusätzliche Dämpfung., en: Of all pushes and without added damping.}
  private: yes
  symbol: q_u,max
  for: direction
  value: max(q_u[p] for p in pushes) / min(eta, 1)
