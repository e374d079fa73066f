# Coefficients that the project gives in place of the standard's.
quantity.load.c_given:
  it: Coefficiente assegnato
  en: Given coefficient
quantity.load.c_replaced:
  it: Coefficiente di norma, sostituito e non usato
  en: The standard’s coefficient, which is replaced and not used
structures.replaced:
  it: I coefficienti della tabella che segue sono **assegnati dal progettista**. Sostituiscono quelli di norma in tutto il calcolo di questa struttura, anche nelle tabelle che citano la norma.
  en: The coefficients in the next table are **given by the designer**. They replace the standard’s throughout the calculation of this structure, also in the tables that cite the standard.
structures.summary.replaced:
  it: '{name}, **coefficienti assegnati dal progettista**: {values}.'
  en: '{name}, **coefficients given by the designer**: {values}.'
structures.summary.replaced.one:
  it: '{symbol} = {given}{place} in luogo del valore di norma {ours}'
  en: '{symbol} = {given}{place} in place of the standard’s {ours}'
structures.table.replaced:
  it: '{name}: coefficienti sostituiti'
  en: '{name}: replaced coefficients'
structures.column.replaced.name:
  it: Coefficiente
  en: Coefficient
structures.column.replaced.place:
  it: Dove
  en: Where
structures.column.replaced.ours:
  it: Di norma
  en: Standard’s
structures.column.replaced.given:
  it: Assegnato
  en: Given
structures.column.replaced.source:
  it: Fonte
  en: Source
structures.at.replacement:
  it: coefficiente assegnato {n}
  en: given coefficient {n}
warning.coefficient_replaced:
  it: '{structure}: coefficienti assegnati dal progettista sostituiscono quelli di norma. Valori e fonti sono nella tabella dei coefficienti sostituiti.'
  en: '{structure}: coefficients given by the designer replace the standard’s. The table of replaced coefficients has their values and sources.'
warning.coefficient_lowered:
  it: '{structure}: coefficienti assegnati dal progettista sostituiscono quelli di norma, e **almeno uno è meno gravoso**. Valori e fonti sono nella tabella dei coefficienti sostituiti.'
  en: '{structure}: coefficients given by the designer replace the standard’s, and **at least one is less severe**. The table of replaced coefficients has their values and sources.'
source.designer:
  it: Valori assegnati dal progettista, con la fonte indicata tra i dati.
  en: Values given by the designer, whose sources are listed with the inputs.
source.designer.short:
  it: progettista
  en: designer
