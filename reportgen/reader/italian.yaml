"{text} is not a day of the calendar; put the day before the month, as in 21/12/2026":
  "{text} non è un giorno del calendario; mettere il giorno prima del mese, come in 21/12/2026"
"{text} is ambiguous; write the year in full, as in 21/12/2026":
  "{text} è una data ambigua; scrivere l'anno per intero, come in 21/12/2026"
"this mounting is for type: canopy; on a building give integrated, parallel or tilted":
  "questa installazione vale per type: canopy; su un edificio indicare integrated, parallel o tilted"
"photovoltaic is a key, not a type. On a roof, give type: building and photovoltaic: {type: tilted, module_area: 2, tilt: 15, height: 0.5, coefficient: {up: ..., down: ..., reason: ...}}, or photovoltaic: {type: parallel, module_area: 2}, or likewise integrated. On the ground, give type: canopy with the table's length, width in plan and low edge's height, roof: {type: monopitch, pitch: 25} and photovoltaic: {type: ground, module_area: 2}, or likewise tracker or carport":
  "photovoltaic è una chiave, non un tipo. In copertura, indicare type: building e photovoltaic: {type: tilted, module_area: 2, tilt: 15, height: 0.5, coefficient: {up: ..., down: ..., reason: ...}}, oppure photovoltaic: {type: parallel, module_area: 2}, o allo stesso modo integrated. A terra, indicare type: canopy con length, width in pianta e height del bordo basso della vela, roof: {type: monopitch, pitch: 25} e photovoltaic: {type: ground, module_area: 2}, o allo stesso modo tracker o carport"
"{text} is not a date; write it as 21/12/2026 or 2026-12-21":
  "{text} non è una data; scriverla come 21/12/2026 o 2026-12-21"
"the value is missing; write {value: ..., reason: ...}":
  "manca il valore; scrivere {value: ..., reason: ...}"
"{node} stands where one value is expected; give {takes}":
  "c'è {node} dove è atteso un solo valore; indicare {takes}"
"{noun} with its unit": "{noun} con la sua unità di misura"
"{noun} in {unit}": "{noun} in {unit}"
"a whole number": "un numero intero"
"a whole number, {range}": "un numero intero, {range}"
"{text} names more than one choice; give one of {takes}":
  "{text} indica più di una scelta; indicarne una tra {takes}"
"did you mean {spellings}? Give": "si intendeva {spellings}? Indicare"
"give": "indicare"
"{text} is not one of the choices; {advice} {takes}":
  "{text} non è tra le scelte ammesse; {advice} {takes}"
"a blank": "un campo vuoto"
"there is no text; give {takes}": "manca il testo; indicare {takes}"
"a text": "un testo"
"the path of a file, from the project file's folder":
  "il percorso di un file, a partire dalla cartella del progetto"
"on line {first}": "alla riga {first}"
"on line {first} and on line {second}": "alla riga {first} e alla riga {second}"
"this key is given twice, {where}; keep one": "questa chiave compare due volte, {where}; tenerne una"
"at the top level, not indented": "al primo livello, senza rientro"
" or ": " o "
"under {path}": "sotto {path}"
"unknown key; remove it": "chiave sconosciuta; eliminarla"
"a key is followed by a colon and a space; write {mended}":
  "dopo una chiave vanno i due punti e uno spazio; scrivere {mended}"
"unknown key: {differs}": "chiave sconosciuta: {differs}"
"unknown key; write {english}, and put it {elsewhere}":
  "chiave sconosciuta; scrivere {english} e metterla {elsewhere}"
"at the top level": "al primo livello"
"this key does not belong {here}; put it {homes}": "questa chiave non va {here}; metterla {homes}"
"unknown key; the nearest is {guess} ({meaning}), so use that only if it is what you mean":
  "chiave sconosciuta; la più simile è {guess} ({meaning}), da usare solo se è ciò che si intende"
