"""Named load cases: sets of loads that act together, each with its extent, and their resultants.

Every kind of structure gives its cases in the same right-handed axes. Z rises from the structure's foot,
the wind at Θ = 0° blows towards +X, and that at Θ = 90° towards +Y. The origin is a corner of the plan, or
the axis of a shaft. Lengths are in metres.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Literal, NamedTuple, Protocol, Self

from reportgen.methods.loads.statics import Load
from reportgen.trace import Step

Vector = tuple[float, float, float]
"""A point or a direction, in X, Y and Z."""
Resultant = Literal["R_X", "R_Y", "R_Z", "M_X", "M_Y", "M_Z"]
"""The force along an axis, or the moment about it by the right-hand rule."""


class Sense(Enum):
    """Which way a positive load acts. Each value ends the key of a message ``structures.sense.*``."""

    ONTO_SURFACE = "onto_surface"
    DOWN_ONTO_SLOPE = "down_onto_slope"
    PLUS_X = "plus_x"
    MINUS_X = "minus_x"
    PLUS_Y = "plus_y"
    MINUS_Y = "minus_y"
    PLUS_Z = "plus_z"
    MINUS_Z = "minus_z"
    EITHER_Z = "either_z"
    """The couples of a case that turn about +Z, and then all together about −Z."""


AXES: Mapping[Sense, Vector] = {
    Sense.PLUS_X: (1, 0, 0),
    Sense.MINUS_X: (-1, 0, 0),
    Sense.PLUS_Y: (0, 1, 0),
    Sense.MINUS_Y: (0, -1, 0),
    Sense.PLUS_Z: (0, 0, 1),
    Sense.MINUS_Z: (0, 0, -1),
    Sense.EITHER_Z: (0, 0, 1),
}
WITH_THE_WIND = {0: Sense.PLUS_X, 90: Sense.PLUS_Y, 180: Sense.MINUS_X}
"""By the direction of the wind, in degrees."""


class Symmetry(Enum):
    """The further cases that a case stands for. Each value ends the key of ``structures.symmetry.*``."""

    NONE = "none"
    MIRROR_X = "X"
    """Its image in the plane through the centre of the base that is normal to X."""
    MIRROR_Y = "Y"
    MIRROR_BOTH = "XY"
    """Its image in X, in Y, and in both."""
    ANY_DIRECTION = "any"
    """The same loads turned about Z through any angle."""


@dataclass(frozen=True)
class Phrase:
    """Words that a calculation chooses and a sheet prints: the message ``structures.<key>``, and fields."""

    key: str
    fields: Mapping[str, Step | str | int] = field(default_factory=dict)


class AxisSpan(NamedTuple):
    """Where a load starts and ends along one axis."""

    start: Step
    end: Step

    @classmethod
    def at(cls, place: Step) -> Self:
        """The span of a load that has a position on this axis, and no extent."""
        return cls(place, place)


class Piece(NamedTuple):
    """A point, a straight line or a plane polygon, with the unit vector of a positive load on it."""

    corners: tuple[Vector, ...]
    direction: Vector


@dataclass(frozen=True)
class AppliedLoad:
    """One uniform load.

    The unit of `value` says what it is: N/m² on the true area of polygons, N/m on the true length of
    lines, or N at a point. A couple, in N·m/m or N·m, turns about its direction by the right-hand rule.
    """

    on: Phrase
    sense: Sense
    value: Step
    extent: tuple[AxisSpan, AxisSpan, AxisSpan]
    """In X, Y and Z. The sheet prints these; `pieces` has the exact shape within them."""
    pieces: tuple[Piece, ...]

    @classmethod
    def along_axis(cls, on: Phrase, sense: Sense, value: Step, X: AxisSpan, Y: AxisSpan, Z: AxisSpan) -> Self:
        """A load parallel to an axis, at a point or on the line from the spans' starts to their ends."""
        start, end = ((x.number, y.number, z.number) for x, y, z in zip(X, Y, Z, strict=True))
        return cls(on, sense, value, (X, Y, Z), (Piece(tuple(dict.fromkeys((start, end))), AXES[sense]),))


class LoadedStretch(Protocol):
    """A segment, a panel or a strip of something tall."""

    @property
    def f(self) -> Step:
        """Its load per metre of height."""

    @property
    def load(self) -> Load:
        """Its ends and its force."""


def stacked_loads(key: str, stack: Sequence[LoadedStretch], sense: Sense, origin: Step) -> list[AppliedLoad]:
    """The loads per metre on the upright axis through the origin, numbered by the message `key`."""
    axis = AxisSpan.at(origin)
    return [
        AppliedLoad.along_axis(
            Phrase(key, {"n": number}), sense, one.f, axis, axis, AxisSpan(one.load.z_a, one.load.z_b)
        )
        for number, one in enumerate(stack, 1)
    ]


@dataclass(frozen=True)
class NamedCase:
    """Loads that act together, as the designer enters them in a model."""

    name: str
    theta: int
    """The direction of the wind, in degrees."""
    description: Sequence[Phrase]
    """What tells it from the other cases of its direction."""
    loads: Sequence[AppliedLoad]
    centre: Vector
    """The centre of the base, about which the moments are taken."""
    resultants: Mapping[Resultant, Step]
    """Of all its loads. One that is left out is zero."""
    symmetry: Symmetry

    def has_sense(self, sense: Sense) -> bool:
        """Whether any of its loads acts in this sense."""
        return any(load.sense is sense for load in self.loads)


def case_name(earlier: Sequence[NamedCase]) -> str:
    """The name of a structure's next case, after the `earlier` ones: V1, V2 and so on."""
    return f"V{len(earlier) + 1}"
