"""The envelope for cladding and fixings: the worst local pressures at each place, from any direction."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise, product
from typing import Literal, NamedTuple

from reportgen.chapters.structures.building import faces, polygons
from reportgen.chapters.structures.building.direction import Direction
from reportgen.chapters.structures.building.faces import Side
from reportgen.chapters.structures.building.overhangs import ZonePair
from reportgen.chapters.structures.building.polygons import Interval, Outline
from reportgen.chapters.structures.building.pressures import Loaded
from reportgen.chapters.structures.building.roofs import Roof
from reportgen.chapters.structures.shared.outline import ALONG, Corner, Shape
from reportgen.trace import Scope, Step
from reportgen.trace.residue import exceeds, same

Surface = Literal["roof", "long", "front", "back", "end"]
"""``long`` is both the front and the back wall, where they are alike. ``end`` is always both ends."""
_SIDES: dict[Surface, Side] = {
    "long": Side.FRONT,
    "front": Side.FRONT,
    "back": Side.BACK,
    "end": Side.NEAR_END,
}
_Box = tuple[Interval, Interval]


class WorstPressures(NamedTuple):
    """The greatest and the least net pressure on one loaded area."""

    p_max: Step
    p_min: Step


@dataclass(frozen=True)
class Region:
    """All the parts of one surface that have the same worst pressures."""

    name: str
    surface: Surface
    polygons: Sequence[Outline]
    """Convex, and together the whole region. Corners are (X, Y) on the roof, (X, Z) on an end wall, and
    (Y, Z) on the other walls. X runs across the width from the front wall, and Y along the length."""
    series: Sequence[WorstPressures]
    """For 10 m², 1 m² and each further loaded area."""
    governing: Sequence[tuple[int, Loaded]]
    """The direction and the local zone that give its least pressure on 10 m², and those on 1 m²."""
    zones: Sequence[Loaded]
    """The local zones that cover any of it, from all the directions."""


class _Cover(NamedTuple):
    theta: int
    zone: Loaded
    box: _Box
    slanted: Sequence[tuple[Corner, Corner]]
    """Within its box, it covers all that lies to the left of these sides."""


def _cover(theta: int, zone: Loaded, outline: Outline) -> _Cover:
    box = polygons.extent(outline, 0), polygons.extent(outline, 1)
    return _Cover(theta, zone, box, polygons.slanted_sides(outline))


def _flipped(interval: Interval, size: float) -> Interval:
    return size - interval[1], size - interval[0]


def _within_the_walls(direction: Direction, zone: Loaded) -> list[Outline]:
    walls = polygons.rectangle((0, direction.layout.d.number), (0, direction.layout.b.number))
    return list(filter(None, (polygons.common(patch.corners, walls) for patch in zone.zone.reach)))


def is_enclosing(direction: Direction, zone: Loaded) -> bool:
    """Whether a local zone has the building's inside behind it, and so is not all on an overhang."""
    return zone.zone.face != "roof" or bool(_within_the_walls(direction, zone))


def _roof_covers(direction: Direction) -> Iterator[_Cover]:
    layout, shape = direction.layout, direction.layout.shape
    width, length = shape.width.number, shape.length.number
    for zone in direction.local:
        for outline in _within_the_walls(direction, zone) if zone.zone.face == "roof" else ():
            corners = [layout.in_axes(corner) for corner in outline]
            for flip_x, flip_y in product(
                (False, True)[: 1 if 180 in shape.directions else 2], (False, True)
            ):
                image = tuple((width - x if flip_x else x, length - y if flip_y else y) for x, y in corners)
                yield _cover(direction.theta, zone, image)


def _is_reached(surface: Surface, theta: int, face: str) -> bool:
    """Whether the wind from this direction, or from any that it stands for, makes a wall this face."""
    if (surface == "end") != (theta == ALONG):
        return face == "side"
    facing = (face == "windward") == ((surface == "front") == (theta == 0))
    return face in ("windward", "leeward") and (surface in ("long", "end") or facing)


def _walls_of(shape: Shape) -> list[Surface]:
    return ["front", "back", "end"] if 180 in shape.directions else ["long", "end"]


