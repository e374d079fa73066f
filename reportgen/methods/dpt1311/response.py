"""Across-wind force, torque and accelerations of a rectangular building: chapter 4.

The loads rise linearly with height, and are given at the top. They already hold their dynamic factor.
"""

from reportgen.methods.loads.statics import STATICS
from reportgen.methods.loads.sway_symbols import formula
from reportgen.trace import OWN, Formula, Scope, Source, Step

DPT = Source("dpt", "DPT 1311-50", "secondary")
CHAPTER, ADAPTED = DPT.cite("4"), DPT.cite("4", basis="convention")

ALONG_FREQUENCY, ACROSS_FREQUENCY = formula("n_D = n", STATICS), formula("n_T = n", STATICS)
ASPECT = formula("r = d / b", CHAPTER)
TOP_VELOCITY = formula("v_h = v_m", CHAPTER)
MEAN_PRESSURE = formula("q_h = rho * v_h**2 / 2", CHAPTER)
REDUCED_VELOCITY = {
    "L": formula("u_L = v_h / (n_T * sqrt(b * d))", CHAPTER),
    "M": formula("u_M = v_h / (n_M * sqrt(b * d))", CHAPTER),
}
WITHIN_RANGE = {
    True: "3 <= slenderness <= 6 and 0.2 <= r <= 5 and u <= 10",
    False: "slenderness < 3 or slenderness > 6 or r < 0.2 or r > 5 or u > 10",
}


def _peak_factor(mode: str, n: str) -> tuple[Formula, Formula]:
    # The source's hour is kept, although our mean is over 600 s: it errs on the safe side.
    return (
        formula(f"s_{mode} = sqrt(2 * log(3600 * {n}))", CHAPTER, constants={"3600": "s"}),
        formula(f"g_{mode} = max(3, s_{mode} + 0.577 / s_{mode})", ADAPTED),
    )


ACROSS_CONSTANTS = (
    formula("C_L = 0.0082 * r**3 - 0.071 * r**2 + 0.22 * r", CHAPTER),
    *_peak_factor("L", "n_T"),
)
_PEAK = (
    "S_{0} = 4 * {1} * (1 + 0.6 * beta_{0}) * beta_{0} * x_{0}**2"
    " / (pi * ((1 - x_{0}**2)**2 + 4 * beta_{0}**2 * x_{0}**2))"
)
FIRST_PEAK = (
    formula(
        "beta_1 = (r**4 + 2.3 * r**2) / (2.4 * r**4 - 9.2 * r**3 + 18 * r**2 + 9.5 * r - 0.15) + 0.12 / r",
        CHAPTER,
    ),
    formula("n_1 = 0.12 * v_h / ((1 + 0.38 * r**2)**0.89 * b)", CHAPTER),
    formula("x_1 = n_T / n_1", CHAPTER),
    formula(_PEAK.format(1, 0.85), CHAPTER),
)
SECOND_PEAK = (
    formula("beta_2 = 0.28 / r**0.34", CHAPTER),
    formula("n_2 = 0.56 * v_h / (r**0.85 * b)", CHAPTER),
    formula("x_2 = n_T / n_2", CHAPTER),
    formula(_PEAK.format(2, 0.02), CHAPTER),
)
BOTH_PEAKS = formula("S_L = S_1 + S_2", CHAPTER)
ACROSS_RESONANCE = formula("R_L2 = pi * S_L / (4 * xi)", CHAPTER)
ACROSS_FORCE = formula("f_L = 3 * q_h * C_L * b * g_L * sqrt(1 + R_L2)", CHAPTER)

