"""The words that engineers type for our keys: Italian ones, synonyms, and those that mean something else."""

import re
import unicodedata
from collections.abc import Container
from functools import cache

from reportgen.errors import say

_SAME = {
    "acceptance": "giudizio, giudizio motivato, accettabilità, giudizio motivato di accettabilità",
    "accent": "colore",
    "after": "dopo",
    "air_density": "densità, densità dell'aria",
    "all_round": "continuo, perimetrale",
    "altitude": "quota, altitudine, quota slm, altitudine slm",
    "angle": "angolo",
    "approved_by": "approvato, approvato da",
    "attached_to": "addossata a, addossato a, edificio, building, building height, altezza dell'edificio",
    "attachments": "accessori, fittings, floodlights, lanterns, antennas, proiettori, lanterne, antenne",
    "averaging_time": "tempo di media, tempo di mediazione",
    "barriers": "barriere, parapetti, sicurvia, parapets",
    "base_height": "quota di base, quota di imposta, altezza di base",
    "base_velocity": "velocità base, velocità di base, velocità base di riferimento, vb",
    "bays": "campate",
    "before": "prima",
    "blockage": "bloccaggio, grado di bloccaggio, ostruzione",
    "case": "caso",
    "cases": "casi",
    "checked_by": "verificato, verificato da",
    "clearance": "altezza libera, altezza da terra, franco",
    "client": "committente, cliente",
    "coast_distance": "distanza dalla costa, distanza dal mare",
    "code": "norma, normativa",
    "coefficient": "coefficiente, coefficiente di forza, cf",
    "coherence": "coerenza",
    "column": "colonna",
    "columns": "colonne",
    "components": "componenti",
    "construction": "costruzione, tipo di costruzione",
    "corner_radius": "raggio degli spigoli, raggio di raccordo",
    "cross_section": "section, shape, sezione trasversale, forma della sezione",
    "damping": "smorzamento",
    "date": "data",
    "depth": "altezza impalcato, altezza della sezione",
    "description": "descrizione",
    "detail": "dettaglio",
    "diagonal": "diagonale, vento in diagonale, diagonal wind",
    "diameter": "diametro",
    "direction": "direzione",
    "distance": "distanza",
    "dominant_opening": "apertura, apertura dominante, portone",
    "downwind_length": "lunghezza sottovento",
    "duration": "durata",
    "dynamic_factor": "coefficiente dinamico, cd, cscd",
    "edge": "bordo, parapetto, parapet",
    "end_pitch": "inclinazione delle testate, inclinazione di testata",
    "exposure_category": "categoria, categoria di esposizione",
    "extremes": "estremi, massimi",
    "face": "faccia, parete",
    "finish": "finitura, material, materiale",
    "firm": "studio",
    "first": "primo",
    "fixing_area": "area del fissaggio",
    "floors": "solai, impalcati, quote dei piani",
    "frame_spacing": "interasse, interasse dei telai, passo dei telai",
    "frequencies": "frequenze",
    "frequency": "frequenza, frequenza propria",
    "from": "da",
    "height": "altezza, altezza di gronda, gronda, eaves, eaves height",
    "heights": "altezze, quote",
    "higher_modes": "modi superiori",
    "internal_coefficient": "coefficiente di pressione interna, cpi",
    "kind": "genere, tipo",
    "language": "lingua",
    "latitude": "latitudine",
    "length": "lunghezza",
    "loaded_areas": "aree caricate, aree di influenza",
    "location": "località, indirizzo, ubicazione",
    "mass": "massa",
    "matrix": "matrice",
    "measurements": "misure",
    "method": "metodo",
    "models": "modelli",
    "module_area": "area del modulo, area del pannello",
    "municipality": "comune, città, town, city",
    "name": "nome",
    "nominal_life": "vita nominale",
    "notes": "note",
    "number": "commessa, numero",
    "offshore": "in mare",
    "overhang": "sporto, sporto di gronda, aggetto, eaves overhang",
    "pairs": "coppie",
    "parapet": "parapetto, veletta",
    "photovoltaic": "fotovoltaico, pannelli, pannelli fotovoltaici, moduli, pv, solar, solar panels",
    "pitch": "inclinazione, angolo di falda",
    "points": "punti",
    "prepared_by": "redatto, redatto da, progettista",
    "project": "progetto",
    "radius": "raggio",
    "ratio": "rapporto",
    "reason": "motivo, motivazione",
    "records": "registrazioni",
    "return_length": "risvolto",
    "return_period": "periodo di ritorno, tempo di ritorno",
    "revisions": "revisioni",
    "ridge_height": "altezza al colmo, altezza di colmo, quota del colmo, colmo",
    "ridge_length": "lunghezza del colmo",
    "rise": "freccia, monta",
    "road_level": "piano viabile, piano del ferro",
    "roof": "copertura, tetto",
    "roughness": "scabrezza",
    "roughness_class": "rugosità, classe di rugosità",
    "roughness_sectors": "settori, settori di rugosità",
    "second": "secondo",
    "sections": "tronchi, sezioni",
    "segments": "conci, segmenti",
    "sheet": "foglio",
    "sides": "lati, numero di lati",
    "site": "sito",
    "solidity": "densità, rapporto di solidità, solidità",
    "span": "luce, luce massima, campata",
    "spans": "campate, numero di campate, navate",
    "spectra": "spettri",
    "speed": "velocità",
    "step": "passo",
    "storeys": "piani, numero di piani",
    "strips": "tronchi, fasce, bands",
    "structures": "strutture, struttura",
    "surface": "superficie, attrito, friction",
    "terrain": "terreno",
    "text": "testo",
    "tilt": "inclinazione, angolo",
    "title": "titolo",
    "to": "a",
    "torsion": "torsione",
    "top": "sommità",
    "top_diameter": "diameter top, diametro in sommità, diametro superiore",
    "topography": "topografia, orografia",
    "traffic": "traffico",
    "turbulence": "turbolenza",
    "type": "tipo",
    "unit": "unità",
    "units": "unità, unità di misura",
    "upwind_length": "lunghezza sopravento",
    "value": "valore",
    "vented": "sfiati, ventilato",
    "width": "larghezza, luce",
    "zone": "zona, zona di vento",
}
_NOT_THE_SAME = (
    (
        "ridge, ridge height, roof height, total height, max height, top height, colmo, altezza di colmo, "
        "altezza totale, altezza massima",
        ("height", "roof"),
        say(
            "height is that of the eaves, not of the ridge or the top; give the eaves as height, and "
            "the roof's pitch, or ridge_height under roof"
        ),
    ),
    (
        "porosity, permeability, openness, porosità, permeabilità",
        ("solidity",),
        say(
            "solidity is the solid share, which is 1 less the porosity; for a porosity of 0.2 give "
            "solidity: 0.8"
        ),
    ),
    (
        "slope, gradient, pendenza",
        ("pitch",),
        say("pitch is in degrees unless it has a % sign; for a slope of 30 in 100 give pitch: 30 %"),
    ),
    (
        "bays",
        ("spans", "pitch"),
        say("a building's roof has spans, and its width is that of all of them, not of one as on a canopy"),
    ),
    (
        "spans",
        ("bays",),
        say("a canopy has bays, and its width is that of one bay, not of all of them as on a building"),
    ),
    ("radius, raggio", ("diameter",), say("diameter is twice the radius; give that")),
    (
        "period, natural period, periodo, periodo proprio",
        ("frequency",),
        say("frequency is in Hz, and is 1 divided by the period; for a period of 2 s give frequency: 0.5"),
    ),
    (
        "decrement, log decrement, logarithmic decrement, decremento, decremento logaritmico",
        ("damping",),
        say("damping is the damping ratio, which is the logarithmic decrement divided by 6.283; give that"),
    ),
    (
        "weight, total mass, peso, massa totale",
        ("mass",),
        say(
            "mass is the equivalent mass of one metre of height, in kg/m, and not a weight or a total; "
            "give that"
        ),
    ),
    (
        "speed, velocity, wind speed, gust speed, velocità, velocità del vento, raffica",
        ("base_velocity",),
        say(
            "base_velocity is the mean over 10 minutes at 10 m in open country, once in 50 years, not "
            "a gust; give that, or leave it out to take the zone's"
        ),
    ),
    (
        "eaves, gronda",
        ("overhang",),
        say("the projection of the eaves is overhang; their height is the building's own height"),
    ),
    (
        "coefficient, cf, cp, cpe, force coefficient, coefficiente, coefficiente di forza",
        ("coefficients",),
        say(
            "to replace a coefficient of the standard, write coefficients: [{replaces: c_F, coefficient: "
            "{value: ..., reason: ...}}], or likewise c_pe or c_p_net"
        ),
    ),
    (
        "duration, durata, temporary",
        ("roughness_class",),
        say("for temporary works give construction: temporary_3_months or temporary_1_year, under design"),
    ),
    (
        "count, number, quantity, numero, quantità",
        ("area", "drag_area"),
        say("give the area of all of them together, or list each"),
    ),
    (
        "length, width, height, sheeted, deck spacing, lunghezza, larghezza, altezza, telo",
        ("elements", "levels"),
        say(
            "this type is a list of areas; for a face 24 m by 16 m write elements: [{name: ..., from: 0, "
            "to: 16, area: 384, coefficient: {value: ..., reason: ...}}], and for its decks levels: "
            "{from: 2, to: 16, step: 2}"
        ),
    ),
)
"""Words near to a key, the keys that the section must have for the remark to apply, and the remark."""
_NOT_A_TYPE = (
    (
        "photovoltaic, pv, solar, solar panels, panels, tracker, fotovoltaico, pannelli, "
        "pannelli fotovoltaici, impianto fotovoltaico, inseguitore",
        "canopy",
        say(
            "photovoltaic is a key, not a type. On a roof, give type: building and photovoltaic: "
            "{type: tilted, module_area: 2, tilt: 15, height: 0.5, coefficient: {up: ..., down: ..., "
            "reason: ...}}, or photovoltaic: {type: parallel, module_area: 2}, or likewise integrated. "
            "On the ground, give type: canopy with the table's length, width in plan and low edge's height, "
            "roof: {type: monopitch, pitch: 25} and photovoltaic: {type: ground, module_area: 2}, or "
            "likewise tracker or carport"
        ),
    ),
    (
        "ground, tracker, carport, a terra, inseguitore, pensilina",
        "tilted",
        say("this mounting is for type: canopy; on a building give integrated, parallel or tilted"),
    ),
    (
        "lean-to, awning, porch, pensilina addossata, tettoia addossata, pensilina a sbalzo",
        "canopy",
        say("give type: canopy, with attached_to: {height: ...} for the building's height"),
    ),
    (
        "hexagon, hexagonal, octagon, octagonal, dodecagonal, esagonale, ottagonale, dodecagonale",
        "polygon",
        say("give the number of sides, such as cross_section: {sides: 8}"),
    ),
)
"""Words typed as a type, a type that must be on offer for the remark to apply, and the remark."""
_PARTICLES = re.compile(r"\b(d[ei]|de[il]|dell[ao]?|dal|dalla|alla|al|in|of|the)\b(?=.)")


