# A shed of portal frames: the loads per metre on a frame, and the worst pressure on a panel.
format: 1

project:
  title: Capannone a telai
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Caltagirone
  roughness_class: A
  altitude: 450 m
  coast_distance: 30 km

structures:
  - name: Capannone
    type: building
    length: 30
    width: 13.5
    height: 6
    roof:
      type: duopitch
      ridge_height: 9
    frame_spacing: 5
