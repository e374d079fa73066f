order: 50
title: {it: Azioni sulle strutture, en: Loads on structures}
theory:
  - it: La pressione su una superficie è il prodotto della pressione cinetica di picco all’altezza di riferimento, di un coefficiente aerodinamico e, per le azioni globali, del coefficiente dinamico (NTC 2018, §3.3.4). I coefficienti di edifici e tettoie sono quelli della Circolare 7/2019, C3.3.8; la geometria delle zone locali, le pressioni locali sulle tettoie e i coefficienti di muri, insegne e cilindri sono quelli di EN 1991-1-4, §7. Le risultanti seguono dall’equilibrio.
    en: The pressure on a surface is the product of the peak velocity pressure at the reference height, an aerodynamic coefficient and, for global actions, the dynamic factor (NTC 2018, §3.3.4). The coefficients of buildings and canopies are those of Circolare 7/2019, C3.3.8; the geometry of the local zones, the local pressures on canopies, and the coefficients of walls, signboards and cylinders, are those of EN 1991-1-4, §7. The resultants follow from equilibrium.
  - it: Il coefficiente dinamico somma la risposta quasi statica e quella risonante del primo modo, secondo EN 1991-1-4, §6.3.1 e Appendice B, con i profili del vento della CNR-DT 207. Per il distacco dei vortici la velocità critica è confrontata con la velocità media per dieci volte il periodo di ritorno di progetto (Circolare, C3.3.11).
    en: The dynamic factor adds the background response to the resonant response of the first mode, by EN 1991-1-4, §6.3.1 and Annex B, with the wind profiles of CNR-DT 207. For vortex shedding, the critical velocity is compared with the mean velocity for ten times the design return period (Circolare, C3.3.11).
scope:
  - it: Edifici chiusi e isolati a pianta rettangolare, con $h$/$d$ fino a 5; coperture piane, a falda singola fino a 75° o a doppia falda da −45° a 75°. I coefficienti valgono per il vento lungo gli assi della pianta; il vento in diagonale, la torsione e le altre coperture sono trattati nei capitoli seguenti.
    en: Closed buildings that stand alone on a rectangular plan, with $h$/$d$ up to 5; flat roofs, mono-pitch ones up to 75°, and duo-pitch ones from −45° to 75°. The coefficients are for wind along the axes of the plan; diagonal wind, torsion and the other roofs are in the chapters that follow.
  - it: Tettoie a falda singola fino a 30° e a doppia falda da −20° a 30°, per le azioni globali e, se la copertura è a strato singolo, per le pressioni locali.
    en: Mono-pitch canopies up to 30° and duo-pitch ones from −20° to 30°, for global actions and, on a single skin, local pressures.
  - it: Muri isolati di densità almeno 0,8; insegne; cilindri verticali isolati a sezione circolare.
    en: Free-standing walls of solidity 0.8 or more; signboards; upright circular cylinders that stand alone.
  - it: La risposta trasversale e torsionale degli edifici è calcolata solo su richiesta; la fatica non è calcolata.
    en: The across-wind and torsional response of buildings is calculated only on request, and fatigue not at all.
