# A constructed case: a schoolhouse whose facade and partition are compared before and after
# their measures.
format: 1
project: {name: "Schulhaus mit Ankern (konstruiertes Beispiel)"}
standard: sia-269-8

site: {zone: Z2, ground_class: C}
building: {importance: II, use: school, height: 10 m, storey_count: 2}

out_of_plane_walls:
  - {name: Fassade, role: load-bearing, support: free-top, base_level: 0 m, height: 7 m,
     thickness: 0.5 m, unit_weight: 20 kN/m^3, f_xd: 2.5 N/mm^2, bond: C, leaves: multiple}
  - {name: Trennwand, role: secondary, support: free-top, base_level: 3.5 m, height: 3.2 m,
     thickness: 0.2 m, unit_weight: 14 kN/m^3, f_xd: 3.5 N/mm^2, bond: D, leaves: single}

floor_loads:
  - {wall: Fassade, level: 3.5 m, G_v: 10 kN/m, G_h: 15 kN/m}
  - {wall: Fassade, level: 7 m, G_v: 8 kN/m, G_h: 12 kN/m}

measures:
  - {wall: Fassade, kind: anchor, level: 3.5 m, F_h: 8 kN/m}
  - {wall: Fassade, kind: anchor, level: 7 m, F_h: 8 kN/m}
  - {wall: Trennwand, kind: hold-top}

attest:
  measures_disproportionate: {holds: yes, note: Weitere Massnahmen an der Trennwand lohnen sich nicht.}
