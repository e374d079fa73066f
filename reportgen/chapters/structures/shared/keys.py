"""The keys that several kinds of structure share."""

import math
from abc import ABC, abstractmethod
from typing import Annotated, Protocol

from reportgen.chapters.structures.shared.estimate_keys import ModeEstimate
from reportgen.chapters.structures.shared.replacements.keys import Replacement, unpaired
from reportgen.errors import joined, say
from reportgen.methods.en1991.cylinders import ROUGHNESS
from reportgen.methods.loads import ranges, statics
from reportgen.reader.fields import (
    Choice,
    Flag,
    Given,
    Name,
    Number,
    Part,
    Parts,
    Problems,
    Range,
    Section,
    Tag,
    rule,
    units,
)
from reportgen.reader.numbers import read_number
from reportgen.trace.residue import exceeds

Amount = Given[float] | None

SURFACE = Choice(
    {
        "smooth": ("liscia",),
        "rough": ("scabra",),
        "very_rough": ("molto scabra", "corrugated", "ribbed"),
    },
    "Surface, for friction. Smooth is steel or smooth concrete; very_rough is corrugated, ribbed or folded",
)
ROOF = Tag(
    "Kind of roof",
    also={
        "flat": ("piana",),
        "monopitch": ("falda singola", "una falda", "monofalda"),
        "duopitch": ("falda doppia", "due falde", "gable"),
    },
)
BASE_HEIGHT = Number(
    units.LENGTH,
    ranges.ABOVE_GROUND,
    "Height of the foot above the ground, on a roof or a terrace. All other heights are from the foot",
)
_NO_MODE = "Refused: the dynamic factor of a canopy or a wall is not calculated. Give dynamic_factor"
FINISHES = dict.fromkeys(ROUGHNESS, ()) | {"galvanised_steel": ("galvanized_steel", "acciaio zincato")}
"""The surfaces of a round wall, each with its other spellings."""


def surface_given_twice(structure: Section) -> Problems:
    """The problem of a wall that has both a finish and a roughness."""
    if structure.has("finish") and structure.has("roughness"):
        yield structure.problem(
            "roughness", say("finish gives the roughness already; keep one of the two keys")
        )


class Pitch(Number):
    """An angle, or a slope in per cent, as Italian drawings give it."""

    def __init__(self, valid: Range, doc: str) -> None:
        super().__init__(units.ANGLE, valid, f"{doc}. In degrees, or a slope such as 30 %")

    def parse(self, text: str) -> tuple[float, str | None]:
        """The angle in degrees, and the text as typed where it had a unit."""
        if not text.rstrip().endswith("%"):
            return super().parse(text)
        slope, typed = read_number(text, units.RATIO)
        angle = math.degrees(math.atan(slope))
        if angle not in self.valid:
            raise ValueError(
                say(
                    "a slope of {typed} is {angle:.4g}°; it must be {range}",
                    typed=typed,
                    angle=angle,
                    range=self.valid.describe("°"),
                )
            )
        return angle, typed


class AnyStructure(Section):
    """The keys that every kind of structure has."""

    name: Annotated[str, Name("Name of the structure on the sheet")]
    dynamic_factor: Annotated[
        Amount, Number(units.PURE, ranges.DYNAMIC_FACTOR, "Dynamic factor c_d. Replaces the derived one")
    ] = None
    base_height: Annotated[Amount, BASE_HEIGHT] = None
    coefficients: Annotated[
        tuple[Replacement, ...], Parts("Published coefficients to use in place of the standard's", limit=100)
    ] = ()

    @rule
    def local_coefficients_in_pairs(self) -> Problems:
        """The coefficients for 10 m² and for 1 m² are replaced together."""
        yield from unpaired(self.coefficients)

    def too_high(self, top: float, at: str | Given[float] = "height") -> Problems:
        """The problem of a top, in metres above the foot, beyond the wind profile. `at` is what gives it."""
        top += self.base_height.value if self.base_height else 0
        if exceeds(top, ranges.HEIGHT.high):
            yield self.problem(
                at,
                say(
                    "the top is {top:.6g} m above the ground, beyond the wind profile; it must be at "
                    "most {high:g} m",
                    top=top,
                    high=ranges.HEIGHT.high,
                ),
            )


