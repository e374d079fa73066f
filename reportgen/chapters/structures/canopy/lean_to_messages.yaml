# A canopy fixed to a wall: its pages and its steps.
source.nen:
  it: NEN-EN 1991-1-4/NB, appendice nazionale olandese all’Eurocodice 1, Azioni del vento.
  en: NEN-EN 1991-1-4/NB, the Dutch national annex to Eurocode 1, Wind actions.
source.nen.known:
  it: Nota agli autori del programma attraverso un solo programma pubblico che la applica.
  en: Known to the program’s authors through one public program for it, and no other source.

structures.lean_to:
  it: '{name}: pensilina addossata a un edificio'
  en: '{name}: lean-to canopy'
structures.lean_to.shape:
  it: Pensilina lunga $L$ = {length} lungo la parete, sporgente $W$ = {width} e alta $H$ = {height} al bordo esterno; {roof}. L’edificio è alto $h_b$ = {building}. Le pressioni sono nette, ortogonali alla falda e positive verso il basso.
  en: A canopy $L$ = {length} along the wall, projecting $W$ = {width}, and $H$ = {height} high at its outer edge, with {roof}. The building is $h_b$ = {building} high. Pressures are net, normal to the roof, and positive downwards.
structures.lean_to.source:
  it: 'I coefficienti sono quelli dell’**appendice nazionale olandese** a EN 1991-1-4, nota da una sola fonte: la Circolare tratta le tettoie isolate. La zona A è una fascia a ciascuna delle due estremità; B è il resto.'
  en: 'The coefficients are those of the **Dutch national annex** to EN 1991-1-4, known from one source: the Circolare treats free-standing canopies. Zone A is a strip at each of the two ends, and B is the rest.'
structures.lean_to.slope:
  it: 'La tabella è per pensiline orizzontali; per convenzione la si usa fino a 10°, con la quota più sfavorevole: il bordo esterno per il carico verso il basso, l’attacco alla parete per quello verso l’alto.'
  en: 'The table is for level canopies. By convention it is used up to 10°, with the worse height: the outer edge for the downward load, and the edge on the wall for the upward one.'
structures.lean_to.wall:
  it: Azioni sulla parete
  en: Loads on the wall
structures.lean_to.wall.rules:
  it: A sbalzo, la parete riceve tutta la forza e il suo momento attorno alla linea di attacco. Con pilastri sotto il bordo esterno e una cerniera alla parete, il momento è nullo e la forza verticale si ripartisce. È svolto il carico verso l’alto; entrambi i casi sono nella sintesi.
  en: As a cantilever, the canopy puts its whole force on the wall, with its moment about the line of the fixings. With posts under the outer edge and a hinge at the wall, there is no moment and the vertical force is shared. The upward load is worked here; the summary has both.
structures.axes.lean_to:
  it: 'Gli assi partono dalla quota del piede, sotto un angolo esterno: $X$ verso la parete, $Y$ lungo la parete, $Z$ verso l’alto. Le pressioni valgono per ogni direzione del vento; Θ è quella dell’attrito.'
  en: 'The axes start at the level of the foot, under an outer corner: $X$ towards the wall, $Y$ along it, $Z$ upwards. The pressures hold for any direction of the wind; Θ is that of the friction.'
structures.summary.lean_to:
  it: 'Il momento è attorno alla linea di attacco e, diviso per il braccio di ancoraggi o tiranti, ne dà la trazione. La zona A è a **entrambe le estremità**. Ogni caso di carico comprende anche l’attrito lungo la parete, ±{F_fr}, con un momento in pianta di ±{T}. I coefficienti sono dell’appendice nazionale olandese a EN 1991-1-4.'
  en: 'The moment is about the line of the fixings; divided by the lever arm of the anchors or ties, it gives their pull. Zone A is at **both ends**. Either case also has friction along the wall, ±{F_fr}, with a moment in plan of ±{T}. The coefficients are from the Dutch national annex to EN 1991-1-4.'
structures.assumption.lean_to:
  it: '{name}: le zone sono caricate insieme, con lo stesso segno; l’attrito agisce sulle due facce, parallelo alla parete (convenzione).'
  en: '{name}: the zones are loaded together, with one sign; friction acts on both faces, parallel to the wall (convention).'
structures.not_assessed.lean_to:
  it: 'Pensiline addossate: chiusure laterali; vento su pilastri e velette; picchi su aree minori di una zona; sforzi in tiranti e ancoraggi, che seguono dal momento e dal loro braccio.'
  en: 'Lean-to canopies: closed sides; wind on posts and fascias; peaks on areas smaller than a zone; the forces in ties and anchors, which follow from the moment and their lever arm.'

