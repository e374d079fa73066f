"""The peak along-wind acceleration of a building: §6.3.2 and B.4."""

from reportgen.methods.en1991.dynamics import PROCEDURE
from reportgen.methods.en1991.properties import MODE_SHAPE
from reportgen.methods.loads.sway_symbols import formula
from reportgen.methods.sources import EN

CLAUSE = EN.cite("B.4")

RESONANCE = tuple(
    rule for rule in PROCEDURE if rule.result_name in ("f_L", "S_L", "eta_h", "eta_b", "R_h", "R_b", "R2")
)
"""The dynamic factor's way to R², to be worked again in the wind and with the damping for comfort."""
DEVIATION = (
    formula("ell = log(z_s / z_0)", CLAUSE),
    formula("K_x = (2 * zeta + 1) * ((zeta + 1) * (ell + 0.5) - 1) / ((zeta + 1)**2 * ell)", CLAUSE),
    formula("Phi = (z_o / h)**zeta", MODE_SHAPE),
    formula("sigma_a = c_f * rho * b * I_v * v_m**2 * sqrt(R2) * K_x * Phi / mass", CLAUSE),
)
PEAK_FACTOR = (
    formula("s_a = sqrt(2 * log(600 * n))", CLAUSE, constants={"600": "s"}),
    formula("g_a = max(3, s_a + 0.6 / s_a)", CLAUSE),
)
PEAK = formula("a_D = g_a * sigma_a", EN.cite("6.3.2"))
