"""The keys of a structure that is a list of areas with given coefficients."""

from itertools import pairwise
from typing import Annotated, Literal

from reportgen.chapters.project import Project
from reportgen.chapters.structures.shared.elements.keys import MOST_AREAS, GivenArea, beyond_the_profile
from reportgen.chapters.structures.shared.keys import AnyStructure
from reportgen.errors import say
from reportgen.methods.loads import ranges
from reportgen.reader.fields import Given, Numbers, Parts, Problems, Tag, rule, units
from reportgen.trace.residue import exceeds


class Elements(AnyStructure):
    """Anything whose force coefficients the designer gives, such as a scaffold or a piece of plant."""

    type: Annotated[
        Literal["elements"],
        Tag("Kind of structure", also={"elements": ("elementi", "ponteggio", "scaffold")}),
    ]
    elements: Annotated[
        tuple[GivenArea, ...], Parts("The areas that the wind loads, in one direction", limit=MOST_AREAS)
    ]
    levels: Annotated[
        tuple[Given[float], ...],
        Numbers(
            units.LENGTH,
            ranges.HEIGHT,
            "Heights of the decks or ties, from the foot up, at which the load is wanted",
            limit=100,
        ),
    ] = ()

    @rule
    def within_the_profile(self) -> Problems:
        """Nothing may stand above the heights for which the wind is defined."""
        yield from beyond_the_profile(self, self.elements)

    @rule
    def levels_rise(self) -> Problems:
        """Levels are listed from the foot up."""
        for lower, upper in pairwise(self.levels):
            if not exceeds(upper.value, lower.value):
                yield self.problem(
                    upper, say("this is not above the level before; list them from the foot up")
                )
                return

    def estimate_steps(self, project: Project) -> int:
        """At least how many steps this structure adds to the trace."""
        return 5 + len(self.levels) * (1 + len(self.elements))
