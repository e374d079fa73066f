# The classical models.
quantity.models.x:
  it: "Posizione longitudinale del primo punto"
  en: "Along-wind position of the first point"
quantity.models.y:
  it: "Posizione laterale del primo punto"
  en: "Lateral position of the first point"
quantity.models.z:
  it: "Altezza sul suolo"
  en: "Height above the ground"
quantity.models.x_second:
  it: "Posizione longitudinale del secondo punto"
  en: "Along-wind position of the second point"
quantity.models.y_second:
  it: "Posizione laterale del secondo punto"
  en: "Lateral position of the second point"
quantity.models.z_second:
  it: "Altezza del secondo punto"
  en: "Height of the second point"
quantity.models.dx:
  it: "Distanza longitudinale"
  en: "Separation along the wind"
quantity.models.dy:
  it: "Distanza laterale"
  en: "Lateral separation"
quantity.models.dz:
  it: "Distanza verticale"
  en: "Vertical separation"
quantity.models.n:
  it: "Frequenza"
  en: "Frequency"
quantity.models.case:
  it: "Caso del vento nel sito"
  en: "Case of the site’s wind"
value.models.case.design:
  it: "progetto"
  en: "design"
value.models.case.habitability:
  it: "abitabilità"
  en: "habitability"
value.models.case.aeroelastic:
  it: "aeroelastico"
  en: "aeroelastic"
quantity.models.u_star:
  it: "Velocità di attrito"
  en: "Friction velocity"
quantity.models.reduced:
  it: "Spettro normalizzato, $n$·$S_j$/$sigma_j^2$"
  en: "Normalised spectrum, $n$·$S_j$/$sigma_j^2$"
quantity.models.S:
  it: "Densità spettrale di potenza"
  en: "Power spectral density"
quantity.models.S_second:
  it: "Densità spettrale di potenza nel secondo punto"
  en: "Power spectral density at the second point"
quantity.models.cross:
  it: "Densità spettrale incrociata"
  en: "Cross-spectral density"
quantity.models.I_u:
  it: "Intensità di turbolenza longitudinale"
  en: "Along-wind turbulence intensity"
quantity.models.sigma_u:
  it: "Deviazione standard longitudinale"
  en: "Along-wind standard deviation"
quantity.models.T_u:
  it: "Scala temporale della componente $u$"
  en: "Time scale of component $u$"
quantity.models.xL_u:
  it: "Scala integrale della componente $u$ lungo $x$"
  en: "Integral scale of component $u$ along $x$"
quantity.models.yL_u:
  it: "Scala integrale della componente $u$ lungo $y$"
  en: "Integral scale of component $u$ along $y$"
quantity.models.zL_u:
  it: "Scala integrale della componente $u$ lungo $z$"
  en: "Integral scale of component $u$ along $z$"
quantity.models.I_v:
  it: "Intensità di turbolenza laterale"
  en: "Lateral turbulence intensity"
quantity.models.sigma_v:
  it: "Deviazione standard laterale"
  en: "Lateral standard deviation"
quantity.models.T_v:
  it: "Scala temporale della componente $v$"
  en: "Time scale of component $v$"
quantity.models.xL_v:
  it: "Scala integrale della componente $v$ lungo $x$"
  en: "Integral scale of component $v$ along $x$"
quantity.models.yL_v:
  it: "Scala integrale della componente $v$ lungo $y$"
  en: "Integral scale of component $v$ along $y$"
quantity.models.zL_v:
  it: "Scala integrale della componente $v$ lungo $z$"
  en: "Integral scale of component $v$ along $z$"
quantity.models.I_w:
  it: "Intensità di turbolenza verticale"
  en: "Vertical turbulence intensity"
quantity.models.sigma_w:
  it: "Deviazione standard verticale"
  en: "Vertical standard deviation"
quantity.models.T_w:
  it: "Scala temporale della componente $w$"
  en: "Time scale of component $w$"
quantity.models.xL_w:
  it: "Scala integrale della componente $w$ lungo $x$"
  en: "Integral scale of component $w$ along $x$"
quantity.models.yL_w:
  it: "Scala integrale della componente $w$ lungo $y$"
  en: "Integral scale of component $w$ along $y$"
quantity.models.zL_w:
  it: "Scala integrale della componente $w$ lungo $z$"
  en: "Integral scale of component $w$ along $z$"
