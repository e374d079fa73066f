"\"{value}\" is not known; choose from {allowed}":
  "\"{value}\" non è un valore previsto; scegliere tra {allowed}"
"WeasyPrint embeds fonts in a form that PDF/A-1b forbids; leave out --pdf-engine to use Typst, or choose --pdfa 2b":
  "WeasyPrint incorpora i caratteri in una forma che il PDF/A-1b vieta; omettere --pdf-engine per usare Typst, o scegliere --pdfa 2b"
"there is no such folder; name one": "la cartella non esiste; indicarne una esistente"
"the template cannot be used ({error}); mend it, and save it as UTF-8":
  "il modello non è utilizzabile ({error}); correggerlo e salvarlo in UTF-8"
"the PDF cannot be prepared in the temporary folder; free some space on its disk":
  "impossibile preparare il PDF nella cartella temporanea; liberare spazio sul suo disco"
"mend the template": "correggere il modello"
"try --pdf-engine weasyprint, or another logo": "provare --pdf-engine weasyprint, o un altro logo"
"PDF/A-1b forbids transparency; use a logo with a solid background, or choose --pdfa 2b":
  "il PDF/A-1b vieta la trasparenza; usare un logo con sfondo pieno, o scegliere --pdfa 2b"
"Typst could not set the PDF ({error}); {advice}":
  "Typst non ha potuto comporre il PDF ({error}); {advice}"
"WeasyPrint needs the Pango library, which was not found; leave out --pdf-engine to use Typst, which needs nothing, or install Pango. Windows: install MSYS2 and run `pacman -S mingw-w64-ucrt-x86_64-pango` in it. macOS: `brew install pango`. Debian, Ubuntu: `apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`":
  "WeasyPrint richiede la libreria Pango, che non è stata trovata; omettere --pdf-engine per usare Typst, che non richiede nulla, oppure installare Pango. Windows: installare MSYS2 ed eseguirvi `pacman -S mingw-w64-ucrt-x86_64-pango`. macOS: `brew install pango`. Debian, Ubuntu: `apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`"
"the logo cannot be drawn in this format; export it again as PNG":
  "impossibile disegnare il logo in questo formato; esportarlo di nuovo come PNG"
