# Measured wind.

# Sources
source.gumbel:
  it: "Gumbel (1958), Statistics of Extremes."
  en: "Gumbel (1958), Statistics of Extremes."
source.gumbel.known:
  it: "Fonte nota attraverso la letteratura successiva. L’originale non è stato consultato."
  en: "Known through the later literature. The original was not consulted."
source.gringorten:
  it: "Gringorten (1963), A plotting rule for extreme probability paper."
  en: "Gringorten (1963), A plotting rule for extreme probability paper."
source.gringorten.known:
  it: "Fonte nota attraverso la letteratura successiva. L’originale non è stato consultato."
  en: "Known through the later literature. The original was not consulted."
source.jenkinson:
  it: "Jenkinson (1955), distribuzione generalizzata dei valori estremi."
  en: "Jenkinson (1955), the generalised extreme value distribution."
source.jenkinson.known:
  it: "Fonte nota attraverso la letteratura successiva. L’originale non è stato consultato."
  en: "Known through the later literature. The original was not consulted."
source.weibull:
  it: "Weibull (1951), con la legge di Rayleigh come caso particolare."
  en: "Weibull (1951), with Rayleigh’s law as a special case."
source.weibull.known:
  it: "Fonte nota attraverso la letteratura successiva. L’originale non è stato consultato."
  en: "Known through the later literature. The original was not consulted."
source.welch:
  it: "Welch (1967), stima degli spettri per media di segmenti, nella forma in cui la calcola SciPy."
  en: "Welch (1967), spectra by averaging segments, as SciPy computes them."
source.welch.known:
  it: "L’originale non è stato consultato."
  en: "The original was not consulted."
source.taylor:
  it: "Taylor (1938), ipotesi della turbolenza congelata."
  en: "Taylor (1938), the hypothesis of frozen turbulence."
source.taylor.known:
  it: "Fonte nota da testi didattici universitari. L’originale non è stato consultato."
  en: "Known through university teaching texts. The original was not consulted."

# Quantities
quantity.data.synthetic:
  it: Dati sintetici
  en: Synthetic data
quantity.data.sheet:
  it: Foglio di lavoro
  en: Worksheet
quantity.data.unit:
  it: Unità di misura delle velocità
  en: Unit of the speeds
quantity.data.time:
  it: Colonna dei tempi
  en: Column of the times
quantity.data.date_order:
  it: Ordine della data
  en: Order of the date
value.data.date_order.day_first:
  it: prima il giorno
  en: day first
value.data.date_order.month_first:
  it: prima il mese
  en: month first
quantity.data.gap_code:
  it: Codice di dato mancante
  en: Code for a missing value
quantity.data.year:
  it: Anno dei dati
  en: Year of the data
quantity.data.select_column:
  it: Colonna che distingue i sensori
  en: Column that tells the sensors apart
quantity.data.select_value:
  it: Sensore scelto
  en: Chosen sensor
quantity.extremes.column:
  it: Colonna delle velocità
  en: Column of the speeds
quantity.extremes.direction:
  it: Colonna delle direzioni
  en: Column of the directions
quantity.extremes.direction_unit:
  it: Unità di misura delle direzioni
  en: Unit of the directions
value.extremes.direction_unit.degrees:
  it: gradi
  en: degrees
value.extremes.direction_unit.tens:
  it: decine di gradi
  en: tens of degrees
value.extremes.direction_unit.tenths:
  it: decimi di grado
  en: tenths of a degree
value.extremes.direction_unit.radians:
  it: radianti
  en: radians
quantity.extremes.rows:
  it: Righe di dati lette
  en: Rows of data read
quantity.extremes.excluded_year:
  it: Anno escluso
  en: Year left out
quantity.extremes.min_coverage:
  it: Copertura minima di un anno
  en: Least coverage of a year
quantity.extremes.values:
  it: Dati validi dell’anno
  en: Valid values in the year
quantity.extremes.expected:
  it: Dati di un anno completo
  en: Values in a complete year
quantity.extremes.coverage:
  it: Copertura dell’anno
  en: Coverage of the year
quantity.extremes.kept:
  it: Anno utilizzato
  en: Year used
quantity.extremes.maximum:
  it: Massimo annuale misurato
  en: Annual maximum, as measured
quantity.extremes.z:
  it: Altezza dell’anemometro
  en: Height of the anemometer
quantity.extremes.z_0:
  it: Lunghezza di rugosità alla stazione
  en: Roughness length at the station
quantity.extremes.averaging_time:
  it: Tempo di media delle misure
  en: Averaging time of the measurements
quantity.extremes.reference_time:
  it: Tempo di media di riferimento
  en: Reference averaging time
quantity.extremes.averaging_method:
  it: Conversione del tempo di media
  en: Conversion of the averaging time
value.extremes.averaging_method.simiu:
  it: formula di Simiu
  en: Simiu’s formula
value.extremes.averaging_method.durst:
  it: rapporti di Durst
  en: Durst’s ratios
quantity.extremes.r_t:
  it: Rapporto tra la velocità misurata e la media oraria
  en: Ratio of the measured speed to the hourly mean
quantity.extremes.r_600:
  it: Rapporto tra la media su 10 minuti e la media oraria
  en: Ratio of the ten-minute mean to the hourly mean
quantity.extremes.k_t:
  it: Coefficiente di conversione alla media su 10 minuti
  en: Factor to the ten-minute mean
quantity.extremes.k_z:
  it: Coefficiente di conversione all’altezza e al terreno di riferimento
  en: Factor to the reference height and terrain
quantity.extremes.v_ref:
  it: Massimo annuale in condizioni di riferimento
  en: Annual maximum in reference conditions
quantity.extremes.N:
  it: Numero dei massimi annuali utilizzati
  en: Number of annual maxima used
quantity.extremes.assessed:
  it: Massimi sufficienti per l’analisi
  en: Enough maxima for a fit
quantity.extremes.m:
  it: Posizione del massimo in ordine crescente
  en: Rank of the maximum, from the lowest
quantity.extremes.F:
  it: Probabilità di non superamento
  en: Probability of not being exceeded
quantity.extremes.v_mean:
  it: Media dei massimi annuali
  en: Mean of the annual maxima
quantity.extremes.s:
  it: Deviazione standard dei massimi annuali
  en: Standard deviation of the annual maxima
quantity.extremes.location:
  it: Parametro di posizione
  en: Location parameter
quantity.extremes.scale:
  it: Parametro di scala
  en: Scale parameter
quantity.extremes.shape:
  it: Parametro di forma
  en: Shape parameter
quantity.extremes.T_R:
  it: Periodo di ritorno
  en: Return period
quantity.extremes.y:
  it: Variabile ridotta
  en: Reduced variate
quantity.extremes.v:
  it: Velocità associata al periodo di ritorno
  en: Return value of the speed
quantity.extremes.v_least:
  it: Minima tra le stime a 50 anni
  en: Lowest of the 50-year estimates
quantity.extremes.v_greatest:
  it: Massima tra le stime a 50 anni
  en: Highest of the 50-year estimates
quantity.extremes.confidence:
  it: Livello di confidenza
  en: Confidence level
quantity.extremes.k_low:
  it: Margine inferiore, in multipli del parametro di scala
  en: Lower margin, in multiples of the scale
quantity.extremes.k_high:
  it: Margine superiore, in multipli del parametro di scala
  en: Upper margin, in multiples of the scale
quantity.extremes.v_low:
  it: Estremo inferiore dell’intervallo di confidenza
  en: Lower end of the confidence interval
quantity.extremes.v_high:
  it: Estremo superiore dell’intervallo di confidenza
  en: Upper end of the confidence interval
quantity.extremes.v_b:
  it: Velocità base di riferimento della mappa
  en: The map’s base velocity
quantity.extremes.ratio:
  it: Rapporto con la velocità base della mappa
  en: Ratio to the map’s base velocity
quantity.extremes.mean:
  it: Velocità media della serie
  en: Mean speed of the series
quantity.extremes.rms:
  it: Media quadratica delle velocità
  en: Root mean square of the speeds
quantity.extremes.k:
  it: Parametro di forma di Weibull
  en: Weibull shape
quantity.extremes.c:
  it: Parametro di scala di Weibull
  en: Weibull scale
quantity.extremes.weibull_mean:
  it: Media della distribuzione di Weibull
  en: Mean of the Weibull distribution