quantity.models.ksce_category:
  it: "Categoria KSCE"
  en: "KSCE category"
quantity.models.ksce_category_ref:
  it: "Categoria KSCE, dove è data la velocità"
  en: "KSCE category, where the speed is given"
quantity.models.en_category:
  it: "Categoria EN 1991-1-4"
  en: "EN 1991-1-4 category"
quantity.models.en_category_ref:
  it: "Categoria EN 1991-1-4, dove è data la velocità"
  en: "EN 1991-1-4 category, where the speed is given"
quantity.models.gb_category:
  it: "Terreno GB 50009"
  en: "GB 50009 terrain"
quantity.models.gb_category_ref:
  it: "Terreno GB 50009, dove è data la velocità"
  en: "GB 50009 terrain, where the speed is given"
quantity.models.z_0:
  it: "Lunghezza di rugosità"
  en: "Roughness length"
quantity.models.z_0_ref:
  it: "Lunghezza di rugosità, dove è data la velocità"
  en: "Roughness length, where the speed is given"
quantity.models.z_min:
  it: "Altezza minima"
  en: "Minimum height"
quantity.models.z_min_ref:
  it: "Altezza minima, dove è data la velocità"
  en: "Minimum height, where the speed is given"
quantity.models.z_b:
  it: "Altezza minima"
  en: "Minimum height"
quantity.models.z_b_ref:
  it: "Altezza minima, dove è data la velocità"
  en: "Minimum height, where the speed is given"
quantity.models.alpha:
  it: "Esponente del profilo"
  en: "Exponent of the profile"
quantity.models.alpha_ref:
  it: "Esponente del profilo, dove è data la velocità"
  en: "Exponent of the profile, where the speed is given"
quantity.models.z_G:
  it: "Altezza di gradiente"
  en: "Gradient height"
quantity.models.z_G_ref:
  it: "Altezza di gradiente, dove è data la velocità"
  en: "Gradient height, where the speed is given"
quantity.models.I_10:
  it: "Intensità di turbolenza a 10 m"
  en: "Turbulence intensity at 10 m"
quantity.models.V_ref:
  it: "Velocità media di riferimento"
  en: "Reference mean speed"
quantity.models.z_ref:
  it: "Altezza della velocità di riferimento"
  en: "Height of the reference speed"
quantity.models.T_mean:
  it: "Tempo di media della velocità media"
  en: "Averaging time of the mean speed"
quantity.models.profile:
  it: "Modelli del profilo medio"
  en: "Models of the mean profile"
quantity.models.intensity:
  it: "Modelli dell’intensità"
  en: "Models of the intensity"
quantity.models.length_scale:
  it: "Modelli delle scale integrali"
  en: "Models of the integral scales"
quantity.models.gust_factor:
  it: "Modelli del fattore di raffica"
  en: "Models of the gust factor"
quantity.models.pulsation:
  it: "Modelli del coefficiente di pulsazione"
  en: "Models of the pulsation factor"
quantity.models.spectra:
  it: "Modelli degli spettri"
  en: "Models of the spectra"
quantity.models.coherence:
  it: "Modelli della coerenza"
  en: "Models of the coherence"
quantity.models.pressure:
  it: "Calcolo della pressione"
  en: "Pressure wanted"
quantity.models.match_variance:
  it: "Spettri riportati alla varianza dell’intensità"
  en: "Spectra scaled to the variance of the intensity"
quantity.models.u_star_ref:
  it: "Velocità di attrito, dove è data la velocità"
  en: "Friction velocity, where the speed is given"
quantity.models.V_b:
  it: "Velocità base, a 10 m in categoria II"
  en: "Basic speed, at 10 m in category II"
quantity.models.V_G:
  it: "Velocità di gradiente"
  en: "Gradient speed"
quantity.models.C_t:
  it: "Coefficiente di correzione per terreno e altezza"
  en: "Correction for terrain and height"
quantity.models.V:
  it: "Velocità media"
  en: "Mean speed"
quantity.models.z_10:
  it: "Altezza convenzionale di 10 m"
  en: "Standard height of 10 m"
quantity.models.V_10:
  it: "Velocità media a 10 m nel sito"
  en: "Mean speed at 10 m over the site"
quantity.models.K:
  it: "Coefficiente di attrito del suolo"
  en: "Surface drag coefficient"
