# The frame and the first screen
other_language: {it: English, en: Italiano}
close: {it: Chiudi, en: Close}
cancel: {it: Annulla, en: Cancel}
back: {it: Indietro, en: Back}
wait: {it: Un momento…, en: One moment…}
too_large: {it: Il file è troppo grande per essere una relazione., en: The file is too large to be a report.}
quit: {it: Esci, en: Quit}
quit.unsaved:
  it: 'Le modifiche a {names} non sono salvate e andranno perse.'
  en: 'The changes to {names} are not saved, and will be lost.'
quit.anyway: {it: Esci comunque, en: Quit anyway}
quit.done: {it: L’app è chiusa, en: The app has stopped}
quit.close: {it: Si può chiudere questa scheda., en: You can close this tab.}
home.title: {it: Relazioni di calcolo dell’azione del vento, en: Wind calculation sheets}
home.lead:
  it: Ogni progetto è un file di testo nella cartella di lavoro. Nulla esce da questo computer.
  en: Each project is a text file in your folder. Nothing leaves this computer.
home.projects: {it: Progetti, en: Projects}
home.none:
  it: 'In questa cartella non ci sono ancora progetti: scegliere un disegno per iniziare.'
  en: 'This folder has no projects yet: choose a picture to start one.'
home.new: {it: Nuovo progetto, en: New project}
new.heading: {it: 'Nuovo progetto: {title}', en: 'New project: {title}'}
new.title: {it: Titolo del lavoro, en: Title of the job}
new.town: {it: Comune, en: Town}
new.hint:
  it: 'Il comune propone zona, altitudine e distanza dalla costa. Tutti gli altri valori, compresa la classe di rugosità, sono solo un esempio, da sostituire con quelli dell’opera.'
  en: 'The town proposes the zone, the altitude and the distance from the coast. Every other value, the roughness class too, is only an example: replace it with your own.'
new.create: {it: Crea il progetto, en: Create the project}
first_issue: {it: Prima emissione, en: First issue}
town.list: {it: Comuni, en: Towns}
town.figures: {it: 'zona {zone} · {altitude} m s.l.m.', en: 'zone {zone} · altitude {altitude} m'}
town.coast: {it: '{distance} km dalla costa', en: '{distance} km from the coast'}

# The designer's screen
tab.form: {it: Dati, en: Form}
tab.yaml: {it: YAML, en: YAML}
help:
  it: 'Ogni valore accetta l’unità di misura, la virgola decimale e una motivazione (✎). Sulla relazione, un clic su un dato porta al suo campo; su un risultato, al suo calcolo.'
  en: 'Any value takes a unit, a decimal comma and a reason (✎). On the sheet, click an input to go to its field, or a result to see how it was worked.'
sheet: {it: Relazione di calcolo, en: Calculation sheet}
uses: {it: Dipende da, en: It uses}
save: {it: Salva, en: Save}
saved: {it: Salvato, en: Saved}
unsaved: {it: Modifiche non salvate, en: Unsaved changes}
undo: {it: Annulla la modifica (Ctrl+Z), en: Undo (Ctrl+Z)}
redo: {it: Ripeti la modifica (Ctrl+Y), en: Redo (Ctrl+Y)}
downloads: {it: Scarica, en: Download}
download: {it: 'Scarica in formato {label}', en: 'Download as {label}'}
results: {it: Risultati principali, en: Main results}
results.drawing:
  it: 'Disegno della struttura, con le sue dimensioni'
  en: 'Drawing of the structure, with its dimensions'
results.warnings: {it: 'Avvertenze ({count})', en: 'Warnings ({count})'}
results.no_warnings: {it: Nessuna avvertenza, en: No warnings}
results.stale:
  it: 'Da correggere. I risultati e la relazione non sono aggiornati: sono gli ultimi validi.'
  en: 'To be mended. The results and the sheet are out of date: they are the last good ones.'
results.none:
  it: Da correggere. La relazione comparirà quando i dati saranno completi.
  en: To be mended. The sheet will appear when the project is complete.
line: {it: 'riga {line}', en: 'line {line}'}
form.broken:
  it: 'Il file contiene un errore di sintassi: correggerlo nella scheda YAML.'
  en: 'The file has a mistake of syntax: mend it in the YAML tab.'
