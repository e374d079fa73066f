"""The list of the kinds of structure. Each is one folder here, named as its ``type`` in the project file.

==================  ==================================================================================
``keys.py``         Its section of the project file, under the kind's name with a capital letter
``calculation.py``  ``calculate(scope, site, structure)``, which records the steps and returns its loads
``pages.py``        ``write(pages, loads)``, which arranges those steps and records none
``drawing.py``      The drawings that its pages show
``messages.yaml``   Its words, in Italian and English
==================  ==================================================================================

A calculation and its pages are imported only by a job that has such a structure. No kind imports another.
"""

from importlib import import_module
from typing import Any, NamedTuple


class StructureKind(NamedTuple):
    """One kind of structure."""

    name: str
    roofed: bool = False
    """Whether the summary must state the axes of its plan."""

    def part(self, module: str) -> Any:
        """One module of the kind's folder."""
        return import_module(f"{__package__}.{self.name}.{module}")


_IN_ORDER = (
    StructureKind("building", roofed=True),
    StructureKind("canopy", roofed=True),
    StructureKind("wall"),
    StructureKind("signboard"),
    StructureKind("cylinder"),
    StructureKind("elements"),
    StructureKind("lattice"),
    StructureKind("balustrade"),
    StructureKind("silo"),
    StructureKind("deck"),
)
KINDS = {kind.name: kind for kind in _IN_ORDER}
