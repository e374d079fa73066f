"""Roofs of several equal spans, with the wind across the ridges: C3.3.8.1.6.

Each slope has the coefficient of a single span, times a factor for its stretch of the roof. A stretch is one
span of a sawtooth, or one trough. Where the roof starts with eaves, its first slope is a stretch by itself.
"""

from dataclasses import replace

from reportgen.methods.loads.roof_symbols import formula
from reportgen.methods.sources import CIRCOLARE, EN

CLAUSE = CIRCOLARE.cite("C3.3.8.1.6")
LOCAL = EN.cite("7.2.7")
"""For the local coefficients: the first stretch has all its zones, and the later ones only H and I."""
FACTORS = {"sawtooth": (1.0, 0.8, 0.6), "ridges": (1.0, 1.0, 0.6), "troughs": (1.0, 0.8, 0.6)}
"""For the first stretch, the second, and all the later ones."""
SHELTERED = formula("c_pe = k_span * c_single", CLAUSE)
SHELTERED_LOCAL = (
    formula("c_pe_10 = k_span * c_single_10", LOCAL),
    formula("c_pe_1 = k_span * c_single_1", LOCAL),
)
BEHIND_PRESSURE = -0.4
"""On every later span of a sawtooth whose first slope is under pressure."""

OUR_RULES = replace(CLAUSE, basis="convention")
# The clause leaves out the steep faces of a sawtooth, and the slopes alone can pull into the wind. So each
# face is loaded as a wall with no shelter, and one that looks downwind has at least the suction of the slope
# at its foot. No valley then pulls upwind.
STEEP_WINDWARD = formula("c_pe = c_wall", OUR_RULES)
STEEP_LEEWARD = formula("c_pe = min(c_wall, c_slope)", OUR_RULES)
SPAN_CORNER = formula("b_zone = min(e / 4, span / 2)", replace(LOCAL, basis="convention"))
