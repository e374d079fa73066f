"""Keys that hold one input of the calculation. Each may be written ``{value: ..., reason: ...}``."""

import math
import re
from abc import abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from reportgen.errors import any_of, joined, say
from reportgen.reader import keys
from reportgen.reader.kind import UNREAD, Json, Kind, Reading, found
from reportgen.reader.nodes import Keys, Node, Scalar, is_blank, shown
from reportgen.reader.numbers import read_integer, read_number
from reportgen.reader.texts import Text, warn_if_cut_by_comment
from reportgen.reader.units import Dimension
from reportgen.trace.given import Given, Range

Options = Iterable[str] | Mapping[str, Iterable[str]]
"""The choices, or each choice with its other spellings."""

_REASON = Text("Why this value was chosen; the sheet prints it")
_HAS_DIGIT = {"type": "string", "pattern": "[0-9]"}


def without_reason(node: Node, reading: Reading) -> tuple[Node, str | None]:
    """Split ``{value: ..., reason: ...}`` into its value and its reason. Any other node is its own value."""
    names = ("value", "reason")
    if not isinstance(node, Keys) or not any(keys.closest(name.text, names) for name, _ in node.entries[:3]):
        return node, None
    parts, _ = keys.match(node, names, reading)
    value, reason = parts.get("value"), parts.get("reason", UNREAD)
    if value is None or is_blank(value):
        return reading.refuse(node, say("the value is missing; write {value: ..., reason: ...}")), None
    given = reason is not UNREAD and not _REASON.is_absent(reason, required=False, reading=reading)
    text = _REASON.read(reason, str, reading) if given else None
    return value if value is UNREAD else replace(value, key=node.key), None if text is UNREAD else text


def with_reason(*forms: Json) -> Json:
    """The schema of an input: any of its forms, alone or with a reason."""
    explained = {
        "type": "object",
        "properties": {"value": {"anyOf": list(forms)}, "reason": {"description": _REASON.doc}},
        "patternProperties": {keys.any_spelling(name, exact=False): True for name in ("value", "reason")},
        "additionalProperties": False,
    }
    return {"anyOf": [*forms, explained]}


class Input(Kind):
    """The base of the kinds that read one value into a `Given`, which keeps its key, line and reason.

    A subclass sets `doc`, the description of the key, and writes `parse`, `takes` and `forms`. A ValueError
    from `parse` becomes a `Problem` at the value's line.
    """

    @abstractmethod
    def parse(self, text: str) -> tuple[Any, str | None]:
        """The value, and how it was typed if it was converted. Raises ValueError with a plain message."""

    @abstractmethod
    def forms(self) -> list[Json]:
        """The JSON Schema of each way to type the value without a reason."""

    def read(self, node: Node, target: Any, reading: Reading) -> Any:
        """Read one value and any reason into a `Given`, or refuse the node and give `UNREAD`."""
        node, reason = without_reason(node, reading)
        if node is UNREAD:
            return UNREAD
        if not isinstance(node, Scalar):
            return reading.refuse(
                node,
                say(
                    "{node} stands where one value is expected; give {takes}",
                    node=found(node),
                    takes=self.takes(target),
                ),
            )
        try:
            value, typed = self.parse(node.text)
        except ValueError as error:
            return reading.refuse(node, str(error))
        return Given(value, node.key, node.line, reason, typed)

    def schema(self, target: Any) -> Json:
        """The JSON Schema of the value, alone or with a reason."""
        return with_reason(*self.forms())


class Number(Input):
    """A key that takes a number in any unit of `quantity`, and gives a ``Given[float]``.

    `quantity` is one of `units`, such as ``units.LENGTH``. The value is converted to ``quantity.unit``, which
    is also the unit of a bare number and of the range `valid`. `doc` describes the key. A number that is out
    of range or ambiguous is refused, and with `unit_needed` so is a bare one.
    """

    def __init__(self, quantity: Dimension, valid: Range, doc: str, *, unit_needed: bool = False) -> None:
        self.quantity, self.valid, self.doc, self.unit_needed = quantity, valid, doc, unit_needed

    def parse(self, text: str) -> tuple[float, str | None]:
        """The number in the quantity's own unit, and how it was typed if it was converted."""
        return read_number(text, self.quantity, self.valid, unit_needed=self.unit_needed)

    def takes(self, target: Any) -> str:
        """The quantity and its range, in words."""
        noun = (
            say("{noun} with its unit", noun=self.quantity.noun) if self.unit_needed else self.quantity.noun
        )
        if self.valid == Range():
            return say("{noun} in {unit}", noun=noun, unit=self.quantity.unit) if self.quantity.unit else noun
        return joined([noun, self.valid.describe(self.quantity.unit)])

    def forms(self) -> list[Json]:
        """The schemas of a bare number within the range, and of a text that holds a number."""
        return [_HAS_DIGIT] if self.unit_needed else [{"type": "number", **_bounds(self.valid)}, _HAS_DIGIT]


NEEDS_A_SOURCE = say(
    'a given coefficient needs its source; write {value: ..., reason: "..."}, naming the maker\'s sheet, '
    "the test or the clause"
)


class Sourced(Number):
    """A `Number` that no method of ours gives, and that is refused without its source as the reason."""

    def read(self, node: Node, target: Any, reading: Reading) -> Any:
        """Read the number and its reason into a `Given`, or refuse the node and give `UNREAD`."""
        given = super().read(node, target, reading)
        return given if given is UNREAD or given.reason else reading.refuse(node, NEEDS_A_SOURCE)


