# The words of a building’s across-wind and torsional loads, and of its comfort.
source.dpt:
  it: DPT 1311-50, norma thailandese per le azioni del vento e la risposta degli edifici, capitolo 4.
  en: DPT 1311-50, the Thai standard for wind loads and the response of buildings, chapter 4.
source.dpt.known:
  it: Nota agli autori del programma attraverso un programma pubblico che la applica, e due per la norma di Taiwan, che ha lo stesso metodo.
  en: Known to the program’s authors through a public program for it, and two for the Taiwanese code, which has the same method.
source.iso10137:
  it: 'ISO 10137, Basi della progettazione strutturale: esercizio di edifici e passerelle nei confronti delle vibrazioni.'
  en: 'ISO 10137, Bases for design of structures: Serviceability of buildings and walkways against vibrations.'
source.iso10137.known:
  it: Nota agli autori del programma attraverso due programmi pubblici, che ne riportano la curva.
  en: Known to the program’s authors through two public programs that give its curve.
structures.sway:
  it: Azioni trasversali e torsionali
  en: Across-wind and torsional loads
structures.sway.method:
  it: 'Le NTC 2018 (§3.3.10) chiedono di considerare questi effetti e lasciano al progettista la scelta di un metodo di comprovata validità. **Si adotta quello di una norma estera, la thailandese DPT 1311-50, capitolo 4**; le appendici della CNR-DT 207 sulla risposta dinamica non sono state usate. Le azioni hanno media nulla, agiscono nei due versi, crescono linearmente con la quota e comprendono già l’amplificazione dinamica: non vanno moltiplicate per $c_d$.'
  en: 'NTC 2018 (§3.3.10) asks for these effects to be considered, and leaves the choice of a well-proven method to the designer. **That of a foreign code is used: the Thai DPT 1311-50, chapter 4**; the appendices of CNR-DT 207 on dynamic response were not used. The loads have zero mean, take either sign, rise linearly with height and already hold their dynamic factor: $c_d$ is not applied to them.'
structures.sway.given:
  it: 'Si svolge il calcolo per Θ = {theta}°, con $b$ = {b}, $d$ = {d}, $n_T$ = {n_T}{torsion} e smorzamento {xi}. In sommità la velocità media di progetto è $v_h$ = {v_h}.'
  en: 'The working is for Θ = {theta}°, with $b$ = {b}, $d$ = {d}, $n_T$ = {n_T}{torsion} and a damping ratio of {xi}. At the top the design mean velocity is $v_h$ = {v_h}.'
structures.sway.given.torsion:
  it: ', $n_M$ = {n}'
  en: ', $n_M$ = {n}'
structures.sway.not_required:
  it: '{name}: la snellezza, $λ_h$ = {ratio}, è inferiore a 3: secondo la norma thailandese DPT 1311-50, adottata ai sensi del §3.3.10 delle NTC 2018, le azioni trasversali e torsionali non sono richieste.'
  en: '{name}: the slenderness, $λ_h$ = {ratio}, is under 3: by the Thai standard DPT 1311-50, chosen under NTC 2018 §3.3.10, across-wind and torsional loads are not required.'
structures.sway.within.L:
  it: Il modo trasversale è nel campo di validità del metodo.
  en: The across-wind mode is within the method’s range.
structures.sway.within.M:
  it: Il modo torsionale è nel campo di validità del metodo.
  en: The torsional mode is within the method’s range.
structures.sway.beyond.L:
  it: '**Per Θ = {theta}° il modo trasversale è fuori dal campo di validità: occorre uno studio specialistico o in galleria del vento.**'
  en: '**At Θ = {theta}° the across-wind mode is beyond the method’s range: a specialist study or a wind tunnel is needed.**'
structures.sway.beyond.M:
  it: '**Per Θ = {theta}° il modo torsionale è fuori dal campo di validità: occorre uno studio specialistico o in galleria del vento.**'
  en: '**At Θ = {theta}° the torsional mode is beyond the method’s range: a specialist study or a wind tunnel is needed.**'
structures.sway.force:
  it: Forza trasversale
  en: Across-wind force
structures.sway.torque:
  it: Momento torcente
  en: Torque
structures.sway.storeys:
  it: Azioni di piano
  en: Storey loads
