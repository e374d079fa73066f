"""The constants of a rectangular section, whose face b is across the wind and whose depth is d."""

from collections.abc import Sequence

from reportgen.methods.en1991.vortex.amplitude import TABLE_E6
from reportgen.methods.sources import EN
from reportgen.trace import Scope, Step

CHART = EN.cite("E.1.3.2", figure="E.1")
STROUHAL = {0.5: 0.12, 1.0: 0.12, 2.0: 0.06, 3.0: 0.06, 3.5: 0.15, 5.0: 0.11, 10.0: 0.09}
"""By d/b, for sharp corners, joined by straight lines."""
ROUNDED = {True: "corner_radius > 0", False: "corner_radius == 0"}
CHARTED = {True: "0.5 <= d_b <= 10", False: "d_b < 0.5 or d_b > 10"}


def strouhal(scope: Scope, d_b: Step, because: Sequence[Step] = ()) -> Step:
    """Record EN's Strouhal number. Raises `OutOfScope` for a d/b outside the chart."""
    return scope.read("St", STROUHAL, d_b, CHART, because=because)


def basic_lateral_coefficient(scope: Scope, because: Sequence[Step]) -> Step:
    """Record c_lat0, which depends on neither d/b nor Re."""
    return scope.lookup("c_lat0", 1.1, EN.cite("E.1.5.2", table="E.2"), "rectangle", because)


def square_constants(scope: Scope, because: Sequence[Step]) -> None:
    """Record C_c and K_a of method 2, which has them for no other rectangle."""
    scope.lookup("C_c", 0.04, TABLE_E6, "square", because)
    scope.lookup("K_a", 6, TABLE_E6, "square", because)
