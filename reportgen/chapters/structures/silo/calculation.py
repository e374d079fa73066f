"""A tank or a silo: the pressures round its wall, any given loads on its roof, and the resultants."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.shared.decisions import decide_count
from reportgen.chapters.structures.shared.dynamics import DynamicFactor, given_factor
from reportgen.chapters.structures.shared.load_cases import (
    AppliedLoad,
    AxisSpan,
    NamedCase,
    Phrase,
    Resultant,
    Sense,
    Symmetry,
    case_name,
    stacked_loads,
)
from reportgen.chapters.structures.shared.outline import type_as_input
from reportgen.chapters.structures.shared.scopes import with_symbols
from reportgen.chapters.structures.shared.wind import ReferenceHeight, reference_height
from reportgen.chapters.structures.silo.keys import Silo, SiloRoof
from reportgen.errors import say
from reportgen.methods.circolare2019 import internal, overall, silos
from reportgen.methods.en1991 import cylinders
from reportgen.methods.loads import applied, statics
from reportgen.methods.ntc2018 import actions
from reportgen.trace import OutOfScope, Scope, Step
from reportgen.trace.residue import exceeds

_ANGLES = range(0, 181, 15)


class InternalPressure(NamedTuple):
    """One case of the pressure inside the shell."""

    c_pi: Step
    p_i: Step


@dataclass(frozen=True)
class WallPoint:
    """The pressure at one angle round the wall."""

    angle: Step
    coefficients: Mapping[str, Step]
    """The steps that lead to c_pe, by name."""
    p_e: Step
    net: Mapping[str, Step]
    """By case of internal pressure."""


@dataclass(frozen=True)
class WallStrip:
    """A ring of the wall with one reference height."""

    level: ReferenceHeight
    drag: Mapping[str, Step]
    """From the peak velocity to a cylinder's c_f0, by name."""
    parameters: Mapping[str, Step]
    points: list[WallPoint]
    """At equal angles, from the windward generator to the leeward one."""
    peak: WallPoint
    """Where the suction is greatest."""
    net_extremes: list[Step]
    """The greatest and the least net pressure, if the internal one is known."""
    c_shell: Step
    c_cylinder: Step
    c_F: Step
    f: Step
    load: statics.Load


@dataclass(frozen=True)
class RoofPressure:
    """A given mean pressure on the roof, and the vertical force that it makes."""

    c_pe: Step
    p_e: Step
    area: Step
    net: Mapping[str, Step]
    forces: Mapping[str | None, Step]
    """By case of internal pressure. Where that is not known, that of the external pressure is under None."""


class RoofDrag(NamedTuple):
    """The horizontal force on a cone or a dome, from a given coefficient."""

    c_F: Step
    area: Step
    F: Step
    z: Step


@dataclass(frozen=True)
class SiloLoads:
    """A silo's strips from the foot up, what acts inside it and on its roof, and the resultants."""

    shape: Mapping[str, Step]
    """Its sizes, its kind of roof and its roughness, by name."""
    top: ReferenceHeight
    factor: DynamicFactor
    viscosity: Step
    end_effect: list[Step]
    closed: bool
    inside: Mapping[str, InternalPressure]
    strips: list[WallStrip]
    sections: list[statics.InternalForces]
    roof_pressure: RoofPressure | None
    roof_drag: RoofDrag | None
    V: Step
    M: Step
    named_cases: list[NamedCase]

    def headline(self) -> list[Step]:
        """The base shear and the base moment."""
        return [self.V, self.M]


def _shape(scope: Scope, silo: Silo) -> dict[str, Step]:
    scope.input("diameter", silo.diameter)
    scope.input("wall_height", silo.height)
    scope.input("vented", silo.vented)
    if roof := silo.roof:
        scope.input("roof", type_as_input(roof, "flat", f"{roof.key}.type"))
        scope.optional("rise", roof.rise)
    scope.work(silos.TOP["rise" in scope], silos.BREADTH, silos.PROPORTION)
    if silo.finish:
        finish, name = scope.input("finish", silo.finish), silo.finish.value
        scope.lookup("k", cylinders.ROUGHNESS[name], cylinders.FORCE, name, [finish])
    elif not scope.optional("k", silo.roughness):
        scope.apply(silos.ASSUMED_ROUGHNESS)
        return dict(scope.own)
    if exceeds((ratio := scope.apply(silos.ROUGHNESS_RATIO)).number, silos.ROUGHEST):
        scope.warn("rough_silo", structure=silo.name, ratio=ratio)
    return dict(scope.own)


