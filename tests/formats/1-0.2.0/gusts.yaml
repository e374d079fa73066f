# Issued with reportgen 0.2.0. Never edit or rebuild the files in this folder.
project: {title: "Raffiche, formato 1"}
site: {zone: 3, altitude: 40, latitude: 42, roughness_class: D, coast_distance: 20 km}
heights: [12]
turbulence:
  matrix:
    lines: [{first: {y: 0, z: 12}, last: {y: 90, z: 12}, count: 4}]
    frequencies: [0.05, 0.9]
    histories: {duration: 600, rate: 2, seed: 1}
  spans:
    - {name: impalcato, length: 90, z: 12, frequencies: [0.9], modes: [{half_waves: 2}]}
esdu:
  upwind: {z0: 0.003, distance: 20 km}
measurements:
  extremes:
    - {name: aeroporto, file: maxima.csv, synthetic: true, column: gust, height: 10, z0: 0.03, averaging_time: 3 s}
