# Constructed example, not a real building: three storeys of nailed timber panels in zone 3, with one
# panel in each face. Period, displacements and all forces follow from the plan. The values of
# fasteners, boards and anchors are assumed.
format: 1
project: {name: Wohnhaus in Holztafelbauart aus dem Grundriss (konstruiertes Beispiel)}
standard: din-4149

site: {zone: 3, subsoil: B-R}

building:
  importance: II
  use: residential
  structure: timber
  ductility_class: 3
  basement: rigid-box

outline:
  - {x: 0 m, y: 0 m}
  - {x: 10 m, y: 0 m}
  - {x: 10 m, y: 9 m}
  - {x: 0 m, y: 9 m}

storeys:  # from the bottom up
  - {name: EG, height: 2.8 m, mass: 32 t}
  - {name: 1.OG, height: 2.8 m, mass: 32 t}
  - {name: 2.OG, height: 2.8 m, mass: 22 t}

roof: none

timber: {system_x: fastened-panels, system_y: fastened-panels}

panels:
  - name: Wand
    sheathing: osb
    osb_type: 3
    thickness: 15 mm
    board_width: 1.25 m
    board_G: 1080 N/mm^2
    board_strength: 1.5 N/mm^2
    fastener_diameter: 2.8 mm
    fastener_spacing: 75 mm
    fastener_R: 0.55 kN
    fastener_K: 800 N/mm
    chord_EA: 210000 kN
    chord_R: 90 kN
    hold_down_R: 60 kN
    hold_down_K: 15 kN/mm
    anchorage_R: 12 kN/m
  - name: Decke  # above every storey, since it names none
    kind: floor
    sheathing: osb
    osb_type: 3
    thickness: 22 mm
    board_strength: 1.5 N/mm^2
    fastener_diameter: 3.1 mm
    fastener_spacing: 100 mm
    fastener_R: 0.65 kN

bracings:  # all have the only wall build-up
  - {name: Süd, x_1: 2.5 m, y_1: 0 m, x_2: 7.5 m, y_2: 0 m}
  - {name: Nord, x_1: 2.5 m, y_1: 9 m, x_2: 7.5 m, y_2: 9 m}
  - {name: West, x_1: 0 m, y_1: 1.5 m, x_2: 0 m, y_2: 7.75 m}
  - {name: Ost, x_1: 10 m, y_1: 1.5 m, x_2: 10 m, y_2: 7.75 m}

attest:
  design_principles: yes
  no_special_ground_risk: yes
  rigid_diaphragms: yes
  regular_in_elevation: yes
  model_complete: yes
  parts_and_joints_verified: yes
  foundations_verified: yes
  timber_code_met: yes
  timber_resistances: yes
  timber_reserve: yes
  timber_cyclic_details: yes
  timber_no_reliefs: yes
