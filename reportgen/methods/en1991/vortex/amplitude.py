"""The across-wind amplitude by both methods of E.1.5, for any section whose constants are known."""

from reportgen.methods.en1991.vortex.symbols import formula, piecewise
from reportgen.methods.sources import EN
from reportgen.trace import Scope, Step

CRITERION = EN.cite("E.1.2", equation="E.1")
CRITICAL_VELOCITY = formula("v_cr = n * b / St", EN.cite("E.1.3.1", equation="E.2"))
REYNOLDS_NUMBER = formula("Re = b * v_cr / nu_air", EN.cite("E.1.3.4", equation="E.5"))
REACH = formula("v_reach = 1.25 * v_m", CRITERION)
REQUIRED = {
    "en": "h / b > 6 and v_cr <= v_reach",
    "circolare": "(h / b <= 6 or v_cr > v_reach) and screening == 'assess'",
    "neither": "(h / b <= 6 or v_cr > v_reach) and screening == 'clear'",
}
"""Who asks for the amplitude. `screening` is the outcome of the Circolare's test."""
EITHER_CODE = EN.cite("E.1.2", basis="convention")

METHOD_1, _OUR_METHOD_1 = EN.cite("E.1.5.2"), EN.cite("E.1.5.2", basis="convention")
_TABLE_E4, _TABLE_E5 = EN.cite("E.1.5.2", table="E.4"), EN.cite("E.1.5.2", table="E.5")
# The middle of the shortest correlation length, which is its highest place and has the fastest wind.
CORRELATION_HEIGHT = formula("z_j = h - min(6 * b, h) / 2", _OUR_METHOD_1)
LATERAL_COEFFICIENT = formula(
    "c_lat = c_lat0 * min(1, max(0, 3 - 2.4 * v_cr / v_m))", EN.cite("E.1.5.2", table="E.3")
)
CORRELATION_FACTOR = formula("K_w = min(0.6, 1 - (1 - min(1, L_b * b / h))**3)", _TABLE_E5)
RESONANT_AMPLITUDE = formula("y = b * K * K_w * c_lat / (St**2 * Sc)", EN.cite("E.1.5.2", equation="E.7"))
CORRELATION_LENGTH = formula("L_next = min(12, max(6, 4.8 + 12 * y / b))", _TABLE_E4)

METHOD_2 = EN.cite("E.1.5.3")
TABLE_E6, _E15 = EN.cite("E.1.5.3", table="E.6"), EN.cite("E.1.5.3", equation="E.15")
DEVIATION = piecewise(
    _E15,
    {
        "c_1 >= 0": "sigma_y = b * sqrt(c_1 + sqrt(c_1**2 + c_2))",
        # The same root, written so that it does not subtract two nearly equal numbers.
        "c_1 < 0": "sigma_y = b * sqrt(c_2 / (sqrt(c_1**2 + c_2) - c_1))",
    },
)
REARRANGED_DEVIATION = DEVIATION.branches[1]
SELF_LIMITING = (
    formula("t = Sc / (4 * pi * K_a)", METHOD_2),
    formula("c_1 = a_L**2 * (1 - t) / 2", EN.cite("E.1.5.3", equation="E.16")),
    formula(
        "c_2 = rho * b**3 * a_L**2 * C_c**2 / (mass * K_a * St**4 * h)", EN.cite("E.1.5.3", equation="E.16")
    ),
    DEVIATION,
    # Eq. E.17 of the 2005 French text is another expression, which is unbounded as Sc falls.
    formula("k_p = sqrt(2) * (1 + 1.2 * atan(0.75 * t**4))", METHOD_2),
    formula("y = k_p * sigma_y", EN.cite("E.1.5.3", equation="E.13")),
)
LOCK_IN = EN.cite("E.1.5.3", basis="convention")
# The damping at which t is 1.
LOCK_IN_DAMPING = (
    formula("delta_lock = 2 * pi * K_a * rho * b**2 / mass", LOCK_IN),
    formula("xi_lock = delta_lock / (2 * pi)", LOCK_IN),
)

CHOICE = EN.cite("E.1.5", basis="convention")
GREATER = {1: "y_1 > y_2", 2: "y_2 >= y_1"}

CYCLES = EN.cite("E.1.5.2.6")
USUAL_LIFE = 50
BANDWIDTH = {1: 0.3, 2: 0.15}
"""By method."""
LIFETIME = formula("T = 3.2e7 * life", CYCLES, constants={"3.2e7": "s/year"})
MODAL_VELOCITY = formula("v_0 = 0.2 * v_m", CYCLES)
LOAD_CYCLES = formula(
    "N = max(10**4, 2 * T * n * epsilon_0 * (v_cr / v_0)**2 * exp(-(v_cr / v_0)**2))",
    EN.cite("E.1.5.2.6", equation="E.10"),
)


def first_mode_factor(scope: Scope) -> Step:
    """Record the mode shape factor K of a cantilever's first mode."""
    return scope.lookup("K", 0.13, _TABLE_E5, "cantilever")


def _settled_length(known: dict[str, float]) -> float:
    """L/b once y has stopped changing. It only grows, and no further than 12, so the loop ends."""
    L_b, before = 6.0, -1.0
    while True:
        y = RESONANT_AMPLITUDE(K_w=CORRELATION_FACTOR(L_b=L_b, **known), **known)
        if abs(y - before) < 1e-9 * known["b"]:
            return L_b
        L_b, before = CORRELATION_LENGTH(y=y, **known), y


def by_method_1(scope: Scope) -> Step:
    """Record a cantilever's first mode, from b, h, St, Sc, K and c_lat. Only the last pass is traced."""
    known = {name: scope[name] for name in ("b", "h", "St", "Sc", "K", "c_lat")}
    L_b = _settled_length({name: step.number for name, step in known.items()})
    scope.procedure("L_b", L_b, "vortex.correlation_length", _TABLE_E4, None, (), **known)
    _, y, _ = scope.work(CORRELATION_FACTOR, RESONANT_AMPLITUDE, CORRELATION_LENGTH)
    scope.choose("settled", {True: "abs(L_next - L_b) < 0.001"}, _OUR_METHOD_1)
    return y


def higher_mode_by_method_1(scope: Scope) -> Step:
    """Record the second or third mode of a uniform cantilever, from b, St, Sc and c_lat.

    K is eq. E.9 worked for a uniform beam, 0.137 and 0.139, and K_w is at EN's cap.
    """
    scope.lookup("K", 0.14, _OUR_METHOD_1, "uniform beam")
    scope.lookup("K_w", 0.6, _OUR_METHOD_1, "uniform beam")
    return scope.apply(RESONANT_AMPLITUDE)


def by_method_2(scope: Scope) -> Step:
    """Record a cantilever's first mode, from b, h, St, Sc, rho, mass, C_c and K_a."""
    scope.lookup("a_L", 0.4, TABLE_E6, "a_L")
    return scope.work(*SELF_LIMITING)[-1]


def load_cycles(scope: Scope, method: int) -> Step:
    """Record the number of cycles, from T, n, v_cr and v_0."""
    scope.lookup("epsilon_0", BANDWIDTH[method], CYCLES, str(method))
    return scope.apply(LOAD_CYCLES)
