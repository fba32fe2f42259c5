section: {title: {de: Entwurf, en: Draft}, standards: [canopy-draft], document: Draft}

site.pressure: {title: {de: Druck, en: Pressure}, input: number, unit: kN/m^2}

k:
  amends: yes
  cases_first:
    - {when: site.pressure > 0, clause: A (1), then: "site.pressure / 1[kN/m^2]"}

R_shear: {amends: yes, clause: A (2), value: "2.5[kN] * post.width / 100[mm]"}
level_permitted: {amends: yes, clause: A (3), require: site.level <= 2}

post_count:
  title: {de: Zwei Pfosten, en: Two posts}
  clause: A (4)
  part_of: calculation
  require: count(posts) >= 2
