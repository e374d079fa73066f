"""A closed building, for each direction of the wind."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.building import overhangs, pressures, resultants, walls
from reportgen.chapters.structures.building.cases import PortalFrame, named_cases
from reportgen.chapters.structures.building.direction import Direction
from reportgen.chapters.structures.building.envelope import (
    OverhangEnvelope,
    Region,
    envelope,
    is_enclosing,
    overhang_envelope,
)
from reportgen.chapters.structures.building.keys.building import Building
from reportgen.chapters.structures.building.parapet.calculation import ParapetLoads, record_parapet
from reportgen.chapters.structures.building.photovoltaic.calculation import RoofModules, record_modules
from reportgen.chapters.structures.building.pressures import Inside
from reportgen.chapters.structures.building.roof_kinds import record_roof
from reportgen.chapters.structures.building.roofs import Roof
from reportgen.chapters.structures.building.sway.calculation import Sway, record_sway
from reportgen.chapters.structures.building.sway.modes import by_wind, drag_coefficient, first_modes
from reportgen.chapters.structures.building.torsion.calculation import TorsionCases, record_torsion
from reportgen.chapters.structures.building.zones import Facing, global_wall_zones, local_wall_zones
from reportgen.chapters.structures.shared import dynamics
from reportgen.chapters.structures.shared.load_cases import NamedCase
from reportgen.chapters.structures.shared.module_keys import fixing_areas
from reportgen.chapters.structures.shared.wind import Friction, ReferenceHeight, friction_of, reference_height
from reportgen.methods.circolare2019 import internal, overall, vortex
from reportgen.methods.en1991.dynamics import SLENDER, SLENDERNESS
from reportgen.methods.loads import applied, statics
from reportgen.methods.ntc2018.actions import COMMON_BUILDING
from reportgen.methods.sources import NTC
from reportgen.trace import Scope, Step
from reportgen.trace.residue import exceeds

_SECTIONS = {"square": "length == width", "oblong": "length != width"}


@dataclass
class BuildingLoads:
    """The steps that all directions share, and then each direction's."""

    roof: Roof
    top: ReferenceHeight
    roof_level: ReferenceHeight
    """The roof's reference height. It is `top` itself, but on a vault and where an overhang rises higher."""
    slenderness: Step
    slender: Step
    closed: dict[str, Inside]
    opening: pressures.OpenFace | None
    areas: list[Step]
    friction: Friction
    ground: Step
    origin: Step
    floors: list[walls.Floor]
    frame_spacing: Step | None
    directions: list[Direction] = field(default_factory=list)
    St: Step | None = None
    parapet: ParapetLoads | None = None
    cladding: list[tuple[Step, Step]] = field(default_factory=list)
    """The greatest and least net pressure on 1 m², over all directions: of the walls, then of the roof
    if it has local values."""
    pressure_cases: list[NamedCase] = field(default_factory=list)
    sway: Sway = field(default_factory=Sway)
    torsion: TorsionCases = field(default_factory=TorsionCases)
    modules: RoofModules | None = None
    frames: list[PortalFrame] = field(default_factory=list)
    envelope: list[Region] = field(default_factory=list)
    overhangs: OverhangEnvelope | None = None

    @property
    def named_cases(self) -> list[NamedCase]:
        """The cases of pressures, those of the dynamic response, and those of torsion and diagonal wind."""
        return [*self.pressure_cases, *(case.named for case in self.sway.cases), *self.torsion.cases]

    @property
    def has_friction(self) -> bool:
        """Whether the load cases of any direction hold a force of friction."""
        return any(direction.friction.F.number for direction in self.directions)

    def headline(self) -> list[Step]:
        """Any forces on a module, the base shears, any uplift on 1 m² of overhang, and any response."""
        modules = self.modules.headline() if self.modules else []
        shears = [direction.worst.V for direction in self.directions]
        uplift = [self.overhangs.series[1].p_min] if self.overhangs else []
        return [*modules, *shears, *uplift, *self.sway.headline()]


def _common(scope: Scope, site: SiteWind, building: Building) -> BuildingLoads:
    """What is the same for every direction."""
    roof = record_roof(scope, building)
    shape = roof.shape
    top = reference_height(scope, site, overall.AT_THE_TOP.cited(overall.OTHER_HEIGHTS))
    own = roof.own_height()
    roof_level = reference_height(scope.at(own[1], part="roof"), site, own[0]) if own else top
    slenderness = scope.apply(SLENDERNESS)
    slender = scope.choose("slender", SLENDER, SLENDERNESS.reference)
    if slender.value and not building.asks_across_wind:
        scope.warn("slender_building", structure=building.name, ratio=slenderness, height=shape.height)
    opening = None
    if given := building.dominant_opening:
        face = scope.input("opening_face", given.face)
        ratio = scope.input("opening_ratio", given.ratio)
        opening = pressures.OpenFace(face, ratio, internal.dominant_share(scope, ratio))
    ground = scope.apply(statics.GROUND)
    areas = [*building.loaded_areas, *fixing_areas(building.photovoltaic)]
    return BuildingLoads(
        roof=roof,
        top=top,
        roof_level=roof_level,
        slenderness=slenderness,
        slender=slender,
        closed=pressures.closed_inside(scope, top.q_p),
        opening=opening,
        areas=[scope.at(element=n).input("loaded_area", A) for n, A in enumerate(areas, 1)],
        friction=friction_of(scope, building.surface, top.q_p),
        ground=ground,
        origin=scope.apply(applied.ORIGIN),
        floors=walls.floors_of(scope, building, shape, ground),
        frame_spacing=scope.optional("frame_spacing", building.frame_spacing),
    )


