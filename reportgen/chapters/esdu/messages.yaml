# Turbulence by ESDU 86010.
source.esdu86010:
  it: "ESDU 86010, Characteristics of atmospheric turbulence near the ground. Part III: variations in space and time for strong winds (neutral atmosphere). Ottobre 1986, con gli emendamenti da A a E (agosto 2001)."
  en: "ESDU 86010, Characteristics of atmospheric turbulence near the ground. Part III: variations in space and time for strong winds (neutral atmosphere). October 1986, with Amendments A to E (August 2001)."
source.esdu85020:
  it: "ESDU 85020, Characteristics of atmospheric turbulence near the ground. Part II: single point data for strong winds (neutral atmosphere). Revisione più recente (1993, 2001)."
  en: "ESDU 85020, Characteristics of atmospheric turbulence near the ground. Part II: single point data for strong winds (neutral atmosphere). Later revision (1993, 2001)."
source.esdu85020.known:
  it: "Nota attraverso programmi pubblici (windCalc, DynSys); i numeri delle equazioni sono quelli citati da windCalc."
  en: "Known through public programs (windCalc, DynSys); equation numbers are those that windCalc quotes."
source.esdu82026:
  it: "ESDU 82026, Strong winds in the atmospheric boundary layer. Part 1: hourly-mean wind speeds."
  en: "ESDU 82026, Strong winds in the atmospheric boundary layer. Part 1: hourly-mean wind speeds."
source.esdu82026.known:
  it: "Nota attraverso programmi pubblici; i numeri delle equazioni sono quelli citati da windCalc."
  en: "Known through public programs; equation numbers are those that windCalc quotes."

esdu.title:
  it: Turbolenza e coerenza secondo ESDU 86010
  en: Turbulence and coherence by ESDU 86010
esdu.summary:
  it: La velocità media oraria a 10 m è $V_10$ = **{v10}**, con $z_0$ = {z0}. Velocità di attrito $u_*_E$ = {u_star}; spessore dello strato limite $h$ = {h}. Le scale integrali hanno un’incertezza di circa ±25 %.
  en: The hourly mean speed at 10 m is $V_10$ = **{v10}**, with $z_0$ = {z0}. Friction velocity $u_*_E$ = {u_star}; depth of the boundary layer $h$ = {h}. The length scales are uncertain by about ±25 %.
esdu.summary.case:
  it: "Caso del vento nel sito: **{case}**, con $T_R$ = {T_R}."
  en: "Case of the site’s wind: **{case}**, with $T_R$ = {T_R}."
esdu.basis:
  it: Modello e convenzioni
  en: Model and conventions
esdu.basis.axes:
  it: L’asse $x$ è diretto come il vento medio, $y$ è trasversale, $z$ verticale; $u$, $v$ e $w$ sono le fluttuazioni lungo i tre assi. $V$ è la velocità media **oraria**. $^yL_u$ è la scala integrale della componente $u$ lungo $y$, e così le altre.
  en: The axis $x$ follows the mean wind, $y$ lies across it and $z$ points up; $u$, $v$ and $w$ are the gusts along them. $V$ is the **hourly** mean speed. $^yL_u$ is the integral length scale of $u$ along $y$, and so for the others.
esdu.basis.symbols:
  it: In questo capitolo $I_v$ è l’intensità della turbolenza laterale. L’intensità $I_v$ del vento nel sito corrisponde qui a $I_u$. La velocità di attrito $u_*_E$ è quella della media oraria, e differisce dalla $u_*$ degli altri modelli.
  en: In this chapter $I_v$ is the intensity of the lateral gusts. The $I_v$ of the wind at the site corresponds here to $I_u$. The friction velocity $u_*_E$ is that of the hourly mean, and differs from the $u_*$ of other models.
esdu.basis.revision:
  it: "Le grandezze in un punto seguono ESDU 82026 e la **revisione più recente (1993, 2001) di ESDU 85020**, scelta perché coeva a questa edizione di ESDU 86010. La revisione del 1985 dà scale diverse vicino al suolo: circa doppie a 10 m in aperta campagna."
  en: "The values at one point follow ESDU 82026 and the **later revision (1993, 2001) of ESDU 85020**, chosen as the contemporary of this edition of ESDU 86010. The revision of 1985 gives other scales near the ground: about twice as large at 10 m in open country."
esdu.basis.root:
  it: "$gamma$ è la **radice della coerenza**; la coerenza è $gamma^2$. La funzione di coerenza delle CNR-DT 207 va confrontata con $gamma$."
  en: "$gamma$ is the **root-coherence**; the coherence is $gamma^2$. The coherence function of CNR-DT 207 compares with $gamma$."
esdu.basis.phase:
  it: "La fase $theta$ è **positiva quando il primo punto è in anticipo** sul secondo: è in anticipo il punto sopravento, e così quello più alto. Scambiando i punti, $gamma$ non cambia e $theta$ cambia segno."
  en: "The phase $theta$ is **positive where the first point leads** the second: the upwind point leads, and so does the upper one. Swapping the points keeps $gamma$ and reverses $theta$."
esdu.basis.uncertainty:
  it: Le scale integrali hanno un’incertezza di circa **±25 %**. Le tabelle riportano anche i risultati con tutte le scale moltiplicate per $k$ = {low} e {high}; nelle figure la fascia grigia copre l’intero intervallo.
  en: The length scales are uncertain by about **±25 %**. The tables also give the results with every scale multiplied by $k$ = {low} and {high}; in the figures a grey band covers that whole range.
esdu.basis.short:
  it: "Le scale integrali hanno un’incertezza di circa **±25 %**: i valori per $k$ = {low} e {high} e le fasce grigie sono i risultati con tutte le scale moltiplicate per $k$. Sono svolte solo le formule principali; i valori intermedi sono nella traccia e nella relazione completa."
  en: "The length scales are uncertain by about **±25 %**: the values for $k$ = {low} and {high}, and the grey bands, are the results with every scale multiplied by $k$. Only the governing formulas are worked; the intermediate values are in the trace and in the full report."
esdu.rules:
  it: Le regole seguenti sono del programma e non di ESDU. A margine sono indicate come «convenzione».
  en: The following rules are the program’s and not ESDU’s. The margin marks them “convention”.
esdu.rule.link:
  it: Il passaggio dalla velocità di riferimento del sito, media su 10 minuti, alla media oraria $V_10$.
  en: The step from the site’s reference velocity, a 10-minute mean, to the hourly mean $V_10$.
esdu.rule.scale:
  it: La scala $^xL_u$ è imposta o corretta dal progettista; le altre otto conservano con essa i rapporti di ESDU.
  en: The scale $^xL_u$ is given or corrected by the designer; the other eight keep ESDU’s ratios to it.
esdu.rule.factor:
  it: "Nel fattore $F$ degli spettri l’esponente si applica all’intera frequenza ridotta $q$, a differenza dei programmi pubblici consultati: solo così l’integrale dello spettro restituisce la varianza."
  en: "In the factor $F$ of the spectra the power applies to the whole reduced frequency $q$, unlike in the public programs consulted: only so does the spectrum integrate to the variance."
esdu.rule.alpha:
  it: Dove $A$ supera 0,138, cioè a ridosso del suolo, si assume $alpha$ = 0,535.
  en: Where $A$ exceeds 0.138, which is very near the ground, $alpha$ is taken as 0.535.
