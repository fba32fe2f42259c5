section:
  title: {de: Rahmenwirkung der Decken, en: Frame action of the slabs}
  applies: has_masonry_walls
  document: DIN EN 1996-1-1/NA
  source: ziegel-guide
  clause: [NA.K, via Butenweg 6.4.1.2]

psi: {amends: yes, source: ziegel-guide, readings: Z5}
M_foot: {amends: yes, eq: 6.8}
M_top: {amends: yes, eq: 6.9}
Delta_M:
  amends: yes
  eq: 6.10
  applies: is_restrained or (is_pushover and is_shear_wall and (psi_counts or in_push_frame))

lambda_v:
  title: {de: Schubschlankheit, en: Shear slenderness}
  clause: NA.K.2
  for: storey, wall
  applies: is_restrained
  value: psi * h_clear / wall.length

n_Delta_M:
  title: {de: Ordinate der Dreieckslast auf die Decke, en: Peak of the triangular load on the slab}
  symbol: n_ΔM
  eq: 6.11
  for: storey, wall
  unit: kN/m
  output: yes
  value: 6 * Delta_M / wall.length^2

V_punch:
  title: {de: Durchstanzkraft am Wandende, en: Punching force at the wall's end}
  symbol: V_ΔM
  eq: 6.12
  for: storey, wall
  unit: kN
  output: yes
  value: Delta_M / wall.length
