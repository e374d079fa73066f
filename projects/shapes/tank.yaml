# A closed steel water tank. The method gives the wall; the roof's loads need coefficients from a source
# of your own, and without them the sheet says that they are not assessed.
format: 1

project:
  title: Serbatoio antincendio in acciaio
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Cremona
  roughness_class: C

structures:
  - name: Serbatoio
    type: silo
    diameter: 8
    height: 12                # of the wall
    finish: galvanised_steel
    roof: flat                # or open, or {type: cone, rise: 1.2}
    # With a published coefficient, the sheet gives the uplift too:
    # roof: {type: flat, pressure_coefficient: {value: ..., reason: its source}}
