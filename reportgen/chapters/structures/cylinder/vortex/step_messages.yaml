# What the steps of vortex shedding and ovalling are.
quantity.vortex.St:
  it: Numero di Strouhal secondo EN
  en: Strouhal number by EN
quantity.vortex.v_cr:
  it: Velocità critica secondo EN
  en: Critical velocity by EN
quantity.vortex.v_reach:
  it: Velocità fino alla quale va considerata la risonanza
  en: Velocity up to which resonance is considered
quantity.vortex.Re:
  it: Numero di Reynolds alla velocità critica
  en: Reynolds number at the critical velocity
quantity.vortex.required:
  it: Norma che richiede l’ampiezza
  en: Code that asks for the amplitude
value.vortex.required.en:
  it: EN 1991-1-4
  en: EN 1991-1-4
value.vortex.required.circolare:
  it: solo la Circolare
  en: the Circolare alone
value.vortex.required.neither:
  it: nessuna
  en: neither
quantity.vortex.shaft:
  it: Forma del fusto
  en: Form of the shaft
value.vortex.shaft.uniform:
  it: uniforme
  en: uniform
value.vortex.shaft.tapered:
  it: rastremato
  en: tapered
value.vortex.shaft.stepped:
  it: con salti di sezione
  en: stepped
quantity.vortex.covered:
  it: Modo di una mensola uniforme
  en: A mode of a uniform cantilever
quantity.vortex.square:
  it: Sezione quadrata a ogni quota
  en: A square section at every level
quantity.vortex.rounded:
  it: Spigoli arrotondati
  en: Rounded corners
quantity.vortex.charted:
  it: Rettangolo compreso nel diagramma del numero di Strouhal
  en: A rectangle within the chart of the Strouhal number
quantity.vortex.z_j:
  it: Quota del centro della lunghezza di correlazione
  en: Height of the middle of the correlation length
quantity.vortex.c_lat0:
  it: Coefficiente di forza laterale di base
  en: Basic lateral force coefficient
quantity.vortex.c_lat:
  it: Coefficiente di forza laterale
  en: Lateral force coefficient
quantity.vortex.K:
  it: Fattore di forma modale
  en: Mode shape factor
quantity.vortex.L_b:
  it: Lunghezza di correlazione, riferita alla larghezza
  en: Correlation length, in widths
procedure.vortex.correlation_length:
  it: valore finale dell’iterazione delle tre righe seguenti, a partire da 6
  en: the last value of an iteration of the next three lines, starting from 6
quantity.vortex.L_next:
  it: Lunghezza di correlazione che ne risulta, riferita alla larghezza
  en: Correlation length that results, in widths
quantity.vortex.settled:
  it: Convergenza dell’iterazione
  en: The iteration has settled
quantity.vortex.K_w:
  it: Fattore della lunghezza di correlazione
  en: Correlation length factor
quantity.vortex.y:
  it: Ampiezza trasversale in sommità
  en: Across-wind amplitude at the top
quantity.vortex.C_c:
  it: Costante aerodinamica
  en: Aerodynamic constant
quantity.vortex.K_a:
  it: Parametro di smorzamento aerodinamico
  en: Aerodynamic damping parameter
quantity.vortex.a_L:
  it: Ampiezza limite normalizzata
  en: Normalised limiting amplitude
quantity.vortex.t:
  it: Rapporto tra smorzamento strutturale e aerodinamico
  en: Ratio of structural to aerodynamic damping
quantity.vortex.c_1:
  it: Termine di smorzamento
  en: Damping term
quantity.vortex.c_2:
  it: Termine di eccitazione
  en: Excitation term
quantity.vortex.sigma_y:
  it: Deviazione standard dello spostamento
  en: Standard deviation of the displacement
quantity.vortex.k_p:
  it: Fattore di picco dello spostamento
  en: Peak factor of the displacement
quantity.vortex.delta_lock:
  it: Decremento logaritmico che evita la sincronizzazione
  en: Logarithmic decrement that prevents lock-in