def _wall_covers(direction: Direction, surface: Surface) -> Iterator[_Cover]:
    shape, theta, b = direction.layout.shape, direction.theta, direction.layout.b.number
    size, h = (shape.width if surface == "end" else shape.length).number, shape.h.number
    for zone in (zone for zone in direction.local if _is_reached(surface, theta, zone.zone.face)):
        if zone.zone.face == "side":
            along = zone.zone.patches[0].along
            images = [along, _flipped(along, size)]
            if theta != ALONG and 180 in shape.directions:
                images = [images[theta == 180]]
            yield from (_cover(theta, zone, polygons.rectangle(image, (0, h))) for image in images)
        else:
            upper = zone.zone.face == "windward" and direction.lower
            heights = (0, b) if zone.lower else (b if upper else 0, h)
            yield _cover(theta, zone, polygons.rectangle((0, size), heights))


def _stretches(covers: Sequence[_Cover], axis: int) -> list[Interval]:
    ends = sorted(end for cover in covers for end in cover.box[axis])
    return list(pairwise([ends[0], *(b for a, b in pairwise(ends) if exceeds(b + ends[-1], a + ends[-1]))]))


def _boxes(covers: Sequence[_Cover]) -> Iterator[tuple[_Box, list[_Cover]]]:
    """Each rectangle between the edges of the covers' boxes, with the covers whose boxes hold it."""

    def across(among: Sequence[_Cover], axis: int, stretch: Interval) -> list[_Cover]:
        middle = sum(stretch) / 2
        return [cover for cover in among if cover.box[axis][0] < middle < cover.box[axis][1]]

    seconds = _stretches(covers, 1)
    for first in _stretches(covers, 0):
        strip = across(covers, 0, first)
        yield from (((first, second), across(strip, 1, second)) for second in seconds)


def _joined(boxes: Sequence[_Box]) -> list[_Box]:
    """The same ground in fewer rectangles: neighbours are joined along one axis, and then the other."""
    for _ in range(2):
        joined: list[_Box] = []
        for common, row in groupby(sorted(boxes), key=lambda box: box[0]):
            runs: list[Interval] = []
            for _, (start, end) in row:
                runs.append((runs.pop()[0] if runs and runs[-1][1] == start else start, end))
            joined += [(run, common) for run in runs]
        boxes = joined
    return list(boxes)


def _polygons(shape: Shape, surface: Surface, box: _Box) -> list[Outline]:
    if surface == "roof":
        return [polygons.rectangle(*box)]
    outlines = faces.wall_outlines(shape, _SIDES[surface])
    return list(filter(None, (faces.clipped(faces.clipped(one, 0, box[0]), 1, box[1]) for one in outlines)))


def _split(cell: Outline, covers: Sequence[_Cover]) -> list[Outline]:
    """A rectangle cut along those edges of the covers that run neither along nor across it."""
    cells = [cell]
    for a, b in dict.fromkeys((min(side), max(side)) for cover in covers for side in cover.slanted):
        offsets = [polygons.offset(corner, a, b) for corner in cell]
        if min(offsets) < 0 < max(offsets):
            halves = (polygons.left_of(one, *ends) for one in cells for ends in ((a, b), (b, a)))
            cells = list(filter(None, halves))
    return cells


@dataclass
class _Cells:
    """The places of one surface that have the same worst pressures, and the zones that lie over them."""

    boxes: list[_Box] = field(default_factory=list)
    others: list[Outline] = field(default_factory=list)
    covers: list[_Cover] = field(default_factory=list)


def _alike(roof: Roof, surface: Surface, covers: Sequence[_Cover]) -> Iterator[_Cells]:
    """The cells between all the zones' edges, gathered by their worst pressures, greatest suction first."""
    groups: dict[tuple[float, ...], _Cells] = {}
    shape, by_suction = roof.shape, roof.many_zones and surface == "roof"
    for box, near in _boxes(covers):
        cells = _split(polygons.rectangle(*box), near) if _polygons(shape, surface, box) else []
        for cell in cells:
            middle = polygons.middle(cell)
            over = [c for c in near if all(polygons.offset(middle, *side) >= 0 for side in c.slanted)]
            by_area = list(zip(*(cover.zone.series for cover in over), strict=True))
            least = [min(series.p_min.number for series in area) for area in by_area]
            greatest = [-max(series.p_max.number for series in area) for area in by_area]
            group = groups.setdefault((least[1], *least, *([] if by_suction else greatest)), _Cells())
            group.covers += over
            if cells[1:]:
                group.others.append(cell)
            else:
                group.boxes.append(box)
    return (groups[key] for key in sorted(groups))


