# Tables that we may not ship, laid out as their owners print them. docs/licensed-tables.md has the format.
na-h:
  title: {de: Tabellen des Anhangs NA.H, en: Tables of Annex NA.H}
  standard: din-en-1998-1-na
  template: na-h-tables
  supplies: [alpha_m, p_A_min, l_av_min, l_star, f_k_p_A_min, beta_M_F, beta_M_D1]
  forms:
    - title: {de: Tabelle, en: Table}
      count: 14
      help:
        de: >-
          Eine Tabelle je Blatt, in beliebiger Reihenfolge. Jede Zelle braucht eine Zahl, KvNZ oder einen
          Strich für einen Wert, den Sie auslassen. Fußnoten stehen hinter der Zahl (2,2 a), und unten ihre Schwelle.
        en: >-
          One table on each sheet, in any order. Each cell needs a number, KvNZ, or a dash for a value
          that you leave out. Notes follow the number (2.2 a), and their threshold stands below.
      heads:
        - title: {de: "Deckeneinspannung (groß oder gering)", en: "Slab restraint (large or small)"}
          choices:
            large: {de: groß, en: large}
            small: {de: gering, en: small}
        - title: {de: "Referenzbeschleunigung bis [m/s²]", en: "Reference acceleration up to [m/s²]"}
          usual: [0.5, 6]
      row: {title: {de: Vollgeschosse, en: Full storeys}, values: [1, 2, 3, 4, 5]}
      barred: KvNZ
      blocks:
        - table: own_NA_H_walls
          columns:
            - {title: "l_av [m]", usual: [0.5, 6], rises_from_row: 1}
            - {title: "l*/h", usual: [0.2, 3], rises_from_row: 1, suffix: h}
            - {title: "β_M,F", usual: [0.1, 8], rises_from_row: 1}
            - {title: "β_M,D1", usual: [0, 3]}
        - table: own_NA_H_area
          included: table_NA_H_area
          falls_across: yes
          rises_with_head: yes
          # The included table asks less of two storeys than of one.
          like: {usual: [1, 25], rises_from_row: 2, suffix: "%"}
          columns:
            - {title: "SFK 2", at: 2}
            - {title: "SFK 4", at: 4}
            - {title: "SFK 6", at: 6}
            - {title: "SFK 8", at: 8}
            - {title: "SFK 10", at: 10}
            - {title: "SFK 12", at: 12}
            - {title: "SFK 16", at: 16}
            - {title: "SFK ≥ 20", at: 20}
          notes:
            table: own_NA_H_notes
            title:
              de: "f_k·p_A, unter dem die 1,25-fachen Momente gelten; 0 für eine andere Fußnote"
              en: "f_k·p_A below which the moments count 1.25 times; 0 for any other note"
    - title: {de: Wandmassenverhältnis, en: Ratio of wall masses}
      help:
        de: Eine Zeile je Stufe. Jeder Wert gilt oberhalb der Zeile davor; es wird nicht interpoliert.
        en: One row for each step. Each value holds above the row before it; nothing is interpolated.
      row: {title: {de: "α_m,W bis", en: "α_m,W up to"}, above: 1.2}
      blocks:
        - table: own_NA_H_alpha_m
          columns: [{title: "α_m", usual: [1, 2], rises_from_row: 1}]

hazard-grid:
  title: {de: Raster der Erdbebenkarte (Anhang NA.I), en: Grid of the hazard map (Annex NA.I)}
  standard: din-en-1998-1-na
  supplies: [site.S_apR]
  grid:
    collection: hazard_grid
    axes: {longitude: site.longitude, latitude: site.latitude}
    spacing: 0.1
    value: S_apR
    # A point is questioned below this share of the least of its neighbours.
    dip: 0.6
