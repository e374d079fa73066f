# The pages of a tank or a silo, what its own steps are, and its warnings.
structures.silo:
  it: '{name}: costruzione a pianta circolare'
  en: '{name}: circular tank, silo or building'
structures.silo.shape:
  it: Costruzione isolata di diametro $b$ = $D$ = {D}, con parete alta $H$ = {H}; $h$ è la quota del punto più alto. Il metodo vale per $h$/$b$ ≤ 5 e per una scabrezza $k$/$b$ ≤ 0,0005. Le azioni sono le stesse per ogni direzione del vento.
  en: It stands alone, with a diameter $b$ = $D$ = {D} and a wall $H$ = {H} high; $h$ is the height of the highest point. The method holds for $h$/$b$ ≤ 5 and a roughness $k$/$b$ ≤ 0.0005. The loads are the same for every wind direction.
structures.silo.finish:
  it: La scabrezza equivalente della parete ({finish}) è $k$ = {k}.
  en: The equivalent roughness of the wall ({finish}) is $k$ = {k}.
structures.silo.wall:
  it: Pressioni sulla parete
  en: Pressures round the wall
structures.silo.one_strip:
  it: 'La parete non è più alta del diametro e ha, su tutto il contorno, una sola altezza di riferimento: $z_e$ = {z_e}, dove $q_p$ = {q_p}.'
  en: 'The wall is no higher than its diameter, and has one reference height all round: $z_e$ = {z_e}, where $q_p$ = {q_p}.'
structures.silo.strips:
  it: 'Su tutto il contorno l’altezza di riferimento è quella di una parete sopravento: la quota $b$ per il primo tronco, $h$ per l’ultimo, la sommità per quelli intermedi. Il calcolo è svolto per esteso per il tronco più alto: $z_e$ = {z_e}; $q_p$ = {q_p}.'
  en: 'All round, the reference height is that of a windward wall: the level $b$ for the first strip, $h$ for the last, and its own top for any between. The highest strip is worked in full: $z_e$ = {z_e}, $q_p$ = {q_p}.'
structures.silo.parameters:
  it: Quattro parametri, funzione di $Re$, definiscono la distribuzione. Per convenzione $Re$ è calcolato con la velocità di picco, la tabella è interpolata sul suo logaritmo e oltre 10⁷ vale l’ultima riga.
  en: Four parameters, which depend on $Re$, fix the distribution. By convention $Re$ takes the peak velocity, the table is interpolated on its logarithm, and the last row holds above 10⁷.
structures.silo.stretches:
  it: L’angolo $alpha$ si misura dalla generatrice sopravento, su ciascun lato. Fino ad $alpha_m$ si ha $psi_alpha$ = 1; da $alpha_b$ in poi $c_p_0$ = $c_pb$ e $psi_alpha$ = 2/3. Si svolge un punto prima di $alpha_m$ e uno tra $alpha_m$ e $alpha_b$.
  en: The angle $alpha$ is measured from the windward generator, on each side. Up to $alpha_m$, $psi_alpha$ = 1; from $alpha_b$ on, $c_p_0$ = $c_pb$ and $psi_alpha$ = 2/3. One point is worked before $alpha_m$, and one between $alpha_m$ and $alpha_b$.
structures.silo.peak:
  it: $alpha_m$ (picco)
  en: $alpha_m$ (peak)
structures.silo.peak_zone:
  it: di massima depressione
  en: of greatest suction
changes.at.zone.peak:
  it: massima depressione
  en: greatest suction
structures.silo.inside:
  it: Pressione interna
  en: Internal pressure
structures.silo.inside.closed:
  it: Per un involucro chiuso si considerano sia $c_pi$ = {positive} sia $c_pi$ = {negative}, con $q_p$ = {q_p} in sommità. La pressione interna è uniforme e non dà taglio.
  en: A closed shell takes both $c_pi$ = {positive} and $c_pi$ = {negative}, with $q_p$ = {q_p} at the top. The internal pressure is uniform, and gives no shear.
