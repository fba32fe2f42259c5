standard: din-4149
case_from: ../../example-houses/square-masonry-house.yaml
case:
  storeys:
    - {name: EG, height: 3 m, mass: 100 t}
    - {name: OG, height: 3 m, mass: 100 t}
examples:
  - name: Two equal masses on a uniform cantilever
    working: >-
      From the tables of the cantilever, with W·h³/EI = 981 · 27 / 10⁷ m: u = (1/3 + 5/6) and (5/6 + 8/3) times that.
      T = 2π · √((3.090² + 9.270²) / (9810 · (3.090 + 9.270)))
    set: {"EI_sum[EG,x]": 10000000 kN*m^2}
    expect:
      "M_weights[EG]": 8829 kN*m
      "u_weights[EG,x]": 3.090 mm
      "u_weights[OG,x]": 9.270 mm
      "T_rayleigh_weights[x]": 0.1763 s
      "period_by_rayleigh[x]": pass
  - name: The cantilever's period on and beyond 5 %
    set: {"T_cantilever[x]": 0.2 s, "T_cantilever[y]": 0.2 s, "T_rayleigh_weights[x]": 0.19 s, "T_rayleigh_weights[y]": 0.189 s}
    expect: {"period_by_rayleigh[x]": pass, "period_by_rayleigh[y]": fail}
  - name: From forces and displacements
    working: 2π · √(100 · (0.002² + 0.005²) / (100 · 0.002 + 200 · 0.005))
    set: {"F[EG,x]": 100 kN, "F[OG,x]": 200 kN, "d_e[EG,x]": 2 mm, "d_e[OG,x]": 5 mm}
    expect: {"T_rayleigh_model[x]": 0.3089 s}
  - name: A model's period on and beyond 15 %
    set: {"T_rayleigh_model[x]": 0.2 s, "T_rayleigh_model[y]": 0.2 s, "T_braced[x]": 0.23 s, "T_braced[y]": 0.231 s}
    expect: {"model_period_by_rayleigh[x]": pass, "model_period_by_rayleigh[y]": fail}
  - name: A dominant period on and beyond 15 %
    set: {"T_rayleigh_model[x]": 0.17 s, "T_rayleigh_model[y]": 0.169 s, "T_dominant[x]": 0.2 s, "T_dominant[y]": 0.2 s}
    expect: {"modal_period_by_rayleigh[x]": pass, "modal_period_by_rayleigh[y]": fail}
