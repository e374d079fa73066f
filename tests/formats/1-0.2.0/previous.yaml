# Issued with reportgen 0.2.0. Never edit or rebuild the files in this folder.
project:
  title: Capannone, formato 1
  number: "0013"
  detail: short
  revisions:
    - {id: A, date: 2026-12-21, description: Prima emissione}
    - {id: B, date: 2026-12-22, description: Gronda a 8 m e classe B}
    - {id: C, date: 2026-12-24, description: Gronda a 9 m}
code: NTC 2018
site: {zone: 1, altitude: 120, roughness_class: B, coast_distance: 110 km}
structures:
  - name: Capannone
    type: building
    length: 48
    width: 20
    height: 9
    roof: {type: duopitch, pitch: 10}
    dominant_opening: {face: end}
