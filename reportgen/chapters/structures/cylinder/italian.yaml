"Height of the top": "Altezza della sommità"
"Outer diameter at the foot": "Diametro esterno alla base"
"Outer diameter at the top, where it tapers": "Diametro esterno in sommità, se rastremato"
"The lengths of a stepped cylinder, from the foot up. Replaces height and diameter":
  "I tronchi di un cilindro a gradini, dal basso verso l'alto. Sostituisce height e diameter"
"Equal segments in each section. If absent, enough for 10 in all":
  "Conci uguali in ogni tronco. Se omesso, quanti bastano per averne 10 in tutto"
"Surface, which gives the roughness": "Finitura superficiale, che dà la scabrezza"
"Equivalent roughness k, such as 0.2 mm. Replaces finish":
  "Scabrezza equivalente k, ad esempio 0.2 mm. Sostituisce finish"
"Height of its top above the foot": "Altezza della sua sommità dal piede"
"Outer diameter at its foot": "Diametro esterno alla sua base"
"this is too squat for the chart of end effects; its slenderness must be at least {least:g}":
  "il cilindro è troppo tozzo per il diagramma degli effetti di estremità; la snellezza deve essere almeno {least:g}"
"sections gives the shape already; remove this key":
  "sections definisce già la forma; eliminare questa chiave"
"this is not above the section before; list them from the foot up":
  "questo tronco non è più alto del precedente; elencarli dal basso verso l'alto"
"finish gives the roughness already; keep one of the two keys":
  "finish definisce già la scabrezza; tenere una sola delle due chiavi"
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
