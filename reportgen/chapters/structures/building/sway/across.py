"""The across-wind force and the torque on a building, for one direction of the design wind."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.building.direction import Direction
from reportgen.chapters.structures.building.walls import Floor
from reportgen.chapters.structures.shared.wind import wind_at
from reportgen.methods.dpt1311 import combinations, response
from reportgen.trace import Scope, Step


@dataclass(frozen=True)
class AcrossWind:
    """The working for one direction. A response that could not be worked has no steps."""

    direction: Direction
    scope: Scope
    """It knows all the steps below, but for the storeys'."""
    wind: Mapping[str, Step]
    ranges: Mapping[str, Step]
    """Whether the method holds, for ``L`` across the wind and, given its frequency, for ``M`` in torsion."""
    force: Mapping[str, Step]
    torque: Mapping[str, Step]
    storeys: Sequence[Scope]
    """From the ground up. Each knows its level, the along-wind F_i, and F_L and T_M where they exist."""

    @property
    def whole(self) -> bool:
        """Whether both responses were worked."""
        return bool(self.force and self.torque)


def top_wind(scope: Scope, site: SiteWind, case: str) -> None:
    """Record the mean velocity and the mean pressure at the top, in one case of the wind."""
    scope.apply(response.TOP_VELOCITY, v_m=wind_at(scope, site, scope["h"], case).v_m)
    scope.apply(response.MEAN_PRESSURE)


def across_wind(outer: Scope, site: SiteWind, direction: Direction, floors: Sequence[Floor]) -> AcrossWind:
    """Record each response that is within the method's range, and warn of one that is not."""
    wind, ranges = outer.at(), {}
    wind.apply(response.ASPECT)
    top_wind(wind, site, "design")
    for mode in ("L", "M") if "n_M" in wind else ("L",):
        u = wind.apply(response.REDUCED_VELOCITY[mode])
        ranges[mode] = wind.at().choose(f"range_{mode}", response.WITHIN_RANGE, response.CHAPTER, u=u)
        if not ranges[mode].value:
            place = {"structure": wind.place["structure"], "theta": direction.theta}
            wind.warn(f"beyond_range_{mode}", u=u, r=wind["r"], ratio=wind["slenderness"], **place)
    force, torque = wind.at(), wind.at()
    if ranges["L"].value:
        response.across_resonance(force)
        force.apply(response.ACROSS_FORCE, because=[ranges["L"]])
        force.work(*combinations.ACROSS_AT_THE_BASE)
    if "M" in ranges and ranges["M"].value:
        response.twist(torque, response.TORQUE)
        torque.apply(combinations.BASE_TORQUE, because=[ranges["M"]])
    scope, storeys = wind.at(force.own, torque.own), []
    for number, (floor, storey) in enumerate(zip(floors, direction.storeys, strict=True)):
        here = scope.at(floor._asdict(), {"F_i": storey.F}, storey=number)
        if force.own:
            here.apply(combinations.STOREY_FORCE)
        if torque.own:
            here.apply(combinations.STOREY_TORQUE)
        storeys.append(here)
    return AcrossWind(direction, scope, wind.own, ranges, force.own, torque.own, storeys)
