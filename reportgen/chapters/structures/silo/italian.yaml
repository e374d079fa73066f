"Kind of roof, or open for an open top": "Tipo di copertura, oppure open se a cielo aperto"
"Rise of a cone or a dome above the wall": "Altezza del cono o della cupola sopra la parete"
"Mean external pressure coefficient on the roof, negative in suction, with its source as reason":
  "Coefficiente di pressione esterna medio sulla copertura, negativo in depressione, con la fonte in reason"
"Coefficient of the horizontal force on a cone or a dome, with its source as reason":
  "Coefficiente della forza orizzontale sul cono o sulla cupola, con la fonte in reason"
"Area to which force_coefficient refers": "Area a cui si riferisce force_coefficient"
"this is unused on a top of type {type}; remove it":
  "con una sommità di tipo {type} questa chiave resta inutilizzata; toglierla"
"Outer diameter of the wall": "Diametro esterno della parete"
"Height of the wall, without the roof": "Altezza della parete, copertura esclusa"
"Surface of the wall. If absent, the roughest that the method covers, 0.0005 of the diameter":
  "Finitura della parete. Se assente, la più scabra ammessa dal metodo, 0.0005 volte il diametro"
"Equal strips of the wall above a height of one diameter, each with its pressure":
  "Tronchi uguali della parete oltre l'altezza di un diametro, ciascuno con la propria pressione"
"The roof, or open. If absent, a closed top whose loads are not assessed":
  "La copertura, oppure open. Se assente, sommità chiusa le cui azioni non sono valutate"
"Whether it has vents or large openings, so that it is not a closed shell":
  "Se ha sfiati o grandi aperture, e quindi non è un involucro chiuso"
"Internal pressure coefficient of an open or vented shell, with its source as reason":
  "Coefficiente di pressione interna di un involucro aperto o con sfiati, con la fonte in reason"
"a silo may be at most {ratio} diameters high, which is {most:.6g} m with its roof; for a more slender one give type: cylinder":
  "un silo può essere alto al più {ratio} diametri, ossia {most:.6g} m copertura compresa; se è più snello indicare type: cylinder"
"a wall no higher than its diameter is one strip; remove this key":
  "una parete non più alta del diametro è un solo tronco; togliere questa chiave"
"a closed shell takes +0.2 and -0.3; remove this key, or give vented: true or roof: open":
  "per un involucro chiuso valgono +0.2 e -0.3; togliere questa chiave, oppure indicare vented: true o roof: open"
"the Reynolds number is {Re:.0f}, and the pressures on a silo are known only from {least:.0f}; for so small a diameter give type: cylinder":
  "il numero di Reynolds è {Re:.0f}, e le pressioni su un silo sono note solo a partire da {least:.0f}; per un diametro così piccolo indicare type: cylinder"
