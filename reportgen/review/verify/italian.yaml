"the trace": "la traccia"
"the trace was found beside the PDF, in {name}": "la traccia è stata trovata accanto al PDF, in {name}"
"the report is up to date with {file}": "la relazione è aggiornata rispetto a {file}"
"the project file": "il file di progetto"
"it is refused: {p}": "viene rifiutato: {p}"
"it was written by {author}, and reproduces in {version}":
  "è stata scritta da {author}, e si riproduce con la versione {version}"
"it does not match the project file, the data files and the steps: the trace was altered":
  "non corrisponde al file di progetto, ai file di dati e ai passaggi: la traccia è stata alterata"
"steps, digits and warnings": "passaggi, con le stesse cifre e avvertenze"
"values": "valori"
"it matches the project file, the data files and the steps":
  "corrisponde al file di progetto, ai file di dati e ai passaggi"
"{worked} formulas and conditions follow from their operands":
  "{worked} formule e condizioni discendono dai loro operandi"
"the project file gives the same {compared} {what}":
  "il file di progetto dà gli stessi {compared} {what}"
"not reproduced without {names}, and taken as given: {given}; --json lists them all, and --project reads the files that are at hand":
  "non riprodotti in mancanza di {names}, e assunti come dati: {given}; --json li elenca tutti, e --project legge i file disponibili"
"its printed digits are not those of its values: {printed:.200}":
  "le cifre stampate non sono quelle dei suoi valori: {printed:.200}"
"it cannot be recomputed: {error!s:.200}": "non può essere ricalcolato: {error!s:.200}"
"the report has {step}, but its own formula gives {value:.12g}":
  "la relazione riporta {step}, ma la sua stessa formula dà {value:.12g}"
"its condition does not hold: {condition:.200}": "la sua condizione non è soddisfatta: {condition:.200}"
"In {release}: {entry}": "Nella versione {release}: {entry}"
"the report is out of date with {file}: {what}":
  "la relazione non è aggiornata rispetto a {file}: {what}"
"no such step": "nessun passaggio"
"the report has {old}, and the project gives {new}": "la relazione riporta {old}, e il progetto dà {new}"
"the report's summary of the data is not what the data file gives":
  "la sintesi dei dati nella relazione non è quella che risulta dal file di dati"
"it has changed": "il valore è cambiato"
"they were printed from the trace {label:.16}, but come with {digest:.16}":
  "sono state stampate dalla traccia {label:.16}, ma sono accompagnate dalla {digest:.16}"
"the pages": "le pagine"
"they name another program than their trace does":
  "indicano un programma diverso da quello della loro traccia"
"the project file is no longer attached": "il file di progetto non è più allegato"
"the attached project file has \"{has:.100}\", but the trace has \"{due:.100}\"":
  "il file di progetto allegato riporta \"{has:.100}\", ma la traccia riporta \"{due:.100}\""
"these attachments are no part of the report, and were not checked: {others}":
  "questi allegati non fanno parte della relazione e non sono stati controllati: {others}"
"the previous issue, which the page of changes rests on, was altered":
  "l'emissione precedente, su cui si basa la pagina delle modifiche, è stata alterata"
"there are {count}, but {due} were issued": "sono {count}, ma ne sono state emesse {due}"
"page {page}": "pagina {page}"
"it was changed after the report was printed": "è stata modificata dopo la stampa della relazione"
"its fonts, colours or pictures were replaced":
  "i suoi caratteri, colori o immagini sono stati sostituiti"
"it was cropped, turned or resized": "è stata ritagliata, ruotata o ridimensionata"
"this page of the {count} was removed or moved": "questa pagina, su {count}, è stata tolta o spostata"
"this page was added or moved here": "questa pagina è stata aggiunta o spostata qui"
"trace": "traccia"
"digest": "impronta"
"arithmetic": "aritmetica"
"recalculation": "ricalcolo"
"attachments": "allegati"
"pages": "pagine"
"project": "progetto"
"differs at {places}": "differenze: {places}"
"another build of {program}": "un'altra build di {program}"
"{report}: and {rest} more differences; --json lists them":
  "{report}: e altre {rest} differenze; --json le elenca"
