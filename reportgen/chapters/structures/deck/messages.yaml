# The pages of a bridge deck, what its own steps are, and its warnings.
structures.deck:
  it: '{name}: impalcato da ponte'
  en: '{name}: bridge deck'
structures.deck.shape:
  it: 'Impalcato {construction}, largo $b$ = {b}, alto $d$ = {depth} e lungo $L$ = {length}, con il centro a $z_G$ = {z} sul punto più basso del terreno. Per i ponti la Circolare rimanda ad altri documenti di comprovata validità: si applica EN 1991-1-4, senza ridurre la velocità del vento in presenza di traffico.'
  en: 'A {construction} deck, $b$ = {b} wide, $d$ = {depth} deep and $L$ = {length} long, with its mid-depth $z_G$ = {z} above the lowest ground. For bridges the Circolare refers to other recognised documents: EN 1991-1-4 is applied, with no reduction of the wind speed under traffic.'
structures.deck.depth:
  it: Altezza esposta
  en: Exposed depth
structures.deck.edges.alike:
  it: 'Su ciascuno dei due bordi: {barrier}, che aggiunge {added}.'
  en: 'Along each of the two edges: {barrier}, which adds {added}.'
structures.deck.edges:
  it: 'Su un bordo: {first}, che aggiunge {d_1}. Sull’altro: {second}, che aggiunge {d_2}.'
  en: 'Along one edge: {first}, which adds {d_1}. Along the other: {second}, which adds {d_2}.'
structures.deck.traffic:
  it: Il traffico {traffic} è una fascia alta $d_v$ = {d_traffic} sopra il piano di marcia, che è a $d_r$ = {road_level} dall’intradosso. Sostituisce le barriere se dà un’altezza maggiore di quella a ponte scarico, $d_tot_0$.
  en: The {traffic} traffic is a band $d_v$ = {d_traffic} high above the running surface, which is $d_r$ = {road_level} above the soffit. It replaces the barriers if it gives more than the empty depth, $d_tot_0$.
structures.deck.loads:
  it: Carichi per metro di impalcato
  en: Loads on each metre of deck
structures.deck.horizontal:
  it: 'Il diagramma di $c_f_x$ è approssimato con una retta (convenzione). Il suo minimo è 1,0 con traffico o con barriere piene su entrambi i bordi, altrimenti 1,3 (per convenzione anche con un solo bordo pieno). Questi minimi e la quota longitudinale del 25 % provengono da una sola fonte secondaria. Si svolge la condizione più gravosa: {state}.'
  en: 'A straight line stands for the chart of $c_f_x$ (convention). Its least value is 1.0 with traffic or with solid barriers on both edges, and otherwise 1.3 (with one solid edge too, by convention). These least values and the longitudinal share of 25 % rest on one secondary source. The governing state is worked: {state}.'
structures.deck.vertical:
  it: Il carico verticale ha $c_f_z$ = {c_fz} e agisce verso l’alto o verso il basso, con o senza traffico. La sua eccentricità proviene da una sola fonte secondaria.
  en: The vertical load has $c_f_z$ = {c_fz} and acts upwards or downwards, with or without traffic. Its eccentricity rests on one secondary source.
structures.deck.together:
  it: Per convenzione $f_x$ agisce a metà di $d_tot$, misurata dall’intradosso; $f_z$, sull’uno o sull’altro lato dell’asse, accompagna $f_x$ oppure $f_y$, che non agiscono insieme.
  en: By convention $f_x$ acts half way up $d_tot$, measured from the soffit; $f_z$, on either side of the axis, goes with $f_x$ or with $f_y$, which do not act together.
structures.axes.deck:
  it: 'Gli assi partono da terra, sotto l’asse dell’impalcato a un estremo: $X$ trasversale, nel verso del vento a Θ = 0°; $Y$ lungo l’impalcato; $Z$ verso l’alto. La base è la proiezione a terra dell’impalcato.'
  en: 'The axes start on the ground, under the deck’s axis at one end: $X$ across it, with the wind at Θ = 0°; $Y$ along it; $Z$ upwards. The base is the ground under the deck.'
structures.on.deck.x:
  it: $f_x$
  en: $f_x$
structures.on.deck.y:
  it: $f_y$
  en: $f_y$
structures.on.deck.z:
  it: $f_z$
  en: $f_z$
structures.case.deck.empty:
  it: scarico
  en: empty
structures.case.deck.traffic:
  it: carico
  en: traffic
structures.case.deck.up:
  it: $f_z$ su
  en: $f_z$ up
structures.case.deck.down:
  it: $f_z$ giù
  en: $f_z$ down