structures.sway.storeys.rules:
  it: 'Ogni solaio riceve le azioni della fascia da $z_a$ a $z_b$, come per le forze longitudinali; nelle formule $z_j$ è il confine tra due fasce.'
  en: 'Each floor takes the loads on the strip from $z_a$ to $z_b$, as it does along the wind; in the formulas, $z_j$ is the boundary between two strips.'
structures.sway.cases:
  it: Casi di carico combinati
  en: Combined load cases
structures.sway.cases.rules:
  it: 'L’azione longitudinale $D$, quella trasversale $L$ e quella torsionale $M$ non raggiungono insieme il massimo. Si considerano le combinazioni $D$ ± 0,4 $L$ ± 0,4 $M$ e $gamma_D$ $D$ ± $L$ ± $M$: otto casi per direzione, tutti valori caratteristici della sola azione del vento.'
  en: 'The along-wind load $D$, the across-wind load $L$ and the torque $M$ do not peak together. The combinations are $D$ ± 0.4 $L$ ± 0.4 $M$ and $gamma_D$ $D$ ± $L$ ± $M$: eight cases for each direction, all characteristic values of one action, the wind.'
structures.sway.cases.use:
  it: 'In ciascun caso si applicano al centro di ciascun solaio $gamma_D$ $F_i$ nel verso del vento, $gamma_LM$ $F_L$ e $gamma_LM$ $T_M$ nei versi indicati, e in sommità l’eventuale attrito per $gamma_D$. {mirror} I casi contengono le sole azioni di piano: le altre azioni sulla copertura restano quelle dei casi di pressione, moltiplicate per $gamma_D$.'
  en: 'In each case, apply at the centre of every floor $gamma_D$ $F_i$ with the wind, and $gamma_LM$ $F_L$ and $gamma_LM$ $T_M$ in the directions given; and at the top, any friction times $gamma_D$. {mirror} The cases hold the storey loads alone: the other loads on the roof remain those of the pressure cases, times $gamma_D$.'
structures.sway.mirror:
  it: Ogni caso va applicato anche con il vento nel verso opposto.
  en: Each case is also to be applied with the wind reversed.
structures.sway.mirror.along:
  it: I casi con Θ = 90° vanno applicati anche con il vento nel verso opposto.
  en: The cases at Θ = 90° are also to be applied with the wind reversed.
structures.sway.cases.example:
  it: 'Si svolgono le risultanti del caso {case}. Le forze longitudinali e l’attrito sommano a $V_D$ = {V_D}. Le somme dei prodotti delle forze di piano per le loro quote sono $M_D_p$ = {M_D_p} e $M_L_p$ = {M_L_p}.'
  en: 'The resultants of case {case} are worked. The along-wind forces and friction add up to $V_D$ = {V_D}. The storey forces times their levels add up to $M_D_p$ = {M_D_p} and $M_L_p$ = {M_L_p}.'
structures.sway.no_cases:
  it: '**Per Θ = {theta}° non si danno casi combinati**, perché l’azione trasversale o quella torsionale non è valutata.'
  en: '**No combined cases are given for Θ = {theta}°**, since the across-wind load or the torque is not assessed.'
structures.sway.case.1:
  it: 'D {across} 0,4 L {about} 0,4 M'
  en: 'D {across} 0.4 L {about} 0.4 M'
structures.sway.case.2:
  it: '(0,4 + 0,6/G) D {across} L {about} M'
  en: '(0.4 + 0.6/G) D {across} L {about} M'
structures.sway.on.D:
  it: 'piano {n}, forza longitudinale'
  en: 'storey {n}, along-wind force'
structures.sway.on.L:
  it: 'piano {n}, forza trasversale'
  en: 'storey {n}, across-wind force'
structures.sway.on.M:
  it: 'piano {n}, momento torcente'
  en: 'storey {n}, torque'
structures.sway.axis.X:
  it: $X$
  en: $X$
structures.sway.axis.Y:
  it: $Y$
  en: $Y$
structures.sway.governs.along:
  it: 'Lungo {axis} **governa l’azione longitudinale**: momento ribaltante di {M_D}, contro {M_L} di quella trasversale.'
  en: 'Along {axis} **the along-wind load governs**: an overturning moment of {M_D}, against {M_L} across the wind.'
structures.sway.governs.across:
  it: 'Lungo {axis} **governa l’azione trasversale** del vento a Θ = {theta}°: momento ribaltante di {M_L}, contro {M_D} di quella longitudinale.'
  en: 'Along {axis} **the across-wind load governs**, with the wind at Θ = {theta}°: an overturning moment of {M_L}, against {M_D} along the wind.'
