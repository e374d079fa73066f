"""A canopy as a photovoltaic carport, a table on the ground or a tracker: the force on a module."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from reportgen.chapters.structures.canopy.cases import PlacedCase
from reportgen.chapters.structures.canopy.roofs import CanopyRoof, OneSlope
from reportgen.chapters.structures.canopy.zones import CORNERS, CanopyZones
from reportgen.chapters.structures.shared.load_cases import NamedCase, Phrase, case_name
from reportgen.chapters.structures.shared.module_keys import CanopyModuleKeys, TrackerModules
from reportgen.chapters.structures.shared.modules import ModuleForce, module_forces, module_scope
from reportgen.chapters.structures.shared.outline import MonopitchShape
from reportgen.chapters.structures.shared.wind import ReferenceHeight
from reportgen.methods.loads import photovoltaic, statics
from reportgen.trace import Given, Scope, Step


class CanopyPosition(Protocol):
    """A canopy's loads at one pitch."""

    scope: Scope
    roof: CanopyRoof
    top: ReferenceHeight
    coefficients: dict[int, dict[str, Step]]
    placed: list[PlacedCase]
    zones: CanopyZones
    F_fr: Step


@dataclass(frozen=True)
class TrackerPosition:
    """A tracker at one of its further tilts, with its load cases under their names on the sheet."""

    loads: CanopyPosition
    cases: Sequence[PlacedCase]


@dataclass(frozen=True)
class CanopyModules:
    """The modules of one canopy."""

    mounting: Step
    area: Step
    forces: Sequence[ModuleForce]
    """In every zone, at the canopy's own pitch and then at any further tilts."""
    table: Sequence[Step]
    """The chord of a tracker that has further tilts, and the height of its axis."""
    positions: Sequence[TrackerPosition]

    @property
    def named_cases(self) -> list[NamedCase]:
        """The load cases of the further tilts."""
        return [case.named for position in self.positions for case in position.cases]


def _forces(modules: Scope, loads: CanopyPosition) -> Iterator[ModuleForce]:
    scope, zones = modules.at(**loads.scope.place), loads.zones
    tilt = scope.apply(photovoltaic.ON_THE_SLOPE, pitch=loads.roof.pitch)
    for zone in (*zones.coefficients, CORNERS):
        place = Phrase("modules.corners") if zone == CORNERS else Phrase("at.zone", {"n": zone})
        for sign in ("up", "down"):
            p = zones.governing(sign).p[zone]
            yield from module_forces(scope.at(**p.at), place, None, p, [tilt])


def _turned(scope: Scope, roof: CanopyRoof, angle: Given[float]) -> CanopyRoof:
    """The outline of a tracker's table at another tilt. The scope knows its chord and its axis."""
    pitch, width = scope.input("pitch", angle), scope.apply(photovoltaic.TURNED_WIDTH)
    scope.let(height=scope.apply(photovoltaic.TURNED_LOW_EDGE, into="eaves"))
    low, h = scope["height"], scope.apply(statics.TOP["monopitch"])
    shape = MonopitchShape(roof.shape.length, width, low, roof.shape.roof, pitch, h, low, span=width)
    return OneSlope(shape, pitch)


def record_modules(
    keys: CanopyModuleKeys, own: CanopyPosition, work: Callable[[Scope, CanopyRoof], CanopyPosition]
) -> CanopyModules:
    """Record the force on a module in each zone. `work` gives the canopy's loads under another roof."""
    scope = module_scope(own.scope.at(part="modules"), keys)
    forces, named = list(_forces(scope, own)), [case.named for case in own.placed]
    angles = keys.angles if isinstance(keys, TrackerModules) else ()
    table, positions = scope.work(*photovoltaic.TABLE) if angles else [], []
    for number, angle in enumerate(angles, 1):
        here = own.scope.at(scope.own, position=number)
        loads, cases = work(here, _turned(here, own.roof, angle)), []
        forces += _forces(scope, loads)
        for case in loads.placed:
            words = [Phrase("modules.at_tilt", {"tilt": loads.roof.pitch}), *case.named.description]
            named.append(replace(case.named, name=case_name(named), description=words))
            cases.append(replace(case, named=named[-1]))
        positions.append(TrackerPosition(loads, cases))
    if isinstance(keys, TrackerModules):
        scope.warn("tracker_instability", structure=scope.place["structure"], pitch=own.roof.pitch)
    return CanopyModules(scope["mounting"], scope["module_area"], forces, table, positions)
