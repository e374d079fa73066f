"""Circular cylinders: §7.9.2 and §7.13."""

from collections.abc import Mapping

from reportgen.methods.loads.statics import STATICS
from reportgen.methods.loads.symbols import formula, piecewise
from reportgen.methods.sources import EN
from reportgen.trace import Piecewise, Scope, Step

FORCE, END_EFFECT = EN.cite("7.9.2"), EN.cite("7.13")

ROUGHNESS = {
    "glass": 0.0015e-3,
    "polished_metal": 0.002e-3,
    "fine_paint": 0.006e-3,
    "spray_paint": 0.02e-3,
    "bright_steel": 0.05e-3,
    "cast_iron": 0.2e-3,
    "galvanised_steel": 0.2e-3,
    "smooth_concrete": 0.2e-3,
    "planed_wood": 0.5e-3,
    "rough_concrete": 1e-3,
    "sawn_wood": 2e-3,
    "rust": 2e-3,
    "brickwork": 3e-3,
}
"""The equivalent roughness k, in metres."""
VISCOSITY = 15e-6

PEAK_VELOCITY = formula("v_p = sqrt(2 * q_p / rho)", FORCE)
REYNOLDS_NUMBER = formula("Re = b * v_p / nu_air", FORCE)
RELATIVE_ROUGHNESS = formula("k_b = max(k / b, 10**-5)", FORCE)
FALLING_BRANCH = formula("c_A = 0.11 / (Re / 10**6)**1.4", FORCE)
RISING_BRANCH = formula("c_B = 1.2 + 0.18 * log10(10 * k_b) / (1 + 0.4 * log10(Re / 10**6))", FORCE)
# The chart's curves stop at k/b = 0.01, and none passes 1.2: a rougher surface takes that, by our own rule.
BASIC_COEFFICIENT = Piecewise(
    formula("c_f0 = 1.2", FORCE, when="c_A >= 1.2"),
    formula("c_f0 = max(c_A, c_B, 0.4)", FORCE, when="c_A < 1.2 and k_b <= 0.01"),
    formula("c_f0 = 1.2", EN.cite("7.9.2", basis="convention"), when="c_A < 1.2 and k_b > 0.01"),
)

LENGTH_FACTOR = {15.0: 1.0, 50.0: 0.7}
"""By length in metres, and constant beyond both ends."""
SLENDERNESS = formula("lambda_ = min(kappa * h / b_m, 70)", END_EFFECT)
# EN gives a chart. These two straight lines are within 1 % of a published reading of it.
END_FACTOR = piecewise(
    EN.cite("7.13", basis="convention"),
    {
        "1 <= lambda_ <= 10": "psi = 0.6 + 0.1 * log10(lambda_)",
        "10 < lambda_ <= 70": "psi = 0.45 + 0.25 * log10(lambda_)",
    },
)

FORCE_COEFFICIENT = formula("c_F = c_f0 * psi", FORCE)
SEGMENT_HEIGHT = formula("z_e = z_b", FORCE)
LINE_LOAD = formula("f = q_p * b * c_F * c_d", FORCE)
SEGMENT_FORCE = formula("F = f * (z_b - z_a)", STATICS)

DIAMETER = {
    "uniform": formula("b = diameter", STATICS),
    "tapered": formula("b = diameter + (top_diameter - diameter) * (z_G - z_1) / (z_2 - z_1)", STATICS),
}
OUTLINE_AREA = {
    "uniform": formula("A = diameter * (z_2 - z_1)", STATICS),
    "tapered": formula("A = (diameter + top_diameter) / 2 * (z_2 - z_1)", STATICS),
}
MEAN_DIAMETER = formula("b_m = A / h", STATICS)


def viscosity(scope: Scope) -> Step:
    """Record the kinematic viscosity of air."""
    return scope.lookup("nu_air", VISCOSITY, FORCE, "air")


def end_factor(
    scope: Scope, h: Step, b_m: Step, length_factor: Mapping[float, float] = LENGTH_FACTOR
) -> tuple[Step, Step, Step]:
    """Record the length factor κ, the slenderness λ and the end-effect factor ψ_λ."""
    kappa = scope.read("kappa", length_factor, h, END_EFFECT, below=END_EFFECT, above=END_EFFECT)
    lambda_ = scope.apply(SLENDERNESS, kappa=kappa, h=h, b_m=b_m)
    return kappa, lambda_, scope.apply(END_FACTOR, lambda_=lambda_)


def basic_coefficient(scope: Scope, q_p: Step, rho: Step, nu_air: Step, b: Step, k: Step) -> dict[str, Step]:
    """The steps from the peak velocity to c_f0, by name."""
    v_p = scope.apply(PEAK_VELOCITY, q_p=q_p, rho=rho)
    Re = scope.apply(REYNOLDS_NUMBER, b=b, v_p=v_p, nu_air=nu_air)
    k_b = scope.apply(RELATIVE_ROUGHNESS, k=k, b=b)
    steps = {"k_b": k_b, "c_A": scope.apply(FALLING_BRANCH, Re=Re)}
    # The rising branch has a pole near Re = 3162, so it is worked only where it is used.
    chosen = BASIC_COEFFICIENT.choose({name: step.value for name, step in steps.items()})
    if "c_B" in chosen.operands:
        steps["c_B"] = scope.apply(RISING_BRANCH, k_b=k_b, Re=Re)
    return {"v_p": v_p, "Re": Re, **steps, "c_f0": scope.apply(BASIC_COEFFICIENT, steps)}
