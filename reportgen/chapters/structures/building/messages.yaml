# The pages of a building, what its own steps are, and its warnings.
structures.summary.cladding:
  it: 'Pressione netta sui rivestimenti (1 m²): da {b} a {a} sulle pareti, da {d} a {c} in copertura.'
  en: 'Net pressure on cladding (1 m²): from {b} to {a} on the walls, and from {d} to {c} on the roof.'

structures.since.centred:
  it: poiché il tronco è centrato sul solaio
  en: since the strip is centred on its floor
structures.since.off_centre:
  it: si usa la sommità del tronco, poiché non è centrato sul solaio
  en: the top of the strip is used, since it is not centred on its floor

structures.roof.flat:
  it: copertura piana {edge}
  en: a flat roof with a {edge} edge

structures.building:
  it: '{name}: edificio'
  en: '{name}: building'
structures.building.common:
  it: Geometria e pressione interna
  en: Shape and internal pressure
structures.building.shape:
  it: Edificio a pianta rettangolare, lungo $L$ = {length}, largo $W$ = {width} e alto $H$ = {height} alla gronda; {roof}.
  en: A building of rectangular plan, $L$ = {length} long, $W$ = {width} wide and $H$ = {height} to the eaves, under {roof}.
structures.building.reference:
  it: 'Per la copertura, le pareti laterali e sottovento e la pressione interna, l’altezza di riferimento è la sommità: $z_e$ = {z_e}, dove $q_p$ = {q_p}.'
  en: 'For the roof, the side and leeward walls and the internal pressure, the reference height is the top: $z_e$ = {z_e}, where $q_p$ = {q_p}.'
structures.building.inside:
  it: 'Con porosità pressoché uniforme si considerano due casi di pressione interna: $c_pi$ = {positive} e $c_pi$ = {negative}.'
  en: 'With roughly uniform porosity there are two cases of internal pressure: $c_pi$ = {positive} and $c_pi$ = {negative}.'
structures.building.opening:
  it: Una parete ({face}) ha un’apertura dominante, di area pari a $R_a$ = {ratio} volte quella delle aperture di tutte le altre facce. Ai due casi a serramento chiuso si aggiungono, per ogni direzione, quelli a serramento aperto, in cui la pressione interna segue il coefficiente globale di quella parete.
  en: One wall ({face}) has a dominant opening, $R_a$ = {ratio} times the area of the openings in all the other faces. To the two cases with it shut, each direction adds those with it open, in which the internal pressure follows that wall’s global coefficient.
structures.building.overall:
  it: Pressioni globali
  en: Global pressures
structures.building.net:
  it: 'Ogni segno della pressione esterna è combinato con ogni caso di pressione interna: $p_max$ e $p_min$ sono gli estremi che ne risultano.'
  en: 'Each sign of the external pressure is combined with each case of internal pressure: $p_max$ and $p_min$ are the extremes that result.'
structures.building.resultants:
  it: Risultanti alla base
  en: Resultants at the base
structures.building.resultants.rules:
  it: Le risultanti derivano dalle pressioni globali sulle aree effettive; $p_1$ e $p_3$ sono le pressioni esterne delle zone 1 e 3. Il momento è riferito al centro della base, comprende le forze verticali sulla copertura ed è positivo se ribalta nel verso del vento. La pressione interna contribuisce solo al sollevamento. Aree, bracci e momenti delle pareti ($M_z$) e della copertura ($M_r$) sono in allegato.
  en: The resultants come from the global pressures on the real areas; $p_1$ and $p_3$ are the external pressures of zones 1 and 3. The moment is about the centre of the base, includes the vertical forces on the roof, and is positive if it tips downwind. The internal pressure adds only to the uplift. The annex has the areas, lever arms and moments of the walls ($M_z$) and of the roof ($M_r$).
structures.building.walls:
  it: Le forze sulle pareti, riportate tronco per tronco in allegato, danno alla base $V_z$ = {V} e $M_z$ = {M}.
  en: The walls, tabulated strip by strip in the annex, give $V_z$ = {V} and $M_z$ = {M} at the base.
