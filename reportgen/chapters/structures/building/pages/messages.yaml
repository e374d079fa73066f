# The headings and sentences of a building's pages.
structures.summary.cladding:
  it: 'Pressione netta sui rivestimenti (1 m²): da {b} a {a} sulle pareti, da {d} a {c} in copertura.'
  en: 'Net pressure on cladding (1 m²): from {b} to {a} on the walls, and from {d} to {c} on the roof.'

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
  it: 'Ogni solaio riceve le pressioni sulle pareti sopravento e sottovento da metà del piano inferiore a metà di quello superiore. L’ultimo riceve anche ciò che lo sovrasta, con la massima forza orizzontale sulla copertura; la forza del piano 0 va direttamente in fondazione. La somma è il taglio alla base.{friction}'
  en: 'Each floor takes the pressures on the windward and leeward walls from half way down to half way up. The top one also takes what stands above it, with the greatest horizontal force on the roof; the force of storey 0 goes straight to the foundation. They add up to the base shear.{friction}'
structures.building.storeys.friction:
  it: ' L’attrito non è compreso: va applicato in sommità.'
  en: ' Friction is not included: apply it at the top.'
structures.building.storeys.moments:
  it: 'I momenti di questi casi possono differire da quelli ribaltanti della sintesi, perché le forze sono concentrate e mancano i carichi verticali della copertura.'
  en: 'The moments of these cases may differ from the summary’s overturning moments, since the forces are concentrated and the roof’s vertical loads are left out.'
structures.building.friction:
  it: Attrito
  en: Friction
structures.building.vortex:
  it: Distacco dei vortici (Θ = {theta}°)
  en: Vortex shedding (Θ = {theta}°)
structures.building.tall:
  it: 'Dove $h$ > $b$ la parete sopravento è divisa in due fasce. Fino a $z$ = $b$ si ha {lower}. Più in alto $z_e$ è la sommità.'
  en: 'Where $h$ > $b$ the windward wall has two bands. Up to $z$ = $b$, {lower}. Above that, $z_e$ is the top.'
structures.building.tall.storeys:
  it: 'Dove $h$ > $b$ la parete sopravento è divisa in tronchi, uno per piano, con $z_e$ alla quota del solaio se il tronco vi è centrato, altrimenti alla sommità del tronco, e mai sotto $z$ = $b$. Per i tronchi inferiori si ha quindi {lower}.'
  en: 'Where $h$ > $b$ the windward wall has a strip for each storey, with $z_e$ at the floor if the strip is centred there, otherwise at the top of the strip, and never below $z$ = $b$. So the lower strips have {lower}.'
structures.building.tall.lower:
  it: '$z_e$ = {z_e} e $q_p$ = {q_p} per Θ = {angles}'
  en: '$z_e$ = {z_e} and $q_p$ = {q_p} at Θ = {angles}'
structures.building.dynamic_factor.first:
  it: 'Il coefficiente dinamico dipende dalla direzione del vento. Si svolge il calcolo per Θ = {theta}°; gli altri valori sono nella sintesi.'
  en: 'The dynamic factor depends on the direction of the wind. The working is for Θ = {theta}°; the other values are in the summary.'
structures.building.whole_friction:
  it: 'Le NTC non riducono l’area di attrito: i casi di carico usano $F_fr_tot$. Per confronto, $A_fr$ e $F_fr$ sono i valori ridotti di EN 1991-1-4.'
  en: NTC does not reduce the area of friction, so the load cases take $F_fr_tot$. For comparison, $A_fr$ and $F_fr$ are the reduced values of EN 1991-1-4.
structures.building.whole_friction.alone:
  it: 'Le NTC non riducono l’area di attrito: i casi di carico usano $F_fr_tot$. Con l’area ridotta di EN 1991-1-4 l’attrito sarebbe nullo.'
  en: 'NTC does not reduce the area of friction, so the load cases take $F_fr_tot$. On the reduced area of EN 1991-1-4 there would be none.'
