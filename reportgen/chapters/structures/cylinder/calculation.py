"""A pole, mast, chimney or post, segment by segment, for each direction of the wind that differs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.cylinder import drag
from reportgen.chapters.structures.cylinder.keys import Cylinder
from reportgen.chapters.structures.cylinder.shaft import SectionShape, ShaftSizes, ShaftView, shaft_views
from reportgen.chapters.structures.cylinder.vortex.screening import CrossResponse, cross_response
from reportgen.chapters.structures.cylinder.vortex.shedding import add_load_cases, decide_governing
from reportgen.chapters.structures.shared import dynamics
from reportgen.chapters.structures.shared.decisions import decide_count
from reportgen.chapters.structures.shared.elements.calculation import element_loads
from reportgen.chapters.structures.shared.elements.cases import applied_loads
from reportgen.chapters.structures.shared.elements.levels import LevelSums, sum_on_shaft
from reportgen.chapters.structures.shared.load_cases import (
    WITH_THE_WIND,
    NamedCase,
    Phrase,
    case_name,
    stacked_loads,
)
from reportgen.chapters.structures.shared.wind import ReferenceHeight, reference_height, upright_height
from reportgen.methods.en1991 import cylinders, members
from reportgen.methods.en1991.members import SYMBOLS
from reportgen.methods.loads import applied, statics
from reportgen.trace import Scope, Step
from reportgen.trace.residue import exceeds


class SegmentDrag(NamedTuple):
    """A stretch of the shaft that takes one pressure and one coefficient."""

    scope: Scope
    level: ReferenceHeight
    steps: dict[str, Step]
    """By name, those that lead to c_f0 and any ψ_r."""
    c_F: Step


@dataclass(frozen=True)
class Segment:
    """A stretch of the shaft with its width, its load per metre and its force."""

    drag: SegmentDrag
    b: Step
    f: Step
    load: statics.Load


@dataclass(frozen=True)
class ShaftDirection:
    """One direction of the wind: the segments from the foot up, the forces at their feet, and the modes."""

    view: ShaftView
    outline: list[Step]
    """What leads to the mean width, and the mean width."""
    end_effect: Sequence[Step]
    factor: dynamics.DynamicFactor
    segments: list[Segment]
    sections: list[statics.InternalForces]
    """The bare shaft's own."""
    sums: LevelSums
    """The attachments, and the forces with them at the foot of each segment."""
    across: CrossResponse

    def headline(self) -> list[Step]:
        """The dynamic factor, the forces at the base, and each vibrating mode's amplitude and moment."""
        cases = self.across.shedding.cases if self.across.shedding else ()
        base, modes = self.sums.base, (one.mode.design[name] for one in cases for name in "yM")
        return [self.factor.c_d, base.V, base.M, *filter(None, [base.M_t]), *modes]


@dataclass(frozen=True)
class CylinderLoads:
    """A shaft's loads in one direction of the wind, or in two if it has a depth of its own."""

    scope: Scope
    """It knows h, and the inputs that describe the cross-section and its surface."""
    shape: SectionShape
    directions: list[ShaftDirection]
    named_cases: list[NamedCase]

    @property
    def has_attachments(self) -> bool:
        """Whether the project lists anything that the shaft carries."""
        return bool(self.directions[0].sums.elements)

    def headline(self) -> list[Step]:
        """The few results of each direction."""
        return list(dict.fromkeys(step for one in self.directions for step in one.headline()))


def _stretches(scope: Scope, shaft: ShaftSizes, because: Step) -> Iterator[Scope]:
    z_1, z_2 = shaft.sizes["z_1"], shaft.sizes["z_2"]
    joints = [
        scope.at(segment=n).apply(statics.equal_segment(n), because=[because], z_1=z_1, z_2=z_2)
        for n in range(1, int(scope["segments"].number))
    ]
    for number, (z_a, z_b) in enumerate(pairwise([z_1, *joints, z_2]), 1):
        yield scope.at({"z_a": z_a, "z_b": z_b}, segment=number)


def _coefficients(view: ShaftView, site: SiteWind) -> Iterator[SegmentDrag]:
    because = view.scope["count"]
    for number, (width, depth) in enumerate(zip(view.widths, view.depths, strict=True), 1):
        for here in _stretches(view.scope.at(section=number), width, because):
            level = reference_height(here, site, cylinders.SEGMENT_HEIGHT, [because])
            here.let(q_p=level.q_p)
            here.apply(statics.RECTANGLE[1])
            here.apply(cylinders.DIAMETER[width.kind], width.sizes)
            yield SegmentDrag(here, level, *drag.segment_drag(here, site, view.shape, level, depth))


def _calculated_factor(
    view: ShaftView, site: SiteWind, mode: dynamics.FirstMode, b_m: Step, drags: Sequence[SegmentDrag]
) -> dynamics.DynamicFactor:
    """But for a circle, aerodynamic damping takes c_F of the segment at z_s, or else of the top one."""
    scope, c_f = view.scope, None
    if mode.aerodynamic and view.shape is not SectionShape.CIRCLE:
        z_s = upright_height(scope, site)
        c_f = next((one for one in drags if not exceeds(z_s.number, one.level.z_e.number)), drags[-1]).c_F
    return dynamics.calculated_factor(scope, site, mode, b_m, scope["h"], c_f=c_f)


