"""The force of the wind on a building's windward and leeward walls, strip by strip and storey by storey."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.building.keys.building import Building
from reportgen.chapters.structures.building.pressures import Loaded, Loading
from reportgen.chapters.structures.building.roofs import Roof
from reportgen.chapters.structures.building.zones import Facing
from reportgen.chapters.structures.shared.decisions import decide_count
from reportgen.chapters.structures.shared.outline import Shape
from reportgen.chapters.structures.shared.wind import ReferenceHeight, reference_height
from reportgen.methods.circolare2019 import overall
from reportgen.methods.loads import statics
from reportgen.methods.loads.statics import STATICS
from reportgen.methods.ntc2018.actions import GLOBAL_PRESSURE
from reportgen.trace import Formula, Scope, Step
from reportgen.trace.residue import exceeds

_PARTS = {"wall": "z_b <= z_t", "both": "z_a < z_t < z_b", "head": "z_t <= z_a"}


class Floor(NamedTuple):
    """A floor, and the strip of wall that loads it: from half way down to half way up."""

    level: Step
    z_a: Step
    z_b: Step


def floors_of(scope: Scope, building: Building, shape: Shape, ground: Step) -> list[Floor]:
    """Record the floors from the ground to the roof, or none if the project gives no storeys."""
    if building.storeys:
        count = scope.input("storeys", building.storeys)
        because = [decide_count(scope, count)]
        levels = [
            scope.at(storey=n).apply(
                statics.equal_storey(n), because=because, height=shape.height, storeys=count
            )
            for n in range(1, building.storeys.value)
        ]
    elif building.floors:
        below_roof = (floor for floor in building.floors if exceeds(shape.height.number, floor.value))
        levels = [scope.at(storey=n).input("level", floor) for n, floor in enumerate(below_roof, 1)]
    else:
        return []
    levels = [ground, *levels, shape.height]
    between = [
        scope.at(storey=n).apply(statics.MID_STOREY, z_1=z_1, z_2=z_2)
        for n, (z_1, z_2) in enumerate(pairwise(levels))
    ]
    ends = pairwise([ground, *between, shape.h])
    return [Floor(level, z_a, z_b) for level, (z_a, z_b) in zip(levels, ends, strict=True)]


@dataclass(frozen=True)
class WallBand:
    """A stretch of wall of one shape, under one pressure."""

    strip: int
    """Its storey; or with no storeys, 1 and then 2 above z = b."""
    faces: str
    """``both``, or the only one of ``windward`` and ``leeward`` that reaches this high."""
    level: ReferenceHeight
    p_1: Step | None
    A: Step
    load: statics.Load


class _Strip(NamedTuple):
    scope: Scope
    number: int
    z_a: Step
    z_b: Step
    level: ReferenceHeight


def _strips(
    layout: Facing, loading: Loading, site: SiteWind, floors: Sequence[Floor], ground: Step
) -> Iterator[_Strip]:
    scope, b, h = layout.scope, layout.b, layout.shape.h
    if not floors:
        lower = loading.lower
        yield _Strip(scope.at(strip=1), 1, ground, b if lower else h, lower or loading.top)
        if lower:
            yield _Strip(scope.at(strip=2), 2, b, h, loading.top)
    for number, floor in enumerate(floors):
        here, level = scope.at(storey=number), loading.top
        if loading.lower and floor.z_b is not h:
            sizes = {"b": b, "level": floor.level, "z_a": floor.z_a, "z_b": floor.z_b}
            level = reference_height(here, site, overall.STOREY_STRIP, (), **sizes)
        yield _Strip(here, number, floor.z_a, floor.z_b, level)


def bands_of(
    layout: Facing,
    roof: Roof,
    loading: Loading,
    site: SiteWind,
    zones: Sequence[Loaded],
    floors: Sequence[Floor],
    ground: Step,
    tall: Step,
) -> list[WallBand]:
    """Record the force on each band, from the ground up.

    Above the eaves is the head: two gables, the high wall alone, or nothing.
    """
    shape = layout.shape
    known = {z.level.z_e.id: z.series[0].cases["pressure"] for z in zones if z.zone.face == "windward"}
    c_pe = next(iter(known.values())).c
    (p_3,) = (z.series[0].cases["suction"].p_e for z in zones if z.zone.face == "leeward")
    gables = bool(roof.gable(layout.theta, True))
    eaves = shape.h_0 if gables else shape.height
    high = [face for face in ("windward", "leeward") if layout.wall_top(face) is shape.h]
    bands = []
    for strip in _strips(layout, loading, site, floors, ground):
        parts, because = {"wall": (strip.z_a, strip.z_b)}, [tall]
        if not shape.level:
            split = strip.scope.choose("parts", _PARTS, STATICS, z_a=strip.z_a, z_b=strip.z_b, z_t=eaves)
            because.append(split)
            parts = {str(split.value): (strip.z_a, strip.z_b)}
            if split.value == "both":
                parts = {"wall": (strip.z_a, eaves), "head": (eaves, strip.z_b)}
        for part, (z_a, z_b) in parts.items():
            if part == "head" and not high:
                continue
            scope, faces = strip.scope.at(part=part), "both" if part == "wall" or gables else high[0]
            p_1 = None
            if faces != "leeward" and strip.level.z_e.id in known:
                p_1 = known[strip.level.z_e.id].p_e
            elif faces != "leeward":
                p_1 = strip.scope.apply(GLOBAL_PRESSURE, q_p=strip.level.q_p, c_pe=c_pe, c_d=loading.c_d)
            figure: Sequence[Formula] = statics.RECTANGLE
            if part == "head" and gables:
                figure = roof.gable(layout.theta, z_a is shape.h_0 and z_b is shape.h)
            *_, A, z_G = (scope.apply(f, because=because, z_a=z_a, z_b=z_b, h_0=shape.h_0) for f in figure)
            F = scope.apply(statics.WALL_FORCE[faces], p_1=p_1 or p_3, p_3=p_3, A=A)
            bands.append(
                WallBand(strip.number, faces, strip.level, p_1, A, statics.Load(scope, z_a, z_b, z_G, F))
            )
    return bands


class Storey(NamedTuple):
    """The force on one floor, and the shear under it."""

    F: Step
    V: Step
    """The shear just below its floor."""


def storeys_of(scope: Scope, count: int, bands: Sequence[WallBand], roof_drag: Step | None) -> list[Storey]:
    """The storeys from the ground up. The top one takes the roof's drag, so they add up to the base shear."""
    storeys: list[Storey] = []
    for number in reversed(range(count)):
        here, forces = scope.at(storey=number), [band.load.F for band in bands if band.strip == number]
        if roof_drag and not storeys:
            forces.append(roof_drag)
        F = here.total("F_i", forces)
        rule = statics.STOREY_SHEAR if storeys else statics.TOP_STOREY_SHEAR
        storeys.append(Storey(F, here.apply(rule, {"V_b": storeys[-1].V} if storeys else {}, F_i=F)))
    return storeys[::-1]