quantity.extremes.rayleigh_mode:
  it: Moda della distribuzione di Rayleigh
  en: Mode of the Rayleigh distribution
quantity.extremes.x:
  it: Velocità del vento
  en: Wind speed
quantity.extremes.p:
  it: Densità di probabilità
  en: Probability density
quantity.record.column_u:
  it: Colonna della prima componente orizzontale
  en: Column of the first horizontal component
quantity.record.column_v:
  it: Colonna della seconda componente orizzontale
  en: Column of the second horizontal component
quantity.record.column_w:
  it: Colonna della componente verticale
  en: Column of the vertical component
quantity.record.rows:
  it: Righe di dati lette
  en: Rows of data read
quantity.record.z:
  it: Altezza dell’anemometro
  en: Height of the anemometer
quantity.record.x:
  it: Posizione nella direzione del vento
  en: Position along the wind
quantity.record.y:
  it: Posizione trasversale al vento
  en: Position across the wind
quantity.record.start:
  it: Tratto iniziale escluso
  en: Time skipped at the start
quantity.record.window:
  it: Durata da analizzare
  en: Length to analyse
quantity.record.rate:
  it: Frequenza di campionamento
  en: Sampling rate
quantity.record.N:
  it: Numero dei passi di campionamento
  en: Number of time steps
quantity.record.N_valid:
  it: Numero dei campioni validi
  en: Number of valid samples
quantity.record.duration:
  it: Durata della registrazione
  en: Duration of the record
quantity.record.gap_share:
  it: Frazione di campioni mancanti
  en: Share of missing samples
quantity.record.U:
  it: Media della prima componente orizzontale
  en: Mean of the first horizontal component
quantity.record.V:
  it: Media della seconda componente orizzontale
  en: Mean of the second horizontal component
quantity.record.W:
  it: Media della componente verticale
  en: Mean of the vertical component
quantity.record.mean_speed:
  it: Velocità media misurata
  en: Measured mean speed
quantity.record.direction:
  it: Direzione, negli assi dello strumento
  en: Direction, in the instrument’s axes
quantity.record.incidence:
  it: Angolo di incidenza
  en: Angle of incidence
quantity.record.u_s:
  it: Prima componente orizzontale misurata
  en: First horizontal component, as measured
quantity.record.v_s:
  it: Seconda componente orizzontale misurata
  en: Second horizontal component, as measured
quantity.record.w_s:
  it: Componente verticale misurata
  en: Vertical component, as measured
quantity.record.u:
  it: Componente longitudinale
  en: Along-wind component
quantity.record.v:
  it: Componente laterale
  en: Lateral component
quantity.record.w:
  it: Componente verticale
  en: Vertical component
quantity.record.sigma_u:
  it: Deviazione standard longitudinale misurata
  en: Measured along-wind standard deviation
quantity.record.sigma_v:
  it: Deviazione standard laterale misurata
  en: Measured lateral standard deviation
quantity.record.sigma_w:
  it: Deviazione standard verticale misurata
  en: Measured vertical standard deviation
quantity.record.I_u:
  it: Intensità di turbolenza longitudinale misurata
  en: Measured along-wind turbulence intensity
quantity.record.I_v:
  it: Intensità di turbolenza laterale misurata
  en: Measured lateral turbulence intensity
quantity.record.I_w:
  it: Intensità di turbolenza verticale misurata
  en: Measured vertical turbulence intensity
quantity.record.T_u:
  it: Scala integrale temporale misurata, componente longitudinale
  en: Measured integral time scale, along-wind component
quantity.record.T_v:
  it: Scala integrale temporale misurata, componente laterale
  en: Measured integral time scale, lateral component
quantity.record.T_w:
  it: Scala integrale temporale misurata, componente verticale
  en: Measured integral time scale, vertical component
quantity.record.xLu:
  it: Scala integrale di lunghezza misurata, componente longitudinale
  en: Measured integral length scale, along-wind component
quantity.record.xLv:
  it: Scala integrale di lunghezza misurata, componente laterale
  en: Measured integral length scale, lateral component
quantity.record.xLw:
  it: Scala integrale di lunghezza misurata, componente verticale
  en: Measured integral length scale, vertical component
quantity.record.gust_duration:
  it: Durata della raffica
  en: Duration of the gust
quantity.record.gust:
  it: Velocità di picco misurata
  en: Measured peak gust
quantity.record.gust_factor:
  it: Fattore di raffica misurato
  en: Measured gust factor
quantity.record.unsteadiness:
  it: Indice di non stazionarietà
  en: Index of unsteadiness
quantity.record.sigma_first:
  it: Deviazione standard di $u$ nella prima metà
  en: Standard deviation of $u$ in the first half
quantity.record.sigma_second:
  it: Deviazione standard di $u$ nella seconda metà
  en: Standard deviation of $u$ in the second half
quantity.record.stationary:
  it: Registrazione stazionaria
  en: Stationary record
quantity.record.tau:
  it: Ritardo
  en: Lag
quantity.record.T_i:
  it: Scala integrale temporale
  en: Integral time scale
quantity.record.rho:
  it: Coefficiente di autocorrelazione
  en: Autocorrelation coefficient
quantity.record.first:
  it: Prima registrazione
  en: First record
quantity.record.second:
  it: Seconda registrazione
  en: Second record
quantity.record.common:
  it: Numero dei campioni simultanei
  en: Number of simultaneous samples
quantity.record.rho_0:
  it: Correlazione misurata a ritardo nullo
  en: Measured correlation at no lag
quantity.record.rho_max:
  it: Massima correlazione misurata
  en: Highest measured correlation
quantity.record.lag:
  it: Ritardo della massima correlazione
  en: Lag of the highest correlation
quantity.record.n:
  it: Frequenza
  en: Frequency
quantity.record.coherence:
  it: Radice della coerenza misurata
  en: Measured root-coherence
quantity.record.phase:
  it: Angolo di fase misurato
  en: Measured phase angle
quantity.record.segments:
  it: Numero dei segmenti
  en: Number of segments
quantity.record.noise_floor:
  it: Soglia di rumore della radice della coerenza
  en: Noise floor of the root-coherence
quantity.record.distance:
  it: Distanza tra i due sensori
  en: Distance between the two sensors
quantity.record.pair_speed:
  it: Media delle due velocità medie
  en: Average of the two mean speeds
quantity.record.decay:
  it: Coefficiente di decadimento esponenziale stimato
  en: Fitted decay constant
quantity.record.uw:
  it: Covarianza misurata u′w′
  en: Measured covariance u′w′
quantity.record.uw_ratio:
  it: Covarianza u′w′ rapportata al quadrato della velocità media
  en: Covariance u′w′ over the square of the mean speed
quantity.record.model_uw_ratio:
  it: Covarianza u′w′ del modello, rapportata al quadrato della velocità media
  en: The model’s covariance u′w′ over the square of its mean speed
quantity.record.model_speed:
  it: Velocità media del modello all’altezza del sensore
  en: The model’s mean speed at the sensor’s height
quantity.record.V_1:
  it: Velocità media al primo sensore
  en: Mean speed at the first sensor
quantity.record.x_1:
  it: "Coordinata $x$ del primo sensore"
  en: "Coordinate $x$ of the first sensor"
quantity.record.y_1:
  it: "Coordinata $y$ del primo sensore"
  en: "Coordinate $y$ of the first sensor"
quantity.record.z_1:
  it: "Coordinata $z$ del primo sensore"
  en: "Coordinate $z$ of the first sensor"
quantity.record.V_2:
  it: Velocità media al secondo sensore
  en: Mean speed at the second sensor
quantity.record.x_2:
  it: "Coordinata $x$ del secondo sensore"
  en: "Coordinate $x$ of the second sensor"
quantity.record.y_2:
  it: "Coordinata $y$ del secondo sensore"
  en: "Coordinate $y$ of the second sensor"
quantity.record.z_2:
  it: "Coordinata $z$ del secondo sensore"
  en: "Coordinate $z$ of the second sensor"
quantity.record.model_I_u:
  it: Intensità di turbolenza longitudinale del modello
  en: The model’s along-wind turbulence intensity
quantity.record.model_xLu:
  it: Scala integrale di lunghezza del modello, componente longitudinale
  en: The model’s integral length scale, along-wind component
quantity.record.model_I_v:
  it: Intensità di turbolenza laterale del modello
  en: The model’s lateral turbulence intensity
