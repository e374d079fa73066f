"""How a drawing shows a load: its number, and its colour on the scale from suction to pressure.

Suction is blue and pressure is red, each darker the larger it is. Pressure is also hatched, so that a print
in grey keeps both size and sign.
"""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from reportgen.document import Sheet, Strong, Text
from reportgen.trace import Step

_SUCTION = (238, 245, 252), (120, 176, 222)
_PRESSURE = (254, 241, 234), (238, 138, 114)
"""The lightest and the darkest of each sign. Both pairs give the same greys, and black reads on all."""


class Shade(NamedTuple):
    """How an area is filled."""

    colour: str
    hatched: bool = False


@lru_cache(maxsize=1024)
def shade(share: float) -> Shade:
    """The fill for a share of the drawing's largest load, from −1 in suction to +1 in pressure."""
    ends = zip(*(_PRESSURE if share > 0 else _SUCTION), strict=True)
    return Shade("#" + "".join(f"{round(a + abs(share) * (b - a)):02x}" for a, b in ends), share > 0)


def largest(steps: Iterable[Step]) -> Step:
    """The step of greatest size, whatever its sign."""
    return max(steps, key=lambda step: abs(step.number))


class ColourScale:
    """The scale of one drawing, on which the largest of its loads is the darkest."""

    def __init__(self, steps: Iterable[Step]) -> None:
        self.largest = largest(steps)

    def share(self, *steps: Step) -> float:
        """The largest of these loads as a signed share of the drawing's largest."""
        return largest(steps).number / (abs(self.largest.number) or 1)

    def depth(self, step: Step) -> float:
        """The length of a load's arrows, in millimetres. Even the smallest but zero has room for a head."""
        return 1.5 + 4.5 * abs(self.share(step)) if step.number else 0

    def shade(self, *steps: Step) -> Shade:
        """The fill of an area that takes these loads in turn, which is that of the largest."""
        return shade(self.share(*steps))


def signed(sheet: Sheet, step: Step) -> Text:
    """A load's number in the sheet's unit, with its sign."""
    return ("+",) * (step.number > 0) + (sheet.digits(step),)


def with_unit(sheet: Sheet, step: Step) -> Text:
    """The symbol of a load, with the unit of its `signed` number."""
    return sheet.symbol(step.quantity), f" [{sheet.unit_of(step)}]"


def symbol_and_value(sheet: Sheet, step: Step) -> Text:
    """A step as ``symbol = number unit``."""
    return sheet.symbol(step.quantity), " = ", *sheet.value(step)


def wordings(sheet: Sheet, name: str, steps: Sequence[Step]) -> list[list[Text]]:
    """The ways to set a zone's name and loads in lines, from the widest to the narrowest."""
    values = [signed(sheet, step) for step in steps]
    joined = tuple(item for value in values for item in (" / ", *value))[1:]
    if not name:
        return [[joined], values]
    head: Text = (Strong((name,)),)
    return [[(*head, "\u00a0\u00a0", *joined)], [head, joined], [head, *values]] if values else [[head]]
