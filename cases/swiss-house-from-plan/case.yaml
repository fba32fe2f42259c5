# A constructed case: every facade, gable and inner wall of a house follows from its drawing.
format: 1
project: {name: "Wohnhaus aus dem Grundriss (konstruiertes Beispiel)"}
standard: sia-269-8

site: {zone: Z2, ground_class: C}
building: {importance: I, use: residential}

storeys:  # from the bottom up; the loads are those of the timber floor above the storey
  - {name: EG, height: 3 m, g_k: 2 kN/m^2, q_k: 2 kN/m^2, psi_2: 0.3, slab_span: y, bearing: 0.2 m, friction: 0.1}
  - {name: OG, height: 2.8 m, g_k: 1.5 kN/m^2, q_k: 1 kN/m^2, psi_2: 0.3, slab_span: y, bearing: 0.2 m, friction: 0.1}

roof: {shape: gable, ridge: x, pitch: 35 deg, knee_wall: 0 m, g_k: 1 kN/m^2, thickness: 0.25 m}

materials:
  - {name: Backstein, density: 16 kN/m^3, f_xd: 3.5 N/mm^2, bond: D, leaves: single}

walls:  # the facades step back inside, and are flush outside
  - {name: Süd, x_1: 0 m, y_1: 0 m, x_2: 11 m, y_2: 0 m, thickness: 0.5 m, material: Backstein, storeys: [EG]}
  - {name: Süd OG, x_1: 0 m, y_1: -0.06 m, x_2: 11 m, y_2: -0.06 m, thickness: 0.38 m, material: Backstein, storeys: [OG]}
  - {name: Nord, x_1: 0 m, y_1: 8 m, x_2: 11 m, y_2: 8 m, thickness: 0.5 m, material: Backstein, storeys: [EG]}
  - {name: Nord OG, x_1: 0 m, y_1: 8.06 m, x_2: 11 m, y_2: 8.06 m, thickness: 0.38 m, material: Backstein, storeys: [OG]}
  - {name: West, x_1: 0 m, y_1: 0 m, x_2: 0 m, y_2: 8 m, thickness: 0.38 m, material: Backstein}
  - {name: Ost, x_1: 11 m, y_1: 0 m, x_2: 11 m, y_2: 8 m, thickness: 0.38 m, material: Backstein}
  - {name: Mitte, x_1: 0 m, y_1: 4.5 m, x_2: 11 m, y_2: 4.5 m, thickness: 0.3 m, material: Backstein}

openings:
  - {wall: Süd, offset: 1.5 m, width: 1.2 m, sill: 0.9 m, height: 1.4 m}
  - {wall: Süd, offset: 5 m, width: 1 m, sill: 0 m, height: 2.3 m}
  - {wall: Süd, offset: 8.3 m, width: 1.2 m, sill: 0.9 m, height: 1.4 m}
  - {wall: Süd OG, offset: 1.5 m, width: 1.2 m, sill: 0.9 m, height: 1.4 m}
  - {wall: Süd OG, offset: 8.3 m, width: 1.2 m, sill: 0.9 m, height: 1.4 m}
  - {wall: Ost, offset: 1.5 m, width: 1.2 m, sill: 0.9 m, height: 1.4 m}
  - {wall: Mitte, offset: 5 m, width: 1 m, sill: 0 m, height: 2.1 m}

measures:  # the gable walls run beside the joists; they are tied to the upper floor and the collar beams
  - {wall: West, kind: anchor, level: 5.8 m, F_h: 4 kN/m}
  - {wall: West, kind: anchor, level: 7.5 m, F_h: 2 kN/m}
  - {wall: Ost, kind: anchor, level: 5.8 m, F_h: 4 kN/m}
  - {wall: Ost, kind: anchor, level: 7.5 m, F_h: 2 kN/m}

attest:
  measures_disproportionate: {holds: yes, note: Weitere Massnahmen lohnen sich bei dieser Belegung nicht.}
