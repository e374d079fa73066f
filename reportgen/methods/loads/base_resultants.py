"""The resultants at the base of horizontal forces and of a torque, for either sign along each axis."""

from collections.abc import Callable

from reportgen.trace import Formula

SignedAxis = tuple[str, int]
"""``X`` or ``Y``, and 1 for a force towards its positive end or −1 for the opposite."""

_MARKS = {1: "", -1: "-"}
# A force towards +X turns about +Y, and one towards +Y about −X.
_TURNS = {"X": ("Y", 1), "Y": ("X", -1)}


def of_a_force(
    formula: Callable[[str], Formula], force: str, moment: str
) -> dict[SignedAxis, tuple[Formula, Formula]]:
    """The force at the base and its moment, from the expressions of their sizes. Each must be one term."""
    return {
        (axis, sign): (
            formula(f"R_{axis} = {mark}{force}"),
            formula(f"M_{about} = {_MARKS[sign * turn]}{moment}"),
        )
        for axis, (about, turn) in _TURNS.items()
        for sign, mark in _MARKS.items()
    }


def of_a_torque(formula: Callable[[str], Formula], torque: str) -> dict[int, Formula]:
    """The moment about Z for each sign, from the expression of its size, which must be one term."""
    return {sign: formula(f"M_Z = {mark}{torque}") for sign, mark in _MARKS.items()}
