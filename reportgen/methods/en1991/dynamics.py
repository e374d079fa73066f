"""The along-wind dynamic factor, for one mode of constant sign: §6.3.1 and Annex B."""

from reportgen.methods.loads.symbols import formula
from reportgen.methods.sources import EN
from reportgen.trace import OWN, Scope, Step

CLAUSE, ANNEX_B = EN.cite("6.3.1"), EN.cite("App. B")

UPRIGHT_HEIGHT = formula("z_s = max(0.6 * h, z_min)", CLAUSE)
RAISED_HEIGHT = formula("z_s = max(base_height + 0.6 * h, z_min)", CLAUSE)
BOARD_HEIGHT = formula("z_s = max(z_e, z_min)", EN.cite("6.3.1", basis="convention"))

_ADMITTANCE = "R_{0} = 1 / eta_{0} - (1 - exp(-2 * eta_{0})) / (2 * eta_{0}**2)"
PROCEDURE = (
    formula("B2 = 1 / (1 + 0.9 * ((b + h) / L_v)**0.63)", ANNEX_B),
    formula("f_L = n * L_v / v_m", ANNEX_B),
    formula("S_L = 6.8 * f_L / (1 + 10.2 * f_L)**(5 / 3)", ANNEX_B),
    formula("eta_h = 4.6 * n * h / v_m", ANNEX_B),
    formula("eta_b = 4.6 * n * b / v_m", ANNEX_B),
    formula(_ADMITTANCE.format("h"), ANNEX_B),
    formula(_ADMITTANCE.format("b"), ANNEX_B),
    # π²/(2δ), where the logarithmic decrement δ is 2πξ.
    formula("R2 = pi / (4 * xi) * S_L * R_h * R_b", ANNEX_B),
    formula("nu = max(0.08, n * sqrt(R2 / (B2 + R2)))", ANNEX_B, constants={"0.08": "Hz"}),
    formula("s = sqrt(2 * log(600 * nu))", ANNEX_B, constants={"600": "s"}),
    formula("g = max(3, s + 0.6 / s)", ANNEX_B),
    formula("c_d = (1 + 2 * g * I_v * sqrt(B2 + R2)) / (1 + 7 * I_v)", CLAUSE),
)

SLENDERNESS = formula("slenderness = h / sqrt(length * width)", OWN.cite())
SLENDER = {False: "slenderness < 3", True: "slenderness >= 3"}
"""From here on, across-wind and torsional response may govern a building."""


def dynamic_factor(scope: Scope, **known: Step) -> dict[str, Step]:
    """From b, h, n, xi and the wind's v_m, I_v and L_v: each step by its name, ending with c_d."""
    working = scope.at(known)
    working.work(*PROCEDURE)
    scope.let(c_d=working["c_d"])
    return working.own
