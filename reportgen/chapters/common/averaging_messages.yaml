# Averaging times, which several chapters convert.
source.classical:
  it: "Teoria classica dello strato limite atmosferico, come esposta nei testi didattici universitari di ingegneria del vento."
  en: "Classical theory of the atmospheric boundary layer, as university teaching texts on wind engineering give it."
source.classical.short: {it: Teoria classica, en: Classical theory}
source.durst:
  it: "Durst (1960), rapporti di raffica a 10 m in terreno aperto."
  en: "Durst (1960), gust ratios at 10 m in open terrain."
source.durst.known:
  it: "Fonte nota da testi didattici universitari; autore e anno sono la citazione d’uso, non verificata."
  en: "Known through university teaching texts; the name and year are the customary citation, unconfirmed."
source.simiu_scanlan:
  it: "Simiu & Scanlan, Wind Effects on Structures."
  en: "Simiu & Scanlan, Wind Effects on Structures."
source.simiu_scanlan.known:
  it: "Fonte nota da testi didattici universitari."
  en: "Known through university teaching texts."
quantity.averaging.t: {it: Tempo di media, en: Averaging time}
quantity.averaging.z: {it: Altezza sul suolo, en: Height above the ground}
quantity.averaging.z_0: {it: Lunghezza di rugosità, en: Roughness length}
quantity.averaging.eta:
  it: Rapporto tra deviazione standard e velocità di attrito
  en: Ratio of the standard deviation to the friction velocity
quantity.averaging.c: {it: Coefficiente del tempo di media, en: Coefficient of the averaging time}
quantity.averaging.r: {it: Rapporto con la media oraria, en: Ratio to the hourly mean}
quantity.averaging.r_1:
  it: Rapporto tra la velocità data e la media oraria
  en: Ratio of the given speed to the hourly mean
quantity.averaging.r_2:
  it: Rapporto tra la velocità cercata e la media oraria
  en: Ratio of the wanted speed to the hourly mean
quantity.averaging.durst_height:
  it: Velocità a 10 m, dove valgono i rapporti di Durst
  en: Speed at 10 m, where Durst’s ratios hold
quantity.averaging.V_1: {it: Velocità data, en: Given speed}
quantity.averaging.V_2: {it: Velocità sul nuovo tempo di media, en: Speed over the new averaging time}
quantity.averaging.V_fm: {it: Velocità del miglio più veloce, en: Fastest-mile speed}
