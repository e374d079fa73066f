# The words of a building's cases of static torsion and of diagonal wind.
structures.torsion.title.both:
  it: Torsione e vento in diagonale
  en: Torsion and diagonal wind
structures.torsion.title.twisting:
  it: Torsione
  en: Torsion
structures.torsion.title.diagonal:
  it: Vento in diagonale
  en: Diagonal wind
structures.torsion.tower:
  it: L’edificio è trattato come torre, perché la snellezza $λ_h$ = {ratio} è almeno 3.
  en: The building is treated as a tower, since its slenderness $λ_h$ = {ratio} is at least 3.
structures.torsion.asked:
  it: Questi casi sono richiesti dal progettista.
  en: The designer asks for these cases.
structures.torsion.ours:
  it: '{why} Le norme sono citate solo per l’obbligo di considerare questi effetti: **i valori numerici sono una convenzione del programma**.'
  en: '{why} The codes are cited only for the duty to consider these effects: **the numbers are the program’s own convention**.'
structures.torsion.twisting:
  it: 'Per le strutture sensibili alla torsione è richiesto un caso torsionale. Ogni livello riceve l’intera forza $F_i$ e la coppia ±$M_t_i$, con lo stesso segno a tutti i livelli.'
  en: 'A structure that is sensitive to torsion needs a torsional case. Each level takes its whole force $F_i$ and the torque ±$M_t_i$, of the same sign at all levels.'
structures.torsion.diagonal:
  it: 'Per le torri è richiesto il vento in diagonale. Ogni livello riceve insieme $F_d$ di Θ = 0° lungo $X$ e $F_d$ di Θ = 90° lungo $Y$, nei quattro quadranti. Il fattore è scelto per dare a una torre quadrata lo stesso incremento, del 15 %, previsto per i tralicci.'
  en: 'Towers need the wind along a diagonal. Each level takes $F_d$ of Θ = 0° along $X$ together with $F_d$ of Θ = 90° along $Y$, in the four quadrants. The factor is chosen to give a square tower the same increase, 15 %, as a lattice tower has.'
structures.torsion.diagonal.unlike:
  it: 'Per le torri è richiesto il vento in diagonale. Ogni livello riceve insieme $F_d$ di Θ = 0° verso +$X$, o di Θ = 180° verso −$X$, e $F_d$ di Θ = 90° lungo $Y$, nei quattro quadranti. Il fattore è scelto per dare a una torre quadrata lo stesso incremento, del 15 %, previsto per i tralicci.'
  en: 'Towers need the wind along a diagonal. Each level takes $F_d$ of Θ = 0° towards +$X$, or of Θ = 180° towards −$X$, together with $F_d$ of Θ = 90° along $Y$, in the four quadrants. The factor is chosen to give a square tower the same increase, 15 %, as a lattice tower has.'
structures.torsion.use:
  it: '{where} I casi contengono le sole forze nel verso del vento, con l’eventuale attrito in sommità: le altre azioni sulla copertura restano quelle dei casi di pressione. {alone}'
  en: '{where} The cases hold the along-wind forces alone, with any friction at the top: the other loads on the roof remain those of the pressure cases. {alone}'
structures.torsion.where.storeys:
  it: I carichi agiscono al centro di ciascun solaio.
  en: The loads act at the centre of each floor.
structures.torsion.where.bands:
  it: Non essendo indicati i piani, ogni fascia di parete è data con la sua risultante, sull’asse dell’edificio.
  en: Since no storeys are given, each band of wall is given as its resultant, on the building’s axis.
structures.torsion.alone:
  it: Ogni caso è alternativo a tutti gli altri.
  en: Each case is an alternative to all the others.
structures.torsion.alone.dynamic:
  it: 'Ogni caso è alternativo a tutti gli altri: **non va sommato alle azioni trasversali e torsionali** della risposta dinamica.'
  en: 'Each case is an alternative to all the others: **never add it to the across-wind and torsional loads** of the dynamic response.'
structures.torsion.example:
  it: 'Si svolgono le risultanti lungo $X$ del caso {case}. Per Θ = 0° le forze $F_i$ sommano a $V_p$ = {V_p}, e i loro prodotti per le quote a $M_p$ = {M_p}.'
  en: 'The resultants along $X$ of case {case} are worked. At Θ = 0° the forces $F_i$ add up to $V_p$ = {V_p}, and their products with their levels to $M_p$ = {M_p}.'
