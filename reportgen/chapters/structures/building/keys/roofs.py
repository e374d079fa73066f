"""The roofs of a closed building, as the project file gives them."""

from typing import Annotated, ClassVar, Literal

from reportgen.chapters.structures.building.keys.edges import (
    ChamferedEdge,
    EdgeKeys,
    Parapet,
    RoundedEdge,
    SharpEdge,
)
from reportgen.chapters.structures.shared.keys import ROOF, Amount, Pitch, Roofed, RoofKeys
from reportgen.errors import say
from reportgen.methods.loads import ranges, roof_geometry, roof_ranges, statics
from reportgen.reader.fields import Given, Integer, Number, Part, Problems, Range, Section, Tag, rule, units
from reportgen.trace.residue import exceeds, same

_LEAST_CLEARANCE = 0.001
"""A valley or an overhang's edge that is lower than this, in metres, is on the ground."""
_OVERHANG = Number(
    units.LENGTH, roof_ranges.OVERHANG, "Projection beyond the walls, in plan, on all four sides"
)
_BUILDING_ROOF = Tag(
    ROOF.doc,
    also={
        "hipped": ("padiglione", "a padiglione", "quattro falde", "hip"),
        "vault": ("volta", "a volta", "volta a botte", "barrel vault"),
    },
)


def _overhang_misfits(roof: Section, overhang: Amount, structure: Roofed, pitch: float = 0) -> Problems:
    """The problem of an overhang that is beyond the method, or whose edge is not above the ground."""
    if not overhang:
        return
    height = structure.height.value
    limit = min(structure.width.value / 2, structure.length.value / 2, height)
    edge_level = roof_geometry.EDGE_LEVEL["eaves"](height=height, overhang=overhang.value, pitch=pitch)
    if not exceeds(limit, overhang.value):
        yield roof.problem(
            "overhang",
            say(
                "an overhang must be shorter than the height and than half of each side, so under "
                "{limit:.6g} m; calculate a longer one as a canopy",
                limit=limit,
            ),
        )
    elif edge_level < _LEAST_CLEARANCE:
        yield roof.problem("overhang", say("this overhang reaches the ground; shorten it, or raise height"))


class FlatRoof(RoofKeys):
    """A flat roof."""

    type: Annotated[Literal["flat"], ROOF]
    edge: Annotated[EdgeKeys | None, Part("The roof's edge. If absent, sharp")] = None
    overhang: Annotated[Amount, _OVERHANG] = None

    def top(self, structure: Roofed) -> float:
        """The top of the parapet, if it has one."""
        if isinstance(self.edge, Parapet):
            return float(statics.TOP["parapet"](height=structure.height.value, h_p=self.edge.height.value))
        return structure.height.value

    def misfits(self, structure: Roofed) -> Problems:
        """A rounded or chamfered edge must be within the table, and leave some flat roof."""
        edge, height = self.edge, structure.height.value
        yield from _overhang_misfits(self, self.overhang, structure)
        if self.overhang and edge and not isinstance(edge, SharpEdge):
            yield self.problem(
                "overhang", say("an overhang is calculated only with a sharp edge; remove edge or overhang")
            )
        if isinstance(edge, RoundedEdge) and (ratio := edge.radius.value / height) not in ranges.ROUNDING:
            yield edge.problem(
                "radius",
                say(
                    "r/h = {ratio:.6g} is beyond the table; it must be at most {high:g}",
                    ratio=ratio,
                    high=ranges.ROUNDING.high,
                ),
            )
        if isinstance(edge, RoundedEdge | ChamferedEdge):
            size = edge.radius if isinstance(edge, RoundedEdge) else edge.width
            if size.value >= (half := min(structure.width.value, structure.length.value) / 2):
                yield edge.problem(
                    size, say("this edge leaves no flat roof; it must be under {half:.6g} m", half=half)
                )


