# Issued with reportgen 0.2.0. Never edit or rebuild the files in this folder.
project: {title: "Wall by WeasyPrint, format 1", language: en, detail: short, firm: Example office, logo: logo.svg}
site: {zone: 3, altitude: 0, roughness_class: C, coast_distance: 20 km}
structures:
  - {name: wall, type: wall, length: 12, height: 2, base_height: 9}