quantity.models.beta:
  it: "Rapporto $sigma_u^2$/$u_*^2$"
  en: "Ratio $sigma_u^2$/$u_*^2$"
quantity.models.I:
  it: "Intensità di turbolenza"
  en: "Turbulence intensity"
quantity.models.sigma:
  it: "Deviazione standard"
  en: "Standard deviation"
quantity.models.L:
  it: "Scala integrale"
  en: "Integral scale"
quantity.models.T:
  it: "Scala temporale"
  en: "Time scale"
quantity.models.tau:
  it: "Ritardo"
  en: "Time lag"
quantity.models.rho_lag:
  it: "Autocorrelazione, in prima approssimazione"
  en: "Autocorrelation, to a first approximation"
quantity.models.rho_pair:
  it: "Correlazione tra i due punti, in prima approssimazione"
  en: "Correlation between the two points, to a first approximation"
quantity.models.g:
  it: "Coefficiente di picco"
  en: "Peak factor"
quantity.models.G:
  it: "Fattore di raffica"
  en: "Gust factor"
quantity.models.V_peak:
  it: "Velocità di picco"
  en: "Peak speed"
quantity.models.gamma_air:
  it: "Peso specifico dell’aria"
  en: "Unit weight of the air"
quantity.models.W:
  it: "Pressione cinetica media"
  en: "Mean velocity pressure"
quantity.models.W_rounded:
  it: "Pressione cinetica media, con l’arrotondamento della norma cinese"
  en: "Mean velocity pressure, as the Chinese code rounds it"
quantity.models.sigma_W:
  it: "Deviazione standard della pressione, linearizzata"
  en: "Standard deviation of the pressure, linearised"
quantity.models.S_W:
  it: "Densità spettrale della pressione"
  en: "Spectral density of the pressure"
quantity.models.S_W_unit:
  it: "Rapporto $S_W$/$sigma_W^2$ con lo spettro di Davenport"
  en: "Ratio $S_W$/$sigma_W^2$ with Davenport’s spectrum"
quantity.models.mu:
  it: "Coefficiente di picco della pressione"
  en: "Peak (assurance) factor of the pressure"
quantity.models.mu_f:
  it: "Coefficiente di pulsazione"
  en: "Pulsation factor"
quantity.models.X:
  it: "Frequenza ridotta, indipendente dall’altezza"
  en: "Reduced frequency, the same at every height"
quantity.models.f:
  it: "Frequenza ridotta con l’altezza"
  en: "Frequency reduced by the height"
quantity.models.q:
  it: "Frequenza ridotta con la scala integrale"
  en: "Frequency reduced by the integral scale"
quantity.models.shape:
  it: "Spettro adimensionale, $n$·$S_j$/$u_*^2$"
  en: "Dimensionless spectrum, $n$·$S_j$/$u_*^2$"
quantity.models.integral:
  it: "Integrale dello spettro, in unità di $u_*^2$"
  en: "Integral of the spectrum, in units of $u_*^2$"
quantity.models.sigma_own:
  it: "Deviazione standard propria dello spettro"
  en: "The spectrum’s own standard deviation"
quantity.models.ds:
  it: "Distanza tra i punti"
  en: "Distance between the points"
quantity.models.across:
  it: "Punti in un piano normale al vento"
  en: "Points in a plane normal to the wind"
quantity.models.axis:
  it: "Asse lungo il quale sono allineati i punti"
  en: "Axis along which the points lie"
quantity.models.z_m:
  it: "Altezza media dei due punti"
  en: "Mean height of the two points"
quantity.models.V_second:
  it: "Velocità media nel secondo punto"
  en: "Mean speed at the second point"
quantity.models.V_m:
  it: "Media delle velocità nei due punti"
  en: "Average of the speeds at the two points"
quantity.models.C:
  it: "Coefficiente di decadimento"
  en: "Decay constant"
quantity.models.C_y:
  it: "Coefficiente di decadimento laterale"
  en: "Lateral decay constant"
quantity.models.C_z:
  it: "Coefficiente di decadimento verticale"
  en: "Vertical decay constant"
quantity.models.kappa:
  it: "Numero d’onda modificato"
  en: "Modified wave number"
quantity.models.Co:
  it: "Co-spettro normalizzato (radice della coerenza)"
  en: "Normalised co-spectrum (the root-coherence)"

