# The words that the pages of several kinds of structure share.
structures.summary.vortex.assess:
  it: 'Distacco dei vortici: **da valutare** (si vedano le avvertenze).'
  en: 'Vortex shedding: **to be assessed** (see the warnings).'
structures.summary.vortex.clear:
  it: 'Distacco dei vortici: non critico per i modi indicati.'
  en: 'Vortex shedding: not critical for the given modes.'

structures.other_formulas:
  it: Formule rimanenti
  en: Remaining formulas
structures.other_formulas.scope:
  it: Ogni altra formula è svolta in allegato una sola volta, al suo primo impiego.
  en: Every other formula is worked once in the annex, where it is first used.

structures.since.balance:
  it: poiché i termini sono uguali e opposti
  en: since its terms are equal and opposite
structures.since.V_b:
  it: $V_b$ è il taglio trasmesso dalla parte soprastante
  en: $V_b$ is the shear from the part above
structures.since.u:
  it: $u_1$ e $u_2$ sono l’inizio e la fine della parte di copertura, dalla parete sopravento
  en: $u_1$ and $u_2$ are where the part of the roof starts and ends, from the windward wall
structures.since.Y_a:
  it: 'la zona va da $Y_a$ a $Y$'
  en: 'the zone runs from $Y_a$ to $Y$'
structures.since.M_b:
  it: $M_b$ è il momento trasmesso dalla parte soprastante
  en: $M_b$ is the moment from the part above

structures.peak_pressure:
  it: A questa quota la pressione cinetica di picco vale $q_p$ = {q_p}.
  en: At this height the peak velocity pressure is $q_p$ = {q_p}.

structures.friction:
  it: 'La superficie è {surface}: il coefficiente di attrito vale $c_fr$ = {c_fr}.'
  en: 'The surface is {surface}: the friction coefficient is $c_fr$ = {c_fr}.'

structures.roof.monopitch:
  it: copertura a falda singola, inclinata di $alpha$ = {pitch}
  en: a mono-pitch roof at $alpha$ = {pitch}
structures.roof.duopitch:
  it: copertura a doppia falda, inclinata di $alpha$ = {pitch}
  en: a duo-pitch roof at $alpha$ = {pitch}

structures.dynamic_factor:
  it: Coefficiente dinamico
  en: Dynamic factor

structures.dynamics:
  it: 'Si considera il primo modo, di segno costante, con $n$ = {n} e $xi$ = {xi}, senza smorzamento aerodinamico. Il vento a $z_s$ è quello dei profili CNR-DT 207 del sito, non di EN 1991-1-4: $v_m$ = {v_m}; $I_v$ = {I_v}; $L_v$ = {L_v}.'
  en: 'The first mode is taken, of constant sign, with $n$ = {n} and $xi$ = {xi}, and no aerodynamic damping. The wind at $z_s$ is from the site’s CNR-DT 207 profiles, not those of EN 1991-1-4: $v_m$ = {v_m}, $I_v$ = {I_v}, $L_v$ = {L_v}.'

structures.vortex:
  it: Distacco dei vortici
  en: Vortex shedding
structures.vortex.scope:
  it: La velocità critica di ogni modo trasversale è confrontata con la velocità media del caso aeroelastico, il cui periodo di ritorno è dieci volte quello di progetto.
  en: The critical velocity of each across-wind mode is compared with the mean velocity of the aeroelastic case, whose return period is ten times the design one.
structures.vortex.mode:
  it: '**Modo {mode}**: $n$ = {n}. Alla quota di {z} la sezione è larga {b} e $v_m$ = {v_m}.'
  en: '**Mode {mode}**: $n$ = {n}. At a height of {z} the section is {b} wide and $v_m$ = {v_m}.'
structures.vortex.no_mass:
  it: 'Numero di Scruton e ampiezza **non sono calcolati**: manca la massa equivalente per metro.'
  en: 'The Scruton number and the amplitude **are not worked**: the equivalent mass per metre is not given.'
structures.vortex.assess:
  it: '**Il modo può entrare in risonanza: gli effetti vanno valutati.**'
  en: '**The mode can resonate: its effects must be assessed.**'
structures.vortex.clear:
  it: 'La velocità critica non è raggiunta: il modo non richiede altre valutazioni.'
  en: 'The critical velocity is not reached: the mode needs no further assessment.'
structures.vortex.mild:
  it: Gli effetti sono di norma modesti; una verifica è comunque consigliata.
  en: The effects are usually mild, though a check is still advised.
structures.vortex.mild.worked:
  it: 'Per la Circolare gli effetti sono di norma modesti; **prevale però la valutazione dell’ampiezza che segue**.'
  en: 'The Circolare expects mild effects, but **the assessment of the amplitude below prevails**.'
structures.vortex.sensitive:
  it: '**Vanno verificate resistenza e fatica.**'
  en: '**Strength and fatigue must be checked.**'
