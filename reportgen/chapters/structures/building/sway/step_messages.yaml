# What each step of a building’s dynamic response is.
quantity.dyn.n_D:
  it: Frequenza del modo nella direzione del vento
  en: Frequency of the along-wind mode
quantity.dyn.n_T:
  it: Frequenza del modo trasversale al vento
  en: Frequency of the across-wind mode
quantity.dyn.n_M:
  it: Frequenza del modo torsionale
  en: Frequency of the torsional mode
quantity.dyn.I_e:
  it: Momento polare di massa per unità di altezza
  en: Polar moment of mass per unit height
quantity.dyn.across_wind:
  it: Risposta trasversale e torsionale richiesta
  en: Across-wind and torsional response asked for
quantity.dyn.r:
  it: Rapporto tra profondità e larghezza
  en: Ratio of depth to breadth
quantity.dyn.v_h:
  it: Velocità media in sommità
  en: Mean velocity at the top
quantity.dyn.q_h:
  it: Pressione cinetica media in sommità
  en: Mean velocity pressure at the top
quantity.dyn.u_L:
  it: Velocità ridotta del modo trasversale
  en: Reduced velocity of the across-wind mode
quantity.dyn.C_L:
  it: Coefficiente di forza trasversale
  en: Across-wind force coefficient
quantity.dyn.s_L:
  it: Termine principale del fattore di picco trasversale
  en: Leading term of the across-wind peak factor
quantity.dyn.g_L:
  it: Fattore di picco trasversale
  en: Across-wind peak factor
quantity.dyn.beta_1:
  it: Larghezza di banda del primo picco spettrale
  en: Bandwidth of the first spectral peak
quantity.dyn.beta_2:
  it: Larghezza di banda del secondo picco spettrale
  en: Bandwidth of the second spectral peak
quantity.dyn.range_L:
  it: Modo trasversale nel campo di validità
  en: Across-wind mode within the method’s range
quantity.dyn.n_1:
  it: Frequenza del primo picco spettrale
  en: Frequency of the first spectral peak
quantity.dyn.n_2:
  it: Frequenza del secondo picco spettrale
  en: Frequency of the second spectral peak
quantity.dyn.x_1:
  it: Frequenza propria rapportata al primo picco
  en: Natural frequency over that of the first peak
quantity.dyn.x_2:
  it: Frequenza propria rapportata al secondo picco
  en: Natural frequency over that of the second peak
quantity.dyn.S_1:
  it: Contributo spettrale del primo picco
  en: Spectral share of the first peak
quantity.dyn.S_2:
  it: Contributo spettrale del secondo picco
  en: Spectral share of the second peak
quantity.dyn.S_L:
  it: Spettro adimensionale della forza trasversale
  en: Normalised spectrum of the across-wind force
quantity.dyn.R_L2:
  it: Fattore di risposta risonante trasversale
  en: Across-wind resonant response factor
quantity.dyn.f_L:
  it: Forza trasversale per unità di altezza, in sommità
  en: Across-wind force per unit height, at the top
quantity.dyn.u_M:
  it: Velocità ridotta del modo torsionale
  en: Reduced velocity of the torsional mode
quantity.dyn.C_M:
  it: Coefficiente di momento torcente
  en: Torque coefficient
quantity.dyn.s_M:
  it: Termine principale del fattore di picco torsionale
  en: Leading term of the torsional peak factor
quantity.dyn.g_M:
  it: Fattore di picco torsionale
  en: Torsional peak factor
quantity.dyn.K_a:
  it: Coefficiente spettrale, per velocità ridotte fino a 4,5
  en: Spectral coefficient, for reduced velocities up to 4.5
quantity.dyn.beta_a:
  it: Esponente spettrale, per velocità ridotte fino a 4,5
  en: Spectral exponent, for reduced velocities up to 4.5
quantity.dyn.K_b:
  it: Coefficiente spettrale, per velocità ridotte da 6 a 10
  en: Spectral coefficient, for reduced velocities from 6 to 10
quantity.dyn.beta_b:
  it: Esponente spettrale, per velocità ridotte da 6 a 10
  en: Spectral exponent, for reduced velocities from 6 to 10
quantity.dyn.range_M:
  it: Modo torsionale nel campo di validità
  en: Torsional mode within the method’s range
quantity.dyn.S_a:
  it: Spettro del momento torcente alla velocità ridotta 4,5
  en: Spectrum of the torque at a reduced velocity of 4.5
