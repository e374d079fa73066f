"""Messages, values, symbols and citations in one language."""

import datetime
import re
from collections.abc import Collection
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from reportgen.document.blocks import Citation
from reportgen.document.inline import Atom, Inline, Link, Math, Strong, Text, plain_text
from reportgen.document.messages import Catalogue, Messages
from reportgen.document.metrics import LONGEST_WORD
from reportgen.document.notation import Notation, symbol, unit_text, with_unit
from reportgen.document.plots import ScaledUnit
from reportgen.document.units import ShownUnit, Units
from reportgen.trace import Caution, Quantity, Reference, Source, Step
from reportgen.trace.formula import EQUILIBRIUM
from reportgen.trace.printing import plain_or_rounded
from reportgen.trace.residue import same
from reportgen.trace.roles import Role, split_name
from reportgen.trace.step import readable

Field = Step | Text | str | float | bool
"""What fills a message or a cell. A string is users' text, or already translated, and is never markup."""

_MARKUP = re.compile(r"\{(\w+)\}|\$([^$]+)\$|\*\*(.+?)\*\*")


class _Blank(NamedTuple):
    name: str


class _Bold(NamedTuple):
    message: str


@lru_cache(maxsize=4096)
def _pieces(message: str) -> tuple[Inline | _Blank | _Bold, ...]:
    """A message's words and symbols, the blanks for its fields, and its stretches in bold."""
    found: list[Inline | _Blank | _Bold] = []
    *marked, last = _MARKUP.split(message)
    for index in range(0, len(marked), 4):
        before, name, spelling, strong = marked[index : index + 4]
        found.append("\u00a0=\u00a0" if before == " = " else before)
        found.append(_Blank(name) if name else symbol(spelling) if spelling else _Bold(strong))
    return *found, last


