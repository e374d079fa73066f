"""The roof's plan with its edge strips, and a module with the forces on it."""

import math
from collections.abc import Sequence
from functools import partial

from reportgen.chapters.structures.building.photovoltaic.calculation import RoofModules, is_edge_region
from reportgen.chapters.structures.building.polygons import offset, with_shared_corners
from reportgen.chapters.structures.building.roof_plan import (
    dimension_edges,
    outline_in_plan,
    ridges_in_plan,
)
from reportgen.chapters.structures.building.roofs import PlanLine
from reportgen.chapters.structures.shared.canvas import DASHED, WHITE, Canvas
from reportgen.chapters.structures.shared.drawing_geometry import (
    LEFT,
    UP,
    between,
    boundary,
    outwards,
    shifted,
)
from reportgen.chapters.structures.shared.drawing_layout import (
    ViewScale,
    arrange,
    fitted,
    legend,
    scale_within,
)
from reportgen.chapters.structures.shared.drawing_values import Shade, shade, symbol_and_value
from reportgen.chapters.structures.shared.modules import ModuleForce, worst_force
from reportgen.document import Drawing, Sheet

_MODULE, _ARROW = 26.0, 10.0
"""The lengths at which a module and its force are drawn, in millimetres."""


def modules_drawing(sheet: Sheet, modules: RoofModules) -> Drawing:
    """The plan, with the length across the page, beside the greatest uplift on a module."""
    plan = fitted(partial(_plan, sheet, modules), 108, 64 if modules.hipped else 52)
    module = _module(sheet, worst_force(modules.forces, "up"))
    return arrange(plan, module, legend(sheet, sheet.text("structures.drawing.modules.key")))


def _plan(sheet: Sheet, modules: RoofModules, *room: float) -> Drawing:
    length, width = modules.roof.shape.length.number, modules.roof.shape.width.number
    k = scale_within(length, width, *room)
    canvas = Canvas(sheet, k.x * length, k.y * width)
    strips = [
        [(k.x * y, k.y * x) for x, y in polygon]
        for region in modules.regions
        if is_edge_region(region)
        for polygon in region.polygons
    ]
    canvas.zone((0, 0), (canvas.width, canvas.height), Shade(WHITE))
    for polygon in strips:
        canvas.area(polygon, shade(-0.7), pen=0)
    edges = boundary(with_shared_corners(strips))
    for side in edges:
        canvas.line(*side, pen=0.4)
    outline_in_plan(canvas, modules.roof, k)
    if modules.hipped:
        _dimension_hip(canvas, ridges_in_plan(modules.roof), edges, k)
    dimension_edges(canvas, edges, k)
    return canvas.drawing(k.title(sheet, "envelope.roof"))


def _dimension_hip(
    canvas: Canvas, ridges: Sequence[PlanLine], edges: Sequence[PlanLine], k: ViewScale
) -> None:
    """The width of the strip on each side of the top left hip, square to it. `edges` are as drawn."""
    foot, top = min(sorted(ends) for ends in ridges)
    in_metres = [[(x / k.x, y / k.y) for x, y in ends] for ends in edges]
    parallel = [(a, b) for a, b in in_metres if abs(offset(a, foot, top) - offset(b, foot, top)) < 1e-4]
    # The hip at the opposite corner is parallel to this one, so only this quarter of the plan counts.
    own = [
        (a, b) for a, b in parallel if between(a, b)[0] < canvas.width / k.x / 2 and between(a, b)[1] < top[1]
    ]
    for side, way in ((1, LEFT), (-1, UP)):
        if beside := [ends for ends in own if side * offset(ends[0], foot, top) > 1e-4]:
            middle = between(*max(beside, key=lambda ends: math.dist(*ends)))
            width = offset(middle, foot, top)
            on_hip = shifted(middle, outwards(foot, top), width)
            start, end = ((k.x * s, k.y * t) for s, t in (middle, on_hip))
            canvas.arrow(start, end, pen=0.4, both=True)
            canvas.note([canvas.size(abs(width))], between(start, end), way)


def _module(sheet: Sheet, force: ModuleForce) -> Drawing:
    canvas, angle = Canvas(sheet), math.radians(force.tilt.number)
    low, high = (0.0, 0.0), (_MODULE * math.cos(angle), -_MODULE * math.sin(angle))
    middle = between(low, high)
    canvas.line((-3, 0), (_MODULE + 3, 0), dash=DASHED)
    canvas.line(low, high, pen=2)
    tip = shifted(middle, (-math.sin(angle), -math.cos(angle)), _ARROW)
    canvas.arrow(middle, tip, pen=1)
    canvas.write([symbol_and_value(sheet, force.F)], (tip[0], min(tip[1], high[1]) - 3))
    canvas.write(
        [symbol_and_value(sheet, step) for step in (force.tilt, force.F_v, force.F_h)], (_MODULE / 2, 7)
    )
    return canvas.drawing(sheet.text("structures.drawing.modules.uplift"))
