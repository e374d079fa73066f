# What a building's steps are, and its warning.
quantity.load.form:
  it: Copertura, ai fini dei coefficienti
  en: Roof, for its coefficients
value.load.form.flat:
  it: piana
  en: flat
value.load.form.monopitch:
  it: a falda singola
  en: mono-pitch
value.load.form.duopitch:
  it: a doppia falda
  en: duo-pitch
value.load.form.vault:
  it: a volta
  en: vault
quantity.load.signs:
  it: Casi di carico della falda sopravento
  en: Load cases of the windward slope
value.load.signs.suction:
  it: solo depressione
  en: suction only
value.load.signs.both:
  it: entrambi i segni
  en: both signs
value.load.signs.pressure:
  it: solo pressione
  en: pressure only
quantity.load.edge:
  it: Bordo della copertura
  en: Edge of the roof
value.load.edge.sharp:
  it: a spigolo vivo
  en: sharp
value.load.edge.parapet:
  it: con parapetto
  en: parapet
value.load.edge.rounded:
  it: con raccordo curvo
  en: rounded
value.load.edge.chamfered:
  it: con raccordo piano
  en: chamfered
quantity.load.radius:
  it: Raggio del raccordo
  en: Radius of the edge
quantity.load.chamfer_angle:
  it: Inclinazione del raccordo
  en: Slope of the chamfer
quantity.load.chamfer_width:
  it: Larghezza del raccordo in pianta
  en: Width of the chamfer in plan
quantity.load.edge_ratio:
  it: Dimensione del bordo rispetto all’altezza
  en: Size of the edge against the height
quantity.load.edge_row:
  it: Bordo, ai fini dei coefficienti locali
  en: Edge, for the local coefficients
value.load.edge_row.sharp:
  it: a spigolo vivo
  en: sharp
value.load.edge_row.parapet:
  it: con parapetto
  en: parapet
value.load.edge_row.rounded:
  it: con raccordo curvo
  en: rounded
value.load.edge_row.chamfered:
  it: con raccordo piano
  en: chamfered
quantity.load.r:
  it: Rapporto tra altezza e profondità
  en: Ratio of height to depth
quantity.load.slenderness:
  it: Snellezza dell’edificio
  en: Slenderness of the building
quantity.load.slender:
  it: Edificio snello
  en: Slender building
quantity.load.tall:
  it: Edificio più alto che largo
  en: Building taller than it is wide
quantity.load.e:
  it: Dimensione di riferimento delle zone locali
  en: Scaling length of the local zones
quantity.load.b_zone:
  it: Larghezza della zona, ortogonale al vento
  en: Width of the zone, across the wind
quantity.load.loaded_area:
  it: Area di incidenza
  en: Loaded area
quantity.load.c_pe_A:
  it: Coefficiente di pressione locale, per l’area $A_el$
  en: Local pressure coefficient, for the area $A_el$
quantity.load.p_e:
  it: Pressione esterna globale
  en: Global external pressure
quantity.load.p_e_10:
  it: Pressione esterna locale su 10 m²
  en: Local external pressure on 10 m²
quantity.load.p_e_1:
  it: Pressione esterna locale su 1 m²
  en: Local external pressure on 1 m²
quantity.load.p_e_A:
  it: Pressione esterna locale sull’area $A_el$
  en: Local external pressure on the area $A_el$
quantity.load.opening_face:
  it: Parete con l’apertura dominante
  en: Wall with the dominant opening
value.load.opening_face.front:
  it: fronte
  en: front
value.load.opening_face.back:
  it: retro
  en: back
value.load.opening_face.end:
  it: testata
  en: end
quantity.load.opening_ratio:
  it: Rapporto tra le aperture della parete dominante e le altre
  en: Ratio of the dominant wall’s openings to all the others
quantity.load.k_i:
  it: Frazione della pressione esterna che passa all’interno
  en: Share of the external pressure that passes inside
quantity.load.c_pi:
  it: Coefficiente di pressione interna
  en: Internal pressure coefficient
quantity.load.p_i:
  it: Pressione interna
  en: Internal pressure
quantity.load.p_max:
  it: Pressione netta massima
  en: Greatest net pressure
quantity.load.p_min:
  it: Pressione netta minima
  en: Least net pressure
