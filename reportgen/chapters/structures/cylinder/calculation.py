"""A pole, mast or chimney, segment by segment."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.cylinder.keys import Cylinder
from reportgen.chapters.structures.cylinder.shaft import ShaftSizes
from reportgen.chapters.structures.cylinder.shedding import SheddingEffects, add_load_cases, shedding_effects
from reportgen.chapters.structures.shared import dynamics
from reportgen.chapters.structures.shared.decisions import decide_count
from reportgen.chapters.structures.shared.load_cases import (
    AppliedLoad,
    AxisSpan,
    NamedCase,
    Phrase,
    Sense,
    Symmetry,
    case_name,
)
from reportgen.chapters.structures.shared.wind import ReferenceHeight, reference_height
from reportgen.errors import say
from reportgen.methods.en1991 import cylinders
from reportgen.methods.loads import applied, ranges, statics
from reportgen.methods.loads.statics import STATICS
from reportgen.trace import Given, OutOfScope, Scope, Step
from reportgen.trace.residue import exceeds


@dataclass(frozen=True)
class Segment:
    """A stretch of the shaft that takes one pressure and one coefficient."""

    level: ReferenceHeight
    b: Step
    drag: dict[str, Step]
    """From the peak velocity to c_f0."""
    c_F: Step
    f: Step
    load: statics.Load


@dataclass(frozen=True)
class CylinderLoads:
    """A cylinder's segments from the ground up, the forces at their feet, and its screened modes."""

    shafts: list[ShaftSizes]
    h: Step
    outline: list[Step]
    """What leads to the mean diameter, and the mean diameter."""
    finish: Step | None
    """The surface, if the roughness was not given as a number."""
    k: Step
    viscosity: Step
    end_effect: tuple[Step, Step, Step]
    factor: dynamics.DynamicFactor
    segments: list[Segment]
    sections: list[statics.InternalForces]
    V: Step
    M: Step
    St: Step | None
    modes: list[dynamics.ScreenedMode]
    shedding: SheddingEffects | None
    named_cases: list[NamedCase]

    def headline(self) -> list[Step]:
        """The dynamic factor, the base shear and moment, and each vibrating mode's amplitude and moment."""
        cases = self.shedding.cases if self.shedding else ()
        return [self.factor.c_d, self.V, self.M, *(one.mode.design[name] for one in cases for name in "yM")]


def _shafts(scope: Scope, structure: Cylinder) -> Iterator[ShaftSizes]:
    z_1 = scope.apply(statics.GROUND)
    given = [(s.top, s.diameter, s.top_diameter) for s in structure.sections]
    for number, (top, diameter, taper) in enumerate(given or [_only_shaft(structure)], 1):
        here = scope.at(section=number)
        sizes = {"z_1": z_1, "z_2": here.input("height", top), "diameter": here.input("diameter", diameter)}
        yield ShaftSizes(here, sizes | ({"top_diameter": here.input("top_diameter", taper)} if taper else {}))
        z_1 = sizes["z_2"]


def _only_shaft(structure: Cylinder) -> tuple[Given[float], Given[float], Given[float] | None]:
    assert structure.height and structure.diameter
    return structure.height, structure.diameter, structure.top_diameter


def _diameter_at(shafts: list[ShaftSizes], scope: Scope, z: Step) -> Step:
    shaft = next(shaft for shaft in shafts if not exceeds(z.number, shaft.sizes["z_2"].number))
    within = [scope.branch("b_v", "z_1 < z <= z_2", STATICS, z=z, **shaft.sizes)] if shafts[1:] else []
    return scope.apply(cylinders.DIAMETER[shaft.kind], shaft.sizes, into="b_v", because=within, z_G=z)


def _stretches(shaft: ShaftSizes, count: Step, because: Step) -> Iterator[tuple[Scope, Step, Step]]:
    z_1, z_2 = shaft.sizes["z_1"], shaft.sizes["z_2"]
    joints = [
        shaft.scope.at(segment=n).apply(
            statics.equal_segment(n), because=[because], z_1=z_1, z_2=z_2, segments=count
        )
        for n in range(1, int(count.number))
    ]
    for number, (z_a, z_b) in enumerate(pairwise([z_1, *joints, z_2]), 1):
        yield shaft.scope.at(segment=number), z_a, z_b


