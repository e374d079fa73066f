"""A canopy with its forces where they act: in plan and elevation, and in a picture for the summary."""

from functools import partial
from itertools import pairwise

from reportgen.chapters.structures.canopy.calculation import CanopyLoads
from reportgen.chapters.structures.canopy.forces import SlopeForce
from reportgen.chapters.structures.canopy.lean_to import LeanToLoads
from reportgen.chapters.structures.canopy.lean_to_drawing import lean_to_drawing
from reportgen.chapters.structures.shared.canvas import DASHED, GREY, LIGHT, Canvas
from reportgen.chapters.structures.shared.drawing_geometry import DOWN, LEFT, RIGHT, UP, outwards, shifted
from reportgen.chapters.structures.shared.drawing_layout import (
    Oblique,
    arrange,
    height_on,
    legend,
    plan_and_elevation,
    scale_within,
    summary_row,
)
from reportgen.chapters.structures.shared.drawing_values import ColourScale, with_unit
from reportgen.chapters.structures.shared.outline import ALONG, Corner
from reportgen.document import Drawing, Sheet
from reportgen.document.shapes import Point

BAYS = {None: "1", "first": "1", "second": "2", "others": "3"}


def canopy_drawing(sheet: Sheet, loads: CanopyLoads, theta: int) -> Drawing:
    """The plan with its mean pressures and the elevation with its forces, for one direction of the wind."""
    colours = ColourScale(force.p for force in _forces(loads, theta))
    views = plan_and_elevation(
        partial(_plan, sheet, loads, theta, colours),
        partial(_elevation, sheet, loads, theta),
        *_sizes(loads, theta),
    )
    return arrange(*views, legend(sheet, with_unit(sheet, colours.largest), "canopy"))


def summary_drawing(sheet: Sheet, loads: CanopyLoads | LeanToLoads) -> Drawing:
    """The canopy in an oblique view for each direction of the wind, with its forces where they act."""
    if isinstance(loads, LeanToLoads):
        return lean_to_drawing(sheet, loads)
    across = loads.roof.directions_across if loads.roof.has_high_edge else (0,)
    views = [partial(_oblique, sheet, loads, theta) for theta in (*across, ALONG)]
    key = "bay_forces" if loads.bays.value != 1 else "slope_forces" if loads.roof.ridges else "forces"
    return arrange(
        *summary_row(views),
        legend(sheet, sheet.text(f"structures.drawing.canopy.{key}"), sketch=True),
    )


def _sizes(loads: CanopyLoads, theta: int) -> tuple[float, float, float]:
    """All the bays together: across the wind, along it, and in height."""
    shape = loads.roof.shape
    length, width = shape.length.number, shape.width.number * loads.bays.number
    return (width, length, shape.h.number) if theta == ALONG else (length, width, shape.h.number)


def _forces(loads: CanopyLoads, theta: int) -> list[SlopeForce]:
    return [force for force in loads.forces if (force.theta == ALONG) == (theta == ALONG)]


def _points(loads: CanopyLoads, theta: int) -> tuple[list[float], float]:
    """Where the forces on the first bay act: from the windward edge, and above the ground."""
    case = next(case for case in loads.cases if case.theta == theta)
    return [x.number for x in case.x], case.z.number


def _section(loads: CanopyLoads, theta: int) -> list[Corner]:
    """The roof across all the bays, from the windward edge; or with the wind along them, from the low one."""
    shape, width = loads.roof.shape, loads.roof.shape.width.number
    first, *rest = shape.profile(0 if theta == ALONG else theta, width)
    return [first, *((n * width + u, z) for n in range(int(loads.bays.number)) for u, z in rest)]


def _heights(loads: CanopyLoads) -> dict[str, float]:
    eaves, h = loads.roof.shape.height.number, loads.roof.shape.h.number
    return ({"H": eaves} if eaves != h else {}) | {"h": h}


def _force(canvas: Canvas, loads: CanopyLoads, theta: int, at: Point, up: Point, labelled: bool) -> None:
    """The upward and the downward force on a slope of the first bay, as arrows from where they act."""
    forces = {force.sign: force.F for force in _forces(loads, theta) if BAYS[force.bay] == "1"}
    canvas.arrow(at, tip := shifted(at, up, 7), 1.0)
    canvas.arrow(at, shifted(at, up, -4.5), 1.0)
    if labelled:
        canvas.note([canvas.sheet.value(forces["up"]), ("+", *canvas.sheet.value(forces["down"]))], tip)
    canvas.dot(at, 0.7)


