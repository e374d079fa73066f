# The words of named load cases.
structures.cases:
  it: Casi di carico
  en: Load cases
structures.cases.rules:
  it: '{axes} I carichi di un caso agiscono insieme; i casi sono alternativi. I momenti sono riferiti al centro della base, con la regola della mano destra.'
  en: '{axes} The loads of a case act together; the cases are alternatives. Moments are about the centre of the base, by the right-hand rule.'
structures.axes.plan:
  it: 'Gli assi partono da uno spigolo al piede: $X$ lungo la larghezza, nel verso del vento a Θ = 0°; $Y$ lungo la lunghezza, nel verso del vento a Θ = 90°; $Z$ verso l’alto.'
  en: 'The axes start at a corner at the foot: $X$ across the width, with the wind at Θ = 0°; $Y$ along the length, with the wind at Θ = 90°; $Z$ upwards.'
structures.axes.monopitch:
  it: 'Gli assi partono da uno spigolo al piede: $X$ dal lato basso a quello alto, nel verso del vento a Θ = 0°; $Y$ lungo la lunghezza, nel verso del vento a Θ = 90°; $Z$ verso l’alto.'
  en: 'The axes start at a corner at the foot: $X$ from the low side to the high one, with the wind at Θ = 0°; $Y$ along the length, with the wind at Θ = 90°; $Z$ upwards.'
structures.span:
  it: '{start} ÷ {end}'
  en: '{start} to {end}'
structures.sense.onto_surface:
  it: ortogonale alla superficie, positivo se in pressione
  en: normal to the surface, positive if it pushes on it
structures.sense.down_onto_slope:
  it: ortogonale alla falda, positivo verso il basso
  en: normal to the slope, positive downwards
structures.sense.plus_x:
  it: +$X$
  en: +$X$
structures.sense.minus_x:
  it: −$X$
  en: −$X$
structures.sense.plus_y:
  it: +$Y$
  en: +$Y$
structures.sense.minus_y:
  it: −$Y$
  en: −$Y$
structures.sense.plus_z:
  it: +$Z$
  en: +$Z$
structures.sense.minus_z:
  it: −$Z$
  en: −$Z$
structures.sense.either_z:
  it: '**+$Z$ e, in alternativa, −$Z$**'
  en: '**+$Z$ and −$Z$, in turn**'
structures.symmetry.X:
  it: speculare in $X$
  en: mirrored in $X$
structures.symmetry.Y:
  it: speculare in $Y$
  en: mirrored in $Y$
structures.symmetry.XY:
  it: speculare in $X$, in $Y$ e in entrambi
  en: mirrored in $X$, in $Y$ and in both
structures.symmetry.any:
  it: in ogni direzione
  en: in any direction
structures.symmetry.couples:
  it: 'con tutte le coppie invertite'
  en: 'with all its couples reversed'
structures.on.friction:
  it: attrito
  en: friction
structures.table.named_cases:
  it: '{name}: casi di carico e loro risultanti{remarks}'
  en: '{name}: load cases and their resultants{remarks}'
structures.table.named_cases.dash:
  it: ' (il trattino vale zero)'
  en: ' (a dash is zero)'
structures.table.named_cases.upwards:
  it: '. **Qui $R_Z$ è positiva verso l’alto**'
  en: '. **$R_Z$ is positive upwards**, unlike the loads'
structures.table.sense:
  it: '. Verso: {sense}'
  en: '. Direction: {sense}'
structures.table.where:
  it: ', Θ = {theta}°'
  en: ', Θ = {theta}°'
structures.table.loads.area_load:
  it: '{name}{where}: pressioni nette dei casi di carico{sense}'
  en: '{name}{where}: net pressures of the load cases{sense}'
structures.table.loads.line_load:
  it: '{name}{where}: carichi per metro dei casi di carico{sense}'
  en: '{name}{where}: loads per metre of the load cases{sense}'
structures.table.loads.force:
  it: '{name}{where}: forze dei casi di carico{sense}'
  en: '{name}{where}: forces of the load cases{sense}'
structures.table.loads.line_couple:
  it: '{name}{where}: coppie per metro dei casi di carico{sense}'
  en: '{name}{where}: couples per metre of the load cases{sense}'
structures.table.loads.couple:
  it: '{name}{where}: coppie dei casi di carico{sense}'
  en: '{name}{where}: couples of the load cases{sense}'
structures.column.description:
  it: Descrizione
  en: Description
structures.column.symmetry:
  it: Da applicare anche
  en: Also to be applied
structures.column.acts_on:
  it: Carico
  en: Load
structures.column.sense:
  it: Verso
  en: Direction
structures.column.load_value:
  it: Valore
  en: Value
structures.column.X:
  it: $X$ [m]
  en: $X$ [m]
structures.column.Y:
  it: $Y$ [m]
  en: $Y$ [m]
structures.column.Z:
  it: $Z$ [m]
  en: $Z$ [m]
structures.column.R_X:
  it: $R_X$
  en: $R_X$
structures.column.R_Y:
  it: $R_Y$
  en: $R_Y$
structures.column.R_Z:
  it: $R_Z$
  en: $R_Z$
structures.column.downwards_resultant:
  it: '−$R_Z$, verso il basso'
  en: '−$R_Z$, downwards'
structures.column.M_X:
  it: $M_X$
  en: $M_X$
structures.column.M_Y:
  it: $M_Y$
  en: $M_Y$
structures.column.M_Z:
  it: $M_t$, attorno a $Z$
  en: $M_t$, about $Z$
