# The wind at the site.
quantity.code:
  it: Normativa
  en: Code
quantity.municipality:
  it: Comune
  en: Municipality
quantity.latitude:
  it: Latitudine
  en: Latitude
quantity.zone:
  it: Zona
  en: Zone
quantity.altitude:
  it: Altitudine del sito sul livello del mare
  en: Altitude of the site above sea level
quantity.highest_altitude:
  it: Altitudine massima coperta dalla zonazione
  en: Highest altitude that the map covers
quantity.v_b0:
  it: Velocità base di riferimento al livello del mare
  en: Base velocity at sea level
quantity.a_0:
  it: Altitudine di riferimento della zona
  en: Reference altitude of the zone
quantity.k_a:
  it: Parametro di altitudine della zona
  en: Altitude parameter of the zone
quantity.k_s:
  it: Parametro di altitudine della zona
  en: Altitude parameter of the zone
quantity.c_a:
  it: Coefficiente di altitudine
  en: Altitude factor
quantity.v_b:
  it: Velocità base di riferimento
  en: Base velocity
quantity.v_b_map:
  it: Velocità base secondo la zonazione, per confronto
  en: Base velocity by the map, for comparison
quantity.construction:
  it: Tipo di costruzione
  en: Kind of construction
value.construction.temporary_3_months:
  it: temporanea, fino a 3 mesi
  en: temporary, up to 3 months
value.construction.temporary_1_year:
  it: temporanea, fino a un anno
  en: temporary, up to a year
value.construction.ordinary:
  it: ordinaria
  en: ordinary
value.construction.important:
  it: rilevante
  en: important
value.construction.strategic:
  it: strategica
  en: strategic
quantity.V_N:
  it: Vita nominale
  en: Nominal life
quantity.T_0:
  it: Periodo di ritorno minimo per il tipo di costruzione
  en: Least return period for the kind of construction
quantity.T_R0:
  it: Periodo di ritorno di riferimento
  en: Reference return period
quantity.T_R_min:
  it: Periodo di ritorno di riferimento, per confronto
  en: Reference return period, for comparison
quantity.T_R:
  it: Periodo di ritorno
  en: Return period
quantity.c_r:
  it: Coefficiente di ritorno
  en: Return factor
quantity.v_r:
  it: Velocità di riferimento
  en: Reference velocity
quantity.offshore:
  it: Sito in mare
  en: Site at sea
quantity.roughness_class:
  it: 'Classe di rugosità del terreno'
  en: Roughness class
quantity.roughness_sector:
  it: 'Rugosità dei settori di 30°, da nord in senso orario'
  en: 'Roughness of the sectors of 30°, clockwise from north'
quantity.coast_distance:
  it: Distanza dalla costa
  en: Distance from the coast
quantity.exposure_category:
  it: Categoria di esposizione
  en: Exposure category
quantity.k_r:
  it: Fattore di terreno
  en: Terrain factor
quantity.z_0:
  it: Lunghezza di rugosità
  en: Roughness length
quantity.z_min:
  it: Altezza minima
  en: Minimum height
quantity.kappa:
  it: Esponente della scala integrale
  en: Exponent of the integral scale
quantity.z:
  it: Altezza sul suolo
  en: Height above the ground
quantity.z_c:
  it: Altezza di calcolo
  en: Height used in the formulas
quantity.topography_factor:
  it: Coefficiente di topografia
  en: Topography factor
quantity.c_t:
  it: Coefficiente di topografia
  en: Topography factor
quantity.c_m:
  it: Coefficiente di profilo medio
  en: Mean profile factor
quantity.v_m:
  it: Velocità media
  en: Mean velocity
quantity.I_v:
  it: Intensità di turbolenza
  en: Turbulence intensity
quantity.L_v:
  it: Scala integrale della turbolenza
  en: Integral length scale of turbulence
quantity.c_e:
  it: Coefficiente di esposizione
  en: Exposure factor
quantity.rho:
  it: Densità dell’aria
  en: Air density
quantity.q_r:
  it: Pressione cinetica di riferimento
  en: Reference velocity pressure
quantity.q_p:
  it: Pressione cinetica di picco
  en: Peak velocity pressure

quantity.topography.kind:
  it: Tipo di rilievo
  en: Kind of feature
value.topography.kind.hill:
  it: collina
  en: hill