source.ksce:
  it: "KSCE (2006), linee guida coreane per i ponti strallati e sospesi in acciaio, con il commentario."
  en: "KSCE (2006), Korean guidelines for steel cable-supported bridges, with their commentary."
source.ksce_commentary:
  it: "KSCE (2006), commentario delle linee guida coreane per i ponti strallati e sospesi in acciaio. I numeri citati sono quelli delle sue equazioni."
  en: "KSCE (2006), commentary to the Korean guidelines for steel cable-supported bridges. The numbers cited are those of its equations."
source.ksce_commentary.short:
  it: "KSCE 2006, commentario"
  en: "KSCE 2006, commentary"
source.strommen:
  it: "Strømmen (2010): intensità, scale, spettri di Kaimal e coefficienti di decadimento."
  en: "Strømmen (2010): intensities, scales, Kaimal’s spectra and decay constants."
source.gb_2012:
  it: "GB 50009-2012, norma cinese sui carichi degli edifici."
  en: "GB 50009-2012, the Chinese load code for buildings."
source.gb_2001:
  it: "GB 50009-2001, norma cinese sui carichi degli edifici. I parametri dei terreni **non sono confermati**."
  en: "GB 50009-2001, the Chinese load code for buildings. The parameters of its terrains are **unconfirmed**."
source.gb_type:
  it: "Intensità riferita all’altezza di gradiente, insegnata come implicita nella GB 50009. Non è un valore di norma; l’attribuzione alle raccomandazioni AIJ **non è confermata**."
  en: "Intensity referred to the gradient height, taught as implicit in GB 50009. It is not a code value; its attribution to the AIJ recommendations is **unconfirmed**."
source.chinese_guide:
  it: "Guida cinese per il progetto al vento dei ponti stradali (1996)."
  en: "Chinese guide to the wind-resistant design of highway bridges (1996)."
source.chinese_practice:
  it: "Valori d’uso in Cina: fattori di raffica fissi, peso specifico dell’aria, pressione arrotondata."
  en: "Values in Chinese use: fixed gust factors, the unit weight of air, the rounded pressure."
source.aij:
  it: "Scala integrale ricavata dai numeri di un esempio pubblicato. L’attribuzione alle raccomandazioni giapponesi AIJ **non è confermata**."
  en: "Integral scale identified from the numbers of a published example. Its attribution to the Japanese AIJ recommendations is **unconfirmed**."
source.davenport:
  it: "Davenport (1961): spettro longitudinale e coefficienti di decadimento."
  en: "Davenport (1961): along-wind spectrum and decay constants."
source.harris:
  it: "Harris (1970): spettro longitudinale."
  en: "Harris (1970): along-wind spectrum."
source.kaimal:
  it: "Kaimal (1972) e Simiu (1974): spettri longitudinale e laterale."
  en: "Kaimal (1972) and Simiu (1974): along-wind and lateral spectra."
source.lumley_panofsky:
  it: "Lumley e Panofsky (1964): spettro verticale."
  en: "Lumley and Panofsky (1964): vertical spectrum."
source.von_karman:
  it: "von Kármán (1948): spettri della turbolenza isotropa."
  en: "von Kármán (1948): spectra of isotropic turbulence."
source.krenk:
  it: "Krenk (1995): co-spettro normalizzato longitudinale."
  en: "Krenk (1995): normalised along-wind co-spectrum."

source.gb_type.short:
  it: "tipo GB 50009"
  en: "GB 50009-type"
source.aij.short:
  it: "tipo AIJ"
  en: "AIJ-type"
source.chinese_guide.short:
  it: "Guida cinese 1996"
  en: "Chinese guide 1996"
source.chinese_practice.short:
  it: "Prassi cinese"
  en: "Chinese practice"

model.log: &log
  it: "legge logaritmica"
  en: "log law"
model.power: &power
  it: "legge di potenza"
  en: "power law"
model.chinese_guide: &chinese_guide
  it: "guida cinese 1996"
  en: "Chinese guide 1996"
model.intensity: &intensity
  it: "dall’intensità"
  en: "from the intensity"
model.chinese: &chinese
  it: "valori fissi cinesi"
  en: "fixed Chinese values"
model.AIJ-type: &aij
  it: "tipo AIJ"
  en: "AIJ-type"
model.GB 50009-type: &gradient
  it: "tipo GB 50009"
  en: "GB 50009-type"
model.exp(C): &exponential
  it: "esponenziale, $C$ assegnato"
  en: "exponential, given $C$"
