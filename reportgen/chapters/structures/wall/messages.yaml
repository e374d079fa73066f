# The pages of a wall.
structures.wall:
  it: '{name}: muro isolato o parapetto'
  en: '{name}: free-standing wall or parapet'
structures.wall.shape:
  it: Muro lungo $L$ = {length} e alto $H$ = {height}; densità $phi_s$ = {solidity}, risvolti lunghi $L_r$ = {return_length}. Le zone partono dall’estremità sopravento e cambiano a 0,3$H$, 2$H$ e 4$H$; **vanno applicate, in alternativa, da ciascuna estremità** e nei due versi. Le pressioni sono nette e agiscono sull’area lorda.
  en: A wall $L$ = {length} long and $H$ = {height} high; solidity $phi_s$ = {solidity}, return corners $L_r$ = {return_length} long. The zones run from the windward end and change at 0.3$H$, 2$H$ and 4$H$; they **apply from either end** and on either face, in turn. Pressures are net, and act on the gross area.
structures.wall.plain:
  it: Il muro è pieno e senza risvolti, per cui $c_p_net$ = $c_p_0$.
  en: The wall is solid and has no return corners, so $c_p_net$ = $c_p_0$.
structures.not_assessed.wall:
  it: 'Muri: riparo offerto da altri muri; attrito lungo il muro; azioni sui risvolti.'
  en: 'Walls: shelter from other walls; friction along the wall; loads on the return corners.'
structures.axes.wall:
  it: 'Gli assi partono dal piede del muro, all’estremità sopravento: $X$ ortogonale al muro, $Y$ lungo il muro, $Z$ verso l’alto.'
  en: 'The axes start at the foot of the wall, at its windward end: $X$ normal to the wall, $Y$ along it, $Z$ upwards.'
structures.summary.wall:
  it: 'Le zone, lunghe $l$, si susseguono dall’estremità sopravento e **vanno applicate, in alternativa, da ciascuna estremità** e nei due versi. Taglio totale al piede: {V}.'
  en: 'The zones, each $l$ long, follow one another from the windward end, and **apply from either end**, on either face. Total shear at the foot: {V}.'
