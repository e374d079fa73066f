# Issued with reportgen 0.2.0. Never edit or rebuild the files in this folder.
format: 1
project:
  title: Tettoia, formato 1
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}
code: CNR-DT 207
site: {zone: 3, altitude: 0, roughness_class: C, coast_distance: 20 km}
heights: [5]
structures:
  - {name: tettoia, type: canopy, length: 10, width: 5, height: 3, roof: {type: monopitch, pitch: 10}, blockage: 0}