class SlopingRoof(RoofKeys):
    """A roof of plane slopes, given by its pitch or by the height of its ridge."""

    _section: ClassVar[str] = "duopitch"
    """The form of a span's cross-section, as a key of `statics.TOP`."""
    _pitches: ClassVar[Range]

    # Each roof narrows these two keys. They are declared here so that they are listed first.
    type: Annotated[str, ROOF]
    pitch: Annotated[Amount, Pitch(ranges.DUOPITCH, "Pitch of the roof")] = None
    ridge_height: Annotated[
        Amount, Number(units.LENGTH, ranges.HEIGHT, "Height of the ridge or of the high edge. Replaces pitch")
    ] = None
    overhang: Annotated[Amount, _OVERHANG] = None

    @property
    def span_count(self) -> int:
        """How many spans share the width."""
        return 1

    def _span_sizes(self, structure: Roofed) -> dict[str, float]:
        return {"height": structure.height.value, "width": structure.width.value / self.span_count}

    def angle(self, structure: Roofed) -> float:
        """The pitch in degrees, given or worked from the ridge."""
        if not self.ridge_height:
            return self.pitch.value if self.pitch else 0
        formula = roof_geometry.PITCH_FROM_RIDGE[self._section]
        return float(formula(ridge_height=self.ridge_height.value, **self._span_sizes(structure)))

    def top(self, structure: Roofed) -> float:
        """The ridge or the high edge; or the eaves of a trough."""
        return float(
            statics.TOP[self._section](pitch=max(self.angle(structure), 0), **self._span_sizes(structure))
        )

    @rule
    def pitch_or_ridge(self) -> Problems:
        """The slope is given in one way."""
        if self.has("pitch") and self.has("ridge_height"):
            yield self.problem("ridge_height", say("pitch gives the ridge already; keep one of the two keys"))
        elif not self.has("pitch") and not self.has("ridge_height"):
            yield self.problem("pitch", say("this key is missing; give pitch, or else ridge_height"))

    def misfits(self, structure: Roofed) -> Problems:
        """The pitch must be within the tables, and the roof above the ground."""
        if any(self.pitch_or_ridge()):
            return
        pitch, count = self.angle(structure), self.span_count
        key = "ridge_height" if self.ridge_height else "pitch"
        if self.ridge_height and not exceeds(self.ridge_height.value, structure.height.value):
            yield self.problem(
                key,
                say(
                    "this is measured from the foot, so it must be over height, {height:g} m",
                    height=structure.height.value,
                ),
            )
        elif pitch not in self._pitches:
            yield self.problem(
                key,
                say(
                    "this gives a pitch of {angle:.4g}°; it must be {range}",
                    angle=pitch,
                    range=self._pitches.describe("°"),
                ),
            )
        elif count > 1 and abs(pitch) not in (allowed := roof_ranges.SPAN_PITCH[self._section]):
            yield self.problem(
                key,
                say(
                    "with several spans the slopes must be {range}, and these are at {angle:.4g}°; up to 5° "
                    "the roof counts as flat, so give it as flat, with height at its ridges",
                    angle=abs(pitch),
                    range=allowed.describe("°"),
                ),
            )
        elif pitch < 0 and statics.VALLEY(pitch=pitch, **self._span_sizes(structure)) < _LEAST_CLEARANCE:
            yield self.problem(
                key, say("the valley of this roof reaches the ground; flatten it, or raise height")
            )
        else:
            yield from self._edge_misfits(structure, pitch)

    def _edge_misfits(self, structure: Roofed, pitch: float) -> Problems:
        """The problems of the roof's overhang and ends, once its pitch is known to be right."""
        return _overhang_misfits(self, self.overhang, structure, pitch)


class GabledRoof(SlopingRoof):
    """A sloping roof that has one cross-section from end to end, which may repeat in equal spans."""

    spans: Annotated[
        Given[int] | None,
        Integer(
            roof_ranges.SPANS, "Number of equal spans. The building's width is that of all of them together"
        ),
    ] = None

    @property
    def span_count(self) -> int:
        """The number of spans that the project gives, or 1."""
        return self.spans.value if self.spans else 1


class MonopitchRoof(GabledRoof):
    """One slope, rising across the width from the low eaves. Several spans make a sawtooth."""

    _section: ClassVar[str] = "monopitch"
    _pitches: ClassVar[Range] = ranges.MONOPITCH

    type: Annotated[Literal["monopitch"], ROOF]
    pitch: Annotated[Amount, Pitch(_pitches, "Pitch of the roof")] = None


class DuopitchRoof(GabledRoof):
    """Two equal slopes in each span, with the ridge along the length."""

    _pitches: ClassVar[Range] = ranges.DUOPITCH

    type: Annotated[Literal["duopitch"], ROOF]
    pitch: Annotated[Amount, Pitch(_pitches, "Pitch of the slopes, negative for a trough")] = None


