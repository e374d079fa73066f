# Issued with reportgen 0.2.0. Never edit or rebuild the files in this folder.
project: {title: "PDF/A-2b con la traccia a fianco, formato 1"}
site: {zone: 3, altitude: 0, roughness_class: C, coast_distance: 20 km}
heights: [5, 20]
