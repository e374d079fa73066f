# A sports hall under a barrel vault, with the loads per metre on each arch.
format: 1

project:
  title: Palestra con copertura a volta
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Cremona
  roughness_class: C

structures:
  - name: Palestra
    type: building
    length: 36                # along the axis of the vault
    width: 20                 # the span
    height: 5                 # to the springing
    roof: {type: vault, rise: 5}
    frame_spacing: 6
    surface: smooth
