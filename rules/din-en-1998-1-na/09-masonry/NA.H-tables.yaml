# The one table of Annex NA.H that the guide prints (its Table 5.3): large slab restraint, up to
# 1.25 m/s². Users store the others (docs/licensed-tables.md).
section:
  title: {de: Tabellen des Anhangs NA.H, en: Tables of Annex NA.H}
  source: ziegel-guide
  clause: NA.H

table_NA_H_area:
  title:
    de: "Anhang NA.H, Schubwandflächen (von 14 Tabellen nur die für große Einspannung bis 1,25 m/s²)"
    en: "Annex NA.H, shear wall areas (of 14 tables only that for large restraint up to 1.25 m/s²)"
  unit: "%"
  table:
    keys:
      restraint: {title: {de: Deckeneinspannung, en: slab restraint}}
      level: {title: {de: "S_aP,R·S·γ_I·α_m", en: "S_aP,R·S·γ_I·α_m"}, unit: m/s^2}
      storeys: {title: {de: Vollgeschosse, en: full storeys}, unit: ""}
      strength_class: {title: {de: Festigkeitsklasse, en: strength class}, unit: ""}
    across: [">= 2 < 4", ">= 4 < 6", ">= 6 < 8", ">= 8 < 10", ">= 10 < 12", ">= 12 < 16", ">= 16 < 20", ">= 20"]
    rows:
      - [large, "<= 1.25", 1, 2.2, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0]
      - [large, "<= 1.25", 2, 3.5, 2.0, 2.0, 1.5, 1.5, 1.5, 1.5, 1.5]
      - [large, "<= 1.25", 3, 5.8, 2.6, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0]
      - [large, "<= 1.25", 4, not-permitted, 5.4, 3.3, 2.6, 2.0, 2.0, 2.0, 2.0]
      - [large, "<= 1.25", 5, not-permitted, 11.2, 6.3, 4.7, 3.2, 2.6, 2.0, 2.0]

table_NA_H_walls:
  title:
    de: "Anhang NA.H, Wandlängen und Momente (von 14 Tabellen nur die für große Einspannung bis 1,25 m/s²)"
    en: "Annex NA.H, wall lengths and moments (of 14 tables only that for large restraint up to 1.25 m/s²)"
  table:
    keys:
      restraint: {title: {de: Deckeneinspannung, en: slab restraint}}
      level: {title: {de: "S_aP,R·S·γ_I·α_m", en: "S_aP,R·S·γ_I·α_m"}, unit: m/s^2}
      storeys: {title: {de: Vollgeschosse, en: full storeys}, unit: ""}
    columns: {l_av: {unit: m}, l_star: {}, beta_F: {}, beta_D1: {}}
    rows:
      - [large, "<= 1.25", 1, 1.30, 0.4, 0.90, 0.60]
      - [large, "<= 1.25", 2, 1.30, 0.5, 0.90, 0.95]
      - [large, "<= 1.25", 3, 2.20, 0.9, 1.75, 1.00]
      - [large, "<= 1.25", 4, 2.50, 1.2, 2.40, 1.00]
      - [large, "<= 1.25", 5, 2.50, 1.4, 2.85, 1.00]

table_NA_H_notes:
  title:
    de: "Anhang NA.H, Fußnoten a und b: erforderliches f_k·p_A in N/mm²·%"
    en: "Annex NA.H, notes a and b: required f_k·p_A in N/mm²·%"
  table:
    keys:
      restraint: {title: {de: Deckeneinspannung, en: slab restraint}}
      level: {title: {de: "S_aP,R·S·γ_I·α_m", en: "S_aP,R·S·γ_I·α_m"}, unit: m/s^2}
      storeys: {title: {de: Vollgeschosse, en: full storeys}, unit: ""}
      strength_class: {title: {de: Festigkeitsklasse, en: strength class}, unit: ""}
    across: ["< 12", ">= 12"]
    rows:
      - [large, "<= 1.25", 1, 2.4, 2.4]
      - [large, "<= 1.25", 2, 4.2, 0]
      - [large, "<= 1.25", [3, 4, 5], 0, 0]