structures.building.no_friction:
  it: 'Nessuna superficie è abbastanza lontana dal bordo sopravento: l’attrito è nullo.'
  en: No surface is far enough from the upwind edge, so there is no friction.
structures.building.local:
  it: Pressioni locali
  en: Local pressures
structures.building.local.columns:
  it: Le zone da A a E sono sulle pareti, le altre in copertura; $l$ e $w$ sono le dimensioni in pianta, parallela e ortogonale al vento. Dove una zona ha un caso positivo, il suo coefficiente vale per ogni area.
  en: Zones A to E are on the walls, and the others on the roof; $l$ and $w$ are the sizes in plan, along and across the wind. Where a zone has a positive case, its coefficient serves for any area.
structures.building.between:
  it: I coefficienti sono interpolati tra le righe della tabella. Nell’esempio che segue la tabella dà {a} per {x} = {x_a} e {b} per {x} = {x_b}; gli altri sono in allegato.
  en: The coefficients are interpolated between the rows of the table. In the example below, the table gives {a} at {x} = {x_a} and {b} at {x} = {x_b}; the others are in the annex.
structures.building.small_edge:
  it: 'Il bordo è più piccolo di quelli in tabella: si usano i coefficienti dello spigolo vivo, che danno depressioni maggiori.'
  en: The edge is smaller than those in the table, so the coefficients of a sharp edge are used, which give greater suctions.
structures.building.slopes:
  it: Se questi coefficienti si usano per la struttura principale, ogni falda prende tutti i valori negativi o tutti quelli positivi, indipendentemente dall’altra.
  en: If these coefficients are used for the main structure, each slope takes all its negative values or all its positive ones, independently of the other.
structures.building.held:
  it: Se la tabella dà un caso di carico a un solo estremo dell’intervallo di inclinazione, quel valore è mantenuto in tutto l’intervallo, a favore di sicurezza.
  en: A load case that the table gives at only one end of the interval of pitch keeps that value all through it, which is on the safe side.
structures.building.held.parapet:
  it: 'Il parapetto è più alto di quelli in tabella. Si usa l’ultima riga, $h_p$/$H$ = 0,10: nella tabella le depressioni diminuiscono al crescere del parapetto.'
  en: 'The parapet is higher than those in the table. Its last row is used, $h_p$/$H$ = 0.10: all through the table, suction falls as the parapet rises.'
structures.building.with_height:
  it: Azioni lungo l’altezza
  en: Loads against height
structures.building.storeys:
  it: Forze di piano
  en: Storey forces
structures.building.storeys.rules:
  it: 'Ogni solaio riceve le pressioni sulle pareti sopravento e sottovento da metà del piano inferiore a metà di quello superiore. L’ultimo riceve anche ciò che lo sovrasta, con la massima forza orizzontale sulla copertura; la forza del piano 0 va direttamente in fondazione. La somma è il taglio alla base. L’attrito non è compreso: va applicato in sommità.'
  en: 'Each floor takes the pressures on the windward and leeward walls from half way down to half way up. The top one also takes what stands above it, with the greatest horizontal force on the roof; the force of storey 0 goes straight to the foundation. They add up to the base shear. Friction is not included: apply it at the top.'

structures.direction.flat_across:
  it: Vento ortogonale alla lunghezza (Θ = 0°)
  en: Wind across the length (Θ = 0°)
structures.direction.flat_along:
  it: Vento parallelo alla lunghezza (Θ = 90°)
  en: Wind along the length (Θ = 90°)
structures.direction.duopitch_across:
  it: Vento ortogonale al colmo (Θ = 0°)
  en: Wind across the ridge (Θ = 0°)
structures.direction.duopitch_along:
  it: Vento parallelo al colmo (Θ = 90°)
  en: Wind along the ridge (Θ = 90°)
