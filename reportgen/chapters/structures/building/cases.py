"""A building's named load cases, and the loads that they put on one frame."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, product
from typing import NamedTuple

from reportgen.chapters.structures.building import faces
from reportgen.chapters.structures.building.centred_loads import (
    at_the_centre,
)
from reportgen.chapters.structures.building.direction import Direction
from reportgen.chapters.structures.building.faces import Side
from reportgen.chapters.structures.building.pressures import Inside
from reportgen.chapters.structures.building.resultants import LoadCase, LoadedPart
from reportgen.chapters.structures.building.roof_parts import extruded
from reportgen.chapters.structures.shared.load_cases import (
    WITH_THE_WIND,
    AppliedLoad,
    AxisSpan,
    NamedCase,
    Phrase,
    Piece,
    Resultant,
    Sense,
    case_name,
)
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.methods.loads import applied
from reportgen.methods.ntc2018.actions import NET_PRESSURE, WORST_COMBINATION
from reportgen.trace import Scope, Step
from reportgen.trace.residue import exceeds

_WALLS = {
    0: (Side.FRONT, Side.BACK, Side.NEAR_END, Side.FAR_END),
    180: (Side.BACK, Side.FRONT, Side.NEAR_END, Side.FAR_END),
    ALONG: (Side.NEAR_END, Side.FAR_END, Side.FRONT, Side.BACK),
}
"""For each direction of the wind: the windward wall, the leeward one, and the two at the sides."""


@dataclass(frozen=True)
class PortalFrame:
    """One case's loads on an inner frame, which spans the width and carries a strip `frame_spacing` wide."""

    case: NamedCase
    Y: AxisSpan
    """Where along the length a frame takes these loads. With the wind along it, a case has two such."""
    loads: Sequence[AppliedLoad]
    """In N/m, on pieces that are lines of the section at Y = 0; and any friction, in N at a point."""
    end_wall_friction: Step | None = None
    """What each end frame takes besides, with the wind across the length."""


class _Surface(NamedTuple):
    """A load before the internal pressure is taken from it."""

    load: AppliedLoad
    encloses: bool
    """A parapet or an overhang does not, and so takes no internal pressure."""


class WindwardBand(NamedTuple):
    """A stretch of the windward wall's height that has one peak pressure, and so one external pressure."""

    Z: AxisSpan
    q_p: Step
    p_e: Step


def windward_bands(direction: Direction) -> list[WindwardBand]:
    """The bands from the ground up. Neighbouring storeys with one reference height are one band."""
    bands: list[WindwardBand] = []
    for band in direction.bands:
        if band.p_1:
            foot = bands.pop().Z.start if bands and bands[-1].q_p.id == band.level.q_p.id else band.load.z_a
            bands.append(WindwardBand(AxisSpan(foot, band.load.z_b), band.level.q_p, band.p_1))
    return bands


def _walls(direction: Direction, origin: Step, sign: str) -> Iterator[_Surface]:
    shape = direction.layout.shape
    windward, leeward, *sides = _WALLS[direction.theta]
    p_e = {zone.zone.face: zone.series[0].acting(sign).p_e for zone in direction.overall}
    bands = [("windward", windward, *band.Z, band.p_e) for band in windward_bands(direction)]
    bands.append(("leeward", leeward, origin, faces.wall_top(shape, leeward), p_e["leeward"]))
    bands += [("side", side, origin, faces.wall_top(shape, side), p_e["side"]) for side in sides]
    for face, side, z_a, z_b, p in bands:
        offset = AxisSpan.at({Side.BACK: shape.width, Side.FAR_END: shape.length}.get(side, origin))
        plan = (
            (AxisSpan(origin, shape.width), offset)
            if side.is_end
            else (offset, AxisSpan(origin, shape.length))
        )
        parapet = shape.level and exceeds(z_b.number, shape.height.number)
        cut = parapet and exceeds(shape.height.number, z_a.number)
        for foot, top in pairwise([z_a, shape.height, z_b] if cut else [z_a, z_b]):
            encloses = not (parapet and top is z_b)
            on = Phrase(f"on.{face}" if encloses else f"on.{face}.parapet")
            pieces = faces.wall_pieces(shape, side, (foot.number, top.number))
            load = AppliedLoad(on, Sense.ONTO_SURFACE, p, (*plan, AxisSpan(foot, top)), pieces)
            yield _Surface(load, encloses)
    # With the wind along a sawtooth, its steep faces are further side walls.
    steep = [ends for ends in pairwise(shape.profile(0, shape.width.number)) if ends[0][0] == ends[1][0]]
    if steep and direction.theta == ALONG:
        pieces = tuple(piece for ends in steep for piece in extruded(ends, (0, shape.length.number)))
        extent = (
            AxisSpan(origin, shape.width),
            AxisSpan(origin, shape.length),
            AxisSpan(shape.height, shape.h),
        )
        load = AppliedLoad(Phrase("surface.steep"), Sense.ONTO_SURFACE, p_e["side"], extent, pieces)
        yield _Surface(load, True)