esdu.rule.lag:
  it: In presenza di un ritardo, nelle scale composte di $v$ e $w$ si usa $Δx_e$ al posto di $Δx$.
  en: With a lag, $Δx_e$ replaces $Δx$ in the compound scales of $v$ and $w$.
esdu.rule.outside:
  it: "I casi non compresi nella Tab. 7.1 di ESDU sono **estrapolati**: si usa la distanza nel piano normale al vento, si dimezzano le scale $^yL_v$ e $^zL_w$, e si sommano le fasi lungo il vento e in verticale."
  en: "Cases outside ESDU’s Table 7.1 are **extrapolated**: the distance is taken in the plane normal to the wind, the scales $^yL_v$ and $^zL_w$ are halved, and the along-wind and vertical phases are added."
esdu.rule.sign:
  it: ESDU scrive le fasi con distanze prive di segno; i segni nelle formule ne esplicitano il verso.
  en: ESDU writes the phases with unsigned distances; the signs in the formulas supply their direction.
esdu.layer:
  it: Strato limite
  en: Boundary layer
esdu.layer.from_site:
  it: "La velocità del vento nel sito (caso: {case}, $T_R$ = {T_R}) è una media su 10 minuti. La si riporta a 10 m sul terreno del sito con il profilo logaritmico, senza $z_min$ e senza $c_t$, e la si converte in media oraria con il rapporto di Simiu."
  en: "The velocity of the {case} case ($T_R$ = {T_R}) is a 10-minute mean. It is taken to 10 m over the site’s terrain by the logarithmic profile, with neither $z_min$ nor $c_t$, and to an hourly mean by Simiu’s ratio."
esdu.layer.of_site:
  it: come per il vento nel sito
  en: as for the wind at the site
esdu.layer.no_latitude:
  it: valore usuale, senza latitudine
  en: the usual value, with no latitude
esdu.heights:
  it: Velocità media, intensità di turbolenza e scale integrali
  en: Mean speed, turbulence intensities and length scales
esdu.spectra:
  it: Spettri di potenza
  en: Power spectra
esdu.spectra.definition:
  it: Gli spettri sono quelli di von Kármán modificati, monolateri e riferiti alla frequenza in hertz. $S_n$ = $n$·$S$/$sigma^2$ è lo spettro normalizzato. Vicino al suo massimo, $S$ può superare entrambi i valori ottenuti variando le scale.
  en: The spectra are the modified von Kármán ones, one-sided and per hertz. $S_n$ = $n$·$S$/$sigma^2$ is the normalised spectrum. Near its peak, $S$ may exceed both of the values that come from varying the scales.
esdu.pairs:
  it: Coppie di punti
  en: Pairs of points
esdu.pairs.definition:
  it: L’apice indica il secondo punto. Le scale integrali sono valutate all’altezza media $z_m$. Una scala composta non è definita se i punti distano solo lungo l’asse della componente.
  en: A prime marks the second point. The length scales are taken at the mean height $z_m$. A compound scale has no value where the points are apart only along the component’s own axis.
esdu.correlation:
  it: Correlazione incrociata
  en: Cross-correlation
esdu.correlation.definition:
  it: "$rho$ correla una componente nel primo punto con la stessa nel secondo, un tempo $tau$ più tardi. $L_p$ è la scala composta della componente. L’eq. 5.4 trascura la parte antisimmetrica. Correlazione e coerenza approssimano i dati separatamente: l’una non è la trasformata di Fourier dell’altra."
  en: "$rho$ correlates a component at the first point with the same one at the second, a time $tau$ later. $L_p$ is the component’s compound scale. Eq. 5.4 neglects the antisymmetric part. Correlation and coherence are separate fits to the data, not a Fourier pair."
esdu.correlation.rise:
  it: "Con l’eq. 5.4, $rho$ può **crescere con il ritardo**, anche di molto, pur se i punti non sono distanti lungo il vento. Per $u$ dipende dalla Tab. 5.1 di ESDU, che valuta $f$ e $g$ a distanze diverse; così anche per $v$ con distanza laterale e per $w$ con distanza verticale. Per $v$ con distanza verticale e per $w$ con distanza laterale dipende invece dalla regola del programma che introduce il ritardo nelle eq. 6.16 e 6.17."
  en: "By eq. 5.4, $rho$ can **rise with the lag**, and by much, even where the points are not apart along the wind. For $u$ that comes from ESDU’s Table 5.1, which takes $f$ and $g$ at different distances; so it does for $v$ with a lateral separation and for $w$ with a vertical one. For $v$ with a vertical separation and $w$ with a lateral one it comes instead from the program’s own rule of putting the lag into eq. 6.16 and 6.17."
esdu.coherence:
  it: Coerenza, fase e spettri incrociati
  en: Coherence, phase and cross-spectra
esdu.coherence.definition:
  it: Lo spettro incrociato è $P$ − i$Q$, dove $P$ è il co-spettro e $Q$ lo spettro in quadratura. Solo $P$ contribuisce a un’azione sommata su tutta la struttura. Tra punti separati in direzione trasversale al vento, $gamma$ è minore di 1 anche a frequenza nulla.
  en: The cross-spectrum is $P$ − i$Q$, where $P$ is the co-spectrum and $Q$ the quad-spectrum. Only $P$ contributes to a load summed over a structure. Between points apart across the wind, $gamma$ is under 1 even at zero frequency.
esdu.coherence.along_wind:
  it: Le costanti di decadimento lungo il vento sono solo indicative, e non dipendono dalle scale integrali.
  en: The along-wind decay constants are only rough, and do not depend on the length scales.
esdu.full_correlation:
  it: "Correlazione incrociata dagli spettri"
  en: "Cross-correlation from the spectra"
esdu.full_correlation.definition:
  it: "L’eq. 5.1 per intero somma una parte simmetrica nel ritardo, dal co-spettro $P$, e una antisimmetrica, dallo spettro in quadratura $Q$. Il risultato $rho_PQ$ è quello coerente con gli spettri incrociati. Differisce dal valore $rho$ dell’eq. 5.4, perché ESDU approssima i due separatamente. Covarianze e probabilità congiunte usano $rho$."
  en: "Eq. 5.1 in full adds a part that is symmetric in the lag, from the co-spectrum $P$, and an antisymmetric one, from the quad-spectrum $Q$. Its result $rho_PQ$ is the one that agrees with the cross-spectra. It differs from the $rho$ of eq. 5.4, since ESDU fits the two separately. The covariances and the joint probabilities use $rho$."
esdu.isotropic:
  it: Turbolenza isotropa e costanti di decadimento equivalenti
  en: Isotropic turbulence and equivalent decay constants
esdu.isotropic.definition:
  it: "$gamma_iso$ è la radice della coerenza esatta, con segno, per turbolenza isotropa; $K$ è la funzione di Bessel modificata di seconda specie. $gamma_fit$ ne è l’approssimazione, da cui $gamma$ differisce per il solo fattore $c$. Le forme esatte valgono per $u$, per $v$ con distanza verticale e per $w$ con distanza laterale. Per $v$ e $w$ l’approssimazione è in eccesso alle basse frequenze."
  en: "$gamma_iso$ is the exact, signed root-coherence of isotropic turbulence; $K$ is the modified Bessel function of the second kind. $gamma_fit$ is the fit to it, from which $gamma$ differs only by the factor $c$. The exact forms hold for $u$, for $v$ with a vertical separation and for $w$ with a lateral one. For $v$ and $w$ the fit is too high at low frequencies."