structures.figure.lean_to:
  it: '{name}: forza verticale totale, zone e pressioni nette. In grigio la parete'
  en: '{name}: total vertical force, zones and net pressures. The wall is grey'
structures.drawing.section_at_wall:
  it: Sezione
  en: Section
structures.drawing.h_b:
  it: $h_b$ = {value}
  en: $h_b$ = {value}

structures.table.lean_to_entries:
  it: '{name}: coefficienti tabellati nelle due righe più vicine, a e b'
  en: '{name}: tabulated coefficients in the two nearest rows, a and b'
structures.table.lean_to_coefficients:
  it: '{name}: coefficienti di pressione netta, verso il basso (+) e verso l’alto (−)'
  en: '{name}: net pressure coefficients, downward (+) and upward (−)'
structures.table.lean_to_wall:
  it: '{name}: azioni totali, **positive verso il basso**, a sbalzo oppure con pilastri al bordo esterno'
  en: '{name}: total loads, **positive downwards**, as a cantilever or with posts at the outer edge'
structures.table.lean_to_signs:
  it: ', **positive verso il basso**'
  en: ', **positive downwards**'
structures.column.lean_to.coefficient:
  it: Coefficiente
  en: Coefficient
structures.column.lean_to.r_a:
  it: $r_h$, riga a
  en: $r_h$, row a
structures.column.lean_to.r_b:
  it: $r_h$, riga b
  en: $r_h$, row b
structures.column.lean_to.A_a:
  it: Zona A, a
  en: Zone A, a
structures.column.lean_to.A_b:
  it: Zona A, b
  en: Zone A, b
structures.column.lean_to.B_a:
  it: Zona B, a
  en: Zone B, a
structures.column.lean_to.B_b:
  it: Zona B, b
  en: Zone B, b
structures.column.lean_to.c_deep:
  it: $c_p_I$, $r_W$ ≤ 1
  en: $c_p_I$, $r_W$ ≤ 1
structures.column.lean_to.c_shallow:
  it: $c_p_II$, $r_W$ ≥ 3,5
  en: $c_p_II$, $r_W$ ≥ 3.5
structures.column.lean_to.length:
  it: Lunghezza
  en: Length
structures.column.lean_to.p:
  it: $p$
  en: $p$
structures.column.lean_to.v:
  it: 'Mensola: taglio $v$'
  en: Cantilever’s shear $v$
structures.column.lean_to.n:
  it: Trazione $n$
  en: Pull $n$
structures.column.lean_to.m:
  it: 'Mensola: momento $m$'
  en: Cantilever’s moment $m$
structures.column.lean_to.V:
  it: 'Mensola: taglio'
  en: Cantilever’s shear
structures.column.lean_to.N:
  it: Trazione $N_w$
  en: Pull $N_w$
structures.column.lean_to.M:
  it: 'Mensola: momento'
  en: Cantilever’s moment
structures.column.lean_to.V_propped:
  it: 'Con pilastri: alla parete'
  en: 'With posts: on the wall'
structures.column.lean_to.V_posts:
  it: 'Con pilastri: ai pilastri'
  en: 'With posts: on the posts'

quantity.load.sloping:
  it: Falda inclinata
  en: The roof slopes
quantity.load.height_share:
  it: Rapporto tra le altezze della pensilina e dell’edificio
  en: Ratio of the canopy’s height to the building’s
quantity.load.reach_ratio:
  it: Rapporto tra altezza e sporgenza
  en: Ratio of height to projection
quantity.load.c_deep:
  it: Coefficiente per $r_W$ ≤ 1
  en: Coefficient for $r_W$ ≤ 1
quantity.load.c_shallow:
  it: Coefficiente per $r_W$ ≥ 3,5
  en: Coefficient for $r_W$ ≥ 3.5
quantity.load.v_wall:
  it: Taglio verticale, per metro di parete
  en: Vertical shear, per metre of wall
quantity.load.n_wall:
  it: Trazione ortogonale alla parete, per metro
  en: Pull normal to the wall, per metre
quantity.load.m_wall:
  it: Momento di incastro, per metro di parete
  en: Fixing moment, per metre of wall
quantity.load.V_wall:
  it: Forza verticale totale
  en: Total vertical force
quantity.load.N_wall:
  it: Trazione totale ortogonale alla parete
  en: Total pull normal to the wall
quantity.load.M_wall:
  it: Momento di incastro totale
  en: Total fixing moment
quantity.load.T_wall:
  it: Momento in pianta dell’attrito, alla parete
  en: Moment in plan of the friction, at the wall
quantity.load.V_posts:
  it: Forza verticale sugli eventuali pilastri
  en: Vertical force on any posts
quantity.load.V_propped:
  it: Forza verticale sulla parete, con pilastri
  en: Vertical force on the wall, with posts
