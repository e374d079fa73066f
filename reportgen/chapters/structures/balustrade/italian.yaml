"Length of one straight run": "Lunghezza di un tratto rettilineo"
"Height above the balcony's floor": "Altezza dal pavimento del balcone"
"The building, whose top gives the peak pressure": "L'edificio, alla cui sommità si valuta la pressione di picco"
"Solid share of its outline. If absent, 1": "Frazione piena della sagoma. Se omessa, 1"
"Length of the shorter return corner. If absent, none": "Lunghezza del risvolto d'angolo più corto. Se omessa, nessun risvolto"
"Net coefficient on the whole outline, with its source as the reason. Replaces the derived ones":
  "Coefficiente netto sull'intera sagoma, con la fonte in reason. Sostituisce quelli calcolati"
"the building is lower than the balustrade; give its whole height":
  "l'edificio è più basso del parapetto; indicarne l'altezza totale"
"this is unused with coefficient, which acts on the whole outline; remove one of them":
  "questo dato non serve con coefficient, che agisce sull'intera sagoma; eliminare uno dei due"
"this is unused under a solidity of 0.8; remove it": "questo dato non serve con solidity inferiore a 0.8; eliminarlo"
