"""Photovoltaic modules. No code gives coefficients for them, so each rule here is our own or plain statics.

A pressure or a force is positive when it pushes on the upper face. Its vertical part is then downwards, and
its horizontal part is towards the module's high edge.
"""

from reportgen.methods.loads import symbols
from reportgen.methods.loads.writer import FormulaWriter
from reportgen.trace import OWN, Range, Symbols

SYMBOLS = {
    **symbols.SYMBOLS,
    **Symbols(
        {
            "mounting": ("", ""),
            "module_area": ("m^2", "A_m"),
            "tilt": ("deg", "alpha_m"),
            "rise": ("m", "h_m"),
            "z_m": "m",
            "c_worst": ("", "c_pe"),
            "p_m": "N/m^2",
            "F_m": "N",
            "F_v": ("N", "F_m_v"),
            "F_h": ("N", "F_m_h"),
            "chord": ("m", "l_m"),
            "z_axis": ("m", "z_R"),
        },
        prefix="photovoltaic.",
    ),
}
OUR_RULE = OWN.cite()

# These limits only keep out what cannot be meant.
MODULE_AREA, FIXING_AREA = Range(0.05, 10), Range(0.01, 10)
TILT, RISE = Range(0, 90), Range(0.01, 10)
UPWARDS, DOWNWARDS = Range(-10, 0, open_high=True), Range(0, 10)

_formula = FormulaWriter(SYMBOLS)

TOP_OF_MODULES = _formula("z_m = z_1 + rise")
HIGHEST_POINT = _formula("z_e = max(h, z_m)", OUR_RULE)
AT_THE_TOP = _formula("z_e = h", OUR_RULE)
PRESSURE = _formula("p_m = q_p * c_p_net", OUR_RULE)
ESTIMATE = _formula("c_p_net = c_pe", OUR_RULE)
"""For modules above a pitched roof, from the roof's local coefficient. It is not shown to be safe."""

ON_THE_SLOPE = _formula("tilt = abs(pitch)")
FORCE = _formula("F_m = p_m * module_area")
VERTICAL = _formula("F_v = F_m * cos(radians(tilt))")
HORIZONTAL = _formula("F_h = F_m * sin(radians(tilt))")

# A tracker's table turns about the middle of its width.
TABLE = _formula("chord = width / cos(radians(pitch))"), _formula("z_axis = (height + h) / 2")
TURNED_WIDTH = _formula("width = chord * cos(radians(pitch))")
TURNED_LOW_EDGE = _formula("height = z_axis - chord / 2 * sin(radians(pitch))")
