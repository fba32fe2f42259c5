standard: din-4149
case_from: ../../example-houses/square-masonry-house.yaml
examples:
  - name: A total mass on its bound, beside complete loads
    working: 0.97 · (100 + 80) = 174.6
    set: {"m_least[EG]": 100 t, "m_least[OG]": 80 t, M: 174.6 t}
    expect: {mass_matches_weight: pass}
  - name: Stated storey masses below it
    set:
      {"m_least[EG]": 100 t, "m_least[OG]": 80 t,
       "storeys[EG].mass": 97 t, "storeys[OG].mass": 77.5 t}
    expect: {"mass_covers_loads[OG]": pass, mass_matches_weight: fail}
  - name: A solid slab on and below its weight
    working: 24 · 0.22 = 5.28
    set:
      {"storeys[*].slab_thickness": 22 cm, "storeys[*].slab_E": 25000 N/mm^2,
       "storeys[EG].g_k": 5.28 kN/m^2, "storeys[OG].g_k": 5.27 kN/m^2}
    expect: {"load_covers_solid_slab[EG]": pass, "load_covers_solid_slab[OG]": fail}
  - name: A slab of lightweight concrete
    set: {"storeys[*].slab_thickness": 22 cm, "storeys[*].slab_E": 18000 N/mm^2, "storeys[*].g_k": 5 kN/m^2}
    expect: {"load_covers_solid_slab[EG]": not_applicable}
  - name: A given base shear on its bound, and a given ordinate below it
    working: On the plateau 0.6 · 1.0 · 2.5/1.5 = 1 m/s², and 0.97 · 1 · 200 = 194 kN
    set:
      {M: 200 t, "T_1[x]": 0.2 s, "T_1[y]": 0.2 s, "q[x]": 1.5, "q[y]": 1.5, "F_b[x]": 194 kN, "S_d[y]": 0.969 m/s^2}
    expect: {"base_shear_fits_spectrum[x]": pass, "base_shear_fits_spectrum[y]": fail}
  - name: A modulus on its bound, beyond the plateau
    working: 700 · 6 = 4200
    set: {"materials[A].E": 4200 N/mm^2, "T_1[x]": 0.4 s}
    expect: {"modulus_lengthens_period[A]": pass}
  - name: A modulus below it
    set: {"materials[A].E": 4190 N/mm^2, "T_1[x]": 0.4 s}
    expect: {"modulus_lengthens_period[A]": fail}
  - name: A low modulus that gains nothing
    set: {"materials[A].E": 3000 N/mm^2, "T_1[x]": 0.3 s, "T_1[y]": 0.3 s}
    expect: {"modulus_lengthens_period[A]": pass}