structures.sway.governs.unknown:
  it: 'Lungo {axis} **non si può dire quale azione governi**: quella trasversale non è valutata.'
  en: 'Along {axis} **the governing load is not known**: the across-wind one is not assessed.'
structures.sway.apply:
  it: 'Le azioni sono concomitanti: alla struttura di controvento vanno applicati i casi {first}–{last}, con i carichi verticali della copertura.'
  en: 'The loads act together: apply the cases {first}–{last} to the lateral system, with the roof’s vertical loads.'
structures.sway.check.D.centre:
  it: 'Θ = {theta}°, longitudinale, al centro'
  en: 'Θ = {theta}°, along the wind, centre'
structures.sway.check.L.centre:
  it: 'Θ = {theta}°, trasversale, al centro'
  en: 'Θ = {theta}°, across the wind, centre'
structures.sway.check.D.corner:
  it: 'Θ = {theta}°, longitudinale, allo spigolo'
  en: 'Θ = {theta}°, along the wind, corner'
structures.sway.check.L.corner:
  it: 'Θ = {theta}°, trasversale, allo spigolo'
  en: 'Θ = {theta}°, across the wind, corner'
structures.comfort:
  it: Accelerazioni e comfort degli occupanti
  en: Accelerations and occupants’ comfort
structures.comfort.method:
  it: 'Le accelerazioni di picco nel vento con periodo di ritorno di un anno sono confrontate con la curva della ISO 10137 per {use} ($a_lim_0$ = {a_0}), alla quota $z_occ$ = {z_o}. Si assumono $m_e$ = {mass}, forma modale con esponente $zeta$ = {zeta} e smorzamento {xi}. Le NTC 2018 (§3.3.10) lasciano il metodo al progettista; le appendici della CNR-DT 207 non sono state usate.'
  en: 'Peak accelerations in the wind of a one-year return period are set against the curve of ISO 10137 for {use} ($a_lim_0$ = {a_0}), at the level $z_occ$ = {z_o}. The mass is $m_e$ = {mass}, the mode shape’s exponent $zeta$ = {zeta} and the damping ratio {xi}. NTC 2018 (§3.3.10) leaves the method to the designer; the appendices of CNR-DT 207 were not used.'
structures.comfort.along:
  it: Accelerazione longitudinale
  en: Along-wind acceleration
structures.comfort.wind:
  it: 'Si svolge il calcolo per Θ = {theta}°, con $n_D$ = {n}. A $z_s$ = {z_s} il vento annuale ha $v_m$ = {v_m}, $I_v$ = {I_v} e $L_v$ = {L_v}.'
  en: 'The working is for Θ = {theta}°, with $n_D$ = {n}. At $z_s$ = {z_s} the one-year wind has $v_m$ = {v_m}, $I_v$ = {I_v} and $L_v$ = {L_v}.'
structures.comfort.across:
  it: Accelerazioni trasversale e torsionale
  en: Across-wind and torsional accelerations
structures.comfort.top_wind:
  it: 'In sommità il vento annuale ha $v_h$ = {v_h}. I coefficienti e i fattori di picco sono quelli delle azioni trasversali e torsionali.'
  en: 'At the top the one-year wind has $v_h$ = {v_h}. The coefficients and peak factors are those of the across-wind and torsional loads.'
structures.comfort.check:
  it: Verifica
  en: Check
structures.comfort.corner:
  it: 'Allo spigolo la torsione si somma in quadratura alla traslazione. Ogni modo ha il proprio limite: nell’accelerazione equivalente la parte torsionale è perciò riportata al limite del modo di traslazione.'
  en: At a corner the twist adds to the sway as a root of the sum of squares. Each mode has its own limit, so the equivalent acceleration scales the twist’s share to the limit of the sway.
structures.comfort.met:
  it: '{name}: **la verifica del comfort è soddisfatta** per {use}, alla quota di {z}.{remark}'
  en: '{name}: **the comfort check is met** for {use}, at a height of {z}.{remark}'
structures.comfort.not_met:
  it: '{name}: **la verifica del comfort non è soddisfatta** per {use}, alla quota di {z}.{remark}'
  en: '{name}: **the comfort check is not met** for {use}, at a height of {z}.{remark}'
