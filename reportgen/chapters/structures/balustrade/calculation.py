"""A balustrade or a screen: the net pressure along it, and the forces at its foot."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.balustrade.keys import Balustrade
from reportgen.chapters.structures.shared import dynamics, wall_zones
from reportgen.chapters.structures.shared.load_cases import NamedCase
from reportgen.chapters.structures.shared.scopes import with_symbols
from reportgen.chapters.structures.shared.wall_zones import WallZone
from reportgen.chapters.structures.shared.wind import ReferenceHeight, reference_height
from reportgen.methods.en1991 import parapets, walls
from reportgen.methods.loads.attached_symbols import SYMBOLS
from reportgen.methods.ntc2018.actions import WALL_PRESSURE
from reportgen.trace import Given, Scope, Step


@dataclass(frozen=True)
class BalustradeLoads:
    """A balustrade's zones from its windward end, and the shear and moment at its foot."""

    known: dict[str, Step]
    """Its inputs by their keys, and its `length_ratio` if it has zones."""
    top: ReferenceHeight
    factor: dynamics.DynamicFactor
    zones: list[WallZone]
    V: Step
    M: Step
    named_cases: list[NamedCase]

    def headline(self) -> list[Step]:
        """The greatest shear and moment per metre, and the whole shear."""
        worst = max(self.zones, key=lambda zone: zone.p.number)
        return [worst.v, worst.m, self.V]


def _coefficients(scope: Scope, zone: str, because: Sequence[Step]) -> dict[str, Step]:
    c = walls.net_coefficient(scope, zone, scope["length_ratio"], {}, because, into="c_wall")
    c["c_wall"] = c.pop("c_net")
    return c | {"c_net": scope.apply(parapets.BALUSTRADE_COEFFICIENT)}


def _zones(scope: Scope, structure: Balustrade) -> list[WallZone]:
    if structure.coefficient:
        return wall_zones.uniform_loads(scope, scope.input("c_p_net", structure.coefficient), WALL_PRESSURE)
    scope.input("solidity", structure.solidity or Given(1.0, f"{structure.key}.solidity"))
    if (openwork := scope.choose("openwork", parapets.OPENWORK, walls.WALL)).value:
        return wall_zones.open_loads(scope, openwork, WALL_PRESSURE)
    scope.input("return_length", structure.return_length or Given(0.0, f"{structure.key}.return_length"))
    scope.apply(walls.LENGTH_RATIO, because=[openwork])
    return wall_zones.zoned_loads(scope, _coefficients, WALL_PRESSURE)


def calculate(scope: Scope, site: SiteWind, structure: Balustrade) -> BalustradeLoads:
    """Record the loads along the balustrade, from the peak pressure at the top of its building."""
    scope = with_symbols(scope, SYMBOLS)
    scope.input("length", structure.length)
    scope.input("height", structure.height)
    scope.input("building_height", structure.attached_to.height)
    top = reference_height(scope, site, parapets.BALUSTRADE_HEIGHT)
    if structure.base_height:
        scope.warn("balustrade_raised", structure=structure.name, z_e=top.z_e)
    factor = dynamics.given_factor(scope, structure)
    scope.let(q_p=top.q_p)
    zones = _zones(scope, structure)
    V = wall_zones.total_force(scope, "base_shear", zones)
    M = scope.apply(walls.WALL_MOMENT)
    return BalustradeLoads(scope.own, top, factor, zones, V, M, [wall_zones.wall_case(scope, zones, V, M)])
