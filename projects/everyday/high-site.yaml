# The wind alone, on the side of Etna. The site is far above its town, so it gives its own figures.
format: 1

project:
  title: Vento di un sito a 1200 m
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Nicolosi
  altitude: 1200 m
  coast_distance: 16 km
  roughness_class: C

heights: [5, 10, 20]
