"Width of the board": "Larghezza dell'insegna"
"Height of the board itself": "Altezza della sola insegna"
"Height of its lower edge above the ground, or above the roof that it stands on":
  "Altezza del suo bordo inferiore dal suolo, o dalla copertura su cui poggia"
"a board that is no higher than it is wide acts as a wall below a clearance of {least:.6g} m; give at least that, or type: wall with length: {width:g} and height: {top:.10g}":
  "un'insegna non più alta che larga si comporta come un muro se dista dal suolo meno di {least:.6g} m; indicare almeno questa distanza, oppure type: wall con length: {width:g} e height: {top:.10g}"
"dynamic_factor leaves this unused; keep one of the two keys":
  "con dynamic_factor questa chiave resta inutilizzata; tenere una sola delle due"
