# The pages of a structure that is a list of areas with given coefficients.
structures.elements:
  it: '{name}: elementi con coefficiente assegnato'
  en: '{name}: elements with given coefficients'
structures.elements.forces:
  it: Forze e risultanti
  en: Forces and resultants
structures.elements.levels:
  it: Azioni per livello
  en: Loads by level
structures.elements.bands:
  it: 'Ogni livello riceve i carichi della sua fascia, tra le quote $z_a$ e $z_b$, che arriva a metà distanza dai livelli vicini; il più alto riceve anche tutto ciò che lo sovrasta. Le forze $F_i$ sono un’alternativa ai carichi del caso V1, e non vi si sommano. Taglio e momento derivano dai carichi effettivi, su uno schema a mensola senza ancoraggi. Il livello più caricato è a {z}:'
  en: 'Each level takes the loads on its band, from $z_a$ to $z_b$, which reaches half-way to its neighbours; the highest also takes all that is above it. The forces $F_i$ are an alternative to the loads of case V1, and are not added to them. Shear and moment come from the loads as they act, on a cantilever without ties. The most loaded level is at {z}:'
structures.summary.elements:
  it: Le azioni sono quelle sui soli elementi elencati, per la direzione del vento a cui si riferiscono aree e coefficienti. Taglio e momento sono le risultanti al piede, non le reazioni di una struttura ancorata.
  en: These loads are on the listed elements alone, for the wind direction that the areas and coefficients refer to. Shear and moment are the resultants at the foot, not the reactions of a tied structure.
structures.summary.level_forces:
  it: 'Le forze ai livelli sono **in alternativa** ai carichi, e non vi si sommano.'
  en: 'The forces at the levels are **an alternative** to the loads, and are not added to them.'
structures.not_assessed.elements:
  it: 'Elementi con coefficiente assegnato: validità dei coefficienti; altre direzioni del vento; portanza; ghiaccio; reazioni degli ancoraggi. Per i ponteggi, la condizione di servizio e le norme sull’autorizzazione.'
  en: 'Elements with given coefficients: the validity of the coefficients; other wind directions; lift; ice; the reactions of ties. For scaffolds, the in-service condition and the rules on authorisation.'
structures.axes.elements:
  it: 'Gli assi partono dal piede: $X$ nel verso del vento, $Z$ verso l’alto.'
  en: 'The axes start at the foot: $X$ with the wind, $Z$ upwards.'
structures.case.elements:
  it: vento sulle aree assegnate
  en: wind on the given areas
structures.at.level:
  it: livello {n}
  en: level {n}
structures.table.level_forces:
  it: '{name}: forza a ogni livello, e sollecitazioni appena sopra di esso'
  en: '{name}: force at each level, and internal forces just above it'
structures.column.level_F:
  it: Forza $F_i$
  en: Force $F_i$
structures.figure.elements:
  it: '{name}: carichi lungo l’altezza'
  en: '{name}: loads against height'
structures.drawing.elements.loads:
  it: Carichi
  en: Loads
structures.drawing.elements.levels:
  it: Forze ai livelli, {symbol}
  en: Forces at the levels, {symbol}
structures.drawing.elements.z:
  it: $z$ = {value}
  en: $z$ = {value}
structures.drawing.elements.key:
  it: '$F$: forza concentrata; $f$: carico per metro di altezza'
  en: '$F$: force at one height; $f$: load per metre of height'
