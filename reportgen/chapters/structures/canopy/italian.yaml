"Refused: the dynamic factor of a canopy or a wall is not calculated. Give dynamic_factor":
  "Non ammessa: il coefficiente dinamico di una tettoia o di un muro non viene calcolato. Indicare dynamic_factor"
"Width of one bay in plan": "Larghezza di una campata in pianta"
"modules are worked only on a free-standing canopy; remove this key, or attached_to":
  "i moduli sono calcolati solo su una tettoia isolata; togliere questa chiave, o attached_to"
"Photovoltaic modules that form the roof":
  "Moduli fotovoltaici che formano la copertura"
"Height to the eaves. The low ones of a mono-pitch":
  "Altezza di gronda. Per una falda singola, quella bassa"
"The roof": "La copertura"
"Obstructed share of the section under the roof. If absent, the worse of 0 and 1":
  "Grado di bloccaggio della sezione sotto la copertura. Se omesso, il più sfavorevole tra 0 e 1"
"Number of duo-pitch bays side by side": "Numero di campate a doppia falda affiancate"
"Pitch of the canopy. In degrees, or a slope such as 30 %":
  "Inclinazione della tettoia. In gradi, o come pendenza, ad esempio 30 %"
"the table of several bays is for duo-pitch canopies; give 1, or a duopitch roof":
  "la tabella per più campate vale per le tettoie a doppia falda; indicare 1, o una copertura duopitch"
"The building against which it leans, along its length. If absent, it stands free":
  "L'edificio a cui è addossata, lungo la lunghezza. Se omesso, la tettoia è isolata"
"Height of the building, to its highest point": "Altezza dell'edificio, fino al punto più alto"
"a lean-to canopy has no use for this key; remove it, or attached_to":
  "una pensilina addossata non usa questa chiave; eliminarla, o eliminare attached_to"
"a lean-to canopy has one slope; give a flat or a monopitch roof":
  "una pensilina addossata ha una sola falda; indicare una copertura flat o monopitch"
"the table of lean-to canopies is for a nearly level roof; give at most {high:g}°":
  "la tabella delle pensiline addossate vale per coperture quasi orizzontali; indicare al massimo {high:g}°"
"the canopy, at {level:.6g} m, is at {share:.6g} of the building's height, beyond the table; that share must be {range}":
  "la pensilina, a {level:.6g} m, è a {share:.6g} volte l'altezza dell'edificio, fuori dalla tabella; il rapporto deve essere {range}"
