"""A lattice in elevation with the load on each panel, and in plan with the directions of the wind."""

import math

from reportgen.chapters.structures.lattice.calculation import LatticeLoads
from reportgen.chapters.structures.shared.canvas import GREY, Canvas
from reportgen.chapters.structures.shared.drawing_geometry import RIGHT, between, shifted
from reportgen.chapters.structures.shared.drawing_layout import ViewScale, arrange, legend
from reportgen.chapters.structures.shared.drawing_values import ColourScale, with_unit
from reportgen.chapters.structures.shared.elements.drawing import mark_attachments
from reportgen.chapters.structures.shared.stack_drawing import dimension_levels, draw_stacked_loads
from reportgen.document import Drawing, Sheet
from reportgen.document.shapes import ACCENT

_TALLEST, _WIDEST, _SLIMMEST, _DEEPEST_LOAD, _PLAN = 46.0, 36.0, 4.0, 16.0, 16.0


def summary_drawing(sheet: Sheet, loads: LatticeLoads) -> Drawing:
    """The elevation with the loads of the first case, and the plan with the direction of every case."""
    key = sheet.text("structures.drawing.lattice.key", symbol=with_unit(sheet, loads.winds[0].panels[0].f))
    return arrange(_elevation(sheet, loads), _plan(sheet, loads), legend(sheet, key))


def _elevation(sheet: Sheet, loads: LatticeLoads) -> Drawing:
    """The wind comes from the left, so a rectangular tower shows its side face."""
    faces = [panel.side or panel.front for panel in loads.panels]
    h, widest = loads.panels[-1].z_b.number, max(face.width.number for face in faces)
    highest = max([h, *(load.span.end.number for load in loads.attachments)])
    true = min(_TALLEST / highest, _WIDEST / widest)
    k = ViewScale(max(true, _SLIMMEST / widest), max(true, 3 * _SLIMMEST / highest))
    canvas = Canvas(sheet, k.x * widest, k.y * h)
    for panel, face in zip(loads.panels, faces, strict=True):
        ends = (face.width, panel.z_a), (face.top_width or face.width, panel.z_b)
        left, right = (
            [((canvas.width + way * k.x * b.number) / 2, k.y * (h - z.number)) for b, z in ends]
            for way in (-1, 1)
        )
        bays = max(1, round((left[0][1] - left[1][1]) / max(right[0][0] - left[0][0], 2)))
        for legs in ((left, right), (right, left)):
            zigzag = (between(legs[n % 2][0], legs[n % 2][1], n / bays) for n in range(bays + 1))
            canvas.line(*zigzag, colour=GREY)
        canvas.polygon([*left, *right[::-1]], pen=0.7)
    canvas.ground()
    stack = loads.winds[0].panels
    draw_stacked_loads(canvas, stack, ColourScale(one.f for one in stack), k.y, _DEEPEST_LOAD)
    levels = [0.0, *(panel.z_b.number for panel in loads.panels)]
    dimension_levels(canvas, levels, h, k.y, on_the_left=bool(loads.attachments))
    mark_attachments(canvas, loads.attachments, k.y)
    return canvas.drawing(k.title(sheet, "front"), RIGHT)


def _plan(sheet: Sheet, loads: LatticeLoads) -> Drawing:
    """The plan at the foot, with X to the right and Y up the page."""
    lowest = loads.panels[0]
    b = lowest.front.width.number
    d = lowest.side.width.number if lowest.side else b
    k, plan = _PLAN / max(b, d), loads.plan.value
    width = {"plane": 0.0, "triangular": k * b * math.sqrt(3) / 2}.get(str(plan), k * d)
    canvas = Canvas(sheet, width, k * b)
    far = [(width, k * b / 2)] if plan == "triangular" else [(width, k * b), (width, 0)]
    corners = [(0, 0), (0, k * b), *far]
    canvas.polygon(corners, pen=0.7)
    for corner in corners:
        canvas.dot(corner, 0.7)
    for case in loads.named_cases:
        back = -math.cos(math.radians(case.theta)), math.sin(math.radians(case.theta))
        met = {0: (0, k * b / 2), 90: (width / 2, k * b)}.get(case.theta, (0, k * b))
        canvas.arrow(shifted(met, back, 9), shifted(met, back, 1.5), 1.0, ACCENT)
        canvas.note([(case.name,)], shifted(met, back, 9), back)
    canvas.beside(width + 4, [0, k * b], [b], "b")
    if lowest.side:
        canvas.below(-7, [0, width], [d], "d")
    return canvas.drawing(sheet.text("structures.drawing.lattice.plan"))
