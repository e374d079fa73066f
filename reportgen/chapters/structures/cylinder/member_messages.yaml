# The pages, steps and warnings of a shaft that is not circular.
structures.cylinder.title.polygon:
  it: '{name}: fusto a sezione poligonale'
  en: '{name}: polygonal shaft'
structures.cylinder.title.square:
  it: '{name}: elemento a sezione quadrata'
  en: '{name}: square member'
structures.cylinder.title.rectangle:
  it: '{name}: elemento a sezione rettangolare'
  en: '{name}: rectangular member'
structures.cylinder.title.sharp:
  it: '{name}: profilato a spigoli vivi'
  en: '{name}: sharp-edged member'

structures.member.polygon:
  it: Fusto verticale isolato, alto $h$ = {h}, a sezione poligonale regolare di {sides} lati, con superficie {texture} e raggio degli spigoli $r$ = {corner_radius}. Il diametro è quello del cerchio circoscritto. Le azioni valgono per ogni direzione del vento.{remarks}
  en: An upright shaft standing alone, $h$ = {h} high, whose section is a regular polygon of {sides} sides, with a {texture} surface and corners of radius $r$ = {corner_radius}. The diameter is that of the circumscribed circle. The loads hold for every wind direction.{remarks}
structures.member.square:
  it: Elemento verticale isolato, alto $h$ = {h}, a sezione quadrata di lato $B$. Il vento è ortogonale a una faccia, e le azioni sono le stesse su ciascuna delle quattro.{remarks}
  en: An upright member standing alone, $h$ = {h} high, whose section is a square of side $B$. The wind is square to a face, and the loads are the same on each of the four.{remarks}
structures.member.rectangle:
  it: Elemento verticale isolato, alto $h$ = {h}, a sezione rettangolare.{remarks}
  en: An upright member standing alone, $h$ = {h} high, of rectangular section.{remarks}
structures.member.sharp:
  it: Profilato verticale isolato a spigoli vivi (a L, T, I o U), alto $h$ = {h}. Il coefficiente è il valore raccomandato da EN, noto da una sola fonte secondaria; un’appendice nazionale può darne uno maggiore.{remarks}
  en: An upright sharp-edged member (an L, T, I or U) standing alone, $h$ = {h} high. The coefficient is EN’s recommended value, known from one secondary source alone; a national annex may give a greater one.{remarks}
structures.member.two_directions:
  it: ' A Θ = 0° il vento investe la larghezza $B$, e a Θ = 90° la profondità $D$.'
  en: ' At Θ = 0° the wind meets the width $B$, and at Θ = 90° the depth $D$.'
structures.member.one_width:
  it: ' Si assume che la larghezza $B$ sia la maggiore tra quelle esposte nelle due direzioni principali.'
  en: ' The width $B$ is taken to be the greater of those seen from the two main directions.'
structures.member.corners:
  it: ' Gli spigoli hanno raggio $r$ = {corner_radius}, che riduce la forza solo dove la sezione è quadrata.'
  en: ' The corners have a radius $r$ = {corner_radius}, which lowers the force only where the section is square.'
structures.member.finish_unused:
  it: ' La finitura o la scabrezza indicata non interviene nel calcolo di questa sezione.'
  en: ' The given finish or roughness has no part in the calculation of this section.'
structures.member.walled:
  it: Entrambe le estremità sono contro pareti o solai. Taglio e momento sono comunque quelli di una mensola; con altri vincoli vanno usati i carichi per metro.
  en: Both ends are against walls or slabs. The shear and moment are still those of a cantilever; with other supports, use the loads per metre.
structures.member.top:
  it: 'Per ogni concio l’altezza di riferimento è la sommità e la sezione è quella a metà altezza. Il calcolo è svolto per esteso per il concio più alto: $b$ = {b}; $z_e$ = {z_e}; $q_p$ = {q_p}.'
  en: 'Each segment has its reference height at its top, and its section at mid-height. The highest is worked in full: $b$ = {b}, $z_e$ = {z_e}, $q_p$ = {q_p}.'
structures.member.two_velocities:
  it: Le fonti non concordano sulla velocità con cui calcolare $Re$. Per convenzione si provano quella di picco e quella media, $v_m$ = {v_m}, e si assume il coefficiente maggiore; tra due limiti della tabella vale il valore più alto.
  en: The sources differ on the velocity at which $Re$ is taken. By convention both the peak and the mean, $v_m$ = {v_m}, are tried, and the greater coefficient is kept; between two limits of the table the higher value holds.

structures.axes.member:
  it: 'Gli assi partono dal centro della base: $X$ nel verso del vento a Θ = 0°, $Y$ lungo la larghezza $B$, $Z$ verso l’alto.'
  en: 'The axes start at the centre of the base: $X$ with the wind at Θ = 0°, $Y$ along the width $B$, $Z$ upwards.'
structures.case.each_face:
  it: vale anche ruotato di 90°
  en: also holds when turned by 90°
structures.assumption.mean_width:
  it: '{name}: snellezza e coefficiente dinamico usano la larghezza media (convenzione).'
  en: '{name}: the slenderness and the dynamic factor take the mean width (convention).'
