section:
  title: {de: Gegenprobe zum Standort, en: Evidence on the site}
  source: ziegel-guide

hazard_fits_grid:
  title: {de: Angegebene Beschleunigung und Raster, en: Stated acceleration and the grid}
  help:
    de: Die Angabe liegt unter allen Rasterwerten um den Standort. Berichtigen Sie sie oder die Koordinaten,
      oder lassen Sie sie weg.
    en: The stated value is below every grid value around the site. Correct it or the coordinates, or leave
      it out.
  role: evidence
  clause: NA.I
  applies: count(hazard_grid) > 0 and grid_covers_site
  required_when: count(hazard_grid) > 0
  # The margin is for a value that is rounded to two places.
  require: site.S_apR + 0.005[m/s^2] >= min(p.S_apR for p in grid_cell)

site.zone:
  title: {de: Erdbebenzone nach DIN 4149, en: Seismic zone of DIN 4149}
  help: {de: Dient hier nur der Gegenprobe., en: Here it serves only as a cross-check.}
  clause: NA.I
  symbol: Zone
  input: integer
  min: "0"
  max: "3"

hazard_fits_zone:
  title: {de: Beschleunigung und frühere Erdbebenzone, en: Acceleration and the former seismic zone}
  help:
    de: Für diese Zone ist S_aP,R sehr klein. Gemeint ist der Plateauwert der Karte, das 2,5-Fache der
      Bodenbeschleunigung. Prüfen Sie ihn und den Standort.
    en: S_aP,R is very low for this zone. It is the map's plateau value, 2.5 times the ground acceleration. Check
      it and the site.
  role: evidence
  readings: Q69
  doubts: site.S_apR
  applies: stated(site.zone) and site.zone >= 1 and count(hazard_grid) == 0
  require:
    - {when: site.zone == 1, then: "site.S_apR >= 0.5[m/s^2]"}
    - {when: site.zone == 2, then: "site.S_apR >= 0.85[m/s^2]"}
    - {then: "site.S_apR >= 1.2[m/s^2]"}
  safe_side: The zone is no input of the annex, and a grid tests the acceleration itself.
