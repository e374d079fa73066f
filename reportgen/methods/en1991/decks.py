"""Bridge decks: section 8. b is the deck's width, along the wind.

X runs across the deck with the wind, Y along it and Z upwards, from the ground under the axis at one end.
The standard's x, y and z are the same directions.
"""

from reportgen.methods.loads import symbols
from reportgen.methods.loads.writer import FormulaWriter
from reportgen.methods.sources import EN
from reportgen.trace import OWN, Quantity, Range, Symbols

_WORD = ("", "")
SYMBOLS = {
    **symbols.SYMBOLS,
    "c_fx": Quantity("c_F", "", "c_f_x"),
    "c_fz": Quantity("c_F", "", "c_f_z"),
    **Symbols(
        {
            "construction": _WORD,
            "traffic": _WORD,
            "barrier": _WORD,
            "b": "m",
            "depth": ("m", "d"),
            "z": ("m", "z_G"),
            "length": ("m", "L"),
            "span": ("m", "L_max"),
            "road_level": ("m", "d_r"),
            "d_side": ("m", "d_b"),
            "d_traffic": ("m", "d_v"),
            "d_tot": "m",
            "ratio": ("", "r"),
            "c_min": "",
            "f_x": "N/m",
            "f_y": "N/m",
            "f_z": "N/m",
            "e": "m",
            "X": "m",
            "z_F": "m",
            "m_t": "N*m/m",
            **dict.fromkeys(("R_X", "R_Y", "R_Z"), "N"),
            "M_x": ("N*m", "M_0"),
        },
        prefix="deck.",
    ),
    # Operands only.
    **Symbols({"d_1": ("m", "d_b_1"), "d_2": ("m", "d_b_2"), "d_empty": ("m", "d_tot_0")}),
}

SECTION = EN.cite("8")
DEPTHS = EN.cite("8.3.1", table="8.1")
ACROSS, VERTICAL, ALONG = EN.cite("8.3.1"), EN.cite("8.3.3"), EN.cite("8.3.4")
CHART = EN.cite("8.3.1", figure="8.3")

LONGEST_SPAN = 200
# These limits only keep out what cannot be meant.
WIDTH, DEPTH, LENGTH = Range(1, 60), Range(0.1, 20), Range(1, 10_000)
BARRIER_HEIGHT = Range(0.1, 10)

OPEN_SIDES = {"none": 0.0, "open": 0.3, "parapet_and_barrier": 0.6}
"""What each side adds to the depth, in metres. A solid one adds its height."""
TRAFFIC_HEIGHT = {"road": 2.0, "rail": 4.0}
"""Above the road or the rails, in metres."""
FLOORS = {"open": 1.3, "solid": 1.0, "traffic": 1.0}
LIFT_COEFFICIENT = 0.9

_formula = FormulaWriter(SYMBOLS)

HEIGHT = _formula("z_e = z", SECTION)
EMPTY_DEPTH = _formula("d_tot = depth + d_1 + d_2", DEPTHS)
DEPTH_WITH_TRAFFIC = _formula("d_tot = max(d_empty, road_level + d_traffic)", ACROSS)
RATIO = _formula("ratio = b / d_tot", CHART)
# EN gives a chart. This line is within 0.5 % of one published reading of it, and 4 % of three others.
DRAG_COEFFICIENT = _formula(
    "c_fx = min(2.4, max(c_min, 2.5 - 0.3 * ratio))", EN.cite("8.3.1", figure="8.3", basis="convention")
)
DRAG = _formula("f_x = q_p * c_fx * c_d * d_tot", ACROSS)
LONGITUDINAL = _formula("f_y = 0.25 * f_x", ALONG)
LIFT = {
    "up": _formula("f_z = q_p * c_fz * c_d * b", VERTICAL),
    "down": _formula("f_z = -q_p * c_fz * c_d * b", VERTICAL),
}
ECCENTRICITY = _formula("e = b / 4", VERTICAL)
LIFT_POSITION = {"windward": _formula("X = -e"), "leeward": _formula("X = e")}
DRAG_LEVEL = _formula("z_F = z + (d_tot - depth) / 2", OWN.cite())
TORQUE = _formula("m_t = f_x * (z_F - z) + f_z * e")

TOTAL_DRAG, TOTAL_LONGITUDINAL = _formula("R_X = f_x * length"), _formula("R_Y = f_y * length")
TOTAL_LIFT = _formula("R_Z = f_z * length")
DRAG_MOMENT = _formula("M_x = R_X * z_F")
MOMENT_ACROSS = _formula("M_Y = M_x - R_Z * X")
LIFT_MOMENT, MOMENT_ALONG = _formula("M_Y = -R_Z * X"), _formula("M_X = -R_Y * z")