quantity.dyn.S_b:
  it: Spettro del momento torcente alla velocità ridotta 6
  en: Spectrum of the torque at a reduced velocity of 6
quantity.dyn.p_M:
  it: Esponente di interpolazione dello spettro
  en: Exponent that interpolates the spectrum
quantity.dyn.S_M:
  it: Spettro adimensionale del momento torcente
  en: Normalised spectrum of the torque
quantity.dyn.R_M2:
  it: Fattore di risposta risonante torsionale
  en: Torsional resonant response factor
quantity.dyn.v_a:
  it: Velocità media corrispondente alla velocità ridotta 4,5
  en: Mean velocity at a reduced velocity of 4.5
quantity.dyn.q_a:
  it: Pressione cinetica media alla velocità ridotta 4,5
  en: Mean velocity pressure at a reduced velocity of 4.5
quantity.dyn.R_a2:
  it: Fattore risonante torsionale alla velocità ridotta 4,5
  en: Torsional resonant factor at a reduced velocity of 4.5
quantity.dyn.m_M:
  it: Momento torcente per unità di altezza, in sommità
  en: Torque per unit height, at the top
quantity.dyn.m_M_h:
  it: Momento torcente per unità di altezza, con il vento di progetto
  en: Torque per unit height, in the design wind
quantity.dyn.m_M_a:
  it: Momento torcente per unità di altezza, alla velocità ridotta 4,5
  en: Torque per unit height, at a reduced velocity of 4.5
quantity.dyn.F_L:
  it: Forza trasversale di piano
  en: Across-wind storey force
quantity.dyn.V_L:
  it: Taglio trasversale alla base
  en: Across-wind base shear
quantity.dyn.V_D:
  it: Somma delle forze longitudinali di piano e dell’attrito
  en: Sum of the along-wind storey forces and friction
quantity.dyn.F_c:
  it: Forza longitudinale di piano nella combinazione
  en: Along-wind storey force in the combination
quantity.dyn.F_c_fr:
  it: Forza di attrito nella combinazione
  en: Friction force in the combination
quantity.dyn.F_c_L:
  it: Forza trasversale di piano nella combinazione
  en: Across-wind storey force in the combination
quantity.dyn.T_M:
  it: Momento torcente di piano
  en: Storey torque
quantity.dyn.T_c:
  it: Momento torcente di piano nella combinazione
  en: Storey torque in the combination
quantity.dyn.T_0:
  it: Momento torcente alla base
  en: Base torque
quantity.dyn.M_L:
  it: Momento ribaltante trasversale
  en: Across-wind overturning moment
quantity.dyn.M_D:
  it: Massimo momento ribaltante longitudinale
  en: Greatest along-wind overturning moment
quantity.dyn.M_D_i:
  it: Momento alla base della forza longitudinale di piano
  en: Base moment of an along-wind storey force
quantity.dyn.M_L_i:
  it: Momento alla base della forza trasversale di piano
  en: Base moment of an across-wind storey force
quantity.dyn.M_D_p:
  it: Momento alla base delle forze longitudinali di piano
  en: Base moment of the along-wind storey forces
quantity.dyn.M_L_p:
  it: Momento alla base delle forze trasversali di piano
  en: Base moment of the across-wind storey forces
quantity.dyn.governs:
  it: Azione determinante
  en: Governing load
value.dyn.governs.along:
  it: longitudinale
  en: along-wind
value.dyn.governs.across:
  it: trasversale
  en: across-wind
quantity.dyn.G:
  it: Fattore di raffica sull’azione media
  en: Gust factor on the mean load
quantity.dyn.gamma_D:
  it: Coefficiente di combinazione dell’azione longitudinale
  en: Combination factor of the along-wind load
quantity.dyn.gamma_LM:
  it: Coefficiente di combinazione delle azioni trasversale e torsionale
  en: Combination factor of the across-wind and torsional loads
quantity.dyn.R_X:
  it: Risultante del caso combinato lungo $X$
  en: Resultant of the combined case along $X$
quantity.dyn.R_Y:
  it: Risultante del caso combinato lungo $Y$
  en: Resultant of the combined case along $Y$
quantity.dyn.M_X:
  it: Momento del caso combinato attorno a $X$
  en: Moment of the combined case about $X$
quantity.dyn.M_Y:
  it: Momento del caso combinato attorno a $Y$
  en: Moment of the combined case about $Y$