esdu.isotropic.decay:
  it: "$a$ è la costante per cui exp(−$a$·$N$) vale $gamma$ a quella sola frequenza. $a_fit$ è la stima di ESDU per $N$ = 0,05, riportata solo per $r_g$ tra {low} e {high}: il campo è del programma, non di ESDU. Il modello esponenziale non è adatto a $w$."
  en: "$a$ is the constant for which exp(−$a$·$N$) equals $gamma$ at that one frequency. $a_fit$ is ESDU’s estimate for $N$ = 0.05, shown only for $r_g$ from {low} to {high}: that range is the program’s, not ESDU’s. The exponential model does not suit $w$."
esdu.gusts:
  it: Probabilità congiunta di due raffiche
  en: Joint probability of two gusts
esdu.gusts.definition:
  it: Le fluttuazioni nei due punti seguono una legge normale bivariata. Pr è la probabilità che, in un istante qualsiasi, nessuna delle due superi il proprio valore; non riguarda i massimi su un intervallo di tempo.
  en: The gusts at the two points follow a bivariate normal law. Pr is the probability that, at any one instant, neither exceeds its value; it does not concern the peaks over a period.
esdu.matrix.definition:
  it: "Il file .npz che accompagna la relazione contiene le matrici di {points} punti a {count} frequenze, da {low} a {high} Hz, calcolate con le formule di coerenza e fase di ESDU 86010. L’elemento ($j$, $k$) è $P$ − i$Q$, con $j$ come primo punto: ogni matrice è hermitiana."
  en: "The .npz file that goes with this report holds the matrices of {points} points at {count} frequencies, from {low} to {high} Hz, by the formulas of ESDU 86010 for coherence and phase. The entry ($j$, $k$) is $P$ − i$Q$, with $j$ as the first point: each matrix is Hermitian."
esdu.table.bounds:
  it: "(tra parentesi, il fattore $k$ sulle scale)"
  en: "(in brackets, the factor $k$ on the scales)"
esdu.case.first:
  it: "Calcolo per esteso: {case}"
  en: "Worked in full: {case}"
esdu.case.short:
  it: "Formule principali: {case}"
  en: "Governing formulas: {case}"
esdu.case.other:
  it: "Formule specifiche: {case}"
  en: "Formulas that differ: {case}"
esdu.at.pair:
  it: coppia «{pair}»
  en: pair “{pair}”
esdu.at.component:
  it: componente {component}
  en: component {component}

esdu.table.summary:
  it: Velocità media oraria, intensità di turbolenza e scale integrali
  en: Hourly mean speed, turbulence intensities and length scales
esdu.table.summary_of_some:
  it: Velocità media oraria, intensità di turbolenza e scale integrali ad alcune altezze
  en: Hourly mean speed, turbulence intensities and length scales at some of the heights
esdu.table.summary_pairs:
  it: Radice della coerenza
  en: Root-coherence
esdu.table.summary_of_some_pairs:
  it: Radice della coerenza delle prime coppie
  en: Root-coherence of the first pairs
esdu.table.profile:
  it: Velocità media oraria, deviazioni standard e intensità di turbolenza
  en: Hourly mean speed, standard deviations and turbulence intensities
esdu.table.scales:
  it: Scale integrali, con i limiti della loro incertezza
  en: Length scales, with the bounds of their uncertainty
esdu.table.plain_scales:
  it: "Scale integrali"
  en: "Length scales"
esdu.table.other_profile:
  it: Velocità media, deviazioni standard e intensità alle altre altezze delle coppie
  en: Mean speed, standard deviations and intensities at the pairs’ other heights
esdu.table.other_scales:
  it: Scale integrali alle altre altezze delle coppie
  en: Length scales at the pairs’ other heights
esdu.table.height_working:
  it: Valori intermedi a ogni altezza
  en: Intermediate values at each height
esdu.table.spectra:
  it: Spettri di potenza
  en: Power spectra
esdu.table.other_spectra:
  it: Spettri di potenza alle altre altezze delle coppie
  en: Power spectra at the pairs’ other heights
esdu.table.pairs:
  it: Distanze, velocità media e scale composte
  en: Separations, mean speed and compound scales
esdu.table.correlation:
  it: Correlazione incrociata e covarianza
  en: Cross-correlation and covariance
esdu.table.correlation_working:
  it: Valori intermedi della correlazione
  en: Intermediate values of the correlation
esdu.table.full_correlation:
  it: "Correlazione dagli spettri (eq. 5.1), a confronto con l’eq. 5.4"
  en: "Correlation from the spectra (eq. 5.1), beside that of eq. 5.4"
esdu.table.coherence:
  it: Radice della coerenza, coerenza e fase
  en: Root-coherence, coherence and phase
esdu.table.cross_spectra:
  it: Co-spettri e spettri in quadratura
  en: Co-spectra and quad-spectra
esdu.table.coherence_working:
  it: Valori intermedi della coerenza
  en: Intermediate values of the coherence
esdu.table.phase_working:
  it: Contributi alla fase e inclinazione dei vortici
  en: Parts of the phase, and eddy slope
esdu.table.isotropic:
  it: Forme isotrope esatte e approssimate; costanti di decadimento equivalenti
  en: Exact and fitted isotropic forms; equivalent decay constants
esdu.table.gusts:
  it: Densità e probabilità congiunte
  en: Joint density and probability
esdu.table.matrix:
  it: Controllo delle matrici
  en: Test of the matrices
esdu.column.pair:
  it: Coppia
  en: Pair
esdu.column.component:
  it: Comp.
  en: Comp.
esdu.column.extrapolated:
  it: Estrapolate
  en: Extrapolated
esdu.column.outside:
  it: Coppie estrapolate
  en: Extrapolated pairs
esdu.column.matrix_indefinite:
  it: Matrici indefinite
  en: Indefinite matrices
esdu.column.from:
  it: Dalla frequenza
  en: From the frequency
esdu.column.to:
  it: Alla frequenza
  en: To the frequency
esdu.figure.profiles:
  it: Velocità media oraria, deviazioni standard e intensità di turbolenza in funzione dell’altezza
  en: Hourly mean speed, standard deviations and turbulence intensities against height
esdu.figure.scales:
  it: Scale integrali delle tre componenti in funzione dell’altezza. Le fasce indicano ±25 %.
  en: Length scales of the three components against height. The bands show ±25 %.
esdu.along.x:
  it: lungo $x$
  en: along $x$
esdu.along.y:
  it: lungo $y$
  en: along $y$
esdu.along.z:
  it: lungo $z$
  en: along $z$
esdu.figure.spectra:
  it: Spettri normalizzati a $z$ = {z}. Le fasce corrispondono a ±25 % sulle scale.
  en: Normalised spectra at $z$ = {z}. The bands are for ±25 % on the scales.
esdu.figure.pair.1:
  it: "Coppia «{pair}»: correlazione in funzione del ritardo. Le fasce corrispondono a ±25 % sulle scale."
  en: "Pair “{pair}”: correlation against lag. The bands are for ±25 % on the scales."