def _roughness(scope: Scope, structure: Cylinder) -> Step:
    if structure.roughness:
        return scope.input("k", structure.roughness)
    assert structure.finish
    finish, name = scope.input("finish", structure.finish), structure.finish.value
    return scope.lookup("k", cylinders.ROUGHNESS[name], cylinders.FORCE, name, [finish])


def _named_case(origin: Step, segments: list[Segment], V: Step, M: Step) -> NamedCase:
    axis = AxisSpan.at(origin)
    loads = [
        AppliedLoad.along_axis(
            Phrase("at.segment", {"n": number}),
            Sense.PLUS_X,
            s.f,
            axis,
            axis,
            AxisSpan(s.load.z_a, s.load.z_b),
        )
        for number, s in enumerate(segments, 1)
    ]
    words = [Phrase("case.cylinder")]
    return NamedCase(case_name([]), 0, words, loads, (0, 0, 0), {"R_X": V, "M_Y": M}, Symmetry.ANY_DIRECTION)


def calculate(scope: Scope, site: SiteWind, structure: Cylinder) -> CylinderLoads:
    """Record the load on each segment and the resultants. Raises `OutOfScope` if it is too squat."""
    shafts = list(_shafts(scope, structure))
    h = scope.apply(statics.TOP["flat"], height=shafts[-1].sizes["z_2"])
    areas = [shaft.scope.apply(cylinders.OUTLINE_AREA[shaft.kind], shaft.sizes) for shaft in shafts]
    areas += [scope.total("A", areas)] if areas[1:] else []
    b_m = scope.apply(cylinders.MEAN_DIAMETER, A=areas[-1], h=h)
    try:
        end_effect = cylinders.end_factor(scope, h, b_m)
    except OutOfScope:
        least = ranges.CYLINDER_SLENDERNESS.low
        message = say(
            "this is too squat for the chart of end effects; its slenderness must be at least {least:g}",
            least=least,
        )
        raise OutOfScope(message, shafts[0].sizes["diameter"]) from None
    k = _roughness(scope, structure)
    viscosity = cylinders.viscosity(scope)
    mode = dynamics.first_mode(scope, structure)
    if mode and not structure.dynamic_factor:
        factor = dynamics.calculated_factor(scope, site, mode, b_m, h)
    else:
        factor = dynamics.given_factor(scope, structure)

    count, segments = scope.input("segments", structure.divisions), []
    because = decide_count(scope, count)
    for shaft in shafts:
        for here, z_a, z_b in _stretches(shaft, count, because):
            here.let(z_a=z_a, z_b=z_b)
            level = reference_height(here, site, cylinders.SEGMENT_HEIGHT, [because])
            z_G = here.apply(statics.RECTANGLE[1])
            b = here.apply(cylinders.DIAMETER[shaft.kind], shaft.sizes)
            drag = cylinders.basic_coefficient(here, level.q_p, site.rho, viscosity, b, k)
            here.let(q_p=level.q_p)
            c_F, f, F = here.work(cylinders.FORCE_COEFFICIENT, cylinders.LINE_LOAD, cylinders.SEGMENT_FORCE)
            segments.append(Segment(level, b, drag, c_F, f, statics.Load(here, z_a, z_b, z_G, F)))
    sections = statics.cantilever([segment.load for segment in segments])
    V, M = scope.total("base_shear", [sections[0].V]), scope.total("M", [sections[0].M])

    St, modes = None, []
    if mode and (St := dynamics.strouhal(scope, structure, "circle")):
        width = partial(_diameter_at, shafts)
        modes = dynamics.screen(scope, scope, site, structure, mode, St, h, width, amplitudes=True)
    else:
        scope.warn("vortex_unscreened", structure=structure.name, c_d=factor.c_d)
    origin = scope.apply(applied.ORIGIN)
    cases = [_named_case(origin, segments, V, M)]
    stretches = [segment.load for segment in segments]
    if shedding := shedding_effects(scope, site, structure, shafts, stretches, modes):
        cases = add_load_cases(shedding, structure, cases[0], stretches, origin)
    outline = [*areas, b_m]
    return CylinderLoads(
        shafts,
        h,
        outline,
        scope.own.get("finish"),
        k,
        viscosity,
        end_effect,
        factor,
        segments,
        sections,
        V,
        M,
        St,
        modes,
        shedding,
        cases,
    )