quantity.record.model_xLv:
  it: Scala integrale di lunghezza del modello, componente laterale
  en: The model’s integral length scale, lateral component
quantity.record.model_I_w:
  it: Intensità di turbolenza verticale del modello
  en: The model’s vertical turbulence intensity
quantity.record.model_xLw:
  it: Scala integrale di lunghezza del modello, componente verticale
  en: The model’s integral length scale, vertical component

# Numerical routines
procedure.read_table:
  it: lettura e controllo del file di dati
  en: reading and checking of the data file
procedure.read_value:
  it: valore del file, convertito in m/s
  en: the file’s value, converted to m/s
procedure.annual_maximum:
  it: massimo valore valido dell’anno solare, in m/s
  en: the highest valid value of the calendar year, in m/s
procedure.count_values:
  it: passi temporali dell’anno con un dato valido
  en: time steps of the year that have a valid value
procedure.count_steps:
  it: durata dell’anno divisa per il passo della serie, o per quello dell’anno se è più lungo
  en: length of the year over the step of the series, or over the year’s own if that is longer
procedure.count_maxima:
  it: conteggio degli anni utilizzati
  en: a count of the years used
procedure.sample_mean:
  it: media aritmetica
  en: arithmetic mean
procedure.sample_deviation:
  it: scarto quadratico medio campionario, con divisore $N$ − 1
  en: sample deviation, with the divisor $N$ − 1
procedure.fit_gumbel:
  it: minimi quadrati delle velocità ordinate sulla variabile ridotta, con le posizioni di Gumbel
  en: least squares of the sorted speeds on the reduced variate, at Gumbel’s plotting positions
procedure.fit_gringorten:
  it: minimi quadrati delle velocità ordinate sulla variabile ridotta, con le posizioni di Gringorten
  en: least squares of the sorted speeds on the reduced variate, at Gringorten’s plotting positions
procedure.fit_mle:
  it: massima verosimiglianza, distribuzione di Gumbel
  en: maximum likelihood, Gumbel distribution
procedure.fit_gev:
  it: massima verosimiglianza, distribuzione generalizzata dei valori estremi
  en: maximum likelihood, generalised extreme value distribution
procedure.bootstrap:
  it: bootstrap-t parametrico, con seme fisso
  en: parametric bootstrap-t, with a fixed seed
procedure.profile_likelihood:
  it: verosimiglianza profilo
  en: profile likelihood
procedure.series_mean:
  it: media aritmetica dei dati validi, calme comprese
  en: arithmetic mean of the valid values, calms included
procedure.series_rms:
  it: radice della media dei quadrati dei dati validi maggiori di zero
  en: root of the mean square of the valid values above zero
procedure.fit_weibull:
  it: massima verosimiglianza, distribuzione di Weibull, sui dati validi maggiori di zero
  en: maximum likelihood, Weibull distribution, over the valid values above zero
procedure.rate_from_times:
  it: frequenza ricavata dai tempi del file, a quattro cifre
  en: rate taken from the file’s times, to four digits
procedure.count_samples:
  it: passi dal primo all’ultimo campione, lacune comprese
  en: steps from the first sample to the last, gaps included
procedure.count_valid:
  it: campioni con tutte le componenti valide
  en: samples whose components are all valid
procedure.record_mean:
  it: media dei campioni validi, negli assi dello strumento
  en: mean of the valid samples, in the instrument’s axes
procedure.record_deviation:
  it: scarto quadratico medio dei campioni validi, dopo la rotazione
  en: root-mean-square deviation of the valid samples, after the rotation
procedure.time_scale:
  it: integrale dell’autocorrelazione fino al primo zero, con la regola dei trapezi
  en: integral of the autocorrelation up to its first zero, by trapezoids
procedure.peak_gust:
  it: massimo della media mobile di $u$ sulla durata della raffica, su finestre prive di lacune
  en: highest running mean of $u$ over the gust’s duration, in windows without gaps
procedure.unsteadiness:
  it: frazione della varianza dovuta alle differenze tra le medie di sei tratti uguali; la maggiore tra $u$ e $v$
  en: share of the variance that lies between the means of six equal parts; the greater of $u$ and $v$
procedure.common_samples:
  it: allineamento delle due registrazioni
  en: alignment of the two records
procedure.cross_correlation:
  it: covarianza al ritardo dato, divisa per le due deviazioni standard
  en: covariance at the lag, over the two standard deviations
procedure.welch:
  it: metodo di Welch, interpolato linearmente in frequenza
  en: Welch’s method, interpolated linearly in frequency
procedure.record_covariance:
  it: "media del prodotto delle fluttuazioni di $u$ e $w$, dopo la rotazione"
  en: "mean product of the fluctuations of $u$ and $w$, after the rotation"
procedure.model_profile:
  it: profilo del modello per il sito di progetto, all’altezza del sensore
  en: the model’s profile for the design site, at the sensor’s height
procedure.count_segments:
  it: segmenti di Welch nei campioni simultanei
  en: Welch’s segments in the simultaneous samples
procedure.fit_decay:
  it: minimi quadrati sulla radice della coerenza, con la legge esponenziale limitata alla soglia di rumore
  en: least squares on the root-coherence, with the exponential law held at the noise floor

# Warnings
warning.synthetic_data:
  it: "{name}: i dati sono sintetici, non misurati. Non vanno usati per un progetto."
  en: "{name}: the data are synthetic, not measured. Do not use them for a design."
warning.data_impossible:
  it: "{name}: esclusi valori impossibili per una velocità del vento ({count}; righe: {lines}). Controllare l’unità di misura e i codici di dato mancante."
  en: "{name}: values that no wind can have were left out ({count}; lines: {lines}). Check the unit and the codes for gaps."
warning.data_stuck:
  it: "{name}: alcuni dati restano invariati a lungo ({count}, dalla riga {line}). Sono mantenuti e contano nella copertura: se il sensore era bloccato, vanno segnati come mancanti."
  en: "{name}: some values stay the same for a long time ({count}, from line {line}). They are kept and count as coverage: if the sensor was stuck, mark them as gaps."
warning.data_spikes:
  it: "{name}: la serie contiene picchi isolati ({count}, dalla riga {line}). Sono mantenuti: se sono errori, vanno segnati come mancanti."
  en: "{name}: the series has isolated spikes ({count}, from line {line}). They are kept: if they are faults, mark them as gaps."
warning.data_same_time:
  it: "{name}: alcune righe ripetono un istante con una velocità diversa ({count}, dalla riga {line}), come accade al cambio dell’ora legale o unendo due stazioni. Sono mantenute: se i sensori sono più d’uno, ne va scelto uno."
  en: "{name}: some rows repeat a time with another speed ({count}, from line {line}), as happens when summer time ends or two stations are mixed. They are kept: if there are several sensors, choose one."
warning.data_same_time.hint:
  it: "La chiave è «select»."
  en: "The key is “select”."
warning.data_outliers:
  it: "{name}: alcuni campioni sono molto lontani dalla media ({count}, dalla riga {line}). Sono mantenuti: se sono errori, vanno segnati come mancanti."
  en: "{name}: some samples lie very far from the mean ({count}, from line {line}). They are kept: if they are faults, mark them as gaps."
warning.gap_code:
  it: "{name}: il valore {value} (righe: {lines}) ha l’aspetto di un codice di dato mancante ed è escluso. Va confermato che lo sia."
  en: "{name}: the value {value} (lines: {lines}) is a likely gap code, and is left out. Confirm that it is one."
warning.gap_code.hint:
  it: "La chiave è «gaps»."
  en: "The key is “gaps”."
warning.doubtful_like_code:
  it: "{name}: il valore {value} (in {unit}; righe: {lines}) può essere un codice di dato mancante, ed è mantenuto. Se è un codice, va dichiarato come tale."
  en: "{name}: the value {value} (in {unit}; lines: {lines}) may be a gap code, and is kept. If it is a code, declare it as one."
warning.doubtful_like_code.hint:
  it: "La chiave è «gaps»."
  en: "The key is “gaps”."
warning.doubtful_far:
  it: "{name}: il valore {value} (in {unit}; righe: {lines}) è molto superiore al resto dei dati, ed è mantenuto. Se è un errore o un codice, va segnato come mancante."
  en: "{name}: the value {value} (in {unit}; lines: {lines}) is far above the rest of the data, and is kept. If it is a fault or a code, mark it as a gap."