esdu.figure.pair.2:
  it: "Coppia «{pair}»: radice della coerenza in funzione della frequenza (la fase è nulla); correlazione in funzione del ritardo. Le fasce corrispondono a ±25 % sulle scale."
  en: "Pair “{pair}”: root-coherence against frequency (the phase is zero); correlation against lag. The bands are for ±25 % on the scales."
esdu.figure.pair.3:
  it: "Coppia «{pair}»: radice della coerenza e fase in funzione della frequenza; correlazione in funzione del ritardo. Le fasce corrispondono a ±25 % sulle scale."
  en: "Pair “{pair}”: root-coherence and phase against frequency; correlation against lag. The bands are for ±25 % on the scales."
esdu.figure.full_correlation:
  it: "Coppia «{pair}»: correlazione dagli spettri (eq. 5.1) e dall’eq. 5.4. Le due parti sono tracciate dove quella antisimmetrica non è nulla."
  en: "Pair “{pair}”: correlation from the spectra (eq. 5.1) and by eq. 5.4. The two parts are drawn where the antisymmetric one is not zero."
esdu.curve.rho_full:
  it: "$rho_PQ$, eq. 5.1"
  en: "$rho_PQ$, eq. 5.1"
esdu.curve.rho:
  it: "$rho$, eq. 5.4"
  en: "$rho$, eq. 5.4"
esdu.curve.rho_symmetric:
  it: "$rho_s$, simmetrica"
  en: "$rho_s$, symmetric"
esdu.curve.rho_antisymmetric:
  it: "$rho_a$, antisimmetrica"
  en: "$rho_a$, antisymmetric"
esdu.figure.extrapolated:
  it: Coerenza e fase di {components} sono estrapolate.
  en: The coherence and phase of {components} are extrapolated.
esdu.dagger:
  it: "(† estrapolato)"
  en: "(† extrapolated)"

esdu.assumption.neutral:
  it: "ESDU: vento forte in atmosfera neutra, con medie orarie."
  en: "ESDU: a strong wind in a neutral atmosphere, with hourly means."
esdu.assumption.terrain:
  it: "ESDU: terreno non molto accidentato e di rugosità uniforme per circa 30 km sopravento. La distanza non è di ESDU 86010: è attribuita a ESDU 85020, noto solo indirettamente."
  en: "ESDU: terrain that is not very hilly, and of uniform roughness for about 30 km upwind. That distance is not from ESDU 86010: it is attributed to ESDU 85020, which is known only at second hand."
esdu.assumption.one_change:
  it: "ESDU: terreno non molto accidentato. Il cambio di rugosità sopravento è uno solo, ed entra solo nella velocità $V_X$; ogni altro risultato vale per terreno uniforme."
  en: "ESDU: terrain that is not very hilly. There is one change of roughness upwind, and it enters only the speed $V_X$; every other result is for uniform ground."
esdu.assumption.height:
  it: "ESDU: le altezze sono efficaci, cioè al netto dell’eventuale spostamento del piano zero; nelle aree urbane superano gli ostacoli di almeno 10 m."
  en: "ESDU: heights are effective ones, less any displacement of the zero plane; in towns they are at least 10 m above the obstructions."
esdu.assumption.frozen:
  it: "ESDU: un ritardo equivale a una distanza lungo il vento (turbolenza congelata). L’ipotesi è dubbia vicino al suolo e per lunghezze d’onda $V$/$n$ oltre {wavelength} m circa."
  en: "ESDU: a lag stands for a distance along the wind (frozen turbulence). That is doubtful near the ground, and for wavelengths $V$/$n$ over about {wavelength} m."
esdu.not_assessed.roughness_change:
  it: Effetto dei cambi di rugosità sopravento sulla turbolenza secondo ESDU.
  en: The effect of upwind changes of roughness on ESDU’s turbulence.
esdu.not_assessed.between_components:
  it: Correlazione e coerenza tra componenti diverse, che ESDU 86010 non fornisce.
  en: Correlation and coherence between different components, which ESDU 86010 does not give.

warning.esdu.not_neutral:
  it: "ESDU: $V_10$ = {value} è inferiore a {neutral} m/s. L’atmosfera può non essere neutra, e il modello è fuori dal suo campo di validità."
  en: "ESDU: $V_10$ = {value} is under {neutral} m/s. The atmosphere may not be neutral, and the model is outside its range."
warning.esdu.above_measured_speeds:
  it: "ESDU: $V_10$ = {value}. Il modello è utilizzabile fino a {design} m/s, ma le misure su cui si fonda non superano {measured} m/s."
  en: "ESDU: $V_10$ = {value}. The model may be used up to {design} m/s, but the measurements behind it stop at {measured} m/s."
warning.esdu.above_design_speeds:
  it: "ESDU: $V_10$ = {value} supera i {design} m/s per cui il modello è proposto; le misure si fermano a {measured} m/s. I risultati sono estrapolati."
  en: "ESDU: $V_10$ = {value} is above the {design} m/s for which the model is offered; its measurements stop at {measured} m/s. The results are extrapolated."
warning.esdu.roughness:
  it: "ESDU: $z_0$ = {value} è fuori dal campo del modello, da {smooth} a {rough} m. I risultati sono estrapolati."
  en: "ESDU: $z_0$ = {value} is outside the model’s range, {smooth} to {rough} m. The results are extrapolated."
warning.esdu.town:
  it: "ESDU: con $z_0$ = {value} il terreno è edificato o boscoso. Il modello vale solo da 10 m sopra gli ostacoli in su: le altezze vanno controllate."
  en: "ESDU: with $z_0$ = {value} the terrain is built up or wooded. The model holds only from 10 m above the obstructions: check the heights."
warning.esdu.low_latitude:
  it: "ESDU: la latitudine {value} dista meno di {low}° dall’equatore, dove lo spessore dello strato limite del modello cresce senza limite. Le scale integrali sono dubbie (soglia del programma)."
  en: "ESDU: the latitude {value} is within {low}° of the equator, where the model’s boundary layer grows without limit. The length scales are doubtful (the program’s own threshold)."
warning.esdu.height:
  it: "ESDU: l’altezza {z} supera i {top} m fino ai quali il modello è dichiarato valido. Oltre, i risultati sono estrapolati."
  en: "ESDU: the height {z} is above the {top} m up to which the model is stated to hold. Results above that are extrapolated."
warning.esdu.constant_scale:
  it: "ESDU: la scala imposta $^xL_u$ = {xLu} è usata a tutte le altezze, mentre nel modello varia con l’altezza."
  en: "ESDU: the given scale $^xL_u$ = {xLu} is used at every height, whereas in the model it varies with height."
warning.esdu.topography:
  it: "ESDU presuppone terreno pianeggiante: il coefficiente di topografia $c_t$ del sito non entra nei suoi risultati."
  en: "ESDU assumes level ground: the site’s topography factor $c_t$ does not enter its results."
warning.esdu.other_roughness:
  it: "ESDU: $V_10$ è ricavata con la rugosità del sito, {site}, ma il profilo usa il valore imposto $z_0$ = {z0}. Se il terreno è diverso, va assegnata anche $V_10$."
  en: "ESDU: $V_10$ is derived over the site’s roughness, {site}, but the profile uses the given $z_0$ = {z0}. If the terrain differs, give $V_10$ too."
