# One storey of 10 m by 10 m, with a panel of 2.5 m in each face.
standard: din-4149
case:
  site: {zone: 3, subsoil: C-R}
  building:
    {importance: II, use: residential, structure: timber, ductility_class: 2, length_x: 10 m, length_y: 10 m,
     floor_area: 100 m^2, mass_centre_x: 5 m, mass_centre_y: 5 m, basement: none}
  storeys:
    - {name: EG, height: 2.5 m, mass: 15 t}
  roof: none
  timber: {system_x: fastened-panels, system_y: fastened-panels}
  panels:
    - {name: A, glued: no, sheathing: osb, osb_type: 3, thickness: 16 mm, gypsum_share: 0 %, board_width: 1.25 m,
       board_G: 1000 N/mm^2, board_strength: 1 N/mm^2, fastener_diameter: 3 mm, fastener_spacing: 100 mm,
       fastener_R: 0.5 kN, fastener_K: 900 N/mm, chord_EA: 200000 kN, chord_R: 60 kN, hold_down_R: 20 kN,
       hold_down_K: 10 kN/mm, anchorage_R: 8 kN/m, weight: 0.4 kN/m^2}
    - {name: D, kind: roof, glued: no, sheathing: osb, osb_type: 3, thickness: 20 mm, gypsum_share: 0 %,
       board_strength: 1 N/mm^2, fastener_diameter: 3 mm, fastener_spacing: 100 mm, fastener_R: 0.5 kN}
  bracings:
    - {name: S, panel: A, x_1: 0 m, y_1: 0 m, x_2: 2.5 m, y_2: 0 m}
    - {name: N, panel: A, x_1: 0 m, y_1: 10 m, x_2: 2.5 m, y_2: 10 m}
    - {name: W, panel: A, x_1: 0 m, y_1: 0 m, x_2: 0 m, y_2: 2.5 m}
    - {name: O, panel: A, x_1: 10 m, y_1: 0 m, x_2: 10 m, y_2: 2.5 m}
  attest:
    {design_principles: yes, no_special_ground_risk: yes, rigid_diaphragms: yes, compact_plan: yes, nearly_symmetric: yes,
     torsionally_stiff: yes, regular_in_elevation: yes, model_complete: yes, parts_and_joints_verified: yes,
     foundations_verified: yes, timber_code_met: yes, timber_resistances: yes, timber_reserve: yes,
     timber_cyclic_details: yes, timber_no_reliefs: yes}
