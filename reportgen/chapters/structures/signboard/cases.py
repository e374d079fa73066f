"""The load cases of a signboard, whose force acts to one side of its centre or to the other."""

from collections.abc import Mapping, Sequence

from reportgen.chapters.structures.shared.load_cases import (
    AppliedLoad,
    AxisSpan,
    NamedCase,
    Phrase,
    Resultant,
    Sense,
    Symmetry,
    case_name,
)
from reportgen.methods.loads import applied, elements
from reportgen.trace import Scope, Step

BoardSides = Mapping[str, Sequence[Step]]
"""By the side, ``right`` or ``left`` looking downwind: the Y of the board's force, and the whole torque."""


def own_torque_sides(scope: Scope, F: Step, M_t: Step) -> BoardSides:
    """Record both sides for a board whose force F gives the only torque, which is M_t to the right."""
    right, left = scope.apply(applied.BOARD_POINT), scope.at(side="left")
    Y = left.apply(elements.BOARD_SIDES["left"][0])
    # The force is the load on a zone that starts and ends at Y.
    M_Z = left.apply(applied.ZONE_TORQUE, F=F, length=scope["width"], Y_a=Y)
    return {"right": (right, M_t), "left": (Y, M_Z)}


def board_cases(
    scope: Scope, F: Step, Z: Step, sides: BoardSides, V: Step, M: Step, others: Sequence[AppliedLoad] = ()
) -> list[NamedCase]:
    """A case for each side, with the force F at the height Z and the `others`, which add up to V and M."""
    cases, centre = list[NamedCase](), (0, scope["width"].number / 2, 0)
    for side, (Y, M_Z) in sides.items():
        point = map(AxisSpan.at, (scope["origin"], Y, Z))
        loads = [AppliedLoad.along_axis(Phrase("on.board"), Sense.PLUS_X, F, *point), *others]
        resultants: dict[Resultant, Step] = {"R_X": V, "M_Y": M, "M_Z": M_Z}
        words = [Phrase(f"case.signboard.{side}")]
        cases.append(NamedCase(case_name(cases), 0, words, loads, centre, resultants, Symmetry.MIRROR_X))
    return cases