warning.esdu.no_decay:
  it: "ESDU, coppia «{pair}»: la coerenza di $w$ non è valutata, perché ESDU non dà la costante di decadimento lungo il vento. Può assegnarla il progettista."
  en: "ESDU, pair “{pair}”: the coherence of $w$ is not assessed, because ESDU gives no along-wind decay constant for it. The designer may give one."
warning.esdu.no_decay.hint:
  it: "La chiave è «decay_w»."
  en: "The key is “decay_w”."
warning.esdu.pair.extrapolated:
  it: "ESDU ({pairs}): coerenza e fase di {components} sono estrapolate, perché il caso è fuori dalla Tab. 7.1 di ESDU."
  en: "ESDU ({pairs}): the coherence and phase of {components} are extrapolated, as the case is outside ESDU’s Table 7.1."
warning.esdu.matrix.extrapolated:
  it: "ESDU, alcune coppie della matrice: coerenza e fase di {components} sono estrapolate, perché il caso è fuori dalla Tab. 7.1 di ESDU."
  en: "ESDU, some pairs of the matrix: the coherence and phase of {components} are extrapolated, as the case is outside ESDU’s Table 7.1."
warning.esdu.pair.lateral_pair:
  it: "ESDU ({pairs}): le misure tra punti distanti lateralmente arrivano a circa {lateral} m di altezza, qui superati."
  en: "ESDU ({pairs}): measurements between points apart laterally reach a height of about {lateral} m, which is passed here."
warning.esdu.matrix.lateral_pair:
  it: "ESDU, alcune coppie della matrice: le misure tra punti distanti lateralmente arrivano a circa {lateral} m di altezza, qui superati."
  en: "ESDU, some pairs of the matrix: measurements between points apart laterally reach a height of about {lateral} m, which is passed here."
warning.esdu.pair.vertical_pair:
  it: "ESDU ({pairs}): le misure tra punti distanti in verticale arrivano a circa {vertical} m di altezza, qui superati."
  en: "ESDU ({pairs}): measurements between points apart vertically reach a height of about {vertical} m, which is passed here."
warning.esdu.matrix.vertical_pair:
  it: "ESDU, alcune coppie della matrice: le misure tra punti distanti in verticale arrivano a circa {vertical} m di altezza, qui superati."
  en: "ESDU, some pairs of the matrix: measurements between points apart vertically reach a height of about {vertical} m, which is passed here."
warning.esdu.pair.phase:
  it: "ESDU ({pairs}): la fase di {components} si fonda su misure sotto {phase} m circa di altezza, qui superati."
  en: "ESDU ({pairs}): the phase of {components} rests on measurements below a height of about {phase} m, which is passed here."
warning.esdu.matrix.phase:
  it: "ESDU, alcune coppie della matrice: la fase di {components} si fonda su misure sotto {phase} m circa di altezza, qui superati."
  en: "ESDU, some pairs of the matrix: the phase of {components} rests on measurements below a height of about {phase} m, which is passed here."
warning.esdu.pair.phase_w:
  it: "ESDU ({pairs}): la fase verticale di $w$ è assunta nulla, come misurato solo fino a {phase_w} m di altezza."
  en: "ESDU ({pairs}): the vertical phase of $w$ is taken as zero, as measured only up to a height of {phase_w} m."
warning.esdu.matrix.phase_w:
  it: "ESDU, alcune coppie della matrice: la fase verticale di $w$ è assunta nulla, come misurato solo fino a {phase_w} m di altezza."
  en: "ESDU, some pairs of the matrix: the vertical phase of $w$ is taken as zero, as measured only up to a height of {phase_w} m."
warning.esdu.pair.frozen:
  it: "ESDU ({pairs}): la coerenza ignora il decadimento lungo il vento. L’ipotesi è dubbia vicino al suolo e per $V$/$n$ oltre {wavelength} m circa."
  en: "ESDU ({pairs}): the coherence ignores the decay along the wind. That is doubtful near the ground, and for $V$/$n$ over about {wavelength} m."
warning.esdu.matrix.frozen:
  it: "ESDU, alcune coppie della matrice: la coerenza ignora il decadimento lungo il vento. L’ipotesi è dubbia vicino al suolo e per $V$/$n$ oltre {wavelength} m circa."
  en: "ESDU, some pairs of the matrix: the coherence ignores the decay along the wind. That is doubtful near the ground, and for $V$/$n$ over about {wavelength} m."

procedure.esdu.binormal:
  it: integrale numerico della densità fino ai due valori
  en: numerical integral of the density up to the two values
procedure.esdu.rho_symmetric:
  it: "integrale numerico di $P$·cos(2π·$n$·$tau$) su tutte le frequenze, diviso per le deviazioni standard nei due punti"
  en: "numerical integral of $P$·cos(2π·$n$·$tau$) over all frequencies, divided by the standard deviations at the two points"
procedure.esdu.rho_antisymmetric:
  it: "integrale numerico di $Q$·sin(2π·$n$·$tau$) su tutte le frequenze, diviso per le deviazioni standard nei due punti"
  en: "numerical integral of $Q$·sin(2π·$n$·$tau$) over all frequencies, divided by the standard deviations at the two points"
value.esdu.coverage.tabulated:
  it: Tab. 7.1
  en: Tab. 7.1
value.esdu.coverage.extrapolated:
  it: estrapolato
  en: extrapolated
value.esdu.separation.none:
  it: nessuno
  en: none

# An anchored description also serves the step that is worked again with the scales varied.
quantity.esdu.case:
  it: "Caso del vento nel sito"
  en: "Case of the site’s wind"
value.esdu.case.design:
  it: "progetto"
  en: "design"
value.esdu.case.habitability:
  it: "abitabilità"
  en: "habitability"
value.esdu.case.aeroelastic:
  it: "aeroelastico"
  en: "aeroelastic"
quantity.esdu.z_ref:
  it: Altezza di riferimento
  en: Reference height
quantity.esdu.V_600:
  it: Velocità media su 10 minuti a 10 m sul sito
  en: 10-minute mean speed at 10 m over the site
quantity.esdu.v10:
  it: Velocità media oraria a 10 m sul sito
  en: Hourly mean speed at 10 m over the site
quantity.esdu.z0:
  it: Lunghezza di rugosità
  en: Roughness length
quantity.esdu.latitude:
  it: Latitudine
  en: Latitude
quantity.esdu.shortcut:
  it: Velocità di attrito dalla sola legge logaritmica
  en: Friction velocity from the plain logarithmic law
quantity.esdu.f_c:
  it: Parametro di Coriolis
  en: Coriolis parameter
quantity.esdu.u_star:
  it: Velocità di attrito della media oraria (ESDU)
  en: Friction velocity of the hourly mean (ESDU)
quantity.esdu.h:
  it: Spessore dello strato limite
  en: Depth of the boundary layer
quantity.esdu.Ro:
  it: Numero di Rossby superficiale
  en: Surface Rossby number
quantity.esdu.K_0:
  it: Parametro di Kolmogorov al suolo
  en: Kolmogorov parameter at the ground
quantity.esdu.B_K:
  it: Coefficiente del profilo di $K_z$
  en: Coefficient of the profile of $K_z$
