"""Canopies: C3.3.8.2. A force is normal to its slope, and positive downwards. The pitch is in degrees."""

from dataclasses import replace

from reportgen.methods.loads.statics import STATICS
from reportgen.methods.loads.symbols import formula, piecewise
from reportgen.methods.sources import CIRCOLARE, EN
from reportgen.trace import Formula, Piecewise

CLAUSE = CIRCOLARE.cite("C3.3.8.2")
TABLES = {
    "monopitch": CIRCOLARE.cite("C3.3.8.2.1", table="C3.3.XV"),
    "duopitch": CIRCOLARE.cite("C3.3.8.2.2", table="C3.3.XVI"),
}
_MONO, _DUO = TABLES.values()
_DEGREES = {"alpha": "deg"}

DOWNWARDS = {
    "monopitch": formula("c_F = 0.2 + alpha / 30", _MONO, constants=_DEGREES),
    "duopitch": formula("c_F = 0.2 + 0.7 * abs(alpha) / 30", _DUO, constants=_DEGREES),
}
UPWARDS_IF_EMPTY: dict[str, Formula | Piecewise] = {
    "monopitch": formula("c_F_0 = -0.5 - 1.3 * alpha / 30", _MONO, constants=_DEGREES),
    "duopitch": piecewise(
        _DUO,
        {"alpha <= 0": "c_F_0 = -0.5 + 0.1 * alpha / 10", "alpha > 0": "c_F_0 = -0.5 - 0.2 * alpha / 10"},
        constants=_DEGREES,
    ),
}
UPWARDS_IF_BLOCKED = -1.4
UPWARDS = formula("c_F = c_F_0 + (c_F_1 - c_F_0) * blockage", CLAUSE)
UPWARDS_AT_WORST = formula("c_F = min(c_F_0, c_F_1)", replace(CLAUSE, basis="convention"))
ALONG_THE_RIDGE = 0.0
"""With the wind along the ridge, each slope is a mono-pitch canopy of this pitch."""

SLOPE_AREA = {
    "monopitch": formula("A = length * width / cos(radians(pitch))", STATICS),
    "duopitch": formula("A = length * width / (2 * cos(radians(pitch)))", STATICS),
}
MEAN_PRESSURE = formula("p_mean = q_p * c_F * c_d", CLAUSE)
FORCE = formula("F = p_mean * A", CLAUSE)

MULTI_BAY = CIRCOLARE.cite("C3.3.8.2.3", table="C3.3.XVII")
BAY_FACTORS = {
    "first": {"down": 1.0, "up": 0.8},
    "second": {"down": 0.9, "up": 0.7},
    "others": {"down": 0.7, "up": 0.7},
}
BAY_COEFFICIENT = formula("c_F_bay = psi_mc * c_F", MULTI_BAY)
# The wind may come from either side, so bays are counted from the nearer end.
BAY_COUNTS = {
    "first": formula("bay_count = min(bays, 2)", STATICS),
    "second": formula("bay_count = min(max(bays - 2, 0), 2)", STATICS),
    "others": formula("bay_count = max(bays - 4, 0)", STATICS),
}
ALL_BAYS = formula("F_all = bay_count * F", STATICS)

# The Circolare places the forces in figures only. x_F is measured in plan from the windward edge.
_EN = EN.cite("7.3")
QUARTER_POINT = formula("x_F = d / 4", _EN)
MID_SLOPE = {"windward": formula("x_F = d / 4", _EN), "leeward": formula("x_F = 3 * d / 4", _EN)}
FORCE_HEIGHT = {
    0: formula("z_F = height + (h - height) / 4", STATICS),
    180: formula("z_F = h - (h - height) / 4", STATICS),
}
MID_HEIGHT = formula("z_F = (z_1 + z_2) / 2", STATICS)

# F_x is across the ridge, positive towards the high edge, or from the windward slope to the other.
ONE_SLOPE_LIFT = formula("F_z = -F * cos(radians(pitch))", STATICS)
BOTH_SLOPES_LIFT = formula("F_z = -2 * F * cos(radians(pitch))", STATICS)
DOWNFORCE = formula("F_down = -U_min", STATICS)
SLOPE_DRAG = {
    "windward": formula("F_x = F * sin(radians(pitch))", STATICS),
    "leeward": formula("F_x = -F * sin(radians(pitch))", STATICS),
}
