"""The named load cases that combine a building's along-wind, across-wind and torsional loads."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import cast

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.building.sway.across import AcrossWind
from reportgen.chapters.structures.shared.load_cases import (
    WITH_THE_WIND,
    AppliedLoad,
    AxisSpan,
    NamedCase,
    Phrase,
    Resultant,
    Sense,
    Symmetry,
    case_name,
)
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.chapters.structures.shared.wind import upright_height
from reportgen.methods.dpt1311 import combinations
from reportgen.methods.dpt1311.response import CHAPTER
from reportgen.trace import Scope, Step

_SENSES = {
    "X": {1: Sense.PLUS_X, -1: Sense.MINUS_X},
    "Y": {1: Sense.PLUS_Y, -1: Sense.MINUS_Y},
    "Z": {1: Sense.PLUS_Z, -1: Sense.MINUS_Z},
}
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


def _at_the_centre(scope: Scope, on: Phrase, sense: Sense, value: Step, level: Step) -> AppliedLoad:
    return AppliedLoad.along_axis(on, sense, value, *map(AxisSpan.at, (scope["X_c"], scope["Y_c"], level)))


def sway_cases(site: SiteWind, loads: AcrossWind, earlier: Sequence[NamedCase]) -> list[SwayCase]:
    """Record the eight cases of one direction, which are numbered on from the `earlier` ones."""
    theta, cases = loads.direction.theta, list[SwayCase]()
    axis, sideways = ("Y", "X") if theta == ALONG else ("X", "Y")
    downwind = WITH_THE_WIND[theta]
    opposite = Symmetry.NONE if 180 in loads.direction.layout.shape.directions else Symmetry.MIRROR_X
    for scope in _combinations(site, loads):
        factored = [
            scope.at(storey.known, storey=number).work(*combinations.FACTORED)
            for number, storey in enumerate(loads.storeys)
        ]
        friction = []
        if scope["F_fr"].number:
            F = scope.apply(combinations.FACTORED_FRICTION)
            friction = [_at_the_centre(scope, Phrase("on.friction"), downwind, F, scope["h"])]
        for across, about in product((1, -1), repeat=2):
            name = case_name([*earlier, *(case.named for case in cases)])
            senses = downwind, _SENSES[sideways][across], _SENSES["Z"][about]
            applied = [
                _at_the_centre(scope, Phrase(f"sway.on.{part}", {"n": number}), sense, value, storey["level"])
                for number, (storey, values) in enumerate(zip(loads.storeys, factored, strict=True))
                for part, sense, value in zip("DLM", senses, values, strict=True)
            ]
            own = scope.at(load_case=name)
            own.work(
                *combinations.ALONG_RESULTANTS[axis, -1 if downwind is Sense.MINUS_X else 1],
                *combinations.ACROSS_RESULTANTS[sideways, across],
                combinations.TORQUE_RESULTANT[about],
            )
            signs = {"across": _MARKS[across], "about": _MARKS[about]}
            named = NamedCase(
                name=name,
                theta=theta,
                description=[Phrase(f"sway.case.{scope.place['combination']:g}", signs)],
                loads=[*applied, *friction],
                centre=(scope["X_c"].number, scope["Y_c"].number, 0),
                resultants=cast(dict[Resultant, Step], own.own),
                symmetry=Symmetry.MIRROR_Y if theta == ALONG else opposite,
            )
            cases.append(SwayCase(named, scope["gamma_D"], scope["gamma_LM"], *senses[1:]))
    return cases
