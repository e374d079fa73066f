# Revision A of the example in docs/tasks/check.md. The distance from the coast was measured wrongly.
format: 1
project:
  title: Office tower
  number: "26-014"
  language: en
  revisions:
    - {id: A, date: 2026-12-21, description: First issue}
site:
  zone: 3
  altitude: 0
  roughness_class: C
  coast_distance: 20 km
heights: [10, 20]
