# The title and the opening of the chapter on structures.
structures.title:
  it: Azioni sulle strutture
  en: Loads on structures
structures.introduction:
  it: Le azioni sono valori caratteristici per il periodo di ritorno di progetto. Una pressione è positiva se spinge sulla superficie; la pressione netta è quella esterna meno quella interna.
  en: Loads are characteristic values for the design return period. A pressure is positive if it pushes on the surface; the net pressure is the external one less the internal one.
structures.introduction.annex:
  it: Il corpo della relazione riporta i casi determinanti; il resto del calcolo è in allegato.
  en: The body of the report gives the governing cases; the rest of the working is in the annex.
structures.summary:
  it: Valori caratteristici. I casi di carico da applicare, con estensione e posizione di ogni carico, sono nel capitolo sulle strutture.
  en: Characteristic values. The load cases to apply, with the extent and position of every load, are in the chapter on structures.
structures.summary.roofed:
  it: 'Valori caratteristici. Per edifici e tettoie $X$ corre lungo la larghezza (dall’eventuale lato basso), $Y$ lungo la lunghezza e $Z$ verso l’alto, da uno spigolo al piede. **Nel modello vanno applicati i casi di carico V1, V2…** del capitolo sulle strutture: gli estremi qui riportati non sono concomitanti.'
  en: 'Characteristic values. On buildings and canopies $X$ runs across the width (from any low side), $Y$ along the length and $Z$ upwards, from a corner at the foot. **Apply the load cases V1, V2…** of the chapter on structures to the model: the extremes given here do not act together.'
structures.raised:
  it: Il piede della struttura è a $z_f$ = {z_f} dal suolo. Questa quota si somma a ogni altezza a cui si valuta il vento; le dimensioni, le quote dei carichi e i momenti sono riferiti al piede.
  en: The structure’s foot is $z_f$ = {z_f} above the ground. This is added to every height at which the wind is taken; sizes, the levels of loads and moments are measured from the foot.
structures.summary.raised:
  it: '{name}: il piede è a {z_f} dal suolo; le quote dei carichi e i momenti sono riferiti al piede.'
  en: '{name}: the foot is {z_f} above the ground; the levels of loads and moments are measured from the foot.'
structures.not_assessed.raised:
  it: Per le strutture con il piede rialzato, l’accelerazione del vento al di sopra della copertura o del terrazzo su cui poggiano, che può aumentare le azioni, soprattutto presso i bordi.
  en: For a structure with a raised foot, the speed-up of the wind over the roof or terrace that it stands on, which can increase the loads, above all near the edges.