quantity.vortex.xi_lock:
  it: Rapporto di smorzamento che evita la sincronizzazione
  en: Damping ratio that prevents lock-in
quantity.vortex.method:
  it: Metodo per l’ampiezza di progetto
  en: Method for the design amplitude
quantity.vortex.zeta:
  it: Esponente della forma modale
  en: Exponent of the mode shape
quantity.vortex.F_h:
  it: Forza d’inerzia per unità di altezza, in sommità
  en: Inertia force per height, at the top
quantity.vortex.a_h:
  it: Accelerazione trasversale in sommità
  en: Across-wind acceleration at the top
quantity.vortex.no_mass:
  it: Massa distribuita, nulla se sono date solo masse concentrate
  en: Distributed mass, which is zero if only point masses are given
quantity.vortex.V:
  it: Taglio trasversale alla base
  en: Across-wind base shear
quantity.vortex.M:
  it: Momento trasversale alla base
  en: Across-wind base moment
quantity.vortex.level:
  it: Quota del nodo
  en: Level of the node
quantity.vortex.share:
  it: Quota parte della forza d’inerzia
  en: Share of the inertia force
procedure.vortex.node_share:
  it: forma modale della mensola uniforme, integrata con la regola della leva
  en: the mode shape of a uniform cantilever, integrated by the lever rule
quantity.vortex.F:
  it: Forza d’inerzia
  en: Inertia force
quantity.vortex.z_G:
  it: Quota della forza d’inerzia
  en: Level of the inertia force
quantity.vortex.V_z:
  it: Taglio trasversale al piede del concio
  en: Across-wind shear at the segment’s foot
quantity.vortex.M_z:
  it: Momento trasversale al piede del concio
  en: Across-wind moment at the segment’s foot
quantity.vortex.M_i:
  it: Momento della forza nodale rispetto alla base
  en: Moment of the node’s force about the base
quantity.vortex.R_Y:
  it: Risultante delle forze d’inerzia
  en: Resultant of the inertia forces
quantity.vortex.R_X:
  it: Risultante delle forze d’inerzia
  en: Resultant of the inertia forces
quantity.vortex.M_Y:
  it: Momento delle forze d’inerzia attorno a $Y$
  en: Moment of the inertia forces about $Y$
quantity.vortex.M_X:
  it: Momento delle forze d’inerzia attorno a $X$
  en: Moment of the inertia forces about $X$
quantity.vortex.governs_V:
  it: Caso che governa il taglio alla base
  en: Case that governs the base shear
quantity.vortex.governs_M:
  it: Caso che governa il momento alla base
  en: Case that governs the base moment
quantity.vortex.life:
  it: Vita assunta per i cicli
  en: Life assumed for the cycles
quantity.vortex.T:
  it: Vita della struttura, in secondi
  en: Life of the structure, in seconds
quantity.vortex.v_0:
  it: Velocità di riferimento della distribuzione del vento
  en: Reference velocity of the wind’s distribution
quantity.vortex.epsilon_0:
  it: Fattore di larghezza di banda
  en: Bandwidth factor
quantity.vortex.N:
  it: Numero di cicli di carico
  en: Number of load cycles
quantity.ovalling.thickness:
  it: Spessore del mantello
  en: Thickness of the shell
quantity.ovalling.modulus:
  it: Modulo elastico del mantello
  en: Elastic modulus of the shell
quantity.ovalling.poisson:
  it: Coefficiente di Poisson
  en: Poisson’s ratio
quantity.ovalling.density:
  it: Densità del mantello
  en: Density of the shell
quantity.ovalling.lining:
  it: Massa del rivestimento per unità di superficie
  en: Mass of the lining per area
quantity.ovalling.mu_s:
  it: Massa del mantello per unità di superficie
  en: Mass of the shell per area
quantity.ovalling.n_o:
  it: Frequenza di ovalizzazione
  en: Ovalling frequency
quantity.ovalling.v_o:
  it: Velocità critica di ovalizzazione
  en: Critical velocity of ovalling
