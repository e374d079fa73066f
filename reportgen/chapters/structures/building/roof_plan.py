"""The lines and dimensions that the drawings of a building and of its modules share."""

from collections.abc import Iterable, Sequence

from reportgen.chapters.structures.building.roofs import PlanLine, Roof
from reportgen.chapters.structures.shared.canvas import Canvas
from reportgen.chapters.structures.shared.drawing_layout import ViewScale
from reportgen.trace.residue import same

_MOST_CUTS = 14
"""A chain of dimensions with more cuts than this shows only the first few."""


def legible(cuts: Iterable[float], room: float) -> list[float]:
    """The cuts for a chain of dimensions: of very many, as many from the start as have room, and the last."""
    distinct = sorted({round(cut, 5) for cut in cuts})
    return distinct if len(distinct) <= _MOST_CUTS else [*distinct[:-1][: max(3, int(room))], distinct[-1]]


def ridges_in_plan(roof: Roof) -> list[PlanLine]:
    """The ridges, valleys and hips in metres, with the length as the first coordinate."""
    lines = roof.ridges(0, roof.shape.length.number, roof.shape.width.number)
    return [((y_1, x_1), (y_2, x_2)) for (x_1, y_1), (x_2, y_2) in lines]


def outline_in_plan(canvas: Canvas, roof: Roof, k: ViewScale) -> None:
    """The roof's edge, ridges and high edges, on a plan that has the length across the page."""
    canvas.box(0, 0, canvas.width, canvas.height, None, 0.9)
    for ends in ridges_in_plan(roof):
        canvas.ridge(*((k.x * s, k.y * t) for s, t in ends))
    for ends in roof.high_edges(0, roof.shape.length.number, roof.shape.width.number):
        canvas.line(*((k.x * y, k.y * x) for x, y in ends), pen=2.4)


def dimension_edges(canvas: Canvas, edges: Sequence[PlanLine], k: ViewScale, gap: float = 3) -> None:
    """Chains of dimensions between the level edges of a view, `gap` to its right, and the upright ones."""
    xs = [0, *(a[0] for a, b in edges if same(a[0], b[0])), canvas.width]
    ys = [0, *(a[1] for a, b in edges if same(a[1], b[1])), canvas.height]
    beside = legible((y / k.y for y in ys), canvas.height / 3.3)
    canvas.chain(canvas.beside, canvas.width + gap, beside, k.y, "", whole=False)
    below = legible((x / k.x for x in xs), canvas.width / 8)
    canvas.chain(canvas.below, canvas.lowest + 2.5, below, k.x, "", whole=False)