by_default: {it: '({value})', en: '({value})'}
not_given: {it: Non indicata, en: Not given}
more.keys: {it: 'Altri dati ({count})', en: 'More ({count})'}
more.sections: {it: 'Altre sezioni ({count})', en: 'More sections ({count})'}
add.item: {it: '+ Aggiungi a «{label}»', en: '+ Add to “{label}”'}
add.value: {it: '+ Valore', en: '+ Value'}
add.range: {it: '+ Intervallo', en: '+ Range'}
remove: {it: 'Rimuovi: {what}', en: 'Remove: {what}'}
reason.add: {it: 'Motiva il valore: {label}', en: 'Give a reason: {label}'}
reason.for: {it: 'Motivazione: {label}', en: 'Reason: {label}'}
reason.needed:
  it: 'Questo valore richiede una motivazione o la sua fonte: scriverla qui sopra.'
  en: 'This value needs a reason or its source: type it in the box above.'
missing: {it: Manca questo dato., en: This is missing.}
reason.hint: {it: 'Motivazione, stampata sulla relazione', en: 'The reason, which the sheet prints'}
part.from: {it: da, en: from}
part.to: {it: a, en: to}
part.step: {it: passo, en: step}
part.count: {it: numero, en: count}
part.spacing: {it: scala, en: spacing}
part.value: {it: valore, en: value}
part.reason: {it: motivazione, en: reason}
conflict.banner:
  it: Il file è stato modificato da un altro programma o in un’altra scheda.
  en: The file has been changed by another program or in another tab.
conflict.see: {it: Vedi le differenze, en: See the differences}
conflict.title: {it: Il file è cambiato nel frattempo, en: The file has changed meanwhile}
conflict.text:
  it: '{name} non è più quello che era stato aperto, e non è stato sovrascritto. Queste righe differiscono:'
  en: '{name} is no longer as it was opened, and has not been overwritten. These lines differ:'
conflict.gone: {it: '{name} è stato spostato o eliminato.', en: '{name} has been moved or deleted.'}
conflict.file: {it: nel file, en: on disk}
conflict.here: {it: qui, en: here}
conflict.take: {it: Carica il file, en: Load the file}
conflict.keep: {it: Sovrascrivi con la mia versione, en: Overwrite it with mine}
conflict.again:
  it: 'Il file è cambiato di nuovo. Annullare, e salvare ancora per vedere le differenze.'
  en: 'The file has changed again. Cancel, and save again to see the differences.'
conflict.reloaded:
  it: '{name} è stato modificato altrove, ed è stato ricaricato.'
  en: '{name} was changed elsewhere, and has been loaded again.'
issue: {it: Emetti…, en: Issue…}
issue.title: {it: Emissione di una revisione, en: Issue a revision}
issue.first:
  it: Nessuna revisione di questo progetto è ancora nella cartella «issued».
  en: No revision of this project is in the folder “issued” yet.
issue.since: {it: 'Confronto con l’ultima emissione, {last}.', en: 'Compared with the last issue, {last}.'}
issue.changes: {it: Modifiche dall’ultima emissione, en: Changes since the last issue}
issue.id: {it: Revisione, en: Revision}
issue.date: {it: Data, en: Date}
issue.description: {it: Descrizione, en: Description}
issue.hint:
  it: 'Il progetto viene salvato, e il PDF è conservato nella cartella «issued», dove non sarà mai sostituito.'
  en: 'The project is saved, and the PDF is kept in the folder “issued”, where it is never replaced.'
issue.go: {it: Salva ed emetti, en: Save and issue}
issue.conflict:
  it: 'Il file è cambiato nel frattempo, e nulla è stato emesso. Annullare, e salvare per vedere le differenze.'
  en: 'The file has changed meanwhile, and nothing was issued. Cancel, and save to see the differences.'
issue.done: {it: 'Revisione emessa: {file}', en: 'The revision is in {file}'}

# The checker's screen
check.title: {it: Verifica una relazione, en: Check a report}
check.choose: {it: Scegli i file…, en: Choose files…}
check.drop:
  it: 'Trascinare qui un PDF o un .p7m per verificarlo, oppure due per confrontarli.'
  en: 'Drop a PDF or a .p7m here to verify it, or two to compare them.'
