"""Roof overhangs, §7.2.1: the top has the roof's pressure, and the underside that of the wall below it.

A net pressure is positive downwards, and has no internal pressure. The zones start at the roof's outer edge.
"""

from reportgen.methods.loads.roof_symbols import formula
from reportgen.methods.sources import EN

CLAUSE = EN.cite("7.2.1")
OUR_RULES = EN.cite("7.2.1", basis="convention")
NET_COEFFICIENT = formula("c_p_net = c_above - c_below", CLAUSE)
LOCAL_PRESSURE = formula("p_overhang = q_p * c_p_net", CLAUSE)
GLOBAL_PRESSURE = formula("p_overhang = q_p * c_p_net * c_d", OUR_RULES)
AT_THE_EDGE = formula("z_e = z_edge", OUR_RULES)
"""For a roof that rises towards an overhang, whose edge is then its highest point."""
UPWIND_STRIP = formula("l_zone = min(min(b / 2, h) - overhang, d)", OUR_RULES)
"""What lies behind the windward wall of the upwind strip of the global coefficients."""
