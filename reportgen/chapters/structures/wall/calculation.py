"""A free-standing wall or a parapet: the net pressure on each zone, and the forces at its foot."""

from dataclasses import dataclass

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.shared import dynamics
from reportgen.chapters.structures.shared.decisions import decide_extent
from reportgen.chapters.structures.shared.load_cases import (
    AXES,
    AppliedLoad,
    AxisSpan,
    NamedCase,
    Phrase,
    Piece,
    Sense,
    Symmetry,
    case_name,
)
from reportgen.chapters.structures.shared.wind import ReferenceHeight, reference_height
from reportgen.chapters.structures.wall.keys import Wall
from reportgen.methods.en1991 import walls
from reportgen.methods.loads import applied
from reportgen.methods.ntc2018.actions import WALL_PRESSURE
from reportgen.trace import Scope, Step


@dataclass(frozen=True)
class WallZone:
    """A stretch of wall, with its net pressure p, its shear v and moment m per metre, and its force F."""

    name: str
    length: Step
    coefficients: dict[str, Step]
    """From the free end's to c_net."""
    p: Step
    v: Step
    m: Step
    F: Step


@dataclass(frozen=True)
class WallLoads:
    """A wall's zones from its windward end, and the shear and moment at its foot."""

    given: dict[str, Step]
    top: ReferenceHeight
    factor: dynamics.DynamicFactor
    ratio: Step
    zones: list[WallZone]
    V: Step
    M: Step
    named_cases: list[NamedCase]

    def headline(self) -> list[Step]:
        """The base shear."""
        return [self.V]


def _named_case(scope: Scope, zones: list[WallZone], V: Step, M: Step) -> NamedCase:
    """The wall stands in the plane X = 0, with its windward end at Y = 0."""
    origin = start = scope.apply(applied.ORIGIN)
    height, loads, torques = scope["height"], [], []
    for zone in zones:
        here = scope.at(zone=zone.name)
        end = zone.length if start is origin else here.apply(applied.ZONE_END, Y_a=start, l_zone=zone.length)
        torques.append(here.apply(applied.ZONE_TORQUE, F=zone.F, Y_a=start, Y=end))
        outline = ((start, origin), (end, origin), (end, height), (start, height))
        piece = Piece(tuple((0, y.number, z.number) for y, z in outline), AXES[Sense.PLUS_X])
        extent = AxisSpan.at(origin), AxisSpan(start, end), AxisSpan(origin, height)
        loads.append(AppliedLoad(Phrase("at.zone", {"n": zone.name}), Sense.PLUS_X, zone.p, extent, (piece,)))
        start = end
    M_Z = scope.total("M_Z", torques, [zone.name for zone in zones])
    return NamedCase(
        name=case_name([]),
        theta=0,
        description=[Phrase("case.wall")],
        loads=loads,
        centre=(0, scope["length"].number / 2, 0),
        resultants={"R_X": V, "M_Y": M, "M_Z": M_Z},
        symmetry=Symmetry.MIRROR_BOTH,
    )


def calculate(scope: Scope, site: SiteWind, structure: Wall) -> WallLoads:
    """Record the loads on each zone that the wall is long enough to have, and their sum."""
    keys = ("length", "height", "base_height", "solidity", "return_length")
    given = {key: scope.input(key, getattr(structure, key)) for key in keys}
    top = reference_height(scope, site, walls.WALL_HEIGHT)
    factor = dynamics.given_factor(scope, structure)
    ratio, zones = scope.apply(walls.LENGTH_RATIO), []
    for name, rule in walls.ZONE_LENGTHS.items():
        here = scope.at(zone=name)
        length = here.apply(rule)
        if (exists := decide_extent(here, length)).value:
            coefficients = walls.net_coefficient(here, name, ratio, given, [exists])
            p = here.apply(WALL_PRESSURE, q_p=top.q_p)
            v, m, F = here.work(walls.LINE_SHEAR, walls.LINE_MOMENT, walls.ZONE_FORCE)
            zones.append(WallZone(name, length, coefficients, p, v, m, F))
    V = scope.total("base_shear", [zone.F for zone in zones], [zone.name for zone in zones])
    M = scope.apply(walls.WALL_MOMENT)
    return WallLoads(given, top, factor, ratio, zones, V, M, [_named_case(scope, zones, V, M)])