cases:
  - id: duopitch-shed
    title: {it: Capannone a doppia falda, en: Duo-pitch shed}
    comment:
      it: Coefficienti globali per $b$ = 20 m, $d$ = 12 m, falde a 15° e colmo a 8 m, con vento ortogonale al colmo.
      en: Global coefficients for $b$ = 20 m, $d$ = 12 m, slopes at 15° and the ridge at 8 m, with the wind across the ridge.
    basis: program
    source: &csharp
      it: test di un’implementazione pubblica in C# della Circolare, C3.3.8
      en: tests of a public C# implementation of the Circolare, C3.3.8
    tolerance: 0.0001
    project: |
      site: {zone: 3, altitude: 0, exposure_category: III}
      structures:
        - {name: shed, type: building, length: 20, width: 12, height: 6.392305, roof: {type: duopitch, pitch: 15}}
    expect:
      "c_pe[structure=shed,sign=pressure,theta=0,zone=windward]": 0.76667
      "c_pe[structure=shed,sign=suction,theta=0,zone=roof_upwind]": -0.6
      "c_pe[structure=shed,sign=pressure,theta=0,zone=roof_upwind]": 0.2
      "c_pe[structure=shed,sign=suction,theta=0,zone=roof_downwind]": -0.6

  - id: loaded-area
    title: {it: Area di incidenza tra 1 e 10 m², en: A loaded area between 1 and 10 m²}
    comment:
      it: Per un’area pari alla radice di 10 il coefficiente cade a metà tra i due valori tabellati.
      en: For an area of the square root of 10, the coefficient lies half way between the two tabulated values.
    basis: program
    source: *csharp
    tolerance: 1.0e-9
    given: {c_pe_1: -2.0, c_pe_10: -1.0, loaded_area: 3.16227766017}
    work: [circolare2019.local.LOADED_AREA]
    expect: {load.c_pe_A: -1.5}

  - id: wall-zones
    title: {it: Zone delle pareti laterali, en: Zones of the side walls}
    comment:
      it: Edificio di 32 × 60 × 8 m, con vento sulla testata.
      en: A building of 32 × 60 × 8 m, with the wind on its end.
    basis: published
    source: Steel Buildings in Europe, Single-Storey Steel Buildings, Part 3, Appendix B
    tolerance: 1.0e-9
    project: |
      site: {zone: 3, altitude: 0, exposure_category: III}
      structures:
        - {name: hall, type: building, length: 60, width: 32, height: 8}
    expect:
      "load.e[structure=hall,theta=90]": 16
      "load.l_zone[structure=hall,theta=90,zone=A]": 3.2
      "load.l_zone[structure=hall,theta=90,zone=B]": 12.8
      "load.l_zone[structure=hall,theta=90,zone=C]": 44

  - id: canopy-local-eave
    title: {it: Pressioni locali su una tettoia, en: Local pressures on a canopy}
    comment:
      it: Falda singola a 17°, larga 12 m, con $phi$ = 0,3. Il carico per metro è quello della striscia tra 0,6 e 1,8 m dalla gronda, a cavallo delle zone C e A. La pressione di picco della fonte è assegnata.
      en: One slope at 17°, 12 m wide, with $phi$ = 0.3. The load per metre is that of the strip from 0.6 to 1.8 m from the eaves, which crosses zones C and A. The source’s peak pressure is given.
    basis: program
    source: OpenAEC-Foundation/Open-Calculations-Studio, check-en1991-belastingen
    tolerance: 0.001
    symbols: loads.symbols.SYMBOLS
    given: {q_p: 656.9, pitch: 17, blockage: 0.3, width: 12, z_a: 0.6, z_b: 1.8}
    work: [review.dossier.cases.structures.canopy_purlin]
    expect:
      "c_p_net[sign=down,zone=A]": 1.52
      "c_p_net[sign=up,zone=A]": -1.852
      "c_p_net[sign=down,zone=B]": 2.78
      "c_p_net[sign=up,zone=B]": -2.662
      "c_p_net[sign=down,zone=C]": 1.92
      "c_p_net[sign=up,zone=C]": -2.762
      "load.f[sign=down]": 1356
      "load.f[sign=up]": -1819

  - id: free-standing-wall
    title: {it: Muro isolato, en: Free-standing wall}
    comment:
      it: Muro pieno di 10 × 2 m. La pressione di picco è quella del profilo EN della fonte, ed è assegnata.
      en: A solid wall of 10 × 2 m. The peak pressure is that of the source’s EN profile, and is given.
    basis: program
    source: &xc
      it: XC (xcfem/xc), test di verifica
      en: XC (xcfem/xc), verification tests
    tolerance: 0.005
    symbols: loads.symbols.SYMBOLS
    given: {q_p: 527.28, c_d: 1.0, length: 10, height: 2, return_length: 0, solidity: 1.0}
    work: [en1991.walls.LENGTH_RATIO, review.dossier.cases.structures.wall_pressures]
    expect:
      "load.p_net[zone=A]": 1530
      "load.p_net[zone=B]": 949
      "load.p_net[zone=C]": 738
      "load.p_net[zone=D]": 633

  - id: signboard
    title: {it: Insegna, en: Signboard}
    comment:
      it: Pannello largo 5 m e alto 7 m, a 1,5 m dal suolo. La pressione di picco della fonte è assegnata.
      en: A board 5 m wide and 7 m high, 1.5 m above the ground. The source’s peak pressure is given.
    basis: published
    source:
      it: esempio svolto di un’insegna secondo EN 1991-1-4, anonimo (Scribd, documento 179494512)
      en: worked example of a signboard to EN 1991-1-4, anonymous (Scribd, document 179494512)
    tolerance: 0.0001
    symbols: loads.symbols.SYMBOLS
    given: {q_p: 1610, c_d: 1.0, c_F: 1.8, width: 5, height: 7, clearance: 1.5}
    work: [en1991.walls.BOARD_HEIGHT, en1991.walls.BOARD_FORCE, en1991.walls.ECCENTRICITY]
    expect: {load.z_e: 5, base_shear: 101430, load.eccentricity: 1.25}

  - id: cylindrical-pier
    title: {it: Pila cilindrica, en: Cylindrical pier}
    comment:
      it: Diametro 4 m e altezza 40 m, in un solo concio, con la pressione di picco della fonte. La fonte legge $psi_lambda$ dal diagramma, che qui è approssimato da due rette; di qui lo scarto.
      en: 4 m in diameter and 40 m high, in one segment, with the source’s peak pressure. The source reads $psi_lambda$ from the chart, which two straight lines stand for here; hence the difference.
    basis: program
    source: *xc
    tolerance: 0.005
    symbols: loads.symbols.SYMBOLS
    given: {q_p: 1504.65, rho: 1.25, c_d: 1.0, b: 4, h: 40, k: 0.0002, z_a: 0, z_b: 40}
    work:
      - review.dossier.cases.structures.cylinder_coefficients
      - en1991.cylinders.FORCE_COEFFICIENT
      - en1991.cylinders.LINE_LOAD
      - en1991.cylinders.SEGMENT_FORCE
    expect:
      load.c_f0: {value: 0.78928, tolerance: 0.0001}
      load.psi: 0.68774
      load.F: 130680

  - id: along-wind-35m
    title: {it: Risposta risonante di un edificio di 35 m, en: Resonant response of a 35 m building}
    comment:
      it: Velocità media e scala integrale sono quelle della fonte; il suo decremento logaritmico di 0,0503 è espresso come rapporto di smorzamento. $I_v$ non influisce sui valori confrontati.
      en: The mean velocity and the length scale are the source’s; its logarithmic decrement of 0.0503 is given as a damping ratio. $I_v$ has no part in the values compared.
    basis: published
    source: Steel Buildings in Europe, Multi-Storey Steel Buildings, Part 3, Appendix A
    tolerance: 0.005
    symbols: loads.symbols.SYMBOLS
    given: {h: 35, b: 10, n: 3.1, xi: 0.00800549, v_m: 23.8, L_v: 75.9, I_v: 0.2}
    work: [review.dossier.cases.structures.along_wind]
    expect:
      load.f_L: 9.89
      load.S_L: 0.0302
      load.eta_h: 21.0
      load.R_h: 0.0465
      load.eta_b: 5.99
      load.R_b: 0.153
      load.R2: 0.0211

  - id: along-wind-600m
    title: {it: Risposta di una torre di 600 m, en: Response of a 600 m tower}
    comment:
      it: Il fattore di picco è al suo minimo. L’altezza è oltre il campo dei profili, per cui il vento è assegnato; $I_v$ non influisce sui valori confrontati.
      en: The peak factor is at its floor. The height is beyond the profiles, so the wind is given; $I_v$ has no part in the values compared.
    basis: program
    source: mpentek/StructuralWindEngineering, tutorial 3.4
    tolerance: 0.0001
    symbols: loads.symbols.SYMBOLS
    given: {h: 600, b: 50, n: 0.076667, xi: 0.005, v_m: 46.28, L_v: 269.984, I_v: 0.2}
    work: [review.dossier.cases.structures.along_wind]
    expect: {load.S_L: 0.174186932, load.B2: 0.389797309, load.R2: 4.199238753, load.g: 3}
