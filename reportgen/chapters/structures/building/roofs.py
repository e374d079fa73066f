"""The roofs of a building. A new one must answer every abstract member, and so inherits no other's tables.

Each has its keys in `keys/roofs.py`, a `Shape`, a `Zoning`, and a line in `roof_kinds.py`. The roofs
themselves are in the folders `plane`, `hipped`, `vault` and `spans`.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, ClassVar, NamedTuple, Self

from reportgen.chapters.structures.building import polygons
from reportgen.chapters.structures.building.keys.building import Building
from reportgen.chapters.structures.building.keys.roofs import SlopingRoof
from reportgen.chapters.structures.building.pressures import Loaded
from reportgen.chapters.structures.building.roof_parts import RoofPart, Stretch, prism_parts
from reportgen.chapters.structures.building.zones import Edge, Face, Facing, Overhang
from reportgen.chapters.structures.building.zoning import Zoning
from reportgen.chapters.structures.shared.load_cases import AxisSpan
from reportgen.chapters.structures.shared.outline import (
    ALONG,
    Corner,
    RidgeHeight,
    Shape,
    record_input,
)
from reportgen.methods.en1991 import overhangs
from reportgen.methods.loads import roof_geometry, roof_ranges
from reportgen.trace import Formula, Given, Reference, Scope, Step
from reportgen.trace.residue import exceeds

PlanLine = tuple[Corner, Corner]


class RoofText(NamedTuple):
    """What the sheet says of a roof, besides what it says of every one."""

    sizes: Sequence[Step] = ()
    """The steps of its outline that are worked after its height."""
    rules: Sequence[tuple[str, Reference]] = ()
    """The messages ``structures.roof.rule.*`` on its global pressures, each with its reference."""
    local_rules: Sequence[tuple[str, Reference]] = ()
    not_assessed: Sequence[str] = ()
    drawn_zones: bool = False
    """Whether even a short sheet draws the local zones, for the designer to check."""


@dataclass(frozen=True)
class Roof(ABC):
    """All that a building's calculation, pages and drawings ask about its roof."""

    shape: Shape
    zoning: Zoning
    edge: Edge | None = None
    overhang: Overhang | None = None
    many_zones: ClassVar[bool] = False
    """Whether it has so many local zones that its envelope tells regions apart by their suction alone."""

    @classmethod
    @abstractmethod
    def record(cls, scope: Scope, building: Building, given: Any) -> Self:
        """Record the outline, and choose the zones. `given` is this roof's section of the project file."""

    @abstractmethod
    def parts(self, layout: Facing, zones: Sequence[Loaded]) -> Iterable[RoofPart]:
        """Record the areas and centroids of the roof's global zones, and then those of its overhangs."""

    @abstractmethod
    def gable(self, theta: int, whole: bool) -> Sequence[Formula]:
        """The way to the area and centroid of the windward wall above h_0, or a part. Empty if no gable."""

    @abstractmethod
    def side_force(self, theta: int) -> Formula | None:
        """The force across the wind, where the roof is not symmetric about the wind's direction."""

    @abstractmethod
    def friction_area(self, theta: int) -> Formula:
        """The area of the side walls and the roof that takes friction."""

    @abstractmethod
    def ridges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """The lines in plan where two slopes meet."""

    @abstractmethod
    def high_edges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """The edges in plan to which a slope rises."""

    @abstractmethod
    def heading(self, theta: int) -> str:
        """Which message ``structures.direction.*`` heads the pages of this direction."""

    @abstractmethod
    def description(self) -> Mapping[str, Step]:
        """The fields of its message ``structures.roof.<name>``."""

    @property
    def name(self) -> str:
        """Which message ``structures.roof.*`` describes it."""
        return str(self.shape.roof.value)

    @property
    def text(self) -> RoofText:
        """What the sheet says of this roof alone."""
        return RoofText()

    def own_height(self) -> tuple[Formula, dict[str, Step]] | None:
        """The rule for its reference height, with the operands, where that is not the walls' top."""
        edge = max(self.overhang[1:3], key=lambda z: z.number) if self.overhang else self.shape.h
        return (
            (overhangs.AT_THE_EDGE, {"z_edge": edge}) if exceeds(edge.number, self.shape.h.number) else None
        )

    @property
    def alike_on_all_sides(self) -> bool:
        """Whether, over a square plan, it meets the wind in one way from every side."""
        return self.shape.level

    @property
    def framed(self) -> AxisSpan | None:
        """Where along the length the roof has its full section, if not everywhere."""
        return None

    def soffits(self, layout: Facing) -> Mapping[Face, list[polygons.Outline]]:
        """The overhangs in (u, y), by the wall that gives their underside its local pressure.

        A corner lies beyond two walls, and takes the pressure of either.
        """
        b, d, size = layout.b.number, layout.d.number, layout.projection
        along, across = (-size, d + size), (-size, b + size)
        return {
            "windward": [polygons.rectangle((-size, 0), across)],
            "leeward": [polygons.rectangle((d, d + size), across)],
            "side": [polygons.rectangle(along, (-size, 0)), polygons.rectangle(along, (b, b + size))],
        }


def two_strips(layout: Facing, zones: Sequence[Loaded], heights: Sequence[Step]) -> Iterable[RoofPart]:
    """The parts of one or two zones of full breadth, with any `heights` at their ends, downwind."""
    assert zones[0].zone.depth
    ends = pairwise(
        [layout.origin, zones[0].zone.depth, layout.d] if zones[1:] else [layout.origin, layout.d]
    )
    stretches = [Stretch(zone, *next(ends), heights[n : n + 2]) for n, zone in enumerate(zones)]
    return prism_parts(layout, stretches)


def height_behind(layout: Facing, zone: Loaded, rule: Formula, start: Step) -> Step:
    """Record the roof's height where its first zone ends, which starts at the height `start`."""
    assert zone.zone.depth
    return layout.scope.apply(rule, z_1=start, l_zone=zone.zone.depth)


def record_overhang(
    scope: Scope, given: Given[float] | None, shape: Shape, back: str = "eaves"
) -> Overhang | None:
    """Record any overhang. `back` says which edge lies beyond the back wall, as a key of `EDGE_LEVEL`."""
    if not given:
        return None
    size = record_input(scope, "overhang", given)
    if exceeds(size.number, roof_ranges.LONGEST_USUAL_OVERHANG):
        scope.warn("long_overhang", structure=scope.place["structure"], overhang=size)
    low, *high = roof_geometry.OUTER_EDGES
    bounds = scope.at(end="from").apply(low), *scope.at(end="to").work(*high)
    if not shape.pitch:
        return Overhang(size, shape.height, shape.height, shape.height, bounds)
    front = ends = scope.at(part="eaves").apply(roof_geometry.EDGE_LEVEL["eaves"])
    if (end_pitch := shape.pitch_for(ALONG)) and end_pitch is not shape.pitch:
        ends = scope.at(part="hip_ends").apply(roof_geometry.EDGE_LEVEL["eaves"], pitch=end_pitch)
    return Overhang(size, front, scope.at(part=back).apply(roof_geometry.EDGE_LEVEL[back]), ends, bounds)


def slope_of(given: SlopingRoof) -> Given[float] | RidgeHeight:
    """The pitch, or the height of the ridge, whichever the project gives."""
    slope = RidgeHeight(given.ridge_height) if given.ridge_height else given.pitch
    assert slope
    return slope
