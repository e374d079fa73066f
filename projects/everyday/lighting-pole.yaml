# A tapered lighting pole, 6 m high and 120 to 60 mm in diameter, with a lantern of 0.2 m².
# The lantern's coefficient and the dynamic factor are made up: replace them with your own.
format: 1

project:
  title: Palo di illuminazione di 6 m
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Modena
  roughness_class: B

structures:
  - name: Palo
    type: cylinder
    height: 6
    diameter: 120 mm
    top_diameter: 60 mm
    segments: 3
    finish: galvanised_steel
    # Give frequency, damping and mass in its place to calculate it, and to check vortex shedding.
    dynamic_factor: {value: 1.2, reason: Esempio da sostituire}
    attachments:
      - name: lanterna
        z: 6                              # its centre; add offset for a lantern on an arm
        area: 0.2
        coefficient: {value: 1.2, reason: Esempio da sostituire}
