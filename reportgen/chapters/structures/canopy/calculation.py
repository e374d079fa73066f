"""A canopy: the force on each slope in every load case, where it acts, and the local pressures."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.canopy.cases import PlacedCase, named_cases
from reportgen.chapters.structures.canopy.forces import CanopyCase, SlopeForce
from reportgen.chapters.structures.canopy.keys import Canopy
from reportgen.chapters.structures.canopy.lean_to import LeanToLoads, record_lean_to
from reportgen.chapters.structures.canopy.modules import CanopyModules, record_modules
from reportgen.chapters.structures.canopy.roofs import CanopyRoof, record_roof
from reportgen.chapters.structures.canopy.zones import CanopyZones, record_zones
from reportgen.chapters.structures.shared import dynamics
from reportgen.chapters.structures.shared.decisions import decide_count, decide_extent
from reportgen.chapters.structures.shared.load_cases import NamedCase
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.chapters.structures.shared.wind import Friction, ReferenceHeight, friction_of, reference_height
from reportgen.methods.circolare2019 import canopies, overall
from reportgen.methods.en1991.zones import CANOPY_FRICTION_AREA
from reportgen.methods.loads import statics
from reportgen.methods.ntc2018.actions import FRICTION_FORCE
from reportgen.trace import Scope, Step


@dataclass
class _Canopy:
    scope: Scope
    roof: CanopyRoof
    blockage: Step | None
    bays: Step
    top: ReferenceHeight
    factor: dynamics.DynamicFactor
    A: Step


@dataclass
class CanopyLoads(_Canopy):
    """A canopy's coefficients, forces, load cases with their worst resultants, and local pressures."""

    coefficients: dict[int, dict[str, Step]]
    """For 0° and 90°: alpha, down, c_F_0, c_F_1 and up."""
    forces: list[SlopeForce]
    cases: list[CanopyCase]
    friction: Friction
    A_fr: Step
    F_fr: Step
    V: Step
    U_max: Step
    U_min: Step
    F_down: Step
    placed: list[PlacedCase]
    zones: CanopyZones
    modules: CanopyModules | None = None

    @property
    def named_cases(self) -> list[NamedCase]:
        """Its load cases, as a model takes them."""
        return [*(case.named for case in self.placed), *(self.modules.named_cases if self.modules else ())]

    def headline(self) -> list[Step]:
        """The base shear, the uplift and the downward force."""
        return [self.V, self.U_max, self.F_down]


def _coefficients(canopy: _Canopy, theta: int) -> dict[str, Step]:
    scope = canopy.scope.at(theta=theta)
    form = canopy.roof.form
    if theta == ALONG:
        clause = replace(canopies.TABLES[form], table=None)
        form, alpha = "monopitch", scope.lookup("alpha", canopies.ALONG_THE_RIDGE, clause, "Θ = 90°")
    else:
        alpha = scope.apply(statics.RISING)
    down = scope.at(sign="down").apply(
        canopies.DOWNWARDS[form], because=[canopy.roof.shape.roof], alpha=alpha
    )
    ends = {
        "c_F_0": scope.apply(canopies.UPWARDS_IF_EMPTY[form], because=[canopy.roof.shape.roof], alpha=alpha),
        "c_F_1": scope.lookup("c_F_1", canopies.UPWARDS_IF_BLOCKED, canopies.TABLES[form], "φ = 1"),
    }
    if canopy.blockage:
        up = scope.at(sign="up").apply(canopies.UPWARDS, ends, blockage=canopy.blockage)
        if ends["c_F_0"].number < up.number:
            name = str(scope.place["structure"])
            scope.warn(
                "emptier_canopy", structure=name, blockage=canopy.blockage, empty=ends["c_F_0"], c_F=up
            )
    else:
        up = scope.at(sign="up").apply(canopies.UPWARDS_AT_WORST, ends)
    return {"alpha": alpha, "down": down, **ends, "up": up}


