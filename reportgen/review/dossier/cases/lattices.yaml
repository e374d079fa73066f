order: 52
title: {it: Tralicci e aree con coefficiente assegnato, en: Lattices and areas with a given coefficient}
theory:
  - it: La forza su un tronco di traliccio è il prodotto di coefficiente dinamico, pressione cinetica di picco, coefficiente di forza e area piena di una faccia (Circolare 7/2019, C3.3.8.6.1 e C3.3.8.7). Quella su un’area assegnata segue EN 1991-1-4 §5.3. Taglio, momento e torsione seguono dall’equilibrio.
    en: The force on a panel of a lattice is the product of the dynamic factor, the peak velocity pressure, the force coefficient and the solid area of one face (Circolare 7/2019, C3.3.8.6.1 and C3.3.8.7). That on a given area follows EN 1991-1-4 §5.3. Shear, moment and torque follow from equilibrium.
scope:
  - it: Tralicci piani e torri a pianta quadrata, rettangolare o triangolare, con coefficiente dinamico assegnato. Non è stato trovato alcun esempio pubblicato, e i casi sono verifiche interne in forma chiusa.
    en: Plane lattices, and towers of square, rectangular or triangular plan, with a given dynamic factor. No published example was found, so the cases are internal checks in closed form.
cases:
  - id: lattice-square-antenna
    title: {it: Torre quadrata con un’antenna, en: A square tower with an antenna}
    comment:
      it: Un tronco di 10 m con 5 m² di area piena, e un’area equivalente di 1 m² in sommità; $q_p$ = 974,01 N/m².
      en: One panel of 10 m with a solid area of 5 m², and a drag area of 1 m² at the top; $q_p$ = 974.01 N/m².
    basis: closed_form
    source: Circolare 7/2019, C3.3.8.7
    tolerance: 0.0001
    project: |
      code: NTC 2018
      site: {zone: 3, altitude: 0, exposure_category: III}
      structures:
        - name: s
          type: lattice
          plan: square
          members: flat
          dynamic_factor: 1
          panels: [{top: 10, width: 2, solidity: 0.25}]
          attachments: [{name: antenna, z: 10, offset: 1.5, drag_area: {value: 1, reason: "-"}}]
    expect:
      base_shear[structure=s,theta=0]: 14610
      load.M[structure=s,theta=0]: 77921
      load.M_t[structure=s,theta=0]: 1461.0
      base_shear[structure=s,theta=45]: 16656

  - id: lattice-plane
    title: {it: Traliccio piano, en: A plane lattice}
    comment: {it: Un tronco per ogni ramo del coefficiente., en: One panel for each branch of the coefficient.}
    basis: closed_form
    source: Circolare 7/2019, C3.3.8.6.1
    tolerance: 0.000001
    project: |
      site: {zone: 3, altitude: 0, exposure_category: III}
      structures:
        - name: s
          type: lattice
          plan: plane
          dynamic_factor: 1
          panels: [{top: 2, width: 5, solidity: 0.15}, {top: 4, width: 5, solidity: 0.5}, {top: 6, width: 5, solidity: 0.9}]
    expect:
      c_F[structure=s,panel=1]: 1.8
      c_F[structure=s,panel=2]: 1.6
      c_F[structure=s,panel=3]: 1.5

  - id: elements-spread-area
    title: {it: Area distribuita su due livelli, en: A spread area on two levels}
    comment:
      it: 100 m² su 10 m di altezza, con coefficiente 1,3; $q_p$ = 974,01 N/m².
      en: 100 m² over a height of 10 m, with a coefficient of 1.3; $q_p$ = 974.01 N/m².
    basis: closed_form
    source: EN 1991-1-4 §5.3
    tolerance: 0.0001
    project: |
      code: NTC 2018
      site: {zone: 3, altitude: 0, exposure_category: III}
      structures:
        - name: s
          type: elements
          levels: [5, 10]
          elements: [{name: sheeting, from: 0, to: 10, area: 100, coefficient: {value: 1.3, reason: "-"}}]
    expect:
      base_shear[structure=s]: 126622
      load.M[structure=s]: 633108
      element.F_level[structure=s,level=1]: 63311
      element.M_sum[structure=s,level=1]: 158277
