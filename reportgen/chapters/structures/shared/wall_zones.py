"""The loads along a wall, a parapet or a balustrade: by zone if it is solid, and uniform if it is open.

Each function takes a scope that knows the wall's `length`, `height` and `q_p`.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from reportgen.chapters.structures.shared.decisions import decide_extent
from reportgen.chapters.structures.shared.load_cases import (
    AXES,
    AppliedLoad,
    AxisSpan,
    NamedCase,
    Phrase,
    Piece,
    Resultant,
    Sense,
    Symmetry,
    case_name,
)
from reportgen.methods.circolare2019.lattices import PLANE_COEFFICIENT
from reportgen.methods.en1991 import parapets, walls
from reportgen.methods.loads import applied
from reportgen.trace import Formula, Scope, Step

ZoneCoefficients = Callable[[Scope, str, Sequence[Step]], dict[str, Step]]
"""Records a zone's coefficients, from its scope, its name and the decisions on which it rests."""


@dataclass(frozen=True)
class WallZone:
    """A stretch of wall, with its net pressure p, its shear v and moment m per metre, and its force F."""

    name: str | None
    """None if one load holds over the whole length."""
    length: Step
    coefficients: dict[str, Step]
    """In the order of their working. The pressure uses the one under ``c_net``."""
    p: Step
    v: Step
    m: Step
    F: Step
    p_solid: Step | None = None
    """The pressure on the solid parts of an open wall, whose p is spread over the whole outline."""


def _at_the_foot(scope: Scope, length: Step) -> tuple[Step, Step, Step]:
    v, m = scope.work(walls.LINE_SHEAR, walls.LINE_MOMENT)
    return v, m, scope.apply(walls.ZONE_FORCE, l_zone=length)


def zoned_loads(scope: Scope, coefficients: ZoneCoefficients, pressure: Formula) -> list[WallZone]:
    """Record the loads on each zone that the wall is long enough to have, from its windward end."""
    zones = []
    for name, rule in walls.ZONE_LENGTHS.items():
        here = scope.at(zone=name)
        length = here.apply(rule)
        if (exists := decide_extent(here, length)).value:
            c = coefficients(here, name, [exists])
            p = here.apply(pressure, c_net=c["c_net"])
            zones.append(WallZone(name, length, c, p, *_at_the_foot(here, length)))
    return zones


def uniform_loads(scope: Scope, c: Step, pressure: Formula) -> list[WallZone]:
    """Record the loads of one coefficient on the whole outline."""
    p, length = scope.apply(pressure, c_net=c), scope["length"]
    return [WallZone(None, length, {"c_net": c}, p, *_at_the_foot(scope, length))]


def open_loads(scope: Scope, openwork: Step, pressure: Formula) -> list[WallZone]:
    """Record the loads on a plane lattice of the scope's `solidity`, which the decision `openwork` chose."""
    c_F = scope.apply(PLANE_COEFFICIENT, because=[openwork], phi=scope["solidity"])
    p_solid = scope.apply(pressure, into="p_solid", c_net=c_F)
    p, length = scope.apply(parapets.OVER_THE_OUTLINE), scope["length"]
    return [WallZone(None, length, {"c_net": c_F}, p, *_at_the_foot(scope, length), p_solid)]


def total_force(scope: Scope, name: str, zones: Sequence[WallZone]) -> Step:
    """Record the sum of the zones' forces under this name."""
    return scope.total(name, [zone.F for zone in zones], [zone.name for zone in zones if zone.name])


def wall_case(scope: Scope, zones: Sequence[WallZone], V: Step, M: Step) -> NamedCase:
    """The one load case of a wall that stands in the plane X = 0, with its windward end at Y = 0."""
    origin = start = scope.apply(applied.ORIGIN)
    height, loads, torques = scope["height"], [], {}
    for zone in zones:
        end, on = zone.length, Phrase("on.whole_length")
        if zone.name:
            here, on = scope.at(zone=zone.name), Phrase("at.zone", {"n": zone.name})
            if start is not origin:
                end = here.apply(applied.ZONE_END, Y_a=start, l_zone=zone.length)
            torques[zone.name] = here.apply(applied.ZONE_TORQUE, F=zone.F, Y_a=start, Y=end)
        outline = ((start, origin), (end, origin), (end, height), (start, height))
        piece = Piece(tuple((0, y.number, z.number) for y, z in outline), AXES[Sense.PLUS_X])
        extent = AxisSpan.at(origin), AxisSpan(start, end), AxisSpan(origin, height)
        loads.append(AppliedLoad(on, Sense.PLUS_X, zone.p, extent, (piece,)))
        start = end
    resultants: dict[Resultant, Step] = {"R_X": V, "M_Y": M}
    if torques:
        resultants["M_Z"] = scope.total("M_Z", list(torques.values()), list(torques))
    return NamedCase(
        name=case_name([]),
        theta=0,
        description=[Phrase("case.wall" if torques else "case.uniform_wall")],
        loads=loads,
        centre=(0, scope["length"].number / 2, 0),
        resultants=resultants,
        symmetry=Symmetry.MIRROR_BOTH if torques else Symmetry.MIRROR_X,
    )
