"""A hipped roof: its outline, and the areas and pieces of its four faces."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Self

from reportgen.chapters.structures.building import polygons
from reportgen.chapters.structures.building.hipped.zoning import (
    ZONE_NAMES,
    HippedZoning,
    face_sizes,
    hipped_faces,
)
from reportgen.chapters.structures.building.keys.building import Building
from reportgen.chapters.structures.building.keys.roofs import HippedRoof
from reportgen.chapters.structures.building.pressures import Loaded
from reportgen.chapters.structures.building.roof_parts import RoofPart, overhang_scope
from reportgen.chapters.structures.building.roofs import PlanLine, Roof, RoofText, record_overhang, slope_of
from reportgen.chapters.structures.building.zones import Face, Facing
from reportgen.chapters.structures.shared.load_cases import AxisSpan, Piece
from reportgen.chapters.structures.shared.outline import (
    ALONG,
    Corner,
    Shape,
    record_input,
    record_pitch,
    record_plan,
    record_top,
)
from reportgen.methods.circolare2019 import hipped
from reportgen.methods.en1991 import zones
from reportgen.methods.loads import roof_geometry
from reportgen.methods.loads.roof_symbols import SYMBOLS
from reportgen.methods.loads.statics import STATICS
from reportgen.trace import Formula, Scope, Step
from reportgen.trace.residue import same


@dataclass(frozen=True)
class HippedShape(Shape):
    """Four faces over level eaves. `pitch` is that of the two long ones."""

    pitch: Step
    end_pitch: Step
    rise: Step
    hip_run: Step
    """The depth of each hip end in plan."""
    ridge_length: Step
    pyramid: Step
    joints: tuple[Step, Step]
    """The X and the Y of the ridge's far end."""
    level = False
    directions = (0, ALONG)
    line_in_plan = "hipped"

    def pitch_for(self, theta: int) -> Step:
        """That of the windward face."""
        return self.end_pitch if theta == ALONG else self.pitch

    def profile(self, theta: int, d: float) -> list[Corner]:
        """The eaves."""
        return [(0, self.height.number), (d, self.height.number)]

    def wall_top(self, theta: int, face: str) -> Step:
        """All four walls stop at the eaves."""
        return self.height


def _record_shape(scope: Scope, building: Building, given: HippedRoof) -> HippedShape:
    plan, width = record_plan(scope, building), scope["width"]
    pitch, h = record_pitch(scope, slope_of(given), "duopitch", width), record_top(scope, "duopitch", width)
    rise = scope.apply(roof_geometry.RISE)
    if given.ridge_length:
        record_input(scope, "ridge_length", given.ridge_length)
        scope.work(*roof_geometry.FROM_RIDGE_LENGTH)
    else:
        if given.end_pitch:
            record_input(scope, "end_pitch", given.end_pitch)
        else:
            scope.apply(roof_geometry.EQUAL_PITCHES)
        scope.work(roof_geometry.HIP_RUN, roof_geometry.RIDGE)
    scope.let(pyramid=scope.choose(SYMBOLS["pyramid"], roof_geometry.PYRAMID, STATICS))
    sizes = scope["end_pitch"], rise, scope["hip_run"], scope["ridge_length"], scope["pyramid"]
    X, Y = scope.at(part="ridge").work(*roof_geometry.RIDGE_END)
    return HippedShape(*plan, pitch, h, scope["height"], *sizes, (X, Y), span=width)


