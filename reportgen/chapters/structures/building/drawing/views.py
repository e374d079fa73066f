"""A building's plan and side elevation for one direction of the wind, and its picture for the summary."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import groupby

from reportgen.chapters.structures.building import polygons
from reportgen.chapters.structures.building.calculation import BuildingLoads
from reportgen.chapters.structures.building.direction import Direction
from reportgen.chapters.structures.building.drawing.roof import (
    is_tower,
    label_roof,
    paint_roof,
    pressures_on,
    roof_from_the_side,
)
from reportgen.chapters.structures.building.pressures import Loaded
from reportgen.chapters.structures.building.roof_plan import legible
from reportgen.chapters.structures.building.roofs import PlanLine
from reportgen.chapters.structures.building.zones import Facing, Patch
from reportgen.chapters.structures.shared.canvas import DASHED, WHITE, Canvas
from reportgen.chapters.structures.shared.drawing_geometry import DOWN, LEFT, RIGHT, UP, shifted
from reportgen.chapters.structures.shared.drawing_layout import (
    Oblique,
    ViewScale,
    arrange,
    fitted,
    height_on,
    legend,
    plan_and_elevation,
    scale_within,
    side_by_side,
    summary_row,
)
from reportgen.chapters.structures.shared.drawing_values import ColourScale, with_unit, wordings
from reportgen.chapters.structures.shared.outline import ALONG, Corner
from reportgen.document import Drawing, Sheet
from reportgen.document.metrics import PAGE_WIDTH
from reportgen.document.shapes import Point
from reportgen.trace.residue import same

_TOWER_HEIGHT = 76.0
"""The height of a tower's views in the summary, in millimetres."""
_Place = Callable[[float, float], Point]
"""Where a point is drawn that lies u downwind and z above the ground."""


def building_drawing(sheet: Sheet, direction: Direction, zones: Sequence[Loaded]) -> Drawing:
    """The plan and the elevation of these zones, each with its external pressure: on 10 m² if it is local."""
    layout, colours = direction.layout, _colours(zones)
    plan, elevation = (partial(view, sheet, direction, zones, colours) for view in (_plan, _elevation))
    if not _zones_on("roof", zones):
        views = [fitted(elevation, PAGE_WIDTH, 46)]
    elif direction.roof.many_zones and zones is direction.local:
        views = [fitted(plan, PAGE_WIDTH, 88), fitted(elevation, PAGE_WIDTH, 42)]
    else:
        views = plan_and_elevation(plan, elevation, layout.b.number, layout.d.number, layout.shape.h.number)
    return arrange(*views, legend(sheet, with_unit(sheet, colours.largest), "pressure"))


def local_plans(sheet: Sheet, loads: BuildingLoads) -> Drawing:
    """The roof's local zones in plan for each direction of the wind, by their letters alone."""
    colours = _colours(
        [zone for direction in loads.directions for zone in _zones_on("roof", direction.local)]
    )
    views = [partial(_plan, sheet, one, one.local, colours, values=False) for one in loads.directions]
    title = sheet.text("structures.drawing.local_plans")
    return arrange(*side_by_side(views, 54), legend(sheet, title, "pressure"))


def summary_drawing(sheet: Sheet, loads: BuildingLoads) -> Drawing:
    """The building in an oblique view for each direction of the wind, with its global external pressures."""
    colours = _colours([zone for direction in loads.directions for zone in direction.overall])
    views = [
        partial(_oblique, sheet, direction, colours, direction is loads.directions[0])
        for direction in loads.directions
    ]
    title = sheet.text("structures.drawing.external", symbol=with_unit(sheet, colours.largest))
    # The many labels of a sawtooth leave no room for three views in a row.
    if loads.roof.shape.spans > 1 and views[2:]:
        row = [fitted(view, PAGE_WIDTH / 2 - 2, 46) for view in views]
    else:
        row = summary_row(views, _TOWER_HEIGHT) if is_tower(loads.roof.shape) else summary_row(views)
    return arrange(*row, legend(sheet, title, "pressure", sketch=True))


def _colours(zones: Sequence[Loaded]) -> ColourScale:
    return ColourScale(step for zone in zones for step in pressures_on(zone))


def _zones_on(face: str, zones: Sequence[Loaded]) -> list[Loaded]:
    return [zone for zone in zones if zone.zone.face == face]


