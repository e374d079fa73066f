"""The keys of a balustrade or a screen on a balcony."""

from typing import Annotated, Literal

from reportgen.chapters.project import Project
from reportgen.chapters.structures.shared.attached_keys import HostBuilding
from reportgen.chapters.structures.shared.keys import Amount, Stiff
from reportgen.errors import say
from reportgen.methods.en1991 import parapets
from reportgen.methods.loads import ranges
from reportgen.reader.fields import Given, Number, Part, Problems, Sourced, Tag, rule, units
from reportgen.trace.residue import exceeds


class Balustrade(Stiff):
    """A balustrade, a railing or a screen on a building's balcony."""

    type: Annotated[
        Literal["balustrade"],
        Tag(
            "Kind of structure",
            also={"balustrade": ("balaustra", "ringhiera", "railing", "screen", "frangivento")},
        ),
    ]
    length: Annotated[Given[float], Number(units.LENGTH, ranges.PLAN, "Length of one straight run")]
    height: Annotated[Given[float], Number(units.LENGTH, parapets.HEIGHT, "Height above the balcony's floor")]
    attached_to: Annotated[HostBuilding, Part("The building, whose top gives the peak pressure")]
    solidity: Annotated[
        Amount, Number(units.RATIO, parapets.SOLIDITY, "Solid share of its outline. If absent, 1")
    ] = None
    return_length: Annotated[
        Amount,
        Number(units.LENGTH, ranges.RETURN_LENGTH, "Length of the shorter return corner. If absent, none"),
    ] = None
    coefficient: Annotated[
        Amount,
        Sourced(
            units.PURE,
            parapets.COEFFICIENT,
            "Net coefficient on the whole outline, with its source as the reason. Replaces the derived ones",
        ),
    ] = None

    @rule
    def on_the_building(self) -> Problems:
        """The pressure at the building's top must be defined, and must cover the balustrade."""
        building = self.attached_to.height.value
        yield from self.too_high(building, self.attached_to.height)
        if exceeds(self.height.value, building):
            yield self.attached_to.problem(
                "height", say("the building is lower than the balustrade; give its whole height")
            )

    @rule
    def coefficient_alone(self) -> Problems:
        """A given coefficient leaves nothing to derive."""
        if not self.coefficient:
            return
        for name in filter(self.has, ("solidity", "return_length")):
            yield self.problem(
                name,
                say("this is unused with coefficient, which acts on the whole outline; remove one of them"),
            )

    @rule
    def returns_only_if_solid(self) -> Problems:
        """A lattice has no zones for a return corner to change."""
        if self.solidity and self.has("return_length") and self.solidity.value not in ranges.SOLIDITY:
            yield self.problem("return_length", say("this is unused under a solidity of 0.8; remove it"))

    def estimate_steps(self, project: Project) -> int:
        """At least how many steps this structure adds to the trace."""
        return 10
