standard: din-4149
case_from: ../../example-houses/square-masonry-house.yaml
examples:
  - name: Half of the permissible stress, and more
    working: 400 kN / 1 m² = 0.5 · 0.8
    set: {"wall_forces[EG,2].sigma_adm": 0.8 N/mm^2, "wall_forces[EG,3].sigma_adm": 0.79 N/mm^2}
    expect: {"stress_within_half[EG,2]": pass, "stress_within_half[EG,3]": fail}
  - name: A fifth of the strength, and more
    working: 6 / 5 · 1 m² = 1200 kN
    set: {"wall_forces[EG,1].N_Ed": 1200 kN, "wall_forces[EG,2].N_Ed": 1201 kN}
    expect: {"stress_low_for_strength[EG,1]": pass, "stress_low_for_strength[EG,2]": fail}
  - name: A permissible stress on and above its bound
    working: 1.5 · 3 = 0.75 · 6
    set:
      analysis.masonry_design: din-1053-1-simplified
      "wall_forces[EG,1].sigma_adm": 3 N/mm^2
      "wall_forces[EG,2].sigma_adm": 3.01 N/mm^2
    expect: {"compressive_stress_fits[EG,1]": pass, "compressive_stress_fits[EG,2]": fail}
  - name: A shear stress on and above its bound
    working: 1.5 · 0.24 = 0.25 + 0.3 · 0.44 / (4.8 · 0.25)
    set:
      analysis.masonry_design: din-1053-1-simplified
      "walls[*].length": 4.8 m
      "M_Ed[EG,1]": 0 kNm
      "M_Ed[EG,2]": 0 kNm
      "wall_forces[EG,1].N_Ed": 440 kN
      "wall_forces[EG,2].N_Ed": 440 kN
      "wall_forces[EG,1].tau_adm": 0.24 N/mm^2
      "wall_forces[EG,2].tau_adm": 0.241 N/mm^2
    expect: {"shear_stress_fits[EG,1]": pass, "shear_stress_fits[EG,2]": fail}
  - name: A strength in general-purpose mortar on its bound
    working: 1.5 · 3.7 = 5.55
    set: {"materials[A].mortar": NM-II, "materials[A].f_k": 5.55 N/mm^2}
    expect: {"f_k_fits_mortar[A]": pass}
  - name: The strength of thin-layer mortar beside it
    set: {"materials[A].mortar": NM-II}
    expect: {"f_k_fits_mortar[A]": fail, calculation: open}
  - name: A solid element
    set: {"materials[A].element": plain}
    expect: {"element_fits_form[A]": pass}
  - name: A perforated unit as an element without holes
    set: {"materials[A].element": plain, "materials[A].unit_form": perforated}
    expect: {"element_fits_form[A]": fail}
