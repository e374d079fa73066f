# A warehouse of three duo-pitch spans, with the loads per metre on a frame.
format: 1

project:
  title: Magazzino a tre campate
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Piacenza
  roughness_class: C

structures:
  - name: Magazzino
    type: building
    length: 60                # along the ridges
    width: 45                 # all the spans together
    height: 7                 # to the eaves and the valleys
    roof:
      type: duopitch          # monopitch makes a sawtooth
      spans: 3
      ridge_height: 8.5       # in place of pitch
    frame_spacing: 6
