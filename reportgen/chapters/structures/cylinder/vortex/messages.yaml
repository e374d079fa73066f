# The pages and warnings of a cylinder's across-wind vibration and ovalling.

# Amplitude
structures.shedding:
  it: Ampiezza delle vibrazioni trasversali
  en: Amplitude of across-wind vibration
structures.shedding.scope:
  it: Le NTC 2018 (§3.3.10) lasciano al progettista la scelta del metodo. Si usa l’Appendice E, informativa, di EN 1991-1-4, con i valori raccomandati e i profili del vento del sito; non sono state usate l’Appendice nazionale né le appendici della CNR-DT 207. L’ampiezza è calcolata se la richiede EN ($h$/$b_v$ > 6 e $v_cr$ ≤ $v_max$) oppure la Circolare.
  en: NTC 2018 (§3.3.10) leaves the choice of method to the designer. The informative Annex E of EN 1991-1-4 is used, with its recommended values and the site’s wind profiles; the Italian National Annex and the appendices of CNR-DT 207 were not used. The amplitude is worked if either EN ($h$/$b_v$ > 6 and $v_cr$ ≤ $v_max$) or the Circolare asks for it.
structures.shedding.two_velocities:
  it: 'Le velocità critiche differiscono dalle precedenti perché i metodi di EN vanno usati con il loro $St$, e non con quello della Circolare.'
  en: 'The critical velocities differ from those above because EN’s methods go with EN’s $St$, and not with the Circolare’s.'
structures.shedding.mode.title:
  it: Modo {mode}
  en: Mode {mode}
structures.shedding.mode:
  it: 'Alla quota di {z} la sezione è larga {b} e, nel caso di progetto, $v_m$ = {v_m}.'
  en: 'At a height of {z} the section is {b} wide and, in the design case, $v_m$ = {v_m}.'
structures.shedding.required.en:
  it: Poiché $h$/$b_v$ > 6 e $v_cr$ ≤ $v_max$, EN richiede il calcolo dell’ampiezza, qualunque sia l’esito del criterio della Circolare.
  en: Since $h$/$b_v$ > 6 and $v_cr$ ≤ $v_max$, EN asks for the amplitude, whatever the Circolare’s criterion gives.
structures.shedding.required.circolare:
  it: EN non richiede il calcolo dell’ampiezza, ma lo richiede il criterio della Circolare.
  en: EN does not ask for the amplitude, but the Circolare’s criterion does.
structures.shedding.required.neither:
  it: Né EN né la Circolare richiedono il calcolo dell’ampiezza.
  en: Neither EN nor the Circolare asks for the amplitude.
structures.shedding.not_covered:
  it: '**L’ampiezza non è valutata**: il modo è fuori dal campo del metodo (si vedano le avvertenze).'
  en: '**The amplitude is not assessed**: the mode is outside the method’s range (see the warnings).'
structures.shedding.method_1:
  it: 'Metodo 1: risonanza su una lunghezza di correlazione'
  en: 'Method 1: resonance over a correlation length'
structures.shedding.method_1.wind:
  it: 'A questa quota $v_m$ = {v_m}. La lunghezza di correlazione dipende dall’ampiezza: si riporta l’ultima iterazione.'
  en: At this height $v_m$ = {v_m}. The correlation length depends on the amplitude, and the last pass of the iteration is shown.
structures.shedding.settled:
  it: 'L’iterazione è a convergenza: partendo da $lambda_j$ = {L_b} si ritrova $lambda_j''$ = {L_next}.'
  en: 'The iteration has settled: the pass starts from $lambda_j$ = {L_b} and returns $lambda_j''$ = {L_next}.'
structures.shedding.method_2:
  it: 'Metodo 2: risposta autolimitata'
  en: 'Method 2: self-limiting response'
