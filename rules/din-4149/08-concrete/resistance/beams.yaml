section:
  title: {de: "Beton: Tragfähigkeit der Balken", en: "Concrete: resistance of the beams"}
  applies: rc_has_beams

rc_beam_resistance:
  title: {de: Tragfähigkeit der Balken, en: Resistance of the beams}
  clause: 7.2.2 (1)
  all: [rc_beam_hogging, rc_beam_sagging, rc_beam_shear, rc_beam_column_primary, rc_transfer_listed]

rc_beam_grade:
  title: {de: Baustoffsatz des Balkens, en: Grade of the beam}
  clause: 8.1.1 (2)
  for: beam
  value: first(concrete_grades) if rc_single_grade else beam.grade

rc_beam_hogging:
  title: {de: Biegung mit Zug oben, en: Hogging}
  clause: 7.2.2 (1)
  for: beam
  applies: not rc_has_diagonals
  require: beam.M_Ed_hogging <= beam.M_Rd_hogging
  utilisation: yes
  fails_because:
    - de: "{beam} versagt unter dem Stützmoment: {beam.M_Ed_hogging > beam.M_Rd_hogging}"
      en: "{beam} fails under the hogging moment: {beam.M_Ed_hogging > beam.M_Rd_hogging}"

rc_beam_sagging:
  title: {de: Biegung mit Zug unten, en: Sagging}
  clause: 7.2.2 (1)
  for: beam
  applies: not rc_has_diagonals
  require: beam.M_Ed_sagging <= beam.M_Rd_sagging
  utilisation: yes
  fails_because:
    - de: "{beam} versagt unter dem positiven Moment: {beam.M_Ed_sagging > beam.M_Rd_sagging}"
      en: "{beam} fails under the sagging moment: {beam.M_Ed_sagging > beam.M_Rd_sagging}"

rc_beam_shear:
  title: {de: Querkraft im Balken, en: Shear in the beam}
  clause: 7.2.2 (1)
  for: beam
  applies: not rc_has_diagonals
  require: beam.V_Ed <= beam.V_Rd
  utilisation: yes
  fails_because:
    - de: "{beam} versagt auf Querkraft: {beam.V_Ed > beam.V_Rd}"
      en: "{beam} fails in shear: {beam.V_Ed > beam.V_Rd}"

rc_beam_column_primary:
  title: {de: Die Stütze eines Rahmenriegels gehört zur Aussteifung, en: The column of a frame beam is part of the bracing}
  clause: 8.1.2 (3)
  safe_side: Where the checks of a joint need the column they ask for it, and only primary columns count in the storey balance.
  for: beam
  applies: beam.primary and stated(beam.column) and not rc_is_elastic
  require: beam.column.primary

rc_transfer_listed:
  title: {de: Abfangeträger für die Vertikalkomponente aufgeführt, en: Transfer beam listed for the vertical component}
  help:
    de: Führen Sie ihn unter demselben Namen auch in 'column_girders' auf.
    en: List it under the same name in column_girders too.
  clause: 6.2.4.2 (1)
  safe_side: Transfer beams are covered by the attestation that all members are listed.
  for: beam
  applies: stated(beam.carried_column)
  require: any(c.name == beam.name for c in column_girders)
