"""The edges of a flat roof, as the project file gives them."""

from typing import Annotated, Literal

from reportgen.methods.loads import ranges
from reportgen.reader.fields import Given, Number, Section, Tag, units

_EDGE = Tag(
    "Kind of edge",
    also={
        "sharp": ("spigolo vivo",),
        "parapet": ("parapetto",),
        "rounded": ("raccordo curvo", "curved"),
        "chamfered": ("raccordo piano", "mansard"),
    },
)


class SharpEdge(Section):
    """A sharp edge."""

    type: Annotated[Literal["sharp"], _EDGE]


class Parapet(Section):
    """A parapet all round the roof."""

    type: Annotated[Literal["parapet"], _EDGE]
    height: Annotated[Given[float], Number(units.LENGTH, ranges.EDGE, "Height of the parapet above the roof")]


class RoundedEdge(Section):
    """A rounded edge."""

    type: Annotated[Literal["rounded"], _EDGE]
    radius: Annotated[
        Given[float], Number(units.LENGTH, ranges.EDGE, "Radius of the edge. At most 0.2 times the height")
    ]


class ChamferedEdge(Section):
    """A chamfered edge."""

    type: Annotated[Literal["chamfered"], _EDGE]
    angle: Annotated[Given[float], Number(units.ANGLE, ranges.CHAMFER, "Slope of the chamfer")]
    width: Annotated[Given[float], Number(units.LENGTH, ranges.EDGE, "Width of the chamfer in plan")]


EdgeKeys = SharpEdge | Parapet | RoundedEdge | ChamferedEdge