value.topography.kind.escarpment:
  it: pendio
  en: escarpment
quantity.topography.position:
  it: Posizione sul rilievo
  en: Position on the feature
value.topography.position.upwind:
  it: sopravento
  en: upwind
value.topography.position.behind_hill:
  it: sottovento alla collina
  en: behind the hill
value.topography.position.behind_escarpment:
  it: sottovento al pendio
  en: behind the escarpment
quantity.topography.H:
  it: Altezza del rilievo
  en: Height of the feature
quantity.topography.L_u:
  it: Lunghezza del versante sopravento
  en: Length of the upwind slope
quantity.topography.L_d:
  it: Lunghezza del versante sottovento
  en: Length of the downwind slope
quantity.topography.x:
  it: Distanza dalla cresta, negativa sopravento
  en: Distance from the crest, negative upwind
quantity.topography.Phi:
  it: Pendenza del versante sopravento
  en: Upwind slope
quantity.topography.L_e:
  it: Lunghezza efficace del versante
  en: Effective length of the slope
quantity.topography.r:
  it: Altezza relativa
  en: Relative height
quantity.topography.g:
  it: Logaritmo dell’altezza relativa
  en: Logarithm of the relative height
quantity.topography.A:
  it: Fattore di posizione in cresta
  en: Location factor at the crest
quantity.topography.B:
  it: Esponente di decadimento con la distanza
  en: Rate of decay with distance
quantity.topography.a_2:
  it: Termine quadratico del fattore di posizione
  en: Quadratic term of the location factor
quantity.topography.a_1:
  it: Termine lineare del fattore di posizione
  en: Linear term of the location factor
quantity.topography.a_0:
  it: Termine costante del fattore di posizione
  en: Constant term of the location factor
quantity.topography.s:
  it: Fattore di posizione
  en: Location factor

case.design:
  it: progetto
  en: design
case.habitability:
  it: abitabilità
  en: habitability
case.aeroelastic:
  it: aeroelastico
  en: aeroelastic
case.design.title:
  it: Caso di progetto
  en: Design case
case.habitability.title:
  it: Caso di abitabilità
  en: Habitability case
case.aeroelastic.title:
  it: Caso aeroelastico
  en: Aeroelastic case
zone.1:
  it: Valle d’Aosta, Piemonte, Lombardia, Trentino-Alto Adige, Veneto, Friuli-Venezia Giulia esclusa la provincia di Trieste
  en: Valle d’Aosta, Piemonte, Lombardia, Trentino-Alto Adige, Veneto, and Friuli-Venezia Giulia without the province of Trieste
zone.2:
  it: Emilia-Romagna
  en: Emilia-Romagna
zone.3:
  it: Toscana, Marche, Umbria, Lazio, Abruzzo, Molise, Puglia, Campania, Basilicata, Calabria esclusa la provincia di Reggio Calabria
  en: Toscana, Marche, Umbria, Lazio, Abruzzo, Molise, Puglia, Campania, Basilicata, and Calabria without the province of Reggio Calabria
zone.4:
  it: Sicilia e provincia di Reggio Calabria
  en: Sicilia and the province of Reggio Calabria
zone.5:
  it: 'Sardegna a oriente della retta che congiunge Capo Teulada con l’isola della Maddalena'
  en: Sardegna east of the line from Capo Teulada to La Maddalena
zone.6:
  it: 'Sardegna a occidente della retta che congiunge Capo Teulada con l’isola della Maddalena'
  en: Sardegna west of the line from Capo Teulada to La Maddalena
zone.7:
  it: Liguria
  en: Liguria
zone.8:
  it: provincia di Trieste
  en: province of Trieste
zone.9:
  it: isole minori e mare aperto
  en: minor islands and the open sea
roughness.A:
  it: 'aree urbane con almeno il 15 % della superficie coperto da edifici di altezza media superiore a 15 m'
  en: a town with 15 % or more of the ground under buildings averaging over 15 m
roughness.B:
  it: 'aree urbane non di classe A, suburbane, industriali o boschive'
  en: other urban, suburban, industrial or wooded land
roughness.C:
  it: 'aree con ostacoli diffusi, o non riconducibili alle altre classi'
  en: scattered obstacles, or ground that fits no other class
roughness.D:
  it: 'mare, laghi e relative fasce costiere, o aree prive di ostacoli o con rari ostacoli isolati'
  en: the sea, a lake, their shores, or open land with rare obstacles
