"""A closed building of rectangular plan."""

from itertools import pairwise
from typing import Annotated, Literal

from reportgen.chapters.project import Project
from reportgen.chapters.structures.building.keys.roofs import BuildingRoof, HippedRoof
from reportgen.chapters.structures.building.keys.sway import Swaying
from reportgen.chapters.structures.building.parapet.keys import PARAPET, RoofParapet
from reportgen.chapters.structures.shared.keys import SURFACE, Amount
from reportgen.chapters.structures.shared.module_keys import RoofModuleKeys
from reportgen.errors import say
from reportgen.methods.loads import ranges
from reportgen.methods.ntc2018.actions import HIGHEST_COMMON_BUILDING
from reportgen.reader.fields import (
    Choice,
    Flag,
    Given,
    Integer,
    Number,
    Numbers,
    Part,
    Problems,
    Section,
    Tag,
    rule,
    units,
)
from reportgen.trace.residue import exceeds


class Opening(Section):
    """A wall whose openings are at least twice those of all the other faces together."""

    face: Annotated[
        Given[str],
        Choice(
            {"front": ("fronte",), "back": ("retro",), "end": ("testata", "gable")},
            "The wall. Front and back run along the length, and front is under the low eaves of a mono-pitch",
        ),
    ]
    ratio: Annotated[
        Given[float],
        Number(units.PURE, ranges.OPENING_RATIO, "Its openings over those of all the other faces"),
    ] = Given(3.0)


class Building(Swaying):
    """A closed building of rectangular plan."""

    type: Annotated[
        Literal["building"], Tag("Kind of structure", also={"building": ("edificio", "capannone", "shed")})
    ]
    length: Annotated[Given[float], Number(units.LENGTH, ranges.PLAN, "Length, along the ridge")]
    width: Annotated[Given[float], Number(units.LENGTH, ranges.PLAN, "Width, across the ridge")]
    height: Annotated[
        Given[float],
        Number(units.LENGTH, ranges.HEIGHT, "Height to the eaves. The low ones of a mono-pitch; no parapet"),
    ]
    roof: Annotated[BuildingRoof | None, Part("The roof. If absent, flat")] = None
    parapet: Annotated[RoofParapet | None, PARAPET] = None
    photovoltaic: Annotated[RoofModuleKeys | None, Part("Photovoltaic modules on the roof")] = None
    torsion: Annotated[
        Given[bool] | None, Flag("Whether to add load cases of static torsion. If absent, only for a tower")
    ] = None
    diagonal: Annotated[
        Given[bool] | None, Flag("Whether to add load cases of diagonal wind. If absent, only for a tower")
    ] = None
    storeys: Annotated[Given[int] | None, Integer(ranges.STOREYS, "Number of equal storeys")] = None
    floors: Annotated[
        tuple[Given[float], ...],
        Numbers(units.LENGTH, ranges.HEIGHT, "Levels of the floors, rising. Replaces storeys", limit=100),
    ] = ()
    loaded_areas: Annotated[
        tuple[Given[float], ...],
        Numbers(units.AREA, ranges.LOADED_AREA, "Loaded areas of elements, besides 1 and 10 m²", limit=10),
    ] = ()
    dominant_opening: Annotated[Opening | None, Part("A dominant opening, such as a large door")] = None
    surface: Annotated[Given[str], SURFACE] = Given("very_rough")
    frame_spacing: Annotated[
        Amount,
        Number(units.LENGTH, ranges.PLAN, "Spacing of the frames that span the width, for loads per metre"),
    ] = None
    frequency_along_length: Annotated[
        Amount,
        Number(
            units.FREQUENCY,
            ranges.FREQUENCY,
            "Frequency of the first sway along the length. Then frequency is that across the width",
        ),
    ] = None

    @property
    def top(self) -> float:
        """The height of the highest point, in metres."""
        if self.parapet and self.parapet.closes_the_edge:
            return self.parapet.top(self)
        return self.roof.top(self) if self.roof else self.height.value

    @rule
    def within_the_profile(self) -> Problems:
        """Nothing may stand above the heights for which the wind is defined."""
        yield from self.too_high(self.top)
        yield from self.modes_above(self.top)
        yield from self.occupied_above(self.top)

    @rule
    def not_too_slender(self) -> Problems:
        """The tables stop at a ratio of height to depth."""
        ratio = self.top / min(self.width.value, self.length.value)
        if ratio not in ranges.HEIGHT_TO_DEPTH:
            yield self.problem(
                "height",
                say(
                    "the top is at {top:.6g} m, so h/d = {ratio:.6g} with the wind along the {side}, "
                    "beyond the tables; h/d must be at most {high:g}",
                    top=self.top,
                    ratio=ratio,
                    side=say("width") if self.width.value <= self.length.value else say("length"),
                    high=ranges.HEIGHT_TO_DEPTH.high,
                ),
            )

    @rule
    def dynamics_when_tall(self) -> Problems:
        """Only a building of common height may take c_d = 1 unasked."""
        if exceeds(self.top, HIGHEST_COMMON_BUILDING):
            yield from self.dynamics_needed(
                say(
                    "a building over {highest_common_building} m",
                    highest_common_building=HIGHEST_COMMON_BUILDING,
                )
            )

    @rule
    def both_frequencies(self) -> Problems:
        """The frequency along the length needs that across the width."""
        if self.has("frequency_along_length") and not self.knows("frequency") and not self.knows("damping"):
            yield self.missing("frequency")

    @rule
    def roof_within_the_tables(self) -> Problems:
        """The roof must suit a building of this size."""
        if self.roof:
            yield from self.roof.misfits(self)
        if self.parapet:
            yield from self.parapet.misfits(self)

    @rule
    def frames_within_the_length(self) -> Problems:
        """A frame cannot carry more than the whole building."""
        hipped = self.roof if isinstance(self.roof, HippedRoof) else None
        if self.frame_spacing and hipped and hipped.is_pyramid(self):
            yield self.problem(
                "frame_spacing",
                say("frames are worked only under a ridge, and a pyramid has none; remove this key"),
            )
        if self.frame_spacing and exceeds(self.frame_spacing.value, self.length.value):
            yield self.problem(
                "frame_spacing",
                say(
                    "frames are spaced along the length, so this must be at most {length:g} m",
                    length=self.length.value,
                ),
            )

    @rule
    def floors_in_order(self) -> Problems:
        """The floors are given in one way, and rise no higher than the eaves."""
        if self.has("storeys") and self.has("floors"):
            yield self.problem("floors", say("storeys gives the floors already; keep one of the two keys"))
        if self.floors[:1] and not self.floors[1:] and self.floors[0].key == f"{self.key}.floors":
            number = f"{self.floors[0].value:g}"
            yield self.problem(
                "floors",
                say(
                    "this could be a count or a level; write storeys: {number} for equal storeys, or "
                    "floors: [{number}] for one floor at {number} m",
                    number=number,
                ),
            )
            return
        for lower, upper in pairwise(self.floors):
            if upper.value <= lower.value:
                yield self.problem(
                    upper, say("this floor is not above the one before; list them from the ground up")
                )
        for floor in self.floors:
            if exceeds(floor.value, self.height.value):
                yield self.problem(
                    floor,
                    say("this floor is above the eaves; give at most {height:g} m", height=self.height.value),
                )

    def estimate_steps(self, project: Project) -> int:
        """At least how many steps this structure adds to the trace."""
        storeys = self.storeys.value if self.storeys else len(self.floors)
        return 2 * (150 + 30 * len(self.loaded_areas) + 4 * storeys)
