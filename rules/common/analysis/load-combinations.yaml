# A response spectrum gives magnitudes, and nothing says which of them act together. So each
# combination is taken twice: the greatest V and M meet the greatest and the least compression.
section:
  title: {de: Überlagerung übernommener Lastfälle, en: Combination of imported load cases}
  applies: forces_are_imported and known(load_combinations)
  document: ""
  source: mechanics

load_combinations:
  title: {de: Überlagerung der Lastfälle, en: Combination of load cases}
  help:
    de: "Nur nötig, wenn 'imported_forces' einzelne Lastfälle enthält. Je Kombination und Lastfall eine
      Zeile. Lastfälle, die hier fehlen, zählen nicht."
    en: "Needed only where 'imported_forces' holds single load cases. One row for each combination and
      load case. Load cases that are not listed here do not count."
  key: number
  limit: 500
  fields:
    combination:
      title: {de: Kombination, en: Combination}
      aliases: [LK, Lastkombination, Combo]
      input: text
    load_case:
      title: {de: Lastfall, en: Load case}
      aliases: [LF, Case, Output Case]
      input: text
    action:
      title: {de: Einwirkung, en: Action}
      input: choice
      choices:
        gravity: {de: Vertikallast, en: gravity}
        earthquake: {de: Erdbeben, en: earthquake}
    factor:
      title: {de: Faktor, en: Factor}
      input: number
    raising:
      title: {de: Kombination mit der größten Druckkraft, en: Combination with the greatest compression}
      input: text
      derived: yes
    lowering:
      title: {de: Kombination mit der kleinsten Druckkraft, en: Combination with the least compression}
      input: text
      derived: yes
  safe_side: Without it each row of the table is a combination, and rows without signs are refused.

load_cases_are_combined:
  title: {de: Die Tabelle enthält einzelne Lastfälle, en: The table holds single load cases}
  private: yes
  value: known(load_combinations)
  safe_side: Without it each row of the table is a combination, and rows without signs are refused.

combination_terms:
  title: {de: Lastfälle der Kombination, en: Load cases of the combination}
  private: yes
  for: combination
  value: "[r for r in load_combinations if r.raising == combination or r.lowering == combination]"

gravity_terms:
  title: {de: Vertikallasten der Kombination, en: Gravity loads of the combination}
  private: yes
  for: combination
  value: '[r for r in combination_terms if r.action == "gravity"]'

quake_terms:
  title: {de: Erdbeben der Kombination, en: Earthquakes of the combination}
  private: yes
  for: combination
  value: '[r for r in combination_terms if r.action == "earthquake"]'

quake_sense:
  title: {de: Vorzeichen der Druckkraft aus Erdbeben, en: Sign of the compression from the earthquake}
  symbol: s_E
  private: yes
  for: combination
  cases:
    - {when: any(r.raising == combination for r in load_combinations), then: 1}
    - {then: -1}
