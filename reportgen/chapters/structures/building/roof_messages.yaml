# The words of overhangs, and those that several roofs share.
structures.roof.overhang:
  it: ', con sporto $l_o$ = {size} su ogni lato'
  en: ', with an overhang of $l_o$ = {size} on every side'
structures.building.reference.own:
  it: Per le pareti laterali e sottovento e la pressione interna l’altezza di riferimento è $z_e$ = {z_e}, dove $q_p$ = {q_p}. Per la copertura è $z_e$ = {z_r}, dove $q_p$ = {q_r}.
  en: For the side and leeward walls and the internal pressure the reference height is $z_e$ = {z_e}, where $q_p$ = {q_p}. For the roof it is $z_e$ = {z_r}, where $q_p$ = {q_r}.
structures.table.governing.roof:
  it: ', e per la copertura {q_p}'
  en: ', and for the roof {q_p}'
structures.column.roof_zone:
  it: Copertura ({n})
  en: Roof ({n})
structures.summary.overhangs:
  it: '**Sugli sporti** (− verso l’alto): da {a} a {b} su 1 m², da {c} a {d} su 10 m².'
  en: '**On the overhangs** (− upwards): from {a} to {b} on 1 m², and from {c} to {d} on 10 m².'
structures.building.overhangs:
  it: Sporti di gronda
  en: Overhangs
structures.building.overhangs.rule:
  it: 'L’estradosso ha il coefficiente della copertura, {above}, e l’intradosso quello della parete sottostante, {below}: F/D è la zona F sopra la parete D. Non vi è pressione interna; il segno + è verso il basso. La regola è tratta da una sola fonte secondaria.'
  en: 'The top has the coefficient of the roof, {above}, and the underside that of the wall below it, {below}: F/D is zone F over wall D. There is no internal pressure, and the net pressure is positive downwards. This rule rests on one secondary source.'
structures.building.overhangs.ours:
  it: Le zone partono dal bordo esterno; $e$ e $h$/$d$ restano quelli delle pareti. Risultanti e casi di carico comprendono gli sporti, con i coefficienti globali.
  en: The zones start at the outer edge; $e$ and $h$/$d$ remain those of the walls. Resultants and load cases include the overhangs, with the global coefficients.
structures.building.frames.verges:
  it: ', più quelle sullo sporto di testata'
  en: ', and those on the overhang beyond that wall'
structures.on.overhang.windward:
  it: sporto sopravento ({zones})
  en: windward overhang ({zones})
structures.on.overhang.leeward:
  it: sporto sottovento ({zones})
  en: leeward overhang ({zones})
structures.on.overhang.side:
  it: sporti laterali ({zones})
  en: side overhangs ({zones})
structures.table.overhangs:
  it: '{name}: pressioni nette sugli sporti, con le zone del massimo sollevamento su 1 m²'
  en: '{name}: net pressures on the overhangs, with the zones of the greatest uplift on 1 m²'
structures.table.overhangs_global:
  it: '{name}, Θ = {theta}°: pressioni nette globali sugli sporti'
  en: '{name}, Θ = {theta}°: global net pressures on the overhangs'
structures.table.overhangs_local:
  it: '{name}, Θ = {theta}°: pressioni nette locali sugli sporti'
  en: '{name}, Θ = {theta}°: local net pressures on the overhangs'
structures.column.overhang:
  it: Sporto
  en: Overhang
structures.column.beyond:
  it: 'Pareti sottostanti'
  en: 'Walls below'
structures.column.zone_pair:
  it: Zone, Θ
  en: Zones, Θ
structures.column.zones:
  it: Zone
  en: Zones
structures.column.above:
  it: $c_pe$ estradosso
  en: $c_pe$ above
structures.column.below:
  it: $c_pe$ intradosso
  en: $c_pe$ below
structures.figure.walls_below:
  it: . La linea tratteggiata indica le pareti sotto gli sporti
  en: . The dashed line is the walls, under the overhangs
structures.drawing.b_roof:
  it: $b_o$ = {value}
  en: $b_o$ = {value}
structures.drawing.d_roof:
  it: $d_o$ = {value}
  en: $d_o$ = {value}
structures.not_assessed.overhang_friction:
  it: '{name}: attrito sugli sporti, e pressioni sui loro frontalini.'
  en: '{name}: friction on the overhangs, and the pressures on their fascias.'
structures.at.part.overhang:
  it: sporti
  en: overhangs
structures.at.part.eaves:
  it: gronda
  en: eaves
structures.at.part.high_edge:
  it: bordo alto
  en: high edge
warning.long_overhang:
  it: '{structure}: lo sporto di {overhang} supera 2 m. **Va verificato anche come pensilina addossata**, che può dare pressioni maggiori.'
  en: '{structure}: the overhang of {overhang} is longer than 2 m. **Check it as an attached canopy too**, which may give greater pressures.'
warning.long_overhang.hint:
  it: 'Si aggiunge una struttura con type: canopy e attached_to.'
  en: 'Add a structure with type: canopy and attached_to.'
quantity.load.ridge_height:
  it: Altezza al colmo
  en: Height of the ridge
quantity.load.rise:
  it: Altezza della copertura sopra la gronda
  en: Rise of the roof above the eaves
quantity.load.u:
  it: Distanza dalla parete sopravento
  en: Distance from the windward wall
quantity.load.overhang:
  it: Sporto della copertura
  en: Overhang of the roof
quantity.load.b_roof:
  it: Larghezza della copertura ortogonale al vento, con gli sporti
  en: Breadth of the roof across the wind, with its overhangs
quantity.load.d_roof:
  it: Profondità della copertura lungo il vento, con gli sporti
  en: Depth of the roof along the wind, with its overhangs
quantity.load.b_verges:
  it: Larghezza dei due sporti laterali
  en: Breadth of the two side overhangs
quantity.load.z_edge:
  it: Quota del bordo dello sporto
  en: Height of the overhang’s edge
quantity.load.u_G:
  it: Distanza del baricentro dello sporto dalla parete
  en: Distance of the overhang’s centroid from the wall
quantity.load.p_overhang:
  it: Pressione netta sullo sporto
  en: Net pressure on the overhang
structures.figure.within_the_walls:
  it: . La copertura è mostrata entro le pareti, senza gli sporti
  en: . The roof is shown within the walls, without its overhangs
structures.figure.local_plans:
  it: '{name}: zone locali della copertura{walls}'
  en: '{name}: local zones of the roof{walls}'
structures.building.envelope.by_suction:
  it: ' In copertura $p_max$ è quella del punto peggiore della regione.'
  en: ' On the roof, $p_max$ is that of the region’s worst point.'
structures.drawing.envelope.up_to:
  it: massima fino a {value}
  en: greatest up to {value}
