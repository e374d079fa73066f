# The captions, headings and cells of a building's tables and figures.
structures.surface.windward:
  it: parete sopravento
  en: windward wall
structures.surface.windward.lower:
  it: sopravento, fascia inferiore
  en: windward, lower band
structures.surface.side:
  it: pareti laterali
  en: side walls
structures.surface.leeward:
  it: parete sottovento
  en: leeward wall
structures.surface.roof_upwind:
  it: copertura, fascia sopravento
  en: roof, upwind strip
structures.surface.roof_downwind:
  it: copertura, zona restante
  en: roof, the rest
structures.surface.slope:
  it: falda
  en: slope
structures.surface.slope_upwind:
  it: falda sopravento
  en: windward slope
structures.surface.slope_downwind:
  it: falda sottovento
  en: leeward slope
structures.surface.by_bands:
  it: 'sopravento, per fasce: si vedano i casi di carico'
  en: 'windward, band by band: see the load cases'

structures.table.summary_pressures:
  it: '{name}: pressioni esterne globali per ogni caso di carico, e pressione interna'
  en: '{name}: global external pressures in each load case, and internal pressure'
structures.table.zones_global:
  it: '{name}, Θ = {theta}°: pressioni globali, per la struttura principale'
  en: '{name}, Θ = {theta}°: global pressures, for the main structure'
structures.table.zones_local:
  it: '{name}, Θ = {theta}°: coefficienti locali e pressioni nette determinanti'
  en: '{name}, Θ = {theta}°: local coefficients and governing net pressures'
structures.table.zones_elements:
  it: '{name}, Θ = {theta}°: pressioni nette determinanti per le altre aree di incidenza'
  en: '{name}, Θ = {theta}°: governing net pressures for the other loaded areas'
structures.table.resultants:
  it: '{name}, Θ = {theta}°: risultanti di ogni caso di carico, senza attrito'
  en: '{name}, Θ = {theta}°: resultants of each load case, without friction'
structures.table.storeys:
  it: '{name}: forze e tagli di piano'
  en: '{name}: storey forces and shears'
structures.table.walls:
  it: '{name}, Θ = {theta}°: forze sulle pareti sopravento e sottovento tra le quote $z_a$ e $z_b${head}'
  en: '{name}, Θ = {theta}°: forces on the windward and leeward walls between the levels $z_a$ and $z_b${head}'
structures.table.walls.head:
  it: . L’asterisco indica la parte sopra la gronda
  en: . An asterisk marks the part above the eaves
structures.table.roof:
  it: '{name}, Θ = {theta}°: forze sulla copertura'
  en: '{name}, Θ = {theta}°: forces on the roof'
structures.table.interpolation:
  it: '{name}, Θ = {theta}°: coefficienti locali interpolati tra le righe a e b'
  en: '{name}, Θ = {theta}°: local coefficients interpolated between rows a and b'
structures.table.cases_global:
  it: '{name}, Θ = {theta}°: pressioni globali in ogni caso'
  en: '{name}, Θ = {theta}°: global pressures in every case'
structures.table.cases_local:
  it: '{name}, Θ = {theta}°: pressioni locali su {area} in ogni caso'
  en: '{name}, Θ = {theta}°: local pressures on {area} in every case'
structures.table.governing:
  it: '{name}: pressioni globali esterne, e pressioni nette determinanti; in sommità $q_p$ = {q_p}{remarks}'
  en: '{name}: global external pressures, and governing net pressures; at the top $q_p$ = {q_p}{remarks}'
structures.table.governing.c_d:
  it: '; $p_e$ comprende $c_d$'
  en: '; $p_e$ includes $c_d$'
structures.table.governing.alike:
  it: '. Per Θ = 90° si scambiano $X$ e $Y$'
  en: '. At Θ = 90°, exchange $X$ and $Y$'
structures.table.worst:
  it: '{name}: massime risultanti delle pressioni{friction}'
  en: '{name}: greatest resultants of the pressures{friction}'
structures.table.worst.friction:
  it: ', a cui va sommato l’attrito'
  en: ', to which friction is to be added'
structures.table.friction:
  it: '{name}: attrito sull’intera superficie e sull’area ridotta'
  en: '{name}: friction on the whole surface and on the reduced area'
structures.table.frame.line_load:
  it: '{name}{where}: carichi per metro su un telaio{sense}'
  en: '{name}{where}: loads per metre on a frame{sense}'
structures.table.frame.force:
  it: '{name}{where}: attrito della copertura su un telaio{sense}'
  en: '{name}{where}: friction of the roof on a frame{sense}'
structures.table.envelope:
  it: '{name}: inviluppo delle pressioni nette locali, con la zona che dà la massima depressione (se differiscono, su 10 m² / su 1 m²)'
  en: '{name}: envelope of the local net pressures, with the zone that gives the greatest suction (where they differ, on 10 m² / on 1 m²)'

structures.column.surface:
  it: Superficie
  en: Surface
structures.column.roof_case:
  it: Caso della copertura
  en: Roof case
structures.column.storey:
  it: Piano
  en: Storey
structures.column.strip:
  it: Tronco
  en: Strip
