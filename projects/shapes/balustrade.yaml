# A glass balustrade, an open railing and a tested screen, on the balconies of a block of flats.
format: 1

project:
  title: Parapetti dei balconi di un condominio
  detail: short
  units: {pressure: kN/m2}
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}

code: NTC 2018

site:
  municipality: Modena
  roughness_class: B

structures:
  - name: Parapetto in vetro
    type: balustrade
    length: 5                 # one straight run
    height: 1.1               # above the balcony's floor
    return_length: 1.5        # the balcony's two sides
    attached_to: {height: 18} # the whole building: the floor does not matter
  - name: Ringhiera
    type: balustrade
    length: 5
    height: 1.1
    solidity: 0.25            # under 0.8 it is a plane lattice
    attached_to: {height: 18}
  - name: Frangivento
    type: balustrade
    length: 1.5
    height: 2
    coefficient: {value: 1.6, reason: Esempio da sostituire}
    attached_to: {height: 18}