model.exp(Cy, Cz): &two_directions
  it: "due direzioni, $C$ assegnati"
  en: "two directions, given $C$"
value.models.profile.log: *log
value.models.profile.power: *power
value.models.profile.ksce: &ksce {it: KSCE, en: KSCE}
value.models.profile.en: {it: EN 1991-1-4, en: EN 1991-1-4}
value.models.intensity.simiu: &simiu {it: Simiu, en: Simiu}
value.models.intensity.ksce: *ksce
value.models.intensity.strommen: &strommen {it: Strømmen, en: Strømmen}
value.models.intensity.gradient: *gradient
value.models.intensity.gb_2012: {it: GB 50009-2012, en: GB 50009-2012}
value.models.intensity.chinese_guide: *chinese_guide
value.models.length_scale.strommen: *strommen
value.models.length_scale.aij: *aij
value.models.gust_factor.intensity: *intensity
value.models.gust_factor.chinese: *chinese
value.models.pulsation.intensity: *intensity
value.models.pulsation.davenport: &davenport {it: Davenport, en: Davenport}
value.models.pulsation.gb_2001: {it: GB 50009-2001, en: GB 50009-2001}
value.models.spectra.davenport: *davenport
value.models.spectra.harris: {it: Harris, en: Harris}
value.models.spectra.kaimal: {it: Kaimal–Simiu, en: Kaimal–Simiu}
value.models.spectra.lumley_panofsky: {it: Lumley–Panofsky, en: Lumley–Panofsky}
value.models.spectra.strommen: *strommen
value.models.spectra.von_karman: {it: von Kármán, en: von Kármán}
value.models.coherence.davenport: *davenport
value.models.coherence.simiu: *simiu
value.models.coherence.strommen: *strommen
value.models.coherence.krenk: {it: Krenk, en: Krenk}
value.models.coherence.exponential: *exponential
value.models.coherence.two_directions: *two_directions

warning.models.recalled_en:
  it: "Le altezze minime $z_min$ delle categorie EN 1991-1-4 **non sono confermate** sul testo della norma: vanno controllate."
  en: "The minimum heights $z_min$ of the EN 1991-1-4 categories are **unconfirmed** against the standard’s text: check them."
warning.models.recalled_gb_2001:
  it: "Esponenti e altezze di gradiente della GB 50009-2001 **non sono confermati** sul testo della norma: vanno controllati."
  en: "The exponents and gradient heights of GB 50009-2001 are **unconfirmed** against the code’s text: check them."
warning.models.recalled_aij:
  it: "La scala integrale «tipo AIJ» è ricavata dai numeri di un esempio pubblicato. L’attribuzione alle raccomandazioni AIJ e il campo di validità **non sono confermati**."
  en: "The “AIJ-type” integral scale is identified from the numbers of a published example. Its attribution to the AIJ recommendations and its range of validity are **unconfirmed**."
warning.models.gradient_form:
  it: "L’intensità «tipo GB 50009» non è un valore di norma e la sua origine **non è confermata**: a 10 m nel terreno B supera di circa la metà quella della GB 50009-2012."
  en: "The “GB 50009-type” intensity is not a code value, and its origin is **unconfirmed**: at 10 m in terrain B it is about half as large again as that of GB 50009-2012."
warning.models.code_time:
  it: "La velocità data è mediata su {T}, ma questi modelli sono definiti per la media su 10 minuti: {models}. Nessuna conversione è stata applicata."
  en: "The given speed is a mean over {T}, but these models are defined for the 10-minute mean: {models}. No conversion has been applied."
warning.models.ksce_low_reference:
  it: "La velocità è data a {z_ref}, sotto l’altezza minima KSCE $z_b$ = {z_b}. Il coefficiente $C_t$ non tiene conto di $z_b$, quindi il profilo KSCE non ripassa per la velocità data, ma la supera."
  en: "The speed is given at {z_ref}, below the KSCE minimum height $z_b$ = {z_b}. The factor $C_t$ takes no account of $z_b$, so the KSCE profile does not return the given speed but exceeds it."
warning.models.held_at_ten_metres:
  it: "Il profilo KSCE è costante sotto $z_b$ = {z_b}, quindi $V_10$ è la velocità a quell’altezza. La velocità di attrito che ne deriva, e con essa la varianza propria degli spettri, è sovrastimata."
  en: "The KSCE profile is constant below $z_b$ = {z_b}, so $V_10$ is the speed at that height. The friction velocity derived from it, and with it the spectra’s own variance, is overestimated."