class HippedRoof(SlopingRoof):
    """Four faces over level eaves, with the ridge along the length. With no ridge it is a pyramid."""

    _pitches: ClassVar[Range] = roof_ranges.HIPPED

    type: Annotated[Literal["hipped"], _BUILDING_ROOF]
    pitch: Annotated[
        Amount, Pitch(roof_ranges.HIPPED, "Pitch of the two long faces. Under 5° give a flat roof")
    ] = None
    end_pitch: Annotated[
        Amount, Pitch(roof_ranges.HIPPED, "Pitch of the two hip ends. If absent, that of the long faces")
    ] = None
    ridge_length: Annotated[
        Amount,
        Number(
            units.LENGTH, roof_ranges.RIDGE_LENGTH, "Length of the ridge, 0 for a pyramid. Replaces end_pitch"
        ),
    ] = None

    @rule
    def ends_in_one_way(self) -> Problems:
        """The hip ends are given by their pitch or by the ridge between them."""
        if self.has("end_pitch") and self.has("ridge_length"):
            yield self.problem(
                "ridge_length", say("end_pitch gives the ridge already; keep one of the two keys")
            )

    def _hip_run(self, structure: Roofed) -> float:
        if self.ridge_length:
            formula = roof_geometry.FROM_RIDGE_LENGTH[0]
            return float(formula(length=structure.length.value, ridge_length=self.ridge_length.value))
        pitch = self.end_pitch.value if self.end_pitch else self.angle(structure)
        return float(
            roof_geometry.HIP_RUN(rise=self.top(structure) - structure.height.value, end_pitch=pitch)
        )

    def is_pyramid(self, structure: Roofed) -> bool:
        """Whether the hip ends meet, so that there is no ridge."""
        return self.angle(structure) > 0 and same(2 * self._hip_run(structure), structure.length.value)

    def _edge_misfits(self, structure: Roofed, pitch: float) -> Problems:
        run, length = self._hip_run(structure), structure.length.value
        if run <= 0:
            yield self.problem(
                "ridge_length", say("the ridge must be shorter than length, {length:g} m", length=length)
            )
            return
        rise = self.top(structure) - structure.height.value
        end_pitch = roof_geometry.FROM_RIDGE_LENGTH[1](rise=rise, hip_run=run)
        if exceeds(2 * run, length):
            yield self.problem(
                "end_pitch" if self.end_pitch else "",
                say(
                    "each hip end is {run:.6g} m deep, more than half of length; length is the side along "
                    "the ridge, so exchange it with width, steepen end_pitch, or give ridge_length: 0 for a "
                    "pyramid",
                    run=run,
                ),
            )
        elif end_pitch not in roof_ranges.HIPPED:
            yield self.problem(
                "ridge_length",
                say(
                    "this gives a pitch of {angle:.4g}°; it must be {range}",
                    angle=end_pitch,
                    range=roof_ranges.HIPPED.describe("°"),
                ),
            )
        else:
            yield from _overhang_misfits(self, self.overhang, structure, max(pitch, end_pitch))


class VaultRoof(RoofKeys):
    """A barrel vault: a circular arc across the width, which springs from the eaves."""

    type: Annotated[Literal["vault"], _BUILDING_ROOF]
    rise: Annotated[
        Given[float],
        Number(
            units.LENGTH, roof_ranges.RISE, "Height of the crown above the eaves. At most half of the width"
        ),
    ]
    overhang: Annotated[
        Amount,
        Number(
            units.LENGTH, roof_ranges.OVERHANG, "Refused: a vault has no local coefficients for an overhang"
        ),
    ] = None

    def top(self, structure: Roofed) -> float:
        """The crown."""
        return float(roof_geometry.VAULT_TOP(height=structure.height.value, rise=self.rise.value))

    def misfits(self, structure: Roofed) -> Problems:
        """The chart stops at a half circle, and has no values for an overhang."""
        if (ratio := self.rise.value / structure.width.value) not in roof_ranges.RISE_TO_SPAN:
            yield self.problem(
                "rise",
                say(
                    "rise/width = {ratio:.6g} is beyond the chart; it must be at most {high:g}",
                    ratio=ratio,
                    high=roof_ranges.RISE_TO_SPAN.high,
                ),
            )
        if self.overhang:
            yield self.problem(
                "overhang",
                say("a vault has no local coefficients, so its overhangs are not assessed; remove this key"),
            )


BuildingRoof = FlatRoof | MonopitchRoof | DuopitchRoof | HippedRoof | VaultRoof
