"""The keys of a building's parapet."""

from typing import Annotated, Any, Literal, Protocol

from reportgen.chapters.structures.shared.keys import Roofed
from reportgen.errors import say
from reportgen.methods.en1991 import parapets
from reportgen.methods.loads import statics
from reportgen.reader.fields import Flag, Given, Number, Part, Problems, Section, Tag, units

PARAPET = Part(
    "A parapet on a flat roof, whose own loads are wanted. If solid and all round, it is the roof's edge too"
)


class UnderAParapet(Roofed, Protocol):
    """What a parapet asks of its building's keys."""

    def too_high(self, top: float) -> Problems:
        """The problem of a top that is beyond the wind profile."""


class RoofParapet(Section):
    """A parapet along the edges of a flat roof, whose own loads are wanted."""

    type: Annotated[Literal["parapet"], Tag("Kind of edge")] = "parapet"
    height: Annotated[Given[float], Number(units.LENGTH, parapets.HEIGHT, "Height of its top above the roof")]
    solidity: Annotated[
        Given[float], Number(units.RATIO, parapets.SOLIDITY, "Solid share of the parapet's outline")
    ] = Given(1.0)
    all_round: Annotated[
        Given[bool], Flag("Whether it runs all round the roof. If not, each side has free ends")
    ] = Given(True)

    @property
    def closes_the_edge(self) -> bool:
        """Whether it is solid and runs all round, and so is the roof's edge and part of the walls."""
        return self.all_round.value and self.solidity.value == 1

    def top(self, building: Roofed) -> float:
        """The height of its top above the building's foot, in metres."""
        return float(statics.TOP["parapet"](height=building.height.value, h_p=self.height.value))

    def misfits(self, building: UnderAParapet) -> Problems:
        """It stands on a flat roof whose edge is not described otherwise, and within the wind profile."""
        roof: dict[str, Any] = dict(building.roof or {"type": "flat"})
        if roof["type"] != "flat" or (building.roof and building.roof.has("overhang")):
            yield self.problem(
                "",
                say(
                    "a parapet is worked only on a flat roof with no overhang; give this one as type: wall, "
                    "with base_height"
                ),
            )
        elif (edge := roof.get("edge")) and (self.closes_the_edge or edge.type == self.type):
            yield self.problem("", say("roof.edge describes the same edge; keep one of the two keys"))
        if not self.closes_the_edge:
            yield from building.too_high(self.top(building))
