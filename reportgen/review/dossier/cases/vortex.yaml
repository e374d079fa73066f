order: 55
title: {it: "Distacco dei vortici, ovalizzazione e galoppo", en: "Vortex shedding, ovalling and galloping"}
theory:
  - it: L’ampiezza trasversale di un cilindro a mensola è calcolata con entrambi i metodi di EN 1991-1-4, Appendice E.1. Il metodo 1 applica una forza risonante su una lunghezza di correlazione, che cresce con l’ampiezza; il metodo 2 bilancia lo smorzamento strutturale con quello aerodinamico, negativo. Dall’ampiezza seguono le forze d’inerzia.
    en: The across-wind amplitude of a cantilevered cylinder is worked by both methods of EN 1991-1-4, Annex E.1. Method 1 applies a resonant force over a correlation length, which grows with the amplitude; method 2 balances the structural damping against the negative aerodynamic damping. The inertia forces follow from the amplitude.
  - it: Per una sezione non circolare la velocità di innesco del galoppo (Appendice E.2) deve superare di un quarto la velocità media di progetto, ed essere lontana da quella critica del distacco dei vortici.
    en: For a section that is not circular, the onset velocity of galloping (Annex E.2) must exceed the design mean velocity by a quarter, and lie apart from the critical velocity of vortex shedding.
scope:
  - it: Rettangoli a spigoli vivi con $d$/$b$ da 0,5 a 10, con il metodo 1 e, se quadrati, con il metodo 2; nessun caso esterno ne verifica l’ampiezza. Per profilati e poligoni è verificato solo il galoppo.
    en: Sharp-cornered rectangles with $d$/$b$ from 0.5 to 10, by method 1 and, if square, by method 2; no outside case checks their amplitude. For sharp-edged and polygonal sections only galloping is checked.
  - it: Cilindri circolari isolati. Il metodo 2 vale per il primo modo di un fusto senza salti di diametro; il secondo e il terzo modo sono calcolati con il metodo 1, per un fusto uniforme.
    en: Circular cylinders that stand alone. Method 2 is for the first mode of a shaft whose diameter has no steps; the second and third modes are worked by method 1, for a uniform shaft.
  - it: I casi mostrano che le formule sono lette come in altri programmi, non che prevedono le ampiezze misurate. La verifica a fatica non è svolta.
    en: The cases show that the formulas are read as other programs read them, not that they predict measured amplitudes. The fatigue check is not made.
