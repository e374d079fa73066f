"""A roof as the parts that carry its global pressures: each zone within the walls, and each overhang."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from reportgen.chapters.structures.building.polygons import Interval
from reportgen.chapters.structures.building.pressures import Loaded
from reportgen.chapters.structures.building.zones import ZONE_NUMBERS, Face, Facing, pair_name
from reportgen.chapters.structures.shared.load_cases import Piece
from reportgen.chapters.structures.shared.outline import ALONG, Corner
from reportgen.methods.loads import applied, roof_geometry, statics
from reportgen.trace import Formula, Scope, Step
from reportgen.trace.residue import exceeds


@dataclass(frozen=True)
class RoofPart:
    """A part of the roof that takes one global pressure at a time."""

    zone: Loaded
    """The zone of its top."""
    under: Face | None
    """For an overhang, the wall whose pressure it has underneath."""
    geometry: Mapping[str, Step]
    """A_z and x_G unless it is upright; A_x and z_G if it slopes along the wind."""
    pieces: tuple[Piece, ...]
    bounds: Sequence[Step] = ()
    """The positions in X or Y at which it starts and ends, where the walls do not give them."""


class Stretch(NamedTuple):
    """A zone of full breadth, from the start of its first patch to the end of its last, within the walls."""

    zone: Loaded
    start: Step
    end: Step
    levels: Sequence[Step]
    """The heights at the two ends of each patch, downwind. Empty if the roof is level along the wind."""


def overhang_scope(layout: Facing, top: Loaded, under: Face) -> Scope:
    """Where the steps stand of the overhang that has this zone on top and this wall below."""
    return layout.scope.at(zone=pair_name(top.label, ZONE_NUMBERS[under]))


def extruded(section: Sequence[Corner], along: Interval) -> Iterator[Piece]:
    """The pieces of a roof between two values of Y, from its section in (X, Z) with X rising."""
    for (x_1, z_1), (x_2, z_2) in pairwise(section):
        size = math.hypot(x_2 - x_1, z_2 - z_1)
        corners = (x_1, along[0], z_1), (x_2, along[0], z_2), (x_2, along[1], z_2), (x_1, along[1], z_1)
        yield Piece(corners, ((z_2 - z_1) / size, 0, (x_1 - x_2) / size))


def _section(layout: Facing) -> list[Corner]:
    """The whole roof within the walls, under any parapet."""
    shape = layout.shape
    return [(x, shape.height.number if shape.level else z) for x, z in shape.profile(0, shape.width.number)]


def _slopes(section: Sequence[Corner]) -> list[Sequence[Corner]]:
    return [side for side in pairwise(section) if exceeds(side[1][0], side[0][0])]


def _sections(layout: Facing, stretch: Stretch) -> list[Sequence[Corner]]:
    """With the wind across the ridge, each patch of a stretch in (X, Z)."""
    levels = [z.number for z in stretch.levels] or [layout.shape.height.number] * 2
    found: list[Sequence[Corner]] = []
    for patch in stretch.zone.zone.patches:
        ends = [(layout.in_axes((u, 0))[0], z) for u, z in zip(patch.along, levels, strict=True)]
        first, last = ends[::-1] if layout.theta == 180 else ends
        size = layout.d.number
        inner = [
            c for c in _section(layout) if exceeds(size + c[0], size + first[0]) and exceeds(last[0], c[0])
        ]
        found.append([first, *inner, last])
    return found


def _geometry(scope: Scope, stretch: Stretch, b: Step, centre: Formula) -> dict[str, Step]:
    zone, found = stretch.zone.zone, {}
    count = len(zone.patches)
    plan, front = (
        roof_geometry.areas_of_slopes(count) if count > 1 else (statics.PLAN_AREA, statics.FRONT_AREA)
    )
    if zone.depth:
        because = [zone.depth] if count > 1 else []
        found["A_z"] = scope.apply(plan, b=b, l_zone=zone.depth, because=because)
        found["x_G"] = scope.apply(centre, l_zone=zone.depth, u_1=stretch.start, u_2=stretch.end)
    return found | _rise(scope, front, b, stretch.levels)


def _rise(scope: Scope, front: Formula, b: Step, levels: Sequence[Step]) -> dict[str, Step]:
    if not levels:
        return {}
    ends = dict(zip(("z_1", "z_2"), levels, strict=True))
    return {"A_x": scope.apply(front, ends, b=b), "z_G": scope.apply(statics.ROOF_CENTRE, ends)}


def _bounds(layout: Facing, stretch: Stretch) -> list[Step]:
    within = [u for u in (stretch.start, stretch.end) if u is not layout.origin and u is not layout.d]
    if layout.theta != 180:
        return within
    return [layout.scope.at(**u.at).apply(applied.FROM_THE_BACK, l_zone=u) for u in within]


def prism_parts(layout: Facing, stretches: Sequence[Stretch]) -> Iterator[RoofPart]:
    """Record the parts of a roof that has one section all along its length."""
    overhang, length = layout.overhang, layout.shape.length.number
    verges = []
    for stretch in stretches:
        zone, centre = stretch.zone, roof_geometry.CENTRE
        if not zone.zone.patches[1:] and (stretch.start is layout.origin or stretch.end is layout.d):
            centre = statics.UPWIND_CENTRE if stretch.start is layout.origin else statics.DOWNWIND_CENTRE
        along = layout.theta == ALONG
        sections = _slopes(_section(layout)) if along else _sections(layout, stretch)
        reach = (stretch.start.number, stretch.end.number) if along else (0, length)
        pieces = tuple(piece for section in sections for piece in extruded(section, reach))
        geometry = _geometry(layout.scope.at(zone=zone.zone.name), stretch, layout.b, centre)
        yield RoofPart(zone, None, geometry, pieces, bounds := _bounds(layout, stretch))
        if overhang and zone.zone.depth:
            if along:
                beside = (piece for section in _projections(layout) for piece in extruded(section, reach))
            else:
                beside = (p for ends in _beyond_the_ends(layout) for s in sections for p in extruded(s, ends))
            b = layout.scope.apply(roof_geometry.VERGES)
            geometry = _geometry(overhang_scope(layout, zone, "side"), stretch, b, centre)
            verges.append(RoofPart(zone, "side", geometry, tuple(beside), bounds))
    if overhang:
        slopes = [stretch for stretch in stretches if stretch.zone.zone.depth]
        yield _across_the_wind(layout, min(slopes, key=lambda one: one.start.number), "windward")
        yield from verges
        yield _across_the_wind(layout, max(slopes, key=lambda one: one.end.number), "leeward")


def _projections(layout: Facing) -> list[Sequence[Corner]]:
    """The sections of the overhangs beyond the front wall and beyond the back one."""
    assert layout.overhang
    section, (size, front, back) = _section(layout), layout.overhang[:3]
    return [
        [(-size.number, front.number), section[0]],
        [section[-1], (section[-1][0] + size.number, back.number)],
    ]


def _beyond_the_ends(layout: Facing) -> list[Interval]:
    length, size = layout.shape.length.number, layout.projection
    return [(-size, 0), (length, length + size)]


def _across_the_wind(layout: Facing, stretch: Stretch, under: Face) -> RoofPart:
    """The overhang beyond the windward or the leeward wall, with its two corners."""
    assert layout.overhang
    overhang, scope, last = layout.overhang, overhang_scope(layout, stretch.zone, under), under == "leeward"
    ends, levels = _beyond_the_ends(layout), list[Step]()
    if layout.theta == ALONG:
        sections, reach = [*_slopes(_section(layout)), *_projections(layout)], ends[last]
    else:
        back = last != (layout.theta == 180)
        sections, reach = [_projections(layout)[back]], (ends[0][0], ends[1][1])
        if stretch.levels:
            edge = overhang.back if back else overhang.front
            levels = [stretch.levels[1], edge] if last else [edge, stretch.levels[0]]
    geometry = {
        "A_z": scope.apply(statics.PLAN_AREA, b=layout.b_roof, l_zone=overhang.size),
        "x_G": scope.apply(roof_geometry.OVERHANG_CENTRE[under]),
        **_rise(scope, statics.FRONT_AREA, layout.b_roof, levels),
    }
    return RoofPart(stretch.zone, under, geometry, tuple(p for s in sections for p in extruded(s, reach)))