structures.shedding.method_2.scope:
  it: Si assume flusso non turbolento, a favore di sicurezza. Quando $t$ scende sotto 1 il distacco dei vortici si sincronizza con il moto (lock-in) e l’ampiezza cresce bruscamente; $xi_min$ è lo smorzamento per cui $t$ = 1, con $m_e$ = {mass}. $C_c$, $c_2$ e $k_p$ provengono ciascuno da una sola fonte secondaria.
  en: Smooth flow is assumed, which is safe. As $t$ falls below 1 the shedding locks in to the motion, and the amplitude rises steeply; $xi_min$ is the damping at which $t$ = 1, with $m_e$ = {mass}. $C_c$, $c_2$ and $k_p$ each rest on one secondary source.
structures.shedding.method_2.no_cut_off:
  it: 'Il metodo 1 dà zero perché la velocità critica è troppo alta per il vento di progetto. Il metodo 2 non dipende dalla velocità del vento: dà l’ampiezza che si ha se la velocità critica è raggiunta, cosa che il criterio che ha richiesto il calcolo non esclude.'
  en: 'Method 1 gives zero because the critical velocity is too high for the design wind. Method 2 does not depend on the wind speed: it gives the amplitude if the critical velocity is reached, which the criterion that asked for it does not rule out.'
structures.shedding.rearranged:
  it: poiché $c_1$ < 0, la radice è riscritta in forma equivalente, senza differenze di numeri quasi uguali
  en: since $c_1$ < 0, the root is in an equivalent form that subtracts no nearly equal numbers
structures.shedding.method_2.stepped:
  it: '**Non valutato**: il metodo vale per fusti di larghezza regolare, e questo ha salti di sezione.'
  en: '**Not assessed**: the method is for a shaft of regular width, and this one’s section has steps.'
structures.shedding.method_2.oblong:
  it: '**Non valutato**: il metodo vale solo per sezioni circolari o quadrate.'
  en: '**Not assessed**: the method is only for circular and square sections.'
structures.shedding.oblong:
  it: La Circolare dà il numero di Strouhal del cerchio e del quadrato; per questo rettangolo si usa quello di EN 1991-1-4, con la sezione in sommità.
  en: The Circolare gives the Strouhal number of a circle and of a square; this rectangle takes that of EN 1991-1-4, with its section at the top.
structures.shedding.higher:
  it: Si usa il solo metodo 1, con la forma modale di una mensola uniforme e $K_w$ al suo valore massimo; il metodo 2 vale solo per il primo modo.
  en: Method 1 alone is used, with the mode shape of a uniform cantilever and $K_w$ at its greatest; method 2 is only for the first mode.
structures.shedding.forces:
  it: Forze d’inerzia e numero di cicli
  en: Inertia forces and number of cycles
structures.shedding.greater:
  it: Si assume l’ampiezza maggiore, quella del **metodo {method}**.
  en: The greater amplitude is taken, which is that of **method {method}**.
structures.shedding.chosen:
  it: 'Si assume il **metodo {method}**, per scelta del progettista. Motivazione: {reason}'
  en: '**Method {method}** is taken, by the designer’s choice. Reason: {reason}'
structures.shedding.forces.first:
  it: Le forze sono trasversali al vento, nei due versi; la forma modale è $z$/$h$ elevato a $zeta$ = {zeta}. Le forze formano un caso di carico a sé, senza $c_d$, da non sommare all’azione longitudinale.
  en: The forces act across the wind, either way; the mode shape is $z$/$h$ to the power $zeta$ = {zeta}. The forces are a load case of their own, with no $c_d$, and are not added to the along-wind load.
structures.shedding.case:
  it: 'Forze del caso {case}, dal modo {mode}'
  en: 'Forces of case {case}, from mode {mode}'
structures.shedding.segments:
  it: Nel caso {case} la forza d’inerzia di ogni concio è applicata alla quota della sua risultante.
  en: In case {case}, each segment’s inertia force acts at the level of its resultant.
structures.shedding.stretches:
  it: Nel caso {case} le forze d’inerzia seguono le masse indicate. Il fusto è diviso in fasce di massa uniforme; taglio e momento alla base sono quelli dell’ultima riga della tabella.
  en: In case {case} the inertia forces follow the given masses. The shaft is cut into stretches of uniform mass; the base shear and moment are those of the table’s last row.
