# One table of a photovoltaic row on the ground: two modules of 2.278 m up the slope, tilted 25°.
# It is worked as a mono-pitch canopy, with no shelter from the other rows.
format: 1

project:
  title: Impianto fotovoltaico a terra
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Foggia
  roughness_class: D

structures:
  - name: Vela
    type: canopy
    length: 16
    width: 4.15               # in plan: 4.58 m along the slope, times cos 25°
    height: 0.8               # to the low edge
    roof: {type: monopitch, pitch: 25}        # at most 30°
    photovoltaic:
      type: ground            # or carport; or tracker, with further tilts as angles: [0, 15]
      module_area: 2.58       # 2.278 × 1.134 m