def _worst(scope: Scope, zones: Iterable[Loaded]) -> list[WorstPressures]:
    """Record the extremes on each loaded area. Those on 10 m² count for the other areas too.

    A smaller area has the greater suction, which lessens a net pressure that acts the other way. But some
    part of a large element always carries as much as the whole does on average.
    """
    series: list[WorstPressures] = []
    for area in zip(*(zone.series for zone in zones), strict=True):
        here = scope.at(**area[0].size)
        candidates = [*series[:1], *(WorstPressures(one.p_max, one.p_min) for one in area)]
        p_max = here.greatest("p_env_max", [one.p_max for one in candidates])
        series.append(WorstPressures(p_max, here.least("p_env_min", [one.p_min for one in candidates])))
    return series


def ten_square_metres_govern(series: Sequence[WorstPressures]) -> bool:
    """Whether a smaller loaded area takes a pressure from 10 m², since its own are milder."""
    large, *others = series
    return any(
        not any(same(own.number, step.number) for own in step.uses.values() if own is not on_ten)
        for other in others
        for step, on_ten in zip(other, large, strict=True)
    )


def _greatest_suction(covers: Sequence[_Cover], area: int) -> tuple[int, Loaded]:
    worst = min(covers, key=lambda cover: cover.zone.series[area].p_min.number)
    return worst.theta, worst.zone


def envelope(scope: Scope, directions: Sequence[Direction]) -> list[Region]:
    """Record the worst net pressures of each region: those of the roof first, and then of the walls."""
    shape, regions = directions[0].layout.shape, list[Region]()
    roof = [cover for direction in directions for cover in _roof_covers(direction)]
    surfaces: dict[Surface, list[_Cover]] = {"roof": roof} if roof else {}
    surfaces |= {wall: [c for d in directions for c in _wall_covers(d, wall)] for wall in _walls_of(shape)}
    for surface, covers in surfaces.items():
        for cells in _alike(directions[0].roof, surface, covers):
            name, zones = f"R{len(regions) + 1}", {(c.theta, c.zone.label): c.zone for c in cells.covers}
            worst = [_greatest_suction(cells.covers, area) for area in (0, 1)]
            outlines = [one for box in _joined(cells.boxes) for one in _polygons(shape, surface, box)]
            if cells.others:
                outlines = polygons.merged([*outlines, *cells.others])
            series = _worst(scope.at(region=name), zones.values())
            regions.append(Region(name, surface, outlines, series, worst, [*zones.values()]))
    return regions


class OverhangEdge(NamedTuple):
    """The overhang beyond one wall, or beyond two that are alike, from corner to corner."""

    name: str
    wall: Surface
    series: Sequence[WorstPressures]
    pairs: Sequence[tuple[int, ZonePair]]
    """Each direction of the wind, with each pair of zones that it puts there."""


class OverhangEnvelope(NamedTuple):
    """The worst net local pressures on the overhangs, from any direction."""

    edges: Sequence[OverhangEdge]
    series: Sequence[WorstPressures]
    """Over all the edges."""


def overhang_envelope(scope: Scope, directions: Sequence[Direction]) -> OverhangEnvelope:
    """Record the worst net pressures on the overhang beyond each wall that differs, and on all of them."""
    every, edges = [(d.theta, pair) for d in directions for pair in d.overhangs], []
    for number, wall in enumerate(_walls_of(directions[0].layout.shape), 1):
        pairs = [(theta, pair) for theta, pair in every if _is_reached(wall, theta, pair.wall.zone.face)]
        name = f"S{number}"
        edges.append(
            OverhangEdge(name, wall, _worst(scope.at(region=name), (p.net for _, p in pairs)), pairs)
        )
    return OverhangEnvelope(edges, _worst(scope.at(part="overhang"), (pair.net for _, pair in every)))
