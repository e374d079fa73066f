"""The keys of a shaft's cross-section. The shaft's `diameter` is the size that faces the wind at Θ = 0°."""

from typing import Annotated, Literal

from reportgen.chapters.structures.shared.keys import Amount
from reportgen.errors import say
from reportgen.methods.en1991 import members
from reportgen.methods.loads import ranges
from reportgen.reader.fields import Choice, Given, Integer, Number, Problems, Section, Tag, rule, units

_SHAPE = Tag(
    "Shape of the cross-section",
    also={
        "circle": ("circular", "round", "cerchio", "circolare"),
        "polygon": ("polygonal", "poligono", "poligonale"),
        "square": ("quadrato", "quadrata"),
        "rectangle": ("rectangular", "rettangolo", "rettangolare"),
        "sharp": ("sharp edged", "spigoli vivi", "profilato"),
    },
)
_CORNERS = Number(units.LENGTH, members.CORNER_RADIUS, "Outer radius of the corners, such as 20 mm")
_TOP_DEPTH = Number(units.LENGTH, ranges.DIAMETER, "Depth at the top, where it tapers. If absent, depth")


class CircularSection(Section):
    """A circle."""

    type: Annotated[Literal["circle"], _SHAPE]


class PolygonalSection(Section):
    """A regular polygon. The shaft's diameter is that of the circle through its corners."""

    type: Annotated[Literal["polygon"], _SHAPE] = "polygon"
    sides: Annotated[Given[int], Integer(members.SIDES, "Number of sides: 5, 6, 8, 10, or 12 and more")]
    surface: Annotated[
        Given[str],
        Choice(
            {"rough": ("scabra",), "smooth": ("liscia",)},
            "Surface of the faces. A smooth one can lower the force on 8, 12, and 16 to 18 sides",
        ),
    ] = Given("rough")
    corner_radius: Annotated[Given[float], _CORNERS] = Given(0.0)

    @rule
    def sides_in_the_table(self) -> Problems:
        """Only the polygons of Table 7.11 have a coefficient."""
        if self.sides.value == 4:
            yield self.problem(
                "sides",
                say("four sides are a square; give cross_section: square, with the side as diameter"),
            )
        elif self.sides.value in members.UNTABULATED_SIDES:
            yield self.problem(
                "sides",
                say(
                    "EN 1991-1-4 Table 7.11 has no polygon of {sides} sides; give 5, 6, 8, 10, or 12 and "
                    "more, or use type: elements with a published coefficient",
                    sides=self.sides.value,
                ),
            )


class SquareSection(Section):
    """A square at every level. The shaft's diameter is its side."""

    type: Annotated[Literal["square"], _SHAPE]
    corner_radius: Annotated[Amount, _CORNERS] = None


class RectangularSection(Section):
    """A rectangle. The shaft's diameter is the width of one face, and the depth that of the other."""

    type: Annotated[Literal["rectangle"], _SHAPE]
    depth: Annotated[Given[float], Number(units.LENGTH, ranges.DIAMETER, "Size at right angles to diameter")]
    top_depth: Annotated[Amount, _TOP_DEPTH] = None
    corner_radius: Annotated[Amount, _CORNERS] = None


class SharpSection(Section):
    """An L, T, I or U section. The shaft's diameter is the width that the wind sees."""

    type: Annotated[Literal["sharp"], _SHAPE]
    depth: Annotated[
        Amount,
        Number(units.LENGTH, ranges.DIAMETER, "Width seen from the other direction. If absent, the same"),
    ] = None
    top_depth: Annotated[Amount, _TOP_DEPTH] = None

    @rule
    def taper_of_a_depth(self) -> Problems:
        """A depth at the top needs that at the foot."""
        if self.has("top_depth") and not self.has("depth"):
            yield self.missing("depth")


CrossSection = CircularSection | PolygonalSection | SquareSection | RectangularSection | SharpSection
