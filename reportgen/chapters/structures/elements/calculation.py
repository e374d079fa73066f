"""Areas with given coefficients: their forces, the force at each level, and the sums down to the foot."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.elements.keys import Elements
from reportgen.chapters.structures.shared.dynamics import DynamicFactor, given_factor
from reportgen.chapters.structures.shared.elements.calculation import ElementLoad, element_loads
from reportgen.chapters.structures.shared.elements.cases import applied_loads
from reportgen.chapters.structures.shared.elements.levels import AT_THE_BASE, LevelSums, sum_at_level
from reportgen.chapters.structures.shared.load_cases import (
    AxisSpan,
    NamedCase,
    Phrase,
    Sense,
    Symmetry,
    case_name,
)
from reportgen.chapters.structures.shared.scopes import with_symbols
from reportgen.methods.loads import applied, elements, statics
from reportgen.trace import Scope, Step
from reportgen.trace.residue import exceeds


class LevelForce(NamedTuple):
    """The force that one level takes from its band. It is None if no area lies there."""

    z: Step
    band: AxisSpan
    parts: list[Step]
    F: Step | None


@dataclass(frozen=True)
class ElementsLoads:
    """The areas, their sums at each level, and the force at each level that the project names."""

    factor: DynamicFactor
    h: Step
    sums: LevelSums
    level_forces: list[LevelForce]
    """From the foot up, or none if the project names no level."""
    named_cases: list[NamedCase]

    def headline(self) -> list[Step]:
        """The base shear, the base moment and any torque."""
        return list(self.sums.resultants.values())


def _level_force(scope: Scope, z: Step, band: AxisSpan, loads: Sequence[ElementLoad]) -> LevelForce:
    parts = {}
    for load in loads:
        here = scope.at({"z_a": band.start, "z_b": band.end}, load.steps, element=load.number)
        within = here.choose(
            "within", elements.SPREAD_WITHIN if load.f else elements.POINT_WITHIN, statics.STATICS
        )
        if within.value:
            part = here.apply(elements.BAND_FORCE if load.f else elements.WHOLE_FORCE, because=[within])
            parts[str(load.number)] = part
    F = scope.total("F_level", list(parts.values()), list(parts)) if parts else None
    return LevelForce(z, band, list(parts.values()), F)


def _level_forces(
    scope: Scope, levels: list[Step], h: Step, loads: Sequence[ElementLoad]
) -> list[LevelForce]:
    """Each level's band reaches half-way to its neighbours, and the highest takes all that is above it."""
    joints = [
        scope.at(level=number).apply(statics.MID_STOREY, z_1=lower, z_2=upper)
        for number, (lower, upper) in enumerate(pairwise(levels))
    ]
    top = scope.at(level=len(joints)).greatest("boundary", [levels[-1], h])
    bands = pairwise([levels[0], *joints, top])
    return [
        _level_force(scope.at(level=number), z, AxisSpan(*band), loads)
        for number, (z, band) in enumerate(zip(levels, bands, strict=True))
    ]


def calculate(scope: Scope, site: SiteWind, structure: Elements) -> ElementsLoads:
    """Record the force on each area, and the sums at the given levels or else at the ends of areas."""
    scope = with_symbols(scope, elements.SYMBOLS)
    factor = given_factor(scope, structure)
    loads = element_loads(scope, site, structure.elements, factor.c_d)
    h, foot = scope.greatest("h", [load.span.end for load in loads]), scope.apply(statics.GROUND)
    given = [scope.at(level=number).input("level", z) for number, z in enumerate(structure.levels, 1)]
    ends = {z.number: z for load in loads for z in load.span if z.number}
    levels = [sum_at_level(scope, foot, loads, names=AT_THE_BASE)]
    for number, z in enumerate(given or [ends[z] for z in sorted(ends)], 1):
        if exceeds(h.number, z.number):
            levels.append(sum_at_level(scope.at(level=number), z, loads))
    sums = LevelSums(levels, loads)
    case = NamedCase(
        name=case_name([]),
        theta=0,
        description=[Phrase("case.elements")],
        loads=list(applied_loads(loads, scope.apply(applied.ORIGIN), about=Sense.PLUS_Z)),
        centre=(0, 0, 0),
        resultants=sums.resultants,
        symmetry=Symmetry.NONE,
    )
    return ElementsLoads(
        factor, h, sums, _level_forces(scope, [foot, *given], h, loads) if given else [], [case]
    )
