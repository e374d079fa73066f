# The matrix, time histories and spans, for the sections turbulence and esdu.
quantity.turbulence.matrix_x: &matrix_x
  it: "Punti della matrice, $x$"
  en: "Points of the matrix, $x$"
quantity.esdu.matrix_x: *matrix_x
quantity.turbulence.matrix_y: &matrix_y
  it: "Punti della matrice, $y$"
  en: "Points of the matrix, $y$"
quantity.esdu.matrix_y: *matrix_y
quantity.turbulence.matrix_z: &matrix_z
  it: "Punti della matrice, $z$"
  en: "Points of the matrix, $z$"
quantity.esdu.matrix_z: *matrix_z
quantity.turbulence.line_x_1: &line_x_1
  it: "Matrice, inizio linea, $x$"
  en: "Matrix, start of line, $x$"
quantity.esdu.line_x_1: *line_x_1
quantity.turbulence.line_y_1: &line_y_1
  it: "Matrice, inizio linea, $y$"
  en: "Matrix, start of line, $y$"
quantity.esdu.line_y_1: *line_y_1
quantity.turbulence.line_z_1: &line_z_1
  it: "Matrice, inizio linea, $z$"
  en: "Matrix, start of line, $z$"
quantity.esdu.line_z_1: *line_z_1
quantity.turbulence.line_x_2: &line_x_2
  it: "Matrice, fine linea, $x$"
  en: "Matrix, end of line, $x$"
quantity.esdu.line_x_2: *line_x_2
quantity.turbulence.line_y_2: &line_y_2
  it: "Matrice, fine linea, $y$"
  en: "Matrix, end of line, $y$"
quantity.esdu.line_y_2: *line_y_2
quantity.turbulence.line_z_2: &line_z_2
  it: "Matrice, fine linea, $z$"
  en: "Matrix, end of line, $z$"
quantity.esdu.line_z_2: *line_z_2
quantity.turbulence.line_count: &line_count
  it: "Numero di punti della linea"
  en: "Number of points on the line"
quantity.esdu.line_count: *line_count
quantity.turbulence.matrix_n: &matrix_n
  it: "Frequenze della matrice"
  en: "Frequencies of the matrix"
quantity.esdu.matrix_n: *matrix_n
quantity.turbulence.matrix_indefinite: &matrix_indefinite
  it: "Numero di frequenze a cui la matrice è indefinita"
  en: "Number of frequencies at which the matrix is indefinite"
quantity.esdu.matrix_indefinite: *matrix_indefinite
quantity.turbulence.matrix_eigenvalue: &matrix_eigenvalue
  it: "Autovalore minimo della matrice normalizzata"
  en: "Lowest eigenvalue of the normalised matrix"
quantity.esdu.matrix_eigenvalue: *matrix_eigenvalue
quantity.histories.duration:
  it: "Durata delle storie temporali"
  en: "Duration of the time histories"
quantity.histories.rate:
  it: "Frequenza di campionamento delle storie temporali"
  en: "Sampling rate of the time histories"
quantity.histories.seed:
  it: "Seme delle fasi casuali"
  en: "Seed of the random phases"
quantity.histories.count:
  it: "Numero di armoniche"
  en: "Number of harmonics"
quantity.histories.n_min:
  it: "Frequenza più bassa, e passo tra le armoniche"
  en: "Lowest frequency, and step between the harmonics"
quantity.histories.n_max:
  it: "Frequenza più alta"
  en: "Highest frequency"
quantity.histories.share_min:
  it: "Quota della varianza contenuta nelle storie: minimo tra i punti"
  en: "Share of the variance that the histories hold: least over the points"
quantity.histories.share_max:
  it: "Quota della varianza contenuta nelle storie: massimo tra i punti"
  en: "Share of the variance that the histories hold: greatest over the points"
quantity.histories.repaired:
  it: "Numero di matrici corrette, tra quelle controllate"
  en: "Number of matrices repaired, of those tested"
quantity.histories.change:
  it: "Massima variazione di un elemento della matrice di coerenza"
  en: "Greatest change to an entry of the coherence matrix"
