# The dossier that `reportgen validate` writes.
validation.kind:
  it: Fascicolo di validazione
  en: Validation dossier
validation.title:
  it: '{program}: basi teoriche, campo d’impiego e casi prova'
  en: '{program}: theory, field of use and test cases'
validation.installation:
  it: Installazione
  en: Installation
validation.result.passed:
  it: Tutti i casi prova sono superati ({total} su {total}).
  en: Every test case passes ({total} of {total}).
validation.result.failed:
  it: 'Casi prova NON superati: {failed} su {total}. Questa installazione non va usata per il progetto.'
  en: 'Test cases that FAIL: {failed} of {total}. Do not use this installation for design.'
validation.purpose:
  it: Le NTC 2018, §10.2, chiedono al produttore di un codice di calcolo le basi teoriche, il campo d’impiego e casi prova risolti e commentati, con i file di ingresso. I casi di questo fascicolo sono stati calcolati sull’installazione indicata nel frontespizio. Il fascicolo non sostituisce il giudizio del progettista né la valutazione indipendente del §10.2.2.
  en: NTC 2018 §10.2 asks a program’s producer for its theory, its field of use, and solved, commented test cases with their input files. The cases in this dossier were calculated on the installation named on the title page. The dossier replaces neither the designer’s judgement nor the independent check of §10.2.2.
validation.counts:
  it: 'Valori confrontati con **risultati esterni**, pubblicati o ottenuti con un altro programma: {outside}. Valori confrontati con **controlli interni**, che non validano alcuna formula: {inside}. I risultati esterni coprono {covered} delle {formulas} formule del programma; le altre sono elencate dopo i casi prova.'
  en: 'Values compared with **outside results**, published or obtained with another program: {outside}. Values compared with **internal checks**, which validate no formula: {inside}. The outside results cover {covered} of the program’s {formulas} formulas; the rest are listed after the cases.'
validation.reading:
  it: Lo scarto è il valore calcolato meno quello di riferimento, in percentuale o nell’unità della grandezza. In ogni capitolo una formula è svolta solo la prima volta che viene confrontata. I file di ingresso sono nella cartella «{folder}»; per ciascun file .yaml, «reportgen build» produce la relazione completa.
  en: A difference is the computed value less the reference, in per cent or in the quantity’s unit. In each chapter a formula is worked only the first time that it is compared. The input files are in the folder “{folder}”; for each .yaml file, “reportgen build” gives the full sheet.
validation.theory:
  it: Basi teoriche
  en: Theory
validation.scope:
  it: Campo d’impiego
  en: Field of use
validation.outside:
  it: Confronti con risultati esterni
  en: Comparisons with outside results
validation.inside:
  it: Controlli interni
  en: Internal checks
validation.inside.meaning:
  it: Questi valori sono stati ottenuti dagli autori del programma, in forma chiusa o dalle sue stesse formule. Mostrano che l’installazione calcola come previsto, non che le formule siano corrette.
  en: These values were obtained by the program’s authors, in closed form or from its own formulas. They show that the installation calculates as intended, not that the formulas are right.
validation.case:
  it: Caso {number} – {title}
  en: Case {number} – {title}
validation.source.published:
  it: '**Pubblicato in**: {source}'
  en: '**Published in**: {source}'
validation.source.program:
  it: '**Altro programma**: {source}'
  en: '**Other program**: {source}'
validation.source.closed_form:
  it: '**Forma chiusa**: {source}'
  en: '**Closed form**: {source}'
validation.source.own:
  it: '**Calcolo proprio**: {source}'
  en: '**Own calculation**: {source}'
validation.basis.published:
  it: pubblicato
  en: published
validation.basis.program:
  it: altro programma
  en: other program
validation.basis.closed_form:
  it: forma chiusa
  en: closed form
validation.basis.own:
  it: calcolo proprio
  en: own calculation
validation.files:
  it: '**File di ingresso**: {files}'
  en: '**Input**: {files}'
validation.direct:
  it: 'Non è un file di progetto: «reportgen validate» assegna questi operandi direttamente alle formule.'
  en: 'This is not a project file: “reportgen validate” gives these operands straight to the formulas.'
validation.inputs:
  it: '**Dati.** {inputs}.'
  en: '**Data.** {inputs}.'
validation.error:
  it: Non è stato possibile calcolare il caso ({error}).
  en: The case could not be calculated ({error}).
validation.comparison:
  it: 'Caso {number}: confronto'
  en: 'Case {number}: comparison'
validation.passed:
  it: superato
  en: passed
validation.failed:
  it: NON SUPERATO
  en: FAILED
validation.column.case:
  it: Caso
  en: Case
validation.column.title:
  it: Descrizione
  en: Description
validation.column.basis:
  it: Riferimento
  en: Reference
validation.column.values:
  it: Valori
  en: Values
validation.column.published:
  it: Pubblicato
  en: Published
validation.column.reference:
  it: Riferimento
  en: Reference
validation.column.computed:
  it: Calcolato
  en: Computed
validation.column.difference:
  it: Scarto
  en: Difference
validation.column.tolerance:
  it: Tolleranza
  en: Tolerance
validation.column.verdict:
  it: Esito
  en: Result
validation.uncovered:
  it: Formule non coperte da risultati esterni
  en: Formulas that no outside result covers
validation.uncovered.meaning:
  it: Nessun risultato esterno di questo fascicolo dipende dalle formule che seguono ({count} su {total}). Se il progetto ne fa uso, vanno riscontrate sul documento citato. Ogni ramo di una formula definita a tratti è contato a sé. Anche i valori tabellati sono coperti solo dove un caso prova li legge.
  en: No outside result in this dossier depends on the formulas below ({count} of {total}). Where a design uses them, check them against the document cited. Each branch of a piecewise formula counts by itself. Likewise, a table’s entries are covered only where a case reads them.
validation.covered:
  it: Formule coperte da risultati esterni
  en: Formulas that an outside result covers
validation.covered.meaning:
  it: Il valore di ciascuna di queste formule ({count} su {total}) entra in un valore che concorda con un risultato esterno. Ciò vale per i dati di quei casi ed entro le loro tolleranze, non per l’intero campo della formula.
  en: The value of each of these formulas ({count} of {total}) enters a value that agrees with an outside result. That holds for the data of those cases and within their tolerances, not over the formula’s whole range.
validation.covered.by:
  it: ' (casi: {cases})'
  en: ' (cases: {cases})'
validation.when:
  it: ', per {condition}'
  en: ', for {condition}'
validation.formula:
  it: Formula
  en: Formula
validation.own_rules:
  it: Regole proprie del programma
  en: The program’s own rules
validation.routines:
  it: Procedimenti numerici
  en: Numerical routines

# The coordinates of a step.
validation.at.pair:
  it: 'coppia «{name}»'
  en: 'pair “{name}”'
validation.at.series:
  it: 'serie «{name}»'
  en: 'series “{name}”'
validation.at.record:
  it: 'registrazione «{name}»'
  en: 'record “{name}”'
validation.at.structure:
  it: '«{name}»'
  en: '“{name}”'
validation.at.conversion:
  it: 'conversione «{name}»'
  en: 'conversion “{name}”'
references.bases:
  it: 'La colonna «Fonte» indica come le formule sono note agli autori del programma. **Primaria**: lette nel documento. **Secondaria**: note attraverso lezioni, trascrizioni o altri programmi. **Convenzione**: regola del programma, che il documento non dà.'
  en: 'The column “Basis” says how the formulas are known to the program’s authors. **Primary**: read in the document. **Secondary**: known through a lecture, a transcription or another program. **Convention**: the program’s own rule, which the document does not give.'
