"""Static torsion and diagonal wind on a building. The codes ask for both, but the numbers are our own."""

from functools import partial

from reportgen.methods.loads import base_resultants, symbols
from reportgen.methods.loads.writer import FormulaWriter
from reportgen.methods.sources import EN, NTC
from reportgen.trace import OWN, Symbols

SYMBOLS = {
    **symbols.SYMBOLS,
    **Symbols(
        {
            "asks_torsion": ("", ""),
            "asks_diagonal": ("", ""),
            "M_t_i": "N*m",
            "T_0": ("N*m", "M_t_0"),
            "F_d": "N",
            "F_d_fr": "N",
            "V_p": "N",
            "M_i": "N*m",
            "M_p": "N*m",
        },
        prefix="torsion.",
    ),
}
TORSION_DUTY, DIAGONAL_DUTY = EN.cite("7.1.2"), NTC.cite("3.3.3")
OUR_RULE = OWN.cite()
_formula = FormulaWriter(SYMBOLS)

# A windward pressure that fell linearly to nothing across the face would give b/12 times its full force.
STOREY_TORQUE = _formula("M_t_i = 0.1 * b * F_i", OUR_RULE)
BASE_TORQUE = _formula("T_0 = 0.1 * b * V_p", OUR_RULE)
# 1.15/√2, so that a square tower takes along its diagonal the 1.15 that C3.3.8.7 gives a lattice.
_SHARE = 0.813
DIAGONAL_FORCE = _formula(f"F_d = {_SHARE} * F_i", OUR_RULE)
DIAGONAL_FRICTION = _formula(f"F_d_fr = {_SHARE} * F_fr", OUR_RULE)
STOREY_MOMENT = _formula("M_i = F_i * level")

# Friction acts at the top.
_SIZES = "(V_p + F_fr)", "(M_p + F_fr * h)"
WHOLE_RESULTANTS = base_resultants.of_a_force(_formula, *_SIZES)
DIAGONAL_RESULTANTS = base_resultants.of_a_force(
    partial(_formula, reference=OUR_RULE), *(f"{_SHARE} * {size}" for size in _SIZES)
)
TORQUE_RESULTANT = base_resultants.of_a_torque(_formula, "T_0")