cases:
  - id: vortex1-steel-30m
    title: {it: "Metodo 1: ciminiera in acciaio di 30 m", en: "Method 1: a steel chimney of 30 m"}
    comment:
      it: "Il decremento logaritmico è 0,012."
      en: "The logarithmic decrement is 0.012."
    basis: program
    source: jmurgass99/windloads, examples/output
    tolerance: 0.002
    symbols: en1991.vortex.symbols.SYMBOLS
    given: {h: 30, b: 1, n: 1.2, v_m: 31.6, mass: 250, xi: 0.00190985932, rho: 1.25}
    work: [review.dossier.cases.vortex.method_1]
    expect: {vortex.v_cr: 6.67, vortex.Re: 444000, load.Sc: 4.8, vortex.c_lat: 0.315, vortex.L_b: 6.428, vortex.K_w: 0.5149, vortex.y: 0.1357, vortex.F_h: 1929}

  - id: vortex1-reduced-c-lat
    title: {it: "Metodo 1: velocità critica pari alla media", en: "Method 1: a critical velocity equal to the mean"}
    comment:
      it: "Il decremento logaritmico è 0,012. I dati sono scelti per ottenere i rapporti del test, con $h$/$b$ = 40."
      en: "The logarithmic decrement is 0.012. The inputs are chosen to give the test’s ratios, with $h$/$b$ = 40."
    basis: program
    source: {it: test del programma pubblico erisma, en: tests of the public program erisma}
    tolerance: 0.000001
    symbols: en1991.vortex.symbols.SYMBOLS
    given: {h: 12, b: 0.3, n: 1.8, v_m: 3, mass: 100, xi: 0.00190985932, rho: 1.25}
    work: [review.dossier.cases.vortex.method_1]
    expect: {vortex.c_lat: 0.42, vortex.K_w: 0.385875}

  - id: vortex1-tno
    title: {it: "Metodo 1: ciminiera TNO", en: "Method 1: the TNO chimney"}
    comment:
      it: "Il decremento logaritmico è 0,015. L’altro programma integra $K$, che qui è dato, e non riduce $c_lat$: il vento è scelto abbastanza forte da non ridurlo."
      en: "The logarithmic decrement is 0.015. The other program integrates $K$, which is given here, and does not reduce $c_lat$: the wind is chosen strong enough not to."
    basis: program
    source: EricS98/VIV-Time-Domain-Simulation-Tool
    tolerance: 0.0001
    symbols: en1991.vortex.symbols.SYMBOLS
    given: {h: 60, b: 1.58, n: 0.5, K: 0.132629, mass: 233, xi: 0.00238732415, rho: 1.25, v_m: 30}
    work: [review.dossier.cases.vortex.method_1]
    expect: {vortex.Re: 462300, load.Sc: 2.24, vortex.c_lat: 0.27674, vortex.L_b: 7.8344, vortex.K_w: 0.50001, vortex.y: 0.39953}

  - id: vortex1-pirna
    title: {it: "Metodo 1: ciminiera di Pirna", en: "Method 1: the Pirna chimney"}
    comment:
      it: "Il decremento logaritmico è 0,012. L’altro programma integra $K$, che qui è dato, e non riduce $c_lat$: il vento è scelto abbastanza forte da non ridurlo."
      en: "The logarithmic decrement is 0.012. The other program integrates $K$, which is given here, and does not reduce $c_lat$: the wind is chosen strong enough not to."
    basis: program
    source: EricS98/VIV-Time-Domain-Simulation-Tool
    tolerance: 0.0001
    symbols: en1991.vortex.symbols.SYMBOLS
    given: {h: 60, b: 2, n: 0.802, K: 0.132629, mass: 340, xi: 0.00190985932, rho: 1.25, v_m: 30}
    work: [review.dossier.cases.vortex.method_1]
    expect: {vortex.Re: 1188100, load.Sc: 1.632, vortex.c_lat: 0.2, vortex.L_b: 8.4119, vortex.K_w: 0.6, vortex.y: 0.60198}

  - id: vortex1-varberg
    title: {it: "Metodo 1: ciminiera di Varberg", en: "Method 1: the Varberg chimney"}
    comment:
      it: "Il decremento logaritmico è 0,03. L’altro programma integra $K$, che qui è dato, e non riduce $c_lat$: il vento è scelto abbastanza forte da non ridurlo."
      en: "The logarithmic decrement is 0.03. The other program integrates $K$, which is given here, and does not reduce $c_lat$: the wind is chosen strong enough not to."
    basis: program
    source: EricS98/VIV-Time-Domain-Simulation-Tool
    tolerance: 0.0001
    symbols: en1991.vortex.symbols.SYMBOLS
    given: {h: 35, b: 0.728, n: 0.52, K: 0.132629, mass: 155, xi: 0.00477464829, rho: 1.25, v_m: 30}
    work: [review.dossier.cases.vortex.method_1]
    expect: {vortex.Re: 102070, load.Sc: 14.038, vortex.c_lat: 0.7, vortex.L_b: 6, vortex.K_w: 0.32962, vortex.y: 0.048981}

  - id: vortex2-tno
    title: {it: "Metodo 2: ciminiera TNO", en: "Method 2: the TNO chimney"}
    comment:
      it: "Il decremento logaritmico è 0,015. L’altro programma usa il suo modello spettrale, in flusso non turbolento."
      en: "The logarithmic decrement is 0.015. The other program uses its spectral model, in smooth flow."
    basis: program
    source: EricS98/VIV-Time-Domain-Simulation-Tool
    tolerance: 0.003
    symbols: en1991.vortex.symbols.SYMBOLS
    given: {h: 60, b: 1.58, n: 0.5, mass: 233, xi: 0.00238732415, rho: 1.25}
    work: [review.dossier.cases.vortex.method_2]
    expect: {vortex.K_a: 0.57307, vortex.k_p: 1.4261, vortex.sigma_y: 0.52542, vortex.y: 0.74932}

  - id: vortex2-pirna
    title: {it: "Metodo 2: ciminiera di Pirna", en: "Method 2: the Pirna chimney"}
    comment:
      it: "Il decremento logaritmico è 0,012. L’altro programma usa il suo modello spettrale, in flusso non turbolento."
      en: "The logarithmic decrement is 0.012. The other program uses its spectral model, in smooth flow."
    basis: program
    source: EricS98/VIV-Time-Domain-Simulation-Tool
    tolerance: 0.003
    symbols: en1991.vortex.symbols.SYMBOLS
    given: {h: 60, b: 2, n: 0.802, mass: 340, xi: 0.00190985932, rho: 1.25}
    work: [review.dossier.cases.vortex.method_2]
    expect: {vortex.K_a: 1, vortex.k_p: 1.4146, vortex.sigma_y: 0.74665, vortex.y: 1.0562}

  - id: vortex2-brovst-peak-factor
    title: {it: "Metodo 2: fattore di picco della ciminiera di Brovst", en: "Method 2: the peak factor of the Brovst chimney"}
    comment:
      it: "Il decremento logaritmico è 0,059. L’altro programma usa il suo modello spettrale, in flusso non turbolento. Con questo $Sc$ il suo spettro della portanza dà un’altra ampiezza, che non è confrontata."
      en: "The logarithmic decrement is 0.059. The other program uses its spectral model, in smooth flow. At this $Sc$ its own lift spectrum gives another amplitude, which is not compared."
    basis: program
    source: EricS98/VIV-Time-Domain-Simulation-Tool
    tolerance: 0.0001
    symbols: en1991.vortex.symbols.SYMBOLS
    given: {h: 54, b: 2.2, n: 0.61, mass: 834, xi: 0.00939014164, rho: 1.25}
    work: [review.dossier.cases.vortex.method_2]
    expect: {vortex.K_a: 1, vortex.k_p: 3.3275}

  - id: load-cycles
    title: {it: "Numero di cicli", en: "Number of cycles"}
    comment:
      it: "Cinquant’anni, con il fattore di banda del metodo 1."
      en: "Fifty years, with the bandwidth factor of method 1."
    basis: program
    source: {it: test del programma pubblico erisma, en: tests of the public program erisma}
    tolerance: 0.0001
    symbols: en1991.vortex.symbols.SYMBOLS
    given: {n: 1, v_cr: 3, v_m: 20, life: 50, epsilon_0: 0.3}
    work:
      - en1991.vortex.amplitude.LIFETIME
      - en1991.vortex.amplitude.MODAL_VELOCITY
      - en1991.vortex.amplitude.LOAD_CYCLES
    expect: {vortex.N: 307683000}

  - id: ovalling-frequency
    title: {it: "Frequenza di ovalizzazione", en: "Ovalling frequency"}
    comment:
      it: "Mantello in acciaio di 8 mm. L’altro programma usa la teoria dell’anello sottile, con due lobi."
      en: "A steel shell of 8 mm. The other program uses thin-ring theory, with two lobes."
    basis: program
    source: {it: una libreria pubblica in Rust per gli Eurocodici, en: a public Eurocode library in Rust}
    tolerance: 0.003
    symbols: en1991.vortex.symbols.SYMBOLS
    given: {b: 2, density: 7850, poisson: 0.3, thickness: 0.008, modulus: 210000000000}
    work: [en1991.vortex.ovalling.BARE_MASS, en1991.vortex.ovalling.FREQUENCY]
    expect: {ovalling.n_o: 5.3474}

  - id: strouhal-rectangle
    title: {it: "Numero di Strouhal di un rettangolo", en: "Strouhal number of a rectangle"}
    comment:
      it: "La profondità è una volta e mezza la larghezza."
      en: "The depth is one and a half times the width."
    basis: program
    source: {it: "un programma pubblico per la NBR 6123:2023, tabella 33", en: "a public program for NBR 6123:2023, its Table 33"}
    tolerance: 0.000000001
    symbols: en1991.vortex.symbols.SYMBOLS
    given: {d_b: 1.5}
    work: [review.dossier.cases.vortex.rectangle_strouhal]
    expect: {vortex.St: 0.09}

  - id: galloping-square
    title: {it: "Galoppo di una sezione quadrata", en: "Galloping of a square section"}
    comment:
      it: "Il decremento logaritmico è 0,015. I due rapporti sono, come nella fonte, $v_G$ su 1,25 $v_m$ e $v_G$ su $v_cr$."
      en: "The logarithmic decrement is 0.015. The two ratios are the source’s: $v_G$ over 1.25 $v_m$, and $v_G$ over $v_cr$."
    basis: program
    source: jmurgass99/windloads, examples/output
    tolerance: 0.001
    symbols: en1991.vortex.symbols.SYMBOLS
    given: {b: 0.5, d: 0.5, n: 2, v_m: 22, mass: 150, xi: 0.00238732415, rho: 1.25}
    work: [review.dossier.cases.vortex.galloping_onset]
    expect:
      load.Sc: 14.4
      galloping.v_G: 24
      check.ratio[check=galloping]: 0.873
      check.ratio[check=interaction]: 2.88

  - id: galloping-deep
    title: {it: "Galoppo di un rettangolo profondo", en: "Galloping of a deep rectangle"}
    comment:
      it: "Il decremento logaritmico è 0,015. Il rapporto è, come nella fonte, $v_G$ su 1,25 $v_m$."
      en: "The logarithmic decrement is 0.015. The ratio is the source’s: $v_G$ over 1.25 $v_m$."
    basis: program
    source: jmurgass99/windloads, examples/output
    tolerance: 0.001
    symbols: en1991.vortex.symbols.SYMBOLS
    given: {b: 0.5, d: 1, n: 2, v_m: 22, mass: 150, xi: 0.00238732415, rho: 1.25}
    work: [review.dossier.cases.vortex.galloping_onset]
    expect:
      galloping.v_G: 14.4
      check.ratio[check=galloping]: 0.524