warning.models.durst_terrain:
  it: "Conversione «{name}»: i rapporti di Durst valgono solo in terreno aperto, e $z_0$ = {z_0} non lo è secondo il commentario ASCE 7-05. Usare la formula di Simiu."
  en: "Conversion “{name}”: Durst’s ratios hold in open terrain only, which $z_0$ = {z_0} is not by the ASCE 7-05 Commentary. Use Simiu’s formula."
warning.models.topography:
  it: "I modelli classici valgono su terreno pianeggiante: la loro velocità è ricavata dal sito senza il coefficiente di topografia."
  en: "The classical models hold over level ground: their speed is taken from the site without its topography factor."
warning.models.profile_en:
  it: "Il profilo EN 1991-1-4 vale fino a 200 m. Altezze alle quali non è valutato: {count}."
  en: "The EN 1991-1-4 profile holds up to 200 m. Heights at which it is not assessed: {count}."
warning.models.intensity_ksce:
  it: "L’intensità KSCE vale sotto i 100 m. Altezze alle quali non è valutata, con quanto ne dipende: {count}."
  en: "The KSCE intensity holds below 100 m. Heights at which it, and what rests on it, is not assessed: {count}."
warning.models.intensity_gradient:
  it: "L’intensità «tipo GB 50009» vale fino all’altezza di gradiente. Altezze alle quali non è valutata, con quanto ne dipende: {count}."
  en: "The “GB 50009-type” intensity holds up to the gradient height. Heights at which it, and what rests on it, is not assessed: {count}."
warning.models.length_scale:
  it: "Le scale integrali classiche valgono da 10 m in su. Altezze alle quali non sono valutate, con quanto ne dipende: {count}."
  en: "The classical integral scales hold from 10 m upwards. Heights at which they, and what rests on them, are not assessed: {count}."
warning.models.log_layer:
  it: "Un modello dello strato logaritmico è usato a {z}, oltre {limit} m (soglia del programma): è un’estrapolazione."
  en: "A model of the logarithmic layer is used at {z}, above {limit} m (the program’s own threshold): this is an extrapolation."
warning.models.high_intensity:
  it: "A {z} l’intensità è $I_u$ = {I_u}. I modelli classici presuppongono fluttuazioni piccole rispetto alla media: così vicino al suolo i risultati non sono affidabili."
  en: "At {z} the intensity is $I_u$ = {I_u}. The classical models assume that the fluctuation is small beside the mean: so near the ground their results are not reliable."
warning.models.along_wind:
  it: "I punti della coppia «{pair}» distano {dx} lungo il vento. I modelli di coerenza in due direzioni e di Krenk valgono solo per punti trasversali al vento, e per questa coppia non sono valutati."
  en: "The points of the pair “{pair}” are {dx} apart along the wind. The two-direction and Krenk models of coherence hold only for points across the wind, and are not assessed for this pair."

models.title:
  it: "Modelli classici"
  en: "Classical models"
models.introduction:
  it: "Dove sono richiesti più modelli di una grandezza, il primo che la fornisce è **adottato** per le grandezze successive. Il calcolo è svolto per esteso a $z$ = {z}. In tabella un trattino indica un valore che il modello non dà, o che è fuori dal suo campo."
  en: "Where several models of a quantity are asked for, the first that gives it is **adopted** for the quantities that follow. The height worked in full is $z$ = {z}. A dash in a table is a value that the model does not give, or that is outside its range."
models.assumption:
  it: "I modelli classici valgono per venti forti su terreno pianeggiante e omogeneo. Le formule provengono da testi didattici e da altre fonti pubbliche, non dagli originali; gli anni sono quelli delle citazioni d’uso, non verificati."
  en: "The classical models hold for strong winds over level, homogeneous ground. Their formulas come from teaching texts and other public sources, not from the originals; the years are those of the customary citations, unconfirmed."
models.assumption.tables:
  it: "Le tabelle dei tempi di media e di $beta$ sono interpolate linearmente in ln $t$ e in ln $z_0$ (convenzione) e non sono mai estrapolate."
  en: "The tables of averaging times and of $beta$ are read linearly in ln $t$ and ln $z_0$ (a convention), and are never extrapolated."