class Stiff(AnyStructure):
    """A canopy or a wall. It knows the keys of a mode only in order to say why it cannot use them."""

    frequency: Annotated[Amount, Number(units.FREQUENCY, ranges.FREQUENCY, _NO_MODE)] = None
    damping: Annotated[Amount, Number(units.RATIO, ranges.DAMPING, _NO_MODE)] = None

    @rule
    def no_calculated_factor(self) -> Problems:
        """A mode is refused, since nothing would be calculated from it."""
        if given := [name for name in ("frequency", "damping") if self.has(name)]:
            yield self.problem(
                given[0],
                say(
                    "the dynamic factor is calculated only for a structure that sways with the wind as "
                    "one body, which a canopy or a wall does not; remove {given} to assume 1, or give "
                    "dynamic_factor from a study of your own",
                    given=joined(given, say(" and ")),
                ),
            )


class Flexible(AnyStructure):
    """A structure whose dynamic factor can be calculated."""

    frequency: Annotated[Amount, Number(units.FREQUENCY, ranges.FREQUENCY, "Frequency of the first mode")] = (
        None
    )
    damping: Annotated[
        Amount, Number(units.RATIO, ranges.DAMPING, "Structural damping ratio, such as 0.02 or 2 %")
    ] = None

    def knows(self, name: str) -> bool:
        """Whether the project gives this key, or asks for an estimate of it."""
        return self.has(name)

    @rule
    def frequency_with_damping(self) -> Problems:
        """A calculated dynamic factor needs both the frequency and the damping."""
        if self.knows("damping") and not self.knows("frequency"):
            yield self.missing("frequency")
        elif self.knows("frequency") and not self.knows("damping") and not self.has("dynamic_factor"):
            yield self.missing("damping")

    def dynamics_needed(self, what: str) -> Problems:
        """The problem of a structure, described by `what`, with neither a mode nor a dynamic factor."""
        if not any(map(self.knows, ("dynamic_factor", "frequency", "damping"))):
            yield self.problem(
                "",
                say(
                    "{what} needs a dynamic factor, and frequency and damping are missing; give both, "
                    "or ask for them under estimate, or give dynamic_factor",
                    what=what,
                ),
            )


class Mode(Section):
    """A further mode, to be screened for vortex shedding."""

    frequency: Annotated[Given[float], Number(units.FREQUENCY, ranges.FREQUENCY, "Frequency of the mode")]
    height: Annotated[
        Amount, Number(units.LENGTH, ranges.HEIGHT, "Level at which it moves most. If absent, the top")
    ] = None
    mass: Annotated[
        Amount,
        Number(units.MASS_PER_LENGTH, ranges.MASS, "Equivalent mass per length. If absent, the first mode's"),
    ] = None
    damping: Annotated[
        Amount, Number(units.RATIO, ranges.DAMPING, "Structural damping ratio. If absent, the first mode's")
    ] = None