structures.silo.inside.given:
  it: 'L’involucro è aperto o ha sfiati: il coefficiente è assegnato dal progettista, e si applica con $q_p$ = {q_p} in sommità. La pressione interna è assunta uniforme e non dà taglio.'
  en: 'The shell is open or vented: the designer gives the coefficient, which is applied with $q_p$ = {q_p} at the top. The internal pressure is taken as uniform, and gives no shear.'
structures.silo.inside.unknown:
  it: 'L’involucro è aperto o ha sfiati e non è assegnato un coefficiente: **la pressione interna non è valutata**.'
  en: 'The shell is open or vented and no coefficient is given: **the internal pressure is not assessed**.'
structures.silo.least_net:
  it: Pressione netta minima sulla parete, ad $alpha_m$
  en: Least net pressure on the wall, at $alpha_m$
structures.silo.roof:
  it: Copertura
  en: Roof
structures.silo.roof.given:
  it: La copertura è {roof}. I suoi coefficienti sono assegnati dal progettista, e si applicano con $q_p$ = {q_p} in sommità.
  en: The roof is {roof}. The designer gives its coefficients, which are applied with $q_p$ = {q_p} at the top.
structures.silo.roof.inside:
  it: $F_z$ è la forza che la copertura trasmette alla parete. La pressione interna agisce anche sul fondo, e quella spinta non è compresa nelle risultanti.
  en: $F_z$ is the force that the roof passes to the wall. The internal pressure also acts on the floor, and that force is not in the resultants.
structures.silo.roof.outside:
  it: $F_z$ è dovuta alla sola pressione esterna.
  en: $F_z$ comes from the external pressure alone.
structures.silo.resultants:
  it: Taglio e momento ribaltante
  en: Shear and overturning
structures.silo.greater:
  it: La risultante delle pressioni può essere minore della forza su un cilindro di pari dimensioni. Per convenzione si adotta, tronco per tronco, il maggiore dei due coefficienti di forza.
  en: The pressures may add up to less than the force on a cylinder of the same size. By convention each strip takes the greater of the two force coefficients.
structures.axes.silo:
  it: 'Gli assi partono dal centro della base: $X$ nel verso del vento, $Z$ verso l’alto. I casi danno le azioni d’insieme; per il mantello valgono le pressioni sulla parete, che non si sommano a questi carichi.'
  en: 'The axes start at the centre of the base: $X$ with the wind, $Z$ upwards. The cases give the overall loads; the shell takes the pressures round the wall, which are not added to these loads.'
structures.case.silo:
  it: azioni d’insieme
  en: overall loads
structures.at.angle:
  it: $alpha$ = {n}°
  en: $alpha$ = {n}°
structures.at.inside.given:
  it: pressione interna assegnata
  en: given internal pressure

structures.summary.silo:
  it: Per fondazione e ancoraggi si usa il carico $f$ sull’asse, con le eventuali forze sulla copertura; per il mantello, **in alternativa**, le pressioni. Scale, passerelle e tubazioni non sono comprese.
  en: Use the load $f$ on the axis, with any forces on the roof, for the foundation and anchors; use the pressures **instead** for the shell. Ladders, walkways and pipes are not included.
structures.summary.silo.roof:
  it: '**Le azioni sulla copertura, sollevamento compreso, non sono valutate** e vanno sommate.'
  en: '**The loads on the roof, uplift included, are not assessed**, and must be added.'
structures.summary.silo.roof_drag:
  it: '**La forza orizzontale sulla copertura non è valutata** e va sommata.'
  en: '**The horizontal force on the roof is not assessed**, and must be added.'
structures.summary.silo.roof_lift:
  it: '**Il sollevamento della copertura non è valutato** e va sommato.'
  en: '**The uplift on the roof is not assessed**, and must be added.'
structures.assumption.silo.closed:
  it: '{name}: si assume un involucro chiuso, senza sfiati né aperture dominanti.'
  en: '{name}: a closed shell is assumed, with no vents or dominant openings.'
structures.assumption.silo.roughness:
  it: '{name}: la finitura non è indicata; si assume la parete più scabra ammessa dal metodo, $k$/$b$ = 0,0005, senza nervature né ondulazioni (convenzione).'
  en: '{name}: no finish is given, so the wall is taken as the roughest that the method covers, $k$/$b$ = 0.0005, with no ribs or corrugations (convention).'
