"""A roof in the views of one direction of the wind, whatever its form."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from reportgen.chapters.structures.building import polygons
from reportgen.chapters.structures.building.direction import Direction
from reportgen.chapters.structures.building.pressures import Loaded
from reportgen.chapters.structures.shared.canvas import Canvas
from reportgen.chapters.structures.shared.drawing_geometry import UP, outwards, shifted
from reportgen.chapters.structures.shared.drawing_layout import Oblique
from reportgen.chapters.structures.shared.drawing_values import ColourScale, wordings
from reportgen.chapters.structures.shared.load_cases import Vector
from reportgen.chapters.structures.shared.outline import ALONG, Shape
from reportgen.document.shapes import Point
from reportgen.trace import Step


def is_tower(shape: Shape) -> bool:
    """Whether a building is so tall for its plan that its walls are drawn tall and narrow."""
    return shape.h.number > 1.5 * max(shape.length.number, shape.width.number)


def pressures_on(zone: Loaded) -> list[Step]:
    """A zone's external pressure of each sign: on 10 m² if it is local."""
    return [case.p_e for case in zone.series[0].cases.values()]


class RoofFacet(NamedTuple):
    """A plane piece of a roof, with corners (u, y, z): downwind, away from the viewer, and upwards."""

    zone: Loaded
    corners: Sequence[Vector]
    overhangs: bool

    @property
    def centre(self) -> Vector:
        """The mean of its corners."""
        u, y, z = (round(sum(axis) / len(axis), 6) for axis in zip(*self.corners, strict=True))
        return u, y, z


def _facets(direction: Direction) -> Iterator[RoofFacet]:
    """Every piece of the roof. With the wind along the ridge, the front wall is the nearest."""
    theta, shape = direction.theta, direction.layout.shape
    # The top of a parapet stands for the roof behind it.
    lift = shape.h.number - shape.height.number if shape.level else 0
    for part, _ in direction.roof_parts:
        for piece in part.pieces:
            turned = (
                (y, x, z + lift) if theta == ALONG else (shape.width.number - x if theta else x, y, z + lift)
                for x, y, z in piece.corners
            )
            yield RoofFacet(part.zone, list(turned), bool(part.under))


def roof_from_the_side(
    canvas: Canvas, direction: Direction, place: Callable[[float, float], Point], fill: str | None
) -> None:
    """What shows of the roof in a side elevation, beyond the outline of the wall."""
    seen = [(facet, [place(u, z) for u, _, z in facet.corners]) for facet in _facets(direction)]
    if any(polygons.hull(corners) for _, corners in seen):
        canvas.polygon(polygons.hull(corner for _, corners in seen for corner in corners), fill)
        return
    for facet, corners in seen:
        if facet.overhangs:
            canvas.line(min(corners), max(corners), pen=0.9)


def paint_roof(canvas: Canvas, direction: Direction, view: Oblique, colours: ColourScale, near: bool) -> None:
    """The roof in an oblique view: either the `near` overhangs, which hide the walls, or all the rest."""
    every, d = list(_facets(direction)), direction.layout.d.number
    # The far pieces are painted first, so that the near ones hide them.
    for facet in sorted(every, key=lambda facet: (-facet.centre[1], facet.centre[0])):
        if near == (facet.centre[0] > d or facet.centre[1] < 0):
            corners = [view(*corner) for corner in facet.corners]
            canvas.area(corners, colours.shade(*pressures_on(facet.zone)), 0.6 if len(every) < 14 else 0.25)


def label_roof(canvas: Canvas, direction: Direction, view: Oblique) -> None:
    """An arrow on each global zone of the roof in an oblique view, with its pressures."""
    by_zone: dict[str, list[RoofFacet]] = {}
    for facet in (facet for facet in _facets(direction) if not facet.overhangs):
        by_zone.setdefault(facet.zone.label, []).append(facet)
    along, narrow = direction.theta == ALONG, len(direction.layout.shape.directions) > 2 or len(by_zone) > 3
    for n, own in enumerate(by_zone.values()):
        nearest = min(facet.centre[1] for facet in own)
        own = [facet for facet in own if facet.centre[1] == nearest]
        facet, steps = own[len(own) // 2], pressures_on(own[0].zone)
        (u, y, z), (start, *_, end) = facet.centre, sorted(facet.corners)
        y_1, y_2 = polygons.extent(((corner[1], 0) for corner in facet.corners), 0)
        way = UP
        if not polygons.hull((corner[0], corner[2]) for corner in facet.corners):
            # It is edge-on from the side. An upright face looks the way that the slopes do not.
            if start[0] == end[0] and direction.theta == 0:
                start, end = end, start
            way = outwards(view(start[0], 0, start[2]), view(end[0], 0, end[2]))
            if len(facet.corners) == 4 and len({corner[1] for corner in facet.corners}) == 2:
                # A slope that rises more steeply than the view recedes is hidden, but for its front edge.
                y = y_1 if way[0] < -0.45 else y_1 + (y_2 - y_1) * (0.7 if n % 2 else 0.35)
        foot = view(u, y, z)
        tip, signs = shifted(foot, way, 5.5), {step.number > 0 for step in steps}
        canvas.arrow(*((foot, tip) if False in signs else (tip, foot)), 0.7, both=len(signs) > 1)
        lines = wordings(canvas.sheet, facet.zone.label, steps)[-1 if narrow else 0]
        canvas.note(lines, tip, UP if n or along else (-0.8, -0.6))
