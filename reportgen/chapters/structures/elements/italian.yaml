"The areas that the wind loads, in one direction": "Le aree investite dal vento, in una direzione"
"Heights of the decks or ties, from the foot up, at which the load is wanted":
  "Quote degli impalcati o degli ancoraggi, dal piede in su, a cui si vuole il carico"
"this is not above the level before; list them from the foot up":
  "questa quota non supera quella del livello precedente; elencarli dal piede in su"
