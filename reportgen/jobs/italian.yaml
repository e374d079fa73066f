"there are no sites under the headings; add a row for each":
  "sotto le intestazioni non ci sono siti; aggiungere una riga per ciascuno"
"columns {index} and {other} both give {key}; keep one":
  "le colonne {index} e {other} danno entrambe {key}; tenerne una"
"column {index} has no heading; give it one, or call it {notes}":
  "la colonna {index} non ha intestazione; dargliene una, o chiamarla {notes}"
"unknown column; did you mean {guess}?": "colonna sconosciuta; si intendeva {guess}?"
"unknown column; call it {notes} to have it skipped, or use {plain}":
  "colonna sconosciuta; chiamarla {notes} perché sia ignorata, oppure usare {plain}"
"this site has no name; give it one, which will also name its files":
  "questo sito non ha nome; indicarne uno, che darà il nome anche ai suoi file"
"the name holds a control character; type it again":
  "il nome contiene un carattere di controllo; digitarlo di nuovo"
"files cannot have such letters in their names here; use plain ones, or a UTF-8 locale":
  "su questo sistema i nomi dei file non ammettono queste lettere; usare lettere semplici, o impostazioni locali UTF-8"
"the name is too long; the limit is {name_characters} characters":
  "il nome è troppo lungo; il limite è {name_characters} caratteri"
"{name} would overwrite the files of the site on line {first}; give it another name":
  "{name} sovrascriverebbe i file del sito alla riga {first}; usare un altro nome"
"this looks like a row of totals; delete it, or if it is a site, give it a fuller name":
  "sembra una riga di totali; eliminarla oppure, se è un sito, dargli un nome più completo"
"the row gives none, so the value in {file} is used; check that it fits this site":
  "la riga non dà il valore, quindi si usa quello di {file}; controllare che valga per questo sito"
"{message} (see {file}:{line})": "{message} (vedere {file}:{line})"
"one of the processes was stopped, perhaps for lack of memory; build again with fewer":
  "uno dei processi è stato interrotto, forse per mancanza di memoria; ripetere build con meno processi"
"reportgen failed on this file ({name}); reportgen build will say more":
  "reportgen si è arrestato su questo file ({name}); reportgen build darà maggiori dettagli"
"The project has a mistake.": "Il progetto contiene un errore."
"The project has mistakes.": "Il progetto contiene errori."
"The sheet will appear at the next good save.":
  "La relazione comparirà al primo salvataggio senza errori."
"The sheet below is out of date: it is the last good one.":
  "La relazione qui sotto non è aggiornata: è l'ultima senza errori."
"The preview has stopped, and this sheet may be out of date. Run reportgen preview again.":
  "L'anteprima è terminata e la relazione potrebbe non essere aggiornata. Eseguire di nuovo reportgen preview."
"this seems to be another job, \"{title:.100}\", so the page of changes may mean nothing; name an earlier issue of this one":
  "sembra un altro lavoro, \"{title:.100}\", quindi la pagina delle modifiche potrebbe non avere senso; indicare un'emissione precedente di questo"
"the results have changed since {report}, but this judgement has not; check that it still holds":
  "i risultati sono cambiati rispetto a {report}, ma questo giudizio no; controllare che sia ancora valido"
"{{id: {id}, date: {today}, description: ...}}": "{{id: {id}, date: {today}, description: ...}}"
"revision {id} is already issued with other content, in {report}; add {entry} at the end of project.revisions, saying what changed":
  "la revisione {id} è già stata emessa con altro contenuto, in {report}; aggiungere {entry} in fondo a project.revisions, descrivendo le modifiche"
"[{{id: A, date: {today}, description: ...}}]": "[{{id: A, date: {today}, description: ...}}]"
"an issue needs a revision; add revisions: {entry} under project":
  "un'emissione richiede una revisione; aggiungere revisions: {entry} sotto project"
"this file is not as it was issued, and is never replaced; put the original back":
  "questo file non è più come fu emesso, e non viene mai sovrascritto; ripristinare l'originale"
"revision {id} is not in {parent}, so the page of changes starts from {name}":
  "la revisione {id} non è in {parent}, quindi la pagina delle modifiche parte da {name}"
"revision {id} is not in {parent}, so this issue has no page of changes":
  "la revisione {id} non è in {parent}, quindi questa emissione non ha la pagina delle modifiche"
"a {kind} has no such size; leave it out, or choose another --structure":
  "il tipo {kind} non ha questa dimensione; ometterla, o scegliere un altro --structure"
"this file exists, and is never overwritten; give another name, as in reportgen init other.yaml":
  "il file esiste già e non viene mai sovrascritto; indicare un altro nome, ad esempio reportgen init altro.yaml"
"the file cannot be written here; choose a folder in which you may write":
  "impossibile scrivere qui il file; scegliere una cartella in cui sia permesso scrivere"
"this note is not printed, as there is no page of changes; build with --previous":
  "questa nota non viene stampata, perché manca la pagina delle modifiche; eseguire build con --previous"
"send": "inviare"
"add json to --format, and send": "aggiungere json a --format e inviare"
"PDF/A-{pdfa} carries no attachments, so the trace must travel beside the PDF; {how} {name}.trace.json with it":
  "il PDF/A-{pdfa} non ha allegati, quindi la traccia deve accompagnare il PDF; {how} anche {name}.trace.json"
"the fonts lack the character {shown}, and the PDF shows {missing}; use another":
  "i caratteri tipografici non comprendono {shown}, e il PDF mostra {missing}; usare un altro segno"
"this row is above the headings and may be a site; move it below them, or if it is a title, leave an empty row under it":
  "questa riga è sopra le intestazioni e potrebbe essere un sito; spostarla sotto di esse o, se è un titolo, lasciare una riga vuota dopo di essa"
"a cell cannot hold the twelve sectors; give each site's roughness_class, or put the sectors in the project file":
  "una cella non può contenere i dodici settori; indicare roughness_class per ogni sito, o mettere i settori nel file di progetto"
"this row may be a site or a row of units; leave its name empty, or put the units in the headings":
  "questa riga può essere un sito o una riga di unità; lasciarne vuoto il nome, o mettere le unità nelle intestazioni"
"Shed": "Capannone a telai"
"House": "Casa"
"Carport": "Pensilina"
"Lean-to canopy": "Pensilina addossata"
"Lighting pole": "Palo di illuminazione"
"Billboard": "Cartellone"
"Panels on a roof": "Fotovoltaico in copertura"
"Scaffold": "Ponteggio"
"Lattice mast": "Traliccio"
"Hut on a terrace": "Locale su terrazzo"
"Wind at a site": "Vento del sito"
"Wall": "Muro"
"Balustrade": "Parapetto di balcone"
"Panels on the ground": "Fotovoltaico a terra"
"Vaulted roof": "Copertura a volta"
"Multi-span roof": "Copertura multipla"
"Polygonal mast": "Palo poligonale"
"Square post": "Palo a sezione quadrata"
"Tank": "Serbatoio"
"Viaduct": "Viadotto"
