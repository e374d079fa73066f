# The words of a hipped roof.
structures.roof.hipped:
  it: copertura a padiglione, con falde lunghe inclinate di $alpha$ = {pitch} e falde di testata di $alpha_90$ = {end_pitch}
  en: a hipped roof, with its long faces at $alpha$ = {pitch} and its hip ends at $alpha_90$ = {end_pitch}
structures.roof.pyramid:
  it: copertura a piramide, con falde inclinate di $alpha$ = {pitch} sui lati $L$ e di $alpha_90$ = {end_pitch} sulle testate
  en: a pyramid roof, with its faces at $alpha$ = {pitch} on the sides $L$ and at $alpha_90$ = {end_pitch} on the ends
structures.roof.rule.hipped:
  it: Le falde sopravento e sottovento hanno i coefficienti della doppia falda.
  en: The windward and leeward faces have the coefficients of a duo-pitch roof.
structures.direction.hipped_across:
  it: Vento sul lato lungo (Θ = 0°)
  en: Wind onto a long side (Θ = 0°)
structures.direction.hipped_along:
  it: Vento sulla testata (Θ = 90°)
  en: Wind onto an end (Θ = 90°)
structures.surface.slopes_beside:
  it: falde laterali
  en: side faces
structures.figure.line.hipped:
  it: . Le linee a tratto e punto sono i displuvi e l’eventuale colmo
  en: . The chain lines are the hips and any ridge
structures.building.frames.hipped:
  it: I telai sono nel piano $X$–$Z$, a interasse $s_Y$ = {spacing}. Questi carichi valgono per quelli sotto il colmo, $Y$ = {Y} m. **Ogni caso va applicato anche con il vento opposto**, secondo la tabella dei casi.
  en: The frames lie in the $X$–$Z$ plane, $s_Y$ = {spacing} apart. These loads are for those under the ridge, $Y$ = {Y} m. **Apply each case with the opposite wind too**, as the table of cases says.
structures.not_assessed.hip_frames:
  it: '{name}: carichi per metro sui telai e sui puntoni delle falde di testata, da ricavare dalle pressioni dei casi di carico.'
  en: '{name}: loads per metre on the frames and rafters under the hip ends, which follow from the pressures of the load cases.'
structures.at.part.ridge:
  it: colmo
  en: ridge
structures.at.part.hip_ends:
  it: falde di testata
  en: hip ends
changes.at.zone.roof_sides:
  it: falde laterali
  en: side faces
quantity.load.end_pitch:
  it: Inclinazione delle falde di testata
  en: Pitch of the hip ends
quantity.load.hip_run:
  it: Profondità in pianta delle falde di testata
  en: Depth of the hip ends in plan
quantity.load.ridge_length:
  it: Lunghezza del colmo
  en: Length of the ridge
quantity.load.pyramid:
  it: Copertura a piramide
  en: Pyramid roof
quantity.load.r_v:
  it: Larghezza in pianta di una falda laterale
  en: Width of a side face in plan
quantity.load.centroid_share:
  it: Posizione relativa del baricentro della falda, dalla gronda
  en: Share of the way from the eaves to the face’s centroid
quantity.load.c_side_0:
  it: Coefficiente delle falde laterali, con l’inclinazione delle falde lunghe
  en: Coefficient of the side faces, at the pitch of the long faces
quantity.load.c_side_90:
  it: Coefficiente delle falde laterali, con l’inclinazione delle testate
  en: Coefficient of the side faces, at the pitch of the hip ends
quantity.load.zone_area:
  it: Area della zona in pianta
  en: Area of the zone in plan
procedure.zone_area:
  it: area dei poligoni della zona
  en: area of the zone’s polygons
structures.roof.rule.hipped_zones:
  it: 'In copertura ogni zona è letta con l’inclinazione della falda sopravento. Le fasce F, G, J, K e L sono larghe $e$/10, in pianta; dove J e K si incrociano vale la peggiore. Lo schema è tratto da una sola fonte secondaria e **va confrontato con la Fig. C3.3.17 della Circolare**.'
  en: 'On the roof, every zone is read at the pitch of the windward face. The strips F, G, J, K and L are $e$/10 wide, in plan; where J and K cross, the greater suction holds. The layout rests on one secondary source, and **is to be checked against Fig. C3.3.17 of the Circolare**.'
structures.roof.rule.pyramid_zones:
  it: 'In copertura ogni zona è letta con l’inclinazione della falda sopravento. Le fasce F, G, J e L sono larghe $e$/10, in pianta. Senza colmo manca la zona K, e la M, più gravosa, sostituisce la N. Lo schema è tratto da una sola fonte secondaria e **va confrontato con la Fig. C3.3.17 della Circolare**.'
  en: 'On the roof, every zone is read at the pitch of the windward face. The strips F, G, J and L are $e$/10 wide, in plan. With no ridge there is no zone K, and M, which is worse, replaces N. The layout rests on one secondary source, and **is to be checked against Fig. C3.3.17 of the Circolare**.'
