"Outer width of one face, at its foot": "Larghezza esterna di una faccia, al suo piede"
"Outer width of that face at its top, where it tapers":
  "Larghezza esterna di quella faccia in sommità, se è rastremata"
"Solid area of one face over the area inside its outline":
  "Rapporto tra l'area piena di una faccia e l'area racchiusa dal suo contorno"
"Outer width of the side face of a rectangular plan":
  "Larghezza esterna della faccia laterale di una pianta rettangolare"
"Outer width of the side face at its top, where it tapers":
  "Larghezza esterna della faccia laterale in sommità, se è rastremata"
"Solidity of the side face of a rectangular plan":
  "Rapporto di solidità della faccia laterale di una pianta rettangolare"
"a panel that widens upwards is not covered; divide it into short panels, each of its own greatest width":
  "un tronco che si allarga verso l'alto non è trattato; dividerlo in tronchi corti, ciascuno con la sua larghezza massima"
"Shape of a tower in plan, or plane for a single face":
  "Forma in pianta della torre, oppure plane per una sola faccia"
"Section of a tower's members. Round is tubes or bars; flat is any other section":
  "Sezione delle aste di una torre. round indica tubi o tondi; flat ogni altra sezione"
"Its lengths, from the foot up": "I suoi tronchi, dal piede in su"
"this key is missing; the dynamic factor of a lattice is not calculated, so give it from a study of your own, or 1 if the lattice is stiff":
  "manca questa chiave; il coefficiente dinamico di un traliccio non è calcolato: indicarlo da uno studio proprio, oppure 1 se il traliccio è rigido"
"only plan: rectangular uses this key; remove it, or give that":
  "solo plan: rectangular usa questa chiave; toglierla, oppure indicare quella pianta"
"this is not above the panel before; list them from the foot up":
  "questa quota non supera quella del tronco precedente; elencarli dal piede in su"
