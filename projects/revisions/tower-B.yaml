# Revision B of the example in docs/tasks/check.md: build it with --previous and the report of revision A.
format: 1
project:
  title: Office tower
  number: "26-014"
  language: en
  revisions:
    - {id: A, date: 2026-12-21, description: First issue}
    - {id: B, date: 2027-01-15, description: Distance from the coast corrected}
site:
  zone: 3
  altitude: 0
  roughness_class: C
  coast_distance: {value: 8 km, reason: Measured to the nearest shore on the survey map}
heights: [10, 20]