structures.case.deck.up.windward:
  it: $f_z$ su, sopravento
  en: $f_z$ up, windward
structures.case.deck.up.leeward:
  it: $f_z$ su, sottovento
  en: $f_z$ up, leeward
structures.case.deck.down.windward:
  it: $f_z$ giù, sopravento
  en: $f_z$ down, windward
structures.case.deck.down.leeward:
  it: $f_z$ giù, sottovento
  en: $f_z$ down, leeward
structures.at.state.empty:
  it: ponte scarico
  en: empty
structures.at.state.traffic:
  it: ponte carico
  en: with traffic
structures.at.lift.up:
  it: $f_z$ verso l’alto
  en: $f_z$ upwards
structures.at.lift.down:
  it: $f_z$ verso il basso
  en: $f_z$ downwards
structures.at.offset.windward:
  it: lato sopravento
  en: windward side
structures.at.offset.leeward:
  it: lato sottovento
  en: leeward side
structures.at.edge:
  it: bordo {n}
  en: edge {n}

structures.summary.deck:
  it: '$f_z$ agisce insieme a $f_x$ oppure a $f_y$, nei due versi e sull’uno o sull’altro lato dell’asse. Il momento $m_t$, attorno all’asse a metà altezza, è il massimo effetto di $f_x$ e $f_z$: non va sommato se i carichi sono applicati nella loro posizione. $R_X$ è il totale su {length}. **Il vento sulle pile non è compreso.**'
  en: '$f_z$ acts with $f_x$ or with $f_y$, either way and on either side of the axis. The moment $m_t$, about the axis at mid-depth, is the greatest effect of $f_x$ and $f_z$: do not add it if the loads are applied in their places. $R_X$ is the total on {length}. **The wind on the piers is not included.**'
structures.assumption.deck:
  it: '{name}: impalcato singolo {construction}, di altezza costante e sezione ordinaria, con luci non oltre {span}, che non richiede un’analisi dinamica. Il campo del metodo, fino a 200 m di luce, proviene da una sola fonte secondaria.'
  en: '{name}: a single {construction} deck of constant depth and ordinary section, with no span over {span}, which needs no dynamic analysis. The method’s range, up to spans of 200 m, rests on one secondary source.'
structures.assumption.deck.construction:
  it: '{name}: il tipo di impalcato non è indicato; si assume che non sia reticolare, affiancato a un altro, strallato o sospeso.'
  en: '{name}: the kind of deck is not given; it is assumed to be no truss, no twin deck, and not carried by cables.'
structures.assumption.deck.traffic:
  it: '{name}: il traffico non è indicato; si assume stradale.'
  en: '{name}: no traffic is given; road traffic is assumed.'
structures.assumption.deck.road_level:
  it: '{name}: si assume il piano di marcia all’estradosso dell’impalcato.'
  en: '{name}: the running surface is assumed to be at the top of the deck.'
structures.not_assessed.deck:
  it: 'Impalcati: vento sulle pile; pressioni locali sulle barriere; facce inclinate e pendenza trasversale; risposta dinamica, distacco dei vortici e instabilità aeroelastica; prescrizioni del capitolo 5 delle NTC.'
  en: 'Decks: wind on the piers; local pressures on barriers; inclined faces and cross-fall; dynamic response, vortex shedding and aeroelastic instability; what chapter 5 of the NTC adds.'
structures.not_assessed.deck.traffic:
  it: '{name}: vento a ponte carico.'
  en: '{name}: wind on the deck with traffic.'
warning.deck_rule:
  it: '{structure}: le azioni seguono EN 1991-1-4. **La CNR-DT 207 ha una propria regola per gli impalcati, qui non applicata**: secondo una fonte secondaria dà un carico verticale maggiore fino a un terzo e, su impalcati larghi, anche un carico trasversale maggiore.'
  en: '{structure}: the loads follow EN 1991-1-4. **CNR-DT 207 has its own rule for decks, which was not applied**: according to one secondary source it gives up to a third more vertical load and, on wide decks, more transverse load too.'
warning.bare_deck:
  it: '{structure}: **non sono indicati parapetti né barriere**, e l’impalcato è calcolato senza, come in costruzione.'
  en: '{structure}: **no parapets or barriers are given**, and the deck is worked without any, as under construction.'

structures.table.deck.states:
  it: '{name}: carichi a ponte scarico e a ponte carico'
  en: '{name}: loads when empty and with traffic'
structures.table.deck.loads:
  it: '{name}: carichi per metro dei casi di carico'
  en: '{name}: loads per metre of the load cases'
structures.column.deck.cases:
  it: Nei casi
  en: In the cases
structures.column.deck.state:
  it: Condizione
  en: State
