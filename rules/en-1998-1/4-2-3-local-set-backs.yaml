section:
  title: {de: Regelmäßigkeit, en: Regularity}
  source: ziegel-guide

local_set_back:
  title: {de: Örtlicher Rücksprung begrenzt, en: Local set-back limited}
  clause: 4.2.3.3 (5)
  readings: E5
  role: criterion
  part_of: regular_in_elevation
  for: storey
  applies: has_local_set_back
  require: local_set_back_ratio <= 0.20 and attest.set_backs_conform