structures.comfort.not_assessed:
  it: '{name}: **il comfort non è valutato**, perché una parte necessaria della verifica non ha potuto essere calcolata (si vedano le avvertenze).{remark}'
  en: '{name}: **comfort is not assessed**, since a required part of the check could not be worked (see the warnings).{remark}'
structures.comfort.scope.squat:
  it: ' Con snellezza inferiore a 3 è richiesto il solo moto longitudinale.'
  en: ' Under a slenderness of 3, only the along-wind motion is required.'
structures.comfort.scope.along_only:
  it: ' È stato considerato il solo moto longitudinale; in un edificio snello governa di norma quello trasversale.'
  en: ' Only the along-wind motion was checked; on a slender building the across-wind one usually governs.'
structures.comfort.scope.partial:
  it: ' Una parte della verifica non ha potuto essere calcolata: il superamento può essere maggiore.'
  en: ' A part of the check could not be worked, so the excess may be greater.'
structures.comfort.limit:
  it: 'Limite per {use}'
  en: 'Limit for {use}'
structures.comfort.point.D.centre:
  it: Longitudinale, al centro
  en: Along the wind, centre
structures.comfort.point.L.centre:
  it: Trasversale, al centro
  en: Across the wind, centre
structures.comfort.point.D.corner:
  it: Longitudinale, allo spigolo (equivalente)
  en: Along the wind, corner (equivalent)
structures.comfort.point.L.corner:
  it: Trasversale, allo spigolo (equivalente)
  en: Across the wind, corner (equivalent)
structures.figure.comfort:
  it: '{name}: accelerazioni di picco e curva limite della ISO 10137. Un punto sopra la curva non soddisfa la verifica'
  en: '{name}: peak accelerations and the limit curve of ISO 10137. A point above the curve fails the check'
structures.axis.frequency:
  it: 'Frequenza [Hz]'
  en: 'Frequency [Hz]'
structures.axis.acceleration:
  it: 'Accelerazione di picco [m/s²]'
  en: 'Peak acceleration [m/s²]'
structures.table.across_wind:
  it: '{name}: risposta trasversale e torsionale per ogni direzione del vento'
  en: '{name}: across-wind and torsional response for each direction of the wind'
structures.table.across_floors:
  it: '{name}: forze trasversali e momenti torcenti di piano, nei due versi'
  en: '{name}: across-wind forces and torques by storey, of either sign'
structures.table.combined_cases:
  it: '{name}: casi di carico combinati e loro risultanti'
  en: '{name}: combined load cases and their resultants'
structures.table.across_summary:
  it: '{name}: azioni trasversali e torsionali, nei due versi (norma thailandese DPT 1311-50, ai sensi del §3.3.10 delle NTC)'
  en: '{name}: across-wind and torsional loads, of either sign (the Thai standard DPT 1311-50, under NTC §3.3.10)'
structures.table.accelerations:
  it: '{name}: accelerazioni e limiti per ogni direzione del vento'
  en: '{name}: accelerations and limits for each direction of the wind'
structures.table.comfort:
  it: '{name}: verifiche del comfort'
  en: '{name}: comfort checks'
structures.table.worst_comfort:
  it: '{name}: verifica del comfort più gravosa (ISO 10137)'
  en: '{name}: the worst comfort check (ISO 10137)'
structures.column.response:
  it: Grandezza
  en: Quantity
structures.column.response_symbol:
  it: Simbolo
  en: Symbol
structures.column.F_L:
  it: '$F_L$, Θ = {theta}°'
  en: '$F_L$, Θ = {theta}°'
structures.column.T_M:
  it: '$T_M$, Θ = {theta}°'
  en: '$T_M$, Θ = {theta}°'
structures.column.sense_L:
  it: $F_L$ verso
  en: $F_L$ towards
structures.column.sense_M:
  it: $T_M$ attorno a
  en: $T_M$ about
structures.column.w_top:
  it: $w_L$ in sommità
  en: $w_L$ at the top
structures.column.m_top:
  it: $m_M$ in sommità
  en: $m_M$ at the top
structures.column.base_torque:
  it: Torsione alla base
  en: Base torque
structures.at.combination:
  it: 'combinazione {n}'
  en: 'combination {n}'
structures.at.load_case:
  it: 'caso {n}'
  en: 'case {n}'
structures.at.axis:
  it: 'lungo {n}'
  en: 'along {n}'
structures.at.motion.D:
  it: moto longitudinale
  en: along the wind
