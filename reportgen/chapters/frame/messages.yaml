# The chapters that every sheet has: summary, inputs, acceptance, symbols and references.

summary.title:
  it: Sintesi dei risultati
  en: Summary of results
summary.warnings:
  it: Avvertenze
  en: Warnings
summary.no_warnings:
  it: Nessuna avvertenza.
  en: There are no warnings.
summary.boxed_warnings:
  it: 'Avvertenze nei riquadri del capitolo «{chapter}»: {count}.'
  en: 'Warnings boxed in the chapter “{chapter}”: {count}.'
summary.file_warning:
  it: 'La riga {line} del file di progetto {what}potrebbe non essere stata letta come inteso: va controllata.'
  en: 'Line {line} of the project file {what}may not have been read as it was meant: check it.'
summary.not_assessed:
  it: Aspetti non valutati
  en: Not assessed
summary.not_assessed.loads:
  it: Coefficienti aerodinamici, coefficiente dinamico e azioni sulla costruzione.
  en: Pressure and force coefficients, the dynamic factor, and the loads on the construction.
summary.not_assessed.design:
  it: Coefficienti parziali, combinazioni delle azioni e verifiche strutturali.
  en: Partial factors, combinations of actions, and the design of members.

inputs.title:
  it: Dati e ipotesi
  en: Inputs and assumptions
inputs.data:
  it: Dati di ingresso
  en: Inputs
inputs.introduction:
  it: I numeri di riga rimandano al file di progetto. Un valore è «predefinito» se il progettista non lo ha indicato, «imposto» se sostituisce quello che il metodo avrebbe fornito.
  en: Line numbers refer to the project file. A default is a value that the designer did not state; an override replaces what the method would have given.
inputs.table:
  it: '{chapter}: dati'
  en: '{chapter}: inputs'
inputs.many:
  it: '{first}; …; {last} ({count} valori)'
  en: '{first}; …; {last} ({count} values)'
inputs.owner.structure:
  it: '{name}'
  en: '{name}'
inputs.owner.series:
  it: Serie «{name}»
  en: Series “{name}”
inputs.owner.record:
  it: Registrazione «{name}»
  en: Record “{name}”
inputs.owner.pair:
  it: Coppia «{name}»
  en: Pair “{name}”
inputs.owner.conversion:
  it: Conversione «{name}»
  en: Conversion “{name}”
inputs.owner.span_name:
  it: Campata «{name}»
  en: Span “{name}”
inputs.item.element:
  it: «{name}»
  en: “{name}”
inputs.item.line:
  it: linea {n}
  en: line of points {n}
inputs.item.gusts:
  it: coppia di raffiche {n}
  en: pair of gusts {n}
inputs.sign.up:
  it: ' verso l’alto'
  en: ', upwards'
inputs.sign.down:
  it: ' verso il basso'
  en: ', downwards'
inputs.point.first:
  it: Primo punto
  en: First point
inputs.point.second:
  it: Secondo punto
  en: Second point
inputs.line.first:
  it: Inizio della linea di punti ($x$; $y$; $z$)
  en: Start of the line of points ($x$; $y$; $z$)
inputs.line.last:
  it: Fine della linea di punti ($x$; $y$; $z$)
  en: End of the line of points ($x$; $y$; $z$)
inputs.assumptions:
  it: Ipotesi
  en: Assumptions
inputs.default:
  it: predefinito
  en: default
inputs.override:
  it: '**valore imposto**'
  en: '**override**'
inputs.digits:
  it: I valori non sono mai arrotondati tra un passaggio e l’altro, e ogni sostituzione riporta le cifre che servono a ritrovare il risultato con una calcolatrice.
  en: Values are never rounded between steps, and each substitution carries the digits that a calculator needs to give its result.
inputs.angles:
  it: ' Le funzioni trigonometriche operano in radianti, salvo dove compare il segno °; fuori da esse un angolo entra nell’unità in cui è dato.'
  en: ' Trigonometric functions work in radians, except where the sign ° is shown; outside them an angle enters in the unit in which it is given.'
inputs.mixed_units:
  it: ' Nelle formule che legano forze e pressioni, queste entrano in {force}/m².'
  en: ' In a formula that relates forces and pressures, pressures enter in {force}/m².'