def _plan(
    sheet: Sheet,
    direction: Direction,
    zones: Sequence[Loaded],
    colours: ColourScale,
    *room: float,
    values: bool = True,
) -> Drawing:
    layout = direction.layout
    b, d, size = layout.b_roof.number, layout.d_roof.number, layout.projection
    from_top = b > d
    k = scale_within(max(b, d), min(b, d), *room)

    def place(u: float, y: float) -> Point:
        return (k.x * (y + size), k.y * (u + size)) if from_top else (k.x * (u + size), k.y * (y + size))

    canvas = Canvas(sheet, *place(d - size, b - size))
    patches = [
        (zone, layout.to_the_edge(patch) if "c_pe" in zone.zone.coefficients else patch)
        for zone in _zones_on("roof", zones)
        for patch in zone.zone.patches
    ]
    for zone, patch in patches:
        first, *others = (place(*corner) for corner in patch.corners)
        # With the wind from the top the plan is mirrored, so this keeps every outline running clockwise.
        canvas.area([first, *(others[::-1] if from_top else others)], colours.shade(*pressures_on(zone)))
    canvas.box(0, 0, canvas.width, canvas.height, None, 0.9)
    sizes = layout.theta, layout.b.number, layout.d.number
    if size:
        walls = polygons.rectangle((0, layout.d.number), (0, layout.b.number))
        canvas.line(*(place(*corner) for corner in (*walls, walls[0])), dash=DASHED)
    ridges = [layout.to_the_edge(Patch(ends)).corners for ends in direction.roof.ridges(*sizes)]
    for start, end in ridges:
        canvas.ridge(place(*start), place(*end))
    for ends in direction.roof.high_edges(*sizes):
        canvas.line(*(place(*end) for end in layout.to_the_edge(Patch(ends)).corners), pen=2.4)
    upwind, sideways = (UP, LEFT) if from_top else (LEFT, UP)
    labelled = set()
    for zone, patch in patches:
        (u_1, y_1, u_2, y_2), steps = polygons.room(patch.corners), pressures_on(zone)
        # The label of a zone that a ridge runs through, along the wind, stands beside the ridge.
        y_2 = min((y for (_, y), (_, y_end) in ridges if y == y_end and y_1 < y < y_2), default=y_2)
        place_of = place(u_1, y_1), place(u_2, y_2), colours.shade(*steps)
        if zone.label in labelled and (direction.roof.many_zones or not values):
            canvas.inscribe(zone.label, [], *place_of)
        else:
            shown = steps if values and zone.label not in labelled else []
            canvas.tag(zone.label, shown, *place_of, sideways if patch.along[0] > 0 else upwind)
        labelled.add(zone.label)
    edges = [side for _, patch in patches for side in polygons.sides(patch.corners)]
    if "c_pe" in zones[0].zone.coefficients:
        # The top of a hip is dimensioned too.
        edges += [(top, top) for foot, top in ridges if foot[0] != top[0] and foot[1] != top[1]]
    _dimension_plan(canvas, layout, edges, k, from_top)
    return canvas.drawing(k.title(sheet, "plan_with_wind", theta=layout.theta), DOWN if from_top else RIGHT)


def _dimension_plan(
    canvas: Canvas, layout: Facing, edges: Sequence[PlanLine], k: ViewScale, from_top: bool
) -> None:
    """The chains of dimensions between the zones' edges, along the wind and across it."""
    size, chains = layout.projection, []
    for axis, (whole, symbol) in enumerate(((layout.d_roof, "d"), (layout.b_roof, "b"))):
        cuts = (a[axis] + size for a, b in edges if same(a[axis], b[axis]))
        chains.append((legible([0, whole.number, *cuts], 6), f"{symbol}_roof" if size else symbol))
    (cuts_x, symbol_x), (cuts_y, symbol_y) = chains[::-1] if from_top else chains
    canvas.chain(canvas.beside, canvas.width + 3, cuts_y, k.y, symbol_y)
    canvas.chain(canvas.below, canvas.lowest + 2.5, cuts_x, k.x, symbol_x)


def _profile_over(outline: Sequence[Corner], patch: Patch) -> list[Corner]:
    """The part of an outline that lies over a patch."""
    start, end = patch.along
    # Just after an upright face, the height is that of the last corner there.
    first = [z for u, z in outline if same(u, start)] or [height_on(outline, start)]
    return [(start, first[-1]), *(c for c in outline if start < c[0] < end), (end, height_on(outline, end))]


def _elevation(
    sheet: Sheet, direction: Direction, zones: Sequence[Loaded], colours: ColourScale, *room: float
) -> Drawing:
    layout = direction.layout
    shape, d = layout.shape, layout.d.number
    h = shape.h.number
    k = scale_within(d, h, *room)
    canvas = Canvas(sheet, k.x * d, k.y * h)

    def place(u: float, z: float) -> Point:
        return k.x * u, k.y * (h - z)

    roof_from_the_side(canvas, direction, place, WHITE)
    _windward_wall(canvas, direction, zones, colours, place)
    (leeward,) = _zones_on("leeward", zones)
    top = place(d, layout.wall_top("leeward").number)
    (p,) = pressures_on(leeward)
    spot = canvas.load(top, place(d, 0), p, colours)
    canvas.note(wordings(sheet, leeward.label, [p])[-1], spot, RIGHT)
    _side_wall(canvas, direction, zones, colours, place)
    if layout.overhang:
        roof_from_the_side(canvas, direction, place, None)
    cuts = [end for zone in _zones_on("side", zones) for end in zone.zone.patches[0].along]
    canvas.chain(canvas.below, canvas.height + 3, cuts, k.x, "d")
    canvas.heights(_heights(direction), k.y)
    return canvas.drawing(k.title(sheet, "elevation"))