"{report}: it names {program} {version} and this is {ours}; if the difference is between the versions, verify it with that one":
  "{report}: indica {program} {version} e questa è la versione {ours}; se la differenza dipende dalla versione, verificare con quella"
"{program} {version}, digest {digest:.16}": "{program} {version}, impronta {digest:.16}"
"FAILED": "ERRORE"
"  note: {note}": "  nota: {note}"
"  the report warns: {warning}": "  la relazione avverte: {warning}"
"NOT VERIFIED. The first difference is at {place}.": "NON VERIFICATA. Prima differenza: {place}."
"the pages were not reprinted": "le pagine non sono state ristampate"
"{count} steps from data files were not reproduced":
  "{count} passaggi ricavati da file di dati non sono stati riprodotti"
"Verified, but {limits}.": "Verificata, ma {limits}."
", and ": ", e "
"Verified.": "Verificata."
"Is it intact? {value}": "È integra? {value}"
"Yes.": "Sì."
"No: it was altered.": "No: è stata alterata."
"Does this release agree? No: it is intact, but this release calculates differently.":
  "Questa versione concorda? No: la relazione è integra, ma questa versione calcola diversamente."
"The changelog gives no reason, so the report may have been altered with care.":
  "Il registro delle modifiche non ne dà ragione, quindi la relazione potrebbe essere stata alterata ad arte."
"No.": "No."
"Not known: the trace cannot be read.": "Non si sa: la traccia non è leggibile."
"Does this release agree? {agrees}": "Questa versione concorda? {agrees}"
"Not known: they were not reprinted.": "Non si sa: non sono state ristampate."
"No pages were read.": "Non è stata letta alcuna pagina."
"Are the pages what the program prints? {pages}":
  "Le pagine sono quelle che il programma stampa? {pages}"
"{first} and {count} more": "{first} e altri {count}"
"a script or a form was added, which could change what a viewer shows":
  "è stato aggiunto uno script o un modulo, che potrebbe cambiare ciò che si vede"
"a script was added to it": "vi è stato aggiunto uno script"
"an annotation ({kind:.30}) lies over it; ask for a copy without it":
  "vi è sovrapposta un'annotazione ({kind:.30}); chiedere una copia che ne sia priva"
"a signature covers \"{numbers:.80}\"; ask for one that is placed clear of the figures":
  "una firma copre \"{numbers:.80}\"; chiedere che sia apposta lontano dai numeri"
"page {page} has a signature, whose validity was not checked":
  "a pagina {page} c'è una firma, la cui validità non è stata controllata"
"page {page} has an empty signature field": "a pagina {page} c'è un campo firma vuoto"
"{note}; it lies over \"{text:.200}\"": "{note}; si sovrappone a \"{text:.200}\""
"the pages do not show this result, {with_unit}": "le pagine non riportano questo risultato, {with_unit}"
"something hides \"{n:.80}\"": "qualcosa nasconde \"{n:.80}\""
"it shows \"{number}\", which the calculation does not give":
  "riporta \"{number}\", che non risulta dal calcolo"
"these numbers on the pages are no step of the calculation: {listed}":
  "questi numeri delle pagine non sono passaggi del calcolo: {listed}"
"the project file and the trace are this PDF's own":
  "il file di progetto e la traccia sono quelli di questo PDF"
"the trace is this PDF's own": "la traccia è quella di questo PDF"
"none has changed since printing, and they show the trace's results":
  "nessuna è cambiata dopo la stampa, e riportano i risultati della traccia"
"the pages were not reprinted, as {reason}": "le pagine non sono state ristampate, perché {reason}"
"the PDF has lost its own record of them; ask for the file as it was issued":
  "il PDF ha perso i dati di controllo delle pagine; chiedere il file così come fu emesso"
