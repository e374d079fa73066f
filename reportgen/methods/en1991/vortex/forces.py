"""The inertia forces on a vibrating cantilever (E.1.4), and their statics."""

from math import cos, cosh, sin, sinh

from reportgen.methods.en1991.vortex.symbols import formula
from reportgen.methods.loads.statics import STATICS
from reportgen.methods.sources import EN
from reportgen.trace import Formula

INERTIA = EN.cite("E.1.4", equation="E.6")
TOP_FORCE = formula("F_h = mass * (2 * pi * n)**2 * y", INERTIA)

AT_THE_BASE = {
    1: (formula("V = F_h * h / (zeta + 1)", STATICS), formula("M = F_h * h**2 / (zeta + 2)", STATICS)),
    2: (formula("V = 0.217 * F_h * h", STATICS), formula("M = 0.0454 * F_h * h**2", STATICS)),
    3: (formula("V = 0.127 * F_h * h", STATICS), formula("M = 0.0162 * F_h * h**2", STATICS)),
}
"""By mode, for a uniform mass. The second and the third are those of a uniform beam."""
LEAST_FREQUENCY_RATIO = {2: 3, 3: 9}
"""About half of a uniform beam's 6.27 and 17.5. These factors would understate a slower mode."""

# The first mode's force on a stretch, and its centroid.
_SPAN = "((z_b / h)**(zeta + {0}) - (z_a / h)**(zeta + {0}))"
STRETCH = (
    formula(f"F = V * {_SPAN.format(1)}", STATICS),
    formula(f"z_G = M * {_SPAN.format(2)} / F", STATICS),
)
# The first mode, mass by mass.
TOP_ACCELERATION = formula("a_h = (2 * pi * n)**2 * y", INERTIA)
FORCE_OF_A_STRETCH = formula(f"F = mass * a_h * h / (zeta + 1) * {_SPAN.format(1)}", INERTIA)
CENTROID = formula(f"z_G = h * (zeta + 1) * {_SPAN.format(2)} / ((zeta + 2) * {_SPAN.format(1)})", STATICS)
FORCE_OF_A_POINT = formula("F = point_mass * a_h * (level / h)**zeta", INERTIA)
OVERTURNING = {0: formula("M_X = -M", STATICS), 90: formula("M_Y = M", STATICS)}
"""By the direction of the wind. The forces act towards +Y at Θ = 0°, and towards +X at 90°."""

NODES = 10
NODE_FORCE = formula("F = share * F_h * h", STATICS)
NODE_MOMENT = {0: formula("M_i = -F * level", STATICS), 90: formula("M_i = F * level", STATICS)}
_BEAM_ROOTS = {2: 4.694091133, 3: 7.854757438}


def node_level(number: int) -> Formula:
    """The level of one of the evenly spaced nodes, from 0 at the foot to `NODES` at the top."""
    return formula(f"level = {number} * h / {NODES}", STATICS)


def node_share(mode: int, number: int) -> float:
    """The part of F_h·h that the lever rule gives to a node, in a higher mode of a uniform cantilever.

    Such forces have the true base shear, which is taken as positive, and the true moment at every node. So
    each is the second difference of the moment, and the moment is the mode's curvature over β⁴.
    """
    beta = _BEAM_ROOTS[mode]
    sigma = (cosh(beta) + cos(beta)) / (sinh(beta) + sin(beta))

    def moment(node: int) -> float:
        if node < 0:
            return moment(0) + sigma / beta / NODES
        x = beta * min(node, NODES) / NODES
        return (cosh(x) + cos(x) - sigma * (sinh(x) + sin(x))) / (2 * beta**2)

    return (moment(number - 1) - 2 * moment(number) + moment(number + 1)) * NODES
