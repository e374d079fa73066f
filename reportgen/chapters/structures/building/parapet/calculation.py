"""A building's parapet: each side is a wall of that side's length, under the peak pressure at its top."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.building.parapet.keys import RoofParapet
from reportgen.chapters.structures.shared import wall_zones
from reportgen.chapters.structures.shared.scopes import with_symbols
from reportgen.chapters.structures.shared.wall_zones import WallZone
from reportgen.chapters.structures.shared.wind import ReferenceHeight, reference_height
from reportgen.methods.en1991 import parapets, walls
from reportgen.methods.loads.attached_symbols import SYMBOLS
from reportgen.trace import Scope, Step


@dataclass(frozen=True)
class ParapetSide:
    """The parapet on one side of the roof, and on the side opposite."""

    length: Step
    ratio: Step | None
    """Its length over its height, where the coefficients depend on that."""
    zones: list[WallZone]
    F: Step
    M: Step
    """The moment of F at the building's foot."""


@dataclass(frozen=True)
class ParapetLoads:
    """A parapet's inputs, its peak pressure, and its sides along the length and along the width."""

    height: Step
    solidity: Step
    all_round: Step
    in_resultants: bool
    """Whether the building's own cases and resultants already take its walls up to the parapet's top."""
    top: ReferenceHeight
    sides: list[ParapetSide]


def _zones(side: Scope) -> list[WallZone]:
    openwork, all_round = side["openwork"], side["all_round"]
    if openwork.value:
        return wall_zones.open_loads(side, openwork, parapets.PARAPET_PRESSURE)
    ratio = None if all_round.value else side.apply(walls.LENGTH_RATIO)

    def coefficients(here: Scope, zone: str, because: Sequence[Step]) -> dict[str, Step]:
        return walls.coefficient_by_ends(here, zone, [*because, openwork, all_round], ratio)

    return wall_zones.zoned_loads(side, coefficients, parapets.PARAPET_PRESSURE)


def record_parapet(building: Scope, site: SiteWind, parapet: RoofParapet) -> ParapetLoads:
    """Record the loads on each side, in a scope that knows the building's `length`, `width` and `height`."""
    scope = with_symbols(building, SYMBOLS).at(part="parapet")
    h_p, solidity = scope.input("h_p", parapet.height), scope.input("solidity", parapet.solidity)
    all_round = scope.input("all_round", parapet.all_round)
    top = reference_height(scope, site, parapets.PARAPET_HEIGHT)
    scope.choose("openwork", parapets.OPENWORK, walls.WALL)
    sides = []
    for along in ("length", "width"):
        side = scope.at({"length": building[along], "height": h_p, "q_p": top.q_p}, part=f"parapet_{along}")
        zones = _zones(side)
        F = wall_zones.total_force(side, "F_side", zones)
        M = side.apply(parapets.AT_THE_BUILDINGS_FOOT, height=building["height"])
        sides.append(ParapetSide(building[along], side.own.get("length_ratio"), zones, F, M))
    loads = ParapetLoads(h_p, solidity, all_round, parapet.closes_the_edge, top, sides)
    if not loads.in_resultants:
        scope.warn("parapet_to_add", structure=scope.place["structure"], F_0=sides[0].F, F_90=sides[1].F)
    return loads
