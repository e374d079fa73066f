"""The first mode and the dynamic factor of a structure, and its screening for vortex shedding."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from reportgen.chapters.site import Profile, SiteWind
from reportgen.chapters.structures.shared import estimates
from reportgen.chapters.structures.shared.keys import AnyStructure, Flexible, Shedding
from reportgen.chapters.structures.shared.wind import upright_height, wind_at
from reportgen.methods.circolare2019 import vortex
from reportgen.methods.en1991 import cylinders, dynamics, properties
from reportgen.methods.loads.sway_symbols import SYMBOLS
from reportgen.trace import Given, Scope, Step
from reportgen.trace.residue import exceeds


@dataclass(frozen=True)
class DynamicFactor:
    """The dynamic factor c_d, with its working if it has any."""

    c_d: Step
    z_s: Step | None = None
    wind: Profile | None = None
    working: dict[str, Step] = field(default_factory=dict)
    """By name. These, z_s and the wind there are known only if c_d was calculated."""


@dataclass(frozen=True)
class FirstMode:
    """The properties of the first mode, each given or estimated."""

    n: Step
    xi: Step | None
    """The damping ratio of the structure and of any damper."""
    mass: Step | None = None
    structural: Step | None = None
    """The damping ratio of the structure alone."""
    damper: Step | None = None
    aerodynamic: Step | None = None
    """The request for aerodynamic damping, if the project makes it."""


def dynamic_scope(scope: Scope, *names: str) -> Scope:
    """A scope at the same place in the symbols of dynamic response, which knows only the named steps."""
    return Scope(scope.trace, SYMBOLS, scope.place).at({name: scope[name] for name in names})


def warned_of(scope: Scope) -> str:
    """What a warning from this scope calls its structure: the name, with any direction of the wind."""
    name, theta = scope.place["structure"], scope.place.get("theta")
    return str(name) if theta is None else f"{name}, Θ = {theta}°"


def _estimates(
    whole: Scope, structure: Shedding, exponent: Given[float] | None, floors: Sequence[tuple[Step, Step]]
) -> dict[str, Step]:
    """The estimates that the project asks for, by key. A given value wins over its estimate."""
    found: dict[str, Step] = {}
    if not (keys := structure.estimate):
        return found
    scope = dynamic_scope(whole, "h")
    asked = [name for name in ("frequency", "damping", "mass") if keys.gives(name)]
    for name in filter(structure.has, asked):
        scope.warn(f"unused_estimate_of_{name}", structure=structure.name)
    if "frequency" in asked and not structure.frequency:
        found["frequency"] = estimates.frequency(scope, keys)
    if "damping" in asked and not structure.damping:
        found["damping"] = estimates.damping(scope, keys)
    if "mass" in asked and not structure.mass:
        if not scope.optional("zeta", exponent):
            scope.lookup("zeta", properties.CHIMNEY_EXPONENT, properties.MODE_SHAPE, "chimney")
        found["mass"] = estimates.equivalent_mass(scope, keys, floors)
    for name, step in found.items():
        scope.warn(f"estimated_{name}", structure=structure.name, value=step)
    return found


def first_mode(
    scope: Scope,
    structure: Flexible,
    exponent: Given[float] | None = None,
    floors: Sequence[tuple[Step, Step]] = (),
) -> FirstMode | None:
    """Record the first mode's properties, if the project gives a frequency or asks for its estimate.

    An estimate of the mass takes the `exponent` of the mode's shape, which is otherwise a chimney's, and the
    level and the mass of any `floors`.
    """
    found = _estimates(scope, structure, exponent, floors) if isinstance(structure, Shedding) else {}
    if not (n := scope.optional("n", structure.frequency) or found.get("frequency")):
        return None
    xi = own = scope.optional("xi", structure.damping) or found.get("damping")
    if not isinstance(structure, Shedding):
        return FirstMode(n, xi)
    mass = scope.optional("mass", structure.mass) or found.get("mass")
    if own and (damper := scope.optional(SYMBOLS["xi_d"], structure.damper)):
        xi = scope.apply(properties.WITH_DAMPER, xi=own, xi_d=damper)
    asked = scope.optional(SYMBOLS["aerodynamic"], structure.aerodynamic_damping)
    return FirstMode(
        n, xi, mass, own, xi.uses.get("xi_d") if xi else None, asked if asked and asked.value else None
    )


def with_aerodynamic_damping(scope: Scope, mode: FirstMode) -> Step:
    """Record δ_a and the whole damping ratio, in a scope that knows c_f, rho, b, v_m and xi."""
    assert mode.mass and mode.aerodynamic
    scope.apply(properties.AERODYNAMIC_DECREMENT, because=[mode.aerodynamic], n=mode.n, mass=mode.mass)
    return scope.apply(properties.WITH_AERODYNAMIC)


def _circle_drag(scope: Scope, site: SiteWind, wind: Profile, b: Step) -> Step:
    """The force coefficient of a circular shaft of diameter b, in the wind at z_s."""
    here = scope.at(point="z_s")
    cylinders.basic_coefficient(here, wind.q_p, site.rho, scope["nu_air"], b, scope["k"])
    return here.apply(cylinders.FORCE_COEFFICIENT, into=SYMBOLS["c_f"])


def given_factor(scope: Scope, structure: AnyStructure, override: bool = True) -> DynamicFactor:
    """Record the dynamic factor that the project gives, or else 1 as an assumption.

    It is no `override` for a kind that requires the factor, and has none of its own to replace.
    """
    given = structure.dynamic_factor or Given(1.0, f"{structure.key}.dynamic_factor")
    c_d = scope.input("c_d", given, override=override)
    if c_d.number < 1:
        scope.warn("low_dynamic_factor", structure=structure.name, c_d=c_d)
    return DynamicFactor(c_d)


def calculated_factor(
    scope: Scope,
    site: SiteWind,
    mode: FirstMode,
    b: Step,
    h: Step,
    centre: Step | None = None,
    c_f: Step | None = None,
) -> DynamicFactor:
    """Work c_d for a face b by h: one that stands on its foot, or a board with its reference height `centre`.

    Aerodynamic damping takes the force coefficient `c_f`, which only a circular shaft may leave out.
    """
    assert mode.xi
    if centre:
        z_s = scope.apply(dynamics.BOARD_HEIGHT, z_e=centre, z_min=site.z_min)
    else:
        z_s = upright_height(scope, site, h=h)
    wind = site.profile(z_s)
    damped, xi = scope.at({"rho": site.rho, "b": b, "v_m": wind.v_m, "xi": mode.xi}), mode.xi
    if mode.aerodynamic:
        damped.let(c_f=c_f or _circle_drag(scope, site, wind, b))
        xi = with_aerodynamic_damping(damped, mode)
    working = dynamics.dynamic_factor(
        scope, b=b, h=h, n=mode.n, xi=xi, v_m=wind.v_m, I_v=wind.I_v, L_v=wind.L_v
    )
    return DynamicFactor(working["c_d"], z_s, wind, damped.own | working)


@dataclass(frozen=True)
class ScreenedMode:
    """One mode, screened for vortex shedding in the wind of the aeroelastic case."""

    n: Step
    z: Step
    b: Step
    v_cr: Step
    v_m: Step
    outcome: Step
    Sc: Step | None
    severity: Step | None

    @property
    def lacks_mass(self) -> bool:
        """Whether it can resonate, and nothing more can be said without its mass."""
        return self.outcome.value == "assess" and not self.Sc


def strouhal(
    scope: Scope, structure: Shedding, section: str | None, *because: Step, override: bool = True
) -> Step | None:
    """Record the given Strouhal number, or else that of the section, if the code has one.

    A given number is no `override` for a section that has none to replace.
    """
    if structure.strouhal:
        return scope.input("St", structure.strouhal, vortex.CLAUSE, override=override)
    return scope.lookup("St", vortex.STROUHAL[section], vortex.CLAUSE, section, because) if section else None


def screen(
    whole: Scope,
    scope: Scope,
    site: SiteWind,
    structure: Shedding,
    first: FirstMode,
    St: Step,
    h: Step,
    width: Step | Callable[[Scope, Step], Step],
    amplitudes: bool = False,
) -> list[ScreenedMode]:
    """Screen every mode for vortex shedding. `width` is the size across the wind, or gives it at a level.

    Inputs stand at `whole`, the structure; results at `scope`, which may be one direction of the wind.
    With `amplitudes`, the caller assesses the modes that have a mass, so they get no warning here.
    """
    mass = first.mass
    modes = [(first.n, None, mass, first.xi)] + [
        (
            own.input("n", mode.frequency),
            own.optional("z_v", mode.height),
            own.optional("mass", mode.mass) or mass,
            own.optional("xi", mode.damping) or first.structural,
        )
        for number, mode in enumerate(structure.higher_modes, 2)
        for own in [whole.at(mode=number)]
    ]
    screened = []
    for number, (n, level, m, xi) in enumerate(modes, 1):
        here = scope.at(mode=number)
        if exceeds(first.n.number, n.number):
            scope.warn("mode_below_the_first", structure=warned_of(scope), mode=number, n=n, first=first.n)
        z = level or here.apply(vortex.AT_THE_TOP, h=h)
        b = width if isinstance(width, Step) else width(here, z)
        v_cr = here.apply(vortex.CRITICAL_VELOCITY, n=n, b_v=b, St=St)
        v_m = wind_at(here, site, z, "aeroelastic").v_m
        outcome = here.choose("vortex", vortex.OUTCOMES, vortex.SCREEN, v_cr=v_cr, v_m=v_m)
        Sc = m and xi and here.apply(vortex.SCRUTON, mass=m, xi=xi, rho=site.rho, b_v=b)
        severity = None
        if outcome.value == "assess":
            severity = Sc and here.choose("scruton", vortex.SEVERITY, vortex.CLAUSE, Sc=Sc)
            values = {"n": n, "v_cr": v_cr, "v_m": v_m} | ({"Sc": Sc} if Sc else {})
            code = f"vortex_{severity.value if severity else 'no_mass'}"
            if not (amplitudes and Sc):
                scope.warn(code, structure=structure.name, mode=number, **values)
        screened.append(ScreenedMode(n, z, b, v_cr, v_m, outcome, Sc, severity))
    return screened
