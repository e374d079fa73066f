"""The draughtsman's tools. A view has its outline at the origin, in millimetres, with y downwards.

Labels cannot collide. Dimensions have lanes of their own, below and to the right of the outline. A value is
written on its zone where there is room, and else waits until the view is finished, to take the nearest free
place with a leader. A drawing calculates nothing: every load in it is a step's.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import pairwise, product

from reportgen.chapters.structures.shared.drawing_geometry import (
    RIGHT,
    UP,
    Box,
    between,
    bounds,
    free_place,
    hatching,
    outwards,
    shifted,
    spread,
)
from reportgen.chapters.structures.shared.drawing_values import ColourScale, Shade, wordings
from reportgen.document import Circle, Drawing, Label, Line, Sheet, Strong, Text
from reportgen.document.deferred import Deferred
from reportgen.document.metrics import text_width
from reportgen.document.shapes import ACCENT, INK, Point, Shape
from reportgen.trace import Step

SIZE, SMALL = 8.0, 7.5
LINE = 3.2
"""The height that a line of text needs."""
WHITE, LIGHT, GREY = "#ffffff", "#e4e4e4", "#606060"
HATCH = "#8c3b28"
DASHED = (2, 1.5)
_THIN = 0.3


def _extent(lines: Sequence[Text]) -> Point:
    return max(text_width(line, SIZE) for line in lines), LINE * len(lines)


class Canvas:
    """One view being drawn. Its width and height are those of the outline, in millimetres."""

    def __init__(self, sheet: Sheet, width: float = 0, height: float = 0) -> None:
        self.sheet, self.width, self.height = sheet, width, height
        self.shapes: list[Shape] = []
        self._waiting: list[tuple[Sequence[Text], Point, Point, bool]] = []

    def line(
        self, *points: Point, pen: float = _THIN, dash: tuple[float, ...] = (), colour: str = INK
    ) -> None:
        """An open line through the points."""
        self.shapes.append(Line(points, colour, pen, dash))

    def polygon(self, points: Iterable[Point], fill: str | None = None, pen: float = 0.4) -> None:
        """A closed outline, filled if a colour is given."""
        self.shapes.append(Line(list(points), INK, pen, fill=fill, closed=True))

    def box(self, x_1: float, y_1: float, x_2: float, y_2: float, fill: str | None, pen: float = 0.4) -> None:
        """A rectangle between two opposite corners."""
        self.polygon([(x_1, y_1), (x_2, y_1), (x_2, y_2), (x_1, y_2)], fill, pen)

    def area(self, points: Sequence[Point], shade: Shade, pen: float = 0.4) -> None:
        """A loaded area, in its shade. With no `pen` it has no outline."""
        # The edge in its own colour closes the hairline that a viewer would leave between two neighbours.
        self.shapes.append(Line(points, shade.colour, 0.1, fill=shade.colour, closed=True))
        if shade.hatched:
            self.shapes += [Line(ends, HATCH, 0.25) for ends in hatching(points, 1.7)]
        if pen:
            self.polygon(points, None, pen)

    def zone(self, corner: Point, opposite: Point, shade: Shade, pen: float = 0.4) -> None:
        """A loaded rectangle between two opposite corners."""
        self.area([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], shade, pen)

    def dot(self, at: Point, radius: float = 0.3) -> None:
        """A filled circle that marks a point."""
        self.shapes.append(Circle(at, radius, None, fill=INK))

    def arrow(self, tail: Point, tip: Point, pen: float = 0.5, colour: str = INK, both: bool = False) -> None:
        """An arrow with a head at its tip, or at both ends."""
        length, head = math.dist(tail, tip), min(1.0 + pen, 0.8 * math.dist(tail, tip))
        dx, dy = (head * (b - a) / length for a, b in zip(tail, tip, strict=True))
        start = (tail[0] + dx, tail[1] + dy) if both else tail
        self.line(start, (tip[0] - dx, tip[1] - dy), pen=pen, colour=colour)
        for (x, y), way in ((tip, 1), (tail, -1))[: 1 + both]:
            back = [(x - way * dx + side * dy, y - way * dy - side * dx) for side in (0.35, -0.35)]
            self.shapes.append(Line([(x, y), *back], None, fill=colour, closed=True))

    def ground(self) -> None:
        """The heavy line of the ground, under the outline."""
        self.line((-3, self.height), (self.width + 3, self.height), pen=1.1)

    def load(self, start: Point, end: Point, step: Step, colours: ColourScale) -> Point:
        """A uniform load on a side of a clockwise outline, as a block of arrows. Returns its outer middle."""
        way, depth = outwards(start, end), colours.depth(step)
        outer = shifted(start, way, depth), shifted(end, way, depth)
        self.polygon([start, *outer, end], colours.shade(step).colour, _THIN)
        # Arrows would blacken a narrow band, and would give a sense to a load of zero.
        count = math.ceil(math.dist(start, end) / 4 - 0.3) if step.number else 0
        for n in range(count):
            foot, top = between(start, end, (n + 0.5) / count), between(*outer, (n + 0.5) / count)
            self.arrow(*((top, foot) if step.number > 0 else (foot, top)), pen=0.4)
        return between(*outer)

    def stepped_load(self, x: float, blocks: Sequence[tuple[float, float, float, Shade]]) -> list[Point]:
        """A load from the left on an upright line at x. Returns the outer middle of each block.

        The blocks run upwards, each with the y of its foot and of its top, its depth and its shade.
        """
        outline = [(x - depth, y) for *ends, depth, _ in blocks for y in ends]
        for foot, top, depth, shade in blocks:
            self.zone((x - depth, top), (x, foot), shade, pen=0)
        lowest, highest = blocks[0][0], blocks[-1][1]
        self.polygon([(x, lowest), *outline, (x, highest)], None, _THIN)
        count = max(1, round((lowest - highest) / 4))
        for y in (lowest - (n + 0.5) * (lowest - highest) / count for n in range(count)):
            self.arrow((x - next(depth for _, top, depth, _ in blocks if top <= y), y), (x, y), 0.4)
        return [(x - depth, (foot + top) / 2) for foot, top, depth, _ in blocks]

    def write(self, lines: Sequence[Text], centre: Point, upright: bool = False) -> None:
        """Lines of text about a centre."""
        for n, line in enumerate(lines):
            at = shifted(centre, (1, 0) if upright else (0, 1), LINE * (n - (len(lines) - 1) / 2))
            self.shapes.append(Label(at, line, size=SIZE, upright=upright))

    def note(self, lines: Sequence[Text], spot: Point, way: Point = UP, dotted: bool = False) -> None:
        """Lines of text in the free place nearest to a spot, in the direction `way` if there is one."""
        self._waiting.append((lines, spot, way, dotted))

    def inscribe(
        self, name: str, steps: Sequence[Step], corner: Point, opposite: Point, shade: Shade
    ) -> bool:
        """Write a zone's name and loads within these corners if there is room, and say whether there was."""
        room, (x, y) = (abs(opposite[0] - corner[0]), abs(opposite[1] - corner[1])), between(corner, opposite)
        for upright, lines in product((False, True), wordings(self.sheet, name, steps)):
            length, height = _extent(lines)
            dx, dy = (height / 2, length / 2 + 0.5) if upright else (length / 2 + 0.5, height / 2)
            if 2 * dx + 0.2 <= room[0] and 2 * dy + 0.2 <= room[1]:
                # A patch of the zone's colour keeps hatching and ridges out of the text.
                patch = [(x - dx, y - dy), (x + dx, y - dy), (x + dx, y + dy), (x - dx, y + dy)]
                self.shapes.append(Line(patch, None, fill=shade.colour, closed=True))
                self.write(lines, (x, y), upright)
                return True
        return False

    def tag(
        self, name: str, steps: Sequence[Step], corner: Point, opposite: Point, shade: Shade, way: Point = UP
    ) -> None:
        """A zone's name and loads: within these corners if there is room, and else outside, towards `way`."""
        if not self.inscribe(name, steps, corner, opposite, shade):
            axis, forms = 0 if way[0] else 1, wordings(self.sheet, name, steps)
            spot = shifted(
                between(corner, opposite), way, max(0, abs(opposite[axis] - corner[axis]) / 2 - 1.5)
            )
            self.note(forms[-1] if way[0] else forms[0], spot, way, dotted=True)

    def ridge(self, start: Point, end: Point) -> None:
        """A ridge or a valley in chain line, on white so that it shows over the edge of a zone."""
        self.line(start, end, pen=1.2, colour=WHITE)
        self.line(start, end, pen=0.8, dash=(5, 1.5, 1, 1.5))

    def size(self, metres: float, symbol: str = "") -> Text:
        """A dimension as it is written, after any symbol."""
        # Rounded twice, so that two equal sizes that differ in their last bits read alike.
        number = self.sheet.number(float(f"{round(metres, 9):.4g}"))
        return self.sheet.text(f"structures.drawing.{symbol}", value=(number,)) if symbol else (number,)

    def ticked(self, points: Sequence[Point]) -> None:
        """A dimension line, with a tick at each point."""
        self.line(points[0], points[-1], colour=GREY)
        for x, y in points:
            self.line((x - 0.6, y + 0.6), (x + 0.6, y - 0.6), pen=0.5)

    def below(self, y: float, xs: Sequence[float], metres: Sequence[float], symbol: str = "") -> float:
        """A chain of dimensions at y. Returns where the next may go."""
        texts = [self.size(size, symbol) for size in metres]
        middles = [(a + b) / 2 for a, b in pairwise(xs)]
        places = spread(middles, [text_width(text, SMALL) + 1.4 for text in texts])
        drop = 3.6 if any(abs(a - b) > 1 for a, b in zip(middles, places, strict=True)) else 2.2
        self.ticked([(x, y) for x in xs])
        for text, middle, x in zip(texts, middles, places, strict=True):
            if abs(middle - x) > 1:
                self.line((middle, y), (x, y + drop - 1.4), colour=GREY)
            self.shapes.append(Label((x, y + drop), text, size=SMALL))
        return y + drop + 2.8

    def beside(self, x: float, ys: Sequence[float], metres: Sequence[float], symbol: str = "") -> float:
        """An upright chain of dimensions at x, read upwards if it has a symbol. Returns the next free x."""
        texts = [self.size(size, symbol) for size in metres]
        middles = [(a + b) / 2 for a, b in pairwise(ys)]
        self.ticked([(x, y) for y in ys])
        if symbol:
            lowest = self.height + 1 - text_width(texts[0], SMALL) / 2
            self.shapes.append(Label((x + 2.1, min(middles[0], lowest)), texts[0], size=SMALL, upright=True))
            return x + 4.8
        for text, middle, y in zip(texts, middles, spread(middles, [3.1] * len(texts)), strict=True):
            if abs(middle - y) > 0.6:
                self.line((x, middle), (x + 1.8, y), colour=GREY)
            self.shapes.append(Label((x + 2, y), text, "start", SMALL))
        return x + 3.4 + max(text_width(text, SMALL) for text in texts)

    def chain(
        self,
        draw: Callable[..., float],
        at: float,
        cuts: Iterable[float],
        k: float,
        symbol: str,
        whole: bool = True,
    ) -> None:
        """The distances between cuts in metres, then the `whole`, drawn by `below` or `beside` at scale k."""
        # Cuts that differ only by rounding are one.
        distinct = sorted({round(cut, 5) for cut in cuts})
        if distinct[2:]:
            at = draw(at, [k * cut for cut in distinct], [b - a for a, b in pairwise(distinct)])
        if whole or not distinct[2:]:
            draw(at, [0, k * distinct[-1]], distinct[-1:], symbol)

    def receding(self, near: Point, far: Point, metres: float) -> None:
        """The breadth of an oblique view, beside the edge on the ground that runs from near to far."""
        ends = [shifted(end, RIGHT, 5) for end in (near, far)]
        self.ticked(ends)
        self.note([self.size(metres, "b")], between(ends[0], ends[1], 0.3), outwards(far, near))

    def heights(self, metres: Mapping[str, float], k: float, side: Point = RIGHT) -> None:
        """Heights above the ground by their symbols, at scale k, to one side of all that is drawn so far."""
        self._place_notes()
        left, _, right, _ = bounds(self.shapes)
        for n, (symbol, z) in enumerate(metres.items()):
            x = right + 1.6 + 4.6 * n if side == RIGHT else left - 4.4 - 4.6 * n
            self.beside(x, [self.height - k * z, self.height], [z], symbol)

    @property
    def lowest(self) -> float:
        """The y of the lowest thing drawn so far."""
        return bounds(self.shapes)[3]

    def _place_notes(self) -> None:
        taken, seen = list[tuple[Box, Shape]](), 0
        for lines, spot, way, dotted in self._waiting:
            solid = (s for s in self.shapes[seen:] if not (isinstance(s, Line) and s.stroke == HATCH))
            taken += [(bounds([shape]), shape) for shape in solid]
            seen = len(self.shapes)
            end, centre = free_place(taken, spot, way, _extent(lines))
            if dotted or math.dist(spot, end) > 2.5:
                self.line(spot, end)
            if dotted:
                self.dot(spot)
            self.write(lines, centre)
        self._waiting.clear()

    def drawing(self, title: Text = (), wind: Point | None = None, headroom: float = 0) -> Drawing:
        """The finished view, cut to what it holds, under its title and any arrow for the `wind`.

        The title stands at least `headroom` above the outline.
        """
        self._place_notes()
        if title:
            left, top, right, _ = bounds(self.shapes)
            top = min(top, -headroom)
            label = Label(((left + right) / 2 + (4 if wind else 0), top - 3), (Strong(title),), colour=GREY)
            self.shapes.append(label)
            if wind:
                middle, half = (label.box[0] - 2 - 3.5 * abs(wind[0]), top - 3.4), 2.5 + abs(wind[0])
                self.arrow(shifted(middle, wind, -half), shifted(middle, wind, half), 1.3, ACCENT)
        left, top, right, bottom = bounds(self.shapes)
        loose = Drawing(0, 0, list(self.shapes))
        # Most views are drawn only to learn their size.
        return Drawing(
            right - left + 1, bottom - top + 1, Deferred(lambda: loose.moved(0.5 - left, 0.5 - top))
        )
