"""The elevation of anything tall: the load on each of its stretches, and their heights."""

from collections.abc import Sequence
from itertools import pairwise

from reportgen.chapters.structures.shared.canvas import LINE, Canvas
from reportgen.chapters.structures.shared.drawing_geometry import bounds, spread
from reportgen.chapters.structures.shared.drawing_values import ColourScale, Shade, wordings
from reportgen.chapters.structures.shared.load_cases import LoadedStretch
from reportgen.document import Label
from reportgen.document.shapes import Point

_SHALLOWEST = 2.0
"""The least depth of a load, in millimetres, which leaves room for its arrows."""
_LANE = 4.8
"""The width of a dimension line with its upright text, in millimetres."""


def draw_stacked_loads(
    canvas: Canvas, stack: Sequence[LoadedStretch], colours: ColourScale, k: float, deepest: float
) -> Point:
    """Draw the loads left of an elevation at k mm to the metre, and give the place of the highest label.

    As many have their numbers and values as there is room for, the greatest among them.
    """
    blocks = [
        (
            canvas.height - k * one.load.z_a.number,
            canvas.height - k * one.load.z_b.number,
            max(deepest * colours.share(one.f), _SHALLOWEST),
            Shade(colours.shade(one.f).colour),
        )
        for one in stack
    ]
    every, x = int(len(stack) * LINE / canvas.height) + 1, -deepest - 4
    heaviest = max(range(len(stack)), key=lambda n: stack[n].f.number)
    shown = list(enumerate(canvas.stepped_load(-1.5, blocks)))[heaviest % every :: every]
    places = spread([y for _, (_, y) in shown], [LINE] * len(shown))
    for (n, spot), y in zip(shown, places, strict=True):
        canvas.line(spot, (x + 2, spot[1]), (x + 0.5, y))
        canvas.shapes.append(Label((x, y), wordings(canvas.sheet, str(n + 1), [stack[n].f])[0][0], "end"))
    return x, min(places)


def dimension_levels(
    canvas: Canvas, levels: Sequence[float], h: float, k: float, *, on_the_left: bool = False
) -> float:
    """Dimension the height h, and the steps between `levels` if they have room. Gives the next free x.

    `on_the_left` of all that is drawn, they leave the right to the labels of attachments.
    """
    chained = levels[2:] and len(levels) * LINE < canvas.height
    right = canvas.width + 5
    x = bounds(canvas.shapes)[0] - _LANE * (3.2 if chained else 1.2) if on_the_left else right
    if chained:
        x = canvas.beside(x, [canvas.height - k * z for z in levels], [b - a for a, b in pairwise(levels)])
    x = canvas.beside(x, [canvas.height - k * h, canvas.height], [h], "h")
    return right if on_the_left else x