warning.doubtful_far.hint:
  it: "La chiave è «gaps»."
  en: "The key is “gaps”."
warning.doubtful_spike:
  it: "{name}: il valore {value} (in {unit}; righe: {lines}) è un picco rispetto ai dati adiacenti, ed è mantenuto."
  en: "{name}: the value {value} (in {unit}; lines: {lines}) is a spike above its neighbours, and is kept."
warning.more_doubtful:
  it: "{name}: sono mantenuti altri valori dubbi, meno elevati (righe: {lines}). Il capitolo li elenca."
  en: "{name}: other, lower doubtful values are kept (lines: {lines}). The chapter lists them."
warning.unread_unit:
  it: "{name}: il file indica come unità «{stated}», che non è riconosciuta. Le velocità sono lette in {unit}, come dichiarato nel file di progetto: va controllato."
  en: "{name}: the file gives “{stated}” as the unit, which is not recognised. The speeds are read in {unit}, as the project file says: check that."
warning.title_unit:
  it: "{name}: l’intestazione o le note del file citano l’unità {stated}, ma le velocità sono lette in {unit}. Controllare l’unità dichiarata."
  en: "{name}: the file’s title or notes name the unit {stated}, but the speeds are read in {unit}. Check the unit that was stated."
warning.title_unit.hint:
  it: "La chiave è «unit»."
  en: "The key is “unit”."
warning.direction_unit:
  it: "{name}: le direzioni della colonna «{column}» vanno da {low} a {high} e non sembrano gradi da 0 a 360: possono essere decine di gradi, radianti o angoli con segno. La rosa dei venti richiede che ne sia indicata l’unità."
  en: "{name}: the directions under “{column}” run from {low} to {high} and do not look like degrees from 0 to 360: they may be tens of degrees, radians or signed angles. The wind rose needs their unit to be stated."
warning.direction_unit.hint:
  it: "La chiave è «direction_unit»."
  en: "The key is “direction_unit”."
warning.mixed_sensors:
  it: "{name}: la colonna «{column}» indica più stazioni o sensori, le cui righe sono lette come una sola serie. Ne va scelto uno."
  en: "{name}: the column “{column}” names several stations or sensors, whose rows are read as one series. Choose one of them."
warning.mixed_sensors.hint:
  it: "La chiave è «select»."
  en: "The key is “select”."
warning.one_month:
  it: "{name}: il file ha una colonna per mese, ed è letta solo «{column}». I suoi valori non sono massimi annuali: occorre una colonna con il massimo di ogni anno."
  en: "{name}: the file has a column for each month, and only “{column}” is read. Its values are not annual maxima: add a column with each year’s maximum."
warning.step_changes:
  it: "{name}: il passo temporale cambia ({years}). Gli anni con passo più lungo sono giudicati completi al proprio passo, ma i loro massimi possono essere sottostimati."
  en: "{name}: the time step changes in {years}. Years with a longer step are judged complete at their own step, but their maxima may be too low."
warning.coverage_unchecked:
  it: "{name}: la copertura degli anni non è controllata. Un anno in cui la stazione era ferma a lungo abbassa le stime: va escluso."
  en: "{name}: the coverage of the years is not checked. A year in which the station was long out of order lowers the estimates: leave it out."
warning.coverage_unchecked.hint:
  it: "La chiave è «exclude_years»."
  en: "The key is “exclude_years”."
warning.sparse_years:
  it: "{name}: se il file riporta le raffiche solo quando si verificano, gli anni esclusi per copertura si recuperano rinunciando alla copertura minima."
  en: "{name}: if the file records gusts only when they occur, asking for no least coverage keeps the years that were left out for coverage."
warning.sparse_years.hint:
  it: "Indicare «min_coverage: 0»."
  en: "Give “min_coverage: 0”."
warning.low_maxima:
  it: "{name}: la media dei massimi annuali è insolitamente bassa, meno di {least} m/s. Controllare che le velocità siano davvero in {unit}, e che non siano medie giornaliere o mensili."
  en: "{name}: the mean of the annual maxima is unusually low, under {least} m/s. Check that the speeds are really in {unit}, and that they are not daily or monthly means."
warning.suspect_mean:
  it: "{name}: la velocità media della serie, {mean}, è insolitamente alta. Controllare che le velocità siano davvero in {unit}, e non in decimi."
  en: "{name}: the mean speed of the series, {mean}, is unusually high. Check that the speeds are really in {unit}, and not in tenths."
warning.suspect_maximum:
  it: "{name}: il massimo del {year} ({v}, riga {line}) è un picco isolato o un valore bloccato, ed entra nell’analisi. Va controllato."
  en: "{name}: the maximum of {year} ({v}, line {line}) is a spike or a stuck value, and it enters the fits. Check it."
warning.highest_left_out:
  it: "{name}: il {year} è escluso, ma il suo massimo ({v}) supera tutti quelli utilizzati. Le stime possono essere a sfavore di sicurezza."
  en: "{name}: {year} is left out, but its maximum ({v}) is above all those used. The estimates may be on the unsafe side."
warning.too_few_maxima:
  it: "{name}: i massimi annuali utilizzabili sono {N}, meno di {fewest}; anni esclusi per copertura insufficiente: {dropped}. I valori estremi non sono valutati."
  en: "{name}: too few usable annual maxima ({N}, where {fewest} are needed); years left out for too little coverage: {dropped}. Extreme values are not assessed."
warning.too_few_maxima.hint:
  it: "La copertura minima è «min_coverage»."
  en: "The least coverage is “min_coverage”."
warning.equal_maxima:
  it: "{name}: i massimi annuali sono uguali o quasi tutti uguali. I valori estremi non sono valutati."
  en: "{name}: the annual maxima are all, or nearly all, the same. Extreme values are not assessed."
warning.few_maxima:
  it: "{name}: i massimi annuali sono {N}, meno di {advised}. Le stime sono incerte."
  en: "{name}: there are {N} annual maxima, fewer than {advised}. The estimates are uncertain."
warning.far_extrapolation:
  it: "{name}: i periodi di ritorno da {T_R} in su sono oltre {times} volte la durata dei dati ({N} anni). La stima dipende molto dalla distribuzione scelta."
  en: "{name}: from {T_R} up, the return period is over {times} times the {N} years of data. The estimate depends much on the chosen distribution."
warning.not_reference_speed:
  it: "{name}: i dati sono analizzati così come misurati, perché altezza del sensore, rugosità del terreno e tempo di media non sono tutti indicati. Il risultato non è una velocità di riferimento."
  en: "{name}: the data are fitted as measured, because the sensor’s height, the roughness and the averaging time are not all given. The result is not a reference velocity."
warning.not_reference_speed.hint:
  it: "Da aggiungere al file di progetto: {keys}."
  en: "To add to the project file: {keys}."
warning.durst_smooth_terrain:
  it: "{name}: i rapporti di Durst valgono in terreno aperto, e quello della stazione, con $z_0$ = {z_0}, è più liscio (commentario ASCE 7-05). È preferibile la formula di Simiu."
  en: "{name}: Durst’s ratios hold in open terrain, and that of the station, with $z_0$ = {z_0}, is smoother (ASCE 7-05 Commentary). Simiu’s formula is to be preferred."
warning.suspect_unit:
  it: "{name}: la media dei massimi annuali, {mean}, è insolitamente alta. Controllare che le velocità siano davvero in {unit}."
  en: "{name}: the mean of the annual maxima, {mean}, is unusually high. Check that the speeds are really in {unit}."
warning.irregular_gev:
  it: "{name}: il parametro di forma della GEV, $xi$ = {shape}, è insolito per il vento. Quella stima e il suo intervallo non sono affidabili."
  en: "{name}: the GEV shape, $xi$ = {shape}, is unusual for wind. That fit and its interval are not reliable."
warning.measured_exceeds:
  it: "{name}: la più alta delle stime a 50 anni, {v}, supera la velocità base usata in questa relazione, {v_b}. Non è stata adottata: la scelta spetta al progettista."
  en: "{name}: the highest of the 50-year estimates, {v}, is above the base velocity used in this report, {v_b}. It has not been adopted: that is for the designer to decide."
