"""The outline of a building or a canopy, with a class for each shape of roof."""

from abc import ABC, abstractmethod
from dataclasses import KW_ONLY, dataclass
from typing import NamedTuple, Self

from reportgen.chapters.structures.shared.decisions import decide_count
from reportgen.chapters.structures.shared.keys import Roofed
from reportgen.methods.loads import ranges, roof_geometry, statics
from reportgen.methods.loads.roof_symbols import SYMBOLS
from reportgen.methods.loads.statics import STATICS
from reportgen.reader.fields import Section
from reportgen.trace import Given, Scope, Step

ALONG = 90
"""The direction of the wind along the ridge. At 0 it meets the length, and the low eaves of a mono-pitch."""

Corner = tuple[float, float]
"""In metres: u downwind from the upwind edge, then y across the wind in plan or z upwards in elevation."""


def type_as_input(part: Section | None, default: str, key: str) -> Given[str]:
    """The ``type`` of a roof or an edge as an input, with its line."""
    if part is None:
        return Given(default, key)
    return Given(str(vars(part)["type"]), key, part.problem("type", "").line)


def record_plan(scope: Scope, structure: Roofed) -> tuple[Step, Step, Step, Step]:
    """The inputs of any outline. The scope then knows them as length, width, height and roof."""
    length, width = scope.input("length", structure.length), scope.input("width", structure.width)
    scope.let(height=scope.input("eaves", structure.height))
    roof = scope.input("roof", type_as_input(structure.roof, "flat", f"{structure.key}.roof"))
    return length, width, scope["height"], roof


def record_input(scope: Scope, name: str, given: Given[float]) -> Step:
    """Record an input that is among the symbols of roofs. The scope then knows it by its name."""
    scope.let(**{name: scope.input(SYMBOLS[name], given)})
    return scope[name]


class RidgeHeight(NamedTuple):
    """The height of a ridge or of a high edge, where the project gives that in place of a pitch."""

    given: Given[float]


def record_spans(scope: Scope, spans: Given[int] | None) -> Step:
    """Record any number of spans, and give the width of one."""
    if not spans:
        return scope["width"]
    count = decide_count(scope.at(part="roof"), record_input(scope, "spans", spans))
    return scope.apply(roof_geometry.SPAN, because=[count]) if spans.value > 1 else scope["width"]


def record_pitch(scope: Scope, given: Given[float] | RidgeHeight, form: str, span: Step) -> Step:
    """Record the pitch of a span, whose `form` is ``monopitch`` or ``duopitch``."""
    if isinstance(given, RidgeHeight):
        record_input(scope, "ridge_height", given.given)
        return scope.apply(roof_geometry.PITCH_FROM_RIDGE[form], because=[scope["roof"]], width=span)
    pitch = scope.input("pitch", given)
    if 0 < abs(pitch.number) < ranges.LEAST_LIKELY_PITCH and not given.typed:
        scope.warn("small_pitch", structure=scope.place["structure"], pitch=pitch)
    return pitch


def record_top(scope: Scope, form: str, span: Step, *because: Step) -> Step:
    """Record h, for a `form` that is a key of `statics.TOP`."""
    rule = roof_geometry.TOP_AT_RIDGE if "ridge_height" in scope else statics.TOP[form]
    return scope.apply(rule, because=[scope["roof"], *because], width=span)


@dataclass(frozen=True)
class Shape(ABC):
    """A rectangular plan under a roof. Heights are measured from the structure's foot."""

    length: Step
    width: Step
    height: Step
    """The eaves."""
    roof: Step
    pitch: Step | None
    h: Step
    """The highest point."""
    h_0: Step
    """Where the end walls start to narrow: the eaves, a trough's valley, or the top under a flat roof."""
    _: KW_ONLY
    span: Step
    """The width of each of its equal spans. With only one, it is `width` itself."""

    @property
    def spans(self) -> int:
        """How many times the roof repeats across the width."""
        return round(self.width.number / self.span.number)

    @property
    @abstractmethod
    def level(self) -> bool:
        """Whether the roof is one horizontal plane."""

    @property
    @abstractmethod
    def directions(self) -> tuple[int, ...]:
        """The directions of the wind that differ, in degrees."""

    @property
    @abstractmethod
    def line_in_plan(self) -> str | None:
        """Which message ``structures.figure.line.*`` explains the line that the roof shows in plan."""

    @abstractmethod
    def profile(self, theta: int, d: float) -> list[Corner]:
        """The top of a side wall of depth d, from its upwind end."""

    @abstractmethod
    def wall_top(self, theta: int, face: str) -> Step:
        """The highest point of the ``windward`` or the ``leeward`` wall."""

    def pitch_for(self, theta: int) -> Step | None:
        """The pitch with which the tables are entered for this direction of the wind."""
        return self.pitch

    def gable_outline(self) -> list[Corner]:
        """The top of an end wall, with corners (X, Z)."""
        return self.profile(0, self.width.number)

    def breadth(self, scope: Scope, theta: int) -> Step:
        """Record b, the size of the plan across the wind."""
        return scope.apply(statics.BREADTH[theta == ALONG], length=self.length, width=self.width)

    def depth(self, scope: Scope, theta: int) -> Step:
        """Record d, the size of the plan along the wind."""
        return scope.apply(statics.DEPTH[theta == ALONG], length=self.length, width=self.width)


