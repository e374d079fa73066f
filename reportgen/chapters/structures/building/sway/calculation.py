"""A building's across-wind and torsional loads and its comfort, as far as the project asks for them."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.building.direction import Direction
from reportgen.chapters.structures.building.keys.building import Building
from reportgen.chapters.structures.building.sway.across import AcrossWind, across_wind
from reportgen.chapters.structures.building.sway.cases import SwayCase, sway_cases
from reportgen.chapters.structures.building.sway.comfort import Accelerations, accelerations, comfort_basis
from reportgen.chapters.structures.building.sway.modes import by_wind
from reportgen.chapters.structures.building.walls import Floor
from reportgen.chapters.structures.shared.checks import CheckOutcome
from reportgen.chapters.structures.shared.dynamics import FirstMode, dynamic_scope
from reportgen.chapters.structures.shared.load_cases import NamedCase
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.methods.dpt1311 import combinations, response
from reportgen.methods.loads.statics import STATICS
from reportgen.trace import Scope, Step


@dataclass
class Sway:
    """What was worked of a building's response. All is empty where the project asks for nothing."""

    asked: bool = False
    """Whether the project asks for the across-wind and torsional response."""
    loads: list[AcrossWind] = field(default_factory=list)
    cases: list[SwayCase] = field(default_factory=list)
    governing: dict[str, Step] = field(default_factory=dict)
    """By the axis X or Y, the decision between the along-wind and the across-wind base moment."""
    basis: Scope | None = None
    """What the accelerations of all directions share."""
    comfort: list[Accelerations] = field(default_factory=list)

    @property
    def verdict(self) -> CheckOutcome:
        """Of comfort as a whole: met only if every check is."""
        outcomes = {check.outcome for one in self.comfort for check in one.checks}
        ranked = (CheckOutcome.NOT_MET, CheckOutcome.NOT_ASSESSED, CheckOutcome.MET)
        return next(outcome for outcome in ranked if outcome in outcomes)

    @property
    def worst_ratio(self) -> Step | None:
        """The greatest ratio of an acceleration to its limit."""
        ratios = (check.ratio for one in self.comfort for check in one.checks if check.ratio)
        return max(ratios, key=lambda ratio: ratio.number, default=None)

    def headline(self) -> list[Step]:
        """The across-wind base shears, and the worst ratio of comfort unless a part of it is missing."""
        shears = [one.force["V_L"] for one in self.loads if one.force]
        ratio = self.worst_ratio
        return [*shears, ratio] if ratio and self.verdict is not CheckOutcome.NOT_ASSESSED else shears


def _governing(scope: Scope, loads: Sequence[AcrossWind]) -> dict[str, Step]:
    found = {}
    for axis, wind_along_length in (("X", False), ("Y", True)):
        with_it = [one for one in loads if (one.direction.theta == ALONG) == wind_along_length]
        sideways = [one for one in loads if one not in with_it]
        if all(one.force for one in sideways):
            here = scope.at(axis=axis)
            here.greatest("M_D", [one.direction.worst.M for one in with_it])
            found[axis] = here.choose("governs", combinations.GOVERNS, STATICS, M_L=sideways[0].force["M_L"])
    return found


def _warn(scope: Scope, building: Building, sway: Sway) -> None:
    name, ratio = building.name, sway.worst_ratio
    if sway.loads and not building.torsional_frequency:
        scope.warn("no_torsional_frequency", structure=name)
    if sway.loads and not sway.comfort:
        scope.warn("comfort_not_asked", structure=name)
    if sway.comfort and ratio and sway.verdict is CheckOutcome.NOT_MET:
        scope.warn("comfort_not_met", structure=name, ratio=ratio)


def record_sway(
    whole: Scope,
    site: SiteWind,
    building: Building,
    modes: tuple[FirstMode, FirstMode],
    directions: Sequence[Direction],
    floors: Sequence[Floor],
    earlier: Sequence[NamedCase],
) -> Sway:
    """Record what the project asks for. The load cases are numbered on from the `earlier` ones."""
    sway, scope = (
        Sway(building.asks_across_wind),
        dynamic_scope(whole, "h", "slenderness", "slender", "X_c", "Y_c"),
    )
    scope.optional("across_wind", building.across_wind)
    if not (sway.asked or building.comfort):
        return sway
    assert modes[0].xi
    scope.let(rho=site.rho, xi=modes[0].xi)
    if sway.asked:
        scope.optional("n_M", building.torsional_frequency)
    sway.basis = comfort_basis(scope, building, modes[0]) if building.comfort else None
    for direction in directions:
        with_wind, sideways = by_wind(modes, direction.theta)
        here, loads = (
            scope.at({"b": direction.layout.b, "d": direction.layout.d}, theta=direction.theta),
            None,
        )
        if sway.asked and scope["slender"].value:
            here.apply(response.ACROSS_FREQUENCY, n=sideways.n)
            sway.loads.append(loads := across_wind(here, site, direction, floors))
            if loads.whole:
                sway.cases += sway_cases(site, loads, [*earlier, *(case.named for case in sway.cases)])
        # The wind from the opposite side gives the same accelerations.
        if sway.basis and direction.theta != 180:
            here.apply(response.ALONG_FREQUENCY, n=with_wind.n)
            known = here.at(sway.basis.own, {"mass": sway.basis["mass"]})
            sway.comfort.append(accelerations(known, site, direction, with_wind, loads))
    sway.governing = _governing(scope, sway.loads) if sway.loads else {}
    _warn(scope, building, sway)
    return sway
