"""A signboard together with its posts, lamps and other attachments."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.chapters.structures.shared.elements.calculation import ElementLoad
from reportgen.chapters.structures.shared.elements.cases import applied_loads
from reportgen.chapters.structures.shared.elements.levels import LevelSums, sum_at_level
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
from reportgen.methods.en1991 import walls
from reportgen.methods.loads import applied, elements, statics
from reportgen.trace import Scope, Step


@dataclass(frozen=True)
class LadenBoard:
    """The sums of a board and its attachments at the foot."""

    sums: LevelSums
    board_torque: Step
    M_t: Step
    """With the board's force on the side where its torque adds to that of the attachments."""
    named_cases: list[NamedCase]


def force_on_board(F: Step, X: Step, Y: Step, Z: Step) -> AppliedLoad:
    """The board's own force at its point of application, as a load of a named case."""
    return AppliedLoad.along_axis(Phrase("on.board"), Sense.PLUS_X, F, *map(AxisSpan.at, (X, Y, Z)))


def with_attachments(scope: Scope, q_p: Step, loads: Sequence[ElementLoad]) -> LadenBoard:
    """Record the board's own force, and the sums. The scope knows the board's sizes, c_d and c_F."""
    scope.symbols = elements.SYMBOLS
    z_G, _ = scope.work(walls.BOARD_CENTRE, walls.ECCENTRICITY)
    F = scope.apply(walls.BOARD_FORCE, into="V_board", q_p=q_p)
    M, T = scope.work(elements.BOARD_MOMENT, elements.BOARD_TORQUE)
    origin, axis = scope.work(applied.ORIGIN, elements.BOARD_AXIS)
    base = sum_at_level(
        scope, scope.apply(statics.GROUND), loads, statics.InternalForces(F, M), ("base_shear", "M", "T_all")
    )
    cases: list[NamedCase] = []

    def add_case(words: str, Y: Step, M_Z: Step, symmetry: Symmetry) -> None:
        acting = [force_on_board(F, origin, Y, z_G), *applied_loads(loads, origin, axis)]
        resultants: dict[Resultant, Step] = {"R_X": base.V, "M_Y": base.M, "M_Z": M_Z}
        centre = 0, axis.number, 0
        cases.append(NamedCase(case_name(cases), 0, [Phrase(words)], acting, centre, resultants, symmetry))

    if base.M_t:
        M_t = scope.apply(elements.WORST_TORQUE)
        for side, rules in elements.BOARD_SIDES.items():
            Y, M_Z = scope.at(side=side).work(*rules)
            add_case(f"case.signboard.{side}", Y, M_Z, Symmetry.MIRROR_X)
    else:
        M_t = scope.total("M_t", [T])
        add_case("case.signboard", scope.apply(applied.BOARD_POINT), M_t, Symmetry.MIRROR_BOTH)
    return LadenBoard(LevelSums([base], loads), T, M_t, cases)
