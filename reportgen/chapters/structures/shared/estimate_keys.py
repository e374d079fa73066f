"""The keys that ask for estimates of the first mode's frequency, damping and equivalent mass."""

from itertools import pairwise
from typing import Annotated

from reportgen.errors import say
from reportgen.methods.en1991 import properties
from reportgen.methods.loads import ranges, sway_ranges
from reportgen.reader.fields import Choice, Given, Number, Parts, Problems, Section, rule, units
from reportgen.trace.residue import exceeds

MASS = units.Dimension(say("a mass"), "kg", {"kg": 1, "t": 1000})
FREQUENCY_RULE = "The rule of EN 1991-1-4 F.2 by which to estimate the frequency"
CONSTRUCTION = "The kind of construction, from which to estimate the damping by EN 1991-1-4 Table F.2"


class MassSegment(Section):
    """A length of the structure with one mass per metre."""

    top: Annotated[Given[float], Number(units.LENGTH, ranges.HEIGHT, "Level at which this mass ends")]
    mass: Annotated[Given[float], Number(units.MASS_PER_LENGTH, ranges.MASS, "Mass per metre of height")]


class PointMass(Section):
    """A mass at one level, such as a floor, a tank or a platform."""

    z: Annotated[Given[float], Number(units.LENGTH, ranges.HEIGHT, "Level of the mass")]
    mass: Annotated[Given[float], Number(MASS, sway_ranges.POINT_MASS, "The mass, such as 400 t")]


class ModeEstimate(Section):
    """What to estimate of a shaft's first mode, and from what."""

    frequency: Annotated[
        Given[str] | None, Choice([*properties.CHIMNEY_CONSTANT, "tip_mass"], FREQUENCY_RULE)
    ] = None
    weight_ratio: Annotated[
        Given[float] | None,
        Number(
            units.RATIO,
            sway_ranges.WEIGHT_RATIO,
            "For a chimney, the weight of the parts that give stiffness over the whole weight",
        ),
    ] = None
    deflection: Annotated[
        Given[float] | None,
        Number(
            units.LENGTH,
            sway_ranges.DEFLECTION,
            "For tip_mass, the greatest deflection under the structure's weight applied sideways",
        ),
    ] = None
    damping: Annotated[
        Given[str] | None,
        Choice([*properties.SHAFT_DECREMENT, *properties.LINED_STACK_DECREMENT], CONSTRUCTION),
    ] = None
    segments: Annotated[
        tuple[MassSegment, ...],
        Parts("Masses per metre, from the foot to the top, for the equivalent mass", limit=100),
    ] = ()
    point_masses: Annotated[
        tuple[PointMass, ...], Parts("Masses at single levels, for the equivalent mass", limit=100)
    ] = ()

    def gives(self, name: str) -> bool:
        """Whether it asks for an estimate of ``frequency``, ``damping`` or ``mass``."""
        if name == "mass":
            return bool(self.segments or self.point_masses) or self.has("floor_mass")
        return self.has(name)

    @rule
    def something_to_estimate(self) -> Problems:
        """An empty section is more likely a slip than a request."""
        if not any(map(self.gives, ("frequency", "damping", "mass"))):
            yield self.problem("", say("this asks for no estimate; give frequency, damping or the masses"))

    @rule
    def data_of_the_rule(self) -> Problems:
        """Each rule for the frequency has its own data, and takes no other."""
        chosen = self.frequency.value if self.frequency else None
        needed = {"weight_ratio": chosen in properties.CHIMNEY_CONSTANT, "deflection": chosen == "tip_mass"}
        for name, wanted in needed.items():
            if wanted and not self.has(name):
                yield self.missing(name)
            elif self.has(name) and not wanted:
                yield self.problem(name, say("no estimate that is asked for uses this key; remove it"))

    @rule
    def segments_rise(self) -> Problems:
        """Segments are listed from the foot up."""
        for lower, upper in pairwise(self.segments):
            if not exceeds(upper.top.value, lower.top.value):
                yield upper.problem(
                    "top", say("this is not above the segment before; list them from the foot up")
                )