def _side_wall(
    canvas: Canvas, direction: Direction, zones: Sequence[Loaded], colours: ColourScale, place: _Place
) -> None:
    layout = direction.layout
    shape, d = layout.shape, layout.d.number
    outline = shape.profile(layout.theta, d)
    for zone in _zones_on("side", zones):
        (patch,), steps = zone.zone.patches, pressures_on(zone)
        (start, end), top = patch.along, _profile_over(outline, patch)
        canvas.area([place(*corner) for corner in [(start, 0), *top, (end, 0)]], colours.shade(*steps))
        lowest = min(shape.height.number, *(z for _, z in top))
        canvas.tag(zone.label, steps, place(start, lowest), place(end, 0), colours.shade(*steps))
    canvas.polygon((place(*corner) for corner in [(0, 0), *outline, (d, 0)]), None, 0.9)
    if shape.level and shape.h.number > shape.height.number:
        canvas.line(place(0, shape.height.number), place(d, shape.height.number), dash=DASHED)
    canvas.ground()


def _windward_wall(
    canvas: Canvas, direction: Direction, zones: Sequence[Loaded], colours: ColourScale, place: _Place
) -> None:
    """The pressure against height, with the values at the foot and at the top."""
    layout, parts = direction.layout, _zones_on("windward", zones)
    b, top = layout.b.number, layout.wall_top("windward").number
    if "c_pe" in parts[0].zone.coefficients:
        spans = []
        for p, alike in groupby(direction.bands, lambda band: band.p_1):
            bands = list(alike)
            spans += [(bands[0].load.z_a.number, bands[-1].load.z_b.number, p)] if p else []
    else:
        spans = [
            (
                b if parts[1:] and not zone.lower else 0,
                min(b, top) if zone.lower else top,
                pressures_on(zone)[0],
            )
            for zone in reversed(parts)
        ]
    names = {(pressures_on(zone)[0].number, zone.lower): zone.label for zone in parts}
    blocks = [
        (place(0, z_1)[1], place(0, z_2)[1], colours.depth(p), colours.shade(p)) for z_1, z_2, p in spans
    ]
    spots = canvas.stepped_load(0, blocks)
    for n in sorted({0, len(spans) - 1}):
        p = spans[n][2]
        name = names.get((p.number, n == 0 and direction.lower is not None), "")
        canvas.note(wordings(canvas.sheet, name, [p])[-1], spots[n], LEFT)


def _heights(direction: Direction) -> dict[str, float]:
    layout = direction.layout
    h, eaves = layout.shape.h.number, layout.shape.height.number
    heights = ({"b": layout.b.number} if direction.lower else {}) | ({"H": eaves} if eaves != h else {})
    return heights | {"h": h}


def _oblique(sheet: Sheet, direction: Direction, colours: ColourScale, first: bool, *room: float) -> Drawing:
    """The building seen from one side and from downwind, with the wind from the left.

    Only the `first` view gives the heights that all share.
    """
    layout, zones = direction.layout, direction.overall
    b, d, h, along = layout.b.number, layout.d.number, layout.shape.h.number, layout.theta == ALONG
    view = Oblique(d, b, h, *room)
    canvas = Canvas(sheet, *view(d, 0, 0))
    gable = layout.shape.profile(0, b) if along else [(y, layout.wall_top("leeward").number) for y in (0, b)]

    def front(u: float, z: float) -> Point:
        return view(u, 0, z)

    _windward_wall(canvas, direction, zones, colours, front)
    paint_roof(canvas, direction, view, colours, near=False)
    (leeward,) = _zones_on("leeward", zones)
    corners = [view(d, 0, 0), *(view(d, y, z) for y, z in gable), view(d, b, 0)]
    canvas.area(corners, colours.shade(*pressures_on(leeward)), 0.6)
    _side_wall(canvas, direction, zones, colours, front)
    paint_roof(canvas, direction, view, colours, near=True)
    label_roof(canvas, direction, view)
    foot = view(d, 0.7 * b, (0.4 if layout.overhang else 0.6) * height_on(gable, 0.7 * b))
    canvas.arrow(foot, tip := shifted(foot, RIGHT, 5.5), 0.7)
    canvas.note(wordings(sheet, leeward.label, pressures_on(leeward))[-1], tip, (0.8, -0.6))
    cuts = [end for zone in _zones_on("roof", zones) for patch in zone.zone.patches for end in patch.along]
    canvas.chain(
        canvas.below,
        canvas.height + 3,
        cuts if layout.shape.spans == 1 or along else [0, d],
        view.scale.x,
        "d",
    )
    canvas.receding(view(d, 0, 0), view(d, b, 0), b)
    heights = {symbol: z for symbol, z in _heights(direction).items() if first or symbol == "b"}
    canvas.heights(heights, view.scale.y, LEFT)
    return canvas.drawing(sheet.text("structures.drawing.wind_at", theta=layout.theta), RIGHT)
