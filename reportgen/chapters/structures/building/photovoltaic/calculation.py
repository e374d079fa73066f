"""The pressure and the force on a module on a building's roof, and the roof's edge zones."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import assert_never

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.building.direction import Direction
from reportgen.chapters.structures.building.envelope import Region
from reportgen.chapters.structures.building.hipped.roof import Hipped
from reportgen.chapters.structures.building.pressures import Loaded
from reportgen.chapters.structures.building.roofs import Roof
from reportgen.chapters.structures.shared.load_cases import Phrase
from reportgen.chapters.structures.shared.module_keys import (
    IntegratedModules,
    ModuleCoefficients,
    ParallelModules,
    RoofModuleKeys,
    TiltedModules,
    fixing_areas,
)
from reportgen.chapters.structures.shared.modules import ModuleForce, module_forces, module_scope, worst_force
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.chapters.structures.shared.wind import ReferenceHeight, reference_height
from reportgen.errors import say
from reportgen.methods.loads import photovoltaic
from reportgen.methods.loads.statics import STATICS, TOP
from reportgen.trace import OutOfScope, Scope, Step
from reportgen.trace.residue import same

_INNER_ZONES = ("H", "I", "M", "N")
"""The local zones of a roof that are no strip along an edge, a ridge or a hip."""
_RIDGE_ZONES = ("J", "K", "L")


@dataclass(frozen=True)
class RoofModules:
    """The modules on one roof."""

    mounting: Step
    area: Step
    fixing_area: Step | None
    source: str | None
    """Where the coefficients come from, if they are given."""
    tops: Sequence[Step]
    """The top of a parapet and that of the modules, where they may be above the roof's own."""
    level: ReferenceHeight | None
    """None for integrated modules, which take the roof's own pressures."""
    forces: Sequence[ModuleForce]
    roof: Roof
    regions: Sequence[Region]
    """The roof's part of the building's envelope."""
    edge_zones: Sequence[tuple[int, Loaded]]
    """Each with its direction of the wind."""

    def headline(self) -> list[Step]:
        """The greatest force on a module, upwards and downwards."""
        return [worst_force(self.forces, sign).F for sign in ("up", "down")]

    @property
    def hipped(self) -> bool:
        """Whether the roof has strips along hips."""
        return isinstance(self.roof, Hipped)

    @property
    def ridge_strip(self) -> Step | None:
        """The width of the widest strip along a ridge, a valley or a hip, if the roof has any."""
        strips = [zone.zone.depth for _, zone in self.edge_zones if zone.zone.name in _RIDGE_ZONES]
        return max(filter(None, strips), key=lambda width: width.number, default=None)

    @property
    def estimated(self) -> bool:
        """Whether the roof's external coefficients stand in for net ones."""
        return bool(self.level) and not self.source


def _is_edge_zone(zone: Loaded) -> bool:
    return zone.zone.face == "roof" and not zone.zone.name.startswith(_INNER_ZONES)


def is_edge_region(region: Region) -> bool:
    """Whether a strip or a corner of the roof gives the region's greatest suction."""
    return any(_is_edge_zone(zone) for _, zone in region.governing)


def _refuse_misfit(keys: RoofModuleKeys, roof: Roof, regions: Sequence[Region], mounting: Step) -> None:
    flat = roof.zoning.form.value == "flat"
    if not regions:
        message = say("this roof has no local zones, so its modules cannot be assessed; remove photovoltaic")
    elif isinstance(keys, TiltedModules) and not flat:
        message = say("tilted is for a flat roof; on a pitched one give type parallel or integrated")
    elif isinstance(keys, ParallelModules) and (roof.shape.level or (flat and not keys.coefficient)):
        message = say(
            "a flat roof gives no estimate for modules with a gap; give type tilted, with their tilt, "
            "which may be 0, and the maker's coefficient"
        )
    else:
        return
    raise OutOfScope(message, mounting)


def _tilts(scope: Scope, keys: RoofModuleKeys, roof: Roof) -> list[Step]:
    if isinstance(keys, TiltedModules):
        return [scope.input("tilt", keys.tilt)]
    if not roof.shape.pitch:
        return [scope.lookup("tilt", 0.0, STATICS, "flat", [roof.shape.roof])]
    # The ends of a hipped roof may have a pitch of their own.
    pitches = roof.shape.pitch, roof.shape.pitch_for(ALONG) or roof.shape.pitch
    if same(pitches[0].number, pitches[-1].number):
        return [scope.apply(photovoltaic.ON_THE_SLOPE, pitch=pitches[0])]
    return [scope.at(slope=n).apply(photovoltaic.ON_THE_SLOPE, pitch=one) for n, one in enumerate(pitches, 1)]


