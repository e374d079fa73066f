"an area per metre": "un'area per metro"
"Name of the area on the sheet": "Nome dell'area nella relazione"
"Height of its centre above the structure's foot": "Quota del suo centro dal piede della struttura"
"Height at which a spread area starts. Replaces z":
  "Quota a cui inizia un'area distribuita. Sostituisce z"
"Height at which a spread area ends": "Quota a cui termina un'area distribuita"
"Whole area on which the coefficient acts": "Area totale a cui si applica il coefficiente"
"Area in each metre of height. Replaces area": "Area per metro di altezza. Sostituisce area"
"Force coefficient, with its source as the reason": "Coefficiente di forza, con la sua fonte in reason"
"Coefficient times area, as makers print it, with its source as the reason. Replaces both":
  "Prodotto di coefficiente e area, come lo danno i produttori, con la sua fonte in reason. Li sostituisce entrambi"
"Distance from the axis across the wind, positive to the right looking downwind":
  "Distanza dall'asse trasversale al vento, positiva a destra con il vento alle spalle"
"What it carries, such as lanterns, antennas and ladders, each with its area":
  "Gli accessori portati, come corpi illuminanti, antenne e scale, ciascuno con la sua area"
"z gives the height already; keep either z, or from and to":
  "z dà già la quota; tenere z, oppure from e to"
"this key is missing; give the height of the area's centre, or else from and to":
  "manca questa chiave; indicare la quota del centro dell'area, oppure from e to"
"this is not above from; give a greater height, or z for an area at one height":
  "questa quota non supera from; indicarne una maggiore, oppure z per un'area concentrata"
"{other} gives the size already; keep one of the two keys":
  "{other} dà già la dimensione; tenere una sola delle due chiavi"
"this needs from and to in place of z; at one height, give area":
  "questa chiave richiede from e to al posto di z; per un'area concentrata indicare area"
"drag_area includes the coefficient; remove this key, or give area":
  "drag_area comprende già il coefficiente; togliere questa chiave, oppure indicare area"
"this key is missing; write {value: ..., reason: \"its source\"}, or give the maker's product of coefficient and area as drag_area":
  "manca questa chiave; scrivere {value: ..., reason: \"la sua fonte\"}, oppure indicare in drag_area il prodotto di coefficiente e area dato dal produttore"
