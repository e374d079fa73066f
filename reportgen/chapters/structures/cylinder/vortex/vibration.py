"""A shaft's across-wind vibration: which modes need an amplitude, and each method's."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.cylinder.keys import Cylinder
from reportgen.chapters.structures.cylinder.shaft import SectionShape, ShaftView
from reportgen.chapters.structures.cylinder.vortex.masses import Stack, is_uneven, uneven_forces
from reportgen.chapters.structures.shared.checks import DesignCheck, record_check
from reportgen.chapters.structures.shared.dynamics import ScreenedMode, warned_of
from reportgen.chapters.structures.shared.load_cases import Phrase
from reportgen.chapters.structures.shared.wind import wind_at
from reportgen.methods.circolare2019.vortex import SCREEN
from reportgen.methods.en1991 import properties
from reportgen.methods.en1991.vortex import amplitude, circle, forces, rectangle
from reportgen.methods.loads.statics import STATICS, Load
from reportgen.trace import OWN, Scope, Step
from reportgen.trace.residue import exceeds, same


@dataclass
class ModeResponse:
    """One mode. Each scope holds its steps by name."""

    number: int
    scope: Scope
    """What the methods share, from v_cr on."""
    checks: list[DesignCheck]
    methods: dict[int, Scope] = field(default_factory=dict)
    """By method, from its coefficients to y, F_h, V, M and N. Empty if no amplitude was worked."""
    uneven: dict[int, Stack] = field(default_factory=dict)
    """By method, the forces of the first mode, if the project gives masses that vary up the shaft."""
    taken: int = 1
    """The method that gives the design value."""
    complete: bool = True
    """False if a method that was called for could not be worked."""

    @property
    def design(self) -> Scope:
        """The steps of the method that gives the design value."""
        return self.methods[self.taken]


def _shaft_form(scope: Scope, view: ShaftView) -> Step:
    """Record whether the shaft is ``uniform``, ``tapered`` with no step in its size, or ``stepped``."""
    shafts = [*view.widths, *view.depths]
    ends = dict.fromkeys(end for shaft in shafts for end in (shaft.sizes["diameter"], shaft.top_diameter))
    names = {step: f"D_{number}" for number, step in enumerate(ends, 1)}
    neighbours = [*pairwise(view.widths), *pairwise(view.depths)]
    joints = [(lower.top_diameter, upper.sizes["diameter"]) for lower, upper in neighbours]
    tapers = [(shaft.sizes["diameter"], shaft.top_diameter) for shaft in shafts if shaft.kind == "tapered"]

    def tests(pairs: Sequence[tuple[Step, Step]], equal: bool) -> list[str]:
        chosen = dict.fromkeys((a, b) for a, b in pairs if a is not b and same(a.number, b.number) == equal)
        return [f"{names[a]} {'==' if equal else '!='} {names[b]}" for a, b in chosen]

    if steps := tests(joints, False):
        form, reasons = "stepped", steps[:1]
    elif slopes := tests(tapers, False):
        form, reasons = "tapered", [*slopes[:1], *tests(joints, True)]
    else:
        form, reasons = "uniform", tests([*joints, *tapers], True)
    if not reasons:
        return scope.lookup("shaft", form, STATICS, form)
    operands = {name: step for step, name in names.items()}
    return scope.decide("shaft", form, " and ".join(reasons), STATICS, (), **operands)


def _resonance(whole: Scope, site: SiteWind, number: int, mode: ScreenedMode) -> ModeResponse:
    """Decide which code asks for the amplitude. The check is EN's if EN asks, else the Circolare's."""
    assert mode.Sc
    here = whole.at(mode=number)
    here.let(n=mode.n, b=mode.b, z_v=mode.z, Sc=mode.Sc, mass=mode.Sc.uses["mass"], xi=mode.Sc.uses["xi"])
    here.let(v_m=wind_at(here, site, mode.z).v_m, rho=site.rho)
    v_cr, v_reach = here.work(amplitude.CRITICAL_VELOCITY, amplitude.REACH)
    required = here.choose("required", amplitude.REQUIRED, amplitude.EITHER_CODE, screening=mode.outcome)
    there, fields = here.at(check="resonance"), {"mode": number}
    if required.value == "en":
        what = Phrase("shedding.check.resonance_en", fields)
        check = record_check(there, what, v_reach, v_cr, amplitude.CRITERION, strict=True)
    else:
        check = record_check(there, Phrase("shedding.check.resonance", fields), mode.v_m, mode.v_cr, SCREEN)
    return ModeResponse(number, here, [check])


def _is_covered(mode: ModeResponse, n_1: Step) -> bool:
    """Whether a higher mode can be that of a uniform cantilever, whose shape is known."""
    if (ratio := forces.LEAST_FREQUENCY_RATIO.get(mode.number)) is None:
        return False
    outcomes = {
        True: f"shaft == 'uniform' and z_v >= h and n >= {ratio} * n_1",
        False: f"shaft != 'uniform' or z_v < h or n < {ratio} * n_1",
    }
    return bool(mode.scope.choose("covered", outcomes, OWN.cite(), n_1=n_1).value)


def _method_1(site: SiteWind, shape: SectionShape, mode: ModeResponse) -> Scope:
    here, first = mode.scope.at(method=1), mode.number == 1
    if first:
        here.let(v_m=wind_at(here, site, here.apply(amplitude.CORRELATION_HEIGHT)).v_m)
    if shape.is_rectangular:
        rectangle.basic_lateral_coefficient(here, here.reasons("required"))
    else:
        here.apply(circle.BASIC_LATERAL_COEFFICIENT)
    here.apply(amplitude.LATERAL_COEFFICIENT)
    if first:
        amplitude.first_mode_factor(here)
        amplitude.by_method_1(here)
    else:
        amplitude.higher_mode_by_method_1(here)
    return here


def _method_2(shape: SectionShape, mode: ModeResponse) -> Scope:
    here = mode.scope.at(method=2)
    if shape.is_rectangular:
        rectangle.square_constants(here, here.reasons("required", "shaft", "square"))
    else:
        here.apply(circle.EXCITATION, because=[here["shaft"]])
        here.apply(circle.AERODYNAMIC_DAMPING)
    amplitude.by_method_2(here)
    _, xi_lock = here.work(*amplitude.LOCK_IN_DAMPING)
    what, there = Phrase("shedding.check.lock_in"), mode.scope.at(check="lock_in")
    mode.checks.append(record_check(there, what, xi_lock, here["xi"], amplitude.LOCK_IN))
    return here


def _first_mode(site: SiteWind, shape: SectionShape, structure: Cylinder, mode: ModeResponse) -> None:
    """Work both methods where they apply, and take the greater unless the project chooses."""
    here, name, chosen = mode.scope, warned_of(mode.scope), structure.vortex_method
    mode.methods[1] = _method_1(site, shape, mode)
    if chosen:
        mode.taken = int(here.input("method", chosen, amplitude.CHOICE, override=True).number)
    if (oblong := shape.is_rectangular and not here["square"].value) or here["shaft"].value == "stepped":
        mode.complete = chosen is not None
        mode.checks.append(DesignCheck(Phrase("shedding.check.lock_in")))
        here.warn("vortex_oblong" if oblong else "vortex_stepped", structure=name)
        return
    mode.methods[2] = second = _method_2(shape, mode)
    y_1, y_2 = mode.methods[1]["y"], second["y"]
    if not chosen:
        mode.taken = int(here.choose("method", amplitude.GREATER, amplitude.CHOICE, y_1=y_1, y_2=y_2).number)
    elif exceeds((other := y_2 if mode.taken == 1 else y_1).number, mode.design["y"].number):
        here.warn("vortex_lesser_method", structure=name, method=mode.taken, y=mode.design["y"], other=other)
    if exceeds(second["xi_lock"].number, here["xi"].number):
        here.warn("vortex_lock_in", structure=name, xi=here["xi"], xi_lock=second["xi_lock"])
    if not y_1.number:
        here.warn("vortex_beyond_design_wind", structure=name, v_cr=here["v_cr"], y=y_2)


def _lifetime(whole: Scope, site: SiteWind) -> None:
    if life := next((step for step in site.period.working if step.name == "V_N"), None):
        whole.let(life=life)
    else:
        whole.lookup("life", amplitude.USUAL_LIFE, OWN.cite(), "V_N")
    whole.apply(amplitude.LIFETIME)


def responses(
    whole: Scope,
    view: ShaftView,
    site: SiteWind,
    structure: Cylinder,
    segments: Sequence[Load],
    screened: Sequence[ScreenedMode],
) -> list[ModeResponse]:
    """Record the response of each mode that has a mass and a damping. `whole` has the symbols of Annex E."""
    modes = [_resonance(whole, site, number, mode) for number, mode in enumerate(screened, 1) if mode.Sc]
    shape, uneven = view.shape, any(is_uneven(mode.scope["mass"]) for mode in modes)
    for mode in modes:
        here = mode.scope
        if here["required"].value == "neither":
            continue
        _shaft_form(whole, view)
        obstacle = None
        if shape is not SectionShape.CIRCLE and not shape.is_rectangular:
            obstacle = "vortex_section_not_covered"
        elif structure.is_supported:
            obstacle = "vortex_supported"
        elif mode.number > 1 and (uneven or not _is_covered(mode, screened[0].n)):
            obstacle = "vortex_mode_not_covered"
        if obstacle:
            mode.complete = False
            mode.checks.append(DesignCheck(Phrase("shedding.check.amplitude", {"mode": mode.number})))
            here.warn(obstacle, structure=warned_of(here), mode=mode.number)
            continue
        _lifetime(whole, site)
        if shape is SectionShape.CIRCLE:
            here.apply(amplitude.REYNOLDS_NUMBER, because=here.reasons("required"))
        here.apply(amplitude.MODAL_VELOCITY)
        if mode.number == 1:
            whole.lookup("zeta", properties.CHIMNEY_EXPONENT, properties.MODE_SHAPE, "tower or chimney")
            _first_mode(site, shape, structure, mode)
        else:
            mode.methods[1] = _method_1(site, shape, mode)
        for number, method in mode.methods.items():
            if uneven:
                mode.uneven[number] = uneven_forces(method, segments)
            else:
                method.work(forces.TOP_FORCE, *forces.AT_THE_BASE[mode.number])
            amplitude.load_cycles(method, number)
    return modes