structures.shedding.nodes:
  it: Nel caso {case} le forze del modo {mode} sono ripartite su nodi equidistanti con la regola della leva, che conserva il momento a ogni nodo. Le risultanti differiscono da $V_L$ e $M_L$ solo per l’arrotondamento dei coefficienti.
  en: In case {case}, the forces of mode {mode} are shared among evenly spaced nodes by the lever rule, which keeps the moment at every node. Their resultants differ from $V_L$ and $M_L$ only by the rounding of the factors.
structures.shedding.taken:
  it: '**di progetto**'
  en: '**design**'
structures.case.shedding:
  it: distacco dei vortici, modo {mode}, metodo {method}
  en: vortex shedding, mode {mode}, method {method}
structures.at.method:
  it: metodo {n}
  en: method {n}
structures.at.node:
  it: nodo {n}
  en: node {n}
structures.at.stretch:
  it: fascia {n}
  en: stretch {n}
changes.at.stretch:
  it: fascia
  en: stretch
changes.at.point_mass:
  it: massa concentrata
  en: point mass
changes.at.method:
  it: metodo
  en: method
changes.at.node:
  it: nodo
  en: node
structures.at.check.resonance:
  it: risonanza
  en: resonance
structures.at.check.lock_in:
  it: sincronizzazione
  en: lock-in
structures.at.check.ovalling:
  it: ovalizzazione
  en: ovalling

# Ovalling
structures.shedding.ovalling:
  it: Ovalizzazione
  en: Ovalling
structures.shedding.ovalling.scope:
  it: Il mantello è considerato lungo e privo di anelli di irrigidimento, con $E$ = {modulus}; $nu_p$ = {poisson}; $rho_s$ = {density}; $St$ = {St}. Le formule provengono da una sola fonte secondaria. Per convenzione si verifica la sommità di ogni tratto; la più sfavorevole è alla quota di {z}, con diametro {b}, $t_s$ = {thickness} e $v_m$ = {v_m}.
  en: The shell is taken as long and without stiffening rings, with $E$ = {modulus}, $nu_p$ = {poisson}, $rho_s$ = {density} and $St$ = {St}. The formulas rest on one secondary source. By convention the top of each section is checked; the worst is at a height of {z}, with a diameter of {b}, $t_s$ = {thickness} and $v_m$ = {v_m}.
structures.shedding.ovalling.verdict:
  it: 'L’ovalizzazione è esclusa se $v_max$ < $v_cr_o$. Il loro rapporto vale {ratio}: verifica **{outcome}**.'
  en: 'Ovalling is ruled out if $v_max$ < $v_cr_o$. Their ratio is {ratio}: the check is **{outcome}**.'

# The summary
structures.shedding.governs:
  it: '**{name}{along}: alla base governa il caso {case}**: taglio {V}, momento {M}.{remarks}'
  en: '**{name}{along}: case {case} governs at the base**: a shear of {V} and a moment of {M}.{remarks}'
structures.shedding.governs.apart:
  it: '**{name}{along}: alla base, per il momento governa il caso {case}**, con {M}; **per il taglio il caso {shear_case}**, con {V}.{remarks}'
  en: '**{name}{along}: at the base, case {case} governs the moment**, with {M}; **case {shear_case} governs the shear**, with {V}.{remarks}'
structures.shedding.governs.incomplete:
  it: ' **Ciò vale solo tra i casi calcolati**: una parte del distacco dei vortici non è valutata e può essere più gravosa.'
  en: ' **That holds only among the cases that were worked**: part of the vortex shedding is not assessed, and may be worse.'
structures.shedding.governs.along:
  it: '**{name}{along}: governa l’azione longitudinale**: per i modi indicati il distacco dei vortici non dà luogo a un caso di carico.{remarks}'
  en: '**{name}{along}: the along-wind load governs**: vortex shedding gives no load case for the given modes.{remarks}'
