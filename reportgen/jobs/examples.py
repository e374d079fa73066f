"""The example projects that come with the program, from which ``init`` and the app start a new one."""

import re
from functools import cache

from reportgen.chapters.project import Project, load
from reportgen.errors import say, translated
from reportgen.files.resources import PROJECTS

TITLES = {
    "portal-shed": say("Shed"),
    "house": say("House"),
    "carport": say("Carport"),
    "lean-to": say("Lean-to canopy"),
    "lighting-pole": say("Lighting pole"),
    "billboard": say("Billboard"),
    "roof-panels": say("Panels on a roof"),
    "scaffold": say("Scaffold"),
    "lattice-mast": say("Lattice mast"),
    "terrace": say("Hut on a terrace"),
    "high-site": say("Wind at a site"),
    "garden-wall": say("Wall"),
    "balustrade": say("Balustrade"),
    "ground-panels": say("Panels on the ground"),
    "vault": say("Vaulted roof"),
    "multi-span": say("Multi-span roof"),
    "octagonal-mast": say("Polygonal mast"),
    "square-post": say("Square post"),
    "tank": say("Tank"),
    "viaduct": say("Viaduct"),
}
"""By the name of each example's file, in the order in which they are offered."""
_FOLDERS = ("everyday", "shapes")
_IN_ENGLISH = {
    "Capannone": "Shed",
    "Cartellone": "Billboard",
    "Casa": "House",
    "Casetta": "Hut",
    "Colonna": "Post",
    "Frangivento": "Windbreak",
    "Magazzino": "Warehouse",
    "Muro": "Wall",
    "Palestra": "Sports hall",
    "Palo": "Pole",
    "Parapetto": "Parapet",
    "Parapetto in vetro": "Glass balustrade",
    "Pensilina": "Canopy",
    "Ponteggio": "Scaffold",
    "Ringhiera": "Railing",
    "Serbatoio": "Tank",
    "Torre faro": "Floodlight mast",
    "Traliccio": "Lattice mast",
    "Vela": "Array",
    "Viadotto": "Viaduct",
    "antenna": "antenna",
    "lanterna": "lantern",
    "proiettori": "floodlights",
    "rete": "net",
    "scala": "ladder",
    "Copertura in vetro": "Glass roof",
    "Esempio da sostituire": "Example to be replaced",
    "Pannello piano, EN 1991-1-4 §7.4.3": "Flat panel, EN 1991-1-4 §7.4.3",
    "Tubi di piccolo diametro, EN 1991-1-4 §7.9.2": "Tubes of small diameter, EN 1991-1-4 §7.9.2",
}
"""The names and reasons in the examples' structures, which a sheet prints as they are typed."""
_NAME_OR_REASON = re.compile(r'(\b(?:name|reason): "?)((?<=")[^"]+|[^",}#\n]*[^",}#\s])')


@cache
def example(name: str) -> Project:
    """The example of this name, which is a key of `TITLES`."""
    (path,) = (path for folder in _FOLDERS for path in (PROJECTS / folder).glob(f"{name}.yaml"))
    return load(path)


def example_text(name: str, language: str) -> str:
    """The text of an example's file, with its names and reasons in ``it``, as they are, or in ``en``."""
    words = _IN_ENGLISH if language == "en" else {}
    return _NAME_OR_REASON.sub(lambda found: found[1] + words.get(found[2], found[2]), example(name).text)


def structure_lines(name: str, language: str) -> list[tuple[str, str]]:
    """The lines of an example's structures, less their comments, each with the meaning of its key."""
    project, meanings = example(name), dict[int | None, str]()
    if not project.structures:
        return []
    for section in (inner for structure in project.structures for inner in structure.within()):
        for key, definition in section.definitions().items():
            if section.has(key) and key not in ("name", "type"):
                meaning = translated(say(definition.kind.doc), language).split(". ")[0]
                meanings.setdefault(section.line_of(key), meaning)
    lines = example_text(name, language).splitlines()
    numbered = list(enumerate(lines, 1))[lines.index("structures:") :]
    bare = ((number, line.partition(" # ")[0].rstrip()) for number, line in numbered)
    return [(line, "" if "{" in line else meanings.get(number, "")) for number, line in bare if line]
