"""Estimates of the first mode's frequency, damping and mass, and aerodynamic damping: Annex F."""

from reportgen.methods.loads.statics import STATICS
from reportgen.methods.loads.sway_symbols import formula
from reportgen.methods.sources import EN
from reportgen.trace import OWN

FREQUENCY = EN.cite("F.2")
BUILDING_FREQUENCY = formula("n_est = 46 / h", EN.cite("F.2", equation="F.2"), constants={"46": "m/s"})
LOWEST_BUILDING = 50
"""In metres. EN claims 46/h only for a building that is higher."""
TIP_MASS_FREQUENCY = formula(
    "n_est = sqrt(9.81 / deflection) / (2 * pi)", EN.cite("F.2", equation="F.1"), constants={"9.81": "m/s^2"}
)
CHIMNEY_CONSTANT = {"steel_chimney": 1000, "concrete_chimney": 700, "masonry_chimney": 700}
TAPERED_PART, PARALLEL_PART = formula("h_2 = height", STATICS), formula("h_1 = h - h_2", STATICS)
EFFECTIVE_HEIGHT = formula("h_eff = h_1 + h_2 / 3", EN.cite("F.2", equation="F.4"))
UNTAPERED_HEIGHT = formula("h_eff = h", EN.cite("F.2", equation="F.4"))
CHIMNEY_FREQUENCY = formula(
    "n_est = epsilon * b * sqrt(weight_ratio) / h_eff**2", EN.cite("F.2", equation="F.3")
)

MODE_SHAPE = EN.cite("F.3", equation="F.13")
CHIMNEY_EXPONENT = 2
"""The ζ of a tower or a chimney, whose first mode is (z/h)^ζ."""

# The integral of m Φ² over that of Φ², worked out for Φ = (z/h)^ζ.
EQUIVALENT_MASS = EN.cite("F.4", equation="F.14")
LOWEST_SEGMENT_MASS = formula("m_part = m_i * (z_b / h)**(2 * zeta + 1)", EQUIVALENT_MASS)
SEGMENT_MASS = formula(
    "m_part = m_i * ((z_b / h)**(2 * zeta + 1) - (z_a / h)**(2 * zeta + 1))", EQUIVALENT_MASS
)
POINT_MASS = formula("m_part = (2 * zeta + 1) / h * M_i * (z_i / h)**(2 * zeta)", EQUIVALENT_MASS)

DECREMENTS = EN.cite("F.5", table="F.2")
BUILDING_DECREMENT = {"concrete_building": 0.10, "composite_building": 0.08, "steel_building": 0.05}
SHAFT_DECREMENT = {
    "concrete_tower": 0.03,
    "welded_stack": 0.012,
    "insulated_stack": 0.020,
    "brick_lined_stack": 0.070,
    "gunite_lined_stack": 0.030,
    "coupled_stacks": 0.015,
    "guyed_stack": 0.04,
}
LINED_STACK_DECREMENT: dict[str, dict[float, float]] = {
    "stack_with_liner": {18: 0.020, 20: 0.040, 24: 0.040, 26: 0.014},
    "stack_with_liners": {18: 0.020, 20: 0.040, 24: 0.040, 26: 0.025},
}
"""By h/b."""
STACK_RATIO = formula("stack_ratio = h / b", DECREMENTS)
DAMPING_RATIO = formula("xi_est = delta_s / (2 * pi)", EN.cite("F.5"))

_SUM = EN.cite("F.5", equation="F.15")
WITH_DAMPER = formula("xi_sd = xi + xi_d", _SUM)
BUILDING_DRAG = formula("c_f = c_1 - c_3", OWN.cite())
AERODYNAMIC_DECREMENT = formula(
    "delta_a = c_f * rho * b * v_m / (2 * n * mass)", EN.cite("F.5", equation="F.18")
)
WITH_AERODYNAMIC = formula("xi_tot = xi + delta_a / (2 * pi)", _SUM)
