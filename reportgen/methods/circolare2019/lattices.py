"""Plane lattices (C3.3.8.6.1) and lattice towers (C3.3.8.7). Coefficients act on one face's solid area."""

from dataclasses import replace

from reportgen.methods.loads import symbols
from reportgen.methods.loads.statics import STATICS
from reportgen.methods.loads.writer import FormulaWriter
from reportgen.methods.sources import CIRCOLARE
from reportgen.trace import OWN, Piecewise, Range, Symbols

SYMBOLS = {
    **symbols.SYMBOLS,
    **Symbols(
        {
            "plan": ("", ""),
            "members": ("", ""),
            "top": ("m", "z_b"),
            "face_width": ("m", "b"),
            "face_top_width": ("m", "b_top"),
            "face_depth": ("m", "d"),
            "face_top_depth": ("m", "d_top"),
            "phi": "",
            "phi_side": ("", "phi_d"),
            "phi_min": "",
            "S": "m^2",
            "S_p": "m^2",
            "S_side": ("m^2", "S_d"),
            "S_p_side": ("m^2", "S_p_d"),
            "S_p_max": "m^2",
            "c_finer": ("", "c_f"),
            "C_1": "",
            "C_2": "",
            "beta": "deg",
            **dict.fromkeys(("f_X", "f_Y"), "N/m"),
            **dict.fromkeys(("F_X", "F_Y"), "N"),
        },
        prefix="lattice.",
    ),
}
SOLIDITY = Range(0.01, 1)
FACE_WIDTH = Range(0.05, 200)

PLANE, TOWER = CIRCOLARE.cite("C3.3.8.6.1"), CIRCOLARE.cite("C3.3.8.7")
TOWER_BY_CONVENTION = replace(TOWER, basis="convention")

_formula = FormulaWriter(SYMBOLS)

# By whether the face tapers.
OUTLINE_AREA = {
    False: _formula("S = face_width * (z_b - z_a)"),
    True: _formula("S = (face_width + face_top_width) / 2 * (z_b - z_a)"),
}
SOLID_AREA = _formula("S_p = phi * S")
SIDE_OUTLINE_AREA = {
    False: _formula("S_side = face_depth * (z_b - z_a)"),
    True: _formula("S_side = (face_depth + face_top_depth) / 2 * (z_b - z_a)"),
}
SIDE_SOLID_AREA = _formula("S_p_side = phi_side * S_side")
PANEL_HEIGHT = _formula("z_e = z_b", OWN.cite())

PLANE_COEFFICIENT = Piecewise(
    _formula("c_F = 2 - 4 * phi / 3", PLANE, "phi < 0.3"),
    _formula("c_F = 1.6", PLANE, "0.3 <= phi <= 0.8"),
    _formula("c_F = 2.4 - phi", PLANE, "phi > 0.8"),
)
NEARLY_SOLID = 0.8
"""Above this solidity the coefficient falls to 1.4, which is less than a signboard's or a wall's end's."""
PLANE_FORCE = _formula("F = c_d * q_p * c_F * S_p", PLANE)

TOWER_COEFFICIENT = {"round": (2.4, TOWER), "flat": (2.8, TOWER), "mixed": (2.8, TOWER_BY_CONVENTION)}
"""By the shape of the members, for a square, rectangular or triangular plan."""
TOWER_FORCE = PLANE_FORCE.cited(TOWER)
DIAGONAL_FORCE = _formula("F = 1.15 * c_d * q_p * c_F * S_p", TOWER)
GREATER_FACE = _formula("S_p_max = max(S_p, S_p_side)", TOWER_BY_CONVENTION)
DIAGONAL_ANGLE = _formula("beta = degrees(atan(face_width / face_depth))")
SQUARE_DIAGONAL = _formula("beta = 45", STATICS, constants={"45": "deg"})
LINE_LOAD = _formula("f = F / (z_b - z_a)")

# The wind at beta from the X axis, in the axes of the load cases.
LINE_COMPONENTS = (
    _formula("f_X = f * cos(radians(beta))"),
    _formula("f_Y = f * sin(radians(beta))"),
)
FORCE_COMPONENTS = (
    _formula("F_X = F * cos(radians(beta))"),
    _formula("F_Y = F * sin(radians(beta))"),
)
DIAGONAL_RESULTANTS = (
    _formula("R_X = base_shear * cos(radians(beta))"),
    _formula("R_Y = base_shear * sin(radians(beta))"),
    _formula("M_X = -M * sin(radians(beta))"),
    _formula("M_Y = M * cos(radians(beta))"),
)
SIDE_MOMENT = _formula("M_X = -M")

# Two public programs have this finer method, but no published clause is confirmed, so it only warns.
# Its curve for round members stays under 2.4 at every solidity, and is left out.
FINER_COEFFICIENT = _formula("c_finer = 1.76 * C_1 * (1 - C_2 * phi_min + phi_min**2)", OWN.cite())
FINER_CONSTANTS = {"square": (2.25, 1.5), "rectangular": (2.25, 1.5), "triangular": (1.9, 1.4)}
"""C_1 and C_2, by plan. A rectangle takes those of the square."""