structures.direction.monopitch_across:
  it: Vento sul lato basso (Θ = 0°)
  en: Wind onto the low side (Θ = 0°)
structures.direction.monopitch_high:
  it: Vento sul lato alto (Θ = 180°)
  en: Wind onto the high side (Θ = 180°)
structures.direction.monopitch_along:
  it: Vento parallelo alla gronda (Θ = 90°)
  en: Wind along the eaves (Θ = 90°)
structures.direction.same:
  it: 'La pianta è quadrata: il calcolo è quello di Θ = 0°, con $X$ e $Y$ scambiati.'
  en: 'The plan is square: the working is that of Θ = 0°, with $X$ and $Y$ exchanged.'
structures.direction.sizes:
  it: La pianta misura $b$ = {b} ortogonalmente al vento e $d$ = {d} lungo il vento.
  en: The building measures $b$ = {b} across the wind and $d$ = {d} along it.
structures.direction.tall:
  it: Poiché $h$ > $b$, fino a $z$ = $b$ la parete sopravento ha $z_e$ = {z_e} e $q_p$ = {q_p} (zone 1′ e D′); più in alto ha $z_e$ in sommità.
  en: Since $h$ > $b$, up to $z$ = $b$ the windward wall has $z_e$ = {z_e} and $q_p$ = {q_p} (zones 1′ and D′); above that it has $z_e$ at the top.
structures.direction.tall.storeys:
  it: Poiché $h$ > $b$, fino a $z$ = $b$ la parete sopravento ha $z_e$ = {z_e} e $q_p$ = {q_p} (zone 1′ e D′). Più in alto le pressioni di zona usano $z_e$ in sommità; forze di piano e risultanti usano un tronco per piano, con $z_e$ alla quota del solaio se il tronco vi è centrato, altrimenti alla sommità del tronco.
  en: Since $h$ > $b$, up to $z$ = $b$ the windward wall has $z_e$ = {z_e} and $q_p$ = {q_p} (zones 1′ and D′). Above that, the zones’ pressures take $z_e$ at the top; storey forces and resultants take a strip for each storey, with $z_e$ at the floor if the strip is centred there, and otherwise at the top of the strip.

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

structures.assumption.building:
  it: Gli edifici sono chiusi, isolati e a pianta rettangolare, e il vento agisce lungo ciascun asse della pianta, nei due versi. Un edificio con due o più facce aperte per oltre il 30 % va trattato come tettoia. Le pressioni locali e quella interna non contengono $c_d$.
  en: Buildings are closed, stand alone and have a rectangular plan, and the wind acts along each axis of the plan, either way. A building with two or more faces over 30 % open is to be treated as a canopy. Local and internal pressures take no $c_d$.
structures.assumption.zones:
  it: La geometria delle zone locali è quella di EN 1991-1-4. Le zone globali sono numerate, per distinguerle da quelle locali.
  en: The geometry of the local zones is that of EN 1991-1-4. The global zones are numbered, to tell them from the local ones.
structures.assumption.closed:
  it: '{name}: nessuna parete ha aperture pari almeno al doppio di quelle di tutte le altre facce.'
  en: '{name}: no wall has openings of at least twice those of all the other faces.'
structures.assumption.opening:
  it: '{name}: l’apertura dominante può essere aperta o chiusa durante il vento di progetto, e non è concentrata presso uno spigolo.'
  en: '{name}: the dominant opening may be open or shut in the design wind, and is not gathered at a corner.'
structures.assumption.common:
  it: '{name}: l’edificio è di tipologia ricorrente, di forma regolare e alto non più di 80 m, per cui $c_d$ = 1.'
  en: '{name}: the building is of a common type, regular and at most 80 m high, so that $c_d$ = 1.'

structures.not_assessed.building:
  it: 'Edifici non snelli: vento in diagonale e torsione, se non richiesti (chiavi diagonal e torsion); sporti e pensiline non indicati.'
  en: 'Buildings that are not slender: diagonal wind and torsion, unless asked for (keys diagonal and torsion); overhangs and attached canopies that are not given.'
