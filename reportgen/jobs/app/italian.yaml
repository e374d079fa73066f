"drop one report to verify it, or two to compare them":
  "trascinare una relazione per verificarla, o due per confrontarle"
"the form cannot make this change to the file as it is written; make it in the YAML tab":
  "il modulo non può fare questa modifica al file così com'è scritto; farla nella scheda YAML"
"{name} is not a project file; its name must end in .yaml":
  "{name} non è un file di progetto; il nome deve terminare con .yaml"
"the project is too large to be saved; shorten it": "il progetto è troppo grande per essere salvato; accorciarlo"
"{name} is outside the folder that the app was opened on; copy it into that folder, or open the app on a folder that holds both":
  "{name} è fuori dalla cartella su cui è stata aperta l'app; copiarlo in quella cartella, o aprire l'app su una cartella che contenga entrambi"
"this sheet is no longer at hand; open it again": "questa relazione non è più disponibile; aprirla di nuovo"
"this is too large for the app; use a smaller file": "è troppo grande per l'app; usare un file più piccolo"
"Write, issue and check projects in the browser.": "Scrive, emette e verifica i progetti nel browser."
"Write, issue and check projects in the browser. It touches only FOLDER, or the project's own.":
  "Scrive, emette e verifica i progetti nel browser. Usa solo la cartella FOLDER, o quella del progetto."
"If absent, 8208 or any that is free.": "Se omessa, 8208 o una qualsiasi libera."
"The app is at {url} (Ctrl-C stops it)": "L'app è all'indirizzo {url} (Ctrl-C per chiuderla)"
"there is no such folder or project; check the name, or make the folder":
  "la cartella o il progetto non esiste; controllare il nome, o creare la cartella"
