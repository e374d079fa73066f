"Name of the structure on the sheet": "Nome della struttura nella relazione"
"Dynamic factor c_d. Replaces the derived one": "Coefficiente dinamico c_d. Sostituisce quello ricavato"
"Photovoltaic modules on the roof":
  "Moduli fotovoltaici in copertura"
"Whether to add load cases of static torsion. If absent, only for a tower":
  "Se aggiungere i casi di carico di torsione statica. Se omessa, solo per una torre"
"Whether to add load cases of diagonal wind. If absent, only for a tower":
  "Se aggiungere i casi di carico di vento in diagonale. Se omessa, solo per una torre"
"Frequency of the first mode": "Frequenza del primo modo"
"Structural damping ratio, such as 0.02 or 2 %":
  "Rapporto di smorzamento strutturale, ad esempio 0.02 o 2 %"
"Equivalent mass per length of the first mode": "Massa equivalente per unità di lunghezza del primo modo"
"Strouhal number. If absent, 0.2 for a circle, 0.1 for a square":
  "Numero di Strouhal. Se omesso, 0.2 per la sezione circolare e 0.1 per la quadrata"
"The modes after the first, for vortex shedding":
  "I modi successivi al primo, per il distacco dei vortici"
"Kind of structure": "Tipo di struttura"
"Length, along the ridge": "Lunghezza, secondo il colmo"
"Width, across the ridge": "Larghezza, trasversale al colmo"
"Height to the eaves. The low ones of a mono-pitch; no parapet":
  "Altezza di gronda. Per una falda singola, quella bassa; parapetto escluso"
"The roof. If absent, flat": "La copertura. Se omessa, piana"
"Number of equal storeys": "Numero di piani di uguale altezza"
"Levels of the floors, rising. Replaces storeys": "Quote dei solai, crescenti. Sostituisce storeys"
"Loaded areas of elements, besides 1 and 10 m²": "Aree caricate degli elementi, oltre a 1 e 10 m²"
"A dominant opening, such as a large door": "Un'apertura dominante, ad esempio un portone"
"Surface, for friction. Smooth is steel or smooth concrete; very_rough is corrugated, ribbed or folded":
  "Superficie, per l'azione tangente. smooth è acciaio o cemento a faccia liscia; very_rough è ondulata, costolata o piegata"
"Spacing of the frames that span the width, for loads per metre":
  "Interasse dei telai disposti secondo la larghezza, per i carichi al metro"
"Frequency of the first sway along the length. Then frequency is that across the width":
  "Frequenza del primo modo secondo la lunghezza. In tal caso frequency è quella secondo la larghezza"
"Kind of roof": "Tipo di copertura"
"The roof's edge. If absent, sharp": "Il bordo della copertura. Se omesso, a spigolo vivo"
"Kind of edge": "Tipo di bordo"
"Height of the parapet above the roof": "Altezza del parapetto sopra la copertura"
"Radius of the edge. At most 0.2 times the height": "Raggio del raccordo. Al massimo 0.2 volte l'altezza"
"Slope of the chamfer": "Inclinazione dello smusso"
"Width of the chamfer in plan": "Larghezza dello smusso in pianta"
"Pitch of the roof. In degrees, or a slope such as 30 %":
  "Inclinazione della copertura. In gradi, o come pendenza, ad esempio 30 %"
"Pitch of the slopes, negative for a trough. In degrees, or a slope such as 30 %":
  "Inclinazione delle falde, negativa per un compluvio. In gradi, o come pendenza, ad esempio 30 %"
"The wall. Front and back run along the length, and front is under the low eaves of a mono-pitch":
  "La parete. front e back corrono secondo la lunghezza, e front è sotto la gronda bassa di una falda singola"
"Its openings over those of all the other faces":
  "Rapporto tra le sue aperture e quelle di tutte le altre facce"
"r/h = {ratio:.6g} is beyond the table; it must be at most {high:g}":
  "r/h = {ratio:.6g} è fuori tabella; non deve superare {high:g}"
"this edge leaves no flat roof; it must be under {half:.6g} m":
  "con questo bordo non resta copertura piana; il valore deve essere minore di {half:.6g} m"