structures.vortex.dangerous:
  it: '**Le vibrazioni sono potenzialmente pericolose.**'
  en: '**The vibration is potentially dangerous.**'

structures.assumption.top:
  it: In tutte le formule $h$ è la quota del punto più alto della costruzione, colmo o parapetto compresi (convenzione).
  en: In every formula, $h$ is the height of the highest point, including any ridge or parapet (convention).
structures.assumption.rigid:
  it: '{name}: si assume $c_d$ = 1, ossia che la struttura sia abbastanza rigida da non amplificare le raffiche.'
  en: '{name}: $c_d$ = 1 is assumed, that is, a structure stiff enough not to amplify the gusts.'

structures.not_assessed.amplitude:
  it: Ampiezza delle vibrazioni da distacco dei vortici e fatica; galoppo e altri fenomeni aeroelastici.
  en: The amplitude of vortex-induced vibration, and fatigue; galloping and other aeroelastic effects.

structures.at.theta:
  it: Θ = {n}°
  en: Θ = {n}°
structures.at.zone:
  it: zona {n}
  en: zone {n}
structures.at.mode:
  it: modo {n}
  en: mode {n}
structures.at.sign.suction:
  it: depressione
  en: suction
structures.at.sign.pressure:
  it: pressione
  en: pressure
structures.at.sign.down:
  it: verso il basso
  en: downwards
structures.at.sign.up:
  it: verso l’alto
  en: upwards
structures.at.case.suction:
  it: copertura in depressione
  en: roof in suction
structures.at.case.pressure:
  it: copertura in pressione
  en: roof under pressure
structures.at.case.down:
  it: carico verso il basso
  en: downward load
structures.at.case.up:
  it: carico verso l’alto
  en: upward load

structures.table.summary:
  it: '{name}: azioni da portare nel modello ($q_p$ = {q_p} a $z_e$ = {z_e})'
  en: '{name}: loads for the model ($q_p$ = {q_p} at $z_e$ = {z_e})'

structures.column.theta:
  it: Θ
  en: Θ
structures.column.zone:
  it: Zona
  en: Zone
structures.column.sign:
  it: Caso
  en: Case
structures.column.z_a:
  it: $z_a$
  en: $z_a$
structures.column.z_b:
  it: $z_b$
  en: $z_b$
structures.column.shear:
  it: Taglio alla base
  en: Base shear
structures.column.friction:
  it: Attrito
  en: Friction
structures.column.moment:
  it: Momento ribaltante
  en: Overturning moment
structures.column.torque:
  it: Momento torcente
  en: Torque
structures.column.either_torque:
  it: 'Torsione, nei due versi'
  en: 'Torque, either way'
structures.column.uplift:
  it: Sollevamento
  en: Uplift

structures.figure.line.duopitch:
  it: . La linea a tratto e punto è il colmo
  en: . The chain line is the ridge
structures.figure.line.trough:
  it: . La linea a tratto e punto è il compluvio
  en: . The chain line is the valley
structures.figure.line.monopitch:
  it: . La linea grossa è il bordo alto
  en: . The heavy line is the high edge
structures.figure.diagrams:
  it: '{name}: carico, taglio e momento lungo l’altezza'
  en: '{name}: load, shear and moment against height'

structures.axis.z:
  it: $z$ [m]
  en: $z$ [m]
structures.axis.f:
  it: Carico [{unit}]
  en: Load [{unit}]
structures.axis.V:
  it: Taglio [{unit}]
  en: Shear [{unit}]
structures.axis.M:
  it: Momento [{unit}]
  en: Moment [{unit}]

structures.drawing.plan:
  it: Pianta
  en: Plan
structures.drawing.elevation:
  it: Prospetto laterale
  en: Side elevation
structures.drawing.front:
  it: Prospetto
  en: Elevation
structures.drawing.wind:
  it: Vento
  en: Wind
structures.drawing.pressure.positive:
  it: + pressione, verso la superficie
  en: + pressure, towards the surface
structures.drawing.pressure.negative:
  it: − depressione
  en: − suction
structures.drawing.net.positive:
  it: + nel verso del vento
  en: + with the wind
structures.drawing.b:
  it: $b$ = {value}
  en: $b$ = {value}
structures.drawing.d:
  it: $d$ = {value}
  en: $d$ = {value}
structures.drawing.h:
  it: $h$ = {value}
  en: $h$ = {value}
structures.drawing.H:
  it: $H$ = {value}
  en: $H$ = {value}
structures.drawing.L:
  it: $L$ = {value}
  en: $L$ = {value}
structures.drawing.W:
  it: $W$ = {value}
  en: $W$ = {value}
structures.drawing.z_e:
  it: $z_e$ = {value}
  en: $z_e$ = {value}
structures.in_degrees:
  it: ', con {angle} in gradi'
  en: ', with {angle} in degrees'
structures.at.slope:
  it: falda {n}
  en: slope {n}
structures.drawing.z_G:
  it: $z_G$ = {value}
  en: $z_G$ = {value}
