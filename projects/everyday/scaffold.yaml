# A netted façade scaffold, 18 m long and 20 m high, in place for a year.
# THE NET'S COEFFICIENT IS MADE UP. Replace it, and its source, with those of your own net.
format: 1

project:
  title: Ponteggio di facciata con rete
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Bologna
  roughness_class: B

design:
  construction: temporary_1_year

structures:
  - name: Ponteggio
    type: elements
    levels: {from: 2, to: 20, step: 2}    # the decks: each gets the force on its band
    elements:                             # with the wind square to the façade
      - name: rete
        from: 0
        to: 20                            # a spread area takes the pressure at its top
        area: 360                         # 18 m × 20 m, the whole outline
        coefficient: {value: 0.8, reason: Esempio da sostituire}
