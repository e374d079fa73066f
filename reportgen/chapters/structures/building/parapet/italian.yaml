"Height of its top above the roof": "Altezza della sua sommità sopra la copertura"
"Solid share of the parapet's outline": "Frazione piena della sagoma del parapetto"
"Whether it runs all round the roof. If not, each side has free ends":
  "Se è continuo su tutto il perimetro. Altrimenti ogni lato ha le estremità libere"
"A parapet on a flat roof, whose own loads are wanted. If solid and all round, it is the roof's edge too":
  "Un parapetto su copertura piana, di cui calcolare le azioni. Se pieno e continuo, è anche il bordo della copertura"
"a parapet is worked only on a flat roof with no overhang; give this one as type: wall, with base_height":
  "il parapetto si calcola solo su una copertura piana senza sporti; indicare questo come type: wall, con base_height"
"roof.edge describes the same edge; keep one of the two keys":
  "roof.edge descrive lo stesso bordo; tenere una sola delle due chiavi"