structures.shedding.governs.unknown:
  it: '**{name}{along}: non è stabilito quale azione governi**: una parte del distacco dei vortici non è valutata (si vedano le avvertenze).'
  en: '**{name}{along}: which load governs is not established**: part of the vortex shedding is not assessed (see the warnings).'
structures.shedding.governs.no_mass:
  it: '**{name}{along}: non è stabilito quale azione governi.** Il fusto può entrare in risonanza per distacco dei vortici, ma **manca la massa equivalente per metro**, senza la quale ampiezza e forze trasversali non sono calcolate. Possono superare di molto l’azione longitudinale che segue.'
  en: '**{name}{along}: which load governs is not established.** Vortex shedding can make the shaft resonate, but **its equivalent mass per metre is not given**, and without it the amplitude and the forces across the wind are not worked. They may far exceed the along-wind load below.'
structures.shedding.along:
  it: ', in direzione {axis}'
  en: ', along {axis}'
structures.shedding.governs.chosen:
  it: ' Per il primo modo il metodo {method} è una scelta del progettista.'
  en: ' For the first mode, method {method} is the designer’s choice.'
structures.shedding.governs.beside:
  it: ' La figura e la prima tabella che seguono riguardano la sola azione longitudinale.'
  en: ' The figure and the first table below are of the along-wind load alone.'
structures.shedding.checks.meaning:
  it: 'Risonanza e sincronizzazione non sono verifiche di resistenza: se non sono escluse, il fusto va progettato anche per i casi di distacco dei vortici.'
  en: 'Resonance and lock-in are not checks of strength: where they are not ruled out, the shaft must be designed for the cases of vortex shedding too.'
structures.shedding.check.resonance:
  it: Assenza di risonanza, modo {mode} (Circolare)
  en: No resonance, mode {mode} (Circolare)
structures.shedding.check.resonance_en:
  it: Assenza di risonanza, modo {mode} (EN)
  en: No resonance, mode {mode} (EN)
structures.shedding.check.lock_in:
  it: Assenza di sincronizzazione, modo 1
  en: No lock-in, mode 1
structures.shedding.check.amplitude:
  it: Ampiezza, modo {mode}
  en: Amplitude, mode {mode}
structures.shedding.check.any:
  it: Distacco dei vortici
  en: Vortex shedding
structures.shedding.check.no_mass:
  it: 'Distacco dei vortici (manca la massa)'
  en: 'Vortex shedding (the mass is not given)'
structures.shedding.check.in_direction:
  it: 'Θ = {theta}°. {what}'
  en: 'Θ = {theta}°. {what}'
structures.shedding.check.ovalling:
  it: Assenza di ovalizzazione (manca lo spessore)
  en: No ovalling (the thickness is not given)
structures.shedding.check.ovalling_at:
  it: Assenza di ovalizzazione, a {z}
  en: No ovalling, at {z}
structures.assumption.shedding:
  it: '{name}: per il distacco dei vortici il fusto è una mensola isolata, senza eliche o altri dispositivi aerodinamici.'
  en: '{name}: for vortex shedding, the shaft is a cantilever that stands alone, with no strakes or other aerodynamic devices.'
structures.assumption.shedding_life:
  it: '{name}: i cicli del distacco dei vortici sono contati su una vita di {life}.'
  en: '{name}: the cycles of vortex shedding are counted over a life of {life}.'
structures.assumption.shedding_mass:
  it: '{name}: le forze d’inerzia assumono la massa uniforme e pari a $m_e$; un piede più pesante aumenta taglio e momento.'
  en: '{name}: the inertia forces take the mass as uniform and equal to $m_e$; a heavier foot adds shear and moment.'
structures.assumption.shedding_taper:
  it: '{name}: per il metodo 2 un fusto rastremato senza salti è considerato di larghezza regolare, con la sezione in sommità (convenzione).'
  en: '{name}: for method 2, a tapered shaft without steps counts as of regular width, and takes its top section (convention).'
