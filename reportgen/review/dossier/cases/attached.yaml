order: 53
title: {it: Pensiline addossate e parapetti, en: "Lean-to canopies, parapets and balustrades"}
theory:
  - it: Le pressioni nette su una pensilina addossata seguono l’appendice nazionale olandese a EN 1991-1-4, §7.2.12 e tabella NB.18, nota da una sola fonte. Le azioni sulla parete seguono dall’equilibrio.
    en: The net pressures on a lean-to canopy follow the Dutch national annex to EN 1991-1-4, §7.2.12 and Table NB.18, which is known from one source. The loads on the wall follow from equilibrium.
  - it: Ogni lato di un parapetto di copertura è un muro isolato secondo EN 1991-1-4, §7.4.1. Per convenzione un parapetto di balcone ha gli stessi coefficienti, ma non meno di 2, con la pressione in sommità dell’edificio. Con densità inferiore a 0,8 entrambi sono tralicci piani secondo la Circolare, C3.3.8.6.1.
    en: Each side of a roof parapet is a free-standing wall by EN 1991-1-4, §7.4.1. By convention a balcony balustrade has the same coefficients, but no less than 2, with the pressure at the building’s top. Under a solidity of 0.8 both are plane lattices by the Circolare, C3.3.8.6.1.
scope:
  - it: Pensiline inclinate fino a 10°, a una quota da 0,1 a 1 volte l’altezza dell’edificio. Parapetti su coperture piane.
    en: Canopies that slope by up to 10°, at 0.1 to 1 times the building’s height. Parapets on flat roofs.
  - it: Il caso della pensilina viene dallo stesso programma da cui è nota la tabella, e ne verifica solo la lettura. Per i parapetti vale il caso del muro isolato; la convenzione per i balconi non ha riscontri esterni.
    en: The canopy’s case comes from the same program as its table, and so checks only how that is read. Parapets rest on the case of the free-standing wall; the convention for balconies has no outside check.
cases:
  - id: attached-canopy-9m
    title: {it: Pensilina addossata a un edificio di 9 m, en: Lean-to canopy on a 9 m building}
    comment:
      it: Il carico per metro è quello della striscia di 0,8 m a un’estremità, a cavallo delle zone A e B. La pressione di picco della fonte è assegnata.
      en: The load per metre is that of the strip of 0.8 m at one end, which crosses zones A and B. The source’s peak pressure is given.
    basis: program
    source: OpenAEC-Foundation/Open-Calculations-Studio, check-en1991-belastingen
    tolerance: 0.001
    symbols: loads.attached_symbols.SYMBOLS
    given: {q_p: 821.6, c_d: 1, building_height: 9, height: 2.7, width: 0.8, length: 1.6, z_b: 0.8}
    work:
      - nen1991.lean_to.HEIGHT_SHARE
      - nen1991.lean_to.REACH_RATIO
      - nen1991.lean_to.END_ZONE
      - review.dossier.cases.attached.end_strip
    expect:
      "c_p_net[sign=down,zone=A]": 0.7
      "c_p_net[sign=up,zone=A]": -1.375
      "c_p_net[sign=down,zone=B]": 0.4
      "c_p_net[sign=up,zone=B]": -0.485
      load.strip_width: 0.2
      "load.f[sign=down]": 312.2
      "load.f[sign=up]": -465.0
