# ΣEI = 2 · 8·10⁶ / (1 + 3.64 · 8·10⁶ / (36 · 2.4·10⁶)) = 11.967·10⁶ kNm² in each direction.
standard: din-4149
case_from: ../../example-houses/square-masonry-house.yaml
examples:
  - name: Eq. (4-1) on strips in ground class C
    working: >-
      C_k = 90 000 / (0.25 · √16) = 90 000 kN/m³; k = 9·10⁶ kNm. T = 1.5 · √((6 / (3 · 11.967·10⁶) + 1 / 9·10⁶)
      · 981 · (9 + 36)) = 0.16624 s. The flexibilities with the spring are 1.7521, 3.8802 and 10.0167·10⁻⁶ m/kN;
      their larger eigenvalue is 11.553·10⁻⁶, so the true period is 2π · √(100 · 11.553·10⁻⁶) = 0.21356 s.
    set:
      site.subsoil: C-T
      storeys[*].mass: 100 t
      ground.E_s_dyn: 90 N/mm^2
      ground.area: 16 m^2
      ground.I_x: 100 m^4
      ground.I_y: 400 m^4
    expect:
      C_k: 90000 kN/m^3
      T_estimate[x]: 0.16624 s
      T_on_spring[x]: 0.21356 s
      T_1[x]: 0.16624 s
      T_unrestrained[x]: 0.16624 s
      ground_in_model: pass
      ground_fits_subsoil: pass
      sole_fits_building: pass
      sole_fits_lengths[x]: pass
      sole_stays_in_contact[y]: pass
  - name: The ground never shortens the period
    working: >-
      Eq. (4-1) gives 1.5 · √((1.6713·10⁻⁷ + 1 / 36·10⁶) · 44 145) = 0.13914 s. On a fixed base the period is
      2π · √(100 · 79.21 / 11.967·10⁶) = 0.16165 s.
    set: {site.subsoil: C-T, "storeys[*].mass": 100 t, ground.E_s_dyn: 90 N/mm^2, ground.area: 16 m^2, ground.I_y: 400 m^4}
    expect: {"T_estimate[y]": 0.13914 s, "T_1[y]": 0.16165 s, ground_in_model: open}
  - name: On the rising branch the true period counts
    working: With a fifth of the masses, 0.21356 · √0.2 = 0.09551 s, which is below T_B = 0.1 s.
    set: {"storeys[*].mass": 20 t, ground.E_s_dyn: 90 N/mm^2, ground.area: 16 m^2, ground.I_x: 100 m^4}
    expect: {"T_1[x]": 0.09551 s}
  - name: Displacements and θ see the rocking
    working: >-
      F = 100 and 200 kN. d_e = 100 · 1.7521·10⁻⁶ + 200 · 3.8802·10⁻⁶ = 0.9512 mm below and 100 · 3.8802·10⁻⁶
      + 200 · 10.0167·10⁻⁶ = 2.3914 mm above. θ = 1962 · 1.5 · 0.9512 / (300 · 3000) = 0.003111.
    set:
      storeys[*].mass: 100 t
      ground.E_s_dyn: 90 N/mm^2
      ground.area: 16 m^2
      ground.I_x: 100 m^4
      F_b[x]: 300 kN
      q[x]: 1.5
    expect: {"d_e[EG,x]": 0.9512 mm, "d_e[OG,x]": 2.3914 mm, "theta[EG,x]": 0.003111}
  - name: A part resonates on a flexible ground
    working: The detuning is nil whatever the part's period.
    set: {ground.E_s_dyn: 500 N/mm^2, parts: [{name: P, period: 0.02 s}]}
    expect: {"part_detuning[P]": 0}
  - name: The shell model has no ground
    set: {ground.E_s_dyn: 500 N/mm^2, analysis.model: shell}
    expect: {ground_in_model: open}
  - name: A spring given as nil
    set: {ground.E_s_dyn: 500 N/mm^2, "k_rocking[x]": 0 kN*m}
    expect: {ground_in_model: fail}

  - name: The least modulus of class B
    working: 2 · 1.8 · 350² = 441 000 kN/m²
    set: {ground.E_s_dyn: 441 N/mm^2}
    expect: {E_s_least: 441 N/mm^2, ground_fits_subsoil: pass}
  - name: Just below it
    set: {ground.E_s_dyn: 440 N/mm^2}
    expect: {ground_fits_subsoil: fail}
  - name: A soil's modulus on rock
    working: 2 · 1.8 · 800² = 2 304 000 kN/m²
    set: {site.subsoil: A-R, ground.E_s_dyn: 500 N/mm^2}
    expect: {E_s_least: 2304 N/mm^2, ground_fits_subsoil: fail}
  - name: The least sole under 4 m² of walls, and the least and greatest radius
    set: {ground.area: 5 m^2, ground.I_x: 26.45 m^4, ground.I_y: 151.25 m^4}
    expect: {sole_fits_building: pass, "sole_fits_lengths[x]": pass, "sole_fits_lengths[y]": pass}
  - name: Beyond each of them
    set: {ground.area: 4.9 m^2, ground.I_x: 25 m^4, ground.I_y: 151.25 m^4}
    expect: {sole_fits_building: fail, "sole_fits_lengths[x]": fail, "sole_fits_lengths[y]": fail}
  - name: The least sole of a rigid basement
    set: {building.basement: rigid-box, ground.area: 80 m^2}
    expect: {sole_fits_building: pass}
  - name: Strips under a rigid basement
    set: {building.basement: rigid-box, ground.area: 79 m^2}
    expect: {sole_fits_building: fail}
  - name: The sole opens at 1962 kN · 2 · 100 / (16 · 10) m = 2452.5 kNm
    set:
      storeys[*].mass: 100 t
      ground.area: 16 m^2
      ground.I_x: 100 m^4
      ground.I_y: 100 m^4
      M_tot[EG,x]: 2452.5 kN*m
      M_tot[EG,y]: 2460 kN*m
    expect: {"sole_stays_in_contact[x]": pass, "sole_stays_in_contact[y]": fail}

  - name: Storey forces by the fundamental mode
    working: >-
      The flexibilities are as 9, 22.5 and 72, with the eigenvalue 79.21; s = 22.5 / (79.21 − 9) = 0.32046 below.
      F = 300 · 0.32046 / 1.32046 = 72.81 kN, and 227.19 kN above.
    set: {"storeys[*].mass": 100 t, analysis.distribution: mode-shape, "F_b[x]": 300 kN}
    expect: {"s_mode[EG,x]": 0.32046, "F[EG,x]": 72.81 kN, "F[OG,x]": 227.19 kN}
  - name: The mode on a rocking foundation
    working: s = 3.8802 / (11.553 − 1.7521) = 0.39591
    set:
      storeys[*].mass: 100 t
      analysis.distribution: mode-shape
      ground.E_s_dyn: 90 N/mm^2
      ground.area: 16 m^2
      ground.I_x: 100 m^4
    expect: {"s_mode[EG,x]": 0.39591}
  - name: The mode under a roof with a shape
    working: 300 · 120 / (0.3 · 100 + 120) = 240 kN
    set:
      analysis.distribution: mode-shape
      has_roof_shape: yes
      s_mode[EG,x]: 0.3
      s_mode[OG,x]: 1
      m_raised[EG]: 100 t
      m_raised[OG]: 120 t
      F_b[x]: 300 kN
    expect: {"F[OG,x]": 240 kN}
  - name: No mode without walls
    set: {analysis.distribution: mode-shape, has_wall_model: no, "F_b[x]": 300 kN}
    expect: {"F[OG,x]": open}
