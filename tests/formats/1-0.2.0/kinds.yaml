# Issued with reportgen 0.2.0. Never edit or rebuild the files in this folder.
project:
  title: Altre strutture, formato 1
  detail: short
  units: {pressure: kN/m2}
  acceptance: Esempio di giudizio motivato.
  revisions:
    - {id: A, date: 2026-12-24, description: Prima emissione}
code: NTC 2018
site: {municipality: Arezzo, roughness_sectors: [B, B, B, C, C, C, B, B, B, B, B, B]}
structures:
  - name: Traliccio
    type: lattice
    plan: square
    members: round
    dynamic_factor: {value: 1.2, reason: Esempio da sostituire}
    panels:
      - {top: 3, width: 0.4, solidity: 0.25}
      - {top: 6, width: 0.4, solidity: 0.25}
      - {top: 9, width: 0.4, solidity: 0.25}
      - {top: 12, width: 0.4, solidity: 0.25}
      - {top: 14.5, width: 0.4, solidity: 0.25}
    attachments:
      - name: antenna
        z: 14
        area: 0.5
        offset: 0.45
        coefficient: {value: 1.8, reason: "Pannello piano, EN 1991-1-4 §7.4.3"}
  - name: Ponteggio
    type: elements
    levels: {from: 2, to: 20, step: 2}
    elements:
      - name: rete
        from: 0
        to: 20
        area: 360
        coefficient: {value: 0.8, reason: Esempio da sostituire}
  - name: Pensilina
    type: canopy
    length: 6
    width: 4
    height: 3
    roof: {type: flat}
    attached_to: {height: 9}
    surface: {value: smooth, reason: Copertura in vetro}
  - name: Cartellone
    type: signboard
    width: 6
    height: 3
    clearance: 2.5
  - name: Serbatoio
    type: silo
    diameter: 8
    height: 12
    finish: galvanised_steel
    roof: flat
  - name: Viadotto
    type: deck
    construction: girder
    width: 12
    depth: 2.5
    z: 20
    length: 200
    span: 40
    barriers: parapet_and_barrier
    traffic: road
    road_level: 2.6
  - name: Parapetto in vetro
    type: balustrade
    length: 5
    height: 1.1
    return_length: 1.5
    attached_to: {height: 18}
  - name: Ringhiera
    type: balustrade
    length: 5
    height: 1.1
    solidity: 0.25
    attached_to: {height: 18}
  - name: Frangivento
    type: balustrade
    length: 1.5
    height: 2
    coefficient: {value: 1.6, reason: Esempio da sostituire}
    attached_to: {height: 18}