quantity.esdu.M_K:
  it: Esponente del profilo di $K_z$
  en: Exponent of the profile of $K_z$
quantity.esdu.z:
  it: Altezza efficace
  en: Effective height
quantity.esdu.t:
  it: Altezza relativa nello strato limite
  en: Relative height in the boundary layer
quantity.esdu.V:
  it: Velocità media oraria
  en: Hourly mean speed
quantity.esdu.p:
  it: Esponente della deviazione standard
  en: Exponent of the standard deviation
quantity.esdu.s_v:
  it: Rapporto tra $sigma_v$ e $sigma_u$
  en: Ratio of $sigma_v$ to $sigma_u$
quantity.esdu.s_w:
  it: Rapporto tra $sigma_w$ e $sigma_u$
  en: Ratio of $sigma_w$ to $sigma_u$
quantity.esdu.sigma_u:
  it: Deviazione standard della turbolenza longitudinale
  en: Standard deviation of the along-wind gusts
quantity.esdu.sigma_v:
  it: Deviazione standard della turbolenza laterale
  en: Standard deviation of the lateral gusts
quantity.esdu.sigma_w:
  it: Deviazione standard della turbolenza verticale
  en: Standard deviation of the vertical gusts
quantity.esdu.I_u:
  it: Intensità della turbolenza longitudinale
  en: Along-wind turbulence intensity
quantity.esdu.I_v:
  it: Intensità della turbolenza laterale (ESDU)
  en: Lateral turbulence intensity (ESDU)
quantity.esdu.I_w:
  it: Intensità della turbolenza verticale
  en: Vertical turbulence intensity
quantity.esdu.A:
  it: Livello dello spettro alle alte frequenze
  en: Level of the spectrum at high frequencies
quantity.esdu.K_z:
  it: Parametro di Kolmogorov
  en: Kolmogorov parameter
quantity.esdu.E:
  it: Influenza del suolo sulle scale
  en: Effect of the ground on the scales
quantity.esdu.xLu_given:
  it: Scala integrale di $u$ lungo $x$, assegnata
  en: Length scale of $u$ along $x$, as given
quantity.esdu.xLu_0:
  it: Scala integrale di $u$ lungo $x$, su terreno uniforme
  en: Length scale of $u$ along $x$, over uniform terrain
quantity.esdu.xLu_factor:
  it: Fattore correttivo delle scale
  en: Correction factor of the scales
quantity.esdu.xLu: &xLu
  it: Scala integrale di $u$ lungo $x$
  en: Length scale of $u$ along $x$
quantity.esdu.yLu: &yLu
  it: Scala integrale di $u$ lungo $y$
  en: Length scale of $u$ along $y$
quantity.esdu.zLu: &zLu
  it: Scala integrale di $u$ lungo $z$
  en: Length scale of $u$ along $z$
quantity.esdu.xLv: &xLv
  it: Scala integrale di $v$ lungo $x$
  en: Length scale of $v$ along $x$
quantity.esdu.yLv: &yLv
  it: Scala integrale di $v$ lungo $y$
  en: Length scale of $v$ along $y$
quantity.esdu.zLv: &zLv
  it: Scala integrale di $v$ lungo $z$
  en: Length scale of $v$ along $z$
quantity.esdu.xLw: &xLw
  it: Scala integrale di $w$ lungo $x$
  en: Length scale of $w$ along $x$
quantity.esdu.yLw: &yLw
  it: Scala integrale di $w$ lungo $y$
  en: Length scale of $w$ along $y$
quantity.esdu.zLw: &zLw
  it: Scala integrale di $w$ lungo $z$
  en: Length scale of $w$ along $z$
quantity.esdu.k:
  it: Fattore di incertezza delle scale
  en: Uncertainty factor of the scales
quantity.esdu.alpha:
  it: Parametro di forma degli spettri
  en: Shape parameter of the spectra
quantity.esdu.beta_1:
  it: Peso del primo termine degli spettri
  en: Weight of the spectra’s first term
quantity.esdu.beta_2:
  it: Peso del secondo termine degli spettri
  en: Weight of the spectra’s second term
quantity.esdu.n:
  it: Frequenza
  en: Frequency
quantity.esdu.q: &q
  it: Frequenza ridotta dello spettro
  en: Reduced frequency of the spectrum
quantity.esdu.F: &F
  it: Fattore del secondo termine dello spettro
  en: Factor of the spectrum’s second term
quantity.esdu.Phi: &Phi
  it: Forma dello spettro
  en: Shape of the spectrum
quantity.esdu.S: &S
  it: Densità spettrale di potenza
  en: Power spectral density
quantity.esdu.S_n:
  it: Spettro normalizzato
  en: Normalised spectrum
quantity.esdu.x_1:
  it: Posizione longitudinale del primo punto
  en: Along-wind position of the first point
quantity.esdu.y_1:
  it: Posizione laterale del primo punto
  en: Lateral position of the first point
quantity.esdu.z_1:
  it: Altezza del primo punto
  en: Height of the first point
quantity.esdu.x_2:
  it: Posizione longitudinale del secondo punto
  en: Along-wind position of the second point
quantity.esdu.y_2:
  it: Posizione laterale del secondo punto
  en: Lateral position of the second point
quantity.esdu.z_2:
  it: Altezza del secondo punto
  en: Height of the second point
quantity.esdu.dx:
  it: Distanza longitudinale
  en: Separation along the wind
quantity.esdu.dy:
  it: Distanza laterale
  en: Lateral separation
quantity.esdu.dz:
  it: Distanza verticale
  en: Vertical separation
quantity.esdu.dr:
  it: Distanza nel piano normale al vento
  en: Separation in the plane normal to the wind
quantity.esdu.z_m:
  it: Altezza media dei due punti
  en: Mean height of the two points
quantity.esdu.V_m:
  it: Media delle velocità orarie nei due punti
  en: Average of the hourly means at the two points
quantity.esdu.separation:
  it: Assi lungo i quali i punti sono distanti
  en: Axes along which the points are apart
quantity.esdu.coverage:
  it: Caso della coerenza
  en: Case of the coherence
quantity.esdu.rLu:
  it: Scala laterale composta di $u$
  en: Compound lateral scale of $u$
quantity.esdu.rLv:
  it: Scala laterale composta di $v$
  en: Compound lateral scale of $v$
quantity.esdu.rLw:
  it: Scala laterale composta di $w$
  en: Compound lateral scale of $w$
quantity.esdu.tau:
  it: Ritardo
  en: Lag
quantity.esdu.dx_e:
  it: Distanza equivalente lungo il vento
  en: Equivalent along-wind separation
quantity.esdu.d_s:
  it: Distanza parallela alla componente
  en: Separation parallel to the component
quantity.esdu.d_p:
  it: Distanza normale alla componente
  en: Separation normal to the component
quantity.esdu.L_s: &L_s
  it: Scala integrale parallela alla componente
  en: Length scale parallel to the component
quantity.esdu.L_p: &L_p
  it: Scala composta normale alla componente
  en: Compound scale normal to the component
quantity.esdu.r_f: &r_f
  it: Distanza ridotta parallela alla componente
  en: Reduced separation parallel to the component
quantity.esdu.r_p: &r_p
  it: Distanza ridotta normale alla componente
  en: Reduced separation normal to the component
