"""A balustrade in elevation."""

from reportgen.chapters.structures.balustrade.calculation import BalustradeLoads
from reportgen.chapters.structures.shared.drawing_layout import arrange
from reportgen.chapters.structures.shared.wall_pages import elevations
from reportgen.document import Drawing, Sheet


def summary_drawing(sheet: Sheet, loads: BalustradeLoads) -> Drawing:
    """The balustrade's elevation, with the extent and the net pressure of each zone."""
    return arrange(*elevations(sheet, loads.known["height"], (loads.known["length"], loads.zones)))