warning.light_wind:
  it: "{name}: vento debole ({V}, meno di {least} m/s). Gli effetti termici possono prevalere, e la turbolenza misurata non rappresenta quella dei venti forti di progetto."
  en: "{name}: light wind ({V}, under {least} m/s). Thermal effects may prevail, and the measured turbulence does not represent that of the strong winds of design."
warning.not_stationary:
  it: "{name}: la registrazione non è stazionaria. Intensità, scale e spettri comprendono la variazione del vento medio: conviene sceglierne un tratto stazionario."
  en: "{name}: the record is not stationary. Its intensities, scales and spectra include the change of the mean wind: choose a steady part."
warning.not_stationary.hint:
  it: "Le chiavi sono «start» e «duration»."
  en: "The keys are “start” and “duration”."
warning.record_duration:
  it: "{name}: la registrazione dura {T}, mentre i modelli descrivono medie da 10 minuti a un’ora. Intensità e fattore di raffica non sono direttamente confrontabili."
  en: "{name}: the record lasts {T}, whereas the models describe means over ten minutes to an hour. Its intensities and gust factor cannot be compared directly."
warning.record_gaps:
  it: "{name}: la frazione di campioni mancanti è {share}, oltre {most}. Correlazioni, scale e spettri non sono valutati, e la raffica massima può essere andata persa."
  en: "{name}: the share of missing samples is {share}, over {most}. Correlations, scales and spectra are not assessed, and the highest gust may have been missed."
warning.empty_rows:
  it: "{name}: il file non ha tempi e contiene righe vuote (dalla riga {line}), che sono state saltate. Se indicano campioni mancanti, vanno riempite con NAN."
  en: "{name}: the file has no times and has empty rows (from line {line}), which were skipped. If they stand for missing samples, fill them with NAN."
warning.gust_window:
  it: "{name}: a questa frequenza di campionamento la raffica è mediata su {window} s anziché su {tau}."
  en: "{name}: at this sampling rate the gust is averaged over {window} s, not {tau}."
warning.constant_component:
  it: "{name}: la componente {component} è costante. Controllare il sensore e la colonna."
  en: "{name}: the component {component} is constant. Check the sensor and the column."
warning.assumed_simultaneous:
  it: "{name}: {first} e {second} non hanno un orologio comune, e si assume che inizino nello stesso istante. Ritardi e fasi dipendono da questa ipotesi."
  en: "{name}: {first} and {second} have no common clock, and are taken to start at the same instant. Lags and phases depend on that."

# The chapter
measured.title:
  it: Vento misurato
  en: Measured wind
measured.measured:
  it: Misura
  en: Measured
measured.as_before:
  it: "Con i procedimenti già svolti: {values}."
  en: "By the working already shown: {values}."
measured.by:
  it: "{what} – {method}"
  en: "{what} – {method}"
measured.summary.reference:
  it: "**{name}**: da {N} massimi annuali, la velocità a 50 anni in condizioni di riferimento è **{v}** (Gumbel, massima verosimiglianza; intervallo al {level} da {low} a {high}). Le {fits} stime vanno da **{least}** a **{greatest}**.{beside} La stima non entra nel calcolo."
  en: "**{name}**: from {N} annual maxima, the 50-year speed in reference conditions is **{v}** (Gumbel, maximum likelihood; {level} interval from {low} to {high}). The {fits} fits range from **{least}** to **{greatest}**.{beside} The estimate does not enter the calculation."
measured.summary.as_measured:
  it: "**{name}**: da {N} massimi annuali, la velocità a 50 anni è **{v}** (Gumbel, massima verosimiglianza; intervallo al {level} da {low} a {high}), così come misurata: non è una velocità di riferimento. Le {fits} stime vanno da **{least}** a **{greatest}**.{beside}"
  en: "**{name}**: from {N} annual maxima, the 50-year speed is **{v}** (Gumbel, maximum likelihood; {level} interval from {low} to {high}), as measured: it is not a reference velocity. The {fits} fits range from **{least}** to **{greatest}**.{beside}"
measured.summary.map:
  it: " La mappa dà $v_b$ = {v_b}."
  en: " The map gives $v_b$ = {v_b}."
measured.summary.none:
  it: "**{name}**: valori estremi non valutati."
  en: "**{name}**: extreme values not assessed."
measured.summary.climate:
  it: "**{name}**: la velocità media della serie è **{mean}**, così come misurata."
  en: "**{name}**: the mean speed of the series is **{mean}**, as measured."
measured.summary.records:
  it: Velocità media, intensità di turbolenza, fattore di raffica e scala integrale misurati
  en: Measured mean speed, turbulence intensities, gust factor and integral scale
measured.transfer.for_time:
  it: "{what}, per {t}"
  en: "{what}, for {t}"
measured.assumption.maxima:
  it: I massimi degli anni solari sono indipendenti e appartengono a una sola popolazione; sensore e terreno circostante non cambiano nel tempo.
  en: The maxima of the calendar years are independent and belong to one population; the sensor and the terrain around it do not change over the years.
measured.assumption.records:
  it: Ogni registrazione è trattata come stazionaria, senza rimuovere tendenze; le scale di lunghezza derivano da quelle temporali con l’ipotesi della turbolenza congelata.
  en: Each record is treated as stationary, and no trend is removed; length scales follow from time scales by the hypothesis of frozen turbulence.
measured.not_assessed.station:
  it: Taratura e storia della stazione, topografia e ostacoli attorno a essa, rugosità per settore, separazione dei temporali dai venti sinottici, rappresentatività della stazione per il sito.
  en: The station’s calibration and history, the topography and obstacles around it, roughness by sector, the separation of thunderstorms from synoptic winds, and whether the station represents the site.
measured.not_assessed.few:
  it: "{name}: valori estremi non valutati, perché i massimi annuali utilizzabili sono {N} e ne occorrono almeno {fewest}."
  en: "{name}: extreme values are not assessed, because there are too few usable annual maxima ({N}, where {fewest} are needed)."
measured.not_assessed.equal:
  it: "{name}: valori estremi non valutati, perché i massimi annuali sono quasi tutti uguali."
  en: "{name}: extreme values are not assessed, because the annual maxima are nearly all the same."
measured.not_assessed.gev:
  it: "{name}: distribuzione GEV non valutata, perché la verosimiglianza non ha un massimo con $xi$ tra −1 e 1."
  en: "{name}: the GEV fit is not assessed, because its likelihood has no maximum with $xi$ between −1 and 1."
measured.not_assessed.rose:
  it: "{name}: rosa dei venti, perché il file ha più colonne di direzione ({columns}) e non è indicato quale usare."
  en: "{name}: the wind rose, because the file has several columns of directions ({columns}) and none is chosen."
measured.not_assessed.rose_unit:
  it: "{name}: rosa dei venti, perché l’unità delle direzioni è dubbia."
  en: "{name}: the wind rose, because the unit of the directions is in doubt."
measured.not_assessed.decay:
  it: "{name}: coefficiente di decadimento di {components}, perché la coerenza non decade o supera la soglia di rumore a troppo poche frequenze."
  en: "{name}: the decay constant of {components}, because the coherence does not decay, or is above the noise floor at too few frequencies."
measured.not_assessed.decay_places:
  it: "{name}: coefficienti di decadimento, che richiedono due sensori in posizioni note e distinte."
  en: "{name}: the decay constants, which need two sensors at known and different positions."
measured.not_assessed.components:
  it: "{name}: le componenti non misurate ({components})."
  en: "{name}: the components that were not measured ({components})."
measured.not_assessed.scales:
  it: "{name}: scale integrali di {components}, perché la componente è costante, ha troppe lacune o la sua correlazione non si annulla."
  en: "{name}: the integral scales of {components}, because the component is constant, has too many gaps, or its correlation never falls to zero."
measured.not_assessed.gust:
  it: "{name}: fattore di raffica, perché nessuna finestra completa di campioni copre la durata della raffica."
  en: "{name}: the gust factor, because no complete window of samples spans the gust’s duration."
measured.not_assessed.models:
  it: "{name}: confronto con i modelli, che richiede l’altezza del sensore."
  en: "{name}: the comparison with the models, which needs the sensor’s height."
measured.not_assessed.pair:
  it: "{name}: correlazione e coerenza di {components}, perché la componente è costante o ha troppe lacune."
  en: "{name}: the correlation and coherence of {components}, because the component is constant or has too many gaps."