examples:
  - name: Stiffness and forces from the build-up
    working: >-
      The boards give 1000 · 16 · 2.5 = 40000 kN, the fasteners 900 · 2.5² · 2.5 / (2 · 0.1 · 7.5) = 9375 kN, together 7595 kN.
      EI = 200000 · 2.5² / 2 = 625000 kNm², so k = 1 / (2.5 / 7595 + 2.5³ / (3 · 625000)) = 2963 kN/m and
      T = 2π·√(15 / 5926) = 0.3161 s. F_b = 15 · 0.8 · 1.5 · 2.5 / 2.5 · 0.3 / 0.3161 = 17.08 kN. A panel takes
      0.5 + 0.5 · 5 / 100 of it, 8.968 kN, which is 3.587 kN/m. The hold-down adds 1 / 10000 m/kN, so
      d = 8.541 · (1 / 2963 + 1 / 10000) = 3.737 mm. The roof carries 2 · 8.968 / 10 kN/m.
    expect: {"GA_bracing[EG,S]": 7595 kN, "G_bracing[EG,S]": 2.5 kN, "T_1[x]": 0.3161 s, "q[x]": 2.5, "d_e[EG,x]": 3.737 mm,
      "v_Ed_panel[EG,S]": 3.587 kN/m, "Z_Ed_panel[EG,S]": 8.968 kN, "v_Ed_anchorage[EG,S]": 3.587 kN/m,
      "v_Ed_floor[EG,x]": 1.794 kN/m, timber_plan: pass, "timber_fasteners_yield_first[EG,S]": pass,
      "timber_fastener_within_steel[A]": pass, "timber_chord_within_section[A]": pass, verdict: pass}
  - name: Every part exactly at its resistance
    working: 12.5 kN over 2.5 m are 5 kN/m, and 31.25 kNm give 12.5 kN.
    set: {"V_Ed_bracing[EG,S]": 12.5 kN, "M_Ed_bracing[EG,S]": 31.25 kNm, "panels[A].board_strength": 0.3125 N/mm^2,
      "panels[A].chord_R": 12.5 kN, "panels[A].hold_down_R": 12.5 kN, "panels[A].anchorage_R": 5 kN/m}
    expect: {"timber_fasteners[EG,S]": pass, "timber_boards[EG,S]": pass, "timber_chords[EG,S]": pass,
      "timber_hold_downs[EG,S]": pass, "timber_shear_anchorages[EG,S]": pass, "timber_fasteners_yield_first[EG,S]": pass,
      "timber_floor_shear[EG,D]": pass}
  - name: Every part just too weak
    set: {"panels[A].fastener_R": 0.358 kN, "panels[A].board_strength": 0.224 N/mm^2, "panels[A].chord_R": 8.9 kN,
      "panels[A].hold_down_R": 8.9 kN, "panels[A].anchorage_R": 3.58 kN/m, "panels[D].fastener_R": 0.179 kN}
    expect: {"timber_fasteners[EG,S]": fail, "timber_boards[EG,S]": fail, "timber_chords[EG,S]": fail,
      "timber_hold_downs[EG,S]": fail, "timber_shear_anchorages[EG,S]": fail, "timber_floor_shear[EG,D]": fail}
  - name: The hold-down fails before the nails yield
    set: {"panels[A].hold_down_R": 12.4 kN}
    expect: {"timber_hold_downs[EG,S]": pass, "timber_fasteners_yield_first[EG,S]": fail, calculation: open}
  - name: Resistances beyond the material
    working: 300 · 3² = 2700 N, and 0.3 % of 200000 kN is 600 kN.
    set: {"panels[A].fastener_R": 2.71 kN, "panels[D].fastener_R": 2.7 kN, "panels[A].chord_R": 601 kN}
    expect: {"timber_fastener_within_steel[A]": fail, "timber_fastener_within_steel[D]": pass,
      "timber_chord_within_section[A]": fail}
  - name: A build-up beside a stated stiffness
    set: {"bracings[S].stiffness": 1000 kN/m}
    expect: {"timber_described_once[S]": open}
  - name: The detailing rules reach the build-up
    set: {"panels[A].fastener_diameter": 3.4 mm, "panels[A].thickness": 11 mm}
    expect: {"timber_fastener_diameter[A]": fail, "timber_sheathing[A]": fail}
  - name: A roof that names its storey, and a lower q
    working: The stated factor holds.
    set: {"panels[D].storey": EG, timber.q_x: 2}
    expect: {"q[x]": 2, "timber_floor_shear[EG,D]": pass}
  - name: The modal method does not profit from the hold-downs' slip
    working: With the slip T = 2π·√(15 / 4571) = 0.3599 s, and 0.3599 / 0.3161 = 1.139.
    set: {analysis.method: modal}
    expect: {"amplification[x]": 1.139}
  - name: Without a plan or a period the plateau stands in
    working: 15 · 0.8 · 1.5 · 2.5 / 2.5 = 18 kN.
    case: {bracings: [], panels: []}
    expect: {"F_b[x]": 18 kN}
  - name: A flexible roof on a light top storey, by the modal method
    case:
      storeys: [{name: EG, height: 2.5 m, mass: 30 t}, {name: OG, height: 2.5 m, mass: 6 t, diaphragm: flexible}]
    set: {analysis.method: modal}
    expect: {bracing_method_held: pass, "timber_fasteners[OG,S]": pass}
  - name: An element that names no build-up has the only one
    set: {"bracings[S].panel": ""}
    expect: {"timber_fasteners[EG,S]": pass}
