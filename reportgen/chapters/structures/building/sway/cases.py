"""The named load cases that combine a building's along-wind, across-wind and torsional loads."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.building.centred_loads import (
    SIGNED_AXES,
    TURNS,
    at_the_centre,
    centred_case,
)
from reportgen.chapters.structures.building.sway.across import AcrossWind
from reportgen.chapters.structures.shared.load_cases import (
    WITH_THE_WIND,
    NamedCase,
    Phrase,
    Sense,
    case_name,
)
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.chapters.structures.shared.wind import upright_height
from reportgen.methods.dpt1311 import combinations
from reportgen.methods.dpt1311.response import CHAPTER
from reportgen.trace import Scope, Step

_SENSES = {axis: sense for sense, axis in SIGNED_AXES.items()}
_MARKS = {1: "+", -1: "−"}


@dataclass(frozen=True)
class SwayCase:
    """A named case, with the factors and the signs that make it from the storeys' loads."""

    named: NamedCase
    gamma_D: Step
    gamma_LM: Step
    across: Sense
    about: Sense


def _combinations(site: SiteWind, loads: AcrossWind) -> Iterator[Scope]:
    """A scope for each of the two combinations, which knows its factors and the storeys' totals."""
    direction = loads.direction
    scope = loads.scope.at({"V_i": direction.storeys[0].V, "F_fr": direction.friction.F})
    along, across = zip(*(one.work(*combinations.STOREY_MOMENTS) for one in loads.storeys[1:]), strict=True)
    scope.total("M_D_p", along)
    scope.total("M_L_p", across)
    scope.apply(combinations.ALONG_WITH_FRICTION)
    z_s = upright_height(scope, site)
    scope.apply(combinations.GUST_FACTOR, c_d=direction.factor.c_d, I_v=site.profile(z_s).I_v)
    for number, factor in combinations.ACROSS_FACTOR.items():
        here = scope.at(combination=number)
        here.lookup("gamma_LM", factor, CHAPTER, str(number), list(loads.ranges.values()))
        if number == 1:
            here.lookup("gamma_D", 1.0, CHAPTER, str(number))
        else:
            here.apply(combinations.COMPANION_ALONG)
        yield here


def sway_cases(site: SiteWind, loads: AcrossWind, earlier: Sequence[NamedCase]) -> list[SwayCase]:
    """Record the eight cases of one direction, which are numbered on from the `earlier` ones."""
    theta, cases = loads.direction.theta, list[SwayCase]()
    downwind, sideways = WITH_THE_WIND[theta], "X" if theta == ALONG else "Y"
    for scope in _combinations(site, loads):
        factored = [
            scope.at(storey.known, storey=number).work(*combinations.FACTORED)
            for number, storey in enumerate(loads.storeys)
        ]
        friction = []
        if scope["F_fr"].number:
            F = scope.apply(combinations.FACTORED_FRICTION)
            friction = [at_the_centre(scope, Phrase("on.friction"), downwind, F, scope["h"])]
        for across, about in product((1, -1), repeat=2):
            name = case_name([*earlier, *(case.named for case in cases)])
            senses = downwind, _SENSES[sideways, across], TURNS[about]
            applied = [
                at_the_centre(scope, Phrase(f"sway.on.{part}", {"n": number}), sense, value, storey["level"])
                for number, (storey, values) in enumerate(zip(loads.storeys, factored, strict=True))
                for part, sense, value in zip("DLM", senses, values, strict=True)
            ]
            own = scope.at(load_case=name)
            own.work(
                *combinations.ALONG_RESULTANTS[SIGNED_AXES[downwind]],
                *combinations.ACROSS_RESULTANTS[sideways, across],
                combinations.TORQUE_RESULTANT[about],
            )
            signs = {"across": _MARKS[across], "about": _MARKS[about]}
            words = Phrase(f"sway.case.{scope.place['combination']:g}", signs)
            named = centred_case(own, theta, words, [*applied, *friction], loads.direction.symmetry)
            cases.append(SwayCase(named, scope["gamma_D"], scope["gamma_LM"], *senses[1:]))
    return cases
