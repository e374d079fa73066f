# The text of `reportgen diff`, and the page of changes that --previous adds.
# changes.at.* name the coordinates of a step that have no words under structures.at.*.
changes.title:
  it: Modifiche rispetto all’emissione precedente
  en: Changes since the previous issue
changes.issue:
  it: la revisione {id} del {date}
  en: revision {id} of {date}
changes.unnamed_issue:
  it: l’emissione precedente
  en: the previous issue
changes.introduction:
  it: Il confronto è con {issue} (impronta {digest}, reportgen {version}).
  en: The comparison is with {issue} (digest {digest}, reportgen {version}).
changes.none:
  it: Dati, scelte e risultati del calcolo sono invariati.
  en: The inputs, decisions and results of the calculation are unchanged.
changes.bars:
  it: Una barra a margine segnala, in tutta la relazione, le righe con valori nuovi o modificati; le figure non la portano.
  en: Throughout the report, a bar in the margin marks the lines whose values are new or have changed; figures have none.
changes.inputs:
  it: Dati modificati
  en: Inputs that changed
changes.decisions:
  it: Scelte e verifiche con esito diverso
  en: Decisions with a different outcome
changes.before:
  it: Prima
  en: Before
changes.now:
  it: Ora
  en: Now
changes.percent:
  it: Variazione
  en: Change
changes.absent:
  it: assente
  en: not given
changes.source.default:
  it: predefinito
  en: default
changes.source.override:
  it: imposto
  en: override
changes.source.derived:
  it: calcolato
  en: derived
changes.because:
  it: Risultati variati. **Causa:** {causes}
  en: Results that moved. **Cause:** {causes}
changes.because_and_so:
  it: Risultati variati. **Causa:** {causes}. **Di conseguenza:** {decisions}
  en: Results that moved. **Cause:** {causes}. **Consequence:** {decisions}
changes.cause.passage:
  it: '{what}, da {old} a {new}'
  en: '{what}, from {old} to {new}'
changes.cause.added:
  it: '{what}, nuovo dato, {value}'
  en: '{what}, new input, {value}'
changes.cause.removed:
  it: '{what}, dato eliminato, era {value}'
  en: '{what}, input removed, was {value}'
changes.cause.file:
  it: Il file di dati {name} è diverso
  en: The data file {name} is different
changes.cause.method:
  it: '{what}, formula o tabella diversa tra le versioni del programma'
  en: '{what}, the formula or table differs between versions of the program'
changes.cause.untraced:
  it: '{what}, calcolo diverso per uno dei dati modificati (la traccia non indica quale)'
  en: '{what}, worked another way for one of the changed inputs (the trace does not say which)'
changes.more:
  it: e altre voci ({count})
  en: and {count} more
changes.summary:
  it: Risultati della sintesi
  en: Figures of the summary
changes.final_results:
  it: Risultati finali (questa versione del programma non può ricostruire la sintesi)
  en: Final results (this release cannot work out the summary)
changes.figures.unchanged:
  it: Risultati invariati
  en: Results that did not move
changes.figures.none_moved:
  it: Nessuno dei {count} valori è variato.
  en: None of the {count} figures moved.
changes.figures.added:
  it: Risultati nuovi
  en: New results
changes.figures.removed:
  it: Risultati non più presenti
  en: Results that are gone
changes.figures.of_release:
  it: Risultati che una sola delle due versioni del programma calcola
  en: Results that only one of the two releases gives
changes.cause.unknown:
  it: uno dei dati modificati (la traccia non indica quale)
  en: one of the changed inputs (the trace does not say which)
changes.steps:
  it: Passaggi intermedi variati
  en: Intermediate steps that moved
changes.largest:
  it: Sono riportati {shown} passaggi intermedi variati su {count}, ciascuno con la variazione maggiore della sua grandezza. L’elenco completo si ottiene con reportgen diff --all.
  en: '{shown} of the {count} intermediate steps that moved are shown, each the largest move of its quantity. The command reportgen diff --all lists them all.'
changes.of_release:
  it: 'Passaggi che una sola delle due versioni del programma ({old} e {new}) registra, senza che dipendano da un dato modificato: {count}.'
  en: 'Steps that only one of the two releases ({old} and {new}) records, through no change of input: {count}.'
changes.no_difference:
  it: Nessuna differenza nei dati, nelle scelte o nei risultati.
  en: No difference in the inputs, decisions or results.
changes.line:
  it: riga {line}
  en: line {line}
changes.warnings_added_in_english:
  it: Nuove avvertenze (testo in inglese, come nella traccia di calcolo)
  en: New warnings
changes.first:
  it: Sono riportate {shown} voci su {count}. L’elenco completo si ottiene con reportgen diff --all.
  en: '{shown} of {count} are shown. The command reportgen diff --all lists them all.'
changes.formulas:
  it: Formule e valori tabellati diversi tra le versioni del programma
  en: Formulas and table entries that differ between versions of the program
changes.added:
  it: 'Passaggi aggiunti: {count}'
  en: 'Steps added: {count}'
changes.removed:
  it: 'Passaggi eliminati: {count}'
  en: 'Steps removed: {count}'
changes.working:
  it: Solo condizioni e valori tabellati intermedi.
  en: Only intermediate conditions and table entries.
changes.warnings_added:
  it: Nuove avvertenze
  en: New warnings
changes.warnings_removed:
  it: Avvertenze decadute (testo in inglese, come nella traccia di calcolo)
  en: Warnings that no longer apply
changes.at.entry:
  it: voce {n}
  en: entry {n}
changes.at.sector:
  it: settore {n}
  en: sector {n}
changes.at.choice:
  it: scelta {n}
  en: choice {n}
changes.at.gusts:
  it: raffiche {n}
  en: gusts {n}
changes.at.year:
  it: anno {n}
  en: year {n}
changes.at.item:
  it: voce {n}
  en: item {n}
changes.at.line:
  it: linea {n}
  en: line {n}
changes.at.scale:
  it: fattore {n}
  en: factor {n}
changes.at.zone.windward:
  it: sopravento
  en: windward
changes.at.zone.leeward:
  it: sottovento
  en: leeward
changes.at.zone.side:
  it: laterale
  en: side
changes.at.zone.x:
  it: direzione $x$
  en: direction $x$
changes.at.zone.z:
  it: direzione $z$
  en: direction $z$
changes.at.zone.roof_upwind:
  it: copertura sopravento
  en: upwind roof
changes.at.zone.roof_downwind:
  it: copertura sottovento
  en: downwind roof
changes.at.slopes.whole:
  it: intera copertura
  en: whole roof
changes.at.end.from:
  it: iniziale
  en: from
changes.at.end.to:
  it: finale
  en: to
changes.at.method.moments:
  it: momenti
  en: moments
changes.at.method.mle:
  it: massima verosimiglianza
  en: maximum likelihood
changes.at.method.gev:
  it: GEV
  en: GEV
changes.at.method.gumbel:
  it: Gumbel
  en: Gumbel
changes.at.method.gringorten:
  it: Gringorten
  en: Gringorten