def _around(values: Sequence[float], places: Sequence[Step]) -> AxisSpan:
    """The tightest span between two of these places that holds the values."""
    size = max(abs(place.number) for place in places)
    below = [place for place in places if not exceeds(2 * size + place.number, 2 * size + min(values))]
    above = [place for place in places if not exceeds(2 * size + max(values), 2 * size + place.number)]
    return AxisSpan(max(below, key=lambda at: at.number), min(above, key=lambda at: at.number))


def roof_extent(direction: Direction, one: LoadedPart) -> tuple[AxisSpan, AxisSpan, AxisSpan]:
    """The box round a part of the roof, in X, Y and Z."""
    shape, overhang = direction.layout.shape, direction.layout.overhang
    plan = [direction.layout.origin, *one.part.bounds, *(overhang.bounds if overhang else ())]
    levels = [shape.height, shape.h_0, shape.h, *(overhang[1:4] if overhang else ())]
    xs, ys, zs = zip(*(corner for piece in one.part.pieces for corner in piece.corners), strict=True)
    return _around(xs, [shape.width, *plan]), _around(ys, [shape.length, *plan]), _around(zs, levels)


def _roof(direction: Direction, sign: str) -> Iterator[_Surface]:
    names = direction.roof.zoning.slope_names(direction.theta)
    for one in direction.roof_parts:
        zone, under = one.zone, one.part.under
        on = Phrase(f"surface.{names.get(zone.zone.name, zone.zone.name)}")
        if under:
            on = Phrase(f"on.overhang.{under}", {"zones": zone.label})
        p, extent = zone.series[0].acting(sign).p_e, roof_extent(direction, one)
        yield _Surface(AppliedLoad(on, Sense.ONTO_SURFACE, p, extent, one.part.pieces), not under)


def _extreme_insides(direction: Direction) -> Iterator[tuple[str, Inside]]:
    """The greatest and the least internal pressure. Every effect is linear in it, so no other can govern."""
    operands = {f"p_{number}": case.p_i for number, case in enumerate(direction.inside.values(), 1)}
    for end, pick in (("max", max), ("min", min)):
        name, case = pick(direction.inside.items(), key=lambda item: item[1].p_i.number)
        condition = f"p_i == {end}({', '.join(operands)})"
        scope = direction.layout.scope.at(inside=name)
        scope.decide("extreme_inside", True, condition, WORST_COMBINATION, (), p_i=case.p_i, **operands)
        yield name, case


def _resultants(direction: Direction, sign: str, case: LoadCase) -> dict[Resultant, Step]:
    """All but the uplift, which alone depends on the internal pressure."""
    layout, shape = direction.layout, direction.layout.shape
    scope = layout.scope.at(sign=sign)
    scope.let(base_shear=case.V, M=case.M, F_fr=direction.friction.F)
    force, moment = scope.work(*applied.WITH_FRICTION[direction.theta])
    if direction.theta != ALONG:
        return {"R_X": force, "M_Y": moment}
    if not case.F_y:
        return {"R_Y": force, "M_X": moment}
    heads = [band.load for band in direction.bands if band.load.scope.place["part"] == "head"]
    span = {"width": shape.span}
    torques = [h.scope.apply(applied.HALF_GABLE_TORQUE, span, z_a=h.z_a, z_b=h.z_b, F=h.F) for h in heads]
    torques += [
        scope.at(zone=part.zone.zone.name).apply(applied.SLOPE_TORQUE, span, M_r=part.M) for part in case.roof
    ]
    return {
        "R_X": case.F_y,
        "R_Y": force,
        "M_X": moment,
        "M_Y": scope.apply(applied.SIDE_MOMENT, F_y=case.F_y, height=shape.height),
        "M_Z": scope.total("M_Z", torques),
    }


