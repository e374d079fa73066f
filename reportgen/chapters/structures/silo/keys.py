"""The keys of a tank, a silo or a circular building."""

from typing import Annotated, Literal

from reportgen.chapters.project import Project
from reportgen.chapters.structures.shared.keys import FINISHES, Amount, AnyStructure, surface_given_twice
from reportgen.errors import say
from reportgen.methods.circolare2019 import silos
from reportgen.methods.loads import ranges
from reportgen.reader.fields import (
    Choice,
    Flag,
    Given,
    Integer,
    Number,
    Part,
    Problems,
    Section,
    Sourced,
    Tag,
    rule,
    units,
)
from reportgen.trace.residue import exceeds


class SiloRoof(Section):
    """What closes the top of a silo, if anything does. Its coefficients are the designer's."""

    type: Annotated[
        Literal["flat", "cone", "dome", "open"],
        Tag(
            "Kind of roof, or open for an open top",
            also={
                "flat": ("piana",),
                "cone": ("conical", "conica", "cono"),
                "dome": ("cupola",),
                "open": ("none", "aperta", "aperto", "a cielo aperto"),
            },
        ),
    ]
    rise: Annotated[Amount, Number(units.LENGTH, silos.RISE, "Rise of a cone or a dome above the wall")] = (
        None
    )
    pressure_coefficient: Annotated[
        Amount,
        Sourced(
            units.PURE,
            silos.PRESSURE_COEFFICIENT,
            "Mean external pressure coefficient on the roof, negative in suction, with its source as reason",
        ),
    ] = None
    force_coefficient: Annotated[
        Amount,
        Sourced(
            units.PURE,
            silos.FORCE_COEFFICIENT,
            "Coefficient of the horizontal force on a cone or a dome, with its source as reason",
        ),
    ] = None
    area: Annotated[Amount, Number(units.AREA, silos.AREA, "Area to which force_coefficient refers")] = None

    @rule
    def keys_of_its_type(self) -> Problems:
        """Only a cone or a dome rises and takes a horizontal force, and an open top takes no pressure."""
        if self.type in ("cone", "dome"):
            if not self.has("rise"):
                yield self.missing("rise")
            if self.has("force_coefficient") != self.has("area"):
                yield self.missing("force_coefficient" if self.has("area") else "area")
            return
        unused = ["rise", "force_coefficient", "area", *["pressure_coefficient"] * (self.type == "open")]
        for name in filter(self.has, unused):
            yield self.problem(name, say("this is unused on a top of type {type}; remove it", type=self.type))


class Silo(AnyStructure):
    """A tank, a silo or a circular building that stands alone, no more than five diameters high."""

    type: Annotated[
        Literal["silo"],
        Tag(
            "Kind of structure",
            also={"silo": ("tank", "circular building", "serbatoio", "silos", "edificio circolare")},
        ),
    ]
    diameter: Annotated[Given[float], Number(units.LENGTH, silos.DIAMETER, "Outer diameter of the wall")]
    height: Annotated[
        Given[float], Number(units.LENGTH, ranges.HEIGHT, "Height of the wall, without the roof")
    ]
    finish: Annotated[
        Given[str] | None,
        Choice(
            FINISHES,
            "Surface of the wall. If absent, the roughest that the method covers, 0.0005 of the diameter",
        ),
    ] = None
    roughness: Annotated[
        Amount,
        Number(units.LENGTH, silos.ROUGHNESS, "Equivalent roughness k, such as 0.2 mm. Replaces finish"),
    ] = None
    strips: Annotated[
        Given[int],
        Integer(
            silos.STRIPS, "Equal strips of the wall above a height of one diameter, each with its pressure"
        ),
    ] = Given(1)
    roof: Annotated[
        SiloRoof | None, Part("The roof, or open. If absent, a closed top whose loads are not assessed")
    ] = None
    vented: Annotated[
        Given[bool], Flag("Whether it has vents or large openings, so that it is not a closed shell")
    ] = Given(False)
    internal_coefficient: Annotated[
        Amount,
        Sourced(
            units.PURE,
            silos.PRESSURE_COEFFICIENT,
            "Internal pressure coefficient of an open or vented shell, with its source as reason",
        ),
    ] = None

    @property
    def is_closed(self) -> bool:
        """Whether it has a roof and no vents."""
        return not self.vented.value and not (self.roof and self.roof.type == "open")

    @property
    def top(self) -> float:
        """The height of its highest point above its foot, in metres."""
        return self.height.value + (self.roof.rise.value if self.roof and self.roof.rise else 0)

    @rule
    def within_the_profile(self) -> Problems:
        """Nothing may stand above the heights for which the wind is defined."""
        yield from self.too_high(self.top)

    @rule
    def squat(self) -> Problems:
        """The pressures hold up to a height of five diameters."""
        if exceeds(self.top, most := silos.MOST_SLENDER * self.diameter.value):
            yield self.problem(
                "height",
                say(
                    "a silo may be at most {ratio} diameters high, which is {most:.6g} m with its roof; "
                    "for a more slender one give type: cylinder",
                    ratio=silos.MOST_SLENDER,
                    most=most,
                ),
            )

    @rule
    def one_surface(self) -> Problems:
        """The surface is given either by its finish or by its roughness."""
        yield from surface_given_twice(self)

    @rule
    def strips_are_used(self) -> Problems:
        """A wall no higher than its diameter has one pressure all the way up."""
        if self.strips.value > 1 and not exceeds(self.height.value, self.diameter.value):
            yield self.problem(
                "strips", say("a wall no higher than its diameter is one strip; remove this key")
            )

    @rule
    def inside(self) -> Problems:
        """A closed shell takes the code's internal pressures, and any other needs a source for its own."""
        if self.internal_coefficient and self.is_closed:
            yield self.problem(
                "internal_coefficient",
                say(
                    "a closed shell takes +0.2 and -0.3; remove this key, or give vented: true or roof: open"
                ),
            )

    def estimate_steps(self, project: Project) -> int:
        """At least how many steps this structure adds to the trace."""
        return 100 * self.strips.value
