"""The site's wind as a structure takes it: the peak pressure at a reference height, and friction."""

from collections.abc import Iterable
from dataclasses import dataclass

from reportgen.chapters.site import Profile, SiteWind
from reportgen.methods.circolare2019 import friction
from reportgen.methods.en1991.dynamics import RAISED_HEIGHT, UPRIGHT_HEIGHT
from reportgen.methods.loads.raised import LEVEL, raised
from reportgen.methods.loads.symbols import SYMBOLS
from reportgen.methods.ntc2018.actions import FRICTION
from reportgen.trace import Formula, Given, Piecewise, Scope, Step
from reportgen.trace.step import step_id


@dataclass(frozen=True)
class ReferenceHeight:
    """A reference height and its peak pressure."""

    z_e: Step
    q_p: Step


def _base(scope: Scope) -> dict[str, Step]:
    """The structure's `base_height` by name, if it has one. It is found in the trace, from any scope."""
    id = step_id(SYMBOLS["base_height"].name, {"structure": scope.place["structure"]})
    return {"base_height": scope.trace[id]} if id in scope.trace else {}


def reference_height(
    scope: Scope, site: SiteWind, rule: Formula | Piecewise, because: Iterable[Step] = (), **operands: Step
) -> ReferenceHeight:
    """Record z_e and find the peak pressure there. Every kind of structure gets its pressures here.

    `rule` gives z_e from the structure's own foot. Any `base_height` is added to it.
    """
    base = _base(scope)
    z_e = scope.apply(raised(rule) if base else rule, base | operands, because=because)
    return ReferenceHeight(z_e, site.profile(z_e).q_p)


def wind_at(scope: Scope, site: SiteWind, z: Step, case: str = "design") -> Profile:
    """The wind at z above the structure's foot. One scope may ask for one level only."""
    base = _base(scope)
    return site.profile(scope.apply(LEVEL, base, z_G=z) if base else z, case)


def upright_height(scope: Scope, site: SiteWind, h: Step | None = None) -> Step:
    """Record z_s, the height above the ground at which the dynamic factor of an upright body is worked.

    The body's height is `h`, or else the h that the scope knows.
    """
    base = _base(scope)
    return scope.apply(RAISED_HEIGHT if base else UPRIGHT_HEIGHT, base, h=h or scope["h"], z_min=site.z_min)


@dataclass(frozen=True)
class Friction:
    """A surface, its friction coefficient, and the drag on each square metre of it."""

    surface: Step
    c_fr: Step
    p_f: Step


def friction_of(scope: Scope, given: Given[str], q_p: Step) -> Friction:
    """The friction of the wind on the surface that the project names."""
    surface = scope.input("surface", given)
    c_fr = scope.lookup("c_fr", friction.COEFFICIENTS[given.value], friction.TABLE, given.value, [surface])
    return Friction(surface, c_fr, scope.apply(FRICTION, q_p=q_p))
