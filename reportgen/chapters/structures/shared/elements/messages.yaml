# The words of areas with a given coefficient, and of their sums at each level.
structures.attachments:
  it: Accessori
  en: Attachments
structures.given.rule:
  it: I coefficienti sono assegnati dal progettista, con la fonte indicata in tabella. Per convenzione, $q_p$ è presa al centro di un’area concentrata e in sommità di un’area distribuita, il cui carico è uniforme; nessuna area ne scherma un’altra.
  en: The designer gives the coefficients, from the sources in the table. By convention, $q_p$ is taken at the centre of an area at one height, and at the top of a spread area, whose load is uniform; no area shields another.
structures.given.offset:
  it: L’eccentricità $y$ è trasversale al vento, positiva a destra per chi ha il vento alle spalle. Nei casi di carico la forza è riportata sull’asse, con la sua coppia attorno a $Z$. **Con il vento opposto la coppia cambia verso.**
  en: The offset $y$ is across the wind, positive to the right looking downwind. The load cases put the force on the axis, with its couple about $Z$. **The opposite wind reverses the couple.**
structures.given.sums:
  it: Alla base si sommano i contributi delle aree.
  en: At the base, the loads on the areas are added up.
structures.given.sums.shaft:
  it: Alla base gli accessori si sommano alla sola struttura, che è il primo termine.
  en: At the base, the attachments are added to the bare structure, which is the first term.
structures.on.element:
  it: '{element}'
  en: '{element}'

structures.assumption.attachments:
  it: '{name}: gli accessori hanno il $c_d$ della struttura, e la stessa area ed eccentricità per ogni direzione del vento considerata (convenzione); l’eventuale torsione va applicata nei due versi. La frequenza propria, o il $c_d$ assegnato, deve tenere conto della loro massa.'
  en: '{name}: the attachments take the structure’s $c_d$, and the same area and offset for every wind direction considered (convention); apply any torque in both senses. The natural frequency, or a given $c_d$, must allow for their mass.'
structures.not_assessed.attachments:
  it: 'Accessori: portanza e forze trasversali al vento; raffiche non uniformi su accessori opposti; ghiaccio; loro effetto sul flusso attorno alla struttura.'
  en: 'Attachments: lift and forces across the wind; uneven gusts on opposite attachments; ice; their effect on the flow round the structure.'
warning.attachment_above_top:
  it: '{structure}: l’accessorio «{element}» è a quota {z}, molto sopra la sommità ({h}). Le quote si misurano dal piede della struttura; il vento sul suo sostegno è incluso solo se elencato.'
  en: '{structure}: the attachment “{element}” is at {z}, far above the top ({h}). Heights are measured from the structure’s foot; the wind on its support is included only if that is listed.'

structures.table.given_areas:
  it: '{name}: aree e coefficienti assegnati'
  en: '{name}: given areas and coefficients'
structures.table.given_forces:
  it: '{name}: forze sulle aree assegnate'
  en: '{name}: forces on the given areas'
structures.table.level_sums:
  it: '{name}: sollecitazioni appena sopra ogni quota'
  en: '{name}: internal forces just above each level'
structures.figure.level_diagrams:
  it: '{name}: taglio e momento lungo l’altezza'
  en: '{name}: shear and moment against height'
structures.column.number:
  it: N.
  en: No.
structures.column.element:
  it: Elemento
  en: Element
structures.column.element_z:
  it: Quota [m]
  en: Height [m]
structures.column.source:
  it: Fonte del coefficiente
  en: Source of the coefficient
structures.column.level_z:
  it: Quota $z$
  en: Level $z$
structures.column.shaft_V:
  it: Taglio senza accessori
  en: Shear without attachments
structures.column.shaft_M:
  it: Momento senza accessori
  en: Moment without attachments
structures.column.level_V:
  it: Taglio $V$
  en: Shear $V$
structures.column.level_M:
  it: Momento $M$
  en: Moment $M$
structures.column.level_T:
  it: Torsione $M_t$
  en: Torque $M_t$

quantity.element.z:
  it: Quota del centro dell’area
  en: Height of the area’s centre
quantity.element.z_from:
  it: Quota inferiore dell’area
  en: Height of the area’s foot
quantity.element.z_to:
  it: Quota superiore dell’area
  en: Height of the area’s top
quantity.element.area:
  it: Area esposta
  en: Exposed area
quantity.element.area_per_metre:
  it: Area esposta per metro di altezza
  en: Exposed area per metre of height
quantity.element.drag_area:
  it: Area equivalente, prodotto di coefficiente e area
  en: Drag area, the product of coefficient and area
quantity.element.offset:
  it: Eccentricità trasversale al vento
  en: Offset across the wind
quantity.element.position:
  it: Posizione dell’area rispetto alla quota
  en: Position of the area against the level
value.element.position.above:
  it: al di sopra
  en: above
value.element.position.cut:
  it: a cavallo
  en: across it
value.element.position.below:
  it: non al di sopra
  en: not above
quantity.element.level:
  it: Quota del livello
  en: Height of the level
quantity.element.F_above:
  it: Forza sulla parte di area sopra la quota
  en: Force on the part of the area above the level
quantity.element.M_above:
  it: Momento della forza rispetto alla sezione
  en: Moment of the force about the section
quantity.element.T:
  it: Coppia dovuta all’eccentricità
  en: Couple from the offset
quantity.element.t:
  it: Coppia per metro dovuta all’eccentricità
  en: Couple per metre from the offset
quantity.element.V_sum:
  it: Taglio complessivo alla quota
  en: Whole shear at the level
quantity.element.M_sum:
  it: Momento complessivo alla quota
  en: Whole moment at the level
quantity.element.T_sum:
  it: Momento torcente alla quota
  en: Torque at the level
quantity.element.within:
  it: L’area ricade nella fascia del livello
  en: The area lies in the level’s band
quantity.element.F_band:
  it: Forza sulla parte di area compresa nella fascia
  en: Force on the part of the area within the band
quantity.element.F_level:
  it: Forza al livello
  en: Force at the level
quantity.element.V_board:
  it: Forza sul pannello
  en: Force on the board
quantity.element.M_board:
  it: Momento ribaltante del solo pannello
  en: Overturning moment of the board alone
quantity.element.T_board:
  it: Momento torcente del solo pannello
  en: Torque of the board alone
quantity.element.T_all:
  it: Momento torcente degli accessori
  en: Torque of the attachments