def _inside(scope: Scope, silo: Silo, q_p: Step) -> dict[str, InternalPressure]:
    coefficients = {}
    if silo.is_closed:
        because = [scope[name] for name in ("vented", "roof") if name in scope]
        for case, value in internal.UNIFORM_POROSITY.items():
            coefficients[case] = scope.at(inside=case).lookup("c_pi", value, internal.CLAUSE, case, because)
    elif silo.internal_coefficient:
        coefficients["given"] = scope.at(inside="given").input("c_pi", silo.internal_coefficient)
    else:
        scope.warn("open_silo", structure=silo.name)
    return {
        case: InternalPressure(
            c_pi, scope.at(inside=case).apply(actions.INTERNAL_PRESSURE, q_p=q_p, c_pi=c_pi)
        )
        for case, c_pi in coefficients.items()
    }


def _net(scope: Scope, p_e: Step, inside: Mapping[str, InternalPressure]) -> dict[str, Step]:
    return {
        case: scope.at(inside=case).apply(actions.NET_PRESSURE, p_e=p_e, p_i=one.p_i)
        for case, one in inside.items()
    }


def _rings(
    scope: Scope, site: SiteWind, silo: Silo, top: ReferenceHeight
) -> Iterator[tuple[Scope, ReferenceHeight]]:
    """The scope of each strip from the foot up, which knows its ends, with its reference height."""
    levels = [scope.apply(statics.GROUND)]
    because = [scope.choose("stacked", silos.STACKED, overall.WINDWARD_HEIGHT)]
    if because[0].value:
        because.append(decide_count(scope, scope.input("strips", silo.strips)))
        levels.append(scope["b"])
        levels += (
            scope.at(strip=n + 1).apply(silos.strip_top(n), because=because)
            for n in range(1, silo.strips.value)
        )
    for number, (z_a, z_b) in enumerate(pairwise([*levels, scope["wall_height"]]), 1):
        here = scope.at({"z_a": z_a, "z_b": z_b}, strip=number)
        here.apply(statics.RECTANGLE[1], because=because)
        if number == 1:
            yield here, reference_height(here, site, silos.LOWEST_STRIP)
        else:
            yield here, top if number == len(levels) else reference_height(here, site, silos.MIDDLE_STRIP)


def _strip(
    scope: Scope,
    level: ReferenceHeight,
    rho: Step,
    angles: list[Step],
    inside: Mapping[str, InternalPressure],
) -> WallStrip:
    scope.let(q_p=level.q_p)
    drag = cylinders.basic_coefficient(scope, level.q_p, rho, scope["nu_air"], scope["b"], scope["k"])
    if exceeds(least := min(silos.BY_REYNOLDS_NUMBER), drag["Re"].number):
        message = say(
            "the Reynolds number is {Re:.0f}, and the pressures on a silo are known only from {least:.0f}; "
            "for so small a diameter give type: cylinder",
            Re=drag["Re"].number,
            least=least,
        )
        raise OutOfScope(message, scope["diameter"])
    parameters = silos.parameters(scope, drag["Re"])

    def point(here: Scope, angle: Step) -> WallPoint:
        steps = silos.wall_coefficient(here, angle)
        p_e = here.apply(actions.GLOBAL_PRESSURE, c_pe=steps["c_pe"])
        return WallPoint(angle, steps, p_e, _net(here, p_e, inside))

    points = [point(scope.at(angle=angle.number), angle) for angle in angles]
    peak = point(scope.at(zone="peak"), parameters["a_m"])
    extremes = []
    if inside:
        extremes = [
            scope.greatest("p_max", list(max(points, key=lambda one: one.p_e.number).net.values())),
            scope.least("p_min", list(min(peak, *points, key=lambda one: one.p_e.number).net.values())),
        ]
    c_shell = silos.shell_coefficient(scope, parameters)
    c_cylinder, c_F, f, F = scope.work(
        silos.AS_A_CYLINDER, silos.GREATER_COEFFICIENT, cylinders.LINE_LOAD, cylinders.SEGMENT_FORCE
    )
    load = statics.Load(scope, scope["z_a"], scope["z_b"], scope["z_G"], F)
    return WallStrip(level, drag, parameters, points, peak, extremes, c_shell, c_cylinder, c_F, f, load)


