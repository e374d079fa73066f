"""A signboard in elevation, from the side and in plan."""

from itertools import pairwise

from reportgen.chapters.structures.shared.canvas import DASHED, GREY, Canvas
from reportgen.chapters.structures.shared.drawing_geometry import DOWN, LEFT, RIGHT
from reportgen.chapters.structures.shared.drawing_layout import arrange, legend, scale_within
from reportgen.chapters.structures.shared.drawing_values import shade, symbol_and_value
from reportgen.chapters.structures.shared.elements.drawing import mark_attachments
from reportgen.chapters.structures.signboard.calculation import SignboardLoads
from reportgen.document import Drawing, Sheet


def signboard_drawing(sheet: Sheet, loads: SignboardLoads) -> Drawing:
    """The elevation and the plan, with both points at which the force may act."""
    key = legend(sheet, sheet.text("structures.drawing.signboard.either"))
    return arrange(_elevations(sheet, loads)[0], _plan(sheet, loads), key)


def summary_drawing(sheet: Sheet, loads: SignboardLoads) -> Drawing:
    """The board from the front and from the side, with its force and the moments at the foot."""
    return arrange(
        *_elevations(sheet, loads), legend(sheet, sheet.text("structures.drawing.signboard.either"))
    )


def _cuts(loads: SignboardLoads) -> list[float]:
    """The board's edges and its middle, with the two points of application between them."""
    width, e = loads.given["width"].number, loads.eccentricity.number
    return [0, width / 2 - e, width / 2, width / 2 + e, width]


def _elevations(sheet: Sheet, loads: SignboardLoads) -> tuple[Drawing, Drawing]:
    """The views from the front and from the side."""
    width, height, clearance = (loads.given[name].number for name in ("width", "height", "clearance"))
    tops = [load.span.end.number for load in loads.laden.sums.elements] if loads.laden else []
    k, cuts = scale_within(width, max([clearance + height, *tops]), 55, 30), _cuts(loads)
    ground, foot = k.y * (clearance + height), k.y * height

    front = Canvas(sheet, k.x * width, ground)
    front.line((front.width / 2, foot), (front.width / 2, ground), colour=GREY, dash=DASHED)
    front.zone((0, 0), (front.width, foot), shade(0.4), 0.9)
    for cut in cuts[1::2]:
        front.dot((k.x * cut, foot / 2), 0.7)
    front.ground()
    levels = [0, foot, ground][: 3 if clearance else 2]
    front.beside(front.width + 5, levels, [height, clearance][: len(levels) - 1])
    front.chain(front.below, front.lowest + 3, cuts, k.x, "W")

    side = Canvas(sheet, 0, ground)
    side.line((0, foot), (0, ground), colour=GREY, dash=DASHED)
    side.line((0, 0), (0, foot), pen=2.4)
    side.ground()
    side.arrow((-10, foot / 2), (-0.5, foot / 2), 1.0)
    side.note([symbol_and_value(sheet, loads.force)], (-10, foot / 2), LEFT)
    # The labels of any attachments stand on the right.
    side.beside(
        -8 if loads.laden else 5, [foot / 2, ground], [loads.lever.number], loads.lever.quantity.symbol
    )
    totals = (loads.V, loads.M, loads.M_t) if loads.laden else (loads.M, loads.M_t)
    side.note([symbol_and_value(sheet, step) for step in totals], (0, ground), DOWN)
    mark_attachments(side, loads.laden.sums.elements if loads.laden else (), k.y)
    return front.drawing(k.title(sheet, "front")), side.drawing(
        sheet.text("structures.drawing.elevation"), RIGHT
    )


def _plan(sheet: Sheet, loads: SignboardLoads) -> Drawing:
    cuts = _cuts(loads)
    k = 55 / cuts[-1]
    plan = Canvas(sheet, 55, 8)
    plan.line((0, 8), (plan.width, 8), pen=2.4)
    plan.arrow((k * cuts[1], 0), (k * cuts[1], 7.5), 1.0)
    plan.arrow((k * cuts[3], 0), (k * cuts[3], 7.5), 1.0, GREY)
    plan.note([symbol_and_value(sheet, loads.force)], (k * cuts[1], 0))
    plan.below(11, [k * cut for cut in cuts], [b - a for a, b in pairwise(cuts)])
    return plan.drawing(sheet.text("structures.drawing.plan"), DOWN)
