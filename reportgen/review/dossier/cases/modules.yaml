order: 52
title: {it: 'Moduli fotovoltaici, torsione e vento in diagonale', en: 'Photovoltaic modules, torsion and diagonal wind'}
theory:
  - it: Le norme impiegate non danno coefficienti per i moduli fotovoltaici. Per convenzione un modulo in copertura ha coefficienti assegnati, o quelli locali della copertura; una vela a terra è una tettoia a falda singola. La forza è la pressione per l’area del modulo.
    en: The codes in use give no coefficients for photovoltaic modules. By convention a module on a roof has given coefficients, or the roof’s local ones; a table on the ground is a mono-pitch canopy. The force is the pressure times the module’s area.
  - it: Per convenzione la torsione di un edificio è la forza di piano con un braccio di 0,1 $b$, e il vento in diagonale è 0,813 volte le forze delle due direzioni principali, applicate insieme.
    en: By convention a building’s torsion is the storey force on an arm of 0.1 $b$, and the diagonal wind is 0.813 times the forces of the two main directions, acting together.
scope:
  - it: Moduli su edifici e tettoie; vele e inseguitori fino a 30°. Non sono valutate le zavorre, la schermatura tra le file e l’instabilità torsionale. La stima per i moduli complanari non è dimostrata cautelativa.
    en: Modules on buildings and canopies; tables and trackers up to 30°. Ballast, shelter between rows and torsional instability are not assessed. The estimate for parallel modules is not shown to be on the safe side.
  - it: Torsione e vento in diagonale per edifici a pianta rettangolare, senza torsione risonante e con il centro di rigidezza al centro della pianta.
    en: Torsion and diagonal wind on buildings of rectangular plan, without resonant torsion, and with the centre of stiffness at the centre of the plan.
cases:
  - id: module-force
    title: {it: Forza su un modulo inclinato, en: The force on a tilted module}
    comment:
      it: Un modulo di 2 m² a 30°, con coefficiente −1,2 e pressione cinetica di 1000 N/m².
      en: A module of 2 m² at 30°, with a coefficient of −1.2 and a velocity pressure of 1000 N/m².
    basis: closed_form
    source: {it: scomposizione di una forza, en: resolution of a force}
    tolerance: 1.0e-6
    given: {q_p: 1000, c_p_net: -1.2, module_area: 2, tilt: 30}
    work: [loads.photovoltaic.PRESSURE, loads.photovoltaic.FORCE, loads.photovoltaic.VERTICAL, loads.photovoltaic.HORIZONTAL]
    expect: {photovoltaic.F_m: -2400, photovoltaic.F_v: -2078.461, photovoltaic.F_h: -1200}

  - id: static-torsion
    title: {it: Coppia e componente diagonale di un piano, en: A storey’s torque and diagonal component}
    comment:
      it: Una forza di piano di 100 kN su una faccia larga 20 m. La componente diagonale è 1,15 diviso la radice di 2.
      en: A storey force of 100 kN on a face 20 m wide. The diagonal component is 1.15 over the square root of 2.
    basis: closed_form
    source: {it: definizione della convenzione, en: definition of the convention}
    tolerance: 0.0003
    given: {F_i: 100000, b: 20}
    work: [loads.torsion.STOREY_TORQUE, loads.torsion.DIAGONAL_FORCE]
    expect: {torsion.M_t_i: 200000, torsion.F_d: 81317}
