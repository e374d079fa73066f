"""A building's accelerations in the one-year wind, and their check against the limit of comfort."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.building.direction import Direction
from reportgen.chapters.structures.building.keys.building import Building
from reportgen.chapters.structures.building.sway.across import AcrossWind, top_wind
from reportgen.chapters.structures.building.sway.modes import drag_coefficient
from reportgen.chapters.structures.shared import dynamics
from reportgen.chapters.structures.shared.checks import DesignCheck, record_check, record_outcome
from reportgen.chapters.structures.shared.dynamics import FirstMode
from reportgen.chapters.structures.shared.load_cases import Phrase
from reportgen.chapters.structures.shared.wind import upright_height
from reportgen.methods.dpt1311 import response
from reportgen.methods.en1991 import acceleration, properties
from reportgen.methods.iso10137 import comfort
from reportgen.trace import Scope, Step

_CASE = "habitability"
FREQUENCIES = {"D": "n_D", "L": "n_T", "M": "n_M"}
"""By the motion: along the wind, across it, and in torsion."""


@dataclass(frozen=True)
class Accelerations:
    """The working and the checks for one direction. A motion that was not worked has no steps."""

    theta: int
    along: Mapping[str, Step]
    across: Mapping[str, Step]
    """Across the wind, and then in torsion."""
    results: Scope
    """Its own steps are the accelerations, the limits and the ratios. It knows the frequencies too."""
    centre: Mapping[str, DesignCheck]
    corner: Mapping[str, DesignCheck]
    """Both by the motion, ``D`` or ``L``. There is no corner's check where torsion is not required."""

    @property
    def checks(self) -> Sequence[DesignCheck]:
        """Those at the centre, and then those at a corner."""
        return [*self.centre.values(), *self.corner.values()]


def comfort_basis(outer: Scope, building: Building, mode: FirstMode) -> Scope:
    """Record what all directions share: the floor, its limit, the damping and the mode's shape."""
    assert building.comfort and mode.mass and mode.structural
    scope, keys = outer.at({"mass": mode.mass}), building.comfort
    use = scope.input("use", keys.use)
    scope.lookup("a_0", comfort.BASE_LIMIT[keys.use.value], comfort.ANNEX_D, keys.use.value, [use])
    if not scope.optional("z_o", keys.z):
        scope.apply(comfort.AT_THE_TOP)
    scope.input("zeta", building.mode_exponent)
    xi = scope.optional("xi_c", keys.damping) or scope.apply(comfort.DAMPING, xi=mode.structural)
    if mode.damper:
        xi = scope.at(case=_CASE).apply(properties.WITH_DAMPER, xi=xi, xi_d=mode.damper)
    scope.let(xi=xi)
    if building.asks_across_wind:
        scope.optional("I_e", building.polar_inertia)
    return scope


def _along(scope: Scope, site: SiteWind, direction: Direction, mode: FirstMode) -> dict[str, Step]:
    z_s = upright_height(scope.at(), site)
    wind = site.profile(z_s, _CASE)
    given = {"v_m": wind.v_m, "I_v": wind.I_v, "L_v": wind.L_v, "z_0": site.z_0, "n": scope["n_D"]}
    here = scope.at(given, case=_CASE)
    here.let(z_s=z_s, c_f=drag_coefficient(direction.layout))
    xi = dynamics.with_aerodynamic_damping(here, mode) if mode.aerodynamic else here["xi"]
    working = here.at({"xi": xi})
    working.work(*acceleration.RESONANCE, *acceleration.DEVIATION, *acceleration.PEAK_FACTOR)
    return here.own | working.own | {"a_D": scope.apply(acceleration.PEAK, working.own)}


def _across(scope: Scope, site: SiteWind, loads: AcrossWind) -> dict[str, Step]:
    here = scope.at({"r": loads.wind["r"]}, case=_CASE)
    top_wind(here, site, _CASE)
    here.apply(response.MODE_FACTOR)
    if loads.force:
        response.across_resonance(here)
        here.let(a_L=scope.apply(response.ACROSS_ACCELERATION, here.own, because=[loads.ranges["L"]]))
    if loads.torque:
        if "I_e" not in here:
            here.apply(response.POLAR_INERTIA)
        here.apply(response.REDUCED_VELOCITY["M"], because=[loads.ranges["M"]])
        scope.let(alpha=response.twist(here, response.ANGULAR_ACCELERATION))
    return here.own


def _limits(scope: Scope, motions: Sequence[str]) -> None:
    for motion in motions:
        n = scope[FREQUENCIES[motion]]
        on_curve = scope.at().choose(f"curve_{motion}", comfort.ON_THE_CURVE, comfort.ANNEX_D, n=n)
        if on_curve.value:
            scope.apply(comfort.LIMIT, into=f"a_lim_{motion}", because=[on_curve], n=n)
        else:
            scope.warn("beyond_comfort_curve", structure=scope.place["structure"], n=n.uses.get("n", n))


def _checks(
    scope: Scope, theta: int, motion: str, slender: bool, complete: bool
) -> Iterator[tuple[str, DesignCheck]]:
    """The check of one motion at the centre and, on a slender building, at a corner."""
    a, limit = scope.own.get(f"a_{motion}"), scope.own.get(f"a_lim_{motion}")
    what = {at: Phrase(f"sway.check.{motion}.{at}", {"theta": theta}) for at in ("centre", "corner")}
    centre, corner = DesignCheck(what["centre"], a), DesignCheck(what["corner"])
    if a and limit:
        here = scope.at(motion=motion, point="centre")
        centre = replace(record_check(here, what["centre"], a, limit, comfort.ANNEX_D), complete=complete)
    if a and "alpha" in scope:
        scope.work(comfort.FROM_TWIST[motion], comfort.AT_A_CORNER[motion])
    if a and limit and "a_lim_M" in scope:
        demand, ratio = scope.work(comfort.EQUIVALENT[motion], comfort.RATIO[motion])
        decision = record_outcome(scope.at(motion=motion, point="corner"), ratio, comfort.ADAPTED)
        corner = DesignCheck(what["corner"], demand, limit, ratio, decision, complete)
    elif a and limit and not slender:
        scope.apply(comfort.RATIO[motion], a_D_eq=a)
    yield "centre", centre
    if slender:
        yield "corner", corner


def accelerations(
    outer: Scope, site: SiteWind, direction: Direction, mode: FirstMode, loads: AcrossWind | None
) -> Accelerations:
    """Record one direction's accelerations and checks. `loads` says which other motions can be worked."""
    scope, slender = outer.at(), bool(outer["slender"].value)
    along = _along(scope, site, direction, mode)
    across = _across(scope, site, loads) if loads and (loads.force or loads.torque) else {}
    worked = [x for x, name in (("D", "a_D"), ("L", "a_L"), ("M", "alpha")) if name in scope]
    _limits(scope, worked)
    complete = all(f"a_lim_{motion}" in scope for motion in ("DLM" if slender else "D"))
    found: dict[str, dict[str, DesignCheck]] = {"centre": {}, "corner": {}}
    for motion in "DL" if slender else "D":
        for point, check in _checks(scope, direction.theta, motion, slender, complete):
            found[point][motion] = check
    return Accelerations(direction.theta, along, across, scope, found["centre"], found["corner"])
