# The words of a roof of several spans.
structures.roof.sawtooth:
  it: copertura a shed di {spans} campate, con falde inclinate di $alpha$ = {pitch}
  en: a sawtooth roof of {spans} spans at $alpha$ = {pitch}
structures.roof.duopitch_spans:
  it: copertura di {spans} campate a doppia falda, inclinate di $alpha$ = {pitch}
  en: a roof of {spans} duo-pitch spans at $alpha$ = {pitch}
structures.roof.rule.sawtooth:
  it: Con vento ortogonale ai colmi ogni falda ha il coefficiente della falda singola, per un fattore $k_s$ pari a 1 sulla prima campata, 0,8 sulla seconda e 0,6 sulle successive. Se la prima falda è in pressione, le altre hanno $c_pe$ = −0,4. Con vento parallelo ai colmi non vi è riduzione.
  en: With the wind across the ridges each slope has the coefficient of a mono-pitch roof, times a factor $k_s$ of 1 on the first span, 0.8 on the second and 0.6 on the later ones. If the first slope is under pressure, the others have $c_pe$ = −0.4. With the wind along the ridges nothing is reduced.
structures.roof.rule.steep_faces:
  it: 'La Circolare non dà coefficienti per le facce ripide, senza le quali la forza orizzontale sarebbe incompleta. **Qui sono verticali e caricate come pareti, senza schermatura**: come la parete sopravento se rivolte al vento; come le laterali se parallele; altrimenti con la maggiore depressione tra la parete sottovento e la seconda falda.'
  en: 'The Circolare has no coefficients for the steep faces, without which the horizontal force would be incomplete. **Here they are upright and loaded as walls, with no shelter**: as the windward wall if they face the wind, as a side wall if they lie along it, and otherwise with the greater suction of the leeward wall and the second slope.'
structures.roof.rule.ridges:
  it: Con vento ortogonale ai colmi la prima falda è una falda singola. Le altre formano compluvi, con i coefficienti della doppia falda a inclinazione negativa, per un fattore $k_s$ pari a 1 sul primo compluvio e 0,6 oltre. Con vento parallelo ai colmi non vi è riduzione.
  en: With the wind across the ridges the first slope is a mono-pitch roof. The others form troughs, with the coefficients of a duo-pitch roof of negative pitch, times a factor $k_s$ of 1 on the first trough and 0.6 beyond it. With the wind along the ridges nothing is reduced.
structures.roof.rule.troughs:
  it: Con vento ortogonale ai compluvi ogni campata ha i coefficienti della doppia falda, per un fattore $k_s$ pari a 1 sulla prima, 0,8 sulla seconda e 0,6 sulle successive. Con vento parallelo ai compluvi non vi è riduzione.
  en: With the wind across the valleys each span has the coefficients of a duo-pitch roof, times a factor $k_s$ of 1 on the first, 0.8 on the second and 0.6 on the later ones. With the wind along the valleys nothing is reduced.
structures.roof.rule.spans_local:
  it: Con vento ortogonale ai colmi, oltre il primo tratto restano solo le zone H e I, moltiplicate per $k_s$ (H2 e I2 sul secondo, poi H3 e I3). La regola è tratta da una sola fonte secondaria.
  en: With the wind across the ridges the first stretch has all its local zones. The second has only H2 and I2, and the later ones H3 and I3, which are H and I times the factor $k_s$. This rule rests on one secondary source.
structures.roof.rule.spans_zones:
  it: $b$, $d$ ed $e$ sono quelli dell’intero edificio. Con vento parallelo ai colmi ogni campata ha i propri angoli F, e sulla sua metà centrale vale anche G.
  en: $b$, $d$ and $e$ are those of the whole building. With the wind along the ridges every span has its own corners F, and G also counts on its middle half.
structures.surface.rising_slope:
  it: falda ascendente
  en: rising slope
structures.surface.rising_slopes:
  it: falde ascendenti
  en: rising slopes
structures.surface.falling_slope:
  it: falda discendente
  en: falling slope
structures.surface.falling_slopes:
  it: falde discendenti
  en: falling slopes
structures.surface.steep:
  it: facce verticali
  en: upright faces
structures.figure.line.spans:
  it: . Le linee a tratto e punto sono i colmi e i compluvi
  en: . The chain lines are the ridges and the valleys
structures.table.span_factors:
  it: '{name}: coefficienti globali in depressione oltre il primo tratto, $c_pe$ = $k_s$ · $c_s$'
  en: '{name}: global coefficients of suction beyond the first stretch, $c_pe$ = $k_s$ · $c_s$'
structures.table.span_factors_local:
  it: '{name}: coefficienti locali oltre il primo tratto'
  en: '{name}: local coefficients beyond the first stretch'
structures.not_assessed.steep_faces:
  it: '{name}: pressioni locali sulle facce ripide degli shed e sulle loro vetrate. Nelle risultanti e nei casi di carico queste facce sono caricate come pareti non schermate, per convenzione.'
  en: '{name}: local pressures on the steep faces of the sawtooth and on their glazing. In the resultants and the load cases those faces are loaded as unsheltered walls, by convention.'
structures.at.part.troughs:
  it: compluvi
  en: troughs
quantity.load.spans:
  it: Numero di campate
  en: Number of spans
quantity.load.span:
  it: Larghezza di una campata
  en: Width of one span
quantity.load.slope_run:
  it: Larghezza in pianta di una falda
  en: Width of one slope in plan
quantity.load.first_run:
  it: Larghezza in pianta della prima falda, con lo sporto
  en: Width of the first slope in plan, with its overhang
quantity.load.k_span:
  it: Fattore di riduzione del tratto
  en: Reduction factor of the stretch
quantity.load.c_single:
  it: Coefficiente globale della campata singola
  en: Global coefficient of a single span
quantity.load.c_single_10:
  it: Coefficiente locale della campata singola, per 10 m²
  en: Local coefficient of a single span, for 10 m²
quantity.load.c_single_1:
  it: Coefficiente locale della campata singola, per 1 m²
  en: Local coefficient of a single span, for 1 m²
structures.drawing.frames.steep:
  it: facce verticali {value}
  en: upright faces {value}
structures.building.frames.spans:
  it: ' Le falde di una stessa zona hanno lo stesso carico.'
  en: ' The slopes of one zone have the same load.'
