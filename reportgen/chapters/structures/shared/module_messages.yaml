# Photovoltaic modules: the words that a building and a canopy share, and those of their steps.
structures.modules:
  it: Moduli fotovoltaici
  en: Photovoltaic modules
structures.modules.no_code:
  it: 'Installazione: {mounting}. Né la Circolare né EN 1991-1-4 danno coefficienti per i moduli fotovoltaici; si possono consultare NEN 7250, BRE Digest 489 e CEN/TR 16999, qui non impiegati.'
  en: 'Mounting: {mounting}. Neither the Circolare nor EN 1991-1-4 gives coefficients for photovoltaic modules; NEN 7250, BRE Digest 489 and CEN/TR 16999 are places to look, and are not used here.'
structures.at.part.modules:
  it: moduli
  en: modules
structures.table.modules_summary:
  it: '{name}: massime azioni su un modulo di {area}. $F_m_v$ è positiva verso il basso, $F_m_h$ verso il bordo alto'
  en: '{name}: greatest loads on a module of {area}. $F_m_v$ is positive downwards, and $F_m_h$ towards the high edge'
structures.column.modules.place:
  it: Posizione
  en: Place
structures.column.modules.c:
  it: $c_p_net$
  en: $c_p_net$
structures.column.modules.p:
  it: $p_m$
  en: $p_m$
structures.column.modules.F_v:
  it: $F_m_v$, verticale
  en: $F_m_v$, vertical
structures.column.modules.F_h:
  it: $F_m_h$, orizzontale
  en: $F_m_h$, horizontal

quantity.photovoltaic.mounting:
  it: Installazione dei moduli
  en: Mounting of the modules
value.photovoltaic.mounting.integrated:
  it: integrata nella copertura
  en: integrated in the roof
value.photovoltaic.mounting.parallel:
  it: complanare alla falda
  en: parallel to the slope
value.photovoltaic.mounting.tilted:
  it: inclinata su copertura piana
  en: tilted on a flat roof
value.photovoltaic.mounting.carport:
  it: su pensilina
  en: on a carport
value.photovoltaic.mounting.ground:
  it: fissa a terra
  en: fixed on the ground
value.photovoltaic.mounting.tracker:
  it: su inseguitore
  en: on a tracker
quantity.photovoltaic.module_area:
  it: Area di un modulo
  en: Area of a module
quantity.photovoltaic.tilt:
  it: Inclinazione dei moduli
  en: Tilt of the modules
quantity.photovoltaic.rise:
  it: Altezza dei moduli sopra la copertura
  en: Height of the modules above the roof
quantity.photovoltaic.z_m:
  it: Quota del bordo alto dei moduli
  en: Level of the modules’ top edge
quantity.photovoltaic.c_worst:
  it: Peggior coefficiente locale della copertura
  en: Worst local coefficient of the roof
quantity.photovoltaic.p_m:
  it: Pressione netta su un modulo
  en: Net pressure on a module
quantity.photovoltaic.F_m:
  it: Forza su un modulo, ortogonale al suo piano
  en: Force on a module, normal to it
quantity.photovoltaic.F_v:
  it: Componente verticale
  en: Vertical component
quantity.photovoltaic.F_h:
  it: Componente orizzontale
  en: Horizontal component
quantity.photovoltaic.chord:
  it: Larghezza della vela lungo la pendenza
  en: Width of the table along its slope
quantity.photovoltaic.z_axis:
  it: Quota dell’asse di rotazione
  en: Height of the axis of rotation
