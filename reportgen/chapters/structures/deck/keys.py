"""The keys of a bridge deck."""

from typing import Annotated, Literal

from reportgen.chapters.project import Project
from reportgen.chapters.structures.shared.keys import Amount, AnyStructure
from reportgen.errors import say
from reportgen.methods.en1991 import decks
from reportgen.methods.loads import ranges
from reportgen.reader.fields import Choice, Given, Number, Parts, Problems, Section, Tag, rule, units
from reportgen.trace.residue import exceeds

_COVERED = {
    "girder": ("girders", "beams", "plate girder", "twin girder", "travata", "a travata", "travi", "bitrave"),
    "box": ("box girder", "cassone", "a cassone"),
    "slab": ("soletta", "solettone", "piastra"),
}
_NOT_COVERED = {
    "truss": ("reticolare", "travata reticolare"),
    "twin_decks": ("twin deck", "impalcati affiancati", "impalcati gemelli"),
    "cable_stayed": ("cable supported", "strallato"),
    "suspension": ("sospeso",),
}


class DeckBarrier(Section):
    """What stands along one edge of a deck."""

    type: Annotated[
        Literal["none", "open", "parapet_and_barrier", "solid"],
        Tag(
            "none; an open parapet or an open safety barrier; both of those; or a solid parapet or barrier",
            also={
                "none": ("nessuna", "assente"),
                "open": ("open parapet", "open barrier", "guardrail", "aperta", "parapetto aperto"),
                "parapet_and_barrier": ("parapetto e barriera", "parapetto e sicurvia"),
                "solid": ("noise barrier", "piena", "parapetto pieno", "antirumore", "barriera antirumore"),
            },
        ),
    ]
    height: Annotated[
        Amount, Number(units.LENGTH, decks.BARRIER_HEIGHT, "Height of a solid one above the top of the deck")
    ] = None

    @rule
    def height_if_solid(self) -> Problems:
        """Only a solid barrier counts by its height."""
        if self.type == "solid" and not self.has("height"):
            yield self.missing("height")
        elif self.type != "solid" and self.has("height"):
            yield self.problem(
                "height",
                say("only a solid barrier counts by its height; remove this key, or give type: solid"),
            )


class Deck(AnyStructure):
    """One bridge deck of constant depth, on girders, a box or a slab, with spans of up to 200 m."""

    type: Annotated[
        Literal["deck"],
        Tag(
            "Kind of structure",
            also={"deck": ("bridge", "bridge deck", "viaduct", "impalcato", "ponte", "viadotto")},
        ),
    ]
    construction: Annotated[
        Given[str],
        Choice(_COVERED | _NOT_COVERED, "Kind of deck. Only girder, box and slab are within the method"),
    ] = Given("girder")
    width: Annotated[Given[float], Number(units.LENGTH, decks.WIDTH, "Whole width of the deck")]
    depth: Annotated[
        Given[float], Number(units.LENGTH, decks.DEPTH, "Depth of the girders and the slab, without barriers")
    ]
    z: Annotated[
        Given[float], Number(units.LENGTH, ranges.HEIGHT, "Height of its mid-depth above the lowest ground")
    ]
    length: Annotated[Given[float], Number(units.LENGTH, decks.LENGTH, "Loaded length of the deck")]
    span: Annotated[
        Amount, Number(units.LENGTH, decks.LENGTH, "Longest span, at most 200 m. Needed if length is more")
    ] = None
    barriers: Annotated[
        tuple[DeckBarrier, ...],
        Parts("Parapets and barriers: one entry for both edges, or one for each. If absent, none", limit=2),
    ] = ()
    traffic: Annotated[
        Given[str],
        Choice(
            {
                "road": ("stradale", "strada"),
                "rail": ("railway", "ferroviario", "ferrovia"),
                "none": ("nessuno", "assente"),
            },
            "Traffic that it carries. The deck is also worked empty",
        ),
    ] = Given("road")
    road_level: Annotated[
        Amount,
        Number(
            units.LENGTH, decks.DEPTH, "Height of the road or the rails above the soffit. If absent, depth"
        ),
    ] = None

    @rule
    def ordinary_section(self) -> Problems:
        """The method covers one deck with solid webs, which no cables carry."""
        if self.construction.value in _NOT_COVERED:
            yield self.problem(
                "construction",
                say(
                    "the method covers one deck of girders, a box or a slab, and no trusses, twin decks or "
                    "decks on cables; take the coefficients from a study of this bridge, and give them "
                    "with type: elements"
                ),
            )

    @rule
    def short_spans(self) -> Problems:
        """No span may be over 200 m, so a longer deck must say what its longest is."""
        if self.span and exceeds(self.span.value, decks.LONGEST_SPAN):
            yield self.problem(
                "span",
                say(
                    "the method covers spans of up to {most} m; a longer one needs a dynamic study of "
                    "its own",
                    most=decks.LONGEST_SPAN,
                ),
            )
        elif not self.span and exceeds(self.length.value, decks.LONGEST_SPAN):
            yield self.problem(
                "span",
                say(
                    "this key is missing; the method covers spans of up to {most} m, so give the longest "
                    "span of this deck",
                    most=decks.LONGEST_SPAN,
                ),
            )

    @rule
    def above_the_ground(self) -> Problems:
        """The soffit may not be under the ground."""
        if exceeds(least := self.depth.value / 2, self.z.value):
            yield self.problem(
                "z", say("this puts the soffit under the ground; give at least {least:.6g} m", least=least)
            )

    @rule
    def within_the_profile(self) -> Problems:
        """The reference height may not be above those for which the wind is defined."""
        yield from self.too_high(self.z.value, "z")

    @rule
    def road_level_is_used(self) -> Problems:
        """The level of the road only places the traffic."""
        if self.has("road_level") and self.traffic.value == "none":
            yield self.problem("road_level", say("this is unused with traffic: none; remove it"))

    def estimate_steps(self, project: Project) -> int:
        """At least how many steps this structure adds to the trace."""
        return 35