structures.assumption.modes_both_ways:
  it: '{name}: ogni modo superiore è considerato in entrambe le direzioni (convenzione).'
  en: '{name}: each higher mode is taken in both directions (convention).'
structures.not_assessed.member_vortices:
  it: Distacco dei vortici dove mancano la frequenza o il numero di Strouhal.
  en: Vortex shedding where the frequency or the Strouhal number is lacking.
structures.not_assessed.fatigue:
  it: Verifica a fatica; fenomeni aeroelastici non elencati tra le verifiche.
  en: The fatigue check; any aeroelastic effect that is not among the checks.
structures.not_assessed.cylinder_shell:
  it: 'Cilindri: {fittings}pressioni locali; cilindri in gruppo.'
  en: 'Cylinders: {fittings}local pressures; cylinders in groups.'

# Tables
structures.table.shedding:
  it: '{name}: ampiezza in sommità, forze alla base e cicli, per modo e per metodo'
  en: '{name}: amplitude at the top, forces at the base and cycles, by mode and method'
structures.table.shedding_summary:
  it: '{name}: distacco dei vortici, in direzione trasversale al vento'
  en: '{name}: vortex shedding, across the wind'
structures.table.shedding_segments:
  it: '{name}, caso {case}: forze d’inerzia; taglio e momento alla quota $z_a$'
  en: '{name}, case {case}: inertia forces; shear and moment at the level $z_a$'
structures.table.ovalling:
  it: '{name}: ovalizzazione in sommità di ogni tratto'
  en: '{name}: ovalling at the top of each section'
structures.column.shedding.mode:
  it: Modo
  en: Mode
structures.column.shedding.method:
  it: Metodo
  en: Method
structures.column.shedding.y:
  it: Ampiezza
  en: Amplitude
structures.column.shedding.F_h:
  it: Carico in sommità
  en: Load at the top
structures.column.shedding.V:
  it: Taglio alla base
  en: Base shear
structures.column.shedding.M:
  it: Momento alla base
  en: Base moment
structures.column.shedding.N:
  it: Cicli
  en: Cycles
structures.column.shedding.use:
  it: Valore
  en: Value
structures.column.shedding.section:
  it: Tratto
  en: Section
structures.column.shedding.z:
  it: Quota
  en: Level
structures.column.shedding.b:
  it: Diametro
  en: Diameter

# Warnings
warning.vortex_fatigue:
  it: '{structure}, modo {mode}: il distacco dei vortici dà un’ampiezza di {y} e un momento alla base di {M}. **Vanno verificate resistenza e fatica** per il caso {case}, con {N} cicli alterni, tra le sue forze e le opposte.'
  en: '{structure}, mode {mode}: vortex shedding gives an amplitude of {y} and a base moment of {M}. **Check strength and fatigue** under case {case}, for {N} cycles with a range of twice its forces.'
warning.vortex_lock_in:
  it: '{structure}: **per il metodo 2 il fusto va in sincronizzazione (lock-in)**. Per evitarla lo smorzamento, ora $xi$ = {xi}, deve superare {xi_lock}, ad esempio con uno smorzatore.'
  en: '{structure}: **by method 2 the shaft locks in**. To prevent that, its damping, now $xi$ = {xi}, must exceed {xi_lock}, for example with a damper.'
warning.vortex_lesser_method:
  it: '{structure}: **il metodo {method}, scelto dal progettista, dà l’ampiezza minore**: {y} contro {other}.'
  en: '{structure}: **method {method}, which the designer chose, gives the lesser amplitude**: {y} against {other}.'
warning.vortex_beyond_design_wind:
  it: '{structure}: la velocità critica, {v_cr}, è troppo alta per il vento di progetto e il metodo 1 dà zero. **Il metodo 2 non dipende dalla velocità del vento**: la sua ampiezza, {y}, si ha solo con un vento più raro di quello di progetto. È comunque il valore di progetto, salvo scelta motivata del metodo 1.'
  en: '{structure}: the critical velocity of {v_cr} is too high for the design wind, and method 1 gives zero. **Method 2 has no cut-off in wind speed**: its amplitude of {y} needs a wind rarer than the design one. It is still the design value, unless method 1 is chosen with a reason.'
