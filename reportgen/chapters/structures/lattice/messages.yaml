# The pages of a lattice, what its own steps are, and its warnings.
structures.lattice.title.tower:
  it: '{name}: torre a traliccio'
  en: '{name}: lattice tower'
structures.lattice.title.plane:
  it: '{name}: traliccio piano'
  en: '{name}: plane lattice'
structures.lattice.panels:
  it: Tronchi e coefficienti
  en: Panels and coefficients
structures.lattice.tower:
  it: Torre a traliccio alta {h}, a pianta {plan}, con aste {members}. Il coefficiente vale per l’intera torre e si applica all’area piena $S_p$ di **una sola** faccia.
  en: A lattice tower {h} high, {plan} in plan, with {members} members. The coefficient is for the whole tower, and acts on the solid area $S_p$ of **one** face.
structures.lattice.plane:
  it: Traliccio piano alto {h}, con vento ortogonale al suo piano. Il coefficiente dipende dal rapporto di solidità $phi$, non dalla forma delle aste, e si applica all’area piena $S_p$.
  en: A plane lattice {h} high, with the wind normal to it. The coefficient depends on the solidity $phi$, not on the shape of the members, and acts on the solid area $S_p$.
structures.lattice.top:
  it: 'Ogni tronco ha l’altezza di riferimento in sommità e un carico uniforme. Il calcolo è svolto per esteso per il più alto: $z_e$ = {z_e}; $q_p$ = {q_p}.'
  en: 'Each panel has its reference height at its top, and a uniform load. The highest is worked in full: $z_e$ = {z_e}, $q_p$ = {q_p}.'
structures.lattice.finer:
  it: Solo per confronto, si riporta un metodo più fine, tratto da programmi pubblici e non riscontrato su una norma, per la faccia meno piena, con $C_1$ = {C_1} e $C_2$ = {C_2}. Non entra nelle azioni.
  en: For comparison only, a finer method follows, taken from public programs and not confirmed in a standard, for the most open face, with $C_1$ = {C_1} and $C_2$ = {C_2}. The loads do not use it.
structures.lattice.wind:
  it: 'Θ = {theta}°: {on}'
  en: 'Θ = {theta}°: {on}'
structures.lattice.diagonal.rectangle:
  it: La maggiorazione di 1,15 si applica alla faccia con l’area piena maggiore. La forza agisce lungo la diagonale della base, all’angolo $beta$ dall’asse $X$.
  en: The factor of 1.15 applies to the face with the greater solid area. The force acts along the diagonal of the base, at $beta$ from the $X$ axis.
structures.lattice.diagonal.attachments:
  it: La maggiorazione di 1,15 riguarda il solo traliccio, non gli accessori.
  en: The factor of 1.15 is for the lattice alone, not for its attachments.
structures.lattice.diagonal.components:
  it: 'Nei casi di carico ciascuno di questi carichi è scomposto lungo $X$ e $Y$: le due componenti agiscono insieme.'
  en: 'The load cases resolve each of these loads along $X$ and $Y$: the two components act together.'
structures.summary.lattice.bare:
  it: '**Le azioni sono quelle sul solo traliccio.** Vanno sommate quelle su antenne, scale, cavi e ogni altro accessorio.'
  en: '**These loads are on the bare lattice.** Add those on antennas, ladders, cables and any other fitting.'
structures.summary.lattice.laden:
  it: Taglio e momento comprendono gli accessori elencati, e agiscono nella direzione del vento.
  en: Shear and moment include the listed attachments, and act in the direction of the wind.
structures.not_assessed.lattice.tower:
  it: 'Torri a traliccio: azioni sulle singole aste e loro vibrazioni; stralli; ghiaccio; carichi parziali per le aste di parete.'
  en: 'Lattice towers: loads on single members, and their vibration; guys; ice; patch loads for the bracing.'
structures.not_assessed.lattice.plane:
  it: 'Tralicci piani: vento obliquo o parallelo al piano; schermatura tra tralicci paralleli, da caricare ciascuno per intero; azioni sulle singole aste; ghiaccio.'
  en: 'Plane lattices: wind oblique or parallel to the plane; shielding between parallel lattices, each of which should be loaded in full; loads on single members; ice.'
structures.axes.lattice.tower:
  it: 'Gli assi partono dal centro della base: $X$ ortogonale alla faccia larga $b$, $Z$ verso l’alto. I carichi, dati sull’asse, vanno ripartiti tra i montanti.'
  en: 'The axes start at the centre of the base: $X$ normal to the face of width $b$, $Z$ upwards. The loads are given on the axis, and are to be shared among the legs.'
structures.axes.lattice.plane:
  it: 'Gli assi partono dal centro della base: $X$ ortogonale al traliccio, $Z$ verso l’alto. I carichi, dati sull’asse, vanno ripartiti sulla larghezza.'
  en: 'The axes start at the centre of the base: $X$ normal to the lattice, $Z$ upwards. The loads are given on the axis, and are to be shared across the width.'
structures.case.lattice.plane:
  it: vento ortogonale al piano
  en: wind normal to the plane
structures.case.lattice.triangle:
  it: vento da qualsiasi direzione
  en: wind from any direction
structures.case.lattice.face:
  it: vento ortogonale a una faccia
  en: wind normal to a face
