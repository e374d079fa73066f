"""The roofs of a building. A new one must answer every abstract member, and so inherits no other's tables.

Each has its keys in `roof_keys.py`, a `Shape`, a `Zoning`, and a line in `roof_kinds.py`. The roofs of one
or two plane slopes are here, and each of the others has a folder.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, ClassVar, NamedTuple, Self, assert_never

from reportgen.chapters.structures.building import polygons
from reportgen.chapters.structures.building import roof_keys as keys
from reportgen.chapters.structures.building.keys import Building
from reportgen.chapters.structures.building.parapet.keys import RoofParapet
from reportgen.chapters.structures.building.pressures import Loaded
from reportgen.chapters.structures.building.roof_parts import RoofPart, Stretch, prism_parts
from reportgen.chapters.structures.building.zones import Edge, Face, Facing, Overhang
from reportgen.chapters.structures.building.zoning import DuopitchZoning, FlatZoning, MonopitchZoning, Zoning
from reportgen.chapters.structures.shared.load_cases import AxisSpan
from reportgen.chapters.structures.shared.outline import (
    ALONG,
    Corner,
    DuopitchShape,
    FlatShape,
    MonopitchShape,
    RidgeHeight,
    Shape,
    record_input,
    type_as_input,
)
from reportgen.methods.circolare2019 import local, overall
from reportgen.methods.en1991 import overhangs
from reportgen.methods.en1991.zones import FRICTION_AREA
from reportgen.methods.loads import roof_geometry, roof_ranges, statics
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


def slope_of(given: keys.SlopingRoof) -> Given[float] | RidgeHeight:
    """The pitch, or the height of the ridge, whichever the project gives."""
    slope = RidgeHeight(given.ridge_height) if given.ridge_height else given.pitch
    assert slope
    return slope


def _along_the_length(theta: int, b: float, d: float, shares: Sequence[float]) -> list[PlanLine]:
    """Lines from one end wall to the other, at these shares of the width."""
    return [((0, s * b), (d, s * b)) if theta == ALONG else ((s * d, 0), (s * d, b)) for s in shares]


def _triangle(theta: int, whole: bool) -> Sequence[Formula]:
    return () if theta != ALONG else statics.WHOLE_GABLE if whole else statics.PART_OF_A_GABLE


class Flat(Roof):
    """A flat roof, with a sharp, rounded or chamfered edge or a parapet."""

    @classmethod
    def record(cls, scope: Scope, building: Building, given: keys.FlatRoof | None) -> Self:
        """Record the outline and the edge."""
        edge: keys.EdgeKeys | RoofParapet | None = given.edge if given else None
        if building.parapet and building.parapet.closes_the_edge:
            edge = building.parapet
        h_p = edge.height if isinstance(edge, keys.Parapet | RoofParapet) else None
        shape = FlatShape.record(scope, building, h_p)
        kind = _record_edge(scope, edge, f"{building.key}.roof.edge")
        overhang = record_overhang(scope, given.overhang if given else None, shape)
        return cls(shape, FlatZoning(shape.roof), kind, overhang)

    def parts(self, layout: Facing, zones: Sequence[Loaded]) -> Iterable[RoofPart]:
        """Level strips."""
        return two_strips(layout, zones, [])

    def gable(self, theta: int, whole: bool) -> Sequence[Formula]:
        """Its walls are rectangles."""
        return ()

    def side_force(self, theta: int) -> None:
        """It is symmetric."""

    def friction_area(self, theta: int) -> Formula:
        """Two sides and the top of a box."""
        return FRICTION_AREA["box"]

    def ridges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """It has none."""
        return []

    def high_edges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """It has none."""
        return []

    def heading(self, theta: int) -> str:
        """Across or along the length."""
        return {0: "flat_across", ALONG: "flat_along"}[theta]

    def description(self) -> Mapping[str, Step]:
        """The kind of its edge."""
        assert self.edge
        return {"edge": self.edge.kind}


def _record_edge(scope: Scope, edge: keys.EdgeKeys | RoofParapet | None, key: str) -> Edge:
    kind = scope.input("edge", type_as_input(edge, "sharp", key))
    match edge:
        case None | keys.SharpEdge():
            return Edge(kind)
        case keys.ChamferedEdge():
            width = scope.input("chamfer_width", edge.width)
            return Edge(kind, width, scope.input("chamfer_angle", edge.angle))
        case keys.Parapet() | RoofParapet():
            scope.input("h_p", edge.height)
        case keys.RoundedEdge():
            scope.input("radius", edge.radius)
        case _:
            assert_never(edge)
    ratio = scope.apply(local.EDGE_RATIO[edge.type], because=[kind])
    return Edge(kind, ratio, ratio)


def _zoning_by_pitch(scope: Scope, pitched: type[Zoning]) -> Zoning:
    """The roof's own zones, or those of a flat roof if its pitch is low enough."""
    form = scope.choose("form", overall.FORMS, overall.FLAT)
    return FlatZoning(form) if form.value == "flat" else pitched(form)