structures.not_assessed.silo:
  it: 'Serbatoi e sili: pressioni locali e momento da pressioni non uniformi sulla copertura; attrito; accessori e sostegni; instabilità e ovalizzazione del mantello; distacco dei vortici; sili in gruppo.'
  en: 'Tanks and silos: local pressures on the roof, and the moment of uneven ones; friction; fittings and legs; buckling and ovalling of the shell; vortex shedding; silos in groups.'
structures.not_assessed.silo.roof:
  it: '{name}: azioni sulla copertura, per cui non sono assegnati coefficienti.'
  en: '{name}: loads on the roof, for which no coefficients are given.'
structures.not_assessed.silo.roof_drag:
  it: '{name}: forza orizzontale sulla copertura, per cui non è assegnato un coefficiente.'
  en: '{name}: the horizontal force on the roof, for which no coefficient is given.'
structures.not_assessed.silo.roof_lift:
  it: '{name}: pressione e forza verticale sulla copertura, per cui non è assegnato un coefficiente.'
  en: '{name}: the pressure and vertical force on the roof, for which no coefficient is given.'
structures.not_assessed.silo.inside:
  it: '{name}: pressione interna, e quindi pressioni nette.'
  en: '{name}: the internal pressure, and so the net pressures.'
warning.rough_silo:
  it: '{structure}: la scabrezza relativa $k$/$b$ = {ratio} supera 0,0005. **Le pressioni sulla parete sono fuori dal campo del metodo**, che non copre pareti nervate o ondulate.'
  en: '{structure}: the relative roughness $k$/$b$ = {ratio} is over 0.0005. **The pressures round the wall are outside the method’s range**, which does not cover ribbed or corrugated walls.'
warning.open_silo:
  it: '{structure}: l’involucro è aperto o ha sfiati e **la pressione interna non è valutata**; le pressioni riportate sono solo quelle esterne.'
  en: '{structure}: the shell is open or vented and **the internal pressure is not assessed**; the pressures given are the external ones alone.'

structures.table.silo.parameters:
  it: '{name}: tronchi e parametri della distribuzione'
  en: '{name}: strips, and the parameters of the distribution'
structures.table.silo.pressures:
  it: '{name}: pressioni esterne sulla parete, uguali sui due lati'
  en: '{name}: external pressures round the wall, the same on both sides'
structures.table.silo.strip:
  it: '{name}, tronco {strip}: coefficienti, pressioni esterne e nette'
  en: '{name}, strip {strip}: coefficients, and external and net pressures'
structures.table.silo.forces:
  it: '{name}: forze sui tronchi; taglio e momento della sola parete al piede di ciascuno'
  en: '{name}: forces on the strips; the wall’s own shear and moment at the foot of each'
structures.table.silo.summary:
  it: '{name}: carico per metro di altezza e pressioni sulla parete'
  en: '{name}: load on each metre of height, and pressures on the wall'
structures.column.silo.strip:
  it: Tronco
  en: Strip
structures.column.silo.angle:
  it: $alpha$
  en: $alpha$
structures.column.silo.c_pe:
  it: $c_pe$, tronco {n}
  en: $c_pe$, strip {n}
structures.column.silo.p_e:
  it: $p_e$, tronco {n}
  en: $p_e$, strip {n}
structures.column.silo.net:
  it: $p$ con $c_pi$ = {c_pi}
  en: $p$ with $c_pi$ = {c_pi}
structures.column.silo.lift:
  it: Sollevamento della copertura
  en: Uplift on the roof
structures.column.silo.roof_drag:
  it: Forza orizzontale sulla copertura
  en: Horizontal force on the roof
structures.column.silo.front:
  it: $p_e$ a 0°
  en: $p_e$ at 0°
structures.column.silo.side:
  it: $p_e$ ad $alpha_m$
  en: $p_e$ at $alpha_m$
structures.column.silo.wake:
  it: $p_e$ a 180°
  en: $p_e$ at 180°
structures.column.silo.p_max:
  it: Netta $p_max$
  en: Net $p_max$
