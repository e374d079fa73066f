# What each step that several kinds of structure share is, and their warnings.
quantity.c_pe:
  it: Coefficiente di pressione esterna globale
  en: Global external pressure coefficient
quantity.c_pe_10:
  it: Coefficiente di pressione locale, per 10 m² o più
  en: Local pressure coefficient, for 10 m² or more
quantity.c_pe_1:
  it: Coefficiente di pressione locale, per 1 m² o meno
  en: Local pressure coefficient, for 1 m² or less
quantity.c_F:
  it: Coefficiente di forza
  en: Force coefficient
quantity.c_d:
  it: Coefficiente dinamico
  en: Dynamic factor
quantity.base_shear:
  it: Taglio alla base dovuto alle pressioni
  en: Base shear from pressures
quantity.load.length:
  it: Lunghezza
  en: Length
quantity.load.width:
  it: Larghezza
  en: Width
quantity.load.height:
  it: Altezza
  en: Height
quantity.load.eaves:
  it: Altezza alla gronda
  en: Height to the eaves
quantity.load.roof:
  it: Copertura
  en: Roof
value.load.roof.flat:
  it: piana
  en: flat
value.load.roof.monopitch:
  it: a falda singola
  en: mono-pitch
value.load.roof.duopitch:
  it: a doppia falda
  en: duo-pitch
value.load.roof.hipped:
  it: a padiglione
  en: hipped
value.load.roof.vault:
  it: a volta
  en: vault
quantity.load.pitch:
  it: Inclinazione della copertura
  en: Pitch of the roof
quantity.load.trough:
  it: Falde a compluvio
  en: Slopes that form a trough
quantity.load.h_p:
  it: Altezza del parapetto
  en: Height of the parapet
quantity.load.h:
  it: Quota di sommità
  en: Height of the top
quantity.load.h_0:
  it: Quota del compluvio
  en: Height of the valley
quantity.load.b:
  it: Dimensione ortogonale al vento
  en: Width across the wind
quantity.load.d:
  it: Dimensione parallela al vento
  en: Depth along the wind
quantity.load.alpha:
  it: Inclinazione della falda, positiva se sale nel verso del vento
  en: Pitch, positive if it rises downwind
quantity.load.l_zone:
  it: Estensione della zona
  en: Extent of the zone
quantity.load.present:
  it: La zona esiste
  en: The zone exists
quantity.load.z_e:
  it: Altezza di riferimento
  en: Reference height
quantity.load.p_net:
  it: Pressione netta
  en: Net pressure
quantity.load.surface:
  it: Superficie, per l’attrito
  en: Surface, for friction
value.load.surface.smooth:
  it: liscia
  en: smooth
value.load.surface.rough:
  it: scabra
  en: rough
value.load.surface.very_rough:
  it: molto scabra
  en: very rough
quantity.load.c_fr:
  it: Coefficiente di attrito
  en: Friction coefficient
quantity.load.A_fr:
  it: Area soggetta ad attrito
  en: Area that takes friction
quantity.load.p_f:
  it: Azione tangente
  en: Friction stress
quantity.load.F_fr:
  it: Forza di attrito
  en: Friction force
quantity.load.ground:
  it: Quota inferiore, nulla al piede
  en: Lower level, which is 0 at the foot
quantity.load.boundary:
  it: Quota di separazione, $z_a$ o $z_b$ nelle tabelle
  en: Dividing level, $z_a$ or $z_b$ in the tables
quantity.load.count:
  it: Numero di parti calcolate
  en: Number of parts worked
quantity.load.A:
  it: Area di riferimento
  en: Reference area
quantity.load.z_G:
  it: Quota del baricentro
  en: Height of the centroid
quantity.load.F:
  it: Forza
  en: Force
quantity.load.F_x:
  it: Forza orizzontale sulla copertura
  en: Horizontal force on the roof
quantity.load.F_z:
  it: Forza verticale sulla copertura, positiva verso l’alto
  en: Vertical force on the roof, positive upwards