models.out_of_range:
  it: "Non valutato: nessuna altezza è nel campo di validità del modello."
  en: "Not assessed: no height lies within the model’s range."
models.no_coherence:
  it: "Non valutata: nessuno dei modelli richiesti vale per queste coppie e componenti."
  en: "Not assessed: none of the models asked for holds for these pairs and components."
models.conversion:
  it: "Conversione"
  en: "Conversion"
models.conversions:
  it: "Tempi di media"
  en: "Averaging times"
models.conversions.text:
  it: "$r$ è il rapporto tra la velocità di picco mediata su $t$ e la media oraria. I rapporti di Durst valgono solo a 10 m in terreno aperto; la formula di Simiu vale in tutto lo strato logaritmico. I due metodi differiscono di qualche punto percentuale e non sono intercambiabili."
  en: "$r$ is the ratio of the peak speed averaged over $t$ to the hourly mean. Durst’s ratios hold only at 10 m in open terrain; Simiu’s formula holds throughout the logarithmic layer. The two methods differ by a few per cent and are not interchangeable."
models.conversions.one:
  it: "{name}: {speed} da {start} a {end}, secondo {method}"
  en: "{name}: {speed} from {start} to {end}, by {method}"
models.conversions.table:
  it: "Velocità convertite dal tempo di media $t_1$ a $t_2$"
  en: "Speeds converted from the averaging time $t_1$ to $t_2$"
models.conversions.figure:
  it: "Velocità in funzione del tempo di media, secondo i due metodi"
  en: "Speed against averaging time, by the two methods"
models.terrain:
  it: "Velocità di riferimento e terreno"
  en: "Reference speed and terrain"
models.terrain.from_site:
  it: "La velocità è ricavata dal vento nel sito (caso: {case}, $T_R$ = {T_R}), a 10 m, senza altezza minima né coefficiente di topografia."
  en: "The speed is derived from the site’s wind in the {case} case ($T_R$ = {T_R}), at 10 m, with no minimum height and no topography factor."
models.terrain.speed:
  it: "$V_ref$ = {V} è la media su {T} a $z_ref$ = {z}, {where}."
  en: "$V_ref$ = {V} is the mean over {T} at $z_ref$ = {z}, {where}."
models.terrain.same:
  it: "sul terreno del sito"
  en: "over the terrain of the site"
models.terrain.other:
  it: "su un altro terreno, i cui parametri hanno il pedice «ref»"
  en: "over another terrain, whose parameters have the subscript “ref”"
models.terrain.column:
  it: "Terreno"
  en: "Terrain"
models.terrain.of_0:
  it: "del sito"
  en: "of the site"
models.terrain.of_1:
  it: "di riferimento"
  en: "of reference"
models.terrain.given:
  it: "dato di progetto"
  en: "given"
models.terrain.site:
  it: "categoria di esposizione"
  en: "exposure category"
models.terrain.category:
  it: "{code}, categoria {category}"
  en: "{code}, category {category}"
models.terrain.recalled:
  it: ", da confermare"
  en: ", to be confirmed"
models.profile:
  it: "Velocità media"
  en: "Mean speed"
models.intensity:
  it: "Intensità di turbolenza e deviazioni standard"
  en: "Turbulence intensities and standard deviations"
models.gusts:
  it: "Raffica e pressione"
  en: "Gusts and pressure"
models.gusts.envelope:
  it: "I picchi alle diverse altezze non sono simultanei: $G$·$V$ è un inviluppo, non un profilo. Questi valori non sostituiscono la pressione cinetica di picco di una norma."
  en: "Peaks at different heights are not simultaneous: $G$·$V$ is an envelope and not a profile. These values do not replace a code’s peak velocity pressure."
models.scales:
  it: "Scale integrali e temporali"
  en: "Length and time scales"
models.scales.text:
  it: "Le altre scale sono frazioni di $^xL_u$: $^yL_u$ 1/3; $^zL_u$, $^xL_v$ e $^yL_v$ 1/4; $^zL_v$ e $^xL_w$ 1/12; $^yL_w$ e $^zL_w$ 1/16. Valgono su terreno omogeneo, da 10 m in su."
  en: "The other scales are fractions of $^xL_u$: $^yL_u$ 1/3; $^zL_u$, $^xL_v$ and $^yL_v$ 1/4; $^zL_v$ and $^xL_w$ 1/12; $^yL_w$ and $^zL_w$ 1/16. They hold over homogeneous terrain, from 10 m upwards."
