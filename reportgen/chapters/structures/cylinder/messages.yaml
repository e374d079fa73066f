# The pages of a cylinder, what its own steps are, and its warnings.
structures.summary.shaft_alone:
  it: '**Le azioni sono quelle sul solo fusto.** Vanno sommate quelle su proiettori, antenne, scale, passerelle e ogni altro accessorio, che possono essere prevalenti.'
  en: '**These loads are on the bare shaft.** Add those on floodlights, antennas, ladders, platforms and any other fitting, which may be the greater part.'
structures.summary.shaft_laden:
  it: 'Le risultanti alla base **comprendono gli accessori elencati**. Le loro forze si applicano in aggiunta al carico sul fusto.'
  en: 'The resultants at the base **include the listed attachments**. Apply their forces as well as the load on the shaft.'

structures.cylinder.title.circle:
  it: '{name}: cilindro a sezione circolare'
  en: '{name}: circular cylinder'
structures.cylinder.common:
  it: Geometria ed effetto di estremità
  en: Shape and end effect
structures.cylinder.shape:
  it: Cilindro verticale isolato, alto $h$ = {h}, con scabrezza equivalente $k$ = {k}{finish}. Le azioni sono le stesse per ogni direzione del vento.
  en: An upright cylinder standing alone, $h$ = {h} high, with an equivalent roughness $k$ = {k}{finish}. The loads are the same for every wind direction.
structures.cylinder.finish:
  it: ' ({finish})'
  en: ' ({finish})'
structures.cylinder.segments:
  it: Azioni sui conci
  en: Loads on the segments
structures.cylinder.top:
  it: 'Per ogni concio l’altezza di riferimento è la sommità e il diametro è quello a metà altezza. Il calcolo è svolto per esteso per il concio più alto: $b$ = {b}; $z_e$ = {z_e}; $q_p$ = {q_p}.'
  en: 'Each segment has its reference height at its top, and its diameter at mid-height. The highest is worked in full: $b$ = {b}, $z_e$ = {z_e}, $q_p$ = {q_p}.'
structures.cylinder.sums:
  it: Sollecitazioni con gli accessori
  en: Internal forces with the attachments
structures.cylinder.bare:
  it: ' ($V_z$ e $M_z$ senza accessori)'
  en: ' ($V_z$ and $M_z$ without the attachments)'
structures.cylinder.in_annex:
  it: 'Le tabelle dei conci sono in allegato. Alla base si ha:'
  en: 'The tables of the segments are in the annex. At the base:'

structures.assumption.mean_diameter:
  it: '{name}: snellezza e coefficiente dinamico usano il diametro medio (convenzione).'
  en: '{name}: the slenderness and the dynamic factor take the mean diameter (convention).'

structures.not_assessed.fittings:
  it: 'carichi in testa e accessori; '
  en: 'head loads and fittings; '
structures.not_assessed.cylinder:
  it: 'Cilindri: {fittings}pressioni locali e ovalizzazione; cilindri in gruppo.'
  en: 'Cylinders: {fittings}local pressures and ovalling; cylinders in groups.'

structures.at.section:
  it: tratto {n}
  en: section {n}
structures.at.segment:
  it: concio {n}
  en: segment {n}

structures.table.segment_coefficients:
  it: '{name}: coefficienti di forza dei conci'
  en: '{name}: force coefficients of the segments'
structures.table.segments_in_brief:
  it: '{name}: carichi sui conci; sollecitazioni al piede di ciascuno{bare}'
  en: '{name}: loads on the segments; internal forces at the foot of each{bare}'
structures.table.segments:
  it: '{name}: forze sui conci, tra le quote $z_a$ e $z_b$; taglio e momento al piede di ciascuno'
  en: '{name}: forces on the segments, between the levels $z_a$ and $z_b$; shear and moment at the foot of each'

structures.column.segment:
  it: Concio
  en: Segment
structures.column.greatest_load:
  it: Carico massimo sul fusto
  en: Greatest load on the shaft
structures.column.greatest_load_at:
  it: Alle quote [m]
  en: At heights [m]
