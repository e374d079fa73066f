"""The envelope for cladding and fixings, drawn on the roof's plan and on the walls."""

import math
from collections.abc import Sequence
from functools import partial

from reportgen.chapters.structures.building import polygons as convex
from reportgen.chapters.structures.building.calculation import BuildingLoads
from reportgen.chapters.structures.building.drawing.roof import is_tower
from reportgen.chapters.structures.building.envelope import Region, Surface
from reportgen.chapters.structures.building.roof_plan import dimension_edges, outline_in_plan
from reportgen.chapters.structures.shared.canvas import Canvas
from reportgen.chapters.structures.shared.drawing_geometry import DOWN, LEFT, UP, Box, between, boundary
from reportgen.chapters.structures.shared.drawing_layout import (
    View,
    arrange,
    column,
    fitted,
    legend,
    scale_within,
    side_by_side,
)
from reportgen.chapters.structures.shared.drawing_values import ColourScale, Shade, signed, wordings
from reportgen.document import Drawing, Sheet
from reportgen.document.metrics import PAGE_WIDTH
from reportgen.document.shapes import Point
from reportgen.trace import Step
from reportgen.trace.residue import exceeds, same

_FEW_REGIONS = 3
"""As many of a roof's regions as can show both their pressures on a plan that shares its row with walls."""


def envelope_drawing(sheet: Sheet, loads: BuildingLoads) -> Drawing:
    """The roof's plan and each wall that differs, with every region's least and greatest pressure on 1 m².

    Call it as ``sheet.figure(caption, envelope_drawing(sheet, loads))``. The regions are those of
    ``loads.envelope``, under their names. The plan has the front wall at the top and the length across.
    The colour is that of the suction. A greatest pressure that holds over a whole surface is written once.
    """
    colours = ColourScale(_extremes(region)[0] for region in loads.envelope)
    surfaces = dict.fromkeys(region.surface for region in loads.envelope)
    views: list[View] = [partial(_surface, sheet, loads, surface, colours) for surface in surfaces]
    laid_out = _plan_and_walls(loads, views[0], views[1:]) if "roof" in surfaces else side_by_side(views, 46)
    title = sheet.text("structures.drawing.envelope", unit=sheet.unit_of(colours.largest))
    return arrange(*laid_out, legend(sheet, title, "suction"))


def _plan_and_walls(loads: BuildingLoads, plan: View, walls: Sequence[View]) -> list[Drawing]:
    """The plan as large as its regions need, and the walls beside it or under it. The end wall is last."""
    shape, crowded = loads.roof.shape, _is_crowded(loads)
    length, width, h = shape.length.number, shape.width.number, shape.h.number
    *long_walls, end = walls
    if is_tower(shape) and not long_walls[1:] and not crowded:
        first = fitted(plan, 76, 72)
        return [first, *side_by_side(walls, 76, PAGE_WIDTH - first.width - 4)]
    if h > 1.5 * min(length, width):
        # Walls that are split up their height have too many labels to be drawn small.
        return [arrange(fitted(plan, PAGE_WIDTH, 100 if width > length else 78)), *side_by_side(walls, 84)]
    if length > (2 if crowded else 4) * width:
        rows = [long_walls[0], end], long_walls[1:]
        return [fitted(plan, PAGE_WIDTH, 72), *(view for row in rows for view in side_by_side(row, 40))]
    first = fitted(plan, 106, 88 if crowded else 72)
    beside, split = PAGE_WIDTH - first.width - 4, any(direction.lower for direction in loads.directions)
    if long_walls[1:]:
        return [arrange(first, fitted(end, beside, 64)), *side_by_side(long_walls, 62 if split else 46)]
    height = max(52 if split else 36, first.height / 2)
    return [first, column([fitted(wall, beside, height) for wall in walls])]


def _is_crowded(loads: BuildingLoads) -> bool:
    """Whether the roof has many or narrow regions, which then show their suction alone."""
    shape, regions = loads.roof.shape, sum(region.surface == "roof" for region in loads.envelope)
    compact = exceeds(max(shape.h.number / 0.3, 2 * shape.width.number), shape.length.number)
    return loads.roof.many_zones or bool(loads.roof.overhang) or (compact and regions > _FEW_REGIONS)


def _extremes(region: Region) -> list[Step]:
    return [region.series[1].p_min, region.series[1].p_max]


