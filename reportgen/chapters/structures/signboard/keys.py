"""The keys of a signboard."""

from typing import Annotated, Literal

from reportgen.chapters.project import Project
from reportgen.chapters.structures.shared.elements.keys import Attachments, beyond_the_profile
from reportgen.chapters.structures.shared.keys import Flexible
from reportgen.errors import say
from reportgen.methods.en1991.walls import BOARDS
from reportgen.methods.loads import ranges
from reportgen.reader.fields import Given, Number, Problems, Tag, rule, units
from reportgen.trace.evaluation import holds_on_paper


class Signboard(Flexible):
    """A flat board above the ground."""

    type: Annotated[
        Literal["signboard"],
        Tag(
            "Kind of structure",
            also={"signboard": ("insegna", "tabellone", "cartellone", "sign", "billboard")},
        ),
    ]
    width: Annotated[Given[float], Number(units.LENGTH, ranges.PLAN, "Width of the board")]
    height: Annotated[Given[float], Number(units.LENGTH, ranges.HEIGHT, "Height of the board itself")]
    clearance: Annotated[
        Given[float],
        Number(
            units.LENGTH,
            ranges.ABOVE_GROUND,
            "Height of its lower edge above the ground, or above the roof that it stands on",
        ),
    ]
    attachments: Attachments = ()

    @rule
    def within_the_profile(self) -> Problems:
        """Nothing may stand above the heights for which the wind is defined."""
        yield from self.too_high(self.clearance.value + self.height.value)
        yield from beyond_the_profile(self, self.attachments)

    @rule
    def not_a_wall(self) -> Problems:
        """A wide board close to the ground acts as a wall, and must be given as one."""
        width, height, clearance = self.width.value, self.height.value, self.clearance.value
        if holds_on_paper(BOARDS["wall"], {"width": width, "height": height, "clearance": clearance}):
            yield self.problem(
                "clearance",
                say(
                    "a board that is no higher than it is wide acts as a wall below a clearance of "
                    "{height:.6g} m; give at least that, or type: wall with length: {width:g} and "
                    "height: {clearance:.10g}",
                    height=height / 4,
                    width=width,
                    clearance=clearance + height,
                ),
            )

    @rule
    def frequency_is_used(self) -> Problems:
        """A given dynamic factor would leave the frequency unused."""
        if self.has("dynamic_factor") and self.has("frequency"):
            yield self.problem(
                "frequency", say("dynamic_factor leaves this unused; keep one of the two keys")
            )

    def estimate_steps(self, project: Project) -> int:
        """At least how many steps this structure adds to the trace."""
        return 10