quantity.dyn.M_Z:
  it: Momento torcente del caso combinato
  en: Torque of the combined case
quantity.dyn.use:
  it: Destinazione d’uso
  en: Use
value.dyn.use.office:
  it: uffici
  en: offices
value.dyn.use.dwelling:
  it: abitazioni
  en: dwellings
quantity.dyn.z_o:
  it: Quota del piano verificato
  en: Level of the floor that is checked
quantity.dyn.xi_c:
  it: Rapporto di smorzamento strutturale per il comfort
  en: Structural damping ratio for comfort
quantity.dyn.ell:
  it: Logaritmo del profilo all’altezza di riferimento
  en: Logarithm of the profile at the reference height
quantity.dyn.K_x:
  it: Coefficiente modale dell’accelerazione
  en: Modal coefficient of the acceleration
quantity.dyn.Phi:
  it: Forma modale al piano verificato
  en: Mode shape at the floor that is checked
quantity.dyn.s_a:
  it: Termine principale del fattore di picco dell’accelerazione
  en: Leading term of the acceleration’s peak factor
quantity.dyn.g_a:
  it: Fattore di picco dell’accelerazione
  en: Peak factor of the acceleration
quantity.dyn.psi:
  it: Fattore di forma modale al piano verificato
  en: Mode factor at the floor that is checked
quantity.dyn.sigma_a:
  it: Deviazione standard dell’accelerazione longitudinale
  en: Standard deviation of the along-wind acceleration
quantity.dyn.a_D:
  it: Accelerazione longitudinale di picco, al centro
  en: Peak along-wind acceleration, at the centre
quantity.dyn.a_L:
  it: Accelerazione trasversale di picco, al centro
  en: Peak across-wind acceleration, at the centre
quantity.dyn.a_M_D:
  it: Accelerazione longitudinale allo spigolo per la sola torsione
  en: Along-wind acceleration of a corner from twist alone
quantity.dyn.a_M_L:
  it: Accelerazione trasversale allo spigolo per la sola torsione
  en: Across-wind acceleration of a corner from twist alone
quantity.dyn.a_D_s:
  it: Accelerazione longitudinale di picco, allo spigolo
  en: Peak along-wind acceleration, at a corner
quantity.dyn.a_L_s:
  it: Accelerazione trasversale di picco, allo spigolo
  en: Peak across-wind acceleration, at a corner
quantity.dyn.alpha:
  it: Accelerazione angolare di picco
  en: Peak angular acceleration
quantity.dyn.alpha_h:
  it: Accelerazione angolare con il vento di abitabilità
  en: Angular acceleration in the habitability wind
quantity.dyn.alpha_a:
  it: Accelerazione angolare alla velocità ridotta 4,5
  en: Angular acceleration at a reduced velocity of 4.5
quantity.dyn.a_0:
  it: Accelerazione limite tra 1 e 2 Hz
  en: Limit of acceleration from 1 to 2 Hz
quantity.dyn.a_lim:
  it: Accelerazione limite
  en: Limit of acceleration
quantity.dyn.a_lim_D:
  it: Accelerazione limite del modo longitudinale
  en: Limit of acceleration of the along-wind mode
quantity.dyn.a_lim_L:
  it: Accelerazione limite del modo trasversale
  en: Limit of acceleration of the across-wind mode
quantity.dyn.a_lim_M:
  it: Accelerazione limite del modo torsionale
  en: Limit of acceleration of the torsional mode
quantity.dyn.a_D_eq:
  it: Accelerazione longitudinale equivalente, allo spigolo
  en: Equivalent along-wind acceleration, at a corner
quantity.dyn.a_L_eq:
  it: Accelerazione trasversale equivalente, allo spigolo
  en: Equivalent across-wind acceleration, at a corner
quantity.dyn.curve_D:
  it: Modo longitudinale nel campo della curva limite
  en: Along-wind mode within the limit curve’s range
quantity.dyn.curve_L:
  it: Modo trasversale nel campo della curva limite
  en: Across-wind mode within the limit curve’s range
quantity.dyn.curve_M:
  it: Modo torsionale nel campo della curva limite
  en: Torsional mode within the limit curve’s range
quantity.dyn.U_D:
  it: Rapporto di verifica del comfort, moto longitudinale
  en: Comfort ratio, along the wind
quantity.dyn.U_L:
  it: Rapporto di verifica del comfort, moto trasversale
  en: Comfort ratio, across the wind
