"""The force on one photovoltaic module, from the pressure that its building or canopy gives it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.chapters.structures.shared.load_cases import Phrase
from reportgen.chapters.structures.shared.module_keys import ModuleKeys
from reportgen.chapters.structures.shared.outline import type_as_input
from reportgen.chapters.structures.shared.scopes import with_symbols
from reportgen.methods.loads import photovoltaic
from reportgen.trace import Scope, Step


@dataclass(frozen=True)
class ModuleForce:
    """The pressure and the force on a module at one place, ``up`` or ``down``."""

    place: Phrase | None
    """None where one value holds for all the modules."""
    sign: str
    c: Step | None
    p: Step
    tilt: Step
    F: Step
    F_v: Step
    F_h: Step


def module_scope(whole: Scope, keys: ModuleKeys) -> Scope:
    """A scope for the modules' steps, which knows their mounting and their area."""
    scope = with_symbols(whole, photovoltaic.SYMBOLS)
    scope.input("mounting", type_as_input(keys, "", keys.key))
    scope.input("module_area", keys.module_area)
    return scope


def module_forces(
    scope: Scope, place: Phrase | None, c: Step | None, p: Step, tilts: Sequence[Step]
) -> Iterator[ModuleForce]:
    """Record the force from the pressure p, and its components at each tilt. `scope` stands at a sign."""
    F = scope.apply(photovoltaic.FORCE, p_m=p)
    for tilt in tilts:
        here = scope.at({"tilt": tilt}, **tilt.at)
        F_v, F_h = here.work(photovoltaic.VERTICAL, photovoltaic.HORIZONTAL)
        yield ModuleForce(place, str(scope.place["sign"]), c, p, tilt, F, F_v, F_h)


def worst_force(forces: Sequence[ModuleForce], sign: str) -> ModuleForce:
    """The force that lifts a module most, or presses on it most."""
    own = [force for force in forces if force.sign == sign]
    return {"up": min, "down": max}[sign](own, key=lambda force: force.F.number)
