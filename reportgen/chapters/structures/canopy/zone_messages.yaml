# The local pressures on a canopy: their pages, their steps and their warning.
structures.summary.fixings.canopy:
  it: '**Pannelli, arcarecci e fissaggi** vanno verificati con le pressioni locali: fino a {up} verso l’alto (zona {zone_up}) e {down} verso il basso (zona {zone_down}).'
  en: '**Panels, purlins and fixings** take the local pressures: up to {up} upwards (zone {zone_up}) and {down} downwards (zone {zone_down}).'
structures.canopy.zones:
  it: Pressioni locali per pannelli, arcarecci e fissaggi
  en: Local pressures for panels, purlins and fixings
structures.canopy.zones.rules:
  it: 'Sono l’inviluppo di tutte le direzioni, senza $c_d$: **non vanno sommate in una risultante**. Per convenzione le zone si misurano in pianta, e negli angoli vale la peggiore tra B e C.'
  en: 'They are the worst of all directions, without $c_d$: **never sum them into a resultant**. By convention, zones are measured in plan and corners take the worse of B and C.'
structures.canopy.zones.source:
  it: La Circolare non dà pressioni locali sulle tettoie, e rinvia ad altri documenti. Un elemento posto su più zone riceve da ciascuna la pressione per la larghezza che vi ricade.
  en: The Circolare gives no local pressures on canopies, and refers to other documents. An element that crosses zones takes from each its pressure times the width that lies in it.
structures.canopy.zones.level:
  it: Su una copertura piana si assumono come gronde i lati di lunghezza $L$. Il valore degli angoli è cautelativo su tutto il perimetro.
  en: On a level roof, the sides of length $L$ are taken as the eaves. The value for the corners is safe all round the edge.
structures.canopy.zones.bays:
  it: I fattori $psi_mc$ delle campate si applicano anche alle pressioni locali. Per convenzione ogni campata, larga $W$, ha le proprie zone.
  en: The bays’ factors $psi_mc$ apply to the local pressures too. By convention each bay, $W$ wide, has its own zones.
structures.canopy.zones.no_row:
  it: 'La tabella non ha righe tra −5° e 5°: per ogni coefficiente si adotta la peggiore delle due.'
  en: The table has no row between −5° and 5°, so each coefficient is the worse of those two.
structures.canopy.zones.disputed:
  it: '. Per A, a 10° e con $phi$ = 1, le fonti danno −2,1 o −1,6: si adotta il valore più gravoso'
  en: '. For A at 10° and $phi$ = 1 the sources give −2.1 or −1.6: the more severe is taken'
structures.canopy.zone.A:
  it: interna
  en: inner
structures.canopy.zone.B:
  it: testate, $L$/10
  en: ends, $L$/10
structures.canopy.zone.C:
  it: gronde, $W$/10
  en: eaves, $W$/10
structures.canopy.zone.D:
  it: colmo o compluvio, $W$/5
  en: ridge or valley, $W$/5
structures.canopy.zone.corners:
  it: angoli
  en: corners

structures.table.canopy_zones:
  it: '{name}: zone locali, con i valori verso il basso (+) e verso l’alto (−){doubt}'
  en: '{name}: local zones, with their downward (+) and upward (−) values{doubt}'
structures.table.canopy_zones.bays:
  it: '{name}: pressione locale $p$ in ogni zona di ogni campata; B/C sono gli angoli'
  en: '{name}: local pressure $p$ in each zone of each bay; B/C is the corners'
structures.table.canopy_entries:
  it: '{name}: coefficienti locali tabellati, verso il basso (+) e verso l’alto (−), per le due inclinazioni più vicine'
  en: '{name}: tabulated local coefficients, downward (+) and upward (−), at the two nearest pitches'
structures.column.canopy.pitch:
  it: Inclinazione
  en: Pitch
structures.column.canopy.place:
  it: Posizione
  en: Place
structures.column.canopy.strip:
  it: Larghezza
  en: Width
structures.column.canopy.c_down:
  it: $c_p_net$ (+)
  en: $c_p_net$ (+)
structures.column.canopy.c_empty:
  it: $c_p_0$, $phi$ = 0
  en: $c_p_0$, $phi$ = 0
structures.column.canopy.c_blocked:
  it: $c_p_1$, $phi$ = 1
  en: $c_p_1$, $phi$ = 1
structures.column.canopy.c_up:
  it: $c_p_net$ (−)
  en: $c_p_net$ (−)
structures.column.canopy.p_down:
  it: $p$ (+)
  en: $p$ (+)
structures.column.canopy.p_up:
  it: $p$ (−)
  en: $p$ (−)

structures.figure.canopy_zones:
  it: '{name}: pianta delle zone e pressioni locali'
  en: '{name}: plan of the zones, with their local pressures'
structures.figure.canopy_zones.bays:
  it: '{name}: pianta delle zone di ogni campata, con le pressioni locali della prima'
  en: '{name}: plan of the zones of each bay, with the local pressures of the first'
structures.drawing.canopy.zones:
  it: $p$ [{unit}] verso l’alto (−) / verso il basso (+)
  en: $p$ [{unit}] upwards (−) / downwards (+)

quantity.c_p_net:
  it: Coefficiente di pressione netta
  en: Net pressure coefficient
quantity.load.c_p_empty:
  it: Coefficiente locale a tettoia libera
  en: Local coefficient with no blockage
quantity.load.c_p_blocked:
  it: Coefficiente locale a tettoia ostruita
  en: Local coefficient when fully blocked
quantity.load.strip_width:
  it: Larghezza della fascia, in pianta
  en: Width of the strip, in plan
quantity.load.p_corner:
  it: Pressione netta locale negli angoli
  en: Local net pressure in the corners
quantity.load.p_fixing_min:
  it: Massima pressione locale verso l’alto
  en: Greatest upward local pressure
quantity.load.p_fixing_max:
  it: Massima pressione locale verso il basso
  en: Greatest downward local pressure

warning.emptier_zones:
  it: '{structure}: a tettoia libera il sollevamento locale è maggiore che con il bloccaggio indicato (zone: {zones}). **A valle dell’ostruzione, e ovunque se questa può mancare, i fissaggi vanno verificati con $c_p_0$.**'
  en: '{structure}: the local uplift is greater with no blockage than with the given one (zones: {zones}). **Check the fixings with $c_p_0$ downwind of the obstruction, and everywhere if it may be absent.**'