@dataclass(frozen=True)
class FlatShape(Shape):
    """A level roof, perhaps with a parapet."""

    level = True
    directions = (0, ALONG)
    line_in_plan = None

    @classmethod
    def record(cls, scope: Scope, structure: Roofed, parapet: Given[float] | None = None) -> Self:
        """Record its inputs and its top, which is that of the parapet if it has one."""
        plan = record_plan(scope, structure)
        scope.optional("h_p", parapet)
        h = scope.apply(statics.TOP["parapet" if parapet else "flat"], because=[scope["roof"]])
        return cls(*plan, None, h, h, span=scope["width"])

    def profile(self, theta: int, d: float) -> list[Corner]:
        """A level line at the top."""
        return [(0, self.h.number), (d, self.h.number)]

    def wall_top(self, theta: int, face: str) -> Step:
        """Every wall reaches the top."""
        return self.h


@dataclass(frozen=True)
class MonopitchShape(Shape):
    """One slope, rising across the width from the low eaves; or a sawtooth of several."""

    pitch: Step
    level = False
    directions = (0, 180, ALONG)
    line_in_plan = "monopitch"

    @classmethod
    def record(
        cls,
        scope: Scope,
        structure: Roofed,
        given: Given[float] | RidgeHeight,
        spans: Given[int] | None = None,
    ) -> Self:
        """Record its inputs, its pitch, and the height of its high edge."""
        plan, span = record_plan(scope, structure), record_spans(scope, spans)
        pitch = record_pitch(scope, given, "monopitch", span)
        return cls(*plan, pitch, record_top(scope, "monopitch", span), scope["height"], span=span)

    def profile(self, theta: int, d: float) -> list[Corner]:
        """The slopes; or with the wind along the eaves, the top of the low wall."""
        low, high = self.height.number, self.h.number
        ends = {0: (low, high), 180: (high, low), ALONG: (low, low)}[theta]
        count = 1 if theta == ALONG else self.spans
        return [(d * ((n + end) / count), ends[end]) for n in range(count) for end in (0, 1)]

    def wall_top(self, theta: int, face: str) -> Step:
        """Every wall but the low one reaches the top."""
        return self.height if (theta, face) in ((0, "windward"), (180, "leeward")) else self.h


@dataclass(frozen=True)
class DuopitchShape(Shape):
    """Two equal slopes, which rise to a ridge along the length or fall to a valley, in each span."""

    pitch: Step
    level = False
    directions = (0, ALONG)

    @classmethod
    def record(
        cls,
        scope: Scope,
        structure: Roofed,
        given: Given[float] | RidgeHeight,
        spans: Given[int] | None = None,
    ) -> Self:
        """Record its inputs, its pitch, its top, and the valley of a trough."""
        plan, span = record_plan(scope, structure), record_spans(scope, spans)
        pitch = record_pitch(scope, given, "duopitch", span)
        trough = scope.choose("trough", {True: "pitch < 0", False: "pitch >= 0"}, STATICS)
        h, h_0 = record_top(scope, "trough" if trough.value else "duopitch", span, trough), scope["height"]
        if trough.value:
            h_0 = scope.apply(statics.VALLEY, because=[scope["roof"], trough], width=span)
        return cls(*plan, pitch, h, h_0, span=span)

    @property
    def line_in_plan(self) -> str:
        """A valley or a ridge; or with several spans, both."""
        if self.spans > 1:
            return "spans"
        return "trough" if self.pitch.number < 0 else "duopitch"

    @property
    def ridge(self) -> Step:
        """The height of the roof half way across a span."""
        return self.h_0 if self.pitch.number < 0 else self.h

    def profile(self, theta: int, d: float) -> list[Corner]:
        """The gables; or with the wind along the ridge, the eaves."""
        if theta == ALONG:
            return [(0, self.height.number), (d, self.height.number)]
        slopes, levels = 2 * self.spans, (self.height.number, self.ridge.number)
        return [(d * (n / slopes), levels[n % 2]) for n in range(slopes + 1)]

    def wall_top(self, theta: int, face: str) -> Step:
        """Only the gables reach the top."""
        return self.h if theta == ALONG else self.height
