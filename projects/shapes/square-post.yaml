# A welded square box post of 9 m, with its vortex shedding by both methods, and galloping.
# The frequency and the damping are made up: replace them with your own.
format: 1

project:
  title: Colonna a sezione quadrata di 9 m
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Verona
  roughness_class: B

structures:
  - name: Colonna
    type: cylinder
    cross_section: square                 # or {type: rectangle, depth: 0.45}, with frequency_along_width
    height: 9
    diameter: 0.3                         # the side
    segments: 3
    frequency: {value: 4.2, reason: Esempio da sostituire}
    damping: 0.5 %
    mass: 91 kg/m
