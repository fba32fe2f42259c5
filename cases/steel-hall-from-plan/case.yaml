# Constructed example, not a real building: a hall with one braced bay of 6 m × 6 m in each face.
# The connections' resistances are assumed. Safe bounds stand in for those of the members and for
# the columns' loads; with these stated, lighter columns pass.
format: 1
project: {name: Stahlhalle aus dem Grundriss (konstruiertes Beispiel)}
standard: din-4149

site: {zone: 3, subsoil: C-R}

building:
  importance: II
  use: industrial
  structure: steel
  ductility_class: 1
  basement: none

outline:
  - {x: 0 m, y: 0 m}
  - {x: 30 m, y: 0 m}
  - {x: 30 m, y: 18 m}
  - {x: 0 m, y: 18 m}

storeys:
  - {name: Halle, height: 6 m, mass: 80 t}

roof: none  # its mass is the storey's

bracings:
  - {name: S, x_1: 12 m, y_1: 0 m, x_2: 18 m, y_2: 0 m, steel_types: Kreuz}
  - {name: N, x_1: 12 m, y_1: 18 m, x_2: 18 m, y_2: 18 m, steel_types: Kreuz}
  - {name: W, x_1: 0 m, y_1: 6 m, x_2: 0 m, y_2: 12 m, steel_types: Kreuz}
  - {name: O, x_1: 30 m, y_1: 6 m, x_2: 30 m, y_2: 12 m, steel_types: Kreuz}

steel_types:
  - name: Kreuz
    pattern: x
    column: HEA 240
    beam: HEA 140
    brace: Rd 20
    grade: S235
    holes: no  # welded ends
    line_load: 0 kN/m  # the roof rests on the columns
    brace_end_N_Rd: 110 kN
    beam_end_N_Rd: 90 kN
    beam_end_V_Rd: 60 kN
    base_N_Rd: 500 kN
    base_V_Rd: 85 kN
    base_Z_Rd: 80 kN

attest:
  design_principles: yes
  no_special_ground_risk: yes
  rigid_diaphragms: {holds: yes, note: Dachverband in beiden Richtungen}
  model_complete: yes
  parts_and_joints_verified: yes
  foundations_verified: yes
  steel_code_met: yes
  steel_bolts_secured: yes
