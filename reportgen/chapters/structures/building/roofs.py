"""The roofs of a building. A new one must answer every abstract member, and so inherits no other's tables.

Each has its keys in `keys.py`, its outline in `shared/outline.py`, its zones in `zoning.py`, and a line in
`_ROOFS` here.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Self, assert_never

from reportgen.chapters.structures.building import keys
from reportgen.chapters.structures.building.parapet.keys import RoofParapet
from reportgen.chapters.structures.building.zones import Edge, Facing
from reportgen.chapters.structures.building.zoning import DuopitchZoning, FlatZoning, MonopitchZoning, Zoning
from reportgen.chapters.structures.shared.outline import (
    ALONG,
    Corner,
    DuopitchShape,
    FlatShape,
    MonopitchShape,
    Shape,
    type_as_input,
)
from reportgen.methods.circolare2019 import local, overall
from reportgen.methods.en1991.zones import FRICTION_AREA
from reportgen.methods.loads import statics
from reportgen.trace import Formula, Scope, Step

PlanLine = tuple[Corner, Corner]


@dataclass(frozen=True)
class Roof(ABC):
    """All that a building's calculation, pages and drawings ask about its roof."""

    shape: Shape
    zoning: Zoning
    edge: Edge | None = None

    @classmethod
    @abstractmethod
    def record(cls, scope: Scope, building: keys.Building, given: Any) -> Self:
        """Record the outline, and choose the zones. `given` is this roof's section of the project file."""

    @abstractmethod
    def heights(self, layout: Facing, first_depth: Step) -> list[Step]:
        """Its heights at the ends of the global zones, downwind. Empty if it is level along the wind."""

    @abstractmethod
    def has_gables(self, theta: int) -> bool:
        """Whether the windward and leeward walls narrow evenly from h_0 to the top."""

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
        """The fields of its message ``structures.roof.<type>``."""


class Flat(Roof):
    """A flat roof, with a sharp, rounded or chamfered edge or a parapet."""

    @classmethod
    def record(cls, scope: Scope, building: keys.Building, given: keys.FlatRoof | None) -> Self:
        """Record the outline and the edge."""
        edge: keys.EdgeKeys | RoofParapet | None = given.edge if given else None
        if building.parapet and building.parapet.closes_the_edge:
            edge = building.parapet
        h_p = edge.height if isinstance(edge, keys.Parapet | RoofParapet) else None
        shape = FlatShape.record(scope, building, h_p)
        return cls(shape, FlatZoning(shape.roof), _record_edge(scope, edge, f"{building.key}.roof.edge"))

    def heights(self, layout: Facing, first_depth: Step) -> list[Step]:
        """It is level."""
        return []

    def has_gables(self, theta: int) -> bool:
        """Its walls are rectangles."""
        return False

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
    def record(cls, scope: Scope, building: keys.Building, given: keys.MonopitchRoof) -> Self:
        """Record the outline, and whether the roof counts as flat."""
        shape = MonopitchShape.record(scope, building, given.pitch)
        return cls(shape, _zoning_by_pitch(scope, MonopitchZoning))

    def heights(self, layout: Facing, first_depth: Step) -> list[Step]:
        """The two edges; and if it counts as flat, the end of the upwind strip between them."""
        if layout.theta == ALONG:
            return []
        start, end = layout.wall_top("windward"), layout.wall_top("leeward")
        if self.zoning.slope_names(layout.theta):
            return [start, end]
        return [
            start,
            layout.scope.apply(statics.ROOF_HEIGHT["monopitch"], z_1=start, l_zone=first_depth),
            end,
        ]

    def has_gables(self, theta: int) -> bool:
        """The end walls are half gables."""
        return theta == ALONG

    def side_force(self, theta: int) -> Formula | None:
        """With the wind along the eaves, the slope and the high wall pull sideways."""
        return statics.SIDE_FORCE if theta == ALONG else None

    def friction_area(self, theta: int) -> Formula:
        """Along the eaves, the true section; across them, a box."""
        return FRICTION_AREA["monopitch" if theta == ALONG else "box"]

    def ridges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """It has none."""
        return []

    def high_edges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """The downwind edge, the upwind one, or the side at y = 0."""
        return [{0: ((d, 0), (d, b)), 180: ((0, 0), (0, b)), ALONG: ((0, 0), (d, 0))}[theta]]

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
    def record(cls, scope: Scope, building: keys.Building, given: keys.DuopitchRoof) -> Self:
        """Record the outline, and whether the roof counts as flat."""
        shape = DuopitchShape.record(scope, building, given.pitch)
        return cls(shape, _zoning_by_pitch(scope, DuopitchZoning))

    def heights(self, layout: Facing, first_depth: Step) -> list[Step]:
        """The eaves, with the ridge between them; or if it counts as flat, the end of the upwind strip."""
        if layout.theta == ALONG:
            return []
        eaves = self.shape.height
        if self.zoning.slope_names(layout.theta):
            return [eaves, self.shape.ridge, eaves]
        return [
            eaves,
            layout.scope.apply(statics.ROOF_HEIGHT["duopitch"], z_1=eaves, l_zone=first_depth),
            eaves,
        ]

    def has_gables(self, theta: int) -> bool:
        """The end walls are gables."""
        return theta == ALONG

    def side_force(self, theta: int) -> None:
        """It is symmetric."""

    def friction_area(self, theta: int) -> Formula:
        """Along the ridge, the true section; across it, a box."""
        return FRICTION_AREA["duopitch" if theta == ALONG else "box"]

    def ridges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """One, half way across the width."""
        return [((0, b / 2), (d, b / 2)) if theta == ALONG else ((d / 2, 0), (d / 2, b))]

    def high_edges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """None is marked, since both eaves are at one height."""
        return []

    def heading(self, theta: int) -> str:
        """Across or along the ridge."""
        return {0: "duopitch_across", ALONG: "duopitch_along"}[theta]

    def description(self) -> Mapping[str, Step]:
        """Its pitch."""
        return {"pitch": self.shape.pitch}


_ROOFS: dict[str, type[Roof]] = {"flat": Flat, "monopitch": Monopitch, "duopitch": Duopitch}


def record_roof(scope: Scope, building: keys.Building) -> Roof:
    """Record the building's outline, under the roof that the project gives, or else a flat one."""
    return _ROOFS[building.roof.type if building.roof else "flat"].record(scope, building, building.roof)