structures.column.level:
  it: $z_i$
  en: $z_i$
structures.column.p_1:
  it: $p_1$
  en: $p_1$
structures.column.other_case:
  it: Caso positivo
  en: Positive case
structures.column.entered:
  it: Parametro
  en: Parameter
structures.column.row_a:
  it: Riga a
  en: Row a
structures.column.row_b:
  it: Riga b
  en: Row b
structures.column.p:
  it: $p$ con $c_pi$ = {c_pi}
  en: $p$ with $c_pi$ = {c_pi}
structures.column.U:
  it: $U$ con $c_pi$ = {c_pi}
  en: $U$ with $c_pi$ = {c_pi}
structures.column.max:
  it: $p_max$ {area}
  en: $p_max$ {area}
structures.column.min:
  it: $p_min$ {area}
  en: $p_min$ {area}
structures.column.F_i:
  it: $F_i$, Θ = {theta}°
  en: $F_i$, Θ = {theta}°
structures.column.V_i:
  it: $V_i$, Θ = {theta}°
  en: $V_i$, Θ = {theta}°
structures.column.sideways:
  it: Forza trasversale, in modulo
  en: Size of the force across the wind
structures.column.moment_upwind:
  it: Momento controvento
  en: Moment into the wind
structures.column.windward:
  it: Sopravento (1)
  en: Windward (1)
structures.column.side:
  it: Laterali (2)
  en: Sides (2)
structures.column.leeward:
  it: Sottovento (3)
  en: Leeward (3)
structures.column.roof_upwind:
  it: Copertura (4)
  en: Roof (4)
structures.column.roof_downwind:
  it: Copertura (5)
  en: Roof (5)
structures.column.p_i_min:
  it: $p_i$ min
  en: $p_i$ min
structures.column.p_i_max:
  it: $p_i$ max
  en: $p_i$ max
structures.column.extent:
  it: Estensione
  en: Extent
structures.column.net_max:
  it: Netta massima
  en: Greatest net
structures.column.net_min:
  it: Netta minima
  en: Least net
structures.column.region:
  it: Regione
  en: Region
structures.column.governing:
  it: Zona, Θ
  en: Zone, Θ

structures.figure.overall:
  it: '{name}, Θ = {theta}°: zone globali e pressioni esterne{walls}'
  en: '{name}, Θ = {theta}°: global zones and external pressures{walls}'
structures.figure.local:
  it: '{name}, Θ = {theta}°: zone locali e pressioni esterne su 10 m²{walls}'
  en: '{name}, Θ = {theta}°: local zones and external pressures on 10 m²{walls}'
structures.figure.walls:
  it: '{name}: carico, taglio e momento dovuti alle sole pareti'
  en: '{name}: load, shear and moment from the walls alone'
structures.figure.building:
  it: '{name}: pressioni esterne globali'
  en: '{name}: global external pressures'
structures.figure.frames:
  it: '{name}: carichi per metro su un telaio, in ogni caso di carico'
  en: '{name}: loads per metre on a frame, in each load case'
structures.figure.envelope:
  it: '{name}: regioni dell’inviluppo e pressioni nette su 1 m²{within}'
  en: '{name}: regions of the envelope, and net pressures on 1 m²{within}'

structures.extent.whole:
  it: intera
  en: whole
structures.extent.X:
  it: $X$ = {span} m
  en: $X$ = {span} m
structures.extent.Y:
  it: $Y$ = {span} m
  en: $Y$ = {span} m
structures.extent.Z:
  it: $Z$ = {span} m
  en: $Z$ = {span} m

structures.on.windward:
  it: parete sopravento
  en: windward wall
structures.on.leeward:
  it: parete sottovento
  en: leeward wall
structures.on.side:
  it: parete laterale
  en: side wall
structures.on.windward.parapet:
  it: parapetto sopravento, esterno
  en: windward parapet, outside
structures.on.leeward.parapet:
  it: parapetto sottovento, esterno
  en: leeward parapet, outside
structures.on.side.parapet:
  it: parapetto laterale, esterno
  en: side parapet, outside

structures.case.inside.positive:
  it: $c_pi$ = {c_pi}
  en: $c_pi$ = {c_pi}
structures.case.inside.negative:
  it: $c_pi$ = {c_pi}
  en: $c_pi$ = {c_pi}
structures.case.inside.open_windward:
  it: apertura sopravento, $c_pi$ = {c_pi}
  en: opening to windward, $c_pi$ = {c_pi}
structures.case.inside.open_side:
  it: apertura laterale, $c_pi$ = {c_pi}
  en: opening at the side, $c_pi$ = {c_pi}
structures.case.inside.open_leeward:
  it: apertura sottovento, $c_pi$ = {c_pi}
  en: opening to leeward, $c_pi$ = {c_pi}

structures.region.roof:
  it: copertura
  en: roof
structures.region.long:
  it: 'pareti long.'
  en: 'long walls'
structures.region.front:
  it: 'parete bassa'
  en: 'low wall'
structures.region.back:
  it: 'parete alta'
  en: 'high wall'
structures.region.end:
  it: 'testate'
  en: 'end walls'
