standard: din-4149
case:
  materials:
    - {name: a, unit: clay, unit_form: solid, strength_class: 36, density: 1.2 t/m^3}
    - {name: b, unit: clay, unit_form: perforated, strength_class: 13, density: 0.65 t/m^3}
    - {name: c, unit: aerated-concrete, unit_form: solid, strength_class: 6, density: 0.48 t/m^3}
    - {name: d, unit: concrete, density: 2.5 t/m^3}
examples:
  - name: Materials on their limits
    working: 1.2/0.03 = 40; 0.65/0.05 = 13; 0.48/0.08 = 6
    set: {"materials[a].strength_class": 40}
    expect:
      "form_fits_density[a]": pass
      "form_fits_density[c]": not_applicable
      "class_fits_unit[a]": pass
      "class_fits_unit[b]": pass
      "class_fits_unit[c]": pass
      "concrete_has_no_joints[d]": pass
  - name: Materials beyond them
    set:
      {"materials[a].strength_class": 40, "materials[a].density": 1.19 t/m^3, "materials[b].strength_class": 16,
       "materials[c].density": 0.47 t/m^3, "materials[d].mortar": NM-IIa}
    expect:
      "form_fits_density[a]": fail
      "class_fits_unit[a]": fail
      "class_fits_unit[b]": fail
      "class_fits_unit[c]": fail
      "concrete_has_no_joints[d]": fail
  - name: Clay on and below its least density
    set: {"materials[a].density": 0.35 t/m^3, "materials[b].density": 0.34 t/m^3}
    expect: {"density_fits_unit[a]": pass, "density_fits_unit[b]": fail}
