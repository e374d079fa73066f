# CNR-DT 207 Appendices E and F. The words gusts.* serve the classical models too.
quantity.turbulence.case:
  it: "Caso di calcolo"
  en: "Case of the wind"
value.turbulence.case.design:
  it: "progetto"
  en: "design"
value.turbulence.case.habitability:
  it: "abitabilità"
  en: "habitability"
value.turbulence.case.aeroelastic:
  it: "aeroelastico"
  en: "aeroelastic"
quantity.turbulence.x:
  it: "Posizione longitudinale del primo punto"
  en: "Along-wind position of the first point"
quantity.turbulence.y:
  it: "Posizione laterale del primo punto"
  en: "Lateral position of the first point"
quantity.turbulence.z:
  it: "Altezza sul suolo"
  en: "Height above the ground"
quantity.turbulence.x_second:
  it: "Posizione longitudinale del secondo punto"
  en: "Along-wind position of the second point"
quantity.turbulence.y_second:
  it: "Posizione laterale del secondo punto"
  en: "Lateral position of the second point"
quantity.turbulence.z_second:
  it: "Altezza del secondo punto"
  en: "Height of the second point"
quantity.turbulence.dx:
  it: "Distanza longitudinale"
  en: "Separation along the wind"
quantity.turbulence.dy:
  it: "Distanza laterale"
  en: "Lateral separation"
quantity.turbulence.dz:
  it: "Distanza verticale"
  en: "Vertical separation"
quantity.turbulence.n:
  it: "Frequenza"
  en: "Frequency"
quantity.turbulence.u_star:
  it: "Velocità di attrito"
  en: "Friction velocity"
quantity.turbulence.reduced:
  it: "Spettro normalizzato, $n$·$S_j$/$sigma_j^2$"
  en: "Normalised spectrum, $n$·$S_j$/$sigma_j^2$"
quantity.turbulence.S:
  it: "Densità spettrale di potenza"
  en: "Power spectral density"
quantity.turbulence.S_second:
  it: "Densità spettrale di potenza nel secondo punto"
  en: "Power spectral density at the second point"
quantity.turbulence.cross:
  it: "Densità spettrale incrociata"
  en: "Cross-spectral density"
quantity.turbulence.sigma_ratio:
  it: "Rapporto tra le deviazioni standard, $sigma_j$/$sigma_1$"
  en: "Ratio of the standard deviations, $sigma_j$/$sigma_1$"
quantity.turbulence.scale_ratio:
  it: "Rapporto tra le scale integrali, $L_j$/$L_1$"
  en: "Ratio of the integral scales, $L_j$/$L_1$"
quantity.turbulence.d:
  it: "Costante dello spettro"
  en: "Constant of the spectrum"
quantity.turbulence.sigma:
  it: "Deviazione standard della componente"
  en: "Standard deviation of the component"
quantity.turbulence.I:
  it: "Intensità di turbolenza della componente"
  en: "Turbulence intensity of the component"
quantity.turbulence.L:
  it: "Scala integrale della componente"
  en: "Integral scale of the component"
quantity.turbulence.covariance:
  it: "Covarianza delle componenti 1 e 3 in un punto; la 2 è indipendente da entrambe"
  en: "Covariance of components 1 and 3 at a point; 2 is independent of both"
quantity.turbulence.f:
  it: "Frequenza ridotta"
  en: "Reduced frequency"
quantity.turbulence.v_m_second:
  it: "Velocità media nel secondo punto"
  en: "Mean velocity at the second point"
quantity.turbulence.C_x:
  it: "Coefficiente di decadimento longitudinale"
  en: "Decay constant along the wind"
quantity.turbulence.C_y:
  it: "Coefficiente di decadimento laterale"
  en: "Lateral decay constant"
quantity.turbulence.C_z:
  it: "Coefficiente di decadimento verticale"
  en: "Vertical decay constant"
quantity.Coh:
  it: "Funzione di coerenza (radice della coerenza)"
  en: "Coherence function (the root-coherence)"
quantity.turbulence.Coh:
  it: "Funzione di coerenza (radice della coerenza)"
  en: "Coherence function (the root-coherence)"
