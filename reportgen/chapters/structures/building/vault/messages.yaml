# The words of a barrel vault.
structures.roof.vault:
  it: copertura a volta cilindrica, di freccia $f$ = {rise}
  en: a barrel vault that rises $f$ = {rise}
structures.roof.rule.vault:
  it: 'Con vento ortogonale all’asse la volta è divisa in quattro archi di pari sviluppo: A (zona 4), due B (zona 5) e C (zona 6). I coefficienti sono le rette del diagramma della Circolare. Con vento parallelo all’asse valgono quelli delle coperture piane.'
  en: 'With the wind across its axis the vault has four arcs of equal length: A (zone 4), two of B (zone 5) and C (zone 6). Their coefficients are the straight lines of the Circolare’s chart. With the wind along the axis, those of a flat roof apply.'
structures.roof.rule.shallow_vault:
  it: Poiché la freccia non supera 0,05 volte la luce, valgono i coefficienti delle coperture piane.
  en: Since the rise is at most 0.05 times the span, the coefficients of a flat roof apply.
structures.direction.vault_across:
  it: Vento ortogonale all’asse della volta (Θ = 0°)
  en: Wind across the vault (Θ = 0°)
structures.direction.vault_along:
  it: Vento parallelo all’asse della volta (Θ = 90°)
  en: Wind along the vault (Θ = 90°)
structures.surface.arc_upwind:
  it: arco sopravento (A)
  en: windward arc (A)
structures.surface.arc_crown:
  it: archi centrali (B)
  en: middle arcs (B)
structures.surface.arc_downwind:
  it: arco sottovento (C)
  en: leeward arc (C)
structures.summary.cladding.walls:
  it: 'Pressione netta sui rivestimenti (1 m²): da {b} a {a} sulle pareti; **in copertura non è valutata**.'
  en: 'Net pressure on cladding (1 m²): from {b} to {a} on the walls; **on the roof it is not assessed**.'
structures.building.local.columns.walls:
  it: 'Le zone sono tutte sulle pareti, e $l$ è la loro lunghezza nella direzione del vento. Le pressioni locali sulla volta non sono valutate.'
  en: 'All the zones are on the walls, and $l$ is their length along the wind. Local pressures on the vault are not assessed.'
structures.not_assessed.vault_fixings:
  it: '{name}: pressioni locali per il manto e i fissaggi della volta. La Circolare non dà coefficienti per piccole aree, e quelli globali le sottostimano.'
  en: '{name}: local pressures for the vault’s covering and fixings. The Circolare has no coefficients for small areas, and the global ones understate them.'
changes.at.zone.arc_upwind:
  it: arco sopravento
  en: windward arc
changes.at.zone.arc_crown:
  it: archi centrali
  en: middle arcs
changes.at.zone.arc_downwind:
  it: arco sottovento
  en: leeward arc
quantity.load.rise_ratio:
  it: Rapporto tra freccia e luce
  en: Ratio of rise to span
quantity.load.springing_ratio:
  it: Rapporto tra quota d’imposta e luce
  en: Ratio of the springing’s height to the span
quantity.load.arc_radius:
  it: Raggio della volta
  en: Radius of the vault
quantity.load.half_angle:
  it: Semiapertura dell’arco
  en: Half of the angle that the arc subtends
quantity.load.arc_signs:
  it: Casi di carico dell’arco sopravento
  en: Load cases of the windward arc
value.load.arc_signs.suction:
  it: solo il ramo in depressione
  en: only the branch of suction
value.load.arc_signs.both:
  it: entrambi i rami
  en: both branches
value.load.arc_signs.pressure:
  it: solo il ramo in pressione
  en: only the branch of pressure
quantity.load.c_grounded:
  it: Coefficiente dell’arco A, per imposta a terra
  en: Coefficient of arc A, for a vault that springs from the ground
quantity.load.c_raised:
  it: Coefficiente dell’arco A, per imposta ad almeno metà della luce
  en: Coefficient of arc A, for a springing at half the span or higher
quantity.load.chord_a:
  it: Semilarghezza della testata alla base del tronco
  en: Half width of the end wall at the foot of the strip
quantity.load.chord_b:
  it: Semilarghezza della testata alla sommità del tronco
  en: Half width of the end wall at the top of the strip
quantity.load.arc_length:
  it: Sviluppo dell’arco
  en: Length of the arc