def _roof_pressure(
    scope: Scope, roof: SiloRoof, inside: Mapping[str, InternalPressure]
) -> RoofPressure | None:
    if not (c_pe := scope.optional("roof_c_pe", roof.pressure_coefficient)):
        return None
    p_e, area = scope.apply(actions.GLOBAL_PRESSURE, c_pe=c_pe), scope.apply(silos.PLAN_AREA)
    net = _net(scope, p_e, inside)
    forces: dict[str | None, Step] = {
        case: scope.at(inside=case).apply(silos.ROOF_FORCE, p_net=p) for case, p in net.items()
    }
    return RoofPressure(c_pe, p_e, area, net, forces or {None: scope.apply(silos.ROOF_FORCE_OUTSIDE)})


def _roof_drag(scope: Scope, roof: SiloRoof) -> RoofDrag | None:
    if not (roof.force_coefficient and roof.area):
        return None
    c_F, area = scope.input("roof_c_F", roof.force_coefficient), scope.input("drag_area", roof.area)
    return RoofDrag(c_F, area, *scope.work(silos.ROOF_DRAG, silos.ROOF_LEVEL))


def _named_cases(
    scope: Scope, strips: list[WallStrip], pressure: RoofPressure | None, drag: RoofDrag | None
) -> list[NamedCase]:
    """One case, or one for each internal pressure where that loads a roof. Round the wall it cancels."""
    origin, cases = scope.apply(applied.ORIGIN), list[NamedCase]()

    def on_roof(sense: Sense, force: Step, z: Step) -> AppliedLoad:
        point = map(AxisSpan.at, (origin, origin, z))
        return AppliedLoad.along_axis(Phrase("at.part.roof"), sense, force, *point)

    horizontal = stacked_loads("at.strip", strips, Sense.PLUS_X, origin)
    horizontal += [on_roof(Sense.PLUS_X, drag.F, drag.z)] if drag else []
    forces: Mapping[str | None, Step | None] = pressure.forces if pressure else {None: None}
    for inside, F_z in forces.items():
        words = [Phrase("case.silo"), *([Phrase(f"at.inside.{inside}")] if inside else [])]
        loads = list(horizontal)
        resultants: dict[Resultant, Step] = {"R_X": scope["base_shear"], "M_Y": scope["M"]}
        if F_z:
            loads.append(on_roof(Sense.PLUS_Z, F_z, scope["wall_height"]))
            resultants["R_Z"] = F_z
        cases.append(
            NamedCase(case_name(cases), 0, words, loads, (0, 0, 0), resultants, Symmetry.ANY_DIRECTION)
        )
    return cases


def calculate(scope: Scope, site: SiteWind, silo: Silo) -> SiloLoads:
    """Record the pressures and the resultants. Raises `OutOfScope` if the Reynolds number is too low."""
    scope = with_symbols(scope, silos.SYMBOLS)
    shape = _shape(scope, silo)
    top = reference_height(scope, site, overall.AT_THE_TOP)
    factor, viscosity = given_factor(scope, silo), cylinders.viscosity(scope)
    clause = cylinders.END_EFFECT
    kappa = scope.read("kappa", cylinders.LENGTH_FACTOR, scope["h"], clause, below=clause, above=clause)
    end_effect = [kappa, *scope.work(silos.SLENDERNESS, cylinders.END_FACTOR)]
    inside = _inside(scope, silo, top.q_p)
    angles = [
        scope.at(angle=angle).lookup("angle", float(angle), statics.STATICS, str(angle)) for angle in _ANGLES
    ]
    strips = [_strip(here, level, site.rho, angles, inside) for here, level in _rings(scope, site, silo, top)]
    sections = statics.cantilever([strip.load for strip in strips])

    pressure, drag = None, None
    if silo.roof:
        roof = scope.at({"q_p": top.q_p}, part="roof")
        pressure, drag = _roof_pressure(roof, silo.roof, inside), _roof_drag(roof, silo.roof)
    if not pressure and not (silo.roof and silo.roof.type == "open"):
        scope.warn("silo_roof", structure=silo.name)
    if drag:
        foot = {"V_z": sections[0].V, "M_z": sections[0].M, "roof_drag": drag.F, "roof_level": drag.z}
        V, M = scope.apply(silos.SHEAR_WITH_ROOF, foot), scope.apply(silos.MOMENT_WITH_ROOF, foot)
    else:
        V, M = scope.total("base_shear", [sections[0].V]), scope.total("M", [sections[0].M])
    cases = _named_cases(scope, strips, pressure, drag)
    return SiloLoads(
        shape,
        top,
        factor,
        viscosity,
        end_effect,
        silo.is_closed,
        inside,
        strips,
        sections,
        pressure,
        drag,
        V,
        M,
        cases,
    )
