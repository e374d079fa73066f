"""The scale of each view, its place on the page, and the key under a drawing."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from reportgen.chapters.structures.shared.canvas import GREY, SIZE, SMALL, Canvas
from reportgen.chapters.structures.shared.drawing_geometry import between
from reportgen.chapters.structures.shared.drawing_values import shade
from reportgen.chapters.structures.shared.outline import Corner
from reportgen.document import Drawing, Label, Sheet, Text
from reportgen.document.metrics import PAGE_WIDTH, text_width
from reportgen.document.shapes import Point, Shape

_SUMMARY_HEIGHT = 50.0
"""The height of the views in a summary's picture, without the key."""
THINNEST = 9.0
"""No outline is drawn thinner than this, in millimetres."""
_GAP = 4.0
_RECEDING = 0.43, 0.25
"""How far right and up a unit of depth goes in an oblique view: half its length, at 30°."""

_BOTH = {"negative": -1, "positive": 1}
_SIGNS = {"pressure": _BOTH, "canopy": _BOTH, "suction": {"negative": -1}, "net": {"positive": 1}}

View = Callable[[float, float], Drawing]
"""Draws a view whose outline keeps within a width and a height, in millimetres."""


class ViewScale(NamedTuple):
    """Millimetres to the metre, across the page and up it."""

    x: float
    y: float

    def title(self, sheet: Sheet, key: str, **fields: int) -> Text:
        """The title ``structures.drawing.<key>``, which says so if the view is stretched."""
        title = sheet.text(f"structures.drawing.{key}", **fields)
        return title if self.x == self.y else sheet.text("structures.drawing.stretched", title=title)


def scale_within(width: float, height: float, *room: float) -> ViewScale:
    """The largest scale at which these metres fit the room. A side too thin to read is stretched."""
    k = min(room[0] / width, room[1] / height)
    return ViewScale(max(k, THINNEST / width), max(k, THINNEST / height))


def height_on(profile: Sequence[Corner], u: float) -> float:
    """The height of a roof's profile at a distance along it."""
    a, b = next((side for side in pairwise(profile) if u <= side[1][0]), profile[-2:])
    return between(a, b, (u - a[0]) / (b[0] - a[0]))[1]


class Oblique:
    """An oblique view of a box: d across the page, h up it, and b receding to the upper right."""

    def __init__(self, d: float, b: float, h: float, *room: float) -> None:
        # A long body is cut short, so that its section stays large.
        shown = min(b, 2 * max(d, h))
        k = min(room[0] / (d + _RECEDING[0] * shown), room[1] / (h + _RECEDING[1] * shown))
        self.scale, self._h = ViewScale(max(k, 0.8 * THINNEST / d), max(k, THINNEST / h)), h
        self._depth = max(k * shown, THINNEST) / b

    def __call__(self, u: float, y: float, z: float) -> Point:
        """Where a point is drawn that lies u downwind, y behind the front and z above the ground."""
        right, up = (share * self._depth * y for share in _RECEDING)
        return self.scale.x * u + right, self.scale.y * (self._h - z) - up


def fitted(view: View, width: float, height: float) -> Drawing:
    """A view as large as fits this width and height with its labels; or if none does, at its smallest."""
    room = [width - 12, height - 12]
    for _ in range(12):
        drawing = view(*room)
        excess = drawing.width - width, drawing.height - height
        if max(excess) <= 0:
            break
        room = [
            max(side - over - 2, THINNEST) if over > 0 else side
            for side, over in zip(room, excess, strict=True)
        ]
    return drawing


def side_by_side(views: Sequence[View], height: float, width: float = PAGE_WIDTH) -> list[Drawing]:
    """Views fitted to one row. Each has an equal share of the width that those before it left."""
    drawings, left = [], width + _GAP
    for n, view in enumerate(views):
        drawings.append(fitted(view, left / (len(views) - n) - _GAP, height))
        left -= drawings[-1].width + _GAP
    return drawings