quantity.span.length:
  it: "Lunghezza della campata"
  en: "Length of the span"
quantity.span.z:
  it: "Altezza della campata sul suolo"
  en: "Height of the span above the ground"
quantity.span.n:
  it: "Frequenza"
  en: "Frequency"
quantity.span.half_waves:
  it: "Semionde della sinusoide"
  en: "Half waves of the sine"
quantity.span.ordinate:
  it: "Ordinate della forma modale"
  en: "Ordinates of the mode shape"
quantity.span.position:
  it: "Ascisse delle ordinate"
  en: "Positions of the ordinates"
quantity.span.L_c:
  it: "Lunghezza di coerenza lungo la campata"
  en: "Spanwise coherence length"
quantity.span.J2:
  it: "Accettanza congiunta per carico uniforme"
  en: "Joint acceptance for a uniform load"
quantity.span.J2_mode:
  it: "Accettanza congiunta del modo"
  en: "Joint acceptance of the mode"

procedure.matrix.cholesky:
  it: "fattorizzazione di Cholesky della matrice normalizzata, a ogni frequenza"
  en: "Cholesky factorisation of the normalised matrix, at each frequency"
procedure.matrix.eigenvalue:
  it: "autovalori della matrice normalizzata, dove è indefinita"
  en: "eigenvalues of the normalised matrix, where it is indefinite"
procedure.histories.count:
  it: "conteggio dei multipli di 1/$T_s$ minori di $f_s$/2"
  en: "count of the multiples of 1/$T_s$ below $f_s$/2"
procedure.histories.share:
  it: "somma dello spettro sulle armoniche, per il loro passo, divisa per la varianza"
  en: "sum of the spectrum over the harmonics, times their step, over the variance"
procedure.histories.test:
  it: "fattorizzazione di Cholesky della matrice di coerenza, alle armoniche controllate"
  en: "Cholesky factorisation of the coherence matrix, at the harmonics tested"
procedure.histories.repair:
  it: "autovalori negativi posti a zero e diagonale riportata a 1"
  en: "negative eigenvalues set to zero, and the diagonal scaled back to 1"
procedure.span.length:
  it: "integrale della co-coerenza sulla distanza laterale, da zero all’infinito, con la regola di Gauss"
  en: "integral of the co-coherence over the lateral distance, from zero to infinity, by Gauss’s rule"
procedure.span.acceptance:
  it: "integrale doppio della co-coerenza per la forma nei due punti, diviso per $l^2$, con la regola di Gauss"
  en: "double integral of the co-coherence times the shape at the two points, over $l^2$, by Gauss’s rule"

warning.turbulence.matrix.indefinite: &indefinite
  it: "{model}: la matrice degli spettri incrociati di {component} è indefinita per {count} delle {total} frequenze (la minore {low} Hz, la maggiore {high} Hz); l’autovalore minimo della matrice normalizzata è {lowest}. Nel file delle matrici non è stata corretta: lì la decomposizione di Cholesky non è possibile."
  en: "{model}: the cross-spectral matrix of {component} is indefinite at {count} of {total} frequencies (lowest {low} Hz, highest {high} Hz); the least eigenvalue of the normalised matrix is {lowest}. In the file of the matrices it has not been repaired: it has no Cholesky factor there."
warning.esdu.matrix.indefinite: *indefinite
warning.histories.share:
  it: "{model}: le storie temporali di {component} contengono solo una quota {share} della varianza, meno di {least} (soglia del programma). Per averne di più occorre aumentare la durata o la frequenza di campionamento."
  en: "{model}: the time histories of {component} hold a share of only {share} of the variance, which is under {least} (the program’s own threshold). A longer duration or a higher rate would hold more."
warning.histories.repaired:
  it: "{model}: per le storie temporali di {component} la matrice di coerenza è stata corretta per {count} delle {tested} frequenze controllate, dove è indefinita. Lì un elemento varia al più di {change}; gli spettri non cambiano."
  en: "{model}: for the time histories of {component}, the coherence matrix was repaired at {count} of the {tested} frequencies tested, where it is indefinite. There an entry changes by at most {change}; the spectra do not change."

