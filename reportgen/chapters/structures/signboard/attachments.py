"""A signboard together with its posts, lamps and other attachments."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.chapters.structures.shared.elements.calculation import ElementLoad
from reportgen.chapters.structures.shared.elements.cases import applied_loads
from reportgen.chapters.structures.shared.elements.levels import LevelSums, sum_at_level
from reportgen.chapters.structures.shared.load_cases import NamedCase
from reportgen.chapters.structures.signboard.cases import BoardSides, board_cases, own_torque_sides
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


def with_attachments(scope: Scope, q_p: Step, loads: Sequence[ElementLoad]) -> LadenBoard:
    """Record the board's own force, and the sums. The scope knows the board's sizes, c_d and c_F."""
    z_G, _ = scope.work(walls.BOARD_CENTRE, walls.ECCENTRICITY)
    F = scope.apply(walls.BOARD_FORCE, into="V_board", q_p=q_p)
    M, T = scope.work(elements.BOARD_MOMENT, elements.BOARD_TORQUE)
    origin, axis = scope.work(applied.ORIGIN, elements.BOARD_AXIS)
    base = sum_at_level(
        scope, scope.apply(statics.GROUND), loads, statics.InternalForces(F, M), ("base_shear", "M", "T_all")
    )
    sides: BoardSides
    if base.M_t:
        M_t = scope.apply(elements.WORST_TORQUE)
        sides = {side: scope.at(side=side).work(*rules) for side, rules in elements.BOARD_SIDES.items()}
    else:
        M_t = scope.total("M_t", [T])
        sides = own_torque_sides(scope, F, M_t)
    cases = board_cases(scope, F, z_G, sides, base.V, base.M, list(applied_loads(loads, origin, axis)))
    return LadenBoard(LevelSums([base], loads), T, M_t, cases)
