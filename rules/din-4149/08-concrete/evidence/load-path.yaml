section:
  title: {de: "Beton: Belege zum Lastweg", en: "Concrete: evidence on the load path"}
  clause: 7.2.2 (1)

rc_wall_stands_in_plan:
  title: {de: Betonwand und Grundriss, en: Concrete wall and the plan}
  help:
    de: Die Wand fehlt im Grundriss. Ihre Steifigkeit würde Kräfte anziehen sowie Schwingzeit und Torsion ändern.
      Tragen Sie sie dort unter demselben Namen ein.
    en: The wall is missing from the plan. Its stiffness would attract forces, and change the period and the torsion.
      Enter it there under the same name.
  role: evidence
  readings: CP5
  doubts: [concrete_wall_forces.M_Ed, concrete_wall_forces.V_Ed]
  for: concrete_wall
  applies: rc_has_walls and has_wall_model
  require: rc_wall_is_linked

rc_beam_shear_fits_moment:
  title: {de: Querkraft und Moment des Balkens, en: Shear and moment of the beam}
  help:
    de: Die Querkraft ist zu klein für das Stützmoment. Prüfen Sie beide, und geben Sie die lichte Länge an.
    en: The shear is too small for the hogging moment. Check both, and state the clear span.
  role: evidence
  readings: CP5
  doubts: beams.V_Ed
  safe_side: It only bounds a stated shear, and a beam longer than the fallback has to state its span.
  for: beam
  applies: beam.primary and not rc_beam_is_computed
  require: beam.V_Ed * otherwise(beam.clear_span, 20 * beam.height) >= 1.5 * beam.M_Ed_hogging

rc_punching_fits_columns:
  title: {de: Durchstanzkraft und Stützenlast, en: Punching force and load of the columns}
  help:
    de: Kein Anschluss erhält annähernd die Last, die eine Stütze je Geschoss aufnimmt. Prüfen Sie beide.
    en: No connection takes nearly the load that a column gains in each storey. Check both.
  role: evidence
  readings: CP5
  doubts: flat_slabs.V_Ed
  applies: rc_has_flat_slabs and rc_has_columns and any(not c.primary for c in columns)
  require: max(f.V_Ed for f in flat_slabs) * count(storeys) >= 0.5 * min(c.N_Ed_max for c in columns if not c.primary)

rc_base_loads:
  title: {de: Auflasten der Stützen- und Wandfüße, en: Vertical loads at the feet of columns and walls}
  readings: CP5
  private: yes
  value: >-
    concat([row(N=(c.N_Ed_max + c.N_Ed_min) / 2) for c in rc_columns_in[first(storeys)]]
    if rc_has_columns else [],
    [row(N=rc_wall_N[first(storeys), w]) for w in concrete_walls if rc_wall_stands_in[first(storeys), w]] if rc_has_walls else [])

rc_pads:
  title: {de: Einzelfundamente, en: Pads}
  private: yes
  value: '[f for f in foundations if f.kind == "pad"]'

rc_pad_loads_fit_bases:
  title: {de: Auflast der Einzelfundamente und Bauteile darüber, en: Load on the pads and the members above}
  help:
    de: Selbst die leichteste Stütze oder Wand trägt mehr als jedes aufgeführte Einzelfundament. Prüfen Sie die Kräfte.
    en: Even the lightest column or wall carries more than any listed pad. Check the forces.
  role: evidence
  readings: CP5
  doubts: foundations.N_G
  safe_side: A pad without a vertical force cannot help to meet the bound.
  applies: rc_is_main_structure and not has_bases and any(stated(f.N_G) for f in rc_pads)
  require: max(f.N_G for f in rc_pads if stated(f.N_G)) >= 0.8 * min(b.N for b in rc_base_loads)

rc_pad_moments_fit_bases:
  title: {de: Momente der Einzelfundamente und Einspannung, en: Moments of the pads and the fixed bases}
  help:
    de: Die Wände sind am Fuß eingespannt, doch kein Einzelfundament erhält annähernd ein solches Moment.
      Prüfen Sie die Momente, oder nennen Sie, was sie aufnimmt.
    en: The walls are fixed at their feet, but no pad takes nearly such a moment. Check the moments, or say
      what takes them.
  role: evidence
  readings: CP5
  doubts: foundations.M_E
  safe_side: A pad without a moment cannot help to meet the bound.
  applies: >-
    rc_is_main_structure and rc_has_walls and not has_bases and building.basement != "rigid-box"
    and any(stated(f.M_E) for f in rc_pads)
  require: any(f.M_E >= 0.25 * rc_wall_M[rc_wall_base[w], w] for f in rc_pads if stated(f.M_E) for w in concrete_walls)