structures.column.silo.p_min:
  it: Netta $p_min$
  en: Net $p_min$
structures.figure.silo:
  it: '{name}: carico sui tronchi e pressioni sulla parete'
  en: '{name}: load on the strips, and pressures round the wall'
structures.figure.silo.pressures:
  it: '{name}: pressioni esterne sulla parete'
  en: '{name}: external pressures round the wall'
structures.drawing.silo.plan:
  it: Pianta, tronco {n}
  en: Plan, strip {n}

quantity.silo.diameter:
  it: Diametro esterno
  en: Outer diameter
quantity.silo.wall_height:
  it: Altezza della parete
  en: Height of the wall
quantity.silo.roof:
  it: Copertura
  en: Roof
value.silo.roof.flat:
  it: piana
  en: flat
value.silo.roof.cone:
  it: conica
  en: a cone
value.silo.roof.dome:
  it: a cupola
  en: a dome
value.silo.roof.open:
  it: assente (a cielo aperto)
  en: none (open top)
quantity.silo.vented:
  it: Sfiati o grandi aperture
  en: Vents or large openings
quantity.silo.rise:
  it: Altezza della copertura sopra la parete
  en: Rise of the roof above the wall
quantity.silo.strips:
  it: 'Numero dei tronchi sopra il primo'
  en: 'Number of strips above the first'
quantity.silo.stacked:
  it: Parete più alta del diametro
  en: Wall higher than its diameter
quantity.silo.proportion:
  it: Rapporto tra altezza e diametro
  en: Ratio of height to diameter
quantity.silo.roughness_ratio:
  it: Rapporto tra scabrezza e diametro
  en: Ratio of roughness to diameter
quantity.silo.angle:
  it: Angolo dalla generatrice sopravento
  en: Angle from the windward generator
quantity.silo.c_pm:
  it: Coefficiente di pressione minimo
  en: Least pressure coefficient
quantity.silo.c_pb:
  it: Coefficiente di pressione in scia
  en: Pressure coefficient in the wake
quantity.silo.a_m:
  it: Angolo della pressione minima
  en: Angle of the least pressure
quantity.silo.a_b:
  it: Angolo di distacco del flusso
  en: Angle at which the flow separates
quantity.silo.t:
  it: Angolo ausiliario
  en: Auxiliary angle
quantity.silo.c_p0:
  it: Coefficiente di pressione senza effetti di estremità
  en: Pressure coefficient without end effects
quantity.silo.psi_a:
  it: Riduzione della pressione per gli effetti di estremità
  en: Reduction of the pressure for end effects
quantity.silo.c_shell:
  it: Coefficiente di forza risultante dalle pressioni
  en: Force coefficient from the pressures
quantity.silo.c_cylinder:
  it: Coefficiente di forza come cilindro
  en: Force coefficient as a cylinder
quantity.silo.roof_c_pe:
  it: Coefficiente di pressione medio sulla copertura
  en: Mean pressure coefficient on the roof
quantity.silo.roof_c_F:
  it: Coefficiente di forza della copertura
  en: Force coefficient of the roof
quantity.silo.plan_area:
  it: Area in pianta della copertura
  en: Plan area of the roof
quantity.silo.roof_force:
  it: Forza verticale sulla copertura, positiva verso l’alto
  en: Vertical force on the roof, positive upwards
quantity.silo.drag_area:
  it: Area di riferimento della copertura
  en: Reference area of the roof
quantity.silo.roof_drag:
  it: Forza orizzontale sulla copertura
  en: Horizontal force on the roof
quantity.silo.roof_level:
  it: Quota della forza orizzontale sulla copertura
  en: Level of the horizontal force on the roof
procedure.silo_drag:
  it: integrale di $c_pe$ cos $alpha$ tra 0 e π, con la regola di Simpson
  en: the integral of $c_pe$ cos $alpha$ from 0 to π, by Simpson’s rule
warning.silo_roof:
  it: '{structure}: **il sollevamento della copertura non è valutato**, perché il metodo non ne dà i coefficienti. Può essere determinante per gli ancoraggi.'
  en: '{structure}: **the uplift on the roof is not assessed**, since the method has no coefficients for it. It can govern the anchors.'
