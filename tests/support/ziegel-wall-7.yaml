# Wall 7 of the Ziegel guide's apartment house, section 7.3.5 and Table 7.25. The plan is not at hand, so
# the case holds this wall alone, and only its checks mean anything. N and V are printed. Not printed are:
# - the length, INFERRED from V_Rd = 102.66 kN in storey 3, where the whole wall is compressed;
# - the moments, INFERRED from each printed N_Rd = 0.9 · (l − 2 M/N) · t · f_d.
# V_Rd in storeys 1 and 2 enters neither, and so tests the rules. The direction is assumed.
format: 1
project: {name: "Mehrfamilienhaus aus Ziegelmauerwerk, Wand 7 (Länge und Momente rückgerechnet)"}
standard: din-en-1998-1-na

site: {S_apR: 1.35 m/s^2, subsoil: C-S}

building: {importance: II, use: residential, structure: unreinforced-masonry, basement: rigid-box}

storeys:  # the set-back storey, which the wall does not reach, is left out
  - {name: G1, height: 2.97 m, slab_thickness: 22 cm}
  - {name: G2, height: 2.97 m, slab_thickness: 22 cm}
  - {name: G3, height: 2.97 m, slab_thickness: 22 cm}

roof: none

materials:
  - name: HLz6
    unit: clay
    unit_form: perforated
    strength_class: 6
    f_k: 1.7 N/mm^2
    E: 1870 N/mm^2
    mortar: thin-layer
    head_joints: unfilled
    density: 0.65 t/m^3

walls:
  - {name: 7, direction: x, length: 3.40 m, thickness: 365 mm, material: HLz6}

analysis: {method: imported, second_order_included: yes, q_used_x: 1.7, q_used_y: 1.7}
imported_forces:
  - {storey: G1, wall: 7, combination: Ex, N: 92.09 kN, V: 35.99 kN, M: 81.35 kN*m}
  - {storey: G2, wall: 7, combination: Ex, N: 66.37 kN, V: 30.35 kN, M: 43.50 kN*m}
  - {storey: G3, wall: 7, combination: Ex, N: 53.75 kN, V: 20.52 kN, M: 20.32 kN*m}

attest: {wall_moments_fall_upwards: yes}

given:
  f_bt_cal[HLz6]: {value: 0.20 N/mm^2, standard: din-en-1998-1-na, reason: im Leitfaden von 0.195 aufgerundet}