check.lead:
  it: 'Qui comparirà la relazione, con il calcolo di ogni numero; oppure, per due file, ciò che è cambiato.'
  en: 'The report will appear here, with the working of every number; or, for two files, what has changed.'
check.wait: {it: Verifica in corso…, en: Verifying…}
check.limits:
  it: 'La verifica riproduce il calcolo: non controlla la firma digitale, né che i dati descrivano l’opera, e non sostituisce un controllo indipendente.'
  en: 'Verifying reproduces the calculation. It does not check a signature, or that the inputs describe the works, and it is no independent check.'
check.verified: {it: Verificata, en: Verified}
check.verified.text:
  it: I risultati e le pagine discendono dai dati che la relazione dichiara.
  en: The results and the pages follow from the inputs that the report states.
check.partly: {it: 'Verificata, con riserva', en: 'Verified, with a limit'}
check.partly.text:
  it: 'Non è emersa alcuna differenza, ma non tutto è stato riprodotto: vedere le risposte e le note.'
  en: 'No difference was found, but not everything could be reproduced: see the answers and the notes.'
check.differs: {it: Non verificata, en: Not verified}
check.differs.text:
  it: 'La relazione è integra, ma questa versione del programma calcola diversamente. Se le note non ne danno il motivo, potrebbe essere stata alterata con cura.'
  en: 'The report is intact, but this release calculates differently. If the notes give no reason, it may have been altered with care.'
check.failed: {it: Non verificata, en: Not verified}
check.failed.text:
  it: La relazione non è come il programma l’ha scritta. Chiedere l’originale al progettista.
  en: The report is not as the program wrote it. Ask the designer for the original.
check.intact: {it: È integra?, en: Is it intact?}
check.agrees: {it: Questa versione dà gli stessi risultati?, en: Does this release agree?}
check.pages: {it: Le pagine sono quelle che il programma stampa?, en: Are the pages what the program prints?}
check.answer.true: {it: Sì, en: Yes}
check.answer.false: {it: No, en: No}
check.answer.null: {it: Non accertato, en: Not known}
check.findings: {it: Prime differenze, en: First differences}
check.notes: {it: Note, en: Notes}
check.warnings: {it: Avvertenze della relazione, en: The report’s own warnings}
check.before: {it: Prima, en: Before}
check.after: {it: Dopo, en: After}
check.swap: {it: Inverti l’ordine, en: Swap the two}
check.stored: {it: Risultati registrati nel file, en: Results as the file stores them}
check.click:
  it: Valori registrati nella traccia di calcolo. Un clic su un numero ne mostra il calcolo.
  en: Values as the trace stores them. Click a number to see how it was worked.
check.reprinted:
  it: Relazione ricomposta dalla traccia di calcolo del file. Un clic su un numero ne mostra il calcolo.
  en: 'The sheet, set again from the file’s own trace. Click a number to see how it was worked.'

# Shorter names for a few keys. Any other is labelled by its description.
label.project: {it: Intestazione, en: Title block}
label.code: {it: Norma, en: Code}
label.site: {it: Sito, en: Site}
label.structures: {it: Strutture, en: Structures}
label.revisions: {it: Revisioni, en: Revisions}
label.name: {it: Nome, en: Name}
label.municipality: {it: Comune, en: Town}
label.roof: {it: Copertura, en: Roof}
label.cross_section: {it: Sezione trasversale, en: Cross-section}
label.barriers.type: {it: Tipo di barriera, en: Kind of barrier}
label.attachments: {it: Accessori, en: Attachments}
label.panels: {it: 'Tronchi, dal piede in su', en: 'Panels, from the foot up'}
label.coefficients: {it: Coefficienti pubblicati, en: Published coefficients}
label.weight_ratio: {it: Rapporto tra peso strutturale e peso totale, en: Structural weight over the whole weight}
label.deflection: {it: Freccia sotto il peso applicato in orizzontale, en: Deflection under the weight applied sideways}
label.method: {it: Metodo, en: Method}
label.min_coverage: {it: Frazione minima di dati in un anno, en: Least share of a year’s values}