measured.not_assessed.pair_models:
  it: "{name}: confronto con i modelli di coerenza, che richiede due sensori in posizioni note e distinte."
  en: "{name}: the comparison with the models of coherence, which needs two sensors at known and different positions."
measured.data:
  it: Dati e controlli
  en: Data and checks
measured.synthetic:
  it: "**Dati sintetici**: sono simulati, non misurati."
  en: "**Synthetic data**: they are simulated, not measured."
measured.source:
  it: "Provenienza: {source}"
  en: "Source: {source}"
measured.file:
  it: "File **{name}** ({size} byte). Le velocità, in {unit}, sono lette da «{columns}».{times}"
  en: "File **{name}** ({size} bytes). The speeds, in {unit}, are read from “{columns}”.{times}"
measured.file.knots:
  it: nodi (kn)
  en: knots (kn)
measured.file.times:
  it: " I tempi sono letti da «{columns}»."
  en: " The times are read from “{columns}”."
measured.file.member:
  it: "Dall’archivio è letto il file «{member}»."
  en: "The file “{member}” is read from the archive."
measured.file.select:
  it: "Sono lette le sole righe in cui «{column}» vale «{value}»."
  en: "Only the rows in which “{column}” is “{value}” are read."
measured.file.digest:
  it: "SHA-256: {digest}"
  en: "SHA-256: {digest}"
measured.span:
  it: "La serie ha {rows} righe, da {start} a {end}, con passo di {step}."
  en: "The series has {rows} rows, from {start} to {end}, at a step of {step}."
measured.span.years:
  it: "Il file elenca i massimi annuali dal {start} al {end} (righe: {rows}). La copertura dei singoli anni non è nota."
  en: "The file lists annual maxima from {start} to {end} (rows: {rows}). The coverage of each year is not known."
measured.span.list:
  it: "Il file non ha date: ogni riga è presa come il massimo di un anno (righe: {rows}). La copertura dei singoli anni non è nota."
  en: "The file has no dates: each row is taken as one year’s maximum (rows: {rows}). The coverage of each year is not known."
measured.checks.caption:
  it: "Controlli sui dati: {name}"
  en: "Checks on the data: {name}"
measured.check.empty:
  it: Righe vuote
  en: Empty rows
measured.check.comment:
  it: Righe di commento
  en: Rows of comment
measured.check.heading:
  it: Intestazioni ripetute
  en: Repeated headings
measured.check.title:
  it: Righe di testo sopra la tabella
  en: Lines of text above the table
measured.check.note:
  it: Righe di testo sotto la tabella
  en: Lines of text under the table
measured.check.unselected:
  it: Righe di altri sensori
  en: Rows of other sensors
measured.check.codes:
  it: Probabili codici di dato mancante
  en: Likely gap codes
measured.check.doubtful:
  it: Altri valori dubbi
  en: Other doubtful values
measured.check.undated:
  it: Righe senza data
  en: Rows without a date
measured.check.outside:
  it: Righe fuori dal tratto analizzato
  en: Rows outside the part analysed
measured.check.gaps:
  it: Dati mancanti (cella vuota, NAN, −999, −9999 o altro codice)
  en: Gaps (an empty cell, NAN, −999, −9999 or another code)
measured.check.absent:
  it: Passi temporali senza riga
  en: Time steps without a row
measured.check.absent_years:
  it: Anni senza riga
  en: Years without a row
measured.check.impossible:
  it: "Valori impossibili (velocità negativa o superiore a {highest} m/s)"
  en: "Impossible values (a negative speed, or over {highest} m/s)"
measured.check.impossible_component:
  it: "Valori impossibili (oltre {highest} m/s in valore assoluto)"
  en: "Impossible values (over {highest} m/s in either direction)"
measured.check.repeated:
  it: Righe ripetute
  en: Repeated rows
measured.check.same_time:
  it: Stesso istante con velocità diversa
  en: The same time with another speed
measured.check.stuck:
  it: "Valori bloccati (invariati per almeno {hours} h e {values} dati)"
  en: "Stuck values (unchanged for at least {hours} h and {values} values)"
measured.check.spikes:
  it: "Picchi isolati (oltre {times} volte i dati adiacenti, e {jump} m/s in più)"
  en: "Spikes (over {times} times both neighbours, and {jump} m/s above them)"
measured.check.outliers:
  it: "Picchi (oltre {deviations} deviazioni standard dalla media)"
  en: "Spikes (over {deviations} standard deviations from the mean)"
measured.checks.clean:
  it: I controlli non hanno trovato lacune né valori dubbi.
  en: The checks found no gaps and no doubtful values.
measured.doubts.caption:
  it: "Valori dubbi, a partire dai più elevati: {name}"
  en: "Doubtful values, from the highest: {name}"
measured.doubt.code:
  it: Probabile codice
  en: Likely gap code
measured.doubt.impossible:
  it: Valore impossibile
  en: Impossible value
measured.doubt.like_code:
  it: Possibile codice
  en: Possible gap code
measured.doubt.far:
  it: Molto superiore al resto
  en: Far above the rest
measured.doubt.spike:
  it: Picco
  en: Spike
measured.column.reason:
  it: Motivo
  en: Reason
measured.column.all_lines:
  it: Righe
  en: Lines
measured.column.origin:
  it: Origine
  en: Source
measured.treatment.left_out:
  it: esclusi
  en: left out
measured.treatment.kept:
  it: mantenuti
  en: kept
measured.treatment.missing:
  it: lacune
  en: gaps
measured.column.check:
  it: Controllo
  en: Check
measured.column.count:
  it: Numero
  en: Count
measured.column.lines:
  it: A partire dalle righe
  en: Starting at lines
measured.column.treatment:
  it: Trattamento
  en: Treatment
measured.column.year:
  it: Anno
  en: Year
measured.column.time:
  it: Data del massimo
  en: Time of the maximum
measured.column.line:
  it: Riga
  en: Line
measured.column.as_read:
  it: Nel file
  en: In the file
measured.column.outcome:
  it: Esito
  en: Outcome
measured.column.method:
  it: Metodo
  en: Method
measured.column.record:
  it: Registrazione
  en: Record
measured.column.component:
  it: Componente
  en: Component
measured.column.sigma:
  it: "$sigma_i$"
  en: "$sigma_i$"
measured.column.I:
  it: "$I_i$"
  en: "$I_i$"
measured.column.T:
  it: "$T_i$"
  en: "$T_i$"
measured.column.xL:
  it: "$^xL_i$"
  en: "$^xL_i$"
measured.series:
  it: "Serie «{name}»"
  en: "Series “{name}”"
measured.coverage:
  it: "La copertura di un anno è il rapporto tra i dati validi e quelli di un anno completo. Gli anni che non raggiungono la copertura minima ({least}) sono esclusi dall’analisi dei massimi."
  en: "A year’s coverage is its valid values over those of a complete year. Years with a coverage under {least} are left out of the analysis of maxima."
measured.coverage.of:
  it: "Copertura del {year}"
  en: "Coverage of {year}"
measured.coverage.own_step:
  it: "{years}: il passo dei dati è di {step}."
  en: "{years}: the data have a step of {step}."
measured.step.day:
  it: un giorno
  en: one day
measured.step.days:
  it: "{days} giorni"
  en: "{days} days"
measured.step.month:
  it: un mese
  en: one month
measured.transfer:
  it: Trasferimento alle condizioni di riferimento
  en: Transfer to reference conditions
measured.transfer.none:
  it: "Il trasferimento richiede l’altezza del sensore, la rugosità del terreno e il tempo di media, che non sono tutti indicati. I dati restano così come misurati: **il risultato non è una velocità di riferimento**."
  en: "The transfer needs the sensor’s height, the roughness of the terrain and the averaging time, and they are not all given. The data stay as measured: **the result is not a reference velocity**."
measured.transfer.sensor:
  it: "Le velocità sono medie su $t$ = {t}, misurate a $z$ = {z} su terreno piano e uniforme con $z_0$ = {z_0}. Si riportano alla media su 10 minuti, a 10 m dal suolo, su terreno con $z_0$\u00a0=\u00a00,05\u00a0m."
  en: "The speeds are means over $t$ = {t}, measured at $z$ = {z} over flat, uniform terrain with $z_0$ = {z_0}. They are brought to the ten-minute mean at 10 m over terrain with $z_0$\u00a0=\u00a00.05\u00a0m."
