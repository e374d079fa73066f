"none; an open parapet or an open safety barrier; both of those; or a solid parapet or barrier":
  "none se assente; open per un parapetto o un sicurvia aperto; parapet_and_barrier per entrambi; solid se pieno"
"Height of a solid one above the top of the deck": "Altezza di una barriera piena sopra l'estradosso"
"only a solid barrier counts by its height; remove this key, or give type: solid":
  "l'altezza conta solo per una barriera piena; togliere questa chiave, oppure indicare type: solid"
"Kind of deck. Only girder, box and slab are within the method":
  "Tipo di impalcato. Il metodo copre solo girder, box e slab"
"Whole width of the deck": "Larghezza totale dell'impalcato"
"Depth of the girders and the slab, without barriers": "Altezza di travi e soletta, barriere escluse"
"Height of its mid-depth above the lowest ground": "Quota di metà altezza dell'impalcato sul punto più basso del terreno"
"Loaded length of the deck": "Lunghezza caricata dell'impalcato"
"Longest span, at most 200 m. Needed if length is more": "Luce massima, al più 200 m. Necessaria se length è maggiore"
"Parapets and barriers: one entry for both edges, or one for each. If absent, none":
  "Parapetti e barriere: una voce per entrambi i bordi, oppure una per bordo. Se assente, nessuno"
"Traffic that it carries. The deck is also worked empty": "Traffico portato. L'impalcato è calcolato anche scarico"
"Height of the road or the rails above the soffit. If absent, depth":
  "Altezza del piano viabile o del ferro sull'intradosso. Se assente, depth"
"the method covers one deck of girders, a box or a slab, and no trusses, twin decks or decks on cables; take the coefficients from a study of this bridge, and give them with type: elements":
  "il metodo copre un solo impalcato a travata, a cassone o a soletta, e non quelli reticolari, affiancati, strallati o sospesi; ricavare i coefficienti da uno studio specifico e indicarli con type: elements"
"the method covers spans of up to {most} m; a longer one needs a dynamic study of its own":
  "il metodo copre luci fino a {most} m; per una luce maggiore occorre uno studio dinamico specifico"
"this key is missing; the method covers spans of up to {most} m, so give the longest span of this deck":
  "manca questa chiave; il metodo copre luci fino a {most} m, quindi indicare la luce massima dell'impalcato"
"this puts the soffit under the ground; give at least {least:.6g} m":
  "così l'intradosso è sotto il terreno; indicare almeno {least:.6g} m"
"this is unused with traffic: none; remove it": "con traffic: none questa chiave resta inutilizzata; toglierla"
