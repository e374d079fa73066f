# A hut and a parapet on a terrace, 15 m above the street.
format: 1

project:
  title: Casetta e parapetto su una terrazza
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Foggia
  roughness_class: B

structures:
  - name: Casetta
    type: building
    length: 3
    width: 2
    height: 2.5
    base_height: 15           # the terrace; every other height is measured from it
  - name: Parapetto
    type: wall
    length: 12
    height: 1.1
    base_height: 15
    return_length: 8          # it turns the corner at both ends