class Shedding(Flexible):
    """A structure that can be screened for vortex shedding."""

    mass: Annotated[
        Amount,
        Number(units.MASS_PER_LENGTH, ranges.MASS, "Equivalent mass per length of the first mode"),
    ] = None
    strouhal: Annotated[
        Amount,
        Number(units.PURE, ranges.STROUHAL, "Strouhal number. If absent, 0.2 for a circle, 0.1 for a square"),
    ] = None
    higher_modes: Annotated[
        tuple[Mode, ...], Parts("The modes after the first, for vortex shedding", limit=20)
    ] = ()
    estimate: Annotated[ModeEstimate | None, Part("Estimates of the properties that are not given")] = None
    damper: Annotated[
        Amount, Number(units.RATIO, ranges.DAMPING, "Damping ratio that dampers add to each first mode")
    ] = None
    aerodynamic_damping: Annotated[
        Given[bool] | None,
        Flag("Whether the along-wind response takes aerodynamic damping, which needs mass"),
    ] = None

    def knows(self, name: str) -> bool:
        """Whether the project gives this key, or asks for an estimate of it."""
        return self.has(name) or bool(self.estimate and self.estimate.gives(name))

    def needed_by(self, key: str, *names: str) -> Problems:
        """The problems of the properties among `names` that `key` needs, and that the project lacks."""
        for name in names:
            if not self.knows(name):
                yield self.problem(
                    name, say("this key is missing; {key} needs it, given or under estimate", key=key)
                )

    @rule
    def properties_of_further_damping(self) -> Problems:
        """Further damping adds to the structure's own, and the aerodynamic kind depends on the mass."""
        if self.aerodynamic_damping and self.aerodynamic_damping.value:
            yield from self.needed_by("aerodynamic_damping", "frequency", "damping", "mass")
            if self.has("dynamic_factor") and not self.has("comfort"):
                yield self.problem(
                    "aerodynamic_damping", say("this is unused with dynamic_factor; keep one of the two keys")
                )
        elif self.has("damper"):
            yield from self.needed_by("damper", "frequency", "damping")

    @rule
    def first_mode_needed(self) -> Problems:
        """The keys of vortex shedding are of no use without a first mode."""
        if not self.knows("frequency") and not self.knows("damping"):
            for name in ("mass", "strouhal", "higher_modes", "estimate"):
                if self.has(name):
                    yield self.problem(name, say("this is unused without a first mode; give frequency too"))

    @rule
    def mass_with_damping(self) -> Problems:
        """The Scruton number needs the damping as well as the mass."""
        undamped = (mode.has("mass") and not mode.has("damping") for mode in self.higher_modes)
        screened_only = self.has("dynamic_factor") and self.knows("frequency") and not self.knows("damping")
        if screened_only and (self.knows("mass") or any(undamped)):
            yield self.problem("damping", say("this key is missing; the Scruton number needs it with mass"))

    def modes_above(self, top: float) -> Problems:
        """The problems of modes that move most at a level above `top`."""
        for mode in self.higher_modes:
            if mode.height and exceeds(mode.height.value, top):
                yield mode.problem(
                    "height", say("this level is above the top; give at most {top:.6g} m", top=top)
                )


class Roofed(Protocol):
    """The keys of a building or a canopy that give its outline."""

    length: Given[float]
    width: Given[float]
    height: Given[float]

    @property
    def key(self) -> str:
        """Its path in the project file."""

    @property
    def roof(self) -> Section | None:
        """The section of its roof, if the project gives one."""


class RoofKeys(Section, ABC):
    """The keys of any roof."""

    @abstractmethod
    def top(self, structure: Roofed) -> float:
        """The height of the structure's highest point under this roof, in metres."""

    def misfits(self, structure: Roofed) -> Problems:
        """The problems of this roof on a structure of this size."""
        yield from ()


def top_of(form: str, structure: Roofed, pitch: Given[float]) -> float:
    """The highest point under a pitched roof, whose `form` is a key of `statics.TOP`."""
    rule = statics.TOP["trough" if pitch.value < 0 else form]
    return float(rule(height=structure.height.value, width=structure.width.value, pitch=pitch.value))


def valley_in_the_ground(roof: Section, structure: Roofed, pitch: Given[float]) -> Problems:
    """The problem of a trough so deep that its valley is not above the ground."""
    sizes = {"height": structure.height.value, "width": structure.width.value, "pitch": pitch.value}
    if pitch.value < 0 and statics.VALLEY(**sizes) < 0.001:
        yield roof.problem(
            "pitch", say("the valley of this roof reaches the ground; flatten it, or raise height")
        )
