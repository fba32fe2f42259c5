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
  value: sum(P_tot[s] * s.height for s in storeys if position(s) >= position(storey))

slope_weights:
  title: {de: Neigung des Ersatzstabs dabei, en: Slope of the cantilever under them}
  symbol: phi_g
  for: storey, direction
  value: >-
    sum(s.height * (M_weights[s] - P_tot[s] * s.height / 2) / EI_sum[s] for s in storeys if position(s) <= position(storey))

u_weights:
  title: {de: Auslenkung des Ersatzstabs dabei, en: Deflection of the cantilever under them}
  symbol: u_g
  for: storey, direction
  unit: mm
  value: >-
    sum(slope_weights[s] * s.height - s.height^2 * (3 * M_weights[s] - 2 * P_tot[s] * s.height) / (6 * EI_sum[s])
    for s in storeys if position(s) <= position(storey))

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
  require: abs(T_rayleigh_weights - T_cantilever) <= 0.05 * T_cantilever

T_rayleigh_model:
  title: {de: Schwingzeit nach Rayleigh aus Kräften und Verschiebungen, en: Period by Rayleigh's quotient of the forces and displacements}
  symbol: T_Ray
  for: direction
  unit: s
  value: 2 * pi * sqrt(sum(m[s] * d_e[s]^2 for s in storeys) / sum(F[s] * d_e[s] for s in storeys))

# One-sided, since the displacements may hold a slip that the period leaves out on purpose.
model_period_by_rayleigh:
  title:
    de: Die Periode des Modells liegt höchstens 15 % über der Gegenrechnung
    en: The model's period exceeds the cross-check by 15 % at most
  role: criterion
  for: direction
  require: T_braced <= 1.15 * T_rayleigh_model

modal_period_by_rayleigh:
  title: {de: Die Gegenrechnung trifft die maßgebende Periode auf 15 %, en: The cross-check meets the dominant period within 15 %}
  role: criterion
  for: direction
  require: abs(T_rayleigh_model - T_dominant) <= 0.15 * T_dominant