"this program": "questo programma"
"all {count} are identical to a reprint by {engine}":
  "tutte e {count} sono identiche a una ristampa con {engine}"
"they were printed by {author}, which alone can reprint them":
  "sono state stampate da {author}, e solo quel programma può ristamparle"
"the trace does not reproduce": "la traccia non si riproduce"
"operands": "gli operandi"
"coordinates": "le coordinate"
"formula": "la formula"
"printed digits": "le cifre stampate"
"the list is not that of the project file": "l'elenco non è quello del file di progetto"
"the report has none of the steps that its project file gives":
  "la relazione non ha nessuno dei passaggi che risultano dal suo file di progetto"
"the recalculation": "il ricalcolo"
"line {line} of the project file": "la riga {line} del file di progetto"
"the report has {step}, but {where} gives {ours}": "la relazione riporta {step}, ma {where} dà {ours}"
"the project file gives no such step": "dal file di progetto non risulta questo passaggio"
"the report lacks this step ({with_unit})": "nella relazione manca questo passaggio ({with_unit})"
"the step is out of its order": "il passaggio è fuori ordine"
"the report lacks this warning: {message}": "nella relazione manca questa avvertenza: {message}"
"the calculation gives no such warning: {message:.300}":
  "dal calcolo non risulta questa avvertenza: {message:.300}"
"the same value, but another formula, symbol or clause: {reworded}":
  "stesso valore, ma con altra formula, simbolo o paragrafo: {reworded}"
"this release also calculates {added}, which the report lacks":
  "questa versione calcola anche {added}, che la relazione non riporta"
"this release no longer calculates {dropped}; only their arithmetic was checked":
  "questa versione non calcola più {dropped}; ne è stata controllata solo l'aritmetica"
"this release also warns: {text}": "questa versione avverte anche: {text}"
"this release no longer warns: {text:.300}": "questa versione non avverte più: {text:.300}"
"nothing": "nulla"
"for its {field_words} the report has {a}, but the recalculation gives {b}":
  "per {field_words} la relazione riporta {a}, ma il ricalcolo dà {b}"
"they were printed with an office's own templates":
  "sono state stampate con i modelli propri di uno studio"
" (it needs Pango)": " (richiede Pango)"
"{engines} cannot print here{needs}": "{engines} non può stampare su questo computer{needs}"
"{program} itself failed to print them ({name}: {error!s:.100}), which is no fault of the PDF: please report it":
  "{program} stesso non è riuscito a stamparle ({name}: {error!s:.100}), e ciò non dipende dal PDF: si prega di segnalarlo"
"they were printed by another release of {engines} ({release:.60})":
  "sono state stampate con un'altra versione di {engines} ({release:.60})"
"their fonts were embedded by another library":
  "i loro caratteri sono stati incorporati da un'altra libreria"
"they were calculated on another platform": "sono state calcolate su un'altra piattaforma"
"the reprint": "la ristampa"
"it differs from the reprint too": "anche questa differisce dalla ristampa"
"there are {count}, and should be {due}": "sono {count}, e dovrebbero essere {due}"
"something covers or hides \"{hidden:.80}\"": "qualcosa copre o nasconde \"{hidden:.80}\""
"its text is right, but something was drawn on it, moved or restyled":
  "il testo è corretto, ma qualcosa vi è stato disegnato, spostato o cambiato di stile"
"\"{has:.80}\" was added to it": "vi è stato aggiunto \"{has:.80}\""
"\"{should:.80}\" was removed from it": "ne è stato tolto \"{should:.80}\""
", after \"{before}\"": ", dopo \"{before}\""
"it shows \"{a:.80}\" where the calculation gives \"{b:.80}\"{where}":
  "riporta \"{a:.80}\" dove il calcolo dà \"{b:.80}\"{where}"
