"""A lean-to canopy: the plan of its zones, and its section against the wall."""

from functools import partial

from reportgen.chapters.structures.canopy.lean_to import LeanToLoads
from reportgen.chapters.structures.shared.canvas import LIGHT, Canvas
from reportgen.chapters.structures.shared.drawing_geometry import DOWN, LEFT, UP, between, shifted
from reportgen.chapters.structures.shared.drawing_layout import arrange, legend, scale_within, side_by_side
from reportgen.chapters.structures.shared.drawing_values import ColourScale, symbol_and_value
from reportgen.document import Drawing, Sheet

_WALL = 2.5
"""The thickness at which the wall is drawn, in millimetres."""


def lean_to_drawing(sheet: Sheet, loads: LeanToLoads) -> Drawing:
    """The section with the vertical forces, beside the plan with the pressures. Colour shows the uplift."""
    views = side_by_side([partial(view, sheet, loads) for view in (_section, _plan)], 52)
    unit = sheet.unit_of(loads.cases["up"].zones["A"]["p_net"])
    title = sheet.text("structures.drawing.canopy.zones", unit=unit)
    return arrange(*views, legend(sheet, title, "suction"))


def _plan(sheet: Sheet, loads: LeanToLoads, *room: float) -> Drawing:
    shape, end = loads.roof.shape, loads.lengths["A"].number
    length, width = shape.length.number, shape.width.number
    k = scale_within(length, width, *room)
    canvas = Canvas(sheet, k.x * length, k.y * width)
    colours = ColourScale(steps["p_net"] for steps in loads.cases["up"].zones.values())
    canvas.box(-3, -_WALL, canvas.width + 3, 0, LIGHT)
    strips = [("A", 0, end), ("B", end, length - end), ("A", length - end, length)]
    for zone, start, stop in strips:
        if zone in loads.lengths:
            up, down = (loads.cases[sign].zones[zone]["p_net"] for sign in ("up", "down"))
            corners, shade = ((k.x * start, 0), (k.x * stop, canvas.height)), colours.shade(up)
            canvas.zone(*corners, shade)
            if zone == "B" or not start:
                canvas.tag(zone, [up, down], *corners, shade, UP if start else LEFT)
            elif not canvas.inscribe(zone, [up, down], *corners, shade):
                canvas.inscribe(zone, [], *corners, shade)
    canvas.chain(canvas.below, canvas.height + 3, [0, end, length - end, length], k.x, "L")
    canvas.beside(canvas.width + 5, [0, canvas.height], [width], "W")
    return canvas.drawing(k.title(sheet, "plan"))


def _section(sheet: Sheet, loads: LeanToLoads, *room: float) -> Drawing:
    shape, top = loads.roof.shape, loads.building_height.number
    width, height = shape.width.number, shape.height.number
    k = scale_within(width, top, *room)
    canvas = Canvas(sheet, k.x * width + _WALL, k.y * top)
    edge, root = (0, k.y * (top - height)), (k.x * width, k.y * (top - shape.h.number))
    canvas.box(root[0], 0, canvas.width, canvas.height, LIGHT)
    canvas.line(edge, root, pen=1.4)
    canvas.ground()
    middle = between(edge, root)
    for sign, way in {"up": UP, "down": DOWN}.items():
        canvas.arrow(middle, tip := shifted(middle, way, 5), 1.0)
        canvas.note([symbol_and_value(sheet, loads.cases[sign].whole["V_wall"])], tip, LEFT)
    canvas.dot(middle, 0.7)
    canvas.below(canvas.lowest + 3, [0, root[0]], [width], "W")
    canvas.heights({"H": height, "h_b": top}, k.y)
    return canvas.drawing(k.title(sheet, "section_at_wall"))
