# What a municipality proposes for the site.
quantity.town:
  it: Comune
  en: Municipality
town.found:
  it: '{region}, codice Istat {code}'
  en: '{region}, Istat code {code}'
town.zone:
  it: zona in cui ricade il comune
  en: the zone in which the municipality lies
town.zone.east:
  it: il centro abitato è a {distance} a oriente della retta tra Capo Teulada e l’isola della Maddalena
  en: the town’s centre is {distance} east of the line from Capo Teulada to the island of La Maddalena
town.zone.west:
  it: il centro abitato è a {distance} a occidente della retta tra Capo Teulada e l’isola della Maddalena
  en: the town’s centre is {distance} west of the line from Capo Teulada to the island of La Maddalena
town.altitude:
  it: quota del centro abitato
  en: altitude of the town’s centre
town.altitude.model:
  it: quota del centro abitato, da modello digitale del terreno
  en: altitude of the town’s centre, from a terrain model
town.distance:
  it: in linea d’aria dal centro abitato, con un’incertezza di circa {margin} km
  en: in a straight line from the town’s centre, to within about {margin} km
town.distance.lagoon:
  it: '; la sponda interna ({lagoon}) è a circa {near} km, il mare aperto a circa {far} km'
  en: '; the inner shore of the {lagoon} is about {near} km away, and the open sea about {far} km'
town.latitude:
  it: latitudine del centro abitato
  en: latitude of the town’s centre
town.centre:
  it: ', località {centre}'
  en: ', taken at {centre}'
town.short:
  it: 'Dati riferiti al centro abitato di {town}{centre}, e **non al sito**: {what}.'
  en: 'Taken from the centre of {town}{centre}, **not from the site**: {what}.'
town.short.zone:
  it: 'La zona è quella del centro abitato di {town}{centre}.'
  en: 'The zone is that of the centre of {town}{centre}.'
town.figure.zone:
  it: 'zona'
  en: 'zone'
town.figure.altitude:
  it: 'altitudine'
  en: 'altitude'
town.figure.coast_distance:
  it: 'distanza dalla costa'
  en: 'distance from the coast'
town.note:
  it: 'I valori ricavati dal comune sono quelli del centro abitato di {town}{centre}, **non quelli del sito**: il progettista li verifica e, se occorre, li sostituisce con quelli del sito.{reach}'
  en: 'The figures taken from the municipality are those of the centre of {town}{centre}, **not of the site**: the designer checks them and, where needed, replaces them with the site’s own.{reach}'
town.reach.altitude:
  it: ' Le principali località del comune sono a quote tra {low} e {high} m.'
  en: ' The municipality’s main villages are at altitudes from {low} to {high} m.'
town.reach.distance:
  it: ' Le principali località del comune distano dal mare da {near} a {far} km.'
  en: ' The municipality’s main villages are from {near} to {far} km from the sea.'
warning.town_as_stored:
  it: 'La tabella dei comuni ora dà {now} per {figure}. Il calcolo usa il valore della relazione emessa, {stored}.'
  en: 'The table of municipalities now gives {now} for {figure}. The calculation takes the figure that the report stored, {stored}.'
warning.town_other_zone:
  it: 'La zona indicata, {zone}, **non è quella del comune** di {town}, che ricade in zona {expected}. Il calcolo adotta la zona indicata: verificarla.'
  en: 'The given zone, {zone}, **is not that of the municipality** of {town}, which is in zone {expected}. The calculation uses the given zone: check it.'
warning.town_remote_site:
  it: 'L’altitudine del sito, {altitude}, è molto diversa da quella del centro di {town}, {centre} m, ma **la distanza dalla costa di {distance} è quella del centro**, e la categoria di esposizione ne dipende. Indicare la distanza del sito.'
  en: 'The site’s altitude, {altitude}, is far from that of the centre of {town}, {centre} m, but **the coast distance of {distance} is that of the centre**, and the exposure category depends on it. Give the site’s own distance.'
warning.town_remote_site.hint:
  it: "La chiave è «coast_distance»."
  en: "The key is “coast_distance”."
warning.town_dividing_line:
  it: 'Il centro di {town} è in zona {zone}, ma a soli {distance} km dalla retta che divide la Sardegna: **il sito potrebbe essere in zona {other}**. Verificare e indicare la zona del sito.'
  en: 'The centre of {town} is in zone {zone}, but only {distance} km from the line that divides Sardinia: **the site may be in zone {other}**. Check the site, and give its zone.'
