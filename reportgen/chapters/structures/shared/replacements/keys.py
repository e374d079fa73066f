"""The keys of a coefficient that replaces one of ours."""

from collections.abc import Sequence
from typing import Annotated

from reportgen.errors import say
from reportgen.methods.loads.replacements import COEFFICIENT, REPLACEABLE
from reportgen.reader.fields import (
    Choice,
    Given,
    Integer,
    Problems,
    Range,
    Section,
    Sourced,
    Words,
    units,
)


class Replacement(Section):
    """A published coefficient, to be used in place of the standard's."""

    replaces: Annotated[
        Given[str], Choice(list(dict.fromkeys(REPLACEABLE.values())), "The coefficient that is replaced")
    ]
    coefficient: Annotated[
        Given[float],
        Sourced(
            units.PURE,
            COEFFICIENT,
            "Its value, with the source as the reason. A negative one replaces the suction or the uplift, "
            "and a positive one the pressure",
        ),
    ]
    zone: Annotated[Given[str] | None, Words("The zone, such as F or windward, where there are several")] = (
        None
    )
    theta: Annotated[
        Given[int] | None, Integer(Range(0, 180), "The direction of the wind, in degrees. If absent, all")
    ] = None

    @property
    def place(self) -> tuple[object, ...]:
        """Its zone, its direction and its sign."""
        zone, theta = self.zone, self.theta
        return zone and zone.value.casefold(), theta and theta.value, self.coefficient.value < 0


def unpaired(replacements: Sequence[Replacement]) -> Problems:
    """The problems of local coefficients that are not replaced together, with that for 1 m² the larger."""
    ten, one = (
        {given.place: given for given in replacements if given.replaces.value == name}
        for name in ("c_pe_10", "c_pe_1")
    )
    for place, given in (ten | one).items():
        if place not in ten or place not in one:
            yield given.problem(
                "replaces",
                say("other areas lie between c_pe_10 and c_pe_1; replace both, with one zone and theta"),
            )
        elif abs(given.coefficient.value) < abs(ten[place].coefficient.value):
            yield given.problem(
                "coefficient",
                say("c_pe_1 is smaller in size than c_pe_10; a small area takes at least as much"),
            )
