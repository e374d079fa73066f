"""The working, the tables and the elevation of a wall, a parapet or a balustrade."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from reportgen.chapters.structures.shared.canvas import Canvas
from reportgen.chapters.structures.shared.drawing_geometry import RIGHT
from reportgen.chapters.structures.shared.drawing_layout import legend, scale_within
from reportgen.chapters.structures.shared.drawing_values import ColourScale, with_unit
from reportgen.chapters.structures.shared.load_cases import NamedCase
from reportgen.chapters.structures.shared.pages import Pages, Row, table_entries
from reportgen.chapters.structures.shared.wall_zones import WallZone
from reportgen.document import Block, Drawing, Sheet
from reportgen.document.blocks import Table
from reportgen.methods.en1991 import parapets, walls
from reportgen.trace import Step


def coefficients_table(pages: Pages, zones: Sequence[WallZone], names: Sequence[str]) -> Table:
    """The coefficients of these `names` in each zone, after any entries that ``c_free`` lies between."""
    rows: list[Row] = [
        [zone.name, *table_entries(zone.coefficients["c_free"]), *map(zone.coefficients.get, names)]
        for zone in zones
    ]
    return pages.table("wall_coefficients", rows, ["zone"], cite=walls.WALL)


def open_working(pages: Pages, zone: WallZone) -> Iterator[Block]:
    """Why an open wall is a lattice, its coefficient, and the pressure on its solid parts."""
    yield pages.paragraph("openwork", parapets.OUR_RULE)
    yield from pages.worked(zone.coefficients["c_net"], zone.p_solid, known=["part"])


def torque_working(pages: Pages, case: NamedCase) -> Sequence[Block]:
    """On a full sheet, the last zone's torque and the sum over the zones. A uniform load has none."""
    if not (torque := case.resultants.get("M_Z")):
        return ()
    *_, last = torque.uses.values()
    return pages.in_full(*pages.worked(last, torque))


def loads_row(zone: WallZone) -> Row:
    """A zone's name, length, coefficient and loads."""
    return [zone.name, zone.length, zone.coefficients["c_net"], zone.p_solid, zone.p, zone.v, zone.m, zone.F]


def elevations(sheet: Sheet, height: Step, *faces: tuple[Step, Sequence[WallZone]]) -> list[Drawing]:
    """Walls of one height, each given by its length and its zones, and last the key to their colours."""
    colours = ColourScale(zone.p for _, zones in faces for zone in zones)
    title = sheet.text("structures.drawing.net_pressures", symbol=with_unit(sheet, colours.largest))
    return [*(_elevation(sheet, height, *face, colours) for face in faces), legend(sheet, title, "net")]


def _elevation(
    sheet: Sheet, height: Step, length: Step, zones: Sequence[WallZone], colours: ColourScale
) -> Drawing:
    """A wall's face with the extent and the net pressure of each zone, for wind from its left end."""
    k = scale_within(length.number, height.number, 140, 28)
    cuts = [0, *accumulate(zone.length.number for zone in zones)]
    canvas = Canvas(sheet, k.x * length.number, k.y * height.number)
    for zone, (x_1, x_2) in zip(zones, pairwise(cuts), strict=True):
        corners = (k.x * x_1, 0), (k.x * x_2, canvas.height)
        canvas.zone(*corners, colours.shade(zone.p))
        canvas.tag(zone.name or "", [zone.p], *corners, colours.shade(zone.p))
    canvas.ground()
    canvas.chain(canvas.below, canvas.height + 3, cuts, k.x, length.quantity.symbol)
    canvas.heights({height.quantity.symbol: height.number}, k.y)
    if not zones[0].name:
        return canvas.drawing(k.title(sheet, "front"))
    return canvas.drawing(k.title(sheet, "wall.from_the_left"), RIGHT)
