order: 54
title: {it: Elementi non circolari, en: Members that are not circular}
theory:
  - it: La forza per unità di lunghezza è il prodotto di pressione cinetica di picco, larghezza, coefficiente di forza della sezione, coefficienti per spigoli arrotondati e per effetti di estremità, e coefficiente dinamico (EN 1991-1-4, §7.6–7.8 e §7.13).
    en: The load per metre is the product of the peak velocity pressure, the width, the section’s force coefficient, the factors for rounded corners and for end effects, and the dynamic factor (EN 1991-1-4, §7.6 to §7.8 and §7.13).
scope:
  - it: Elementi verticali isolati, rettangolari, a spigoli vivi o poligonali regolari di 5, 6, 8, 10, 12 o più lati, con vento ortogonale all’asse. Solo il rettangolo ha un caso esterno.
    en: Upright members that stand alone and are rectangular, sharp-edged, or regular polygons of 5, 6, 8, 10, 12 or more sides, with the wind square to the axis. Only the rectangle has an outside case.
cases:
  - id: rectangular-pier
    title: {it: Pila rettangolare, en: Rectangular pier}
    comment:
      it: Sezione di 2,5 × 5 m, alta 10 m. La pressione di picco della fonte segue i profili di EN, e non è confrontata. La fonte legge $psi_lambda$ dal diagramma, che qui è approssimato da due rette.
      en: A section of 2.5 × 5 m, 10 m high. The source’s peak pressure follows EN’s profiles, and is not compared. The source reads $psi_lambda$ from the chart, which two straight lines stand for here.
    basis: program
    source: {it: "xcfem/xc, test di verifica, da JRC EUR 25193", en: "xcfem/xc, verification tests, after JRC EUR 25193"}
    tolerance: 0.005
    symbols: en1991.members.SYMBOLS
    given: {b: 2.5, d: 5, h: 10}
    work: [review.dossier.cases.members.rectangle_coefficients]
    expect: {load.c_f0: 1.65, load.psi: 0.6885}