def _direction(
    site: SiteWind,
    loads: BuildingLoads,
    layout: Facing,
    factor: dynamics.DynamicFactor,
    modes: list[dynamics.ScreenedMode],
) -> Direction:
    scope, b, roof = layout.scope, layout.b, loads.roof
    tall, lower = scope.choose("tall", overall.TALL, overall.WINDWARD_HEIGHT), None
    if tall.value:
        lower = reference_height(scope.at(band="lower"), site, overall.AT_THE_WIDTH, [tall])
    zones, inside = [*global_wall_zones(layout), *roof.zoning.global_zones(layout)], dict(loads.closed)
    if loads.opening:
        inside |= pressures.open_inside(layout, zones, loads.opening, loads.top.q_p)
    above_b = exceeds(layout.wall_top("windward").number, b.number)
    loading = pressures.Loading(
        scope, loads.top, loads.roof_level, lower, above_b, factor.c_d, inside, loads.areas
    )
    whole = loading.on(zones)
    local_walls = local_wall_zones(layout)
    parts = loading.on(local_walls + sorted(roof.zoning.local_zones(layout), key=lambda zone: zone.name))
    bands = walls.bands_of(layout, roof, loading, site, whole, loads.floors, loads.ground, tall)
    sections = statics.cantilever([band.load for band in bands])
    roof_parts = resultants.loaded_parts(layout, roof, whole, factor.c_d)
    forces = resultants.roof_forces(layout, roof_parts)
    cases = resultants.load_cases(layout, roof, whole, forces, sections[0], inside)
    worst = resultants.governing(layout, roof, list(cases.values()))
    friction = resultants.SurfaceFriction(worst.l_fr, worst.A_fr, worst.F_fr)
    if site.code.source is NTC:
        friction = resultants.whole_friction(layout, roof)
    storeys = walls.storeys_of(scope, len(loads.floors), bands, worst.roof_drag)
    return Direction(
        layout,
        roof,
        factor,
        tall,
        lower,
        inside,
        whole,
        parts,
        list(overhangs.local_pairs(layout, roof, parts)) if roof.overhang else [],
        bands,
        sections,
        roof_parts,
        forces,
        cases,
        worst,
        friction,
        storeys,
        modes,
    )


def _cladding(scope: Scope, directions: Sequence[Direction]) -> Iterator[tuple[Step, Step]]:
    """Record the greatest and least net pressure on 1 m² of the walls, and then of a roof that has any."""
    for part in ("walls", "roof"):
        smallest = [
            zone.series[1]
            for direction in directions
            for zone in direction.local
            if (zone.zone.face == "roof") == (part == "roof") and is_enclosing(direction, zone)
        ]
        if smallest:
            here = scope.at(part=part, area=1)
            p_max = here.greatest("p_max", [series.p_max for series in smallest])
            yield p_max, here.least("p_min", [series.p_min for series in smallest])


def calculate(scope: Scope, site: SiteWind, structure: Building) -> BuildingLoads:
    """Record the pressures on every zone and the resultants, for each direction that differs."""
    loads = _common(scope, site, structure)
    shape = loads.roof.shape
    if first := first_modes(scope, structure, loads.floors):
        plan = scope.choose("section", _SECTIONS, vortex.CLAUSE)
        loads.St = dynamics.strouhal(scope, structure, "square" if plan.value == "square" else None, plan)
    for theta in shape.directions:
        layout = Facing(scope.at(theta=theta), shape, loads.roof.edge, theta, loads.roof.overhang)
        with_wind, sideways = by_wind(first, theta) if first else (None, None)
        if structure.dynamic_factor:
            factor = dynamics.given_factor(scope, structure)
        elif with_wind:
            c_f = drag_coefficient(layout) if with_wind.aerodynamic else None
            factor = dynamics.calculated_factor(layout.scope, site, with_wind, layout.b, shape.h, c_f=c_f)
        else:
            factor = dynamics.DynamicFactor(scope.apply(COMMON_BUILDING))
        modes = []
        if sideways and loads.St and theta != 180:
            modes = dynamics.screen(
                scope, layout.scope, site, structure, sideways, loads.St, shape.h, layout.b
            )
        loads.directions.append(_direction(site, loads, layout, factor, modes))
    loads.cladding = list(_cladding(scope, loads.directions))
    loads.pressure_cases, loads.frames = named_cases(scope, loads.directions)
    loads.envelope = envelope(scope, loads.directions)
    if structure.parapet:
        loads.parapet = record_parapet(scope, site, structure.parapet)
    loads.overhangs = overhang_envelope(scope, loads.directions) if loads.roof.overhang else None
    if first:
        loads.sway = record_sway(
            scope, site, structure, first, loads.directions, loads.floors, loads.pressure_cases
        )
    loads.torsion = record_torsion(scope, structure, loads.directions, loads.floors, loads.named_cases)
    if modules := structure.photovoltaic:
        h_p = loads.parapet.height if loads.parapet and not loads.parapet.in_resultants else None
        loads.modules = record_modules(
            scope, site, modules, loads.directions, loads.envelope, loads.areas, h_p
        )
    return loads