TORSION_CONSTANTS = formula("C_M = (0.0066 + 0.015 * r**2)**0.78", CHAPTER), *_peak_factor("M", "n_M")
SLOW_FIT = (
    formula("K_a = (0.97 - 1.1 * r) / (r**2 + 0.85 * r + 3.3) + 0.17", CHAPTER),
    formula("beta_a = (r + 3.6) / (r**2 - 5.1 * r + 9.1) + 0.14 / r + 0.14", CHAPTER),
)
FAST_FIT = (
    formula("K_b = (0.077 * r - 0.16) / (r**2 - 0.96 * r + 0.42) + 0.35 / r + 0.095", CHAPTER),
    formula("beta_b = (0.44 * r**2 - 0.0064) / (r**4 - 0.26 * r**2 + 0.1) + 0.2", CHAPTER),
)
_SPECTRUM = "{0} = 0.14 * K_{1}**2 * {2}**(2 * beta_{1}) * r * (1 + r**2)**2 / (pi * max(1, r)**2)"
SLOW_SPECTRUM, FAST_SPECTRUM = (formula(_SPECTRUM.format("S_M", fit, "u_M"), CHAPTER) for fit in "ab")
SLOW_END, FAST_END = (
    formula(_SPECTRUM.format("S_a", "a", 4.5), CHAPTER),
    formula(_SPECTRUM.format("S_b", "b", 6), CHAPTER),
)
SHARE_BETWEEN = formula("p_M = log(u_M / 4.5) / log(6 / 4.5)", CHAPTER)
SPECTRUM_BETWEEN = formula("S_M = S_a * (S_b / S_a)**p_M", CHAPTER)
TORSION_RESONANCE = formula("R_M2 = pi * S_M / (4 * xi)", CHAPTER)
TORQUE = formula("m_M = 1.8 * q_h * C_M * b**2 * g_M * sqrt(1 + R_M2)", CHAPTER)
# The spectrum can fall beyond a reduced velocity of 4.5, so that a slower wind twists the building more.
SLOWER_WIND = formula("v_a = 4.5 * n_M * sqrt(b * d)", ADAPTED)
GREATER_TWIST = {
    "m_M": formula("m_M = max(m_M_h, m_M_a)", ADAPTED),
    "alpha": formula("alpha = max(alpha_h, alpha_a)", ADAPTED),
}

# A curved mode has a smaller modal mass than the source's straight one.
MODE_FACTOR = formula("psi = sqrt((2 * max(1, zeta) + 1) / 3) * (z_o / h)**max(1, zeta)", ADAPTED)
ACROSS_ACCELERATION = formula("a_L = 3 * q_h * C_L * b * g_L * sqrt(R_L2) * psi / mass", CHAPTER)
POLAR_INERTIA = formula("I_e = mass * (b**2 + d**2) / 12", OWN.cite())
ANGULAR_ACCELERATION = formula("alpha = 1.8 * q_h * C_M * b**2 * g_M * sqrt(R_M2) * psi / I_e", ADAPTED)


def across_resonance(scope: Scope) -> None:
    """Record the steps to R_L², in a scope that knows r, b, n_T, v_h and xi."""
    scope.work(*ACROSS_CONSTANTS, *FIRST_PEAK[:-1])
    if scope.may_hold("r < 3"):
        scope.apply(FIRST_PEAK[-1], into="S_L", because=[scope.branch("S_L", "r < 3", CHAPTER)])
    else:
        scope.work(FIRST_PEAK[-1], *SECOND_PEAK)
        scope.apply(BOTH_PEAKS, because=[scope.branch("S_L", "r >= 3", CHAPTER)])
    scope.apply(ACROSS_RESONANCE)


def twist(scope: Scope, response: Formula) -> Step:
    """Record the steps to `response`, which is `TORQUE` or `ANGULAR_ACCELERATION`.

    The scope knows r, b, d, n_M, u_M, rho, q_h and xi, and the response's own operands.
    """

    def spectrum(rule: Formula, condition: str) -> Step:
        branch = scope.branch("S_M", condition, CHAPTER)
        scope.apply(rule, because=[branch])
        scope.apply(TORSION_RESONANCE)
        return branch

    scope.work(*TORSION_CONSTANTS, *SLOW_FIT)
    if scope.may_hold("u_M <= 4.5"):
        spectrum(SLOW_SPECTRUM, "u_M <= 4.5")
        return scope.apply(response)
    scope.work(SLOW_END, *FAST_FIT)
    if scope.may_hold("u_M < 6"):
        scope.work(FAST_END, SHARE_BETWEEN)
        branch = spectrum(SPECTRUM_BETWEEN, "4.5 < u_M < 6")
    else:
        branch = spectrum(FAST_SPECTRUM, "u_M >= 6")
    name = response.result_name
    scope.apply(response, into=f"{name}_h")
    q_a = scope.apply(MEAN_PRESSURE, into="q_a", v_h=scope.apply(SLOWER_WIND))
    R_a2 = scope.apply(TORSION_RESONANCE, into="R_a2", S_M=scope["S_a"])
    scope.apply(response, into=f"{name}_a", q_h=q_a, R_M2=R_a2)
    return scope.apply(GREATER_TWIST[name], because=[branch])