def _given(scope: Scope, given: ModuleCoefficients, tilts: Sequence[Step]) -> Iterator[ModuleForce]:
    for sign, value in (("up", given.up), ("down", given.down)):
        here = scope.at(sign=sign)
        c = here.input("c_p_net", replace(value, reason=value.reason or given.reason))
        yield from module_forces(here, None, c, here.apply(photovoltaic.PRESSURE), tilts)


def _integrated(scope: Scope, region: Region, series: int, tilts: Sequence[Step]) -> Iterator[ModuleForce]:
    place, worst = Phrase("modules.region", {"n": region.name}), region.series[series]
    for sign, p in (("up", worst.p_min), ("down", worst.p_max)):
        yield from module_forces(scope.at(region=region.name, sign=sign), place, None, p, tilts)


def _estimated(scope: Scope, region: Region, series: int, tilts: Sequence[Step]) -> Iterator[ModuleForce]:
    place = Phrase("modules.region", {"n": region.name})
    # As in the envelope, the values on 10 m² count for a smaller area too.
    external = [
        case.c for zone in region.zones for n in (0, series) for case in zone.series[n].cases.values()
    ]
    for sign, worst in (("up", Scope.least), ("down", Scope.greatest)):
        here = scope.at(region=region.name, sign=sign)
        c = here.apply(photovoltaic.ESTIMATE, c_pe=worst(here, "c_worst", external))
        yield from module_forces(here, place, c, here.apply(photovoltaic.PRESSURE), tilts)


def _reference_height(
    scope: Scope, site: SiteWind, keys: ParallelModules | TiltedModules, roof: Roof, h_p: Step | None
) -> ReferenceHeight:
    """At the highest point of the roof, any parapet and the modules."""
    highest = scope.apply(TOP["parapet"], h_p=h_p) if h_p else roof.shape.h
    rise = keys.height if isinstance(keys, TiltedModules) else keys.above_ridge
    if not scope.optional("rise", rise):
        return reference_height(scope, site, photovoltaic.AT_THE_TOP, h=highest)
    # The h of a level roof is the top of its parapet, on which the modules do not stand.
    z_m = scope.apply(
        photovoltaic.TOP_OF_MODULES, z_1=roof.shape.height if roof.shape.level else roof.shape.h
    )
    return reference_height(scope, site, photovoltaic.HIGHEST_POINT, h=highest, z_m=z_m)


def record_modules(
    whole: Scope,
    site: SiteWind,
    keys: RoofModuleKeys,
    directions: Sequence[Direction],
    envelope: Sequence[Region],
    areas: Sequence[Step],
    h_p: Step | None,
) -> RoofModules:
    """Record the force on a module. Raises `OutOfScope` for a mounting that does not suit the roof.

    `areas` are the building's loaded areas, with that of a fixing last. `h_p` is the height of a parapet
    that the building's own h does not include.
    """
    scope, roof = module_scope(whole.at(part="modules"), keys), directions[0].roof
    regions = [region for region in envelope if region.surface == "roof"]
    _refuse_misfit(keys, roof, regions, scope["mounting"])
    tilts = _tilts(scope, keys, roof)
    fixing_area, series = (areas[-1], -1) if fixing_areas(keys) else (None, 1)
    level, source = None, None
    match keys:
        case IntegratedModules():
            forces = [force for region in regions for force in _integrated(scope, region, series, tilts)]
        case ParallelModules() | TiltedModules():
            level = _reference_height(scope, site, keys, roof, h_p)
            scope.let(q_p=level.q_p)
            if keys.coefficient:
                forces, source = list(_given(scope, keys.coefficient, tilts)), keys.coefficient.reason
            else:
                forces = [force for region in regions for force in _estimated(scope, region, series, tilts)]
                scope.warn(
                    "modules_estimated", structure=scope.place["structure"], mounting=scope["mounting"]
                )
        case _:
            assert_never(keys)
    return RoofModules(
        mounting=scope["mounting"],
        area=scope["module_area"],
        fixing_area=fixing_area,
        source=source,
        tops=[scope.own[name] for name in ("h", "z_m") if name in scope.own],
        level=level,
        forces=forces,
        roof=roof,
        regions=regions,
        edge_zones=[(one.theta, zone) for one in directions for zone in one.local if _is_edge_zone(zone)],
    )
