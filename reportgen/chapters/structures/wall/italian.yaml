"Length of the wall": "Lunghezza del muro"
"Height of the wall above its foot": "Altezza del muro dal suo piede"
"Solid share of the wall's outline": "Frazione piena della sagoma del muro"
"Length of the return corners, the shorter of the two ends":
  "Lunghezza dei risvolti d'angolo, la minore tra le due estremità"
