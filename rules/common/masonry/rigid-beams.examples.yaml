standard: din-4149
case_from: ../../example-houses/square-masonry-house.yaml
case:
  walls:
    - {name: 1, direction: x, length: 4 m, thickness: 250 mm, x: 2 m, y: 0 m, material: A}
    - {name: 2, direction: x, length: 2 m, thickness: 250 mm, x: 8 m, y: 0 m, material: A}
    - {name: 3, direction: y, length: 4 m, thickness: 250 mm, x: 0 m, y: 5 m, material: A}
    - {name: 4, direction: y, length: 4 m, thickness: 250 mm, x: 10 m, y: 5 m, material: A}
    - {name: 5, direction: x, length: 4 m, thickness: 250 mm, x: 5 m, y: 10 m, material: A}
  analysis: {method: lateral-force, rigid_beam_limit: yes}
examples:
  - name: Two piers under rigid beams
    working: >-
      1/k = 27 / (12 · 8·10⁶) + 3 / 2.4·10⁶ = 1.53125·10⁻⁶ and 27 / (12 · 10⁶) + 3 / 1.2·10⁶ = 4.75·10⁻⁶ m/kN, so of
      120 kN they take 90.75 and 29.25 kN. M = 1.5 m · V. ΔN = (600 − 120 · 1.5) / 6 = 70 kN. Wall 2 then has
      N = 330 kN, is compressed throughout, and σ = 0.66 N/mm². f_vk = 0.45 · 0.48 · √(1 + 0.66 / 0.48) = 0.3329;
      V_Rd = 1.125 · 2 · 332.9 / 1.2 · 0.25 / 1.5 = 104.0 kN.
    set:
      V_free[EG,1]: 100 kN
      V_free[EG,2]: 20 kN
      M_along[EG,1]: 500 kN*m
      M_along[EG,2]: 100 kN*m
    expect:
      V_rigid[EG,1]: 90.75 kN
      V_rigid[EG,2]: 29.25 kN
      M_rigid[EG,1]: 136.12 kN*m
      Delta_N_rigid[EG,1]: 70 kN
      Delta_N_rigid[EG,2]: 70 kN
      V_Rd_rigid[EG,2]: 104.0 kN
      rigid_beam_shear[EG,2]: pass
      rigid_beam_shear[EG,5]: not_applicable
  - name: The beams lift a pier off
    working: Nothing presses it down.
    set: {"Delta_N_rigid[EG,2]": 400 kN}
    expect: {"V_Rd_rigid[EG,2]": 0 kN, "rigid_beam_shear[EG,2]": fail}
