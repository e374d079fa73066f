"""A shaft, with the load on each segment."""

from reportgen.chapters.structures.cylinder.calculation import CylinderLoads, ShaftDirection
from reportgen.chapters.structures.cylinder.drawing_plan import plan_view
from reportgen.chapters.structures.shared.canvas import LIGHT, LINE, WHITE, Canvas
from reportgen.chapters.structures.shared.drawing_geometry import RIGHT
from reportgen.chapters.structures.shared.drawing_layout import ViewScale, arrange, legend
from reportgen.chapters.structures.shared.drawing_values import (
    ColourScale,
    symbol_and_value,
    with_unit,
)
from reportgen.chapters.structures.shared.elements.drawing import mark_attachments
from reportgen.chapters.structures.shared.stack_drawing import dimension_levels, draw_stacked_loads
from reportgen.document import Drawing, Sheet

_SLIMMEST = 2.5
"""The least width of the shaft at its widest, in millimetres."""
_DEEPEST_LOAD = 22.0


def cylinder_drawing(sheet: Sheet, loads: CylinderLoads) -> Drawing:
    """The elevation with the number and the load of each segment, and the plan."""
    return _views(sheet, loads, 66)


def summary_drawing(sheet: Sheet, loads: CylinderLoads) -> Drawing:
    """A low elevation with the load against height and the resultants at the base, and the plan."""
    return _views(sheet, loads, 40)


def _views(sheet: Sheet, loads: CylinderLoads, tallest: float) -> Drawing:
    colours = ColourScale(segment.f for one in loads.directions for segment in one.segments)
    title = sheet.text("structures.drawing.cylinder.load", symbol=with_unit(sheet, colours.largest))
    elevations = (_elevation(sheet, one, colours, tallest) for one in loads.directions)
    return arrange(*elevations, plan_view(sheet, loads), legend(sheet, title))


def _elevation(sheet: Sheet, one: ShaftDirection, colours: ColourScale, tallest: float) -> Drawing:
    """The wind comes from the left, so the outline is the depth that lies with it."""
    h, shafts = one.view.scope["h"].number, one.view.depths
    ends = [(s.sizes["diameter"].number, s.top_diameter.number) for s in shafts]
    widest = max(map(max, ends))
    highest = max([h, *(load.span.end.number for load in one.sums.elements)])
    true = min(tallest / highest, 30 / widest)
    k = ViewScale(max(true, _SLIMMEST / widest), true)
    side = Canvas(sheet, k.x * widest, k.y * h)
    for shaft, (foot, top) in zip(shafts, ends, strict=True):
        z_1, z_2 = shaft.sizes["z_1"].number, shaft.sizes["z_2"].number
        for number, segment in enumerate(one.segments):
            if z_1 < segment.load.z_G.number < z_2:
                z_a, z_b = segment.load.z_a.number, segment.load.z_b.number
                corners = [
                    (
                        (side.width + way * k.x * (foot + (top - foot) * (z - z_1) / (z_2 - z_1))) / 2,
                        k.y * (h - z),
                    )
                    for way, z in ((-1, z_a), (-1, z_b), (1, z_b), (1, z_a))
                ]
                side.polygon(corners, LIGHT if number % 2 else WHITE)
    side.ground()
    mark_attachments(side, one.sums.elements, k.y)
    draw_stacked_loads(side, one.segments, colours, k.y, _DEEPEST_LOAD)
    levels = [0.0, *(shaft.sizes["z_2"].number for shaft in shafts)]
    x = dimension_levels(side, levels, h, k.y, on_the_left=bool(one.sums.elements))
    resultants = [symbol_and_value(sheet, step) for step in one.sums.resultants.values()]
    if one.view.is_one_of_two:
        side.write(resultants, (-_DEEPEST_LOAD / 2, side.height + (0.8 + len(resultants) / 2) * LINE))
        return side.drawing(k.title(sheet, "member.wind", theta=one.view.theta), RIGHT)
    side.note(resultants, (x, side.height - len(resultants) / 2 * LINE), RIGHT)
    return side.drawing(k.title(sheet, "front"), RIGHT)