structures.torsion.summary.twisting:
  it: '{name}, **torsione** (convenzione): vanno applicati anche i casi {cases}, con una coppia alla base fino a ±{T_0}.'
  en: '{name}, **torsion** (convention): apply also the cases {cases}, with a torque at the base of up to ±{T_0}.'
structures.torsion.summary.diagonal:
  it: '{name}, **vento in diagonale** (convenzione): vanno applicati anche i casi {cases}.'
  en: '{name}, **diagonal wind** (convention): apply also the cases {cases}.'
structures.torsion.on.walls:
  it: pareti da {z_a} a {z_b}
  en: walls from {z_a} to {z_b}
structures.torsion.case.plus_z:
  it: torsione +$Z$
  en: torsion +$Z$
structures.torsion.case.minus_z:
  it: torsione −$Z$
  en: torsion −$Z$
structures.torsion.case.45:
  it: diagonale +$X$ +$Y$
  en: diagonal +$X$ +$Y$
structures.torsion.case.135:
  it: diagonale −$X$ +$Y$
  en: diagonal −$X$ +$Y$
structures.torsion.case.225:
  it: diagonale −$X$ −$Y$
  en: diagonal −$X$ −$Y$
structures.torsion.case.315:
  it: diagonale +$X$ −$Y$
  en: diagonal +$X$ −$Y$

structures.table.torsion_levels:
  it: '{name}: carichi per livello dei casi convenzionali'
  en: '{name}: loads at each level in the conventional cases'
structures.table.torsion_cases:
  it: '{name}: casi di carico convenzionali e loro risultanti (il trattino vale zero)'
  en: '{name}: conventional load cases and their resultants (a dash is zero)'
structures.column.torsion.F_i:
  it: $F_i$, {theta}°
  en: $F_i$, {theta}°
structures.column.torsion.M_t_i:
  it: $M_t_i$, {theta}°
  en: $M_t_i$, {theta}°
structures.column.torsion.F_d:
  it: $F_d$, {theta}°
  en: $F_d$, {theta}°

structures.not_assessed.torsion.limits:
  it: 'Casi convenzionali di torsione e di vento in diagonale: non coprono la torsione risonante, un centro di rigidezza eccentrico, né piante non rettangolari.'
  en: 'The conventional cases of torsion and diagonal wind do not cover resonant torsion, an eccentric centre of stiffness, or a plan that is not rectangular.'
structures.not_assessed.torsion.twisting:
  it: '{name}: torsione da pressioni asimmetriche.'
  en: '{name}: torsion from uneven pressures.'
structures.not_assessed.torsion.diagonal:
  it: '{name}: vento in diagonale.'
  en: '{name}: wind along the diagonal.'
warning.diagonal_declined:
  it: '{structure}: **il vento in diagonale è escluso dal progettista**, ma l’edificio è snello e le NTC 2018 (§3.3.3) lo richiedono per le torri.'
  en: '{structure}: **the designer leaves out the wind along the diagonal**, but the building is slender, and NTC 2018 (§3.3.3) asks for it on towers.'

quantity.torsion.asks_torsion:
  it: Casi di torsione richiesti
  en: Torsional cases asked for
quantity.torsion.asks_diagonal:
  it: Casi di vento in diagonale richiesti
  en: Diagonal cases asked for
quantity.torsion.M_t_i:
  it: Coppia torcente di un livello
  en: Torque at one level
quantity.torsion.T_0:
  it: Coppia torcente alla base
  en: Torque at the base
quantity.torsion.F_d:
  it: Componente della forza di un livello con vento in diagonale
  en: Component of a level’s force in a diagonal wind
quantity.torsion.F_d_fr:
  it: Componente dell’attrito con vento in diagonale
  en: Component of the friction in a diagonal wind
quantity.torsion.V_p:
  it: Somma delle forze dei livelli
  en: Sum of the levels’ forces
quantity.torsion.M_i:
  it: Momento alla base della forza di un livello
  en: Moment at the base of one level’s force
quantity.torsion.M_p:
  it: Momento alla base delle forze dei livelli
  en: Moment at the base of the levels’ forces