field.matrix:
  it: "Matrice degli spettri incrociati"
  en: "Cross-spectral matrix"
field.matrix.text:
  it: "Il file {file} che accompagna la relazione contiene le matrici di {points} punti a {count} frequenze, da {low} a {high} Hz. Ogni elemento è la densità spettrale incrociata di due punti. I punti sono numerati nell’ordine dei dati: prima quelli singoli, poi quelli delle linee."
  en: "The {file} file that goes with this report holds the matrices of {points} points at {count} frequencies, from {low} to {high} Hz. Each entry is the cross-spectral density of two points. The points are numbered in the order given: the single ones first, then those of the lines."
field.matrix.definite:
  it: "Ogni matrice è stata controllata ed è semidefinita positiva."
  en: "Each matrix has been tested, and is positive semi-definite."
field.matrix.check:
  it: "Il modello è empirico e non garantisce matrici semidefinite positive. Ciascuna è stata controllata; in questo file nessuna è stata corretta."
  en: "The model is a fit, and does not ensure that the matrices are positive semi-definite. Each has been tested; in this file none has been repaired."
field.table.matrix:
  it: "Controllo delle matrici"
  en: "Test of the matrices"
field.column.component:
  it: "Componente"
  en: "Component"
field.column.indefinite:
  it: "Matrici indefinite"
  en: "Indefinite matrices"
field.column.repaired:
  it: "Matrici corrette"
  en: "Matrices repaired"
field.point:
  it: "Punto"
  en: "Point"
field.figure.matrix:
  it: "Radice della coerenza tra i punti della matrice, a $n$ = {n} Hz"
  en: "Root-coherence between the points of the matrix, at $n$ = {n} Hz"
field.figure.matrix.some:
  it: " (sono mostrati {shown} punti su {points})"
  en: " ({shown} of the {points} points are shown)"
field.histories:
  it: "Storie temporali"
  en: "Time histories"
field.histories.text:
  it: "Il file {file} contiene le fluttuazioni simulate in {points} punti, per $T_s$ = {duration} a $f_s$ = {rate} ({samples} campioni), con seme {seed}. Il metodo è la rappresentazione spettrale: ogni storia è una somma di armoniche a fase casuale, combinate con il fattore di Cholesky della matrice di coerenza. Ha media nulla e si ripete dopo $T_s$; la velocità media va aggiunta a $u$."
  en: "The {file} file holds the simulated fluctuations at {points} points, for $T_s$ = {duration} at $f_s$ = {rate} ({samples} samples), with seed {seed}. The method is spectral representation: each history is a sum of harmonics of random phase, mixed by the Cholesky factor of the coherence matrix. It has zero mean and repeats after $T_s$; the mean speed is to be added to $u$."
field.histories.independent:
  it: "Ogni componente è correlata tra i punti. **Le componenti $u$, $v$ e $w$ non sono correlate tra loro**: il modello non ne dà gli spettri incrociati, e la covarianza di $u$ e $w$ non è riprodotta."
  en: "Each component is correlated between the points. **The components $u$, $v$ and $w$ are not correlated with each other**: the model gives no cross-spectra between them, and the covariance of $u$ and $w$ is not reproduced."
field.histories.share:
  it: "Le armoniche, da {n_min} a {n_max}, contengono una quota della varianza del modello che va da $s_min$ a $s_max$ secondo il punto. Le storie non sono riscalate, e la varianza di una singola storia oscilla intorno a tale quota."
  en: "The harmonics, from {n_min} to {n_max}, hold a share of the model’s variance that runs from $s_min$ to $s_max$ over the points. The histories are not rescaled, and the variance of a single history scatters about that share."
field.histories.all_tested:
  it: "La matrice di coerenza è stata controllata a tutte le {count} frequenze."
  en: "The coherence matrix has been tested at all {count} frequencies."
field.histories.some_tested:
  it: "La tabella riporta il controllo della matrice di coerenza a {tested} delle {count} frequenze, più fitte tra le basse. La simulazione le controlla tutte, e il file dà la correzione di ciascuna."
  en: "The table gives the test of the coherence matrix at {tested} of the {count} frequencies, chosen closer together among the low ones. The simulation tests them all, and the file gives the repair of each."