class Monopitch(Roof):
    """One slope, rising across the width from the low eaves."""

    @classmethod
    def record(cls, scope: Scope, building: Building, given: keys.MonopitchRoof) -> Self:
        """Record the outline, and whether the roof counts as flat."""
        shape = MonopitchShape.record(scope, building, slope_of(given), given.spans)
        overhang = record_overhang(scope, given.overhang, shape, "high_edge")
        return cls(shape, _zoning_by_pitch(scope, MonopitchZoning), None, overhang)

    def parts(self, layout: Facing, zones: Sequence[Loaded]) -> Iterable[RoofPart]:
        """One slope from edge to edge; or along the eaves, or if it counts as flat, two strips."""
        heights = [] if layout.theta == ALONG else [layout.wall_top("windward"), layout.wall_top("leeward")]
        if heights and not self.zoning.slope_names(layout.theta):
            heights.insert(1, height_behind(layout, zones[0], statics.ROOF_HEIGHT["monopitch"], heights[0]))
        return two_strips(layout, zones, heights)

    def gable(self, theta: int, whole: bool) -> Sequence[Formula]:
        """The end walls are half gables."""
        return _triangle(theta, whole)

    def side_force(self, theta: int) -> Formula | None:
        """With the wind along the eaves, the slope and the high wall pull sideways."""
        return roof_geometry.SIDE_FORCE if theta == ALONG else None

    def friction_area(self, theta: int) -> Formula:
        """Along the eaves, the true section; across them, a box."""
        return FRICTION_AREA["monopitch" if theta == ALONG else "box"]

    def ridges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """It has none."""
        return []

    def high_edges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """The downwind edge of each span, the upwind one, or the side towards y = 0."""
        count = self.shape.spans
        return _along_the_length(theta, b, d, [(n + (theta == 0)) / count for n in range(count)])

    def heading(self, theta: int) -> str:
        """Onto the low side, onto the high side, or along the eaves."""
        return {0: "monopitch_across", 180: "monopitch_high", ALONG: "monopitch_along"}[theta]

    def description(self) -> Mapping[str, Step]:
        """Its pitch."""
        assert self.shape.pitch
        return {"pitch": self.shape.pitch}


class Duopitch(Roof):
    """Two equal slopes, which meet at a ridge or a valley along the length."""

    shape: DuopitchShape

    @classmethod
    def record(cls, scope: Scope, building: Building, given: keys.DuopitchRoof) -> Self:
        """Record the outline, and whether the roof counts as flat."""
        shape = DuopitchShape.record(scope, building, slope_of(given), given.spans)
        overhang = record_overhang(scope, given.overhang, shape)
        return cls(shape, _zoning_by_pitch(scope, DuopitchZoning), None, overhang)

    def parts(self, layout: Facing, zones: Sequence[Loaded]) -> Iterable[RoofPart]:
        """Two slopes that meet at the ridge; or along it, or if the roof counts as flat, two strips."""
        if layout.theta == ALONG:
            return two_strips(layout, zones, [])
        eaves, between = self.shape.height, self.shape.ridge
        if not self.zoning.slope_names(layout.theta):
            between = height_behind(layout, zones[0], statics.ROOF_HEIGHT["duopitch"], eaves)
        return two_strips(layout, zones, [eaves, between, eaves])

    def gable(self, theta: int, whole: bool) -> Sequence[Formula]:
        """The end walls are gables."""
        return _triangle(theta, whole)

    def side_force(self, theta: int) -> None:
        """It is symmetric."""

    def friction_area(self, theta: int) -> Formula:
        """Along the ridge, the true section; across it, a box."""
        return FRICTION_AREA["duopitch" if theta == ALONG else "box"]

    def ridges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """One half way across each span, and one between any two spans."""
        slopes = 2 * self.shape.spans
        return _along_the_length(theta, b, d, [n / slopes for n in range(1, slopes)])

    def high_edges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """None is marked, since both eaves are at one height."""
        return []

    def heading(self, theta: int) -> str:
        """Across or along the ridge."""
        return {0: "duopitch_across", ALONG: "duopitch_along"}[theta]

    def description(self) -> Mapping[str, Step]:
        """Its pitch."""
        return {"pitch": self.shape.pitch}
