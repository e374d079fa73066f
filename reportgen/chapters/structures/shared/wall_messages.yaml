# The words that walls, parapets and balustrades share.
structures.table.wall_coefficients:
  it: '{name}: coefficienti di pressione netta'
  en: '{name}: net pressure coefficients'
structures.table.zones:
  it: '{name}: azioni per zona'
  en: '{name}: loads by zone'
structures.column.line_shear:
  it: Taglio al piede
  en: Shear at the foot
structures.column.line_moment:
  it: Momento al piede
  en: Moment at the foot
structures.figure.wall:
  it: '{name}: zone e pressioni nette, per vento dall’estremità sinistra'
  en: '{name}: zones and net pressures, for wind from the left end'
structures.case.wall:
  it: vento obliquo dall’estremità $Y$ = 0
  en: oblique wind from the end at $Y$ = 0
structures.case.uniform_wall:
  it: vento ortogonale
  en: wind normal to its face
structures.on.whole_length:
  it: tutta la lunghezza
  en: whole length
structures.openwork:
  it: 'Con densità inferiore a 0,8 l’elemento è un traliccio piano: il coefficiente agisce sulla sola parte piena, con pressione $p_s$. La parte piena si assume distribuita uniformemente sulla sagoma, su cui la pressione equivalente è $p$.'
  en: 'Under a solidity of 0.8 it is a plane lattice: the coefficient acts on the solid parts alone, with a pressure $p_s$. Those parts are taken as evenly spread over the outline, on which the equivalent pressure is $p$.'

quantity.load.return_length:
  it: Lunghezza dei risvolti
  en: Length of the return corners
quantity.load.solidity:
  it: Densità
  en: Solidity
quantity.load.length_ratio:
  it: Rapporto tra lunghezza e altezza
  en: Ratio of length to height
quantity.load.c_free:
  it: Coefficiente del muro pieno senza risvolti
  en: Coefficient of a solid wall with no return corners
quantity.load.c_corner:
  it: Coefficiente del muro pieno con risvolti lunghi almeno quanto è alto
  en: Coefficient of a solid wall with returns at least as long as it is high
quantity.load.c_solid:
  it: Coefficiente del muro pieno
  en: Coefficient of the solid wall
quantity.load.c_porous:
  it: Coefficiente del muro pieno all’80 %
  en: Coefficient of a wall that is 80 % solid
quantity.load.c_net:
  it: Coefficiente di pressione netta
  en: Net pressure coefficient
quantity.load.v_line:
  it: Taglio al piede, per metro
  en: Shear at the foot, per metre
quantity.load.m_line:
  it: Momento al piede, per metro
  en: Moment at the foot, per metre
quantity.load.openwork:
  it: È un traliccio piano
  en: It is a plane lattice
quantity.load.p_solid:
  it: Pressione sulla parte piena
  en: Pressure on the solid parts
quantity.load.building_height:
  it: Altezza dell’edificio
  en: Height of the building

structures.not_assessed.imposed_load:
  it: 'Parapetti: il sovraccarico orizzontale dovuto alle persone, che è un’altra azione e può essere più gravoso del vento.'
  en: 'Parapets and balustrades: the imposed horizontal load from people, which is another action and may be worse than the wind.'
structures.drawing.h_p:
  it: $h_p$ = {value}
  en: $h_p$ = {value}