structures.at.motion.L:
  it: moto trasversale
  en: across the wind
structures.at.point.centre:
  it: al centro
  en: at the centre
structures.at.point.corner:
  it: allo spigolo
  en: at a corner
structures.assumption.sway:
  it: '{name}: per la risposta trasversale e torsionale l’edificio è un prisma a spigoli vivi, con vento ortogonale a una faccia, modi disaccoppiati con lo stesso smorzamento e centro di rigidezza vicino al centro di massa.'
  en: '{name}: for the across-wind and torsional response the building is a prism with sharp corners, with the wind normal to a face, uncoupled modes of equal damping, and a centre of stiffness near the centre of mass.'
structures.assumption.mode_shape:
  it: '{name}: per le accelerazioni si assume una forma modale lineare, $zeta$ = 1 (convenzione).'
  en: '{name}: a straight mode shape, $zeta$ = 1, is assumed for the accelerations (convention).'
structures.not_assessed.sway_part:
  it: '{name}: l’azione trasversale o torsionale indicata nelle avvertenze, e le combinazioni che la contengono.'
  en: '{name}: the across-wind or torsional load named in the warnings, and the combinations that hold it.'
structures.not_assessed.comfort:
  it: '{name}: comfort degli occupanti.'
  en: '{name}: occupants’ comfort.'
warning.beyond_range_L:
  it: '{structure}, Θ = {theta}°: **la risposta trasversale non è valutata**. Il metodo vale per $u_L$ ≤ 10, $r_b$ da 0,2 a 5 e $λ_h$ ≤ 6; qui sono {u}, {r} e {ratio}. Occorre uno studio specialistico o in galleria del vento.'
  en: '{structure}, Θ = {theta}°: **the across-wind response is not assessed**. The method holds for $u_L$ ≤ 10, $r_b$ from 0.2 to 5 and $λ_h$ ≤ 6; here they are {u}, {r} and {ratio}. A specialist study or a wind tunnel is needed.'
warning.beyond_range_M:
  it: '{structure}, Θ = {theta}°: **la risposta torsionale non è valutata**. Il metodo vale per $u_M$ ≤ 10, $r_b$ da 0,2 a 5 e $λ_h$ ≤ 6; qui sono {u}, {r} e {ratio}. Occorre uno studio specialistico o in galleria del vento.'
  en: '{structure}, Θ = {theta}°: **the torsional response is not assessed**. The method holds for $u_M$ ≤ 10, $r_b$ from 0.2 to 5 and $λ_h$ ≤ 6; here they are {u}, {r} and {ratio}. A specialist study or a wind tunnel is needed.'
warning.no_torsional_frequency:
  it: '{structure}: **la risposta torsionale non è valutata e non si danno casi combinati**, perché non è nota la frequenza del primo modo torsionale, che non può essere stimata.'
  en: '{structure}: **the torsional response is not assessed, and no combined cases are given**, since the frequency of the first torsional mode is not given; it cannot be estimated.'
warning.no_torsional_frequency.hint:
  it: 'Si indica con la chiave torsional_frequency.'
  en: 'Give it with the key torsional_frequency.'
warning.comfort_not_asked:
  it: '{structure}: l’edificio è snello e **il comfort degli occupanti non è valutato**. Per valutarlo occorrono la destinazione d’uso e la massa dell’edificio.'
  en: '{structure}: the building is slender, and **occupants’ comfort is not assessed**. To assess it takes the building’s use and its mass.'
warning.comfort_not_asked.hint:
  it: 'Si richiede con le chiavi comfort e mass.'
  en: 'Ask for it with the keys comfort and mass.'
warning.comfort_not_met:
  it: '{structure}: **le accelerazioni superano il limite di comfort**, con un rapporto di {ratio}. Occorre più smorzamento, massa o rigidezza, oppure uno studio in galleria del vento.'
  en: '{structure}: **the accelerations exceed the limit of comfort**, with a ratio of {ratio}. More damping, mass or stiffness is needed, or a wind tunnel study.'
warning.beyond_comfort_curve:
  it: '{structure}: **il comfort non è valutato per il modo a {n}**, perché la curva limite va da 0,06 a 5 Hz. Occorre uno studio specifico delle vibrazioni.'
  en: '{structure}: **comfort is not assessed for the mode at {n}**, since the limit curve runs from 0.06 to 5 Hz. A specific study of the vibration is needed.'
