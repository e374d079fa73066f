# The words of a first mode’s estimated properties, and of its further damping.
quantity.estimate.frequency_rule:
  it: Regola per la stima della frequenza
  en: Rule for estimating the frequency
value.estimate.frequency_rule.multi_storey:
  it: edificio multipiano
  en: multi-storey building
value.estimate.frequency_rule.tip_mass:
  it: mensola con massa in sommità
  en: cantilever with a mass at its tip
value.estimate.frequency_rule.steel_chimney:
  it: ciminiera in acciaio
  en: steel chimney
value.estimate.frequency_rule.concrete_chimney:
  it: ciminiera in calcestruzzo
  en: concrete chimney
value.estimate.frequency_rule.masonry_chimney:
  it: ciminiera in muratura
  en: masonry chimney
quantity.estimate.h_1:
  it: Altezza del tratto superiore cilindrico
  en: Height of the upper, parallel part
quantity.estimate.h_2:
  it: Altezza del tratto inferiore rastremato
  en: Height of the lower, tapered part
quantity.estimate.h_eff:
  it: Altezza efficace
  en: Effective height
quantity.estimate.epsilon:
  it: Costante del materiale della ciminiera
  en: Constant of the chimney’s material
quantity.estimate.weight_ratio:
  it: Peso delle parti che danno rigidezza, sul peso totale
  en: Weight of the parts that give stiffness, over the whole weight
quantity.estimate.deflection:
  it: Freccia sotto il peso proprio applicato in orizzontale
  en: Deflection under the structure’s weight, applied sideways
quantity.estimate.n_est:
  it: Frequenza propria stimata
  en: Estimated natural frequency
quantity.estimate.construction:
  it: Tipo di costruzione, per la stima dello smorzamento
  en: Kind of construction, for estimating the damping
value.estimate.construction.concrete_building:
  it: edificio in calcestruzzo armato
  en: reinforced concrete building
value.estimate.construction.composite_building:
  it: edificio in acciaio e calcestruzzo
  en: building of concrete and steel
value.estimate.construction.steel_building:
  it: edificio in acciaio
  en: steel building
value.estimate.construction.concrete_tower:
  it: torre o ciminiera in calcestruzzo armato
  en: reinforced concrete tower or chimney
value.estimate.construction.welded_stack:
  it: ciminiera saldata, senza rivestimento né isolamento
  en: welded stack, unlined and bare
value.estimate.construction.insulated_stack:
  it: ciminiera saldata, senza rivestimento, isolata all’esterno
  en: welded stack, unlined and insulated outside
value.estimate.construction.brick_lined_stack:
  it: ciminiera in acciaio rivestita in mattoni
  en: steel stack lined with brick
value.estimate.construction.gunite_lined_stack:
  it: ciminiera in acciaio rivestita in gunite
  en: steel stack lined with gunite
value.estimate.construction.coupled_stacks:
  it: ciminiere accoppiate, senza rivestimento
  en: coupled stacks, unlined
value.estimate.construction.guyed_stack:
  it: ciminiera strallata in acciaio, senza rivestimento
  en: guyed steel stack, unlined
value.estimate.construction.stack_with_liner:
  it: ciminiera in acciaio isolata, con una canna interna
  en: insulated steel stack with one liner
value.estimate.construction.stack_with_liners:
  it: ciminiera in acciaio isolata, con più canne interne
  en: insulated steel stack with several liners
quantity.estimate.stack_ratio:
  it: Rapporto tra altezza e diametro in sommità
  en: Ratio of the height to the top diameter
quantity.estimate.delta_s:
  it: Decremento logaritmico strutturale stimato
  en: Estimated structural logarithmic decrement
quantity.estimate.xi_est:
  it: Rapporto di smorzamento strutturale stimato
  en: Estimated structural damping ratio
quantity.estimate.z_top:
  it: Quota superiore del tratto di massa uniforme
  en: Top of the length of uniform mass
quantity.estimate.m_i:
  it: Massa per unità di altezza
  en: Mass per unit height
quantity.estimate.z_i:
  it: Quota della massa concentrata
  en: Level of the point mass
