standard: din-en-1998-1-na
case_from: ../../example-houses/clay-masonry-house.yaml
examples:
  - name: Effective masses on and below 60 % of 200 t
    set:
      analysis.method: pushover
      m[EG]: 100 t
      m[OG]: 100 t
      Gamma[x]: 1.2
      m_star[x]: 100 t
      Gamma[y]: 1.2
      m_star[y]: 99 t
    expect: {"first_mode_mass[x]": pass, "first_mode_mass[y]": fail}
  - name: Torsional radii on and below 0.75 · 4 m
    set: {analysis.method: pushover, l_s: 4 m, "r_push[EG,x]": 3 m, "r_push[EG,y]": 2.99 m}
    expect: {"first_mode_sways[EG,x]": pass, "first_mode_sways[EG,y]": fail}
  - name: Stiffness and damping on their limits
    set: {analysis.method: pushover, analysis.cracked_stiffness: 0.75, analysis.damping: 20 %}
    expect: {walls_crack: pass, damping_attainable: pass}
  - name: Stiffness and damping beyond them
    set: {analysis.method: pushover, analysis.cracked_stiffness: 0.76, analysis.damping: 21 %}
    expect: {walls_crack: fail, damping_attainable: fail, calculation: open}
  - name: The ductility demand on and beyond its limit
    set: {analysis.method: pushover, "q_u[x]": 3, "q_u[y]": 3.01}
    expect: {"ductility_plausible[x]": pass, "ductility_plausible[y]": fail}
  - name: Damping hides no ductility demand
    working: 2.2/√(10/20) = 3.111
    set: {analysis.method: pushover, analysis.damping: 15 %, "q_u[x]": 2.2}
    expect: {"q_u_max[x]": 3.111, "ductility_plausible[x]": fail}
  - name: The modulus of clay on its limit, 1400 · 4.7
    set: {analysis.method: pushover, "materials[M].E": 6580 N/mm^2}
    expect: {"push_modulus_fits[M]": pass, calculation: pass}
  - name: The modulus of clay beyond it
    set: {analysis.method: pushover, "materials[M].E": 6590 N/mm^2}
    expect: {"push_modulus_fits[M]": fail, calculation: open}
  - name: Calcium silicate with the modulus of a stronger masonry
    set: {analysis.method: pushover, "materials[M].unit": calcium-silicate, "materials[M].E": 9900 N/mm^2}
    expect: {"push_modulus_fits[M]": fail}
  - name: Concrete blocks are stiffer
    set: {analysis.method: pushover, "materials[M].unit": concrete-block, "materials[M].E": 9900 N/mm^2}
    expect: {"push_modulus_fits[M]": not_applicable}
