"""Given areas as loads on an upright line, and the force at each level."""

from itertools import pairwise

from reportgen.chapters.structures.elements.calculation import ElementsLoads
from reportgen.chapters.structures.shared.canvas import LINE, Canvas
from reportgen.chapters.structures.shared.drawing_geometry import RIGHT, spread
from reportgen.chapters.structures.shared.drawing_layout import arrange, legend
from reportgen.chapters.structures.shared.drawing_values import Shade, shade, symbol_and_value, with_unit
from reportgen.chapters.structures.shared.elements.drawing import element_label, labelled
from reportgen.chapters.structures.shared.stack_drawing import dimension_levels
from reportgen.document import Drawing, Label, Sheet

_TALL, _DEEPEST_LOAD, _ARROW = 46.0, 20.0, 12.0


def summary_drawing(sheet: Sheet, loads: ElementsLoads) -> Drawing:
    """The loads against height with the resultants at the foot, and beside them any forces at levels."""
    k = _TALL / max([loads.h.number, *(level.z.number for level in loads.level_forces)])
    views = [_loads(sheet, loads, k), *([_levels(sheet, loads, k)] if loads.level_forces else [])]
    return arrange(*views, legend(sheet, sheet.text("structures.drawing.elements.key")))


def _upright(sheet: Sheet) -> Canvas:
    canvas = Canvas(sheet, 0, _TALL)
    canvas.line((0, 0), (0, _TALL), pen=1.2)
    canvas.ground()
    return canvas


def _spread_loads(canvas: Canvas, loads: ElementsLoads, k: float) -> None:
    """One diagram, whose depth at each height is that of all the spread areas there."""
    spans = [(*(z.number for z in one.span), one.f.number) for one in loads.sums.elements if one.f]
    cuts = sorted({z for *ends, _ in spans for z in ends})
    bands = [(a, b, sum(f for low, high, f in spans if low <= a and b <= high)) for a, b in pairwise(cuts)]
    most = max((f for *_, f in bands), default=0)
    for a, b, f in bands:
        if f:
            depth, fill = max(_DEEPEST_LOAD * f / most, 2), Shade(shade(f / most).colour)
            canvas.stepped_load(-1, [(_TALL - k * a, _TALL - k * b, depth, fill)])


def _loads(sheet: Sheet, loads: ElementsLoads, k: float) -> Drawing:
    canvas, areas = _upright(sheet), loads.sums.elements
    _spread_loads(canvas, loads, k)
    reach = _DEEPEST_LOAD + 5 if any(load.f for load in areas) else _ARROW
    for load in areas:
        if not load.f:
            canvas.arrow((-reach, _TALL - k * load.z_G.number), (-0.5, _TALL - k * load.z_G.number), 1.0)
    named = labelled(areas)
    ys = [_TALL - k * load.z_G.number for load in named]
    for load, at, y in zip(named, ys, spread(ys, [LINE + 0.4] * len(ys)), strict=True):
        canvas.line((-2 if load.f else -reach, at), (-reach - 1, at), (-reach - 3, y))
        canvas.shapes.append(Label((-reach - 3.5, y), element_label(sheet, load), "end"))
    cuts = sorted({0.0, *(z.number for load in named for z in load.span)})
    x = dimension_levels(canvas, cuts, loads.h.number, k)
    canvas.note([symbol_and_value(sheet, step) for step in loads.headline()], (x, _TALL - LINE), RIGHT)
    return canvas.drawing(sheet.text("structures.drawing.elements.loads"), RIGHT)


def _levels(sheet: Sheet, loads: ElementsLoads, k: float) -> Drawing:
    """An arrow at each level. From the top down, as many have their values as there is room for."""
    canvas, last = _upright(sheet), -LINE
    forces = [(level.z, level.F) for level in loads.level_forces[::-1] if level.F]
    most = max(F.number for _, F in forces)
    for z, F in forces:
        y = _TALL - k * z.number
        canvas.arrow((-3 - (_ARROW - 3) * F.number / most, y), (-0.5, y), 0.6)
        if y - last >= LINE:
            canvas.shapes.append(Label((-_ARROW - 1, y), (sheet.digits(F),), "end"))
            canvas.shapes.append(Label((4, y), canvas.size(z.number, "elements.z"), "start"))
            last = y
    return canvas.drawing(
        sheet.text("structures.drawing.elements.levels", symbol=with_unit(sheet, forces[0][1]))
    )