"unknown key; did you mean {guess}?": "chiave sconosciuta; si intendeva {guess}?"
", and between braces a text that holds a comma needs quotes":
  "; tra parentesi graffe, un testo che contiene una virgola va tra virgolette"
"unknown key; the keys here are {names}{hint}": "chiave sconosciuta; qui le chiavi sono {names}{hint}"
"a list": "un elenco"
"a group of keys": "un gruppo di chiavi"
"the list is empty; give {takes}": "l'elenco è vuoto; indicare {takes}"
"this gives {count:.10g} values; the limit is {limit}":
  "ne risultano {count:.10g} valori; il limite è {limit}"
"a list needs brackets; write [{node}]": "un elenco va tra parentesi quadre; scrivere [{node}]"
"a list, each {takes}": "un elenco in cui ogni voce è {takes}"
", on line {line} and on line {line_2}": ", alla riga {line} e alla riga {line_2}"
"{text} is listed twice{where}; keep one": "{text} compare due volte{where}; tenerne uno"
"a list of any of {takes}": "un elenco di voci a scelta tra {takes}"
"a list or {{from, to, step}} of up to {limit} values, each {takes}":
  "un elenco o {{from, to, step}} di non più di {limit} valori, ciascuno dei quali è {takes}"
"a list needs brackets and decimal points; write it as [5, 12.5, 20]":
  "un elenco richiede le parentesi quadre e il punto decimale; scriverlo come [5, 12.5, 20]"
"a semicolon does not part a list; use commas and decimal points, as in [5, 12.5, 20]":
  "il punto e virgola non separa le voci di un elenco; usare la virgola e il punto decimale, come in [5, 12.5, 20]"
"put a space after each comma that parts two numbers, and use points for decimals":
  "mettere uno spazio dopo ogni virgola che separa due numeri, e usare il punto per i decimali"
"{run} is ambiguous: a comma may be decimal; {advice}":
  "{run} è ambiguo: una virgola potrebbe essere decimale; {advice}"
"{from: 5, to: 50, step: 5} or {from: 0.1, to: 10, count: 21, spacing: log}":
  "{from: 5, to: 50, step: 5} oppure {from: 0.1, to: 10, count: 21, spacing: log}"
"these keys do not make a range; write it as {forms}":
  "queste chiavi non definiscono un intervallo; scriverlo come {forms}"
"the range ends before it starts; let from be the smaller":
  "l'intervallo finisce prima di cominciare; from deve essere il valore minore"
"the ranges give too many values; the limit is {values} in all":
  "gli intervalli danno troppi valori; il limite è {values} in tutto"
"a logarithmic range cannot reach 0; let from be over 0":
  "un intervallo logaritmico non può arrivare a 0; from deve essere maggiore di 0"
"the steps stop at {values:.10g}, short of {last:.10g}":
  "i passi si fermano a {values:.10g}, prima di {last:.10g}"
"to include it, write [{{from: ..., to: {values:.10g}, step: ...}}, {last:.10g}]":
  "per includerlo scrivere [{{from: ..., to: {values:.10g}, step: ...}}, {last:.10g}]"
"{typed} is ambiguous: a comma may be decimal or part two numbers; write [{decimal}] or [{whole}]":
  "{typed} è ambiguo: una virgola può essere decimale o separare due numeri; scrivere [{decimal}] oppure [{whole}]"
"{text} is too large or too near 0 to be {noun}; check its exponent":
  "{text} è troppo grande o troppo vicino a 0 per essere {noun}; controllare l'esponente"
"{text}{converted} is out of range; it must be {range}":
  "{text}{converted} è fuori dal campo ammesso; il valore deve essere {range}"
"{text} is ambiguous: it may be {small}{unit} or {large}{unit}; write {clear}{unit} or {large}{unit}":
  "{text} è ambiguo: può essere {small}{unit} o {large}{unit}; scrivere {clear}{unit} oppure {large}{unit}"
"{text} is not a whole number; give one that is {range}":
  "{text} non è un numero intero; indicarne uno che sia {range}"
