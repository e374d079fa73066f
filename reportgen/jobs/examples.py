"""The example projects that come with the program, from which ``init`` and the app start a new one."""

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


@cache
def example(name: str) -> Project:
    """The example of this name, which is a key of `TITLES`."""
    (path,) = (path for folder in _FOLDERS for path in (PROJECTS / folder).glob(f"{name}.yaml"))
    return load(path)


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
    lines = project.text.splitlines()
    numbered = list(enumerate(lines, 1))[lines.index("structures:") :]
    bare = ((number, line.partition(" # ")[0].rstrip()) for number, line in numbered)
    return [(line, "" if "{" in line else meanings.get(number, "")) for number, line in bare if line]
