"""The keys of a lattice."""

from itertools import pairwise
from typing import Annotated, Literal

from reportgen.chapters.project import Project
from reportgen.chapters.structures.shared.elements.keys import Attachments, beyond_the_profile
from reportgen.chapters.structures.shared.keys import Amount, AnyStructure
from reportgen.errors import say
from reportgen.methods.circolare2019.lattices import FACE_WIDTH, SOLIDITY
from reportgen.methods.loads import ranges
from reportgen.reader.fields import Choice, Given, Number, Parts, Problems, Section, Tag, rule, units
from reportgen.trace.residue import exceeds

_PLANS = {
    "square": ("quadrata",),
    "rectangular": ("rettangolare",),
    "triangular": ("triangolare",),
    "plane": ("piana", "piano"),
}
_MEMBERS = {
    "round": ("tubi", "tondi", "tubes", "circular"),
    "flat": ("angolari", "profilati", "angles", "sharp"),
    "mixed": ("misti", "miste"),
}


class LatticePanel(Section):
    """A length of a lattice that takes one pressure and one solidity."""

    top: Annotated[Given[float], Number(units.LENGTH, ranges.HEIGHT, "Height of its top above the foot")]
    width: Annotated[Given[float], Number(units.LENGTH, FACE_WIDTH, "Outer width of one face, at its foot")]
    top_width: Annotated[
        Amount, Number(units.LENGTH, FACE_WIDTH, "Outer width of that face at its top, where it tapers")
    ] = None
    solidity: Annotated[
        Given[float], Number(units.RATIO, SOLIDITY, "Solid area of one face over the area inside its outline")
    ]
    depth: Annotated[
        Amount, Number(units.LENGTH, FACE_WIDTH, "Outer width of the side face of a rectangular plan")
    ] = None
    top_depth: Annotated[
        Amount, Number(units.LENGTH, FACE_WIDTH, "Outer width of the side face at its top, where it tapers")
    ] = None
    side_solidity: Annotated[
        Amount, Number(units.RATIO, SOLIDITY, "Solidity of the side face of a rectangular plan")
    ] = None

    @rule
    def narrows_upwards(self) -> Problems:
        """A uniform load would put the force on a widening panel too low."""
        for foot, top in ((self.width, self.top_width), (self.depth, self.top_depth)):
            if foot and top and exceeds(top.value, foot.value):
                yield self.problem(
                    top,
                    say(
                        "a panel that widens upwards is not covered; divide it into short panels, each of "
                        "its own greatest width"
                    ),
                )


class Lattice(AnyStructure):
    """A plane lattice, or a free-standing lattice tower."""

    type: Annotated[
        Literal["lattice"],
        Tag("Kind of structure", also={"lattice": ("traliccio", "reticolare", "truss", "lattice tower")}),
    ]
    plan: Annotated[Given[str], Choice(_PLANS, "Shape of a tower in plan, or plane for a single face")]
    members: Annotated[
        Given[str] | None,
        Choice(_MEMBERS, "Section of a tower's members. Round is tubes or bars; flat is any other section"),
    ] = None
    panels: Annotated[tuple[LatticePanel, ...], Parts("Its lengths, from the foot up", limit=50)]
    attachments: Attachments = ()

    @rule
    def factor_is_given(self) -> Problems:
        """A lattice is never assumed to be rigid, and the method for c_d is one for solid faces."""
        if not self.has("dynamic_factor"):
            yield self.problem(
                "dynamic_factor",
                say(
                    "this key is missing; the dynamic factor of a lattice is not calculated, so give it "
                    "from a study of your own, or 1 if the lattice is stiff"
                ),
            )

    @rule
    def members_of_a_tower(self) -> Problems:
        """A tower's coefficient depends on its members."""
        if self.plan.value != "plane" and not self.has("members"):
            yield self.missing("members")

    @rule
    def side_of_a_rectangle(self) -> Problems:
        """A rectangular plan has a side face of its own, and no other plan has."""
        for panel in self.panels:
            if self.plan.value == "rectangular":
                yield from (panel.missing(name) for name in ("depth", "side_solidity") if not panel.has(name))
            else:
                for name in filter(panel.has, ("depth", "top_depth", "side_solidity")):
                    yield panel.problem(
                        name, say("only plan: rectangular uses this key; remove it, or give that")
                    )

    @rule
    def panels_rise(self) -> Problems:
        """Panels are listed from the foot up."""
        for lower, upper in pairwise(self.panels):
            if not exceeds(upper.top.value, lower.top.value):
                yield upper.problem(
                    "top", say("this is not above the panel before; list them from the foot up")
                )

    @rule
    def within_the_profile(self) -> Problems:
        """Nothing may stand above the heights for which the wind is defined."""
        top = self.panels[-1].top
        yield from self.too_high(top.value, top)
        yield from beyond_the_profile(self, self.attachments)

    def estimate_steps(self, project: Project) -> int:
        """At least how many steps this structure adds to the trace."""
        return 5 + len(self.panels) * (11 + len(self.attachments))
