"""A building as one wind direction meets it, what a zone is, and the zones of the walls."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, Self

from reportgen.chapters.structures.building import polygons
from reportgen.chapters.structures.shared.decisions import decide_extent
from reportgen.chapters.structures.shared.outline import ALONG, Corner, Shape
from reportgen.methods.circolare2019 import local, overall
from reportgen.methods.en1991 import zones
from reportgen.methods.loads import roof_geometry, statics
from reportgen.trace import Formula, Piecewise, Scope, Step
from reportgen.trace.residue import same

Face = Literal["windward", "side", "leeward", "roof"]
ZONE_NUMBERS = {
    "windward": "1",
    "side": "2",
    "leeward": "3",
    "roof_upwind": "4",
    "roof_downwind": "5",
    "roof_sides": "6",
    "arc_upwind": "4",
    "arc_crown": "5",
    "arc_downwind": "6",
}
"""The labels of the global zones, whose letters in the Circolare would clash with the local ones."""


def pair_name(top: str, wall: str) -> str:
    """The name of the part of an overhang that has one zone above and another below, from their labels."""
    return f"{top}/{wall}"


_WALLS: dict[Face, tuple[str, Piecewise]] = {
    "windward": ("pressure", overall.WINDWARD_WALL),
    "side": ("suction", overall.SIDE_WALL),
    "leeward": ("suction", overall.LEEWARD_WALL),
}


@dataclass(frozen=True)
class Patch:
    """A polygon in plan, with corners (u, y). That of a side wall or of an upright face is a line.

    Both are measured from a corner of the walls, so an overhang has some that are negative.
    """

    corners: tuple[Corner, ...]

    @classmethod
    def rectangle(cls, u_1: float, u_2: float, y_1: float, y_2: float) -> Self:
        """The patch from u_1 to u_2 along the wind, and from y_1 to y_2 across it."""
        return cls(polygons.rectangle((u_1, u_2), (y_1, y_2)))

    @property
    def along(self) -> tuple[float, float]:
        """Where it starts and ends along the wind."""
        return polygons.extent(self.corners, 0)

    @property
    def across(self) -> tuple[float, float]:
        """Where it starts and ends across the wind."""
        return polygons.extent(self.corners, 1)

    @property
    def area(self) -> float:
        """Its area in plan, in square metres."""
        return polygons.area(self.corners)


@dataclass(frozen=True)
class Zone:
    """A part of one face that has the same coefficients all over."""

    name: str
    face: Face
    coefficients: Mapping[str, Mapping[str, Step]]
    """By series (c_pe, or c_pe_10 and c_pe_1), then by suction or pressure."""
    depth: Step | None = None
    width: Step | None = None
    patches: tuple[Patch, ...] = ()
    overlaps: tuple[Patch, ...] = ()
    """Further places, drawn as other zones, where a fixing takes this one's values if they are worse."""
    working: tuple[Step, ...] = ()
    """The steps that lead to its coefficients, where a formula makes these from others."""

    @property
    def reach(self) -> tuple[Patch, ...]:
        """All the places where a fixing must stand its pressures."""
        return *self.patches, *self.overlaps

    @property
    def label(self) -> str:
        """Its number or letter in tables and drawings."""
        return ZONE_NUMBERS.get(self.name, self.name)


@dataclass(frozen=True)
class Edge:
    """The edge of a flat roof."""

    kind: Step
    size: Step | None = None
    """What decides whether it counts as sharp: h_p/h, r/h, or a chamfer's width."""
    entry: Step | None = None
    """What the table is entered with."""


class Overhang(NamedTuple):
    """How far a roof projects beyond the walls, and where that leaves its edges."""

    size: Step
    front: Step
    """The height of the edge beyond the front wall."""
    back: Step
    ends: Step
    """The height of the edges beyond the hip ends. Under any other roof it is that of the front."""
    bounds: tuple[Step, ...]
    """The edges' positions in X and Y."""


class ZoneStrip(NamedTuple):
    """A stretch of the plan along the wind, from u_1 to u_2, over its whole breadth."""

    name: str
    depth: Step
    exists: Step
    """The decision that it has any depth."""
    u_1: float
    u_2: float

    def patch(self, y_1: float, y_2: float) -> Patch:
        """The part of it from y_1 to y_2 across the wind."""
        return Patch.rectangle(self.u_1, self.u_2, y_1, y_2)


