"""The keys of the building to which a canopy or a balustrade is fixed."""

from typing import Annotated

from reportgen.methods.loads import ranges
from reportgen.reader.fields import Given, Number, Section, units


class HostBuilding(Section):
    """The building to which a structure is fixed."""

    height: Annotated[
        Given[float], Number(units.LENGTH, ranges.HEIGHT, "Height of the building, to its highest point")
    ]
