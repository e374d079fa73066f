"""The roofs of one level plane, of one slope, and of two."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Self, assert_never

from reportgen.chapters.structures.building.keys import edges
from reportgen.chapters.structures.building.keys.building import Building
from reportgen.chapters.structures.building.keys.roofs import DuopitchRoof, FlatRoof, MonopitchRoof
from reportgen.chapters.structures.building.parapet.keys import RoofParapet
from reportgen.chapters.structures.building.pressures import Loaded
from reportgen.chapters.structures.building.roof_parts import RoofPart
from reportgen.chapters.structures.building.roofs import (
    PlanLine,
    Roof,
    height_behind,
    record_overhang,
    slope_of,
    two_strips,
)
from reportgen.chapters.structures.building.zones import Edge, Facing
from reportgen.chapters.structures.building.zoning import DuopitchZoning, FlatZoning, MonopitchZoning, Zoning
from reportgen.chapters.structures.shared.outline import (
    ALONG,
    DuopitchShape,
    FlatShape,
    MonopitchShape,
    type_as_input,
)
from reportgen.methods.circolare2019 import local, overall
from reportgen.methods.en1991.zones import FRICTION_AREA
from reportgen.methods.loads import roof_geometry, statics
from reportgen.trace import Formula, Scope, Step


def _along_the_length(theta: int, b: float, d: float, shares: Sequence[float]) -> list[PlanLine]:
    """Lines from one end wall to the other, at these shares of the width."""
    return [((0, s * b), (d, s * b)) if theta == ALONG else ((s * d, 0), (s * d, b)) for s in shares]


def _triangle(theta: int, whole: bool) -> Sequence[Formula]:
    return () if theta != ALONG else statics.WHOLE_GABLE if whole else statics.PART_OF_A_GABLE


class Flat(Roof):
    """A flat roof, with a sharp, rounded or chamfered edge or a parapet."""

    @classmethod
    def record(cls, scope: Scope, building: Building, given: FlatRoof | None) -> Self:
        """Record the outline and the edge."""
        edge: edges.EdgeKeys | RoofParapet | None = given.edge if given else None
        if building.parapet and building.parapet.closes_the_edge:
            edge = building.parapet
        h_p = edge.height if isinstance(edge, edges.Parapet | RoofParapet) else None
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
        """None, since the roof is symmetric about either direction of the wind."""

    def friction_area(self, theta: int) -> Formula:
        """Two sides and the top of a box."""
        return FRICTION_AREA["box"]

    def ridges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """None, since no two slopes meet."""
        return []

    def high_edges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """None, since no slope rises to an edge."""
        return []

    def heading(self, theta: int) -> str:
        """Across or along the length."""
        return {0: "flat_across", ALONG: "flat_along"}[theta]

    def description(self) -> Mapping[str, Step]:
        """The kind of its edge."""
        assert self.edge
        return {"edge": self.edge.kind}


def _record_edge(scope: Scope, edge: edges.EdgeKeys | RoofParapet | None, key: str) -> Edge:
    kind = scope.input("edge", type_as_input(edge, "sharp", key))
    match edge:
        case None | edges.SharpEdge():
            return Edge(kind)
        case edges.ChamferedEdge():
            width = scope.input("chamfer_width", edge.width)
            return Edge(kind, width, scope.input("chamfer_angle", edge.angle))
        case edges.Parapet() | RoofParapet():
            scope.input("h_p", edge.height)
        case edges.RoundedEdge():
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
    def record(cls, scope: Scope, building: Building, given: MonopitchRoof) -> Self:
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
        """None, since no two slopes meet."""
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
    def record(cls, scope: Scope, building: Building, given: DuopitchRoof) -> Self:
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
        """None, since the roof is symmetric about either direction of the wind."""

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