structures.not_assessed.building.appendages:
  it: '{name}: sporti e pensiline non indicati.'
  en: '{name}: overhangs and attached canopies that are not given.'
structures.not_assessed.parapet:
  it: '{name}: pressione netta sul parapetto, che si ottiene indicandolo con la chiave parapet.'
  en: '{name}: the net pressure on the parapet, which the key parapet gives.'
structures.not_assessed.edge:
  it: '{name}: pressioni sul raccordo di bordo.'
  en: '{name}: the pressures on the rounded or chamfered edge itself.'
structures.not_assessed.slender:
  it: '{name}: risposta trasversale e torsionale, e suoi effetti sul comfort degli occupanti.'
  en: '{name}: across-wind and torsional response, and its effect on occupants’ comfort.'
structures.not_assessed.vortex_building:
  it: '{name}: distacco dei vortici, che richiede la frequenza propria e, se la pianta non è quadrata, il numero di Strouhal.'
  en: '{name}: vortex shedding, which needs the natural frequency and, unless the plan is square, the Strouhal number.'

structures.at.storey:
  it: piano {n}
  en: storey {n}
structures.at.strip:
  it: tronco {n}
  en: strip {n}
structures.at.area:
  it: '{n} m²'
  en: '{n} m²'
structures.at.element:
  it: area n. {n}
  en: area no. {n}
structures.at.part.wall:
  it: pareti
  en: walls
structures.at.part.head:
  it: sopra la gronda
  en: above the eaves
structures.at.part.walls:
  it: tutte le pareti
  en: all walls
structures.at.part.roof:
  it: copertura
  en: roof
structures.at.band.lower:
  it: fino a $z$ = $b$
  en: up to $z$ = $b$
structures.at.inside.positive:
  it: sovrapressione interna
  en: pressure inside
structures.at.inside.negative:
  it: depressione interna
  en: suction inside
structures.at.inside.open_windward:
  it: apertura sopravento
  en: opening to windward
structures.at.inside.open_side:
  it: apertura laterale
  en: opening at the side
structures.at.inside.open_leeward:
  it: apertura sottovento
  en: opening to leeward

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

structures.figure.overall:
  it: '{name}, Θ = {theta}°: zone globali e pressioni esterne{walls}'
  en: '{name}, Θ = {theta}°: global zones and external pressures{walls}'
structures.figure.local:
  it: '{name}, Θ = {theta}°: zone locali e pressioni esterne su 10 m²{walls}'
  en: '{name}, Θ = {theta}°: local zones and external pressures on 10 m²{walls}'
structures.figure.walls:
  it: '{name}: carico, taglio e momento dovuti alle sole pareti'
  en: '{name}: load, shear and moment from the walls alone'

quantity.load.form:
  it: Copertura, ai fini dei coefficienti
  en: Roof, for its coefficients
value.load.form.flat:
  it: piana
  en: flat
value.load.form.monopitch:
  it: a falda singola
  en: mono-pitch
value.load.form.duopitch:
  it: a doppia falda
  en: duo-pitch
value.load.form.vault:
  it: a volta
  en: vault
quantity.load.signs:
  it: Casi di carico della falda sopravento
  en: Load cases of the windward slope
value.load.signs.suction:
  it: solo depressione
  en: suction only
value.load.signs.both:
  it: entrambi i segni
  en: both signs
value.load.signs.pressure:
  it: solo pressione
  en: pressure only
quantity.load.edge:
  it: Bordo della copertura
  en: Edge of the roof
value.load.edge.sharp:
  it: a spigolo vivo
  en: sharp
value.load.edge.parapet:
  it: con parapetto
  en: parapet
value.load.edge.rounded:
  it: con raccordo curvo
  en: rounded
value.load.edge.chamfered:
  it: con raccordo piano
  en: chamfered
quantity.load.radius:
  it: Raggio del raccordo
  en: Radius of the edge