quantity.turbulence.tau:
  it: "Durata della raffica"
  en: "Duration of the gust"
quantity.turbulence.T:
  it: "Tempo di media della velocità media"
  en: "Averaging time of the mean speed"
quantity.turbulence.nu:
  it: "Frequenza attesa della turbolenza mediata sulla raffica"
  en: "Expected frequency of the turbulence averaged over the gust"
quantity.turbulence.s:
  it: "Termine principale del coefficiente di picco"
  en: "Leading term of the peak factor"
quantity.turbulence.g_solari:
  it: "Coefficiente di picco di Solari, senza il suo fattore $P_v$: solo per confronto con $g_v$"
  en: "Solari’s peak factor, without its factor $P_v$: only for comparison with $g_v$"
quantity.g_v:
  it: "Coefficiente di picco"
  en: "Peak factor"
quantity.P_v:
  it: "Riduzione della turbolenza per la durata della raffica"
  en: "Reduction of the turbulence for the gust’s duration"
quantity.G_v:
  it: "Fattore di raffica della velocità"
  en: "Gust factor of the velocity"
quantity.v_p:
  it: "Velocità di picco"
  en: "Peak velocity"

source.cnr_course:
  it: "Corso dell’Università di Genova sulle CNR-DT 207. Dà la velocità di attrito e la covarianza senza indicare un’appendice delle Istruzioni."
  en: "University of Genoa course on CNR-DT 207. It gives the friction velocity and the covariance without naming an appendix of the guide."
source.cnr_course.short:
  it: "Corso sulle CNR"
  en: "Course on CNR"
source.solari:
  it: "Solari (1993), forma chiusa del coefficiente di picco della velocità."
  en: "Solari (1993), closed form of the peak factor of the velocity."
source.solari.known:
  it: "Nota attraverso fonti secondarie."
  en: "Known through secondary sources."
warning.peak_velocity:
  it: "La velocità di picco $v_p$ non sostituisce la pressione cinetica di picco: nel calcolo delle azioni non si può usare ½·$rho$·$v_p^2$ al posto di $q_p$."
  en: "The peak velocity $v_p$ does not replace the peak velocity pressure: ½·$rho$·$v_p^2$ may not be used in place of $q_p$ in computing actions."
warning.long_gust:
  it: "Con una raffica di {tau} il prodotto $nu$·$T$ scende sotto {limit} (soglia del programma). Il coefficiente di picco è una formula asintotica, valida per molti attraversamenti: $G_v$ è solo indicativo."
  en: "With a gust of {tau}, the product $nu$·$T$ falls below {limit} (the program’s own threshold). The peak factor is an asymptotic formula for many crossings, so $G_v$ is only indicative."

turbulence.title:
  it: "Turbolenza e velocità di picco"
  en: "Turbulence and peak velocity"
turbulence.assumption:
  it: "La turbolenza e la velocità di picco seguono le CNR-DT 207, Appendici E ed F{ntc}. {case}, con velocità media su 10 minuti."
  en: "The turbulence and the peak velocity follow CNR-DT 207 Appendices E and F{ntc}. {case}, with the 10-minute mean."
turbulence.assumption.ntc:
  it: ", anche se il vento nel sito segue le NTC"
  en: ", although the wind at the site follows NTC"
turbulence.summary:
  it: "{case}, $T_R$ = {T_R}. Deviazioni standard, uguali a ogni altezza: longitudinale $sigma_1$ = {u}; laterale $sigma_2$ = {v}; verticale $sigma_3$ = {w}."
  en: "{case}, $T_R$ = {T_R}. Standard deviations, the same at every height: along the wind $sigma_1$ = {u}; lateral $sigma_2$ = {v}; vertical $sigma_3$ = {w}."
turbulence.components:
  it: "Deviazioni standard, intensità e scale integrali"
  en: "Standard deviations, intensities and integral scales"
turbulence.components.text:
  it: "{case}: $T_R$ = {T_R}, $v_r$ = {v_r}. Gli indici $j$ = 1, 2, 3 indicano le componenti longitudinale, laterale e verticale. $I_v$ e $L_v$ sono quelle del vento nel sito e riguardano la componente 1."
  en: "{case}: $T_R$ = {T_R} and $v_r$ = {v_r}. Components $j$ = 1, 2 and 3 are along the wind, lateral and vertical. $I_v$ and $L_v$ are those of the wind at the site, and belong to component 1."