def _cut(piece: Piece, y: float) -> Piece:
    """The line in which the plane of a frame at this Y cuts a piece, if it does, moved to Y = 0."""
    ends = []
    for a, b in pairwise((piece.corners[-1], *piece.corners)):
        if (a[1] < y) != (b[1] < y):
            x, _, z = (p + (q - p) * (y - a[1]) / (b[1] - a[1]) for p, q in zip(a, b, strict=True))
            ends.append((x, 0.0, z))
    return Piece(tuple(ends), piece.direction)


def _on_a_frame(scope: Scope, loads: Sequence[AppliedLoad], Y: AxisSpan) -> Iterator[AppliedLoad]:
    for load in loads:
        lines = (_cut(piece, (Y.start.number + Y.end.number) / 2) for piece in load.pieces)
        if pieces := tuple(line for line in lines if line.corners):
            w = scope.at(**load.value.at).apply(applied.FRAME_LOAD, p_net=load.value)
            X, reach, Z = load.extent
            start = max(reach.start, scope["origin"], key=lambda y: y.number)
            end = min(reach.end, scope["length"], key=lambda y: y.number)
            yield replace(load, value=w, extent=(X, AxisSpan(start, end), Z), pieces=pieces)


def _frames(scope: Scope, direction: Direction, case: NamedCase) -> list[PortalFrame]:
    origin, shape, friction = scope["origin"], direction.layout.shape, direction.friction
    framed, F_end, drag = direction.roof.framed, None, []
    if direction.theta != ALONG and friction.F.number:
        F = direction.layout.scope.apply(applied.FRAME_FRICTION, l_fr=friction.length)
        if not framed:
            F_end = direction.layout.scope.apply(applied.END_WALL_FRICTION, l_fr=friction.length)
        X, Z, sense = AxisSpan.at(scope["X_c"]), AxisSpan.at(shape.h), WITH_THE_WIND[direction.theta]
        force = AppliedLoad.along_axis(Phrase("on.friction"), sense, F, X, AxisSpan.at(origin), Z)
        drag.append(replace(force, extent=(X, framed or AxisSpan(origin, shape.length), Z)))
    within = (roof_extent(direction, one)[1] for one in direction.roof_parts if not one.pair)
    surfaces = [load for load in case.loads if load.sense is Sense.ONTO_SURFACE]
    frames = []
    for Y in [framed] if framed else dict.fromkeys(within):
        loads = list(_on_a_frame(scope, surfaces, Y))
        if framed:
            loads = [replace(load, extent=(load.extent[0], Y, load.extent[2])) for load in loads]
        frames.append(PortalFrame(case, Y, [*loads, *drag], F_end))
    return frames


def named_cases(scope: Scope, directions: Sequence[Direction]) -> tuple[list[NamedCase], list[PortalFrame]]:
    """Record a case for each direction, sign of the roof and extreme of the internal pressure.

    There are frames only if the scope knows a `frame_spacing`.
    """
    origin, (X_c, Y_c) = scope["origin"], scope.work(applied.MID_WIDTH, applied.MID_LENGTH)
    cases, frames = list[NamedCase](), list[PortalFrame]()
    for direction in directions:
        theta, shape, F_fr = direction.theta, direction.layout.shape, direction.friction.F
        friction = at_the_centre(scope, Phrase("on.friction"), WITH_THE_WIND[theta], F_fr, shape.h)
        for (sign, roof), (name, inside) in product(direction.cases.items(), _extreme_insides(direction)):
            surfaces = [*_walls(direction, origin, sign), *_roof(direction, sign)]
            loads = []
            for load, encloses in surfaces:
                here = scope.at(**load.value.at, inside=name)
                p = here.apply(NET_PRESSURE, p_e=load.value, p_i=inside.p_i) if encloses else load.value
                loads.append(replace(load, value=p))
            words = [Phrase(f"at.case.{sign}")] if len(direction.cases) > 1 else []
            case = NamedCase(
                name=case_name(cases),
                theta=theta,
                description=[*words, Phrase(f"case.inside.{name}", {"c_pi": inside.c_pi})],
                loads=[*loads, friction] if F_fr.number else loads,
                centre=(X_c.number, Y_c.number, 0),
                resultants=_resultants(direction, sign, roof) | {"R_Z": roof.U[name]},
                symmetry=direction.symmetry,
            )
            cases.append(case)
            if "frame_spacing" in scope:
                frames += _frames(scope, direction, case)
    return cases, frames
