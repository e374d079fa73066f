"""Areas whose force coefficient the designer gives: EN §5.3 for the force, and statics for the rest.

An area stands at one height, or is spread evenly from z_1 to z_2. No area shields another.
"""

from reportgen.methods.loads import applied, symbols
from reportgen.methods.loads.writer import FormulaWriter
from reportgen.methods.sources import EN
from reportgen.trace import OWN, Family, Formula, Range, Symbols

SYMBOLS = {
    **symbols.SYMBOLS,
    **Symbols(
        {
            "z": ("m", "z_G"),
            "z_from": ("m", "z_1"),
            "z_to": ("m", "z_2"),
            "area": ("m^2", "A"),
            "area_per_metre": ("m^2/m", "a"),
            "drag_area": ("m^2", "A_eq"),
            "offset": ("m", "y"),
            "position": ("", ""),
            "level": ("m", "z"),
            "F_above": ("N", "F"),
            "M_above": ("N*m", "M"),
            "F_band": ("N", "F"),
            "F_level": ("N", "F_i"),
            "within": ("", ""),
            "V_board": ("N", "F_p"),
            "M_board": ("N*m", "M_p"),
            "T_board": ("N*m", "T_p"),
            "T_all": ("N*m", "T_a"),
            "T": "N*m",
            "t": "N*m/m",
            "V_sum": ("N", "V"),
            "M_sum": ("N*m", "M"),
            "T_sum": ("N*m", "M_t"),
        },
        prefix="element.",
    ),
}
# These limits only keep out what cannot be meant.
AREA = Range(0.001, 100_000)
AREA_PER_METRE = Range(0.001, 999)
COEFFICIENT = Range(0.01, 5)
OFFSET = Range(-500, 500)
LIKELY_REACH = 1.25
"""An attachment above this multiple of its carrier's height was more likely measured from somewhere else."""

CLAUSE = EN.cite("5.3")

_formula = FormulaWriter(SYMBOLS)

POINT_HEIGHT, SPREAD_HEIGHT = _formula("z_e = z", OWN.cite()), _formula("z_e = z_to", OWN.cite())
WHOLE_AREA = _formula("area = area_per_metre * (z_to - z_from)")
FORCE = _formula("F = c_d * q_p * c_F * area", CLAUSE)
FORCE_ON_DRAG_AREA = _formula("F = c_d * q_p * drag_area", CLAUSE)
CENTRE = _formula("z_G = (z_from + z_to) / 2")
LINE_LOAD = _formula("f = F / (z_to - z_from)")
TORQUE, LINE_TORQUE = _formula("T = F * offset"), _formula("t = f * offset")

# An area exactly at a level loads only what is under that level.
POINT_POSITIONS = {"above": "z > level", "below": "z <= level"}
SPREAD_POSITIONS = {"above": "z_from >= level", "cut": "z_from < level < z_to", "below": "z_to <= level"}
MOMENT = _formula("M_above = F * (z_G - level)")
CUT_FORCE = _formula("F_above = f * (z_to - level)")
CUT_MOMENT = _formula("M_above = F_above * (z_to - level) / 2")

# A level takes the loads on the band from z_a to z_b, which reaches half-way to its neighbours.
POINT_WITHIN = {True: "z_a < z <= z_b", False: "z <= z_a or z > z_b"}
SPREAD_WITHIN = {True: "z_from < z_b and z_to > z_a", False: "z_from >= z_b or z_to <= z_a"}
WHOLE_FORCE = Formula("F_band = F", OWN.cite(), SYMBOLS, family=Family.COPY)
BAND_FORCE = _formula("F_band = f * (min(z_to, z_b) - max(z_from, z_a))", OWN.cite())

# A signboard's own force may act to either side of its centre, while its attachments stay where they are.
BOARD_MOMENT, BOARD_TORQUE = _formula("M_board = V_board * z_G"), _formula("T_board = V_board * eccentricity")
WORST_TORQUE = _formula("M_t = T_board + abs(T_all)")
BOARD_SIDES = {
    "right": (applied.BOARD_POINT, _formula("M_Z = T_all + T_board")),
    "left": (_formula("Y = width / 2 + eccentricity"), _formula("M_Z = T_all - T_board")),
}
"""Where the board's force acts and the whole torque, by its side when looking downwind."""
BOARD_AXIS = _formula("Y_c = width / 2")
