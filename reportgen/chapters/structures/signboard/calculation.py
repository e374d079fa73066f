"""A signboard: the force on it, and the moment and torque at the foot."""

from dataclasses import dataclass

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.shared import dynamics
from reportgen.chapters.structures.shared.elements.calculation import element_loads
from reportgen.chapters.structures.shared.load_cases import NamedCase
from reportgen.chapters.structures.shared.scopes import with_symbols
from reportgen.chapters.structures.shared.wind import ReferenceHeight, reference_height
from reportgen.chapters.structures.signboard.attachments import LadenBoard, with_attachments
from reportgen.chapters.structures.signboard.cases import board_cases, own_torque_sides
from reportgen.chapters.structures.signboard.keys import Signboard
from reportgen.methods.en1991 import walls
from reportgen.methods.loads import applied, elements
from reportgen.trace import Scope, Step


@dataclass(frozen=True)
class SignboardLoads:
    """The force on a board, and its moment and torque at the foot."""

    given: dict[str, Step]
    board: Step
    centre: ReferenceHeight
    lever: Step
    """The height of the force above the foot."""
    factor: dynamics.DynamicFactor
    c_F: Step
    V: Step
    eccentricity: Step
    M: Step
    M_t: Step
    named_cases: list[NamedCase]
    laden: LadenBoard | None = None
    """Its attachments, if it has any. V, M and M_t then include them."""

    @property
    def force(self) -> Step:
        """The force on the board alone."""
        own = self.laden.sums.base.shaft if self.laden else None
        return own.V if own else self.V

    def headline(self) -> list[Step]:
        """The base shear and the base moment."""
        return [self.V, self.M]


def calculate(scope: Scope, site: SiteWind, structure: Signboard) -> SignboardLoads:
    """Record the force on the board, from the peak pressure at its centre."""
    scope = with_symbols(scope, elements.SYMBOLS)
    given = {key: scope.input(key, getattr(structure, key)) for key in ("width", "height", "clearance")}
    board = scope.choose("board", walls.BOARDS, walls.SIGNBOARD)
    centre = reference_height(scope, site, walls.BOARD_HEIGHT)
    if mode := dynamics.first_mode(scope, structure):
        factor = dynamics.calculated_factor(scope, site, mode, given["width"], given["height"], centre.z_e)
    else:
        factor = dynamics.given_factor(scope, structure)
    c_F = scope.lookup("c_F", walls.BOARD_COEFFICIENT, walls.SIGNBOARD, "signboard", [board])
    if structure.attachments:
        laden = with_attachments(
            scope, centre.q_p, element_loads(scope, site, structure.attachments, factor.c_d)
        )
        base, lever, e = laden.sums.base, scope["z_G"], scope["eccentricity"]
        return SignboardLoads(
            given, board, centre, lever, factor, c_F, base.V, e, base.M, laden.M_t, laden.named_cases, laden
        )
    V = scope.apply(walls.BOARD_FORCE, q_p=centre.q_p)
    if structure.base_height:
        lever, moment = scope.apply(walls.BOARD_CENTRE), walls.RAISED_BOARD_MOMENT
    else:
        lever, moment = centre.z_e, walls.BOARD_MOMENT
    e, M, M_t = scope.work(walls.ECCENTRICITY, moment, walls.BOARD_TORQUE)
    scope.apply(applied.ORIGIN)
    cases = board_cases(scope, V, lever, own_torque_sides(scope, V, M_t), V, M)
    return SignboardLoads(given, board, centre, lever, factor, c_F, V, e, M, M_t, cases)