quantity.esdu.f_1: &f_1
  it: Termine esponenziale di $f$
  en: Exponential term of $f$
quantity.esdu.f: &f
  it: Funzione di correlazione longitudinale
  en: Longitudinal correlation function
quantity.esdu.g_1: &g_1
  it: Termine esponenziale di $g$
  en: Exponential term of $g$
quantity.esdu.g: &g
  it: Funzione di correlazione trasversale
  en: Lateral correlation function
quantity.esdu.rho: &rho
  it: Coefficiente di correlazione incrociata
  en: Cross-correlation coefficient
quantity.esdu.rho_symmetric:
  it: "Parte simmetrica della correlazione"
  en: "Symmetric part of the correlation"
quantity.esdu.rho_antisymmetric:
  it: "Parte antisimmetrica della correlazione"
  en: "Antisymmetric part of the correlation"
quantity.esdu.rho_full:
  it: "Coefficiente di correlazione incrociata, dagli spettri"
  en: "Cross-correlation coefficient, from the spectra"
quantity.esdu.covariance: &covariance
  it: Covarianza incrociata
  en: Cross-covariance
quantity.esdu.L_r: &L_r
  it: Scala integrale della coerenza
  en: Length scale of the coherence
quantity.esdu.r_g: &r_g
  it: Distanza ridotta della coerenza
  en: Reduced separation of the coherence
quantity.esdu.b: &b
  it: Esponente del fattore $c$
  en: Exponent of the factor $c$
quantity.esdu.N:
  it: Frequenza ridotta della coppia
  en: Reduced frequency of the pair
quantity.esdu.eta: &eta
  it: Argomento della coerenza isotropa
  en: Argument of the isotropic coherence
quantity.esdu.c: &c
  it: Fattore di scostamento dall’isotropia
  en: Factor for the departure from isotropy
quantity.esdu.eta_1: &eta_1
  it: Argomento corretto della coerenza
  en: Modified argument of the coherence
quantity.esdu.a_x:
  it: Costante di decadimento lungo il vento
  en: Along-wind decay constant
quantity.esdu.decay_w:
  it: Costante di decadimento di $w$ lungo il vento
  en: Along-wind decay constant of $w$
quantity.esdu.gamma: &gamma
  it: Radice della coerenza
  en: Root-coherence
quantity.esdu.coherence:
  it: Coerenza
  en: Coherence
quantity.esdu.theta_x: &theta_x
  it: Fase dovuta alla distanza lungo il vento
  en: Phase from the along-wind separation
quantity.esdu.theta_z: &theta_z
  it: Fase dovuta alla distanza verticale
  en: Phase from the vertical separation
quantity.esdu.theta: &theta
  it: Fase, positiva se il primo punto è in anticipo
  en: Phase, positive where the first point leads
quantity.esdu.slope:
  it: Inclinazione dei vortici
  en: Eddy slope
quantity.esdu.co: &co
  it: Co-spettro normalizzato (radice della co-coerenza, con segno)
  en: Normalised co-spectrum (signed root of the co-coherence)
quantity.esdu.quad: &quad
  it: Spettro in quadratura normalizzato
  en: Normalised quad-spectrum
quantity.esdu.P: &P
  it: Co-spettro
  en: Co-spectrum
quantity.esdu.Q: &Q
  it: Spettro in quadratura
  en: Quad-spectrum
quantity.esdu.m:
  it: Parametro della forma isotropa esatta
  en: Parameter of the exact isotropic form
quantity.esdu.G:
  it: Termine di Bessel della forma isotropa esatta
  en: Bessel term of the exact isotropic form
quantity.esdu.gamma_exact:
  it: Radice della coerenza isotropa, esatta
  en: Isotropic root-coherence, exact
quantity.esdu.gamma_fit:
  it: Radice della coerenza isotropa, approssimata
  en: Isotropic root-coherence, fitted
quantity.esdu.decay:
  it: Costante di decadimento equivalente
  en: Equivalent decay constant
quantity.esdu.decay_fit:
  it: Costante di decadimento stimata per $N$ = 0,05
  en: Decay constant estimated for $N$ = 0.05
quantity.esdu.gust_1:
  it: Fluttuazione nel primo punto
  en: Gust at the first point
quantity.esdu.gust_2:
  it: Fluttuazione nel secondo punto
  en: Gust at the second point
quantity.esdu.rho_given:
  it: Coefficiente di correlazione assegnato
  en: Correlation coefficient, as given
quantity.esdu.xi_1:
  it: Fluttuazione ridotta nel primo punto
  en: Reduced gust at the first point
quantity.esdu.xi_2:
  it: Fluttuazione ridotta nel secondo punto
  en: Reduced gust at the second point
quantity.esdu.chi:
  it: Esponente della densità congiunta
  en: Exponent of the joint density
quantity.esdu.density:
  it: Densità di probabilità congiunta
  en: Joint probability density
quantity.esdu.probability: &probability
  it: Probabilità che entrambe restino sotto il proprio valore
  en: Probability that both stay under their values

quantity.esdu.bound.xLu: *xLu
quantity.esdu.bound.yLu: *yLu
quantity.esdu.bound.zLu: *zLu
quantity.esdu.bound.xLv: *xLv
quantity.esdu.bound.yLv: *yLv
quantity.esdu.bound.zLv: *zLv
quantity.esdu.bound.xLw: *xLw
quantity.esdu.bound.yLw: *yLw
quantity.esdu.bound.zLw: *zLw
quantity.esdu.bound.q: *q
quantity.esdu.bound.F: *F
quantity.esdu.bound.Phi: *Phi
quantity.esdu.bound.S: *S
quantity.esdu.bound.L_s: *L_s
quantity.esdu.bound.L_p: *L_p
quantity.esdu.bound.r_f: *r_f
quantity.esdu.bound.r_p: *r_p
quantity.esdu.bound.f_1: *f_1
quantity.esdu.bound.f: *f
quantity.esdu.bound.g_1: *g_1
quantity.esdu.bound.g: *g
quantity.esdu.bound.rho: *rho
quantity.esdu.bound.L_r: *L_r
quantity.esdu.bound.r_g: *r_g
quantity.esdu.bound.b: *b
quantity.esdu.bound.eta: *eta
quantity.esdu.bound.c: *c
quantity.esdu.bound.eta_1: *eta_1
quantity.esdu.bound.gamma: *gamma
quantity.esdu.bound.theta_x: *theta_x
quantity.esdu.bound.theta_z: *theta_z
quantity.esdu.bound.theta: *theta
quantity.esdu.bound.co: *co
quantity.esdu.bound.P: *P
quantity.esdu.bound.quad: *quad
quantity.esdu.bound.Q: *Q
quantity.esdu.bound.covariance: *covariance
quantity.esdu.bound.probability: *probability

# The mean speed behind a change of roughness.
source.cook:
  it: "N. J. Cook, The designer’s guide to wind loading of building structures, Part 1. Noto attraverso il programma pubblico DynSys, che ne trascrive le formule."
  en: "N. J. Cook, The designer’s guide to wind loading of building structures, Part 1. Known through the public program DynSys, which transcribes its formulas."
