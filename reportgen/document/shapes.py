"""Vector drawings. Millimetres from the top left corner, y downwards; text sizes and pens in points."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import groupby
from typing import Any, Literal

from reportgen.document.inline import Run, Text, bare_runs
from reportgen.document.metrics import POINT, run_width, text_width

Point = tuple[float, float]
INK = "#000000"
ACCENT = "accent"
"""Stands for the sheet's accent colour."""
_BEFORE = {"start": 0, "middle": 0.5, "end": 1}
"""The share of a label's length that lies before its anchor."""


@dataclass(frozen=True)
class Line:
    """A polyline; with a fill or `closed`, a polygon."""

    points: Sequence[Point]
    stroke: str | None = INK
    pen: float = 0.6
    dash: tuple[float, ...] = ()
    fill: str | None = None
    closed: bool = False


@dataclass(frozen=True)
class Circle:
    """A circle in a drawing. Its centre and radius are in millimetres, and its pen in points."""

    centre: Point
    radius: float
    stroke: str | None = INK
    pen: float = 0.6
    fill: str | None = None


@dataclass(frozen=True)
class Label:
    """One line of text, centred in height on `at`. An upright one reads from the bottom up."""

    at: Point
    text: Text
    anchor: Literal["start", "middle", "end"] = "middle"
    size: float = 8.0
    upright: bool = False
    colour: str = INK

    @property
    def width(self) -> float:
        """The length of the text in millimetres."""
        return text_width(self.text, self.size)

    @cached_property
    def box(self) -> tuple[float, float, float, float]:
        """The left, top, right and bottom of the text, in millimetres."""
        (x, y), half, width = self.at, 0.55 * self.size * POINT, self.width
        start = -width * _BEFORE[self.anchor]
        if self.upright:
            return x - half, y - start - width, x + half, y - start
        return x + start, y - half, x + start + width, y + half

    def placed_runs(self) -> Iterator[tuple[Run, Point]]:
        """Each run with the start of its baseline."""
        (x, y), along, em = self.at, -self.width * _BEFORE[self.anchor], self.size * POINT
        for style, alike in groupby(bare_runs(self.text), lambda run: run[1:]):
            run = Run("".join([piece for piece, _, _ in alike]), *style)
            down = em * (0.32 + {"": 0, "sub": 0.2, "sup": -0.38}[run.script])
            yield run, ((x + down, y - along) if self.upright else (x + along, y + down))
            along += run_width(run, self.size)


Shape = Line | Circle | Label


@dataclass(frozen=True)
class Drawing:
    """Lines, circles and labels within `width` by `height` millimetres, measured from the top left."""

    width: float
    height: float
    shapes: Sequence[Shape]

    def moved(self, dx: float, dy: float) -> Iterator[Shape]:
        """The shapes shifted by `dx` and `dy` millimetres, for a place in a larger drawing."""
        for shape in self.shapes:
            match shape:
                case Line():
                    points = [(x + dx, y + dy) for x, y in shape.points]
                    yield Line(points, shape.stroke, shape.pen, shape.dash, shape.fill, shape.closed)
                case Circle():
                    centre = shape.centre[0] + dx, shape.centre[1] + dy
                    yield Circle(centre, shape.radius, shape.stroke, shape.pen, shape.fill)
                case Label():
                    at = shape.at[0] + dx, shape.at[1] + dy
                    yield Label(at, shape.text, shape.anchor, shape.size, shape.upright, shape.colour)


class DeferredDrawing(Drawing):
    """The drawing that `draw` gives, which is called when its size or its shapes are first read."""

    def __init__(self, draw: Callable[[], Drawing]) -> None:
        vars(self)["_drawn"] = cache(draw)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._drawn(), name)

    def __reduce__(self) -> tuple[Any, ...]:
        return Drawing, (self.width, self.height, self.shapes)


def shortened(text: Text, size: float, room: float) -> Text:
    """A label cut to `room` millimetres by shortening its longest string, as a rule a user's name."""
    while text_width(text, size) > room:
        longest = max((item for item in text if isinstance(item, str)), key=len, default="")
        if len(longest) < 3:
            break
        cut = longest[: min(len(longest) - 2, int(room * 2))] + "…"
        text = tuple(cut if item is longest else item for item in text)
    return text