position.coast:
  it: 'entro 10 km dalla costa'
  en: within 10 km of the coast
position.middle:
  it: tra 10 e 40 km dalla costa
  en: between 10 and 40 km from the coast
position.inland_low:
  it: a oltre 40 km dalla costa e fino a 500 m di altitudine
  en: over 40 km from the coast and up to 500 m of altitude
position.inland_high:
  it: a oltre 40 km dalla costa e tra 500 e 750 m di altitudine
  en: over 40 km from the coast and between 500 and 750 m of altitude
position.inland_top:
  it: a oltre 40 km dalla costa e sopra i 750 m di altitudine
  en: over 40 km from the coast and above 750 m of altitude
position.land:
  it: sulla terraferma, a qualunque distanza dalla costa
  en: on land, at any distance from the coast
position.sea:
  it: in mare
  en: at sea
position.sea_near:
  it: in mare, entro 0,5 km dalla costa
  en: at sea, within 0.5 km of the coast
position.sea_far:
  it: in mare, a oltre 0,5 km dalla costa
  en: at sea, over 0.5 km from the coast

site.title:
  it: Vento nel sito
  en: Wind at the site
site.base:
  it: Velocità base di riferimento
  en: Base velocity
site.base.definition:
  it: 'È la velocità media su 10 minuti, a 10 m dal suolo, su terreno pianeggiante con lunghezza di rugosità di 0,05 m, per un periodo di ritorno di 50 anni.'
  en: This is the 10-minute mean at 10 m over flat ground of roughness length 0.05 m, with a return period of 50 years.
site.base.zone:
  it: 'Il sito, a quota $a_s$ = {altitude} s.l.m., ricade in **zona {zone}**{area}: $v_b_0$ = {v_b0}, $a_0$ = {a_0}, {symbol} = {k}.'
  en: 'The site, at an altitude $a_s$ = {altitude}, is in **zone {zone}**{area}: $v_b_0$ = {v_b0}, $a_0$ = {a_0}, {symbol} = {k}.'
site.base.low:
  it: 'Il sito ricade in **zona {zone}**{area}, con $v_b_0$ = {v_b0}. La sua altitudine, $a_s$ = {altitude}, non supera $a_0$ = {a_0}, per cui $c_a$ = {c_a}.'
  en: 'The site is in **zone {zone}**{area}, with $v_b_0$ = {v_b0}. Its altitude, $a_s$ = {altitude}, is not above $a_0$ = {a_0}, so $c_a$ = {c_a}.'
site.cases:
  it: 'Periodo di ritorno e velocità di riferimento'
  en: Return period and reference velocity
site.period:
  it: ' (costruzione {kind}: $T_0$ = {T_0})'
  en: ' (the construction is {kind}: $T_0$ = {T_0})'
site.case:
  it: '**{case}**: coefficiente di ritorno per $T_R$ = {T_R}'
  en: '**{case}**: return factor for $T_R$ = {T_R}'
site.case.period:
  it: '**{case}**: periodo di ritorno'
  en: '**{case}**: return period'
site.case.factor:
  it: '**{case}**: periodo di ritorno $T_R$ = {T_R}, per cui $c_r$ = {c_r}.'
  en: '**{case}**: return period $T_R$ = {T_R}, so $c_r$ = {c_r}.'
site.exposure:
  it: Categoria di esposizione
  en: Exposure category
site.exposure.class:
  it: '**Classe di rugosità {roughness}**: {ground}.'
  en: '**Roughness class {roughness}**: {ground}.'
site.exposure.sectors:
  it: '. È la classe più gravosa tra i settori di 30°, e ne interessa {count} su 12'
  en: '. It is the most severe class among the sectors of 30°, and holds in {count} of the 12'
site.exposure.found:
  it: 'Il sito si trova {position}: **categoria di esposizione {category}**.'
  en: 'The site lies {position}: **exposure category {category}**.'
site.exposure.terrain:
  it: 'Parametri della categoria {category}: {terrain}.'
  en: 'Parameters of category {category}: {terrain}.'
site.exposure.kappa:
  it: 'L’esponente della scala integrale è $kappa$ = {kappa}.'
  en: The exponent of the integral scale is $kappa$ = {kappa}.
