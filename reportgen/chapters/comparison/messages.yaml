# The comparison of models.
comparison.title:
  it: "Confronto tra i modelli"
  en: "Comparison of the models"
comparison.introduction:
  it: "Si confronta ogni grandezza per cui il progetto ha più di un modello. La scelta tra i modelli spetta al progettista. Un trattino indica che il modello non dà la grandezza, o che non è valutato in quel punto."
  en: "Every quantity of which the project has more than one model is compared here. The choice between them is the designer’s. A dash means that the model does not give the quantity, or is not assessed at that place."
comparison.same_time:
  it: "Tutte le velocità medie hanno lo stesso tempo di media, {T}."
  en: "All the mean speeds have the same averaging time, {T}."
comparison.times:
  it: "**I tempi di media sono diversi** ({times}). I valori non sono convertiti: con lo stesso vento, la media su un tempo più lungo è minore e l’intensità di turbolenza è maggiore. Ogni colonna e ogni curva riporta il proprio tempo di media."
  en: "**The averaging times differ** ({times}). The values are not converted: in the same wind, the mean over a longer time is lower and the turbulence intensity is higher. Each column and each curve states its own averaging time."
comparison.own_inputs:
  it: "Ogni modello parte dalla velocità e dal terreno del proprio capitolo. Dove i capitoli elencano altezze, frequenze o coppie diverse, un modello è calcolato anche in alcuni punti degli altri; i passaggi sono nella traccia."
  en: "Each model starts from the speed and the terrain of its own chapter. Where the chapters list different heights, frequencies or pairs, a model is also worked at some places of the others; those steps are in the trace."
comparison.components:
  it: "Le componenti $u$, $v$, $w$ sono le 1, 2, 3 delle CNR-DT 207. Qui $I_v$ è l’intensità **laterale**: quella che le Istruzioni chiamano $I_v$ è $I_u$."
  en: "Components $u$, $v$ and $w$ are 1, 2 and 3 of CNR-DT 207. Here $I_v$ is the **lateral** intensity: what CNR-DT 207 calls $I_v$ is $I_u$."
comparison.section.esdu:
  it: "ESDU"
  en: "ESDU"
comparison.section.turbulence:
  it: "CNR-DT 207"
  en: "CNR-DT 207"
comparison.section.models:
  it: "modelli classici"
  en: "classical models"
comparison.speed:
  it: "Velocità media"
  en: "Mean speed"
comparison.intensity:
  it: "Intensità di turbolenza"
  en: "Turbulence intensity"
comparison.deviation:
  it: "Deviazione standard"
  en: "Standard deviation"
comparison.scale:
  it: "Scala integrale lungo il vento"
  en: "Integral scale along the wind"
comparison.gust:
  it: "Fattore di raffica"
  en: "Gust factor"
comparison.gust.text:
  it: "Il fattore delle CNR-DT 207 si riferisce a una raffica di {tau}. I modelli classici non dichiarano la durata della raffica, che è implicita nel loro coefficiente."
  en: "The factor of CNR-DT 207 is for a gust of {tau}. The classical models state no gust duration: it is implicit in their factor."
comparison.pulsation:
  it: "Coefficiente di pulsazione"
  en: "Pulsation factor"
comparison.spectrum:
  it: "Spettro normalizzato"
  en: "Normalised spectrum"
comparison.spectrum.text:
  it: "Ogni spettro è diviso per la propria varianza: si confrontano le forme, non le ampiezze."
  en: "Each spectrum is divided by its own variance, so shapes are compared and not sizes."
comparison.coherence:
  it: "Radice della coerenza"
  en: "Root-coherence"
comparison.coherence.text:
  it: "$Coh$ è sempre la radice della coerenza, mai il suo quadrato. I modelli che trascurano la fase danno il co-spettro normalizzato."
  en: "$Coh$ is always the root of the coherence, never its square. The models that neglect the phase give the normalised co-spectrum."
comparison.krenk:
  it: "Nel modello di Krenk il co-spettro può essere negativo."
  en: "In Krenk’s model the co-spectrum may be negative."
comparison.extrapolated:
  it: "(† il valore ESDU è estrapolato)"
  en: "(† ESDU’s value is extrapolated)"
comparison.table:
  it: "{what}: confronto tra i modelli"
  en: "{what}, by each model"
comparison.figure:
  it: "{what} in funzione dell’altezza"
  en: "{what} against height"
comparison.figure.at:
  it: "{what} a $z$ = {z}"
  en: "{what} at $z$ = {z}"
comparison.figure.pair:
  it: "{what} della coppia «{pair}»"
  en: "{what} of the pair “{pair}”"
comparison.cases:
  it: "**I capitoli usano casi diversi** ({cases}), cioè venti con periodi di ritorno diversi. Le differenze tra i valori non sono quindi dovute ai soli modelli, e il confronto a una stessa altezza, con i suoi rapporti, è omesso. Per confrontare i modelli va assegnato lo stesso caso."
  en: "**The chapters use different cases** ({cases}), that is, winds of different return periods. So the differences between their values are not those of the models alone, and the comparison at one height, with its ratios, is left out. To compare the models, give them the same case."
warning.comparison.cases:
  it: "I modelli di turbolenza sono calcolati per casi diversi del vento nel sito: i loro valori non sono direttamente confrontabili."
  en: "The models of turbulence are worked for different cases of the site’s wind: their values cannot be compared directly."
comparison.same_case:
  it: "Tutti i modelli partono dallo stesso caso del vento nel sito: {case}."
  en: "All the models start from the same case of the site’s wind: {case}."
comparison.own_speeds:
  it: "Non tutti i capitoli ricavano la velocità dal sito: le differenze dipendono anche dalle velocità assegnate."
  en: "Not every chapter takes its speed from the site: the differences depend on the given speeds too."
comparison.widest:
  it: "A $z$ = {z} i modelli differiscono di più su {quantity}: il valore massimo è **{ratio}** volte il minimo."
  en: "At $z$ = {z} the models differ most on {quantity}: the greatest value is **{ratio}** times the least."
comparison.one_height:
  it: "Confronto a una stessa altezza"
  en: "The models at one height"
comparison.one_height.text:
  it: "La tabella confronta i modelli a $z$ = {z} in unità fisiche; gli spettri $S$ non sono normalizzati. Le scale $^yL$ sono quelle trasversali al vento, cioè lungo un impalcato investito di fianco; non tutti i modelli le danno."
  en: "The table compares the models at $z$ = {z} in physical units; its spectra $S$ are not normalised. The scales $^yL$ are those across the wind, which is along a deck that the wind meets side on; not every model gives them."
comparison.one_height.table:
  it: "I modelli a $z$ = {z}"
  en: "The models at $z$ = {z}"
comparison.one_height.spectra:
  it: ", con gli spettri a $n$ = {n}"
  en: ", with the spectra at $n$ = {n}"
comparison.adopted.esdu:
  it: "ESDU"
  en: "ESDU"
comparison.adopted.turbulence:
  it: "CNR-DT 207"
  en: "CNR-DT 207"
comparison.adopted.models:
  it: "Classico adottato"
  en: "Classical, adopted"
comparison.least:
  it: "Minimo"
  en: "Least"
comparison.greatest:
  it: "Massimo"
  en: "Greatest"
comparison.ratio:
  it: "Massimo / minimo"
  en: "Greatest / least"
quantity.comparison.ratio:
  it: "Rapporto tra il valore massimo e il minimo dei modelli"
  en: "Ratio of the greatest of the models’ values to the least"
