# What the case's own figures can say against an attested regular elevation.
section:
  title: {de: Regelmäßigkeit, en: Regularity}
  source: ziegel-guide
  clause: 4.2.3.3 (3)

no_soft_storey:
  title: {de: Die Steifigkeit wächst nicht nach oben, en: Stiffness does not grow upwards}
  readings: E11
  role: criterion
  part_of: regular_in_elevation
  for: storey, direction
  applies: >-
    position(storey) > 1 and plan_of != plan_of[previous(storey)]
    and known(EI_sum) and known(EI_sum[previous(storey)])
  require: EI_sum <= EI_sum[previous(storey)]

no_heavy_storey:
  title: {de: Die Masse springt nicht nach oben, en: Mass does not jump upwards}
  readings: E11
  role: criterion
  part_of: regular_in_elevation
  for: storey
  applies: position(storey) > 1 and known(m) and known(m[previous(storey)])
  require: m <= 1.5 * m[previous(storey)]