turbulence.components.worked:
  it: "Il calcolo è svolto per la componente 2 a $z$ = {z}."
  en: "Component 2 is worked at $z$ = {z}."
turbulence.column.component:
  it: "Componente $j$"
  en: "Component $j$"
turbulence.table.constants:
  it: "Costanti e deviazione standard delle tre componenti"
  en: "Constants and standard deviation of the three components"
turbulence.table.heights:
  it: "Intensità e scale integrali alle varie altezze"
  en: "Intensities and integral scales by height"
turbulence.table.spectra:
  it: "Spettri delle tre componenti"
  en: "Spectra of the three components"
turbulence.table.coherence:
  it: "Funzione di coerenza e densità spettrale incrociata"
  en: "Root-coherence and cross-spectral density"
turbulence.table.peak:
  it: "Velocità di picco per una raffica di {tau}"
  en: "Peak velocity for a gust of {tau}"
turbulence.table.summary:
  it: "Turbolenza longitudinale e velocità di picco per una raffica di {tau}"
  en: "Along-wind turbulence, and peak velocity for a gust of {tau}"
turbulence.figure.profiles:
  it: "Intensità e scale integrali in funzione dell’altezza"
  en: "Intensities and integral scales against height"
turbulence.spectra.text:
  it: "Gli spettri, di Solari e Piccardo (2001), sono monolateri e per unità di frequenza in Hz."
  en: "The spectra, of Solari and Piccardo (2001), are one-sided and per Hz."
turbulence.spectra.worked:
  it: "Il calcolo è svolto per la componente 1 a $z$ = {z} e $n$ = {n}."
  en: "Component 1 is worked at $z$ = {z} and $n$ = {n}."
turbulence.coherence.text:
  it: "$Coh_j$ è il rapporto tra lo spettro incrociato e la media geometrica dei due spettri, non il suo quadrato; la fase è trascurata. L’apice indica il secondo punto."
  en: "$Coh_j$ is the cross-spectrum over the geometric mean of the two spectra, and not the square of that ratio; the phase is neglected. A prime marks the second point."
turbulence.coherence.worked:
  it: "Il calcolo è svolto per la coppia «{pair}» e la componente {component}, a $n$ = {n}."
  en: "The pair “{pair}” is worked for component {component}, at $n$ = {n}."
turbulence.peak:
  it: "Velocità di picco"
  en: "Peak velocity"
turbulence.peak.text:
  it: "È il massimo atteso, entro $T$ = {T}, della velocità mediata su $tau$ = {tau}. Il calcolo è svolto a $z$ = {z}."
  en: "It is the expected maximum, within $T$ = {T}, of the velocity averaged over $tau$ = {tau}. It is worked at $z$ = {z}."

gusts.component.u:
  it: "longitudinale"
  en: "along the wind"
gusts.component.v:
  it: "laterale"
  en: "lateral"
gusts.component.w:
  it: "verticale"
  en: "vertical"
gusts.spectra:
  it: "Spettri"
  en: "Spectra"
gusts.coherence:
  it: "Coerenza"
  en: "Coherence"
gusts.column.pair:
  it: "Coppia"
  en: "Pair"
gusts.column.model:
  it: "Modello"
  en: "Model"
gusts.table.pairs:
  it: "Coppie di punti"
  en: "Pairs of points"
gusts.figure.spectra:
  it: "Spettri normalizzati a $z$ = {z}"
  en: "Normalised spectra at $z$ = {z}"
gusts.figure.coherence:
  it: "Radice della coerenza in funzione della frequenza"
  en: "Root-coherence against frequency"
gusts.in_annex:
  it: "La tabella «{caption}» è in allegato."
  en: "The table “{caption}” is in the annex."
gusts.not_assessed.response:
  it: "Risposta della struttura alla turbolenza (buffeting)."
  en: "The structure’s response to the turbulence (buffeting)."
