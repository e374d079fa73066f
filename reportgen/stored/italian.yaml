"the report was taken out of a signed envelope (.p7m), whose signature was not checked":
  "la relazione è stata estratta da una busta firmata (.p7m), la cui firma non è stata controllata"
"the signed envelope is too large": "la busta firmata è troppo grande"
"too many signed envelopes lie inside one another": "ci sono troppe buste firmate una dentro l'altra"
"the signed envelope is damaged; ask for it again, or for the PDF alone":
  "la busta firmata è danneggiata; chiederla di nuovo, o chiedere il solo PDF"
"this file holds a signature alone; name the PDF that it was made for":
  "questo file contiene solo una firma; indicare il PDF a cui si riferisce"
"the PDF is damaged and cannot be read; ask for the file as it was issued":
  "il PDF è danneggiato e illeggibile; chiedere il file così come fu emesso"
"the PDF has too many objects": "il PDF ha troppi oggetti"
"the PDF is encrypted, which PDF/A forbids; ask for the file as it was issued":
  "il PDF è cifrato, cosa che il PDF/A vieta; chiedere il file così come fu emesso"
"the PDF has too many {what}": "il PDF ha un numero eccessivo di {what}"
"the PDF has too many pages": "il PDF ha troppe pagine"
"a part of the PDF": "una parte del PDF"
"{what} is too large": "{what} è troppo grande"
"the PDF is too large once unpacked": "il PDF, una volta decompresso, è troppo grande"
"page {page} is too large": "la pagina {page} è troppo grande"
"the PDF is nested too deeply": "il PDF ha troppi livelli di annidamento"
"levels": "livelli"
"the PDF has too many attachments": "il PDF ha troppi allegati"
"page {page} draws too much": "la pagina {page} contiene troppi elementi grafici"
"operations": "operazioni"
"this PDF carries no trace, as PDF/A-1b and 2b cannot; put {name} in the same folder":
  "questo PDF non contiene la traccia, perché i PDF/A-1b e 2b non hanno allegati; mettere {name} nella stessa cartella"
"this report has lost its attachments, as a PDF does when it is printed again or saved by another program; ask for the original file":
  "questa relazione ha perso gli allegati, come accade a un PDF ristampato o salvato da un altro programma; chiedere il file originale"
"this is not a reportgen report, or it was printed again or scanned and has lost its attachments; ask for the original file":
  "questa non è una relazione di reportgen, oppure è stata ristampata o scansionata e ha perso gli allegati; chiedere il file originale"
"the attached trace": "la traccia allegata"
"the attached trace is damaged; ask for the report as it was issued":
  "la traccia allegata è danneggiata; chiedere la relazione così come fu emessa"
"several different traces are attached, where a report has one; ask for it as it was issued":
  "sono allegate più tracce diverse, mentre una relazione ne ha una; chiederla così come fu emessa"
"{what}; the limit is {size}": "{what}; il limite è {size}"
"the trace is too large": "la traccia è troppo grande"
"the trace has too many steps": "la traccia ha troppi passaggi"
"the trace has too many values": "la traccia ha troppi valori"
"the trace is nested too deeply": "la traccia ha troppi livelli di annidamento"
"the trace is cut short or damaged; ask for the file as it was issued":
  "la traccia è troncata o danneggiata; chiedere il file così come fu emesso"
"this is not a reportgen report; name a PDF or a .trace.json file that `reportgen build` wrote":
  "questa non è una relazione di reportgen; indicare un PDF o un file .trace.json scritto da `reportgen build`"
"this trace is in format {format} and this program reads format {ours}; install a newer reportgen":
  "la traccia è nel formato {format} e questo programma legge il formato {ours}; installare una versione più recente di reportgen"
"{fault}; ask for the report as it was issued": "{fault}; chiedere la relazione così come fu emessa"
"a number is not finite; ask for the report as it was issued":
  "un numero non è finito; chiedere la relazione così come fu emessa"
"the trace's formulas are too long": "le formule della traccia sono troppo lunghe"
"characters": "caratteri"
"\"{key}\" is missing or of the wrong kind": "\"{key}\" manca o è del tipo sbagliato"
"this format is not known": "questo formato è sconosciuto"
"this kind of step is not known": "questo tipo di passaggio è sconosciuto"
"its value or a coordinate is neither a finite number nor a word":
  "il valore o una coordinata non è né un numero finito né una parola"
"its operands, printed digits or reference are not text":
  "gli operandi, le cifre stampate o il riferimento non sono testo"
"two steps have this id": "due passaggi hanno questo identificativo"
"it uses {id}, which no earlier step is": "usa {id}, che non è un passaggio precedente"
