# The pages of a canopy, what its own steps are, and its warnings.
structures.canopy:
  it: '{name}: tettoia'
  en: '{name}: canopy'
structures.canopy.common:
  it: Geometria
  en: Shape
structures.canopy.shape:
  it: Tettoia lunga $L$ = {length}, larga $W$ = {width} in pianta e alta $H$ = {height} alla gronda; {roof}. Pressioni e forze sono ortogonali alla falda, di area $A$, e positive verso il basso.
  en: A canopy $L$ = {length} long, $W$ = {width} wide in plan and $H$ = {height} to the eaves, with {roof}. Pressures and forces are normal to the slope, of area $A$, and positive downwards.
structures.canopy.bays:
  it: Le campate affiancate sono {bays}, ciascuna larga $W$, e sono numerate dall’estremità più vicina. Le loro forze sono ridotte solo per vento ortogonale ai colmi.
  en: There are {bays} bays side by side, each $W$ wide, numbered from the nearer end. Their forces are reduced only for wind across the ridges.
structures.canopy.reference:
  it: 'L’altezza di riferimento è la sommità: $z_e$ = {z_e}, dove $q_p$ = {q_p}.'
  en: 'The reference height is the top: $z_e$ = {z_e}, where $q_p$ = {q_p}.'
structures.canopy.across:
  it: Vento ortogonale alla gronda (Θ = {angles})
  en: Wind across the eaves (Θ = {angles})
structures.canopy.along:
  it: Vento parallelo alla gronda (Θ = {angles})
  en: Wind along the eaves (Θ = {angles})
structures.canopy.along.rule:
  it: 'Si usano i coefficienti della tettoia a falda singola orizzontale: $alpha_w$ = 0°.'
  en: 'The coefficients are those of a level mono-pitch canopy: $alpha_w$ = 0°.'
structures.canopy.cases:
  it: Posizione delle forze e attrito
  en: Position of the forces, and friction

structures.assumption.blockage:
  it: '{name}: il grado di bloccaggio è lo stesso su tutta la tettoia e per ogni direzione del vento.'
  en: '{name}: the blockage is the same under the whole canopy and for every wind direction.'
structures.assumption.any_blockage:
  it: '{name}: il grado di bloccaggio non è indicato, e si adotta il peggiore tra tettoia libera ($phi$ = 0) e ostruita ($phi$ = 1).'
  en: '{name}: no blockage is given, so the worse of an empty ($phi$ = 0) and a fully blocked ($phi$ = 1) canopy is taken.'
structures.assumption.bays:
  it: '{name}: le campate sono uguali e contigue, come nella Figura C3.3.25 della Circolare, e sono caricate tutte insieme.'
  en: '{name}: the bays are equal and adjoin, as in Figure C3.3.25 of the Circolare, and are all loaded together.'

structures.not_assessed.canopy:
  it: 'Tettoie: pressioni locali su coperture a doppio strato (serve uno studio specifico); vento su pilastri e velette.'
  en: 'Canopies: local pressures on a double skin, which needs a specific study; wind on posts and fascias.'

structures.at.bay.first:
  it: prima campata
  en: first bay
structures.at.bay.second:
  it: seconda campata
  en: second bay
structures.at.bay.others:
  it: altre campate
  en: other bays
structures.at.slopes.both:
  it: entrambe le falde
  en: both slopes
structures.at.slopes.windward:
  it: falda sopravento
  en: windward slope
structures.at.slopes.leeward:
  it: falda sottovento
  en: leeward slope

structures.table.bays:
  it: '{name}: forza su una falda di ogni campata'
  en: '{name}: force on one slope of each bay'
structures.table.canopy_cases:
  it: '{name}: componenti delle forze, senza attrito. $F_z$ è positiva verso l’alto, {signs}'
  en: '{name}: components of the forces, without friction. $F_z$ is positive upwards, and {signs}'

structures.column.slopes:
  it: Falde caricate
  en: Slopes loaded
structures.column.second_force:
  it: $x_F$, seconda falda
  en: $x_F$, second slope
structures.column.bay:
  it: Campata
  en: Bay
structures.column.downwards:
  it: Forza verso il basso
  en: Downward force
structures.column.p_down:
  it: $p$ massima
  en: Greatest $p$
structures.column.p_up:
  it: $p$ minima
  en: Least $p$

structures.figure.canopy:
  it: '{name}, Θ = {theta}°: pressioni medie e punti di applicazione delle forze'
  en: '{name}, Θ = {theta}°: mean pressures, and where the forces act'

structures.drawing.canopy.positive:
  it: + verso il basso
  en: + downwards
structures.drawing.canopy.negative:
  it: − verso l’alto
  en: − upwards

quantity.load.blockage:
  it: Grado di bloccaggio
  en: Blockage
quantity.load.bays:
  it: Numero di campate
  en: Number of bays
quantity.load.bay_count:
  it: Numero di campate in questa posizione
  en: Number of bays in this position
quantity.load.c_F_0:
  it: Coefficiente di forza verso l’alto, a tettoia libera
  en: Upward force coefficient, with no blockage
quantity.load.c_F_1:
  it: Coefficiente di forza verso l’alto, a tettoia ostruita
  en: Upward force coefficient, fully blocked
quantity.load.c_F_bay:
  it: Coefficiente di forza della campata
  en: Force coefficient of the bay
