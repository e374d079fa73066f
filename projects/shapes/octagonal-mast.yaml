# An octagonal floodlight mast of 20 m, with a bank of floodlights on one side and a ladder.
# The fittings, the frequency and the damping are made up: replace them with your own.
format: 1

project:
  title: Torre faro ottagonale di 20 m
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Rovigo
  roughness_class: C

structures:
  - name: Torre faro
    type: cylinder
    cross_section: {sides: 8}             # add surface: smooth only if you can justify it
    height: 20
    diameter: 0.52                        # of the circle through the corners
    top_diameter: 0.2
    segments: 5
    frequency: {value: 0.95, reason: Esempio da sostituire}
    damping: 1 %
    # With mass, galloping is checked; with a published strouhal, vortex shedding is screened.
    attachments:
      - name: proiettori
        z: 20
        area: 1.6
        offset: 0.4                       # from the axis, which gives a torque
        coefficient: {value: 1.8, reason: "Pannello piano, EN 1991-1-4 §7.4.3"}
      - name: scala
        from: 2.5
        to: 20
        area_per_metre: 0.08
        coefficient: {value: 1.2, reason: "Tubi di piccolo diametro, EN 1991-1-4 §7.9.2"}