def summary_row(views: Sequence[View], height: float = _SUMMARY_HEIGHT) -> list[Drawing]:
    """The views of a summary's picture in a row, with more room for the first, which gives the heights.

    If their labels leave no room for that, they go two to a row.
    """
    first = fitted(views[0], (PAGE_WIDTH - 9) / len(views) + 6, height)
    row = [first, *side_by_side(views[1:], height, PAGE_WIDTH - first.width - _GAP)]
    if sum(view.width + _GAP for view in row) - _GAP <= PAGE_WIDTH:
        return row
    return [fitted(view, (PAGE_WIDTH - _GAP) / 2, height) for view in views]


def plan_and_elevation(plan: View, elevation: View, b: float, d: float, h: float) -> list[Drawing]:
    """Both views in a row; or one over the other, if either would be too thin in half of the page."""
    if max(b, d) > 5 * min(b, d) or d > 10 * h:
        return [fitted(plan, PAGE_WIDTH, 46), fitted(elevation, PAGE_WIDTH, 38)]
    height = 66 if h > 1.5 * d else 52
    first = fitted(plan, 76 if d > 3 * h else 94, height)
    return [first, fitted(elevation, PAGE_WIDTH - _GAP - first.width, height)]


def column(views: Sequence[Drawing]) -> Drawing:
    """Views one under another, centred."""
    width, top, shapes = max(view.width for view in views), 0.0, list[Shape]()
    for view in views:
        shapes += view.moved((width - view.width) / 2, top)
        top += view.height + 1.5
    return Drawing(width, top - 1.5, shapes)


def grid(panels: Sequence[Drawing]) -> list[Drawing]:
    """Rows of the page's width, in equal columns."""
    count = min(len(panels), int((PAGE_WIDTH + 1) // (max(panel.width for panel in panels) + 1)))
    rows = []
    for start in range(0, len(panels), count):
        row, shapes = panels[start : start + count], list[Shape]()
        height = max(panel.height for panel in row)
        for n, panel in enumerate(row):
            shapes += panel.moved((n + 0.5) * PAGE_WIDTH / count - panel.width / 2, 0)
        rows.append(Drawing(PAGE_WIDTH, height, shapes))
    return rows


def arrange(*views: Drawing) -> Drawing:
    """Views set in rows across the page, as many to a row as fit."""
    rows: list[list[Drawing]] = []
    for view in views:
        if not rows or sum(other.width + _GAP for other in rows[-1]) + view.width > PAGE_WIDTH:
            rows.append([])
        rows[-1].append(view)
    shapes: list[Shape] = []
    top = 0.0
    for row in rows:
        gap = min((PAGE_WIDTH - sum(view.width for view in row)) / max(len(row) - 1, 1), 3 * _GAP)
        left = (PAGE_WIDTH - sum(view.width + gap for view in row) + gap) / 2
        for view in row:
            shapes += view.moved(left, top)
            left += view.width + gap
        top += max(view.height for view in row) + 2.5
    return Drawing(PAGE_WIDTH, top - 2.5, shapes)


def legend(
    sheet: Sheet,
    title: Text,
    signs: Literal["pressure", "suction", "canopy", "net"] | None = None,
    *,
    sketch: bool = False,
) -> Drawing:
    """The key under a drawing: what its numbers are, and the scale of colour with its sign convention.

    That of a `sketch` says that the views are not to scale.
    """
    canvas, y = Canvas(sheet), 2.6
    canvas.line((0, 0.2), (PAGE_WIDTH, 0.2), colour=GREY)
    canvas.shapes.append(Label((0, y), title, "start"))
    x = text_width(title, SIZE) + 4
    for sign, way in _SIGNS[signs].items() if signs else ():
        for share in (0.15, 0.55, 1):
            canvas.zone((x, y - 1.3), (x + 3, y + 1.3), shade(way * share), 0.3)
            x += 3
        label = Label((x + 1, y), sheet.text(f"structures.drawing.{signs}.{sign}"), "start", SMALL)
        canvas.shapes.append(label)
        x += label.width + 4
    sizes = sheet.text("structures.drawing.sketch" if sketch else "structures.drawing.sizes")
    if x + text_width(sizes, SMALL) > PAGE_WIDTH:
        y += 3.6
    canvas.shapes.append(Label((PAGE_WIDTH, y), sizes, "end", SMALL))
    return Drawing(PAGE_WIDTH, y + 1.8, canvas.shapes)