@dataclass
class Facing:
    """A building as one wind direction meets it. Its scope knows the outline's steps, and b, d, r and e."""

    scope: Scope
    shape: Shape
    edge: Edge | None
    theta: int
    overhang: Overhang | None = None
    b: Step = field(init=False)
    d: Step = field(init=False)
    b_roof: Step = field(init=False)
    """The breadth with any overhangs."""
    d_roof: Step = field(init=False)
    r: Step = field(init=False)
    e: Step = field(init=False)
    alpha: Step | None = field(init=False)
    edge_row: Step | None = field(init=False, default=None)

    def __post_init__(self) -> None:
        scope, shape = self.scope, self.shape
        self.b, self.d = shape.breadth(scope, self.theta), shape.depth(scope, self.theta)
        self.r, self.e = scope.work(overall.HEIGHT_TO_DEPTH, zones.SCALING_LENGTH)
        self.b_roof, self.d_roof = scope.work(*roof_geometry.ROOF_PLAN) if self.overhang else (self.b, self.d)
        rule, pitch = statics.FALLING if self.theta == 180 else statics.RISING, shape.pitch_for(self.theta)
        self.alpha = pitch and scope.apply(rule, pitch=pitch)
        if self.edge and self.edge.size:
            outcomes, reference = local.EDGE_ROWS[str(self.edge.kind.value)]
            self.edge_row = scope.choose("edge_row", outcomes, reference, x=self.edge.size)

    @property
    def origin(self) -> Step:
        """The zero of every position."""
        return self.scope["origin"]

    @property
    def projection(self) -> float:
        """The size of the overhang in metres, or zero."""
        return self.overhang.size.number if self.overhang else 0

    def in_axes(self, corner: Corner) -> Corner:
        """A point (u, y) of the plan as (X, Y). At 90° and 180° it is measured from the back wall."""
        x, y = corner[::-1] if self.theta == ALONG else corner
        return self.shape.width.number - x if self.theta else x, y

    def to_the_edge(self, patch: Patch) -> Patch:
        """A patch within the walls, carried on to the roof's edge wherever it reaches a wall."""

        def moved(at: float, size: float) -> float:
            return at + self.projection * (same(at, size) - same(size + at, size))

        return Patch(tuple((moved(u, self.d.number), moved(y, self.b.number)) for u, y in patch.corners))

    def strips(self, depths: Mapping[str, Formula], start: float = 0, **sizes: Step) -> Iterator[ZoneStrip]:
        """Record these depths, from u = start on, and give the strips that have any."""
        first = dict(sizes)
        for name, rule in depths.items():
            scope = self.scope.at(zone=name)
            depth = scope.apply(rule, first)
            first.setdefault("l_4", depth)
            if (exists := decide_extent(scope, depth)).value:
                yield ZoneStrip(name, depth, exists, start, start + depth.number)
            start += depth.number

    def wall_top(self, face: str) -> Step:
        """The highest point of the ``windward`` or the ``leeward`` wall."""
        return self.shape.wall_top(self.theta, face)


def by_series(coefficients: local.BySign) -> dict[str, dict[str, Step]]:
    """Local coefficients as a zone holds them: by series first, and then by sign."""
    return {
        series: {sign: getattr(pair, series) for sign, pair in coefficients.items()}
        for series in local.Local._fields
    }


def global_wall_zones(layout: Facing) -> list[Zone]:
    """The windward, side and leeward walls, each with its global coefficient."""
    found = []
    for face, (sign, rule) in _WALLS.items():
        c_pe = layout.scope.at(zone=face, sign=sign).apply(rule)
        patches = (Patch.rectangle(0, layout.d.number, 0, 0),) if face == "side" else ()
        found.append(Zone(face, face, {"c_pe": {sign: c_pe}}, patches=patches))
    return found


def local_wall_zones(layout: Facing) -> list[Zone]:
    """Zones A to C of the side walls, D of the windward wall and E of the leeward one."""

    def wall(name: str, *because: Step) -> dict[str, dict[str, Step]]:
        return by_series(local.wall(layout.scope.at(zone=name), name, layout.r, because))

    sides = [
        Zone(strip.name, "side", wall(strip.name, strip.exists), strip.depth, None, (strip.patch(0, 0),))
        for strip in layout.strips(zones.SIDE_WALL)
    ]
    return [*sides, Zone("D", "windward", wall("D")), Zone("E", "leeward", wall("E"))]