quantity.load.chamfer_angle:
  it: Inclinazione del raccordo
  en: Slope of the chamfer
quantity.load.chamfer_width:
  it: Larghezza del raccordo in pianta
  en: Width of the chamfer in plan
quantity.load.edge_ratio:
  it: Dimensione del bordo rispetto all’altezza
  en: Size of the edge against the height
quantity.load.edge_row:
  it: Bordo, ai fini dei coefficienti locali
  en: Edge, for the local coefficients
value.load.edge_row.sharp:
  it: a spigolo vivo
  en: sharp
value.load.edge_row.parapet:
  it: con parapetto
  en: parapet
value.load.edge_row.rounded:
  it: con raccordo curvo
  en: rounded
value.load.edge_row.chamfered:
  it: con raccordo piano
  en: chamfered
quantity.load.r:
  it: Rapporto tra altezza e profondità
  en: Ratio of height to depth
quantity.load.slenderness:
  it: Snellezza dell’edificio
  en: Slenderness of the building
quantity.load.slender:
  it: Edificio snello
  en: Slender building
quantity.load.tall:
  it: Edificio più alto che largo
  en: Building taller than it is wide
quantity.load.e:
  it: Dimensione di riferimento delle zone locali
  en: Scaling length of the local zones
quantity.load.b_zone:
  it: Larghezza della zona, ortogonale al vento
  en: Width of the zone, across the wind
quantity.load.loaded_area:
  it: Area di incidenza
  en: Loaded area
quantity.load.c_pe_A:
  it: Coefficiente di pressione locale, per l’area $A_el$
  en: Local pressure coefficient, for the area $A_el$
quantity.load.p_e:
  it: Pressione esterna globale
  en: Global external pressure
quantity.load.p_e_10:
  it: Pressione esterna locale su 10 m²
  en: Local external pressure on 10 m²
quantity.load.p_e_1:
  it: Pressione esterna locale su 1 m²
  en: Local external pressure on 1 m²
quantity.load.p_e_A:
  it: Pressione esterna locale sull’area $A_el$
  en: Local external pressure on the area $A_el$
quantity.load.opening_face:
  it: Parete con l’apertura dominante
  en: Wall with the dominant opening
value.load.opening_face.front:
  it: fronte
  en: front
value.load.opening_face.back:
  it: retro
  en: back
value.load.opening_face.end:
  it: testata
  en: end
quantity.load.opening_ratio:
  it: Rapporto tra le aperture della parete dominante e le altre
  en: Ratio of the dominant wall’s openings to all the others
quantity.load.k_i:
  it: Frazione della pressione esterna che passa all’interno
  en: Share of the external pressure that passes inside
quantity.load.c_pi:
  it: Coefficiente di pressione interna
  en: Internal pressure coefficient
quantity.load.p_i:
  it: Pressione interna
  en: Internal pressure
quantity.load.p_max:
  it: Pressione netta massima
  en: Greatest net pressure
quantity.load.p_min:
  it: Pressione netta minima
  en: Least net pressure
quantity.load.l_fr:
  it: Lunghezza soggetta ad attrito
  en: Length that takes friction
quantity.load.V_tot:
  it: Taglio alla base, attrito compreso
  en: Base shear, with friction
quantity.load.M_tot:
  it: Momento ribaltante, attrito compreso
  en: Overturning moment, with friction
quantity.load.storeys:
  it: Numero di piani
  en: Number of storeys
quantity.load.level:
  it: Quota del solaio
  en: Level of the floor
quantity.load.parts:
  it: Posizione del tronco rispetto alla gronda
  en: Place of the strip against the eaves
value.load.parts.wall:
  it: sotto
  en: below
value.load.parts.both:
  it: a cavallo
  en: astride
value.load.parts.head:
  it: sopra
  en: above
quantity.load.x_G:
  it: Distanza del baricentro dal centro della pianta, nel verso del vento
  en: Distance of the centroid downwind of the plan’s centre