"{text} has no unit; write {choices}": "{text} non ha unità di misura; scrivere {choices}"
"{text} is not a plain number; write it without a unit":
  "{text} non è un numero puro; scriverlo senza unità di misura"
"{text} is not {noun}: the unit {unit} does not fit; use {symbols}":
  "{text} non è {noun}: l'unità {unit} non è adatta; usare {symbols}"
"such as {example}": "ad esempio {example}"
"{text} is not {noun}; give one number, {wanted}":
  "{text} non è {noun}; indicare un solo numero, {wanted}"
"{text} is not a latitude; minutes and seconds must be under 60":
  "{text} non è una latitudine; primi e secondi devono essere minori di 60"
"{text} is out of range; it must be {range}":
  "{text} è fuori dal campo ammesso; il valore deve essere {range}"
"height is that of the eaves, not of the ridge or the top; give the eaves as height, and the roof's pitch, or ridge_height under roof":
  "height è l'altezza di gronda, non quella del colmo o della sommità; indicare la gronda in height e l'inclinazione della copertura in pitch, oppure ridge_height sotto roof"
"solidity is the solid share, which is 1 less the porosity; for a porosity of 0.2 give solidity: 0.8":
  "solidity è la frazione piena, cioè 1 meno la porosità; per una porosità di 0.2 indicare solidity: 0.8"
"pitch is in degrees unless it has a % sign; for a slope of 30 in 100 give pitch: 30 %":
  "pitch è in gradi, se non ha il segno %; per una pendenza del 30 per cento indicare pitch: 30 %"
"diameter is twice the radius; give that": "diameter è il doppio del raggio; indicare quello"
"frequency is in Hz, and is 1 divided by the period; for a period of 2 s give frequency: 0.5":
  "frequency è in Hz, ed è l'inverso del periodo; per un periodo di 2 s indicare frequency: 0.5"
"damping is the damping ratio, which is the logarithmic decrement divided by 6.283; give that":
  "damping è il rapporto di smorzamento, cioè il decremento logaritmico diviso per 6.283; indicare quello"
"mass is the equivalent mass of one metre of height, in kg/m, and not a weight or a total; give that":
  "mass è la massa equivalente per metro di altezza, in kg/m, non un peso né un totale; indicare quella"
"base_velocity is the mean over 10 minutes at 10 m in open country, once in 50 years, not a gust; give that, or leave it out to take the zone's":
  "base_velocity è la media su 10 minuti a 10 m in aperta campagna, con periodo di ritorno di 50 anni, non una raffica; indicare quella, oppure ometterla per usare il valore della zona"
"this key is missing; give {takes}": "manca questa chiave; indicare {takes}"
"a group of keys whose type is {types}": "un gruppo di chiavi con type {types}"
"a group of keys with {needed}": "un gruppo di chiavi con {needed}"
"this key does not go with type {own}; remove it, or give type {types}":
  "questa chiave non vale per type {own}; eliminarla, o indicare type {types}"
"the list has {count} items; the limit is {limit}": "l'elenco ha {count} voci; il limite è {limit}"
"a list of up to {limit}, each {takes}":
  "un elenco di non più di {limit} voci, ciascuna delle quali è {takes}"
"{value} is already used on line {line}; give each its own {name}":
  "{value} è già usato alla riga {line}; ogni voce deve avere un {name} diverso"
"give {takes} ({doc})": "indicare {takes} ({doc})"
"this key is missing; {request}": "manca questa chiave; {request}"
"this key has no value; {request}": "questa chiave non ha valore; {request}"
"a key is followed by a colon and a space; write {tight}: {tight_2}":
  "dopo una chiave vanno i due punti e uno spazio; scrivere {tight}: {tight_2}"
"{node} stands where keys are expected; write them as key: value, from {names}":
  "c'è {node} dove sono attese delle chiavi; scriverle come chiave: valore, scegliendo tra {names}"
"between double quotes a backslash swallows the next letter":
  "tra virgolette doppie la barra rovesciata assorbe la lettera che segue"