esdu.summary.upwind:
  it: "$V_X$ è la velocità media con un cambio di rugosità {fetch} sopravento, oltre il quale $z_0_1$ = {z0_upwind}. $V_10$, $V$ e la turbolenza restano quelle del terreno uniforme."
  en: "$V_X$ is the mean speed with a change of roughness {fetch} upwind, beyond which $z_0_1$ = {z0_upwind}. $V_10$, $V$ and the turbulence remain those of uniform ground."
esdu.upwind:
  it: "Velocità media a valle di un cambio di rugosità"
  en: "Mean speed behind a change of roughness"
esdu.upwind.method:
  it: "A $X$ = {fetch} sopravento la lunghezza di rugosità passa da $z_0$ = {z0} a $z_0_1$ = {z0_upwind}, e tale resta. I due terreni hanno la stessa velocità di gradiente. Vicino al suolo la velocità è $V_i$; più in alto il vento non risente ancora del cambio, e la velocità è $V_1$. Il metodo è di Cook, non di ESDU."
  en: "At $X$ = {fetch} upwind the roughness length changes from $z_0$ = {z0} to $z_0_1$ = {z0_upwind}, and stays so. The two terrains share one gradient speed. Near the ground the speed is $V_i$; higher up the wind has not yet felt the change, and the speed is $V_1$. The method is Cook’s, not ESDU’s."
esdu.upwind.limits:
  it: "**$V_10$ e la turbolenza restano quelle del terreno uniforme**: $V_X$ non entra in alcun altro risultato, né nelle azioni. Dal mare alla campagna e dalla campagna alla città, il metodo è tra lo 0,4 % in difetto e il 5 % in eccesso rispetto ai diagrammi dell’Annesso nazionale britannico alla EN 1991-1-4."
  en: "**$V_10$ and the turbulence remain those of uniform ground**: $V_X$ enters no other result, and no load. From the sea to open country and from open country to a town, the method is between 0.4 % below and 5 % above the charts of the UK National Annex to EN 1991-1-4."
esdu.upwind.category:
  it: "La categoria di esposizione del sito può già tenere conto della vicinanza della costa; in tal caso $V_X$ ne conta l’effetto una seconda volta."
  en: "The site’s exposure category may already allow for a coast nearby; if so, $V_X$ counts that effect a second time."
esdu.table.upwind:
  it: "Velocità media oraria su terreno uniforme, $V$, e a valle del cambio di rugosità, $V_X$"
  en: "Hourly mean speed over uniform ground, $V$, and behind the change of roughness, $V_X$"
esdu.figure.upwind:
  it: "Velocità media oraria con e senza il cambio di rugosità, e loro rapporto"
  en: "Hourly mean speed with and without the change of roughness, and their ratio"
esdu.upwind.curve.V:
  it: "$V$, terreno uniforme"
  en: "$V$, uniform ground"
esdu.upwind.curve.V_fetch:
  it: "$V_X$, con il cambio di rugosità"
  en: "$V_X$, with the change of roughness"
warning.esdu.upwind.higher:
  it: "Cambio di rugosità {fetch} sopravento: la velocità media supera di oltre il 5 % quella su terreno uniforme. A $z$ = {z} è {V_fetch} contro {V}, cioè {fetch_ratio} volte. Gli altri risultati non ne tengono conto."
  en: "Change of roughness {fetch} upwind: the mean speed is over 5 % higher than over uniform ground. At $z$ = {z} it is {V_fetch} against {V}, or {fetch_ratio} times. The other results do not allow for it."
warning.esdu.upwind.height:
  it: "Cambio di rugosità: il metodo vale da {low} a {high} m, entro lo strato limite. Altezze a cui $V_X$ non è valutata: {count}, tra cui {z}."
  en: "Change of roughness: the method holds from {low} to {high} m, inside the boundary layer. Heights at which $V_X$ is not assessed: {count}, among them {z}."
warning.esdu.upwind.smoother:
  it: "Cambio di rugosità: il sito ($z_0$ = {z0}) è più liscio del terreno sopravento ({z0_upwind}). Per questo caso il metodo non ha alcun riscontro esterno: la riduzione della velocità va usata con cautela."
  en: "Change of roughness: the site ($z_0$ = {z0}) is smoother than the terrain upwind ({z0_upwind}). For that case the method has no outside check: treat the lower speed with caution."
warning.esdu.upwind.roughness:
  it: "Cambio di rugosità da {z0_upwind} a {z0}: il metodo ha un riscontro esterno solo per lunghezze di rugosità da {low} a {high} m."
  en: "Change of roughness from {z0_upwind} to {z0}: the method has an outside check only for roughness lengths from {low} to {high} m."
warning.esdu.upwind.far:
  it: "Cambio di rugosità {fetch} sopravento: tra due terreni dell’entroterra il metodo ha un riscontro esterno solo fino a {farthest} m."
  en: "Change of roughness {fetch} upwind: between two terrains on land the method has an outside check only up to {farthest} m."
procedure.esdu.same_gradient:
  it: "radice di $V_G$ = 2,5·$u_*_1$·[ln($h_1$/$z_0_1$) + 2,79], con $h_1$ = $u_*_1$/(6·$f_c$)"
  en: "root of $V_G$ = 2.5·$u_*_1$·[ln($h_1$/$z_0_1$) + 2.79], with $h_1$ = $u_*_1$/(6·$f_c$)"
procedure.esdu.fetch:
  it: "radice dell’equazione $m_X$·(ln $m_X$ − 1) = 0,32·$X$/$z_0$, con ln $m_X$ > 1"
  en: "root of $m_X$·(ln $m_X$ − 1) = 0.32·$X$/$z_0$, with ln $m_X$ > 1"
quantity.esdu.z0_upwind:
  it: "Lunghezza di rugosità sopravento"
  en: "Roughness length upwind"
quantity.esdu.fetch:
  it: "Distanza dal cambio di rugosità"
  en: "Distance from the change of roughness"
quantity.esdu.V_G:
  it: "Velocità di gradiente"
  en: "Gradient speed"
quantity.esdu.u_star_upwind:
  it: "Velocità di attrito sopravento"
  en: "Friction velocity upwind"
quantity.esdu.h_upwind:
  it: "Spessore dello strato limite sopravento"
  en: "Depth of the boundary layer upwind"
quantity.esdu.m_fetch:
  it: "Parametro della distanza dal cambio di rugosità"
  en: "Fetch parameter"
quantity.esdu.k_fetch:
  it: "Rapporto tra le velocità di attrito nel sito e sopravento"
  en: "Ratio of the friction velocity at the site to that upwind"
quantity.esdu.S_fetch:
  it: "Fattore del cambio di rugosità"
  en: "Fetch factor"
quantity.esdu.t_upwind:
  it: "Altezza relativa nello strato limite sopravento"
  en: "Relative height in the boundary layer upwind"
quantity.esdu.V_upwind:
  it: "Velocità media oraria sul terreno sopravento"
  en: "Hourly mean speed over the terrain upwind"
quantity.esdu.V_inner:
  it: "Velocità media oraria nello strato interno"
  en: "Hourly mean speed in the inner layer"
quantity.esdu.V_fetch:
  it: "Velocità media oraria a valle del cambio di rugosità"
  en: "Hourly mean speed behind the change of roughness"
quantity.esdu.fetch_ratio:
  it: "Rapporto con la velocità su terreno uniforme"
  en: "Ratio to the speed over uniform ground"
