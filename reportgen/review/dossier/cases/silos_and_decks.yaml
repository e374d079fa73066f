order: 54
title: {it: Sili e impalcati da ponte, en: Silos and bridge decks}
theory:
  - it: La pressione sulla parete di una costruzione a pianta circolare varia con l’angolo dalla generatrice sopravento e con il numero di Reynolds (Circolare 7/2019, C3.3.8.3). Per convenzione, taglio e momento ribaltante usano il maggiore tra il coefficiente di forza che risulta da tali pressioni e quello di un cilindro (EN 1991-1-4, §7.9.2).
    en: The pressure on the wall of a circular structure varies with the angle from the windward generator and with the Reynolds number (Circolare 7/2019, C3.3.8.3). By convention, the shear and the overturning moment take the greater of the force coefficient that those pressures give and a cylinder’s (EN 1991-1-4, §7.9.2).
  - it: Un impalcato riceve un carico trasversale sull’altezza esposta, comprese barriere o traffico, un carico verticale eccentrico e uno longitudinale (EN 1991-1-4, §8). Il diagramma del coefficiente trasversale è approssimato con una retta.
    en: A deck takes a transverse load on its exposed depth, with its barriers or traffic, an eccentric vertical load and a longitudinal one (EN 1991-1-4, §8). A straight line stands for the chart of the transverse coefficient.
scope:
  - it: Pareti di serbatoi e sili isolati, alti fino a cinque diametri, con numero di Reynolds di almeno 500 000. Coperture e involucri aperti solo con coefficienti assegnati. Per i sili non è disponibile un risultato esterno di confronto.
    en: The walls of tanks and silos that stand alone, up to five diameters high, at a Reynolds number of 500 000 or more. Roofs and open shells only with given coefficients. No outside result is available for silos.
  - it: Un solo impalcato a travata, a cassone o a soletta, di altezza costante, con luci fino a 200 m. Sono esclusi gli impalcati reticolari, affiancati, strallati o sospesi.
    en: One deck of girders, a box or a slab, of constant depth, with spans of up to 200 m. Trusses, twin decks and decks on cables are excluded.
cases:
  - id: silo-wall
    title: {it: Pressioni sulla parete di un serbatoio, en: Pressures round the wall of a tank}
    comment:
      it: Serbatoio di 10 m di diametro, con numero di Reynolds oltre l’ultima riga della tabella. A 90° l’angolo ausiliario vale 45°.
      en: A tank 10 m in diameter, at a Reynolds number beyond the table’s last row. At 90° the auxiliary angle is 45°.
    basis: closed_form
    source:
      it: formule della Circolare, C3.3.8.3, svolte per angoli notevoli
      en: the formulas of the Circolare, C3.3.8.3, worked at simple angles
    tolerance: 0.0001
    project: |
      site: {zone: 3, altitude: 0, exposure_category: III}
      structures:
        - {name: tank, type: silo, diameter: 10, height: 8}
    expect:
      "c_pe[structure=tank,angle=0,strip=1]": 1.0
      "c_pe[structure=tank,angle=75,strip=1]": -1.5
      "c_pe[structure=tank,angle=90,strip=1]": -1.03772
      "c_pe[structure=tank,angle=180,strip=1]": -0.53333

  - id: deck-traffic-10m
    title: {it: Impalcato carico a 10 m, en: A deck with traffic at 10 m}
    comment: &deck
      it: Impalcato largo 12 m e lungo 200 m. Sono assegnate l’altezza esposta della fonte e la pressione di picco del suo sito, secondo EN 1991-1-4.
      en: A deck 12 m wide and 200 m long. The source’s exposed depth is given, and so is the peak pressure of its site, by EN 1991-1-4.
    basis: program
    source: &xc
      it: test di verifica di xcfem/xc, tratti da JRC EUR 25193
      en: verification tests of xcfem/xc, after JRC EUR 25193
    tolerance: 0.005
    given: {q_p: 1071.793, c_d: 1.0, b: 12, d_tot: 5.3675, c_min: 1.0, length: 200}
    work: &across
      - en1991.decks.RATIO
      - en1991.decks.DRAG_COEFFICIENT
      - en1991.decks.DRAG
      - en1991.decks.TOTAL_DRAG
    expect: {c_F: 1.83455, deck.R_X: 2110776}

  - id: deck-empty-40m
    title: {it: Impalcato scarico a 40 m, en: An empty deck at 40 m}
    comment: *deck
    basis: program
    source: *xc
    tolerance: 0.005
    given: {q_p: 1504.65, c_d: 1.0, b: 12, d_tot: 3.9375, c_min: 1.3, length: 200}
    work: *across
    expect: {c_F: 1.58942, deck.R_X: 1883329}

  - id: deck-jrc-traffic
    title: {it: Impalcato carico a 40 m, en: A deck with traffic at 40 m}
    comment: *deck
    basis: published
    source:
      it: JRC EUR 25193, Bridge Design to Eurocodes, come citato nei test di un programma pubblico
      en: JRC EUR 25193, Bridge Design to Eurocodes, as quoted in a public program’s tests
    tolerance: 0.005
    given: {q_p: 1395.28, c_d: 1.0, b: 12, d_tot: 5.3375, c_min: 1.0, length: 200}
    work: *across
    expect: {c_F: 1.83, deck.f_x: 13640, deck.R_X: 2727000}
