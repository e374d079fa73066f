# The words of every sheet. {name} is a field, $q_p$ a symbol, **this** is bold.
word.decimal_sign:
  it: ','
  en: .
word.and:
  it: e
  en: and
word.or:
  it: o
  en: or
word.yes:
  it: sì
  en: 'yes'
word.no:
  it: 'no'
  en: 'no'
word.year:
  it: anno
  en: year
word.years:
  it: anni
  en: years
word.months:
  it: gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre
  en: January February March April May June July August September October November December
word.note:
  it: Nota
  en: Note
word.warning:
  it: Avvertenza
  en: Warning
word.check:
  it: Verifica
  en: Check
word.table:
  it: Tabella
  en: Table
word.figure:
  it: Figura
  en: Figure
word.is:
  it: '{what}: **{value}**'
  en: '{what}: **{value}**'
word.text:
  it: '{text}'
  en: '{text}'
cite.equation:
  it: eq. {number}
  en: eq. {number}
cite.table:
  it: Tab. {number}
  en: Tab. {number}
cite.figure:
  it: Fig. {number}
  en: Fig. {number}

label.contents:
  it: Indice
  en: Contents
label.page:
  it: pagina
  en: page
label.of:
  it: di
  en: of
label.revision:
  it: Rev.
  en: Rev.
label.date:
  it: Data
  en: Date
label.description:
  it: Descrizione
  en: Description
label.signature:
  it: firma
  en: signature
label.digest:
  it: impronta
  en: digest
label.continued:
  it: segue
  en: continued
label.changed:
  it: modificato in questa revisione
  en: changed in this revision
label.back:
  it: Indietro
  en: Back
label.close:
  it: Chiudi
  en: Close
label.uses:
  it: Dipende da
  en: Uses
label.used_by:
  it: È usato da
  en: Used by
label.hint:
  it: Ogni simbolo e ogni valore si apre, con un clic o con Invio, e mostra da dove viene.
  en: Each symbol and value opens, with a click or with Enter, and shows where it comes from.

head.kind:
  it: Relazione di calcolo
  en: Calculation report
head.subject:
  it: Azione del vento
  en: Wind action
head.number:
  it: Commessa
  en: Job
head.client:
  it: Committente
  en: Client
head.location:
  it: Località
  en: Location
head.code:
  it: Normativa
  en: Code
head.revision:
  it: Revisione
  en: Revision
head.date:
  it: Data
  en: Date
head.prepared_by:
  it: Redatto
  en: Prepared
head.checked_by:
  it: Verificato
  en: Checked
head.approved_by:
  it: Approvato
  en: Approved

column.quantity:
  it: Grandezza
  en: Quantity
column.symbol:
  it: Simbolo
  en: Symbol
column.value:
  it: Valore
  en: Value
column.unit:
  it: Unità
  en: Unit
column.origin:
  it: Origine
  en: Origin
column.cited_as:
  it: Sigla
  en: Cited as
column.document:
  it: Documento
  en: Document
column.basis:
  it: Fonte
  en: Basis

origin.given:
  it: dato di progetto
  en: given
origin.default:
  it: '**valore predefinito**'
  en: '**default**'
origin.override:
  it: '**valore imposto**'
  en: '**override**'
origin.line:
  it: ', riga {line}'
  en: ', line {line}'
origin.typed:
  it: ', inserito come {typed}'
  en: ', entered as {typed}'
origin.reason:
  it: '. Motivazione: {reason}'
  en: '. Reason: {reason}'
origin.row:
  it: "voce di tabella: {row}"
  en: "table entry: {row}"
origin.condition:
  it: "{symbols}, cioè {numbers}"
  en: "{symbols}, that is {numbers}"
origin.since:
  it: poiché {condition}
  en: since {condition}

quantity.branch:
  it: Condizione che sceglie la formula
  en: Condition that selects the formula
quantity.same:
  it: Coincide con un valore già calcolato
  en: Equal to a value already worked
quantity.entry:
  it: '{of}, valore tabellato'
  en: '{of}, table entry'
quantity.data_file:
  it: File di dati (SHA-256)
  en: Data file (SHA-256)

basis.primary:
  it: primaria
  en: primary
basis.secondary:
  it: secondaria
  en: secondary
basis.convention:
  it: convenzione
  en: convention
source.own:
  it: Regole proprie del programma, indicate a margine come «convenzione».
  en: The program’s own rules, marked “convention” in the margin.
source.statics:
  it: Geometria, equilibrio e scelta del caso più sfavorevole.
  en: Geometry, equilibrium and the choice of the worst case.
source.statics.short:
  it: statica
  en: statics
source.cnr:
  it: "CNR-DT 207 R1/2018, Istruzioni per la valutazione delle azioni e degli effetti del vento sulle costruzioni."
  en: "CNR-DT 207 R1/2018, Guide for the assessment of wind actions and effects on structures."
source.cnr.known:
  it: "Le formule sono note agli autori del programma attraverso un corso dell’Università di Genova sulle Istruzioni, non dal loro testo."
  en: "The program’s authors know its formulas through a University of Genoa course on the guide, not from its text."
source.ntc:
  it: "D.M. 17 gennaio 2018, Aggiornamento delle «Norme tecniche per le costruzioni»."
  en: "Ministerial Decree of 17 January 2018, Norme tecniche per le costruzioni."
source.ntc.known:
  it: "Noto agli autori del programma attraverso due trascrizioni pubbliche indipendenti."
  en: "Known to the program’s authors through two independent public transcriptions."
source.circolare:
  it: "Circolare 21 gennaio 2019, n. 7 C.S.LL.PP., Istruzioni per l’applicazione delle NTC 2018."
  en: "Circular no. 7 of 21 January 2019, instructions for applying NTC 2018."
source.circolare.known:
  it: "Nota agli autori del programma attraverso due trascrizioni indipendenti."
  en: "Known to the program’s authors through two independent transcriptions."
source.en:
  it: "EN 1991-1-4, Eurocodice 1: Azioni sulle strutture – Azioni del vento."
  en: "EN 1991-1-4, Eurocode 1: Actions on structures – Wind actions."
source.en.known:
  it: "Nota agli autori del programma attraverso programmi pubblici e guide di progetto."
  en: "Known to the program’s authors through public programs and design guides."
