"""Free-standing walls and parapets (§7.4.1) and signboards (§7.4.3). `height` is that of the panel itself."""

from collections.abc import Mapping, Sequence

from reportgen.methods.loads.statics import STATICS
from reportgen.methods.loads.symbols import formula
from reportgen.methods.sources import EN
from reportgen.trace import Scope, Step

WALL = EN.cite("7.4.1")
ZONES = "ABCD"
# fmt: off
FREE_END = {
    # l/h    A    B    C    D
    3.0:   (2.3, 1.4, 1.2, 1.2),  # And below.
    5.0:   (2.9, 1.8, 1.4, 1.2),
    10.0:  (3.4, 2.1, 1.7, 1.2),  # And above.
}
RETURN_CORNER = (2.1, 1.8, 1.4, 1.2)
POROUS =        (1.2, 1.2, 1.2, 1.2)
# fmt: on
"""Solid with a free end; solid with a return corner at least as long as it is high; solidity 0.8."""

WALL_HEIGHT = formula("z_e = height", WALL)
LENGTH_RATIO = formula("length_ratio = length / height", WALL)
WITH_RETURN = formula("c_solid = c_free + (c_corner - c_free) * min(return_length / height, 1)", WALL)
WITH_SOLIDITY = formula("c_net = c_porous + (c_solid - c_porous) * (solidity - 0.8) / (1 - 0.8)", WALL)
ZONE_LENGTHS = {
    "A": formula("l_zone = min(0.3 * height, length)", WALL),
    "B": formula("l_zone = min(2 * height, length) - min(0.3 * height, length)", WALL),
    "C": formula("l_zone = min(4 * height, length) - min(2 * height, length)", WALL),
    "D": formula("l_zone = length - min(4 * height, length)", WALL),
}
# On the gross area, and at the foot of the wall.
LINE_SHEAR = formula("v_line = p_net * height", STATICS)
LINE_MOMENT = formula("m_line = p_net * height**2 / 2", STATICS)
ZONE_FORCE = formula("F = v_line * l_zone", STATICS)
WALL_MOMENT = formula("M = base_shear * height / 2", STATICS)

SIGNBOARD = EN.cite("7.4.3")
BOARDS = {
    "raised": "clearance >= height / 4",
    "upright": "clearance < height / 4 and width < height",
    "wall": "clearance < height / 4 and width >= height",
}
BOARD_COEFFICIENT = 1.8
BOARD_HEIGHT = formula("z_e = clearance + height / 2", SIGNBOARD)
BOARD_CENTRE = formula("z_G = clearance + height / 2", STATICS)
"""Above the foot, for a board whose reference height is measured from further down."""
BOARD_FORCE = formula("base_shear = c_d * c_F * q_p * width * height", SIGNBOARD)
ECCENTRICITY = formula("eccentricity = 0.25 * width", SIGNBOARD)
BOARD_MOMENT = formula("M = base_shear * z_e", STATICS)
RAISED_BOARD_MOMENT = formula("M = base_shear * z_G", STATICS)
BOARD_TORQUE = formula("M_t = base_shear * eccentricity", STATICS)


def net_coefficient(
    scope: Scope,
    zone: str,
    ratio: Step,
    wall: Mapping[str, Step],
    because: Sequence[Step] = (),
    into: str = "c_net",
) -> dict[str, Step]:
    """From l/h and the wall's height, return_length and solidity: the steps by name, ending with c_net.

    That last one is recorded as `into`.
    """
    c = {"c_free": _free_end(scope, zone, ratio, because)}
    c |= {name: _one_row(scope, name, zone, because) for name in ("c_corner", "c_porous")}
    return c | {
        "c_solid": scope.apply(WITH_RETURN, wall),
        "c_net": scope.apply(WITH_SOLIDITY, wall, into=into),
    }


def coefficient_by_ends(
    scope: Scope, zone: str, because: Sequence[Step], ratio: Step | None
) -> dict[str, Step]:
    """The steps by name for a wall with free ends and this l/h, or with no `ratio`, between full corners."""
    if ratio:
        name, solid = "c_free", _free_end(scope, zone, ratio, because)
    else:
        name, solid = "c_corner", _one_row(scope, "c_corner", zone, because)
    c = {name: solid, "c_porous": _one_row(scope, "c_porous", zone, because)}
    return c | {"c_net": scope.apply(WITH_SOLIDITY, into="c_p_net", c_solid=solid)}


def _free_end(scope: Scope, zone: str, ratio: Step, because: Sequence[Step]) -> Step:
    table = {row: values[ZONES.index(zone)] for row, values in FREE_END.items()}
    return scope.read("c_free", table, ratio, WALL, zone, below=WALL, above=WALL, because=because)


def _one_row(scope: Scope, name: str, zone: str, because: Sequence[Step]) -> Step:
    values, row = {"c_corner": (RETURN_CORNER, "return corner"), "c_porous": (POROUS, "solidity 0.8")}[name]
    return scope.lookup(name, values[ZONES.index(zone)], WALL, f"{zone}, {row}", because)
