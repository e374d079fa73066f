"save it again as plain text, with the encoding UTF-8":
  "salvarlo di nuovo come testo semplice, con codifica UTF-8"
"a PDF": "un PDF"
"a Word, Excel or zip file": "un file Word, Excel o zip"
"a Word or Excel file": "un file Word o Excel"
"a rich-text (RTF) file": "un file di testo formattato (RTF)"
"a compressed file": "un file compresso"
"this is a folder; name a file in it": "questa è una cartella; indicare un file al suo interno"
"this is a device or a pipe; name an ordinary file":
  "questo è un dispositivo o una pipe; indicare un file ordinario"
"the file is too large; the limit is {limit:g} MB": "il file è troppo grande; il limite è {limit:g} MB"
"there is no such file; {file}": "il file non esiste; {file}"
"the file cannot be opened; close any program that holds it, and check that you may read it":
  "impossibile aprire il file; chiudere i programmi che lo usano e controllare i permessi di lettura"
"the file cannot be read; check the disk or the network drive that holds it":
  "impossibile leggere il file; controllare il disco o l'unità di rete che lo contiene"
"no file can have this name; check the path":
  "nessun file può avere questo nome; controllare il percorso"
"check the name of the folder": "controllare il nome della cartella"
"there is {names} (Notepad adds .txt): rename it, or give that name":
  "esiste {names} (Blocco note aggiunge .txt): rinominarlo, o indicare quel nome"
"did you mean {names}?": "si intendeva {names}?"
"check its name and folder": "controllarne il nome e la cartella"
"this is {what}, not plain text; name the text file, or {save_again}":
  "questo è {what}, non testo semplice; indicare il file di testo, oppure {save_again}"
"line {line} is damaged, or its encoding is not known; {save_again}":
  "la riga {line} è danneggiata, o la codifica del file è sconosciuta; {save_again}"
"export the logo as PNG, or as a plain SVG": "esportare il logo come PNG, o come SVG semplice"
"the logo is too large; the limit is {logo_bytes:g} MB":
  "il logo è troppo grande; il limite è {logo_bytes:g} MB"
"the logo is not a PNG, JPEG or SVG picture; save it as one of these":
  "il logo non è un'immagine PNG, JPEG o SVG; salvarlo in uno di questi formati"
"the logo has too many pixels; the limit is {logo_pixels} million":
  "il logo ha troppi pixel; il limite è {logo_pixels} milioni"
"the logo is damaged and cannot be drawn; save the picture again":
  "il logo è danneggiato e non può essere disegnato; salvare di nuovo l'immagine"
"the logo holds a script; {as_png}": "il logo contiene uno script; {as_png}"
"the pictures inside the logo are too large; {as_png}":
  "le immagini contenute nel logo sono troppo grandi; {as_png}"
"the logo is a damaged SVG (line {line}); {as_png}":
  "il logo è un SVG danneggiato (riga {line}); {as_png}"
"the logo's encoding is not known; {as_png}": "la codifica del logo è sconosciuta; {as_png}"
"the logo holds <{tag}>, which is not a still drawing; {as_png}":
  "il logo contiene <{tag}>, che non è un disegno statico; {as_png}"
"the logo refers to another file or to a web address; {as_png}":
  "il logo rimanda a un altro file o a un indirizzo web; {as_png}"
"{logo_elements} elements, {deepest} deep": "{logo_elements} elementi su {deepest} livelli"
"the logo is too intricate (the limit is {limit}); {as_png}":
  "il logo è troppo complesso (il limite è {limit}); {as_png}"
"the logo has no size; give the SVG a viewBox, or a width and a height":
  "il logo non ha dimensioni; dare all'SVG un viewBox, oppure width e height"
"the file is locked, probably because it is open in a viewer or another program; close it and build again":
  "il file è bloccato, probabilmente perché è aperto in un altro programma; chiuderlo e ripetere build"
"this file exists, and is never replaced; move it away":
  "il file esiste già e non viene mai sovrascritto; spostarlo altrove"
"rename {name} to get the earlier one": "rinominare {name} per recuperare quello precedente"
"delete it": "eliminarlo"
"this file is from the build that failed; {advice}":
  "questo file proviene dall'elaborazione non riuscita; {advice}"
"this output would overwrite {seen}; give them different names":
  "questo file sovrascriverebbe {seen}; usare nomi diversi"
"this output would overwrite an input; choose another folder with -o":
  "questo file sovrascriverebbe un file di ingresso; scegliere un'altra cartella con -o"
"a folder or device has this name; move it, or choose a folder with -o":
  "una cartella o un dispositivo ha questo nome; spostarlo, o scegliere una cartella con -o"
"the file is read-only; make it writable, or choose a folder with -o":
  "il file è di sola lettura; renderlo scrivibile, o scegliere una cartella con -o"
"the disk is full; free some space, or choose another folder with -o":
  "il disco è pieno; liberare spazio, o scegliere un'altra cartella con -o"
"the folder {parent} cannot be made, as a file is in its way; choose another with -o":
  "impossibile creare la cartella {parent}, perché un file ne occupa il percorso; sceglierne un'altra con -o"
"you may not write in the folder {parent}; choose another with -o":
  "manca il permesso di scrivere nella cartella {parent}; sceglierne un'altra con -o"
"no file can be made under this path; check the drive, and use a shorter or plainer name":
  "impossibile creare un file in questo percorso; controllare l'unità e usare un nome più breve o più semplice"
"the file cannot be written; check the disk or the network drive, or choose another folder with -o":
  "impossibile scrivere il file; controllare il disco o l'unità di rete, o scegliere un'altra cartella con -o"
