# The pages, steps and warnings of galloping.
structures.galloping:
  it: Galoppo
  en: Galloping
structures.galloping.scope:
  it: 'Si usa l’Appendice E.2, informativa, di EN 1991-1-4, per il primo modo trasversale ($n$ = {n}) e con la sezione e il vento di progetto in sommità (convenzione): larghezza {b}, $v_m$ = {v_m}. La tabella di $a_G$ è nota solo in parte, da una sola fonte secondaria.'
  en: 'The informative Annex E.2 of EN 1991-1-4 is used, for the first across-wind mode ($n$ = {n}), with the section and the design wind at the top (convention): a width of {b}, and $v_m$ = {v_m}. The table of $a_G$ is known only in part, from one secondary source.'
structures.galloping.rule:
  it: 'Occorre che $v_G$ superi $v_max_G$, e che $v_G$/$v_cr$ non sia compreso tra 0,7 e 1,5. Esito: {verdict}.'
  en: '$v_G$ must exceed $v_max_G$, and $v_G$/$v_cr$ must not lie between 0.7 and 1.5. Outcome: {verdict}.'
structures.galloping.summary:
  it: '{name}{where}: {verdict}.'
  en: '{name}{where}: {verdict}.'
structures.galloping.verdict.possible:
  it: '**il galoppo non è escluso**'
  en: '**galloping is not ruled out**'
structures.galloping.verdict.interaction_met:
  it: il galoppo è escluso
  en: galloping is ruled out
structures.galloping.verdict.interaction_not_met:
  it: '**il galoppo non è escluso, perché interagisce con il distacco dei vortici**'
  en: '**galloping is not ruled out, since it interacts with vortex shedding**'
structures.galloping.verdict.interaction_not_assessed:
  it: '**il galoppo non è escluso**: $v_G$ supera $v_max_G$, ma l’interazione con il distacco dei vortici non è valutata, perché manca il numero di Strouhal'
  en: '**galloping is not ruled out**: $v_G$ exceeds $v_max_G$, but its interaction with vortex shedding is not assessed, for want of a Strouhal number'
structures.galloping.check.onset:
  it: Innesco del galoppo oltre il vento di progetto
  en: Onset of galloping beyond the design wind
structures.galloping.check.interaction:
  it: Assenza di interazione tra galoppo e vortici
  en: No interaction of galloping and vortices
structures.at.check.galloping:
  it: galoppo
  en: galloping
structures.at.check.interaction:
  it: interazione
  en: interaction

quantity.galloping.a_G:
  it: Fattore di instabilità al galoppo
  en: Factor of galloping instability
quantity.galloping.v_G:
  it: Velocità di innesco del galoppo
  en: Onset velocity of galloping
quantity.galloping.v_least:
  it: Velocità fino alla quale il galoppo va escluso
  en: Velocity up to which galloping must be ruled out
quantity.galloping.v_apart:
  it: Limite dell’interazione con il distacco dei vortici
  en: Limit of the interaction with vortex shedding

warning.galloping:
  it: '{structure}: **può innescarsi il galoppo**, a {v_G}, mentre va escluso fino a {v_least}. È un’instabilità e non un caso di carico: vanno aumentati smorzamento, massa o frequenza, oppure serve uno studio specialistico.'
  en: '{structure}: **galloping can start**, at {v_G}, while it must be ruled out up to {v_least}. It is an instability and not a load case: raise the damping, the mass or the frequency, or have a specialist study made.'
warning.galloping_without_data:
  it: '{structure}: **il galoppo non è escluso**: si innescherebbe a {v_G}, mentre va escluso fino a {v_least}. Si è assunto $a_G$ = 10, valore cautelativo per le sezioni prive di dati: serve un valore documentato del fattore di instabilità o uno studio specialistico.'
  en: '{structure}: **galloping is not ruled out**: it would start at {v_G}, while it must be ruled out up to {v_least}. This takes $a_G$ = 10, the safe value for a section with no data: a published factor of instability or a specialist study is needed.'
warning.galloping_without_data.hint:
  it: 'Indicare il fattore in galloping_factor.'
  en: 'Give the factor as galloping_factor.'
warning.galloping_interaction:
  it: '{structure}: **galoppo e distacco dei vortici possono interagire**, perché le loro velocità, {v_G} e {v_cr}, sono vicine. I metodi usati per l’uno e per l’altro non bastano: serve uno studio specialistico.'
  en: '{structure}: **galloping and vortex shedding can interact**, since their velocities of {v_G} and {v_cr} are close. The methods used for each are not enough: a specialist study is needed.'
warning.galloping_not_assessed:
  it: '{structure}: **il galoppo non è valutato**, e la sezione non è circolare. Manca la massa equivalente per metro, che la verifica richiede insieme a frequenza e smorzamento.'
  en: '{structure}: **galloping is not assessed**, and the section is not circular. The equivalent mass per metre is not given; the check needs it, with the frequency and the damping.'
warning.galloping_not_assessed.hint:
  it: 'Indicare frequency, damping e mass.'
  en: 'Give frequency, damping and mass.'
