"""The plan of a shaft: its cross-section at the widest and at the top, with its sizes."""

import math
from collections.abc import Sequence

from reportgen.chapters.structures.cylinder.calculation import CylinderLoads
from reportgen.chapters.structures.cylinder.shaft import SectionShape, ShaftSizes
from reportgen.chapters.structures.shared.canvas import DASHED, GREY, LIGHT, WHITE, Canvas
from reportgen.document import Circle, Drawing, Label, Sheet
from reportgen.document.shapes import ACCENT, Point
from reportgen.trace.residue import same

_SIZE, _THINNEST = 20.0, 3.0
_FILLS = LIGHT, WHITE
"""Of the widest section and of the top one."""
_I_SECTION = ((1, 1), (1, 0.75), (0.12, 0.75), (0.12, -0.75), (1, -0.75), (1, -1))
"""The right half of the outline that stands for any sharp-edged section, in a box from −1 to 1."""


def _widest_and_top(shafts: Sequence[ShaftSizes]) -> tuple[float, float]:
    ends = (end.number for shaft in shafts for end in (shaft.sizes["diameter"], shaft.top_diameter))
    return max(ends), shafts[-1].top_diameter.number


def _key_ends(shafts: Sequence[ShaftSizes]) -> tuple[str, str]:
    """What ends the keys of the widest size and of the top one. A bare symbol is the size at the foot."""
    widest, _ = _widest_and_top(shafts)
    return "" if same(widest, shafts[0].sizes["diameter"].number) else ".widest", ".top"


def _round_plan(sheet: Sheet, loads: CylinderLoads) -> Canvas:
    plan, y, middle = Canvas(sheet, _SIZE, _SIZE), _SIZE + 3, _SIZE / 2
    shafts = loads.directions[0].view.widths
    sizes = _widest_and_top(shafts)
    for diameter, fill, end in zip(dict.fromkeys(sizes), _FILLS, _key_ends(shafts), strict=False):
        radius = middle * diameter / sizes[0]
        if loads.shape is SectionShape.CIRCLE:
            plan.shapes.append(Circle((middle, middle), radius, pen=0.9, fill=fill))
        else:
            sides = int(loads.scope["sides"].number)
            turns = (2 * math.pi * corner / sides for corner in range(sides))
            plan.polygon(
                [(middle + radius * math.cos(a), middle + radius * math.sin(a)) for a in turns], fill, 0.9
            )
            plan.shapes.append(Circle((middle, middle), radius, GREY, pen=0.25))
        y = plan.below(y, [middle - radius, middle + radius], [diameter], f"D{end}")
    return plan


def _wind(plan: Canvas, tail: Point, tip: Point, label: Point, theta: int) -> None:
    plan.arrow(tail, tip, 1.0, ACCENT)
    plan.shapes.append(Label(label, plan.sheet.text("structures.at.theta", n=theta), "end"))


def _angular_plan(sheet: Sheet, loads: CylinderLoads) -> Canvas:
    """X is to the right, so the depth lies across the page and the width up it."""
    view = loads.directions[0].view
    widths, depths = _widest_and_top(view.widths), _widest_and_top(view.depths)
    k = _SIZE / max(widths[0], depths[0])
    plan = Canvas(sheet, max(k * depths[0], _THINNEST), max(k * widths[0], _THINNEST))
    (x, y), below, beside = (plan.width / 2, plan.height / 2), plan.height + 3, plan.width + 3
    sizes, depth = dict.fromkeys(zip(widths, depths, strict=True)), "D" if view.is_one_of_two else "face"
    for (b, d), fill, b_end, d_end in zip(
        sizes, _FILLS, _key_ends(view.widths), _key_ends(view.depths), strict=False
    ):
        dx, dy = x * d / depths[0], y * b / widths[0]
        if loads.shape is not SectionShape.SHARP:
            plan.box(x - dx, y - dy, x + dx, y + dy, fill, 0.9)
        elif fill == LIGHT:
            outline = [*_I_SECTION, *((-u, v) for u, v in _I_SECTION[::-1])]
            plan.polygon([(x + dx * u, y + dy * v) for u, v in outline], fill, 0.6)
        else:
            corners = ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))
            plan.line(*((x + dx * u, y + dy * v) for u, v in corners), dash=DASHED)
        beside = plan.beside(beside, [y - dy, y + dy], [b], f"face{b_end}")
        below = plan.below(below, [x - dx, x + dx], [d], depth + d_end)
    if view.is_one_of_two:
        _wind(plan, (-9, y), (-2, y), (-2, y - 3), 0)
        _wind(plan, (x, below + 6), (x, below - 0.5), (x - 2, below + 3.5), 90)
    return plan


def plan_view(sheet: Sheet, loads: CylinderLoads) -> Drawing:
    """The cross-section with its dimensions, and the two directions of the wind if they differ."""
    plan = (_round_plan if loads.shape.has_diameter else _angular_plan)(sheet, loads)
    title = "member.sketch" if loads.shape is SectionShape.SHARP else "plan"
    return plan.drawing(sheet.text(f"structures.drawing.{title}"))
