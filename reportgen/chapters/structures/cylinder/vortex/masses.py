"""The first mode's inertia forces where the project gives the masses up the shaft, and not only m_e."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from reportgen.methods.en1991.vortex import forces
from reportgen.methods.loads import statics
from reportgen.methods.loads.statics import STATICS
from reportgen.trace import Scope, Step
from reportgen.trace.residue import exceeds, same

Stack = Sequence[tuple[statics.Load, statics.InternalForces]]
"""Forces from the ground up, each with the shear and moment just below it."""


def _parts(mass: Step, operand: str) -> list[Step]:
    """The terms of an estimated equivalent mass that have this operand. A given mass has none."""
    return [part for part in mass.uses.values() if operand in part.uses]


def is_uneven(mass: Step) -> bool:
    """Whether an equivalent mass was worked from masses that vary up the shaft."""
    return bool(_parts(mass, "M_i")) or len({part.uses["m_i"].number for part in _parts(mass, "m_i")}) > 1


def _mass_below(scope: Scope, z: Step) -> Step:
    """The mass per metre just below a level. It is zero if the project gives only point masses."""
    for part in _parts(scope["mass"], "m_i"):
        if not exceeds(z.number, part.uses["z_b"].number):
            return part.uses["m_i"]
    return scope.lookup("no_mass", 0.0, STATICS, "point masses")


def _loads(scope: Scope, segments: Sequence[statics.Load]) -> Iterator[statics.Load]:
    """The shaft is cut at every joint of its segments, at every change of mass, and at every point mass."""
    points = _parts(scope["mass"], "M_i")
    cuts = [segment.z_b for segment in segments] + [point.uses["z_i"] for point in points]
    cuts += [part.uses["z_b"] for part in _parts(scope["mass"], "m_i")]
    levels = [segments[0].z_a]
    for level in sorted(cuts, key=lambda step: step.number):
        if exceeds(level.number, levels[-1].number):
            levels.append(level)
    for number, (z_a, z_b) in enumerate(pairwise(levels), 1):
        here = scope.at({"z_a": z_a, "z_b": z_b}, stretch=number)
        F = here.apply(forces.FORCE_OF_A_STRETCH, mass=_mass_below(scope, z_b))
        yield statics.Load(here, z_a, z_b, here.apply(forces.CENTROID), F)
        for index, point in enumerate(points, 1):
            if same((z := point.uses["z_i"]).number, z_b.number):
                there = scope.at(point_mass=index)
                F = there.apply(forces.FORCE_OF_A_POINT, point_mass=point.uses["M_i"], level=z)
                yield statics.Load(there, z, z, z, F)


def uneven_forces(scope: Scope, segments: Sequence[statics.Load]) -> Stack:
    """Record F_h, each mass's force, and the base shear V and moment M, in a method's scope."""
    scope.apply(forces.TOP_FORCE, mass=_mass_below(scope, scope["h"]))
    scope.apply(forces.TOP_ACCELERATION)
    loads = list(_loads(scope, segments))
    sections = statics.cantilever(loads)
    scope.total("V", [sections[0].V])
    scope.total("M", [sections[0].M])
    return list(zip(loads, sections, strict=True))
