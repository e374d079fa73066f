"Frequency of the mode": "Frequenza del modo"
"Level at which it moves most. If absent, the top":
  "Quota del massimo spostamento modale. Se omessa, la sommità"
"this is more than a module, whose force would then be too low; give at most {area:g} m²":
  "l'area supera quella di un modulo, la cui forza sarebbe sottostimata; indicare al massimo {area:g} m²"
"this is unused with coefficient; keep one of the two keys":
  "questa chiave non è usata con coefficient; tenere una sola delle due"
"a table of modules is one slope; give a monopitch roof, or type carport":
  "una vela di moduli ha una sola falda; indicare una copertura monopitch, o type carport"
"the roof's pitch, {pitch:g}°, must be the steepest position; give only lesser tilts here":
  "l'inclinazione della copertura, {pitch:g}°, deve essere la massima; indicare qui solo inclinazioni minori"
"Area of one module":
  "Area di un modulo"
"Area that one fixing holds. If absent, at most 1 m²":
  "Area retta da un fissaggio. Se omessa, al massimo 1 m²"
"How the modules are mounted":
  "Tipo di installazione dei moduli"
"Net coefficients from tests. If absent, an estimate from the roof's local coefficients":
  "Coefficienti netti da prove. Se omessi, una stima dai coefficienti locali della copertura"
"How far the modules rise above the roof's highest point":
  "Di quanto i moduli superano il punto più alto della copertura"
"Net coefficient that lifts a module":
  "Coefficiente netto che solleva un modulo"
"Net coefficient that presses on a module":
  "Coefficiente netto che preme su un modulo"
"Source of the two values, such as the maker's test report":
  "Fonte dei due valori, ad esempio il rapporto di prova del produttore"
"Tilt of the modules to the horizontal. In degrees, or a slope such as 30 %":
  "Inclinazione dei moduli sull'orizzontale. In gradi, o come pendenza, ad esempio 30 %"
"Height of their top edge above the roof":
  "Altezza del loro bordo alto sopra la copertura"
"Net coefficients from the maker's tests, since no code gives any":
  "Coefficienti netti dalle prove del produttore, poiché le norme non ne danno"
"Further tilts, each less than the pitch":
  "Altre inclinazioni, ciascuna minore di pitch"
"Equivalent mass per length. If absent, the first mode's":
  "Massa equivalente per unità di lunghezza. Se omessa, quella del primo modo"
"Structural damping ratio. If absent, the first mode's":
  "Rapporto di smorzamento strutturale. Se omesso, quello del primo modo"
"a slope of {typed} is {angle:.4g}°; it must be {range}":
  "una pendenza del {typed} corrisponde a {angle:.4g}°; l'angolo deve essere {range}"
"the top is {top:.6g} m above the ground, beyond the wind profile; it must be at most {high:g} m":
  "la sommità è a {top:.6g} m dal suolo, oltre il profilo del vento; non deve superare {high:g} m"
"the dynamic factor is calculated only for a structure that sways with the wind as one body, which a canopy or a wall does not; remove {given} to assume 1, or give dynamic_factor from a study of your own":
  "il coefficiente dinamico si calcola solo per una struttura che oscilla nel vento come un corpo unico, e non è il caso di una tettoia o di un muro; eliminare {given} per assumere 1, o indicare dynamic_factor da uno studio specifico"
"{what} needs a dynamic factor, and frequency and damping are missing; give both, or ask for them under estimate, or give dynamic_factor":
  "{what} richiede il coefficiente dinamico, e mancano frequency e damping; indicarli entrambi, oppure chiederne la stima sotto estimate, oppure indicare dynamic_factor"
"this is unused without a first mode; give frequency too":
  "senza il primo modo questa chiave resta inutilizzata; indicare anche frequency"
"this key is missing; the Scruton number needs it with mass":
  "manca questa chiave; serve, insieme a mass, per il numero di Scruton"
"this level is above the top; give at most {top:.6g} m":
  "questa quota è sopra la sommità; indicare al massimo {top:.6g} m"
"the valley of this roof reaches the ground; flatten it, or raise height":
  "il compluvio di questa copertura arriva al suolo; ridurre l'inclinazione, o aumentare height"
"a mass":
  "una massa"
"this asks for no estimate; give frequency, damping or the masses":
  "non è richiesta alcuna stima; indicare frequency, damping o le masse"
"no estimate that is asked for uses this key; remove it":
  "nessuna delle stime richieste usa questa chiave; eliminarla"
"this is not above the segment before; list them from the foot up":
  "questa quota non è sopra il tratto precedente; elencare i tratti dal piede verso l'alto"
"this estimate is for a parallel shaft, or one on a tapered base, with no steps; give frequency from a model of the structure":
  "questa stima vale per un fusto cilindrico, anche su base rastremata, senza riseghe; indicare frequency da un modello della struttura"
"the last segment must end at the top; give {top:.10g} m":
  "l'ultimo tratto deve terminare in sommità; indicare {top:.10g} m"
"this key is missing; {key} needs it, given or under estimate":
  "manca questa chiave; serve a {key}, assegnata o sotto estimate"
"this is unused with dynamic_factor; keep one of the two keys":
  "con dynamic_factor questa chiave resta inutilizzata; tenere una sola delle due chiavi"
"Level at which this mass ends":
  "Quota a cui termina questa massa"
"Mass per metre of height":
  "Massa per metro di altezza"
"Level of the mass":
  "Quota della massa"
"The mass, such as 400 t":
  "La massa, ad esempio 400 t"
"Height of the foot above the ground, on a roof or a terrace. All other heights are from the foot":
  "Quota del piede dal suolo, su una copertura o un terrazzo. Tutte le altre altezze sono misurate dal piede"
"finish gives the roughness already; keep one of the two keys":
  "finish definisce già la scabrezza; tenere una sola delle due chiavi"