# Choices that the sheet has no word for. Any other is shown as it is typed.
option.true: {it: sì, en: yes}
option.false: {it: no, en: no}
option.language.it: {it: italiano, en: Italian}
option.language.en: {it: inglese, en: English}
option.detail.full: {it: completa, en: full}
option.detail.short: {it: breve, en: short}
option.building: {it: edificio, en: building}
option.canopy: {it: tettoia, en: canopy}
option.wall: {it: muro o parapetto, en: wall or parapet}
option.signboard: {it: insegna, en: signboard}
option.cylinder: {it: palo o ciminiera, en: pole or chimney}
option.lattice: {it: traliccio, en: lattice}
option.elements: {it: elementi, en: elements}
option.balustrade: {it: parapetto di balcone o schermo, en: balustrade or screen}
option.silo: {it: silo o serbatoio, en: silo or tank}
option.deck: {it: impalcato, en: deck}
option.flat: {it: piana, en: flat}
option.monopitch: {it: a una falda, en: mono-pitch}
option.duopitch: {it: a due falde, en: duo-pitch}
option.hipped: {it: a padiglione, en: hipped}
option.vault: {it: a volta, en: vault}
option.sharp: {it: a spigolo vivo, en: sharp}
option.parapet: {it: con parapetto, en: parapet}
option.rounded: {it: arrotondato, en: rounded}
option.chamfered: {it: smussato, en: chamfered}
option.design: {it: progetto, en: design}
option.habitability: {it: abitabilità, en: habitability}
option.aeroelastic: {it: aeroelastico, en: aeroelastic}
option.summary: {it: sintesi, en: summary}
option.changes: {it: modifiche, en: changes}
option.inputs: {it: dati, en: inputs}
option.site: {it: sito, en: site}
option.turbulence: {it: turbolenza, en: turbulence}
option.models: {it: modelli, en: models}
option.comparison: {it: confronto, en: comparison}
option.structures: {it: strutture, en: structures}
option.measurements: {it: misure, en: measurements}
option.acceptance: {it: giudizio di accettabilità, en: acceptance}
option.symbols: {it: simboli, en: symbols}
option.references: {it: riferimenti, en: references}
option.hill: {it: collina, en: hill}
option.escarpment: {it: pendio, en: escarpment}
option.log: {it: logaritmico, en: logarithmic}
option.power: {it: legge di potenza, en: power law}
option.exponential: {it: esponenziale, en: exponential}
option.two_directions: {it: in due direzioni, en: two directions}
option.day_first: {it: prima il giorno, en: day first}
option.month_first: {it: prima il mese, en: month first}
option.degrees: {it: gradi, en: degrees}
option.tens: {it: decine di gradi, en: tens of degrees}
option.tenths: {it: decimi di grado, en: tenths of a degree}
option.radians: {it: radianti, en: radians}
option.circle: {it: circolare, en: circle}
option.polygon: {it: poligonale, en: polygon}
option.rectangle: {it: rettangolare, en: rectangle}
option.square: {it: quadrata, en: square}
option.triangular: {it: triangolare, en: triangular}
option.plane: {it: piana, en: plane}
option.members.round: {it: tonde, en: round}
option.members.flat: {it: a spigoli vivi, en: flat-sided}
option.office: {it: uffici, en: office}
option.dwelling: {it: abitazioni, en: dwelling}
option.cone: {it: conica, en: cone}
option.dome: {it: a cupola, en: dome}
option.roof.open: {it: a cielo aperto, en: open top}
option.barriers.open: {it: parapetto o barriera aperti, en: open parapet or barrier}
option.cross_section.sharp: {it: profilato a spigoli vivi, en: sharp-edged section}
option.none: {it: assente, en: none}
option.barriers.solid: {it: barriera piena, en: solid barrier}
option.parapet_and_barrier: {it: parapetto e barriera aperti, en: open parapet and barrier}
option.truss: {it: reticolare, en: truss}
option.twin_decks: {it: impalcati affiancati, en: twin decks}
option.cable_stayed: {it: strallato, en: cable-stayed}
option.suspension: {it: sospeso, en: suspension}
option.integrated: {it: integrati, en: integrated}
option.parallel: {it: complanari, en: parallel to the roof}
option.tilted: {it: inclinati, en: tilted}
option.carport: {it: pensilina, en: carport}
option.ground: {it: a terra, en: on the ground}
option.tracker: {it: a inseguimento, en: tracker}
