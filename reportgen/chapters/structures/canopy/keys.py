"""The keys of a canopy."""

from typing import Annotated, Literal

from reportgen.chapters.project import Project
from reportgen.chapters.structures.shared.attached_keys import HostBuilding
from reportgen.chapters.structures.shared.keys import (
    ROOF,
    SURFACE,
    Amount,
    Pitch,
    Roofed,
    RoofKeys,
    Stiff,
    top_of,
    valley_in_the_ground,
)
from reportgen.chapters.structures.shared.module_keys import CanopyModuleKeys, canopy_misfits
from reportgen.errors import say
from reportgen.methods.loads import ranges
from reportgen.methods.nen1991 import lean_to
from reportgen.reader.fields import Given, Integer, Number, Part, Problems, Tag, rule, units


class FlatCanopy(RoofKeys):
    """A level canopy: a mono-pitch one of no pitch."""

    type: Annotated[Literal["flat"], ROOF]

    def top(self, structure: Roofed) -> float:
        """The eaves."""
        return structure.height.value


class MonopitchCanopy(RoofKeys):
    """One slope, rising across the width from the low edge."""

    type: Annotated[Literal["monopitch"], ROOF]
    pitch: Annotated[Given[float], Pitch(ranges.MONOPITCH_CANOPY, "Pitch of the canopy")]

    def top(self, structure: Roofed) -> float:
        """The high edge."""
        return top_of(self.type, structure, self.pitch)


class DuopitchCanopy(RoofKeys):
    """Two equal slopes, with the ridge along the length."""

    type: Annotated[Literal["duopitch"], ROOF]
    pitch: Annotated[
        Given[float],
        Pitch(ranges.DUOPITCH_CANOPY, "Pitch of the slopes, negative for a trough"),
    ]

    def top(self, structure: Roofed) -> float:
        """The ridge, or the eaves of a trough."""
        return top_of(self.type, structure, self.pitch)

    def misfits(self, structure: Roofed) -> Problems:
        """A valley must stay above the ground."""
        return valley_in_the_ground(self, structure, self.pitch)


class Canopy(Stiff):
    """A roof with no permanent walls."""

    type: Annotated[
        Literal["canopy"], Tag("Kind of structure", also={"canopy": ("tettoia", "pensilina", "carport")})
    ]
    length: Annotated[Given[float], Number(units.LENGTH, ranges.PLAN, "Length, along the ridge")]
    width: Annotated[Given[float], Number(units.LENGTH, ranges.PLAN, "Width of one bay in plan")]
    height: Annotated[
        Given[float], Number(units.LENGTH, ranges.HEIGHT, "Height to the eaves. The low ones of a mono-pitch")
    ]
    roof: Annotated[FlatCanopy | MonopitchCanopy | DuopitchCanopy, Part("The roof")]
    blockage: Annotated[
        Amount,
        Number(
            units.RATIO,
            ranges.BLOCKAGE,
            "Obstructed share of the section under the roof. If absent, the worse of 0 and 1",
        ),
    ] = None
    bays: Annotated[Given[int], Integer(ranges.BAYS, "Number of duo-pitch bays side by side")] = Given(1)
    surface: Annotated[Given[str], SURFACE] = Given("very_rough")
    attached_to: Annotated[
        HostBuilding | None,
        Part("The building against which it leans, along its length. If absent, it stands free"),
    ] = None
    photovoltaic: Annotated[CanopyModuleKeys | None, Part("Photovoltaic modules that form the roof")] = None

    @rule
    def modules_suit_the_roof(self) -> Problems:
        """A table of modules has one slope, and a tracker's is its steepest."""
        if self.has("photovoltaic") and self.has("attached_to"):
            yield self.problem(
                "photovoltaic",
                say("modules are worked only on a free-standing canopy; remove this key, or attached_to"),
            )
        elif self.photovoltaic:
            pitch = 0 if isinstance(self.roof, FlatCanopy) else self.roof.pitch.value
            yield from canopy_misfits(self.photovoltaic, self.roof.type, pitch)

    @rule
    def roof_in_the_air(self) -> Problems:
        """The roof must lie between the ground and the top of the wind profile."""
        yield from self.too_high(self.roof.top(self))
        yield from self.roof.misfits(self)

    @rule
    def bays_are_duopitch(self) -> Problems:
        """Only duo-pitch canopies have a table for several bays."""
        if self.bays.value > 1 and self.roof.type != "duopitch":
            yield self.problem(
                "bays", say("the table of several bays is for duo-pitch canopies; give 1, or a duopitch roof")
            )

    @rule
    def lean_to_is_one_low_slope(self) -> Problems:
        """The table of lean-to canopies is for one level roof, whatever stands under it."""
        if not self.attached_to:
            return
        for name in filter(self.has, ("blockage", "bays")):
            yield self.problem(
                name, say("a lean-to canopy has no use for this key; remove it, or attached_to")
            )
        if self.roof.type == "duopitch":
            yield self.problem("roof", say("a lean-to canopy has one slope; give a flat or a monopitch roof"))
        elif self.roof.type == "monopitch" and self.roof.pitch.value not in lean_to.PITCHES:
            yield self.roof.problem(
                "pitch",
                say(
                    "the table of lean-to canopies is for a nearly level roof; give at most {high:g}°",
                    high=lean_to.PITCHES.high,
                ),
            )

    @rule
    def lean_to_within_its_table(self) -> Problems:
        """Both edges of a lean-to canopy must lie between the table's first and last rows."""
        if not self.attached_to:
            return
        building = self.attached_to.height.value
        yield from self.too_high(building, self.attached_to.height)
        levels = self.height.value, self.roof.top(self)
        if outside := [level for level in levels if level / building not in lean_to.HEIGHT_SHARES]:
            yield self.attached_to.problem(
                "height",
                say(
                    "the canopy, at {level:.6g} m, is at {share:.6g} of the building's height, beyond the "
                    "table; that share must be {range}",
                    level=outside[0],
                    share=outside[0] / building,
                    range=lean_to.HEIGHT_SHARES.describe(),
                ),
            )

    def estimate_steps(self, project: Project) -> int:
        """At least how many steps this structure adds to the trace."""
        return 40 if self.attached_to else 60
