"""The loads per metre on a building's frame, drawn on its section."""

from reportgen.chapters.structures.building.calculation import BuildingLoads
from reportgen.chapters.structures.building.cases import PortalFrame
from reportgen.chapters.structures.shared.canvas import SIZE, Canvas
from reportgen.chapters.structures.shared.drawing_geometry import LEFT, RIGHT, UP, outwards, shifted
from reportgen.chapters.structures.shared.drawing_layout import arrange, grid, legend, scale_within
from reportgen.chapters.structures.shared.drawing_values import ColourScale, signed, with_unit
from reportgen.chapters.structures.shared.load_cases import AppliedLoad, Sense
from reportgen.chapters.structures.shared.outline import ALONG, Shape
from reportgen.document import Drawing, Sheet
from reportgen.document.metrics import text_width
from reportgen.document.shapes import Point
from reportgen.trace.residue import same

_ROOM = 22.0, 15.0
"""The largest outline of a panel, in millimetres, with which four panels fill a row."""
_WIDE_ROOM = 60.0, 12.0
"""For a roof of several spans, with two panels to a row."""
_TALLEST = 185.0
"""The most that the rows of one drawing take, so that it fits a page."""
_HEADROOM = 10.0
"""What the longest arrows and their value take above a roof. With it the panels of a row stand level."""


def frame_drawings(sheet: Sheet, loads: BuildingLoads) -> list[Drawing]:
    """A small section for each of ``loads.frames``, with its loads per metre as arrows on one scale.

    There must be frames. They make one drawing, unless that would not fit a page. The front wall is on the
    left. Each panel has the name of its case, and says which frames take it if not all do.
    """
    shape = loads.roof.shape
    assert loads.frame_spacing
    colours = ColourScale(load.value for frame in loads.frames for load in frame.loads if _is_spread(load))
    room = _WIDE_ROOM if shape.spans > 1 else _ROOM
    panels = [_panel(sheet, shape, frame, colours, room) for frame in loads.frames]
    title = sheet.text(
        "structures.drawing.frames", symbol=with_unit(sheet, colours.largest), spacing=loads.frame_spacing
    )
    sets: list[list[Drawing]] = [[]]
    for row in grid(panels):
        if sum(one.height + 2.5 for one in (*sets[-1], row)) > _TALLEST:
            sets.append([])
        sets[-1].append(row)
    return [arrange(*rows, legend(sheet, title, sketch=True)) for rows in sets]


def _is_spread(load: AppliedLoad) -> bool:
    return load.sense is Sense.ONTO_SURFACE


def _panel(sheet: Sheet, shape: Shape, frame: PortalFrame, colours: ColourScale, room: Point) -> Drawing:
    width, h = shape.width.number, shape.h.number
    k = scale_within(width, h, *room)
    canvas = Canvas(sheet, k.x * width, k.y * h)

    def place(x: float, z: float) -> Point:
        return k.x * x, k.y * (h - z)

    members, steep = [], None
    on_walls: dict[Point, list[tuple[AppliedLoad, Point]]] = {LEFT: [], RIGHT: []}
    for load in filter(_is_spread, frame.loads):
        for n, (corners, (towards_x, _, towards_z)) in enumerate(load.pieces):
            start, end = (place(x, z) for x, _, z in corners)
            way = outwards(start, end)
            if way[0] * towards_x - way[1] * towards_z > 0:
                start, end = end, start
            spot = canvas.load(start, end, load.value, colours)
            members.append((start, end))
            if load.pieces[2:] and n != len(load.pieces) // 2:
                continue
            if towards_z:
                canvas.note([signed(sheet, load.value)], spot, UP)
            elif 0 < corners[0][0] < width:
                steep = load.value
            else:
                on_walls[LEFT if towards_x > 0 else RIGHT].append((load, spot))
    for ends in members:
        canvas.line(*ends, pen=1.3)
    canvas.ground()
    if steep:
        text = sheet.text("structures.drawing.frames.steep", value=signed(sheet, steep))
        canvas.write([text], (canvas.width / 2, canvas.lowest + 2.4))
    for way, bands in on_walls.items():
        # Of a wall with many bands, the lowest and the highest have their values.
        for load, spot in bands if len(bands) < 4 else (bands[0], bands[-1]):
            text = signed(sheet, load.value)
            if bands[1:]:
                canvas.note([text], spot, way)
            else:
                x, y = shifted(spot, way, 2)
                canvas.write(
                    [text], (x, min(y, canvas.height - 0.6 - text_width(text, SIZE) / 2)), upright=True
                )
    for load in frame.loads:
        if not _is_spread(load):
            _friction(canvas, load)
    cuts = {x.number for load in frame.loads if _is_spread(load) for x in load.extent[0]}
    cuts = {cut for cut in cuts if 0 <= cut <= width}
    slopes = 2 * shape.spans
    joints = [width * n / slopes for n in range(slopes + 1)] if shape.pitch else [0, width]
    if any(not any(same(cut, x) for x in joints) for cut in cuts):
        canvas.chain(canvas.below, canvas.lowest + 2, cuts, k.x, "", whole=False)
    case = frame.case
    if case.theta == ALONG:
        first, last = (canvas.size(y.number) for y in frame.Y)
        canvas.write(
            [sheet.text("structures.drawing.frames.between", start=first, end=last)],
            (canvas.width / 2, canvas.lowest + 2.4),
        )
    title = sheet.text("structures.drawing.frames.case", name=case.name, theta=case.theta)
    return canvas.drawing(title, {0: RIGHT, 180: LEFT, ALONG: None}[case.theta], headroom=_HEADROOM)


def _friction(canvas: Canvas, load: AppliedLoad) -> None:
    """The friction on the frame's strip of roof, written under the section."""
    text = canvas.sheet.text("structures.drawing.frames.friction", force=load.value)
    canvas.write([text], (canvas.width / 2, canvas.lowest + 2.4))
