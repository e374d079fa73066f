"""A lattice in elevation with the load on each panel, and in plan with the directions of the wind."""

import math
from itertools import pairwise

from reportgen.chapters.structures.lattice.calculation import LatticeLoads
from reportgen.chapters.structures.shared.canvas import GREY, LINE, Canvas
from reportgen.chapters.structures.shared.drawing_geometry import RIGHT, between, shifted, spread
from reportgen.chapters.structures.shared.drawing_layout import ViewScale, arrange, legend
from reportgen.chapters.structures.shared.drawing_values import ColourScale, Shade, with_unit, wordings
from reportgen.chapters.structures.shared.elements.drawing import mark_attachments
from reportgen.document import Drawing, Label, Sheet
from reportgen.document.shapes import ACCENT

_TALLEST, _WIDEST, _SLIMMEST, _DEEPEST_LOAD, _PLAN = 46.0, 36.0, 4.0, 16.0, 16.0


def summary_drawing(sheet: Sheet, loads: LatticeLoads) -> Drawing:
    """The elevation with the loads of the first case, and the plan with the direction of every case."""
    key = sheet.text("structures.drawing.lattice.key", symbol=with_unit(sheet, loads.winds[0].panels[0].f))
    return arrange(_elevation(sheet, loads), _plan(sheet, loads), legend(sheet, key))


def _elevation(sheet: Sheet, loads: LatticeLoads) -> Drawing:
    h, widest = loads.panels[-1].z_b.number, max(panel.front.width.number for panel in loads.panels)
    highest = max([h, *(load.span.end.number for load in loads.attachments)])
    true = min(_TALLEST / highest, _WIDEST / widest)
    k = ViewScale(max(true, _SLIMMEST / widest), max(true, 3 * _SLIMMEST / highest))
    canvas = Canvas(sheet, k.x * widest, k.y * h)
    for panel in loads.panels:
        ends = (panel.front.width, panel.z_a), (panel.front.top_width or panel.front.width, panel.z_b)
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
    _load_diagram(canvas, loads, k.y)
    levels, x = [0.0, *(panel.z_b.number for panel in loads.panels)], canvas.width + 5
    if levels[2:] and len(levels) * LINE < canvas.height:
        x = canvas.beside(x, [k.y * (h - z) for z in levels], [b - a for a, b in pairwise(levels)])
    canvas.beside(x, [0, canvas.height], [h], "h")
    mark_attachments(canvas, loads.attachments, k.y)
    return canvas.drawing(k.title(sheet, "front"), RIGHT)


def _load_diagram(canvas: Canvas, loads: LatticeLoads, k: float) -> None:
    """The load on every panel. As many have their values as there is room for, from the top down."""
    panels = loads.winds[0].panels
    colours = ColourScale(panel.f for panel in panels)
    blocks = [
        (
            canvas.height - k * one.stretch.z_a.number,
            canvas.height - k * one.stretch.z_b.number,
            max(_DEEPEST_LOAD * colours.share(one.f), 2),
            Shade(colours.shade(one.f).colour),
        )
        for one in panels
    ]
    every, x = int(len(panels) * LINE / canvas.height) + 1, -_DEEPEST_LOAD - 4
    shown = list(enumerate(canvas.stepped_load(-1.5, blocks)))[::-every]
    for (n, spot), y in zip(shown, spread([y for _, (_, y) in shown], [LINE] * len(shown)), strict=True):
        canvas.line(spot, (x + 2, spot[1]), (x + 0.5, y))
        canvas.shapes.append(Label((x, y), wordings(canvas.sheet, str(n + 1), [panels[n].f])[0][0], "end"))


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
