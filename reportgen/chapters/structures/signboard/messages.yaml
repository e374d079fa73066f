# The pages of a signboard, what its own steps are.
structures.summary.board_alone:
  it: 'La forza agisce a {z} dal piede dei sostegni, a distanza $e_y$ dal centro, da un lato o dall’altro. Le azioni sono quelle sul solo pannello: vanno sommate quelle sui sostegni.'
  en: 'The force acts {z} above the foot of its supports, $e_y$ from the centre to either side. These loads are on the board alone: add those on its supports.'
structures.signboard:
  it: '{name}: insegna'
  en: '{name}: signboard'
structures.signboard.shape:
  it: Pannello largo $W$ = {width} e alto $H$ = {height}, con il bordo inferiore a $z_g$ = {clearance} dal piede dei sostegni. La forza è ortogonale al pannello e agisce alla quota del suo centro.
  en: A board $W$ = {width} wide and $H$ = {height} high, with its lower edge $z_g$ = {clearance} above the foot of its supports. The force is normal to the board, and acts at the height of its centre.
structures.not_assessed.signboard:
  it: 'Insegne: vento sui sostegni; divergenza torsionale e flutter.'
  en: 'Signboards: wind on the supports; divergence and flutter.'
structures.figure.signboard:
  it: '{name}: le due posizioni alternative della forza'
  en: '{name}: the two alternative positions of the force'

quantity.load.clearance:
  it: Quota del bordo inferiore
  en: Height of the lower edge
quantity.load.board:
  it: Posizione dell’insegna
  en: Position of the board
value.load.board.raised:
  it: staccata dal suolo
  en: clear of the ground
value.load.board.upright:
  it: vicina al suolo, ma più alta che larga
  en: near the ground, but higher than it is wide
quantity.load.eccentricity:
  it: Eccentricità orizzontale, da un lato o dall’altro
  en: Horizontal eccentricity, to either side
structures.axes.signboard:
  it: 'Gli assi partono dalla quota del piede, sotto un bordo laterale del pannello: $X$ ortogonale al pannello, $Y$ lungo la larghezza, $Z$ verso l’alto; destra e sinistra sono per chi ha il vento alle spalle.'
  en: 'The axes start at the level of the foot, under one side of the board: $X$ normal to the board, $Y$ across its width, $Z$ upwards; right and left are as seen looking downwind.'
structures.on.board:
  it: pannello
  en: board
structures.summary.board_laden:
  it: La forza sul pannello agisce a {z} dal piede dei sostegni, a distanza $e_y$ dal centro, da un lato o dall’altro. Taglio e momenti comprendono gli accessori elencati.
  en: The force on the board acts {z} above the foot of the supports, $e_y$ from the centre to either side. The shear and the moments include the listed attachments.
structures.not_assessed.signboard.laden:
  it: 'Insegne: vento sui sostegni non elencati tra gli accessori; divergenza torsionale e flutter.'
  en: 'Signboards: wind on supports that are not listed as attachments; divergence and flutter.'
structures.case.signboard.right:
  it: 'forza sul pannello a destra del centro'
  en: 'force on the board to the right of its centre'
structures.case.signboard.left:
  it: forza sul pannello a sinistra del centro
  en: force on the board to the left of its centre
structures.at.side.right:
  it: a destra
  en: to the right
structures.at.side.left:
  it: a sinistra
  en: to the left
