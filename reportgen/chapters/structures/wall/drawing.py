"""A free-standing wall in elevation and in plan."""

from reportgen.chapters.structures.shared.canvas import Canvas
from reportgen.chapters.structures.shared.drawing_layout import arrange
from reportgen.chapters.structures.shared.wall_pages import elevations
from reportgen.chapters.structures.wall.calculation import WallLoads
from reportgen.document import Drawing, Label, Sheet
from reportgen.document.shapes import ACCENT


def wall_drawing(sheet: Sheet, loads: WallLoads) -> Drawing:
    """The elevation with the net pressure on each zone, and the plan with its return corners."""
    length, height, corner = (loads.given[name].number for name in ("length", "height", "return_length"))
    k = min(140 / length, 28 / height, 16 / corner if corner else 140 / length)
    plan = Canvas(sheet, k * length, k * corner)
    plan.line((0, plan.height), (0, 0), (plan.width, 0), (plan.width, plan.height), pen=1.6)
    plan.arrow((-5, -7), (0.5, -1.5), 1.3, ACCENT)
    plan.shapes.append(Label((0, -5.5), (sheet.messages["structures.drawing.wind"],), "start"))
    plan.below(plan.height + 3, [0, plan.width], [length], "L")
    if corner:
        plan.beside(plan.width + 3, [0, plan.height], [corner])
    elevation, key = _elevation(sheet, loads)
    return arrange(elevation, plan.drawing(sheet.text("structures.drawing.plan")), key)


def summary_drawing(sheet: Sheet, loads: WallLoads) -> Drawing:
    """The wall's elevation, with the extent and the net pressure of each zone."""
    return arrange(*_elevation(sheet, loads))


def _elevation(sheet: Sheet, loads: WallLoads) -> list[Drawing]:
    """The elevation and its key."""
    return elevations(sheet, loads.given["height"], (loads.given["length"], loads.zones))
