"Height of the top": "Altezza della sommità"
"Outer diameter at the foot, or the width of a section that is not round":
  "Diametro esterno alla base, o larghezza di una sezione non tonda"
"Outer diameter or width at the top, where it tapers": "Diametro esterno o larghezza in sommità, se rastremato"
"The lengths of a stepped cylinder, from the foot up. Replaces height and diameter":
  "I tronchi di un cilindro a gradini, dal basso verso l'alto. Sostituisce height e diameter"
"Equal segments in each section. If absent, enough for 10 in all":
  "Conci uguali in ogni tronco. Se omesso, quanti bastano per averne 10 in tutto"
"Surface, which gives the roughness": "Finitura superficiale, che dà la scabrezza"
"Equivalent roughness k, such as 0.2 mm. Replaces finish":
  "Scabrezza equivalente k, ad esempio 0.2 mm. Sostituisce finish"
"Height of its top above the foot": "Altezza della sua sommità dal piede"
"Outer diameter or width at its foot": "Diametro esterno o larghezza alla sua base"
"this is too squat for the chart of end effects; its slenderness must be at least {least:g}":
  "il cilindro è troppo tozzo per il diagramma degli effetti di estremità; la snellezza deve essere almeno {least:g}"
"sections gives the shape already; remove this key":
  "sections definisce già la forma; eliminare questa chiave"
"this is not above the section before; list them from the foot up":
  "questo tronco non è più alto del precedente; elencarli dal basso verso l'alto"
"this key is missing; give one of {roughness}, or a roughness such as 0.2 mm":
  "manca questa chiave; indicare una voce tra {roughness}, oppure la scabrezza in roughness, ad esempio 0.2 mm"
"a cylinder": "un cilindro"
"Thickness of its shell. If absent, the cylinder's": "Spessore del suo mantello. Se omesso, quello del cilindro"
"Elastic modulus, such as 30 GPa. If absent, 210 GPa": "Modulo elastico, ad esempio 30 GPa. Se omesso, 210 GPa"
"Poisson's ratio. If absent, 0.3": "Coefficiente di Poisson. Se omesso, 0.3"
"Density of the material. If absent, 7850 kg/m³": "Densità del materiale. Se omessa, 7850 kg/m³"
"Mass of any lining that moves with the shell": "Massa dell'eventuale rivestimento solidale al mantello"
"Method for the amplitude of vortex shedding, with a reason. If absent, the greater":
  "Metodo per l'ampiezza da distacco dei vortici, con la motivazione. Se omesso, il più gravoso"
"Thickness of the shell, such as 8 mm, for ovalling": "Spessore del mantello, ad esempio 8 mm, per l'ovalizzazione"
"Material of the shell, for ovalling. If absent, bare steel":
  "Materiale del mantello, per l'ovalizzazione. Se omesso, acciaio senza rivestimento"
"this is unused without a mass; give mass too": "senza la massa questa chiave non è usata; indicare anche mass"
'the two methods can differ several times over, so a choice needs its reason; write {{value: {method}, reason: "..."}}, or remove this key to take the greater':
  'i due metodi possono differire di parecchie volte, quindi la scelta va motivata; scrivere {{value: {method}, reason: "..."}}, oppure eliminare questa chiave per assumere il più gravoso'
"method 2 does not cover a shaft whose diameter has steps; remove this key":
  "il metodo 2 non vale per un fusto con salti di diametro; eliminare questa chiave"
"this is unused without a thickness; give thickness too":
  "senza lo spessore questa chiave non è usata; indicare anche thickness"
"this is not under half the diameter; give it with its unit, such as 8 mm":
  "lo spessore non è minore di metà del diametro; indicarlo con la sua unità, ad esempio 8 mm"
"a shell of {finish} is not steel; give its material, such as shell: {{modulus: 30 GPa, density: 2500, poisson: 0.2}}":
  "un mantello con finitura {finish} non è di acciaio; indicarne il materiale, ad esempio shell: {{modulus: 30 GPa, density: 2500, poisson: 0.2}}"
"this is only for a section that is not circular; remove it":
  "questa chiave vale solo per sezioni non circolari; eliminarla"
"ovalling is checked only for a circular section; remove this key":
  "l'ovalizzazione è verificata solo per sezioni circolari; eliminare questa chiave"
"this estimate is for a circular chimney; give the value in its place":
  "questa stima vale per ciminiere circolari; indicare direttamente il valore"
"this is over half the least width; give it with its unit, such as 20 mm":
  "il raggio supera metà della larghezza minima; indicarlo con la sua unità, ad esempio 20 mm"
"a shaft with sections has one depth all the way up; remove this key":
  "un fusto definito da sections ha la stessa profondità per tutta l'altezza; eliminare questa chiave"
"this is only for a cross_section with a depth; remove it":
  "questa chiave vale solo se cross_section ha depth; eliminarla"
"neither method covers this cross_section; remove this key":
  "nessuno dei due metodi vale per questa cross_section; eliminare questa chiave"
"method 2 does not cover a rectangle that is not square; remove this key":
  "il metodo 2 non vale per un rettangolo non quadrato; eliminare questa chiave"
"four sides are a square; give cross_section: square, with the side as diameter":
  "quattro lati formano un quadrato; indicare cross_section: square, con il lato in diameter"
"EN 1991-1-4 Table 7.11 has no polygon of {sides} sides; give 5, 6, 8, 10, or 12 and more, or use type: elements with a published coefficient":
  "il prospetto 7.11 di EN 1991-1-4 non ha poligoni di {sides} lati; indicare 5, 6, 8, 10, oppure 12 o più, o usare type: elements con un coefficiente documentato"
"Such as {sides: 8}, square, {type: rectangle, depth: 0.3} or sharp. If absent, a circle":
  "Ad esempio {sides: 8}, square, {type: rectangle, depth: 0.3} o sharp. Se omessa, un cerchio"
"Whether a section that is not circular has both ends against walls or slabs":
  "Se un elemento non circolare ha entrambe le estremità contro pareti o solai"
"First frequency along the width, if the section has a depth. frequency is along the depth":
  "Prima frequenza lungo la larghezza, se la sezione ha depth. frequency è quella lungo la profondità"
"Factor of galloping instability a_G. Replaces the table's":
  "Fattore di instabilità al galoppo a_G. Sostituisce quello della tabella"
"Shape of the cross-section":
  "Forma della sezione trasversale"
"Number of sides: 5, 6, 8, 10, or 12 and more":
  "Numero di lati: 5, 6, 8, 10, oppure 12 o più"
"Surface of the faces. A smooth one can lower the force on 8, 12, and 16 to 18 sides":
  "Superficie delle facce. Se liscia, può ridurre la forza con 8, 12 e da 16 a 18 lati"
"Outer radius of the corners, such as 20 mm":
  "Raggio esterno degli spigoli, ad esempio 20 mm"
"Size at right angles to diameter":
  "Dimensione ortogonale a diameter"
"Depth at the top, where it tapers. If absent, depth":
  "Profondità in sommità, se rastremato. Se omessa, depth"
"Width seen from the other direction. If absent, the same":
  "Larghezza esposta nell'altra direzione. Se omessa, la stessa"