quantity.estimate.M_i:
  it: Massa concentrata o di piano
  en: Point mass, or mass of a floor
quantity.estimate.m_part:
  it: Contributo alla massa equivalente
  en: Share of the equivalent mass
quantity.estimate.m_est:
  it: Massa equivalente stimata, per unità di lunghezza
  en: Estimated equivalent mass per length
quantity.dyn.zeta:
  it: Esponente della forma modale
  en: Exponent of the mode shape
quantity.dyn.xi_d:
  it: Rapporto di smorzamento aggiunto dagli smorzatori
  en: Damping ratio added by dampers
quantity.dyn.xi_sd:
  it: Rapporto di smorzamento della struttura e degli smorzatori
  en: Damping ratio of the structure and its dampers
quantity.dyn.aerodynamic:
  it: Smorzamento aerodinamico considerato
  en: Aerodynamic damping taken
quantity.dyn.c_f:
  it: Coefficiente di forza per la risposta longitudinale
  en: Force coefficient for the along-wind response
quantity.dyn.delta_a:
  it: Decremento logaritmico aerodinamico
  en: Aerodynamic logarithmic decrement
quantity.dyn.xi_tot:
  it: Rapporto di smorzamento totale, nella direzione del vento
  en: Whole damping ratio, along the wind
structures.at.point_mass:
  it: massa concentrata {n}
  en: point mass {n}
structures.at.point.z_s:
  it: alla quota $z_s$
  en: at the height $z_s$
structures.dynamics.aerodynamic:
  it: 'Si considera il primo modo, di segno costante, con $n$ = {n} e $xi$ = {xi}, cui si aggiunge lo smorzamento aerodinamico. Il vento a $z_s$ è quello dei profili CNR-DT 207 del sito, non di EN 1991-1-4: $v_m$ = {v_m}; $I_v$ = {I_v}; $L_v$ = {L_v}.'
  en: 'The first mode is taken, of constant sign, with $n$ = {n} and $xi$ = {xi}, to which aerodynamic damping is added. The wind at $z_s$ is from the site’s CNR-DT 207 profiles, not those of EN 1991-1-4: $v_m$ = {v_m}, $I_v$ = {I_v}, $L_v$ = {L_v}.'
warning.estimated_frequency:
  it: '{structure}: **la frequenza propria, {value}, è una stima** (EN 1991-1-4, F.2); va confermata con il modello della struttura.'
  en: '{structure}: **the natural frequency of {value} is an estimate** (EN 1991-1-4, F.2); confirm it with the structure’s model.'
warning.estimated_damping:
  it: '{structure}: **il rapporto di smorzamento, {value}, è una stima** per il tipo di costruzione (EN 1991-1-4, F.5).'
  en: '{structure}: **the damping ratio of {value} is an estimate** for the kind of construction (EN 1991-1-4, F.5).'
warning.estimated_mass:
  it: '{structure}: **la massa equivalente, {value}, è una stima** basata su una forma modale assunta (EN 1991-1-4, F.4).'
  en: '{structure}: **the equivalent mass of {value} is an estimate** from an assumed mode shape (EN 1991-1-4, F.4).'
warning.unused_estimate_of_mass:
  it: '{structure}: la massa equivalente è assegnata e prevale; la sua stima non è calcolata.'
  en: '{structure}: the equivalent mass is given, and wins; its estimate is not worked.'
warning.unused_estimate_of_damping:
  it: '{structure}: lo smorzamento è assegnato e prevale; la sua stima non è calcolata.'
  en: '{structure}: the damping is given, and wins; its estimate is not worked.'
warning.unused_estimate_of_frequency:
  it: '{structure}: la frequenza propria è assegnata e prevale; la sua stima non è calcolata.'
  en: '{structure}: the natural frequency is given, and wins; its estimate is not worked.'
warning.low_for_estimate:
  it: '{structure}: EN 1991-1-4 propone la stima 46/$h$ solo per edifici più alti di 50 m, e qui $h$ = {h}.'
  en: '{structure}: EN 1991-1-4 offers the estimate 46/$h$ only for buildings over 50 m, and here $h$ = {h}.'