"{fault}; put the text in single quotes": "{fault}; mettere il testo tra apici"
"the file is too long; the limit is {lines} lines": "il file è troppo lungo; il limite è {lines} righe"
"there is a control character (code {found}) on this line; retype the line, and save the file as plain text":
  "questa riga contiene un carattere di controllo (codice {found}); riscriverla e salvare il file come testo semplice"
" (and {count} more)": " (come altre {count})"
"this line{others} is indented with a tab; use spaces: \"{lines}\"":
  "questa riga{others} è rientrata con una tabulazione; usare gli spazi: \"{lines}\""
"{message}; write: {mended}": "{message}; scrivere: {mended}"
"a quote inside the text ends it early":
  "un apice o una virgoletta dentro il testo lo chiude in anticipo"
"the quote is not closed": "le virgolette non sono chiuse"
"the text goes on after its closing quote": "il testo prosegue dopo le virgolette di chiusura"
"a text that starts with {first} needs quotes": "un testo che comincia con {first} va tra virgolette"
"a dash starts a list only on a line of its own, and text needs quotes":
  "il trattino apre un elenco solo su una riga a sé, e un testo va tra virgolette"
"a text that holds a colon needs quotes": "un testo che contiene i due punti va tra virgolette"
"a key is followed by a colon and a space": "dopo una chiave vanno i due punti e uno spazio"
"the dash of a list is followed by a space": "dopo il trattino di un elenco va uno spazio"
"* refers to a label that is not set above; set it with &, or put the text in quotes":
  "* rimanda a un'etichetta non definita sopra; definirla con &, o mettere il testo tra virgolette"
"a quote opens here and is not closed; close it": "le virgolette aperte qui non sono chiuse; chiuderle"
"the brackets that open here cannot be read; close them, part the items with commas, and put in quotes any text that holds a colon, a comma, a # or a bracket":
  "le parentesi aperte qui non sono leggibili; chiuderle, separare le voci con virgole e mettere tra virgolette ogni testo che contiene due punti, virgole, # o parentesi"
"this line has no key and colon; write: {mended} (or indent it, if it carries on a text)":
  "in questa riga mancano la chiave e i due punti; scrivere: {mended} (o rientrarla, se continua un testo)"
"{what}; it needs project, site and heights, as reportgen init writes them":
  "{what}; servono project, site e heights, come li scrive reportgen init"
"{values} keys and values": "{values} tra chiavi e valori"
"{project_bytes} characters": "{project_bytes} caratteri"
"the file holds too much; the limit is {limit}, with aliases expanded":
  "il file contiene troppi dati; il limite è {limit}, contando gli alias per esteso"
"<< has no keys to copy; write <<: *label": "<< non ha chiavi da copiare; scrivere <<: *etichetta"
"a number": "un numero"
"a ratio": "un rapporto"
"a length": "una lunghezza"
"an area": "un'area"
"a speed": "una velocità"
"a frequency": "una frequenza"
"a time": "un tempo"
"a number of years": "un numero di anni"
"an angle": "un angolo"
"a latitude": "una latitudine"
"a mass per length": "una massa per unità di lunghezza"
"a density": "una densità"
"a mass per area": "una massa per unità di superficie"
"an elastic modulus": "un modulo elastico"
"a text that starts with !, [ or { is not read as text; put it in quotes":
  "un testo che comincia con !, [ o { non è letto come testo; metterlo tra virgolette"
"this line does not line up with those above; start the keys of one section in the same column, two spaces further in than the section's name":
  "questa riga non è allineata con le precedenti; cominciare le chiavi di una sezione nella stessa colonna, due spazi più all'interno del nome della sezione"
"this line cannot be read; write it as key: value, with any unusual text in quotes":
  "questa riga non è leggibile; scriverla come chiave: valore, con ogni testo insolito tra virgolette"
