# The pages of a wall, what its own steps are.
structures.wall:
  it: '{name}: muro isolato o parapetto'
  en: '{name}: free-standing wall or parapet'
structures.wall.shape:
  it: Muro lungo $L$ = {length} e alto $H$ = {height}, con il piede a $z_f$ = {base_height} dal suolo; densità $phi_s$ = {solidity}, risvolti lunghi $L_r$ = {return_length}. Le zone partono dall’estremità sopravento e **vanno applicate da ciascuna delle due estremità** e su entrambe le facce. Le pressioni sono nette e agiscono sull’area lorda.
  en: A wall $L$ = {length} long and $H$ = {height} high, with its foot $z_f$ = {base_height} above the ground; solidity $phi_s$ = {solidity}, return corners $L_r$ = {return_length} long. The zones run from the windward end, and **apply from either end** and on either face. Pressures are net, and act on the gross area.
structures.wall.plain:
  it: Il muro è pieno e senza risvolti, per cui $c_p_net$ = $c_p_0$.
  en: The wall is solid and has no return corners, so $c_p_net$ = $c_p_0$.
structures.not_assessed.wall:
  it: 'Muri: riparo offerto da altri muri; attrito lungo il muro; azioni sui risvolti.'
  en: 'Walls: shelter from other walls; friction along the wall; loads on the return corners.'
structures.table.wall_coefficients:
  it: '{name}: coefficienti di pressione netta'
  en: '{name}: net pressure coefficients'
structures.table.zones:
  it: '{name}: azioni per zona'
  en: '{name}: loads by zone'
structures.column.line_shear:
  it: Taglio al piede
  en: Shear at the foot
structures.column.line_moment:
  it: Momento al piede
  en: Moment at the foot
structures.figure.wall:
  it: '{name}: zone e pressioni nette, per vento dall’estremità sinistra'
  en: '{name}: zones and net pressures, for wind from the left end'

quantity.load.return_length:
  it: Lunghezza dei risvolti
  en: Length of the return corners
quantity.load.solidity:
  it: Densità del muro
  en: Solidity of the wall
quantity.load.length_ratio:
  it: Rapporto tra lunghezza e altezza
  en: Ratio of length to height
quantity.load.c_free:
  it: Coefficiente del muro pieno senza risvolti
  en: Coefficient of a solid wall with no return corners
quantity.load.c_corner:
  it: Coefficiente del muro pieno con risvolti lunghi almeno $H$
  en: Coefficient of a solid wall with returns at least $H$ long
quantity.load.c_solid:
  it: Coefficiente del muro pieno
  en: Coefficient of the solid wall
quantity.load.c_porous:
  it: Coefficiente del muro di densità 0,8
  en: Coefficient of a wall of solidity 0.8
quantity.load.c_net:
  it: Coefficiente di pressione netta
  en: Net pressure coefficient
quantity.load.v_line:
  it: Taglio al piede, per metro di muro
  en: Shear at the foot, per metre of wall
quantity.load.m_line:
  it: Momento al piede, per metro di muro
  en: Moment at the foot, per metre of wall
structures.axes.wall:
  it: 'Gli assi partono dal piede del muro, all’estremità sopravento: $X$ ortogonale al muro, $Y$ lungo il muro, $Z$ verso l’alto.'
  en: 'The axes start at the foot of the wall, at its windward end: $X$ normal to the wall, $Y$ along it, $Z$ upwards.'
structures.case.wall:
  it: vento obliquo dall’estremità $Y$ = 0
  en: oblique wind from the end at $Y$ = 0
structures.summary.wall:
  it: 'Le zone, lunghe $l$, si susseguono dall’estremità sopravento e **vanno applicate da ciascuna estremità**, su entrambe le facce. Taglio totale al piede: {V}.'
  en: 'The zones, each $l$ long, follow one another from the windward end, and **apply from either end**, on either face. Total shear at the foot: {V}.'