quantity.load.V_z:
  it: Taglio alla quota inferiore $z_a$
  en: Shear at the lower level $z_a$
quantity.load.M_z:
  it: Momento alla quota inferiore $z_a$
  en: Moment at the lower level $z_a$
quantity.load.M:
  it: Momento ribaltante alla base
  en: Overturning moment at the base
quantity.load.U_max:
  it: Sollevamento massimo
  en: Greatest uplift
quantity.load.U_min:
  it: Sollevamento minimo, negativo se verso il basso
  en: Least uplift, negative if downwards
quantity.load.base_height:
  it: Quota del piede dal suolo
  en: Height of the foot above the ground
quantity.load.z_w:
  it: Altezza dal suolo
  en: Height above the ground
quantity.load.M_t:
  it: Momento torcente alla base
  en: Torque at the base
quantity.load.n:
  it: Frequenza propria
  en: Natural frequency
quantity.load.xi:
  it: Rapporto di smorzamento strutturale
  en: Structural damping ratio
quantity.load.z_s:
  it: Altezza di riferimento del coefficiente dinamico
  en: Reference height of the dynamic factor
quantity.load.B2:
  it: Fattore di risposta quasi statica
  en: Background factor
quantity.load.f_L:
  it: Frequenza ridotta
  en: Reduced frequency
quantity.load.S_L:
  it: Densità spettrale adimensionale della turbolenza
  en: Normalised spectral density of the turbulence
quantity.load.eta_h:
  it: Frequenza ridotta sull’altezza
  en: Reduced frequency over the height
quantity.load.eta_b:
  it: Frequenza ridotta sulla larghezza
  en: Reduced frequency over the width
quantity.load.R_h:
  it: Ammettenza aerodinamica sull’altezza
  en: Aerodynamic admittance over the height
quantity.load.R_b:
  it: Ammettenza aerodinamica sulla larghezza
  en: Aerodynamic admittance over the width
quantity.load.R2:
  it: Fattore di risposta risonante
  en: Resonant response factor
quantity.load.nu:
  it: Frequenza attesa della risposta
  en: Up-crossing frequency of the response
quantity.load.s:
  it: Termine principale del fattore di picco
  en: Leading term of the peak factor
quantity.load.g:
  it: Fattore di picco
  en: Peak factor
quantity.load.z_v:
  it: Quota di massimo spostamento del modo
  en: Level at which the mode moves most
quantity.load.b_v:
  it: Diametro alla quota del modo
  en: Diameter at the mode’s level
quantity.load.mass:
  it: Massa equivalente per unità di lunghezza
  en: Equivalent mass per length
quantity.load.St:
  it: Numero di Strouhal
  en: Strouhal number
quantity.load.v_cr:
  it: Velocità critica di distacco dei vortici
  en: Critical velocity of vortex shedding
quantity.load.vortex:
  it: Distacco dei vortici
  en: Vortex shedding
value.load.vortex.assess:
  it: da valutare
  en: to be assessed
value.load.vortex.clear:
  it: non critico
  en: not critical
quantity.load.Sc:
  it: Numero di Scruton
  en: Scruton number
quantity.load.scruton:
  it: Sensibilità al distacco dei vortici
  en: Sensitivity to vortex shedding
value.load.scruton.mild:
  it: modesta
  en: mild
value.load.scruton.sensitive:
  it: significativa
  en: marked
value.load.scruton.dangerous:
  it: potenzialmente pericolosa
  en: potentially dangerous

warning.low_dynamic_factor:
  it: '{structure}: il coefficiente dinamico imposto, {c_d}, è **minore di 1** e riduce le azioni: va giustificato.'
  en: '{structure}: the given dynamic factor of {c_d} is **below 1** and lowers the loads: it needs justifying.'
warning.small_pitch:
  it: '{structure}: l’inclinazione della copertura è di soli {pitch}. **Se si intendeva una pendenza**, va scritta in percentuale, ad esempio 30 %.'
  en: '{structure}: the pitch of the roof is only {pitch}. **If a slope was meant**, write it in per cent, such as 30 %.'
