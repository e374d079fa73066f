# A road viaduct of five spans on steel girders, worked empty and with traffic.
format: 1

project:
  title: Viadotto stradale a travata
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Orvieto
  roughness_class: D

structures:
  - name: Viadotto
    type: deck
    construction: girder      # or box, or slab. Trusses, twin decks and decks on cables are refused
    width: 12
    depth: 2.5                # girders and slab
    z: 20                     # of the mid-depth, above the lowest ground
    length: 200
    span: 40                  # the longest
    barriers: parapet_and_barrier   # on both edges; or one for each: [open, {type: solid, height: 3}]
    traffic: road
    road_level: 2.6           # above the soffit, with the surfacing