acceptance.title:
  it: Codice di calcolo e accettabilità dei risultati
  en: Program and acceptance of the results
program.title:
  it: Tipo di analisi e codice di calcolo
  en: Kind of analysis and program
program.analysis:
  it: L’analisi applica le formule e le tabelle dei documenti citati a margine, senza modello strutturale. Le informazioni che seguono sono quelle richieste dalle NTC 2018, §10.2.
  en: The analysis applies the formulas and tables of the documents cited in the margin, with no structural model. What follows is the information that NTC 2018 §10.2 asks for.
program.short:
  it: 'Analisi (NTC 2018, §10.2) con le formule e le tabelle citate a margine, senza modello strutturale. Programma: {name} {version}. Produttore: {producer}. Licenza: {licence}. Impronta SHA-256: {digest}.'
  en: 'Analysis (NTC 2018 §10.2) by the formulas and tables cited in the margin, with no structural model. Program: {name} {version}. Producer: {producer}. Licence: {licence}. SHA-256 digest: {digest}.'
program.name:
  it: Programma
  en: Program
program.producer:
  it: Produttore
  en: Producer
program.producer.value:
  it: Gli autori di reportgen (software libero)
  en: The reportgen authors (open source)
program.version:
  it: Versione
  en: Version
program.licence:
  it: Licenza
  en: Licence
program.digest:
  it: Impronta SHA-256 di dati e passaggi
  en: SHA-256 digest of inputs and steps
checks.title:
  it: Controlli svolti sull’elaborazione
  en: Checks made on this run
checks.ranges:
  it: Tutti i dati di ingresso ({count}) sono stati controllati per tipo, unità e campo di validità.
  en: All the inputs ({count}) were checked for type, unit and range of validity.
checks.calculator:
  it: Tutte le formule ({count}) sono state ricalcolate dalle cifre stampate; lo scarto non supera un’unità sull’ultima cifra.
  en: All the formulas ({count}) were recomputed from their printed digits, and agree to one unit of the last digit.
checks.warnings:
  it: 'Avvertenze, tutte riportate nella sintesi: {count}.'
  en: 'Warnings, all of them in the summary: {count}.'
checks.boxed_warnings:
  it: 'Avvertenze: {count}, di cui {boxed} nei riquadri dei capitoli indicati nella sintesi.'
  en: 'Warnings: {count}, with {boxed} of them boxed in the chapters that the summary names.'
checks.short:
  it: Questa è la forma sintetica; tutti i passaggi sono nella traccia. «reportgen verify» li riproduce, ma non è la valutazione indipendente del §10.2.2. Basi teoriche, campo d’impiego e casi prova sono nel fascicolo di validazione.
  en: This is the short form; every step is in the trace. “reportgen verify” reproduces them, but is not the independent check of §10.2.2. The theory, the field of use and test cases are in the validation dossier.
checks.no_warnings:
  it: L’elaborazione non ha prodotto avvertenze.
  en: The run gave no warnings.
checks.reproduction:
  it: Il comando «reportgen verify» riproduce il calcolo dal file di progetto e dalla traccia che accompagnano questa relazione. La riproduzione non è la valutazione indipendente del §10.2.2, che richiede un altro soggetto e un altro programma. Basi teoriche, campo d’impiego e casi prova risolti sono nel fascicolo prodotto da «reportgen validate».
  en: The command “reportgen verify” reproduces the calculation from the project file and the trace that go with this report. A reproduction is not the independent check of §10.2.2, which takes another person and another program. The theory, the field of use and solved test cases are in the dossier that “reportgen validate” writes.
judgement.title:
  it: Giudizio motivato di accettabilità dei risultati
  en: Reasoned acceptance of the results
judgement.signature:
  it: Firma del progettista
  en: Designer’s signature

symbols.title:
  it: Simboli
  en: Symbols
references.title:
  it: Riferimenti
  en: References
references.dossier:
  it: Il fascicolo di validazione («reportgen validate») dichiara come ciascun documento è noto agli autori del programma.
  en: The validation dossier (“reportgen validate”) states how the program’s authors know each document.
annex.omitted:
  it: L’allegato è nella relazione completa; le sue tabelle sono anche nei file CSV.
  en: The annex is in the full report, and its tables are also in the CSV files.
annex.title:
  it: Allegato – {chapter}
  en: Annex – {chapter}