structures.building.cases:
  it: 'Per ogni direzione del vento e ogni segno in copertura si considerano la massima e la minima pressione interna, già comprese nelle pressioni nette.'
  en: 'Each wind direction and sign on the roof is combined with the greatest and the least internal pressure, which the net pressures include.'
structures.building.cases.friction:
  it: 'L’attrito è dato come risultante in sommità.'
  en: 'Friction is given as its resultant at the top.'
structures.building.cases.boxes:
  it: 'Ogni pressione agisce **solo sulla superficie nominata**, che può non riempire gli intervalli di $X$, $Y$ e $Z$.'
  en: 'Each pressure acts **on the named surface alone**, which need not fill the ranges of $X$, $Y$ and $Z$.'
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
structures.building.envelope.small_areas:
  it: 'Nella tabella che segue, dove la pressione netta su 10 m² è più gravosa di quella su un’area minore, è adottata anche per questa, a favore di sicurezza.'
  en: 'In the table below, where the net pressure on 10 m² is worse than that on a smaller area, it is taken for that area too, which is on the safe side.'
structures.building.shape.level:
  it: Edificio a pianta rettangolare, lungo $L$ = {length}, largo $W$ = {width} e alto $H$ = {height} al piano della copertura; {roof}.
  en: A building of rectangular plan, $L$ = {length} long, $W$ = {width} wide and $H$ = {height} to the roof, under {roof}.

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

structures.assumption.building:
  it: Gli edifici sono chiusi, isolati e a pianta rettangolare, e il vento agisce lungo ciascun asse della pianta, nei due versi. Un edificio con due o più facce aperte per oltre il 30 % va trattato come tettoia. Le pressioni locali e quella interna non contengono $c_d$.
  en: Buildings are closed, stand alone and have a rectangular plan, and the wind acts along each axis of the plan, either way. A building with two or more faces over 30 % open is to be treated as a canopy. Local and internal pressures take no $c_d$.
structures.assumption.zones:
  it: La geometria delle zone locali è quella di EN 1991-1-4. Le zone globali sono numerate, per distinguerle da quelle locali.
  en: The geometry of the local zones is that of EN 1991-1-4. The global zones are numbered, to tell them from the local ones.
structures.assumption.closed:
  it: '{name}: nessuna parete ha aperture pari almeno al doppio di quelle di tutte le altre facce.'
  en: '{name}: no wall has openings of at least twice those of all the other faces.'
structures.assumption.opening:
  it: '{name}: l’apertura dominante può essere aperta o chiusa durante il vento di progetto, e non è concentrata presso uno spigolo.'
  en: '{name}: the dominant opening may be open or shut in the design wind, and is not concentrated at a corner.'
structures.assumption.common:
  it: '{name}: l’edificio è di tipologia ricorrente, di forma regolare e alto non più di 80 m, per cui $c_d$ = 1.'
  en: '{name}: the building is of a common type, regular and at most 80 m high, so that $c_d$ = 1.'
structures.assumption.one_frequency:
  it: '{name}: la frequenza propria è la stessa lungo i due assi della pianta.'
  en: '{name}: the natural frequency is the same along both axes of the plan.'

structures.not_assessed.building:
  it: '{name}: vento in diagonale e torsione; pensiline non comprese nei dati.'
  en: '{name}: diagonal wind and torsion; any attached canopy that is not among the inputs.'
structures.not_assessed.building.no_overhang:
  it: '{name}: vento in diagonale e torsione; sporti e pensiline non compresi nei dati.'
  en: '{name}: diagonal wind and torsion; any overhang or attached canopy that is not among the inputs.'
structures.not_assessed.appendages:
  it: '{name}: pensiline non comprese nei dati.'
  en: '{name}: any attached canopy that is not among the inputs.'
structures.not_assessed.appendages.no_overhang:
  it: '{name}: sporti e pensiline non compresi nei dati.'
  en: '{name}: any overhang or attached canopy that is not among the inputs.'
structures.not_assessed.parapet:
  it: '{name}: pressione netta sul parapetto.'
  en: '{name}: the net pressure on the parapet.'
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
  it: '{n} m²'
  en: '{n} m²'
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