quantity.load.psi_mc:
  it: Fattore riduttivo della campata
  en: Reduction factor of the bay
quantity.load.p_mean:
  it: Pressione netta media sulla falda
  en: Mean net pressure on the slope
quantity.load.F_all:
  it: Forza su una falda di ogni campata
  en: Force on one slope of every bay
quantity.load.F_down:
  it: Massima forza verticale verso il basso
  en: Greatest downward force
quantity.load.x_F:
  it: Distanza della forza dal bordo sopravento, in pianta
  en: Distance of the force from the windward edge, in plan
quantity.load.z_F:
  it: Quota del punto di applicazione
  en: Height of the point of application

warning.emptier_canopy:
  it: '{structure}: a tettoia libera il sollevamento è maggiore ($c_F$ = {empty}) che con il bloccaggio indicato ({c_F}). **Il primo valore va usato a valle dell’ostruzione, e ovunque se questa può mancare.**'
  en: '{structure}: the uplift is greater with no blockage ($c_F$ = {empty}) than with the given one ({c_F}). **Use the first downwind of the obstruction, and everywhere if it may be absent.**'
quantity.load.F_windward:
  it: Parte della forza sugli appoggi del bordo sopravento
  en: Share of the force on supports under the windward edge
quantity.load.F_leeward:
  it: Parte della forza sugli appoggi del bordo sottovento
  en: Share of the force on supports under the leeward edge
structures.roof.level:
  it: copertura piana
  en: a flat roof
structures.canopy.position.monopitch:
  it: '**La pressione non è uniforme**: la forza agisce a un quarto della profondità $d$ dal bordo sopravento. Con appoggi sotto i due bordi, quelli sopravento ne ricevono i tre quarti.'
  en: '**The pressure is not uniform**: the force acts a quarter of the depth $d$ from the windward edge. With supports under both edges, the windward ones take three quarters of it.'
structures.canopy.position.duopitch:
  it: 'Con vento ortogonale al colmo la forza agisce a metà di ciascuna falda. Con vento parallelo **la pressione non è uniforme**: la forza agisce a un quarto della lunghezza dal bordo sopravento e, con appoggi alle due estremità, quelli sopravento ne ricevono i tre quarti.'
  en: 'With the wind across the ridge, the force acts at the middle of each slope. With the wind along it **the pressure is not uniform**: the force acts a quarter of the length from the windward edge and, with supports at both ends, the windward ones take three quarters of it.'
structures.canopy.signs.monopitch:
  it: $F_x$ dal lato basso a quello alto
  en: $F_x$ from the low side to the high one
structures.canopy.signs.duopitch:
  it: $F_x$ nel verso del vento; $F$ è sommata sulle campate, e $x_F$ misurata in ciascuna
  en: $F_x$ with the wind; $F$ is summed over the bays, and $x_F$ measured in each
structures.canopy.along.short:
  it: 'Con vento lungo la gronda valgono i coefficienti della tettoia piana: $c_F$ = {down} e {up}.'
  en: 'With the wind along the eaves, the coefficients are those of a level canopy: $c_F$ = {down} and {up}.'
structures.canopy.true_length:
  it: 'A Θ = 90° il carico è per metro **misurato lungo la falda**, e non in pianta.'
  en: 'At Θ = 90° the load is per metre **measured along the slope**, and not in plan.'
structures.summary.canopy:
  it: 'Valori massimi: sollevamento {U}; forza verticale verso il basso {down}; taglio alla base {V}. Al taglio si somma l’attrito, {F_fr}, già incluso nei casi di carico.'
  en: 'Greatest values: uplift {U}, vertical downward force {down}, base shear {V}. Friction of {F_fr} is added to the shear; the load cases already have it.'
structures.on.canopy:
  it: copertura
  en: roof
structures.on.slope:
  it: falda {n}
  en: slope {n}
structures.table.forces.monopitch:
  it: '{name}: forza ortogonale alla falda, sua posizione e ripartizione tra gli appoggi posti sotto i due bordi'
  en: '{name}: force normal to the roof, its position, and the shares of supports under the two edges'
structures.table.forces.duopitch:
  it: '{name}: forza ortogonale a ciascuna falda caricata, sua posizione e ripartizione tra gli appoggi posti alle due estremità'
  en: '{name}: force normal to each loaded slope, its position, and the shares of supports at the two ends'
structures.table.forces.bays:
  it: '{name}: forza su una falda, sommata su tutte le campate, sua posizione in ciascuna e ripartizione tra gli appoggi posti alle due estremità'
  en: '{name}: force on one slope, summed over all the bays, its position in each, and the shares of supports at the two ends'
structures.column.force:
  it: Forza $F$
  en: Force $F$
structures.column.x_F:
  it: Dal bordo sopravento, $x_F$
  en: From the windward edge, $x_F$
structures.column.windward_share:
  it: Appoggi sopravento
  en: Windward supports
structures.column.leeward_share:
  it: Appoggi sottovento
  en: Leeward supports
structures.figure.canopy_summary:
  it: '{name}: forze e loro punti di applicazione'
  en: '{name}: the forces, and where they act'
structures.canopy.along.same:
  it: Coefficienti e forze sono quelli di Θ = 0°; cambia solo il punto di applicazione.
  en: The coefficients and forces are those of Θ = 0°; only the point of application differs.