models.of_component:
  it: "{model}, componente {component}"
  en: "{model}, component {component}"
models.spectra.text:
  it: "Gli spettri sono monolateri e per unità di frequenza in Hz. Per riferirli alla pulsazione, in rad/s, si dividono per 2π; uno spettro bilatero vale la metà. Ogni formula è svolta una volta, a $n$ = {n}."
  en: "The spectra are one-sided and per Hz. Divide by 2π to have them per rad/s; a two-sided spectrum is half as large. Each formula is worked once, at $n$ = {n}."
models.spectra.own:
  it: "Gli spettri riferiti a $u_*$ fissano da sé la propria varianza, che può differire da quella dell’intensità adottata. Le loro densità spettrali usano la varianza **propria**."
  en: "The spectra that are referred to $u_*$ fix their own variance, which may differ from that of the adopted intensity. Their spectral densities use their **own** variance."
models.spectra.matched:
  it: "Gli spettri riferiti a $u_*$ fissano da sé la propria varianza. Come richiesto, le loro densità spettrali sono **riportate** alla varianza dell’intensità adottata."
  en: "The spectra that are referred to $u_*$ fix their own variance. As asked, their spectral densities are **scaled** to the variance of the adopted intensity."
models.pressure_spectrum:
  it: "Spettro della pressione"
  en: "Spectrum of the pressure"
models.coherence.text:
  it: "$Co$ è il co-spettro normalizzato, cioè la radice della coerenza quando si trascura la fase. I coefficienti di decadimento variano molto da un autore all’altro. I modelli esponenziali danno 1 a frequenza nulla per qualunque distanza e non sono mai negativi. L’apice indica il secondo punto. Il calcolo è svolto per la coppia «{pair}» a $n$ = {n}."
  en: "$Co$ is the normalised co-spectrum: the root-coherence with its phase neglected, and not its square. The decay constants scatter widely. The exponential models give 1 at zero frequency for any distance, and are never negative. A prime marks the second point. The pair “{pair}” is worked at $n$ = {n}."
models.table.terrain:
  it: "Parametri del terreno usati dai modelli"
  en: "Terrain parameters that the models use"
models.table.intensity:
  it: "Velocità media, intensità e deviazioni standard ({models})"
  en: "Mean speed, intensities and standard deviations ({models})"
models.table.gusts:
  it: "Raffica e pressione ({models})"
  en: "Gusts and pressure ({models})"
models.table.scales:
  it: "Scale integrali e temporali ({models})"
  en: "Length and time scales ({models})"
models.table.correlation:
  it: "Autocorrelazione delle tre componenti"
  en: "Autocorrelation of the three components"
models.table.variances:
  it: "Deviazione standard propria di ogni spettro, accanto a quella adottata a $z$ = {z}"
  en: "Each spectrum’s own standard deviation, beside that adopted at $z$ = {z}"
models.table.spectra:
  it: "Spettri adottati ({models})"
  en: "Adopted spectra ({models})"
models.table.other_spectra:
  it: "Densità spettrali degli altri modelli"
  en: "Spectral densities of the other models"
models.table.decay:
  it: "Coefficienti di decadimento"
  en: "Decay constants"
models.table.pairs:
  it: "Coppie di punti, con la correlazione di quelle allineate lungo un asse"
  en: "Pairs of points, with the correlation of those that lie along one axis"
models.table.coherence:
  it: "Co-spettro normalizzato e densità spettrale incrociata ({models})"
  en: "Normalised co-spectrum and cross-spectral density ({models})"
models.table.digits:
  it: ", a {digits} cifre significative"
  en: ", to {digits} significant digits"
models.summary.case:
  it: "Caso del vento nel sito: **{case}**, con $T_R$ = {T_R}."
  en: "Case of the site’s wind: **{case}**, with $T_R$ = {T_R}."
models.table.summary:
  it: "Vento medio su {T} e turbolenza ({models})"
  en: "Mean wind over {T}, and turbulence ({models})"
models.figure.profiles:
  it: "Profili dei modelli adottati"
  en: "Profiles of the adopted models"
models.figure.correlation:
  it: "Autocorrelazione in funzione del ritardo, a $z$ = {z}"
  en: "Autocorrelation against lag, at $z$ = {z}"