def _form(words: str) -> str:
    """Without case, accents, spacing, or the particles between the words."""
    bare = unicodedata.normalize("NFD", words[:100].casefold()).encode("ascii", "ignore").decode()
    first, _, rest = re.sub(r"[\W_]+", " ", bare).strip().partition(" ")
    return first + _PARTICLES.sub("", rest).replace(" ", "")


@cache
def _forms(listed: str) -> set[str]:
    """Each phrase also as it reads when typed with no spaces."""
    return {form for words in listed.split(", ") for form in (_form(words), _form(re.sub(r"\W", "", words)))}


def keys_meant_by(typed: str) -> list[str]:
    """The keys that an Italian word or a synonym may stand for, in whatever section."""
    form = _form(typed)
    return [key for key, listed in _SAME.items() if form in _forms(listed)]


def instead_of_type(typed: str, types: Container[str]) -> str | None:
    """What to write, where this word is none of the `types` but names something that can be calculated."""
    form = _form(typed)
    return next((text for words, type, text in _NOT_A_TYPE if type in types and form in _forms(words)), None)


def difference(typed: str, keys: set[str]) -> tuple[str, str] | None:
    """The key of a section that this word only resembles in meaning, and how the two differ."""
    form = _form(typed)
    found = (
        (near[0], remark)
        for words, near, remark in _NOT_THE_SAME
        if keys >= set(near) and form in _forms(words)
    )
    return next(found, None)
