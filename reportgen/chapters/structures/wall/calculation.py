"""A free-standing wall or a parapet: the net pressure on each zone, and the forces at its foot."""

from dataclasses import dataclass

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.shared import dynamics
from reportgen.chapters.structures.shared.load_cases import (
    NamedCase,
)
from reportgen.chapters.structures.shared.wall_zones import WallZone, total_force, wall_case, zoned_loads
from reportgen.chapters.structures.shared.wind import ReferenceHeight, reference_height
from reportgen.chapters.structures.wall.keys import Wall
from reportgen.methods.en1991 import walls
from reportgen.methods.ntc2018.actions import WALL_PRESSURE
from reportgen.trace import Scope, Step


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


def calculate(scope: Scope, site: SiteWind, structure: Wall) -> WallLoads:
    """Record the loads on each zone that the wall is long enough to have, and their sum."""
    keys = ("length", "height", "base_height", "solidity", "return_length")
    given = {key: scope.input(key, getattr(structure, key)) for key in keys}
    top = reference_height(scope, site, walls.WALL_HEIGHT)
    factor = dynamics.given_factor(scope, structure)
    ratio = scope.apply(walls.LENGTH_RATIO)
    scope.let(q_p=top.q_p)
    zones = zoned_loads(
        scope,
        lambda here, zone, because: walls.net_coefficient(here, zone, ratio, given, because),
        WALL_PRESSURE,
    )
    V = total_force(scope, "base_shear", zones)
    M = scope.apply(walls.WALL_MOMENT)
    return WallLoads(given, top, factor, ratio, zones, V, M, [wall_case(scope, zones, V, M)])
