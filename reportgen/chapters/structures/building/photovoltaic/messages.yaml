# The photovoltaic modules on a building's roof.
structures.modules.given:
  it: 'I coefficienti netti sono assegnati dal progettista (fonte: {source}) e **devono essere riferiti alla pressione cinetica di picco**. Questa è valutata nel punto più alto tra copertura, parapetto e moduli.'
  en: 'The designer gives the net coefficients (source: {source}), which **must be referred to the peak velocity pressure**. That is taken at the highest point of roof, parapet and modules.'
structures.modules.estimated:
  it: 'In mancanza di coefficienti da prove, in ogni regione dell’inviluppo si assume come $c_p_net$ il peggior $c_pe$ locale di tutte le direzioni, per l’area retta da un fissaggio ({area}). **È una stima, che non è dimostrata cautelativa.**'
  en: 'With no coefficients from tests, each region of the envelope takes as $c_p_net$ the worst local $c_pe$ of all directions, for the area that one fixing holds ({area}). **This is an estimate, and is not shown to be on the safe side.**'
structures.modules.integrated:
  it: 'I moduli a tenuta d’aria sono la copertura stessa: $p_m$ è la pressione netta dell’inviluppo, con la pressione interna, per l’area retta da un fissaggio ({area}).'
  en: 'Airtight modules are the roof itself: $p_m$ is the envelope’s net pressure, with the internal pressure, for the area that one fixing holds ({area}).'
structures.modules.small:
  it: fino a 1 m²
  en: up to 1 m²
structures.modules.region:
  it: regione {n}
  en: region {n}
structures.modules.edges:
  it: 'Lungo i bordi, e presso gli eventuali colmi e displuvi, la depressione sulla copertura è di norma maggiore: **conviene tenere i moduli fuori da queste fasce**. Ogni direzione del vento vale nei due versi.'
  en: 'Along the edges, and by any ridges and hips, the suction on the roof is as a rule greater: **keep the modules out of these strips where possible**. Each direction of the wind holds either way.'
structures.modules.summary.strips:
  it: 'Ove possibile i moduli vanno tenuti fuori dalle **fasce di bordo** in figura{sizes}.'
  en: 'Where possible, keep the modules out of the **edge strips** in the figure{sizes}.'
structures.modules.summary.sizes:
  it: ': in pianta, {sides} dai bordi longitudinali e {ends} da quelli di testata'
  en: ': in plan, {sides} from the long edges and {ends} from those at the ends'
structures.modules.summary.overhangs:
  it: ', misurati dal filo esterno degli sporti'
  en: ', measured from the outer edge of the overhangs'
structures.modules.summary.ridges:
  it: '; {width} su ciascun lato delle linee di colmo o di compluvio'
  en: '; {width} on each side of a ridge or a valley'
structures.modules.summary.hips:
  it: '; fino a {width} su ciascun lato dei displuvi e dell’eventuale colmo, ortogonalmente a essi'
  en: '; up to {width} on each side of the hips and of any ridge, square to them'
structures.modules.summary.clear:
  it: Fuori dalle aree in colore il massimo sollevamento è $F_m$ = {F}.
  en: Outside the shaded areas the greatest uplift is $F_m$ = {F}.
structures.modules.summary.given:
  it: 'Coefficienti assegnati (fonte: {source}).'
  en: 'The coefficients are given (source: {source}).'
structures.modules.summary.estimated:
  it: Le azioni sui moduli sono una stima, per convenzione.
  en: The loads on the modules are an estimate, by convention.
structures.modules.summary.integrated:
  it: Per convenzione i moduli ricevono le pressioni nette della copertura.
  en: By convention the modules take the roof’s net pressures.

structures.table.modules.regions:
  it: '{name}: azioni su un modulo di {area} in ogni regione dell’inviluppo'
  en: '{name}: loads on a module of {area} in each region of the envelope'
structures.table.edge_zones:
  it: '{name}: zone di bordo della copertura, in pianta, con i loro minimi coefficienti esterni{hips}'
  en: '{name}: edge zones of the roof, in plan, with their least external coefficients{hips}'
structures.table.edge_zones.hips:
  it: '. Per J e L la misura è ortogonale al displuvio'
  en: '. J and L are measured square to the hip'
structures.column.modules.depth:
  it: Lungo il vento
  en: Along the wind
structures.column.modules.width:
  it: Ortogonalmente al vento
  en: Across the wind
structures.figure.modules:
  it: '{name}: fasce di bordo della copertura, e massimo sollevamento di un modulo'
  en: '{name}: edge strips of the roof, and the greatest uplift on a module'
structures.drawing.modules.key:
  it: In colore le parti, entro le pareti, in cui una zona di bordo dà la massima depressione
  en: Shaded are the parts, within the walls, where an edge zone gives the greatest suction
structures.drawing.modules.uplift:
  it: Modulo, in sezione
  en: A module, in section

structures.assumption.modules.given:
  it: '{name}: i coefficienti assegnati ai moduli sono riferiti alla pressione cinetica di picco, e valgono per ogni posizione occupata e per ogni direzione del vento.'
  en: '{name}: the modules’ given coefficients are referred to the peak velocity pressure, and hold for every place that they occupy and every direction of the wind.'
structures.assumption.modules.airtight:
  it: '{name}: i moduli integrati sono a tenuta d’aria.'
  en: '{name}: the integrated modules are airtight.'
structures.assumption.modules.below_ridge:
  it: '{name}: nessun modulo supera il punto più alto della copertura.'
  en: '{name}: no module rises above the roof’s highest point.'
structures.not_assessed.modules.roof:
  it: 'Moduli fotovoltaici in copertura: zavorre; schermatura tra le file; moduli sugli sporti. Le forze sui moduli non sono comprese nei casi di carico dell’edificio.'
  en: 'Photovoltaic modules on a roof: ballast; shelter between rows; modules on overhangs. The forces on the modules are not in the building’s load cases.'
warning.modules_estimated:
  it: '{structure}: con installazione {mounting}, **le azioni sui moduli sono una stima** dai coefficienti della copertura, non dimostrata cautelativa. Ove disponibili, vanno usati i coefficienti da prove del produttore.'
  en: '{structure}: **the loads on modules {mounting} are an estimate** from the roof’s coefficients, not shown to be on the safe side. Coefficients from the maker’s tests are to be used where there are any.'
warning.modules_estimated.hint:
  it: 'Si indicano con la chiave coefficient.'
  en: 'Give them with the key coefficient.'