field.histories.repair:
  it: "Una matrice indefinita è corretta ponendo a zero gli autovalori negativi e riportando a 1 la diagonale. Gli spettri non cambiano; $Δ_max$ è la massima variazione di un elemento."
  en: "An indefinite matrix is repaired by setting its negative eigenvalues to zero and scaling its diagonal back to 1. The spectra do not change; $Δ_max$ is the greatest change to an entry."
field.table.histories:
  it: "Quota della varianza nelle storie temporali, e correzione delle matrici"
  en: "Share of the variance in the time histories, and repair of the matrices"
field.figure.histories:
  it: "Spettri nel punto {other} e co-coerenza tra i punti 1 e {other}. I valori simulati sono medie su bande di armoniche del file; la loro dispersione è quella di una sola realizzazione"
  en: "Spectra at point {other}, and co-coherence of points 1 and {other}. The simulated values are means over bands of the file’s harmonics; their scatter is that of a single realisation"
field.axis.coherence:
  it: "Co-coerenza di {i} [–]"
  en: "Co-coherence of {i} [–]"
field.target:
  it: "modello"
  en: "target"
field.simulated:
  it: "simulazione"
  en: "simulated"
field.target.quad:
  it: "modello, parte in quadratura"
  en: "target, quadrature part"
field.simulated.quad:
  it: "simulazione, parte in quadratura"
  en: "simulated, quadrature part"
field.summary:
  it: "Storie temporali in {points} punti, {duration} a {rate}, nel file {file}. Contengono almeno una quota {share} della varianza; le componenti non sono correlate tra loro."
  en: "Time histories at {points} points, {duration} at {rate}, are in the {file} file. They hold a share of at least {share} of the variance; the components are not correlated with each other."
field.spans:
  it: "Lunghezza di coerenza e accettanza congiunta"
  en: "Coherence length and joint acceptance"
field.spans.text:
  it: "La campata è orizzontale e normale al vento. $L_c$ è l’integrale della co-coerenza sulla distanza laterale, da zero all’infinito. L’accettanza congiunta $J^2$ è l’integrale doppio, sulla campata, della co-coerenza di due punti per $phi$($y$)·$phi$($y'$), diviso per $l^2$. La forma $phi$ ha massimo valore assoluto 1, ed è lineare tra le ordinate date; per il carico uniforme vale 1. Lo spettro della forza generalizzata è $l^2$·$J^2$ volte quello del carico per unità di lunghezza. L’ammettenza aerodinamica della sezione non è compresa."
  en: "The span is level and square to the wind. $L_c$ is the integral of the co-coherence over the lateral distance, from zero to infinity. The joint acceptance $J^2$ is the double integral, over the span, of the co-coherence of two points times $phi$($y$)·$phi$($y'$), divided by $l^2$. The shape $phi$ has a greatest absolute value of 1, and is straight between given ordinates; for the uniform load it is 1. The spectrum of the generalised force is $l^2$·$J^2$ times that of the load per unit length. The aerodynamic admittance of the cross-section is not included."
field.table.span:
  it: "Campata «{name}»: $l$ = {length}, $z$ = {z}"
  en: "Span “{name}”: $l$ = {length}, $z$ = {z}"
field.figure.span:
  it: "Campata «{name}»: lunghezza di coerenza e accettanza congiunta in funzione della frequenza"
  en: "Span “{name}”: coherence length and joint acceptance against frequency"
field.uniform:
  it: "uniforme"
  en: "uniform"
field.mode:
  it: "modo {number}"
  en: "mode {number}"
field.mode.sine:
  it: "Modo {number}: $phi$ = sin({count}·π·$y$/$l$)."
  en: "Mode {number}: $phi$ = sin({count}·π·$y$/$l$)."
field.mode.ordinates:
  it: "Modo {number}: le {count} ordinate assegnate nel file di progetto, alla riga {line}."
  en: "Mode {number}: the {count} ordinates given on line {line} of the project file."