def _plan(sheet: Sheet, loads: CanopyLoads, theta: int, colours: ColourScale, *room: float) -> Drawing:
    (b, d, _), bays, width = _sizes(loads, theta), int(loads.bays.number), loads.roof.shape.width.number
    from_top, k = b > d, scale_within(max(b, d), min(b, d), *room)

    def place(u: float, y: float) -> Point:
        return (k.x * y, k.y * u) if from_top else (k.x * u, k.y * y)

    def across(start: float, end: float) -> tuple[Point, Point]:
        """The corners of a stretch of the width."""
        return (place(0, start), place(d, end)) if theta == ALONG else (place(start, 0), place(end, b))

    canvas, forces = Canvas(sheet, *place(d, b)), _forces(loads, theta)
    pressures = {BAYS[f.bay]: [other.p for other in forces if other.bay == f.bay] for f in forces}
    labels = ["1" if theta == ALONG else str(min(n, bays - 1 - n, 2) + 1) for n in range(bays)]
    for n, label in enumerate(labels):
        canvas.zone(*across(n * width, (n + 1) * width), colours.shade(*pressures[label]), 0.9)
        for share in loads.roof.ridges:
            canvas.ridge(*across((n + share) * width, (n + share) * width))
    if loads.roof.has_high_edge:
        high = width if theta == 0 else 0
        canvas.line(*across(high, high), pen=2.4)
    middles = [share * width for share in loads.roof.slope_middles]
    for u in _points(loads, theta)[0]:
        for y in middles if theta == ALONG else [b / 2]:
            canvas.dot(place(u, y), 0.7)
    for label, steps in pressures.items():
        # In the part of its bay that the points of application leave free.
        start, slope = labels.index(label) * width, width / len(middles)
        part = ((0.3 * d, 0), (d, slope)) if theta == ALONG else ((start, 0), (start + slope, 0.47 * b))
        name, way = label if len(pressures) > 1 else "", LEFT if from_top and theta != ALONG else UP
        canvas.tag(name, steps, place(*part[0]), place(*part[1]), colours.shade(*steps), way)
    canvas.beside(canvas.width + 3, [0, canvas.height], [min(b, d)])
    canvas.below(canvas.height + 3, [0, canvas.width], [max(b, d)])
    return canvas.drawing(k.title(sheet, "plan_with_wind", theta=theta), DOWN if from_top else RIGHT)


def _elevation(sheet: Sheet, loads: CanopyLoads, theta: int, *room: float) -> Drawing:
    shape, (_, d, h) = loads.roof.shape, _sizes(loads, theta)
    k, outline = (
        scale_within(d, h, *room),
        shape.profile(theta, d) if theta == ALONG else _section(loads, theta),
    )
    canvas = Canvas(sheet, k.x * d, k.y * h)

    def place(u: float, z: float) -> Point:
        return k.x * u, k.y * (h - z)

    canvas.line(*(place(*corner) for corner in outline), pen=1.4)
    # The posts only show which way is down: where they stand is not an input.
    for u, z in outline[:: 1 if theta == ALONG else len(loads.roof.slope_middles)]:
        canvas.line(place(u, z), place(u, 0), colour=GREY, dash=DASHED)
    if theta == ALONG and not shape.level:
        canvas.box(0, 0, *place(d, min(shape.height.number, shape.h_0.number)), None, 0.6)
    canvas.ground()
    points, z = _points(loads, theta)
    for u, (start, end) in zip(points, pairwise(outline), strict=False):
        _force(canvas, loads, theta, place(u, z), outwards(place(*start), place(*end)), u == points[-1])
    canvas.chain(canvas.below, canvas.lowest + 3, [0, *points, d], k.x, "")
    canvas.heights(_heights(loads), k.y)
    return canvas.drawing(k.title(sheet, "elevation"))


class _SteepOblique(Oblique):
    """An oblique view that recedes more steeply than any roof rises."""

    def __call__(self, u: float, y: float, z: float) -> Point:
        (x, down), (front, _) = super().__call__(u, y, z), super().__call__(u, 0, z)
        return front + 0.4 * (x - front), down


def _looks_edge_on(loads: CanopyLoads) -> bool:
    """Whether a slope is near the 30° at which an oblique view recedes, so that it would shrink to a line."""
    return abs(loads.roof.pitch.number) > 18


def _oblique(sheet: Sheet, loads: CanopyLoads, theta: int, *room: float) -> Drawing:
    """The canopy seen from one side and from above, with the wind from the left."""
    (b, d, h), section, along = _sizes(loads, theta), _section(loads, theta), theta == ALONG
    view = (_SteepOblique if not along and _looks_edge_on(loads) else Oblique)(d, b, h, *room)
    canvas = Canvas(sheet, *view(d, 0, 0))
    us, ys = ([0, d], [y for y, _ in section]) if along else ([u for u, _ in section], [0, b])

    def roof(u: float, y: float) -> Point:
        return view(u, y, height_on(section, y if along else u))

    canvas.line(view(d, 0, 0), view(d, b, 0), colour=GREY)
    slopes = len(loads.roof.slope_middles)
    for u, y in [*((u, 0.0) for u in us[:: 1 if along else slopes]), (d, b)]:
        canvas.line(roof(u, y), view(u, y, 0), colour=GREY, dash=DASHED)
    for far, near in pairwise(reversed(ys)):
        for u_1, u_2 in pairwise(us):
            canvas.polygon([roof(u_1, near), roof(u_1, far), roof(u_2, far), roof(u_2, near)], LIGHT, 0.6)
    canvas.line(*(roof(u, 0) for u in us), pen=1.4)
    canvas.ground()
    points, _ = _points(loads, theta)
    middles = (
        [share * loads.roof.shape.width.number for share in loads.roof.slope_middles] if along else [b / 2]
    )
    for u, (u_1, u_2) in zip(points, pairwise(us), strict=False):
        trail = [roof(u, y) for y in sorted([*middles, *(y for y in ys if y < middles[-1])])]
        canvas.line(view(u, 0, 0), *trail, dash=(0.6, 1.2), pen=0.5)
        for y in middles:
            up = outwards(roof(u_1, 0), roof(u_2, 0))
            _force(canvas, loads, theta, roof(u, y), up, (u, y) == (points[-1], middles[0]))
    canvas.chain(canvas.below, canvas.lowest + 3, [0, *points, d], view.scale.x, "d")
    canvas.receding(view(d, 0, 0), view(d, b, 0), b)
    if theta == 0:
        canvas.heights(_heights(loads), view.scale.y, LEFT)
    return canvas.drawing(sheet.text("structures.drawing.wind_at", theta=theta), RIGHT)
