"Calculate projects and write their reports.": "Calcola i progetti e ne scrive le relazioni."
"Keep the current revision as a PDF that is never replaced.":
  "Emette la revisione corrente in un PDF mai sovrascritto."
"Look for mistakes in projects, and write nothing.":
  "Cerca gli errori nei progetti, senza scrivere nulla."
"Write a new project file.": "Scrive un nuovo file di progetto."
"Show the sheet in the browser, and refresh it at each save.":
  "Mostra la relazione nel browser e la aggiorna a ogni salvataggio."
"Follow a number back to its inputs.": "Risale da un numero ai dati di ingresso."
"Show what moved between two issues, and why.": "Mostra che cosa è cambiato tra due emissioni, e perché."
"Reproduce a report, and check its pages.": "Riproduce una relazione e ne controlla le pagine."
"Run the reference cases and write their dossier.":
  "Esegue i casi prova e scrive il fascicolo di validazione."
"Print the JSON Schema of the project file.": "Stampa lo schema JSON del file di progetto."
"Commands": "Comandi"
"Interrupted.": "Interrotto."
"Municipality": "Comune"
"Roughness class": "Classe di rugosità"
"Wind zone": "Zona di vento"
"Altitude of the site, in m": "Altitudine del sito, in m"
"Distance from the coast, as 12 km": "Distanza dalla costa, ad esempio 12 km"
"Base velocity from local data, in m/s": "Velocità base da dati locali, in m/s"
"Length along the ridge, in m": "Lunghezza secondo il colmo, in m"
"Width, in m": "Larghezza, in m"
"Height of the eaves, in m": "Altezza di gronda, in m"
"Height of the deck above the ground, in m": "Quota dell'impalcato dal suolo, in m"
"Code: NTC 2018 or CNR-DT 207": "Norma: NTC 2018 o CNR-DT 207"
"Pitch of the roof, in degrees": "Inclinazione della copertura, in gradi"
"Distance between two points of the deck, in m": "Distanza tra due punti dell'impalcato, in m"
"Natural frequency, in Hz": "Frequenza propria, in Hz"
"Title": "Titolo"
"town with tall buildings": "città con edifici alti"
"urban, industrial or wooded land": "aree urbane, industriali, boschive"
"scattered obstacles": "ostacoli diffusi"
"open land, or within 2 km of the sea": "aperta campagna, o entro 2 km dal mare"
"zone": "zona"
"altitude": "altitudine"
"coast_distance": "distanza dalla costa"
"site: the wind alone; shed; canopy; bridge-deck": "sito: solo il vento; capannone; tettoia; impalcato"
"{answer!r} is not one of {kinds}": "{answer!r} non è tra {kinds}"
"the questions were not answered, so nothing was written; answer them, or give --municipality":
  "le domande sono rimaste senza risposta e non è stato scritto nulla; rispondere, oppure indicare --municipality"
"these are only examples: {examples}; put your own in the file":
  "questi valori sono solo esempi: {examples}; inserire nel file quelli del progetto"
"Next: reportgen build {name}": "Per proseguire: reportgen build {name}"
"  The centre's figures may not do here: type those of the site, or Enter to keep them.":
  "  I dati del centro abitato potrebbero non valere qui: digitare quelli del sito, o Invio per mantenerli."
"Structure": "Struttura"
"port {port} is taken or not allowed; leave this option out":
  "la porta {port} è occupata o non consentita; omettere questa opzione"
"Previewing {project} at {url} (Ctrl-C stops it)":
  "Anteprima di {project} all'indirizzo {url} (Ctrl-C per terminare)"
"{strftime} the sheet is up to date": "{strftime} la relazione è aggiornata"
"warning: {message}": "avvertenza: {message}"
"one earlier report cannot stand for many sites; leave out --previous or --sites":
  "una sola relazione precedente non può valere per più siti; omettere --previous o --sites"
"its reports would overwrite those of {first}; rename one, or use another -o":
  "le sue relazioni sovrascriverebbero quelle di {first}; rinominare uno dei due, o usare un altro -o"
"{name}: wrote {files}": "{name}: file scritti: {files}"
"{file}: built {count} of {count_2} sites; wrote {summary}":
  "{file}: siti elaborati: {count} su {count_2}; scritto {summary}"
"{refused} of the sites got no report; mend the rows named above, and build again":
  "siti rimasti senza relazione: {refused}; correggere le righe indicate sopra e ripetere build"
"Sites": "Siti"
"{path}: no mistakes": "{path}: nessun errore"
"this is no name for a schema; use reportgen.schema.json":
  "questo nome non è adatto a uno schema; usare reportgen.schema.json"
