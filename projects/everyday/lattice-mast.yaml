# A square lattice mast, 14.5 m high and 0.4 m wide, a quarter solid, with an antenna.
# The antenna's size and the dynamic factor are made up: replace them with your own.
format: 1

project:
  title: Traliccio porta antenna
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Foggia
  roughness_class: C

structures:
  - name: Traliccio
    type: lattice
    plan: square
    members: round                        # tubes; flat for angles
    dynamic_factor: {value: 1.2, reason: Esempio da sostituire}
    panels:                               # from the foot up; solidity is that of one face
      - {top: 3, width: 0.4, solidity: 0.25}
      - {top: 6, width: 0.4, solidity: 0.25}
      - {top: 9, width: 0.4, solidity: 0.25}
      - {top: 12, width: 0.4, solidity: 0.25}
      - {top: 14.5, width: 0.4, solidity: 0.25}
    attachments:
      - name: antenna
        z: 14
        area: 0.5
        offset: 0.45                      # from the mast's axis, which gives a torque
        coefficient: {value: 1.8, reason: "Pannello piano, EN 1991-1-4 §7.4.3"}
