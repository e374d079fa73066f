order: 51
title: {it: "Coperture a padiglione, a volta e a più campate; sporti", en: "Hipped, vaulted and multi-span roofs; overhangs"}
theory:
  - it: I coefficienti sono quelli della Circolare 7/2019, da C3.3.8.1.5 a C3.3.8.1.7. La disposizione delle zone locali dei padiglioni e delle campate multiple, e la regola degli sporti, sono quelle di EN 1991-1-4, §7.2.6, §7.2.7 e §7.2.1; ciascuna è nota da una sola fonte.
    en: The coefficients are those of Circolare 7/2019, C3.3.8.1.5 to C3.3.8.1.7. The layout of the local zones on hipped and multi-span roofs, and the rule for overhangs, are those of EN 1991-1-4, §7.2.6, §7.2.7 and §7.2.1; each is known from one source.
scope:
  - it: Padiglioni da 5° a 75°; volte circolari fino al semicerchio, senza pressioni locali; fino a 20 campate uguali. Per gli sporti e per le facce ripide degli shed, caricate per convenzione come pareti, non vi sono riscontri esterni.
    en: Hipped roofs from 5° to 75°; circular vaults up to a half circle, with no local pressures; up to 20 equal spans. Overhangs have no outside check, nor have the steep faces of a sawtooth, which by convention are loaded as walls.
  - it: I casi vengono da programmi da cui sono note anche le tabelle, e ne verificano solo la lettura.
    en: The cases come from programs from which the tables are known too, and so check only how those are read.
cases:
  - id: hipped-side-global
    title: {it: Falde laterali di un padiglione, en: Side faces of a hipped roof}
    comment:
      it: Coefficiente globale a 15°, 30° e 60°.
      en: The global coefficient at 15°, 30° and 60°.
    basis: program
    source: &csharp
      it: test di un’implementazione pubblica in C# della Circolare, C3.3.8
      en: tests of a public C# implementation of the Circolare, C3.3.8
    tolerance: 0.0001
    project: |
      site: {zone: 3, altitude: 0, exposure_category: III}
      structures:
        - {name: a, type: building, length: 20, width: 10, height: 6, roof: {type: hipped, pitch: 15}}
        - {name: b, type: building, length: 20, width: 10, height: 6, roof: {type: hipped, pitch: 30}}
        - {name: c, type: building, length: 20, width: 10, height: 6, roof: {type: hipped, pitch: 60}}
    expect:
      "c_pe[structure=a,sign=suction,theta=0,zone=roof_sides]": -0.8
      "c_pe[structure=b,sign=suction,theta=0,zone=roof_sides]": -1.0
      "c_pe[structure=c,sign=suction,theta=0,zone=roof_sides]": -0.6

  - id: hipped-strip-theta0
    title: {it: Striscia presso un displuvio a 30°, en: Strip beside a hip at 30°}
    comment:
      it: Carico per metro sulla striscia tra 1,5 e 2,5 m dal displuvio, a cavallo delle zone L e M. La pressione di picco della fonte è assegnata.
      en: The load per metre on the strip from 1.5 to 2.5 m from the hip, which crosses zones L and M. The source’s peak pressure is given.
    basis: program
    source: &dutch OpenAEC-Foundation/Open-Calculations-Studio, check-en1991-belastingen
    tolerance: 0.001
    symbols: loads.symbols.SYMBOLS
    given: {q_p: 852.5, pitch: 30, e: 20, loaded_area: 10, z_a: 1.5, z_b: 2.5}
    work: [review.dossier.cases.roofs.hip_strip]
    expect:
      "load.c_pe_A[zone=L]": -1.4
      "load.f[inside=positive]": -1108
      "load.f[inside=negative]": -682

  - id: hipped-strip-40deg
    title: {it: Striscia presso un displuvio a 40°, en: Strip beside a hip at 40°}
    comment:
      it: Striscia tra 0,5 e 1,5 m dal displuvio, per un’area di 3 m², con interpolazione tra le righe della tabella.
      en: The strip from 0.5 to 1.5 m from the hip, for an area of 3 m², read between the rows of the table.
    basis: program
    source: *dutch
    tolerance: 0.001
    symbols: loads.symbols.SYMBOLS
    given: {q_p: 577.6, pitch: 40, e: 9, loaded_area: 3, z_a: 0.5, z_b: 1.5}
    work: [review.dossier.cases.roofs.hip_strip]
    expect:
      "load.c_pe_A[zone=L]": -1.6819
      "load.c_pe_A[zone=M]": -1.0092
      "load.c_pe_A[zone=H]": 0.5333
      "load.f[inside=positive]": -853.8
      "load.f[inside=negative]": -565.0

  - id: sawtooth-high-side-upwind
    title: {it: Shed con vento sul lato alto, en: Sawtooth with the wind onto its high side}
    comment:
      it: Quattro campate a 20°. La zona 6 comprende la terza e la quarta.
      en: Four spans at 20°. Zone 6 is the third and the fourth.
    basis: program
    source: *csharp
    tolerance: 0.0001
    project: |
      site: {zone: 3, altitude: 0, exposure_category: III}
      structures:
        - {name: shed, type: building, length: 30, width: 24, height: 6, roof: {type: monopitch, pitch: 20, spans: 4}}
    expect:
      "c_pe[structure=shed,sign=suction,theta=180,zone=4]": -0.94444
      "load.k_span[structure=shed,theta=180,zone=5]": 0.8
      "load.k_span[structure=shed,theta=180,zone=6]": 0.6

  - id: vault-chart
    title: {it: Diagramma delle volte, en: Chart for vaults}
    comment:
      it: Volte di luce 10 m su pareti di 10 m, con frecce di 1,5, 2, 3 e 5 m. L’ultima, di freccia 2,5 m, dà il valore per imposta a terra.
      en: Vaults of 10 m span on walls of 10 m, which rise 1.5, 2, 3 and 5 m. The last, which rises 2.5 m, gives the value for a springing on the ground.
    basis: program
    source: *csharp
    tolerance: 0.0001
    project: |
      site: {zone: 3, altitude: 0, exposure_category: III}
      structures:
        - {name: a, type: building, length: 20, width: 10, height: 10, roof: {type: vault, rise: 1.5}}
        - {name: b, type: building, length: 20, width: 10, height: 10, roof: {type: vault, rise: 2}}
        - {name: c, type: building, length: 20, width: 10, height: 10, roof: {type: vault, rise: 3}}
        - {name: d, type: building, length: 20, width: 10, height: 10, roof: {type: vault, rise: 5}}
        - {name: e, type: building, length: 20, width: 10, height: 1, roof: {type: vault, rise: 2.5}}
    expect:
      "c_pe[structure=a,sign=suction,theta=0,zone=arc_upwind]": -1.2
      "c_pe[structure=b,sign=suction,theta=0,zone=arc_crown]": -0.9
      "c_pe[structure=c,sign=suction,theta=0,zone=arc_downwind]": -0.4
      "c_pe[structure=d,sign=pressure,theta=0,zone=arc_upwind]": 0.8
      "c_pe[structure=d,sign=suction,theta=0,zone=arc_crown]": -1.2
      "load.c_grounded[structure=e,theta=0,zone=arc_upwind]": 0.4