structures.case.lattice.front:
  it: vento sulla faccia frontale
  en: wind on the front face
structures.case.lattice.side:
  it: vento sulla faccia laterale
  en: wind on the side face
structures.case.lattice.diagonal:
  it: vento lungo la diagonale
  en: wind along the diagonal
structures.at.panel:
  it: tronco {n}
  en: panel {n}
structures.on.lattice_panel:
  it: tronco {n}
  en: panel {n}
structures.column.lattice_panel:
  it: Tronco
  en: Panel
structures.table.lattice_panels:
  it: '{name}: aree e pressioni dei tronchi'
  en: '{name}: areas and pressures of the panels'
structures.table.lattice_forces:
  it: '{name}, Θ = {theta}°: forze sui tronchi; sollecitazioni al piede di ciascuno'
  en: '{name}, Θ = {theta}°: forces on the panels; internal forces at the foot of each'
structures.figure.lattice:
  it: '{name}: carichi sui tronchi e direzioni del vento. Le aste di parete sono indicative'
  en: '{name}: loads on the panels and directions of the wind. The bracing is only a sketch'
structures.figure.lattice_diagrams:
  it: '{name}, Θ = {theta}°: taglio e momento lungo l’altezza'
  en: '{name}, Θ = {theta}°: shear and moment against height'
structures.drawing.lattice.plan:
  it: Pianta alla base
  en: Plan at the foot
structures.drawing.lattice.key:
  it: Tronco e carico {symbol} del caso V1
  en: Panel and load {symbol} of case V1

warning.lattice_open:
  it: '{structure}: con un rapporto di solidità di {phi}, un metodo più fine, non normativo, dà un coefficiente di {c_f}, maggiore del {c_F} adottato: **le azioni sul traliccio possono essere sottostimate.**'
  en: '{structure}: at a solidity of {phi}, a finer method, which is in no confirmed standard, gives a coefficient of {c_f}, above the {c_F} that is used: **the loads on the lattice may be too low.**'
warning.lattice_nearly_solid:
  it: '{structure}: con un rapporto di solidità di {phi} il traliccio è quasi pieno, e il suo coefficiente è minore di quello di un’insegna o dell’estremità di un muro: va confrontato con quei casi.'
  en: '{structure}: at a solidity of {phi} the lattice is nearly solid, and its coefficient is less than that of a signboard or of the end of a wall: compare it with those.'

quantity.lattice.plan:
  it: Forma in pianta
  en: Shape in plan
value.lattice.plan.square:
  it: quadrata
  en: square
value.lattice.plan.rectangular:
  it: rettangolare
  en: rectangular
value.lattice.plan.triangular:
  it: triangolare
  en: triangular
value.lattice.plan.plane:
  it: traliccio piano
  en: plane lattice
quantity.lattice.members:
  it: Aste
  en: Members
value.lattice.members.round:
  it: a sezione circolare
  en: round
value.lattice.members.flat:
  it: a sezione non circolare
  en: flat-sided
value.lattice.members.mixed:
  it: di sezioni miste
  en: mixed
quantity.lattice.top:
  it: Sommità del tronco
  en: Top of the panel
quantity.lattice.face_width:
  it: Larghezza della faccia
  en: Width of the face
quantity.lattice.face_top_width:
  it: Larghezza della faccia in sommità
  en: Width of the face at the top
quantity.lattice.face_depth:
  it: Larghezza della faccia laterale
  en: Width of the side face
quantity.lattice.face_top_depth:
  it: Larghezza della faccia laterale in sommità
  en: Width of the side face at the top
quantity.lattice.phi:
  it: Rapporto di solidità
  en: Solidity
quantity.lattice.phi_side:
  it: Rapporto di solidità della faccia laterale
  en: Solidity of the side face
quantity.lattice.phi_min:
  it: Minimo rapporto di solidità
  en: Least solidity
quantity.lattice.S:
  it: Area racchiusa dal contorno della faccia
  en: Area inside the outline of the face
quantity.lattice.S_p:
  it: Area piena della faccia
  en: Solid area of the face
quantity.lattice.S_side:
  it: Area racchiusa dal contorno della faccia laterale
  en: Area inside the outline of the side face
quantity.lattice.S_p_side:
  it: Area piena della faccia laterale
  en: Solid area of the side face
quantity.lattice.S_p_max:
  it: Area piena della faccia maggiore
  en: Solid area of the greater face
quantity.lattice.c_finer:
  it: Coefficiente di forza del metodo di confronto
  en: Force coefficient of the finer method
quantity.lattice.C_1:
  it: Prima costante del metodo di confronto
  en: First constant of the finer method
quantity.lattice.C_2:
  it: Seconda costante del metodo di confronto
  en: Second constant of the finer method
quantity.lattice.beta:
  it: Angolo tra la diagonale e l’asse $X$
  en: Angle between the diagonal and the $X$ axis
quantity.lattice.f_X:
  it: Carico per metro lungo $X$
  en: Load per metre along $X$
quantity.lattice.f_Y:
  it: Carico per metro lungo $Y$
  en: Load per metre along $Y$
quantity.lattice.F_X:
  it: Forza lungo $X$
  en: Force along $X$
quantity.lattice.F_Y:
  it: Forza lungo $Y$
  en: Force along $Y$
