"""The roof's plan with its edge strips, and a module with the forces on it."""

import math
from functools import partial

from reportgen.chapters.structures.building.photovoltaic.calculation import RoofModules, is_edge_region
from reportgen.chapters.structures.building.polygons import with_shared_corners
from reportgen.chapters.structures.building.roof_plan import outline_in_plan
from reportgen.chapters.structures.shared.canvas import DASHED, WHITE, Canvas
from reportgen.chapters.structures.shared.drawing_geometry import between, boundary, shifted
from reportgen.chapters.structures.shared.drawing_layout import arrange, fitted, legend, scale_within
from reportgen.chapters.structures.shared.drawing_values import Shade, shade, stated
from reportgen.chapters.structures.shared.modules import ModuleForce, worst_force
from reportgen.document import Drawing, Sheet
from reportgen.trace.residue import same

_MODULE, _ARROW = 26.0, 10.0
"""The lengths at which a module and its force are drawn, in millimetres."""


def modules_drawing(sheet: Sheet, modules: RoofModules) -> Drawing:
    """The plan, with the length across the page, beside the greatest uplift on a module."""
    plan = fitted(partial(_plan, sheet, modules), 108, 52)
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
    xs, ys = (
        [a[0] / k.x for a, b in edges if same(a[0], b[0])],
        [a[1] / k.y for a, b in edges if same(a[1], b[1])],
    )
    canvas.chain(canvas.beside, canvas.width + 3, [0, *ys, width], k.y, "", whole=False)
    canvas.chain(canvas.below, canvas.height + 3, [0, *xs, length], k.x, "", whole=False)
    return canvas.drawing(k.title(sheet, "envelope.roof"))


def _module(sheet: Sheet, force: ModuleForce) -> Drawing:
    canvas, angle = Canvas(sheet), math.radians(force.tilt.number)
    low, high = (0.0, 0.0), (_MODULE * math.cos(angle), -_MODULE * math.sin(angle))
    middle = between(low, high)
    canvas.line((-3, 0), (_MODULE + 3, 0), dash=DASHED)
    canvas.line(low, high, pen=2)
    tip = shifted(middle, (-math.sin(angle), -math.cos(angle)), _ARROW)
    canvas.arrow(middle, tip, pen=1)
    canvas.write([stated(sheet, force.F)], (tip[0], min(tip[1], high[1]) - 3))
    canvas.write([stated(sheet, step) for step in (force.tilt, force.F_v, force.F_h)], (_MODULE / 2, 7))
    return canvas.drawing(sheet.text("structures.drawing.modules.uplift"))