quantity.load.z_r:
  it: Quota della copertura al termine della fascia sopravento
  en: Height of the roof where the upwind strip ends
quantity.load.A_x:
  it: Area in prospetto, positiva se la falda sale nel verso del vento
  en: Area in elevation, positive if the slope rises downwind
quantity.load.A_z:
  it: Area in pianta
  en: Area in plan
quantity.load.F_i:
  it: Forza di piano
  en: Storey force
quantity.load.V_i:
  it: Taglio di piano
  en: Storey shear
quantity.load.F_y:
  it: Forza ortogonale al vento, verso il lato alto
  en: Force across the wind, towards the high side
quantity.load.F_y_max:
  it: Massimo modulo della forza ortogonale al vento
  en: Greatest size of the force across the wind
quantity.load.M_r:
  it: Momento della copertura rispetto al centro della base
  en: Moment of the roof about the centre of the base
quantity.load.M_min:
  it: Momento ribaltante minimo, negativo se controvento
  en: Least overturning moment, negative into the wind
quantity.load.U_e:
  it: Sollevamento dovuto alle pressioni esterne
  en: Uplift from external pressures
quantity.load.U:
  it: Sollevamento, pressione interna compresa
  en: Uplift, with internal pressure
quantity.load.n_L:
  it: Frequenza propria dell’oscillazione longitudinale
  en: Natural frequency of sway along the length
quantity.load.section:
  it: Pianta, per il numero di Strouhal
  en: Plan, for the Strouhal number
value.load.section.square:
  it: quadrata
  en: square
value.load.section.oblong:
  it: rettangolare
  en: oblong

warning.slender_building:
  it: '{structure}: l’edificio è snello ($λ_h$ = {ratio}). **La risposta trasversale e torsionale non è valutata** e può essere determinante, anche per il comfort degli occupanti. Si richiede con le chiavi across_wind e torsional_frequency; il comfort, con comfort e mass.'
  en: '{structure}: the building is slender ($λ_h$ = {ratio}). **Across-wind and torsional response is not assessed**, and may govern, for occupants’ comfort too. Ask for it with the keys across_wind and torsional_frequency; for comfort, with comfort and mass.'
quantity.load.A_fr_all:
  it: Intera superficie parallela al vento
  en: Whole surface parallel to the wind
quantity.load.F_fr_all:
  it: Forza di attrito sull’intera superficie
  en: Friction force on the whole surface
quantity.load.extreme_inside:
  it: La pressione interna è la massima o la minima di questa direzione
  en: The internal pressure is the greatest or the least of this direction
quantity.load.frame_spacing:
  it: Interasse dei telai
  en: Spacing of the frames
quantity.load.w_frame:
  it: Carico per metro su un telaio
  en: Load per metre on a frame
quantity.load.F_end:
  it: Attrito su una testata
  en: Friction on an end wall
quantity.load.F_frame:
  it: Attrito della copertura su un telaio
  en: Friction of the roof on a frame
quantity.load.p_env_max:
  it: Pressione netta massima
  en: Greatest net pressure
quantity.load.p_env_min:
  it: Pressione netta minima
  en: Least net pressure
structures.building.friction:
  it: Attrito
  en: Friction
structures.building.vortex:
  it: Distacco dei vortici (Θ = {theta}°)
  en: Vortex shedding (Θ = {theta}°)
structures.building.tall:
  it: 'Per Θ = {theta}° la parete sopravento è divisa in fasce: fino a $z$ = $b$ si ha $z_e$ = {z_e} e $q_p$ = {q_p}; più in alto $q_p$ è quella di ciascuna fascia.'
  en: 'At Θ = {theta}° the windward wall is divided into bands: up to $z$ = $b$, $z_e$ = {z_e} and $q_p$ = {q_p}; above that, each band has its own $q_p$.'
