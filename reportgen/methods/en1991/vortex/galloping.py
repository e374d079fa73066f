"""Galloping by Annex E.2: the velocity of its onset, and its distance from that of vortex shedding."""

from reportgen.methods.en1991.vortex.symbols import formula, piecewise
from reportgen.methods.sources import EN
from reportgen.trace import Piecewise, Range, Scope, Step

CLAUSE, CRITERION = EN.cite("E.2.2"), EN.cite("E.2.2", equation="E.19")
_TABLE, _OUR_READING = EN.cite("E.2.2", table="E.7"), EN.cite("E.2.2", table="E.7", basis="convention")

FACTOR = Range(0.1, 20)
# Only these columns of the table are known to us, so the next higher one holds between two of them.
RECTANGLE_FACTOR = Piecewise(
    *(
        formula(f"a_G = {value}", reference, when=when)
        for when, value, reference in (
            ("d_b < 0.5", 10, _OUR_READING),
            ("d_b == 0.5", 0.7, _TABLE),
            ("0.5 < d_b < 1", 1.2, _OUR_READING),
            ("d_b == 1", 1.2, _TABLE),
            ("1 < d_b < 1.5", 1.7, _OUR_READING),
            ("d_b == 1.5", 1.7, _TABLE),
            ("1.5 < d_b < 2", 2, _OUR_READING),
            ("d_b == 2", 2, _TABLE),
            ("d_b > 2", 10, _OUR_READING),
        )
    )
)
FACTOR_WITHOUT_DATA = 10

ONSET_VELOCITY = formula("v_G = 2 * Sc * n * b / a_G", EN.cite("E.2.2", equation="E.18"))
LEAST_ONSET = formula("v_least = 1.25 * v_m", CRITERION)

INTERACTION = EN.cite("E.2.2", equation="E.20")
# The two interact where v_G/v_cr is between 0.7 and 1.5. This is the end of that band on the side of v_G.
EDGE_OF_INTERACTION = piecewise(
    INTERACTION, {"v_G >= v_cr": "v_apart = 1.5 * v_cr", "v_G < v_cr": "v_apart = 0.7 * v_cr"}
)


def other_section_factor(scope: Scope) -> Step:
    """Record a_G of any section but a rectangle with sharp corners."""
    return scope.lookup("a_G", FACTOR_WITHOUT_DATA, _TABLE, "any other section")
