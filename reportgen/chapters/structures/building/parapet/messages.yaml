# The pages of a building's parapet, its steps and its warning.
structures.parapet:
  it: Parapetto di copertura
  en: Roof parapet
structures.parapet.shape:
  it: Parapetto alto $h_p$ = {height} sopra la copertura, con densità $phi_s$ = {solidity}. Ogni lato è calcolato come un muro isolato. Le pressioni sono nette, senza $c_d$, e agiscono **nei due versi**; taglio e momento sono al piede del parapetto.
  en: A parapet $h_p$ = {height} high above the roof, of solidity $phi_s$ = {solidity}. Each side is worked as a free-standing wall. Pressures are net, without $c_d$, and act **either way**; shear and moment are at the parapet’s foot.
structures.parapet.all_round:
  it: Il parapetto è continuo sul perimetro, per cui si usano i coefficienti dei muri con risvolti. Le zone **vanno applicate da ciascuno spigolo**.
  en: It runs all round, so it takes the coefficients of walls with return corners. The zones **apply from each corner**.
structures.parapet.free_ends:
  it: Il parapetto non è continuo sul perimetro, per cui ogni lato che lo ha è un muro a estremità libere, lungo quanto il lato. Le zone **vanno applicate da ciascuna estremità**.
  en: It does not run all round, so each side that has it is a wall with free ends, as long as the side. The zones **apply from either end**.
structures.parapet.counted:
  it: 'Queste azioni servono per il parapetto e i suoi ancoraggi. **Non vanno sommate ai casi di carico, alle forze di piano o alle risultanti dell’edificio**, che contano già le pareti fino alla sommità del parapetto.'
  en: 'These loads are for the parapet and its fixings. **Do not add them to the building’s load cases, storey forces or resultants**, which already count the walls up to the parapet’s top.'
structures.parapet.to_add:
  it: 'Il parapetto è forato o non continuo: l’edificio è calcolato senza di esso, e **casi di carico, forze di piano e risultanti non lo comprendono**. Per ogni lato ortogonale al vento che ha il parapetto, sopravento e sottovento senza schermatura, vanno aggiunti $F_p$ all’ultimo piano e $M_p$ alla base, moltiplicati per $c_d$ dell’edificio.'
  en: 'The parapet is open or does not run all round, so the building is worked without it, and **its load cases, storey forces and resultants leave it out**. For each side across the wind that has the parapet, windward and leeward with no shelter, add $F_p$ at the top floor and $M_p$ at the base, times the building’s $c_d$.'
structures.summary.parapet:
  it: '**{name}, parapetto**, nei due versi: fino a $p$ = {p}, con taglio {v} e momento {m} al suo piede{where}. {relation}'
  en: '**{name}, parapet**, either way: up to $p$ = {p}, with a shear of {v} and a moment of {m} at its foot{where}. {relation}'
structures.parapet.in_zone:
  it: ' (zona {zone}, lunga {l}, a ogni estremità)'
  en: ' (zone {zone}, {l} long, at each end)'
structures.parapet.on_bars:
  it: '; aste e pannelli ricevono $p_s$ = {p}'
  en: '; bars and panels take $p_s$ = {p}'
structures.summary.parapet.counted:
  it: Le risultanti dell’edificio lo comprendono già.
  en: The building’s resultants already include it.
structures.summary.parapet.to_add:
  it: '**Le risultanti dell’edificio non lo comprendono.**'
  en: '**The building’s resultants leave it out.**'
structures.table.parapet:
  it: '{name}: azioni sul parapetto, per lato'
  en: '{name}: loads on the parapet, by side'
structures.column.parapet.side:
  it: Lato
  en: Side
structures.column.parapet.length:
  it: Lunghezza
  en: Length
structures.figure.parapet:
  it: '{name}: zone e pressioni nette del parapetto, sui lati $L$ e $W$'
  en: '{name}: zones and net pressures of the parapet, on the sides $L$ and $W$'
structures.at.part.parapet:
  it: parapetto
  en: parapet
structures.at.part.parapet_length:
  it: parapetto lungo $L$
  en: parapet along $L$
structures.at.part.parapet_width:
  it: parapetto lungo $W$
  en: parapet along $W$

quantity.load.all_round:
  it: Parapetto continuo sul perimetro
  en: The parapet runs all round
quantity.load.F_side:
  it: Forza su un lato del parapetto
  en: Force on one side of the parapet
quantity.load.M_side:
  it: Momento di un lato del parapetto alla base dell’edificio
  en: Moment of one side of the parapet at the building’s base

warning.parapet_to_add:
  it: '{structure}: il parapetto è forato o non continuo e **non è compreso nei casi di carico e nelle risultanti dell’edificio**. Per ogni lato ortogonale al vento che lo ha vanno aggiunti, prima di $c_d$, {F_0} a Θ = 0° e {F_90} a Θ = 90°.'
  en: '{structure}: the parapet is open or does not run all round, and is **not in the building’s load cases and resultants**. For each side across the wind that has it, add {F_0} at Θ = 0° and {F_90} at Θ = 90°, before $c_d$.'
