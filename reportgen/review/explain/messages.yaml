# The text of `reportgen explain`.
explain.inputs:
  it: Dati da cui dipende ({file})
  en: Inputs that it rests on ({file})
explain.others:
  it: Altri passaggi che corrispondono alla richiesta
  en: Other steps that match
explain.rest:
  it: e altri ({count}); --all li apre tutti
  en: and {count} more; --all opens them all
explain.operands:
  it: 'termini non elencati qui sotto: {count}'
  en: 'terms not listed below: {count}'
explain.more:
  it: Per aprire un passaggio segnato con …, indicarne il simbolo o il valore, oppure aggiungere --depth N o --all.
  en: To open a step marked …, ask for its symbol or its value, or add --depth N or --all.
explain.file:
  it: '{name}, {size} byte, {sum}'
  en: '{name}, {size} bytes, {sum}'
explain.routine:
  it: con la procedura {name}
  en: by the routine {name}
explain.line:
  it: riga {line}
  en: line {line}
explain.many:
  it: '{first}; …; {last} ({count} valori)'
  en: '{first}; …; {last} ({count} values)'
