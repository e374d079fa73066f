# A free-standing wall: the pressure, shear and moment on each metre of it.
format: 1

project:
  title: Muro di cinta
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Macerata
  roughness_class: C

structures:
  - name: Muro
    type: wall
    length: 20
    height: 2.2
