"""Global coefficients of barrel vaults: C3.3.8.1.7. The clause gives a chart, whose lines are straight.

With the wind across the axis there are four arcs of equal length: A, B, B and C from windward.
"""

from reportgen.methods.loads.roof_symbols import formula, piecewise
from reportgen.methods.sources import CIRCOLARE
from reportgen.trace import Formula, Piecewise

CLAUSE = CIRCOLARE.cite("C3.3.8.1.7")
HALF_WAY_UP = formula("z_e = height + rise / 2", CLAUSE)
RISE_RATIO = formula("rise_ratio = rise / width", CLAUSE)
SPRINGING_RATIO = formula("springing_ratio = height / width", CLAUSE)
FORMS = {"flat": "rise_ratio <= 0.05", "vault": "rise_ratio > 0.05"}

SIGNS = {"suction": "rise_ratio < 0.2", "both": "0.2 <= rise_ratio <= 0.3", "pressure": "rise_ratio > 0.3"}
"""The branches of arc A."""
ON_THE_GROUND = formula("c_grounded = 1.6 * rise_ratio", CLAUSE)
ON_HIGH_WALLS: dict[str, Formula | Piecewise] = {
    "suction": piecewise(
        CLAUSE,
        {
            "0.05 < rise_ratio < 0.1": "c_raised = -0.7 - 5 * rise_ratio",
            "0.1 <= rise_ratio <= 0.2": "c_raised = -1.2",
            "0.2 < rise_ratio <= 0.3": "c_raised = -1.2 + 9 * (rise_ratio - 0.2)",
        },
    ),
    "pressure": formula("c_raised = 0.8 * (rise_ratio - 0.2) / 0.3", CLAUSE),
}
ARC_A = piecewise(
    CLAUSE,
    {
        "springing_ratio < 0.5": "c_pe = c_grounded + (c_raised - c_grounded) * springing_ratio / 0.5",
        "springing_ratio >= 0.5": "c_pe = c_raised",
    },
)
ARC_B = formula("c_pe = -0.7 - rise_ratio", CLAUSE)
ARC_C = formula("c_pe = min(-0.7 + 3 * rise_ratio, -0.4)", CLAUSE)