class Wording:
    """Words, numbers, symbols and citations in one `language`, with `catalogues` searched first.

    Loads are printed in `units`. Without any they are as the trace has them: in SI, and in kN when large.
    """

    def __init__(
        self,
        language: str,
        *catalogues: Catalogue | Path,
        short: bool = False,
        units: Units | None = None,
        headline: Collection[str] = (),
    ) -> None:
        self.language = language
        self.units = units
        self.headline = headline
        """The ids of the main results, which keep three significant digits in any table."""
        self.short = short
        """Whether the sheet is to give only what a routine submission needs."""
        self.cited: dict[Reference, None] = {}
        """What has been cited so far, for the list of references."""
        self.messages = Messages(language, *catalogues)

    @cached_property
    def notation(self) -> Notation:
        """How this language writes mathematics."""
        words = {word: self.messages[f"word.{word}"] for word in ("and", "or")}
        return Notation(self.messages["word.decimal_sign"], words)

    def text(self, key: str, /, **fields: Field) -> Text:
        """The message `key` with its `fields` filled in. Raises KeyError if either is missing.

        In a message ``{name}`` is a field, ``$q_p$`` a symbol, and ``**this**`` is bold. A field is a step, a
        text, a string, a number or a boolean, and is never read as markup.
        """
        return self._fill(self.messages[key], fields)

    def plain(self, key: str, /, **fields: Field) -> str:
        """The message `key`, filled as by `text`, as a plain string."""
        return plain_text(self.text(key, **fields))

    def _fill(self, message: str, fields: dict[str, Field]) -> Text:
        out: list[Inline] = []
        for piece in _pieces(message):
            if isinstance(piece, _Blank):
                out += self.field(fields[piece.name])
            else:
                out.append(Strong(self._fill(piece.message, fields)) if isinstance(piece, _Bold) else piece)
        return tuple([item for item in out if not isinstance(item, str) or item])

    def field(self, value: Field) -> Text:
        """A step, a number, a boolean or a string as text in this language."""
        match value:
            case Step():
                return self.value(value)
            case bool():
                return self.text("word.yes" if value else "word.no")
            case int() | float():
                return (self.number(value),)
            case str():
                return (value,)
        return value

    def number(self, value: float, unit: str = "") -> Math:
        """A number that is no step: in full if it is short, otherwise to four digits.

        With a `unit`, which is SI, it is printed with the sheet's unit for that.
        """
        name, power = self.shown_unit(unit)
        digits = plain_or_rounded(value / 10**power if power else value)
        return with_unit(self.notation.number(digits), self.unit(name, value))

    def shown_unit(self, unit: str) -> ShownUnit:
        """The unit in which this sheet prints a quantity in an SI unit, and its power of ten."""
        return self.units.shown(unit) if self.units else ShownUnit(unit)

    def unit(self, unit: str, value: float = 0) -> str:
        """A unit such as ``N/m^2`` as it is printed. A `value` of 1 makes years singular."""
        return unit_text(unit, self.messages["word.year" if value == 1 else "word.years"])

    def value(self, step: Step) -> Text:
        """A step's value with its unit. Words are translated where there is a ``value.<name>.<word>``."""
        if isinstance(step.value, str | bool):
            known = self.messages.beside(f"quantity.{step.name}", f"value.{step.name}.")
            words = self._fill(known[str(step.value)], {}) if step.value in known else self.field(step.value)
            match words:
                case (str(short),) if len(short) <= LONGEST_WORD:
                    return (Link(step.id, Atom(short)),)
            return words
        return (self.amount(step),)

    def digits(self, step: Step) -> Math:
        """A step's number alone, in the unit that `unit_of` gives."""
        return self.notation.number(self.units.digits(step) if self.units else step.printed.value)

    def unit_of(self, step: Step | Quantity) -> str:
        """The unit, as it is printed, in which this sheet gives a step or a quantity: kN/m² for ``N/m^2``."""
        if isinstance(step, Quantity):
            return self.unit(self.shown_unit(step.unit).name)
        return self.unit(self.units.of(step).name if self.units else step.unit, same(step.value, 1))

    def amount(self, step: Step, larger: bool = True) -> Math:
        """A step's number with its unit, which is the sheet's; or is SI, if `larger` is false."""
        as_traced = readable(step) if larger else (step.printed.value, step.unit)
        shown = (self.units.digits(step), self.units.of(step).name) if self.units and larger else as_traced
        exported = None if shown == as_traced else self.measure(step, *as_traced)
        return Link(step.id, self.measure(step, *shown), exported)

    def measure(self, step: Step, digits: str, unit: str) -> Math:
        """These digits of a step, followed by this unit."""
        return with_unit(self.notation.number(digits), self.unit(unit, step.number))

    def typed(self, amount: str) -> str:
        """An input as it was given, such as ``12.5 km``, with this language's decimal sign."""
        return re.sub(r"(?<=\d)\.(?=\d)", self.notation.decimal, amount).replace(" ", "\u00a0")

    def describe(self, quantity: Quantity) -> Text:
        """What a quantity is, from the message ``quantity.<name>``. Raises KeyError if there is none."""
        served, role = split_name(quantity.name)
        if role in (Role.BRANCH, Role.SAME):
            return self.text(f"quantity{role.value}")
        if role is Role.ENTRY:
            return self.text("quantity.entry", of=self.text(f"quantity.{served}"))
        return self.text(f"quantity.{quantity.name}")

    def symbol(self, quantity: Quantity) -> Math:
        """A quantity's symbol, or its name in words where it has none."""
        return (
            symbol(quantity.symbol) if quantity.symbol else Atom(plain_text(self.describe(quantity)).lower())
        )

    def axis(self, quantity: Quantity) -> Text:
        """The label of a plot's axis for a quantity, such as ``q_p [kN/m²]``.

        The label is in the sheet's unit. Give the curves in SI: `Sheet.figure` converts them.
        """
        unit = ScaledUnit(f" [{self.unit_of(quantity) or '–'}]")
        unit.size = 10 ** self.shown_unit(quantity.unit).power
        return self.symbol(quantity), unit

    def source(self, source: Source) -> str:
        """A source's short name, translated where there is a ``source.<key>.short``."""
        translated = self.messages.beside(f"source.{source.key}", f"source.{source.key}.")
        return translated.get("short", source.short or source.document)

    def provenance(self, source: Source) -> Text:
        """A source's full citation, and how the program's authors know it: ``source.<key>.known``, if any."""
        key = f"source.{source.key}"
        known = self.messages.beside(key, f"{key}.").get("known")
        return self.text(key) + ((" ", *self._fill(known, {})) if known else ())

    def cite(self, reference: Reference | None) -> Citation:
        """The lines that cite a reference in the margin: source, then clause. None gives no lines."""
        if reference is None:
            return ()
        self.cited[reference] = None
        source, clause = reference.source, reference.clause
        if source.key == "own":
            return (self.messages["basis.convention"],)
        if source == EQUILIBRIUM:
            return (self.source(source),)
        places = [f"§{clause}" if clause[0].isdigit() else clause] if clause else []
        for part in ("equation", "table", "figure"):
            if number := getattr(reference, part):
                places.append(self.plain(f"cite.{part}", number=number).replace(" ", "\u00a0"))
        own = self.messages["basis.convention"] if reference.basis == "convention" else ""
        return tuple(line for line in (self.source(source), ", ".join(places), own) if line)

    def warning(self, caution: Caution) -> Text:
        """A warning in words. An extension that has not yet given its words gets the warning's code."""
        key = f"warning.{caution.code}"
        return self.text(key, **caution.values) if key in self.messages else (caution.code,)

    def date(self, day: datetime.date) -> str:
        """A date in words: 21 December 2026."""
        return f"{day.day} {self.messages['word.months'].split()[day.month - 1]} {day.year}"
