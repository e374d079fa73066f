"""Shear, moment and torque at each level, from given areas and from a shaft's own loads."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.chapters.structures.shared.elements.calculation import ElementLoad
from reportgen.chapters.structures.shared.load_cases import Resultant
from reportgen.methods.loads import elements, statics
from reportgen.trace import Scope, Step
from reportgen.trace.scope import Named

AT_THE_BASE = ("base_shear", "M", "M_t")
_HIGHER_UP = tuple(elements.SYMBOLS[name] for name in ("V_sum", "M_sum", "T_sum"))


class LevelShare(NamedTuple):
    """What one area, or the part of it above a level, adds at that level."""

    number: int
    F: Step
    M: Step
    T: Step | None


class LevelSum(NamedTuple):
    """The forces just above one level. The torque is None if no area above it has an offset."""

    z: Step
    V: Step
    M: Step
    M_t: Step | None
    shaft: statics.InternalForces | None
    """The part of V and M that is the shaft's own."""
    shares: list[LevelShare]


@dataclass(frozen=True)
class LevelSums:
    """The forces at each level from the foot up, and the loads that they come from."""

    levels: list[LevelSum]
    elements: Sequence[ElementLoad]
    stretches: Sequence[statics.Load] = ()

    @property
    def base(self) -> LevelSum:
        """The base shear, the overturning moment and the torque."""
        return self.levels[0]

    @property
    def resultants(self) -> dict[Resultant, Step]:
        """Those of a named case with the wind towards +X."""
        torque: dict[Resultant, Step] = {"M_Z": self.base.M_t} if self.base.M_t else {}
        return {"R_X": self.base.V, "M_Y": self.base.M, **torque}


def _share(scope: Scope, z: Step, load: ElementLoad) -> LevelShare | None:
    """What an area adds at the level z, unless it is all below."""
    here = scope.at({"level": z, "z_G": load.z_G}, load.steps, element=load.number)
    positions = elements.SPREAD_POSITIONS if load.f else elements.POINT_POSITIONS
    position = here.choose(elements.SYMBOLS["position"], positions, statics.STATICS)
    if position.value == "below":
        return None
    if position.value == "above":
        M = here.apply(elements.MOMENT, because=[position])
        return LevelShare(load.number, load.F, M, load.steps.get("T"))
    F = here.apply(elements.CUT_FORCE, because=[position])
    T = here.apply(elements.TORQUE, F=F) if "offset" in load.steps else None
    return LevelShare(load.number, F, here.apply(elements.CUT_MOMENT), T)


def sum_at_level(
    scope: Scope,
    z: Step,
    loads: Sequence[ElementLoad],
    shaft: statics.InternalForces | None = None,
    names: Sequence[Named] = _HIGHER_UP,
) -> LevelSum:
    """Record the forces at the level z, which has the shaft or some area above it.

    `scope` has the level's coordinates. `names` are those of the shear, the moment and the torque.
    """
    shares = [share for load in loads if (share := _share(scope, z, load))]
    columns: list[dict[int, Step]] = [
        ({0: shaft.V} if shaft else {}) | {share.number: share.F for share in shares},
        ({0: shaft.M} if shaft else {}) | {share.number: share.M for share in shares},
        {share.number: share.T for share in shares if share.T},
    ]
    V, M, M_t = (
        scope.total(name, list(terms.values()), list(map(str, terms))) if terms else None
        for name, terms in zip(names, columns, strict=True)
    )
    assert V and M
    return LevelSum(z, V, M, M_t, shaft, shares)


def sum_on_shaft(
    scope: Scope,
    loads: Sequence[ElementLoad],
    stretches: Sequence[statics.Load],
    sections: Sequence[statics.InternalForces],
) -> LevelSums:
    """Add the areas to a shaft's own `sections`, at the foot of each of its `stretches`."""
    levels = [sum_at_level(scope, stretches[0].z_a, loads, sections[0], AT_THE_BASE)]
    for stretch, own in zip(stretches[1:], sections[1:], strict=True):
        levels.append(
            sum_at_level(stretch.scope, stretch.z_a, loads, own)
            if loads
            else LevelSum(stretch.z_a, own.V, own.M, None, own, [])
        )
    return LevelSums(levels, loads, stretches)