def _direction(
    whole: Scope,
    view: ShaftView,
    site: SiteWind,
    structure: Cylinder,
    modes: Sequence[dynamics.FirstMode | None],
) -> ShaftDirection:
    """`modes` are the first in which the shaft sways with this wind, and the first across it."""
    scope, (with_wind, sideways) = view.scope, modes
    areas = [
        scope.at(section=number).apply(cylinders.OUTLINE_AREA[shaft.kind], shaft.sizes)
        for number, shaft in enumerate(view.widths, 1)
    ]
    areas += [scope.total("A", areas)] if areas[1:] else []
    mean = "b_m" if view.shape.has_diameter else SYMBOLS["mean_width"]
    b_m = scope.apply(cylinders.MEAN_DIAMETER, into=mean, A=areas[-1])
    end_effect = drag.end_effect(view, b_m)
    drags = list(_coefficients(view, site))
    ratios = [one.steps["d_b"] for one in drags if "d_b" in one.steps]
    if ratios and exceeds(members.PLATE_LIKE, (least := min(ratios, key=lambda step: step.number)).number):
        scope.warn("plate_like", structure=dynamics.warned_of(scope), d_b=least)
    if with_wind and not structure.dynamic_factor:
        factor = _calculated_factor(view, site, with_wind, b_m, drags)
    else:
        factor = dynamics.given_factor(whole, structure)
    segments = []
    for one in drags:
        here = one.scope
        f, F = here.work(members.LINE_LOAD[view.shape.clause], cylinders.SEGMENT_FORCE)
        load = statics.Load(here, here["z_a"], here["z_b"], here["z_G"], F)
        segments.append(Segment(one, here["b"], f, load))
    stretches = [segment.load for segment in segments]
    sections = statics.cantilever(stretches)
    # Both directions share the attachments' forces, unless each has its own c_d.
    owner = scope if factor.working else whole
    attachments = element_loads(owner, site, structure.attachments, factor.c_d, scope["h"])
    sums = sum_on_shaft(scope, attachments, stretches, sections)
    if not sideways:
        whole.warn("vortex_unscreened", structure=structure.name, c_d=factor.c_d)
    across = cross_response(whole, view, site, structure, sideways, stretches)
    return ShaftDirection(view, [*areas, b_m], end_effect, factor, segments, sections, sums, across)


def _along_wind_case(direction: ShaftDirection, origin: Step, earlier: Sequence[NamedCase]) -> NamedCase:
    view, way = direction.view, WITH_THE_WIND[direction.view.theta]
    loads = stacked_loads("at.segment", direction.segments, way, origin)
    loads += applied_loads(direction.sums.elements, origin, sense=way)
    resultants = direction.sums.resultants
    if view.theta:
        V, M = resultants.pop("R_X"), resultants.pop("M_Y")
        resultants = {"R_Y": V, "M_X": view.scope.apply(members.MOMENT_ABOUT_X, M=M), **resultants}
    words = [Phrase("case.cylinder"), *view.remarks]
    return NamedCase(case_name(earlier), view.theta, words, loads, (0, 0, 0), resultants, view.symmetry(way))


def _named_cases(scope: Scope, directions: Sequence[ShaftDirection]) -> list[NamedCase]:
    """Each direction's along-wind case, followed by those of its vibrating modes."""
    origin, cases, along = scope.apply(applied.ORIGIN), list[NamedCase](), []
    for one in directions:
        along.append(_along_wind_case(one, origin, cases))
        cases.append(along[-1])
        if one.across.shedding:
            cases += add_load_cases(one.across.shedding, one.sums.stretches, origin, cases)
    # One wind shakes the shaft in the plane in which the other bends it, so those two are compared.
    for one, other, rival in zip(directions, directions[::-1], along[::-1], strict=True):
        if one.across.shedding:
            decide_governing(one.across.shedding, rival, other.sums.base.V, other.sums.base.M)
    return cases


def calculate(scope: Scope, site: SiteWind, structure: Cylinder) -> CylinderLoads:
    """Record the load on each segment and the resultants. Raises `OutOfScope` if it is too squat."""
    views = shaft_views(scope, structure)
    scope.apply(statics.TOP["flat"], height=views[0].widths[-1].sizes["z_2"])
    drag.record_section(scope, structure)
    along_X = along_Y = dynamics.first_mode(scope, structure)
    if along_X and structure.frequency_along_width:
        along_Y = replace(along_X, n=scope.input(SYMBOLS["n_Y"], structure.frequency_along_width))
    decide_count(scope, scope.input("segments", structure.divisions))
    directions = [
        _direction(scope, view, site, structure, (along_Y, along_X) if view.theta else (along_X, along_Y))
        for view in views
    ]
    return CylinderLoads(scope, views[0].shape, directions, _named_cases(scope, directions))
