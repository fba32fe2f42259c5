standard: din-en-1998-1-na
case_from: ../../example-houses/clay-masonry-house.yaml
examples:
  - name: The least corner, rounded
    case:
      hazard_grid:
        - {longitude: 7.0, latitude: 50.0, S_apR: 1.205 m/s^2}
        - {longitude: 7.1, latitude: 50.0, S_apR: 1.3 m/s^2}
        - {longitude: 7.0, latitude: 50.1, S_apR: 1.3 m/s^2}
        - {longitude: 7.1, latitude: 50.1, S_apR: 1.4 m/s^2}
    set: {site.longitude: 7.05, site.latitude: 50.05}
    expect: {hazard_fits_grid: pass, verdict: pass}
  - name: Below every corner
    case:
      hazard_grid:
        - {longitude: 7.0, latitude: 50.0, S_apR: 1.205 m/s^2}
        - {longitude: 7.1, latitude: 50.0, S_apR: 1.3 m/s^2}
        - {longitude: 7.0, latitude: 50.1, S_apR: 1.3 m/s^2}
        - {longitude: 7.1, latitude: 50.1, S_apR: 1.4 m/s^2}
    set: {site.longitude: 7.05, site.latitude: 50.05, site.S_apR: 1.19 m/s^2}
    expect: {hazard_fits_grid: fail, verdict: open}
  - name: Leaving out the coordinates lifts nothing
    case:
      hazard_grid:
        - {longitude: 7.0, latitude: 50.0, S_apR: 1.205 m/s^2}
        - {longitude: 7.1, latitude: 50.0, S_apR: 1.3 m/s^2}
        - {longitude: 7.0, latitude: 50.1, S_apR: 1.3 m/s^2}
        - {longitude: 7.1, latitude: 50.1, S_apR: 1.4 m/s^2}
    set: {site.S_apR: 1.19 m/s^2}
    expect: {verdict: open}
  - name: Zone 1 with an acceleration on its bound
    set: {site.zone: 1, site.S_apR: 0.5 m/s^2}
    expect: {hazard_fits_zone: pass}
  - name: Zone 1 with an acceleration below it
    set: {site.zone: 1, site.S_apR: 0.49 m/s^2}
    expect: {hazard_fits_zone: fail, verdict: open}
  - name: Zone 2 with an acceleration on its bound
    set: {site.zone: 2, site.S_apR: 0.85 m/s^2}
    expect: {hazard_fits_zone: pass}
  - name: Zone 2 with an acceleration below it
    set: {site.zone: 2, site.S_apR: 0.84 m/s^2}
    expect: {hazard_fits_zone: fail, verdict: open}
  - name: Zone 3 with an acceleration on its bound
    set: {site.zone: 3, site.S_apR: 1.2 m/s^2}
    expect: {hazard_fits_zone: pass}
  - name: Zone 3 with an acceleration below it
    set: {site.zone: 3, site.S_apR: 1.19 m/s^2}
    expect: {hazard_fits_zone: fail, verdict: open}
