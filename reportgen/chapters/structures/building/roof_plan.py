"""The lines of a roof in plan, which the drawings of the envelope and of the modules share."""

from reportgen.chapters.structures.building.roofs import Roof
from reportgen.chapters.structures.shared.canvas import Canvas
from reportgen.chapters.structures.shared.drawing_layout import ViewScale


def outline_in_plan(canvas: Canvas, roof: Roof, k: ViewScale) -> None:
    """The roof's edge, ridges and high edges, on a plan that has the length across the page."""
    sizes = 0, roof.shape.length.number, roof.shape.width.number
    canvas.box(0, 0, canvas.width, canvas.height, None, 0.9)
    for ends in roof.ridges(*sizes):
        canvas.ridge(*((k.x * y, k.y * x) for x, y in ends))
    for ends in roof.high_edges(*sizes):
        canvas.line(*((k.x * y, k.y * x) for x, y in ends), pen=2.4)
