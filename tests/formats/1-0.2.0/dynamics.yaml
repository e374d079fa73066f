# Issued with reportgen 0.2.0. Never edit or rebuild the files in this folder.
project:
  title: Vibrazioni, formato 1
  detail: short
site: {zone: 3, altitude: 0, roughness_class: C, coast_distance: 20 km}
structures:
  - name: Uffici
    type: building
    length: 21.6
    width: 21.6
    height: 66.44
    roof: {type: flat, edge: {type: parapet, height: 1}}
    floors: {from: 3.74, to: 66.44, step: 3.3}
    surface: smooth
    frequency: 0.7
    damping: 2 %
    mass: 120000 kg/m
    aerodynamic_damping: true
    across_wind: true
    torsional_frequency: 0.95
    comfort: {use: office, z: 63.14}
  - name: Ciminiera
    type: cylinder
    height: 40
    diameter: 2
    finish: galvanised_steel
    frequency: {value: 1.15, reason: "Primo modo flessionale, dall’analisi modale"}
    damping: {value: 0.5 %, reason: "Acciaio saldato, con canna interna coibentata"}
    mass: 780 kg/m
    thickness: 12 mm
    higher_modes:
      - frequency: 6.9