warning.vortex_stepped:
  it: '{structure}: **il metodo 2 non è applicabile a un fusto con salti di sezione**, e il solo metodo 1 può sottostimare l’ampiezza di parecchie volte. La sincronizzazione richiede uno studio specialistico o prove in galleria del vento.'
  en: '{structure}: **method 2 does not cover a shaft whose section has steps**, and method 1 alone can understate the amplitude several times over. Lock-in needs a specialist study or a wind tunnel test.'
warning.vortex_oblong:
  it: '{structure}: **il metodo 2 non è applicabile a un rettangolo non quadrato**, e il solo metodo 1 può sottostimare l’ampiezza di parecchie volte. La sincronizzazione richiede uno studio specialistico o prove in galleria del vento.'
  en: '{structure}: **method 2 does not cover a rectangle that is not square**, and method 1 alone can understate the amplitude several times over. Lock-in needs a specialist study or a wind tunnel test.'
warning.vortex_no_strouhal:
  it: '{structure}: **il distacco dei vortici non è valutato**, e può essere determinante. Il numero di Strouhal è noto solo per il cerchio e per i rettangoli a spigoli vivi con $d$/$b$ tra 0,5 e 10: per questa sezione serve un valore documentato o uno studio specifico.'
  en: '{structure}: **vortex shedding is not assessed**, and it may govern. The Strouhal number is known only for a circle, and for sharp-cornered rectangles with $d$/$b$ from 0.5 to 10: this section needs a published value or a study of its own.'
warning.vortex_no_strouhal.hint:
  it: 'Indicare il valore in strouhal.'
  en: 'Give the value as strouhal.'
warning.vortex_section_not_covered:
  it: '{structure}, modo {mode}: **il modo può entrare in risonanza, ma l’ampiezza non è valutata**. I metodi usati valgono solo per sezioni circolari e rettangolari: servono dati sperimentali per questa sezione o uno studio specialistico.'
  en: '{structure}, mode {mode}: **the mode can resonate, but its amplitude is not assessed**. The methods used are only for circular and rectangular sections: test data for this section or a specialist study are needed.'
warning.vortex_mode_not_covered:
  it: '{structure}, modo {mode}: **il modo può entrare in risonanza, ma l’ampiezza non è valutata**. Il metodo copre solo il secondo e il terzo modo di una mensola di sezione e massa costanti, con spostamento massimo in sommità e frequenza almeno 3 e 9 volte la prima. Serve uno studio con la forma modale effettiva.'
  en: '{structure}, mode {mode}: **the mode can resonate, but its amplitude is not assessed**. The method covers only the second and third modes of a cantilever of one section and mass, which move most at the top, at 3 and 9 times the first frequency or more. A study with the true mode shape is needed.'
warning.vortex_supported:
  it: '{structure}, modo {mode}: **il modo può entrare in risonanza, ma l’ampiezza non è valutata**. I metodi usati valgono per una mensola isolata: fusti strallati, accoppiati o trattenuti in sommità richiedono uno studio specifico.'
  en: '{structure}, mode {mode}: **the mode can resonate, but its amplitude is not assessed**. The methods used are for a cantilever that stands alone: shafts that are guyed, coupled or held at the top need a study of their own.'
warning.ovalling:
  it: '{structure}: **il mantello può ovalizzarsi** alla quota di {z}, dove la velocità critica, {v_cr}, non supera {v_reach}. EN non dà l’ampiezza: servono anelli di irrigidimento, uno spessore maggiore o uno studio specifico.'
  en: '{structure}: **the shell can oval** at a height of {z}, where the critical velocity of {v_cr} does not exceed {v_reach}. EN gives no amplitude: stiffening rings, a thicker shell or a study are needed.'