measured.transfer.of_year:
  it: "Massimo del {which} in condizioni di riferimento{rest}"
  en: "Maximum of {which} in reference conditions{rest}"
measured.transfer.of_line:
  it: "Massimo della riga {which} in condizioni di riferimento{rest}"
  en: "Maximum on line {which} in reference conditions{rest}"
measured.transfer.rest:
  it: "; gli altri sono in tabella"
  en: "; the others are tabulated"
measured.maxima:
  it: Massimi annuali
  en: Annual maxima
measured.maxima.caption:
  it: "Massimi annuali: {name}"
  en: "Annual maxima: {name}"
measured.maxima.in_annex:
  it: I massimi annuali sono elencati in allegato.
  en: The annual maxima are listed in the annex.
measured.maxima.left_out:
  it: "Anni esclusi dall’analisi dei massimi: {years}."
  en: "Years left out of the analysis of maxima: {years}."
measured.year.kept:
  it: utilizzato
  en: used
measured.year.no_data:
  it: "escluso: nessun dato"
  en: "left out: no data"
measured.year.low_coverage:
  it: "escluso: copertura"
  en: "left out: coverage"
measured.year.excluded:
  it: escluso dal progettista
  en: left out by the designer
measured.method.gumbel:
  it: Minimi quadrati, Gumbel
  en: Least squares, Gumbel
measured.method.gringorten:
  it: Minimi quadrati, Gringorten
  en: Least squares, Gringorten
measured.method.moments:
  it: Metodo dei momenti
  en: Method of moments
measured.method.mle:
  it: Massima verosimiglianza
  en: Maximum likelihood
measured.method.gev:
  it: GEV
  en: GEV
measured.fits:
  it: Distribuzione dei massimi
  en: Distribution of the maxima
measured.fits.methods:
  it: "La distribuzione di Gumbel è stimata in quattro modi: con i minimi quadrati (due varianti), con i momenti e con la massima verosimiglianza. La quinta stima è la distribuzione generalizzata dei valori estremi (GEV), con la massima verosimiglianza; $xi$ < 0 indica una coda limitata. I minimi quadrati legano le velocità ordinate alla variabile ridotta {variate}; il massimo di rango $m$, in ordine crescente, ha probabilità:"
  en: "The Gumbel distribution is estimated in four ways: by least squares (two variants), by moments and by maximum likelihood. The fifth fit is the generalised extreme value distribution (GEV), by maximum likelihood; $xi$ < 0 means a bounded tail. Least squares relate the sorted speeds to the reduced variate {variate}; the maximum of rank $m$, from the lowest, has the probability:"
measured.fits.short:
  it: La distribuzione di Gumbel è stimata in quattro modi; la quinta stima è la distribuzione generalizzata dei valori estremi (GEV).
  en: The Gumbel distribution is estimated in four ways; the fifth fit is the generalised extreme value distribution (GEV).
measured.fits.caption:
  it: "Parametri delle distribuzioni: {name}"
  en: "Parameters of the fits: {name}"
measured.values:
  it: Velocità e periodi di ritorno
  en: Return values
measured.values.worked:
  it: "Segue la stima di massima verosimiglianza per $T_R$ = {T_R}. Gli intervalli di confidenza al {level} derivano da {samples} campioni simulati (seme {seed}) per le stime di Gumbel, e dalla verosimiglianza profilo per la GEV. Esprimono la sola incertezza campionaria, non quella delle misure o del trasferimento."
  en: "The maximum-likelihood fit follows, for $T_R$ = {T_R}. The {level} confidence intervals come from {samples} simulated samples (seed {seed}) for the Gumbel fits, and from the profile likelihood for the GEV. They express the uncertainty of sampling alone, not that of the measurements or of the transfer."
measured.values.caption:
  it: "Velocità e intervalli di confidenza al {level}, da $v_T^−$ a $v_T^+$: {name}"
  en: "Return values and {level} confidence intervals, from $v_T^−$ to $v_T^+$: {name}"
measured.values.open_end:
  it: "Dove manca un estremo dell’intervallo della GEV, i dati non bastano a determinarlo: non è valutato."
  en: "Where an end of the GEV interval is absent, the data are too few to fix it: it is not assessed."
measured.plot.variate:
  it: Variabile ridotta $y$ [–]
  en: Reduced variate $y$ [–]
measured.plot.periods:
  it: "Periodo di ritorno $T_R$ [anni]"
  en: "Return period $T_R$ [years]"
measured.plot.band:
  it: "Intervallo al {level} (massima verosimiglianza)"
  en: "{level} interval (maximum likelihood)"
measured.plot.map:
  it: "$v_b$ della mappa, a 50 anni"
  en: The map’s $v_b$, at 50 years
measured.plot.caption:
  it: "Carta di Gumbel: {name}. I massimi sono nelle posizioni di Gringorten"
  en: "Gumbel plot: {name}. The maxima stand at Gringorten’s positions"
measured.map:
  it: Confronto con la mappa
  en: Comparison with the map
measured.map.reference:
  it: "La mappa dà per il sito $v_b$ = {v_b}. Le stime a 50 anni sono riportate per confronto e **non sono adottate** nel calcolo: l’uso di una velocità misurata richiede uno studio specialistico e va dichiarato dal progettista tra i dati del sito."
  en: "The map gives $v_b$ = {v_b} for the site. The 50-year estimates are shown for comparison and **are not adopted** in the calculation: a measured velocity calls for a specialist’s study, and the designer must state it among the site’s data."
measured.map.as_measured:
  it: "La mappa dà per il sito $v_b$ = {v_b}. Le stime a 50 anni non sono in condizioni di riferimento: **non sono confrontabili** con questo valore e non sono adottate nel calcolo."
  en: "The map gives $v_b$ = {v_b} for the site. The 50-year estimates are not in reference conditions: they **cannot be compared** with that value, and are not adopted in the calculation."
measured.map.caption:
  it: "Stime a 50 anni e velocità base della mappa: {name}"
  en: "The 50-year estimates and the map’s base velocity: {name}"
measured.climate:
  it: Distribuzione delle velocità
  en: Distribution of the speeds
measured.climate.laws:
  it: "Si considerano i {count} dati validi, così come misurati; le calme ({calms} dati con velocità nulla) sono escluse dalle stime e dalle figure. Le due densità di probabilità descrivono il vento ordinario, non i valori estremi:"
  en: "The {count} valid values are taken as measured; calms (speeds of zero: {calms}) are left out of the fits and the figures. The two probability densities describe the everyday wind, not its extremes:"
measured.climate.short:
  it: "La distribuzione di Weibull descrive il vento ordinario, non i valori estremi. È stimata sui {count} dati validi, così come misurati, senza le calme ({calms})."
  en: "The Weibull distribution describes the everyday wind, not its extremes. It is fitted to the {count} valid values as measured, without the calms ({calms})."
measured.climate.no_weibull:
  it: La distribuzione di Weibull non è valutata, perché le velocità sono quasi tutte uguali.
  en: The Weibull fit is not assessed, because the speeds are nearly all the same.
measured.histogram.caption:
  it: "Distribuzione delle velocità: {name}"
  en: "Distribution of the speeds: {name}"
measured.rose.compass:
  it: NESO
  en: NESW
measured.rose.scale:
  it: "Raggio: frequenza [%]"
  en: "Radius: frequency [%]"
measured.rose.caption:
  it: "Rosa dei venti: {name}. Frequenza per direzione di provenienza (colonna «{column}», {sectors} settori), su {count} dati; senza direzione valida: {without}"
  en: "Wind rose: {name}. Frequency by the direction that the wind comes from (column “{column}”, {sectors} sectors), over {count} values; without a valid direction: {without}"
measured.record:
  it: "Registrazione «{name}»"
  en: "Record “{name}”"
measured.record.span:
  it: "Il file ha {rows} righe. Si analizzano $N_s$ = {N} passi a $f_s$ = {rate}{start}, con $N_v$ = {N_valid} campioni validi."
  en: "The file has {rows} rows. The analysis covers $N_s$ = {N} steps at $f_s$ = {rate}{start}, with $N_v$ = {N_valid} valid samples."
measured.record.start:
  it: ", a partire da {start}"
  en: ", from {start}"
