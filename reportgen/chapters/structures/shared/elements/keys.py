"""The keys of an area with a given coefficient."""

from collections.abc import Iterable
from typing import Annotated

from reportgen.chapters.project import Project
from reportgen.chapters.structures.shared.keys import Amount, AnyStructure
from reportgen.errors import say
from reportgen.methods.loads import elements, ranges
from reportgen.reader.fields import Name, Number, Parts, Problems, Section, Sourced, rule, units
from reportgen.trace.residue import exceeds

MOST_AREAS = 50
_AREA_PER_METRE = units.Dimension(say("an area per metre"), "m²/m", {"m²/m|mq/m|mq/ml": 1})
_SIZES = ("area", "area_per_metre", "drag_area")


class GivenArea(Section):
    """An area whose force coefficient the designer gives, at one height or spread between two."""

    name: Annotated[str, Name("Name of the area on the sheet")]
    z: Annotated[
        Amount, Number(units.LENGTH, ranges.HEIGHT, "Height of its centre above the structure's foot")
    ] = None
    from_: Annotated[
        Amount, Number(units.LENGTH, ranges.ABOVE_GROUND, "Height at which a spread area starts. Replaces z")
    ] = None
    to: Annotated[Amount, Number(units.LENGTH, ranges.HEIGHT, "Height at which a spread area ends")] = None
    area: Annotated[Amount, Number(units.AREA, elements.AREA, "Whole area on which the coefficient acts")] = (
        None
    )
    area_per_metre: Annotated[
        Amount,
        Number(_AREA_PER_METRE, elements.AREA_PER_METRE, "Area in each metre of height. Replaces area"),
    ] = None
    coefficient: Annotated[
        Amount, Sourced(units.PURE, elements.COEFFICIENT, "Force coefficient, with its source as the reason")
    ] = None
    drag_area: Annotated[
        Amount,
        Sourced(
            units.AREA,
            elements.AREA,
            "Coefficient times area, as makers print it, with its source as the reason. Replaces both",
        ),
    ] = None
    offset: Annotated[
        Amount,
        Number(
            units.LENGTH,
            elements.OFFSET,
            "Distance from the axis across the wind, positive to the right looking downwind",
        ),
    ] = None

    @rule
    def one_place(self) -> Problems:
        """An area has either one height, or two."""
        ends = [name for name in ("from", "to") if self.has(name)]
        if self.has("z") and ends:
            yield self.problem(ends[0], say("z gives the height already; keep either z, or from and to"))
        elif len(ends) == 1:
            yield self.missing("to" if ends == ["from"] else "from")
        elif not ends and not self.has("z"):
            yield self.problem(
                "z", say("this key is missing; give the height of the area's centre, or else from and to")
            )

    @rule
    def rises(self) -> Problems:
        """A spread area ends above its start."""
        if self.from_ and self.to and not exceeds(self.to.value, self.from_.value):
            yield self.problem(
                "to", say("this is not above from; give a greater height, or z for an area at one height")
            )

    @rule
    def one_size(self) -> Problems:
        """The size is given in one way, with a coefficient unless it includes one."""
        given = [name for name in _SIZES if self.has(name)]
        if not given:
            yield self.missing("area")
        elif given[1:]:
            yield self.problem(
                given[1], say("{other} gives the size already; keep one of the two keys", other=given[0])
            )
        elif self.has("area_per_metre") and self.has("z"):
            yield self.problem(
                "area_per_metre", say("this needs from and to in place of z; at one height, give area")
            )
        elif self.has("drag_area") and self.has("coefficient"):
            yield self.problem(
                "coefficient", say("drag_area includes the coefficient; remove this key, or give area")
            )
        elif not self.has("drag_area") and not self.has("coefficient"):
            yield self.problem(
                "coefficient",
                say(
                    'this key is missing; write {value: ..., reason: "its source"}, or give the '
                    "maker's product of coefficient and area as drag_area"
                ),
            )

    def estimate_steps(self, project: Project) -> int:
        """At least how many steps this area adds to the trace."""
        return 6


def beyond_the_profile(structure: AnyStructure, areas: Iterable[GivenArea]) -> Problems:
    """The problems of a structure's areas that reach above the heights for which the wind is defined."""
    for area in areas:
        if top := area.z or area.to:
            yield from structure.too_high(top.value, top)


Attachments = Annotated[
    tuple[GivenArea, ...],
    Parts("What it carries, such as lanterns, antennas and ladders, each with its area", limit=MOST_AREAS),
]
