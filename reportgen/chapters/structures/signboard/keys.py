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
                    "{least:.6g} m; give at least that, or type: wall with length: {width:g} and "
                    "height: {top:.10g}",
                    least=height / 4,
                    width=width,
                    top=clearance + height,
                ),
            )

    @rule
    def frequency_with_damping(self) -> Problems:
        """A mode needs both of its keys, and a given dynamic factor would leave either unused."""
        if not self.has("dynamic_factor"):
            yield from super().frequency_with_damping()
        elif unused := next(filter(self.has, ("frequency", "damping")), None):
            yield self.problem(unused, say("dynamic_factor leaves this unused; keep one of the two keys"))

    def estimate_steps(self, project: Project) -> int:
        """At least how many steps this structure adds to the trace."""
        return 10
