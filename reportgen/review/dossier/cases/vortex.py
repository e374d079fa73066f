"""Vortex shedding and galloping of a cantilever, for cases whose wind is not a site's."""

from reportgen.methods.circolare2019.vortex import SCRUTON
from reportgen.methods.en1991 import cylinders, members
from reportgen.methods.en1991.vortex import amplitude, circle, forces, galloping, rectangle
from reportgen.methods.en1991.vortex.symbols import SYMBOLS
from reportgen.methods.loads import checks
from reportgen.trace import Scope, Step, Trace


def _cylinder(trace: Trace, **known: Step) -> Scope:
    scope = Scope(trace, SYMBOLS).at(known)
    circle.strouhal(scope)
    cylinders.viscosity(scope)
    scope.apply(SCRUTON, b_v=known["b"])
    scope.work(amplitude.CRITICAL_VELOCITY, amplitude.REYNOLDS_NUMBER)
    return scope


def method_1(
    trace: Trace, h: Step, b: Step, n: Step, mass: Step, xi: Step, rho: Step, v_m: Step, K: Step | None = None
) -> None:
    """Record the first mode's amplitude by method 1, and its inertia force. `K` replaces the table's."""
    scope = _cylinder(trace, h=h, b=b, n=n, mass=mass, xi=xi, rho=rho, v_m=v_m)
    scope.let(K=K or amplitude.first_mode_factor(scope))
    scope.work(circle.BASIC_LATERAL_COEFFICIENT, amplitude.LATERAL_COEFFICIENT)
    amplitude.by_method_1(scope)
    scope.apply(forces.TOP_FORCE)


def method_2(trace: Trace, h: Step, b: Step, n: Step, mass: Step, xi: Step, rho: Step) -> None:
    """Record the first mode's amplitude by method 2."""
    scope = _cylinder(trace, h=h, b=b, n=n, mass=mass, xi=xi, rho=rho)
    scope.work(circle.EXCITATION, circle.AERODYNAMIC_DAMPING)
    amplitude.by_method_2(scope)


def rectangle_strouhal(trace: Trace, d_b: Step) -> None:
    """Record the Strouhal number of a rectangle with sharp corners."""
    rectangle.strouhal(Scope(trace, SYMBOLS), d_b)


def galloping_onset(
    trace: Trace, b: Step, d: Step, n: Step, mass: Step, xi: Step, rho: Step, v_m: Step
) -> None:
    """Record a rectangle's onset of galloping v_G, and its ratios to 1.25 v_m and to v_cr."""
    scope = Scope(trace, SYMBOLS).at({"b": b, "d": d, "n": n, "mass": mass, "xi": xi, "rho": rho, "v_m": v_m})
    rectangle.strouhal(scope, scope.apply(members.DEPTH_RATIO))
    scope.apply(SCRUTON, b_v=b)
    _, v_G = scope.work(galloping.RECTANGLE_FACTOR, galloping.ONSET_VELOCITY)
    for check, rule in (("galloping", galloping.LEAST_ONSET), ("interaction", amplitude.CRITICAL_VELOCITY)):
        other = scope.apply(rule)
        ratio = checks.ratio(v_G.quantity, other.quantity, galloping.CLAUSE)
        scope.at(check=check).apply(ratio, demand=v_G, limit=other)
