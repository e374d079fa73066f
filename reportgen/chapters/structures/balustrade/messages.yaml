# The pages of a balustrade, and what its own steps are.
structures.balustrade:
  it: '{name}: parapetto o schermo di balcone'
  en: '{name}: balcony balustrade or screen'
structures.balustrade.shape:
  it: Tratto lungo $L$ = {length} e alto $H$ = {height}, su un edificio alto $h_b$ = {building_height}. Per convenzione la pressione cinetica è quella in sommità dell’edificio, a qualunque piano. Le pressioni sono nette e agiscono **nei due versi**.
  en: A run $L$ = {length} long and $H$ = {height} high, on a building $h_b$ = {building_height} high. By convention the velocity pressure is that at the building’s top, on any floor. Pressures are net, and act **either way**.
structures.balustrade.rule:
  it: 'Né la Circolare né EN 1991-1-4 trattano i parapetti dei balconi. **Per convenzione del programma** si adotta in ogni zona il coefficiente di un muro isolato di pari dimensioni, e comunque non meno di 2. Le zone cambiano a 0,3$H$, 2$H$ e 4$H$ dall’estremità.'
  en: 'Neither the Circolare nor EN 1991-1-4 treats balcony balustrades. **By the program’s own convention** each zone takes the coefficient of a free-standing wall of the same size, and never less than 2. The zones change at 0.3$H$, 2$H$ and 4$H$ from the end.'
structures.balustrade.plain:
  it: Il tratto è pieno e senza risvolti, per cui $c_p_w$ = $c_p_0$.
  en: The run is solid and has no return corners, so $c_p_w$ = $c_p_0$.
structures.balustrade.given:
  it: 'Il coefficiente $c_p_net$ = {c} è assegnato dal progettista e agisce sull’intera sagoma. Fonte: {source}.'
  en: 'The designer gives the coefficient $c_p_net$ = {c}, which acts on the whole outline. Source: {source}.'
structures.axes.balustrade:
  it: 'Gli assi partono dal piede del tratto, a un’estremità: $X$ ortogonale al tratto, $Y$ lungo il tratto, $Z$ verso l’alto.'
  en: 'The axes start at the foot of the run, at one end: $X$ normal to the run, $Y$ along it, $Z$ upwards.'
structures.figure.balustrade:
  it: '{name}: pressione netta sull’intera sagoma'
  en: '{name}: net pressure on the whole outline'
structures.summary.balustrade.zoned:
  it: 'Le zone, lunghe $l$, **vanno applicate, in alternativa, da ciascuna estremità** e nei due versi. I coefficienti sono una convenzione del programma. Taglio totale al piede: {V}.'
  en: 'The zones, each $l$ long, **apply from either end** and either way. The coefficients are the program’s own convention. Total shear at the foot: {V}.'
structures.summary.balustrade.open:
  it: '**Aste e pannelli ricevono $p_s$**; $p$ è la pressione equivalente sull’intera sagoma. Entrambe agiscono nei due versi. Taglio totale al piede: {V}.'
  en: '**Bars and panels take $p_s$**; $p$ is the equivalent pressure on the whole outline. Both act either way. Total shear at the foot: {V}.'
structures.summary.balustrade.given:
  it: 'La pressione, con il coefficiente assegnato dal progettista, agisce sull’intera sagoma e nei due versi. Taglio totale al piede: {V}.'
  en: 'The pressure, from the designer’s own coefficient, acts on the whole outline and either way. Total shear at the foot: {V}.'
structures.not_assessed.balustrade:
  it: 'Parapetti e schermi di balconi: accelerazione del vento presso gli spigoli dell’edificio; azioni sui risvolti e sulla soletta.'
  en: 'Balustrades and screens: the speed-up of the wind at the building’s corners; loads on the return corners and on the slab.'

quantity.load.c_wall:
  it: Coefficiente del muro isolato equivalente
  en: Coefficient of the equivalent free-standing wall

warning.balustrade_raised:
  it: '{structure}: la quota del piede è sommata all’altezza dell’edificio, e dà $z_e$ = {z_e}. **È la quota su cui poggia l’edificio**: quella del balcone non va indicata.'
  en: '{structure}: the height of the foot is added to that of the building, and gives $z_e$ = {z_e}. **It is the level on which the building stands**: that of the balcony is not needed.'