measured.record.gaps:
  it: "Medie, deviazioni standard e raffiche usano i soli campioni validi. Per correlazioni e spettri le lacune sono interpolate linearmente, purché la loro frazione non superi {most}."
  en: "Means, deviations and gusts use the valid samples only. For correlations and spectra the gaps are bridged by straight lines, provided that their share is at most {most}."
measured.mean:
  it: Vento medio e stazionarietà
  en: Mean wind and stationarity
measured.mean.components:
  it: "Medie dei campioni validi, negli assi dello strumento: {means}."
  en: "Means of the valid samples, in the instrument’s axes: {means}."
measured.stationarity:
  it: "Divisa la registrazione in sei tratti uguali, la frazione della varianza dovuta alle differenze tra le loro medie è $D$ = {unsteadiness} (la maggiore tra $u$ e $v$). La deviazione standard di $u$ è $sigma_u_1$ = {sigma_first} nella prima metà e $sigma_u_2$ = {sigma_second} nella seconda."
  en: "With the record cut into six equal parts, the share of the variance that lies between their means is $D$ = {unsteadiness} (the greater of $u$ and $v$). The standard deviation of $u$ is $sigma_u_1$ = {sigma_first} in the first half and $sigma_u_2$ = {sigma_second} in the second."
measured.rotation:
  it: "Ogni campione ($u_s$, $v_s$, $w_s$) è ruotato negli assi del vento medio, così che le medie di $v$ e $w$ siano nulle{level}. La direzione $alpha$ è riferita allo strumento, non al nord."
  en: "Each sample ($u_s$, $v_s$, $w_s$) is rotated into the axes of the mean wind, so that the means of $v$ and $w$ vanish{level}. The direction $alpha$ is relative to the instrument, not to north."
measured.rotation.level:
  it: " (qui $w_s$ e $beta$ sono nulli)"
  en: " (here $w_s$ and $beta$ are zero)"
measured.history.means:
  it: Media di ciascun tratto
  en: Mean of each block
measured.history.range:
  it: Dal minimo al massimo
  en: Lowest to highest
measured.history.caption:
  it: "Componente longitudinale nel tempo, per brevi tratti: {name}"
  en: "The along-wind component against time, in short blocks: {name}"
measured.stationary:
  it: La registrazione si considera stazionaria.
  en: The record is taken as stationary.
measured.not_stationary:
  it: La registrazione **non è stazionaria**.
  en: The record is **not stationary**.
measured.turbulence:
  it: Turbolenza
  en: Turbulence
measured.gust_factor:
  it: "Fattore di raffica: picco su {tau} rispetto alla media su {T}"
  en: "Gust factor: the peak over {tau} against the mean over {T}"
measured.turbulence.caption:
  it: "Turbolenza misurata: {name}"
  en: "Measured turbulence: {name}"
measured.component.u:
  it: "$u$, longitudinale"
  en: "$u$, along the wind"
measured.component.v:
  it: "$v$, laterale"
  en: "$v$, lateral"
measured.component.w:
  it: "$w$, verticale"
  en: "$w$, vertical"
measured.axis.seconds:
  it: Tempo [s]
  en: Time [s]
measured.axis.hours:
  it: Tempo [h]
  en: Time [h]
measured.axis.lag:
  it: "$tau$ [s]"
  en: "$tau$ [s]"
measured.axis.correlation:
  it: "$rho$ [–]"
  en: "$rho$ [–]"
measured.axis.wave_number:
  it: "$n$/$V_m$ [1/m]"
  en: "$n$/$V_m$ [1/m]"
measured.axis.spectrum:
  it: "$n$·$S$/$sigma^2$ [–]"
  en: "$n$·$S$/$sigma^2$ [–]"
measured.correlation.exponential:
  it: exp(−$tau$/$T_i$)
  en: exp(−$tau$/$T_i$)
measured.correlation.caption:
  it: "Autocorrelazioni: {name}"
  en: "Autocorrelations: {name}"
measured.correlation.implied:
  it: ". Le curve dei modelli sono le trasformate dei loro spettri, alla velocità misurata"
  en: ". The models’ curves are the transforms of their spectra, at the measured speed"
measured.spectra:
  it: Spettri
  en: Spectra
measured.welch:
  it: "Gli spettri sono mediati su {count} segmenti di {length} s, con finestra di Hann e sovrapposizione del 50 %, e poi per bande di frequenza."
  en: "The spectra are the mean of {count} segments of {length} s, with a Hann window and half overlap, averaged over bands of frequency."
measured.spectra.caption:
  it: "Spettri normalizzati: {name}"
  en: "Normalised spectra: {name}"
measured.profiles.caption:
  it: "Intensità e scale misurate, con i profili dei modelli per il sito di progetto: {name}"
  en: "Measured intensities and scales, with the models’ profiles for the design site: {name}"
measured.models.caption:
  it: "Turbolenza misurata e dei modelli per il sito di progetto, a $z$ = {z}: {name}"
  en: "Measured turbulence and that of the models for the design site, at $z$ = {z}: {name}"
measured.models.wave_number:
  it: ". Per ogni modello la frequenza è divisa per la sua velocità media di progetto"
  en: ". Each model’s frequency is divided by its own design mean speed"
measured.models.light_wind:
  it: "I modelli valgono per venti forti in atmosfera neutra. Con una velocità media di {V} il confronto è solo indicativo."
  en: "The models hold for strong winds in a neutral atmosphere. At a mean speed of {V} the comparison is only indicative."
measured.models.outside:
  it: "Nessun modello del progetto dà uno spettro all’altezza di {z}."
  en: "None of the project’s models gives a spectrum at a height of {z}."
measured.models.outside_pair:
  it: Nessun modello del progetto dà la coerenza tra questi due punti.
  en: None of the project’s models gives the coherence between these two points.
measured.pair:
  it: "Coppia di registrazioni «{name}»"
  en: "Pair of records “{name}”"
measured.pair.records:
  it: "Si confrontano **{first}** e **{second}**, ciascuna negli assi del proprio vento medio, su $N_c$ = {N} campioni {aligned}. Ritardo e fase sono positivi quando la prima è in anticipo sulla seconda."
  en: "**{first}** and **{second}** are compared, each in the axes of its own mean wind, over $N_c$ = {N} samples {aligned}. Lag and phase are positive where the first leads the second."
measured.pair.by_clock:
  it: allineati in base ai tempi
  en: aligned by their times
measured.pair.by_row:
  it: assunti simultanei riga per riga
  en: taken as simultaneous row by row
measured.pair.correlation:
  it: "Correlazione incrociata: {name}"
  en: "Cross-correlation: {name}"
measured.pair.correlation.caption:
  it: "Correlazione incrociata in funzione del ritardo: {name}"
  en: "Cross-correlation against lag: {name}"
measured.pair.welch:
  it: "Coerenza e fase derivano dalla media di {count} segmenti di {length} s, con finestra di Hann e sovrapposizione del 50 %. Si riporta la radice della coerenza, $gamma$. Con $K$ segmenti anche due segnali indipendenti danno $gamma$ dell’ordine della soglia di rumore: a quel livello la fase non ha significato. Le frequenze che i segmenti non risolvono non sono valutate."
  en: "Coherence and phase come from the mean of {count} segments of {length} s, with a Hann window and half overlap. The root-coherence, $gamma$, is shown. With $K$ segments even two independent signals give a $gamma$ of about the noise floor: at that level the phase means nothing. Frequencies that the segments do not resolve are not assessed."
measured.pair.decay:
  it: "Alla coerenza misurata è adattata, con i minimi quadrati, la legge esponenziale seguente. Dove scende sotto la soglia di rumore, la legge è sostituita dalla soglia."
  en: "The exponential law below is fitted to the measured coherence by least squares. Where it falls below the noise floor, the floor takes its place."
measured.pair.decay.caption:
  it: "Coefficienti di decadimento stimati: {name}"
  en: "Fitted decay constants: {name}"
measured.pair.fitted:
  it: Legge esponenziale stimata
  en: Fitted exponential law
measured.pair.with_decay:
  it: "{component}: $C$ = {C}"
  en: "{component}: $C$ = {C}"
measured.pair.noise:
  it: Sotto la soglia di rumore
  en: Below the noise floor
measured.pair.coherence:
  it: "Radice della coerenza e fase: {name}"
  en: "Root-coherence and phase: {name}"
measured.pair.coherence.caption:
  it: "Radice della coerenza e fase: {name}"
  en: "Root-coherence and phase: {name}"