warning.mode_below_the_first:
  it: '{structure}, modo {mode}: la sua frequenza, {n}, **è inferiore a quella del primo modo**, {first}. Controllare entrambe: il calcolo assume che il primo modo sia il più basso.'
  en: '{structure}, mode {mode}: its frequency of {n} **is below that of the first mode**, {first}. Check both: the calculation takes the first mode to be the lowest.'
warning.vortex_no_mass:
  it: '{structure}, modo {mode}: la velocità critica, {v_cr}, è inferiore alla velocità media del caso aeroelastico, {v_m}. **Il distacco dei vortici va valutato, ma manca la massa equivalente per metro**, che comprende rivestimenti e accessori: senza di essa non si calcolano il numero di Scruton, l’ampiezza e le forze.'
  en: '{structure}, mode {mode}: the critical velocity of {v_cr} is below the aeroelastic case’s mean velocity of {v_m}. **Vortex shedding must be assessed, but the equivalent mass per metre is not given**; it includes any lining and fittings. Without it there is no Scruton number, amplitude or force.'
warning.vortex_no_mass.hint:
  it: 'Indicare mass, con damping.'
  en: 'Give mass, with damping.'
warning.vortex_mild:
  it: '{structure}, modo {mode}: la velocità critica, {v_cr}, è inferiore alla velocità media del caso aeroelastico, {v_m}. **Il distacco dei vortici va valutato**; con $Sc$ = {Sc} gli effetti sono di norma modesti.'
  en: '{structure}, mode {mode}: the critical velocity of {v_cr} is below the aeroelastic case’s mean velocity of {v_m}. **Vortex shedding must be assessed**; with $Sc$ = {Sc} it is usually mild.'
warning.vortex_sensitive:
  it: '{structure}, modo {mode}: la velocità critica, {v_cr}, è inferiore alla velocità media del caso aeroelastico, {v_m}. **Il distacco dei vortici va valutato**; con $Sc$ = {Sc} vanno verificate resistenza e fatica.'
  en: '{structure}, mode {mode}: the critical velocity of {v_cr} is below the aeroelastic case’s mean velocity of {v_m}. **Vortex shedding must be assessed**; with $Sc$ = {Sc}, check strength and fatigue.'
warning.vortex_dangerous:
  it: '{structure}, modo {mode}: la velocità critica, {v_cr}, è inferiore alla velocità media del caso aeroelastico, {v_m}. **Con $Sc$ = {Sc} il distacco dei vortici è potenzialmente pericoloso** e va valutato.'
  en: '{structure}, mode {mode}: the critical velocity of {v_cr} is below the aeroelastic case’s mean velocity of {v_m}. **With $Sc$ = {Sc}, vortex shedding is potentially dangerous** and must be assessed.'
quantity.load.origin:
  it: Origine degli assi
  en: Origin of the axes
quantity.load.X:
  it: Coordinata lungo l’asse $X$
  en: Position along the $X$ axis
quantity.load.Y:
  it: Coordinata lungo l’asse $Y$
  en: Position along the $Y$ axis
quantity.load.X_c:
  it: Coordinata $X$ del centro della pianta
  en: Centre of the plan, in $X$
quantity.load.Y_c:
  it: Coordinata $Y$ del centro della pianta
  en: Centre of the plan, in $Y$
quantity.load.Z_c:
  it: Quota media della copertura
  en: Mean height of the roof
quantity.load.R_X:
  it: Risultante lungo $X$, con l’eventuale attrito
  en: Resultant along $X$, with any friction
quantity.load.R_Y:
  it: Risultante lungo $Y$, con l’eventuale attrito
  en: Resultant along $Y$, with any friction
quantity.load.M_X:
  it: Momento attorno all’asse $X$
  en: Moment about the $X$ axis
quantity.load.M_Y:
  it: Momento attorno all’asse $Y$
  en: Moment about the $Y$ axis
quantity.load.M_Z:
  it: Momento torcente alla base
  en: Torque at the base
quantity.load.f:
  it: Forza per unità di lunghezza
  en: Load per metre