"the top is at {top:.6g} m, so h/d = {ratio:.6g} with the wind along the {side}, beyond the tables; h/d must be at most {high:g}":
  "la sommità è a {top:.6g} m, quindi h/d = {ratio:.6g} con il vento secondo la {side}, fuori dalle tabelle; h/d non deve superare {high:g}"
"width": "larghezza"
"length": "lunghezza"
"a building over {highest_common_building} m": "un edificio alto più di {highest_common_building} m"
"frames are spaced along the length, so this must be at most {length:g} m":
  "i telai si susseguono secondo la lunghezza, quindi l'interasse non deve superare {length:g} m"
"storeys gives the floors already; keep one of the two keys":
  "storeys definisce già i piani; tenere una sola delle due chiavi"
"this could be a count or a level; write storeys: {number} for equal storeys, or floors: [{number}] for one floor at {number} m":
  "può essere un numero di piani o una quota; scrivere storeys: {number} per piani uguali, oppure floors: [{number}] per un solo solaio a {number} m"
"this floor is not above the one before; list them from the ground up":
  "questo solaio non è più alto del precedente; elencarli dal basso verso l'alto"
"this floor is above the eaves; give at most {height:g} m":
  "questo solaio è sopra la gronda; indicare al massimo {height:g} m"
"Estimates of the properties that are not given":
  "Stime delle proprietà non assegnate"
"Damping ratio that dampers add to each first mode":
  "Rapporto di smorzamento che gli smorzatori aggiungono a ciascun primo modo"
"Whether the along-wind response takes aerodynamic damping, which needs mass":
  "Se la risposta longitudinale considera lo smorzamento aerodinamico, che richiede mass"
"Whether to work the across-wind and torsional loads, by the Thai standard DPT 1311-50":
  "Se calcolare le azioni trasversali e torsionali, con la norma thailandese DPT 1311-50"
"Frequency of the first torsional mode":
  "Frequenza del primo modo torsionale"
"The check of accelerations in the one-year wind":
  "La verifica delle accelerazioni nel vento con periodo di ritorno di un anno"
"Exponent of the first mode's shape. 0.6 for a frame, 1 for a core with columns, 1.5 for a core":
  "Esponente della prima forma modale. 0.6 per un telaio, 1 per un nucleo con pilastri, 1.5 per un nucleo"
"Polar moment of mass per metre of height. If absent, that of a mass spread evenly in plan":
  "Momento polare di massa per metro di altezza. Se omesso, quello di una massa uniforme in pianta"
"a polar moment of mass per length":
  "un momento polare di massa per unità di lunghezza"
"{key} works storey by storey; give storeys or floors":
  "{key} opera piano per piano; indicare storeys o floors"
"this is unused without across_wind; give across_wind: true":
  "senza across_wind questa chiave resta inutilizzata; indicare across_wind: true"
"The rule of EN 1991-1-4 F.2 by which to estimate the frequency":
  "La regola di EN 1991-1-4 F.2 con cui stimare la frequenza"
"For a chimney, the weight of the parts that give stiffness over the whole weight":
  "Per una ciminiera, il peso delle parti che danno rigidezza diviso per il peso totale"
"For tip_mass, the greatest deflection under the structure's weight applied sideways":
  "Per tip_mass, la freccia massima sotto il peso della struttura applicato in orizzontale"
"The kind of construction, from which to estimate the damping by EN 1991-1-4 Table F.2":
  "Il tipo di costruzione, da cui stimare lo smorzamento con il prospetto F.2 di EN 1991-1-4"
"Masses per metre, from the foot to the top, for the equivalent mass":
  "Masse per metro, dal piede alla sommità, per la massa equivalente"
"Masses at single levels, for the equivalent mass":
  "Masse concentrate a singole quote, per la massa equivalente"
"Mass of each floor and of the roof, for the equivalent mass":
  "Massa di ciascun solaio e della copertura, per la massa equivalente"
"Use of the floor, which sets the limit":
  "Destinazione d'uso del piano, che fissa il limite"
"Level of the highest occupied floor. If absent, the top":
  "Quota del piano occupato più alto. Se omessa, la sommità"