class Integer(Input):
    """A key that takes a whole number within the range `valid`, and gives a ``Given[int]``.

    `doc` describes the key. A fraction, a unit or a number out of range is refused.
    """

    def __init__(self, valid: Range, doc: str) -> None:
        self.valid, self.doc = valid, doc

    def parse(self, text: str) -> tuple[int, None]:
        """The whole number, and None as it is never converted."""
        return read_integer(text, self.valid), None

    def takes(self, target: Any) -> str:
        """The range of whole numbers, in words."""
        if self.valid.low == self.valid.high:
            return f"{self.valid.low:g}"
        return (
            say("a whole number")
            if self.valid == Range()
            else say("a whole number, {range}", range=self.valid.describe())
        )

    def forms(self) -> list[Json]:
        """The schemas of an integer within the range, and of a text that holds a number."""
        return [{"type": "integer", **_bounds(self.valid)}, _HAS_DIGIT]


class Choice(Input):
    """A key that takes one of `options`, and gives its usual spelling as a ``Given[str]``.

    `options` lists the choices, or maps each to its other spellings. Case and spacing do not matter; any
    other text is refused. `doc` describes the key.
    """

    def __init__(self, options: Options, doc: str) -> None:
        self.doc = doc
        self.options = list(options)
        others = options if isinstance(options, Mapping) else {}
        self.spellings = {
            spelling: option for option in self.options for spelling in (option, *others.get(option, ()))
        }

    def parse(self, text: str) -> tuple[Any, None]:
        """The option that the text spells, and None. Raises ValueError with the list of options."""
        by_form = {keys.squash(spelling): option for spelling, option in self.spellings.items()}
        if option := self.spellings.get(text.strip()):
            return option, None
        option = by_form.get(keys.squash(text))
        # Without its punctuation, I/II would be read as III.
        named = [by_form.get(word) for word in re.findall(r"[^\W_]+", text.casefold())]
        if len(named) > 1 and all(named) and option not in named:
            raise ValueError(
                say(
                    "{text} names more than one choice; give one of {takes}",
                    text=shown(text),
                    takes=self.takes(str),
                )
            )
        if option:
            return option, None
        # No guess is offered between short or numbered options: NTC 2008 is not a slip for NTC 2018.
        guess = keys.closest(text, self.spellings) if len(text) > 3 and not re.search("[0-9]", text) else None
        advice = (
            say("did you mean {spellings}? Give", spellings=self.spellings[guess]) if guess else say("give")
        )
        raise ValueError(
            say(
                "{text} is not one of the choices; {advice} {takes}",
                text=shown(text) or say("a blank"),
                advice=advice,
                takes=self.takes(str),
            )
        )

    def takes(self, target: Any) -> str:
        """The options in words: ``A, B or C``."""
        return any_of(self.options)

    def forms(self) -> list[Json]:
        """The schemas of the usual spellings, which editors offer, and of all the others."""
        numbers = [int(spelling) for spelling in self.spellings if spelling.isdecimal()]
        return [
            {"enum": self.options + numbers},
            {"type": "string", "pattern": keys.any_spelling(*self.spellings)},
        ]


class Flag(Choice):
    """A key that takes yes or no, in English or Italian, and gives a ``Given[bool]``. `doc` describes it."""

    def __init__(self, doc: str) -> None:
        yes, no = ("yes", "y", "on", "sì", "si", "si'", "vero", "1"), ("no", "n", "off", "falso", "0")
        super().__init__({"true": yes, "false": no}, doc)

    def parse(self, text: str) -> tuple[bool, None]:
        """Whether the text says yes, and None. Raises ValueError if it says neither yes nor no."""
        return super().parse(text)[0] == "true", None

    def forms(self) -> list[Json]:
        """The schemas of a boolean, of 0 or 1, and of the words for yes and no."""
        return [{"type": "boolean"}, {"enum": [0, 1]}, super().forms()[1]]


class Words(Input):
    """A key that takes free text that steers the calculation, such as a town, and gives a ``Given[str]``.

    `doc` describes the key. An empty text is refused. For text that is only printed, use `Text`.
    """

    def __init__(self, doc: str) -> None:
        self.doc = doc

    def read(self, node: Node, target: Any, reading: Reading) -> Any:
        """Read the text into a `Given`, with a warning if a ``#`` has cut it short."""
        warn_if_cut_by_comment(node, reading)
        return super().read(node, target, reading)

    def parse(self, text: str) -> tuple[str, None]:
        """The text on one line, and None. Raises ValueError if it is empty, too long or unprintable."""
        if not text.strip():
            raise ValueError(say("there is no text; give {takes}", takes=self.takes(str)))
        return Text(self.doc).parse(text), None

    def takes(self, target: Any) -> str:
        """Say that any text may be typed."""
        return say("a text")

    def forms(self) -> list[Json]:
        """The schema of one line of text."""
        return [Text(self.doc).schema(str)]


class File(Words):
    """A key that takes a path from the project file's folder, and gives a ``Given[str]``.

    `doc` describes the key. Backslashes become forward slashes. The file is not opened here.
    """

    def parse(self, text: str) -> tuple[str, None]:
        """The path with forward slashes, and None."""
        super().parse(text)
        return text.strip().replace("\\", "/"), None

    def takes(self, target: Any) -> str:
        """Say that a path is wanted, and from which folder."""
        return say("the path of a file, from the project file's folder")


def _bounds(valid: Range) -> Json:
    ends = {
        "exclusiveMinimum" if valid.open_low else "minimum": valid.low,
        "exclusiveMaximum" if valid.open_high else "maximum": valid.high,
    }
    return {name: end for name, end in ends.items() if math.isfinite(end)}