structures.column.deck.f_x:
  it: Trasversale $f_x$
  en: Across, $f_x$
structures.column.deck.f_y:
  it: Longitudinale $f_y$
  en: Along, $f_y$
structures.column.deck.f_z:
  it: Verticale ±$f_z$
  en: Vertical, ±$f_z$
structures.column.deck.e:
  it: ±$e$
  en: ±$e$
structures.column.deck.m_t:
  it: Torcente $m_t$
  en: Torque, $m_t$
structures.column.deck.R_X:
  it: Totale $R_X$
  en: Total, $R_X$
structures.figure.deck:
  it: '{name}: sezione schematica e carichi per metro'
  en: '{name}: outline of the section, and loads on each metre'
structures.drawing.deck.empty:
  it: Ponte scarico
  en: Empty
structures.drawing.deck.traffic:
  it: Ponte carico
  en: With traffic
structures.drawing.deck.key:
  it: $f_z$ agisce sull’uno o sull’altro lato; $f_y$ lungo l’impalcato, in alternativa a $f_x$
  en: $f_z$ acts on either side; $f_y$ acts along the deck, in place of $f_x$
structures.drawing.deck.d_tot:
  it: $d_tot$ = {value}
  en: $d_tot$ = {value}
structures.drawing.deck.e:
  it: $e$ = {value}
  en: $e$ = {value}

quantity.deck.construction:
  it: Tipo di impalcato
  en: Kind of deck
value.deck.construction.girder:
  it: a travata
  en: girder
value.deck.construction.box:
  it: a cassone
  en: box-girder
value.deck.construction.slab:
  it: a soletta
  en: slab
quantity.deck.traffic:
  it: Traffico
  en: Traffic
value.deck.traffic.road:
  it: stradale
  en: road
value.deck.traffic.rail:
  it: ferroviario
  en: rail
value.deck.traffic.none:
  it: assente
  en: none
quantity.deck.barrier:
  it: Parapetti e barriere
  en: Parapets and barriers
value.deck.barrier.none:
  it: nessuna barriera
  en: no barrier
value.deck.barrier.open:
  it: parapetto o sicurvia aperto
  en: an open parapet or safety barrier
value.deck.barrier.parapet_and_barrier:
  it: parapetto aperto con sicurvia aperto
  en: an open parapet with an open safety barrier
value.deck.barrier.solid:
  it: parapetto pieno o barriera piena
  en: a solid parapet or barrier
quantity.deck.b:
  it: Larghezza dell’impalcato
  en: Width of the deck
quantity.deck.depth:
  it: Altezza di travi e soletta
  en: Depth of the girders and slab
quantity.deck.z:
  it: Quota del centro dell’impalcato
  en: Height of the deck’s mid-depth
quantity.deck.length:
  it: Lunghezza caricata
  en: Loaded length
quantity.deck.span:
  it: Luce massima
  en: Longest span
quantity.deck.road_level:
  it: Altezza del piano di marcia sull’intradosso
  en: Height of the running surface above the soffit
quantity.deck.d_side:
  it: Altezza aggiunta dalla barriera di un bordo
  en: Depth that the barrier on one edge adds
quantity.deck.d_traffic:
  it: Altezza della fascia di traffico
  en: Height of the band of traffic
quantity.deck.d_tot:
  it: Altezza esposta
  en: Exposed depth
quantity.deck.ratio:
  it: Rapporto tra larghezza e altezza esposta
  en: Ratio of width to exposed depth
quantity.deck.c_min:
  it: Minimo del coefficiente di forza
  en: Least force coefficient
quantity.deck.f_x:
  it: Carico trasversale
  en: Load across the deck
quantity.deck.f_y:
  it: Carico longitudinale
  en: Load along the deck
quantity.deck.f_z:
  it: Carico verticale, positivo verso l’alto
  en: Vertical load, positive upwards
quantity.deck.e:
  it: Eccentricità del carico verticale
  en: Eccentricity of the vertical load
quantity.deck.X:
  it: Posizione del carico verticale
  en: Position of the vertical load
quantity.deck.z_F:
  it: Quota del carico trasversale
  en: Level of the load across the deck
quantity.deck.m_t:
  it: Momento torcente massimo per metro
  en: Greatest torque on each metre
quantity.deck.R_X:
  it: Forza trasversale totale
  en: Whole force across the deck
quantity.deck.R_Y:
  it: Forza longitudinale totale
  en: Whole force along the deck
quantity.deck.R_Z:
  it: Forza verticale totale
  en: Whole vertical force
quantity.deck.M_x:
  it: Momento a terra della sola forza trasversale
  en: Moment at the ground of the transverse force alone
