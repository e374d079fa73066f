structures.drawing.envelope:
  it: Pressione netta su 1 m², minima (−) e massima (+) [{unit}]
  en: Net pressure on 1 m², least (−) and greatest (+) [{unit}]
structures.drawing.envelope.roof:
  it: Copertura, in pianta
  en: Roof, in plan
structures.drawing.envelope.long:
  it: Pareti longitudinali
  en: Long walls
structures.drawing.envelope.front:
  it: Parete bassa
  en: Low wall
structures.drawing.envelope.back:
  it: Parete alta
  en: High wall
structures.drawing.envelope.end:
  it: Testate
  en: End walls
structures.drawing.local_plans:
  it: 'Pressione esterna prevalente su 10 m²'
  en: 'Larger external pressure on 10 m²'
structures.drawing.frames:
  it: 'Carichi {symbol}, con interasse {spacing}: + verso la superficie, − in depressione'
  en: 'Loads {symbol}, at a spacing of {spacing}: + towards the surface, − in suction'
structures.drawing.frames.case:
  it: '{name}, Θ = {theta}°'
  en: '{name}, Θ = {theta}°'
structures.drawing.frames.between:
  it: telai con $Y$ da {start} a {end}
  en: frames at $Y$ from {start} to {end}
structures.drawing.frames.friction:
  it: attrito in sommità {force}
  en: friction at the top {force}
structures.drawing.envelope.everywhere:
  it: massima {value} ovunque
  en: greatest {value} all over
structures.drawing.suction.negative:
  it: depressione crescente
  en: growing suction
