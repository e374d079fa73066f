# Issued with reportgen 0.2.0. Never edit or rebuild the files in this folder.
project:
  title: Roofs, format 1
  language: en
  detail: short
  units: {pressure: daN/m2, force: daN}
code: NTC 2018
site: {zone: 3, altitude: 0, roughness_class: C, coast_distance: 20 km}
structures:
  - name: Casa
    type: building
    length: 14
    width: 10
    height: 6
    roof:
      type: hipped
      pitch: 20
      overhang: 0.8
  - name: Magazzino
    type: building
    length: 40
    width: 20
    height: 12
    roof: flat
    photovoltaic:
      type: tilted
      module_area: 1.95
      tilt: 15
      height: 0.45
      coefficient:
        up: -1.2
        down: 0.8
        reason: Esempio da sostituire
  - name: Palestra
    type: building
    length: 36
    width: 20
    height: 5
    roof: {type: vault, rise: 5}
    frame_spacing: 6
    surface: smooth
