# A carport: the forces on its frame, and the pressures on its sheeting and fixings.
format: 1

project:
  title: Pensilina per due auto
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Macerata
  roughness_class: C

structures:
  - name: Pensilina
    type: canopy
    length: 6
    width: 5
    height: 2.5
    roof:
      type: monopitch
      pitch: 8
