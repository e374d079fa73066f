# Photovoltaic rows tilted 15° on the flat roof of a warehouse 12 m high.
# THE TWO COEFFICIENTS ARE MADE UP for this example. No code gives any: take yours from the maker's
# wind-tunnel report, and check that they are referred to the peak velocity pressure.
format: 1

project:
  title: Impianto fotovoltaico su copertura piana
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Modena
  roughness_class: B

structures:
  - name: Magazzino
    type: building
    length: 40
    width: 20
    height: 12                # to the roof
    roof: flat
    photovoltaic:
      type: tilted            # or parallel, or integrated
      module_area: 1.95       # 1.722 × 1.134 m
      tilt: 15
      height: 0.45            # of the modules' top edge, above the roof
      coefficient:
        up: -1.2
        down: 0.8
        reason: Esempio da sostituire
