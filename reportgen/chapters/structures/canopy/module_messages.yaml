# The photovoltaic modules of a carport, a table on the ground or a tracker.
structures.modules.ground:
  it: Per convenzione ogni vela è calcolata da sola come tettoia a falda singola, con $h$ al bordo alto e senza schermatura delle altre file.
  en: By convention each table of modules is worked alone as a mono-pitch canopy, with $h$ at its top edge and no shelter from other rows.
structures.modules.canopy:
  it: 'La struttura di sostegno riceve i casi di carico; moduli e morsetti ricevono come $p_m$ le pressioni locali $p$. Per un modulo posto su più zone è cautelativa la peggiore.'
  en: 'The frame takes the load cases; modules and clamps take the local pressures $p$ as $p_m$. For a module that crosses zones, the worst of them is safe.'
structures.modules.corners:
  it: angoli
  en: corners
structures.modules.tilts:
  it: Altre inclinazioni dell’inseguitore
  en: Further tilts of the tracker
structures.modules.tilts.rules:
  it: 'La vela ruota attorno alla propria mezzeria, e a ogni inclinazione è calcolata come sopra; $X$ parte dal suo bordo basso. Per le rotazioni di verso opposto i casi sono speculari.'
  en: 'The table turns about its middle, and is worked at each tilt as above; $X$ starts at its low edge. For the opposite rotation the cases are mirrored.'
structures.modules.at_tilt:
  it: inclinazione {tilt}
  en: tilt of {tilt}
structures.modules.summary.tilts:
  it: 'I valori che seguono sono per l’inclinazione di {pitch}. **Alle altre inclinazioni vanno applicati i casi {first}–{last}.**'
  en: 'The values that follow are for the tilt of {pitch}. **At the other tilts, apply the cases {first}–{last}.**'
structures.at.position:
  it: altra inclinazione {n}
  en: further tilt {n}

structures.table.modules.zones:
  it: '{name}: azioni su un modulo di {area} in ogni zona'
  en: '{name}: loads on a module of {area} in each zone'
structures.table.tilts:
  it: '{name}: geometria, coefficienti per Θ = 0° e 180°, e attrito a ogni inclinazione'
  en: '{name}: geometry, coefficients for Θ = 0° and 180°, and friction at each tilt'
structures.table.tilt_forces:
  it: '{name}: casi di carico alle altre inclinazioni. La forza è ortogonale alla vela, positiva verso il basso; vi si aggiunge l’attrito'
  en: '{name}: load cases at the further tilts. The force is normal to the table and positive downwards; friction acts with it'
structures.column.modules.c_F_down:
  it: $c_F$ (+)
  en: $c_F$ (+)
structures.column.modules.c_F_up:
  it: $c_F$ (−)
  en: $c_F$ (−)

structures.assumption.modules.ground:
  it: '{name}: per convenzione la vela è una tettoia isolata, non schermata dalle altre file.'
  en: '{name}: by convention the table of modules is a canopy that stands alone, with no shelter from other rows.'
structures.not_assessed.modules.ground:
  it: 'Moduli fotovoltaici a terra: zavorre e fondazioni.'
  en: 'Photovoltaic modules on the ground: ballast and foundations.'
structures.not_assessed.modules.tracker:
  it: 'Inseguitori: instabilità torsionale; inclinazioni diverse da quelle indicate.'
  en: 'Trackers: torsional instability; tilts other than those given.'
warning.tracker_instability:
  it: '{structure}: **l’instabilità torsionale dell’inseguitore non è valutata** e può essere determinante. Non sono valutate neppure le inclinazioni oltre {pitch}.'
  en: '{structure}: **the tracker’s torsional instability is not assessed**, and can govern. Nor are tilts over {pitch} assessed.'