class Hipped(Roof):
    """Four faces over level eaves, which meet at a ridge along the length or at one point."""

    shape: HippedShape
    many_zones = True

    @classmethod
    def record(cls, scope: Scope, building: Building, given: HippedRoof) -> Self:
        """Record the outline, with both pitches and the ridge."""
        shape = _record_shape(scope, building, given)
        return cls(shape, HippedZoning(shape.roof), None, record_overhang(scope, given.overhang, shape))

    @property
    def alike_on_all_sides(self) -> bool:
        """Whether all four faces have one pitch."""
        return same(self.shape.pitch.number, self.shape.end_pitch.number)

    def _piece(self, layout: Facing, outline: polygons.Outline, eaves: Sequence[Corner]) -> Piece:
        """A polygon of the plan, in the plane of the face that rises to the left of these eaves."""
        (x_1, y_1), (x_2, y_2) = (layout.in_axes(corner) for corner in eaves)
        inwards = layout.in_axes((layout.d.number / 2, layout.b.number / 2))
        is_end = abs(x_2 - x_1) > abs(y_2 - y_1)
        way = math.copysign(1, inwards[1] - y_1 if is_end else inwards[0] - x_1)
        angle = math.radians((self.shape.end_pitch if is_end else self.shape.pitch).number)
        corners = tuple(
            (x, y, self.shape.height.number + way * (y - y_1 if is_end else x - x_1) * math.tan(angle))
            for x, y in map(layout.in_axes, outline)
        )
        push = way * math.sin(angle)
        return Piece(corners, (0, push, -math.cos(angle)) if is_end else (push, 0, -math.cos(angle)))

    def parts(self, layout: Facing, zones: Sequence[Loaded]) -> Iterator[RoofPart]:
        """The faces, and then the overhang of each, mitred at the corners."""
        depth, _ = face_sizes(layout)
        layout.scope.apply(roof_geometry.FACE_CENTROID)
        faces, named = hipped_faces(layout), {zone.zone.name: zone for zone in zones}
        bounds = self.shape.hip_run, *self.shape.joints
        for face, outlines in faces.items():
            scope = layout.scope.at({"l_zone": depth}, zone=ZONE_NAMES[face])
            scope.work(*roof_geometry.HIPPED_FACE[face])
            pieces = tuple(self._piece(layout, outline, outline[:2]) for outline in outlines)
            yield RoofPart(named[ZONE_NAMES[face]], None, scope.own, pieces, bounds)
        if not layout.overhang:
            return
        layout.scope.apply(roof_geometry.MITRED_CENTROID)
        for face, outlines in hipped_faces(layout, layout.projection).items():
            scope = overhang_scope(layout, named[ZONE_NAMES[face]], face)
            scope.work(*roof_geometry.HIPPED_OVERHANG[face])
            pieces = tuple(
                self._piece(layout, (*outer[:2], inner[1], inner[0]), inner[:2])
                for outer, inner in zip(outlines, faces[face], strict=True)
            )
            yield RoofPart(named[ZONE_NAMES[face]], face, scope.own, pieces)

    def soffits(self, layout: Facing) -> Mapping[Face, list[polygons.Outline]]:
        """Each face overhangs its own wall, up to the hips."""
        bands = [band for own in super().soffits(layout).values() for band in own]
        return {
            face: list(
                filter(None, (polygons.common(outline, band) for outline in outlines for band in bands))
            )
            for face, outlines in hipped_faces(layout, layout.projection).items()
        }

    @property
    def framed(self) -> AxisSpan:
        """Under the ridge."""
        return AxisSpan(self.shape.hip_run, self.shape.joints[1])

    def gable(self, theta: int, whole: bool) -> Sequence[Formula]:
        """Its walls are rectangles."""
        return ()

    def side_force(self, theta: int) -> None:
        """None, since the roof is symmetric about either direction of the wind."""

    def friction_area(self, theta: int) -> Formula:
        """The side walls, and the section through the side faces."""
        return zones.FRICTION_AREA["duopitch" if theta == ALONG else "hip_ends"]

    def ridges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """The four hips, and the ridge if there is one."""
        run = self.shape.hip_run.number
        ends = [(run, b / 2), (d - run, b / 2)] if theta == ALONG else [(d / 2, run), (d / 2, b - run)]
        corners = [(u, y) for u in (0, d) for y in (0, b)]
        hips = [(corner, ends[bool(corner[theta != ALONG])]) for corner in corners]
        return hips if self.shape.pyramid.value else [*hips, (ends[0], ends[1])]

    def high_edges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """None, since no slope rises to an edge."""
        return []

    def heading(self, theta: int) -> str:
        """Onto a long face, or onto a hip end."""
        return {0: "hipped_across", ALONG: "hipped_along"}[theta]

    def description(self) -> Mapping[str, Step]:
        """Its two pitches."""
        return {"pitch": self.shape.pitch, "end_pitch": self.shape.end_pitch}

    @property
    def name(self) -> str:
        """A pyramid, or a roof with a ridge."""
        return "pyramid" if self.shape.pyramid.value else "hipped"

    @property
    def text(self) -> RoofText:
        """Its hips and ridge, and how the figure of the zones is read."""
        shape = self.shape
        sizes = [shape.rise, shape.hip_run, shape.ridge_length, shape.end_pitch]
        return RoofText(
            [step for step in sizes if step.formula and step.formula is not roof_geometry.EQUAL_PITCHES],
            [("hipped", hipped.CLAUSE)],
            [(f"{self.name}_zones", zones.HIPPED_IN_PLAN)],
            drawn_zones=True,
        )