site.map:
  it: 'Zone di vento, da dati Istat e Openpolis rielaborati (CC BY 4.0)'
  en: 'Wind zones, adapted from Istat and Openpolis data (CC BY 4.0)'
site.map.town:
  it: 'Zone di vento e comune di {town}, da dati Istat, Openpolis e GeoNames rielaborati (CC BY 4.0)'
  en: 'Wind zones and the municipality of {town}, adapted from Istat, Openpolis and GeoNames data (CC BY 4.0)'
site.map.zone:
  it: 'zona {zone}'
  en: 'zone {zone}'
site.sectors:
  it: 'Rugosità attorno al sito, con i settori determinanti in evidenza'
  en: 'Roughness around the site, with the governing sectors outlined'
site.sectors.title:
  it: 'Classi di rugosità'
  en: 'Roughness classes'
site.sectors.compass:
  it: 'N E S O'
  en: 'N E S W'
site.chart:
  it: 'Categorie di esposizione, con il sito in evidenza'
  en: 'Exposure categories, with the site’s cell marked'
site.chart.title:
  it: 'Categorie di esposizione in zona {zone}'
  en: 'Exposure categories in zone {zone}'
site.chart.class:
  it: 'classe {name}'
  en: 'class {name}'
site.chart.surface.sea:
  it: 'mare'
  en: 'sea'
site.chart.surface.sea_near:
  it: 'mare'
  en: 'sea'
site.chart.surface.sea_far:
  it: 'mare'
  en: 'sea'
site.chart.surface.land:
  it: 'terra'
  en: 'land'
site.chart.surface.coast:
  it: 'terra'
  en: 'land'
site.chart.surface.middle:
  it: 'terra'
  en: 'land'
site.chart.surface.inland_low:
  it: 'terra'
  en: 'land'
site.chart.surface.inland_high:
  it: 'terra'
  en: 'land'
site.chart.surface.inland_top:
  it: 'terra'
  en: 'land'
site.chart.distance:
  it: '$d_c$ [km]'
  en: '$d_c$ [km]'
site.chart.distance.sea_far:
  it: '> 0,5'
  en: '> 0.5'
site.chart.distance.sea_near:
  it: '≤ 0,5'
  en: '≤ 0.5'
site.chart.distance.coast:
  it: '≤ 10'
  en: '≤ 10'
site.chart.distance.middle:
  it: '10–40'
  en: '10–40'
site.chart.distance.inland_low:
  it: '> 40'
  en: '> 40'
site.chart.distance.inland_high:
  it: '> 40'
  en: '> 40'
site.chart.distance.inland_top:
  it: '> 40'
  en: '> 40'
site.chart.altitude:
  it: '$a_s$ [m]'
  en: '$a_s$ [m]'
site.chart.altitude.inland_low:
  it: '≤ 500'
  en: '≤ 500'
site.chart.altitude.inland_high:
  it: '500–750'
  en: '500–750'
site.chart.altitude.inland_top:
  it: '> 750'
  en: '> 750'
site.ground:
  it: Topografia
  en: Topography
site.ground.feature:
  it: Il rilievo ({kind}) ha altezza $H$ = {H} e versante sopravento lungo $L_u$ = {L_u}. Il sito è a $x$ = {x} dalla cresta, {where}.
  en: The feature ({kind}) has a height $H$ = {H} and an upwind slope of length $L_u$ = {L_u}. The site is at $x$ = {x} from the crest, {where}.
site.ground.upwind:
  it: in cresta o sopravento
  en: on it or upwind
site.ground.behind_hill:
  it: sul versante sottovento, che è lungo $L_d$ = {L_d}
  en: on the downwind slope, whose length is $L_d$ = {L_d}
site.ground.behind_escarpment:
  it: sottovento
  en: downwind
site.worked:
  it: 'Pressione cinetica di picco'
  en: 'Peak velocity pressure'
site.worked.at:
  it: '{case}, all’altezza $z$ = {z}'
  en: '{case}, at the height $z$ = {z}'
site.worked.above_minimum:
  it: '{case}, all’altezza $z_c$ = $z$ = {z} ≥ $z_min$'
  en: '{case}, at the height $z_c$ = $z$ = {z} ≥ $z_min$'
site.worked.ground:
  it: ', con coefficiente di topografia $c_t$ = {c_t}'
  en: ', with the topography factor $c_t$ = {c_t}'