def _surface(
    sheet: Sheet, loads: BuildingLoads, surface: Surface, colours: ColourScale, *room: float
) -> Drawing:
    regions, roof = [region for region in loads.envelope if region.surface == surface], surface == "roof"
    corners = [corner for region in regions for polygon in region.polygons for corner in polygon]
    across, upright = ([corner[axis] for corner in corners] for axis in ((1, 0) if roof else (0, 1)))
    k = scale_within(max(across), max(upright), *room)
    canvas = Canvas(sheet, k.x * max(across), k.y * max(upright))

    def place(s: float, t: float) -> Point:
        return (k.x * t, k.y * s) if roof else (k.x * s, canvas.height - k.y * t)

    placed = [[[place(*corner) for corner in polygon] for polygon in region.polygons] for region in regions]
    for region, polygons in zip(regions, placed, strict=True):
        for polygon in polygons:
            canvas.area(polygon, colours.shade(_extremes(region)[0]), pen=0)
    edges = [
        side
        for polygons in placed
        for side in boundary(convex.with_shared_corners(polygons) if roof else polygons)
    ]
    for side in edges:
        canvas.line(*side, pen=0.4)
    if roof:
        outline_in_plan(canvas, loads.roof, k)
    else:
        canvas.ground()
    greatest = [_extremes(region)[1] for region in regions]
    uniform = all(same(step.number, greatest[0].number) for step in greatest)
    suction_alone = uniform or (roof and _is_crowded(loads))
    for turn, (region, polygons) in enumerate(zip(regions, placed, strict=True)):
        steps = _extremes(region)[: 1 if suction_alone else 2]
        _label(canvas, region, steps, polygons, colours.shade(steps[0]), turn)
    if roof:
        dimension_edges(canvas, edges, k)
    else:
        # The short chords at the crown of an arc are no edges to dimension.
        dimension_edges(canvas, [(a, b) for a, b in edges if math.dist(a, b) > 1 or same(a[0], b[0])], k, 5)
    if suction_alone:
        value = signed(sheet, max(greatest, key=lambda step: step.number))
        note = sheet.text(f"structures.drawing.envelope.{'everywhere' if uniform else 'up_to'}", value=value)
        canvas.note([note], (canvas.width / 2, canvas.lowest), DOWN)
    return canvas.drawing(k.title(sheet, f"envelope.{surface}"))


def _room_on_wall(polygon: Sequence[Point]) -> Box:
    """A rectangle within a polygon that has upright sides, a level foot, and perhaps a sloping top."""
    xs, ys = zip(*polygon, strict=True)
    top = max(min(y for x, y in polygon if x == side) for side in (min(xs), max(xs)))
    return min(xs), top, max(xs), max(ys)


def _label(
    canvas: Canvas,
    region: Region,
    steps: Sequence[Step],
    polygons: Sequence[Sequence[Point]],
    shade: Shade,
    turn: int,
) -> None:
    """A region's name and these pressures on one of its parts or beside it, and its name on those apart."""
    room_in = convex.room if region.surface == "roof" else _room_on_wall
    # Parts that touch have a corner in common.
    rooms = dict(zip(map(room_in, polygons), map(set, convex.with_shared_corners(polygons)), strict=True))
    largest_first = sorted(rooms, key=lambda box: -round((box[2] - box[0]) * (box[3] - box[1]), 3))
    inside = (box for box in largest_first if canvas.inscribe(region.name, steps, box[:2], box[2:], shade))
    chosen = inscribed = next(inside, None)
    if not chosen:
        # Regions take their leaders from either end in turn, so that these do not crowd one corner.
        side = -1 if turn % 2 else 1
        chosen = min(rooms, key=lambda box: (round(box[1], 3), side * box[0]))
        if region.surface == "roof" and chosen[1] > 3 and min(box[0] for box in rooms) < chosen[1]:
            chosen = min(rooms, key=lambda box: (round(box[0], 3), side * box[1]))
        way = LEFT if chosen[0] < chosen[1] - 3 else UP
        spot = between(chosen[:2], chosen[2:])
        spot = (
            (min(spot[0], chosen[0] + 1.5), spot[1])
            if way == LEFT
            else (spot[0], min(spot[1], chosen[1] + 1.5))
        )
        canvas.note(wordings(canvas.sheet, region.name, steps)[-1], spot, way, dotted=True)
    named = rooms[chosen] if inscribed else set()
    for box in largest_first:
        if (
            box != chosen
            and not named & rooms[box]
            and canvas.inscribe(region.name, [], box[:2], box[2:], shade)
        ):
            named = named | rooms[box]