quantity.load.l_fr:
  it: Lunghezza soggetta ad attrito
  en: Length that takes friction
quantity.load.V_tot:
  it: Taglio alla base, attrito compreso
  en: Base shear, with friction
quantity.load.M_tot:
  it: Momento ribaltante, attrito compreso
  en: Overturning moment, with friction
quantity.load.storeys:
  it: Numero di piani
  en: Number of storeys
quantity.load.level:
  it: Quota del solaio
  en: Level of the floor
quantity.load.parts:
  it: Posizione del tronco rispetto alla gronda
  en: Place of the strip against the eaves
value.load.parts.wall:
  it: sotto
  en: below
value.load.parts.both:
  it: a cavallo
  en: astride
value.load.parts.head:
  it: sopra
  en: above
quantity.load.x_G:
  it: Distanza del baricentro dal centro della pianta, nel verso del vento
  en: Distance of the centroid downwind of the plan’s centre
quantity.load.z_r:
  it: Quota della copertura al termine della fascia sopravento
  en: Height of the roof where the upwind strip ends
quantity.load.A_x:
  it: Area in prospetto, positiva se la falda sale nel verso del vento
  en: Area in elevation, positive if the slope rises downwind
quantity.load.A_z:
  it: Area in pianta
  en: Area in plan
quantity.load.F_i:
  it: Forza di piano
  en: Storey force
quantity.load.V_i:
  it: Taglio di piano
  en: Storey shear
quantity.load.F_y:
  it: Forza ortogonale al vento, verso il lato alto
  en: Force across the wind, towards the high side
quantity.load.F_y_max:
  it: Massimo modulo della forza ortogonale al vento
  en: Greatest size of the force across the wind
quantity.load.M_r:
  it: Momento della copertura rispetto al centro della base
  en: Moment of the roof about the centre of the base
quantity.load.M_min:
  it: Momento ribaltante minimo, negativo se controvento
  en: Least overturning moment, negative into the wind
quantity.load.U_e:
  it: Sollevamento dovuto alle pressioni esterne
  en: Uplift from external pressures
quantity.load.U:
  it: Sollevamento, pressione interna compresa
  en: Uplift, with internal pressure
quantity.load.n_L:
  it: Frequenza propria dell’oscillazione longitudinale
  en: Natural frequency of sway along the length
quantity.load.section:
  it: Pianta, per il numero di Strouhal
  en: Plan, for the Strouhal number
value.load.section.square:
  it: quadrata
  en: square
value.load.section.oblong:
  it: rettangolare
  en: oblong
quantity.load.A_fr_all:
  it: Intera superficie parallela al vento
  en: Whole surface parallel to the wind
quantity.load.F_fr_all:
  it: Forza di attrito sull’intera superficie
  en: Friction force on the whole surface
quantity.load.extreme_inside:
  it: La pressione interna è la massima o la minima di questa direzione
  en: The internal pressure is the greatest or the least of this direction
quantity.load.frame_spacing:
  it: Interasse dei telai
  en: Spacing of the frames
quantity.load.w_frame:
  it: Carico per metro su un telaio
  en: Load per metre on a frame
quantity.load.F_end:
  it: Attrito su una testata
  en: Friction on an end wall
quantity.load.F_frame:
  it: Attrito della copertura su un telaio
  en: Friction of the roof on a frame
quantity.load.p_env_max:
  it: Pressione netta massima
  en: Greatest net pressure
quantity.load.p_env_min:
  it: Pressione netta minima
  en: Least net pressure

warning.slender_building:
  it: '{structure}: l’edificio è snello ($λ_h$ = {ratio}). **La risposta trasversale e torsionale non è valutata** e può essere determinante, anche per il comfort degli occupanti. Per valutarla occorrono le frequenze proprie, anche torsionale, e lo smorzamento; per il comfort, anche la massa.'
  en: '{structure}: the building is slender ($λ_h$ = {ratio}). **Across-wind and torsional response is not assessed**, and may govern, for occupants’ comfort too. To assess it takes the natural frequencies, with that of torsion, and the damping; for comfort, the mass too.'
warning.slender_building.hint:
  it: 'Si richiede con le chiavi across_wind e torsional_frequency; il comfort, con comfort e mass.'
  en: 'Ask for it with the keys across_wind and torsional_frequency; for comfort, with comfort and mass.'