site.worked.others:
  it: '. Per le altre altezze il calcolo è analogo e i risultati sono in tabella.'
  en: '. The other heights follow the same steps and are tabulated.'
site.results:
  it: Risultati alle varie altezze
  en: Results at each height
site.results.in_annex:
  it: 'I valori alle singole altezze sono riportati in allegato.'
  en: The values at each height are tabulated in the annex.
site.table.heights:
  it: Vento alle varie altezze. {case}
  en: Wind at each height. {case}
site.table.topography:
  it: Coefficiente di topografia alle varie altezze
  en: Topography factor at each height
site.table.factors:
  it: 'Grandezze comuni a tutti i casi'
  en: 'Quantities that are the same in every case'
site.table.wind:
  it: Velocità media e pressione cinetica di picco
  en: Mean velocity and peak velocity pressure
site.table.cases:
  it: Velocità di riferimento
  en: Reference velocity
site.table.summary:
  it: Pressione cinetica di picco
  en: Peak velocity pressure
site.table.summary.some:
  it: Pressione cinetica di picco ad alcune delle altezze calcolate
  en: Peak velocity pressure at some of the heights
site.column.case:
  it: Caso
  en: Case
site.figure:
  it: 'Profili del vento in funzione dell’altezza'
  en: 'Profiles of the wind against height'
site.table.dashes:
  it: ". Il trattino indica un caso che a quell’altezza non è richiesto"
  en: ". A dash marks a case that is not needed at that height"
site.summary:
  it: 'Secondo {code}: {zone}velocità base di riferimento $v_b$ = {v_b}, categoria di esposizione {category}.'
  en: 'According to {code}: {zone}base velocity $v_b$ = {v_b}, exposure category {category}.'
site.summary.zone:
  it: 'zona {zone}, '
  en: 'zone {zone}, '
site.summary.case:
  it: '{case}: {figures}.'
  en: '{case}: {figures}.'
site.summary.pressure:
  it: '; pressione cinetica di picco $q_p$ = {q_p} a $z$ = {z}'
  en: '; peak velocity pressure $q_p$ = {q_p} at $z$ = {z}'
site.summary.usual_class:
  it: " La classe di rugosità non è indicata: **si è assunta la classe {roughness}**."
  en: " No roughness class is given: **class {roughness} is assumed**."
site.summary.town:
  it: " Si assumono i valori **del centro di {town}**, non del sito: {figures}."
  en: " The figures **of the centre of {town}** are taken, not those of the site: {figures}."

site.assumption.climate:
  it: Le velocità medie sono riferite a 10 minuti. Velocità base e categoria di esposizione sono le stesse in ogni direzione.
  en: Mean velocities are over 10 minutes. The base velocity and the exposure category are the same for every wind direction.
site.assumption.z_min:
  it: 'Al di sotto di $z_min$ ogni grandezza, compreso $c_t$, assume il valore che ha a $z_min$. I profili valgono fino a 200 m.'
  en: Below $z_min$ every quantity, $c_t$ included, takes its value at $z_min$. The profiles hold up to 200 m.
site.assumption.sectors:
  it: 'Ogni settore descrive il terreno fino a 1 km dal sito e, per le classi A e B, almeno fino a 20 volte l’altezza della costruzione. La classe più gravosa vale per tutte le direzioni del vento.'
  en: 'Each sector describes the ground out to 1 km from the site and, for classes A and B, to at least 20 times the construction’s height. The most severe class holds for every wind direction.'
site.assumption.level:
  it: 'Il terreno è pianeggiante: il sito non è presso la sommità di un rilievo isolato né in una valle che incanala il vento.'
  en: 'The ground is level: the site is neither near the top of an isolated hill or slope, nor in a valley that channels the wind.'
site.assumption.feature:
  it: Il rilievo è isolato e il vento lo attraversa nel verso delle $x$ crescenti; $c_t$ è calcolato secondo EN 1991-1-4, Appendice A.3, solo per tale verso.
  en: The feature is isolated and the wind crosses it towards rising $x$; $c_t$ is computed by EN 1991-1-4 Annex A.3, for that direction alone.
site.assumption.limits:
  it: Un sito che cade esattamente su un limite del diagramma di esposizione è assegnato alla fascia più vicina alla costa o più bassa (convenzione).
  en: A site exactly on a limit of the exposure chart takes the band nearer the coast, or the lower one (convention).
