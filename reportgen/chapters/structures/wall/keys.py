"""The keys of a free-standing wall or a parapet."""

from typing import Annotated, Literal

from reportgen.chapters.project import Project
from reportgen.chapters.structures.shared.keys import BASE_HEIGHT, Stiff
from reportgen.methods.loads import ranges
from reportgen.reader.fields import Given, Number, Problems, Tag, rule, units


class Wall(Stiff):
    """A free-standing wall or a parapet."""

    type: Annotated[
        Literal["wall"], Tag("Kind of structure", also={"wall": ("muro", "parapet", "parapetto")})
    ]
    length: Annotated[Given[float], Number(units.LENGTH, ranges.WALL_LENGTH, "Length of the wall")]
    height: Annotated[Given[float], Number(units.LENGTH, ranges.HEIGHT, "Height of the wall above its foot")]
    base_height: Annotated[Given[float], BASE_HEIGHT] = Given(0.0)
    solidity: Annotated[
        Given[float], Number(units.RATIO, ranges.SOLIDITY, "Solid share of the wall's outline")
    ] = Given(1.0)
    return_length: Annotated[
        Given[float],
        Number(
            units.LENGTH, ranges.RETURN_LENGTH, "Length of the return corners, the shorter of the two ends"
        ),
    ] = Given(0.0)

    @rule
    def within_the_profile(self) -> Problems:
        """Nothing may stand above the heights for which the wind is defined."""
        yield from self.too_high(self.height.value)

    def estimate_steps(self, project: Project) -> int:
        """At least how many steps this structure adds to the trace."""
        return 20
