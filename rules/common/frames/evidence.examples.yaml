standard: din-4149
case_from: ../../example-houses/square-masonry-house.yaml
examples:
  - name: A stated ψ on and below its bound
    working: In the top storey ψ_K = 1, so 0.4 + 0.2 · 0.5 · 3/3 = 0.5
    set:
      analysis.frame_action: yes
      "walls[*].length": 3 m
      "wall_forces[OG,1].psi": 0.5
      "wall_forces[OG,2].psi": 0.49
    expect: {"psi_within_restraint[OG,1]": pass, "psi_within_restraint[OG,2]": fail}
  - name: Stated ψ shorten the period as frames do
    working: min(0.301, T_C = 0.3)
    set:
      analysis.frame_action: yes
      "wall_forces[*].psi": 1.2
      "T_cantilever[x]": 0.301 s
      "T_cantilever[y]": 0.3 s
    expect: {"T_1[x]": 0.3 s, "frame_period[x]": pass, "frame_period[y]": pass}
  - name: Frame action with concrete slabs
    set:
      analysis.frame_action: yes
      "wall_forces[*].psi": 1.2
      attest.slabs_designed_for_frame_action: yes
      building.concrete_slabs: yes
    expect: {slabs_are_concrete: pass, slabs_designed: pass}
  - name: Frame action without them
    set:
      analysis.frame_action: yes
      "wall_forces[*].psi": 1.2
      attest.slabs_designed_for_frame_action: yes
      building.concrete_slabs: no
    expect: {slabs_are_concrete: fail, calculation: fail}
  - name: The upper storey's ψ copied downwards
    working: Wall 1 repeats the row above, wall 2 exceeds it, wall 3 reaches its ψ_K, and wall 4 has 1 throughout.
    set:
      analysis.frame_action: yes
      "wall_forces[*].psi": 0.8
      "wall_forces[EG,2].psi": 0.81
      "psi_of_storey[EG,y]": 1.6
      "wall_forces[OG,3].psi": 1.6
      "wall_forces[EG,3].psi": 1.6
      "wall_forces[OG,4].psi": 1
      "wall_forces[EG,4].psi": 1
    expect:
      "psi_grows_downwards[EG,1]": fail
      "psi_grows_downwards[EG,2]": pass
      "psi_grows_downwards[EG,3]": pass
      "psi_grows_downwards[EG,4]": fail
  - name: The same with a name for the wall in each storey
    case:
      walls:
        - {name: E1, direction: x, length: 4 m, thickness: 250 mm, x: 5 m, y: 0 m, material: A, storeys: [EG]}
        - {name: O1, direction: x, length: 4 m, thickness: 250 mm, x: 5 m, y: 0 m, material: A, storeys: [OG]}
        - {name: E2, direction: x, length: 4 m, thickness: 250 mm, x: 5 m, y: 10 m, material: A, storeys: [EG]}
        - {name: O2, direction: x, length: 4 m, thickness: 250 mm, x: 5 m, y: 10 m, material: A, storeys: [OG]}
        - {name: 3, direction: y, length: 4 m, thickness: 250 mm, x: 0 m, y: 5 m, material: A}
      wall_forces:
        - {storey: EG, wall: E1, psi: 0.8}
        - {storey: OG, wall: O1, psi: 0.8}
        - {storey: EG, wall: E2, psi: 0.81}
        - {storey: OG, wall: O2, psi: 0.8}
    set: {analysis.frame_action: yes}
    expect: {"psi_grows_downwards[EG,E1]": fail, "psi_grows_downwards[EG,E2]": pass}
  - name: Thick, light walls on and beyond what a bearing of two thirds carries
    working: Without moments N_Rd = 4 · 0.3 · 500 = 600 kN, and two thirds are 400 kN. Wall 1 carries 500 kN.
    set:
      {"materials[A].density": 1 t/m^3, "walls[*].thickness": 300 mm, "materials[A].unit_form": perforated,
       "f_d[A]": 0.5 N/mm^2, "M_Ed[EG,1]": 0 kN*m, "M_Ed[EG,2]": 0 kN*m, no_wall_crushes: yes}
    expect:
      "N_Rd[EG,2]": 600 kN
      "partial_bearing_suffices[EG,1]": fail
      "partial_bearing_suffices[EG,2]": pass
  - name: An inner wall, and one whose bearing is stated
    set:
      {"materials[A].density": 1 t/m^3, "walls[*].thickness": 300 mm, "walls[1].exterior": no, "walls[2].bearing_depth": 300 mm}
    expect: {"partial_bearing_suffices[EG,1]": not_applicable, "partial_bearing_suffices[EG,2]": not_applicable}