site.assumption.ntc:
  it: 'Le NTC 2018 non forniscono $v_m$, $I_v$ e $L_v$, né $c_r$ per periodi di ritorno inferiori a 5 anni: per tali grandezze si seguono le istruzioni CNR-DT 207.'
  en: 'NTC 2018 gives no $v_m$, $I_v$ or $L_v$, and no $c_r$ under 5 years: these follow CNR-DT 207.'
site.not_assessed.direction:
  it: Variazione del vento con la direzione e con la stagione.
  en: The variation of the wind with direction and season.
site.not_assessed.storms:
  it: Fenomeni locali, quali raffiche temporalesche e trombe d’aria.
  en: Local storms, such as downbursts and tornadoes.
site.not_assessed.neighbours:
  it: Interferenza delle costruzioni vicine.
  en: Interference from neighbouring constructions.

warning.shore_class:
  it: 'Il sito dista {distance} dal mare, ma è assegnato alla classe di rugosità {roughness_class}. **Entro 2 km dal mare il terreno è in classe D**: la pressione può essere sottostimata.'
  en: 'The site is {distance} from the sea but has roughness class {roughness_class}. **Land within 2 km of the sea is of class D**: the pressure may be too low.'
warning.thirty_km:
  it: A {distance} dalla costa la categoria è {category}, poiché il testo delle NTC pone il limite a 40 km. I programmi che lo pongono a 30 km danno la categoria {other}, meno cautelativa.
  en: At {distance} from the coast the category is {category}, since the text of NTC puts the limit at 40 km. Programs that put it at 30 km give category {other}, which is less safe.
warning.open_sea:
  it: 'Il sito è in mare, a {distance} dalla costa, ma è assegnato alla zona {zone}. Il mare aperto ricade in zona 9: verificare la zona.'
  en: 'The site is at sea, {distance} from the coast, but is in zone {zone}. The open sea is zone 9: check the zone.'
warning.category_differs:
  it: 'La categoria di esposizione imposta, {category}, differisce da quella che risulta dai dati del sito, {charted}.'
  en: The given exposure category, {category}, is not the one that the chart gives for this site, {charted}.
warning.local_velocity:
  it: 'La velocità base di {v_b} è imposta dal progettista, in luogo del valore della zonazione, {mapped}.'
  en: The base velocity of {v_b} is the designer’s, in place of the map’s {mapped}.
warning.local_velocity_lower:
  it: 'La velocità base imposta, {v_b}, è **inferiore a quella della zonazione**, {mapped}: va giustificata con dati documentati.'
  en: 'The given base velocity of {v_b} is **below the map’s** {mapped}: it needs documented data to justify it.'
warning.local_velocity_unchecked:
  it: 'La velocità base di {v_b} è imposta dal progettista e non è confrontata con la zonazione, poiché manca la zona o l’altitudine.'
  en: The base velocity of {v_b} is the designer’s, and is not compared with the map, since the zone or the altitude is not given.
warning.above_the_map:
  it: 'Oltre i 1500 m di altitudine occorrono dati locali. La velocità base di {v_b} è imposta dal progettista e non è inferiore al valore a 1500 m, {mapped}.'
  en: Above 1500 m local data are needed. The base velocity of {v_b} is the designer’s, and is not below the value at 1500 m, {mapped}.
warning.shorter_period:
  it: 'Il periodo di ritorno di {T_R} è inferiore a {least} anni: è ammesso **solo per elementi non strutturali**, con la motivazione riportata tra i dati.'
  en: 'The return period of {T_R} is under {least} years: it is allowed **only for non-structural elements**, for the reason stated among the inputs.'
warning.period_under_usual:
  it: 'Il periodo di ritorno di {T_R} è inferiore a quello ordinario di 50 anni. Per le fasi transitorie occorrono almeno 5 anni se durano fino a tre mesi, e almeno 10 anni se durano fino a un anno.'
  en: The return period of {T_R} is under the usual 50 years. A temporary state needs at least 5 years if it lasts up to three months, and 10 years up to a year.
warning.thin_air:
  it: 'La densità dell’aria imposta, {rho}, è inferiore al valore convenzionale di 1,25 kg/m³ e riduce le pressioni.'
  en: The given air density of {rho} is below the conventional 1.25 kg/m³, and lowers the pressures.