"wrote {file}": "scritto {file}"
"{name}: {done} of {count} cases pass": "{name}: casi superati: {done} su {count}"
"  wrote {file}": "  scritto {file}"
"a reference case failed; install the program again before you rely on it":
  "un caso prova non è stato superato; reinstallare il programma prima di farvi affidamento"
"Wind calculation sheets to CNR-DT 207, NTC 2018 and ESDU 86010.\n\nExit status: 0 success; 1 a difference or a failed verification; 2 refused input.":
  "Relazioni di calcolo dell'azione del vento secondo CNR-DT 207, NTC 2018 ed ESDU 86010.\n\nCodice di uscita: 0 esito positivo; 1 una differenza o una verifica non superata; 2 dati rifiutati."
"Show the version and exit.": "Mostra la versione ed esce."
"Calculate each project, and write DIR/<stem>.html, .pdf and .trace.json.":
  "Calcola ogni progetto e scrive DIR/<nome>.html, .pdf e .trace.json."
"Where to write.": "Dove scrivere."
"Any of html,pdf,json,xlsx,docx,csv.": "A scelta tra html,pdf,json,xlsx,docx,csv."
"Instead of the project's language.": "Al posto della lingua del progetto."
"Length of the sheet, instead of the project's.":
  "Estensione della relazione, al posto di quella del progetto."
"1b and 2b carry no attachments: send the trace beside the PDF.":
  "1b e 2b non hanno allegati: inviare la traccia insieme al PDF."
"Templates of your own, which replace ours one by one.":
  "Modelli propri, che sostituiscono uno per uno quelli del programma."
"An earlier project, trace or PDF: show what changed since.":
  "Un progetto, una traccia o un PDF precedente: mostra che cosa è cambiato."
"A table, CSV or .xlsx: one report for each of its rows.":
  "Una tabella, CSV o .xlsx: una relazione per ogni riga."
"Sites built at once. If absent, the cores.": "Siti elaborati in parallelo. Se omesso, uno per core."
"Write the current revision as DIR/<stem>-rev<ID>.pdf, with its changes since the one before.\n\nIt never replaces a file. To issue other content, add a revision to the project.":
  "Scrive la revisione corrente come DIR/<nome>-rev<ID>.pdf, con le modifiche rispetto alla precedente.\n\nNon sovrascrive mai un file. Per emettere un contenuto diverso, aggiungere una revisione al progetto."
"The folder of issues. If absent, issued beside the project.":
  "La cartella delle emissioni. Se omessa, issued accanto al progetto."
"Read and calculate each project, list its mistakes and warnings, and write nothing.":
  "Legge e calcola ogni progetto e ne elenca errori e avvertenze, senza scrivere nulla."
"Write a commented project that builds. It never overwrites a file.\n\nIt asks a few questions, unless --municipality or --zone is given.":
  "Scrive un progetto commentato e pronto per il calcolo. Non sovrascrive mai un file.\n\nPone alcune domande, a meno che sia indicato --municipality o --zone."
"The town, such as Macerata or \"Castro (LE)\".": "Il comune, ad esempio Macerata o \"Castro (LE)\"."
"If absent, C.": "Se omessa, C."
"If absent, the site alone. An example is such as house, lean-to, lighting-pole or scaffold.":
  "Se omessa, solo il sito. Tra gli esempi: house, lean-to, lighting-pole, scaffold."
"or an example: {names}": "oppure un esempio: {names}"
"If absent, the kind of job and the town.": "Se omesso, il tipo di lavoro e il comune."
"If absent, it.": "Se omessa, it."
"If absent and not asked for, CNR-DT 207.": "Se omessa e non chiesta, CNR-DT 207."
"Instead of the town's.": "Al posto di quella del comune."
"Instead of the town's; with its unit.": "Al posto di quella del comune; con l'unità di misura."
"From local data; needed above 1500 m.": "Da dati locali; necessaria sopra i 1500 m."
"Such as \"5, 10, 20\".": "Ad esempio \"5, 10, 20\"."
"Of a shed or canopy, along the ridge.": "Del capannone o della tettoia, secondo il colmo."
"Of a shed or canopy.": "Del capannone o della tettoia."
"Of the eaves, or of the deck.": "Di gronda, o dell'impalcato."
"Of the roof; 0 for a flat one.": "Della copertura; 0 se è piana."
"Between two points of the deck.": "Tra due punti dell'impalcato."
"A natural frequency of the deck.": "Una frequenza propria dell'impalcato."
"Show the sheet in the browser, and refresh it at each save. Nothing is written; Ctrl-C stops it.":
  "Mostra la relazione nel browser e la aggiorna a ogni salvataggio. Non scrive nulla; Ctrl-C per terminare."