"Structural damping ratio in small motions. If absent, the structure's, but at most 1 %":
  "Rapporto di smorzamento strutturale per piccole oscillazioni. Se omesso, quello della struttura, ma al massimo 1 %"
"frames are worked only under a ridge, and a pyramid has none; remove this key":
  "i telai si calcolano solo sotto un colmo, e una piramide non ne ha; togliere questa chiave"
"an overhang must be shorter than the height and than half of each side, so under {limit:.6g} m; calculate a longer one as a canopy":
  "uno sporto deve essere minore dell'altezza e della metà di ogni lato, quindi sotto {limit:.6g} m; calcolare uno sporto più lungo come tettoia"
"this overhang reaches the ground; shorten it, or raise height":
  "questo sporto arriva a terra; accorciarlo, oppure aumentare height"
"an overhang is calculated only with a sharp edge; remove edge or overhang":
  "lo sporto si calcola solo con bordo a spigolo vivo; togliere edge oppure overhang"
"pitch gives the ridge already; keep one of the two keys":
  "pitch determina già il colmo; tenere una sola delle due chiavi"
"this key is missing; give pitch, or else ridge_height":
  "manca questa chiave; indicare pitch, oppure ridge_height"
"this is measured from the foot, so it must be over height, {height:g} m":
  "questa quota si misura dalla base, quindi deve superare height, {height:g} m"
"this gives a pitch of {angle:.4g}°; it must be {range}":
  "ne risulta un'inclinazione di {angle:.4g}°; deve essere {range}"
"with several spans the slopes must be {range}, and these are at {angle:.4g}°; up to 5° the roof counts as flat, so give it as flat, with height at its ridges":
  "con più campate l'inclinazione deve essere {range}, e qui è di {angle:.4g}°; fino a 5° la copertura vale come piana: indicarla come flat, con height alla quota dei colmi"
"end_pitch gives the ridge already; keep one of the two keys":
  "end_pitch determina già il colmo; tenere una sola delle due chiavi"
"the ridge must be shorter than length, {length:g} m":
  "il colmo deve essere più corto di length, {length:g} m"
"each hip end is {run:.6g} m deep, more than half of length; length is the side along the ridge, so exchange it with width, steepen end_pitch, or give ridge_length: 0 for a pyramid":
  "ogni falda di testata è profonda {run:.6g} m, più della metà di length; length è il lato parallelo al colmo: scambiarlo con width, aumentare end_pitch, oppure indicare ridge_length: 0 per una piramide"
"rise/width = {ratio:.6g} is beyond the chart; it must be at most {high:g}":
  "rise/width = {ratio:.6g} è fuori dal diagramma; deve essere al massimo {high:g}"
"a vault has no local coefficients, so its overhangs are not assessed; remove this key":
  "una volta non ha coefficienti locali, quindi i suoi sporti non sono valutati; togliere questa chiave"
"Projection beyond the walls, in plan, on all four sides":
  "Sporto oltre le pareti, in pianta, sui quattro lati"
"Height of the ridge or of the high edge. Replaces pitch":
  "Altezza al colmo o al bordo alto. Sostituisce pitch"
"Number of equal spans. The building's width is that of all of them together":
  "Numero di campate uguali. La larghezza dell'edificio è quella di tutte le campate insieme"
"Pitch of the two long faces. Under 5° give a flat roof. In degrees, or a slope such as 30 %":
  "Inclinazione delle due falde lunghe. Sotto 5° indicare una copertura piana. In gradi, o come pendenza, ad esempio 30 %"
"Pitch of the two hip ends. If absent, that of the long faces. In degrees, or a slope such as 30 %":
  "Inclinazione delle due falde di testata. Se omessa, quella delle falde lunghe. In gradi, o come pendenza, ad esempio 30 %"
"Length of the ridge, 0 for a pyramid. Replaces end_pitch":
  "Lunghezza del colmo, 0 per una piramide. Sostituisce end_pitch"
"Height of the crown above the eaves. At most half of the width":
  "Freccia: altezza della chiave sopra la gronda. Al massimo metà della larghezza"
"Refused: a vault has no local coefficients for an overhang":
  "Non ammessa: una volta non ha coefficienti locali per uno sporto"
