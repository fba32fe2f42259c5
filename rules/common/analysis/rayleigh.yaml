# A check by hand of the periods that a procedure finds. Only reports ask for it.
section:
  title: {de: Gegenrechnung nach Rayleigh, en: Rayleigh's cross-check}
  document: ""
  source: mechanics
  private: yes

M_weights:
  title: {de: "Fußmoment, wenn die Gewichte waagrecht wirken", en: Moment at the foot when the weights act horizontally}
  symbol: M_g
  for: storey
  unit: kN*m
  value: g * sum(m[s] * (z[s] - z + storey.height) for s in storeys if position(s) >= position(storey))

# The work of the moments, linear in each storey, on those of a unit load at the slab.
u_weights:
  title: {de: Auslenkung des Ersatzstabs darunter, en: Deflection of the cantilever under them}
  symbol: u_g
  for: storey, direction
  unit: mm
  value: >-
    sum(s.height / EI_sum[s] * (M_weights[s] * (z - z[s] + s.height / 2)
    - P_tot[s] * s.height * ((z - z[s]) / 2 + s.height / 6)) for s in storeys if position(s) <= position(storey))

T_rayleigh_weights:
  title: {de: Schwingzeit nach Rayleigh, en: Period by Rayleigh's quotient}
  symbol: T_Ray
  for: direction
  unit: s
  value: 2 * pi * sqrt(sum(m[s] * u_weights[s]^2 for s in storeys) / (g * sum(m[s] * u_weights[s] for s in storeys)))

period_by_rayleigh:
  title: {de: Die Gegenrechnung trifft die Eigenperiode auf 5 %, en: The cross-check meets the period within 5 %}
  role: criterion
  for: direction
  require: abs(T_rayleigh_weights / T_cantilever - 1) <= 0.05

T_rayleigh_model:
  title: {de: Schwingzeit nach Rayleigh aus Kräften und Verschiebungen, en: Period by Rayleigh's quotient of the forces and displacements}
  symbol: T_Ray
  for: direction
  unit: s
  value: 2 * pi * sqrt(sum(m[s] * d_e[s]^2 for s in storeys) / sum(F[s] * d_e[s] for s in storeys))

model_period_by_rayleigh:
  title: {de: Die Gegenrechnung trifft die Periode des Modells auf 15 %, en: The cross-check meets the model's period within 15 %}
  role: criterion
  for: direction
  require: abs(T_rayleigh_model / T_braced - 1) <= 0.15

modal_period_by_rayleigh:
  title: {de: Die Gegenrechnung trifft die maßgebende Periode auf 15 %, en: The cross-check meets the dominant period within 15 %}
  role: criterion
  for: direction
  require: abs(T_rayleigh_model / T_dominant - 1) <= 0.15