warning.town_dividing_line.hint:
  it: "La chiave è «zone»."
  en: "The key is “zone”."
warning.town_islands:
  it: 'Il comune di {town} è posto in zona {zone}, ma comprende isole ({islands}), e le isole minori sono in zona 9. Verificare e indicare la zona del sito.'
  en: 'The municipality of {town} is taken as zone {zone}, but it includes islands ({islands}), and minor islands are in zone 9. Check the site, and give its zone.'
warning.town_islands.hint:
  it: "La chiave è «zone»."
  en: "The key is “zone”."
warning.town_altitudes:
  it: 'L’altitudine di {town}, {altitude}, è incerta: le fonti danno per il centro quote tra {low} e {high} m. Indicare l’altitudine del sito.'
  en: 'The altitude of {town}, {altitude}, is doubtful: the sources put its centre between {low} and {high} m. Give the site’s altitude.'
warning.town_altitudes.hint:
  it: "La chiave è «altitude»."
  en: "The key is “altitude”."
warning.town_velocity:
  it: 'L’altitudine di {altitude} è quella del centro di {town}, e **la velocità base dipende dalla quota**: a {other} m sarebbe $v_b$ = {v_b} m/s. Indicare l’altitudine del sito.'
  en: 'The altitude of {altitude} is that of the centre of {town}, and **the base velocity depends on it**: at {other} m it would be $v_b$ = {v_b} m/s. Give the site’s altitude.'
warning.town_velocity.hint:
  it: "La chiave è «altitude»."
  en: "The key is “altitude”."
warning.town_top_of_map:
  it: 'L’altitudine di {altitude} è quella del centro di {town}. **La velocità base $v_b$ dipende dalla quota**, e sopra i 1500 m servono dati locali. Indicare l’altitudine del sito.'
  en: 'The altitude of {altitude} is that of the centre of {town}. **The base velocity $v_b$ depends on it**, and above 1500 m local data are needed. Give the site’s altitude.'
warning.town_top_of_map.hint:
  it: "La chiave è «altitude»."
  en: "The key is “altitude”."
warning.town_category_altitude:
  it: 'L’altitudine di {altitude} è quella del centro di {town}: a {other} m **la categoria di esposizione sarebbe la {category}**. Indicare l’altitudine del sito.'
  en: 'The altitude of {altitude} is that of the centre of {town}: at {other} m **the exposure category would be {category}**. Give the site’s altitude.'
warning.town_category_altitude.hint:
  it: "La chiave è «altitude»."
  en: "The key is “altitude”."
warning.town_category_distance:
  it: 'La distanza dalla costa di {distance} è quella del centro di {town}: a {other} km **la categoria di esposizione sarebbe la {category}**. Indicare la distanza del sito.'
  en: 'The coast distance of {distance} is that of the centre of {town}: at {other} km **the exposure category would be {category}**. Give the site’s own distance.'
warning.town_category_distance.hint:
  it: "La chiave è «coast_distance»."
  en: "The key is “coast_distance”."
warning.town_shore:
  it: 'La distanza dalla costa di {distance} è quella del centro di {town}. Entro 2 km dal mare, o 1 km da una laguna, il terreno è in classe D e **la categoria di esposizione sarebbe la {category}**. Indicare la distanza del sito.'
  en: 'The coast distance of {distance} is that of the centre of {town}. Within 2 km of the sea, or 1 km of a lagoon, the ground is of class D and **the exposure category would be {category}**. Give the site’s own distance.'
warning.town_shore.hint:
  it: "La chiave è «coast_distance»."
  en: "The key is “coast_distance”."
source.istat:
  it: Istat, Elenco dei comuni italiani. Licenza CC BY; dati rielaborati.
  en: Istat, list of the Italian municipalities. Licence CC BY; the data were modified.
source.geonames:
  it: GeoNames, cities500, marzo 2023 (geonames.org). Licenza CC BY 4.0; dati rielaborati.
  en: GeoNames, cities500, March 2023 (geonames.org). Licence CC BY 4.0; the data were modified.
source.natural_earth:
  it: Natural Earth 4.1.0, linea di costa in scala 1:10 milioni. Pubblico dominio; le distanze sono calcolate dal programma.
  en: Natural Earth 4.1.0, coastline at 1:10 million. Public domain; the distances were computed for this program.