"If absent, 8207 or any that is free.": "Se omessa, 8207 o una qualsiasi libera."
"Whether to open the browser.": "Se aprire o no il browser."
"Templates of your own, which are watched too.": "Modelli propri, anch'essi tenuti sotto osservazione."
"Follow STEP down to the inputs, with formula, substitution and clause.\n\nSOURCE is a project file, a trace or an issued PDF. STEP is what the sheet prints: a symbol (qp), words (base shear) or a value (354,6 kN). It may also be an id in quotes, such as \"q_p[case=design,z=20]\". Where several steps match, the governing one is opened and the others are listed.":
  "Risale da STEP ai dati di ingresso, con formula, sostituzione e paragrafo della norma.\n\nSOURCE è un file di progetto, una traccia o un PDF emesso. STEP è ciò che la relazione stampa: un simbolo (qp), delle parole (taglio alla base) o un valore (354,6 kN). Può anche essere un identificativo tra virgolette, come \"q_p[case=design,z=20]\". Se corrispondono più passaggi, si apre quello determinante e si elencano gli altri."
"Open N levels, however long.": "Apre N livelli, per quanto lunghi."
"Open every step that matches, down to the inputs.":
  "Apre tutti i passaggi corrispondenti, fino ai dati di ingresso."
"The language of the text. By default, the system's in a terminal, and otherwise English.":
  "La lingua del testo. Se omessa, quella del sistema in un terminale, altrimenti l'inglese."
"Print JSON, for scripts.": "Stampa JSON, per gli script."
"List the inputs that changed, then every figure of the summary with its cause, then the other steps.\n\nOLD and NEW are each a project file, a trace or an issued PDF. The status is 1 if they differ.":
  "Elenca i dati cambiati, poi ogni valore della sintesi con la sua causa, poi gli altri passaggi.\n\nOLD e NEW sono ciascuno un file di progetto, una traccia o un PDF emesso. Il codice di uscita è 1 se differiscono."
"List every step, however many.": "Elenca tutti i passaggi, per quanti siano."
"Reproduce REPORT, a PDF or a trace, from the project file that it carries, and check its pages.\n\nThe status is 0 if it reproduces, 1 if anything differs, and 2 if the file is not one of our reports. This is a reproduction: neither a signature nor an independent check.":
  "Riproduce REPORT, un PDF o una traccia, dal file di progetto che contiene, e ne controlla le pagine.\n\nIl codice di uscita è 0 se si riproduce, 1 se qualcosa differisce, 2 se il file non è una relazione di reportgen. È una riproduzione: non una firma, né un controllo indipendente."
"Also check that the report is up to date with this project, and read its data files.":
  "Controlla anche che la relazione sia aggiornata rispetto a questo progetto, e ne legge i file di dati."
"Run the reference cases on this installation, and write DIR/validation.pdf and .html.\n\nThis is the dossier of NTC 2018 §10.2: theory, field of use and solved cases, with their input files in DIR/validation-cases. The status is 1 if a case fails.":
  "Esegue i casi prova su questa installazione e scrive DIR/validation.pdf e .html.\n\nÈ il fascicolo del §10.2 delle NTC 2018: basi teoriche, campo d'impiego e casi risolti, con i file di ingresso in DIR/validation-cases. Il codice di uscita è 1 se un caso non è superato."
"Language of the dossier.": "Lingua del fascicolo."
"Print the JSON Schema of the project file, with the description, unit and range of each key.":
  "Stampa lo schema JSON del file di progetto, con descrizione, unità e campo ammesso di ogni chiave."
"Write it to a file, as after an upgrade.": "Lo scrive in un file, ad esempio dopo un aggiornamento."
"one earlier report cannot stand for several projects; build each with its own --previous":
  "una sola relazione precedente non può valere per più progetti; elaborare ciascuno con il proprio --previous"
"its report would overwrite that of {first}; rename one, or build it with another -o":
  "la sua relazione sovrascriverebbe quella di {first}; rinominare uno dei due, o usare un altro -o"
"Time histories": "Storie temporali"
"{project}: revision {revision} is issued": "{project}: la revisione {revision} è stata emessa"
"{project}: revision {revision} is already issued with this content; nothing was written":
  "{project}: la revisione {revision} è già stata emessa con questo contenuto; non è stato scritto nulla"
