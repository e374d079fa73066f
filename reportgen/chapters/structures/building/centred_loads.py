"""What the load cases share whose forces and couples act on the upright through the centre of the plan."""

from collections.abc import Sequence
from typing import cast

from reportgen.chapters.structures.shared.load_cases import (
    AppliedLoad,
    AxisSpan,
    NamedCase,
    Phrase,
    Resultant,
    Sense,
    Symmetry,
)
from reportgen.methods.loads.base_resultants import SignedAxis
from reportgen.trace import Scope, Step

SIGNED_AXES: dict[Sense, SignedAxis] = {
    Sense.PLUS_X: ("X", 1),
    Sense.MINUS_X: ("X", -1),
    Sense.PLUS_Y: ("Y", 1),
    Sense.MINUS_Y: ("Y", -1),
}
TURNS = {1: Sense.PLUS_Z, -1: Sense.MINUS_Z}
"""The sense of a couple, by its sign."""


def at_the_centre(scope: Scope, on: Phrase, sense: Sense, value: Step, level: Step) -> AppliedLoad:
    """A force or a couple at this level, over the X_c and Y_c that the scope knows."""
    return AppliedLoad.along_axis(on, sense, value, *map(AxisSpan.at, (scope["X_c"], scope["Y_c"], level)))


def centred_case(
    own: Scope, theta: int, words: Phrase, loads: Sequence[AppliedLoad], symmetry: Symmetry
) -> NamedCase:
    """The case whose name is the `load_case` of the scope `own`, and whose resultants are its steps."""
    centre, resultants = (own["X_c"].number, own["Y_c"].number, 0), cast(dict[Resultant, Step], own.own)
    return NamedCase(str(own.place["load_case"]), theta, [words], loads, centre, resultants, symmetry)