structures.not_assessed.polygon:
  it: 'Fusti poligonali: {fittings}pressioni locali e ovalizzazione; fusti in gruppo.'
  en: 'Polygonal shafts: {fittings}local pressures and ovalling; shafts in groups.'
structures.not_assessed.member:
  it: 'Elementi rettangolari e profilati: {fittings}vento obliquo; portanza e torsione della sezione, con le instabilità non elencate tra le verifiche; pressioni locali; elementi in gruppo.'
  en: 'Rectangular and sharp-edged members: {fittings}oblique wind; the section’s lift and torque, and any instability that is not among the checks; local pressures; members in groups.'
structures.drawing.face.widest:
  it: $B_max$ = {value}
  en: $B_max$ = {value}
structures.drawing.face.top:
  it: $B_top$ = {value}
  en: $B_top$ = {value}
structures.drawing.face:
  it: $B$ = {value}
  en: $B$ = {value}
structures.drawing.member.wind:
  it: Θ = {theta}°
  en: Θ = {theta}°
structures.drawing.member.sketch:
  it: Pianta (schema)
  en: Plan (sketch)

warning.plate_like:
  it: '{structure}: la sezione è sottile come una lastra ($d$/$b$ = {d_b}). **Con vento obliquo la portanza può aumentare la forza del 25 %**, che qui non è incluso.'
  en: '{structure}: the section is as thin as a plate ($d$/$b$ = {d_b}). **In an oblique wind, lift can add 25 % to the force**, which is not included here.'

quantity.member.shape:
  it: Forma della sezione
  en: Shape of the section
value.member.shape.polygon:
  it: poligono regolare
  en: regular polygon
value.member.shape.square:
  it: quadrata
  en: square
value.member.shape.rectangle:
  it: rettangolare
  en: rectangle
value.member.shape.sharp:
  it: a spigoli vivi
  en: sharp-edged
quantity.member.face:
  it: Larghezza al piede
  en: Width at the foot
quantity.member.top_face:
  it: Larghezza in sommità
  en: Width at the top
quantity.member.depth:
  it: Profondità al piede
  en: Depth at the foot
quantity.member.top_depth:
  it: Profondità in sommità
  en: Depth at the top
quantity.member.mean_width:
  it: Larghezza media esposta al vento
  en: Mean width across the wind
quantity.member.d_s:
  it: Dimensione parallela al vento
  en: Depth along the wind
quantity.member.width_v:
  it: Larghezza alla quota del modo
  en: Width at the mode’s level
quantity.member.n_Y:
  it: Frequenza propria lungo la larghezza
  en: Natural frequency along the width
quantity.member.d_b:
  it: Rapporto tra i lati, parallelo e ortogonale al vento
  en: Ratio of the sides, along and across the wind
quantity.member.corner_radius:
  it: Raggio degli spigoli
  en: Radius of the corners
quantity.member.psi_r:
  it: Coefficiente di riduzione per spigoli arrotondati
  en: Reduction factor for rounded corners
quantity.member.walled:
  it: Entrambe le estremità contro pareti
  en: Both ends against walls
quantity.member.sides:
  it: Numero di lati
  en: Number of sides
quantity.member.texture:
  it: Superficie delle facce
  en: Surface of the faces
value.member.texture.smooth:
  it: liscia
  en: smooth
value.member.texture.rough:
  it: scabra
  en: rough
quantity.member.row:
  it: Riga della tabella dei poligoni
  en: Row of the table of polygons
value.member.row.pentagon:
  it: pentagono
  en: pentagon
value.member.row.hexagon:
  it: esagono
  en: hexagon
value.member.row.rough_octagon:
  it: ottagono scabro, con il maggiore dei valori dell’ottagono liscio
  en: rough octagon, with the greatest value of a smooth one
value.member.row.smooth_octagon:
  it: ottagono liscio
  en: smooth octagon
value.member.row.rounded_octagon:
  it: ottagono liscio a spigoli arrotondati
  en: smooth octagon with rounded corners
value.member.row.decagon:
  it: decagono
  en: decagon
value.member.row.rounded_12:
  it: dodecagono liscio a spigoli arrotondati
  en: 12 sides, smooth with rounded corners
value.member.row.rounded_16:
  it: poligono di 16, 17 o 18 lati, liscio a spigoli arrotondati
  en: 16 to 18 sides, smooth with rounded corners
value.member.row.others:
  it: altri dodecagoni, estesa per convenzione ai poligoni con più lati
  en: all other sections of 12 sides, and by convention of more
quantity.member.Re_m:
  it: Numero di Reynolds alla velocità media
  en: Reynolds number at the mean velocity
quantity.member.c_A_m:
  it: Ramo discendente della curva del cerchio, alla velocità media
  en: Falling branch of the circle’s curve, at the mean velocity
quantity.member.c_peak:
  it: Coefficiente di forza alla velocità di picco
  en: Force coefficient at the peak velocity
quantity.member.c_mean:
  it: Coefficiente di forza alla velocità media
  en: Force coefficient at the mean velocity
