# A billboard on posts: the force on it, and the moment and torque at the ground.
format: 1

project:
  title: Cartellone pubblicitario 6 × 3 m
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Modena
  roughness_class: B

structures:
  - name: Cartellone
    type: signboard
    width: 6
    height: 3
    clearance: 2.5