structures.column.top_load:
  it: Carico in sommità
  en: Load at the top

structures.figure.cylinder:
  it: '{name}: conci e carico'
  en: '{name}: segments and load'

structures.drawing.D.widest:
  it: $D_max$ = {value}
  en: $D_max$ = {value}
structures.drawing.D.top:
  it: $D_top$ = {value}
  en: $D_top$ = {value}
structures.drawing.D:
  it: $D$ = {value}
  en: $D$ = {value}

quantity.load.diameter:
  it: Diametro esterno al piede
  en: Outer diameter at the foot
quantity.load.top_diameter:
  it: Diametro esterno in sommità
  en: Outer diameter at the top
quantity.load.segments:
  it: Numero di conci di ogni tratto
  en: Number of segments in each section
quantity.load.finish:
  it: Finitura superficiale
  en: Surface finish
value.load.finish.glass:
  it: vetro
  en: glass
value.load.finish.polished_metal:
  it: metallo lucidato
  en: polished metal
value.load.finish.fine_paint:
  it: vernice liscia
  en: fine paint
value.load.finish.spray_paint:
  it: vernice a spruzzo
  en: spray paint
value.load.finish.bright_steel:
  it: acciaio lucido
  en: bright steel
value.load.finish.cast_iron:
  it: ghisa
  en: cast iron
value.load.finish.galvanised_steel:
  it: acciaio zincato
  en: galvanised steel
value.load.finish.smooth_concrete:
  it: calcestruzzo liscio
  en: smooth concrete
value.load.finish.planed_wood:
  it: legno piallato
  en: planed wood
value.load.finish.rough_concrete:
  it: calcestruzzo grezzo
  en: rough concrete
value.load.finish.sawn_wood:
  it: legno segato
  en: sawn wood
value.load.finish.rust:
  it: ruggine
  en: rust
value.load.finish.brickwork:
  it: muratura di mattoni
  en: brickwork
quantity.load.k:
  it: Scabrezza equivalente
  en: Equivalent roughness
quantity.load.b_m:
  it: Diametro medio
  en: Mean diameter
quantity.load.kappa:
  it: Fattore di lunghezza
  en: Length factor
quantity.load.lambda_:
  it: Snellezza effettiva
  en: Effective slenderness
quantity.load.psi:
  it: Coefficiente di snellezza, per gli effetti di estremità
  en: End-effect factor
quantity.load.nu_air:
  it: Viscosità cinematica dell’aria
  en: Kinematic viscosity of air
quantity.load.v_p:
  it: Velocità di picco
  en: Peak velocity
quantity.load.Re:
  it: Numero di Reynolds
  en: Reynolds number
quantity.load.k_b:
  it: Scabrezza relativa
  en: Relative roughness
quantity.load.c_A:
  it: Ramo discendente della curva del coefficiente di forza
  en: Falling branch of the force coefficient’s curve
quantity.load.c_B:
  it: Ramo ascendente della curva del coefficiente di forza
  en: Rising branch of the force coefficient’s curve
quantity.load.c_f0:
  it: Coefficiente di forza per lunghezza infinita
  en: Force coefficient for an infinite length

warning.vortex_unscreened:
  it: '{structure}: **il distacco dei vortici non è valutato**, perché manca la frequenza propria; per un fusto snello può essere determinante.'
  en: '{structure}: **vortex shedding is not screened**, since no natural frequency is given; it may govern a slender shaft.'
warning.vortex_unscreened.hint:
  it: 'Indicare frequency, damping e mass.'
  en: 'Give frequency, damping and mass.'
structures.axes.cylinder:
  it: 'Gli assi partono dal centro della base: $X$ nel verso del vento, $Z$ verso l’alto.'
  en: 'The axes start at the centre of the base: $X$ with the wind, $Z$ upwards.'
structures.case.cylinder:
  it: azione longitudinale
  en: along-wind load
structures.table.along_the_wind:
  it: '{name}: sole azioni nella direzione del vento ($q_p$ = {q_p} a $z_e$ = {z_e})'
  en: '{name}: along-wind loads alone ($q_p$ = {q_p} at $z_e$ = {z_e})'
