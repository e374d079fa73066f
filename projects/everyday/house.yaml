# A house under a hipped roof with eaves: the loads on the roof, and the uplift on the eaves.
format: 1

project:
  title: Casa unifamiliare con tetto a padiglione
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Arezzo
  roughness_class: B

structures:
  - name: Casa
    type: building
    length: 14                # along the ridge
    width: 10
    height: 6                 # to the top of the walls
    roof:
      type: hipped
      pitch: 20               # of all four faces; end_pitch gives the hip ends another
      overhang: 0.8           # in plan, on every side