structures.building.whole_friction:
  it: 'Le NTC non riducono l’area di attrito: i casi di carico usano $F_fr_tot$. Per confronto, $A_fr$ e $F_fr$ sono i valori ridotti di EN 1991-1-4.'
  en: NTC does not reduce the area of friction, so the load cases take $F_fr_tot$. For comparison, $A_fr$ and $F_fr$ are the reduced values of EN 1991-1-4.
structures.building.cases:
  it: Ogni direzione e segno della copertura è combinato con la massima e la minima pressione interna, già compresa nelle pressioni nette. L’attrito è dato come risultante in sommità.
  en: Each direction and sign of the roof is combined with the greatest and the least internal pressure, which the net pressures include. Friction is given as its resultant at the top.
structures.building.frames:
  it: Carichi su un telaio
  en: Loads on a frame
structures.building.frames.rules:
  it: I telai sono nel piano $X$–$Z$, a interasse $s_Y$ = {spacing}. Quelli di testata ricevono la metà di questi carichi, oltre alle pressioni sulla testata{friction}. **Ogni caso va applicato anche con il vento opposto**, secondo la tabella dei casi.{more}
  en: The frames lie in the $X$–$Z$ plane, $s_Y$ = {spacing} apart. An end frame takes half of these loads, and also the pressures on its end wall{friction}. **Apply each case with the opposite wind too**, as the table of cases says.{more}
structures.building.frames.end_friction:
  it: ' e, con vento lungo $X$, al suo attrito, {F}'
  en: ' and, with the wind along $X$, that wall’s friction of {F}'
structures.building.envelope:
  it: Inviluppo per rivestimenti e fissaggi
  en: Envelope for cladding and fixings
structures.building.envelope.rules:
  it: 'Ogni regione ha le peggiori pressioni nette locali di tutte le direzioni del vento, nei due versi: non sono concomitanti. Le zone dipendono da $e$ = {sizes}.{more}'
  en: 'Each region has the worst local net pressures of all the directions of the wind, either way: they do not act together. The zones follow from $e$ = {sizes}.{more}'
structures.building.envelope.e:
  it: '{e} (Θ = {theta}°)'
  en: '{e} (Θ = {theta}°)'
structures.surface.by_bands:
  it: 'sopravento, per fasce: si vedano i casi di carico'
  en: 'windward, band by band: see the load cases'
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
  it: fronte, retro
  en: front, back
structures.region.front:
  it: fronte
  en: front
structures.region.back:
  it: retro
  en: back
structures.region.end:
  it: testate
  en: ends
structures.table.governing:
  it: '{name}: pressioni globali esterne, e pressioni nette determinanti; in sommità $q_p$ = {q_p}{roof}'
  en: '{name}: global external pressures, and governing net pressures; at the top $q_p$ = {q_p}{roof}'
structures.table.worst:
  it: '{name}: massime risultanti delle pressioni, a cui va sommato l’attrito'
  en: '{name}: greatest resultants of the pressures, to which friction is to be added'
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
  it: '{name}: inviluppo delle pressioni nette locali, con la zona che dà la massima depressione (se differiscono, su 10 m² / su 1 m²)'
  en: '{name}: envelope of the local net pressures, with the zone that gives the greatest suction (where they differ, on 10 m² / on 1 m²)'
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
structures.figure.building:
  it: '{name}: pressioni esterne globali'
  en: '{name}: global external pressures'
structures.figure.frames:
  it: '{name}: carichi per metro su un telaio, in ogni caso di carico'
  en: '{name}: loads per metre on a frame, in each load case'
structures.figure.envelope:
  it: '{name}: regioni dell’inviluppo e pressioni nette su 1 m²{within}'
  en: '{name}: regions of the envelope, and net pressures on 1 m²{within}'
structures.building.shape.level:
  it: Edificio a pianta rettangolare, lungo $L$ = {length}, largo $W$ = {width} e alto $H$ = {height} al piano della copertura; {roof}.
  en: A building of rectangular plan, $L$ = {length} long, $W$ = {width} wide and $H$ = {height} to the roof, under {roof}.
