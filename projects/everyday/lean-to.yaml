# A lean-to canopy of 6 by 4 m, fixed at 3 m to a house that is 9 m high.
format: 1

project:
  title: Pensilina addossata a una casa
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Ferrara
  roughness_class: B

structures:
  - name: Pensilina
    type: canopy
    length: 6                 # along the wall
    width: 4                  # its projection
    height: 3
    roof: {type: flat}        # or monopitch, up to 10°, rising to the wall
    attached_to: {height: 9}  # the house, to its ridge
    surface: {value: smooth, reason: Copertura in vetro}