def _slope_forces(canopy: _Canopy, theta: int, sign: str, c_F: Step) -> Iterator[SlopeForce]:
    def force(scope: Scope, c: Step) -> tuple[Step, Step]:
        p = scope.apply(canopies.MEAN_PRESSURE, q_p=canopy.top.q_p, c_F=c, c_d=canopy.factor.c_d)
        return p, scope.apply(
            canopies.FORCE, because=[decide_count(canopy.scope, canopy.bays)], p_mean=p, A=canopy.A
        )

    scope = canopy.scope.at(theta=theta, sign=sign)
    if canopy.bays.value == 1 or theta == ALONG:
        yield SlopeForce(theta, sign, c_F, *force(scope, c_F), count=canopy.bays)
        return
    for bay, factors in canopies.BAY_FACTORS.items():
        count = canopy.scope.at(bay=bay).apply(canopies.BAY_COUNTS[bay], bays=canopy.bays)
        if (exists := decide_extent(canopy.scope.at(bay=bay), count)).value:
            here = scope.at(bay=bay)
            psi = here.lookup("psi_mc", factors[sign], canopies.MULTI_BAY, f"{bay}, {sign}", [exists])
            c = here.apply(canopies.BAY_COEFFICIENT, psi_mc=psi, c_F=c_F)
            yield SlopeForce(theta, sign, c, *force(here, c), bay, count, psi)


def _all_bays(canopy: _Canopy, forces: list[SlopeForce]) -> Step:
    if canopy.bays.value == 1:
        return forces[0].F
    scope = canopy.scope.at(theta=forces[0].theta, sign=forces[0].sign)
    parts = [
        (scope.at(bay=f.bay) if f.bay else scope).apply(
            canopies.ALL_BAYS, bay_count=f.count or canopy.bays, F=f.F
        )
        for f in forces
    ]
    return scope.total("F_all", parts) if forces[0].bay else parts[0]


def _cases(canopy: _Canopy, theta: int, sign: str, F: Step) -> Iterator[CanopyCase]:
    scope = canopy.scope.at(theta=theta)
    canopy.roof.shape.depth(scope, theta)
    z, points = canopy.roof.force_height(scope, theta), canopy.roof.force_points(scope, theta)
    for slopes, where in points.items():
        here, both = scope.at(sign=sign, slopes=slopes), slopes == "both"
        F_z = here.apply(canopies.BOTH_SLOPES_LIFT if both else canopies.ONE_SLOPE_LIFT, F=F)
        rule = canopies.SLOPE_DRAG["leeward" if slopes == "leeward" else "windward"]
        F_x = None if both else here.apply(rule, F=F)
        yield CanopyCase(theta, sign, slopes, F, where, z, F_x, F_z)


def calculate(scope: Scope, site: SiteWind, structure: Canopy) -> CanopyLoads | LeanToLoads:
    """Record the forces in every load case, across and along the ridge, the friction and the zones."""
    if structure.attached_to:
        return record_lean_to(scope, site, structure)
    loads = _loads(site, structure, scope, record_roof(scope, structure))
    if structure.photovoltaic:
        loads.modules = record_modules(structure.photovoltaic, loads, partial(_loads, site, structure))
    return loads


def _loads(site: SiteWind, structure: Canopy, scope: Scope, roof: CanopyRoof) -> CanopyLoads:
    at_the_top = overall.AT_THE_TOP.cited(replace(canopies.TABLES[roof.form], table=None))
    canopy = _Canopy(
        scope=scope,
        roof=roof,
        blockage=scope.optional("blockage", structure.blockage),
        bays=scope.input("bays", structure.bays),
        top=reference_height(scope, site, at_the_top),
        factor=dynamics.given_factor(scope, structure),
        A=scope.apply(canopies.SLOPE_AREA[roof.form]),
    )
    coefficients = {theta: _coefficients(canopy, theta) for theta in (0, ALONG)}
    forces, cases = list[SlopeForce](), list[CanopyCase]()
    for theta, by_sign in coefficients.items():
        for sign in ("down", "up"):
            forces += (slopes := list(_slope_forces(canopy, theta, sign, by_sign[sign])))
            F = _all_bays(canopy, slopes)
            for direction in (ALONG,) if theta == ALONG else roof.directions_across:
                cases += _cases(canopy, direction, sign, F)
    friction = friction_of(scope, structure.surface, canopy.top.q_p)
    A_fr = scope.apply(CANOPY_FRICTION_AREA)
    U_min = scope.least("U_min", [case.F_z for case in cases])
    cases.sort(key=lambda case: (0, 180, ALONG).index(case.theta))
    return CanopyLoads(
        **vars(canopy),
        coefficients=coefficients,
        forces=forces,
        cases=cases,
        friction=friction,
        A_fr=A_fr,
        F_fr=scope.apply(FRICTION_FORCE),
        V=scope.largest_size("base_shear", [case.F_x for case in cases if case.F_x]),
        U_max=scope.greatest("U_max", [case.F_z for case in cases]),
        U_min=U_min,
        F_down=scope.apply(canopies.DOWNFORCE),
        placed=named_cases(scope, roof, cases, forces),
        zones=record_zones(scope, roof, canopy.top.q_p, forces),
    )