"only \"{node}\" is read": "si legge solo \"{node}\""
"no text is read": "non si legge alcun testo"
"# starts a comment, so {kept}; to keep it all, put it in quotes: {whole}":
  "# apre un commento, quindi {kept}; per conservare tutto il testo metterlo tra apici: {whole}"
"put it in quotes if it holds a colon or starts with [, { or a dash":
  "metterlo tra virgolette se contiene i due punti o comincia con [, { o un trattino"
"this is read as {node}, not as {takes}; {advice}":
  "questo è letto come {node}, non come {takes}; {advice}"
"the text has {count} characters; the limit is {longest}":
  "il testo ha {count} caratteri; il limite è {longest}"
"the text holds a control character (code {control}); remove it":
  "il testo contiene un carattere di controllo (codice {control}); eliminarlo"
"a text, unique in its list": "un testo, non ripetuto nell'elenco"
"a date, as 21/12/2026 or 2026-12-21": "una data, come 21/12/2026 o 2026-12-21"
"{text} is not a colour; give {takes}": "{text} non è un colore; indicare {takes}"
"a colour in hexadecimal, such as \"#1f4e79\"": "un colore in esadecimale, ad esempio \"#1f4e79\""
"the file is nested too deeply; the limit is {nesting} levels":
  "il file ha troppi livelli di annidamento; il limite è {nesting}"
"a second document starts here; remove the --- above, or give each job its own file":
  "qui comincia un secondo documento; eliminare il --- che precede, o dare a ogni lavoro il suo file"
"&{name} is read as a label and dropped from the value; put the text in quotes":
  "&{name} è letto come etichetta ed escluso dal valore; mettere il testo tra virgolette"
"the file is empty": "il file è vuoto"
"this does not look like a project file": "questo non sembra un file di progetto"
"a building's roof has spans, and its width is that of all of them, not of one as on a canopy":
  "la copertura di un edificio ha spans, e width è la larghezza di tutte le campate, non di una sola come per una tettoia"
"a canopy has bays, and its width is that of one bay, not of all of them as on a building":
  "una tettoia ha bays, e width è la larghezza di una campata, non di tutte come per un edificio"
"a given coefficient needs its source; write {value: ..., reason: \"...\"}, naming the maker's sheet, the test or the clause":
  "un coefficiente assegnato richiede la sua fonte; scrivere {value: ..., reason: \"...\"}, citando la scheda del produttore, la prova o il paragrafo di norma"
"the projection of the eaves is overhang; their height is the building's own height":
  "lo sporto di gronda è overhang; la quota di gronda è height dell'edificio"
"to replace a coefficient of the standard, write coefficients: [{replaces: c_F, coefficient: {value: ..., reason: ...}}], or likewise c_pe or c_p_net":
  "per sostituire un coefficiente di norma, scrivere coefficients: [{replaces: c_F, coefficient: {value: ..., reason: ...}}], o allo stesso modo c_pe o c_p_net"
"for temporary works give construction: temporary_3_months or temporary_1_year, under design":
  "per un'opera provvisionale indicare construction: temporary_3_months o temporary_1_year, sotto design"
"give the area of all of them together, or list each":
  "indicare l'area di tutti insieme, oppure elencarli uno per uno"
"this type is a list of areas; for a face 24 m by 16 m write elements: [{name: ..., from: 0, to: 16, area: 384, coefficient: {value: ..., reason: ...}}], and for its decks levels: {from: 2, to: 16, step: 2}":
  "questo tipo è un elenco di aree; per una facciata di 24 m per 16 m scrivere elements: [{name: ..., from: 0, to: 16, area: 384, coefficient: {value: ..., reason: ...}}], e per i suoi impalcati levels: {from: 2, to: 16, step: 2}"
"give type: canopy, with attached_to: {height: ...} for the building's height":
  "indicare type: canopy, con attached_to: {height: ...} per l'altezza dell'edificio"
"give the number of sides, such as cross_section: {sides: 8}":
  "indicare il numero di lati, ad esempio cross_section: {sides: 8}"
